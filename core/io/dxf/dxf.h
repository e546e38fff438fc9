/* DXF files into and out of drawings. */
#pragma once

#include "core/command/document.h"

typedef struct {
    const char *name;  /* "mm" */
    const char *label; /* Marked for translation */
    double millimetres;
} AditDxfUnit;

/* Ends with one that has no name. */
const AditDxfUnit *adit_dxf_units(void);

/* What an import has to tell. */
typedef struct {
    AditId first;        /* The new steps are those from this one on */
    double unit;         /* The millimetres in the unit that was used */
    GPtrArray *settings; /* Copies of the drawing's, as they were before */
    GPtrArray *lines;    /* Sentences: the size, then what was left out or changed */
} AditDxfReport;

void adit_dxf_report_clear(AditDxfReport *report);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditDxfReport, adit_dxf_report_clear)

typedef struct {
    const char *units; /* A unit's name or its size in millimetres; with NULL the file's header decides */

    /* Steps get the names that every release has given them. So blocks are exploded, and the first sheet is
     * the model's. */
    bool for_scripts;
} AditDxfImporting;

/* Adds a file to a drawing as one undo: a step for each entity, and a sheet for each layout. Pass a
 * zero-initialised report. */
bool adit_dxf_import(AditDocument *document, const char *path, AditDxfImporting importing,
                     AditDxfReport *report, GError **error);

/* Inside a gesture: undoes an import that nothing has followed, by its report's `first` and `settings`. */
void adit_dxf_take_back(AditDrawing *drawing, AditId first, const GPtrArray *settings);

/* The setting that holds the names which styles had in a file: that of the usual dimension style under one
 * option, and those of text styles under their fonts' keys. */
#define ADIT_DXF_NAMES_GROUP "dxf names"
#define ADIT_DXF_STYLE_OPTION "*dimensions"

/* Writes all that would print. */
bool adit_dxf_export(const AditDrawing *drawing, const char *path, GError **error);
