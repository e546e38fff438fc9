/* Compares the boxes of a preview's texts with those of the scene's. */
#include "core/scene/ghost-texts.h"

enum { MOST_GHOSTS = 500, MOST_CURVES_DRAWN = 10000 };

typedef struct {
    AditItem item;
    AditBox box;
    bool covers;
} Ghost;

typedef struct {
    double scale;
    GArray *ghosts;
    AditBox area; /* Round them all */
    AditDisplayList *covered;
} Search;

static void note_ghost(const AditItem *item, gpointer data)
{
    Search *search = data;
    if (item->type != ADIT_ITEM_TEXT || item->pen.ink != ADIT_INK_GHOST || search->ghosts->len == MOST_GHOSTS)
        return;
    const Ghost ghost = {*item, adit_item_bounds(item, search->scale)};
    g_array_append_val(search->ghosts, ghost);
    search->area = adit_box_join(search->area, ghost.box);
}

static void compare_text(const AditItem *item, gpointer data)
{
    const Search *search = data;
    if (item->type != ADIT_ITEM_TEXT)
        return;
    const AditBox box = adit_item_bounds(item, search->scale);
    bool is_covered = false;
    for (guint i = 0; i < search->ghosts->len; i++) {
        Ghost *ghost = &g_array_index(search->ghosts, Ghost, i);
        if (adit_box_overlaps(ghost->box, box))
            ghost->covers = is_covered = true;
    }
    if (is_covered)
        adit_display_list_add_text(search->covered, &item->text);
}

void adit_ghost_texts_collect(AditScene *scene, const AditDisplayList *overlay, AditDisplayList *covering,
                              AditDisplayList *covered)
{
    g_autoptr(GArray) ghosts = g_array_new(false, false, sizeof(Ghost));
    Search search = {adit_scene_drafting(scene)->scale, ghosts, adit_box_empty(), covered};
    adit_display_list_visit(overlay, NULL, note_ghost, &search);
    if (ghosts->len == 0 || adit_scene_is_crowded(scene, search.area, MOST_CURVES_DRAWN))
        return;
    g_autoptr(AditDisplayList) beneath = adit_display_list_new(adit_scene_drafting(scene));
    adit_scene_draw(scene, search.area, ADIT_MEDIUM_SCREEN, beneath);
    adit_display_list_visit(beneath, &search.area, compare_text, &search);
    for (guint i = 0; i < ghosts->len; i++) {
        const Ghost *ghost = &g_array_index(ghosts, Ghost, i);
        adit_display_list_set_pen(covering, &ghost->item.pen);
        if (ghost->covers)
            adit_display_list_add_text(covering, &ghost->item.text);
    }
}
