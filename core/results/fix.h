/* The ways to make a failing rule pass by changing one dimension. */
#pragma once

#include "core/solve/trial.h"

typedef struct {
    AditParameter parameter;
    double from, to;   /* `to` is the nearest round value that passes */
    double added_area; /* To the excavated area, or else to the largest outline that the parameter
                          moves */
    guint breaks;      /* How many other rules would fail, or fail by more */
    char *harm;        /* What else it would spoil, as sentences, or NULL. It is the search's */
} AditFix;

/* A search that tries one dimension at a time. The drawing must not change until the last has been tried. */
typedef struct AditFixes AditFixes;

/* `rule` names a check, as `rule` or `section.rule` does. */
AditFixes *adit_fixes_new(const AditDrawing *drawing, const char *rule, GError **error);
void adit_fixes_free(AditFixes *fixes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditFixes, adit_fixes_free)

/* Tries one more dimension. Returns false when none was left. A rule's own limit is never tried. */
bool adit_fixes_advance(AditFixes *fixes);

/* Those found so far, as an array of AditFix: first those that do no harm and break no other rule, and among
 * these the ones that reshape the excavation, least digging first. */
const GArray *adit_fixes_found(const AditFixes *fixes);
