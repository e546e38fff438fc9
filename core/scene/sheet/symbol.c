/* Draws samples and miniatures for a legend. */
#include "core/scene/sheet/symbol.h"

#include "core/display/annotation/patterns.h"
#include "core/display/annotation/schedule.h"
#include "core/display/miniature.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/regions/hatch.h"

#define SLENDER 3 /* A shape that is so many times as high as it is wide is laid on its side */

/* A shape that was drawn only for the legend lies on a layer that does not print, and has the outline's pen.
 */
static AditDisplayList *begin(const AditDrawing *drawing, const char *name, double text_height)
{
    AditDisplayList *list = adit_display_list_new(&(AditDrafting){1, text_height});
    const AditLayer layer = adit_layer_get(drawing, name),
                    outline = adit_layer_get(drawing, ADIT_LAYER_OUTLINE);
    adit_display_list_set_pen(list, layer.prints ? &layer.pen : &outline.pen);
    return list;
}

static AditBox find_room(double text_height)
{
    const AditVector half = {ADIT_SYMBOL_WIDTH * text_height / 2, ADIT_SYMBOL_HEIGHT * text_height / 2};
    return (AditBox){adit_vector_scale(half, -1), half};
}

AditDisplayList *adit_symbol_new_line(const AditDrawing *drawing, const char *layer, double text_height)
{
    AditDisplayList *list = begin(drawing, layer, text_height);
    const double reach = find_room(text_height).high.x;
    adit_display_list_add_segment(list, (AditVector){-reach, 0}, (AditVector){reach, 0});
    return list;
}

enum { LINES_IN_SWATCH = 4 }; /* Of a pattern that has no size on paper */

static void draw_swatch(AditDisplayList *list, AditHatch look, AditBox room)
{
    AditVector corners[4];
    AditCurve sides[4];
    adit_box_corners(room, corners);
    for (guint i = 0; i < 4; i++)
        sides[i] = adit_curve_segment(corners[i], corners[(i + 1) % 4]);
    g_autoptr(AditRegion) region = adit_region_new(sides, (const guint[]){4}, 1);
    look.region = region;
    if (look.pattern->is_in_model && look.pattern->count)
        look.size *= adit_box_size(room).y / LINES_IN_SWATCH / adit_hatch_spacing(&look, 1);
    if (look.pattern->count)
        adit_display_list_add_hatch(list, &look);
    else
        adit_display_list_add_fill(list, region, 1);
    adit_display_list_add_box(list, room);
}

static void draw_rock_edge(AditDisplayList *list, double size, AditBox room)
{
    const double y = room.low.y / 3;
    const AditCurve edge = adit_curve_segment((AditVector){room.high.x, y}, (AditVector){room.low.x, y});
    adit_display_list_add_curve(list, &edge);
    adit_rock_edge_draw(&edge, 1, MIN(size, 1), list);
}

typedef struct {
    const AditDrawing *drawing;
    AditDisplayList *list;
} Sketch;

/* Dimensions and notes are no part of a symbol, and thick lines would run together in one. */
static void sketch_piece(const AditValue *piece, const char *name, gpointer data)
{
    const Sketch *sketch = data;
    const AditPen outer = *adit_display_list_pen(sketch->list);
    const AditLayer layer =
        name ? adit_layer_get(sketch->drawing, name) : (AditLayer){outer, true, .prints = true};
    AditHatch look;
    if (!layer.visible || !layer.prints)
        return;
    adit_display_list_set_pen(sketch->list, &layer.pen);
    adit_display_list_set_weight(sketch->list, MIN(layer.pen.weight, ADIT_WEIGHT_MEDIUM));
    if (piece->type->visit_layers)
        piece->type->visit_layers(piece, sketch_piece, data);
    else if (adit_value_is(piece, ADIT_TRAIT_RUN) || (adit_hatch_describe(piece, &look) && look.pattern))
        adit_value_draw(piece, sketch->list);
    adit_display_list_set_pen(sketch->list, &outer);
}

static void draw_miniature(AditDisplayList *list, const AditDrawing *drawing, const AditValue *shape,
                           AditVector room)
{
    g_autoptr(AditDisplayList) whole = adit_display_list_new(adit_display_list_drafting(list));
    g_auto(AditValue) own =
        shape->type == &adit_type_part ? adit_part_unplace(shape) : adit_value_copy(shape);
    adit_display_list_set_pen(whole, adit_display_list_pen(list));
    guint count = 0;
    const AditCurve *curves = adit_value_curves(&own, &count);
    if (own.type->visit_layers)
        sketch_piece(&own, NULL, &(Sketch){drawing, whole});
    else if (adit_value_is(&own, ADIT_TRAIT_POINT))
        adit_display_list_add_curve(whole, (const AditCurve[]){adit_curve_circle(own.point, 1)});
    else if (!adit_value_is(&own, ADIT_TRAIT_REGION))
        adit_value_draw(&own, whole);
    for (guint i = 0; i < count && adit_value_is(&own, ADIT_TRAIT_REGION); i++)
        adit_display_list_add_curve(whole, &curves[i]);
    const AditBox bounds = adit_display_list_bounds(whole);
    const AditVector size = adit_box_size(bounds);
    if (adit_box_is_empty(bounds) || MAX(size.x, size.y) == 0)
        return;
    const bool lies = size.y > SLENDER * size.x && shape->type == &adit_type_part;
    const AditTransform placement = {adit_box_center(bounds), {0, 0}, {!lies, -lies}, {lies, !lies}};
    const double factor =
        lies ? MIN(room.x / size.y, room.y / size.x) : MIN(room.x / size.x, room.y / size.y);
    adit_display_list_add_scaled(list, whole, &placement,
                                 adit_value_is(&own, ADIT_TRAIT_POINT) ? 0.5 : factor);
}

double adit_symbol_spot_size(const AditValue *shape)
{
    AditHatch look;
    const AditValue *filled = adit_hatch_describe(shape, &look);
    if (adit_value_is(shape, ADIT_TRAIT_SEGMENT) || (filled && (!look.pattern || look.pattern->count)))
        return 0;
    const AditVector size = adit_box_size(adit_value_bounds(filled ? filled : shape));
    return size.y > 0 && fabs(size.x - size.y) < 0.1 * size.y ? size.y : 0;
}

AditDisplayList *adit_symbol_new(const AditDrawing *drawing, const AditValue *shape, const char *layer,
                                 double text_height, double share)
{
    if (adit_value_is(shape, ADIT_TRAIT_SEGMENT))
        return adit_symbol_new_line(drawing, layer, text_height);
    AditDisplayList *list = begin(drawing, layer, text_height);
    const AditBox room = find_room(text_height);
    AditHatch look;
    if (!adit_hatch_describe(shape, &look) || adit_symbol_spot_size(shape) > 0)
        draw_miniature(list, drawing, shape,
                       (AditVector){adit_box_size(room).x, share * adit_box_size(room).y});
    else if (look.pattern)
        draw_swatch(list, look, room);
    else
        draw_rock_edge(list, look.size, room);
    return list;
}
