/* Finds the walls round a click, or the curve beside it, and stages the place on them. */
#include "core/editor/staging/attach.h"

#include "core/command/commands/delete.h"
#include "core/editor/snap/pickable.h"
#include "core/editor/snap/place.h"
#include "core/editor/snap/snap.h"
#include "core/editor/staging/stage.h"
#include "core/formula/number.h"
#include "core/geometry/intersect.h"
#include "core/solve/search/parameter.h"

enum { MOST_PICKABLES = 2000 };

static const double farthest_wall = 30000, farthest_hook = 400;
static const double farthest_note = 40; /* On paper */

typedef struct {
    const AditPickable *pickable; /* NULL if nothing was found */
    AditVector at;
    double distance;
} Hit;

static bool is_real(const AditPickable *pickable)
{
    return adit_value_is(&pickable->value, ADIT_TRAIT_CURVE) && !pickable->faint && !pickable->centre_line;
}

/* A bolt in a list is no wall. Nor is the side of another part, unless the click is inside that part and it
 * has no envelope. Nor is the part that is being placed. */
static bool is_wall(const AditToolSession *session, const AditPickable *pickable, AditVector eye)
{
    const AditValue *whole = adit_drawing_value(session->drawing, pickable->id);
    const bool is_solid = adit_value_is(whole, ADIT_TRAIT_GROUP | ADIT_TRAIT_CIRCLE) ||
                          (adit_value_is(whole, ADIT_TRAIT_PATH) && whole->path->closed);
    return is_real(pickable) && pickable->id != session->subject &&
           !adit_reference_list(pickable->reference, NULL).step &&
           !adit_value_property(whole, "envelope").type &&
           (!is_solid ||
            adit_box_overlaps(adit_scene_step_bounds(session->scene, pickable->id), adit_box_around(eye, 0)));
}

static Hit look(const AditToolSession *session, const GArray *pickables, AditVector eye, double angle)
{
    const AditCurve ray = adit_curve_segment_along(eye, adit_vector_from_angle(angle), farthest_wall);
    Hit first = {.distance = INFINITY};
    for (guint i = 0; i < pickables->len; i++) {
        const AditPickable *pickable = &g_array_index(pickables, AditPickable, i);
        AditVector points[2];
        for (guint n = is_real(pickable) ? adit_curve_intersect(&ray, &pickable->value.curve, points) : 0;
             n-- > 0;)
            if (adit_vector_distance(eye, points[n]) < first.distance - 1e-6 &&
                is_wall(session, pickable, eye))
                first = (Hit){pickable, points[n], adit_vector_distance(eye, points[n])};
    }
    return first;
}

AditPickable adit_find_wall(const AditToolSession *session, AditVector eye, double angle, AditBox skipped,
                            AditVector *at)
{
    g_autoptr(GArray) near =
        adit_pickables_near(session->scene, adit_box_around(eye, farthest_wall), MOST_PICKABLES);
    for (guint i = near->len; i-- > 0;)
        if (adit_box_contains(adit_box_grow(skipped, 1),
                              adit_value_bounds(&g_array_index(near, AditPickable, i).value)))
            g_array_remove_index(near, i);
    const Hit hit = look(session, near, eye, angle);
    *at = hit.at;
    return hit.pickable ? *hit.pickable : (AditPickable){0};
}

/* The place on a curve, and unless `to` is NULL the shift from there. A typed point is not rounded. */
static const char *stage_from(AditToolSession *session, const AditAnswer *answer, Hit hit,
                              const AditVector *to)
{
    const double step = answer->spot.x.typed ? 0 : adit_session_step(session->reach);
    const AditPlace place =
        adit_place_on_curve(hit.pickable->reference, &hit.pickable->value.curve, hit.at, step);
    const char *point = adit_stage_helper(session, "%s", place.construction);
    adit_stage(session, "tag %s %s: 1", point, ADIT_ATTACHED);
    if (!to)
        return point;
    const AditVector shift = adit_vector_subtract(*to, step > 0 ? hit.at : place.at);
    const double unit = MAX(step, 1e-6);
    const AditSize across = adit_size_rounded(shift.x, unit), up = adit_size_rounded(shift.y, unit);
    const char *shifted =
        adit_stage_helper(session, "point_shift(%s, %s, %s)", point, across.formula, up.formula);
    /* A dimension then slides it along its wall, and not away from the place that it is tied to. */
    if (!session->error && (across.value == 0 || up.value == 0))
        adit_mark_typed(session->drawing, adit_drawing_find(session->drawing, shifted), 0);
    return shifted;
}

/* A floor may run on under the lining, and then its end is not the wall. NULL where its end will do. */
static const char *stage_from_corner(AditToolSession *session, const AditAnswer *answer, Hit ground, Hit wall,
                                     double width)
{
    const AditCurve *level = &ground.pickable->value.curve;
    AditVector corners[2];
    if (wall.distance > 0.4 * width || adit_curve_is_circular(level) || level->direction.y != 0 ||
        adit_curve_intersect(level, &wall.pickable->value.curve, corners) != 1 ||
        adit_vector_coincide(*corners, level->start) || adit_vector_coincide(*corners, level->end))
        return NULL;
    const char *corner = adit_stage_helper(
        session, "point_intersect(%s, %s, near: %s)", adit_reference_text(ground.pickable->reference),
        adit_reference_text(wall.pickable->reference), adit_text_point(*corners));
    adit_stage(session, "tag %s %s: 1", corner, ADIT_ATTACHED);
    const double step = answer->spot.x.typed ? 1e-6 : adit_session_step(session->reach);
    return adit_stage_helper(session, "point_shift(%s, %s, 0)", corner,
                             adit_size_rounded(ground.at.x - corners->x, step).formula);
}

static bool is_at_edge(double low, double high)
{
    return MIN(fabs(low), fabs(high)) <= (high - low) / 5;
}

static bool is_hung(AditBox extent)
{
    return MIN(fabs(extent.low.x), fabs(extent.high.x)) < 1 &&
           adit_box_size(extent).x < adit_box_size(extent).y;
}

typedef struct {
    Hit left, right, ground, roof;
} Room;

/* A part whose origin is at its foot or its top, as a belt's or a ditch's is, goes right on to the floor; and
 * one whose origin is at its side, right on to the wall. NULL leaves the answer as it is. */
static const char *stage_in_room(AditToolSession *session, const AditAnswer *answer, AditBox extent,
                                 const Room *room)
{
    const AditVector *at = &answer->spot.at;
    const bool is_left = room->left.distance < room->right.distance,
               is_snapped = answer->spot.type == ADIT_SNAP_ON;
    const bool settles = !answer->spot.x.typed;
    const Hit wall = is_left ? room->left : room->right, ground = room->ground;
    const bool hangs = settles && is_hung(extent) && wall.distance < MIN(ground.distance, farthest_hook);
    const bool stands = is_snapped ? adit_vector_coincide(ground.at, *at)
                                   : settles && !hangs && ground.distance < room->roof.distance / 2 &&
                                         is_at_edge(extent.low.y, extent.high.y) &&
                                         !adit_curve_is_closed(&ground.pickable->value.curve);
    const char *by_corner =
        stands ? stage_from_corner(session, answer, ground, wall, room->left.distance + room->right.distance)
               : NULL;
    if (by_corner || is_snapped)
        return by_corner;
    if (stands)
        return stage_from(session, answer, ground, NULL);
    if (wall.distance > MIN(ground.distance, room->roof.distance))
        return stage_from(session, answer, ground.distance < room->roof.distance ? ground : room->roof, at);
    return stage_from(session, answer, wall, hangs ? NULL : at);
}

/* It looks from just above the click, which may be on the floor. */
const char *adit_stage_in_section(AditToolSession *session, AditAnswer *answer, AditBox extent)
{
    const AditSpot *spot = &answer->spot;
    const bool is_in_line =
        spot->type == ADIT_SNAP_LEVEL && !(spot->a.step && spot->b.step) && is_hung(extent);
    const bool is_bare = is_in_line || (spot->type == ADIT_SNAP_FREE && adit_size_is_plain(&spot->x) &&
                                        adit_size_is_plain(&spot->y));
    if (!is_bare && spot->type != ADIT_SNAP_ON)
        return adit_stage_point(session, answer);
    const AditVector eye = {spot->at.x, spot->at.y + !is_bare};
    g_autoptr(GArray) near =
        adit_pickables_near(session->scene, adit_box_around(eye, farthest_wall), MOST_PICKABLES);
    const Room room = {look(session, near, eye, 180), look(session, near, eye, 0),
                       look(session, near, eye, 270), look(session, near, eye, 90)};
    const char *point =
        room.left.pickable && room.right.pickable && room.ground.pickable && room.roof.pickable
            ? stage_in_room(session, answer, extent, &room)
            : NULL;
    return point ? point : adit_stage_point(session, answer);
}

bool adit_faces_wall(const AditToolSession *session, AditVector origin, AditBox extent)
{
    g_autoptr(GArray) near =
        adit_pickables_near(session->scene, adit_box_around(origin, farthest_wall), MOST_PICKABLES);
    const double ahead = adit_box_center(extent).x > 0 ? 0 : 180;
    const AditVector step = adit_vector_from_angle(ahead), behind = adit_vector_subtract(origin, step);
    const Hit front = look(session, near, adit_vector_add(origin, step), ahead),
              back = look(session, near, behind, ahead + 180);
    return is_hung(extent) && look(session, near, behind, ahead).distance < 2 && back.pickable &&
           (!front.pickable || front.distance < back.distance);
}

const char *adit_stage_beside(AditToolSession *session, AditAnswer *answer)
{
    const AditVector at = answer->spot.at;
    if (answer->reference.step || answer->spot.type != ADIT_SNAP_FREE || answer->spot.x.typed)
        return adit_stage_point(session, answer);
    Hit nearest = {.distance = farthest_note * adit_scene_drafting(session->scene)->scale};
    g_autoptr(GArray) near =
        adit_pickables_near(session->scene, adit_box_around(at, nearest.distance), MOST_PICKABLES);
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        const AditVector foot = is_real(pickable) ? adit_curve_nearest(&pickable->value.curve, at) : at;
        if (is_real(pickable) && adit_vector_distance(foot, at) < nearest.distance - 1e-6)
            nearest = (Hit){pickable, foot, adit_vector_distance(foot, at)};
    }
    if (nearest.pickable)
        answer->reference = (AditReference){stage_from(session, answer, nearest, &at)};
    return adit_stage_point(session, answer);
}

static void write_coordinate(const char *point, char axis, double shift, guint decimals, GString *out)
{
    g_string_append_printf(out, "%s.%c %c ", point, axis, shift < 0 ? '-' : '+');
    adit_number_write_rounded(fabs(shift), decimals, true, out);
}

/* A corner in the box comes before any other point of a curve that passes through it, and a wall before a
 * bolt, which moves along it. */
char *adit_attach_box(const AditScene *scene, AditBox box, guint decimals)
{
    static const char *const names[] = {"start", "end", "middle"};
    const AditVector middle = adit_box_center(box);
    g_autoptr(GArray) near = adit_pickables_near(scene, box, MOST_PICKABLES);
    AditReference point = {0};
    Hit best = {.distance = INFINITY};
    for (const AditPickable *next = (AditPickable *)near->data; next < (AditPickable *)near->data + near->len;
         next++) {
        const AditCurve *curve = &next->value.curve;
        if (!is_real(next) || !adit_box_overlaps(box, adit_box_around(adit_curve_nearest(curve, middle), 0)))
            continue;
        const bool is_circle = adit_curve_is_closed(curve);
        const AditVector points[] = {is_circle ? curve->center : curve->start, curve->end,
                                     adit_curve_middle(curve)};
        for (gsize i = 0; i < (is_circle ? 1 : G_N_ELEMENTS(points)); i++) {
            const bool is_corner = i < 2 && adit_box_overlaps(box, adit_box_around(points[i], 0));
            const double distance =
                adit_vector_distance(points[i], middle) +
                ADIT_COORDINATE_LIMIT * (!is_corner + 2. * (next->reference.member_count > 0));
            if (distance < best.distance) {
                best = (Hit){next, points[i], distance};
                point = adit_reference_property(next->reference, is_circle ? "center" : names[i]);
            }
        }
    }
    if (!point.step)
        return NULL;
    GString *formula = g_string_new("(");
    write_coordinate(adit_reference_text(point), 'x', middle.x - best.at.x, decimals, formula);
    write_coordinate(adit_reference_text(point), 'y', middle.y - best.at.y, decimals,
                     g_string_append(formula, ", "));
    return g_string_free(g_string_append_c(formula, ')'), false);
}
