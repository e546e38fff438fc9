/* Renaming and merging layers. */
#include "core/scene/layer.h"
#include "tests/support/script.h"

static const char *const lines =
    "layer old line: dashed\nring = circle((0, 0), 5)\nS = part(\"section-semicircle\")\n"
    "style ring S.net layer: old";

static const AditStep *step_of(const AditDocument *document, const char *name)
{
    return adit_drawing_step(adit_document_drawing(document), id_of(document, name));
}

static void test_rename_keeps_the_look(void)
{
    g_autoptr(AditDocument) document = document_from(lines);
    g_autofree char *before = saved_text(document);
    const AditDrawing *drawing = adit_document_drawing(document);

    run_lines(document, "layer old into \"巷道 1\"");
    g_assert_false(adit_layer_exists(drawing, "old"));
    g_assert_cmpint(adit_layer_get(drawing, "巷道 1").pen.line, ==, ADIT_LINE_DASHED);
    g_assert_cmpstr(adit_step_layer(step_of(document, "ring")), ==, "巷道 1");
    g_assert_cmpstr(adit_step_attribute(step_of(document, "S"), "layer.net"), ==, "巷道 1");

    run_lines(document, "undo");
    g_autofree char *after = saved_text(document);
    g_assert_cmpstr(after, ==, before);
}

static void test_merge_keeps_the_other_look(void)
{
    g_autoptr(AditDocument) document = document_from(lines);
    run_lines(document, "layer old into thin");
    g_assert_cmpint(adit_layer_get(adit_document_drawing(document), "thin").pen.line, ==, ADIT_LINE_SOLID);
    g_assert_cmpstr(adit_step_layer(step_of(document, "ring")), ==, "thin");
    assert_refused(document, "layer old into thin", "no layer named “old”");
    assert_refused(document, "layer thin into fine", "standard layer");
    run_lines(document, "belt = part(\"conveyor\")");
    assert_refused(document, "layer scaffold into thin", "belongs to the part");
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/layers/rename-keeps-the-look", test_rename_keeps_the_look);
    g_test_add_func("/layers/merge-keeps-the-other-look", test_merge_keeps_the_other_look);
    return g_test_run();
}
