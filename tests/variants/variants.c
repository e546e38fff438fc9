/* Variants: from a user's table to the drawing, and out again as files. */
#include "core/base/file.h"
#include "core/io/open.h"
#include "core/variants/batch.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

#include <string.h>

static AditDocument *draw(void)
{
    return document_from("width = 3000\nwall = 1500\ntitle = \"none\"\narea = width * wall / 1 m2\n"
                         "tag wall label: \"墙高\"\nchord = sqrt(width - 1000)\nwide = check(width >= 3500)");
}

static AditVariants *parse(AditDocument *document, const char *text, GError **error)
{
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    return adit_variants_parse(adit_document_drawing(document), text, remarks, error);
}

static AditVariants *store_and_load(AditDocument *document, const AditVariants *variants)
{
    adit_document_begin(document);
    adit_variants_store(variants, adit_document_drawing(document));
    g_assert_true(adit_document_commit(document, NULL));
    return adit_variants_load(adit_document_drawing(document));
}

static void test_cells_reach_the_drawing(void)
{
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) read = parse(
        document, "name;WIDTH (m);墙高;title\n007;4,35;160 cm;{b}\"\nB;360 cm;;1,50\nTotal;7,95\n", NULL);
    g_autoptr(AditVariants) variants = store_and_load(document, read);
    g_assert_cmpuint(adit_variants_count(variants), ==, 2);
    g_autoptr(AditRowOutcome) first = adit_outcome_try(variants, 1, document),
                              second = adit_outcome_try(variants, 2, document);
    g_assert_cmpfloat(adit_outcome_find(first, "width")->number, ==, 4350);
    g_assert_cmpfloat(adit_outcome_find(first, "wall")->number, ==, 1600);
    g_assert_cmpstr(adit_outcome_find(first, "title")->text, ==, "{b}\"");
    g_assert_cmpfloat_with_epsilon(adit_outcome_find(second, "area")->number, 3.6 * 1.5, 1e-12);
    g_assert_cmpstr(adit_outcome_find(second, "title")->text, ==, "1,50");
}

static void test_tables_that_are_refused(void)
{
    const char *const cases[][2] = {
        {"name,width,WIDTH\na,1,2\n", "Two columns*"},
        {"name,width (rods)\na,1\n", "*unit*"},
        {"name,width\na,3,6\n", "Line 2*beyond*"},
        {"name,width\n", "*rows of values*"},
        {"A 3,6\nB 4,2\n", "*row of headings*"},
        {"name width wall\nA 3600 1800\nB 1800\n", "Lines 2 and 3*"},
    };
    g_autoptr(AditDocument) document = draw();
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parse(document, cases[i][0], &error));
        g_assert_true(g_pattern_match_simple(cases[i][1], error->message));
    }
}

static double try_figure(const AditVariants *variants, guint row, AditDocument *document, const char *name)
{
    g_autoptr(AditRowOutcome) outcome = adit_outcome_try(variants, row, document);
    return adit_outcome_find(outcome, name)->number;
}

static void test_empty_cells_keep_their_rows(void)
{
    g_autoptr(AditDocument) document = draw();
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(AditVariants) variants = adit_variants_parse(
        adit_document_drawing(document),
        "name;span;width\nA;3,6;3600\nB;4,2;\nC;;\nTotal;7,8\n\nMade by Li\n", remarks, NULL);
    g_assert_cmpuint(adit_variants_count(variants), ==, 3);
    g_assert_cmpfloat(try_figure(variants, 3, document, "width"), ==, 3000);
    g_assert_true(g_str_has_suffix(remarks->pdata[remarks->len - 1], ": 5, 7."));
}

/* The drawing's labels, too, may be in any language. */
static void test_headings_in_any_language(void)
{
    const char *const labels[] = {"Net width", "净宽", "Ширина в свету"};
    const char *const tables[] = {"名称,净宽\nA,4200\n", "название;ширина, м\nA;4,2\n",
                                  "имя,ширина, м\nA,4.2\n", "Ширина в свету, м\n4,2\n",
                                  "name   Net width (m)\nA   4,2\n"};
    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++) {
        g_autofree char *script = g_strdup_printf("width = 3000\ntag width label: \"%s\"", labels[i]);
        g_autoptr(AditDocument) document = document_from(script);
        for (gsize j = 0; j < G_N_ELEMENTS(tables); j++) {
            g_autoptr(AditVariants) variants = parse(document, tables[j], NULL);
            g_assert_cmpfloat(try_figure(variants, 1, document, "width"), ==, 4200);
        }
    }
}

static void test_each_row_has_its_verdict(void)
{
    const AditVerdict verdicts[] = {ADIT_VERDICT_PASSES,  ADIT_VERDICT_BREAKS_RULE, ADIT_VERDICT_UNSOLVED,
                                    ADIT_VERDICT_REFUSED, ADIT_VERDICT_REFUSED,     ADIT_VERDICT_REFUSED};
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) read =
        parse(document, "name;width\na;3600\nb;3400\nc;900\nd;wall\ne;2024-02-29\nf;3.600\n", NULL);
    g_autoptr(AditVariants) variants = store_and_load(document, read);
    g_assert_true(adit_document_run(document, "set wall = 1600", NULL) && adit_document_undo(document, NULL));
    for (guint row = 1; row <= G_N_ELEMENTS(verdicts); row++) {
        g_autoptr(AditRowOutcome) outcome = adit_outcome_try(variants, row, document);
        g_assert_cmpint(outcome->verdict, ==, verdicts[row - 1]);
    }
    g_assert_cmpstr(adit_table_cell(variants->table, 6, 1).text, ==, "3.600");
    g_assert_true(adit_document_can_redo(document));
}

static void test_saved_with_the_drawing(void)
{
    const char *const names[] = {"saved.adit", "saved.steps"};
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) read =
        parse(document, "name,note,width (m)\n<b>\"{x},n,3.6\ngone,n,1\nlast,n,4\n", NULL);
    adit_variants_free(store_and_load(document, read));
    adit_variants_remove_row(read, 2);
    adit_variants_remove_column(read, 1);
    adit_variants_paste(read, 2, 1, "4,2\r\n5\r\n");
    adit_variants_free(store_and_load(document, read));
    g_assert_true(adit_document_run(document, "rename width span", NULL));
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autofree char *path = scratch_path(names[i]);
        g_assert_true(adit_write(document, path, NULL));
        g_autoptr(AditDocument) reopened = adit_open(path, NULL, NULL);
        g_autoptr(AditVariants) variants = adit_variants_load(adit_document_drawing(reopened));
        g_auto(GStrv) row_names = g_new0(char *, adit_variants_count(variants) + 1);
        for (guint row = 1; row <= adit_variants_count(variants); row++)
            row_names[row - 1] = adit_variants_name(variants, row);
        g_assert_cmpstrv(row_names, ((const char *[]){"<b>\"{x}", "last", "3", NULL}));
        g_autoptr(AditRowOutcome) outcome = adit_outcome_try(variants, 2, reopened);
        g_assert_cmpfloat(adit_outcome_find(outcome, "span")->number, ==, 4200);
    }
}

static void test_names_stay_in_their_folder(void)
{
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) variants =
        parse(document, "name,width\n../up,1\n..,1\nC:\\x,1\n/etc,1\nA,1\na,1\n", NULL);
    g_auto(GStrv) names = adit_variants_file_names(variants);
    const char *drive = G_DIR_SEPARATOR == '/' ? "C:_x" : "C__x";
    g_assert_cmpstrv(names, ((const char *[]){"", ".._up", "__", drive, "_etc", "A", "a_6", NULL}));
}

static void test_a_bad_row_stops_no_other(void)
{
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) variants = parse(document, "name,width\nbad,wide\n=1+1,3500\n", NULL);
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *each = scratch_path("{name}.svg"), *good = scratch_path("=1+1.svg"),
                    *summary = scratch_path("all.csv");
    g_assert_true(adit_batch_run(variants, document, each, remarks, NULL));
    g_assert_true(g_file_test(good, G_FILE_TEST_EXISTS));
    g_assert_cmpuint(remarks->len, ==, 1);
    g_assert_true(g_pattern_match_simple("Row “bad”*“wide”*", remarks->pdata[0]));
    g_assert_false(adit_batch_run(variants, document, good, remarks, NULL));

    g_assert_true(adit_batch_run(variants, document, summary, remarks, NULL));
    g_autofree char *text = adit_file_read_text(summary, NULL);
    g_assert_true(g_pattern_match_simple(
        "name,width,Outcome,*\nbad,wide,Bad row,*\n'=1+1,3500,Passes,,0*,5.2*,50*", text));
}

static void test_a_failing_row_is_named(void)
{
    g_autoptr(AditDocument) document = draw();
    g_autoptr(AditVariants) variants = parse(document, "name,width\ngood,3600\nnarrow,3400\n", NULL);
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *each = scratch_path("{name}.adit");
    g_assert_true(adit_batch_run(variants, document, each, remarks, NULL));
    g_assert_cmpuint(remarks->len, ==, 1);
    g_assert_true(g_pattern_match_simple("Row “narrow”*not met: wide.", remarks->pdata[0]));
}

static void assert_exports(AditDocument *document, const char *pattern)
{
    g_autofree char *path = scratch_path("drawing.csv");
    g_assert_true(adit_write(document, path, NULL));
    g_autofree char *text = adit_file_read_text(path, NULL);
    if (!g_pattern_match_simple(pattern, text))
        g_assert_cmpstr(text, ==, pattern);
}

static void test_a_drawing_as_a_spreadsheet(void)
{
    g_autoptr(AditDocument) document = draw();
    assert_exports(document, "Name,Value,*\nwidth,3000,*\narea,4.5,*\nwide,-500,*,Fails,\n");
    g_assert_true(adit_document_run(document, "table(\"Sizes\", 2, \"=1+1\", \"Area\", width, area)", NULL));
    assert_exports(document, "'=1+1,Area\n3000,4.5*\n");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/variants/cells-reach-the-drawing", test_cells_reach_the_drawing);
    g_test_add_func("/variants/tables-that-are-refused", test_tables_that_are_refused);
    g_test_add_func("/variants/empty-cells-keep-their-rows", test_empty_cells_keep_their_rows);
    g_test_add_func("/variants/headings-in-any-language", test_headings_in_any_language);
    g_test_add_func("/variants/each-row-has-its-verdict", test_each_row_has_its_verdict);
    g_test_add_func("/variants/saved-with-the-drawing", test_saved_with_the_drawing);
    g_test_add_func("/variants/names-stay-in-their-folder", test_names_stay_in_their_folder);
    g_test_add_func("/variants/a-bad-row-stops-no-other", test_a_bad_row_stops_no_other);
    g_test_add_func("/variants/a-failing-row-is-named", test_a_failing_row_is_named);
    g_test_add_func("/variants/a-drawing-as-a-spreadsheet", test_a_drawing_as_a_spreadsheet);
    return run_tests_in_scratch();
}
