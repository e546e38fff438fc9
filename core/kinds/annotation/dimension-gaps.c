/* The gaps between a list's members, as `5 × 800 = 4000`. Where they differ it is a run of dimensions, with a
 * link for each stretch of equal ones. */
#include "core/kinds/annotation/dimension-gaps.h"

#include "core/formula/number.h"
#include "core/geometry/ruler.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/lists/stance.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

enum { LIST, OFFSET, ALONG };

/* Gaps that differ by less than this are equal, and members that are nearer share one place. */
static const double alike = 1e-3;

typedef struct {
    AditVector at;
    double along;
} Station;

bool adit_step_shows_gaps(const AditStep *step)
{
    return step && step->kind == adit_kinds_dimension_gaps;
}

char *adit_gaps_label(guint count, double gap)
{
    g_autofree char *size = adit_number_to_string(gap, gap < 10 ? 3 : gap < 100 ? 2 : 1);
    return g_strdup_printf("%u × %s", count, size);
}

static int compare_stations(gconstpointer a, gconstpointer b)
{
    const double first = ((const Station *)a)->along, second = ((const Station *)b)->along;
    return (first > second) - (first < second);
}

/* An arc runs anticlockwise, as a dimension's does, and a circle starts at the first member. */
static AditCurve find_track(const AditValue *along, const AditCurve *stances, guint count)
{
    if (adit_value_is(along, ADIT_TRAIT_PATH))
        return along->path->curves[0];
    const AditCurve *given = &along->curve;
    const AditVector first = stances[0].start, last = stances[count - 1].start;
    if (adit_value_is(along, ADIT_TRAIT_CIRCLE))
        return adit_curve_arc(given->center, adit_curve_foot(given, first), 360);
    if (adit_value_is(along, ADIT_TRAIT_ARC))
        return given->sweep < 0 ? adit_curve_reverse(given) : *given;
    const AditCurve line = along->type ? *given : adit_curve_segment(first, last);
    return adit_curve_length(&line) > alike ? line : adit_curve_segment_along(first, (AditVector){1, 0}, 1);
}

static GArray *find_stations(const AditCurve *track, const AditRuler *path, const GArray *stances)
{
    GArray *stations = g_array_new(false, false, sizeof(Station));
    for (guint i = 0; i < stances->len; i++) {
        const AditVector at = g_array_index(stances, AditCurve, i).start;
        const double along = path ? adit_ruler_locate(path, at) : adit_curve_locate(track, at);
        const bool is_round_again =
            !path && adit_curve_is_closed(track) && along > adit_curve_length(track) - alike;
        g_array_append_vals(stations, &(Station){at, is_round_again ? 0 : along}, 1);
    }
    g_array_sort(stations, compare_stations);
    Station *all = (Station *)stations->data;
    guint kept = 1;
    for (guint i = 1; i < stations->len; i++)
        if (all[i].along - all[kept - 1].along > alike)
            all[kept++] = all[i];
    return g_array_set_size(stations, kept);
}

static AditDimensionPlan lay_on_track(AditDimensionPlan plan, const AditCurve *track, const Station *from,
                                      const Station *to, const Station *first)
{
    plan.a = from->at;
    plan.b = to->at;
    if (adit_curve_is_circular(track) && to > from) {
        plan.type = ADIT_DIMENSION_ARC;
        plan.curve = adit_curve_piece(track, from->along, to->along);
        plan.a = plan.curve.start;
        plan.b = plan.curve.end;
        plan.inner[0] = plan.inner[1] = track->radius;
        plan.beyond = true;
    } else {
        plan.direction = adit_curve_tangent(track, from->at);
        plan.lift = adit_vector_cross(plan.direction, adit_vector_subtract(first->at, plan.a));
    }
    return plan;
}

/* A gap round a bend is drawn on its chord. The offset is to the left of the path, on its arcs too. */
static AditDimensionPlan lay_on_path(AditDimensionPlan plan, const AditRuler *path, const Station *from,
                                     const Station *to)
{
    const AditCurve *piece = adit_ruler_find_piece(path, from->along, to->along, alike);
    AditCurve track = piece ? *piece : adit_curve_segment(from->at, to->at);
    const bool is_arc = adit_curve_is_circular(&track) && to > from, runs_back = is_arc && track.sweep < 0;
    plan.offset *= is_arc && !runs_back ? -1 : 1;
    track = runs_back ? adit_curve_reverse(&track) : track;
    Station ends[] = {runs_back ? *to : *from, runs_back ? *from : *to};
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++)
        ends[i].along = adit_curve_locate(&track, adit_curve_nearest(&track, ends[i].at));
    return lay_on_track(plan, &track, ends, ends + (to > from), ends);
}

static AditValue measure(AditDimensionPlan plan, const Station *from, const Station *to)
{
    const guint count = (guint)(to - from);
    plan.value = to->along - from->along;
    g_autofree char *gaps = count > 1 ? adit_gaps_label(count, plan.value / count) : NULL;
    g_autofree char *prefix = gaps ? g_strconcat(gaps, " = ", NULL) : NULL;
    plan.prefix = prefix;
    plan.prefix_points = ADIT_ALL_POINTS;
    /* Rounded to whole numbers, 799.6 and 800.4 would read as equal. */
    plan.decimals = count == 1 && plan.value >= 100 ? 1 : plan.decimals;
    return adit_dimension_value(&plan);
}

static void solve_gaps(AditTask *task)
{
    g_autoptr(GArray) stances = adit_list_stances(&task->inputs[LIST]);
    if (stances->len == 0) {
        adit_task_fail(task, _("It needs a list or an array that has members."));
        return;
    }
    const AditCurve track = find_track(&task->inputs[ALONG], (const AditCurve *)stances->data, stances->len);
    g_autoptr(AditRuler) path = adit_value_is(&task->inputs[ALONG], ADIT_TRAIT_PATH)
                                    ? adit_ruler_new(task->inputs[ALONG].path)
                                    : NULL;
    g_autoptr(GArray) stations = find_stations(&track, path, stances);
    const Station *first = (const Station *)stations->data, *last = first + stations->len - 1;
    const AditDimensionPlan plan = adit_dimension_read_slots(
        task, (AditDimensionPlan){ADIT_DIMENSION_LINEAR, .offset = ADIT_DIMENSION_OFFSET});
    g_autoptr(GArray) links = adit_dimension_links_new();
    for (const Station *from = first, *to; links->len == 0 || from < last; from = to) {
        to = from < last ? from + 1 : from;
        while (to < last && fabs(to[1].along - to->along - (from[1].along - from->along)) <= alike &&
               (!path || adit_ruler_find_piece(path, from->along, to[1].along, alike)))
            to++;
        const AditValue link = measure(
            path ? lay_on_path(plan, path, from, to) : lay_on_track(plan, &track, from, to, first), from, to);
        g_array_append_val(links, link);
    }
    adit_task_finish(task, links->len == 1 ? adit_value_copy((const AditValue *)links->data)
                                           : adit_value_block(&adit_type_dimension_run, g_array_ref(links)));
}

const AditKind adit_kinds_dimension_gaps[] = {
    {
        .name = "dimension_gaps",
        .label = N_("Dimension of gaps"),
        .help = N_(
            "The gaps between the members of a list, as 5 × 800 = 4000: along a line, an arc or a path, or "
            "else from the first member to the last. Unequal gaps are dimensioned apart."),
        .stem = "D",
        .role = ADIT_ROLE_ANNOTATION,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS({"list", ADIT_TRAIT_LIST | ADIT_TRAIT_GROUP, N_("List"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"offset", ADIT_TRAIT_NUMBER, N_("Offset on paper"), ADIT_SLOT_OPTIONAL},
                   {"along", ADIT_TRAIT_RUN, N_("Line, arc or path to measure along"), ADIT_SLOT_NAMED,
                    ADIT_CONSTRAINT_REFERENCE},
                   {"shift", ADIT_TRAIT_NUMBER, N_("Shift of the text on paper"), ADIT_SLOT_NAMED},
                   ADIT_STYLE_SLOT),
        .solve = solve_gaps,
        .example = "roof = segment((-2300, 3200), (2300, 3200))\n"
                   "collars = points_along(roof, count: 6, spacing: 800)\nD = dimension_gaps(collars, -8)",
    },
    {0},
};
