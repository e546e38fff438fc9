/* A stand-in is a second document that follows an original. Another thread may try any edit on it, while the
 * original is drawn and edited with no lock. Following costs what has changed since the last time. */
#pragma once

#include "core/command/document.h"

typedef struct AditStandIn AditStandIn;

AditStandIn *adit_stand_in_new(void);
void adit_stand_in_free(AditStandIn *stand_in);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditStandIn, adit_stand_in_free)

/* Copies what has changed in the original, always the same one, and solves nothing. No other thread may be
 * using either. */
void adit_stand_in_follow(AditStandIn *stand_in, const AditDocument *original);

/* Solves what was copied, in any thread. Change the document only inside a preview. */
AditDocument *adit_stand_in_solve(AditStandIn *stand_in);
