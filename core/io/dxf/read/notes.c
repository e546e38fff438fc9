/* Reads texts, attributes and paragraphs. */
#include "core/io/dxf/colour.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

static bool is_blank(const char *text)
{
    return text[strspn(text, " \n")] == '\0';
}

/* Long text comes in chunks, which may part a character's bytes or a code. */
static char *decode(AditDxfReader *reader, const AditDxfRecord *record, AditDxfTextForm form,
                    const AditText *text, GArray *letterings)
{
    g_autoptr(GString) bytes = g_string_new(NULL);
    for (const AditDxfTag *tag = record->tags; tag < record->tags + record->count; tag++)
        if (tag->code == 1 || (tag->code == 3 && form == ADIT_DXF_PARAGRAPH))
            g_string_append_len(bytes, tag->text, tag->length);
    const AditDxfLettering usual = {text->height, adit_font_width(text->font), text->font.slant};
    char *plain = g_strchomp(
        adit_dxf_text_decode_lines(bytes->str, bytes->len, reader->encoding, form, usual, letterings));
    bool varies = false;
    for (guint i = 0; i < letterings->len; i++)
        varies |= g_array_index(letterings, AditDxfLettering, i).varies;
    if (varies)
        adit_dxf_drawing_count_changed(
            reader->drawing, _("Texts whose lettering changed within a line, now as its first letter"));
    return plain;
}

static void take_lettering(const AditDxfLettering *lettering, const char *string, AditDxfEntity *entity)
{
    entity->text.font = adit_dxf_settle_font(entity->text.font, string);
    entity->text.height = lettering->height;
    entity->text.font.width = lettering->width;
    entity->text.font.slant = (float)lettering->slant;
    entity->is_underlined = lettering->is_underlined;
    if (lettering->colour)
        entity->look.colour = adit_dxf_colour_from_index(lettering->colour);
}

/* The horizontal codes past "right" are aligned, middle and fit. The first and the last span two points: by
 * their height, and by their width. */
static void align_text(const AditDxfRecord *record, AditText *text)
{
    enum { STRETCHED = 3, MIDDLE, FIT };
    const int across = adit_dxf_record_integer(record, 72, 0);
    const int up = adit_dxf_record_integer(record, adit_dxf_tag_is(&record->type, "TEXT") ? 73 : 74, 0);
    if ((across == 0 && up == 0) || !adit_dxf_record_find(record, 11))
        return;
    const AditVector second = adit_dxf_record_point(record, 11),
                     span = adit_vector_subtract(second, text->at);
    const bool spans = across == STRETCHED || across == FIT;
    const double share =
        spans ? adit_vector_length(span) / adit_text_size(text->font, text->string, text->height).x : 0;
    if (share > 0 && isfinite(share)) {
        text->angle = adit_vector_angle(span);
        *(across == FIT ? &text->font.width : &text->height) *= share;
    }
    text->at = spans ? adit_vector_middle(text->at, second) : second;
    text->across = across >= STRETCHED ? ADIT_ALIGN_MIDDLE : (AditAlign)MAX(across, 0);
    text->up = across == MIDDLE ? ADIT_ALIGN_MIDDLE : (AditAlign)(CLAMP(up, 1, 3) - 1);
}

/* An embedded object, such as a paragraph's columns, uses the same codes for other things. */
static AditDxfRecord before_embedded(const AditDxfRecord *record)
{
    return (AditDxfRecord){record->type, record->tags,
                           record->count - adit_dxf_record_from(record, 101).count};
}

/* A constant attribute is a text like any other. */
static AditDxfAttribute read_attribute(AditDxfReader *reader, const AditDxfRecord *record)
{
    enum { INVISIBLE = 1, CONSTANT = 2 };
    const int flags = adit_dxf_record_integer(record, 70, 0);
    const bool is_definition = adit_dxf_tag_is(&record->type, "ATTDEF");
    if (adit_dxf_tag_is(&record->type, "TEXT") ||
        (is_definition && (flags & (CONSTANT | INVISIBLE)) == CONSTANT))
        return (AditDxfAttribute){0};
    return (AditDxfAttribute){adit_dxf_reader_text(reader, record, 2, ADIT_DXF_NAME),
                              adit_dxf_reader_text(reader, record, 3, ADIT_DXF_NAME), flags & INVISIBLE,
                              is_definition};
}

static bool set_paragraph(AditDxfReader *reader, const AditDxfRecord *record, bool splits,
                          AditDxfEntity *entity);

bool adit_dxf_parse_text(AditDxfReader *reader, const AditDxfRecord *whole, AditDxfEntity *entity)
{
    enum { BACKWARDS_OR_UPSIDE_DOWN = 2 | 4 };
    const AditDxfRecord own = before_embedded(whole), *record = &own,
                        lines = adit_dxf_record_from(whole, 101);
    entity->attribute = read_attribute(reader, record);
    if (lines.count > 0 && set_paragraph(reader, &lines, false, entity))
        return true;
    entity->type = ADIT_DXF_TEXT;
    entity->text = (AditText){
        .at = adit_dxf_record_point(record, 10),
        .height = fabs(adit_dxf_record_number(record, 40, 1)),
        .angle = adit_dxf_record_number(record, 50, 0),
        .font = {adit_dxf_read_font(reader, adit_dxf_reader_key(reader, record, 7)).family,
                 adit_dxf_record_number(record, 41, 1),
                 (float)remainder(adit_dxf_record_number(record, 51, 0), 360)},
    };
    g_autoptr(GArray) letterings = g_array_new(FALSE, FALSE, sizeof(AditDxfLettering));
    g_autofree char *plain = decode(reader, record, ADIT_DXF_ONE_LINE, &entity->text, letterings);
    entity->text.string = g_string_chunk_insert_const(reader->drawing->strings, plain);
    take_lettering(&g_array_index(letterings, AditDxfLettering, 0), plain, entity);
    align_text(record, &entity->text);
    if (adit_dxf_record_integer(record, 71, 0) & BACKWARDS_OR_UPSIDE_DOWN)
        adit_dxf_drawing_count_changed(reader->drawing, _("Texts in mirror writing, now readable"));
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 30, 0));
    adit_dxf_frame_apply(&plane, entity, reader->drawing);
    return entity->attribute.tag || !is_blank(plain);
}

/* Our letters are wider than most CAD fonts', so a line that just fitted is given room. */
static const char *wrap_text(AditDxfReader *reader, const char *string, double width, const AditText *text)
{
    enum { LONGEST = 10000 };
    const double columns = 1.3 * width / text->height;
    const bool wraps = columns > 4 && (double)strlen(string) * adit_font_width(text->font) >= columns &&
                       strlen(string) <= LONGEST;
    g_autofree char *wrapped = wraps ? adit_text_wrap(text->font, string, 1, columns) : NULL;
    return g_string_chunk_insert_const(reader->drawing->strings, wraps ? wrapped : string);
}

/* A text for each run of lines that are set alike, all still at the paragraph's own point. */
static GArray *split_paragraph(AditDxfReader *reader, const AditDxfRecord *record, bool splits,
                               const AditDxfEntity *whole)
{
    g_autoptr(GArray) letterings = g_array_new(FALSE, FALSE, sizeof(AditDxfLettering));
    g_autofree char *plain = decode(reader, record, ADIT_DXF_PARAGRAPH, &whole->text, letterings);
    g_auto(GStrv) lines = g_strsplit(plain, "\n", (int)letterings->len);
    const AditDxfLettering *set = (const AditDxfLettering *)letterings->data;
    GArray *runs = g_array_new(FALSE, FALSE, sizeof(AditDxfEntity));
    for (guint first = 0, next = 0; lines[first]; first = next) {
        g_autoptr(GString) words = g_string_new(lines[first]);
        while (lines[++next] && (!splits || adit_dxf_letterings_match(&set[first], &set[next])))
            g_string_append(g_string_append_c(words, '\n'), lines[next]);
        AditDxfEntity run = *whole;
        take_lettering(&set[first], words->str, &run);
        run.text.string = wrap_text(reader, words->str, adit_dxf_record_number(record, 41, 0), &run.text);
        g_array_append_val(runs, run);
    }
    return runs;
}

/* From the last baseline of the run above to this one's own. */
static double measure_drop(const AditText *text, bool is_first)
{
    return adit_text_size(text->font, text->string, text->height).y +
           (is_first ? 0 : (adit_font_pitch(text->font) - 1) * text->height);
}

/* Stands each run on its own last baseline, so that together they fill the paragraph's place. */
static void stack_runs(GArray *runs)
{
    AditDxfEntity *all = (AditDxfEntity *)runs->data;
    double height = 0;
    for (guint i = 0; i < runs->len; i++)
        height += measure_drop(&all[i].text, i == 0);
    double rise = height * (1 - adit_align_share(all->text.up));
    for (guint i = 0; i < runs->len; i++) {
        AditText *text = &all[i].text;
        rise -= measure_drop(text, i == 0);
        text->at = adit_vector_advance(text->at, adit_vector_from_angle(text->angle + 90), rise);
        text->up = ADIT_ALIGN_START;
    }
}

static bool set_paragraph(AditDxfReader *reader, const AditDxfRecord *record, bool splits,
                          AditDxfEntity *entity)
{
    const int attachment = adit_dxf_record_integer(record, 71, 1);
    const int corner = CLAMP(attachment, 1, 9) - 1;
    const AditVector along = adit_dxf_record_point(record, 11);
    entity->type = ADIT_DXF_TEXT;
    entity->text = (AditText){
        .at = adit_dxf_record_point(record, 10),
        .height = fabs(adit_dxf_record_number(record, 40, 1)),
        .angle =
            adit_vector_length(along) > 0 ? adit_vector_angle(along) : adit_dxf_record_number(record, 50, 0),
        .across = (AditAlign)(corner % 3),
        .up = (AditAlign)(2 - corner / 3),
        .font = adit_dxf_read_font(reader, adit_dxf_reader_key(reader, record, 7)),
    };
    entity->text.font.spacing = (float)fmin(fmax(adit_dxf_record_number(record, 44, 1), 0.25), 4);
    g_autoptr(GArray) runs = split_paragraph(reader, record, splits, entity);
    if (runs->len > 1)
        stack_runs(runs);
    bool has_words = false;
    for (guint i = 0; i < runs->len; i++) {
        const AditDxfEntity *run = &g_array_index(runs, AditDxfEntity, i);
        if (is_blank(run->text.string))
            continue;
        if (has_words)
            adit_dxf_add_further(reader, *run);
        else
            *entity = *run;
        has_words = true;
    }
    return has_words;
}

bool adit_dxf_parse_paragraph(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const AditDxfRecord own = before_embedded(record), columns = adit_dxf_record_from(record, 101);
    if (adit_dxf_record_integer(&columns, 72, 0) > 1)
        adit_dxf_drawing_count_changed(reader->drawing, _("Texts in columns, now in one"));
    return set_paragraph(reader, &own, true, entity);
}
