/* Snapping: the order in which snaps are tried, and those to directions, alignments and lengths. */
#include "core/editor/snap/snap.h"

#include "core/editor/snap/objects.h"
#include "core/editor/snap/underlay.h"

#include <glib/gi18n-lib.h>

enum { POLAR_STEP = 45, TRACKED_LIMIT = 32 };

/* Holds the spot to the line through the base at `angle`, either way along it, if the cursor is on that. */
static bool try_direction(const AditSnapping *snapping, double angle, double *offset)
{
    const AditVector reach = adit_vector_subtract(snapping->at, *snapping->base);
    const AditVector direction = adit_vector_from_angle(angle);
    *offset = fabs(adit_vector_cross(direction, reach));
    return *offset <= snapping->reach && adit_vector_dot(direction, reach) > 2 * snapping->reach;
}

/* Upright and level lines are left to polar tracking, which records the plainer thing. */
static bool match_direction(const AditSnapping *snapping, AditSpot *spot)
{
    double least = snapping->reach / 2, offset;
    for (guint i = 0; i < ADIT_RECENT_COUNT && snapping->recent->curves[i].step; i++) {
        AditReference reference = snapping->recent->curves[i];
        const AditValue line = adit_reference_resolve(adit_scene_drawing(snapping->scene), reference);
        const double angle =
            adit_value_is(&line, ADIT_TRAIT_SEGMENT) ? adit_vector_angle(line.curve.direction) : 0;
        for (int turn = -90; turn <= 180 && fmod(angle, 90) != 0; turn += 90) {
            if (!try_direction(snapping, angle + turn, &offset) || offset >= least)
                continue;
            least = offset;
            const char *formula =
                adit_text_printf(turn ? "%s.angle %c %d" : "%s.angle", adit_reference_text(reference),
                                 turn < 0 ? '-' : '+', abs(turn));
            spot->angle = (AditSize){formula, .value = angle + turn};
            spot->hint = adit_text_printf(turn % 180 ? _("Perpendicular to %s") : _("Parallel to %s"),
                                          adit_reference_text(reference));
        }
    }
    return least < snapping->reach / 2;
}

bool adit_snap_direction(const AditSnapping *snapping, AditSpot *spot)
{
    const double angle = adit_vector_angle(adit_vector_subtract(snapping->at, *snapping->base));
    double offset;
    spot->angle =
        snapping->lock.formula ? snapping->lock : adit_size_rounded(angle, snapping->ortho ? 90 : POLAR_STEP);
    if (spot->angle.value == -180 && !spot->angle.typed)
        spot->angle = adit_size_rounded(180, 1);
    if (snapping->lock.formula || snapping->ortho ||
        (snapping->polar && try_direction(snapping, spot->angle.value, &offset)))
        return true;
    if (snapping->snaps && snapping->polar && match_direction(snapping, spot))
        return true;
    spot->angle = adit_size_rounded(angle, 1);
    return false;
}

typedef struct {
    AditReference reference;
    AditVector at;
} Tracked;

static void track(const AditSnapping *snapping, AditReference reference, AditVector at, Tracked nearest[2])
{
    const AditValue point = adit_reference_resolve(adit_scene_drawing(snapping->scene), reference);
    if (!adit_value_is(&point, ADIT_TRAIT_POINT))
        return;
    const AditVector *base = snapping->base;
    const double tolerance = adit_vector_tolerance(at);
    if (!nearest[0].reference.step && fabs(point.point.x - at.x) <= snapping->reach &&
        !(base && fabs(point.point.x - base->x) <= tolerance))
        nearest[0] = (Tracked){reference, point.point};
    if (!nearest[1].reference.step && fabs(point.point.y - at.y) <= snapping->reach &&
        !(base && fabs(point.point.y - base->y) <= tolerance))
        nearest[1] = (Tracked){reference, point.point};
}

/* The points that `at` is above or below, and level with. The tool's first point comes first, so that an
 * outline's last corner depends on its start. */
static void find_tracked(const AditSnapping *snapping, AditVector at, Tracked nearest[2])
{
    nearest[0] = nearest[1] = (Tracked){0};
    for (guint i = 0; i < MIN(snapping->answer_count, TRACKED_LIMIT) && snapping->snaps; i++)
        track(snapping, snapping->answers[i].reference, at, nearest);
    for (guint i = 0; i < ADIT_RECENT_COUNT && snapping->snaps; i++)
        track(snapping, snapping->recent->points[i], at, nearest);
    for (guint i = 0; i < ADIT_RECENT_COUNT && snapping->snaps && snapping->recent->curves[i].step; i++) {
        track(snapping, adit_reference_property(snapping->recent->curves[i], "start"), at, nearest);
        track(snapping, adit_reference_property(snapping->recent->curves[i], "end"), at, nearest);
    }
}

static void level_with(AditSpot *spot, const Tracked *tracked, bool gives_x)
{
    spot->type = ADIT_SNAP_LEVEL;
    *(gives_x ? &spot->a : &spot->b) = tracked->reference;
    *(gives_x ? &spot->at.x : &spot->at.y) = gives_x ? tracked->at.x : tracked->at.y;
    spot->guides[spot->guide_count++] = tracked->at;
    spot->hint = adit_text_printf(gives_x ? _("In line with %s") : _("Level with %s"),
                                  adit_reference_text(tracked->reference));
}

static bool align_freely(const AditSnapping *snapping, AditSpot *spot)
{
    Tracked nearest[2];
    find_tracked(snapping, snapping->at, nearest);
    for (guint i = 0; i < 2; i++)
        if (nearest[i].reference.step)
            level_with(spot, &nearest[i], i == 0);
    return spot->type == ADIT_SNAP_LEVEL;
}

/* Stops the line from the base where it comes level with a point, unless it only grazes that level. */
static bool align_along(const AditSnapping *snapping, AditSpot *spot)
{
    const AditVector direction = adit_vector_from_angle(spot->angle.value);
    Tracked nearest[2];
    find_tracked(snapping, spot->at, nearest);
    const bool by_x = nearest[0].reference.step && fabs(direction.x) > ADIT_GRAZING;
    if (!by_x && !(nearest[1].reference.step && fabs(direction.y) > ADIT_GRAZING))
        return false;
    const AditVector gap = adit_vector_subtract(nearest[!by_x].at, *snapping->base);
    spot->at =
        adit_vector_advance(*snapping->base, direction, by_x ? gap.x / direction.x : gap.y / direction.y);
    level_with(spot, &nearest[!by_x], by_x);
    return true;
}

bool adit_snap_align(const AditSnapping *snapping, AditSpot *spot)
{
    return spot->angle.formula ? align_along(snapping, spot) : align_freely(snapping, spot);
}

/* A roof that is as long as a wall is so by chance. */
static bool lie_alike(AditVector a, AditVector b)
{
    return (fabs(a.x) < 1e-9) == (fabs(b.x) < 1e-9) && (fabs(a.y) < 1e-9) == (fabs(b.y) < 1e-9);
}

static bool match_length(const AditSnapping *snapping, double length, AditSpot *spot)
{
    for (guint i = 0; i < ADIT_RECENT_COUNT && snapping->recent->curves[i].step && snapping->snaps; i++) {
        AditReference reference = snapping->recent->curves[i];
        const AditValue line = adit_reference_resolve(adit_scene_drawing(snapping->scene), reference);
        if (adit_value_is(&line, ADIT_TRAIT_SEGMENT) &&
            lie_alike(line.curve.direction, adit_vector_from_angle(spot->angle.value)) &&
            fabs(adit_curve_length(&line.curve) - length) <= snapping->reach / 2) {
            spot->length = (AditSize){adit_text_printf("%s.length", adit_reference_text(reference)),
                                      .value = adit_curve_length(&line.curve)};
            spot->hint = adit_text_printf(_("Equal to %s"), adit_reference_text(reference));
            return true;
        }
    }
    return false;
}

static AditSpot snap_along(const AditSnapping *snapping, AditSpot spot)
{
    const AditVector direction = adit_vector_from_angle(spot.angle.value);
    const double length = adit_vector_dot(adit_vector_subtract(snapping->at, *snapping->base), direction);
    spot.at = adit_vector_advance(*snapping->base, direction, length);
    if (align_along(snapping, &spot))
        return spot;
    if (!match_length(snapping, length, &spot))
        spot.length = adit_size_rounded(length, adit_snap_step(snapping));
    spot.at = adit_vector_advance(*snapping->base, direction, spot.length.value);
    return spot;
}

static AditSpot snap_freely(const AditSnapping *snapping)
{
    const AditVector origin = snapping->base ? *snapping->base : (AditVector){0, 0};
    const AditVector offset = adit_vector_subtract(snapping->at, origin);
    const double step = adit_snap_step(snapping);
    const double scale =
        snapping->snaps && !snapping->base && adit_vector_length(offset) <= snapping->reach ? 0 : 1;
    AditSpot spot = {snapping->base ? ADIT_SNAP_SHIFT : ADIT_SNAP_FREE,
                     .x = adit_size_rounded(scale * offset.x, step),
                     .y = adit_size_rounded(scale * offset.y, step)};
    spot.at = adit_vector_add(origin, (AditVector){spot.x.value, spot.y.value});
    if (!snapping->base)
        align_freely(snapping, &spot);
    return spot;
}

bool adit_snap_strictly(const AditSnapping *snapping, AditSpot *spot)
{
    g_autoptr(GArray) near = adit_snap_pickables(snapping, snapping->at);
    if (adit_snap_to_point(snapping, near, spot) || adit_snap_to_contact(snapping, near, spot))
        return true;
    if (!adit_snap_to_curve(snapping, near, spot))
        return adit_snap_to_underlay_point(snapping, near, spot) ||
               adit_snap_to_underlay_line(snapping, spot);
    spot->type = ADIT_SNAP_NEAREST;
    return true;
}

AditSpot adit_snap(const AditSnapping *snapping)
{
    g_autoptr(GArray) near = adit_snap_pickables(snapping, snapping->at);
    AditSpot spot = {ADIT_SNAP_POLAR};
    const bool objects_first = snapping->snaps && !snapping->lock.formula;
    if (objects_first &&
        (adit_snap_to_point(snapping, near, &spot) || adit_snap_to_underlay_point(snapping, near, &spot)))
        return spot;
    if (!snapping->base || snapping->shifts)
        return adit_snap_to_curve(snapping, near, &spot) || adit_snap_to_underlay_line(snapping, &spot)
                   ? spot
                   : snap_freely(snapping);

    const bool held = adit_snap_direction(snapping, &spot);
    double offset;
    if (objects_first && snapping->seeks_curves && !try_direction(snapping, spot.angle.value, &offset) &&
        adit_snap_to_curve(snapping, near, &spot))
        return spot;
    /* Square to a curve and up to it is its foot, which says both at once. */
    if (held && spot.hint && adit_snap_to_contact(snapping, near, &spot))
        return spot;
    if (held) {
        const AditSpot along = snap_along(snapping, spot);
        g_autoptr(GArray) ahead = adit_snap_pickables(snapping, along.at);
        return adit_snap_until(snapping, ahead, &spot) || adit_snap_until_underlay(snapping, &spot) ? spot
                                                                                                    : along;
    }
    if (adit_snap_to_contact(snapping, near, &spot) || adit_snap_to_curve(snapping, near, &spot) ||
        adit_snap_to_underlay_line(snapping, &spot))
        return spot;
    return snap_along(snapping, spot);
}
