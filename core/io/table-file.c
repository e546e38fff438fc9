/* Tables to and from files: picks the form, and finds the data among what people put round it. */
#include "core/io/encoding.h"
#include "core/io/file.h"
#include "core/io/heading.h"
#include "core/io/table-private.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

enum { HEADING_SEARCH_ROWS = 50, LONGEST_HEADING = 400 };

gboolean adit_table_check_size(guint rows, guint columns, GError **error)
{
    if ((guint64)rows * columns <= ADIT_TABLE_CELL_LIMIT)
        return TRUE;
    g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_NOMEM,
                        _("The table has more than the limit of 5 million cells"));
    return FALSE;
}

static gboolean is_padding(const char *at)
{
    gunichar letter = g_utf8_get_char(at);
    return g_unichar_isspace(letter) || g_unichar_type(letter) == G_UNICODE_FORMAT;
}

char *adit_cell_trim(char *text)
{
    while (*text && is_padding(text))
        text = g_utf8_next_char(text);
    for (char *end = text + strlen(text); end > text && is_padding(end = g_utf8_prev_char(end));)
        *end = 0;
    return text;
}

gboolean adit_heading_is_among(const char *text, AditHeadingKeys *keys)
{
    if (strlen(text) > LONGEST_HEADING)
        return FALSE;
    g_auto(AditHeading) heading = adit_heading_parse(text);
    g_autofree char *key = adit_heading_key(heading.name);
    return g_hash_table_contains(keys, key);
}

static const char *text_at(const AditTable *table, guint row, guint column)
{
    return adit_table_cell(table, row, column).text;
}

static gboolean is_blank(const char *text)
{
    return !*text;
}

static char *strip_brackets(const char *text)
{
    return g_strstrip(g_strdelimit(g_strdup(text), "()[]-", ' '));
}

static gboolean is_unit(const char *text)
{
    g_autofree char *bare = strip_brackets(text);
    return strlen(bare) < LONGEST_HEADING && !isnan(adit_heading_unit_scale(bare));
}

static gboolean starts_with_digit(const char *text)
{
    return g_unichar_isdigit(g_utf8_get_char(text + (*text == '-' || *text == '+')));
}

static guint count_cells(const AditTable *table, guint row, gboolean (*test)(const char *text))
{
    guint count = 0;
    for (guint column = 0; column < adit_table_columns(table); column++)
        count += test(text_at(table, row, column));
    return count;
}

static guint count_filled(const AditTable *table, guint row)
{
    return adit_table_columns(table) - count_cells(table, row, is_blank);
}

/* "# 1 Drift,3600" is data all the same: it fills its row, and has a number. */
static gboolean is_comment(const AditTable *table, guint row)
{
    if (text_at(table, row, 0)[0] != '#')
        return FALSE;
    for (guint column = 1; column < adit_table_columns(table); column++)
        if (starts_with_digit(text_at(table, row, column)))
            return FALSE;
    return TRUE;
}

/* The row near the top with the most known headings; `best` receives how many. */
static guint find_known_headings(const AditTable *table, AditHeadingKeys *keys, guint *best)
{
    guint best_row = 0;
    *best = 0;
    for (guint row = 0; row < MIN(adit_table_rows(table), HEADING_SEARCH_ROWS); row++) {
        guint count = 0;
        for (guint column = 0; column < adit_table_columns(table); column++)
            count += *text_at(table, row, column) && adit_heading_is_among(text_at(table, row, column), keys);
        if (count > *best ||
            (count > 0 && count == *best && count_filled(table, row) > count_filled(table, best_row) &&
             count_filled(table, best_row) <= 2)) {
            *best = count;
            best_row = row;
        }
    }
    return best_row;
}

/* Failing known headings, the first row that is more than half as full as the fullest. */
static guint find_first_row(const AditTable *table, AditHeadingKeys *keys)
{
    guint known, row = find_known_headings(table, keys, &known), fullest = 0;
    if (known > 0)
        return row;
    for (row = 0; row < MIN(adit_table_rows(table), HEADING_SEARCH_ROWS); row++)
        fullest = MAX(fullest, is_comment(table, row) ? 0 : count_filled(table, row));
    for (row = 0; fullest > 0 && (is_comment(table, row) || count_filled(table, row) * 2 <= fullest);)
        row++;
    return row;
}

/* Pages of a report repeat their headings; a repeated row of numbers is data. */
static gboolean repeats_headings(const AditTable *table, guint row, guint first)
{
    for (guint column = 0; column < adit_table_columns(table); column++) {
        const char *text = text_at(table, first, column);
        if (!g_str_equal(text, text_at(table, row, column)) || starts_with_digit(text))
            return FALSE;
    }
    return TRUE;
}

static GArray *list_data_rows(const AditTable *table, guint first)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint row = first; row < adit_table_rows(table); row++)
        if (count_filled(table, row) > 0 &&
            (row == first || !(is_comment(table, row) || repeats_headings(table, row, first))))
            g_array_append_val(rows, row);
    return rows;
}

/* A row of units has one that is known, and no number. */
static void join_units_to_headings(AditTable *table, GArray *rows)
{
    if (rows->len < 3)
        return;
    guint headings = g_array_index(rows, guint, 0), units = g_array_index(rows, guint, 1);
    if (count_cells(table, units, is_unit) == 0 || count_cells(table, units, starts_with_digit) > 0)
        return;
    for (guint column = 0; column < adit_table_columns(table); column++) {
        g_auto(AditHeading) heading = adit_heading_parse(text_at(table, headings, column));
        g_autofree char *unit = strip_brackets(text_at(table, units, column));
        g_autofree char *joined = g_strdup_printf("%s (%s)", text_at(table, headings, column), unit);
        if (*unit && !heading.unit)
            adit_table_set_cell(table, headings, column, (AditCell){joined, NAN});
    }
    g_array_remove_index(rows, 1);
}

static gboolean column_is_empty(const AditTable *table, const GArray *rows, guint column)
{
    for (guint i = 0; i < rows->len; i++)
        if (*text_at(table, g_array_index(rows, guint, i), column))
            return FALSE;
    return TRUE;
}

static AditTable *extract_data(AditTable *raw, AditHeadingKeys *keys, char separator)
{
    g_autoptr(GArray) rows = list_data_rows(raw, find_first_row(raw, keys));
    join_units_to_headings(raw, rows);
    AditTable *table = adit_table_new(adit_table_title(raw));
    for (guint i = 0; i < rows->len; i++)
        adit_table_add_row(table, adit_table_line(raw, g_array_index(rows, guint, i)));
    for (guint from = 0, to = 0; from < adit_table_columns(raw); from++) {
        if (column_is_empty(raw, rows, from))
            continue;
        for (guint i = 0; i < rows->len; i++)
            adit_table_set_cell(table, i, to, adit_table_cell(raw, g_array_index(rows, guint, i), from));
        to++;
    }
    adit_table_find_numbers(table, separator);
    return table;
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
        find_known_headings(sheet, keys, &known);
        guint score = 3 * known + (adit_table_rows(sheet) > 1) + (adit_table_columns(sheet) > 1);
        if (!best || score > best_score) {
            best = sheet;
            best_score = score;
        }
    }
    return best ? extract_data(best, keys, 0) : adit_table_new(NULL);
}

static AditTable *parse_text(const char *bytes, gsize size, const char *const *names, AditHeadingKeys *keys,
                             GError **error)
{
    g_autofree char *text = adit_encoding_decode(bytes, size, names, error);
    char separator;
    g_autoptr(AditTable) raw = text ? adit_csv_parse(text, keys, &separator, error) : NULL;
    return raw ? extract_data(raw, keys, separator) : NULL;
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
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_INVAL, _("The table is empty"));
        return NULL;
    }
    return g_steal_pointer(&table);
}

AditTable *adit_table_read(const char *path, const char *const *names, GError **error)
{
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
