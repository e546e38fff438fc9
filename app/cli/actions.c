/* Carries out adit-cli's actions on a document. */
#include "app/cli/actions.h"

#include "app/cli/rows.h"
#include "core/base/memory.h"
#include "core/formula/list.h"
#include "core/formula/parser.h"
#include "core/intent/breaks.h"
#include "core/io/export/json.h"
#include "core/io/open.h"
#include "core/results/results.h"

#include <glib/gi18n.h>
#include <stdio.h>

enum { MOST_FAILURES_LISTED = 100 };

void complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    (void)fflush(stdout);
    (void)fprintf(stderr, "adit-cli: %s\n", message);
}

static void complain_of(const Row *row, const char *format, ...) G_GNUC_PRINTF(2, 3);
static void complain_of(const Row *row, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_autofree char *blamed = row ? adit_variants_blame(row->variants, row->number, message) : NULL;
    complain("%s", row ? blamed : message);
}

static bool run_set(AditDocument *document, const char *assignment, GError **error)
{
    g_autofree char *line = adit_field_read(assignment, error);
    return line && adit_document_runf(document, error, "set %s", line);
}

static bool write_value(const AditValue *value, const char *text, GString *out, GError **error)
{
    if (!adit_value_is(value, ADIT_TRAIT_NUMBER | ADIT_TRAIT_STRING | ADIT_TRAIT_POINT))
        return adit_refuse(error, ADIT_ERROR_TYPE, _("It is %s. Print one of its properties."),
                           _(value->type->name));
    g_autoptr(AditFormula) literal = adit_formula_new_literal(value);
    if (!literal)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” has no finite value."), text);
    g_autofree char *written = adit_formula_to_string(literal, NULL);
    g_string_append(out, adit_value_is(value, ADIT_TRAIT_STRING) ? value->string : written);
    return true;
}

/* Always one line, so that the lines of a table's rows stay in step: a list's members are apart by tabs, and
 * what is switched off is empty. */
static bool run_print(const AditDrawing *drawing, const char *text, GError **error)
{
    g_autoptr(AditFormula) formula = adit_formula_parse(text, adit_drawing_names(drawing), error);
    g_auto(AditValue) value = {0};
    if (!formula || !adit_results_evaluate(drawing, formula, &value, error))
        return false;
    g_autoptr(GString) line = g_string_new(NULL);
    const AditList *list = adit_value_list(&value);
    const guint count = list ? list->count : !adit_value_is(&value, ADIT_TRAIT_OFF);
    for (guint i = 0; i < count; i++)
        if (!write_value(list ? &list->members[i] : &value, text, g_string_append(line, i ? "\t" : ""),
                         error))
            return false;
    puts(line->str);
    return true;
}

/* A failure of the output is reported as the program ends. */
static bool print_bytes(const void *bytes, gsize size, gpointer unused)
{
    (void)fwrite(bytes, 1, size, stdout);
    return true;
}

static bool run_json(const AditDocument *document, GError **error)
{
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch("JSON");
    g_autoptr(AditSpool) spool = adit_spool_new();
    if (!adit_json_write_to(document, spool, error))
        return false;
    g_string_append_c(spool->text, '\n');
    return adit_spool_pour(spool, print_bytes, NULL) ||
           adit_refuse(error, ADIT_ERROR_FILE, "%s", _("The output could not be written."));
}

static bool run_action(AditDocument *document, const Action *action, GError **error)
{
    switch (action->type) {
    case ACTION_SET:
        return run_set(document, action->value, error);
    case ACTION_DO:
        return adit_document_run(document, action->value, error);
    case ACTION_PRINT:
        return run_print(adit_document_drawing(document), action->value, error);
    case ACTION_OUTPUT:
        return adit_write(document, action->value, error);
    case ACTION_JSON:
        return run_json(document, error);
    case ACTION_TABLE:
        break;
    }
    g_assert_not_reached();
}

/* Blocked steps are not listed: each waits for one that is. */
static Status judge(const AditDrawing *drawing, const Row *row)
{
    bool broken = false;
    guint failures = 0;
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const AditState state = adit_drawing_state(drawing, id);
        if (state == ADIT_STATE_ABSENT || state == ADIT_STATE_BLOCKED || state == ADIT_STATE_OFF)
            continue;
        const char *name = adit_drawing_step(drawing, id)->name;
        const char *note = adit_drawing_note(drawing, id);
        const AditValue *value = adit_drawing_value(drawing, id);
        if (state != ADIT_STATE_OK) {
            if (++failures <= MOST_FAILURES_LISTED)
                complain_of(row, _("“%s” has no solution. %s"), name, note);
        } else if (value->type->breaks_rule && value->type->breaks_rule(value)) {
            complain_of(row, _("A check fails in “%s”."), name);
            broken = true;
        } else if (note) {
            complain_of(row, "%s: %s", name, note);
        }
    }
    g_autofree char *breaks = adit_breaks_describe(drawing, 0);
    if (breaks)
        complain_of(row, "%s", breaks);
    if (failures > MOST_FAILURES_LISTED)
        complain_of(row, _("Further steps with no solution: %u."), failures - MOST_FAILURES_LISTED);
    return !adit_drawing_is_sound(drawing) ? STATUS_UNSOLVED : broken ? STATUS_CHECK_FAILS : STATUS_DONE;
}

Status status_worse(Status a, Status b)
{
    return a == STATUS_REFUSED || b == STATUS_REFUSED ? STATUS_REFUSED : MAX(a, b);
}

Status actions_refuse(const Row *row, const Action *action, const GError *error)
{
    if (action && action->type != ACTION_OUTPUT)
        complain_of(row, "%s: %s", action->option, error->message);
    else
        complain_of(row, "%s", error->message);
    const bool reads = action && (action->type == ACTION_PRINT || action->type == ACTION_OUTPUT);
    if (reads && g_error_matches(error, ADIT_ERROR, ADIT_ERROR_UNSOLVED))
        return STATUS_UNSOLVED;
    for (guint i = 0; row && i < row->batches->len; i++)
        if (row->batches->pdata[i])
            adit_batch_add_refused(row->batches->pdata[i], row->number, error);
    return STATUS_REFUSED;
}

Status actions_run(AditDocument *document, const Action *actions, guint count, const Row *row)
{
    Status status = STATUS_DONE;
    for (guint i = 0; i < count; i++) {
        const Action *action = &actions[i];
        if (action->type == ACTION_TABLE)
            return status_worse(status, rows_run(document, action->value, action + 1, count - i - 1));
        g_autoptr(GError) error = NULL;
        AditBatch *batch = row ? row->batches->pdata[i] : NULL;
        adit_document_clear_remark(document);
        if (batch ? adit_batch_add(batch, row->number, document, &error)
                  : run_action(document, action, &error)) {
            if (adit_document_remark(document))
                complain_of(row, "%s", adit_document_remark(document));
        } else if (batch && error->domain == G_FILE_ERROR) {
            complain("%s", error->message);
            status = STATUS_REFUSED;
        } else if (actions_refuse(row, action, error) == STATUS_UNSOLVED) {
            status = status_worse(status, STATUS_UNSOLVED);
        } else {
            return STATUS_REFUSED;
        }
    }
    return status_worse(status, judge(adit_document_drawing(document), row));
}
