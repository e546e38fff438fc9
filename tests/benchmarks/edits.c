/* What one edit costs: beside SolveSpace's solver, in a huge drawing, and beside straight-line C. */
#include "core/geometry/transform.h"
#include "tests/benchmarks/sections.h"
#include "tests/benchmarks/solvespace.h"
#include "tests/support/near.h"

enum { ROUNDS = 9 };

/* Each edit goes from one to the other. */
static const double WIDTHS[] = {4200, 4000};
static const char *const OWN_EDITS[] = {"set width_0 = 4200", "set width_0 = 4000"};
static const char *const LINKED_EDITS[] = {"set width = 4200", "set width = 4000"};

/* Seconds for one line, from its text to solved geometry. */
static double time_edits(AditDocument *document, const char *const lines[2], guint count)
{
    const double start = clock_now();
    for (guint i = 0; i < 2 * count + 1; i++)
        g_assert_true(adit_document_run(document, lines[i % 2], NULL));
    const double seconds = (clock_now() - start) / (2 * count + 1);
    section_check(document, 0, WIDTHS[0]);
    g_assert_true(adit_document_run(document, lines[1], NULL));
    section_check(document, 0, WIDTHS[1]);
    return seconds;
}

static double time_own_edit(AditDocument *document)
{
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++)
        least = fmin(least, time_edits(document, OWN_EDITS, 1000));
    return least;
}

/* SolveSpace is given metres: in millimetres its fixed tolerance is finer than its rounding. */
static const double METRE = 1000;

typedef struct {
    Slvs_hEntity foot, spring, joint, center;
    Slvs_hEntity haunch;
} Half;

/* A wall and its haunch; `side` is 1 on the right and -1 on the left. The points start at their solution. */
static Half sketch_half(Sketch *sketch, AditVector origin, double side, Slvs_hEntity apex)
{
    const double width = WIDTHS[1] / METRE;
    const AditVector spring = {origin.x + side * width / 2, origin.y + SECTION_WALL / METRE};
    const AditVector normal = adit_vector_unit((AditVector){side * width / 3, width / 2});
    const AditVector low = {origin.x, spring.y + width / 3 - section_crown_radius(width)};
    Half half = {
        sketch_add_point(sketch, (AditVector){spring.x, origin.y}, false),
        sketch_add_point(sketch, spring, false),
        sketch_add_point(sketch, adit_vector_advance(low, normal, section_crown_radius(width)), false),
        sketch_add_point(sketch, adit_vector_advance(low, normal, (spring.y - low.y) / normal.y), false),
    };
    half.haunch = side > 0 ? sketch_add_arc(sketch, half.center, half.spring, half.joint)
                           : sketch_add_arc(sketch, half.center, half.joint, half.spring);
    const Slvs_hEntity wall = sketch_add_line(sketch, half.foot, half.spring);
    const Slvs_Constraint constraints[] = {
        {.type = SLVS_C_VERTICAL, .entityA = wall},
        {.type = SLVS_C_PT_PT_DISTANCE, .valA = SECTION_WALL / METRE, .ptA = half.foot, .ptB = half.spring},
        {.type = SLVS_C_ARC_LINE_TANGENT, .entityA = half.haunch, .entityB = wall, .other = side < 0},
        {.type = SLVS_C_PERPENDICULAR,
         .entityA = sketch_add_line(sketch, half.spring, apex),
         .entityB = sketch_add_line(sketch, half.center, half.joint)},
    };
    for (guint i = 0; i < G_N_ELEMENTS(constraints); i++)
        sketch_constrain(sketch, constraints[i], false);
    return half;
}

/* The same section as 20 unknowns and 20 equations. Returns the crown's centre and a point of it. */
static void sketch_section(Sketch *sketch, guint section, Slvs_hEntity crown[2])
{
    const double width = WIDTHS[1] / METRE;
    const AditVector at = adit_vector_scale(section_origin(section), 1 / METRE);
    const double top = at.y + SECTION_WALL / METRE + width / 3;
    const Slvs_hEntity origin = sketch_add_point(sketch, at, true);
    const Slvs_hEntity level =
        sketch_add_point(sketch, (AditVector){at.x, at.y + SECTION_WALL / METRE}, true);
    const Slvs_hEntity apex = crown[1] = sketch_add_point(sketch, (AditVector){at.x, top}, false);
    crown[0] = sketch_add_point(sketch, (AditVector){at.x, top - section_crown_radius(width)}, false);
    const Half left = sketch_half(sketch, at, -1, apex);
    const Half right = sketch_half(sketch, at, 1, apex);
    const Slvs_hEntity floor = sketch_add_line(sketch, left.foot, right.foot);
    const Slvs_hEntity rise = sketch_add_line(sketch, level, apex);
    const Slvs_hEntity arc = sketch_add_arc(sketch, crown[0], right.joint, left.joint);
    const Slvs_Constraint constraints[] = {
        {.type = SLVS_C_AT_MIDPOINT, .ptA = origin, .entityA = floor},
        {.type = SLVS_C_HORIZONTAL, .entityA = floor},
        {.type = SLVS_C_VERTICAL, .entityA = rise},
        {.type = SLVS_C_LENGTH_RATIO, .valA = 3, .entityA = floor, .entityB = rise},
        {.type = SLVS_C_PT_ON_CIRCLE, .ptA = apex, .entityA = arc},
        {.type = SLVS_C_CURVE_CURVE_TANGENT, .entityA = right.haunch, .entityB = arc, .other = 1},
        {.type = SLVS_C_CURVE_CURVE_TANGENT, .entityA = arc, .entityB = left.haunch, .other = 1},
    };
    for (guint i = 0; i < G_N_ELEMENTS(constraints); i++)
        sketch_constrain(sketch, constraints[i], false);
    const Slvs_Constraint size = {
        .type = SLVS_C_PT_PT_DISTANCE, .valA = width, .ptA = left.foot, .ptB = right.foot};
    sketch_constrain(sketch, size, section == 0);
}

static double time_solvespace(guint count, int rounds)
{
    g_autoptr(Sketch) sketch = sketch_new();
    Slvs_hEntity crown[2];
    for (guint section = count; section-- > 0;)
        sketch_section(sketch, section, crown);
    double least = INFINITY;
    for (int round = 0; round < rounds; round++) {
        const double start = clock_now();
        g_assert_true(sketch_solve(sketch, WIDTHS[round % 2] / METRE));
        least = fmin(least, clock_now() - start);
        assert_within(adit_vector_distance(sketch_point(sketch, crown[0]), sketch_point(sketch, crown[1])),
                      section_crown_radius(WIDTHS[round % 2] / METRE), 1e-6);
    }
    return least;
}

static bool beats_solvespace(const char *work, guint count, int rounds, double target)
{
    g_autoptr(AditDocument) document = sections_document(count, false);
    const double ours = time_own_edit(document);
    const double theirs = time_solvespace(count, rounds);
    return report(work, theirs / ours, true, target, "%.2f µs against %.2f ms", 1e6 * ours, 1e3 * theirs);
}

static bool ignores_the_rest(void)
{
    g_autoptr(AditDocument) alone = sections_document(1, false);
    g_autoptr(AditDocument) among = sections_document(1000000 / SECTION_STEPS + 1, false);
    double small = INFINITY;
    double large = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        small = fmin(small, time_edits(alone, OWN_EDITS, 1000));
        large = fmin(large, time_edits(among, OWN_EDITS, 1000));
    }
    return report("One edit among 1,000,000 steps / alone", large / small, false, 1.5,
                  "%.2f µs against %.2f µs", 1e6 * large, 1e6 * small);
}

/* The shapes of one section that its width moves. */
typedef struct {
    AditCurve floor, left, right, spring, chord, side, top, normal, haunch, crown, other;
    AditVector foot, apex, joint, heel, low, high, twin;
} Shapes;

static AditVector cross(const AditCurve *a, const AditCurve *b)
{
    const double along = adit_vector_cross(adit_vector_subtract(b->start, a->start), b->direction) /
                         adit_vector_cross(a->direction, b->direction);
    return adit_vector_advance(a->start, a->direction, along);
}

static AditCurve arc(AditVector center, AditVector start, AditVector end)
{
    const AditVector spoke = adit_vector_subtract(start, center);
    return (AditCurve){start,
                       end,
                       {center},
                       adit_vector_length(spoke),
                       adit_vector_turn(spoke, adit_vector_subtract(end, center))};
}

/* The script's own construction, with no checks and no graph. */
static void construct(AditVector origin, double width, Shapes *s)
{
    const AditVector up = {0, 1};
    const AditCurve axis = adit_curve_segment_along(origin, up, SECTION_WALL);
    s->foot = (AditVector){origin.x - width / 2, origin.y};
    s->floor = adit_curve_segment_along(s->foot, (AditVector){1, 0}, width);
    s->left = adit_curve_segment_along(s->floor.start, up, SECTION_WALL);
    s->right = adit_curve_segment_along(s->floor.end, up, SECTION_WALL);
    s->spring = adit_curve_segment(s->left.end, s->right.end);
    s->apex = (AditVector){axis.end.x, axis.end.y + width / 3};
    s->chord = adit_curve_segment(s->spring.start, s->apex);
    const double angle = adit_vector_angle(s->chord.direction);
    s->side = adit_curve_segment_along(s->chord.start, adit_vector_from_angle((90 + angle) / 2), 1000);
    s->top = adit_curve_segment_along(s->chord.end, adit_vector_from_angle(180 + angle / 2), 1000);
    s->joint = cross(&s->side, &s->top);
    s->heel = adit_curve_foot(&s->chord, s->joint);
    s->normal = adit_curve_segment(s->joint, s->heel);
    s->low = cross(&s->normal, &axis);
    s->high = cross(&s->normal, &s->spring);
    const AditTransform mirror = adit_transform_reflection(origin, up);
    s->twin = adit_transform_point(&mirror, s->joint);
    s->haunch = arc(s->high, s->joint, s->spring.start);
    s->crown = arc(s->low, s->twin, s->joint);
    s->other = adit_transform_curve(&mirror, &s->haunch);
}

static bool keeps_up_with_plain_code(void)
{
    const guint count = 100000 / (SECTION_STEPS - 2); /* The origin and the axis stay */
    g_autoptr(AditDocument) document = sections_document(count, true);
    g_autofree Shapes *shapes = g_new0(Shapes, count);
    double ours = INFINITY;
    double plain = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        ours = fmin(ours, time_edits(document, LINKED_EDITS, 1));
        const double start = clock_now();
        for (guint i = 0; i < 3 * count; i++)
            construct(section_origin(i % count), WIDTHS[i / count % 2], &shapes[i % count]);
        plain = fmin(plain, (clock_now() - start) / 3);
        assert_within(shapes[count - 1].crown.radius, section_crown_radius(WIDTHS[0]), 1e-5);
    }
    section_check(document, count - 1, WIDTHS[1]);
    return report("One edit of 100,000 steps / straight-line C", ours / plain, false, 5,
                  "%.1f ms against %.2f ms", 1e3 * ours, 1e3 * plain);
}

/* The other figures are for solving alone, since neither rival looks for what an edit has broken. */
static bool affords_watching(const char *work, guint count, bool linked, double target)
{
    g_autoptr(AditDocument) document = sections_document(count, linked);
    double times[2] = {INFINITY, INFINITY};
    for (int round = 0; round < 6; round++) {
        adit_document_set_watching(document, round % 2);
        times[round % 2] =
            fmin(times[round % 2], time_edits(document, linked ? LINKED_EDITS : OWN_EDITS, linked ? 1 : 200));
    }
    return report(work, times[1] / times[0], false, target, "%.3f ms against %.3f ms", 1e3 * times[1],
                  1e3 * times[0]);
}

int main(void)
{
    bool met = beats_solvespace("SolveSpace / one edit, one section", 1, 21, 100);
    met &= keeps_up_with_plain_code();
    met &= beats_solvespace("SolveSpace / one edit among 100 sections", 100, 3, 10000);
    met &= ignores_the_rest();
    met &= affords_watching("With the search for breaks / without, among 100,000 steps",
                            100000 / SECTION_STEPS, false, 40);
    met &= affords_watching("The same, for one edit of 100,000 steps", 100000 / SECTION_STEPS, true, 40);
    return !met;
}
