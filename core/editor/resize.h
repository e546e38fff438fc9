/* Editing a dimension on the canvas. */
#pragma once

#include "core/command/intent/resizing.h"
#include "core/scene/scene.h"

/* For the step's dimension nearest to `near`; NULL if it has none within `reach`. */
AditResize *adit_resize_new(AditDocument *document, AditScene *scene, AditId id, AditVector near,
                            double reach);

/* A step as an edit would leave it. */
typedef struct {
    AditId id;
    const char *layer; /* Interned */
    AditInk ink;
    AditValue value; /* None if it has too many curves to draw at each frame */
    AditBox box;     /* Round it, in that case */
} AditGhost;

/* What would move, and in red what would break, as an array of AditGhost; NULL if the edit is refused. It
 * leaves the drawing as it was. */
GArray *adit_resize_preview(AditResize *resize, AditDocument *document, const char *text);

/* The scene may be that of another drawing with the same steps. */
void adit_ghosts_draw(const GArray *ghosts, AditScene *scene, AditDisplayList *list);
