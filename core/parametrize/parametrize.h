/* Replaces dead geometry, such as an import gives, with constructions that named dimensions drive. */
#pragma once

#include "core/command/document.h"
#include "core/parametrize/plan/rebuild.h"

typedef struct {
    /* What to rebuild. Dimensions alone stand for their views, and drive before any other. With none, it is
     * what has dimensions, or else everything. */
    const AditId *steps;
    guint count;
    double tolerance; /* Within which ends are welded and sizes are equal; 0 for one that suits */
    bool to_typed;    /* Then give overtyped dimensions the numbers that were typed on them */
    /* Each view is rebuilt by itself, and drawn dimensions take numbers over. Without it the rebuild is
     * plain: one construction with no relations, whose names scripts rely on. */
    bool by_views;
} AditParametrizing;

/* Why a dimension does not drive. */
typedef struct {
    AditId dimension;
    bool tied; /* It still follows the curves */
    char *sentence;
} AditExcuse;

/* Arrays are of AditId unless they say otherwise. */
typedef struct {
    double tolerance;
    AditFindings findings;
    GArray *curves;  /* The new ones */
    GArray *numbers; /* The new dimensions */
    GArray *fixed;   /* The steps among them that will not follow */
    GArray *excuses; /* AditExcuse */
    guint views;
    guint driving;  /* The drawing's dimensions that own a number */
    guint riding;   /* Marks and labels that now move with the nearest curve */
    guint retyped;  /* Overtyped dimensions that now measure what was typed */
    guint exploded; /* Blocks that had to be */
    double moved;   /* The farthest that a curve was moved by the tidying */
} AditParametrized;

void adit_parametrized_clear(AditParametrized *result);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditParametrized, adit_parametrized_clear)

/* One undo. Pass a zero-initialised result. */
bool adit_parametrize(AditDocument *document, const AditParametrizing *options, AditParametrized *result,
                      GError **error);

/* What was found and what stayed fixed, a sentence to a line. */
char *adit_parametrized_describe(const AditParametrized *result, const AditDrawing *drawing);
