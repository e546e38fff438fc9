/* Reading and writing the options of styles. */
#include "core/model/style.h"

#include "core/base/intern.h"
#include "core/formula/number.h"

#include <glib/gi18n-lib.h>

enum { FONT, WIDTH, HEIGHT, ENDS, DECIMALS, COMMA, ANGLES, OPTION_COUNT };

const char *const adit_style_options[] = {"font",     "width", "height", "ends",
                                          "decimals", "comma", "angles", NULL};

/* The words of each option that is a choice, in the order of its values. */
static const char *const choices[OPTION_COUNT][11] = {
    [ENDS] = {"arrows", "ticks", "dots", "open"},
    [DECIMALS] = {"auto", "0", "1", "2", "3", "4", "5", "6", "7", "8"},
    [COMMA] = {"0", "1"},
    [ANGLES] = {"seconds", "minutes", "degrees"},
};

static int find_word(const char *const *words, const char *word)
{
    for (int i = 0; words[i]; i++)
        if (g_str_equal(words[i], word))
            return i;
    return -1;
}

static bool set_number(double *option, const char *value, double least, double most)
{
    char *end;
    const double number = g_ascii_strtod(value, &end);
    const bool sound = !*end && number >= least && number <= most;
    *option = sound ? number : *option;
    return sound;
}

static bool set_font(AditFont *font, const char *family)
{
    if (!adit_font_name_is_valid(family))
        return false;
    font->family = *family ? adit_intern(family) : NULL;
    return true;
}

bool adit_style_set_option(AditDrafting *style, const char *key, const char *value)
{
    const int option = find_word(adit_style_options, key);
    const int choice = option < 0 ? -1 : find_word(choices[option], value);
    if (option == FONT)
        return set_font(&style->font, value);
    if (option == WIDTH)
        return set_number(&style->font.width, value, 0.3, 2);
    if (option == HEIGHT)
        return set_number(&style->text_height, value, ADIT_TEXT_HEIGHT_LEAST, ADIT_TEXT_HEIGHT_MOST);
    if (choice < 0)
        return false;
    if (option == ENDS) {
        style->ends = choice;
    } else if (option == COMMA) {
        style->comma = choice;
    } else if (option == ANGLES) {
        style->angles = choice;
    } else {
        style->has_decimals = choice > 0;
        style->decimals = (guint8)MAX(choice - 1, 0);
    }
    return true;
}

char *adit_style_option(const AditDrafting *style, const char *key)
{
    const int option = find_word(adit_style_options, key);
    const guint chosen[OPTION_COUNT] = {[ENDS] = style->ends,
                                        [DECIMALS] = style->has_decimals ? style->decimals + 1 : 0,
                                        [COMMA] = style->comma,
                                        [ANGLES] = style->angles};
    g_assert(option >= 0);
    if (option == FONT)
        return g_strdup(style->font.family ? style->font.family : "");
    if (option == WIDTH || option == HEIGHT)
        return adit_number_to_string(option == WIDTH ? adit_font_width(style->font) : style->text_height, 9);
    return g_strdup(choices[option][chosen[option]]);
}

bool adit_style_exists(const AditDrawing *drawing, const char *name)
{
    return !*name || adit_drawing_setting(drawing, ADIT_STYLE_GROUP, name);
}

AditDrafting adit_style_get(const AditDrawing *drawing, const char *name)
{
    AditDrafting style = {
        .text_height = 2.5, .ends = ADIT_ENDS_TICKS, .style = *name ? adit_intern(name) : NULL};
    const AditSetting *setting = adit_drawing_setting(drawing, ADIT_STYLE_GROUP, name);
    for (guint i = 0; setting && i < setting->attribute_count; i++)
        adit_style_set_option(&style, setting->attributes[i].key, setting->attributes[i].value);
    return style;
}

void adit_style_put(AditDrawing *drawing, const AditDrafting *style)
{
    for (const char *const *key = adit_style_options; *key; key++) {
        g_autofree char *value = adit_style_option(style, *key);
        adit_drawing_set_option(drawing, ADIT_STYLE_GROUP, style->style ? style->style : ADIT_USUAL_STYLE,
                                *key, *value ? value : NULL);
    }
}

AditStep *adit_step_with_style(const AditStep *step, const char *name)
{
    if (adit_kind_find_slot(step->kind, ADIT_STYLE_SLOT_NAME) < 0)
        return NULL;
    const AditInstruction words = {.operation = ADIT_OP_STRING, .text = adit_intern(name)};
    g_autoptr(AditFormula) formula = *name ? adit_formula_new(&words, 1) : NULL;
    return adit_step_with_argument(step, ADIT_STYLE_SLOT_NAME, formula);
}

char *adit_style_warning(const AditDrafting *style)
{
    /* A CAD program's own font file is on no computer, and the import has said so once. */
    return adit_font_is_missing(style->font) && !strchr(style->font.family, '.')
               ? g_strdup_printf(_("The font “%s” is not on this computer, so Adit’s own is used."),
                                 style->font.family)
               : NULL;
}

char *adit_styles_warning(const AditDrawing *drawing)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, ADIT_STYLE_GROUP);
    char *warning = NULL;
    for (guint i = 0; i < settings->len && !warning; i++) {
        const AditDrafting style = adit_style_get(drawing, ((const AditSetting *)settings->pdata[i])->key);
        warning = adit_style_warning(&style);
    }
    return warning;
}
