/* The kinds that stand on the paper: frame, table and view. */
#include "core/kinds/annotation/sheet-items.h"

#include "core/formula/function.h"
#include "core/formula/list.h"
#include "core/formula/number.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/registry.h"
#include "core/model/drawing.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_COLUMNS 100
#define MOST_CELLS 2000000
#define VIEW_MARGIN 25 /* Paper millimetres round a view's subject, for its dimensions */

static void frame_clear(gpointer block)
{
    AditFrame *frame = block;
    g_free(frame->source);
    adit_frame_layout_free(frame->layout);
    g_hash_table_unref(frame->fields);
    g_hash_table_unref(frame->comma_fields);
}

static void view_clear(gpointer block)
{
    g_free(((AditView *)block)->title);
    g_strfreev(((AditView *)block)->without);
}

static void frame_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, frame_clear);
}

static void schedule_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, (GDestroyNotify)adit_schedule_clear);
}

static void view_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, view_clear);
}

static const AditType frame_type = {N_("a frame"), .keep = adit_block_keep, .release = frame_release};
static const AditType schedule_type = {N_("a table"), .keep = adit_block_keep, .release = schedule_release};
static const AditType view_type = {N_("a view"), .keep = adit_block_keep, .release = view_release};
static const AditType main_view_type = {N_("a view"), .keep = adit_block_keep, .release = view_release};

const AditView *adit_value_main_view(const AditValue *value)
{
    return value->type == &main_view_type ? value->block : NULL;
}

const AditFrame *adit_value_frame(const AditValue *value)
{
    return value->type == &frame_type ? value->block : NULL;
}

const AditSchedule *adit_value_schedule(const AditValue *value)
{
    return value->type == &schedule_type ? value->block : NULL;
}

const AditView *adit_value_view(const AditValue *value)
{
    return value->type == &view_type ? value->block : NULL;
}

static AditFrameLayout *read_layout(AditTask *task, const char *given)
{
    g_autofree char *standard = adit_frame_standard_text(given);
    guint line = 0;
    AditFrameLayout *layout = adit_frame_layout_parse(standard ? standard : given, &line);
    if (!layout && !strpbrk(given, " \n"))
        adit_task_fail(task, _("There is no frame “%s”. Use iso, chinese or russian."), given);
    else if (!layout)
        adit_task_fail(task, _("Line %u of the frame's layout is not understood."), line);
    if (layout && layout->block && !adit_drawing_setting(task->drawing, ADIT_PART_GROUP, layout->block)) {
        adit_task_fail(task, _("The drawing holds no definition of “%s”."), layout->block);
        g_clear_pointer(&layout, adit_frame_layout_free);
    }
    return layout;
}

const char *adit_frame_step_block(const AditStep *frame)
{
    const char *text = adit_step_source(frame);
    g_autoptr(AditFrameLayout) layout = text ? adit_frame_layout_parse(text, &(guint){0}) : NULL;
    return layout ? layout->block : NULL;
}

static void solve_frame(AditTask *task)
{
    const char *source = task->inputs[0].type ? task->inputs[0].string : "iso";
    AditFrameLayout *layout = read_layout(task, source);
    if (!layout)
        return;
    AditFrame *frame = g_atomic_rc_box_new(AditFrame);
    *frame =
        (AditFrame){g_strdup(source), layout, g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free)};
    frame->comma_fields = g_hash_table_new_similar(frame->fields);
    for (guint i = 1; i < task->input_count; i++) {
        if (!task->inputs[i].type)
            continue;
        gpointer field = (gpointer)task->step->arguments[i].slot;
        char *text = adit_input_text(&task->inputs[i]);
        g_hash_table_insert(frame->fields, field, text);
        g_hash_table_insert(frame->comma_fields, field,
                            adit_decimal_points_show(text, adit_input_points(&task->inputs[i]), true));
    }
    adit_task_finish(task, adit_value_block(&frame_type, frame));
}

static bool looks_like_number(const char *text)
{
    const char *digits = text + (*text == '-');
    return g_ascii_isdigit(*digits) && !digits[strspn(digits, "0123456789.")] &&
           strchr(digits, '.') == strrchr(digits, '.');
}

/* The first instruction of the operand that ends at `last`. */
static const AditInstruction *operand_start(const AditInstruction *last)
{
    for (guint wanted = adit_instruction_operands(last); wanted > 0; wanted--)
        wanted += adit_instruction_operands(--last);
    return last;
}

/* Whether any figure that this code shows is a number: it is one field that holds a number, as "{area : 2}"
 * is, or the name of such a text, or an `if` between such texts and words. */
static bool shows_number(AditTask *task, const AditInstruction *first, const AditInstruction *last)
{
    while (first == last && first->operation == ADIT_OP_STEP) {
        const AditStep *step = adit_drawing_step(task->drawing, first->id);
        if (step->kind->role != ADIT_ROLE_NUMBER)
            return false;
        first = step->arguments[0].formula->code;
        last = first + step->arguments[0].formula->length - 1;
    }
    if (last->operation == ADIT_OP_CALL && last->function->chooses) {
        const AditInstruction *otherwise = operand_start(last - 1);
        return shows_number(task, otherwise, last - 1) &&
               shows_number(task, operand_start(otherwise - 1), otherwise - 1);
    }
    if (first == last && first->operation == ADIT_OP_STRING)
        return !looks_like_number(first->text);
    last -= last->operation == ADIT_OP_APPEND && !*last->text;
    if (first->operation != ADIT_OP_STRING || *first->text || last->operation != ADIT_OP_FIELD ||
        operand_start(last - 1) != first + 1)
        return false;
    g_autoptr(AditFormula) field = adit_formula_new(first + 1, (gsize)(last - first - 1));
    AditValue value;
    /* What has no value is in a branch that was not taken. */
    return !adit_formula_evaluate(field, &task->scope, &value, NULL) ||
           !adit_value_is(adit_value_sample(&value), ADIT_TRAIT_STRING);
}

/* Any other text stays one, however like a number it looks: 007, or revision 1.10. */
static AditScheduleCell read_cell(AditTask *task, const AditValue *input, const AditFormula *formula)
{
    AditScheduleCell cell = {adit_input_text(input), NAN, .points = adit_input_points(input)};
    const char *point = strchr(cell.text, '.');
    if (!adit_value_is(input, ADIT_TRAIT_STRING) ||
        (looks_like_number(cell.text) &&
         shows_number(task, formula->code, formula->code + formula->length - 1))) {
        cell.number = g_ascii_strtod(cell.text, NULL);
        cell.decimals = point ? (guint)strlen(point + 1) : 0;
    }
    return cell;
}

static AditVector place_on_paper(const AditTask *task)
{
    const AditValue *at = adit_task_input(task, "at");
    return at->type ? at->point : (AditVector){NAN, NAN};
}

static void cell_clear(gpointer cell)
{
    g_free(((AditScheduleCell *)cell)->text);
}

/* A row that holds lists is a row for each member, and one with a cell that is off is none. -1 after a
 * failure. */
static int count_rows(AditTask *task, guint first, guint end)
{
    const AditList *list = NULL;
    for (guint i = first; i < end; i++)
        if (adit_value_is(&task->inputs[i], ADIT_TRAIT_OFF))
            return 0;
    for (guint i = first; i < end && !task->reason; i++) {
        const AditList *own = adit_value_list(&task->inputs[i]);
        if (own && list && own->count != list->count)
            adit_task_fail(task, _("The lists in one row have %u and %u members, so they do not pair off."),
                           list->count, own->count);
        else if (own && own->traits & ~(ADIT_TRAIT_STRING | ADIT_TRAIT_NUMBER | ADIT_TRAIT_COMPARISON))
            adit_task_fail(task, _("A cell takes a list of numbers or texts."));
        for (guint member = 0; own && member < own->count && !task->reason; member++)
            if (adit_value_is(&own->members[member], ADIT_TRAIT_NUMBER) &&
                !isfinite(own->members[member].number))
                adit_task_fail(task, _("Member %u of a cell’s list has no value."), member + 1);
        list = own ? own : list;
    }
    return task->reason ? -1 : list ? (int)list->count : 1;
}

static bool add_rows(AditTask *task, guint first, guint columns, GArray *cells)
{
    const int rows = count_rows(task, first, MIN(first + columns, task->input_count));
    if (cells->len + (double)rows * columns > MOST_CELLS)
        adit_task_fail(task, _("A table may have at most %d cells."), MOST_CELLS);
    for (int row = 0; row < rows && !task->reason; row++)
        for (guint i = first; i < first + columns; i++) {
            const AditList *list = i < task->input_count ? adit_value_list(&task->inputs[i]) : NULL;
            const AditScheduleCell cell = i < task->input_count
                                              ? read_cell(task, list ? &list->members[row] : &task->inputs[i],
                                                          task->step->arguments[i].formula)
                                              : (AditScheduleCell){g_strdup(""), NAN};
            g_array_append_val(cells, cell);
        }
    return !task->reason;
}

static void solve_table(AditTask *task)
{
    const double columns = task->inputs[1].number;
    if (columns < 1 || columns > MOST_COLUMNS || columns != round(columns)) {
        adit_task_fail(task, _("A table has a whole number of columns, from 1 to %d."), MOST_COLUMNS);
        return;
    }
    if (!adit_task_check_size(task, "width"))
        return;
    g_autoptr(GArray) cells = g_array_new(false, false, sizeof(AditScheduleCell));
    g_array_set_clear_func(cells, cell_clear);
    for (guint first = ADIT_TABLE_FIRST_CELL; first < task->input_count; first += (guint)columns)
        if (!add_rows(task, first, (guint)columns, cells))
            return;
    const guint rows = cells->len / (guint)columns;
    const double headings = adit_value_number_or(adit_task_input(task, "headings"), 1);
    AditSchedule *schedule = g_atomic_rc_box_new(AditSchedule);
    *schedule = (AditSchedule){
        .title = adit_input_text(&task->inputs[0]),
        .title_points = adit_input_points(&task->inputs[0]),
        .rows = rows,
        .columns = (guint)columns,
        .heading_rows = (guint)CLAMP(headings, 0, rows),
        .cells = g_array_steal(cells, NULL),
        .at = place_on_paper(task),
        .width = adit_value_number_or(adit_task_input(task, "width"), 0),
        .is_notes = adit_value_number_or(adit_task_input(task, "notes"), 0) != 0,
    };
    adit_task_finish(task, adit_value_block(&schedule_type, schedule));
}

/* One side of a view's window: as it was given on paper, or else in the model, or else round the subject. */
static double find_side(const AditTask *task, const char *on_paper, const char *in_model, double subject)
{
    const double scale = task->inputs[1].number;
    const double shown =
        adit_value_number_or(adit_task_input(task, in_model), subject + 2 * VIEW_MARGIN * scale);
    return adit_value_number_or(adit_task_input(task, on_paper), shown / scale);
}

static void solve_view(AditTask *task)
{
    static const char *const sizes[] = {"scale", "width", "height", "shown_width", "shown_height"};
    for (gsize i = 0; i < G_N_ELEMENTS(sizes); i++)
        if (!adit_task_check_size(task, sizes[i]))
            return;
    const AditBox subject = adit_value_bounds(&task->inputs[0]);
    if (adit_box_is_empty(subject)) {
        adit_task_fail(task, _("There is nothing to show."));
        return;
    }
    const double scale = task->inputs[1].number;
    const AditVector size = adit_box_size(subject);
    const AditValue *without = adit_task_input(task, "without");
    AditView *view = g_atomic_rc_box_new(AditView);
    *view = (AditView){
        .subject = subject,
        .scale = scale,
        .at = place_on_paper(task),
        .size = {find_side(task, "width", "shown_width", size.x),
                 find_side(task, "height", "shown_height", size.y)},
        .title = adit_input_text(adit_task_input(task, "title")),
        .title_points = adit_input_points(adit_task_input(task, "title")),
        .alone = adit_value_number_or(adit_task_input(task, "alone"), 0) != 0,
        .marked = adit_value_number_or(adit_task_input(task, "marked"), 0) != 0,
        .is_bare = adit_value_number_or(adit_task_input(task, "bare"), 0) != 0,
        .angle = adit_value_number_or(adit_task_input(task, "angle"), 0),
        .without = without->type ? g_strsplit(without->string, ";", -1) : NULL,
    };
    adit_task_finish(task, adit_value_block(&view_type, view));
}

static void solve_main_view(AditTask *task)
{
    const AditView view = {adit_value_bounds(&task->inputs[0]),
                           .scale = adit_value_number_or(&task->inputs[3], 0),
                           .alone = adit_value_number_or(&task->inputs[1], 0) != 0};
    if (adit_box_is_empty(view.subject))
        adit_task_fail(task, _("There is nothing to show."));
    else
        adit_task_finish(task, adit_value_block(&main_view_type, g_atomic_rc_box_dup(sizeof view, &view)));
}

#define WORDS (ADIT_TRAIT_STRING | ADIT_TRAIT_NUMBER)
#define FIELD(name, prompt)                                                                                  \
    {                                                                                                        \
        name, WORDS, prompt, ADIT_SLOT_NAMED | ADIT_SLOT_COUNT                                               \
    }
#define AT_SLOT                                                                                              \
    {                                                                                                        \
        "at", ADIT_TRAIT_POINT, N_("Top left corner on paper"), ADIT_SLOT_NAMED                              \
    }
#define WIDTH_SLOT                                                                                           \
    {                                                                                                        \
        "width", ADIT_TRAIT_NUMBER, N_("Width on paper"), ADIT_SLOT_NAMED                                    \
    }

const AditKind adit_kinds_sheet_items[] = {
    {
        .name = "frame",
        .facts = ADIT_FACT_FRAME,
        .label = N_("Frame"),
        .help = N_("The sheet's frame and title block. The layout is iso, chinese, russian, or the text of "
                   "one's own."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &frame_type,
        ADIT_SLOTS({"layout", ADIT_TRAIT_STRING, N_("Layout"), ADIT_SLOT_OPTIONAL},
                   FIELD("title", N_("Title")), FIELD("number", N_("Drawing number")),
                   FIELD("project", N_("Project")), FIELD("organisation", N_("Organisation")),
                   FIELD("document_type", N_("Document type")), FIELD("material", N_("Material")),
                   FIELD("designer", N_("Designed by")), FIELD("drafter", N_("Drawn by")),
                   FIELD("checker", N_("Checked by")), FIELD("reviewer", N_("Reviewed by")),
                   FIELD("authoriser", N_("Authorised by")), FIELD("chief_engineer", N_("Chief engineer")),
                   FIELD("approver", N_("Approved by")), FIELD("date", N_("Date")),
                   FIELD("revision", N_("Revision")), FIELD("sheet", N_("Sheet number")),
                   FIELD("sheets", N_("Number of sheets"))),
        .extras = WORDS,
        .solve = solve_frame,
        .example = "F = frame(\"iso\", title: \"Main haulage\", number: \"R-101\")",
    },
    {
        .name = "table",
        .facts = ADIT_FACT_TABLE,
        .label = N_("Table"),
        .help = N_(
            "A table on the sheet, filled row by row with texts and live formulas. A cell “<” joins "
            "the cell to its left, and “^” the one above. A row with lists in it is a row for each member."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &schedule_type,
        ADIT_SLOTS(
            {"title", ADIT_TRAIT_STRING, N_("Title")},
            {"columns", ADIT_TRAIT_NUMBER, N_("Number of columns"), ADIT_SLOT_COUNT},
            {"headings", ADIT_TRAIT_NUMBER, N_("Rows of headings"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            AT_SLOT, WIDTH_SLOT,
            {"notes", ADIT_TRAIT_NUMBER, N_("As numbered notes (1 or 0)"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"cell", WORDS | ADIT_TRAIT_LIST | ADIT_TRAIT_OFF, N_("Cell"),
             ADIT_SLOT_REPEATS | ADIT_SLOT_COUNT}),
        .solve = solve_table,
        .example = "width = 3600\nT = table(\"Sizes\", 2, \"Name\", \"mm\", \"Net width\", width)",
    },
    {
        .name = "view",
        .facts = ADIT_FACT_VIEW | ADIT_FACT_WATCHED,
        .label = N_("View"),
        .help = N_("A further view on the sheet, of all that lies round a subject, at a scale of its own: 20 "
                   "for 1:20. "
                   "With “alone”, what it shows whole is left out of the main view."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &view_type,
        ADIT_SLOTS(
            {"subject", ADIT_TRAIT_GEOMETRY, N_("What to show"), 0, ADIT_CONSTRAINT_REFERENCE},
            {"scale", ADIT_TRAIT_NUMBER, N_("Scale, 1 to"), ADIT_SLOT_COUNT},
            {"title", ADIT_TRAIT_STRING, N_("Title"), ADIT_SLOT_OPTIONAL}, AT_SLOT, WIDTH_SLOT,
            {"height", ADIT_TRAIT_NUMBER, N_("Height on paper"), ADIT_SLOT_NAMED},
            {"alone", ADIT_TRAIT_NUMBER, N_("Leave out of the main view (1 or 0)"),
             ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"shown_width", ADIT_TRAIT_NUMBER, N_("Width that is shown"), ADIT_SLOT_NAMED},
            {"shown_height", ADIT_TRAIT_NUMBER, N_("Height that is shown"), ADIT_SLOT_NAMED},
            {"marked", ADIT_TRAIT_NUMBER, N_("Mark it on the main view (1 or 0)"),
             ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"bare", ADIT_TRAIT_NUMBER, N_("With no caption or border (1 or 0)"),
             ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE},
            {"without", ADIT_TRAIT_STRING, N_("Layers to leave out, apart by semicolons"), ADIT_SLOT_NAMED}),
        .solve = solve_view,
        .example = "pipe = circle((0, 0), 100)\nV = view(pipe, 10, \"Pipe\")",
    },
    {
        .name = "main_view",
        .facts = ADIT_FACT_VIEW,
        .label = N_("Main view"),
        .help = N_("Limits its sheet to what lies in the box round a subject. With “alone”, other sheets "
                   "leave that out; and with “from” too, it keeps all that is built on that step, and takes "
                   "nothing older."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &main_view_type,
        ADIT_SLOTS({"subject", ADIT_TRAIT_GEOMETRY, N_("What to show"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"alone", ADIT_TRAIT_NUMBER, N_("Leave out of other sheets (1 or 0)"),
                    ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
                   {"from", ADIT_TRAIT_GEOMETRY, N_("What it is all built on"), ADIT_SLOT_NAMED,
                    ADIT_CONSTRAINT_REFERENCE},
                   {"scale", ADIT_TRAIT_NUMBER, N_("Largest automatic scale, 1 to"),
                    ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .solve = solve_main_view,
        .example = "area = circle((0, 0), 5000)\nV = main_view(area)",
    },
    {0},
};

const AditKind *const adit_kind_frame = &adit_kinds_sheet_items[0];
