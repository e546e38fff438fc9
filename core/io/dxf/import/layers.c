/* Gives a drawing the layers of a DXF file, and the looks of its entities. */
#include "core/base/intern.h"
#include "core/io/dxf/import/importer.h"
#include "core/scene/layer.h"

static bool would_reveal(const AditDrawing *drawing, const char *name, const AditDxfLayer *source)
{
    if ((!source->hidden && !source->never_plots) || !adit_layer_exists(drawing, name))
        return false;
    const AditLayer present = adit_layer_get(drawing, name);
    return (source->hidden && present.visible) || (source->never_plots && present.prints);
}

const char *adit_dxf_use_layer(AditDrawing *drawing, const AditDxfLayer *source)
{
    g_autoptr(GString) name = g_string_new(source->name);
    while (adit_layer_is_construction(name->str) || would_reveal(drawing, name->str, source))
        g_string_append(name, " DXF");
    const AditDxfLook *look = &source->look;
    const AditLayer layer = {
        {adit_intern(name->str), look->colour == ADIT_PLAIN_COLOUR ? ADIT_INK_PLAIN : ADIT_INK_OWN,
         look->colour & 0xffffff, look->line, look->weight / 100.0},
        .visible = !source->hidden,
        .prints = !source->never_plots,
    };
    if (!adit_layer_exists(drawing, name->str))
        adit_layer_put(drawing, &layer);
    return layer.pen.layer;
}

static void copy_layer(const AditDrawing *from, const char *name, AditDrawing *to)
{
    const AditSetting *setting = adit_drawing_setting(from, "layer", name);
    if (setting && !adit_layer_exists(to, name))
        adit_drawing_put_setting(to, adit_setting_copy(setting));
}

/* The drawing names them, and a block has copies of those that it uses. */
const char *adit_dxf_use_look(const AditDxfImporter *importer, const AditDxfEntity *entity)
{
    AditDrawing *drawing = importer->import->drawing;
    const AditDxfLook *own = &entity->look, *usual = &entity->layer->look;
    const bool floats = importer->is_block && g_str_equal(entity->layer->name, "0");
    const AditLook look = {adit_dxf_use_layer(drawing, entity->layer),
                           own->colour == usual->colour && !floats ? ADIT_BY_LAYER : own->colour,
                           own->line == usual->line && !floats ? ADIT_BY_LAYER : own->line,
                           own->weight == usual->weight && !floats ? ADIT_BY_LAYER : own->weight,
                           own->width,
                           floats,
                           importer->sheet != NULL};
    const char *name = adit_look_put(drawing, &look);
    if (importer->is_block) {
        copy_layer(drawing, look.layer, adit_document_drawing(importer->document));
        copy_layer(drawing, name, adit_document_drawing(importer->document));
    }
    return name;
}
