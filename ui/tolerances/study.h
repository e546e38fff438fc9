/* The chain that the Tolerance tab shows, and the tab's parts. */
#pragma once

#include "core/solve/search/parameter.h"
#include "core/solve/tolerance/chain.h"
#include "ui/shell/window.h"

typedef struct {
    AditWindow *window;
    AditFormula *gap; /* NULL until something is picked */

    /* Worked out in the background after every change, while the tab is in view. */
    AditChain *chain;       /* NULL where there is no figure */
    char *trouble;          /* Why not */
    char *name;             /* In its equation */
    AditId step;            /* The chain step that measures the gap, or 0 */
    GArray *dimensions;     /* AditParameter: those that get a field; NULL with no gap */
    AditDisplayList *ghost; /* The worst case; NULL with no chain */
} AditStudy;

/* A bar for each tolerance, as far as it can lower and raise the gap, the most to blame first. */
GtkWidget *adit_blame_chart_new(void);
void adit_blame_chart_show(GtkWidget *chart, const AditChain *chain);

/* The chain's dimensions, each with a field for its tolerance. */
GArray *adit_band_fields_choose(AditDrawing *drawing, const AditStudy *study);
GtkWidget *adit_band_fields_new(void);
void adit_band_fields_show(GtkWidget *fields, const AditStudy *study);

/* The chain's figures, the rules on them, and a field to add one. */
GtkWidget *adit_worst_case_new(const AditStudy *study);
void adit_worst_case_show(GtkWidget *box, const AditStudy *study);

/* To a tenth of a millimetre, or finer for a small figure. */
char *adit_figure_text(double number);
