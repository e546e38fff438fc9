/* A replica is a second drawing with the same records under the same ids. It shares nothing that changes, so
 * another thread may edit it while the original is in use. */
#pragma once

#include "core/model/drawing.h"

/* Gives a drawing that began empty the original's records, and leaves those that differed pending. `revision`
 * is the original's at the last call. Whatever was done to the replica since must have been rolled back. */
void adit_replica_catch_up(AditDrawing *replica, const AditDrawing *original, guint32 revision);
