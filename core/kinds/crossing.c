/* Constructions that end where two whole lines or circles cross. */
#include "core/geometry/intersect.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

static const char *why_apart(const AditCurve *a, const AditCurve *b)
{
    const int rounds = adit_curve_is_round(a) + adit_curve_is_round(b);
    if (rounds == 2)
        return _("The circles do not meet.");
    return rounds == 1 ? _("The line misses the circle.") : _("The lines are parallel, or one has no length.");
}

static void solve_intersect(AditTask *task)
{
    static const char *const words[2][2] = {{"first", "second"}, {"left", "right"}};
    const AditCurve *a = &task->inputs[0].curve, *b = &task->inputs[1].curve;
    const bool both_round = adit_curve_is_round(a) && adit_curve_is_round(b);
    AditVector points[2];
    const guint count = adit_curve_intersect_whole(a, b, points);
    for (guint i = 0; i < count; i++)
        adit_task_add_root(task, adit_value_point(points[i]), count == 2 ? words[both_round][i] : NULL);
    if (count == 0)
        adit_task_fail(task, "%s", why_apart(a, b));
}

static void solve_until(AditTask *task)
{
    static const char *const words[] = {"first", "second"};
    const AditVector start = task->inputs[0].point;
    const AditVector direction = adit_vector_from_angle(task->inputs[1].number);
    const AditCurve line = adit_curve_segment_along(start, direction, 1);
    AditVector points[2];
    const guint count = adit_curve_intersect_whole(&line, &task->inputs[2].curve, points);
    for (guint i = count; i-- > 0;) {
        const double length = adit_vector_dot(adit_vector_subtract(points[i], start), direction);
        adit_task_add_root(task, adit_value_curve(adit_curve_segment_along(start, direction, length)),
                           count == 2 ? words[i] : NULL);
    }
    if (count == 0)
        adit_task_fail(task, "%s", why_apart(&line, &task->inputs[2].curve));
}

const AditKind adit_kinds_crossing[] = {
    {
        .name = "point_intersect",
        .label = N_("Intersection"),
        .help = N_("Where two whole lines or circles cross."),
        .stem = "P",
        .result = &adit_type_point,
        ADIT_SLOTS({"a", ADIT_TRAIT_CURVE, N_("First curve")}, {"b", ADIT_TRAIT_CURVE, N_("Second curve")}),
        .orientations = "first second left right",
        .solve = solve_intersect,
        .example = "axis = segment((300, 0), (300, 1000))\nring = circle((0, 1600), 1800)\n"
                   "top = point_intersect(axis, ring, near: (300, 3400))",
    },
    {
        .name = "segment_until",
        .label = N_("Line up to a curve"),
        .help = N_("A straight line that runs at an angle until it meets a whole line or circle."),
        .stem = "L",
        .result = &adit_type_segment,
        ADIT_SLOTS({"start", ADIT_TRAIT_POINT, N_("Start")},
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_ANGLE},
                   {"curve", ADIT_TRAIT_CURVE, N_("Curve to reach")}),
        .orientations = "second first",
        .solve = solve_until,
        .example = "ring = circle((0, 1600), 1800)\nprop = segment_until((600, 0), 90, ring)",
    },
    {0},
};
