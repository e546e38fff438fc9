/* What stands on the paper: legends, logos, long tables, notes and the frame's numbers. */
#include "core/panels/sheet/legend-draft.h"
#include "core/panels/sheet/placing.h"
#include "core/panels/sheet/table-draft.h"
#include "core/scene/sheet/logo.h"
#include "tests/support/near.h"
#include "tests/support/script.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gstdio.h>

static const AditDisplayList *paper_of(const AditPage *page)
{
    return g_array_index(page->panes, AditPane, page->panes->len - 1).list;
}

static void append_text(const AditItem *item, gpointer words)
{
    if (item->type == ADIT_ITEM_TEXT)
        g_string_append_printf(words, "%s|", item->text.string);
}

static char *words_on_paper(const AditDocument *document)
{
    g_autoptr(AditPage) page = adit_page_new(adit_document_drawing(document));
    GString *words = g_string_new("|");
    adit_display_list_visit(paper_of(page), NULL, append_text, words);
    return g_string_free(words, FALSE);
}

static void assert_words(const AditDocument *document, const char *pattern)
{
    g_autofree char *words = words_on_paper(document);
    if (!g_pattern_match_simple(pattern, words))
        g_assert_cmpstr(words, ==, pattern);
}

static void test_legend_follows_the_drawing(void)
{
    g_autoptr(AditDocument) document = document_from("ring = circle((0, 0), 500)\npier = region(ring)\nH = "
                                                     "hatch(pier, \"concrete\")\nL = legend(\"Key\")");
    assert_words(document, "|Key|Concrete|");
    run_lines(
        document,
        "axis = segment((0, 0), (0, 900))\nstyle axis layer: centre\nrow = points_along(axis, count: 3)\n"
        "bolts = part(\"rock-bolt\", row)\nset H.pattern = \"coal\"");
    assert_words(document, "|Key|Coal|Rock bolt|Centre line|");

    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditLegendDraft) draft = adit_legend_draft_new(drawing, id_of(document, "L"));
    AditLegendDraftRow *rows = (AditLegendDraftRow *)draft->rows->data;
    g_free(rows[0].caption);
    rows[0].caption = g_strdup("Seam {ring.radius}");
    rows[2].is_shown = false;
    g_autofree char *line = adit_legend_draft_line(draft, drawing, id_of(document, "L"), NULL);
    run_lines(document, "%s\ndelete bolts", line);
    g_autoptr(AditDocument) again = reopened(document);
    assert_words(again, "|Key|Seam 500|");
}

static void test_given_rows_keep_holes_in_proportion(void)
{
    g_autoptr(AditDocument) document = document_from(
        "floor = segment((0, 0), (900, 0))\nrow = points_along(floor, count: 3)\nsmall = circle(row, 25)\n"
        "large = circle((0, 500), 50)\nlegend(\"\", small, \"Charged\", large, \"Empty\", automatic: 0)");
    assert_words(document, "|Charged|Empty|");
    g_autoptr(AditPage) page = adit_page_new(adit_document_drawing(document));
    guint count = 0, found = 0;
    double radii[2] = {0};
    const AditItem *items = adit_display_list_items(paper_of(page), &count);
    for (guint i = 0; i < count && found < 2; i++)
        if (items[i].type == ADIT_ITEM_CURVE && items[i].curve.radius > 0)
            radii[found++] = items[i].curve.radius;
    assert_near(radii[1] / radii[0], 2);
}

static void test_long_table_goes_on(void)
{
    const char *const sheets[] = {"sheet A3 landscape", "sheet A3 portrait", "set T.at = (30, 250)"};
    for (guint i = 0; i < G_N_ELEMENTS(sheets); i++) {
        g_autoptr(AditDocument) document =
            document_from("frame(\"russian\")\nT = table(\"Holes\", 1, \"No.\", range(90))");
        run_lines(document, "%s", sheets[i]);
        g_autoptr(AditPage) page = adit_page_new(adit_document_drawing(document));
        g_autofree char *warning = adit_page_warning(page);
        g_assert_cmpstr(warning, ==, NULL);
        guint next = 1;
        for (guint index = 0; index < page->layout.items->len; index++) {
            const AditSchedule *piece = g_array_index(page->layout.items, AditSheetItem, index).table;
            for (guint row = 1; piece && row < piece->rows; row++)
                assert_near(piece->cells[row].number, next++);
        }
        g_assert_cmpuint(next, ==, 91);
        assert_words(document, "*|Holes|No.|1|*|Holes (continued)|No.|*|90|");
    }
}

static void test_notes_keep_a_number_with_its_unit(void)
{
    for (int width = 30; width < 70; width++) {
        g_autoptr(AditDocument) document = document_from("");
        run_lines(document,
                  "table(\"\", 1, \"Bolts stand at 800 mm in rock of 2500 kg/m³ or so\", "
                  "\"锚杆间距为800毫米，喷射混凝土厚度为100 mm。\", notes: 1, width: %d)",
                  width);
        assert_words(document, "*800 mm*2500 kg/m³*800毫米*100 mm*");
    }
}

static void test_lone_sheet_is_numbered(void)
{
    g_autoptr(AditDocument) document = document_from("F = frame(\"iso\", number: \"R-7\")");
    assert_words(document, "*|Sheet|1|Number of sheets|1|");
    run_lines(document, "set F.layout = \"russian\"");
    assert_words(document, "*|R-7|*|Лист|Листов|1|R-7|*");
    run_lines(document, "set F.sheet = 3");
    assert_words(document, "*|Лист|3|Листов|R-7|*");
}

static void test_members_say_what_they_are(void)
{
    g_autoptr(AditDocument) document =
        document_from("floor = segment((0, 0), (1000, 0))\nfeet = points_along(floor, count: 2)\nlow = "
                      "segment_polar(feet, 50, 30)\n"
                      "wall = segment((0, 100), (0, 900))\nside = points_along(wall, count: 2)\nhigh = "
                      "segment_polar(side, 70, 180)\n"
                      "all = join(low, high)");
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditTableDraft) draft =
        adit_table_draft_new(ADIT_TABLE_MEMBERS, drawing, id_of(document, "all"));
    g_autofree char *line = adit_table_draft_line(draft, drawing, NULL, NULL);
    run_lines(document, "%s", line);
    assert_words(document, "*|Item|*horizontal*|2|low|1000|0|30.0|50|3|high|0|100|180.0|70|*|Total|240|");
}

static void test_cloud_turns(void)
{
    g_autoptr(AditDocument) document = document_from("C = cloud((0, 0), (1000, 1000))");
    const AditTransform turn = adit_transform_rotation((AditVector){0, 0}, 45);
    g_auto(AditValue) turned = adit_value_transform(
        adit_drawing_value(adit_document_drawing(document), id_of(document, "C")), &turn);
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){1, 2.5});
    adit_value_draw(&turned, list);
    assert_within(adit_box_size(adit_display_list_bounds(list)).x, 1000 * G_SQRT2, 5);
}

static void save_picture(const char *path, const char *format, int width, int height)
{
    g_autoptr(GdkPixbuf) picture = gdk_pixbuf_new(GDK_COLORSPACE_RGB, FALSE, 8, width, height);
    gdk_pixbuf_fill(picture, 0xff0000ff);
    g_assert_true(gdk_pixbuf_save(picture, path, format, NULL, NULL));
}

/* How wide the red on the page is, at four pixels to the millimetre. */
static double red_width(const AditDocument *document)
{
    g_autoptr(AditPage) page = adit_page_new(adit_document_drawing(document));
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1680, 1188);
    cairo_t *cairo = cairo_create(surface);
    adit_page_paint(page, cairo, 4, 1);
    cairo_surface_flush(surface);
    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(surface);
    AditBox red = adit_box_empty();
    for (int i = 0; i < 1680 * 1188; i++)
        if ((pixels[i] & 0x808080) == 0x800000)
            red = adit_box_include(red, (AditVector){i % 1680, 0});
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
    return adit_box_is_empty(red) ? 0 : adit_box_size(red).x / 4;
}

static void test_logo(gconstpointer format)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL), *path = g_build_filename(folder, "logo", NULL),
                    *line = g_strdup_printf("logo \"%s\"", path), *bytes = NULL;
    g_autoptr(AditDocument) document = document_from("frame(\"iso\")");
    save_picture(path, format, 2000, 1000);
    run_lines(document, "%s", line);

    gsize size = 0;
    g_assert_true(g_file_get_contents(path, &bytes, &size, NULL));
    g_assert_true(g_file_set_contents(path, bytes, (gssize)size / 2, NULL));
    assert_refused(document, line, "damaged");
    g_assert_true(g_file_set_contents(path, "GIF89a", -1, NULL));
    assert_refused(document, line, "not a PNG or JPEG");
    save_picture(path, format, 40000, 1);
    assert_refused(document, line, "40000 × 1");
    g_remove(path);
    g_rmdir(folder);

    g_autoptr(AditDocument) again = reopened(document);
    g_autoptr(AditPicture) kept = adit_logo_get(adit_document_drawing(again), NULL);
    assert_near(kept->size.y, 500);
    assert_within(red_width(again), 19, 0.6);
    run_lines(again, "sheet \"Second\"");
    assert_within(red_width(again), 19, 0.6);
    run_lines(again, "logo none");
    assert_near(red_width(again), 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/paper/legend", test_legend_follows_the_drawing);
    g_test_add_func("/paper/given-rows", test_given_rows_keep_holes_in_proportion);
    g_test_add_func("/paper/long-table", test_long_table_goes_on);
    g_test_add_func("/paper/notes", test_notes_keep_a_number_with_its_unit);
    g_test_add_func("/paper/lone-sheet", test_lone_sheet_is_numbered);
    g_test_add_func("/paper/members", test_members_say_what_they_are);
    g_test_add_func("/paper/cloud", test_cloud_turns);
    g_test_add_data_func("/paper/logo/png", "png", test_logo);
    g_test_add_data_func("/paper/logo/jpeg", "jpeg", test_logo);
    return g_test_run();
}
