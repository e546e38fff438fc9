/* The sheet as a picture file. Each is true to scale, and written in one step. */
#pragma once

#include "core/io/export/pdf.h"
#include "core/scene/sheet/page.h"

#define ADIT_PNG_SIDE_LIMIT 16384

/* In paper millimetres, with real arcs and text, and a group for each layer. */
bool adit_page_write_svg(const AditPage *page, const char *path, GError **error);

/* At the sheet's resolution, which the file records. */
bool adit_page_write_png(const AditPage *page, const char *path, GError **error);

/* Refuses a sheet of too many pixels. */
bool adit_page_check_png(const AditPage *page, GError **error);

/* After a refusal the PDF is fit only to be cleared. */
bool adit_page_add_to_pdf(const AditPage *page, const AditPdf *pdf, GError **error);
