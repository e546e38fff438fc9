/* Dragging geometry along its open freedom. The place that was grabbed follows the cursor as nearly as the
 * free steps above it allow, and the relations then settle everything else by the least change. */
#pragma once

#include "core/command/document.h"

typedef struct AditPull AditPull;

/* NULL if the step has no open freedom there. An end within `reach` of `grab` is what is grabbed. */
AditPull *adit_pull_new(AditDocument *document, AditId id, AditVector grab, double reach);
void adit_pull_free(AditPull *pull);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditPull, adit_pull_free)

/* Call it inside a gesture. Where the relations cannot follow, nothing moves and it returns false. */
bool adit_pull_move(AditPull *pull, AditVector cursor);
