/* Makes the drawn dimensions drive. No order of construction suits them all, so one that came out calculated
 * takes over a number that nobody dimensioned. One that repeats others follows them, and says so. */
#include "core/base/sort.h"
#include "core/command/commands/delete.h"
#include "core/command/compose.h"
#include "core/formula/number.h"
#include "core/intent/loose.h"
#include "core/kinds/annotation/dimension.h"
#include "core/parametrize/job.h"
#include "core/solve/trial.h"

#include <glib/gi18n-lib.h>

/* A rate below this share of a dimension's greatest is none. */
static const double FAINT = 2e-3;

/* A dimension, or a thickness that stands for one: a lining is meant to stay as thick as it is. */
typedef struct {
    AditId id;
    AditRebuildDimension *dimension; /* NULL for a thickness */
    int precedence;
    int own;       /* The number that it equals, or -1 */
    bool drives;   /* It is independent of the rows before it */
    int pivot;     /* The number that it settles in an elimination */
    double *rates; /* For each number, changed by a like share */
    double *work;  /* The rates as they are reduced, and then how much of each row that took */
} Row;

typedef struct {
    AditJob *job;
    GArray *numbers; /* AditId: the named ones, and then the unnamed */
    GArray *goals;   /* AditId: those of the rows */
    Row *rows;
    guint count;
} Table;

static void clear_table(Table *table)
{
    for (guint i = 0; i < table->count; i++) {
        g_free(table->rows[i].rates);
        g_free(table->rows[i].work);
    }
    g_free(table->rows);
    g_array_unref(table->numbers);
    g_array_unref(table->goals);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Table, clear_table)

static const char *name_of(const Table *table, AditId id)
{
    return adit_drawing_step(table->job->drawing, id)->name;
}

static double size_of(const AditDrawing *drawing, AditId id)
{
    const AditValue *value = adit_drawing_value(drawing, id);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK)
        return NAN;
    return value->type == &adit_type_number ? value->number : adit_dimension_size(adit_dimension_plan(value));
}

static bool is_thickness(const Table *table, int number)
{
    return number >= 0 && g_str_has_prefix(name_of(table, adit_ids_get(table->numbers, number)), "thickness");
}

static void add_row(Table *table, AditId id, AditRebuildDimension *dimension)
{
    g_array_append_val(table->goals, id);
    table->rows[table->count++] =
        (Row){id, dimension, .own = -1, .rates = g_new0(double, table->numbers->len)};
}

/* A change of a number that is large for it. */
static double range_of(const Table *table, AditId number)
{
    const char *name = name_of(table, number);
    if (g_str_has_prefix(name, "incline") || g_str_has_prefix(name, "sweep"))
        return 45;
    return fmax(size_of(table->job->drawing, number), table->job->size / 20);
}

static void measure_rates(Table *table, guint column)
{
    AditDrawing *drawing = table->job->drawing;
    const AditParameter parameter = {adit_ids_get(table->numbers, column)};
    const double number = size_of(drawing, parameter.id), range = range_of(table, parameter.id), share = 2e-5;
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &parameter, 1, table->goals);
    for (int side = -1; side <= 1; side += 2) {
        const AditDrawing *tried = adit_trial_run(trial, &(double){number + side * share * range});
        for (Row *row = table->rows; row < table->rows + table->count; row++)
            row->rates[column] += side * size_of(tried, row->id) / (2 * share);
    }
    for (Row *row = table->rows; row < table->rows + table->count; row++)
        row->rates[column] = isnan(row->rates[column]) ? 0 : row->rates[column];
}

static int find_largest(const double *rates, guint count)
{
    guint largest = 0;
    for (guint i = 1; i < count; i++)
        largest = fabs(rates[i]) > fabs(rates[largest]) ? i : largest;
    return (int)largest;
}

/* Scales a row's rates to the greatest, and sees whether it only shows that number. */
static void weigh_row(const Table *table, Row *row)
{
    const AditDrawing *drawing = table->job->drawing;
    const int largest = find_largest(row->rates, table->numbers->len);
    const AditId number = adit_ids_get(table->numbers, largest);
    const double scale =
        fabs(row->rates[largest]) / range_of(table, number) < 1e-4 ? INFINITY : row->rates[largest];
    guint movers = 0;
    for (guint i = 0; i < table->numbers->len; i++) {
        row->rates[i] /= scale;
        movers += fabs(row->rates[i]) > FAINT;
    }
    const bool named = largest < (int)table->job->result->numbers->len;
    row->own = named && movers == 1 && fabs(size_of(drawing, number) - size_of(drawing, row->id)) < 1e-4
                   ? largest
                   : -1;
    if (!row->dimension)
        row->precedence = -1;
    else if (row->dimension->chosen || row->dimension->first)
        row->precedence = -3 - row->dimension->chosen;
    else
        row->precedence = is_thickness(table, row->own) ? -2 : (int)row->dimension->place;
    /* Where nothing is taken over, only those that own a number can drive. */
    if (table->job->order->plain && row->own < 0 && row->dimension)
        row->precedence = (int)(table->job->dimensions->len + row->dimension->place);
}

static int compare_rows(gconstpointer a, gconstpointer b)
{
    const Row *first = a, *second = b;
    return first->precedence != second->precedence ? first->precedence - second->precedence
                                                   : (int)first->id - (int)second->id;
}

/* Takes from a row what the rows with pivots account for. Returns whether anything is left. */
static bool reduce(const Table *table, Row *row)
{
    const guint numbers = table->numbers->len, width = numbers + table->count;
    g_free(row->work);
    row->work = g_new0(double, width);
    memcpy(row->work, row->rates, numbers * sizeof(double));
    row->work[numbers + (row - table->rows)] = 1;
    for (const Row *other = table->rows; other < row; other++) {
        const double share = other->pivot < 0 ? 0 : row->work[other->pivot] / other->work[other->pivot];
        for (guint i = 0; share != 0 && i < width; i++)
            row->work[i] -= share * other->work[i];
    }
    const int largest = find_largest(row->work, numbers);
    row->pivot = fabs(row->work[largest]) > FAINT ? largest : -1;
    return row->pivot >= 0;
}

/* With its size, by which it is known on the canvas. */
static void write_row(const Table *table, const Row *row, GString *out)
{
    g_string_append_printf(out, out->len ? ", %s (" : "%s (", name_of(table, row->id));
    adit_number_write_rounded(row->dimension ? adit_dimension_size(&row->dimension->plan)
                                             : size_of(table->job->drawing, row->id),
                              1, true, out);
    g_string_append_c(out, ')');
}

static void excuse_follower(const Table *table, const Row *row)
{
    g_autoptr(GString) own = g_string_new(NULL), others = g_string_new(NULL);
    write_row(table, row, own);
    for (const Row *other = table->rows; other < row; other++)
        if (fabs(row->work[table->numbers->len + (other - table->rows)]) > FAINT)
            write_row(table, other, others);
    adit_parametrized_excuse(table->job->result, row->id, true,
                             others->len ? _("%s follows from %s.")
                                         : _("%s is fixed by square, tangent or offset curves."),
                             own->str, others->str);
}

static char *find_free_name(const AditDrawing *drawing, const char *stem)
{
    char *name = g_strdup(stem);
    for (guint number = 2; adit_drawing_find(drawing, name); number++) {
        g_free(name);
        name = g_strdup_printf("%s%u", stem, number);
    }
    return name;
}

AditId adit_job_add_number(AditJob *job, const char *stem, double value)
{
    g_autofree char *name = find_free_name(job->drawing, stem), *text = adit_number_to_string(value, 6);
    return adit_compose(job->document, name, text, NULL, NULL);
}

static bool take_over(const Table *table, const Row *row)
{
    AditJob *job = table->job;
    const AditId loose = adit_ids_get(table->numbers, row->pivot);
    g_autofree char *start = adit_number_to_string(size_of(job->drawing, loose), 6);
    adit_document_begin(job->document);
    AditDimensionPlan tidied = row->dimension->plan;
    tidied.value = row->dimension->size;
    const AditId given =
        adit_job_add_number(job, row->dimension->stem,
                            job->exact ? size_of(job->drawing, row->id) : adit_dimension_size(&tidied));
    if (!adit_job_keep_if(job, given &&
                                   adit_document_runf(job->document, NULL, "set %s = taken(%s)",
                                                      name_of(table, loose), start) &&
                                   adit_document_runf(job->document, NULL, "kept(%s.value, %s)",
                                                      name_of(table, row->id), name_of(table, given)) &&
                                   adit_drawing_state(job->drawing, row->id) == ADIT_STATE_OK))
        return false;
    for (guint i = job->result->numbers->len; i-- > 0;)
        if (adit_ids_get(job->result->numbers, i) == loose)
            g_array_remove_index(job->result->numbers, i);
    g_array_append_val(job->result->numbers, given);
    row->dimension->number = g_string_chunk_insert(job->rebuild->strings, name_of(table, given));
    return true;
}

/* The numbers that driving rows own are spoken for, so the other rows are reduced again without them. */
static void choose_pivots(const Table *table)
{
    const Row *end = table->rows + table->count;
    for (const Row *owner = table->rows; owner < end; owner++)
        for (Row *row = table->rows; owner->drives && owner->own >= 0 && row < end; row++)
            row->rates[owner->own] = 0;
    for (Row *row = table->rows; row < end; row++) {
        row->pivot = -1;
        if (row->drives && row->own < 0 && !table->job->order->plain)
            reduce(table, row);
    }
}

static void analyse(Table *table)
{
    for (guint i = 0; i < table->numbers->len; i++)
        if (is_thickness(table, (int)i))
            add_row(table, adit_ids_get(table->numbers, i), NULL);
    for (guint i = 0; i < table->numbers->len; i++)
        measure_rates(table, i);
    for (Row *row = table->rows; row < table->rows + table->count; row++)
        weigh_row(table, row);
    adit_sort(table->rows, table->count, sizeof(Row), compare_rows);
    for (Row *row = table->rows; row < table->rows + table->count; row++) {
        row->drives = reduce(table, row);
        if (!row->drives && row->dimension)
            excuse_follower(table, row);
    }
    choose_pivots(table);
}

static bool write_in_unnamed(const Table *table, GError **error)
{
    g_autoptr(GArray) unused = adit_ids_new();
    for (guint i = table->job->result->numbers->len; i < table->numbers->len; i++) {
        bool used = false;
        for (const Row *row = table->rows; row < table->rows + table->count; row++)
            used |= row->pivot == (int)i;
        g_array_append_vals(unused, &g_array_index(table->numbers, AditId, i), !used);
    }
    return unused->len == 0 || (adit_delete(table->job->document, (const AditId *)unused->data, unused->len,
                                            ADIT_DELETE_FREEZE, error) &&
                                adit_document_solve(table->job->document, error));
}

/* What no dimension owns or takes may give way to an edit that has no solution otherwise. */
static void mark_guesses(const Table *table)
{
    AditDrawing *drawing = table->job->drawing;
    for (int i = 0; i < (int)table->job->result->numbers->len; i++) {
        bool spoken_for = false;
        for (const Row *row = table->rows; row < table->rows + table->count; row++)
            spoken_for |= row->own == i || row->pivot == i;
        const AditId id = adit_ids_get(table->numbers, i);
        if (!spoken_for)
            adit_drawing_replace(drawing, id,
                                 adit_step_with_attribute(adit_drawing_step(drawing, id), ADIT_GUESSED, "1"));
    }
}

bool adit_job_take_over(AditJob *job, GError **error)
{
    g_auto(Table) table = {job, g_array_copy(job->result->numbers), adit_ids_new(),
                           g_new(Row, job->dimensions->len + job->result->numbers->len + 1)};
    g_array_append_vals(table.numbers, job->unnamed->data, job->unnamed->len);
    for (guint i = 0; i < job->dimensions->len && table.numbers->len > 0; i++)
        if (g_array_index(job->dimensions, AditRebuildDimension, i).tied)
            add_row(&table, adit_ids_get(job->dimension_steps, i),
                    &g_array_index(job->dimensions, AditRebuildDimension, i));
    if (table.count > 0) {
        analyse(&table);
        mark_guesses(&table);
    }
    if (!write_in_unnamed(&table, error))
        return false;
    for (const Row *row = table.rows; row < table.rows + table.count; row++) {
        if (!row->drives || !row->dimension)
            continue;
        if (row->own >= 0 || (row->pivot >= 0 && take_over(&table, row)))
            job->result->driving++;
        else
            adit_parametrized_excuse(job->result, row->id, true,
                                     job->order->plain ? _("%s is calculated from the named dimensions.")
                                                       : _("%s can change only if other dimensions do."),
                                     name_of(&table, row->id));
    }
    return true;
}
