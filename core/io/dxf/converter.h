/* Reads a drawing as DXF, through a separate program if it is a DWG. */
#pragma once

#include <glib.h>

/* The key, in the preferences, of the converter's path. */
#define ADIT_CONVERTER_PREFERENCE "dwg-converter"

/* As adit_file_read(), but a file whose content is DWG is converted first. What the converter says that it
 * dropped comes as empty entities in a last ENTITIES section, so a reader counts them among those that it
 * leaves out. It can be cancelled as adit_check_cancelled() describes. */
GBytes *adit_dxf_load(const char *path, GError **error);

/* The path of the converter that would be run, or NULL. One that the user chose may not exist. */
char *adit_converter_find(void);
