/* Finds the nearest of a set of curves, and cuts others with them. */
#include "core/geometry/curve-set.h"

#include "core/geometry/faces/mesh.h"
#include "core/geometry/intersect.h"
#include "core/geometry/path.h"

enum { MOST_SCANNED = 24 };

AditCurveSet adit_curve_set(const AditCurve *curves, guint count)
{
    const AditCurveSet set = {curves, count, count > MOST_SCANNED ? adit_curves_index(curves, count) : NULL};
    if (set.index)
        adit_index_fit_strips(set.index, curves);
    return set;
}

void adit_curve_set_clear(AditCurveSet *set)
{
    g_clear_pointer(&set->index, adit_index_free);
}

typedef struct {
    const AditCurve *curves;
    AditVector point;
} Search;

static double measure(guint32 id, gpointer data)
{
    const Search *search = data;
    return adit_curve_distance_to(&search->curves[id], search->point);
}

const AditCurve *adit_curve_set_nearest(const AditCurveSet *set, AditVector point)
{
    if (!set->index)
        return adit_curves_nearest(set->curves, set->count, point);
    guint32 nearest = 0;
    adit_index_nearest_to_curve(set->index, &(AditCurve){point, point}, INFINITY, measure,
                                &(Search){set->curves, point}, &nearest);
    return &set->curves[nearest];
}

double adit_curve_set_distance(const AditCurveSet *set, AditVector point, double limit)
{
    Search search = {set->curves, point};
    if (set->index)
        return adit_index_nearest_to_curve(set->index, &(AditCurve){point, point}, limit, measure, &search,
                                           NULL);
    for (guint i = 0; i < set->count; i++)
        limit = fmin(limit, measure(i, &search));
    return limit;
}

typedef struct {
    const AditCurve *knives, *curve;
    GArray *places;
} Cutting;

static bool note_cuts(guint32 id, const AditBox *box, gpointer data)
{
    const Cutting *cutting = data;
    AditVector crossings[2];
    for (guint n = adit_curve_intersect(cutting->curve, &cutting->knives[id], crossings); n-- > 0;)
        g_array_append_vals(cutting->places, &(double){adit_curve_locate(cutting->curve, crossings[n])}, 1);
    return true;
}

static int compare_places(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void append_pieces(const AditCurve *curve, GArray *places, GArray *pieces)
{
    const double length = adit_curve_length(curve), tolerance = adit_curve_tolerance(curve);
    double from = 0;
    g_array_sort(places, compare_places);
    for (guint i = 0; i <= places->len; i++) {
        const double to = i < places->len ? g_array_index(places, double, i) : length;
        if (i < places->len && (to - from <= tolerance || to >= length - tolerance))
            continue;
        const AditCurve piece = from == 0 && to == length ? *curve : adit_curve_piece(curve, from, to);
        g_array_append_val(pieces, piece);
        from = to;
    }
}

GArray *adit_curve_set_cut(const AditCurveSet *knives, const AditCurve *curves, guint count)
{
    GArray *pieces = g_array_sized_new(FALSE, FALSE, sizeof(AditCurve), count);
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(double));
    for (const AditCurve *curve = curves; curve < curves + count; curve++) {
        Cutting cutting = {knives->curves, curve, g_array_set_size(places, 0)};
        if (knives->index)
            adit_index_visit(knives->index, adit_box_grow(adit_curve_bounds(curve), ADIT_JOINT_TOLERANCE),
                             note_cuts, &cutting);
        for (guint i = 0; !knives->index && i < knives->count; i++)
            note_cuts(i, NULL, &cutting);
        append_pieces(curve, places, pieces);
    }
    return pieces;
}

GArray *adit_curves_between(const AditCurve *curves, guint count, double bottom, double top)
{
    const AditBox box = adit_box_grow(adit_curves_bounds(curves, count), 1);
    AditCurve levels[2];
    guint level_count = 0, kept = 0;
    for (int i = 0; i < 2; i++) {
        const double y = i ? top : bottom;
        if (y > box.low.y && y < box.high.y)
            levels[level_count++] =
                adit_curve_segment((AditVector){box.low.x, y}, (AditVector){box.high.x, y});
    }
    GArray *pieces = adit_curve_set_cut(&(AditCurveSet){levels, level_count}, curves, count);
    for (guint i = 0; i < pieces->len; i++) {
        const AditCurve piece = g_array_index(pieces, AditCurve, i);
        /* A piece may touch a level with its middle, so its whole height is judged. */
        const double y = adit_box_center(adit_curve_bounds(&piece)).y;
        if (y >= bottom - adit_tolerance(y) && y <= top + adit_tolerance(y))
            g_array_index(pieces, AditCurve, kept++) = piece;
    }
    return g_array_set_size(pieces, kept);
}
