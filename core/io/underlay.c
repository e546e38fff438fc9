/* Turns a plan or a scan into the setting that a drawing keeps for it. */
#include "core/io/underlay.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/io/dxf/converter.h"
#include "core/io/dxf/read/read.h"
#include "core/io/library.h"
#include "core/io/open.h"
#include "core/kinds/underlay/underlay.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GArray *strokes, *captions;
    GStringChunk *strings;
    guint dimensions;
} Gathering;

static void add_curves(Gathering *gathering, const AditCurve *curves, guint count, guint32 look)
{
    for (guint i = 0; i < count; i++) {
        const AditStroke stroke = adit_stroke_from_curve(&curves[i], look);
        g_array_append_val(gathering->strokes, stroke);
    }
}

static void add_entity(const AditDxfEntity *entity, gpointer data)
{
    Gathering *gathering = data;
    const guint32 look = (entity->look.colour == ADIT_PLAIN_COLOUR ? ADIT_LOOK_PLAIN : entity->look.colour) |
                         (entity->layer->never_plots ? ADIT_LOOK_UNPRINTED : 0);
    if (entity->layer->hidden)
        return;
    if (entity->type == ADIT_DXF_CURVE) {
        add_curves(gathering, &entity->curve, 1, look);
    } else if (entity->type == ADIT_DXF_PATH) {
        add_curves(gathering, entity->path->curves, entity->path->count, look);
    } else if (entity->type == ADIT_DXF_POINT) {
        g_array_append_vals(gathering->strokes, &(AditStroke){entity->point, entity->point, 0, look}, 1);
    } else if (entity->type == ADIT_DXF_TEXT) {
        AditCaption caption = {entity->text, look};
        caption.text.string = g_string_chunk_insert(gathering->strings, entity->text.string);
        g_array_append_val(gathering->captions, caption);
    } else if (entity->type == ADIT_DXF_HATCH) {
        for (guint i = 0; i < entity->hatch.loops->len; i++) {
            const AditPath *loop = entity->hatch.loops->pdata[i];
            add_curves(gathering, loop->curves, loop->count, look);
        }
    } else {
        gathering->dimensions++;
    }
}

static gboolean list_skipped(gpointer what, gpointer count, gpointer remark)
{
    g_string_append_printf(g_string_append_c(remark, ' '), _("Left out: %u × %s."), GPOINTER_TO_UINT(count),
                           (const char *)what);
    return FALSE;
}

static void remark_on_plan(const AditLoader *loader, const char *source, const AditDxfDrawing *plan,
                           guint dimensions)
{
    g_autoptr(GString) remark = g_string_new(NULL);
    if (plan->header_unit == 0)
        g_string_append_printf(remark, " %s",
                               _("The file names no unit. Without a scale it is taken as millimetres."));
    if (plan->truncated)
        g_string_append_printf(remark, " %s",
                               _("The file stops short, so part of the drawing may be missing."));
    if (dimensions > 0)
        list_skipped(_("Dimension"), GUINT_TO_POINTER(dimensions), remark);
    g_tree_foreach(plan->skipped, list_skipped, remark);
    if (remark->len > 0)
        adit_loader_remark(loader, source, remark->str + 1);
}

/* In the file's own units, so that correcting them reads nothing again. Takes the bytes. */
static char *pack_plan(const AditLoader *loader, const char *source, GBytes *bytes, double *unit,
                       GError **error)
{
    g_autoptr(GArray) strokes = g_array_new(false, false, sizeof(AditStroke));
    g_autoptr(GArray) captions = g_array_new(false, false, sizeof(AditCaption));
    g_autoptr(GStringChunk) strings = g_string_chunk_new(4096);
    Gathering gathering = {strokes, captions, strings};
    g_autoptr(AditDxfDrawing) plan =
        adit_dxf_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                      &(AditDxfReading){1, .visit = add_entity, .data = &gathering}, error);
    g_bytes_unref(bytes);
    if (!plan || !adit_check_cancelled(error))
        return NULL;
    if (strokes->len + captions->len == 0) {
        adit_refuse(error, ADIT_ERROR_FILE, _("The file’s model space holds nothing that can be drawn."));
        return NULL;
    }
    remark_on_plan(loader, source, plan, gathering.dimensions);
    *unit = plan->header_unit;
    g_clear_pointer(&plan, adit_dxf_drawing_free);
    return adit_linework_pack(strokes, captions);
}

/* Takes the bytes. */
static char *pack_scan(GBytes *bytes, GError **error)
{
    g_autoptr(AditPicture) picture = adit_picture_decode(bytes, ADIT_SCAN_PIXEL_LIMIT, error);
    g_bytes_unref(bytes);
    return picture ? adit_picture_to_text(picture) : NULL;
}

static GBytes *read_bytes(const AditLoader *loader, const char *source, GError **error)
{
    GBytes *sample = g_str_has_prefix(source, ADIT_LIBRARY_PREFIX)
                         ? adit_library_find_built_in(source + strlen(ADIT_LIBRARY_PREFIX), ".dxf")
                         : NULL;
    g_autofree char *path = g_canonicalize_filename(source, loader->folder);
    return sample ? sample : adit_dxf_load(path, error);
}

AditSetting *adit_underlay_read(const AditLoader *loader, const char *source, GError **error)
{
    const bool is_plan = g_str_has_prefix(source, ADIT_LIBRARY_PREFIX) ||
                         adit_file_has_extension(source, ".dxf") || adit_file_has_extension(source, ".dwg");
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(source);
    GBytes *bytes = read_bytes(loader, source, error);
    if (!bytes)
        return NULL;
    double unit = 0;
    g_autofree char *content =
        is_plan ? pack_plan(loader, source, bytes, &unit, error) : pack_scan(bytes, error);
    if (!content) {
        g_prefix_error(error, "%s: ", source);
        return NULL;
    }
    g_autoptr(GString) millimetres = g_string_new(NULL);
    adit_number_write(unit, millimetres);
    const AditAttribute attributes[] = {{ADIT_UNDERLAY_CONTENT, content},
                                        {ADIT_UNDERLAY_UNIT, millimetres->str}};
    return adit_setting_copy(&(AditSetting){ADIT_UNDERLAY_GROUP, source, attributes, unit > 0 ? 2 : 1});
}
