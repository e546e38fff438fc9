/* Shaping and measuring text with Pango. */
#include "core/display/text.h"

#include <pango/pangocairo.h>
#include <string.h>

#define USUAL_CAPITAL 0.733
#define BIG_FONT_CAPITAL 1.0 /* A big font’s characters are as wide as the text is high */
#define NARROW_FONT 0.85
#define SHAPED_LINES_KEPT 4096

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* Fontconfig links its memory by offsets, which the leak checker cannot follow. */
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so";
}

const char *__lsan_default_options(void)
{
    return "print_suppressions=0";
}
#endif

typedef struct {
    PangoLayout *layout;
    int width;
} ShapedLine;

static void shaped_line_free(gpointer shaped)
{
    g_object_unref(((ShapedLine *)shaped)->layout);
    g_free(shaped);
}

/* Shaping costs far more than painting, so recent lines are kept. */
typedef struct {
    PangoContext *context;
    GHashTable *layouts;
    double capital, narrowing;
    bool is_missing;
} Shaper;

static PangoContext *context_new(PangoFontMap *fonts, const char *family)
{
    PangoContext *context = pango_font_map_create_context(fonts);
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);

    g_autoptr(PangoFontDescription) font = pango_font_description_new();
    g_autofree char *families = family ? g_strconcat(family, "," ADIT_FONT_FAMILIES, NULL) : NULL;
    pango_font_description_set_family(font, family ? families : ADIT_FONT_FAMILIES);
    pango_font_description_set_absolute_size(font, ADIT_TEXT_LAYOUT_EM * PANGO_SCALE);
    pango_context_set_font_description(context, font);
    pango_context_set_round_glyph_positions(context, FALSE);
    /* The language chooses among a font's glyphs, and a sheet must not change with the locale. */
    pango_context_set_language(context, pango_language_from_string("en"));
    return context;
}

static void shaper_free(gpointer data)
{
    Shaper *shaper = data;
    g_hash_table_unref(shaper->layouts);
    g_object_unref(shaper->context);
    g_free(shaper);
}

static bool is_installed(PangoFontMap *fonts, const char *family)
{
    g_autofree PangoFontFamily **families = NULL;
    int count = 0;
    pango_font_map_list_families(fonts, &families, &count);
    for (int i = 0; i < count; i++)
        if (g_ascii_strcasecmp(pango_font_family_get_name(families[i]), family) == 0)
            return true;
    return false;
}

static double measure_capital(PangoContext *context)
{
    g_autoptr(PangoLayout) layout = pango_layout_new(context);
    PangoRectangle ink;
    pango_layout_set_text(layout, "H", -1);
    pango_layout_get_extents(layout, &ink, NULL);
    return CLAMP(ink.height / (PANGO_SCALE * ADIT_TEXT_LAYOUT_EM), 0.4, 1);
}

/* Drafting fonts after ISO 3098 and GOST 2.304 are narrower than ours, which would run out of their cells. */
static bool is_narrow(const char *family)
{
    g_autofree char *folded = g_ascii_strdown(family, -1);
    return strstr(folded, "isocp") || strstr(folded, "gost") || strstr(folded, "eskd") ||
           strstr(folded, "spds");
}

static Shaper *shaper_new(const char *family)
{
    PangoFontMap *fonts = pango_cairo_font_map_get_default();
    const bool is_found = family && is_installed(fonts, family);
    Shaper *shaper = g_new(Shaper, 1);
    shaper->context = context_new(fonts, is_found ? family : NULL);
    shaper->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, shaped_line_free);
    shaper->capital = is_found                                        ? measure_capital(shaper->context)
                      : family && strchr(family, ADIT_BIG_FONT_JOINT) ? BIG_FONT_CAPITAL
                                                                      : USUAL_CAPITAL;
    shaper->is_missing = family && !is_found;
    shaper->narrowing = shaper->is_missing && is_narrow(family) ? NARROW_FONT : 1;
    return shaper;
}

/* Each thread has its own for each family, as it has its own font map in Pango. */
static Shaper *shaper_get(AditFont font)
{
    static GPrivate own = G_PRIVATE_INIT((GDestroyNotify)g_hash_table_unref);
    GHashTable *shapers = g_private_get(&own);
    if (!shapers)
        g_private_set(&own, shapers = g_hash_table_new_full(NULL, NULL, NULL, shaper_free));
    Shaper *shaper = g_hash_table_lookup(shapers, font.family);
    if (!shaper)
        g_hash_table_insert(shapers, (gpointer)font.family, shaper = shaper_new(font.family));
    return shaper;
}

bool adit_font_name_is_valid(const char *family)
{
    return strlen(family) <= 200 && !strpbrk(family, ",'\"<>&\\\n\r\t");
}

bool adit_font_is_missing(AditFont font)
{
    return font.family && shaper_get(font)->is_missing;
}

double adit_font_capital(AditFont font)
{
    return font.family ? shaper_get(font)->capital : USUAL_CAPITAL;
}

double adit_font_stretch(AditFont font)
{
    return adit_font_width(font) * (font.family ? shaper_get(font)->narrowing : 1);
}

/* Pango's units along a line, to the height of a capital. */
static double units_per_height(AditFont font)
{
    return PANGO_SCALE * ADIT_TEXT_LAYOUT_EM * adit_font_capital(font) / adit_font_stretch(font);
}

/* It lasts until the next is shaped. */
static const ShapedLine *shape(AditFont font, const char *line)
{
    Shaper *shaper = shaper_get(font);
    ShapedLine *shaped = g_hash_table_lookup(shaper->layouts, line);
    if (shaped)
        return shaped;
    if (g_hash_table_size(shaper->layouts) >= SHAPED_LINES_KEPT)
        g_hash_table_remove_all(shaper->layouts);
    shaped = g_new(ShapedLine, 1);
    shaped->layout = pango_layout_new(shaper->context);
    pango_layout_set_single_paragraph_mode(shaped->layout, TRUE);
    pango_layout_set_text(shaped->layout, line, -1);
    pango_layout_get_size(shaped->layout, &shaped->width, NULL);
    g_hash_table_insert(shaper->layouts, g_strdup(line), shaped);
    return shaped;
}

PangoLayout *adit_text_layout(AditFont font, const char *line)
{
    return g_object_ref(shape(font, line)->layout);
}

static double block_height(AditFont font, const char *string, double height)
{
    guint breaks = 0;
    for (const char *at = strchr(string, '\n'); at; at = strchr(at + 1, '\n'))
        breaks++;
    return height * (1 + breaks * adit_font_pitch(font));
}

AditVector adit_text_size(AditFont font, const char *string, double height)
{
    g_auto(GStrv) lines = strchr(string, '\n') ? g_strsplit(string, "\n", -1) : NULL;
    int widest = lines ? 0 : shape(font, string)->width;
    for (char **line = lines; line && *line; line++) {
        const int width = shape(font, *line)->width;
        widest = MAX(widest, width);
    }
    return (AditVector){widest * height / units_per_height(font), block_height(font, string, height)};
}

void adit_text_corners(const AditText *text, double scale, AditVector corners[4])
{
    const AditVector size = adit_text_size(text->font, text->string, text->height * scale);
    const AditVector along = adit_vector_from_angle(text->angle), up = adit_vector_left(along);
    corners[0] = adit_vector_advance(text->at, along, -size.x * adit_align_share(text->across));
    corners[0] = adit_vector_advance(corners[0], up, -size.y * adit_align_share(text->up));
    corners[1] = adit_vector_advance(corners[0], along, size.x);
    corners[2] = adit_vector_advance(corners[1], up, size.y);
    corners[3] = adit_vector_advance(corners[0], up, size.y);
}

AditVector adit_text_line_anchor(const AditText *text, double scale, guint line)
{
    const double top =
        block_height(text->font, text->string, text->height) * (1 - adit_align_share(text->up));
    const double rise = top - text->height * (1 + line * adit_font_pitch(text->font));
    return adit_vector_advance(text->at, adit_vector_left(adit_vector_from_angle(text->angle)), rise * scale);
}

AditText adit_text_transform(const AditText *text, const AditTransform *transform)
{
    AditText image = *text;
    AditVector along = adit_transform_direction(transform, adit_vector_from_angle(text->angle));
    image.at = adit_transform_point(transform, text->at);
    if (adit_transform_is_mirrored(transform)) {
        if (along.x < -1e-9 || (along.x <= 1e-9 && along.y < 0)) {
            along = adit_vector_scale(along, -1);
            image.across = (AditAlign)(ADIT_ALIGN_END - text->across);
        } else {
            image.up = (AditAlign)(ADIT_ALIGN_END - text->up);
        }
    }
    image.angle = adit_vector_angle(along);
    return image;
}

char *adit_text_wrap(AditFont font, const char *string, double height, double width)
{
    g_autoptr(PangoLayout) layout = pango_layout_new(shaper_get(font)->context);
    pango_layout_set_text(layout, string, -1);
    pango_layout_set_width(layout, (int)CLAMP(width / height * units_per_height(font), 1, G_MAXINT / 2));
    GString *wrapped = g_string_new(NULL);
    for (const GSList *node = pango_layout_get_lines_readonly(layout); node; node = node->next) {
        const PangoLayoutLine *line = node->data;
        g_autofree char *words = g_strndup(string + line->start_index, line->length);
        g_string_append(wrapped, g_strchomp(words));
        if (node->next)
            g_string_append_c(wrapped, '\n');
    }
    return g_string_free(wrapped, FALSE);
}

char *adit_text_expand_codes(const char *typed)
{
    static const char *const codes[][3] = {{"%%c", "%%C", "⌀"}, {"%%d", "%%D", "°"}, {"%%p", "%%P", "±"}};
    GString *text = g_string_new(typed);
    for (gsize i = 0; i < G_N_ELEMENTS(codes); i++) {
        g_string_replace(text, codes[i][0], codes[i][2], 0);
        g_string_replace(text, codes[i][1], codes[i][2], 0);
    }
    return g_string_free(text, FALSE);
}
