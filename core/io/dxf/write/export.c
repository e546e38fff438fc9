/* Writes a drawing to a DXF file. */
#include "core/base/file.h"
#include "core/base/intern.h"
#include "core/formula/error.h"
#include "core/io/dxf/dxf.h"
#include "core/io/dxf/write/write.h"
#include "core/scene/sheet/page.h"
#include "core/scene/sheet/paper-items.h"
#include "core/scene/underlays.h"

/* NULL for a lone sheet, whose frame and tables stand in the model, unless it was a layout. */
static GPtrArray *lay_out_set(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) keys = adit_sheets(drawing);
    const AditSheet first = adit_sheet_get_at(drawing, ADIT_FIRST_SHEET);
    GPtrArray *pages = keys->len > 1 || (first.is_blank && first.has_own_border)
                           ? g_ptr_array_new_with_free_func((GDestroyNotify)adit_page_free)
                           : NULL;
    for (guint i = 0; pages && i < keys->len; i++)
        g_ptr_array_add(pages, adit_page_new_streamed(drawing, keys->pdata[i], ADIT_MEDIUM_EXCHANGE));
    return pages;
}

typedef struct {
    AditScene *scene;
    const AditSheet *sheet; /* Whose frame and tables stand in the model, or NULL */
} Model;

/* The underlays, then each step by its id, and last the sheet. */
static bool draw_piece(AditDisplayList *list, guint piece, gpointer data)
{
    const Model *model = data;
    const AditDrawing *drawing = adit_scene_drawing(model->scene);
    if (piece > adit_drawing_end(drawing) || !adit_check_cancelled(NULL))
        return false;
    if (piece == 0)
        adit_scene_draw_underlay_blocks(model->scene, list);
    else if (piece < adit_drawing_end(drawing))
        adit_scene_draw_step(model->scene, piece, ADIT_MEDIUM_EXCHANGE, list);
    else if (model->sheet)
        adit_sheet_draw_items(model->sheet, drawing, list);
    return true;
}

bool adit_dxf_export(const AditDrawing *drawing, const char *path, GError **error)
{
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    const AditSheet sheet = adit_sheet_resolve(drawing, scene);
    g_autoptr(GPtrArray) pages = lay_out_set(drawing);
    Model model = {scene, pages ? NULL : &sheet};
    g_autoptr(AditDisplayList) list =
        adit_display_list_new_streamed(&sheet.drafting, draw_piece, &model, NULL);

    g_autoptr(GArray) layers = adit_layers(drawing);
    AditLayer viewports = adit_layer_get(drawing, adit_intern(ADIT_DXF_VIEWPORT_LAYER));
    viewports.prints = false;
    if (pages)
        g_array_append_val(layers, viewports);
    g_autoptr(AditSpool) text = adit_dxf_write(list, (const AditLayer *)layers->data, layers->len, pages,
                                               adit_drawing_setting(drawing, ADIT_DXF_NAMES_GROUP, ""));
    return adit_check_cancelled(error) && adit_file_write_spool(path, text, error);
}
