/* An edit of a placed part solves only what it must, and comes to what solving afresh would. */
#include "core/kinds/parts/part.h"
#include "core/model/steps/range.h"
#include "tests/support/near.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

/* A region that is solved again is a new block, so its address tells, while the old part is kept alive. */
static gconstpointer own_block(const AditValue *part, const char *name)
{
    const AditDrawing *overlay = adit_part_solved(part)->overlay;
    const AditValue *value = adit_drawing_value(overlay, adit_drawing_find(overlay, name));
    g_assert_true(value->type == &adit_type_region);
    return value->block;
}

static bool solves(AditDocument *document, const char *line, const char *region)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_auto(AditValue) before = adit_value_copy(adit_drawing_value(drawing, id_of(document, "s")));
    run_lines(document, "%s", line);
    return own_block(&before, region) != own_block(adit_drawing_value(drawing, id_of(document, "s")), region);
}

static void only_descendants_are_solved(void)
{
    g_autoptr(AditDocument) document = document_from(
        "s = part(\"section-semicircle\", at: (0, 0), angle: 0, width: 4000, ballast: 250, lining: 150)");
    g_assert_false(solves(document, "set s.ballast = 300", "excavated"));
    g_assert_false(solves(document, "set s.lining = 200", "below"));
    g_assert_true(solves(document, "set s.lining = 250", "excavated"));
    g_assert_false(solves(document, "set s.at = (500, 700)", "net"));
    g_assert_false(solves(document, "set s.angle = 90", "support"));
    assert_near(number_of(document, "s.bed.area"), 4000 * 300);
    assert_within(number_of(document, "s.excavated.area"), 4500 * 1800 + G_PI * 2250 * 2250 / 2, 1e-3);
    assert_near(number_of(document, "s.crown.x"), 500 - 3800);

    /* A dimension that is no longer given goes back to the definition's. */
    run_lines(document, "set s = part(\"section-semicircle\", width: 4000)");
    assert_near(number_of(document, "s.bed.area"), 4000 * 200);
}

static void list_piece(const AditValue *piece, const char *name, gpointer text)
{
    guint count = 0;
    const AditCurve *curves = adit_value_curves(piece, &count);
    g_string_append_printf(text, "%s %s %u", name ? name : "", piece->type->name, count);
    for (guint i = 0; i < count; i++)
        g_string_append_printf(text, " %a %a", curves[i].end.x, curves[i].end.y);
    if (adit_value_is(piece, ADIT_TRAIT_NUMBER))
        g_string_append_printf(text, " %a", piece->number);
    if (piece->type->visit)
        piece->type->visit(piece, list_piece, text);
}

static char *list_all(const AditDocument *document)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    GString *text = g_string_new(NULL);
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK)
            list_piece(adit_drawing_value(drawing, id), adit_drawing_note(drawing, id), text);
    return g_string_free(text, false);
}

static void edit_at_random(AditDocument *document, GRand *random)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    AditRange range;
    const AditStep *step = NULL;
    while (!step || !adit_step_range(step, &range))
        step = adit_drawing_step(drawing, g_rand_int_range(random, 1, (int)adit_drawing_end(drawing)));
    adit_document_runf(document, NULL, "set %s = %.0f", step->name,
                       g_rand_double_range(random, range.least, range.most));
}

static void history_leaves_no_trace(gconstpointer name)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(g_str_hash(name));
    g_autoptr(AditDocument) document = adit_open(name, NULL, NULL);
    for (int round = 0; round < 4; round++) {
        for (int i = 0; i < 5; i++)
            edit_at_random(document, random);
        run_lines(document, "undo");
        g_autoptr(AditDocument) afresh = reopened(document);
        g_autofree char *edited = list_all(document), *opened = list_all(afresh);
        g_assert_true(g_str_equal(edited, opened));
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/part-edits/descendants", only_descendants_are_solved);
    g_test_add_data_func("/part-edits/heading", "library:design-heading", history_leaves_no_trace);
    g_test_add_data_func("/part-edits/junction", "library:design-junction", history_leaves_no_trace);
    g_test_add_data_func("/part-edits/double-track", "library:design-double-track", history_leaves_no_trace);
    return run_tests_in_scratch();
}
