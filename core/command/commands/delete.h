/* Deletes steps. Call it inside a command or a gesture, and cancel that if it refuses. */
#pragma once

#include "core/command/document.h"

/* The attribute of a point that Adit tied to a curve unasked. When the curve goes, it stays where it stands.
 */
#define ADIT_ATTACHED "attached"

typedef enum {
    ADIT_DELETE_ALONE,   /* Refused while other steps depend on them */
    ADIT_DELETE_CASCADE, /* Their descendants go too */
    ADIT_DELETE_FREEZE,  /* Their children stay where they stand */
} AditDeletion;

bool adit_delete(AditDocument *document, const AditId *ids, guint count, AditDeletion deletion,
                 GError **error);

/* The set and all that a cascade would take with it, but for steps that are unlisted. */
GArray *adit_deletion_descendants(const AditDrawing *drawing, const AditId *ids, guint count);
