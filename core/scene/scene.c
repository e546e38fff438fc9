/* Keeps the spatial index in step with the drawing. A picture's size depends on the annotation scale, so
 * the index holds each step's box at 1:1, and searches widen by how far annotations reach on paper. */
#include "core/formula/list.h"
#include "core/scene/scene-private.h"
#include "core/solve/relations/relations.h"

static const AditDrafting unscaled = {.scale = 1, .text_height = 2.5};

static AditBox draw_bounds(AditDisplayList *scratch, const AditValue *value, double scale)
{
    adit_display_list_reset_for_bounds(scratch, &(AditDrafting){scale, unscaled.text_height});
    adit_value_draw(value, scratch);
    return adit_display_list_bounds(scratch);
}

AditBox adit_scene_measure_value(AditDisplayList *scratch, const AditValue *value, double *reach)
{
    *reach = 0;
    if (adit_value_is(value, ADIT_TRAIT_CURVE))
        return adit_curve_bounds(&value->curve);
    if (adit_value_is(value, ADIT_TRAIT_POINT))
        return adit_box_around(value->point, 0);
    if (!value->type || !value->type->draw)
        return adit_box_empty();

    /* At a scale so large that everything is cramped, labels are pushed out as far as they ever go. */
    const AditBox box = draw_bounds(scratch, value, unscaled.scale);
    if (adit_box_is_empty(box) || adit_value_is(value, ADIT_TRAIT_PATH | ADIT_TRAIT_REGION))
        return box;
    const double large = 10 * MAX(1, adit_box_diagonal(box));
    const AditBox wide = adit_box_join(box, draw_bounds(scratch, value, large));
    *reach = MAX(MAX(box.low.x - wide.low.x, box.low.y - wide.low.y),
                 MAX(wide.high.x - box.high.x, wide.high.y - box.high.y)) /
             large;
    return box;
}

static AditSceneEntry *entry_of(const AditScene *scene, AditId id)
{
    if (id >= scene->entries->len)
        g_array_set_size(scene->entries, id + 1);
    return &g_array_index(scene->entries, AditSceneEntry, id);
}

static bool is_loose(const AditScene *scene, AditId id)
{
    const AditGraph *graph = adit_drawing_graph(scene->drawing);
    for (AditWalk walk = adit_graph_parents(graph, id, ADIT_CONSTRAINTS_ALL); adit_walk_next(&walk);)
        if (entry_of(scene, walk.id)->loose)
            return true;
    return adit_relations_is_loose(scene->drawing, id);
}

/* Steps come in any order, so a change is passed on to the children. */
static void follow_freedom(AditScene *scene, AditId start)
{
    if (scene->loose_count == 0 && !adit_relations_is_loose(scene->drawing, start))
        return;
    const AditGraph *graph = adit_drawing_graph(scene->drawing);
    g_autoptr(GArray) waiting = g_array_append_val(adit_ids_new(), start);
    for (guint i = 0; i < waiting->len; i++) {
        const AditId id = adit_ids_get(waiting, i);
        const bool loose = is_loose(scene, id);
        if (loose == entry_of(scene, id)->loose)
            continue;
        entry_of(scene, id)->loose = loose;
        scene->loose_count += loose ? 1 : -1;
        for (AditWalk walk = adit_graph_children(graph, id, ADIT_CONSTRAINTS_ALL); adit_walk_next(&walk);)
            adit_ids_add(waiting, walk.id);
    }
}

bool adit_scene_is_loose(const AditScene *scene, AditId id)
{
    return id < scene->entries->len && g_array_index(scene->entries, AditSceneEntry, id).loose;
}

bool adit_scene_is_endless(const AditScene *scene, AditId id)
{
    const AditValue *value = adit_drawing_value(scene->drawing, id);
    const AditStep *step = adit_drawing_step(scene->drawing, id);
    return step && adit_value_is(value, ADIT_TRAIT_SEGMENT) &&
           adit_curve_length(&value->curve) > ADIT_ENDLESS / 2 && adit_step_is_construction(step);
}

static bool is_annotation(const AditValue *value, AditBox box, double reach)
{
    return reach > 0 || (adit_value_is(value, ADIT_TRAIT_ANNOTATION) && !adit_box_is_empty(box));
}

bool adit_scene_is_annotation(AditScene *scene, const AditValue *value)
{
    double reach;
    const AditBox box = adit_scene_measure_value(scene->scratch, value, &reach);
    return is_annotation(value, box, reach);
}

bool adit_scene_is_annotated(const AditScene *scene)
{
    return scene->annotated > 0;
}

static double reach_of(const AditScene *scene, AditId id)
{
    const AditSceneEntry *entry = &g_array_index(scene->entries, AditSceneEntry, id);
    return entry->reach + (entry->is_nudged ? ADIT_FARTHEST_NUDGE : 0);
}

/* Returns the step's box for the main index. */
static AditBox enter(AditScene *scene, AditId id)
{
    double reach;
    g_hash_table_remove(scene->member_indexes, entry_of(scene, id)->list);
    const AditValue *value = adit_drawing_value(scene->drawing, id);
    entry_of(scene, id)->list = adit_value_has_members(value) ? value->block : NULL;
    const AditBox box = adit_scene_measure_value(scene->scratch, value, &reach);
    follow_freedom(scene, id);
    AditSceneEntry *entry = entry_of(scene, id);
    scene->annotated -= entry->is_annotated;
    entry->is_annotated = is_annotation(value, box, reach);
    scene->annotated += entry->is_annotated;
    entry->reach = (float)reach;
    adit_scene_note_accent(scene, id);
    scene->reach = MAX(scene->reach, reach_of(scene, id));
    const bool endless = adit_scene_is_endless(scene, id);
    if (endless || !adit_box_is_empty(adit_index_get(scene->guides, id)))
        adit_index_set(scene->guides, id, endless ? box : adit_box_empty());
    if (endless)
        return adit_box_empty();
    return box;
}

static void build_index(AditScene *scene)
{
    g_autoptr(GArray) boxes = g_array_new(FALSE, FALSE, sizeof(AditIndexEntry));
    scene->reach = 0;
    for (AditId id = 1; id < adit_drawing_end(scene->drawing); id++) {
        const AditIndexEntry entry = {enter(scene, id), id};
        if (!adit_box_is_empty(entry.box))
            g_array_append_val(boxes, entry);
    }
    g_clear_pointer(&scene->index, adit_index_free);
    scene->index = adit_index_new_from_entries((AditIndexEntry *)boxes->data, boxes->len);
}

AditScene *adit_scene_new(const AditDrawing *drawing)
{
    AditScene *scene = g_new0(AditScene, 1);
    scene->drawing = drawing;
    scene->drafting = (AditDrafting){.scale = 50, .text_height = unscaled.text_height};
    scene->entries = g_array_new(FALSE, TRUE, sizeof(AditSceneEntry));
    scene->layers = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    scene->owners = g_hash_table_new_full(NULL, NULL, NULL, (GDestroyNotify)g_array_unref);
    scene->known_owners = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    scene->places = adit_places_new();
    scene->member_indexes = adit_member_indexes_new();
    scene->untried = adit_ids_new();
    scene->scratch = adit_display_list_new(&unscaled);
    scene->guides = adit_index_new();
    build_index(scene);
    return scene;
}

void adit_scene_free(AditScene *scene)
{
    adit_index_free(scene->index);
    adit_index_free(scene->guides);
    g_array_unref(scene->entries);
    g_array_unref(scene->untried);
    g_hash_table_unref(scene->layers);
    g_hash_table_unref(scene->owners);
    g_hash_table_unref(scene->known_owners);
    g_hash_table_unref(scene->places);
    g_hash_table_unref(scene->member_indexes);
    adit_display_list_free(scene->scratch);
    g_free(scene);
}

AditBox adit_scene_widen(const AditScene *scene, AditBox box, double reach)
{
    /* Another font may be wider than the one that was measured. */
    const AditFont font = scene->drafting.font;
    const double wider = MAX(1, adit_font_width(font) * (font.family ? 1.3 : 1));
    const double larger_text = wider * MAX(1, scene->drafting.text_height / unscaled.text_height);
    return adit_box_is_empty(box) ? box : adit_box_grow(box, reach * larger_text * scene->drafting.scale);
}

AditBox adit_scene_step_core(const AditScene *scene, AditId id)
{
    return id < scene->entries->len ? adit_index_get(scene->index, id) : adit_box_empty();
}

AditBox adit_scene_step_bounds(const AditScene *scene, AditId id)
{
    if (id >= scene->entries->len)
        return adit_box_empty();
    return adit_scene_widen(
        scene, adit_box_join(adit_index_get(scene->index, id), adit_index_get(scene->guides, id)),
        reach_of(scene, id));
}

AditBox adit_scene_bounds_with_guides(const AditScene *scene)
{
    return adit_box_join(adit_scene_bounds(scene), adit_index_bounds(scene->guides));
}

AditBox adit_scene_update(AditScene *scene, const AditId *steps, guint count, bool settings)
{
    if (settings)
        g_hash_table_remove_all(scene->layers);
    const bool rebuilds = count > 1000 && count > adit_drawing_end(scene->drawing) / 2;
    AditBox damage = settings || rebuilds ? adit_scene_bounds_with_guides(scene) : adit_box_empty();
    if (rebuilds) {
        build_index(scene);
        return adit_box_join(damage, adit_scene_bounds_with_guides(scene));
    }
    for (const AditId *id = steps; id < steps + count; id++) {
        damage = adit_box_join(damage, adit_scene_step_bounds(scene, *id));
        adit_index_set(scene->index, *id, enter(scene, *id));
        damage = adit_box_join(damage, adit_scene_step_bounds(scene, *id));
    }
    return damage;
}

const AditDrawing *adit_scene_drawing(const AditScene *scene)
{
    return scene->drawing;
}

const AditDrafting *adit_scene_drafting(const AditScene *scene)
{
    return &scene->drafting;
}

void adit_scene_set_drafting(AditScene *scene, const AditDrafting *drafting)
{
    scene->drafting = *drafting;
}

AditBox adit_scene_bounds(const AditScene *scene)
{
    return adit_scene_widen(scene, adit_index_bounds(scene->index), scene->reach);
}

typedef struct {
    const AditScene *scene;
    AditBox box;
    GArray *ids;
} Search;

static bool collect_step(guint32 id, const AditBox *box, gpointer data)
{
    const Search *search = data;
    const AditScene *scene = search->scene;
    const double reach = reach_of(scene, id);
    if (adit_box_overlaps(adit_scene_widen(scene, *box, reach), search->box) &&
        adit_drawing_step(scene->drawing, id) && adit_scene_layer(scene, id)->visible)
        adit_ids_add(search->ids, id);
    return true;
}

/* A slanting guide's box holds the whole drawing, so its line is tried too. */
static bool collect_guide(guint32 id, const AditBox *box, gpointer data)
{
    const Search *search = data;
    const double distance =
        adit_value_distance(adit_drawing_value(search->scene->drawing, id), adit_box_center(search->box));
    return distance > adit_box_diagonal(search->box) || collect_step(id, box, data);
}

void adit_scene_collect(const AditScene *scene, AditBox box, GArray *ids)
{
    adit_index_visit(scene->index, adit_scene_widen(scene, box, scene->reach), collect_step,
                     &(Search){scene, box, ids});
    adit_index_visit(scene->guides, box, collect_guide, &(Search){scene, box, ids});
}

typedef struct {
    const AditDrawing *drawing;
    guint64 curves, most;
    guint steps;
} Crowd;

static bool is_crowd(const Crowd *crowd)
{
    return crowd->curves > crowd->most && crowd->steps > 3;
}

static bool join_crowd(guint32 id, const AditBox *box, gpointer data)
{
    Crowd *crowd = data;
    crowd->curves += adit_value_weigh(adit_drawing_value(crowd->drawing, id));
    crowd->steps++;
    return !is_crowd(crowd);
}

bool adit_scene_is_crowded(const AditScene *scene, AditBox box, guint most)
{
    Crowd crowd = {scene->drawing, .most = most};
    adit_index_visit(scene->index, box, join_crowd, &crowd);
    return is_crowd(&crowd);
}
