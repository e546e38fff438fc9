/* Spools, streamed pages and lanes give what the plain way gives, and a lack of memory is a refusal. */
#include "core/base/file.h"
#include "core/io/export/picture.h"
#include "core/io/open.h"
#include "core/variants/batch.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

#include <string.h>

static void assert_same_files(const char *first, const char *second)
{
    g_autoptr(GBytes) a = adit_file_read(first, NULL), b = adit_file_read(second, NULL);
    g_assert_true(a && b && g_bytes_equal(a, b));
}

static void test_a_spool_keeps_its_order(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(22);
    g_autoptr(AditSpool) whole = adit_spool_new();
    g_autoptr(GString) plain = g_string_new(NULL);
    for (int round = 0; round < 12; round++) {
        g_autoptr(AditSpool) other = adit_spool_new();
        AditSpool *spool = g_rand_boolean(random) ? whole : other;
        for (int line = g_rand_int_range(random, 0, 40); line > 0; line--) {
            g_autofree char *text = g_strnfill(g_rand_int_range(random, 0, 40000), (char)('0' + line));
            g_string_append(plain, text);
            g_string_append(spool->text, text);
            adit_spool_spill(spool);
        }
        adit_spool_take(whole, other);
    }
    g_autofree char *path = scratch_path("spool.txt");
    g_assert_true(adit_file_write_spool(path, whole, NULL));
    g_autofree char *text = adit_file_read_text(path, NULL);
    g_assert_true(g_str_equal(text, plain->str));
}

static void test_a_streamed_page_is_the_held_one(void)
{
    g_autoptr(GString) script = g_string_new("view((0, 1500), 20)\n");
    for (int i = 0; i < 110; i++)
        g_string_append_printf(script, "part(\"design-double-track\", (%d, %d))\n", i % 8 * 9000,
                               i / 8 * 9000);
    g_autoptr(AditDocument) document = adit_open(NULL, NULL, NULL);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(script->str), "\n", -1);
    for (char **line = lines; *line; line++)
        g_assert_true(adit_document_run(document, *line, NULL));
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditPage) held = adit_page_new(drawing),
                        streamed = adit_page_new_streamed(drawing, ADIT_FIRST_SHEET, ADIT_MEDIUM_PAPER);
    g_assert_true(adit_display_list_is_streamed(g_array_index(streamed->panes, AditPane, 0).list));
    g_autofree char *first = scratch_path("held.svg"), *second = scratch_path("streamed.svg");
    g_assert_true(adit_page_write_svg(held, first, NULL) && adit_page_write_svg(streamed, second, NULL));
    assert_same_files(first, second);
}

static void test_lanes_write_the_same_bytes(void)
{
    g_autoptr(AditDocument) document = adit_open("library:section-semicircle", NULL, NULL);
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(AditVariants) variants = adit_variants_parse(
        adit_document_drawing(document), "name,width\n1,3000\n2,3500\n3,4000\n", remarks, NULL);
    g_autofree char *each = scratch_path("{name}.pdf"), *plain = scratch_path("plain.pdf"),
                    *second = scratch_path("2.pdf");
    g_assert_true(adit_batch_run(variants, document, each, remarks, NULL));
    adit_document_begin_preview(document);
    g_assert_true(adit_variants_apply(variants, 2, document, NULL) &&
                  adit_variants_entitle(variants, 2, document, NULL) && adit_write(document, plain, NULL));
    adit_document_cancel(document);
    assert_same_files(plain, second);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/streaming/a-spool-keeps-its-order", test_a_spool_keeps_its_order);
    g_test_add_func("/streaming/a-streamed-page-is-the-held-one", test_a_streamed_page_is_the_held_one);
    g_test_add_func("/streaming/lanes-write-the-same-bytes", test_lanes_write_the_same_bytes);
    return g_test_run();
}
