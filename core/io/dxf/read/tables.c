/* Reads layers, line types, text styles and dimension styles, and looks them up for entities. */
#include "core/base/intern.h"
#include "core/io/dxf/colour.h"
#include "core/io/dxf/read/reader.h"
#include "core/io/dxf/settings.h"

enum { DEFAULT_WEIGHT = 25, HEAVIEST = 211, TRAILING_ZEROS = 8 };

/* The nearest of our line types, from how many long and short marks the pattern has. */
static AditLineType classify_line_type(const AditDxfRecord *record)
{
    double longest = 0;
    double widest_gap = 0;
    for (guint i = 0; i < record->count; i++) {
        if (record->tags[i].code == 49) {
            longest = fmax(longest, record->tags[i].number);
            widest_gap = fmax(widest_gap, -record->tags[i].number);
        }
    }
    guint short_marks = 0;
    for (guint i = 0; i < record->count; i++)
        short_marks +=
            record->tags[i].code == 49 && record->tags[i].number >= 0 && record->tags[i].number < longest / 2;
    if (widest_gap <= 0)
        return ADIT_LINE_SOLID;
    if (longest < widest_gap / 2)
        return ADIT_LINE_DOTTED;
    return short_marks == 0 ? ADIT_LINE_DASHED : short_marks == 1 ? ADIT_LINE_CENTRE : ADIT_LINE_PHANTOM;
}

static int read_line_type(AditDxfReader *reader, const AditDxfRecord *record)
{
    const char *key = adit_dxf_reader_key(reader, record, 6);
    if (!*key || g_str_equal(key, "bylayer"))
        return ADIT_BY_LAYER;
    if (g_str_equal(key, "byblock"))
        return ADIT_BY_BLOCK;
    return GPOINTER_TO_INT(g_hash_table_lookup(reader->line_types, key));
}

static int read_colour(const AditDxfRecord *record)
{
    /* A layer that is off has its index negated. */
    const int index = abs(adit_dxf_record_integer(record, 62, 256));
    const int exact = adit_dxf_record_integer(record, 420, -1);
    if (exact >= 0)
        return exact == 0 || exact == 0xffffff ? ADIT_PLAIN_COLOUR : exact & 0xffffff;
    if (index == 256)
        return ADIT_BY_LAYER;
    return index == 0 ? ADIT_BY_BLOCK : adit_dxf_colour_from_index(index);
}

static AditDxfLook read_look(AditDxfReader *reader, const AditDxfRecord *record)
{
    const int weight = adit_dxf_record_integer(record, 370, ADIT_BY_LAYER);
    return (AditDxfLook){read_colour(record), read_line_type(reader, record),
                         weight < ADIT_BY_BLOCK ? DEFAULT_WEIGHT : MIN(weight, HEAVIEST)};
}

/* An entity may name a layer that the table does not list. */
static AditDxfLayer *find_layer(AditDxfReader *reader, const AditDxfRecord *record, int code)
{
    const char *key = adit_dxf_reader_key(reader, record, code);
    AditDxfLayer *layer = g_hash_table_lookup(reader->layers, *key ? key : "0");
    if (layer)
        return layer;
    layer = g_new(AditDxfLayer, 1);
    *layer = (AditDxfLayer){*key ? adit_dxf_reader_text(reader, record, code, ADIT_DXF_NAME) : "0",
                            {ADIT_PLAIN_COLOUR, ADIT_LINE_SOLID, DEFAULT_WEIGHT},
                            .never_plots = g_str_equal(key, "defpoints")};
    g_ptr_array_add(reader->drawing->layers, layer);
    g_hash_table_insert(reader->layers, (gpointer)(*key ? key : "0"), layer);
    return layer;
}

static void read_layer(AditDxfReader *reader, const AditDxfRecord *record)
{
    enum { FROZEN = 1 };
    AditDxfLayer *layer = find_layer(reader, record, 2);
    const AditDxfLook look = read_look(reader, record);
    layer->look =
        (AditDxfLook){look.colour < 0 ? ADIT_PLAIN_COLOUR : look.colour, MAX(look.line, ADIT_LINE_SOLID),
                      look.weight < 0 ? DEFAULT_WEIGHT : look.weight};
    g_hash_table_insert(reader->handles, (gpointer)adit_dxf_reader_key(reader, record, 5),
                        (gpointer)adit_dxf_reader_key(reader, record, 2));
    layer->frozen = adit_dxf_record_integer(record, 70, 0) & FROZEN;
    layer->hidden = layer->frozen || adit_dxf_record_integer(record, 62, 7) < 0;
    layer->never_plots |= adit_dxf_record_integer(record, 290, 1) == 0;
}

/* A TrueType font has its family in the extended data. Arial, which we write, needs no naming. */
static const char *read_family(AditDxfReader *reader, const AditDxfRecord *record)
{
    static const char *const usual[] = {"", "arial", "arial.ttf", NULL};
    const char *file = adit_dxf_reader_key(reader, record, 3), *big = adit_dxf_reader_key(reader, record, 4),
               *family = adit_dxf_reader_text(reader, record, 1000, ADIT_DXF_NAME);
    const char *extension = !*file || strchr(file, '.') ? "" : ".shx";
    g_autofree char *name = *big      ? g_strdup_printf("%s%s%c%s", file, extension, ADIT_BIG_FONT_JOINT, big)
                            : *family ? g_strdup(family)
                                      : g_strconcat(file, extension, NULL);
    const bool is_usual =
        !*big && g_strv_contains(usual, *family ? adit_dxf_reader_key(reader, record, 1000) : file);
    return is_usual || !adit_font_name_is_valid(name) ? NULL : adit_intern(name);
}

static void read_text_style(AditDxfReader *reader, const AditDxfRecord *record)
{
    const AditFont style = {read_family(reader, record), adit_dxf_record_number(record, 41, 1),
                            (float)remainder(adit_dxf_record_number(record, 50, 0), 360)};
    if (style.family && !g_tree_lookup(reader->drawing->font_styles, adit_dxf_font_key(style)))
        g_tree_insert(reader->drawing->font_styles, (gpointer)adit_dxf_font_key(style),
                      (gpointer)adit_dxf_reader_text(reader, record, 2, ADIT_DXF_NAME));
    gpointer kept = adit_dxf_drawing_keep(reader->drawing, &style, sizeof style);
    g_autofree char *handle = g_strconcat("#", adit_dxf_reader_key(reader, record, 5), NULL);
    g_hash_table_insert(reader->text_styles, (gpointer)adit_dxf_reader_key(reader, record, 2), kept);
    g_hash_table_insert(reader->text_styles, g_string_chunk_insert(reader->drawing->strings, handle), kept);
}

AditFont adit_dxf_read_font(AditDxfReader *reader, const char *key)
{
    const AditFont *style = g_hash_table_lookup(reader->text_styles, *key ? key : "standard");
    return style ? *style : (AditFont){0};
}

/* A stroke font has no Chinese, so whoever wrote some had a big font beside it. */
AditFont adit_dxf_settle_font(AditFont font, const char *string)
{
    if (!font.family || !g_str_has_suffix(font.family, ".shx") || strchr(font.family, ADIT_BIG_FONT_JOINT))
        return font;
    while (*string && !g_unichar_iswide(g_utf8_get_char(string)))
        string = g_utf8_next_char(string);
    g_autofree char *paired = g_strdup_printf("%s%cgbcbig.shx", font.family, ADIT_BIG_FONT_JOINT);
    font.family = *string ? adit_intern(paired) : g_str_equal(font.family, "txt.shx") ? NULL : font.family;
    return font;
}

/* Those that say how a dimension looks, and not what it says. */
static void apply_look(AditDxfReader *reader, const AditDxfTag *setting, AditDxfDimensionStyle *style)
{
    const AditDxfRecord alone = {.tags = setting, .count = 1};
    if (setting->code == DIMASZ)
        style->arrow = fabs(setting->number);
    else if (setting->code == DIMTSZ)
        style->tick = setting->number;
    else if (setting->code == DIMZIN)
        style->keeps_zeros = !((int)fmod(setting->number, 16) & TRAILING_ZEROS);
    else if (setting->code == DIMDSEP)
        style->comma = setting->number == ',';
    else if (setting->code == DIMTXSTY)
        style->text_style = adit_dxf_reader_key(reader, &alone, setting->code);
    else if (setting->code == DIMBLK || setting->code == DIMBLK1 || setting->code == DIMBLK_BY_NAME)
        style->end = *adit_dxf_reader_key(reader, &alone, setting->code)
                         ? adit_dxf_reader_key(reader, &alone, setting->code)
                         : style->end;
}

static AditLineEnds classify_ends(const AditDxfReader *reader, const AditDxfDimensionStyle *style)
{
    const char *block = g_hash_table_lookup(reader->handles, style->end);
    block = block ? block : style->end;
    if (style->tick > 0 || strstr(block, "oblique") || strstr(block, "tick"))
        return ADIT_ENDS_TICKS;
    return strstr(block, "dot") ? ADIT_ENDS_DOTS : strstr(block, "open") ? ADIT_ENDS_OPEN : ADIT_ENDS_ARROWS;
}

const AditDrafting *adit_dxf_read_drafting(AditDxfReader *reader, const AditDxfDimensionStyle *style)
{
    if (!style->name)
        return NULL;
    g_autofree char *handle = g_strconcat("#", style->text_style, NULL);
    const AditDrafting drafting = {.ends = classify_ends(reader, style),
                                   .font = adit_dxf_settle_font(adit_dxf_read_font(reader, handle), ""),
                                   .comma = style->comma,
                                   .style = adit_intern(style->name)};
    return adit_dxf_drawing_keep(reader->drawing, &drafting, sizeof drafting);
}

/* `setting` holds one tag, with the code that the setting has in the table of styles. */
static void apply_setting(AditDxfReader *reader, AditDxfTag setting, AditDxfDimensionStyle *style)
{
    const int small = (int)CLAMP(setting.number, -1, 8);
    switch (setting.code) {
    case DIMPOST:
        style->text = adit_dxf_reader_text(reader, &(AditDxfRecord){.tags = &setting, .count = 1}, DIMPOST,
                                           ADIT_DXF_PARAGRAPH);
        break;
    case DIMSCALE:
        style->scale = setting.number > 0 ? setting.number : 1;
        break;
    case DIMTXT:
        style->height = fabs(setting.number);
        break;
    case DIMLFAC: /* A negative factor is for paper space alone. */
        style->factor = setting.number > 0 ? setting.number : 1;
        style->paper_factor = setting.number < 0 ? -setting.number : style->factor;
        break;
    case DIMRND:
        style->nearest = setting.number;
        break;
    case DIMTP:
        style->plus = setting.number;
        break;
    case DIMTM:
        style->minus = setting.number;
        break;
    case DIMTOL:
        style->deviations = small;
        break;
    case DIMLIM:
        style->limits = small;
        break;
    case DIMALT:
        style->second_unit = small;
        break;
    case DIMDEC:
        style->decimals = small;
        break;
    case DIMADEC:
        style->angle_decimals = small;
        break;
    case DIMTDEC:
        style->tolerance_decimals = small;
        break;
    case DIMLUNIT:
        style->length_form = small;
        break;
    case DIMAUNIT:
        style->angle_form = small;
        break;
    default:
        apply_look(reader, &setting, style);
    }
}

static const AditDxfDimensionStyle PLAIN_STYLE = {.factor = 1,
                                                  .scale = 1,
                                                  .decimals = -1,
                                                  .angle_decimals = -2,
                                                  .tolerance_decimals = -1,
                                                  .text = "",
                                                  .arrow = NAN,
                                                  .paper_factor = 1,
                                                  .end = "",
                                                  .text_style = ""};

void adit_dxf_read_table_entry(AditDxfReader *reader, const AditDxfRecord *record)
{
    gpointer key = (gpointer)adit_dxf_reader_key(reader, record, 2);
    if (adit_dxf_tag_is(&record->type, "LAYER")) {
        read_layer(reader, record);
    } else if (adit_dxf_tag_is(&record->type, "LTYPE")) {
        g_hash_table_insert(reader->line_types, key, GINT_TO_POINTER(classify_line_type(record)));
    } else if (adit_dxf_tag_is(&record->type, "STYLE")) {
        read_text_style(reader, record);
    } else if (adit_dxf_tag_is(&record->type, "BLOCK_RECORD")) {
        g_hash_table_insert(reader->handles, (gpointer)adit_dxf_reader_key(reader, record, 5), key);
    } else if (adit_dxf_tag_is(&record->type, "DIMSTYLE")) {
        AditDxfDimensionStyle *style = g_memdup2(&PLAIN_STYLE, sizeof PLAIN_STYLE);
        style->name = adit_dxf_reader_text(reader, record, 2, ADIT_DXF_NAME);
        for (guint i = 0; i < record->count; i++)
            apply_setting(reader, record->tags[i], style);
        g_hash_table_insert(reader->dimension_styles, key, style);
    }
}

AditDxfEntity adit_dxf_read_look(AditDxfReader *reader, const AditDxfRecord *record)
{
    return (AditDxfEntity){.layer = find_layer(reader, record, 8), .look = read_look(reader, record)};
}

/* A dimension's own settings follow the word DSTYLE and a brace, each as its code and then its value. */
AditDxfDimensionStyle adit_dxf_read_dimension_style(AditDxfReader *reader, const AditDxfRecord *dimension)
{
    const AditDxfDimensionStyle *named =
        g_hash_table_lookup(reader->dimension_styles, adit_dxf_reader_key(reader, dimension, 3));
    AditDxfDimensionStyle style = named ? *named : PLAIN_STYLE;
    const AditDxfTag *tags = dimension->tags;
    guint i = 0;
    while (i < dimension->count && !(tags[i].code == 1000 && adit_dxf_tag_is(&tags[i], "DSTYLE")))
        i++;
    for (i += 2; i + 1 < dimension->count && tags[i].code == 1070; i += 2) {
        AditDxfTag setting = tags[i + 1];
        setting.code = (int)CLAMP(tags[i].number, 0, G_MAXINT16);
        apply_setting(reader, setting, &style);
    }
    return style;
}
