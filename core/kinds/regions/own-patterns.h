/* Hatch patterns that a drawing holds for itself, having had them from a file. Each is a setting. */
#pragma once

#include "core/model/drawing.h"

#define ADIT_PATTERN_GROUP "pattern"

/* One of the drawing's own patterns, or NULL. It lasts for ever. */
const AditPattern *adit_own_pattern_find(const AditDrawing *drawing, const char *name);

/* Stores a pattern under its DXF name, with a number after that if another has it. Returns the name. */
const char *adit_own_pattern_put(AditDrawing *drawing, const AditPattern *pattern);
