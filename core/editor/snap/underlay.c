/* Snaps to underlaid plans. */
#include "core/editor/snap/underlay.h"

#include "core/editor/snap/pickable.h"
#include "core/geometry/intersect.h"
#include "core/scene/underlays.h"

#include <glib/gi18n-lib.h>

/* Among more lines than this within reach, nobody could tell which was meant. */
enum { MOST_LINES = 64 };

typedef struct {
    AditCurve curve;
    const char *name; /* Of its underlay */
    bool is_under_cursor;
} Line;

typedef struct {
    const AditSnapping *snapping;
    const AditUnderlay *underlay;
    AditBox own_box;
    Line lines[MOST_LINES];
    guint count;

    const GArray *drawn; /* AditPickable, or NULL */
    double score;        /* Of the best offer, in reaches */
    AditSnapType type;
    AditVector at;
    const char *name;
} Search;

static bool gather_stroke(const AditStroke *stroke, gpointer data)
{
    Search *search = data;
    const AditSnapping *snapping = search->snapping;
    if (stroke->sweep == 0 &&
        !adit_box_overlaps(search->own_box, adit_box_from_corners(stroke->start, stroke->other)))
        return true;
    const AditCurve curve = adit_underlay_curve(search->underlay, stroke);
    const bool is_under_cursor = adit_curve_distance_to(&curve, snapping->at) <= snapping->reach;
    if (!is_under_cursor && !(adit_curve_is_closed(&curve) &&
                              adit_vector_distance(curve.center, snapping->at) <= snapping->reach))
        return true;
    if (search->count == MOST_LINES)
        return false;
    const AditStep *step = adit_drawing_step(adit_scene_drawing(snapping->scene), search->underlay->id);
    search->lines[search->count++] = (Line){curve, step->name, is_under_cursor};
    return true;
}

/* A typed point is exact as it is, and is not tied to a plan. */
static void begin(Search *search, const AditSnapping *snapping)
{
    *search = (Search){snapping, .score = INFINITY};
    if (!snapping->snaps || snapping->exact)
        return;
    g_autoptr(GArray) underlays = adit_scene_underlays(snapping->scene, ADIT_MEDIUM_SCREEN);
    for (guint i = 0; i < underlays->len; i++) {
        search->underlay = &g_array_index(underlays, AditUnderlay, i);
        search->own_box =
            adit_underlay_own_box(search->underlay, adit_box_around(snapping->at, snapping->reach));
        const AditLinework *linework = search->underlay->content->linework;
        if (linework && !adit_linework_visit(linework, search->own_box, gather_stroke, search)) {
            search->count = 0;
            return;
        }
    }
}

static const AditCurve *drawn_under_cursor(const Search *search, guint index)
{
    const AditValue *value = &g_array_index(search->drawn, AditPickable, index).value;
    return adit_value_is(value, ADIT_TRAIT_CURVE) &&
                   adit_curve_distance_to(&value->curve, search->snapping->at) <= search->snapping->reach
               ? &value->curve
               : NULL;
}

/* A click on a drawn curve is not pulled off it, unless the snap was asked for. */
static bool leaves_drawn(const Search *search, AditVector at)
{
    bool leaves = false;
    for (guint i = 0; search->drawn && !search->snapping->insists && i < search->drawn->len; i++) {
        const AditCurve *curve = drawn_under_cursor(search, i);
        if (curve && adit_curve_distance_to(curve, at) <= ADIT_JOINT_TOLERANCE)
            return false;
        leaves |= curve != NULL;
    }
    return leaves;
}

static bool is_wanted(const AditSnapping *snapping, AditSnapType type)
{
    return snapping->wanted & ADIT_SNAP_BIT(type == ADIT_SNAP_UNTIL ? ADIT_SNAP_ON : type);
}

/* A snap that was asked for may lie anywhere on the line, and the nearest line then gives it. */
static void offer(Search *search, const Line *line, AditSnapType type, AditVector at, double handicap)
{
    const AditSnapping *snapping = search->snapping;
    const double distance = adit_vector_distance(at, snapping->at) / snapping->reach;
    double score = distance + handicap;
    if (distance > 1)
        score = snapping->insists && line->is_under_cursor
                    ? 2 + adit_curve_distance_to(&line->curve, snapping->at) / snapping->reach +
                          1e-6 * log(distance)
                    : INFINITY;
    if (score >= search->score || !is_wanted(snapping, type) || leaves_drawn(search, at))
        return;
    search->score = score;
    search->type = type;
    search->at = at;
    search->name = line->name;
}

static const char *write_hint(const Search *search)
{
    static const char *const hints[ADIT_SNAP_COUNT] = {
        [ADIT_SNAP_END] = N_("End of a line in %s"),  [ADIT_SNAP_MIDDLE] = N_("Middle of a line in %s"),
        [ADIT_SNAP_CENTER] = N_("Centre in %s"),      [ADIT_SNAP_POINT] = N_("Point in %s"),
        [ADIT_SNAP_QUADRANT] = N_("Quadrant in %s"),  [ADIT_SNAP_INTERSECTION] = N_("Intersection in %s"),
        [ADIT_SNAP_ON] = N_("On a line in %s"),       [ADIT_SNAP_FOOT] = N_("Perpendicular to a line in %s"),
        [ADIT_SNAP_UNTIL] = N_("Up to a line in %s"),
    };
    return adit_text_printf(_(hints[search->type]), search->name);
}

/* Metres at survey coordinates leave dust in the sixth place of a millimetre. */
static double dust_off(double coordinate)
{
    return round(coordinate * 1e5) / 1e5;
}

static bool award(const Search *search, AditSpot *spot)
{
    if (!search->name)
        return false;
    const AditVector at = {dust_off(search->at.x), dust_off(search->at.y)};
    *spot = (AditSpot){
        ADIT_SNAP_POINT, at, {adit_text_point(at)}, .hint = write_hint(search), .traced = search->type};
    return true;
}

static void offer_own_points(Search *search, const Line *line)
{
    const AditCurve *curve = &line->curve;
    if (adit_curve_length(curve) == 0) {
        offer(search, line, ADIT_SNAP_POINT, curve->start, 0);
        return;
    }
    if (!adit_curve_is_closed(curve)) {
        offer(search, line, ADIT_SNAP_END, curve->start, 0);
        offer(search, line, ADIT_SNAP_END, curve->end, 0);
        offer(search, line, ADIT_SNAP_MIDDLE, adit_curve_middle(curve), 0.2);
    }
    if (!adit_curve_is_circular(curve))
        return;
    offer(search, line, ADIT_SNAP_CENTER, curve->center, 0.1);
    for (int angle = 0; angle < 360; angle += 90) {
        const AditVector at =
            adit_vector_advance(curve->center, adit_vector_from_angle(angle), curve->radius);
        if (adit_curve_covers(curve, at))
            offer(search, line, ADIT_SNAP_QUADRANT, at, 0.21);
    }
}

static void offer_crossings(Search *search, const Line *line, const AditCurve *other)
{
    AditVector points[2];
    const guint count = other ? adit_curve_intersect(&line->curve, other, points) : 0;
    for (guint i = 0; i < count; i++)
        offer(search, line, ADIT_SNAP_INTERSECTION, points[i], 0.15);
}

static bool is_traceable(const Line *line)
{
    return line->is_under_cursor && adit_curve_length(&line->curve) > 0;
}

bool adit_snap_to_underlay_point(const AditSnapping *snapping, const GArray *near, AditSpot *spot)
{
    Search search;
    begin(&search, snapping);
    search.drawn = near;
    for (const Line *line = search.lines; line < search.lines + search.count; line++) {
        offer_own_points(&search, line);
        for (const Line *other = search.lines; other < line && is_traceable(line); other++)
            offer_crossings(&search, line, is_traceable(other) ? &other->curve : NULL);
        for (guint i = 0; i < near->len && is_traceable(line); i++)
            offer_crossings(&search, line, drawn_under_cursor(&search, i));
    }
    return award(&search, spot);
}

bool adit_snap_to_underlay_line(const AditSnapping *snapping, AditSpot *spot)
{
    Search search;
    begin(&search, snapping);
    for (const Line *line = search.lines; line < search.lines + search.count; line++) {
        if (!is_traceable(line))
            continue;
        offer(&search, line, ADIT_SNAP_ON, adit_curve_nearest(&line->curve, snapping->at), 0.3);
        if (snapping->base)
            offer(&search, line, ADIT_SNAP_FOOT, adit_curve_foot(&line->curve, *snapping->base), -1);
    }
    return award(&search, spot);
}

bool adit_snap_until_underlay(const AditSnapping *snapping, AditSpot *spot)
{
    const AditVector direction = adit_vector_from_angle(spot->angle.value);
    const AditCurve ray = adit_curve_segment_along(*snapping->base, direction, 1);
    AditSnapping on_ray = *snapping;
    on_ray.at = adit_curve_foot(&ray, snapping->at);
    Search search;
    begin(&search, &on_ray);
    for (const Line *line = search.lines; line < search.lines + search.count; line++) {
        AditVector points[2];
        const guint count = is_traceable(line) ? adit_curve_intersect_whole(&ray, &line->curve, points) : 0;
        for (guint i = 0; i < count; i++)
            if (adit_curve_covers(&line->curve, points[i]) &&
                adit_vector_distance(points[i], ray.start) > ADIT_JOINT_TOLERANCE)
                offer(&search, line, ADIT_SNAP_UNTIL, points[i], 0);
    }
    if (!search.name)
        return false;
    const double length = adit_vector_dot(adit_vector_subtract(search.at, ray.start), direction);
    *spot = (AditSpot){ADIT_SNAP_POLAR,
                       search.at,
                       .length = adit_size_between(0, length),
                       .angle = spot->angle,
                       .hint = write_hint(&search),
                       .traced = ADIT_SNAP_UNTIL};
    return true;
}

double adit_snap_step(const AditSnapping *snapping)
{
    enum { PIXELS_IN_REACH = 12 };
    g_autoptr(GArray) underlays = adit_scene_underlays(snapping->scene, ADIT_MEDIUM_SCREEN);
    const AditBox cursor = adit_box_around(snapping->at, 0);
    for (guint i = 0; i < underlays->len; i++) {
        const AditUnderlay *underlay = &g_array_index(underlays, AditUnderlay, i);
        if (underlay->content->picture && adit_box_overlaps(adit_underlay_bounds(underlay), cursor))
            return adit_session_step(snapping->reach / PIXELS_IN_REACH);
    }
    return adit_session_step(snapping->reach);
}
