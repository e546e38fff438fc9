/* A PDF that is built in a spool and then written in one step. */
#pragma once

#include "core/base/spool.h"
#include "core/geometry/vector.h"

#include <cairo.h>

#define ADIT_POINTS_PER_MILLIMETRE (72 / 25.4)

/* Cairo's user units are points. */
typedef struct {
    cairo_t *cairo;
    AditSpool *bytes;
} AditPdf;

/* `paper` is in millimetres; `title` may be NULL. */
AditPdf adit_pdf_begin(AditVector paper, const char *title);

/* Returns the bookmark, which can be the `parent` of others; 0 is the root. Pages count from 1. */
int adit_pdf_bookmark(const AditPdf *pdf, int parent, const char *name, int page);

/* Frees a PDF that is not to be written. It may be all zeros. */
void adit_pdf_clear(AditPdf *pdf);

/* Frees the PDF whether or not it could be written. */
bool adit_pdf_finish(AditPdf *pdf, const char *path, GError **error);
