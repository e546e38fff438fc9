/* Names, stores and resolves looks. */
#include "core/scene/look.h"

#include "core/base/intern.h"
#include "core/formula/number.h"
#include "core/scene/layer.h"

enum { HEAVIEST = 500 };

static int read_option(const AditSetting *setting, const char *key, int most)
{
    const double number = adit_setting_number(setting, key, ADIT_BY_LAYER);
    return number >= ADIT_BY_BLOCK && number <= most ? (int)number : ADIT_BY_LAYER;
}

AditLook adit_look_get(const AditDrawing *drawing, const char *name)
{
    const AditSetting *setting = adit_drawing_setting(drawing, "layer", name);
    const char *layer = adit_setting_text(setting, "of", NULL);
    if (!layer)
        return (AditLook){adit_intern(name), ADIT_BY_LAYER, ADIT_BY_LAYER, ADIT_BY_LAYER};
    const double width = adit_setting_number(setting, "width", 0);
    return (AditLook){layer,
                      read_option(setting, "own colour", ADIT_PLAIN_COLOUR),
                      read_option(setting, "own line", ADIT_LINE_PHANTOM),
                      read_option(setting, "own weight", HEAVIEST),
                      width > 0 && width <= ADIT_COORDINATE_LIMIT ? width : 0,
                      adit_setting_number(setting, "floats", 0) != 0,
                      adit_setting_number(setting, "paper", 0) != 0};
}

/* "Track centre #ff0000". */
static void write_name(const AditLook *look, GString *name)
{
    g_string_assign(name, look->layer);
    if (look->line != ADIT_BY_LAYER)
        g_string_append_printf(name, " %s",
                               look->line < 0 ? "line by block" : adit_line_type_name(look->line));
    if (look->colour != ADIT_BY_LAYER)
        g_string_append_printf(name, look->colour < 0 ? " colour by block" : " #%06x",
                               look->colour & 0xffffff);
    if (look->weight == ADIT_BY_BLOCK)
        g_string_append(name, " weight by block");
    else if (look->weight != ADIT_BY_LAYER)
        adit_number_write_rounded(look->weight / 100.0, 2, false, g_string_append_c(name, ' '));
    if (look->width > 0)
        adit_number_write_rounded(look->width, 6, true, g_string_append(name, " wide "));
    g_string_append(name, look->floats ? " in a block" : "");
    g_string_append(name, look->is_on_paper ? " on paper" : "");
}

static void put_option(AditDrawing *drawing, const char *name, const char *key, double number, double usual)
{
    g_autofree char *text = adit_number_to_string(number, 6);
    if (number != usual)
        adit_drawing_set_option(drawing, "layer", name, key, text);
}

const char *adit_look_put(AditDrawing *drawing, const AditLook *look)
{
    g_autoptr(GString) name = g_string_new(NULL);
    write_name(look, name);
    if (g_str_equal(name->str, look->layer))
        return look->layer;
    /* A layer may happen to have the name. */
    while (adit_layer_exists(drawing, name->str) &&
           !g_str_equal(adit_look_get(drawing, name->str).layer, look->layer))
        g_string_append_c(name, '*');
    if (!adit_layer_exists(drawing, name->str)) {
        adit_drawing_set_option(drawing, "layer", name->str, "of", look->layer);
        put_option(drawing, name->str, "own colour", look->colour, ADIT_BY_LAYER);
        put_option(drawing, name->str, "own line", look->line, ADIT_BY_LAYER);
        put_option(drawing, name->str, "own weight", look->weight, ADIT_BY_LAYER);
        put_option(drawing, name->str, "width", look->width, 0);
        put_option(drawing, name->str, "floats", look->floats, false);
        put_option(drawing, name->str, "paper", look->is_on_paper, false);
    }
    return adit_intern(name->str);
}

/* `shown` is what the block's own look comes to, for where it leaves that to a layer that is not ours. */
static int inherit(int own, int block, int shown, bool shares_layer)
{
    return own != ADIT_BY_BLOCK ? own : block != ADIT_BY_LAYER || shares_layer ? block : shown;
}

AditLook adit_look_within(const AditDrawing *drawing, AditLook look, const AditLook *block)
{
    const AditPen pen = adit_layer_get(drawing, block->layer).pen;
    const int colour = pen.ink == ADIT_INK_OWN ? (int)pen.colour : ADIT_PLAIN_COLOUR;
    look.colour = inherit(look.colour, block->colour, colour, look.floats);
    look.line = inherit(look.line, block->line, (int)pen.line, look.floats);
    look.weight = inherit(look.weight, block->weight, (int)round(100 * pen.weight), look.floats);
    look.layer = look.floats ? block->layer : look.layer;
    look.floats &= block->floats;
    look.is_on_paper = block->is_on_paper;
    return look;
}

void adit_look_apply(const AditLook *look, AditPen *pen)
{
    if (look->colour >= 0) {
        pen->ink = look->colour == ADIT_PLAIN_COLOUR ? ADIT_INK_PLAIN : ADIT_INK_OWN;
        pen->colour = look->colour & 0xffffff;
    }
    pen->line = look->line >= 0 ? (AditLineType)look->line : pen->line;
    pen->weight = look->weight >= 0 ? look->weight / 100.0 : pen->weight;
    pen->width = look->width;
    pen->by_block = (look->colour == ADIT_BY_BLOCK ? ADIT_COLOUR_BY_BLOCK : 0) |
                    (look->line == ADIT_BY_BLOCK ? ADIT_LINE_BY_BLOCK : 0) |
                    (look->weight == ADIT_BY_BLOCK ? ADIT_WEIGHT_BY_BLOCK : 0);
}

void adit_looks_move(AditDrawing *drawing, const char *from, const char *to)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, "layer");
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < settings->len; i++)
        if (g_strcmp0(adit_setting_text(settings->pdata[i], "of", NULL), from) == 0)
            g_ptr_array_add(names, (gpointer)((const AditSetting *)settings->pdata[i])->key);
    for (guint i = 0; i < names->len; i++)
        adit_drawing_set_option(drawing, "layer", names->pdata[i], "of", to);
}
