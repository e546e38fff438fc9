/* The breaks of what stands in a section or looks at it: solids that lose their hold, pass a wall or collide,
 * and views that lose their subject. */
#include "core/geometry/distance.h"
#include "core/geometry/intersect.h"
#include "core/intent/inspection.h"
#include "core/kinds/annotation/sheet-items.h"
#include "core/kinds/parts/part.h"

#include <glib/gi18n-lib.h>

enum { RAYS = 8, SIDES_OF_HULL = 16 };

/* No wall that is farther than this from a solid is looked for. */
static const double farthest_wall = 30000;

/* Walls that are closer together than this are parts of some fitting. */
static const double narrowest_section = 1000;

/* Less than this much of an overlap is the thickness of a line. */
static const double slack = 0.1;

static AditGap gap_between(AditMoment *moment, AditId a, AditId b)
{
    const AditOutline *first = adit_moment_outline(moment, a), *second = adit_moment_outline(moment, b);
    return adit_curves_distance(first->curves, first->count, second->curves, second->count);
}

/* Feet are the ends of a solid's curves, counted from 1. A contact whose piece is 0 is of the whole solid. */
static bool find_foot(AditMoment *moment, const AditBreak *contact, AditVector *foot)
{
    const AditOutline *solid = adit_moment_outline(moment, contact->id);
    if (contact->piece <= 0 || (guint)contact->piece > 2 * solid->count)
        return false;
    const AditCurve *curve = &solid->curves[(contact->piece - 1) / 2];
    *foot = contact->piece % 2 ? curve->start : curve->end;
    return true;
}

static AditGap gap_of_contact(AditMoment *moment, const AditBreak *contact)
{
    AditVector foot;
    if (!find_foot(moment, contact, &foot))
        return gap_between(moment, contact->id, contact->other);
    const AditOutline *other = adit_moment_outline(moment, contact->other);
    const AditCurve point = adit_curve_segment(foot, foot);
    return adit_curves_distance(&point, 1, other->curves, other->count);
}

static AditDamage measure_contact(AditMoment *moment, const AditBreak *contact)
{
    const AditGap gap = gap_of_contact(moment, contact);
    return (AditDamage){isfinite(gap.distance) && gap.distance > ADIT_APART ? gap.distance : 0, gap.from};
}

static double diagonal(const AditOutline *outline)
{
    return adit_box_diagonal(outline->box);
}

/* What holds a solid is a wall, or a solid larger than itself. Returns the first that it touches, or 0. */
static AditId find_support(const AditInspection *inspection, AditMoment *moment, AditBreak contact)
{
    const AditOutline *solid = adit_moment_outline(moment, contact.id);
    const AditBox box = adit_box_grow(solid->box, ADIT_TOUCHING);
    g_autoptr(GArray) near = adit_inspection_near(inspection, box);
    for (guint i = 0; i < near->len; i++) {
        contact.other = adit_ids_get(near, i);
        const AditOutline *other = adit_moment_outline(moment, contact.other);
        const bool holds = other->is_solid ? diagonal(other) > diagonal(solid)
                                           : other->is_run && !adit_box_contains(box, other->box);
        if (holds && adit_box_overlaps(box, other->box) &&
            gap_of_contact(moment, &contact).distance <= ADIT_TOUCHING)
            return contact.other;
    }
    return 0;
}

static bool is_supported(const AditInspection *inspection, const AditBreak *contact)
{
    return find_support(inspection, inspection->now, *contact) != 0;
}

static bool report_lost_hold(const AditInspection *inspection, AditBreak contact)
{
    contact.other = find_support(inspection, inspection->before, contact);
    return contact.other && !is_supported(inspection, &contact) &&
           adit_inspection_report(inspection, contact);
}

/* A car with one wheel over the ditch still touches the floor, so a part that has only moved is tried
 * by the ends of its level pieces too. */
static void find_contact(const AditInspection *inspection, AditId id)
{
    const AditOutline *solid = adit_moment_outline(inspection->before, id),
                      *now = adit_moment_outline(inspection->now, id);
    if (!solid->is_solid || report_lost_hold(inspection, (AditBreak){ADIT_BREAK_CONTACT, id}) ||
        solid->is_run || solid->count != now->count || fabs(diagonal(solid) - diagonal(now)) > slack)
        return;
    for (guint i = 0; i < 2 * solid->count; i++) {
        const AditBreak contact = {ADIT_BREAK_CONTACT, id, .piece = (int)i + 1};
        if (adit_box_size(adit_curve_bounds(&solid->curves[i / 2])).y <= ADIT_TOUCHING &&
            report_lost_hold(inspection, contact))
            return;
    }
}

const AditBreakClass adit_break_contact = {"contact", find_contact, measure_contact,
                                           N_("“%1$s” stood on “%2$s”, and is now %3$s away from it."),
                                           is_supported};

/* The point of a curve that lies farthest in a direction. */
static AditVector extreme(const AditCurve *curve, AditVector direction)
{
    const AditVector bulge = adit_vector_advance(curve->center, direction, curve->radius);
    if (adit_curve_is_circular(curve) && adit_curve_covers(curve, bulge))
        return bulge;
    return adit_vector_dot(adit_vector_subtract(curve->end, curve->start), direction) > 0 ? curve->end
                                                                                          : curve->start;
}

/* Only what lies beside the wall counts, since its line may run on through open space. */
static AditDamage reach_past(const AditOutline *solid, const AditCurve *wall, int side)
{
    AditDamage most = {-INFINITY};
    for (const AditCurve *curve = solid->curves; curve < solid->curves + solid->count; curve++) {
        const AditVector middle = adit_curve_is_circular(curve) ? curve->center : adit_curve_middle(curve);
        const AditVector outwards =
            adit_vector_scale(adit_vector_left(adit_curve_tangent(wall, middle)), -side);
        const AditVector points[] = {curve->start, curve->end, adit_curve_middle(curve),
                                     extreme(curve, outwards)};
        for (gsize i = 0; i < G_N_ELEMENTS(points); i++) {
            const double depth = -side * adit_curve_side(wall, points[i]);
            if (depth > most.size && adit_curve_covers(wall, points[i]))
                most = (AditDamage){depth, points[i]};
        }
    }
    return most;
}

static AditDamage measure_outside(AditMoment *moment, const AditBreak *outside)
{
    const AditOutline *walls = adit_moment_outline(moment, outside->other);
    if (outside->piece < 0 || (guint)outside->piece >= walls->count)
        return (AditDamage){0};
    const AditDamage past =
        reach_past(adit_moment_outline(moment, outside->id), &walls->curves[outside->piece], outside->side);
    return (AditDamage){past.size > outside->was + slack ? past.size - outside->was : 0, past.at};
}

/* A solid is a wall to another only if it lies round it. */
static bool can_enclose(const AditOutline *walls, const AditOutline *solid, AditVector eye)
{
    const AditBox breadth = {{solid->box.low.x + slack, eye.y}, {solid->box.high.x - slack, eye.y}};
    return walls->is_solid ? diagonal(walls) > diagonal(solid) && adit_box_contains(walls->box, breadth)
                           : walls->is_run;
}

/* The first wall that was seen from a point of a solid in a direction, as the break that passing it would be.
 * Its `was` is how far off it lay. */
static AditBreak look(const AditInspection *inspection, AditId id, AditVector eye, AditVector direction)
{
    const AditOutline *solid = adit_moment_outline(inspection->before, id);
    AditCurve ray = adit_curve_segment_along(eye, direction, farthest_wall);
    g_autoptr(GArray) near = adit_inspection_near(inspection, adit_curve_bounds(&ray));
    AditBreak seen = {ADIT_BREAK_OUTSIDE, id};
    for (guint i = 0; i < near->len; i++) {
        const AditOutline *walls = adit_moment_outline(inspection->before, adit_ids_get(near, i));
        for (guint piece = 0;
             adit_ids_get(near, i) != id && can_enclose(walls, solid, eye) && piece < walls->count; piece++) {
            AditVector hits[2];
            for (guint hit = adit_curve_intersect(&ray, &walls->curves[piece], hits); hit-- > 0;) {
                const double distance = adit_vector_distance(eye, hits[hit]);
                if (distance < slack || distance >= adit_curve_length(&ray))
                    continue;
                ray = adit_curve_segment_along(eye, direction, distance);
                seen.other = adit_ids_get(near, i);
                seen.piece = (int)piece;
                seen.was = distance;
                seen.side =
                    adit_vector_cross(adit_curve_tangent(&walls->curves[piece], hits[hit]), direction) < 0
                        ? 1
                        : -1;
            }
        }
    }
    return seen;
}

/* A part that was partly in a wall, as a ditch is in the floor, may go deeper by growing. */
static bool report_passing(const AditInspection *inspection, AditBreak wall)
{
    const AditOutline *was = adit_moment_outline(inspection->before, wall.id),
                      *is = adit_moment_outline(inspection->now, wall.id);
    const AditOutline *walls = adit_moment_outline(inspection->before, wall.other);
    if (walls->count == 0 || walls->count != adit_moment_outline(inspection->now, wall.other)->count)
        return false;
    wall.was = MAX(0, reach_past(was, &walls->curves[wall.piece], wall.side).size);
    return (wall.was <= slack || (!was->is_run && fabs(diagonal(was) - diagonal(is)) <= slack)) &&
           adit_inspection_report(inspection, wall);
}

/* A solid is in a section if it has a wall to either side: of its middle, or like a ditch just above its top.
 */
static void find_outside(const AditInspection *inspection, AditId id)
{
    const AditOutline *solid = adit_moment_outline(inspection->before, id);
    if (!solid->is_solid)
        return;
    const AditVector middle = adit_box_center(solid->box),
                     eyes[] = {middle, {middle.x, solid->box.high.y + 1}};
    for (gsize eye = 0; eye < G_N_ELEMENTS(eyes); eye++) {
        AditBreak walls[RAYS];
        for (int i = 0; i < RAYS; i++)
            walls[i] = look(inspection, id, eyes[eye], adit_vector_from_angle(360.0 * i / RAYS));
        const AditBreak *right = &walls[0], *left = &walls[RAYS / 2];
        for (int i = 0;
             i < RAYS && left->other && right->other && left->was + right->was >= narrowest_section; i++)
            if (report_passing(inspection, walls[i]))
                return;
    }
}

const AditBreakClass adit_break_outside = {"outside", find_outside, measure_outside,
                                           N_("“%1$s” has left its section: it reaches %3$s past “%2$s”.")};

static double reach_along(const AditOutline *outline, AditVector direction)
{
    double most = -INFINITY;
    for (guint i = 0; i < outline->count; i++)
        most = MAX(most, adit_vector_dot(extreme(&outline->curves[i], direction), direction));
    return most;
}

static bool holds_middle(const AditOutline *outer, const AditOutline *inner)
{
    return adit_box_overlaps(outer->box, adit_box_around(adit_box_center(inner->box), 0));
}

/* The size is the least shift that would part their hulls. Hulls overlap where the things themselves may not.
 */
static AditDamage measure_overlap(AditMoment *moment, const AditBreak *overlap)
{
    const AditOutline *a = adit_moment_outline(moment, overlap->id),
                      *b = adit_moment_outline(moment, overlap->other);
    if (!adit_box_overlaps(a->box, b->box))
        return (AditDamage){0};
    double depth = INFINITY;
    for (int i = 0; i < SIDES_OF_HULL; i++) {
        const AditVector direction = adit_vector_from_angle(360.0 * i / SIDES_OF_HULL);
        depth = MIN(depth, reach_along(a, direction) + reach_along(b, adit_vector_scale(direction, -1)));
    }
    if (depth <= slack)
        return (AditDamage){0};
    const AditGap gap = gap_between(moment, overlap->id, overlap->other);
    const bool meet = gap.distance <= ADIT_TOUCHING || holds_middle(a, b) || holds_middle(b, a);
    return (AditDamage){meet ? depth : 0, gap.from};
}

static void find_overlaps(const AditInspection *inspection, AditId id)
{
    const AditOutline *solid = adit_moment_outline(inspection->now, id);
    if (!solid->is_solid || !adit_inspection_has_changed(inspection, id))
        return;
    g_autoptr(GArray) near = adit_inspection_near(inspection, solid->box);
    for (guint i = 0; i < near->len; i++) {
        const AditId other = adit_ids_get(near, i);
        if (other != id && adit_moment_outline(inspection->before, other)->is_solid)
            adit_inspection_report(inspection,
                                   (AditBreak){ADIT_BREAK_OVERLAP, MAX(id, other), MIN(id, other)});
    }
}

const AditBreakClass adit_break_overlap = {"overlap", find_overlaps, measure_overlap,
                                           N_("“%1$s” has run %3$s into “%2$s”.")};

static AditBox window_of(const AditView *view)
{
    const AditVector middle = adit_box_center(view->subject),
                     half = adit_vector_scale(view->size, view->scale / 2);
    return (AditBox){adit_vector_subtract(middle, half), adit_vector_add(middle, half)};
}

static bool shows(AditBox window, const AditOutline *outline, bool corners)
{
    for (const AditCurve *curve = outline->curves; curve < outline->curves + outline->count; curve++) {
        const AditVector points[] = {curve->start, curve->end,
                                     adit_curve_nearest(curve, adit_box_center(window))};
        for (gsize i = 0; i < G_N_ELEMENTS(points) - corners; i++)
            if (adit_box_overlaps(window, adit_box_around(points[i], 0)))
                return true;
    }
    return false;
}

static AditDamage measure_view(AditMoment *moment, const AditBreak *loss)
{
    const AditView *view = adit_value_view(adit_moment_value(moment, loss->id));
    const AditOutline *subject = adit_moment_outline(moment, loss->other);
    if (!view || subject->count == 0)
        return (AditDamage){0};
    return (AditDamage){!shows(window_of(view), subject, loss->piece == 1), adit_box_center(view->subject)};
}

static AditId find_subject(const AditInspection *inspection, AditMoment *moment, AditId id, bool corners)
{
    const AditView *view = adit_value_view(adit_moment_value(moment, id));
    g_autoptr(GArray) near = view ? adit_inspection_near(inspection, window_of(view)) : adit_ids_new();
    for (guint i = 0; i < near->len; i++)
        if (shows(window_of(view), adit_moment_outline(moment, adit_ids_get(near, i)), corners))
            return adit_ids_get(near, i);
    return 0;
}

static bool has_subject(const AditInspection *inspection, const AditBreak *loss)
{
    return find_subject(inspection, inspection->now, loss->id, loss->piece == 1) != 0;
}

/* A view of a corner has lost it even while some straight wall runs through. */
static void find_view(const AditInspection *inspection, AditId id)
{
    if (!adit_value_view(adit_moment_value(inspection->before, id)))
        return;
    const AditId corner = find_subject(inspection, inspection->before, id, true);
    const AditBreak loss = {ADIT_BREAK_VIEW, id,
                            corner ? corner : find_subject(inspection, inspection->before, id, false),
                            corner != 0};
    if (!has_subject(inspection, &loss))
        adit_inspection_report(inspection, loss);
}

const AditBreakClass adit_break_view = {"view", find_view, measure_view,
                                        N_("The view “%1$s” has lost sight of “%2$s”."), has_subject};
