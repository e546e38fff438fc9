/* Finds runs of shapes that keep one distance from other runs, such as a lining from its wall. */
#include "core/parametrize/sketch/sketch.h"

/* Runs farther apart than this share of the sketch's size are opposite sides, not offsets. */
static const double WIDEST = 0.15;

typedef struct {
    AditShape *shapes[2];
    double distance;
} Pair;

/* How far `b` lies from `a` if they run side by side; else 0. */
static double distance_beside(const AditSketch *sketch, const AditShape *a, const AditShape *b)
{
    const AditCurve *one = &a->curve, *other = &b->curve;
    if (adit_curve_is_circular(one) != adit_curve_is_circular(other) || !a->ends[0] != !b->ends[0] ||
        a->level != b->level)
        return 0;
    /* Facets of a curve are too short to be told parallel. */
    if (!adit_curve_is_circular(one) && adit_curve_length(one) < 10 * sketch->tolerance)
        return 0;
    const double distance = adit_curve_side(one, other->start);
    if (fabs(distance) < 2 * sketch->tolerance ||
        fabs(distance) > WIDEST * fmax(sketch->size.x, sketch->size.y))
        return 0;
    double sum = 0;
    for (int i = 0; i <= 4; i++) {
        const double side =
            adit_curve_side(one, adit_curve_point_at(other, adit_curve_length(other) * i / 4));
        if (fabs(side - distance) > sketch->tolerance)
            return 0;
        sum += side;
    }
    const bool abreast =
        adit_curve_covers(one, adit_curve_middle(other)) && adit_curve_covers(other, adit_curve_middle(one));
    return abreast ? fabs(sum) / 5 : 0;
}

static int compare_distances(gconstpointer a, gconstpointer b)
{
    const Pair *first = a, *second = b;
    return (first->distance > second->distance) - (first->distance < second->distance);
}

/* A shape has one neighbour on each side at most, so only the nearest few are kept. */
static GArray *find_pairs(const AditSketch *sketch)
{
    enum { MOST = 4 };
    GArray *pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    ADIT_EACH (AditShape, a, sketch->shapes, sketch->shape_count) {
        g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(Pair));
        for (AditShape *b = sketch->shapes; b < a; b++) {
            const Pair pair = {{a, b}, distance_beside(sketch, a, b)};
            if (pair.distance > 0)
                g_array_append_val(own, pair);
        }
        g_array_sort(own, compare_distances);
        g_array_append_vals(pairs, own->data, MIN(own->len, MOST));
    }
    g_array_sort(pairs, compare_distances);
    return pairs;
}

static const AditSketchVertex *shared_vertex(const AditShape *a, const AditShape *b)
{
    for (int end = 0; end < 2 && a != b; end++)
        if (a->ends[end] && (a->ends[end] == b->ends[0] || a->ends[end] == b->ends[1]))
            return a->ends[end];
    return NULL;
}

/* Whether the second shapes lie on the same side of the first ones, which a shifted copy need not. */
static bool is_nested(const Pair *pair, const Pair *next)
{
    const AditShape *a = pair->shapes[0], *b = next->shapes[0];
    const bool head_to_tail = a->ends[1] == b->ends[0] || a->ends[0] == b->ends[1];
    const double first = adit_curve_side(&a->curve, adit_curve_middle(&pair->shapes[1]->curve));
    const double second = adit_curve_side(&b->curve, adit_curve_middle(&next->shapes[1]->curve));
    return (first * second > 0) == head_to_tail;
}

static bool follows(const AditSketch *sketch, const Pair *pair, const Pair *next)
{
    return shared_vertex(pair->shapes[0], next->shapes[0]) &&
           shared_vertex(pair->shapes[1], next->shapes[1]) &&
           fabs(pair->distance - next->distance) <= sketch->tolerance && is_nested(pair, next);
}

/* Moves to `run` the pairs that carry on from those in it, each turned the same way round. */
static void gather_run(const AditSketch *sketch, GArray *pairs, GArray *run)
{
    for (guint i = 0; i < run->len; i++) {
        const Pair pair = g_array_index(run, Pair, i);
        for (guint j = pairs->len; j-- > 0;) {
            const Pair next = g_array_index(pairs, Pair, j);
            const Pair turned = {{next.shapes[1], next.shapes[0]}, next.distance};
            if (follows(sketch, &pair, &next) || follows(sketch, &pair, &turned)) {
                g_array_append_vals(run, follows(sketch, &pair, &next) ? &next : &turned, 1);
                g_array_remove_index(pairs, j);
            }
        }
    }
}

/* Whether a straight dimension has both its ends on one side's shapes. */
static bool is_dimensioned(const AditRebuildInput *input, const GArray *run, int side)
{
    ADIT_EACH (AditRebuildDimension, dimension, input->dimensions, input->dimension_count) {
        bool has_a = false, has_b = false;
        for (guint i = 0; i < run->len; i++) {
            const AditCurve *curve = &g_array_index(run, Pair, i).shapes[side]->curve;
            const AditVector a = input->plain ? dimension->plan.a : dimension->targets[0].at,
                             b = input->plain ? dimension->plan.b : dimension->targets[1].at;
            has_a |= adit_curve_distance_to(curve, a) <= input->tolerance;
            has_b |= adit_curve_distance_to(curve, b) <= input->tolerance;
        }
        if (has_a && has_b && (input->plain || dimension->targets[0].sort) &&
            dimension->plan.type <= ADIT_DIMENSION_LINEAR)
            return true;
    }
    return false;
}

/* The inner side, unless only the outer has dimensions. */
static int choose_base(const AditRebuildInput *input, const GArray *run)
{
    double excess = 0;
    for (guint i = 0; i < run->len; i++) {
        const Pair *pair = &g_array_index(run, Pair, i);
        excess += adit_curve_length(&pair->shapes[0]->curve) - adit_curve_length(&pair->shapes[1]->curve);
    }
    const int inner = excess > 0;
    return is_dimensioned(input, run, !inner) && !is_dimensioned(input, run, inner) ? !inner : inner;
}

static bool rests_on(const AditShape *shape, const AditShape *other)
{
    while (shape && shape != other && shape->twin != other)
        shape = shape->base;
    return shape != NULL;
}

static void record_run(AditSketch *sketch, const GArray *run, int side)
{
    AditUnknown *thickness = NULL;
    for (guint i = 0; i < run->len; i++) {
        const Pair *pair = &g_array_index(run, Pair, i);
        AditShape *base = pair->shapes[side], *shape = pair->shapes[!side];
        if (shape->base || rests_on(base, shape))
            continue;
        if (thickness)
            thickness->value += (pair->distance - thickness->value) / ++thickness->weight;
        else
            thickness = adit_sketch_add_unknown(sketch, pair->distance, -1);
        shape->base = base;
        shape->thickness = thickness;
        sketch->findings.offsets++;
    }
}

void adit_sketch_find_offsets(AditSketch *sketch, const AditRebuildInput *input)
{
    g_autoptr(GArray) pairs = find_pairs(sketch);
    while (pairs->len > 0) {
        g_autoptr(GArray) run = g_array_new(FALSE, FALSE, sizeof(Pair));
        g_array_append_vals(run, pairs->data, 1);
        g_array_remove_index(pairs, 0);
        gather_run(sketch, pairs, run);
        /* Two lines may be parallel by chance. Two arcs are not concentric by chance. */
        if (run->len > 1 || adit_curve_is_circular(&g_array_index(run, Pair, 0).shapes[0]->curve))
            record_run(sketch, run, choose_base(input, run));
    }
}
