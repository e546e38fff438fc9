/* What the window shows after reading a DXF file. */
#pragma once

#include "core/io/dxf/dxf.h"
#include "ui/shell/window.h"

/* Shows the report of the import that was the window's last change, and lets the user correct its unit. */
void adit_import_show_report(AditWindow *window, const char *path, const AditDxfReport *report);

/* A list of the units of adit_dxf_units(), whose model is a GtkStringList. */
GtkDropDown *adit_import_units_new(void);
