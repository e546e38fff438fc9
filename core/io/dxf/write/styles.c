/* Names the text and dimension styles that entities use, and writes their entries. */
#include "core/display/annotation/marks.h"
#include "core/io/dxf/dxf.h"
#include "core/io/dxf/settings.h"
#include "core/io/dxf/text.h"
#include "core/io/dxf/write/writer.h"

typedef struct {
    AditFont font;
    char *name;
    guint handle;
} TextStyle;

typedef struct {
    AditDrafting style;
    char *name;
} DimensionStyle;

struct AditDxfStyles {
    GArray *texts, *dimensions;
    GHashTable *names;                        /* Owns those of both, each once */
    GHashTable *text_names, *dimension_names; /* Case-folded, as DXF compares them */
    guint dot, open;                          /* The records of the blocks of those ends, or 0 */
};

AditDxfStyles *adit_dxf_styles_new(void)
{
    AditDxfStyles *styles = g_new(AditDxfStyles, 1);
    *styles = (AditDxfStyles){g_array_new(false, false, sizeof(TextStyle)),
                              g_array_new(false, false, sizeof(DimensionStyle)),
                              g_hash_table_new_full(NULL, NULL, g_free, NULL),
                              g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    styles->dimension_names = g_hash_table_new_similar(styles->text_names);
    g_hash_table_add(styles->text_names, g_strdup("standard"));
    return styles;
}

void adit_dxf_styles_free(AditDxfStyles *styles)
{
    g_array_unref(styles->texts);
    g_array_unref(styles->dimensions);
    g_hash_table_unref(styles->names);
    g_hash_table_unref(styles->text_names);
    g_hash_table_unref(styles->dimension_names);
    g_free(styles);
}

static char *make_name(AditDxfStyles *styles, GHashTable *taken, const char *wanted)
{
    char *name = adit_dxf_make_unique_name(taken, wanted);
    g_hash_table_add(styles->names, name);
    return name;
}

static const TextStyle *use_font(AditDxfWriter *writer, AditFont font)
{
    GArray *texts = writer->styles->texts;
    for (guint i = 0; i < texts->len; i++) {
        const TextStyle *text = &g_array_index(texts, TextStyle, i);
        if (text->font.family == font.family && adit_font_width(text->font) == adit_font_width(font) &&
            text->font.slant == font.slant)
            return text;
    }
    const char *wanted = texts->len && font.family
                             ? adit_setting_text(writer->names, adit_dxf_font_key(font), font.family)
                             : ADIT_DXF_TEXT_STYLE_NAME;
    const TextStyle text = {font, make_name(writer->styles, writer->styles->text_names, wanted),
                            texts->len ? ++writer->handle : ADIT_DXF_TEXT_STYLE_HANDLE};
    g_array_append_val(texts, text);
    return &g_array_index(texts, TextStyle, texts->len - 1);
}

const char *adit_dxf_use_font(AditDxfWriter *writer, AditFont font)
{
    return use_font(writer, font)->name;
}

/* An end that is one unit long, and points along x to the origin. */
static guint write_end(AditDxfWriter *writer, const char *name, AditLineEnds ends)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){1, 1, ends});
    guint count;
    (ends == ADIT_ENDS_DOTS ? adit_draw_dot : adit_draw_arrow)(list, (AditVector){0, 0}, (AditVector){1, 0});
    adit_display_list_add_segment(list, (AditVector){-1, 0}, (AditVector){0, 0});
    const AditItem *items = adit_display_list_items(list, &count);
    return adit_dxf_write_block(writer, name, (AditVector){0, 0}, items, count);
}

/* A part may have a style of the same name as the drawing's, that looks different. */
static bool are_alike(const AditDrafting *a, const AditDrafting *b)
{
    return a->style == b->style && a->text_height == b->text_height && a->ends == b->ends &&
           a->font.family == b->font.family && a->font.width == b->font.width && a->angles == b->angles &&
           a->comma == b->comma && a->has_decimals == b->has_decimals && a->decimals == b->decimals;
}

const char *adit_dxf_use_style(AditDxfWriter *writer, const AditDrafting *style)
{
    AditDxfStyles *styles = writer->styles;
    for (guint i = 0; i < styles->dimensions->len; i++)
        if (are_alike(&g_array_index(styles->dimensions, DimensionStyle, i).style, style))
            return g_array_index(styles->dimensions, DimensionStyle, i).name;
    use_font(writer, style->font);
    if (style->ends == ADIT_ENDS_DOTS && !styles->dot)
        styles->dot = write_end(writer, "_DOTSMALL", style->ends);
    if (style->ends == ADIT_ENDS_OPEN && !styles->open)
        styles->open = write_end(writer, "_OPEN30", style->ends);
    const DimensionStyle added = {
        *style, make_name(styles, styles->dimension_names,
                          style->style ? style->style
                                       : adit_setting_text(writer->names, ADIT_DXF_STYLE_OPTION,
                                                           ADIT_DXF_STYLE_NAME))};
    g_array_append_val(styles->dimensions, added);
    return added.name;
}

/* Arial is on every Windows machine, which fills in the Chinese characters from another font. Any other font
 * is named by its family, since the name of its file differs from one computer to the next,
 * unless it came by that name. */
static void write_text_style(AditDxfWriter *writer, const TextStyle *text)
{
    adit_dxf_put_text(writer, 0, "STYLE");
    adit_dxf_put_handle(writer, 5, text->handle);
    adit_dxf_put_handle(writer, 330, writer->owner);
    adit_dxf_put_fixed(writer, "100 AcDbSymbolTableRecord|100 AcDbTextStyleTableRecord");
    adit_dxf_put_text(writer, 2, text->name);
    adit_dxf_put_fixed(writer, "70 0|40 0");
    adit_dxf_put_number(writer, 41, adit_font_width(text->font));
    adit_dxf_put_number(writer, 50, text->font.slant);
    adit_dxf_put_fixed(writer, "71 0|42 2.5");
    const char *family = text->font.family ? text->font.family : "arial.ttf";
    g_auto(GStrv) files = g_strsplit(family, (char[]){ADIT_BIG_FONT_JOINT, '\0'}, 2);
    const bool is_file = strchr(family, '.') || files[1];
    adit_dxf_put_text(writer, 3, is_file ? files[0] : "");
    adit_dxf_put_text(writer, 4, files[1] ? files[1] : "");
    if (!is_file) {
        adit_dxf_put_text(writer, 1001, "ACAD");
        adit_dxf_put_text(writer, 1000, text->font.family);
        adit_dxf_put_number(writer, 1071, 0);
    }
}

void adit_dxf_write_text_styles(AditDxfWriter *writer)
{
    const GArray *texts = writer->styles->texts;
    adit_dxf_begin_table(writer, "STYLE", ++writer->handle, 1 + texts->len);
    write_text_style(writer, &(TextStyle){.name = (char *)"Standard", .handle = ++writer->handle});
    for (guint i = 0; i < texts->len; i++)
        write_text_style(writer, &g_array_index(texts, TextStyle, i));
    adit_dxf_put_text(writer, 0, "ENDTAB");
}

guint adit_dxf_angle_places(const AditDrafting *style)
{
    return style->angles == ADIT_ANGLES_SECONDS ? 4 : 2;
}

/* It matches our layout, so that a dimension looks the same after another program has edited it. */
static void write_dimension_style(AditDxfWriter *writer, const DimensionStyle *entry)
{
    const AditDrafting *style = &entry->style;
    adit_dxf_begin_entry(writer, "DIMSTYLE", "AcDbDimStyleTableRecord", entry->name);
    adit_dxf_put_number(writer, DIMSCALE, writer->drafting->scale);
    adit_dxf_put_number(writer, DIMASZ, adit_arrow_length(style));
    adit_dxf_put_number(writer, DIMTXT, style->text_height);
    adit_dxf_put_number(writer, DIMTSZ, style->ends == ADIT_ENDS_TICKS ? ADIT_DXF_TICK : 0);
    adit_dxf_put_number(writer, DIMGAP, ADIT_TEXT_GAP);
    /* Extension lines; text above the line and along it; no trailing zeros. */
    adit_dxf_put_fixed(writer, "42 1|44 1.5|73 0|74 0|77 1|172 1|78 8|79 2");
    adit_dxf_put_number(writer, DIMADEC, adit_dxf_angle_places(style));
    adit_dxf_put_number(writer, DIMDEC, style->decimals);
    adit_dxf_put_number(writer, DIMAUNIT, style->angles != ADIT_ANGLES_DEGREES);
    adit_dxf_put_number(writer, DIMDSEP, style->comma ? ',' : '.');
    adit_dxf_put_handle(writer, DIMTXSTY, use_font(writer, style->font)->handle);
    if (style->ends == ADIT_ENDS_DOTS || style->ends == ADIT_ENDS_OPEN)
        adit_dxf_put_handle(writer, DIMBLK,
                            style->ends == ADIT_ENDS_DOTS ? writer->styles->dot : writer->styles->open);
}

void adit_dxf_write_dimension_styles(AditDxfWriter *writer)
{
    const GArray *entries = writer->styles->dimensions;
    const bool lacks_standard = !g_hash_table_contains(writer->styles->dimension_names, "standard");
    adit_dxf_begin_table(writer, "DIMSTYLE", ++writer->handle, lacks_standard + entries->len);
    adit_dxf_put_text(writer, 100, "AcDbDimStyleTable");
    if (lacks_standard)
        adit_dxf_begin_entry(writer, "DIMSTYLE", "AcDbDimStyleTableRecord", "Standard");
    for (guint i = 0; i < entries->len; i++)
        write_dimension_style(writer, &g_array_index(entries, DimensionStyle, i));
    adit_dxf_put_text(writer, 0, "ENDTAB");
}
