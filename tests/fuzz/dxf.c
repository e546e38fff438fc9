/* A libFuzzer target: reads any bytes as DXF, audits its dimensions, and plans a rebuild of its curves. */
#include "core/io/dxf/import/label.h"
#include "core/io/dxf/read/read.h"
#include "core/parametrize/plan/rebuild.h"
#include "tests/fuzz/target.h"

enum { MOST_CURVES = 60 };

static bool is_taken(const char *name, gconstpointer data)
{
    return false;
}

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditDxfDrawing) drawing =
        adit_dxf_read((const char *)data, size, &(AditDxfReading){.keeps_blocks = size % 2}, &error);
    g_assert(!drawing == (error != NULL));
    AditCurve curves[MOST_CURVES];
    guint count = 0;
    for (guint i = 0; drawing && i < drawing->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(drawing->entities, AditDxfEntity, i);
        if (entity->type == ADIT_DXF_CURVE && count < MOST_CURVES)
            curves[count++] = entity->curve;
        if (entity->type == ADIT_DXF_TEXT)
            g_assert(g_utf8_validate(entity->text.string, -1, NULL));
        if (entity->type == ADIT_DXF_DIMENSION) {
            g_auto(AditDxfLabel) label = adit_dxf_label_read(&entity->dimension, 1);
            g_assert(g_utf8_validate(label.prefix, -1, NULL) && g_utf8_validate(label.suffix, -1, NULL));
        }
    }
    if (count > 0)
        adit_rebuild_free(adit_rebuild_new(&(AditRebuildInput){
            curves, count, .tolerance = adit_rebuild_tolerance(curves, count), .is_taken = is_taken}));
    return 0;
}
