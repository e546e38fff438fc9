/* Stretches and scales shapes. Written coordinates are mapped. A construction has its numbers changed until
 * it lies where those would, and is refused if none will do. Sets of steps are arrays of AditId. */
#pragma once

#include "core/command/document.h"
#include "core/command/reshape/mapping.h"
#include "core/scene/scene.h"

/* What a stretch takes: the shapes that reach into its window, and the annotations that may stand on them. */
GArray *adit_stretch_select(AditScene *scene, AditBox window);

/* Call it inside a command or a gesture, and cancel that if it refuses. The document's remark tells of named
 * dimensions that changed, and of shapes that went their own way. A `preview` gives up a search that would
 * hold up the mouse. */
bool adit_reshape(AditDocument *document, const GArray *chosen, const AditMapping *mapping, bool preview,
                  GError **error);
