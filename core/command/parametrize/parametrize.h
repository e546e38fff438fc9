/* Replaces dead geometry, such as an import gives, with constructions that named dimensions drive. */
#pragma once

#include "core/command/document.h"
#include "core/command/parametrize/rebuild.h"

typedef struct {
    const AditId *steps; /* What to rebuild; with none, the views that have dimensions, or else everything */
    guint count;
    double tolerance; /* Within which ends are welded and sizes are equal; 0 for one that suits */
    bool to_typed;    /* Then give overtyped dimensions the numbers that were typed on them */
} AditParametrizing;

/* Arrays are of AditId. */
typedef struct {
    double tolerance;
    AditFindings findings;
    GArray *curves;           /* The new ones */
    GArray *numbers;          /* The new dimensions */
    GArray *fixed;            /* The steps among them that will not follow */
    guint driving, following; /* The drawing's dimensions that own a number, and that are calculated */
    guint riding;             /* Marks and labels that now move with the nearest curve */
    guint retyped;            /* Overtyped dimensions that now measure what was typed */
    double moved;             /* The farthest that a curve was moved by the tidying */
} AditParametrized;

void adit_parametrized_clear(AditParametrized *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditParametrized, adit_parametrized_clear)

/* Whether all that a step stands on is dead construction geometry, as an imported annotation's is. */
bool adit_is_adrift(const AditDrawing *drawing, AditId id);

/* One undo. The result starts at zero. */
bool adit_parametrize(AditDocument *document, const AditParametrizing *options, AditParametrized *result,
                      GError **error);

/* What was found and what stayed fixed, a sentence to a line. */
char *adit_parametrized_describe(const AditParametrized *result, const AditDrawing *drawing);
