/* Lists a drawing's underlays. */
#include "core/scene/underlays.h"

#include "core/formula/list.h"

static void add(GArray *underlays, const AditValue *value, AditId id, const AditLayer *layer)
{
    const AditList *list = adit_value_list(value);
    for (guint i = 0; list && i < list->count; i++)
        add(underlays, &list->members[i], id, layer);
    if (!adit_value_underlay(value))
        return;
    AditUnderlay listed = *adit_value_underlay(value);
    listed.content = adit_underlay_content_ref(listed.content);
    listed.id = id;
    listed.pen = layer->pen;
    g_array_append_val(underlays, listed);
}

GArray *adit_scene_underlays(const AditScene *scene, AditMedium medium)
{
    const AditDrawing *drawing = adit_scene_drawing(scene);
    GArray *underlays = g_array_new(false, false, sizeof(AditUnderlay));
    g_array_set_clear_func(underlays, adit_underlay_clear);
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_kind(drawing, adit_kind_underlay, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = adit_ids_get(ids, i);
        const AditLayer *layer = adit_scene_layer(scene, id);
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK && layer->visible &&
            (layer->prints || medium != ADIT_MEDIUM_PAPER))
            add(underlays, adit_drawing_value(drawing, id), id, layer);
    }
    return underlays;
}

AditBox adit_scene_underlay_bounds(const AditScene *scene, AditMedium medium)
{
    g_autoptr(GArray) underlays = adit_scene_underlays(scene, medium);
    AditBox bounds = adit_box_empty();
    for (guint i = 0; i < underlays->len; i++)
        bounds = adit_box_join(bounds, adit_underlay_bounds(&g_array_index(underlays, AditUnderlay, i)));
    return bounds;
}

AditId adit_scene_pick_underlay(const AditScene *scene, AditVector point, double reach)
{
    g_autoptr(GArray) underlays = adit_scene_underlays(scene, ADIT_MEDIUM_SCREEN);
    for (guint i = underlays->len; i-- > 0;) {
        const AditUnderlay *underlay = &g_array_index(underlays, AditUnderlay, i);
        AditVector corners[4];
        adit_underlay_frame(underlay, corners);
        for (guint side = 0; side < 4 && !adit_scene_layer(scene, underlay->id)->locked; side++) {
            const AditCurve edge = adit_curve_segment(corners[side], corners[(side + 1) % 4]);
            if (adit_curve_distance_to(&edge, point) <= reach)
                return underlay->id;
        }
    }
    return 0;
}

void adit_scene_draw_underlay_blocks(const AditScene *scene, AditDisplayList *list)
{
    g_autoptr(GArray) underlays = adit_scene_underlays(scene, ADIT_MEDIUM_EXCHANGE);
    for (guint i = 0; i < underlays->len; i++) {
        const AditUnderlay *underlay = &g_array_index(underlays, AditUnderlay, i);
        if (!underlay->content->linework)
            continue;
        AditUnderlay unplaced = *underlay;
        unplaced.placement = adit_transform_identity();
        adit_display_list_set_pen(list, &underlay->pen);
        const guint group = adit_display_list_begin_repeat(
            list, &underlay->placement, 1, adit_drawing_step(adit_scene_drawing(scene), underlay->id)->name);
        adit_underlay_draw(&unplaced, adit_underlay_bounds(&unplaced), list);
        adit_display_list_end_group(list, group);
    }
}
