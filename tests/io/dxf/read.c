/* The DXF reader, on files written by hand. Tags are apart by '|', and a code from its value by a space. */
#include "core/io/dxf/read/read.h"
#include "core/geometry/fit.h"
#include "core/io/dxf/colour.h"
#include "core/io/dxf/text.h"
#include "tests/support/near.h"

#define ENTITIES(tags) "0 SECTION|2 ENTITIES|" tags "|0 ENDSEC|0 EOF"
#define BLOCKS(tags) "0 SECTION|2 BLOCKS|" tags "|0 ENDSEC|"
#define TABLES(tags) "0 SECTION|2 TABLES|" tags "|0 ENDSEC|"
#define HEADER(tags) "0 SECTION|2 HEADER|" tags "|0 ENDSEC|"
#define UNIT_LINE "0 LINE|10 0|20 0|11 1|21 0"

static AditDxfDrawing *try_tags(const char *tags, const char *line_end, GError **error)
{
    g_autoptr(GString) file = g_string_new(NULL);
    bool in_code = true;
    for (const char *at = tags; *at; at++) {
        const bool breaks = *at == '|' || (in_code && *at == ' ');
        g_string_append_len(file, breaks ? line_end : at, breaks ? -1 : 1);
        in_code = breaks ? *at == '|' : in_code;
    }
    return adit_dxf_read(file->str, file->len, &(AditDxfReading){0}, error);
}

static AditDxfDrawing *read_tags(const char *tags)
{
    g_autoptr(GError) error = NULL;
    AditDxfDrawing *drawing = try_tags(tags, "\n", &error);
    g_assert_no_error(error);
    return drawing;
}

static void assert_refused(const char *tags, int code, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(try_tags(tags, "\n", &error));
    g_assert_error(error, ADIT_DXF_ERROR, code);
    g_assert_nonnull(strstr(error->message, words));
}

static const AditDxfEntity *entity(const AditDxfDrawing *drawing, guint index, AditDxfType type)
{
    g_assert_cmpuint(index, <, drawing->entities->len);
    const AditDxfEntity *found = &g_array_index(drawing->entities, AditDxfEntity, index);
    g_assert_cmpint(found->type, ==, type);
    return found;
}

static void any_line_end_and_a_decimal_comma_will_do(void)
{
    const char *const ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++) {
        g_autoptr(AditDxfDrawing) drawing =
            try_tags("999 note|" HEADER("9 $INSUNITS|70 6")
                         ENTITIES("0 LINE|8 |10 39480000,5|20 0|11 39480003.5|21 4"),
                     ends[i], NULL);
        assert_point(entity(drawing, 0, ADIT_DXF_CURVE)->curve.start, 39480000500, 0);
        assert_near(adit_curve_length(&entity(drawing, 0, ADIT_DXF_CURVE)->curve), 5000);
    }
}

static void an_arc_seen_from_below_is_mirrored(void)
{
    g_autoptr(AditDxfDrawing) drawing = read_tags(ENTITIES("0 ARC|10 10|20 0|40 2|50 0|51 90|230 -1"));
    const AditCurve *arc = &entity(drawing, 0, ADIT_DXF_CURVE)->curve;
    assert_point(arc->start, -12, 0);
    assert_point(arc->end, -10, 2);
    assert_near(arc->sweep, -90);
}

static void the_closing_bulge_counts(void)
{
    g_autoptr(AditDxfDrawing) drawing = read_tags(ENTITIES("0 LWPOLYLINE|70 1|10 0|20 0|10 2|20 0|42 1"));
    assert_near(entity(drawing, 0, ADIT_DXF_PATH)->path->length, 2 + G_PI);
    assert_near(drawing->bounds.high.y, 1);
}

static void a_stretched_circle_is_an_ellipse_within_the_tolerance(void)
{
    g_autoptr(AditDxfDrawing) drawing =
        read_tags(BLOCKS("0 BLOCK|2 Ring|0 CIRCLE|40 1000|0 ENDBLK") ENTITIES("0 INSERT|2 RING|41 2"));
    const AditPath *path = entity(drawing, 0, ADIT_DXF_PATH)->path;
    const double quarter = 2422.112; /* 2000 E(3/4) */
    for (int angle = 0; angle < 360; angle++) {
        const AditVector point = {2000 * adit_vector_from_angle(angle).x,
                                  1000 * adit_vector_from_angle(angle).y};
        const AditVector foot =
            adit_curve_nearest(adit_curves_nearest(path->curves, path->count, point), point);
        assert_within(adit_vector_distance(foot, point), 0, ADIT_FIT_TOLERANCE * quarter);
    }
    g_assert_true(path->closed);
    g_assert_cmpuint(path->count, <, 100);
}

static void a_rational_spline_gives_its_circle(void)
{
    g_autoptr(AditDxfDrawing) drawing =
        read_tags(ENTITIES("0 SPLINE|71 2|40 0|40 0|40 0|40 1|40 1|40 1|41 1|41 0.7071067811865476|41 1|10 "
                           "100|20 0|10 100|20 100|10 0|20 100"));
    assert_within(entity(drawing, 0, ADIT_DXF_PATH)->path->length, 50 * G_PI, 1e-4);
}

static void a_natural_spline_passes_where_the_textbook_says(void)
{
    /* Through (0, 0), (10, 10) and (20, 0), the first span is y = 15 t - 5 t³ with x = 10 t. */
    g_autoptr(AditDxfDrawing) drawing = read_tags(ENTITIES("0 SPLINE|71 3|11 0|21 0|11 10|21 10|11 20|21 0"));
    const AditPath *path = entity(drawing, 0, ADIT_DXF_PATH)->path;
    const AditVector point = {5, 6.875};
    assert_within(adit_curve_side(adit_curves_nearest(path->curves, path->count, point), point), 0, 0.0015);
}

static void blocks_pass_on_their_layer_and_look(void)
{
    g_autoptr(AditDxfDrawing) drawing =
        read_tags(TABLES("0 LTYPE|2 Axis|49 10|49 -1|49 0|49 -1|0 LAYER|2 Track|62 -1|6 AXIS|370 35")
                      BLOCKS("0 BLOCK|2 B|10 1|20 0|" UNIT_LINE "|62 0|0 XLINE|0 ENDBLK")
                          ENTITIES("0 INSERT|8 TRACK|62 5|2 B|10 100|20 0|50 90|70 2|44 10|0 ATTRIB|1 No. "
                                   "7|10 5|20 5|0 SEQEND"));
    assert_point(entity(drawing, 1, ADIT_DXF_TEXT)->text.at, 5, 15);
    const AditDxfEntity *copy = entity(drawing, 3, ADIT_DXF_CURVE);
    assert_point(copy->curve.start, 100, 9);
    g_assert_cmpstr(copy->layer->name, ==, "Track");
    g_assert_true(copy->layer->hidden);
    g_assert_cmphex(copy->look.colour, ==, 0x0000ff);
    g_assert_cmpint(copy->look.line, ==, ADIT_LINE_CENTRE);
    g_assert_cmpint(copy->look.weight, ==, 35);
    g_assert_cmpuint(GPOINTER_TO_UINT(g_tree_lookup(drawing->skipped, "XLINE")), ==, 2);
}

static void assert_text(const char *page, const char *type, const char *bytes, const char *wanted)
{
    g_autofree char *tags =
        g_strdup_printf(HEADER("9 $DWGCODEPAGE|3 %s") ENTITIES("0 %s|1 %s"), page, type, bytes);
    g_autoptr(AditDxfDrawing) drawing = read_tags(tags);
    g_assert_cmpstr(entity(drawing, 0, ADIT_DXF_TEXT)->text.string, ==, wanted);
}

static void text_is_read_in_any_encoding(void)
{
    assert_text("ANSI_936", "TEXT", "\xcf\xef\xb5\xc0", "巷道");
    assert_text("ANSI_936", "TEXT", "巷道", "巷道");
    assert_text("ANSI_936", "MTEXT", "\x95\x5c\x50", "昞P"); /* The second byte is a backslash's */
    assert_text("ANSI_1251", "TEXT", "\xd1\xe2\xee\xe4", "Свод");
    assert_text("ANSI_1252", "TEXT", "\xd1\xe5\xf7\xe5\xed\xe8\xe5 \xe2 \xf1\xe2\xe5\xf2\xf3",
                "Сечение в свету");
    assert_text("ANSI_1252", "TEXT", "\\U+5DF7\\M+5B5C0 %%c18 45%%d \\P", "巷道 Ø18 45° \\P");
    assert_text("ANSI_1252", "MTEXT", "{\\fSimSun;10 m\\S2^;}\\P\\{a\\}", "10 m²\n{a}");
}

static void text_that_looks_like_a_code_stays_text(void)
{
    const char *plain = "{\\P} %%c %<x>% <> ^J \\U+0041\n净宽";
    g_autofree char *encoded = adit_dxf_text_encode(plain);
    g_autofree char *decoded = adit_dxf_text_decode(encoded, strlen(encoded), "UTF-8", ADIT_DXF_PARAGRAPH);
    g_assert_cmpstr(decoded, ==, plain);
}

static void a_paragraph_wraps_at_its_width(void)
{
    g_autoptr(AditDxfDrawing) drawing = read_tags(ENTITIES("0 MTEXT|40 100|41 700|1 shotcrete everywhere"));
    g_assert_cmpstr(entity(drawing, 0, ADIT_DXF_TEXT)->text.string, ==, "shotcrete\neverywhere");
}

static void colours_are_those_of_the_published_index(void)
{
    g_assert_cmphex(adit_dxf_colour_from_index(30), ==, 0xff7f00);
    g_assert_cmphex(adit_dxf_colour_from_index(151), ==, 0x7fbfff);
    g_assert_cmphex(adit_dxf_colour_from_index(242), ==, 0xcc0033);
    g_assert_cmpint(adit_dxf_colour_to_index(0x00fe01), ==, 3);
}

static void the_angle_meant_is_the_one_that_the_arc_crosses(void)
{
    g_autoptr(AditDxfDrawing) drawing =
        read_tags(ENTITIES("0 DIMENSION|70 2|13 0|23 0|14 10|24 0|15 0|25 0|10 10|20 10|16 -5|26 5"));
    assert_near(adit_dxf_dimension_value(&entity(drawing, 0, ADIT_DXF_DIMENSION)->dimension), 135);
    /* As LibreDWG writes 45°, with codes 10 and 16 changed over. */
    g_autoptr(AditDxfDrawing) converted = read_tags(ENTITIES(
        "0 DIMENSION|70 2|42 0.7853981633974483|13 0|23 0|14 10|24 0|15 0|25 0|16 10|26 10|10 9|20 3"));
    assert_near(adit_dxf_dimension_value(&entity(converted, 0, ADIT_DXF_DIMENSION)->dimension), 45);
}

static void what_is_not_sound_is_named(void)
{
    assert_refused("AC1032", ADIT_DXF_ERROR_FORMAT, "Save As");
    assert_refused("x,y|1,2", ADIT_DXF_ERROR_FORMAT, "not a DXF file");
    assert_refused(ENTITIES("0 LINE|10 abc|20 0"), ADIT_DXF_ERROR_DAMAGED, "Line 8: “abc”");
    g_autoptr(AditDxfDrawing) cut = read_tags("0 SECTION|2 ENTITIES|" UNIT_LINE "|0 LINE|10 5|20 5|11");
    g_assert_true(cut->truncated);
    g_assert_cmpuint(cut->entities->len, ==, 1);
    g_autoptr(AditDxfDrawing) far = read_tags(ENTITIES("0 LINE|10 0|20 0|11 2e12|21 0"));
    g_assert_cmpuint(far->entities->len, ==, 0);
    g_assert_cmpint(g_tree_nnodes(far->skipped), ==, 1);
}

/* Blocks that each insert the one below on a square grid. */
static char *nest(int depth, int side)
{
    GString *tags = g_string_new("0 SECTION|2 BLOCKS|0 BLOCK|2 B1|" UNIT_LINE "|0 ENDBLK|");
    for (int i = 2; i <= depth; i++)
        g_string_append_printf(tags, "0 BLOCK|2 B%d|0 INSERT|2 B%d|70 %d|71 %d|44 1|45 1|0 ENDBLK|", i, i - 1,
                               side, side);
    g_string_append_printf(tags, "0 ENDSEC|" ENTITIES("0 INSERT|2 B%d"), depth);
    return g_string_free(tags, FALSE);
}

static void limits_are_checked_before_exploding(void)
{
    g_autofree char *deepest = nest(64, 1), *too_deep = nest(65, 1), *vast = nest(30, 300),
                    *wide = nest(2, 317);
    g_autoptr(AditDxfDrawing) drawing = read_tags(deepest);
    g_assert_cmpuint(drawing->entities->len, ==, 1);
    assert_refused(too_deep, ADIT_DXF_ERROR_LIMIT, "64");
    assert_refused(vast, ADIT_DXF_ERROR_LIMIT, "2000000");
    assert_refused(wide, ADIT_DXF_ERROR_LIMIT, "100000");
    assert_refused(BLOCKS("0 BLOCK|2 A|0 INSERT|2 B|0 ENDBLK|0 BLOCK|2 B|0 INSERT|2 A|0 ENDBLK")
                       ENTITIES("0 INSERT|2 A"),
                   ADIT_DXF_ERROR_DAMAGED, "“A” contains itself");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/dxf/read/any-line-end-and-a-decimal-comma-will-do",
                    any_line_end_and_a_decimal_comma_will_do);
    g_test_add_func("/dxf/read/an-arc-seen-from-below-is-mirrored", an_arc_seen_from_below_is_mirrored);
    g_test_add_func("/dxf/read/the-closing-bulge-counts", the_closing_bulge_counts);
    g_test_add_func("/dxf/read/a-stretched-circle-is-an-ellipse-within-the-tolerance",
                    a_stretched_circle_is_an_ellipse_within_the_tolerance);
    g_test_add_func("/dxf/read/a-rational-spline-gives-its-circle", a_rational_spline_gives_its_circle);
    g_test_add_func("/dxf/read/a-natural-spline-passes-where-the-textbook-says",
                    a_natural_spline_passes_where_the_textbook_says);
    g_test_add_func("/dxf/read/blocks-pass-on-their-layer-and-look", blocks_pass_on_their_layer_and_look);
    g_test_add_func("/dxf/read/text-is-read-in-any-encoding", text_is_read_in_any_encoding);
    g_test_add_func("/dxf/read/text-that-looks-like-a-code-stays-text",
                    text_that_looks_like_a_code_stays_text);
    g_test_add_func("/dxf/read/colours-are-those-of-the-published-index",
                    colours_are_those_of_the_published_index);
    g_test_add_func("/dxf/read/the-angle-meant-is-the-one-that-the-arc-crosses",
                    the_angle_meant_is_the_one_that_the_arc_crosses);
    g_test_add_func("/dxf/read/what-is-not-sound-is-named", what_is_not_sound_is_named);
    g_test_add_func("/dxf/read/limits-are-checked-before-exploding", limits_are_checked_before_exploding);
    g_test_add_func("/dxf/read/wrapping", a_paragraph_wraps_at_its_width);
    return g_test_run();
}
