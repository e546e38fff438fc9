/* Snaps to what is drawn. */
#include "core/editor/snap/objects.h"

#include "core/editor/snap/place.h"
#include "core/editor/snap/underlay.h"
#include "core/geometry/intersect.h"

#include <glib/gi18n-lib.h>

enum { PICKABLE_LIMIT = 48 };

/* In reaches: more than any distance or handicap, so that real geometry always beats a centre line. */
static const double centre_line_handicap = 4;

/* The best offer so far. Its hint is still the format, and its `a` lacks the property. */
typedef struct {
    const AditSnapping *snapping;
    double score;
    AditSpot spot;
    const char *property;
} Contest;

GArray *adit_snap_pickables(const AditSnapping *snapping, AditVector at)
{
    return adit_pickables_near(snapping->scene, adit_box_around(at, snapping->reach),
                               snapping->snaps ? PICKABLE_LIMIT : 0);
}

static double distance_from(const AditPickable *pickable, AditVector point)
{
    return adit_value_is(&pickable->value, ADIT_TRAIT_CURVE)
               ? adit_curve_distance_to(&pickable->value.curve, point)
               : INFINITY;
}

static bool is_under_cursor(const AditSnapping *snapping, const AditPickable *pickable)
{
    return distance_from(pickable, snapping->at) <= snapping->reach;
}

/* A line stops at a curve as long as either snap that could be meant is on. */
static bool is_wanted(const AditSnapping *snapping, AditSnapType type)
{
    const AditSnapSet stops = ADIT_SNAP_BIT(ADIT_SNAP_ON) | ADIT_SNAP_BIT(ADIT_SNAP_INTERSECTION);
    return snapping->wanted & (ADIT_SNAP_BIT(type) | (type == ADIT_SNAP_UNTIL ? stops : 0));
}

/* In reaches. Points out of reach come after all within it: those of the nearest curve, the nearest first. */
static double score_of(const AditSnapping *snapping, const AditPickable *pickable, AditVector at,
                       double handicap)
{
    const double distance = adit_vector_distance(at, snapping->at) / snapping->reach;
    if (distance <= 1)
        return distance + handicap;
    if (!snapping->insists || !is_under_cursor(snapping, pickable))
        return INFINITY;
    return 2 + distance_from(pickable, snapping->at) / snapping->reach + 1e-6 * log(distance);
}

/* Where snaps coincide, the one with the least handicap, as a share of the reach, is recorded. */
static bool offer(Contest *contest, const AditPickable *pickable, AditSpot spot, double handicap)
{
    const AditSnapping *snapping = contest->snapping;
    const double score = score_of(snapping, pickable, spot.at, handicap) + (pickable->faint ? 0.02 : 0) +
                         (pickable->centre_line ? 2 * centre_line_handicap : 0);
    if (!is_wanted(snapping, spot.type) || score >= contest->score)
        return false;
    spot.a = pickable->reference;
    spot.curve = adit_value_is(&pickable->value, ADIT_TRAIT_CURVE) ? pickable->reference : (AditReference){0};
    *contest = (Contest){snapping, score, spot};
    return true;
}

static bool award(const Contest *contest, AditSpot *spot)
{
    if (isinf(contest->score))
        return false;
    *spot = contest->spot;
    spot->hint = adit_text_printf(_(spot->hint), adit_reference_text(spot->a), adit_reference_text(spot->b));
    spot->a.property = contest->property;
    return true;
}

static void offer_properties(Contest *contest, const AditPickable *pickable)
{
    static const struct {
        const char *property;
        AditSnapType type;
        const char *hint;
        double handicap;
    } properties[] = {
        {"end", ADIT_SNAP_END, N_("End of %s"), 0},
        {"start", ADIT_SNAP_END, N_("End of %s"), 0.01},
        {"middle", ADIT_SNAP_MIDDLE, N_("Middle of %s"), 0.2},
        {"center", ADIT_SNAP_CENTER, N_("Centre of %s"), 0.1},
    };
    for (guint i = 0; i < G_N_ELEMENTS(properties); i++) {
        const AditValue point = adit_value_property(&pickable->value, properties[i].property);
        if (point.type &&
            offer(contest, pickable, (AditSpot){properties[i].type, point.point, .hint = properties[i].hint},
                  properties[i].handicap))
            contest->property = properties[i].property;
    }
}

static void offer_quadrants(Contest *contest, const AditPickable *pickable)
{
    const AditCurve *curve = &pickable->value.curve;
    for (int angle = 0; angle < 360 && adit_curve_is_circular(curve); angle += 90) {
        const AditVector at =
            adit_vector_advance(curve->center, adit_vector_from_angle(angle), curve->radius);
        if (adit_curve_covers(curve, at) &&
            offer(contest, pickable, (AditSpot){ADIT_SNAP_QUADRANT, at, .hint = N_("Quadrant of %s")}, 0.21))
            contest->spot.construction = adit_place_at_angle(pickable->reference, adit_text_number(angle));
    }
}

/* A crossing with a centre line ranks between real geometry and that line's own points. */
static void offer_crossings(Contest *contest, const AditPickable *first, const AditPickable *second)
{
    const bool swaps = first->centre_line && !second->centre_line;
    const AditPickable *a = swaps ? second : first, *b = swaps ? first : second;
    AditVector points[2];
    const guint count = adit_curve_intersect(&a->value.curve, &b->value.curve, points);
    for (guint i = 0; i < count; i++)
        offer(contest, a,
              (AditSpot){ADIT_SNAP_INTERSECTION, points[i], .b = b->reference,
                         .hint = N_("Intersection of %s and %s")},
              (b->faint ? 0.17 : 0.15) + (b->centre_line && !a->centre_line ? centre_line_handicap : 0));
}

/* Whether the best point is a centre line's own, and lies off a real curve that the cursor could snap to. */
static bool hides_real_curve(const Contest *contest, const GArray *near)
{
    if (contest->score < 2 * centre_line_handicap || !is_wanted(contest->snapping, ADIT_SNAP_ON))
        return false;
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        if (!pickable->faint && !pickable->centre_line && is_under_cursor(contest->snapping, pickable) &&
            distance_from(pickable, contest->spot.at) > ADIT_JOINT_TOLERANCE)
            return true;
    }
    return false;
}

/* An arc's centre may lie far from the arc, and is offered once the cursor has been over the arc. */
static void offer_recent_centres(Contest *contest)
{
    const AditSnapping *snapping = contest->snapping;
    for (guint i = 0; i < ADIT_RECENT_COUNT && snapping->recent->curves[i].step; i++) {
        const AditReference reference = snapping->recent->curves[i];
        const AditPickable pickable = {
            reference, adit_reference_resolve(adit_scene_drawing(snapping->scene), reference)};
        if (adit_value_is(&pickable.value, ADIT_TRAIT_ARC))
            offer_properties(contest, &pickable);
    }
}

bool adit_snap_to_point(const AditSnapping *snapping, const GArray *near, AditSpot *spot)
{
    Contest contest = {snapping, INFINITY};
    const AditPickable *pickables = (const AditPickable *)near->data;
    for (guint i = 0; i < near->len; i++) {
        if (adit_value_is(&pickables[i].value, ADIT_TRAIT_POINT))
            offer(&contest, &pickables[i],
                  (AditSpot){ADIT_SNAP_POINT, pickables[i].value.point, .hint = N_("Point %s")}, 0.05);
        if (!adit_value_is(&pickables[i].value, ADIT_TRAIT_CURVE))
            continue;
        offer_properties(&contest, &pickables[i]);
        offer_quadrants(&contest, &pickables[i]);
        for (guint j = 0; j < i && is_under_cursor(snapping, &pickables[i]); j++)
            if (is_under_cursor(snapping, &pickables[j]))
                offer_crossings(&contest, &pickables[j], &pickables[i]);
    }
    offer_recent_centres(&contest);
    return !hides_real_curve(&contest, near) && award(&contest, spot);
}

static void offer_tangents(Contest *contest, const AditPickable *pickable, AditSpot spot)
{
    const AditCurve *circle = &pickable->value.curve;
    const AditVector outwards = adit_vector_subtract(*contest->snapping->base, circle->center);
    const double cosine = circle->radius / adit_vector_length(outwards);
    for (int side = -1; side <= 1 && cosine < 1; side += 2) {
        const AditVector radial =
            adit_vector_rotate(adit_vector_unit(outwards), side * acos(cosine) / ADIT_RADIANS_PER_DEGREE);
        spot.at = adit_vector_advance(circle->center, radial, circle->radius);
        offer(contest, pickable, spot, 0);
    }
}

static bool passes_base(const AditSnapping *snapping, const AditCurve *curve)
{
    return fabs(adit_curve_side(curve, *snapping->base)) <= adit_curve_tolerance(curve);
}

static void offer_contacts(Contest *contest, const AditPickable *pickable)
{
    const AditSnapping *snapping = contest->snapping;
    const AditCurve *curve = &pickable->value.curve;
    const AditVector *base = snapping->base;
    if (base && passes_base(snapping, curve))
        return;
    AditSpot spot = {ADIT_SNAP_FOOT, adit_curve_foot(curve, base ? *base : snapping->at), .deferred = !base,
                     .hint = N_("Perpendicular to %s")};
    offer(contest, pickable, spot, 0);
    spot.type = ADIT_SNAP_TANGENT;
    spot.hint = N_("Tangent to %s");
    if (adit_curve_is_circular(curve) && base)
        offer_tangents(contest, pickable, spot);
    else if (adit_curve_is_circular(curve))
        offer(contest, pickable, spot, 0);
}

bool adit_snap_to_contact(const AditSnapping *snapping, const GArray *near, AditSpot *spot)
{
    Contest contest = {snapping, INFINITY};
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        if (is_under_cursor(snapping, pickable))
            offer_contacts(&contest, pickable);
    }
    return award(&contest, spot);
}

bool adit_snap_until(const AditSnapping *snapping, const GArray *near, AditSpot *spot)
{
    const AditCurve line =
        adit_curve_segment_along(*snapping->base, adit_vector_from_angle(spot->angle.value), 1);

    /* With ortho on the cursor may be far from the line, and stands for its foot there. */
    AditSnapping on_line = *snapping;
    on_line.at = adit_curve_foot(&line, snapping->at);
    Contest contest = {&on_line, INFINITY};
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        AditVector points[2];
        const guint count = is_under_cursor(&on_line, pickable)
                                ? adit_curve_intersect_whole(&line, &pickable->value.curve, points)
                                : 0;
        for (guint j = 0; j < count; j++)
            if (!adit_vector_coincide(points[j], line.start))
                offer(&contest, pickable,
                      (AditSpot){ADIT_SNAP_UNTIL, points[j], .angle = spot->angle, .hint = N_("Up to %s")},
                      0);
    }
    return award(&contest, spot);
}

bool adit_snap_to_curve(const AditSnapping *snapping, const GArray *near, AditSpot *spot)
{
    Contest contest = {snapping, INFINITY};
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        const AditCurve *curve = &pickable->value.curve;
        if (!is_under_cursor(snapping, pickable))
            continue;
        const AditPlace place = (snapping->rides ? adit_place_in_proportion : adit_place_on_curve)(
            pickable->reference, curve, snapping->at, snapping->exact ? 0 : adit_snap_step(snapping));
        if (offer(&contest, pickable,
                  (AditSpot){ADIT_SNAP_ON, place.at, .construction = place.construction, .hint = place.hint},
                  0))
            *spot = contest.spot;
    }
    return !isinf(contest.score);
}
