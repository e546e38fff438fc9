/* One sheet: its paper, its scale and where it lies on the model. */
#pragma once

#include "core/display/palette.h"
#include "core/model/style.h"
#include "core/scene/sheet/set.h"

typedef struct {
    const char *name;
    double length, breadth; /* Millimetres */
} AditPaper;

/* A0 to A4; NULL past the last. */
const AditPaper *adit_paper_at(guint index);
const AditPaper *adit_paper_find(const char *name);

/* What the user may choose. */
#define ADIT_SCALE_LEAST 1e-3
#define ADIT_SCALE_MOST 1e10
#define ADIT_RESOLUTION_LEAST 10
#define ADIT_RESOLUTION_MOST 2400

typedef struct {
    const char *key; /* Interned: see set.h */
    bool is_blank;   /* It has no main view: only its views, tables and notes */
    const AditPaper *paper;
    bool portrait;
    bool has_own_border;   /* What is drawn has one, as an office's sheet does, and so may reach the paper's
                              edge */
    AditDrafting drafting; /* The usual style, with the sheet's own height and ends */
    AditPalette palette;
    double resolution; /* Of a PNG, in dots to the inch */

    /* Until a sheet is fixed, its scale and origin follow the drawing: see adit_sheet_resolve(). */
    bool fixed;
    double least_scale; /* Fitting starts here: 100 never draws larger than 1:100 */
    AditVector origin;  /* The model point at the paper's lower left corner */
} AditSheet;

/* The chosen sheet, or any, as it is stored. Whatever is absent or out of range has its usual value. */
AditSheet adit_sheet_get(const AditDrawing *drawing);
AditSheet adit_sheet_get_at(const AditDrawing *drawing, const char *key);
void adit_sheet_put(AditDrawing *drawing, const AditSheet *sheet);

/* Makes every sheet give up its own value of this option of the usual style, if it has one. */
void adit_sheets_follow_style(AditDrawing *drawing, const char *option);

/* Width and height, in millimetres. */
AditVector adit_sheet_size(const AditSheet *sheet);

/* "1:50", or "2:1" for a scale of 0.5. */
char *adit_scale_name(double scale);

/* The same, with a style's decimal sign. */
char *adit_scale_show(double scale, const AditDrafting *style);

/* The least of the standard scales 1, 2, 5, 10, 20, 50 and so on that is no less than `scale`. */
double adit_scale_round_up(double scale);
