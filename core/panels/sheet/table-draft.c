/* Editing a table as a grid. */
#include "core/panels/sheet/table-draft.h"

#include "core/formula/error.h"
#include "core/io/tabular/table.h"
#include "core/kinds/annotation/sheet-items.h"
#include "core/panels/sheet/cell.h"
#include "core/panels/sheet/placing.h"

#include <glib/gi18n-lib.h>

AditTableDraft *adit_table_draft_from_step(const AditStep *step, const AditDrawing *drawing, guint columns)
{
    AditTableDraft *draft = g_new(AditTableDraft, 1);
    *draft = (AditTableDraft){adit_cell_write(step->arguments[0].formula, drawing), columns,
                              g_ptr_array_new_with_free_func(g_free)};
    for (guint i = ADIT_TABLE_FIRST_CELL; i < step->argument_count || draft->cells->len % columns; i++)
        g_ptr_array_add(
            draft->cells,
            adit_cell_write(i < step->argument_count ? step->arguments[i].formula : NULL, drawing));
    return draft;
}

void adit_table_draft_free(AditTableDraft *draft)
{
    g_ptr_array_unref(draft->cells);
    g_free(draft->title);
    g_free(draft);
}

guint adit_table_draft_rows(const AditTableDraft *draft)
{
    return draft->cells->len / draft->columns;
}

void adit_table_draft_set(AditTableDraft *draft, guint cell, const char *typed)
{
    g_free(draft->cells->pdata[cell]);
    draft->cells->pdata[cell] = g_strdup(typed);
}

void adit_table_draft_insert_row(AditTableDraft *draft, guint row)
{
    for (guint i = 0; i < draft->columns; i++)
        g_ptr_array_insert(draft->cells, (int)(row * draft->columns), g_strdup(""));
}

void adit_table_draft_insert_column(AditTableDraft *draft, guint column)
{
    for (guint row = adit_table_draft_rows(draft); row-- > 0;)
        g_ptr_array_insert(draft->cells, (int)(row * draft->columns + column), g_strdup(""));
    draft->columns++;
}

void adit_table_draft_remove_row(AditTableDraft *draft, guint row)
{
    if (adit_table_draft_rows(draft) > 1)
        g_ptr_array_remove_range(draft->cells, row * draft->columns, draft->columns);
}

void adit_table_draft_remove_column(AditTableDraft *draft, guint column)
{
    if (draft->columns == 1)
        return;
    for (guint row = adit_table_draft_rows(draft); row-- > 0;)
        g_ptr_array_remove_index(draft->cells, row * draft->columns + column);
    draft->columns--;
}

/* What must be typed for a cell to show this text. */
static char *escape(const char *text)
{
    GString *typed = g_string_new(*text == '=' || *text == '\'' ? "'" : "");
    g_string_append(typed, text);
    g_string_replace(typed, "{", "{{", 0);
    g_string_replace(typed, "}", "}}", 0);
    return g_string_free(typed, FALSE);
}

bool adit_table_draft_paste(AditTableDraft *draft, guint cell, const char *copied, GError **error)
{
    enum { MOST_PASTED = 5000 };
    g_autoptr(AditTable) block = adit_table_split_copied(copied, error);
    if (!block)
        return false;
    const guint top = cell / draft->columns, left = cell % draft->columns;
    const guint rows = adit_table_rows(block), columns = adit_table_columns(block);
    if ((double)rows * columns > MOST_PASTED)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("At most %d cells can be pasted at once."),
                           MOST_PASTED);
    while (draft->columns < left + columns)
        adit_table_draft_insert_column(draft, draft->columns);
    while (adit_table_draft_rows(draft) < top + rows)
        adit_table_draft_insert_row(draft, adit_table_draft_rows(draft));
    for (guint i = 0; i < rows * columns; i++) {
        g_autofree char *typed = escape(adit_table_cell(block, i / columns, i % columns).text);
        adit_table_draft_set(draft, (top + i / columns) * draft->columns + left + i % columns, typed);
    }
    return true;
}

static bool write_cell(GString *line, const char *typed, const AditDrawing *drawing, GError **error)
{
    g_autofree char *shown = adit_cell_show(typed, drawing, error);
    g_autoptr(AditFormula) formula = shown ? adit_cell_parse(typed, drawing, error) : NULL;
    if (formula)
        adit_formula_write(formula, adit_drawing_names(drawing), line);
    return formula != NULL;
}

char *adit_table_draft_line(const AditTableDraft *draft, const AditDrawing *drawing, const AditStep *old,
                            GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);
    if (old)
        g_string_printf(line, "set %s = ", old->name);
    g_string_append(line, "table(");
    if (!write_cell(line, draft->title, drawing, error))
        return NULL;
    g_string_append_printf(line, ", %u", draft->columns);
    for (guint i = 0; i < draft->cells->len; i++) {
        if (!write_cell(g_string_append(line, ", "), draft->cells->pdata[i], drawing, error)) {
            g_prefix_error(error, _("Row %u, column %u: "), i / draft->columns + 1, i % draft->columns + 1);
            return NULL;
        }
    }
    if (old)
        adit_sheet_item_write_named(old, drawing, line);
    return g_strconcat(line->str, !old && draft->is_notes ? ", notes: 1)" : ")", NULL);
}
