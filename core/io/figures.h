/* A drawing's dimensions, results and rules as plain figures, which outlast changes to the drawing. */
#pragma once

#include "core/model/drawing.h"

typedef enum { ADIT_FIGURE_DIMENSION, ADIT_FIGURE_RESULT, ADIT_FIGURE_RULE } AditFigureClass;

typedef struct {
    AditFigureClass class;
    char *name;        /* As a formula names it: "section.net.area" */
    const char *label; /* Interned, or "" */
    const char *unit;  /* Interned: "mm", "m²", or "" */
    double number;     /* In that unit; of a rule, its margin. NAN for a text, or with no solution */
    int decimals;      /* To show */
    char *text;        /* A text's own, or a dimension's tolerance; may be NULL */
    bool is_broken;    /* A rule that fails */
} AditFigure;

/* An array of AditFigure, in the order of the steps. */
GArray *adit_figures(const AditDrawing *drawing);

/* "net.area (m²)" */
char *adit_figure_heading(const AditFigure *figure);
