/* Moving, copying and turning whole drawings: all that prints goes, and stays editable. */
#include "core/io/library.h"
#include "tests/support/desk.h"
#include "tests/support/near.h"

static Desk *desk_from_library(const char *name)
{
    g_autofree char *script = adit_library_read_script(name);
    return desk_new(script);
}

static void select_all(Desk *desk)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_scene_select(desk->scene, adit_box_around((AditVector){0, 0}, 1e7), true, ids);
    adit_editor_select(desk->editor, (const AditId *)ids->data, ids->len);
}

static void assert_printed_at(const Desk *desk, AditBox before, AditVector low_shift, AditVector high_shift)
{
    const AditBox now = adit_scene_measure(desk->scene, ADIT_MEDIUM_PAPER);
    g_assert_true(adit_drawing_is_sound(desk->drawing));
    g_assert_cmpfloat(adit_vector_distance(now.low, adit_vector_add(before.low, low_shift)), <, 0.01);
    g_assert_cmpfloat(adit_vector_distance(now.high, adit_vector_add(before.high, high_shift)), <, 0.01);
}

static void test_library_drawing_moves(gconstpointer name)
{
    g_autoptr(Desk) desk = desk_from_library(name);
    const AditBox before = adit_scene_measure(desk->scene, ADIT_MEDIUM_PAPER);
    select_all(desk);
    desk_do(desk, "M 0,0 @30000,10000");
    assert_printed_at(desk, before, (AditVector){30000, 10000}, (AditVector){30000, 10000});

    const guint steps = adit_drawing_count(desk->drawing);
    select_all(desk);
    desk_do(desk, "M 0,0 @-50000,0");
    assert_printed_at(desk, before, (AditVector){-20000, 10000}, (AditVector){-20000, 10000});
    g_assert_cmpuint(adit_drawing_count(desk->drawing), ==, steps);
}

static void test_copy_has_its_own_sizes(void)
{
    g_autoptr(Desk) desk = desk_from_library("section-semicircle");
    const AditBox before = adit_scene_measure(desk->scene, ADIT_MEDIUM_PAPER);
    select_all(desk);
    desk_do(desk, "CO 0,0 @9000,0 ;");
    assert_printed_at(desk, before, (AditVector){0, 0}, (AditVector){9000, 0});

    run_lines(desk->document, "set width1 = 4400");
    assert_near(number_of(desk->document, "arch.radius"), 1800);
    assert_near(number_of(desk->document, "arch1.radius"), 2200);
    assert_near(number_of(desk->document, "net1.area"), 4400 * 1600 + G_PI / 2 * 2200 * 2200);
    assert_near(adit_scene_measure(desk->scene, ADIT_MEDIUM_PAPER).low.x, before.low.x);
}

static void test_held_shape_stays(void)
{
    g_autoptr(Desk) desk = desk_from_library("section-semicircle");
    g_autofree char *before = saved_text(desk->document);
    adit_editor_select(desk->editor, &(AditId){id_of(desk->document, "outer")}, 1);
    desk->tolerant = true;
    desk_do(desk, "M 0,0 @500,0 esc");
    g_assert_nonnull(strstr(desk->refusal, "not selected"));
    g_autofree char *after = saved_text(desk->document);
    g_assert_cmpstr(after, ==, before);
}

/* Half a turn about (5000, 0) takes all that prints past x = 5000. */
static void test_annotations_turn_with_their_shape(void)
{
    g_autoptr(Desk) desk = desk_new("ring = circle((0, 0), 1000)\ninside = region(ring)\n"
                                    "hatch(inside, \"concrete\")\ndimension_radius(ring, 5)");
    adit_editor_select(desk->editor, &(AditId){id_of(desk->document, "ring")}, 1);
    desk_do(desk, "RO 5000,0 180");
    g_assert_cmpuint(desk_count_printed(desk, ADIT_TRAIT_ANNOTATION), ==, 2);
    g_assert_cmpfloat(adit_scene_measure(desk->scene, ADIT_MEDIUM_PAPER).low.x, >, 5000);
}

static void test_parts_turn_by_their_slots(void)
{
    g_autoptr(Desk) desk = desk_new("A = part(\"section-semicircle\", at: (1000, 0))\n"
                                    "B = part(\"section-semicircle\", at: (9000, 0), angle: 10)");
    desk_do(desk, "RO all ; 0,0 90");
    g_assert_cmpuint(adit_drawing_count(desk->drawing), ==, 2);
    assert_source(desk, "A", "part(\"section-semicircle\", (0, 1000), 90)");
    assert_source(desk, "B", "part(\"section-semicircle\", (0, 9000), 100)");
}

static void note_layer(const AditItem *item, gpointer layers)
{
    g_hash_table_add(layers, (gpointer)item->pen.layer);
}

static guint count_layers(const Desk *desk, AditMedium medium, AditId id)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(desk->scene));
    g_autoptr(GHashTable) layers = g_hash_table_new(NULL, NULL);
    adit_scene_draw_step(desk->scene, id, medium, list);
    adit_display_list_visit(list, NULL, note_layer, layers);
    return g_hash_table_size(layers);
}

static void test_copy_of_a_part_keeps_its_layers(gconstpointer script)
{
    g_autoptr(Desk) desk = desk_new("P = point(1000, 0)\nS = part(\"section-semicircle\", at: P)");
    const AditId part = id_of(desk->document, "S");
    const guint layers = count_layers(desk, ADIT_MEDIUM_PAPER, part);
    g_assert_cmpuint(layers, >, 1);
    adit_editor_select(desk->editor, &part, 1);
    desk_do(desk, script);
    g_assert_cmpuint(count_layers(desk, ADIT_MEDIUM_PAPER, adit_drawing_end(desk->drawing) - 1), ==, layers);
    g_assert_cmpuint(count_layers(desk, ADIT_MEDIUM_PAPER, part), ==, 0);
    g_assert_cmpuint(count_layers(desk, ADIT_MEDIUM_SCREEN, part), ==, 1);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_data_func("/moving/section", "section-three-centred", test_library_drawing_moves);
    g_test_add_data_func("/moving/design", "design-double-track", test_library_drawing_moves);
    g_test_add_data_func("/moving/plan", "turnout-single", test_library_drawing_moves);
    g_test_add_func("/moving/copy-has-its-own-sizes", test_copy_has_its_own_sizes);
    g_test_add_func("/moving/held-shape-stays", test_held_shape_stays);
    g_test_add_func("/moving/annotations-turn-with-their-shape", test_annotations_turn_with_their_shape);
    g_test_add_func("/moving/parts-turn-by-their-slots", test_parts_turn_by_their_slots);
    g_test_add_data_func("/moving/turned-part-keeps-its-layers", "RO 0,0 90",
                         test_copy_of_a_part_keeps_its_layers);
    g_test_add_data_func("/moving/arrayed-part-keeps-its-layers", "AR 3 0,0 @6000,0",
                         test_copy_of_a_part_keeps_its_layers);
    return g_test_run();
}
