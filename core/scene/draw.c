/* Draws steps in the pens of their layers. */
#include "core/base/intern.h"
#include "core/formula/list.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/parts/block.h"
#include "core/scene/brush.h"
#include "core/scene/underlays.h"

#define UNTIED_RING 0.9 /* Its radius, in paper millimetres */

enum { MOST_MEMBERS_IN_WINDOW = 2000 };

static const AditLayer *find_layer(const AditScene *scene, const char *name)
{
    AditLayer *layer = g_hash_table_lookup(scene->layers, name);
    if (!layer) {
        layer = g_new(AditLayer, 1);
        *layer = adit_layer_get(scene->drawing, name);
        g_hash_table_insert(scene->layers, (gpointer)adit_intern(name), layer);
    }
    return layer;
}

const AditLayer *adit_scene_layer(const AditScene *scene, AditId id)
{
    return find_layer(scene, adit_step_layer(adit_drawing_step(scene->drawing, id)));
}

/* A file for another program can say that a layer does not print. */
static bool is_output(const AditLayer *layer, AditMedium medium)
{
    return layer->prints ||
           (medium == ADIT_MEDIUM_EXCHANGE && !adit_layer_is_construction(layer->pen.layer) &&
            !g_str_equal(layer->pen.layer, ADIT_LAYER_UNPLACED));
}

/* Points and bare regions are aids to drafting, and are not printed. */
static bool shows(const AditBrush *brush, const AditValue *value)
{
    return brush->layer->visible && value->type && !adit_value_is(value, brush->omits) &&
           (brush->medium == ADIT_MEDIUM_SCREEN ||
            (is_output(brush->layer, brush->medium) &&
             !adit_value_is(value, ADIT_TRAIT_POINT | ADIT_TRAIT_REGION)));
}

static void draw_dimension(const AditDimensionPlan *plan, const AditBrush *brush, AditPen pen)
{
    const AditScene *scene = brush->scene;
    const bool on_screen = brush->medium == ADIT_MEDIUM_SCREEN;
    if (on_screen && !brush->ink && adit_scene_piece_is_accented(scene, brush->id, plan))
        pen.ink = ADIT_INK_ACCENT;
    adit_display_list_set_pen(brush->list, &pen);
    /* One that measures nothing stays on the screen, where it can be given a size again. */
    if (on_screen || !adit_dimension_is_zero(plan))
        adit_draw_dimension(brush->list, plan);
}

static void draw_run(const AditValue *run, const AditBrush *brush, AditPen pen)
{
    g_autoptr(GPtrArray) links = g_ptr_array_new();
    g_autoptr(GArray) inks = g_array_new(false, false, sizeof(AditInk));
    for (const AditDimensionPlan *link; (link = adit_dimension_run_link(run, links->len));) {
        const AditInk ink =
            adit_scene_piece_is_accented(brush->scene, brush->id, link) ? ADIT_INK_ACCENT : pen.ink;
        g_ptr_array_add(links, (gpointer)link);
        g_array_append_val(inks, ink);
    }
    adit_display_list_set_pen(brush->list, &pen);
    adit_draw_dimension_run(brush->list, (const AditDimensionPlan **)links->pdata,
                            (const AditInk *)inks->data, links->len);
}

/* On paper an array is one group, which a file can keep as a block. Turned copies of anything that may
 * hold text are drawn one by one, so that each reads the right way up. */
static bool draw_copies(const AditValue *value, AditBrush *brush)
{
    const AditTransform *places;
    guint count;
    const AditValue *shape = value->type->copies(value, &places, &count);
    for (guint i = 0; i < count && !adit_value_is(shape, ADIT_TRAIT_RUN); i++)
        if (places[i].x_axis.x != 1 || places[i].y_axis.y != 1)
            return false;
    adit_display_list_set_pen(brush->list, &brush->layer->pen);
    const guint group = adit_display_list_begin_repeat(brush->list, places, count, NULL);
    adit_brush_draw(shape, NULL, brush);
    adit_display_list_end_group(brush->list, group);
    return true;
}

static void draw_member(const AditValue *list, guint index, AditBrush *brush)
{
    g_auto(AditValue) member = adit_scene_member(brush->scene, list, index);
    adit_brush_draw(&member, NULL, brush);
}

void adit_highlight_crowd(AditBox box, AditInk ink, AditDisplayList *list)
{
    const AditVector corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    if (adit_box_is_empty(box))
        return;
    adit_display_list_set_pen(list, &(AditPen){.ink = ink, .weight = ADIT_WEIGHT_THICK});
    adit_display_list_add_polyline(list, corners, G_N_ELEMENTS(corners), true);
}

static void draw_members_in_window(const AditValue *list, AditBrush *brush)
{
    const AditBox crowd =
        brush->frames_crowds ? adit_scene_find_crowd(brush->scene, list, *brush->window) : adit_box_empty();
    if (!adit_box_is_empty(crowd)) {
        adit_highlight_crowd(crowd, *brush->ink, brush->list);
        return;
    }
    g_autoptr(GArray) near =
        adit_scene_members_near(brush->scene, list, *brush->window, MOST_MEMBERS_IN_WINDOW);
    for (guint i = 0; i < near->len; i++)
        draw_member(list, g_array_index(near, guint, i), brush);
}

/* That of a piece of a group, which may take after the group's own. Construction is faint throughout. */
static const AditLayer *find_inner_layer(const AditBrush *brush, const char *name, AditLayer *room)
{
    const AditDrawing *drawing = brush->scene->drawing;
    const AditLayer *layer = find_layer(brush->scene, name);
    if (brush->layer && layer->visible && adit_layer_is_construction(brush->layer->pen.layer))
        return brush->layer;
    if (!brush->layer || (!layer->look.floats && !layer->pen.by_block && layer->pen.width == 0))
        return layer;
    AditLook look = adit_look_within(drawing, layer->look, &brush->layer->look);
    look.width *= brush->part ? adit_block_scale(brush->part) : 1;
    *room = adit_layer_of_look(drawing, &look);
    return room;
}

void adit_brush_draw(const AditValue *value, const char *layer, gpointer data)
{
    AditBrush brush = *(const AditBrush *)data;
    AditLayer inner;
    if (layer)
        brush.layer = find_inner_layer(&brush, layer, &inner);
    if (!shows(&brush, value) || (brush.omits_attributes && adit_text_tag(value)))
        return;
    if (value->type == &adit_type_part)
        brush.part = value;
    if (brush.window && adit_value_has_members(value)) {
        draw_members_in_window(value, &brush);
        return;
    }
    if (value->type->copies && brush.medium != ADIT_MEDIUM_SCREEN && draw_copies(value, &brush))
        return;
    if (value->type == &adit_type_part && brush.medium == ADIT_MEDIUM_EXCHANGE) {
        adit_brush_draw_as_block(value, &brush);
        return;
    }
    if (value->type == &adit_type_part && brush.medium != ADIT_MEDIUM_SCREEN) {
        adit_part_visit_layers_in_passing(value, adit_brush_draw, &brush);
        return;
    }
    if (value->type->visit_layers) {
        value->type->visit_layers(value, adit_brush_draw, &brush);
        return;
    }
    AditPen pen = brush.layer->pen;
    pen.ink = brush.ink ? *brush.ink : pen.ink;
    if (value->type == &adit_type_dimension_run && brush.medium == ADIT_MEDIUM_SCREEN && !brush.ink) {
        draw_run(value, &brush, pen);
        return;
    }
    if (value->type == &adit_type_dimension) {
        draw_dimension(adit_dimension_plan(value), &brush, pen);
        return;
    }
    adit_display_list_set_pen(brush.list, &pen);
    adit_value_draw(value, brush.list);
    if (brush.ink && adit_value_underlay(value))
        adit_underlay_draw_frame(adit_value_underlay(value), brush.list);
}

void adit_draw_value_on_paper(const AditDrawing *drawing, const AditValue *value, const char *layer,
                              AditMedium medium, AditDisplayList *list)
{
    g_autoptr(GHashTable) layers = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    AditLook look = adit_look_get(drawing, layer);
    look.is_on_paper = false;
    const AditLayer shown = adit_layer_of_look(drawing, &look);
    const AditPen pen = *adit_display_list_pen(list);
    /* Off the screen, a brush asks a scene for nothing but its layers. */
    adit_brush_draw(value, NULL, &(AditBrush){&(AditScene){drawing, .layers = layers}, medium, list, &shown});
    adit_display_list_set_pen(list, &pen);
}

static void draw_placing(AditBrush *brush, AditPlacer placer, gpointer data)
{
    if (!adit_drawing_step(brush->scene->drawing, brush->id))
        return;
    brush->layer = adit_scene_layer(brush->scene, brush->id);
    adit_display_list_set_placer(brush->list, placer, data);
    adit_brush_draw(adit_drawing_value(brush->scene->drawing, brush->id), NULL, brush);
    adit_display_list_set_placer(brush->list, NULL, NULL);
}

static void draw_arranged(AditBrush *brush)
{
    draw_placing(brush, adit_scene_place_movable, &(AditStepInScene){brush->scene, brush->id});
}

static void draw_step(AditScene *scene, AditId id, AditMedium medium, const AditInk *ink,
                      AditDisplayList *list)
{
    draw_arranged(&(AditBrush){scene, medium, list, .ink = ink, .id = id});
}

void adit_scene_draw_placing(AditScene *scene, AditId id, AditPlacer placer, gpointer data,
                             AditDisplayList *list)
{
    if (adit_drawing_state(scene->drawing, id) == ADIT_STATE_OK)
        draw_placing(&(AditBrush){scene, ADIT_MEDIUM_PAPER, list, .id = id}, placer, data);
}

void adit_scene_draw_unarranged(AditScene *scene, AditId id, AditDisplayList *list)
{
    adit_scene_draw_placing(scene, id, NULL, NULL, list);
}

/* An end that is a bare pair of numbers follows nothing. Beside ends that are worked out from named sizes it
 * is a place like any other, as the origin of a library drawing is. */
static void mark_untied_ends(const AditScene *scene, AditId id, AditDisplayList *list)
{
    const AditStep *step = adit_drawing_step(scene->drawing, id);
    g_autoptr(GArray) ends = g_array_new(false, false, sizeof(AditCurve));
    for (guint i = 0; i < step->argument_count; i++) {
        const AditFormula *formula = step->arguments[i].formula;
        g_auto(AditValue) end = {0};
        if (!formula || formula->code[formula->length - 1].operation != ADIT_OP_PAIR)
            continue;
        if (!adit_formula_is_constant(formula) || !adit_drawing_evaluate(scene->drawing, formula, &end, NULL))
            return;
        const AditCurve ring = adit_curve_circle(end.point, UNTIED_RING * scene->drafting.scale);
        g_array_append_val(ends, ring);
    }
    AditPen pen = adit_scene_layer(scene, id)->pen;
    pen.ink = ADIT_INK_UNTIED;
    adit_display_list_set_pen(list, &pen);
    for (guint i = 0; i < ends->len; i++)
        adit_display_list_add_curve(list, &g_array_index(ends, AditCurve, i));
}

void adit_scene_draw_step(AditScene *scene, AditId id, AditMedium medium, AditDisplayList *list)
{
    const bool sound = adit_drawing_state(scene->drawing, id) == ADIT_STATE_OK;
    const bool accented = id < scene->entries->len &&
                          g_array_index(scene->entries, AditSceneEntry, id).accented &&
                          adit_drawing_step(scene->drawing, id) && adit_scene_layer(scene, id)->prints;
    const bool loose =
        adit_scene_is_loose(scene, id) && adit_value_is(adit_drawing_value(scene->drawing, id),
                                                        ADIT_TRAIT_POINT | ADIT_TRAIT_RUN | ADIT_TRAIT_GROUP);
    const AditInk ink = !sound ? ADIT_INK_STALE : loose ? ADIT_INK_FREE : ADIT_INK_ACCENT;
    if (medium == ADIT_MEDIUM_SCREEN)
        draw_step(scene, id, medium, !sound || accented || loose ? &ink : NULL, list);
    else if (sound)
        draw_step(scene, id, medium, NULL, list);
    if (medium == ADIT_MEDIUM_SCREEN && sound &&
        adit_dimension_plan(adit_drawing_value(scene->drawing, id)) && adit_scene_layer(scene, id)->visible)
        mark_untied_ends(scene, id, list);
}

void adit_scene_highlight(AditScene *scene, AditId id, AditInk ink, AditDisplayList *list)
{
    draw_step(scene, id, ADIT_MEDIUM_SCREEN, &ink, list);
}

void adit_scene_highlight_as(AditScene *scene, AditId id, const AditValue *value, AditInk ink,
                             AditDisplayList *list)
{
    AditBrush brush = {scene, ADIT_MEDIUM_SCREEN, list, adit_scene_layer(scene, id), &ink, id};
    brush.omits = adit_value_is(value, ADIT_TRAIT_GROUP) ? ADIT_TRAIT_ANNOTATION : 0;
    adit_brush_draw(value, NULL, &brush);
}

void adit_scene_highlight_member(AditScene *scene, AditId id, guint index, AditInk ink, AditDisplayList *list)
{
    const AditValue *value = adit_drawing_value(scene->drawing, id);
    if (index >= adit_value_count_members(value))
        return;
    adit_display_list_set_placer(list, adit_scene_place_movable, &(AditStepInScene){scene, id});
    draw_member(value, index,
                &(AditBrush){scene, ADIT_MEDIUM_SCREEN, list, adit_scene_layer(scene, id), &ink, id});
    adit_display_list_set_placer(list, NULL, NULL);
}

void adit_scene_highlight_within(AditScene *scene, AditId id, AditBox view, AditInk ink,
                                 AditDisplayList *list)
{
    draw_arranged(&(AditBrush){scene, ADIT_MEDIUM_SCREEN, list, .ink = &ink, .id = id, .window = &view,
                               .frames_crowds = true});
}

void adit_scene_highlight_value(AditScene *scene, AditId id, const AditValue *value, const char *layer,
                                AditInk ink, AditDisplayList *list)
{
    adit_display_list_set_placer(list, adit_scene_place_movable, &(AditStepInScene){scene, id});
    adit_brush_draw(value, NULL,
                    &(AditBrush){scene, ADIT_MEDIUM_SCREEN, list, find_layer(scene, layer), &ink, id});
    adit_display_list_set_placer(list, NULL, NULL);
}

void adit_scene_draw(AditScene *scene, AditBox view, AditMedium medium, AditDisplayList *list)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_scene_collect(scene, view, ids);
    adit_ids_sort(ids);
    /* A faint path or a trimmed original lies right on what prints, and would thin it if drawn last. */
    guint printed = 0;
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = adit_ids_get(ids, i);
        if (adit_scene_layer(scene, id)->prints)
            g_array_index(ids, AditId, printed++) = id;
        else
            adit_scene_draw_step(scene, id, medium, list);
    }
    for (guint i = 0; i < printed; i++)
        adit_scene_draw_step(scene, adit_ids_get(ids, i), medium, list);
}

void adit_scene_draw_all(AditScene *scene, AditMedium medium, AditDisplayList *list)
{
    if (medium == ADIT_MEDIUM_EXCHANGE)
        adit_scene_draw_underlay_blocks(scene, list);
    for (AditId id = 1; id < adit_drawing_end(scene->drawing); id++)
        adit_scene_draw_step(scene, id, medium, list);
}

static const AditDisplayList *sketch(AditScene *scene, AditId id, AditMedium medium)
{
    adit_display_list_reset(scene->scratch, &scene->drafting);
    adit_scene_draw_step(scene, id, medium, scene->scratch);
    return scene->scratch;
}

const AditDisplayList *adit_scene_sketch(AditScene *scene, AditId id, const AditBox *window)
{
    if (!window || !adit_value_is(adit_drawing_value(scene->drawing, id), ADIT_TRAIT_GROUP | ADIT_TRAIT_LIST))
        return sketch(scene, id, ADIT_MEDIUM_SCREEN);
    adit_display_list_reset(scene->scratch, &scene->drafting);
    draw_arranged(&(AditBrush){scene, ADIT_MEDIUM_SCREEN, scene->scratch, .ink = &(AditInk){ADIT_INK_HOVER},
                               .id = id, .window = window});
    return scene->scratch;
}

const AditDisplayList *adit_scene_sketch_member(AditScene *scene, AditId id, guint index)
{
    adit_display_list_reset(scene->scratch, &scene->drafting);
    adit_scene_highlight_member(scene, id, index, ADIT_INK_HOVER, scene->scratch);
    return scene->scratch;
}

AditBox adit_scene_measure(AditScene *scene, AditMedium medium)
{
    AditBox box = adit_box_empty(), whole = box;
    for (AditId id = 1; id < adit_drawing_end(scene->drawing); id++) {
        const AditStep *step = adit_drawing_step(scene->drawing, id);
        if (!step || adit_scene_is_endless(scene, id))
            continue;
        const AditBox own = adit_display_list_bounds(sketch(scene, id, medium));
        whole = adit_box_join(whole, own);
        if (!adit_step_is_construction(step) ||
            !adit_value_is(adit_drawing_value(scene->drawing, id), ADIT_TRAIT_CIRCLE))
            box = adit_box_join(box, own);
    }
    return adit_box_is_empty(box) || adit_box_diagonal(box) == 0 ? whole : box;
}
