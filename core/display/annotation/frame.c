/* Reading the layout of a title block, and drawing it. */
#include "core/display/annotation/frame.h"

#include "core/base/intern.h"
#include "core/display/frame-texts.h"
#include "core/display/picture.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* In paper millimetres. */
#define LARGEST_NUMBER 1200
#define FARTHEST_BLOCK 1e9
#define CAPTION_HEIGHT 1.6
#define SMALLEST_TEXT 1.
#define PADDING 0.7
#define BORDER_WEIGHT 0.7
#define A3_LENGTH 420
#define A4_LENGTH 297

#define SHORT_DATE "short_date"
#define SHEET_OF_MANY "sheet_of_many"

/* Only what data/po/data-strings extracts has a translation. */
static gboolean translate_caption(const GMatchInfo *match, GString *out, gpointer data)
{
    g_autofree char *field = g_match_info_fetch(match, 1), *caption = g_match_info_fetch(match, 2);
    g_string_append_printf(out, "%s%s", field, g_dpgettext2(GETTEXT_PACKAGE, "title block", caption));
    return FALSE;
}

static char *translate_captions(const char *text)
{
    g_autoptr(GRegex) captions =
        g_regex_new("^(field (?:\\S+ ){6})(.+)$", G_REGEX_MULTILINE, G_REGEX_MATCH_DEFAULT, NULL);
    return g_regex_replace_eval(captions, text, -1, 0, G_REGEX_MATCH_DEFAULT, translate_caption, NULL, NULL);
}

char *adit_frame_standard_text(const char *name)
{
    static const char *const texts[][2] = {
        {"iso", FRAME_ISO}, {"chinese", FRAME_CHINESE}, {"russian", FRAME_RUSSIAN}};
    for (guint i = 0; i < G_N_ELEMENTS(texts); i++) {
        if (g_ascii_strcasecmp(name, texts[i][0]) == 0)
            return translate_captions(texts[i][1]);
    }
    return NULL;
}

static void part_clear(gpointer data)
{
    AditFramePart *part = data;
    g_free(part->field);
    g_free(part->words);
}

void adit_frame_layout_free(AditFrameLayout *layout)
{
    g_clear_pointer(&layout->later, adit_frame_layout_free);
    g_array_unref(layout->parts);
    g_free(layout);
}

static AditFrameLayout *layout_new(double binding, double wide_margin, double narrow_margin)
{
    AditFrameLayout *layout = g_new(AditFrameLayout, 1);
    *layout = (AditFrameLayout){binding, wide_margin, narrow_margin,
                                .parts = g_array_new(FALSE, FALSE, sizeof(AditFramePart))};
    g_array_set_clear_func(layout->parts, part_clear);
    return layout;
}

static void add_part(AditFrameLayout *layout, AditFramePart part)
{
    AditVector *size = &layout->sizes[part.area];
    *size = (AditVector){MAX(size->x, part.box.high.x), MAX(size->y, part.box.high.y)};
    g_array_append_val(layout->parts, part);
}

/* Later sheets are bound and filed like the first, so they begin with its margins, side strips and corner. */
static AditFrameLayout *begin_later(const AditFrameLayout *first)
{
    AditFrameLayout *later = layout_new(first->binding, first->wide_margin, first->narrow_margin);
    for (guint i = 0; i < first->parts->len; i++) {
        AditFramePart part = g_array_index(first->parts, AditFramePart, i);
        if (part.area == ADIT_FRAME_BLOCK)
            continue;
        part.field = g_strdup(part.field);
        part.words = g_strdup(part.words);
        add_part(later, part);
    }
    return later;
}

const AditFrameLayout *adit_frame_layout_later(const AditFrameLayout *layout)
{
    return layout->later ? layout->later : layout;
}

bool adit_frame_field_is_automatic(const char *field)
{
    return g_strv_contains((const char *const[]){"scale", "paper", SHORT_DATE, SHEET_OF_MANY, NULL}, field);
}

static char *take_word(const char **line)
{
    const gsize length = strcspn(*line, " \t");
    char *word = g_strndup(*line, length);
    *line += length + strspn(*line + length, " \t");
    return word;
}

static bool take_numbers(const char **line, double *numbers, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_autofree char *word = take_word(line);
        char *end = NULL;
        numbers[i] = g_ascii_strtod(word, &end);
        if (end == word || *end || !(numbers[i] >= 0 && numbers[i] <= LARGEST_NUMBER))
            return false;
    }
    return true;
}

static bool parse_part(AditFrameLayout *layout, AditFrameArea area, AditFramePartType type, const char *line)
{
    double numbers[5] = {[4] = 1};
    if (!take_numbers(&line, numbers, type == ADIT_FRAME_BOX || type >= ADIT_FRAME_LOGO ? 4 : 5) ||
        numbers[2] * numbers[3] * numbers[4] == 0)
        return false;
    const AditVector corner = {numbers[0], numbers[1]};
    AditFramePart part = {type, area, {corner, {corner.x + numbers[2], corner.y + numbers[3]}}, numbers[4]};
    const bool is_filled_in = type == ADIT_FRAME_FIELD || type == ADIT_FRAME_BARE;
    if (is_filled_in && !*line)
        return false;
    part.field = is_filled_in ? take_word(&line) : NULL;
    part.words = *line ? g_strdup(line) : NULL;
    add_part(layout, part);
    return type <= ADIT_FRAME_BARE || (!*line && (type != ADIT_FRAME_LOGO || area == ADIT_FRAME_BLOCK));
}

static bool parse_margins(AditFrameLayout *layout, const char *line)
{
    double margins[3];
    if (!take_numbers(&line, margins, 3) || *line)
        return false;
    layout->binding = margins[0];
    layout->wide_margin = margins[1];
    layout->narrow_margin = margins[2];
    return MAX(margins[0], MAX(margins[1], margins[2])) <= 100;
}

static bool parse_block(AditFrameLayout *layout, const char *line)
{
    double numbers[3];
    for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++) {
        char *end;
        numbers[i] = g_ascii_strtod(line, &end);
        if (end == line || !(fabs(numbers[i]) <= FARTHEST_BLOCK))
            return false;
        line = end + strspn(end, " \t");
    }
    layout->block = adit_intern(line);
    layout->block_at = (AditVector){numbers[0], numbers[1]};
    layout->block_scale = numbers[2];
    return *line && layout->block_scale > 0;
}

static bool parse_attribute(AditFrameLayout *layout, const char *line)
{
    char *field = take_word(&line);
    add_part(layout, (AditFramePart){ADIT_FRAME_ATTRIBUTE, .field = field, .words = g_strdup(line)});
    return *field && *line;
}

/* `*area` is where cells go, until a line changes it. */
static bool parse_line(AditFrameLayout *first, AditFrameArea *area, const char *line)
{
    static const char *const types[] = {"label", "field", "bare", "box", "rows", "logo", "space"};
    if (!*line || *line == '#')
        return true;
    AditFrameLayout *layout = first->later ? first->later : first;
    g_autofree char *word = take_word(&line);
    for (AditFramePartType type = 0; type < G_N_ELEMENTS(types); type++) {
        if (g_str_equal(word, types[type]))
            return parse_part(layout, *area, type, line);
    }
    if (g_str_equal(word, "block"))
        return parse_block(layout, line);
    if (g_str_equal(word, "attribute"))
        return parse_attribute(layout, line);
    if (g_str_equal(word, "no")) {
        layout->has_no_border = true;
        return g_str_equal(line, "border");
    }
    if (g_str_equal(word, "side")) {
        *area = g_str_equal(line, "top") ? ADIT_FRAME_SIDE_TOP : ADIT_FRAME_SIDE_BOTTOM;
        return *area == ADIT_FRAME_SIDE_TOP || g_str_equal(line, "bottom");
    }
    if (g_str_equal(word, "corner")) {
        *area = ADIT_FRAME_CORNER;
        return !*line;
    }
    if (g_str_equal(word, "later") && !*line && !first->later) {
        first->later = begin_later(first);
        *area = ADIT_FRAME_BLOCK;
        return true;
    }
    return g_str_equal(word, "margins") && parse_margins(layout, line);
}

static bool sides_fit_margin(const AditFrameLayout *layout)
{
    return MAX(layout->sizes[ADIT_FRAME_SIDE_BOTTOM].y, layout->sizes[ADIT_FRAME_SIDE_TOP].y) <=
           layout->binding;
}

AditFrameLayout *adit_frame_layout_parse(const char *text, guint *bad_line)
{
    g_autoptr(AditFrameLayout) layout = layout_new(20, 10, 10);
    AditFrameArea area = ADIT_FRAME_BLOCK;
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        *bad_line = i + 1;
        if (!parse_line(layout, &area, g_strstrip(lines[i])) ||
            !sides_fit_margin(adit_frame_layout_later(layout)))
            return NULL;
    }
    return g_steal_pointer(&layout);
}

AditBox adit_frame_border(const AditFrameLayout *layout, AditVector paper)
{
    const double margin = MAX(paper.x, paper.y) > A3_LENGTH ? layout->wide_margin : layout->narrow_margin;
    return (AditBox){{layout->binding, margin}, {paper.x - margin, paper.y - margin}};
}

AditBox adit_frame_title_block(const AditFrameLayout *layout, AditVector paper)
{
    const AditBox border = adit_frame_border(layout, paper);
    const AditVector size = layout->sizes[ADIT_FRAME_BLOCK];
    return (AditBox){{border.high.x - size.x, border.low.y}, {border.high.x, border.low.y + size.y}};
}

/* As GOST 2.104 has it for a title block along the short side of paper larger than A4. */
static bool corner_is_upright(AditVector paper)
{
    return paper.y > paper.x && paper.y > A4_LENGTH;
}

AditBox adit_frame_corner(const AditFrameLayout *layout, AditVector paper)
{
    const AditBox border = adit_frame_border(layout, paper);
    const AditVector size = layout->sizes[ADIT_FRAME_CORNER];
    if (size.x == 0)
        return adit_box_empty();
    if (corner_is_upright(paper))
        return (AditBox){{border.high.x - size.y, border.high.y - size.x}, border.high};
    return (AditBox){{border.low.x, border.high.y - size.y}, {border.low.x + size.x, border.high.y}};
}

static const AditFramePart *find_logo(const AditFrameLayout *layout)
{
    for (guint i = 0; i < layout->parts->len; i++)
        if (g_array_index(layout->parts, AditFramePart, i).type == ADIT_FRAME_LOGO)
            return &g_array_index(layout->parts, AditFramePart, i);
    return NULL;
}

bool adit_frame_has_logo(const AditFrameLayout *layout)
{
    return find_logo(layout) != NULL;
}

/* Where an area of a layout is drawn. */
typedef struct {
    AditDisplayList *list;
    AditVector corner; /* The top left as it is read, in the list's coordinates */
    AditVector along;  /* The way that it is read */
    AditBox logo;      /* Which texts keep out of; it may be empty */
} Target;

static Target aim_at(AditDisplayList *list, AditVector size, AditFrameArea area, AditBox border,
                     AditVector paper)
{
    const double scale = adit_display_list_drafting(list)->scale;
    size = adit_vector_scale(size, scale);
    if (area == ADIT_FRAME_BLOCK)
        return (Target){list, {border.high.x - size.x, border.low.y + size.y}, {1, 0}, adit_box_empty()};
    if (area == ADIT_FRAME_CORNER && corner_is_upright(paper))
        return (Target){list, {border.high.x - size.y, border.high.y - size.x}, {0, 1}, adit_box_empty()};
    if (area == ADIT_FRAME_CORNER)
        return (Target){list, {border.low.x + size.x, border.high.y - size.y}, {-1, 0}, adit_box_empty()};
    const double start = area == ADIT_FRAME_SIDE_TOP ? border.high.y - size.x : border.low.y;
    return (Target){list, {border.low.x - size.y, start}, {0, 1}, adit_box_empty()};
}

static AditVector locate(const Target *target, double x, double y)
{
    const AditVector along = target->along;
    return adit_vector_advance(target->corner,
                               (AditVector){x * along.x + y * along.y, x * along.y - y * along.x},
                               adit_display_list_drafting(target->list)->scale);
}

static AditBox locate_box(const Target *target, AditBox box)
{
    return adit_box_from_corners(locate(target, box.low.x, box.low.y),
                                 locate(target, box.high.x, box.high.y));
}

static void draw_box(const Target *target, AditBox box)
{
    adit_display_list_add_box(target->list, locate_box(target, box));
}

static void write_text(const Target *target, AditText text)
{
    text.at = locate(target, text.at.x, text.at.y);
    text.angle = adit_vector_angle(target->along);
    adit_display_list_add_text(target->list, &text);
}

/* What the logo leaves of a cell, on its wider side. */
static AditBox avoid_logo(const Target *target, AditBox cell)
{
    const AditBox logo = target->logo;
    if (adit_box_is_empty(logo) || !adit_box_overlaps(adit_box_grow(cell, -PADDING), logo))
        return cell;
    if (cell.high.x - logo.high.x > logo.low.x - cell.low.x)
        cell.low.x = logo.high.x;
    else
        cell.high.x = logo.low.x;
    return cell;
}

/* Centred in its cell: wrapped if it is too long, and then made smaller until it fits. */
static void write_in(const Target *target, const char *string, AditBox cell, double height)
{
    cell = avoid_logo(target, cell);
    const AditVector room = adit_box_size(adit_box_grow(cell, -PADDING));
    while (true) {
        g_autofree char *wrapped =
            adit_text_wrap(adit_display_list_font(target->list), string, height, room.x);
        const AditVector size = adit_text_size(adit_display_list_font(target->list), wrapped, height);
        if ((size.x <= room.x && size.y + height / 3 <= room.y) || height <= SMALLEST_TEXT) {
            write_text(target, (AditText){wrapped, adit_box_center(cell), height, 0, ADIT_ALIGN_MIDDLE,
                                          ADIT_ALIGN_MIDDLE});
            return;
        }
        height *= 0.92;
    }
}

static void draw_cell(const Target *target, const AditFramePart *part, const char *value)
{
    AditBox cell = part->box;
    adit_display_list_set_weight(target->list,
                                 part->type == ADIT_FRAME_BOX ? ADIT_WEIGHT_THICK : ADIT_WEIGHT_THIN);
    draw_box(target, cell);
    for (guint row = 1; part->type == ADIT_FRAME_ROWS && row < part->size; row++) {
        const double y = cell.low.y + adit_box_size(cell).y * row / part->size;
        adit_display_list_add_segment(target->list, locate(target, cell.low.x, y),
                                      locate(target, cell.high.x, y));
    }
    if (part->field && part->words) {
        const AditVector corner = {cell.low.x + 1.5 * PADDING, cell.low.y + 1.3 * PADDING};
        write_text(target, (AditText){part->words, corner, CAPTION_HEIGHT, .up = ADIT_ALIGN_END});
        cell.low.y = corner.y + CAPTION_HEIGHT;
    }
    const char *text = part->field ? value : part->words;
    if (text)
        write_in(target, text, cell, part->size);
}

static void draw_bare(const Target *target, const AditFramePart *part, const char *value)
{
    if (!value || !*value)
        return;
    g_autofree char *text = part->words ? g_strjoin(" ", part->words, value, NULL) : g_strdup(value);
    adit_display_list_set_weight(target->list, ADIT_WEIGHT_THIN);
    write_in(target, text, part->box, part->size);
}

/* "12.26" for 2026-12, 2026-12-24 or 24.12.2026, since no more is legible in a column 10 mm wide. NULL for
 * any other form, whose month would be a guess. */
static char *shorten_date(const char *date)
{
    g_autoptr(GRegex) forms = g_regex_new("^(?:\\d\\d(?<year>\\d\\d)-(?<month>\\d\\d)(?:-\\d\\d)?|"
                                          "(?:\\d?\\d\\.)?(?<month>\\d\\d)\\.(?:\\d\\d)?(?<year>\\d\\d))$",
                                          G_REGEX_DUPNAMES, G_REGEX_MATCH_DEFAULT, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    if (!date || !g_regex_match(forms, date, G_REGEX_MATCH_DEFAULT, &match))
        return NULL;
    return g_match_info_expand_references(match, "\\g<month>.\\g<year>", NULL);
}

char *adit_frame_read_field(const char *field, AditFieldReader read, gpointer data)
{
    if (!field)
        return NULL;
    const char *given = read(field, data);
    if (!given && g_str_equal(field, SHEET_OF_MANY))
        return g_strcmp0(read("sheets", data), "1") == 0 ? NULL : g_strdup(read("sheet", data));
    return !given && g_str_equal(field, SHORT_DATE) ? shorten_date(read("date", data)) : g_strdup(given);
}

/* The heavy line round the title block leaves out bare fields and a logo that stand over all its cells. */
static void outline_block(const Target *target, const AditFrameLayout *layout)
{
    double cells_top = INFINITY, bare_top = INFINITY;
    for (guint i = 0; i < layout->parts->len; i++) {
        const AditFramePart *part = &g_array_index(layout->parts, AditFramePart, i);
        double *top = part->type == ADIT_FRAME_BARE || part->type == ADIT_FRAME_LOGO ? &bare_top : &cells_top;
        if (part->area == ADIT_FRAME_BLOCK && part->type < ADIT_FRAME_SPACE)
            *top = MIN(*top, part->box.low.y);
    }
    if (isfinite(cells_top))
        draw_box(target,
                 (AditBox){{0, bare_top < cells_top ? cells_top : 0}, layout->sizes[ADIT_FRAME_BLOCK]});
}

void adit_draw_frame(AditDisplayList *list, const AditFrameLayout *layout, AditVector origin,
                     AditVector paper, const AditPicture *logo, AditFieldReader read, gpointer data)
{
    const AditBox border =
        adit_box_place(adit_frame_border(layout, paper), origin, adit_display_list_drafting(list)->scale);
    Target targets[ADIT_FRAME_AREAS];
    for (AditFrameArea area = 0; area < ADIT_FRAME_AREAS; area++)
        targets[area] = aim_at(list, layout->sizes[area], area, border, paper);
    const AditFramePart *place = logo ? find_logo(layout) : NULL;
    if (place) {
        targets[ADIT_FRAME_BLOCK].logo = place->box;
        adit_draw_picture_within(list, logo, locate_box(&targets[ADIT_FRAME_BLOCK], place->box));
    }
    for (guint i = 0; i < layout->parts->len; i++) {
        const AditFramePart *part = &g_array_index(layout->parts, AditFramePart, i);
        g_autofree char *value = adit_frame_read_field(part->field, read, data);
        if (part->type < ADIT_FRAME_LOGO)
            (part->type == ADIT_FRAME_BARE ? draw_bare : draw_cell)(&targets[part->area], part, value);
    }
    adit_display_list_set_weight(list, BORDER_WEIGHT);
    outline_block(&targets[ADIT_FRAME_BLOCK], layout);
    if (!layout->has_no_border)
        adit_display_list_add_box(list, border);
}
