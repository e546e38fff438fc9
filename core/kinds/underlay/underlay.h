/* The step that puts a plan or a scan under the drawing, and the copy of its file that the drawing keeps. */
#pragma once

#include "core/display/underlay/underlay.h"
#include "core/model/drawing.h"

/* A setting for each source, with these attributes. */
#define ADIT_UNDERLAY_GROUP "underlay"
#define ADIT_UNDERLAY_CONTENT "content"
#define ADIT_UNDERLAY_UNIT "unit" /* In millimetres, where the file names one */

extern const AditKind *const adit_kind_underlay;

/* NULL for any other value. */
const AditUnderlay *adit_value_underlay(const AditValue *value);

/* Reads a source, and keeps it in place of any earlier copy. */
bool adit_underlay_embed(AditDrawing *drawing, const char *source, const AditLoader *loader, GError **error);

/* Drops the copies that no step uses. */
void adit_underlay_prune(AditDrawing *drawing);
