/* Circles that touch lines and circles, and the fillet, which is a piece of one. */
#include "core/base/intern.h"
#include "core/base/sort.h"
#include "core/geometry/tangency/tangent.h"
#include "core/model/steps/kind.h"

#include <glib/gi18n-lib.h>

static int compare_roots(const void *first, const void *second)
{
    const AditTangentCircle *a = first;
    const AditTangentCircle *b = second;
    return a->contact != b->contact ? (int)a->contact - (int)b->contact : a->right - b->right;
}

/* One part for each curve, and a last one for the side: "out_left_right". */
static const char *name_root(const AditTangentCircle *root, const AditValue *curves, guint count)
{
    static const char *const parts[2][2] = {{"left_", "right_"}, {"out_", "in_"}};
    char word[sizeof "right_right_right_right"] = "";
    for (guint i = 0; i < count; i++)
        g_strlcat(word, parts[adit_curve_is_circular(&curves[i].curve)][root->contact >> (count - 1 - i) & 1],
                  sizeof word);
    g_strlcat(word, root->right ? "right" : "left", sizeof word);
    return adit_intern(word);
}

/* The first `point_count` inputs are points, and the rest of the three are curves. */
static void solve_three(AditTask *task, guint point_count, const char *reason)
{
    AditVector points[2] = {0};
    AditCurve curves[3];
    for (guint i = 0; i < point_count; i++)
        points[i] = task->inputs[i].point;
    for (guint i = point_count; i < 3; i++)
        curves[i - point_count] = task->inputs[i].curve;
    AditTangentCircle roots[ADIT_TANGENT_CIRCLES_MAX];
    const guint count = adit_tangent_circles(points, point_count, curves, roots);
    adit_sort(roots, count, sizeof roots[0], compare_roots);
    for (guint i = 0; i < count; i++)
        adit_task_add_root(task, adit_value_curve(roots[i].circle),
                           name_root(&roots[i], task->inputs + point_count, 3 - point_count));
    if (count == 0)
        adit_task_fail(task, "%s", _(reason));
}

static void solve_ppt(AditTask *task)
{
    solve_three(task, 2, N_("No circle through both points touches the curve."));
}

static void solve_ptt(AditTask *task)
{
    solve_three(task, 1, N_("No circle through the point touches both curves."));
}

static void solve_ttt(AditTask *task)
{
    solve_three(task, 0, N_("No circle touches all three curves."));
}

static void solve_radius(AditTask *task, bool whole)
{
    const AditValue *inputs = task->inputs;
    if (inputs[2].number <= adit_tolerance(0)) {
        adit_task_fail(task, _("The radius must be more than zero."));
        return;
    }
    AditTangentCircle roots[ADIT_TANGENT_CIRCLES_MAX];
    const guint count =
        adit_tangent_circles_of_radius(&inputs[0].curve, &inputs[1].curve, inputs[2].number, roots);
    adit_sort(roots, count, sizeof roots[0], compare_roots);
    for (guint i = 0; i < count; i++)
        adit_task_add_root(task,
                           adit_value_curve(whole ? roots[i].circle : adit_tangent_circle_arc(&roots[i])),
                           name_root(&roots[i], inputs, 2));
    if (count == 0)
        adit_task_fail(task, _("No circle of this radius touches both curves."));
}

static void solve_ttr(AditTask *task)
{
    solve_radius(task, true);
}

static void solve_fillet(AditTask *task)
{
    solve_radius(task, false);
}

#define TOUCHED(name, prompt)                                                                                \
    {                                                                                                        \
        name, ADIT_TRAIT_CURVE, prompt, 0, ADIT_CONSTRAINT_TANGENT                                           \
    }
#define WORDS "out in left right"
#define CORNER "floor = segment((0, 0), (4000, 0))\nwall = segment((0, 0), (0, 3000))\n"

const AditKind adit_kinds_touching[] = {
    {
        .name = "circle_ppt",
        .label = N_("Circle: two points and a tangent"),
        .help = N_("A circle through two points that touches a line or a circle."),
        .stem = "C",
        .result = &adit_type_circle,
        ADIT_SLOTS({"a", ADIT_TRAIT_POINT, N_("First point")}, {"b", ADIT_TRAIT_POINT, N_("Second point")},
                   TOUCHED("curve", N_("Curve to touch"))),
        .orientations = WORDS,
        .solve = solve_ppt,
        .example = "pipe = circle((1000, 0), 200)\n"
                   "ring = circle_ppt((0, 0), (400, 0), pipe, near: (200, 2800))",
    },
    {
        .name = "circle_ptt",
        .label = N_("Circle: a point and two tangents"),
        .help = N_("A circle through a point that touches two lines or circles."),
        .stem = "C",
        .result = &adit_type_circle,
        ADIT_SLOTS({"point", ADIT_TRAIT_POINT, N_("Point")}, TOUCHED("a", N_("First curve to touch")),
                   TOUCHED("b", N_("Second curve to touch"))),
        .orientations = WORDS,
        .solve = solve_ptt,
        .example = CORNER "ring = circle_ptt((1000, 2000), floor, wall, near: (300, 300))",
    },
    {
        .name = "circle_ttt",
        .label = N_("Circle: three tangents"),
        .help = N_("A circle that touches three lines or circles."),
        .stem = "C",
        .result = &adit_type_circle,
        ADIT_SLOTS(TOUCHED("a", N_("First curve to touch")), TOUCHED("b", N_("Second curve to touch")),
                   TOUCHED("c", N_("Third curve to touch"))),
        .orientations = WORDS,
        .solve = solve_ttt,
        .example = CORNER "roof = segment(floor.end, wall.end)\n"
                          "ring = circle_ttt(floor, wall, roof, near: (300, 300))",
    },
    {
        .name = "circle_ttr",
        .label = N_("Circle: two tangents and a radius"),
        .help = N_("A circle of a given radius that touches two lines or circles."),
        .stem = "C",
        .result = &adit_type_circle,
        ADIT_SLOTS(TOUCHED("a", N_("First curve to touch")), TOUCHED("b", N_("Second curve to touch")),
                   {"radius", ADIT_TRAIT_NUMBER, N_("Radius")}),
        .orientations = WORDS,
        .solve = solve_ttr,
        .example = CORNER "pipe = circle_ttr(floor, wall, 150, near: (100, 100))",
    },
    {
        .name = "fillet",
        .label = N_("Fillet"),
        .help = N_("The shorter arc of a given radius, from where it touches one curve to where it touches "
                   "another."),
        .result = &adit_type_arc,
        ADIT_SLOTS(TOUCHED("a", N_("First curve")), TOUCHED("b", N_("Second curve")),
                   {"radius", ADIT_TRAIT_NUMBER, N_("Radius")}),
        .orientations = WORDS,
        .solve = solve_fillet,
        .example = CORNER "haunch = fillet(floor, wall, 500, near: (150, 150))",
    },
    {0},
};
