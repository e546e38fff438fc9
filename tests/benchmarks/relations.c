/* Relations beside SolveSpace's solver on the same systems, and the two methods of direction beside each
 * other. It fails if an edit is less than ten times as fast, or if the two solvers disagree. */
#include "core/base/intern.h"
#include "core/command/define.h"
#include "core/solve/solver.h"
#include "tests/benchmarks/solvespace.h"
#include "tests/support/ties.h"
#include "tests/support/truss.h"

#include <stdio.h>

enum { TARGET = 10, ROUNDS = 5, GRAPHS = 100 };

/* One system in both solvers, with a dimension `size` and a point to compare them by. */
typedef struct {
    const char *label;
    AditDocument *document;
    AditDrawing *sketched; /* Its steps as they were before any solve */
    Sketch *sketch;
    double size;
    const char *witness;
    Slvs_hEntity their_witness;
    guint edits;
} Contest;

static AditDrawing *copy_steps(const AditDrawing *drawing)
{
    AditDrawing *copy = adit_drawing_new();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        adit_drawing_add(copy, adit_step_copy(adit_drawing_step(drawing, id)));
    return copy;
}

static void sketch_two_triangles(Contest *contest)
{
    Sketch *sketch = contest->sketch;
    const Slvs_hEntity a = sketch_add_point(sketch, (AditVector){0, 0}, true);
    const Slvs_hEntity b = sketch_add_point(sketch, (AditVector){550, 20}, false);
    const Slvs_hEntity c = sketch_add_point(sketch, (AditVector){250, 380}, false);
    const Slvs_hEntity d = sketch_add_point(sketch, (AditVector){750, 400}, false);
    const Slvs_hEntity e = sketch_add_point(sketch, (AditVector){1100, 250}, false);
    const Slvs_hEntity ab = sketch_add_line(sketch, a, b), ac = sketch_add_line(sketch, a, c);
    const Slvs_hEntity bc = sketch_add_line(sketch, b, c), bd = sketch_add_line(sketch, b, d);
    const Slvs_hEntity be = sketch_add_line(sketch, b, e);
    const Slvs_Constraint constraints[] = {
        {.type = SLVS_C_PT_PT_DISTANCE, .ptA = b, .ptB = c},
        {.type = SLVS_C_HORIZONTAL, .entityA = ab},
        {.type = SLVS_C_PT_LINE_DISTANCE, .valA = -400, .ptA = c, .entityA = ab},
        {.type = SLVS_C_ANGLE, .valA = 70, .entityA = ac, .entityB = bc},
        {.type = SLVS_C_ANGLE, .valA = 60, .entityA = bd, .entityB = bc},
        {.type = SLVS_C_PT_LINE_DISTANCE, .valA = -300, .ptA = d, .entityA = be},
        {.type = SLVS_C_PT_PT_DISTANCE, .valA = 400, .ptA = d, .ptB = e},
        {.type = SLVS_C_PT_PT_DISTANCE, .valA = 600, .ptA = b, .ptB = e},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(constraints); i++)
        sketch_constrain(sketch, constraints[i], i == 0);
    contest->their_witness = e;
}

static Contest two_triangles(void)
{
    static const char *const lines[] = {
        "size = 500",
        "A = point(0, 0)",
        "B = free_point(550, 20)",
        "C = free_point(250, 380)",
        "D = free_point(750, 400)",
        "E = free_point(1100, 250)",
        "AB = segment(A, B)",
        "BE = segment(B, E)",
        "horizontal(AB)",
        "equal(side(C, AB), 400)",
        "equal(angle(A, C, B), 70)",
        "equal(distance(B, C), size)",
        "equal(angle(D, B, C), 60)",
        "equal(side(D, BE), 300)",
        "equal(distance(D, E), 400)",
        "equal(distance(B, E), 600)",
    };
    Contest contest = {"Two triangles", adit_document_new(NULL), adit_drawing_new(), sketch_new(), 500, "E"};
    const AditDrawing *drawing = adit_document_drawing(contest.document);
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++) {
        g_assert_true(adit_document_run(contest.document, lines[i], NULL));
        adit_drawing_add(contest.sketched,
                         adit_step_copy(adit_drawing_step(drawing, adit_drawing_end(drawing) - 1)));
    }
    sketch_two_triangles(&contest);
    return contest;
}

/* Takes the truss. */
static Contest truss_contest(const char *label, Truss *truss, guint witness)
{
    Contest contest = {label, adit_document_new(NULL), adit_drawing_new(), sketch_new(), TRUSS_SIZE};
    truss_add(truss, contest.sketched);
    adit_document_begin(contest.document);
    truss_add(truss, adit_document_drawing(contest.document));
    g_assert_true(adit_document_commit(contest.document, NULL));

    g_autofree Slvs_hEntity *points = g_new(Slvs_hEntity, truss->joints->len);
    for (guint i = 0; i < truss->joints->len; i++)
        points[i] = sketch_add_point(contest.sketch, truss_sketch(truss, i),
                                     g_array_index(truss->joints, Joint, i).fixed);
    for (guint i = 0; i < truss->bars->len; i++) {
        const Bar *bar = &g_array_index(truss->bars, Bar, i);
        sketch_constrain(contest.sketch,
                         (Slvs_Constraint){.type = SLVS_C_PT_PT_DISTANCE,
                                           .valA = truss_length(truss, bar, 0),
                                           .ptA = points[bar->a],
                                           .ptB = points[bar->b]},
                         bar->sized);
    }
    g_autofree char *name = g_strdup_printf("J%u", witness);
    contest.witness = adit_intern(name);
    contest.their_witness = points[witness];
    truss_free(truss);
    return contest;
}

/* By turns 1% and 2% larger, so that neither solver is ever asked for what it has. */
static double next_size(Contest *contest)
{
    return contest->size * (1.01 + 0.01 * (contest->edits++ % 2));
}

static void edit_ours(Contest *contest)
{
    g_autoptr(AditFormula) size = adit_formula_new_number(next_size(contest));
    adit_document_begin(contest->document);
    g_assert_true(adit_redefine_argument(contest->document, 1, NULL, size, NULL));
    g_assert_true(adit_document_commit(contest->document, NULL));
}

static void edit_theirs(Contest *contest)
{
    g_assert_true(sketch_solve(contest->sketch, next_size(contest)));
}

static void start_ours(Contest *contest)
{
    g_autoptr(AditDrawing) drawing = copy_steps(contest->sketched);
    g_assert_true(adit_solve(drawing, NULL, NULL) && adit_drawing_is_sound(drawing));
}

static void start_theirs(Contest *contest)
{
    sketch_reset(contest->sketch);
    g_assert_true(sketch_solve(contest->sketch, contest->size));
}

/* Milliseconds of processor time for one call, over enough calls to measure. */
static double measure(void (*work)(Contest *), Contest *contest)
{
    const clock_t start = clock();
    guint calls = 0;
    for (guint batch = 2; clock() - start < CLOCKS_PER_SEC / 50; calls += batch, batch *= 2)
        for (guint i = 0; i < batch; i++)
            work(contest);
    return 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC / calls;
}

static double compare(const char *task, void (*ours)(Contest *), void (*theirs)(Contest *), Contest *contest)
{
    double our_best = INFINITY, their_best = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        our_best = fmin(our_best, measure(ours, contest));
        their_best = fmin(their_best, measure(theirs, contest));
    }
    printf("%-26s %-12s %10.4f %14.4f %8.1f\n", contest->label, task, our_best, their_best,
           their_best / our_best);
    return their_best / our_best;
}

/* Takes the contest. */
static bool hold(Contest contest)
{
    compare("first solve", start_ours, start_theirs, &contest);
    const double ratio = compare("edit", edit_ours, edit_theirs, &contest);
    const AditDrawing *drawing = adit_document_drawing(contest.document);
    const double apart =
        adit_vector_distance(adit_drawing_value(drawing, adit_drawing_find(drawing, contest.witness))->point,
                             sketch_point(contest.sketch, contest.their_witness));
    if (apart > 1e-4)
        printf("The solvers disagree by %g mm.\n", apart);
    adit_document_free(contest.document);
    adit_drawing_unref(contest.sketched);
    sketch_free(contest.sketch);
    return ratio >= TARGET && apart <= 1e-4;
}

static bool solve_large_node(void)
{
    g_autoptr(Truss) truss = truss_new_ring(2500);
    g_autoptr(AditDocument) document = adit_document_new(NULL);
    const clock_t start = clock();
    adit_document_begin(document);
    truss_add(truss, adit_document_drawing(document));
    const bool accepted =
        adit_document_commit(document, NULL) && adit_document_run(document, "set size = 110", NULL);
    const double error = accepted ? truss_error(truss, adit_document_drawing(document), 110) : INFINITY;
    printf("\nOne node of 5000 unknowns is built, solved and edited in %.0f ms, to %.1e mm.\n",
           1e3 * (double)(clock() - start) / CLOCKS_PER_SEC, error);
    return error <= 1e-8;
}

static void compare_methods(int element_count)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(element_count);
    int plain = 0, deformed = 0;
    clock_t deforming = 0, matching = 0;
    for (int i = 0; i < GRAPHS; i++) {
        g_autoptr(RandomTies) graph = random_ties_new(random, element_count, 0);
        g_autofree int *targets = g_new(int, graph->equations->count);
        plain += adit_ties_deform(&graph->ties, 0, targets);
        const clock_t start = clock();
        deformed += adit_ties_deform(&graph->ties, ADIT_DEFORMATION_EFFORT, targets);
        const clock_t middle = clock();
        adit_ties_direct(&graph->ties, ADIT_DIRECT_MATCHING, targets);
        deforming += middle - start;
        matching += clock() - middle;
    }
    printf("%8d %14d %20d %16.3f %13.3f\n", element_count, plain, deformed,
           1e3 * (double)deforming / CLOCKS_PER_SEC / GRAPHS,
           1e3 * (double)matching / CLOCKS_PER_SEC / GRAPHS);
}

int main(void)
{
    printf("%-26s %-12s %10s %14s %8s\n", "System", "Task", "Adit, ms", "SolveSpace, ms", "Ratio");
    bool met = hold(two_triangles());
    met &= hold(truss_contest("Strip of 200 triangles", truss_new_strip(200), 201));
    met &= hold(truss_contest("One node of 500 unknowns", truss_new_ring(250), 250));
    met &= solve_large_node();
    printf("\nOf %d well-constrained graphs, how many reach f = 0:\n", GRAPHS);
    printf("Elements  Plain descent  Deformation mapping  Deformation, ms  Matching, ms\n");
    compare_methods(10);
    compare_methods(50);
    compare_methods(200);
    return !met;
}
