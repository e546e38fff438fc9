/* Placing what stands on the paper. */
#include "core/scene/sheet/layout.h"

#include "core/kinds/annotation/chart.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/legend.h"

/* In paper millimetres. */
#define BARE_MARGIN 10
#define GAP 5
#define USUAL_STACK_WIDTH 180

#define MOST_OBSTACLES 24 /* The search for room takes the cube of their number */

static GArray *collect(const AditDrawing *drawing, const char *sheet, AditFacts facts)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(AditId));
    GArray *items = g_array_new(FALSE, FALSE, sizeof(AditSheetItem));
    adit_sheet_collect(drawing, sheet, facts, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditId id = g_array_index(ids, AditId, i);
        const AditSheetItem item = {id, adit_drawing_value(drawing, id)};
        const AditLayer layer = adit_layer_get(drawing, adit_step_layer(adit_drawing_step(drawing, id)));
        if (item.value->type && item.value->type != &adit_type_off && layer.visible && layer.prints)
            g_array_append_val(items, item);
    }
    return items;
}

static void put(AditSheetLayout *layout, AditSheetItem item, AditVector top_left, AditVector size)
{
    item.box = (AditBox){{top_left.x, top_left.y - size.y}, {top_left.x + size.x, top_left.y}};
    g_array_append_val(layout->items, item);
}

/* Returns the title block, which is empty where there is none. A sheet with no frame of its own has the
 * first's. */
static AditBox arrange_frame(AditSheetLayout *layout, const AditDrawing *drawing, const AditSheet *sheet)
{
    g_autoptr(GArray) own = collect(drawing, sheet->key, ADIT_FACT_FRAME),
                      first = collect(drawing, ADIT_FIRST_SHEET, ADIT_FACT_FRAME);
    const GArray *frames = own->len || sheet->has_own_border ? own : first;
    const AditVector paper = adit_sheet_size(sheet);
    layout->borrows_frame = own->len == 0;
    const AditVector corner = {layout->border.high.x, layout->border.low.y};
    if (!frames->len)
        return (AditBox){corner, corner};
    AditSheetItem item = g_array_index(frames, AditSheetItem, frames->len - 1);
    layout->frame = adit_value_frame(item.value);
    layout->form =
        layout->borrows_frame ? adit_frame_layout_later(layout->frame->layout) : layout->frame->layout;
    if (!sheet->has_own_border)
        layout->border = adit_frame_border(layout->form, paper);
    item.box = adit_frame_title_block(layout->form, paper);
    g_array_append_val(layout->items, item);
    const AditSheetItem in_corner = {item.id, item.value, adit_frame_corner(layout->form, paper)};
    if (!adit_box_is_empty(in_corner.box))
        g_array_append_val(layout->items, in_corner);
    return item.box;
}

/* Stacked tables share one width, and line up with the title block if they come near to its width. */
static double stack_width(const GArray *tables, const AditDrafting *style, double block_width)
{
    const double limit = block_width > 0 ? block_width - GAP : USUAL_STACK_WIDTH;
    double widest = 0;
    for (guint i = 0; i < tables->len; i++) {
        const AditSchedule *table = g_array_index(tables, AditSheetItem, i).table;
        if (isnan(table->at.x) && table->width == 0)
            widest = MAX(widest, adit_schedule_natural_width(table, style));
    }
    return widest > 0.7 * limit ? limit : widest;
}

/* The room for tables, and how far the stacks have come. */
typedef struct {
    AditSheetLayout *layout;
    const AditSheet *sheet;
    AditBox block, corner; /* Of the frame */
    double right, left;    /* The sides of the present stack */
    double y;              /* Its free end */
} Stack;

static bool spans(AditBox box, double left, double width)
{
    return !adit_box_is_empty(box) && left < box.high.x && left + width > box.low.x;
}

static double find_floor(const Stack *stack, double left, double width)
{
    return spans(stack->block, left, width) ? stack->block.high.y : stack->layout->border.low.y;
}

static double find_ceiling(const Stack *stack, double left, double width)
{
    return spans(stack->corner, left, width) ? stack->corner.low.y : stack->layout->border.high.y;
}

static bool has_column(const Stack *stack, double left, double width)
{
    return left >= stack->layout->border.low.x && left + width <= stack->layout->border.high.x;
}

/* Sets a table in columns from `top_left`, each `stride` on from the last, whose tops are at most `highest`.
 * If there are too few it sets nothing, and returns false. */
static bool put_in_columns(const Stack *stack, AditSheetItem item, AditVector top_left, double stride,
                           double highest)
{
    const AditSchedule *whole = item.table;
    const double width = fabs(stride) - GAP;
    const AditDrafting *style = &stack->sheet->drafting;
    const guint before = stack->layout->items->len;
    for (guint row = 0; has_column(stack, top_left.x, width);) {
        const double height = top_left.y - find_floor(stack, top_left.x, width) - 1;
        AditSchedule *piece = adit_schedule_cut(whole, row, style, (AditVector){width, height}, &row);
        g_ptr_array_add(stack->layout->pieces, piece);
        item.table = piece;
        put(stack->layout, item, top_left, adit_schedule_size(piece, style, width));
        if (row >= whole->rows)
            return true;
        top_left.x += stride;
        top_left.y = MIN(highest, find_ceiling(stack, top_left.x, width) - 1.5 * GAP);
    }
    g_array_set_size(stack->layout->items, before);
    return false;
}

static bool is_longer_than_sheet(const Stack *stack, double left, AditVector size)
{
    return size.y > find_ceiling(stack, left, size.x) - 1.5 * GAP - find_floor(stack, left, size.x);
}

/* The title of a later column is longer, and may widen a narrow table. */
static double find_column_width(const Stack *stack, const AditSchedule *table, double width)
{
    const AditDrafting *style = &stack->sheet->drafting;
    guint end = 0;
    g_autofree AditSchedule *last =
        adit_schedule_cut(table, MAX(table->rows, 1) - 1, style, (AditVector){width, 0}, &end);
    return adit_schedule_size(last, style, width).x;
}

/* A long one goes on to the right if there is room, and else to the left. */
static void place_table(const Stack *stack, AditSheetItem item, AditVector size)
{
    const AditVector at = item.table->at;
    const double stride = find_column_width(stack, item.table, size.x) + GAP;
    const bool is_long =
        is_longer_than_sheet(stack, at.x, size) && at.y - size.y < find_floor(stack, at.x, size.x);
    if (!is_long ||
        !(put_in_columns(stack, item, at, stride, at.y) || put_in_columns(stack, item, at, -stride, at.y)))
        put(stack->layout, item, at, size);
}

/* On the left of the last, if there is room. A stack runs down from the top of a wide sheet, and up from the
 * foot of a tall one, whose top is for the drawing. */
static void begin_stack(Stack *stack, double width)
{
    const double left = stack->left - GAP - width;
    if (stack->left == stack->right || left < stack->layout->border.low.x)
        return;
    stack->left = stack->right = left + width;
    stack->y = stack->sheet->portrait ? find_floor(stack, left, width) : find_ceiling(stack, left, width);
}

static bool stack_long_table(Stack *stack, AditSheetItem item, AditVector size)
{
    size.x = find_column_width(stack, item.table, size.x);
    const double left = stack->right - size.x;
    const AditVector top_left = {left, find_ceiling(stack, left, size.x) - 1.5 * GAP};
    if (!is_longer_than_sheet(stack, left, size) ||
        !put_in_columns(stack, item, top_left, -size.x - GAP, INFINITY))
        return false;
    const AditBox last =
        g_array_index(stack->layout->items, AditSheetItem, stack->layout->items->len - 1).box;
    stack->left = last.low.x;
    stack->right = last.high.x;
    stack->y = stack->sheet->portrait ? last.high.y : last.low.y;
    return true;
}

static void stack_table(Stack *stack, AditSheetItem item, AditVector size)
{
    const bool rises = stack->sheet->portrait;
    const double left = stack->right - size.x;
    if (rises ? stack->y + GAP + size.y > find_ceiling(stack, left, size.x)
              : stack->y - 1.5 * GAP - size.y < find_floor(stack, left, size.x))
        begin_stack(stack, size.x);
    if (stack->left == stack->right && stack_long_table(stack, item, size))
        return;
    const double top = rises ? stack->y + GAP + size.y : stack->y - 1.5 * GAP;
    put(stack->layout, item, (AditVector){stack->right - size.x, top}, size);
    stack->left = MIN(stack->left, stack->right - size.x);
    stack->y = rises ? top : top - size.y;
}

static GArray *collect_tables(AditSheetLayout *layout, const AditSheet *sheet)
{
    GArray *tables = collect(layout->drawing, sheet->key, ADIT_FACT_TABLE);
    for (guint i = 0; i < tables->len; i++) {
        AditSheetItem *item = &g_array_index(tables, AditSheetItem, i);
        item->table = adit_value_schedule(item->value);
        if (adit_value_legend(item->value)) {
            AditLegendTable *legend = adit_legend_table_new(layout->drawing, item->id, sheet);
            g_ptr_array_add(layout->legends, legend);
            item->table = &legend->schedule;
        }
    }
    return tables;
}

static void arrange_tables(AditSheetLayout *layout, const AditSheet *sheet, AditBox block)
{
    g_autoptr(GArray) tables = collect_tables(layout, sheet);
    const AditDrafting *style = &sheet->drafting;
    const double right = layout->border.high.x - GAP;
    const double shared = stack_width(tables, style, adit_box_size(block).x);
    Stack stack = {layout,
                   sheet,
                   block,
                   layout->form ? adit_frame_corner(layout->form, adit_sheet_size(sheet)) : adit_box_empty(),
                   right,
                   right,
                   sheet->portrait ? block.high.y : layout->border.high.y};
    for (guint i = 0; i < tables->len; i++) {
        const AditSheetItem item =
            g_array_index(tables, AditSheetItem, sheet->portrait ? tables->len - 1 - i : i);
        const AditSchedule *table = item.table;
        const bool stacked = isnan(table->at.x);
        const double usual =
            stacked ? shared
                    : MIN(adit_schedule_natural_width(table, style), adit_box_size(layout->border).x);
        const AditVector size = adit_schedule_size(table, style, table->width > 0 ? table->width : usual);
        if (stacked)
            stack_table(&stack, item, size);
        else
            place_table(&stack, item, size);
    }
}

static bool shares_area(AditBox a, AditBox b)
{
    return adit_box_overlaps(adit_box_grow(a, -1e-6), b);
}

/* Replaces each room that the obstacle enters by what is left of it on each side. */
static void avoid(GArray *rooms, AditBox obstacle)
{
    for (guint i = rooms->len; i-- > 0;) {
        const AditBox room = g_array_index(rooms, AditBox, i);
        if (!shares_area(room, obstacle))
            continue;
        g_array_remove_index(rooms, i);
        const AditBox sides[] = {{room.low, {obstacle.low.x, room.high.y}},
                                 {{obstacle.high.x, room.low.y}, room.high},
                                 {room.low, {room.high.x, obstacle.low.y}},
                                 {{room.low.x, obstacle.high.y}, room.high}};
        for (guint side = 0; side < G_N_ELEMENTS(sides); side++) {
            bool wanted = adit_box_size(sides[side]).x > GAP && adit_box_size(sides[side]).y > GAP;
            for (guint j = 0; j < rooms->len && wanted; j++)
                wanted = !adit_box_contains(g_array_index(rooms, AditBox, j), sides[side]);
            if (wanted)
                g_array_append_val(rooms, sides[side]);
        }
    }
}

static GArray *find_rooms(const AditSheetLayout *layout)
{
    GArray *rooms = g_array_new(FALSE, FALSE, sizeof(AditBox));
    g_array_append_val(rooms, layout->border);
    for (guint i = 0; i < MIN(layout->items->len, MOST_OBSTACLES); i++)
        avoid(rooms, g_array_index(layout->items, AditSheetItem, i).box);
    return rooms;
}

/* The lower left corner of the lowest room, and then the leftmost, that holds `size`. */
static AditVector find_corner(const AditSheetLayout *layout, AditVector size)
{
    g_autoptr(GArray) rooms = find_rooms(layout);
    AditVector best = {INFINITY, INFINITY};
    for (guint i = 0; i < rooms->len; i++) {
        const AditBox room = adit_box_grow(g_array_index(rooms, AditBox, i), -GAP);
        const bool holds = adit_box_size(room).x >= size.x && adit_box_size(room).y >= size.y;
        if (holds && (room.low.y < best.y || (room.low.y == best.y && room.low.x < best.x)))
            best = room.low;
    }
    return isfinite(best.x) ? best : layout->border.low;
}

/* A sheet's only view, where there is no main one, takes the middle of the room. */
static AditVector find_middle(const AditSheetLayout *layout, AditVector size)
{
    return adit_vector_advance(adit_box_center(adit_sheet_layout_room(layout, size)), size, -0.5);
}

static void arrange_views(AditSheetLayout *layout, const AditDrawing *drawing, const AditSheet *sheet)
{
    g_autoptr(GArray) views = collect(drawing, sheet->key, ADIT_FACT_VIEW);
    for (guint i = views->len; i-- > 0;)
        if (!adit_value_view(g_array_index(views, AditSheetItem, i).value))
            g_array_remove_index(views, i);
    AditVector (*const find_place)(const AditSheetLayout *, AditVector) =
        sheet->is_blank && views->len == 1 ? find_middle : find_corner;
    /* Those with a place go first, so that the others keep clear of them. */
    for (int floating = 0; floating <= 1; floating++) {
        for (guint i = 0; i < views->len; i++) {
            const AditSheetItem item = g_array_index(views, AditSheetItem, i);
            const AditView *view = adit_value_view(item.value);
            const AditVector size = {view->size.x, view->size.y + ADIT_CAPTION_ROOM};
            if ((isnan(view->at.x) != 0) == floating)
                put(layout, item,
                    floating ? adit_vector_add(find_place(layout, size), (AditVector){0, size.y}) : view->at,
                    size);
        }
    }
}

/* A chart takes the widest room that is left. */
static void arrange_charts(AditSheetLayout *layout, const AditSheet *sheet)
{
    g_autoptr(GArray) views = collect(layout->drawing, sheet->key, ADIT_FACT_VIEW);
    for (guint i = 0; i < views->len; i++) {
        AditSheetItem item = g_array_index(views, AditSheetItem, i);
        if (!adit_value_chart(item.value))
            continue;
        item.box = adit_box_grow(adit_sheet_layout_room(layout, (AditVector){2, 1}), -GAP);
        if (!adit_box_is_empty(item.box))
            g_array_append_val(layout->items, item);
    }
}

AditSheetLayout adit_sheet_lay_out(const AditDrawing *drawing, const AditSheet *sheet)
{
    const AditVector paper = adit_sheet_size(sheet);
    g_autoptr(GPtrArray) sheets = adit_sheets(drawing);
    AditSheetLayout layout = {
        .border = adit_box_grow((AditBox){.high = paper}, sheet->has_own_border ? 0 : -BARE_MARGIN),
        .number = adit_sheet_number(drawing, sheet->key),
        .count = sheets->len,
        .name = adit_sheet_name(drawing, sheet->key),
        .items = g_array_new(FALSE, FALSE, sizeof(AditSheetItem)),
        .drawing = drawing,
        .pieces = g_ptr_array_new_with_free_func(g_free),
        .legends = g_ptr_array_new_with_free_func((GDestroyNotify)adit_legend_table_free),
    };
    arrange_tables(&layout, sheet, arrange_frame(&layout, drawing, sheet));
    arrange_views(&layout, drawing, sheet);
    arrange_charts(&layout, sheet);
    return layout;
}

void adit_sheet_layout_clear(AditSheetLayout *layout)
{
    g_clear_pointer(&layout->items, g_array_unref);
    g_clear_pointer(&layout->pieces, g_ptr_array_unref);
    g_clear_pointer(&layout->legends, g_ptr_array_unref);
}

AditBox adit_sheet_layout_room(const AditSheetLayout *layout, AditVector size)
{
    g_autoptr(GArray) rooms = find_rooms(layout);
    AditBox best = layout->border;
    double largest = 0;
    for (guint i = 0; i < rooms->len; i++) {
        const AditVector room = adit_box_size(g_array_index(rooms, AditBox, i));
        /* The room's own size settles a tie. */
        const double zoom =
            MIN(room.x / MAX(size.x, 1e-6), room.y / MAX(size.y, 1e-6)) * (1 + 1e-9 * room.x * room.y);
        if (zoom > largest) {
            largest = zoom;
            best = g_array_index(rooms, AditBox, i);
        }
    }
    return best;
}

AditBox adit_sheet_item_window(const AditSheetItem *item)
{
    return (AditBox){item->box.low, {item->box.high.x, item->box.high.y - ADIT_CAPTION_ROOM}};
}

AditVector adit_sheet_item_origin(const AditSheetItem *item)
{
    const AditView *view = adit_value_view(item->value);
    return adit_vector_advance(adit_box_center(view->subject), adit_box_center(adit_sheet_item_window(item)),
                               -view->scale);
}

const char *adit_sheet_item_title(const AditDrawing *drawing, AditId id)
{
    const AditSchedule *table = adit_value_schedule(adit_drawing_value(drawing, id));
    const AditView *view = adit_value_view(adit_drawing_value(drawing, id));
    const AditLegend *legend = adit_value_legend(adit_drawing_value(drawing, id));
    const AditChart *chart = adit_value_chart(adit_drawing_value(drawing, id));
    const char *title = table    ? table->title
                        : view   ? view->title
                        : legend ? legend->title
                        : chart  ? chart->title
                                 : "";
    return *title ? title : adit_step_title(adit_drawing_step(drawing, id));
}
