/* Puts present values in place of references. */
#pragma once

#include "core/command/document.h"

/* Frees `children` from the steps in the set of ids `parents`. A number, a point or a string becomes a
 * literal; a curve, a path or a region becomes a fixed copy on the construction layer. */
bool adit_freeze(AditDocument *document, const GArray *children, GHashTable *parents, GError **error);
