/* Sheets: fitting, warnings, legibility, and editing tables and places as the window does. */
#include "core/display/annotation/text-room.h"
#include "core/panels/sheet/cell.h"
#include "core/panels/sheet/placing.h"
#include "core/panels/sheet/table-draft.h"
#include "tests/support/legible.h"
#include "tests/support/near.h"
#include "tests/support/script.h"

static AditPage *page_of(const AditDocument *document)
{
    return adit_page_new(adit_document_drawing(document));
}

static void assert_warning(const AditDocument *document, const char *wanted)
{
    g_autoptr(AditPage) page = page_of(document);
    g_autofree char *warning = adit_page_warning(page);
    g_assert_cmpstr(warning, ==, wanted);
}

static void assert_finished(const AditDocument *document)
{
    g_autoptr(AditPage) page = page_of(document);
    for (guint i = 0; i < page->panes->len; i++)
        assert_legible(g_array_index(page->panes, AditPane, i).list);
    assert_warning(document, NULL);
}

/* A3 leaves 400 by 277 inside its margins. */
static void test_automatic_scale(void)
{
    const double cases[][3] = {{50, 50, 1},      {400, 10, 1},   {401, 10, 2},
                               {3600, 3600, 20}, {10, 5541, 50}, {2e6, 10, 5000}};
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(AditDocument) document = document_from("");
        run_lines(document, "segment((4e10, 0), (4e10 + %g, %g))", cases[i][0], cases[i][1]);
        g_autoptr(AditPage) page = page_of(document);
        assert_near(page->sheet.drafting.scale, cases[i][2]);
        assert_within(adit_box_center(page->drawn).x, 210, 1e-4);
        assert_warning(document, NULL);
    }
}

static void test_oversized_text_keeps_the_scale(void)
{
    g_autoptr(AditDocument) document =
        document_from("circle((0, 0), 1800)\ntext((0, 0), \"Too wide\", height: 90)");
    g_autoptr(AditPage) page = page_of(document);
    g_assert_cmpfloat(page->sheet.drafting.scale, <=, 50);
    g_assert_cmpuint(page->warnings->len, ==, 1);
}

static void test_origin_stays(void)
{
    g_autoptr(AditDocument) document =
        document_from("width = 4000\nsegment((0, 0), (width, 0))\nsheet A4 portrait 1:50");
    run_lines(document, "set width = 5000\nsheet text 3.5 arrows");
    g_autoptr(AditDocument) again = reopened(document);
    g_autoptr(AditPage) page = page_of(again);
    assert_point(page->drawn.low, 105 - 40, 148.5);
    assert_point(page->drawn.high, 105 + 60, 148.5);
    run_lines(document, "set width = 8000");
    assert_warning(document, "The drawing does not fit on A4 at 1:50.");
    run_lines(document, "sheet centre");
    assert_warning(document, NULL);
}

static void test_warnings(void)
{
    g_autoptr(AditDocument) document =
        document_from("circle((0, 0), 2000)\nsheet A3 1:50\nT = table(\"\", 1, \"x\", at: (248, 150))");
    assert_warning(document, "The drawing runs into “T”.");
    run_lines(document, "set T.at = (300, 30)\nF = frame()");
    assert_warning(document, "“F” and “T” overlap.");
    run_lines(document, "set T.at = (500, 30)");
    assert_warning(document, "“T” does not fit on the sheet.");
}

static void test_cases_are_legible(void)
{
    g_autofree char *section = g_test_build_filename(G_TEST_DIST, "cases", "sheets", "section.steps", NULL);
    g_autofree char *others =
        g_test_build_filename(G_TEST_DIST, "cases", "sheets", "annotations.steps", NULL);
    g_autoptr(AditDocument) document = adit_open(section, NULL, NULL),
                            annotations = adit_open(others, NULL, NULL);
    assert_finished(annotations);
    assert_finished(document);
    run_lines(document, "set width = 4200");
    assert_finished(document);
}

static void test_cells_read_back(void)
{
    const char *cells[][2] = {{"800", "800"},
                              {"1.50", "1.50"},
                              {"'800", "800"},
                              {"=width / 7", "514.286"},
                              {"'=1+1", "=1+1"},
                              {"<b> \"{{\\P", "<b> \"{\\P"},
                              {"{width / 1 m : 2} м\n净宽", "3.60 м\n净宽"},
                              {"''", "'"},
                              {"", ""}};
    g_autoptr(AditDocument) document = document_from("width = 3600\nP = point(0, 0)");
    const AditDrawing *drawing = adit_document_drawing(document);
    for (guint i = 0; i < G_N_ELEMENTS(cells); i++) {
        g_autoptr(AditFormula) formula = adit_cell_parse(cells[i][0], drawing, NULL);
        g_autofree char *typed = adit_cell_write(formula, drawing),
                        *shown = adit_cell_show(cells[i][0], drawing, NULL);
        g_assert_cmpstr(typed, ==, cells[i][0]);
        g_assert_cmpstr(shown, ==, cells[i][1]);
    }
    g_assert_null(adit_cell_show("=P", drawing, NULL));
    g_assert_null(adit_cell_show("=1 / 0", drawing, NULL));
}

static const AditSchedule *apply(AditDocument *document, const AditTableDraft *draft, AditId id)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *line = adit_table_draft_line(draft, drawing, adit_drawing_step(drawing, id), NULL);
    run_lines(document, "%s", line);
    return adit_value_schedule(adit_drawing_value(drawing, id ? id : adit_document_last_made(document)));
}

static void test_reshaping(void)
{
    g_autoptr(AditDocument) document =
        document_from("T = table(\"Sizes\", 2, \"a\", \"b\", 1, at: (30, 90), headings: 0)");
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = id_of(document, "T");
    g_autoptr(AditTableDraft) draft = adit_table_draft_from_step(adit_drawing_step(drawing, id), drawing, 2);
    adit_table_draft_insert_column(draft, 1);
    adit_table_draft_insert_row(draft, 2);
    adit_table_draft_remove_row(draft, 0);
    adit_table_draft_remove_column(draft, 2);
    adit_table_draft_set(draft, 3, "=missing");
    g_autoptr(GError) error = NULL;
    g_assert_null(adit_table_draft_line(draft, drawing, NULL, &error));
    g_assert_true(g_str_has_prefix(error->message, "Row 2, column 2: "));

    adit_table_draft_set(draft, 3, "007");
    const AditSchedule *table = apply(document, draft, id);
    g_assert_cmpuint(table->rows * 10 + table->columns, ==, 22);
    assert_near(table->cells[0].number, 1);
    g_assert_true(isnan(table->cells[3].number));
    assert_point(table->at, 30, 90);
}

static double preset_value(AditDocument *document, AditTablePreset preset, const char *item)
{
    g_autoptr(AditTableDraft) draft = adit_table_draft_new(preset, adit_document_drawing(document), 0);
    const AditSchedule *table = apply(document, draft, 0);
    for (guint i = 0; i < table->rows * table->columns; i += table->columns) {
        if (g_str_equal(table->cells[i].text, item))
            return table->cells[i + 2].number;
    }
    g_assert_not_reached();
}

/* The textbook's double-track section: 3600 wide, with 100 of shotcrete and 0.04 m² of wall feet. */
static void test_presets(void)
{
    g_autoptr(AditDocument) document = document_from(
        "S = part(\"section-semicircle\")\nfoot_area = 0.04 m2\nbolt_spacing = 800\nbolt_length = "
        "1800\nbolt_diameter = 18\n"
        "bolt = segment((0, 0), (0, bolt_length))\nbolts = array_along(bolt, S.inner, bolt_spacing)");
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Net area"), 10.85);
    g_assert_true(adit_document_run(document, "set S.by_handbook = 1", NULL));
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Net area"), 10.81);
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Excavated height"), 3700);
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Net perimeter"), 12.5);
    assert_near(preset_value(document, ADIT_TABLE_QUANTITIES, "Shotcrete"), 0.98);
    /* Eleven bolts to a ring every 0.8 m, of bar that weighs 2.00 kg a metre. */
    assert_within(preset_value(document, ADIT_TABLE_QUANTITIES, "Bolt steel"), 11 / 0.8 * 1.8 * 2, 0.15);
}

/* Bars of 20 by 2400 weigh 5.919 kg. Seven wires of 17.8 / 3 have 193.55 mm², so 6300 of strand is 9.572 kg.
 */
static void test_presets_count_what_is_drawn(void)
{
    g_autoptr(AditDocument) document =
        document_from("roof = segment((0, 0), (4000, 0))\nrow = points_along(roof, count: 6)\n"
                      "bolts = part(\"rock-bolt\", row, length: 2400, diameter: 20)\n"
                      "part(\"rock-bolt\", (0, 500), length: 2400, diameter: 20)\npart(\"cable-bolt\")");
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *needs = adit_table_preset_needs(ADIT_TABLE_MATERIALS, drawing);
    g_assert_null(adit_table_preset_needs(ADIT_TABLE_CHARACTERISTICS, drawing));
    run_lines(document, "%s", needs);
    g_assert_null(adit_table_preset_needs(ADIT_TABLE_QUANTITIES, drawing));
    assert_within(preset_value(document, ADIT_TABLE_QUANTITIES, "Bolts"), 7 / 0.8, 0.051);
    assert_within(preset_value(document, ADIT_TABLE_QUANTITIES, "Bolt steel"), 7 / 0.8 * 5.919, 0.05);
    assert_within(preset_value(document, ADIT_TABLE_QUANTITIES, "Cable strand"), 9.572 / 1.6, 0.05);

    g_autoptr(AditTableDraft) draft = adit_table_draft_new(ADIT_TABLE_MATERIALS, drawing, 0);
    g_assert_cmpuint(apply(document, draft, 0)->rows, ==, 4);
    const AditId id = adit_document_last_made(document);
    g_autoptr(AditTableDraft) again = adit_table_draft_from_step(adit_drawing_step(drawing, id), drawing, 7);
    const AditSchedule *table = apply(document, again, id);
    g_assert_cmpuint(table->rows, ==, 4);
    g_assert_cmpstr(table->cells[7 + 3].text, ==, "7");
    assert_within(table->cells[4 * 7 - 1].number, 7 / 0.8 * 5.919 + 9.572 / 1.6, 0.01);
}

static char *cells_of(AditDocument *document, AditTablePreset preset, const char *list)
{
    g_autoptr(AditTableDraft) draft =
        adit_table_draft_new(preset, adit_document_drawing(document), id_of(document, list));
    const AditSchedule *table = apply(document, draft, 0);
    GString *text = g_string_new(NULL);
    for (guint i = table->columns; i < table->rows * table->columns; i++)
        g_string_append_printf(text, "%s%s", table->cells[i].text, (i + 1) % table->columns ? "," : ";");
    return g_string_free(text, FALSE);
}

static void test_tables_of_a_list(void)
{
    const char *const cases[][3] = {
        {"bolts", "1,0,0,0.0,18,3000;2,500,0,0.0,18,1800;3,1000,0,0.0,18,1800;Total,,,,,6600;",
         "bolts,18,3000,1,3.00;bolts,18,1800,2,3.60;Total,,,3,6.60;"},
        {"holes", "1,0,0,42;2,500,0,42;3,1000,0,42;", "holes,42,3;Total,,3;"},
        {"rungs", "1,0,0,0.0,1000;2,0,300,0.0,1000;Total,,,,2000;", "rungs,1000,2,2.00;Total,,2,2.00;"},
    };
    g_autoptr(AditDocument) document =
        document_from("roof = segment((0, 0), (1000, 0))\nrow = points_along(roof, count: 3)\nbolts = "
                      "part(\"rock-bolt\", row)\n"
                      "except bolts 1 length: 3000\nholes = circle(row, 21)\nrungs = array(roof, 2, 0, 300)");
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *members = cells_of(document, ADIT_TABLE_MEMBERS, cases[i][0]),
                        *groups = cells_of(document, ADIT_TABLE_GROUPS, cases[i][0]);
        g_assert_cmpstr(members, ==, cases[i][1]);
        g_assert_cmpstr(groups, ==, cases[i][2]);
    }
}

static void test_rows_bear_the_numbers_that_are_drawn(void)
{
    g_autoptr(AditDocument) document = document_from(
        "floor = segment((0, 0), (1000, 0))\nfeet = points_along(floor, count: 2)\nlow = circle(feet, 21)\n"
        "roof = segment((0, 900), (800, 900))\ntops = points_along(roof, count: 3)\nhigh = circle(tops, 16)\n"
        "N = numbers(11, low, high, order: \"along reversed\")");
    g_autofree char *members = cells_of(document, ADIT_TABLE_MEMBERS, "high");
    g_assert_cmpstr(members, ==,
                    "11,low,0,0,42;12,low,1000,0,42;13,high,800,900,32;14,high,400,900,32;15,high,0,900,32;");
}

static void test_lining_stands_in_no_row(void)
{
    g_autoptr(AditDocument) document =
        document_from("part(\"section-semicircle\")\npart(\"rock-bolt\", row_spacing: 1000)\nmaterials()");
    g_autoptr(AditTableDraft) draft =
        adit_table_draft_new(ADIT_TABLE_MATERIALS, adit_document_drawing(document), 0);
    const AditSchedule *table = apply(document, draft, 0);
    g_assert_cmpstr(table->cells[7 + 3].text, ==, "–");
    g_assert_cmpstr(table->cells[2 * 7 + 3].text, ==, "1");
}

static void test_straight_rows_go_clockwise(void)
{
    g_autoptr(AditDocument) document = document_from(
        "a = segment((0, 2000), (0, 0))\nb = segment((4000, 3400), (0, 3000))\nc = segment((4000, 0), (4000, "
        "2000))\n"
        "pa = points_along(a, count: 3)\npb = points_along(b, count: 3)\npc = points_along(c, count: 3)\n"
        "left = circle(pa, 21)\nroof = circle(pb, 21)\nright = circle(pc, 21)\n"
        "N = numbers(1, left, roof, right, order: \"clockwise\")");
    g_autofree char *members = cells_of(document, ADIT_TABLE_MEMBERS, "roof");
    g_assert_cmpstr(members, ==,
                    "1,left,0,0,42;2,left,0,1000,42;3,left,0,2000,42;4,roof,0,3000,42;5,roof,2000,3200,42;"
                    "6,roof,4000,3400,42;7,right,4000,2000,42;8,right,4000,1000,42;9,right,4000,0,42;");
    run_lines(document, "bolts = part(\"rock-bolt\", pc, -90)\nM = numbers(1, bolts, order: \"clockwise\")");
    assert_near(number_of(document, "item(M.each, 1)"), 3);
}

static void test_pasted_cells_read_as_they_did(void)
{
    g_autoptr(AditDocument) document = document_from("width = 3600");
    g_autoptr(AditTableDraft) draft =
        adit_table_draft_new(ADIT_TABLE_BLANK, adit_document_drawing(document), 0);
    g_assert_true(adit_table_draft_paste(draft, 3 * 3 + 2,
                                         "=width\t{width}\r\n1.50\t\"two\n\nlines\"\r\n\t5\" 管\r\n", NULL));
    g_assert_true(adit_table_draft_paste(draft, 4, "007\n\n'x\n", NULL));
    g_assert_false(adit_table_draft_paste(draft, 0, "\"open\n", NULL));
    const AditSchedule *table = apply(document, draft, 0);
    const char *const wanted[] = {"007", "", "",       "",        "", "", "",     "",
                                  "'x",  "", "=width", "{width}", "", "", "1.50", "two\n\nlines",
                                  "",    "", "",       "5\" 管"};
    g_assert_cmpuint(table->columns, ==, 4);
    g_assert_cmpuint(table->rows, ==, 6);
    for (guint i = 0; i < G_N_ELEMENTS(wanted); i++)
        g_assert_cmpstr(table->cells[4 + i].text, ==, wanted[i]);
}

static void test_lone_detail(void)
{
    g_autoptr(AditDocument) document =
        document_from("dimension((0, 0), (4000, 0), 5)\ndimension((3900, 0), (4000, 0), 15)\n"
                      "view((4000, 0), 10, shown_width: 600, shown_height: 600)\nsheet A3 blank");
    g_autoptr(AditPage) page = page_of(document);
    const AditPane *detail = &g_array_index(page->panes, AditPane, 1);
    guint count;
    const AditItem *items = adit_display_list_items(detail->list, &count);
    g_assert_cmpuint(count, ==, 1 + items->members);
    assert_near(items->dimension->value, 100);
    assert_near(adit_box_center(detail->window).x, 210);
}

static void test_view_keeps_its_subject_at_any_scale(void)
{
    g_autoptr(AditDocument) document =
        document_from("V = view((0, 0), 20, shown_width: 1000, shown_height: 600)\nset V.scale = 5");
    const AditView *view =
        adit_value_view(adit_drawing_value(adit_document_drawing(document), id_of(document, "V")));
    assert_point(view->size, 200, 120);
}

static void test_row_that_is_off_is_kept(void)
{
    g_autoptr(AditDocument) document = document_from(
        "n = 0\npipe = circle((0, 0), 54)\nT = table(\"\", 1, \"mm\", pipe.radius)\nonly pipe if n");
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = id_of(document, "T");
    g_autoptr(AditTableDraft) draft = adit_table_draft_from_step(adit_drawing_step(drawing, id), drawing, 1);
    g_assert_cmpuint(apply(document, draft, id)->rows, ==, 1);
    run_lines(document, "set n = 1");
    assert_near(adit_value_schedule(adit_drawing_value(drawing, id))->cells[1].number, 54);
}

static void test_long_table_says_so(void)
{
    g_autoptr(AditDocument) document =
        document_from("circle((0, 0), 900)\nrows = 5\nT = table(\"\", 1, \"No.\", range(rows))");
    assert_warning(document, NULL);
    run_lines(document, "set rows = 2000");
    assert_warning(document, "“T” does not fit on the sheet.");
}

static void test_marked_areas(void)
{
    g_autoptr(AditDocument) document = document_from("S = part(\"section-semicircle\")\nring = circle((0, "
                                                     "0), 1000)\nR = region(ring)\ntag R excavated: \"1\"");
    assert_near(preset_value(document, ADIT_TABLE_QUANTITIES, "Excavation of the roadway"), 3.14);
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Net area"), 10.85);
    run_lines(document, "tag S net: \"bed\"");
    assert_near(preset_value(document, ADIT_TABLE_CHARACTERISTICS, "Net area"), 0.72);
}

static void test_placing(void)
{
    g_autoptr(AditDocument) document = document_from(
        "circle((0, 0), 2000)\nframe()\nT = table(\"\", 1, \"x\", at: (30, 280))\nsheet A3 1:50");
    g_autoptr(AditPage) page = page_of(document);
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditVector middle = adit_box_center(page->drawn);
    g_autofree char *table =
        adit_page_move_line(page, drawing, (AditVector){32, 278}, (AditVector){42.2, 258});
    g_autofree char *shift =
        adit_page_move_line(page, drawing, middle, adit_vector_add(middle, (AditVector){7, -3}));
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    g_autofree char *view = adit_page_view_line(page, scene, adit_box_around(middle, 10));
    g_assert_null(adit_page_move_line(page, drawing, (AditVector){400, 15}, middle));
    g_assert_cmpstr(table, ==, "set T.at = (40, 260)");
    g_assert_cmpstr(view, ==, "view((0, 0), 20, shown_width: 1000, shown_height: 1000, marked: 1)");
    run_lines(document, "%s", shift);
    g_autoptr(AditPage) moved = page_of(document);
    assert_point(adit_box_center(moved->drawn), middle.x + 7, middle.y - 3);
}

static void test_a_ditch_is_no_section(void)
{
    g_autoptr(AditDocument) document = document_from("D = part(\"ditch-rectangular\")");
    const guint net_area = 2 * 3 + 2;
    g_autoptr(AditTableDraft) alone =
        adit_table_draft_new(ADIT_TABLE_CHARACTERISTICS, adit_document_drawing(document), 0);
    g_assert_cmpstr(alone->cells->pdata[net_area], ==, "");
    run_lines(document, "S = part(\"section-circle\")");
    g_autoptr(AditTableDraft) beside =
        adit_table_draft_new(ADIT_TABLE_CHARACTERISTICS, adit_document_drawing(document), 0);
    g_assert_cmpstr(beside->cells->pdata[net_area], ==, "{S.net.area / 1 m2 : 2}");
}

static void add_length(AditVector start, AditVector end, gpointer total)
{
    *(double *)total += adit_vector_distance(start, end);
}

/* Lines a millimetre apart have as much length as they cover area. */
static void test_hatch_leaves_room_for_text(void)
{
    g_autoptr(AditDocument) document = document_from("ring = circle((0, 0), 100)\ndisc = region(ring)");
    const AditRegion *disc =
        adit_drawing_value(adit_document_drawing(document), id_of(document, "disc"))->region;
    const AditPattern ruled = {.count = 1, .lines = &(AditPatternLines){.offset = {0, 1}}};
    const AditText text = {"Lining", {-30, -20}, 10, 30};
    const AditVector size = adit_text_size(text.font, text.string, text.height);
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){1, 2.5});
    double whole = 0, left = 0;

    adit_display_list_add_text(list, &text);
    adit_display_list_add_text(list, &text);
    g_autoptr(GArray) rooms = adit_text_rooms(list, disc->bounds);
    adit_hatch_strokes(&(AditHatch){disc, &ruled, 0, 1}, 1, disc->bounds, add_length, &whole);
    adit_hatch_strokes_around(&(AditHatch){disc, &ruled, 0, 1}, 1, disc->bounds, rooms, add_length, &left);
    assert_within(whole - left, (size.x + 4) * (size.y + 4), 2);
}

static guint count_dimensions(const AditDocument *document, AditMedium medium)
{
    g_autoptr(AditScene) scene = adit_scene_new(adit_document_drawing(document));
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(scene));
    guint count, found = 0;
    adit_scene_draw_all(scene, medium, list);
    const AditItem *items = adit_display_list_items(list, &count);
    for (guint i = 0; i < count; i++)
        found += items[i].type == ADIT_ITEM_DIMENSION;
    return found;
}

static void test_zero_is_not_printed(void)
{
    g_autoptr(AditDocument) document =
        document_from("dimension_vertical((0, 0), (900, 0))\n"
                      "dimension((0, 0), (0.01, 0))\n"
                      "dimension_run(10, (0, 0), (400, 0), (400, 90), (900, 0))");
    g_assert_cmpuint(count_dimensions(document, ADIT_MEDIUM_SCREEN), ==, 4);
    g_assert_cmpuint(count_dimensions(document, ADIT_MEDIUM_PAPER), ==, 3);
    g_assert_cmpuint(count_dimensions(document, ADIT_MEDIUM_EXCHANGE), ==, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sheet/automatic-scale", test_automatic_scale);
    g_test_add_func("/sheet/oversized-text", test_oversized_text_keeps_the_scale);
    g_test_add_func("/sheet/origin-stays", test_origin_stays);
    g_test_add_func("/sheet/warnings", test_warnings);
    g_test_add_func("/sheet/cases-are-legible", test_cases_are_legible);
    g_test_add_func("/sheet/cells-read-back", test_cells_read_back);
    g_test_add_func("/sheet/reshaping", test_reshaping);
    g_test_add_func("/sheet/list-tables", test_tables_of_a_list);
    g_test_add_func("/sheet/numbered-rows", test_rows_bear_the_numbers_that_are_drawn);
    g_test_add_func("/sheet/clockwise", test_straight_rows_go_clockwise);
    g_test_add_func("/sheet/lining", test_lining_stands_in_no_row);
    g_test_add_func("/sheet/lone-detail", test_lone_detail);
    g_test_add_func("/sheet/paste", test_pasted_cells_read_as_they_did);
    g_test_add_func("/sheet/view-scale", test_view_keeps_its_subject_at_any_scale);
    g_test_add_func("/sheet/row-off", test_row_that_is_off_is_kept);
    g_test_add_func("/sheet/long-table", test_long_table_says_so);
    g_test_add_func("/sheet/marked-areas", test_marked_areas);
    g_test_add_func("/sheet/presets", test_presets);
    g_test_add_func("/sheet/presets-count", test_presets_count_what_is_drawn);
    g_test_add_func("/sheet/placing", test_placing);
    g_test_add_func("/sheet/a-ditch-is-no-section", test_a_ditch_is_no_section);
    g_test_add_func("/sheet/hatch-leaves-room", test_hatch_leaves_room_for_text);
    g_test_add_func("/sheet/zero-is-not-printed", test_zero_is_not_printed);
    return g_test_run();
}
