/* Layers, and how they are kept among a drawing's settings. */
#include "core/scene/layer.h"

#include "core/base/intern.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *label;
    AditPen pen;
} standard[] = {
    {N_("Outline"), {ADIT_LAYER_OUTLINE, .weight = ADIT_WEIGHT_THICK}},
    {N_("Thin"), {ADIT_LAYER_THIN, .weight = ADIT_WEIGHT_THIN}},
    {N_("Centre line"), {ADIT_LAYER_CENTRE, .line = ADIT_LINE_CENTRE, .weight = ADIT_WEIGHT_THIN}},
    {N_("Hidden line"), {ADIT_LAYER_HIDDEN, .line = ADIT_LINE_DASHED, .weight = ADIT_WEIGHT_MEDIUM}},
    {N_("Dimensions and notes"), {ADIT_LAYER_DIMENSION, .weight = ADIT_WEIGHT_THIN}},
    {N_("Construction"), {ADIT_LAYER_CONSTRUCTION, ADIT_INK_FAINT, .weight = ADIT_WEIGHT_THIN}},
};

static const char *const line_names[] = {
    [ADIT_LINE_SOLID] = "solid",   [ADIT_LINE_DASHED] = "dashed",   [ADIT_LINE_CENTRE] = "centre",
    [ADIT_LINE_DOTTED] = "dotted", [ADIT_LINE_PHANTOM] = "phantom",
};

static int find_standard(const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(standard); i++)
        if (g_str_equal(standard[i].pen.layer, name))
            return (int)i;
    return -1;
}

const char *adit_line_type_name(AditLineType line)
{
    return line_names[line];
}

static bool find_line_type(const char *name, AditLineType *line)
{
    for (guint i = 0; i < G_N_ELEMENTS(line_names); i++)
        if (g_str_equal(line_names[i], name)) {
            *line = i;
            return true;
        }
    return false;
}

/* With no colour of its own a layer is black on white, and white on black. */
static bool set_colour(AditPen *pen, const char *value)
{
    if (g_str_equal(value, "auto")) {
        pen->ink = standard[MAX(find_standard(pen->layer), 0)].pen.ink;
        return true;
    }
    if (*value != '#' || strlen(value) != 7 || strspn(value + 1, "0123456789abcdefABCDEF") != 6)
        return false;
    pen->ink = ADIT_INK_OWN;
    pen->colour = (guint32)g_ascii_strtoull(value + 1, NULL, 16);
    return true;
}

static bool set_weight(AditPen *pen, const char *value)
{
    char *end;
    const double weight = g_ascii_strtod(value, &end);
    const bool sound = end > value && !*end && weight >= 0 && weight <= 5;
    pen->weight = sound ? weight : pen->weight;
    return sound;
}

static bool set_switch(bool *option, const char *value)
{
    const bool sound = g_str_equal(value, "0") || g_str_equal(value, "1");
    *option = sound ? *value == '1' : *option;
    return sound;
}

bool adit_layer_set_option(AditLayer *layer, const char *key, const char *value)
{
    return (g_str_equal(key, "colour") && set_colour(&layer->pen, value)) ||
           (g_str_equal(key, "line") && find_line_type(value, &layer->pen.line)) ||
           (g_str_equal(key, "weight") && set_weight(&layer->pen, value)) ||
           (g_str_equal(key, "visible") && set_switch(&layer->visible, value)) ||
           (g_str_equal(key, "locked") && set_switch(&layer->locked, value)) ||
           (g_str_equal(key, "prints") && set_switch(&layer->prints, value));
}

AditLayer adit_layer_of_look(const AditDrawing *drawing, const AditLook *look)
{
    const char *name = look->layer;
    AditLayer layer = {standard[MAX(find_standard(name), 0)].pen, .visible = true, .prints = true,
                       .look = *look};
    layer.pen.layer = name;
    const AditSetting *setting = adit_drawing_setting(drawing, "layer", name);
    for (guint i = 0; setting && i < setting->attribute_count; i++)
        adit_layer_set_option(&layer, setting->attributes[i].key, setting->attributes[i].value);
    layer.prints &= !adit_layer_is_construction(name);
    layer.visible &= !look->is_on_paper;
    adit_look_apply(look, &layer.pen);
    return layer;
}

AditLayer adit_layer_get(const AditDrawing *drawing, const char *name)
{
    const AditLook look = adit_look_get(drawing, name);
    return adit_layer_of_look(drawing, &look);
}

bool adit_step_is_on_paper(const AditDrawing *drawing, const AditStep *step)
{
    const char *name = adit_step_attribute(step, "layer");
    return name && adit_look_get(drawing, name).is_on_paper;
}

bool adit_layer_is_standard(const char *name)
{
    return find_standard(name) >= 0;
}

bool adit_layer_exists(const AditDrawing *drawing, const char *name)
{
    return adit_layer_is_standard(name) || adit_drawing_setting(drawing, "layer", name);
}

static void add_layer(GArray *layers, const AditDrawing *drawing, const char *name)
{
    const AditLayer layer = adit_layer_get(drawing, name);
    g_array_append_val(layers, layer);
}

GArray *adit_layers(const AditDrawing *drawing)
{
    GArray *layers = g_array_new(FALSE, FALSE, sizeof(AditLayer));
    for (guint i = 0; i < G_N_ELEMENTS(standard); i++)
        add_layer(layers, drawing, standard[i].pen.layer);
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, "layer");
    for (guint i = 0; i < settings->len; i++) {
        const AditSetting *setting = settings->pdata[i];
        if (find_standard(setting->key) < 0 && !adit_setting_text(setting, "of", NULL))
            add_layer(layers, drawing, setting->key);
    }
    return layers;
}

void adit_layer_put(AditDrawing *drawing, const AditLayer *layer)
{
    char colour[8] = "auto", weight[G_ASCII_DTOSTR_BUF_SIZE];
    if (layer->pen.ink == ADIT_INK_OWN)
        g_snprintf(colour, sizeof colour, "#%06x", layer->pen.colour & 0xFFFFFF);
    const AditAttribute attributes[] = {
        {"colour", colour},
        {"line", adit_line_type_name(layer->pen.line)},
        {"locked", layer->locked ? "1" : "0"},
        {"prints", layer->prints ? "1" : "0"},
        {"visible", layer->visible ? "1" : "0"},
        {"weight", g_ascii_formatd(weight, sizeof weight, "%g", layer->pen.weight)},
    };
    const AditSetting setting = {"layer", layer->pen.layer, attributes, G_N_ELEMENTS(attributes)};
    adit_drawing_put_setting(drawing, adit_setting_copy(&setting));
}

void adit_layer_add_unplaced(AditDrawing *drawing)
{
    if (adit_layer_exists(drawing, ADIT_LAYER_UNPLACED))
        return;
    AditLayer layer = adit_layer_get(drawing, ADIT_LAYER_CONSTRUCTION);
    layer.pen.layer = ADIT_LAYER_UNPLACED;
    layer.visible = false;
    adit_layer_put(drawing, &layer);
}

void adit_layers_adopt(AditDrawing *drawing, const AditDrawing *definition)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(definition, "layer");
    for (guint i = 0; i < settings->len; i++) {
        const AditSetting *setting = settings->pdata[i];
        if (!adit_layer_exists(drawing, setting->key))
            adit_drawing_put_setting(drawing, adit_setting_copy(setting));
    }
}

const char *adit_layer_label(const char *name)
{
    const int index = find_standard(name);
    return index < 0 ? name : _(standard[index].label);
}
