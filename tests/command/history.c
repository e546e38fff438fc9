/* Seeded random commands on real drawings. Nothing may depend on the route by which a drawing was reached. */
#include "core/command/stand-in.h"
#include "core/scene/owner.h"
#include "core/solve/root-choice.h"
#include "tests/support/near.h"
#include "tests/support/remake.h"
#include "tests/support/script.h"

#include <gio/gio.h>

static const char *const drawings[] = {
    "core/keyway",      "core/three-centred", "drafting/outline",        "drafting/touching",
    "parts/explode",    "regions/section",    "relations/two-triangles", "relations/geometric",
    "chains/walkway",   "chains/through",     "sheets/annotations",      "relations/width-for-area",
    "intent/six-sides", "intent/belt",
};

static const AditStep *random_step(const AditDrawing *drawing, GRand *random)
{
    const AditStep *step = NULL;
    while (!step)
        step = adit_drawing_step(drawing,
                                 (AditId)g_rand_int_range(random, 1, (gint32)adit_drawing_end(drawing)));
    return step;
}

/* Many are refused, which is a case too. */
static char *random_line(const AditDrawing *drawing, GRand *random)
{
    static const char *const verbs[] = {"flip", "explode", "release", "hold", "delete", "keep"};
    const AditStep *step = random_step(drawing, random);
    const char *name = step->name, *other = random_step(drawing, random)->name;
    const char *slot = step->arguments[g_rand_int_range(random, 0, (gint32)step->argument_count)].slot;
    const int number = g_rand_int_range(random, -500, 4000);
    switch (g_rand_int_range(random, 0, 10)) {
    case 0:
        return g_strdup_printf("delete %s freeze", name);
    case 1:
        return g_strdup_printf("delete %s cascade", name);
    case 2:
        return g_strdup_printf("rename %s n%d", name, number);
    case 3:
        return g_strdup_printf("name %s.%s n%d", name, slot, number);
    case 4:
        if (adit_dimension_measure(drawing, adit_drawing_find(drawing, name), NULL))
            return g_strdup_printf("resize %s = %d", name, number);
        G_GNUC_FALLTHROUGH;
    case 5:
        return g_strdup_printf("set %s.%s = %s", name, slot, other);
    case 6:
    case 7:
        return g_strdup_printf("%s %s", verbs[(guint)number % G_N_ELEMENTS(verbs)], name);
    default:
        return g_strdup_printf("set %s.%s = %d", name, slot, number);
    }
}

static void assert_unchanged(const AditDocument *document, const AditDocument *before)
{
    g_autofree char *text = saved_text(document), *earlier = saved_text(before);
    g_assert_cmpstr(text, ==, earlier);
    assert_same_results(document, before);
}

static void run_random_line(AditDocument *document, GRand *random)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *line = adit_drawing_count(drawing) ? random_line(drawing, random) : g_strdup("n = 1");
    g_test_message("%s", line);
    adit_document_run(document, line, NULL);
}

/* Returns a copy of the document as it now stands. */
static AditDocument *try_round(AditDocument *document, const AditDocument *before, GRand *random)
{
    const guint position = adit_document_position(document);
    const bool cancels = g_rand_int_range(random, 0, 4) == 0;
    adit_document_begin(document);
    for (int lines = g_rand_int_range(random, 1, 4); lines > 0; lines--)
        run_random_line(document, random);
    if (cancels)
        adit_document_cancel(document);
    else
        g_assert_true(adit_document_commit(document, NULL));

    AditDocument *after = reopened(document);
    assert_same_results(document, after);
    const bool changed = adit_document_position(document) > position;
    if (changed)
        run_lines(document, "undo");
    assert_unchanged(document, before);
    if (changed) {
        run_lines(document, "redo");
        assert_unchanged(document, after);
    }
    return after;
}

/* The same lines are tried on both, and taken back. */
static void assert_stands_in(AditStandIn *stand_in, AditDocument *document, GRand *random)
{
    adit_stand_in_follow(stand_in, document);
    AditDocument *second = adit_stand_in_solve(stand_in);
    assert_unchanged(second, document);
    g_autoptr(GRand) same = g_rand_copy(random);
    adit_document_begin_preview(document);
    adit_document_begin_preview(second);
    run_random_line(document, random);
    run_random_line(second, same);
    assert_unchanged(second, document);
    adit_document_cancel(document);
    adit_document_cancel(second);
}

static void test_random_commands(gconstpointer name)
{
    g_autofree char *path = g_strdup_printf("%s/cases/%s.steps", TEST_FOLDER, (const char *)name);
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    g_autoptr(AditDocument) document = adit_open(path, NULL, NULL);
    g_autoptr(AditDocument) before = reopened(document);
    g_autoptr(AditStandIn) stand_in = adit_stand_in_new();
    g_autoptr(GRand) trials = g_rand_new_with_seed(6);
    for (guint round = 0; round < 12; round++) {
        assert_stands_in(stand_in, document, trials);
        AditDocument *after = try_round(document, before, random);
        adit_document_free(before);
        before = after;
    }
    assert_script_remakes(document);
}

/* P stood at the corner of a 3-4-5 triangle when it failed. */
static void test_last_shape_survives(void)
{
    g_autoptr(AditDocument) document =
        document_from("r = 500\nring = circle((0, 0), r)\nroof = segment((0, 400), (900, 400))\n"
                      "P = point_intersect(roof, ring, near: (300, 400))\nset r = 100");
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = id_of(document, "P");
    const char *const tries[] = {"set r = 5000", "set r = 5000\nset r = 50\nset r = 900", "delete P"};
    for (guint i = 0; i < G_N_ELEMENTS(tries); i++) {
        adit_document_begin_preview(document);
        run_lines(document, "%s", tries[i]);
        adit_document_cancel(document);
        g_assert_cmpint(adit_drawing_state(drawing, id), ==, ADIT_STATE_FAILED);
        g_assert_nonnull(adit_drawing_value(drawing, id)->type);
        assert_near(adit_drawing_value(drawing, id)->point.x, 300);
    }
}

static void test_made_names_are_the_lowest(void)
{
    const char *const stems[] = {"L", "L1"};
    for (guint i = 0; i < G_N_ELEMENTS(stems); i++) {
        g_autoptr(AditDocument) document = document_from("");
        AditDrawing *drawing = adit_document_drawing(document);
        run_lines(document, "%s1 = 1", stems[i]);
        g_autofree char *second = adit_drawing_make_name(drawing, stems[i]);
        run_lines(document, "undo");
        g_autofree char *first = adit_drawing_make_name(drawing, stems[i]);
        g_assert_cmpstr(second + strlen(stems[i]), ==, "2");
        g_assert_cmpstr(first + strlen(stems[i]), ==, "1");
    }
}

static void test_script_keeps_unmet_relations(void)
{
    g_autoptr(AditDocument) document =
        document_from("reach = 500\nP = free_point(300, 400)\nequal(distance((0, 0), P), reach)\n"
                      "equal(distance((600, 0), P), 500)\nset reach = 50");
    g_autoptr(AditDocument) remade = remade_by_script(document);
    g_assert_false(adit_drawing_is_sound(adit_document_drawing(remade)));
    run_lines(remade, "set reach = 500");
    assert_near(number_of(remade, "P.y"), 400);
}

/* The first tooth is too low to be crossed when the script is written, and the second stands in. */
static void test_script_keeps_a_pick(void)
{
    g_autoptr(AditDocument) document = document_from(
        "h = 5\nteeth = polyline((0, 0), (1, h), (2, 0), (3, 10))\nlevel = segment((0, 2), (9, 2))\n"
        "P = point_intersect(level, teeth, near: (0.4, 2))\nset h = 1");
    g_autoptr(AditDocument) remade = remade_by_script(document);
    run_lines(remade, "set h = 5");
    assert_near(number_of(remade, "P.x"), 0.4);
}

static void test_edits_say_what_they_give_up(void)
{
    g_autoptr(AditDocument) document =
        document_from("width = 3600\nrise = width / 3\nwall = segment_polar((width, 0), rise, 90)\n"
                      "gap = distance((0, 0), wall)\ncheck(gap >= 4000)\nspare = 3\ntolerance width 30");
    run_lines(document, "set rise = 1000");
    g_assert_null(adit_document_remark(document));
    run_lines(document, "set gap = 5000");
    g_assert_nonnull(strstr(adit_document_remark(document), "no longer follows"));
    run_lines(document, "set width = spare");
    g_assert_nonnull(strstr(adit_document_remark(document), "moves no chain"));
}

static void test_cancelled_work_changes_nothing(void)
{
    g_autoptr(AditDocument) document =
        document_from("width = 1\nhalf = width / 2\nset width = 2\nset width = 3\nundo");
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_autoptr(GError) error = NULL;
    g_cancellable_push_current(cancellable);
    adit_document_begin(document);
    run_lines(document, "set width = 9");
    g_cancellable_cancel(cancellable);
    g_assert_false(adit_document_commit(document, &error));
    g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    assert_refused(document, "undo", "cancelled");
    assert_refused(document, "redo", "cancelled");
    g_cancellable_pop_current(cancellable);

    assert_near(number_of(document, "half"), 1);
    run_lines(document, "redo");
    assert_near(number_of(document, "half"), 1.5);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(drawings); i++) {
        g_autofree char *path = g_strconcat("/history/random/", drawings[i], NULL);
        g_test_add_data_func(path, drawings[i], test_random_commands);
    }
    g_test_add_func("/history/last-shape-survives", test_last_shape_survives);
    g_test_add_func("/history/made-names-are-the-lowest", test_made_names_are_the_lowest);
    g_test_add_func("/history/script-keeps-unmet-relations", test_script_keeps_unmet_relations);
    g_test_add_func("/history/script-keeps-a-pick", test_script_keeps_a_pick);
    g_test_add_func("/history/edits-say-what-they-give-up", test_edits_say_what_they_give_up);
    g_test_add_func("/history/cancelled-work-changes-nothing", test_cancelled_work_changes_nothing);
    return g_test_run();
}
