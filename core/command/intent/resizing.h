/* Editing a dimension: which written numbers move it, and the lines that give it a new value. */
#pragma once

#include "core/command/document.h"
#include "core/formula/parser.h"
#include "core/solve/search/parameter.h"

typedef struct {
    AditId id;
    char *measure; /* The formula of its value: `D1.value`, or `S.D2.value` inside a part or a run */
    double value;
    AditVector label; /* Where its text is drawn, if it was picked on a canvas */
    char *gaps; /* Likewise, `5 × 800` for a dimension of gaps. That is then what is edited, and not its total
                 */

    GArray *parameters; /* The AditParameter that move it, the best first. It may be empty */
    GPtrArray *owners;  /* For each, the interned measure of another dimension that owns it, or NULL */
    bool owned;         /* The first parameter is the dimension's own number, and the only one listed */
    bool
        ties; /* It measures what has open freedom, so a value adds a relation, and there are no parameters */
    bool adrift;  /* It is tied to no curve, as after an import, so its view is parametrized first */
    guint chosen; /* The one that gives way */
    bool insists; /* The user chose it, now or last time. Else another gives way where that one cannot reach
                     the value */
} AditResize;

/* Reads `D`, `D.span2` or `S.D2`, with or without `.value`, and returns the formula of its measure. */
AditFormula *adit_parse_dimension(const AditDrawing *drawing, AditParser *parser, GError **error);

AditResize *adit_resize_open(AditDocument *document, const AditFormula *measure, GError **error);
AditResize *adit_resize_copy(const AditResize *resize);
void adit_resize_free(AditResize *resize);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditResize, adit_resize_free)

/* What a formula calls it: the name of its own number, or else its measure. */
char *adit_resize_name(const AditResize *resize, const AditDrawing *drawing);

/* Gives it what the user typed, as one undo: a number, a formula, or `name=value` if it owns its number.
 * Afterwards `chosen` is the parameter that gave way. */
bool adit_resize_apply(AditResize *resize, AditDocument *document, const char *text, GError **error);

/* The lines that tie a measure to what the user typed, or NULL if that cannot be read. A plain number is
 * first given a name, so that it is a dimension like any other. */
GPtrArray *adit_tie_lines(AditDrawing *drawing, const char *measure, const char *typed, GError **error);

/* Whether a measure is the area of a shape, which is shown and typed in square metres. A named number is not.
 */
bool adit_measure_is_area(const AditDrawing *drawing, const char *measure);

/* Whether a dimension measures only points or a stub of its own, as an imported one does. */
bool adit_measure_is_untied(AditDrawing *drawing, const AditFormula *measure);
