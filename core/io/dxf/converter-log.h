/* Makes sense of what a DWG converter printed. The text must be valid UTF-8. */
#pragma once

#include <glib.h>

/* The line that best says why it failed, or NULL if it printed nothing. */
char *adit_converter_log_reason(const char *log);

/* Appends a DXF section with an empty entity for each thing that was dropped, if any was. */
void adit_converter_log_write_losses(const char *log, GString *dxf);
