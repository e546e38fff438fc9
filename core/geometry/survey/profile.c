/* Gathers surveyed points by station. */
#include "core/geometry/survey/profile.h"
#include "core/base/sort.h"

static int compare_stations(const void *a, const void *b)
{
    const AditSurveyPoint *first = *(const AditSurveyPoint *const *)a,
                          *second = *(const AditSurveyPoint *const *)b;
    return (first->station > second->station) - (first->station < second->station);
}

static int compare_addresses(const void *a, const void *b)
{
    const AditSurveyPoint *first = *(const AditSurveyPoint *const *)a,
                          *second = *(const AditSurveyPoint *const *)b;
    return (first > second) - (first < second);
}

static AditProfile gather(const AditSurveyPoint **points, guint count)
{
    AditProfile profile = {0, g_array_sized_new(FALSE, FALSE, sizeof(AditVector), count)};
    adit_sort(points, count, sizeof *points, compare_addresses);
    for (guint i = 0; i < count; i++) {
        profile.station += points[i]->station;
        g_array_append_val(profile.points, points[i]->point);
    }
    profile.station = round(profile.station / count) + 0.0;
    return profile;
}

static void clear_profile(gpointer profile)
{
    g_array_unref(((AditProfile *)profile)->points);
}

GArray *adit_profiles_new(const AditSurveyPoint *points, guint count, double leap)
{
    GArray *profiles = g_array_new(FALSE, FALSE, sizeof(AditProfile));
    g_array_set_clear_func(profiles, clear_profile);
    g_autofree const AditSurveyPoint **sorted = g_new(const AditSurveyPoint *, count + 1);
    for (guint i = 0; i < count; i++)
        sorted[i] = &points[i];
    adit_sort(sorted, count, sizeof *sorted, compare_stations);
    for (guint first = 0, end = 1; end <= count; end++) {
        if (end < count && !(sorted[end]->station - sorted[end - 1]->station > leap))
            continue;
        const AditProfile profile = gather(&sorted[first], end - first);
        g_array_append_val(profiles, profile);
        first = end;
    }
    return profiles;
}
