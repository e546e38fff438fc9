/* What lies behind the side panels: inputs, step filters and constraint marks. */
#include "core/kinds/registry.h"
#include "core/kinds/relations/badge.h"
#include "core/panels/constraint-marks.h"
#include "core/panels/input.h"
#include "core/panels/step-filter.h"
#include "tests/support/near.h"
#include "tests/support/script.h"

static bool type_in(AditDocument *document, const char *name, const char *slot, guint repeat,
                    const char *typed)
{
    const AditInput input = {id_of(document, name), slot, repeat};
    g_autofree char *line = adit_input_line(adit_document_drawing(document), input, typed, NULL);
    return line && adit_document_run(document, line, NULL);
}

static void test_typing(void)
{
    g_autoptr(AditDocument) document = document_from("width = 4000\nnote = \"a\"\nloose = free(3)\n"
                                                     "L = segment_polar((0, 0), width, 0)\n"
                                                     "P = polyline((0, 0), (3, 0), (3, 4))\n");
    g_assert_true(type_in(document, "width", NULL, 0, "3,6 m"));
    g_assert_true(type_in(document, "L", "start", 0, "100,50"));
    assert_near(number_of(document, "L.end.x"), 3700);
    g_assert_false(type_in(document, "width", NULL, 0, "3,600"));
    g_assert_false(type_in(document, "width", NULL, 0, "L.length"));
    g_assert_false(type_in(document, "width", NULL, 0, ""));

    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) corners = adit_step_inputs(drawing, id_of(document, "P"), 10);
    const AditInput last = g_array_index(corners, AditInput, corners->len - 1);
    g_assert_true(type_in(document, "P", last.slot, last.repeat, "3, 10"));
    assert_near(number_of(document, "P.length"), 13);

    g_assert_true(type_in(document, "note", NULL, 0, "\"{width}\", 1,5"));
    g_assert_cmpstr(adit_drawing_value(drawing, id_of(document, "note"))->string, ==, "\"{width}\", 1,5");
    run_lines(document, "area = 12 m2");
    g_assert_true(type_in(document, "area", NULL, 0, "14"));
    assert_near(number_of(document, "area"), 14e6);
    g_auto(AditReading) area = adit_input_read(drawing, (AditInput){id_of(document, "area")});
    g_assert_cmpstr(area.text, ==, "14");
    g_assert_cmpstr(area.unit, ==, "m²");
    g_assert_true(type_in(document, "loose", NULL, 0, "7"));
    assert_near(number_of(document, "loose"), 7);
    g_assert_cmpint(adit_drawing_step(drawing, id_of(document, "loose"))->kind->role, ==, ADIT_ROLE_UNKNOWN);
}

static void test_part(void)
{
    g_autoptr(AditDocument) document = document_from("S = part(\"section-three-centred\")\n");
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditInput rise = {id_of(document, "S"), "rise"};

    g_assert_true(type_in(document, "S", "width", 0, "6000"));
    g_assert_true(type_in(document, "S", "rise", 0, "1500"));
    assert_near(number_of(document, "S.rise"), 1500);
    g_assert_true(type_in(document, "S", "rise", 0, ""));
    g_auto(AditReading) reading = adit_input_read(drawing, rise);
    g_assert_cmpstr(reading.text, ==, "2000");
    g_assert_cmpstr(reading.unit, ==, "mm");
    g_assert_false(adit_input_exists(drawing, (AditInput){rise.id, "nothing"}));
}

/* Typing again what a slot shows changes no result, in any kind. */
static void test_every_slot(void)
{
    for (const AditKind *const *kind = adit_kinds(); *kind; kind++) {
        g_autoptr(AditDocument) document = document_from((*kind)->example);
        g_autoptr(AditDocument) before = reopened(document);
        const AditDrawing *drawing = adit_document_drawing(document);
        g_autoptr(GArray) ids = adit_ids_new();
        adit_drawing_collect_kind(drawing, *kind, ids);
        g_autoptr(GArray) inputs = adit_step_inputs(drawing, adit_ids_get(ids, ids->len - 1), 20);

        for (guint i = 0; i < inputs->len; i++) {
            g_autoptr(GError) error = NULL;
            const AditInput input = g_array_index(inputs, AditInput, i);
            g_auto(AditReading) reading = adit_input_read(drawing, input);
            g_autofree char *line = adit_input_line(drawing, input, reading.text, &error);
            if (line)
                adit_document_run(document, line, &error);
            if (error)
                g_error("%s: “%s” in %s: %s", (*kind)->name, reading.text, reading.name, error->message);
        }
        assert_same_results(document, before);
    }
}

static bool is_large(const AditDrawing *drawing, AditId id, gconstpointer data)
{
    return adit_drawing_value(drawing, id)->number >= 5;
}

typedef struct {
    AditStepFilter filter;
    GArray *copy; /* Kept from the splices alone, as a list view is */
} Listing;

static void follow(AditDocument *document, const AditChanges *changes, gpointer data)
{
    Listing *listing = data;
    const AditSplice splice = adit_step_filter_follow(&listing->filter, changes->steps, changes->count);
    for (guint i = 0; i < splice.removed; i++)
        g_array_remove_index(listing->copy, splice.position);
    for (guint at = splice.position; at < splice.position + splice.added; at++)
        g_array_insert_vals(listing->copy, at, &(AditId){adit_ids_get(listing->filter.ids, at)}, 1);
}

static void test_step_filter(void)
{
    static const char *const lines[] = {"n%d = %d", "n%d = n%d + 1", "set n%d = %d", "delete n%d n%d cascade",
                                        "undo"};
    g_autoptr(AditDocument) document = document_from("");
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    g_autoptr(GArray) copy = adit_ids_new();
    g_auto(AditStepFilter) fresh = adit_step_filter_start(adit_document_drawing(document), is_large, NULL);
    Listing listing = {adit_step_filter_start(adit_document_drawing(document), is_large, NULL), copy};
    guint listed = 0;

    adit_document_listen(document, follow, &listing);
    for (int i = 0; i < 1000; i++) {
        g_autoptr(GString) line = g_string_new(lines[g_rand_int_range(random, 0, G_N_ELEMENTS(lines))]);
        for (int field = 0; field < 2; field++)
            g_string_replace(line, "%d", (char[]){(char)('0' + g_rand_int_range(random, 0, 10)), 0}, 1);
        adit_document_run(document, line->str, NULL);
        listed += adit_step_filter_fill(&fresh).added;
        g_assert_cmpmem(copy->data, copy->len * sizeof(AditId), fresh.ids->data,
                        fresh.ids->len * sizeof(AditId));
    }
    g_assert_cmpuint(listed, >, 1000);
    adit_step_filter_clear(&listing.filter);
}

static void test_marks(void)
{
    g_autoptr(AditDocument) document = document_from("A = segment((0, 0), (1000, 0))\n"
                                                     "B = segment_polar(A.end, A.length, A.angle + 90)\n"
                                                     "half = segment_polar(A.start, A.length / 2, A.angle)\n"
                                                     "C = circle_ttr(A, B, 200, near: (800, 200))\n");
    g_autoptr(GArray) selection = adit_ids_new();
    guint counts[ADIT_BADGE_TANGENT + 1] = {0};

    adit_ids_add(selection, id_of(document, "A"));
    adit_ids_add(selection, id_of(document, "half"));
    g_autoptr(GArray) marks = adit_constraint_marks(adit_document_drawing(document), selection);
    for (guint i = 0; i < marks->len; i++) {
        const AditRelationValue *mark = &g_array_index(marks, AditRelationValue, i);
        counts[mark->badge]++;
        if (mark->badge == ADIT_BADGE_TANGENT)
            assert_near(adit_vector_distance(mark->places[0], (AditVector){800, 0}), 0);
    }
    g_assert_cmpuint(counts[ADIT_BADGE_EQUAL], ==, 1);
    g_assert_cmpuint(counts[ADIT_BADGE_PARALLEL], ==, 1);
    g_assert_cmpuint(counts[ADIT_BADGE_PERPENDICULAR], ==, 1);
    g_assert_cmpuint(counts[ADIT_BADGE_TANGENT], ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/panels/typing", test_typing);
    g_test_add_func("/panels/part", test_part);
    g_test_add_func("/panels/roster", test_step_filter);
    g_test_add_func("/panels/marks", test_marks);
    g_test_add_func("/panels/every-slot", test_every_slot);
    return g_test_run();
}
