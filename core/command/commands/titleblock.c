/* The command `titleblock`: an office's block becomes the sheet's frame, with its attributes for the fields.
 */
#include "core/command/commands/delete.h"
#include "core/command/define.h"
#include "core/formula/number.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/registry.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

/* In paper millimetres. */
#define NARROWEST 50 /* Of a title block */
#define WIDEST 260
#define LOWEST_FRAME 150 /* A block that is taller is a whole frame */
#define BINDING 20
#define MARGIN 5

/* Where a block goes on the paper. */
typedef struct {
    AditSheet sheet;
    AditVector origin; /* The point of the block's space that lies on the paper's lower left corner */
    double scale;      /* Millimetres of that space to one of paper */
    bool is_whole;     /* It has the border too */
    bool stays;        /* It was on the paper already */
} Seat;

static AditBox to_paper(const Seat *seat, AditBox box)
{
    return adit_box_place(box, adit_vector_scale(seat->origin, -1 / seat->scale), 1 / seat->scale);
}

/* The paper and the scale that a whole frame was drawn for: the first on which it is nearly all the paper. */
static void suit_frame(Seat *seat, AditVector size)
{
    const AditPaper *own = seat->sheet.paper;
    const double length = fmax(size.x, size.y);
    double best = 0;
    for (guint i = 0; adit_paper_at(i); i++) {
        const AditPaper *paper = adit_paper_at(i);
        const double scale = adit_scale_round_up(length / (paper->length + 1));
        const double share = length / scale / paper->length * (paper == own ? 1.02 : 1);
        seat->sheet.paper = share > best ? paper : seat->sheet.paper;
        seat->scale = share > best ? scale : seat->scale;
        best = fmax(best, share);
    }
    seat->sheet.portrait = size.y > size.x;
}

static Seat find_seat(const AditDrawing *drawing, const AditStep *part, AditBox bounds)
{
    const bool is_on_paper = adit_step_is_on_paper(drawing, part);
    Seat seat = {
        adit_sheet_get_at(drawing, is_on_paper ? adit_step_sheet(drawing, part) : adit_sheet_chosen(drawing)),
        .scale = 1};
    if (!is_on_paper) {
        seat.origin = seat.sheet.origin;
        seat.scale = seat.sheet.drafting.scale;
    }
    const AditVector size = adit_box_size(bounds);
    seat.stays = is_on_paper ||
                 (seat.sheet.has_own_border && !seat.sheet.is_blank && size.x / seat.scale > NARROWEST &&
                  adit_box_contains(adit_box_grow((AditBox){.high = adit_sheet_size(&seat.sheet)}, 1),
                                    to_paper(&seat, bounds)));
    seat.is_whole =
        seat.stays ? size.y / seat.scale > LOWEST_FRAME : size.y > 0.6 * size.x && size.y > LOWEST_FRAME;
    if (seat.stays)
        return seat;
    seat.sheet.has_own_border = false;
    seat.scale = adit_scale_round_up(size.x / WIDEST);
    if (seat.is_whole)
        suit_frame(&seat, size);
    const AditVector paper = adit_sheet_size(&seat.sheet);
    seat.origin = seat.is_whole ? adit_vector_advance(adit_box_center(bounds), paper, -seat.scale / 2)
                                : adit_vector_advance((AditVector){bounds.high.x, bounds.low.y},
                                                      (AditVector){paper.x - MARGIN, MARGIN}, -seat.scale);
    return seat;
}

/* A whole frame's border is the innermost of its long lines, and its title block what stands in the lower
 * right of that. */
static void measure_frame(const Seat *seat, const GArray *curves, AditBox *border, AditBox *block)
{
    const AditVector paper = adit_sheet_size(&seat->sheet), middle = adit_vector_scale(paper, 0.5);
    *border = (AditBox){.high = paper};
    *block = adit_box_empty();
    for (guint i = 0; i < curves->len; i++) {
        const AditBox box = to_paper(seat, adit_curve_bounds(&g_array_index(curves, AditCurve, i)));
        const AditVector size = adit_box_size(box);
        if (size.y > 0.8 * paper.y && box.low.x < middle.x)
            border->low.x = fmax(border->low.x, box.low.x);
        else if (size.y > 0.8 * paper.y)
            border->high.x = fmin(border->high.x, box.high.x);
        else if (box.high.y < middle.y && box.low.x > paper.x - WIDEST - 2 * MARGIN &&
                 size.x > NARROWEST / 2. && size.x < 0.95 * paper.x)
            *block = adit_box_join(*block, box);
    }
}

static void write_numbers(GString *layout, const char *word, const double *numbers, guint count)
{
    g_string_append(layout, word);
    for (guint i = 0; i < count; i++)
        adit_number_write_rounded(numbers[i], 9, true, g_string_append_c(layout, ' '));
}

static void write_layout(const Seat *seat, const AditValue *part, const char *name, GString *layout)
{
    g_autoptr(GArray) curves = g_array_new(false, false, sizeof(AditCurve));
    adit_value_collect_curves(part, curves);
    const AditVector paper = adit_sheet_size(&seat->sheet);
    AditBox block = to_paper(seat, adit_value_bounds(part)), border = {{BINDING, 0}, {block.high.x, 0}};
    if (seat->is_whole)
        measure_frame(seat, curves, &border, &block);
    const double margin = fmin(fmax(paper.x - border.high.x, 0), BINDING);
    const AditVector at = to_paper(seat, adit_box_around(adit_part_placement(part)->to, 0)).low;
    write_numbers(layout, "margins", (double[]){fmin(border.low.x, 2 * BINDING), margin, margin}, 3);
    write_numbers(layout, "\nblock", (double[]){at.x - paper.x, at.y, adit_block_scale(part) / seat->scale},
                  3);
    g_string_append_printf(layout, " %s", name);
    if (!adit_box_is_empty(block))
        write_numbers(
            layout, "\nspace",
            (double[]){0, 0, fmax(paper.x - margin - block.low.x, 1), fmax(block.high.y - margin, 1)}, 4);
    if (seat->is_whole || seat->stays)
        g_string_append(layout, "\nno border");
}

/* The frame's own field for a tag that offices use, or NULL. */
static const char *find_field(const char *tag)
{
    static const char *const fields[][8] = {
        {"title", "title", "dwgname", "图名", "图纸名称", "наименование", "название"},
        {"number", "number", "dwgno", "dwg_no", "图号", "обозначение", "шифр"},
        {"date", "date", "日期", "дата"},
        {"revision", "revision", "rev", "版次", "изм"},
        {"scale", "scale", "比例", "масштаб"},
        {"sheet", "sheet", "лист"},
        {"sheets", "sheets", "листов"},
    };
    g_autofree char *folded = g_utf8_casefold(tag, -1);
    for (gsize i = 0; i < G_N_ELEMENTS(fields); i++)
        if (g_strv_contains(fields[i] + 1, folded))
            return fields[i][0];
    return NULL;
}

typedef struct {
    const AditDrawing *drawing, *definition;
    const Seat *seat;
    const AditStep *part;
    GString *layout;
    GHashTable *fields; /* Those that have been given a place */
    AditStep *frame;
} Filling;

/* What the sheet would write in a field by itself, or NULL. */
static char *work_out(const Filling *filling, const char *field)
{
    const AditSheet *sheet = &filling->seat->sheet;
    g_autoptr(GPtrArray) sheets = adit_sheets(filling->drawing);
    if (g_str_equal(field, "scale"))
        return adit_scale_name(sheet->drafting.scale);
    if (g_str_equal(field, "sheet") || g_str_equal(field, "sheets"))
        return g_strdup_printf("%u", g_str_equal(field, "sheet")
                                         ? adit_sheet_number(filling->drawing, sheet->key)
                                         : sheets->len);
    return NULL;
}

/* An attribute follows the sheet only if that changes nothing that it said. */
static void add_field(const AditValue *text, const AditStep *step, gpointer data)
{
    Filling *filling = data;
    const AditStep *source = adit_block_attribute_source(filling->definition, step);
    const char *field = find_field(adit_text_tag(text)), *words = adit_value_property(text, "text").string;
    g_autofree char *automatic = field ? work_out(filling, field) : NULL;
    if (!source)
        return;
    const bool follows = automatic && (!*words || !filling->seat->stays || g_str_equal(words, automatic));
    field = field && (!automatic || follows) && !g_hash_table_contains(filling->fields, field) ? field
                                                                                               : source->name;
    g_hash_table_add(filling->fields, (gpointer)field);
    g_string_append_printf(filling->layout, "\nattribute %s %s", field, source->name);
    if (follows && field != source->name)
        return;
    g_autoptr(AditFormula) literal = adit_formula_new_string(words);
    g_autoptr(AditStep) before = filling->frame;
    const AditFormula *given = adit_step_argument(filling->part, source->name);
    filling->frame = adit_step_with_argument(before, field, given ? given : literal);
}

static AditStep *make_frame(const AditDrawing *drawing, AditId id, const Seat *seat)
{
    const AditStep *part = adit_drawing_step(drawing, id);
    const AditValue *value = adit_drawing_value(drawing, id);
    g_autoptr(GString) layout = g_string_new(NULL);
    g_autoptr(GHashTable) fields = g_hash_table_new(g_str_hash, g_str_equal);
    write_layout(seat, value, adit_step_source(part), layout);
    Filling filling = {drawing,
                       adit_part_steps(value),
                       seat,
                       part,
                       layout,
                       fields,
                       adit_step_new(adit_kind_frame, "", NULL, 0)};
    adit_block_visit_attributes(value, add_field, &filling);
    g_autoptr(AditStep) filled = filling.frame;
    g_autoptr(AditFormula) text = adit_formula_new_string(layout->str);
    g_autoptr(AditStep) laid_out = adit_step_with_argument_at(filled, 0, text);
    AditStep *frame =
        adit_step_with_attribute(laid_out, "layer", adit_look_get(drawing, adit_step_layer(part)).layer);
    frame->name = NULL;
    return frame;
}

static bool check_block(const AditDrawing *drawing, AditId id, GError **error)
{
    const AditValue *value = adit_drawing_value(drawing, id);
    const char *name = adit_drawing_step(drawing, id)->name;
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK || !adit_block_of_value(value).is_flat ||
        !(adit_box_size(adit_value_bounds(value)).x > 0))
        return adit_refuse(error, ADIT_ERROR_TYPE,
                           _("“%s” is not a block from a DXF or a DWG, with lines in it."), name);
    const AditTransform *placement = adit_part_placement(value);
    return (placement->x_axis.x == 1 && placement->y_axis.y == 1) ||
           adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” must stand upright to be the frame."), name);
}

static bool run_titleblock(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = adit_parser_step(parser, error);
    if (!id || !check_block(drawing, id, error))
        return false;
    Seat seat = find_seat(drawing, adit_drawing_step(drawing, id),
                          adit_value_bounds(adit_drawing_value(drawing, id)));
    g_autoptr(AditStep) frame = make_frame(drawing, id, &seat);
    g_autoptr(GArray) gone = adit_ids_new();
    adit_sheet_collect(drawing, seat.sheet.key, ADIT_FACT_FRAME, gone);
    adit_ids_add(gone, id);
    adit_sheet_choose(drawing, seat.sheet.key);
    if (!adit_define(document, frame, NULL, error) ||
        !adit_delete(document, (const AditId *)gone->data, gone->len, ADIT_DELETE_ALONE, error) ||
        !adit_document_solve(document, error))
        return false;
    if (!seat.stays && seat.sheet.fixed)
        adit_sheet_fit(&seat.sheet, drawing, false);
    adit_sheet_put(drawing, &seat.sheet);
    return true;
}

const AditCommand adit_commands_titleblock[] = {
    {"titleblock", "titleblock NAME",
     N_("Makes a block the frame of the sheet, with its attributes for the fields."), run_titleblock},
    {0},
};
