/* Drawing the frame, with its fields filled in, and the tables. */
#include "core/scene/sheet/paper-items.h"

#include "core/base/intern.h"
#include "core/display/miniature.h"
#include "core/kinds/annotation/chart.h"
#include "core/kinds/parts/block.h"
#include "core/scene/sheet/logo.h"

#include <glib/gi18n-lib.h>

#define PAGE_NUMBER_HEIGHT 2.5

static const char *read_field(const char *field, gpointer fields)
{
    return g_hash_table_lookup(fields, field);
}

static void copy_field(gpointer field, gpointer text, gpointer fields)
{
    g_hash_table_insert(fields, field, g_strdup(text));
}

/* Of all the views, or 0 if they differ or there are none. */
static double find_shared_scale(const AditSheetLayout *layout)
{
    double scale = 0;
    for (guint i = 0; i < layout->items->len; i++) {
        const AditView *view = adit_value_view(g_array_index(layout->items, AditSheetItem, i).value);
        if (view && scale > 0 && view->scale != scale)
            return 0;
        scale = view ? view->scale : scale;
    }
    return scale;
}

static bool is_given(GHashTable *fields, const char *field)
{
    const char *text = g_hash_table_lookup(fields, field);
    return text && *text;
}

/* What the frame was given, over what the sheet knows. In a set the numbers are always the set's; a lone
 * sheet is 1 of 1 unless either number is given. A sheet that borrows its frame adds its own name to the
 * title. */
static GHashTable *gather_fields(const AditSheetLayout *layout, const AditSheet *sheet)
{
    GHashTable *fields = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
    const double scale = sheet->is_blank ? find_shared_scale(layout) : sheet->drafting.scale;
    if (scale > 0)
        g_hash_table_insert(fields, (gpointer) "scale", adit_scale_show(scale, &sheet->drafting));
    g_hash_table_insert(fields, (gpointer) "paper", g_strdup(sheet->paper->name));
    g_hash_table_foreach(sheet->drafting.comma ? layout->frame->comma_fields : layout->frame->fields,
                         copy_field, fields);
    if (layout->count > 1 || !(is_given(fields, "sheet") || is_given(fields, "sheets"))) {
        g_hash_table_insert(fields, (gpointer) "sheet", g_strdup_printf("%u", layout->number));
        g_hash_table_insert(fields, (gpointer) "sheets", g_strdup_printf("%u", layout->count));
    }
    const char *title = g_hash_table_lookup(fields, "title");
    if ((layout->borrows_frame || !title || !*title) && layout->name)
        g_hash_table_insert(fields, (gpointer) "title",
                            title && *title ? g_strjoin("\n", title, layout->name, NULL)
                                            : g_strdup(layout->name));
    return fields;
}

/* In the margin under the border's right corner, where a sheet with no frame is numbered. */
static void write_under_border(const AditSheetLayout *layout, const char *text, AditVector origin,
                               AditDisplayList *list)
{
    const AditVector corner = {layout->border.high.x, layout->border.low.y - 1};
    adit_display_list_add_text(
        list, &(AditText){text, adit_vector_advance(origin, corner, adit_display_list_drafting(list)->scale),
                          PAGE_NUMBER_HEIGHT, 0, ADIT_ALIGN_END, ADIT_ALIGN_END});
}

/* The block of an office's frame, with the fields for its attributes. */
static void draw_block(const AditSheetLayout *layout, const AditSheet *sheet, GHashTable *fields,
                       AditVector origin, AditMedium medium, AditDisplayList *list)
{
    const AditFrameLayout *form = layout->form;
    const AditSetting *stored = adit_drawing_setting(layout->drawing, ADIT_PART_GROUP, form->block);
    if (!stored || !stored->drawing)
        return;
    const double scale = adit_display_list_drafting(list)->scale;
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func(g_free);
    g_autofree AditArgument *given = g_new(AditArgument, 1 + form->parts->len);
    g_ptr_array_add(formulas, adit_formula_new_number(form->block_scale * scale));
    given[0] = (AditArgument){ADIT_BLOCK_SCALE, formulas->pdata[0]};
    for (guint i = 0; i < form->parts->len; i++) {
        const AditFramePart *part = &g_array_index(form->parts, AditFramePart, i);
        if (part->type != ADIT_FRAME_ATTRIBUTE)
            continue;
        g_autofree char *text = adit_frame_read_field(part->field, read_field, fields);
        AditFormula *words = adit_formula_new_string(text ? text : "");
        given[formulas->len] = (AditArgument){part->words, words};
        g_ptr_array_add(formulas, words);
    }
    const AditVector at = {adit_sheet_size(sheet).x + form->block_at.x, form->block_at.y};
    const AditTransform placement =
        adit_transform_placement(adit_vector_advance(origin, at, scale), (AditVector){1, 0}, false);
    const AditStep *frame =
        adit_drawing_step(layout->drawing, g_array_index(layout->items, AditSheetItem, 0).id);
    g_auto(AditValue) part = adit_part_new(stored->drawing, given, formulas->len, &placement);
    adit_draw_value_on_paper(layout->drawing, &part, adit_step_layer(frame), medium, list);
}

/* A logo that cannot be read says so where the page's number would be. */
static void draw_frame(const AditSheetLayout *layout, const AditSheet *sheet, AditVector origin,
                       AditMedium medium, AditDisplayList *list)
{
    g_autoptr(GHashTable) fields = gather_fields(layout, sheet);
    g_autoptr(GError) error = NULL;
    g_autoptr(AditPicture) logo = adit_logo_get(layout->drawing, &error);
    adit_draw_frame(list, layout->form, origin, adit_sheet_size(sheet), logo, read_field, fields);
    if (layout->form->block)
        draw_block(layout, sheet, fields, origin, medium, list);
    if (error)
        write_under_border(layout, error->message, origin, list);
}

static void draw_chart(const AditSheetItem *item, AditVector origin, AditDisplayList *list)
{
    AditDrafting style = *adit_display_list_drafting(list);
    const double scale = style.scale;
    style.scale = 1;
    g_autoptr(AditDisplayList) picture = adit_display_list_new(&style);
    const AditChart *chart = adit_value_chart(item->value);
    const AditTransform placement = adit_transform_placement(origin, (AditVector){1, 0}, false);
    chart->draw(chart, item->box, picture);
    adit_display_list_add_scaled(list, picture, &placement, scale);
}

static void draw_step(const AditDrawing *drawing, AditId id, AditMedium medium, AditDisplayList *list)
{
    if (adit_drawing_state(drawing, id) == ADIT_STATE_OK)
        adit_draw_value_on_paper(drawing, adit_drawing_value(drawing, id),
                                 adit_step_layer(adit_drawing_step(drawing, id)), medium, list);
}

AditId adit_sheet_pick_drawn(const AditDrawing *drawing, const AditSheet *sheet, AditVector point,
                             double reach)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_sheet_collect_drawn(drawing, sheet->key, ids);
    AditDrafting style = sheet->drafting;
    style.scale = 1;
    AditId nearest = 0;
    for (guint i = 0; i < ids->len; i++) {
        g_autoptr(AditDisplayList) list = adit_display_list_new(&style);
        draw_step(drawing, adit_ids_get(ids, i), ADIT_MEDIUM_PAPER, list);
        const double distance = adit_display_list_distance(list, point, reach);
        nearest = distance < reach ? adit_ids_get(ids, i) : nearest;
        reach = fmin(reach, distance);
    }
    return nearest;
}

void adit_draw_paper_items(const AditSheetLayout *layout, const AditSheet *sheet, AditVector origin,
                           AditMedium medium, AditDisplayList *list)
{
    const double scale = adit_display_list_drafting(list)->scale;
    g_autoptr(GArray) drawn = adit_ids_new();
    adit_sheet_collect_drawn(layout->drawing, sheet->key, drawn);
    for (guint i = 0; i < drawn->len; i++)
        draw_step(layout->drawing, adit_ids_get(drawn, i), medium, list);
    g_autofree char *number = g_strdup_printf(_("%u of %u"), layout->number, layout->count);
    adit_display_list_set_pen(list, &(AditPen){.layer = adit_intern("sheet")});
    if (layout->frame)
        draw_frame(layout, sheet, origin, medium, list);
    else if (layout->count > 1 && !sheet->has_own_border)
        write_under_border(layout, number, origin, list);
    for (guint i = 0; i < layout->items->len; i++) {
        const AditSheetItem *item = &g_array_index(layout->items, AditSheetItem, i);
        const AditBox box = adit_box_place(item->box, origin, scale);
        if (item->table)
            adit_draw_schedule(list, item->table, (AditVector){box.low.x, box.high.y},
                               adit_box_size(item->box).x);
        else if (adit_value_chart(item->value))
            draw_chart(item, origin, list);
    }
}

void adit_sheet_draw_items(const AditSheet *sheet, const AditDrawing *drawing, AditDisplayList *list)
{
    g_auto(AditSheetLayout) layout = adit_sheet_lay_out(drawing, sheet);
    adit_draw_paper_items(&layout, sheet, sheet->origin, ADIT_MEDIUM_EXCHANGE, list);
}
