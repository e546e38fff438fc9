/* Shows the graph on the drawing: what the selection stands on, what stands on it, and what an edit moved. */
#include "ui/shell/window.h"

enum { MOST_TINTED = 500, FLASH_MILLISECONDS = 900 };

typedef struct {
    AditWindow *window;
    GArray *ancestors, *descendants, *solved;
    guint flash;
} Tints;

static void free_tints(gpointer data)
{
    Tints *tints = data;
    g_array_unref(tints->ancestors);
    g_array_unref(tints->descendants);
    g_array_unref(tints->solved);
    g_free(tints);
}

/* Nearest first, and only so many, so that a click costs the same in any drawing. */
static void spread(AditWindow *window, AditWalk (*neighbours)(const AditGraph *, AditId, guint),
                   GArray *found)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    const GArray *selection = adit_window_selection(window);
    const guint seeds = selection->len < MOST_TINTED ? selection->len : 0;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);

    g_array_append_vals(g_array_set_size(found, 0), selection->data, seeds);
    for (guint i = 0; i < seeds; i++)
        g_hash_table_add(seen, GUINT_TO_POINTER(g_array_index(found, AditId, i)));
    for (guint i = 0; i < found->len; i++) {
        const AditId id = g_array_index(found, AditId, i);
        if (!adit_drawing_step(drawing, id))
            continue;
        for (AditWalk walk = neighbours(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
             found->len < seeds + MOST_TINTED && adit_walk_next(&walk);) {
            if (g_hash_table_add(seen, GUINT_TO_POINTER(walk.id)))
                g_array_append_val(found, walk.id);
        }
    }
    if (seeds > 0)
        g_array_remove_range(found, 0, seeds);
}

static void find_relatives(Tints *tints)
{
    spread(tints->window, adit_graph_parents, tints->ancestors);
    spread(tints->window, adit_graph_children, tints->descendants);
}

static void stop_timer(Tints *tints)
{
    g_clear_handle_id(&tints->flash, g_source_remove);
}

static void end_flash(gpointer data)
{
    Tints *tints = data;
    tints->flash = 0;
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(tints->window)));
}

/* Newly drawn steps do not flash: the user is already looking at them. */
static void on_changed(Tints *tints, const AditChanges *changes)
{
    find_relatives(tints);
    if (changes->count > 0 || changes->names || changes->settings)
        g_array_append_vals(g_array_set_size(tints->solved, 0), changes->steps,
                            changes->names ? 0 : MIN(changes->count, MOST_TINTED));
    stop_timer(tints);
    if (changes->committed && tints->solved->len > 0)
        tints->flash = g_timeout_add_once(FLASH_MILLISECONDS, end_flash, tints);
}

/* A tinted hatch or area would drown the lines. */
static void tint(const Tints *tints, const GArray *ids, AditInk ink, const AditOverlay *overlay)
{
    const AditDrawing *drawing = adit_window_drawing(tints->window);
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = g_array_index(ids, AditId, i);
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
            adit_value_is(adit_drawing_value(drawing, id),
                          ADIT_TRAIT_POINT | ADIT_TRAIT_RUN | ADIT_TRAIT_GROUP))
            adit_scene_highlight_within(adit_window_scene(tints->window), id,
                                        adit_viewport_box(&overlay->painter->viewport), ink, overlay->list);
    }
}

/* A drag shows what follows by moving it. */
static void draw(const Tints *tints, const AditOverlay *overlay)
{
    if (adit_editor_is_dragging(adit_window_editor(tints->window)))
        return;
    tint(tints, tints->ancestors, ADIT_INK_PARENT, overlay);
    tint(tints, tints->descendants, ADIT_INK_DESCENDANT, overlay);
    if (tints->flash)
        tint(tints, tints->solved, ADIT_INK_SOLVED, overlay);
}

void adit_component_canvas_tints(AditWindow *window)
{
    Tints *tints = g_new(Tints, 1);
    *tints = (Tints){window, adit_ids_new(), adit_ids_new(), adit_ids_new()};
    g_object_set_data_full(G_OBJECT(window), "tints", tints, free_tints);
    g_signal_connect_swapped(window, "selection-changed", G_CALLBACK(find_relatives), tints);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(on_changed), tints);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(stop_timer), tints);
    g_signal_connect_swapped(adit_window_canvas(window), "overlay", G_CALLBACK(draw), tints);
}
