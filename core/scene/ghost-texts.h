/* Where the texts of a preview fall on those of the drawing, so that the old can make way for the new. */
#pragma once

#include "core/scene/scene.h"

/* Adds to `covered` each text of the scene that a ghost's text in the overlay overlaps, and to `covering`
 * those ghosts' texts. Where the scene is crowded it adds nothing. */
void adit_ghost_texts_collect(AditScene *scene, const AditDisplayList *overlay, AditDisplayList *covering,
                              AditDisplayList *covered);
