/* Tables to an XLSX workbook, through libxlsxwriter. */
#include "core/base/file.h"
#include "core/base/system.h"
#include "core/io/tabular/table-private.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <math.h>
#include <string.h>
#include <xlsxwriter.h>

enum { LONGEST_NAME = 31, MOST_DECIMALS = 15, NARROWEST = 8, WIDEST = 60 };

typedef struct {
    lxw_workbook *workbook;
    lxw_format *heading, *text;
    GHashTable *names; /* Of the sheets, with their case folded */
    lxw_format *decimals[MOST_DECIMALS + 1];
    lxw_error closing;
} Writer;

/* Excel counts a name's length in UTF-16, and refuses the signs that references use. */
static char *name_sheet(const char *title, const char *suffix)
{
    GString *name = g_string_new(NULL);
    for (gsize length = strlen(suffix); *title; title = g_utf8_next_char(title)) {
        const gunichar letter = g_utf8_get_char(title);
        length += letter > 0xffff ? 2 : 1;
        if (length > LONGEST_NAME)
            break;
        const gboolean is_refused = g_unichar_iscntrl(letter) || letter == 0xfffe || letter == 0xffff ||
                                    strchr("[]:*?/\\", *title) || (letter == '\'' && name->len == 0);
        g_string_append_unichar(name, is_refused ? '_' : letter);
    }
    if (g_str_has_suffix(g_string_append(name, suffix)->str, "'"))
        name->str[name->len - 1] = '_';
    return g_string_free(name, FALSE);
}

/* No two names may differ only in case. */
static lxw_worksheet *add_sheet(Writer *writer, const char *title)
{
    title = title[strspn(title, " ")] ? title : _("Table");
    for (guint number = 1;; number++) {
        g_autofree char *suffix = g_strdup_printf(" %u", number),
                        *name = name_sheet(title, number > 1 ? suffix : "");
        if (g_hash_table_add(writer->names, g_utf8_casefold(name, -1)))
            return workbook_add_worksheet(writer->workbook, name);
    }
}

static lxw_format *number_format(Writer *writer, int decimals)
{
    if (decimals < 0 || decimals > MOST_DECIMALS)
        return NULL;
    if (!writer->decimals[decimals]) {
        g_autofree char *pattern =
            g_strdup_printf("%.*s", decimals > 0 ? decimals + 2 : 1, "0.000000000000000");
        writer->decimals[decimals] = workbook_add_format(writer->workbook);
        format_set_num_format(writer->decimals[decimals], pattern);
    }
    return writer->decimals[decimals];
}

static int width_in_digits(const char *text)
{
    int width = 0;
    for (; *text && width < WIDEST; text = g_utf8_next_char(text))
        width += g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;
    return width;
}

static lxw_error write_column(Writer *writer, lxw_worksheet *sheet, const AditTable *table, lxw_col_t column)
{
    int width = NARROWEST;
    lxw_error status = LXW_NO_ERROR;
    lxw_format *first = adit_table_has_headings(table) ? writer->heading : NULL;
    for (guint row = 0; row < adit_table_rows(table) && !status; row++) {
        AditCell cell = adit_table_cell(table, row, column);
        width = MAX(width, width_in_digits(cell.text));
        if (!isnan(cell.number))
            status =
                worksheet_write_number(sheet, row, column, cell.number, number_format(writer, cell.decimals));
        else if (*cell.text)
            status = worksheet_write_string(sheet, row, column, cell.text,
                                            row == 0 && first                        ? first
                                            : adit_cell_starts_with_digit(cell.text) ? writer->text
                                                                                     : NULL);
    }
    return status ? status : worksheet_set_column(sheet, column, column, width + 2, NULL);
}

static lxw_error write_sheets(Writer *writer, const GPtrArray *tables)
{
    lxw_error status = LXW_NO_ERROR;
    for (guint i = 0; i < tables->len && !status; i++) {
        const AditTable *table = tables->pdata[i];
        lxw_worksheet *sheet = add_sheet(writer, adit_table_title(table));
        if (!sheet)
            return LXW_ERROR_SHEETNAME_ALREADY_USED;
        if (adit_table_has_headings(table))
            worksheet_freeze_panes(sheet, 1, 0);
        for (guint column = 0; column < adit_table_columns(table) && !status; column++)
            status = write_column(writer, sheet, table, (lxw_col_t)column);
    }
    return status;
}

static void close_workbook(gpointer data)
{
    Writer *writer = data;
    writer->closing = workbook_close(writer->workbook);
}

static lxw_error write_workbook(const GPtrArray *tables, const char *path)
{
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_hash_table_add(names, g_strdup("history")); /* Excel keeps it for itself */
    Writer writer = {workbook_new(path), .names = names};
    /* A fixed date, so that the same drawing always gives the same bytes. */
    workbook_set_properties(writer.workbook, &(lxw_doc_properties){.created = 946684800});
    writer.heading = workbook_add_format(writer.workbook);
    format_set_bold(writer.heading);
    format_set_bottom(writer.heading, LXW_BORDER_THIN);
    /* So that 007 stays a text when its cell is edited. */
    writer.text = workbook_add_format(writer.workbook);
    format_set_num_format(writer.text, "@");

    const lxw_error status = write_sheets(&writer, tables);
    /* The library prints its numbers as it closes, and 3,6 would ruin the workbook. */
    adit_system_call_with_plain_numbers(close_workbook, &writer);
    return status ? status : writer.closing;
}

/* The library writes only to a named file, and not atomically, so it gets a temporary one. */
GBytes *adit_xlsx_format(const GPtrArray *tables, GError **error)
{
    g_autofree char *path = NULL;
    int descriptor = g_file_open_tmp("adit-XXXXXX.xlsx", &path, error);
    if (descriptor < 0)
        return NULL;
    g_close(descriptor, NULL);
    lxw_error status = write_workbook(tables, path);
    if (status)
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, _("Cannot make the workbook: %s"),
                    lxw_strerror(status));
    GBytes *bytes = status ? NULL : adit_file_read(path, error);
    g_remove(path);
    return bytes;
}
