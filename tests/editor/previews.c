/* What the mouse only passes over leaves nothing behind in the pool of interned texts, and can be read. */
#include "core/base/intern.h"
#include "core/editor/resize.h"
#include "core/scene/ghost-texts.h"
#include "tests/support/desk.h"

static const char scenery[] = "floor = segment_polar((0, 0), 4000, 0)\n"
                              "wall = segment_polar(floor.end, 2000, 90)\n"
                              "arch = arc_turn(wall, 2000, 180)\n"
                              "support = path(wall, arch)\n"
                              "lining = offset(support, 500, orientation: right)\n"
                              "pipe = circle((1000, 1000), 500)\n"
                              "size = dimension(floor.start, floor.end, -10)\n"
                              "ditch = part(\"ditch-half-trapezoid\", at: (-1000, 0))";

enum { MOVES = 1000 };

/* Sweeps to and fro over the scenery, and never comes to the same place twice. */
static void sweep(Desk *desk, guint first)
{
    for (guint i = first; i < first + MOVES; i++) {
        g_autofree char *move =
            g_strdup_printf("~%.3f,%.3f", 1700 + 3000 * sin(i), 2000 + 2700 * sin(i / G_PI));
        desk_do(desk, move);
    }
}

/* A name is interned when it is first met, so the pool is measured after one sweep. */
static void assert_sweeps_leave_nothing(Desk *desk)
{
    sweep(desk, 0);
    const unsigned count = adit_intern_count();
    sweep(desk, MOVES);
    g_assert_cmpuint(adit_intern_count(), ==, count);
}

static void test_tool(gconstpointer script)
{
    g_autoptr(Desk) desk = desk_new(scenery);
    desk_do(desk, script);
    g_assert_nonnull(adit_editor_tool(desk->editor));
    assert_sweeps_leave_nothing(desk);
}

static void test_drag(gconstpointer script)
{
    g_autoptr(Desk) desk = desk_new(scenery);
    desk_do(desk, script);
    assert_sweeps_leave_nothing(desk);
    g_assert_true(adit_document_in_gesture(desk->document));
}

/* The fields under the cursor, and a dimension's own, preview each keystroke. */
static void test_typing(void)
{
    g_autoptr(Desk) desk = desk_new(scenery);
    g_autoptr(AditResize) resize = adit_resize_new(desk->document, desk->scene, id_of(desk->document, "size"),
                                                   (AditVector){2000, 0}, 1e4);
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(desk->scene));
    desk_do(desk, "line [-500,3000] ~-500,4000");
    unsigned count = 0;
    for (guint i = 0; i < MOVES; i++) {
        g_autofree char *length = g_strdup_printf("%u.5", 4000 + i);
        adit_editor_type(desk->editor, length);
        adit_editor_draw(desk->editor, adit_box_around((AditVector){0, 0}, 1e6), list);
        g_autoptr(GArray) ghosts = adit_resize_preview(resize, desk->document, length);
        g_assert_nonnull(ghosts);
        adit_ghosts_draw(ghosts, desk->scene, list);
        count = i ? count : adit_intern_count();
    }
    g_assert_cmpuint(adit_intern_count(), ==, count);
}

static void append_text(const AditItem *item, gpointer texts)
{
    g_string_append_printf(texts, "%s;", item->text.string);
}

static void test_old_figure_makes_way(void)
{
    g_autoptr(Desk) desk =
        desk_new("floor = segment_polar((0, 0), 4000, 0)\nsize = dimension(floor.start, floor.end, -10)\n"
                 "text((2000, 900), \"clear\")");
    const AditDrafting drafting = {50, 3.5};
    adit_scene_set_drafting(desk->scene, &drafting);
    g_autoptr(AditResize) resize = adit_resize_new(desk->document, desk->scene, id_of(desk->document, "size"),
                                                   (AditVector){2000, 0}, 1e4);
    g_autoptr(GArray) ghosts = adit_resize_preview(resize, desk->document, "4100");
    g_autoptr(AditDisplayList) overlay = adit_display_list_new(&drafting),
                               covering = adit_display_list_new(&drafting),
                               covered = adit_display_list_new(&drafting);
    g_autoptr(GString) texts = g_string_new(NULL);
    adit_ghosts_draw(ghosts, desk->scene, overlay);
    adit_ghost_texts_collect(desk->scene, overlay, covering, covered);
    adit_display_list_visit(covered, NULL, append_text, texts);
    adit_display_list_visit(covering, NULL, append_text, texts);
    g_assert_cmpstr(texts->str, ==, "4000;4100;");
}

int main(int count, char **arguments)
{
    static const char *const tools[][2] = {
        {"/previews/line", "line [4000,0]"},       {"/previews/rectangle", "rectangle [300,300]"},
        {"/previews/arc", "arc [0,0] [300,2500]"}, {"/previews/dimension", "dimension [0,0] [4000,2000]"},
        {"/previews/leader", "leader [4000,700]"}, {"/previews/copy", "copy [1000,1500] ; [1000,1000]"},
        {"/previews/break", "break [4000,700]"},
    };
    g_test_init(&count, &arguments, NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(tools); i++)
        g_test_add_data_func(tools[i][0], tools[i][1], test_tool);
    g_test_add_data_func("/previews/grip-of-a-size", "[1000,1500] [1500,1000]", test_drag);
    g_test_add_data_func("/previews/grip-of-a-place", "[1000,1500] [1000,1000]", test_drag);
    g_test_add_func("/previews/typing", test_typing);
    g_test_add_func("/previews/old-figure-makes-way", test_old_figure_makes_way);
    return g_test_run();
}
