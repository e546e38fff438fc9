/* The command `template`. */
#include "core/command/commands/template.h"

#include "core/command/command.h"
#include "core/kinds/parts/part.h"
#include "core/model/style.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/logo.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

static void take_styles(AditDrawing *drawing, const AditDrawing *template, const AditSheet *first)
{
    g_autoptr(GPtrArray) styles = adit_drawing_settings(template, ADIT_STYLE_GROUP);
    for (guint i = 0; i < styles->len; i++)
        adit_drawing_put_setting(drawing, adit_setting_copy(styles->pdata[i]));
    adit_style_put(drawing, &first->drafting);
    for (const char *const *key = adit_style_options; *key; key++)
        adit_sheets_follow_style(drawing, *key);
}

/* Hiding and locking belong to the work in hand, and are not passed on. */
static void take_layers(AditDrawing *drawing, const AditDrawing *template)
{
    g_autoptr(GArray) layers = adit_layers(template);
    for (guint i = 0; i < layers->len; i++) {
        AditLayer layer = g_array_index(layers, AditLayer, i);
        const AditLayer own = adit_layer_get(drawing, layer.pen.layer);
        layer.visible = own.visible;
        layer.locked = own.locked;
        if (!g_str_equal(layer.pen.layer, ADIT_LAYER_UNPLACED))
            adit_layer_put(drawing, &layer);
    }
}

static void take_paper(AditDrawing *drawing, const AditSheet *first)
{
    AditSheet sheet = adit_sheet_get_at(drawing, ADIT_FIRST_SHEET);
    const bool differs = sheet.paper != first->paper || sheet.portrait != first->portrait;
    sheet.paper = first->paper;
    sheet.portrait = first->portrait;
    sheet.palette = first->palette;
    sheet.resolution = first->resolution;
    if (differs && sheet.fixed)
        adit_sheet_fit(&sheet, drawing, false);
    adit_sheet_put(drawing, &sheet);
}

static AditId find_frame(const AditDrawing *drawing)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_sheet_collect(drawing, ADIT_FIRST_SHEET, ADIT_FACT_FRAME, ids);
    return ids->len ? adit_ids_get(ids, 0) : 0;
}

/* Whether a field is the office's, and not that of one drawing. */
static bool is_shared(const AditArgument *field)
{
    static const char *const own[] = {"title", "number", "date",     "revision",
                                      "sheet", "sheets", "material", NULL};
    return field->formula && adit_formula_is_constant(field->formula) && !g_strv_contains(own, field->slot);
}

static void take_frame(AditDrawing *drawing, const AditStep *frame)
{
    AditId id = find_frame(drawing);
    if (!id) {
        g_autofree char *name = adit_drawing_unused_name(drawing, frame->name);
        id = adit_drawing_add(drawing, adit_step_new(frame->kind, name, NULL, 0));
    }
    for (guint i = 0; i < frame->argument_count; i++) {
        const AditArgument *field = &frame->arguments[i];
        const AditStep *step = adit_drawing_step(drawing, id);
        const bool is_layout = i == 0;
        if (is_layout ? !field->formula || is_shared(field)
                      : is_shared(field) && !adit_step_argument(step, field->slot))
            adit_drawing_replace(drawing, id, adit_step_with_argument(step, field->slot, field->formula));
    }
}

void adit_template_apply(AditDrawing *drawing, const AditDrawing *template)
{
    const AditSheet first = adit_sheet_get_at(template, ADIT_FIRST_SHEET);
    const AditStep *frame = adit_drawing_step(template, find_frame(template));
    take_styles(drawing, template, &first);
    take_layers(drawing, template);
    take_paper(drawing, &first);
    adit_logo_adopt(drawing, template);
    const char *block = frame ? adit_frame_step_block(frame) : NULL;
    const AditSetting *definition = block ? adit_drawing_setting(template, ADIT_PART_GROUP, block) : NULL;
    if (definition && definition->drawing) {
        adit_drawing_put_setting(drawing, adit_setting_copy(definition));
        adit_layers_adopt(drawing, definition->drawing);
    }
    if (frame)
        take_frame(drawing, frame);
}

static bool run_template(AditDocument *document, AditParser *parser, GError **error)
{
    const AditLoader *loader = adit_document_loader(document);
    g_autofree char *source = adit_parser_text(parser, error);
    if (!source)
        return false;
    if (!loader || !loader->read_drawing)
        return adit_refuse(error, ADIT_ERROR_FILE, _("A template cannot be read here."));
    g_autoptr(AditDrawing) template = loader->read_drawing(loader, source, error);
    if (!template)
        return false;
    adit_template_apply(adit_document_drawing(document), template);
    g_autofree char *warning = adit_styles_warning(template);
    if (warning)
        adit_document_set_remark(document, "%s", warning);
    return true;
}

const AditCommand adit_commands_template[] = {
    {"template", "template \"FILE\"",
     N_("Takes the styles, layers, paper and frame of a template or of any drawing."), run_template},
    {0},
};
