/* Reads a catalogue: a table with headings, whose first column names its rows. */
#pragma once

#include <glib.h>

/* The rows of the file as an array of AditSetting, filed under `name`. Numbers are scaled by their
 * columns' units, and empty cells are left out. */
GPtrArray *adit_catalogue_read(const char *path, const char *name, GError **error);
