/* The stages behind core/io/table.h: a file's cells as they lie, then the data among them, then its numbers.
 */
#pragma once

#include "core/io/table.h"

/* A set of adit_heading_key()s. */
typedef GHashTable AditHeadingKeys;

/* UTF-8 text with "\n" line ends, as text cells. `separator` receives the one that was found. */
AditTable *adit_csv_parse(const char *text, AditHeadingKeys *keys, char *separator, GError **error);
GBytes *adit_csv_format(const GPtrArray *tables);

/* An array with a table for each visible sheet. */
GPtrArray *adit_xlsx_parse(const char *bytes, gsize size, GError **error);
GBytes *adit_xlsx_format(const GPtrArray *tables, GError **error);

/* Cuts spaces and invisible marks of every kind from both ends, in place. Returns the new start. */
char *adit_cell_trim(char *text);

gboolean adit_heading_is_among(const char *text, AditHeadingKeys *keys);

/* Makes numbers of the text cells that spell one. `separator` is the CSV file's, or 0. */
void adit_table_find_numbers(AditTable *table, char separator);

/* Whether a table of this many rows and columns is within the limit. */
gboolean adit_table_check_size(guint rows, guint columns, GError **error);
