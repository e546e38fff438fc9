/* Tables to and from files: picks the form, and in a workbook the sheet. */
#include "core/base/file.h"
#include "core/base/encoding.h"
#include "core/base/memory.h"
#include "core/io/tabular/heading.h"
#include "core/io/tabular/table-private.h"

#include <glib/gi18n-lib.h>
#include <string.h>

gboolean adit_table_check_size(guint rows, guint columns, GError **error)
{
    if ((guint64)rows * columns <= ADIT_TABLE_CELL_LIMIT)
        return adit_memory_check(error);
    g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_NOMEM,
                        _("The table has more than the limit of 5 million cells"));
    return FALSE;
}

/* The first sheet with the most known headings; failing that, the first that has rows and columns. */
static AditTable *parse_workbook(const char *bytes, gsize size, AditHeadingKeys *keys, GError **error)
{
    g_autoptr(GPtrArray) sheets = adit_xlsx_parse(bytes, size, error);
    if (!sheets)
        return NULL;
    AditTable *best = NULL;
    guint best_score = 0;
    for (guint i = 0; i < sheets->len; i++) {
        AditTable *sheet = sheets->pdata[i];
        guint known;
        adit_table_find_headings(sheet, keys, &known);
        guint score = 3 * known + (adit_table_rows(sheet) > 1) + (adit_table_columns(sheet) > 1);
        if (!best || score > best_score) {
            best = sheet;
            best_score = score;
        }
    }
    return best ? adit_table_extract(best, keys, 0, error) : adit_table_new(NULL);
}

static AditTable *parse_text(const char *bytes, gsize size, const char *const *names, AditHeadingKeys *keys,
                             GError **error)
{
    g_autofree char *text = adit_encoding_decode(bytes, size, names, error);
    char separator;
    g_autoptr(AditTable) raw = text ? adit_csv_parse(text, keys, &separator, error) : NULL;
    return raw ? adit_table_extract(raw, keys, separator, error) : NULL;
}

static gboolean starts_with(const char *bytes, gsize size, const char *signature)
{
    return size >= strlen(signature) && memcmp(bytes, signature, strlen(signature)) == 0;
}

AditTable *adit_table_parse(const char *bytes, gsize size, const char *const *names, GError **error)
{
    if (starts_with(bytes, size, "\xd0\xcf\x11\xe0")) {
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_INVAL,
                            _("This is an old or password-protected workbook. Save it as .xlsx or CSV, with "
                              "no password"));
        return NULL;
    }
    g_autoptr(GHashTable) keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (const char *const *name = names; name && *name; name++)
        g_hash_table_add(keys, adit_heading_key(*name));
    g_autoptr(AditTable) table = starts_with(bytes, size, "PK\3\4")
                                     ? parse_workbook(bytes, size, keys, error)
                                     : parse_text(bytes, size, names, keys, error);
    if (table && adit_table_rows(table) == 0) {
        g_autofree char *cause =
            g_strjoin(". ", _("The table is empty"), adit_table_tell_hidden(table), NULL);
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, cause);
        return NULL;
    }
    return g_steal_pointer(&table);
}

AditTable *adit_table_read(const char *path, const char *const *names, GError **error)
{
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(path);
    g_autoptr(GBytes) bytes = adit_file_read(path, error);
    if (!bytes)
        return NULL;
    g_autoptr(GError) cause = NULL;
    AditTable *table =
        adit_table_parse(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), names, &cause);
    g_autofree char *name = g_filename_display_name(path);
    if (!table)
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, _("Cannot read “%s”: %s"), name, cause->message);
    return table;
}

gboolean adit_tables_write(const GPtrArray *tables, const char *path, GError **error)
{
    g_autoptr(GBytes) bytes =
        adit_file_has_extension(path, ".xlsx") ? adit_xlsx_format(tables, error) : adit_csv_format(tables);
    return bytes && adit_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
