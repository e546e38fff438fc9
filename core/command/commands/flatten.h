/* Makes the steps of a flat block into dead geometry where the block stands. For the command `explode`. */
#pragma once

#include "core/model/drawing.h"

typedef struct {
    AditDrawing *drawing;
    const AditStep *part;
    const AditValue *value;
    const AditId *steps; /* The new ones, by their ids in the definition */
} AditFlattening;

/* The step that takes the place of a shape of the definition. It has that one's name. */
AditStep *adit_flatten(const AditFlattening *flattening, const AditStep *inner);
