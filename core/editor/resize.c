/* Picks the dimension to edit, and shows what an edit would do. */
#include "core/editor/resize.h"

#include "core/base/intern.h"
#include "core/command/intent/respacing.h"
#include "core/scene/owner.h"

enum { MOST_GHOSTS = 2000, MOST_GHOST_CURVES = 20000 };

typedef struct {
    AditVector near;
    double distance;
    AditDisplayList *list;
    char *measure;
    AditVector label;
} Search;

static void consider(const AditValue *value, const char *measure, gpointer data)
{
    Search *search = data;
    const AditDrafting drafting = *adit_display_list_drafting(search->list);
    guint count;

    adit_display_list_reset(search->list, &drafting);
    adit_value_draw(value, search->list);
    const AditItem *items = adit_display_list_items(search->list, &count);
    const double distance = adit_display_list_distance(search->list, search->near, 0);
    if (count == 0 || items[0].type != ADIT_ITEM_DIMENSION || distance >= search->distance)
        return;

    search->distance = distance;
    g_free(search->measure);
    search->measure = g_strdup(measure);
    search->label = items[0].dimension->label;
}

AditResize *adit_resize_new(AditDocument *document, AditScene *scene, AditId id, AditVector near,
                            double reach)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditDisplayList) list = adit_display_list_new(adit_scene_drafting(scene));
    Search search = {near, reach, list};
    if (adit_drawing_state(drawing, id) == ADIT_STATE_OK)
        adit_visit_dimensions(adit_drawing_value(drawing, id), adit_drawing_step(drawing, id)->name, consider,
                              &search);
    g_autofree char *text = search.measure;
    g_autoptr(AditFormula) measure =
        text ? adit_formula_parse(text, adit_drawing_names(drawing), NULL) : NULL;
    AditResize *resize = measure ? adit_resize_open(document, measure, NULL) : NULL;
    if (!resize)
        return NULL;
    resize->label = search.label;
    resize->gaps = adit_respacing_text(drawing, id);
    if (resize->gaps) {
        resize->owned = resize->adrift = false;
        g_array_set_size(resize->parameters, 0);
    }
    return resize;
}

static void clear_ghost(gpointer ghost)
{
    adit_value_clear(&((AditGhost *)ghost)->value);
}

static void add_ghost(GArray *ghosts, const AditDrawing *drawing, AditId id, AditInk ink)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditValue *value = adit_drawing_value(drawing, id);
    if (!step)
        return;
    AditGhost ghost = {id, adit_intern(adit_step_layer(step)), ink, .box = adit_box_empty()};
    if (adit_value_weigh(value) > MOST_GHOST_CURVES)
        ghost.box = adit_value_bounds(value);
    else
        ghost.value = adit_value_copy(value);
    g_array_append_val(ghosts, ghost);
}

static GArray *collect_ghosts(const AditResize *resize, AditDocument *document)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) moved = adit_document_previewed(document), breaks = adit_document_find_breaks(document);
    GArray *ghosts = g_array_new(false, false, sizeof(AditGhost));

    g_array_set_clear_func(ghosts, clear_ghost);
    for (guint i = 0; i < MIN(moved->len, MOST_GHOSTS); i++) {
        const AditId id = adit_ids_get(moved, i);
        if (adit_drawing_state(drawing, id) != ADIT_STATE_OK)
            add_ghost(ghosts, drawing, id, ADIT_INK_BAD);
        else if (id == resize->id ||
                 adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_RUN | ADIT_TRAIT_GROUP))
            add_ghost(ghosts, drawing, id, ADIT_INK_GHOST);
    }
    for (guint i = 0; i < breaks->len; i++)
        add_ghost(ghosts, drawing, g_array_index(breaks, AditBreak, i).id, ADIT_INK_BAD);
    return ghosts;
}

GArray *adit_resize_preview(AditResize *resize, AditDocument *document, const char *text)
{
    adit_document_begin_preview(document);
    GArray *ghosts =
        adit_resize_apply(resize, document, text, NULL) ? collect_ghosts(resize, document) : NULL;
    adit_document_cancel(document);
    return ghosts;
}

void adit_ghosts_draw(const GArray *ghosts, AditScene *scene, AditDisplayList *list)
{
    for (guint i = 0; i < ghosts->len; i++) {
        const AditGhost *ghost = &g_array_index(ghosts, AditGhost, i);
        if (ghost->value.type)
            adit_scene_highlight_value(scene, ghost->id, &ghost->value, ghost->layer, ghost->ink, list);
        else
            adit_highlight_crowd(ghost->box, ghost->ink, list);
    }
}
