/* How a value is being drawn. For draw.c and draw-block.c. */
#pragma once

#include "core/scene/scene-private.h"

typedef struct {
    const AditScene *scene;
    AditMedium medium;
    AditDisplayList *list;
    const AditLayer *layer;
    const AditInk *ink; /* In place of the layer's, or NULL */
    AditId id;
    AditTraits omits;
    const AditBox *window; /* Unless it is NULL, a list is drawn only here, and only so many of its members */
    const AditValue *part; /* The innermost that holds it, or NULL */
    bool omits_attributes;
    bool frames_crowds; /* In the window */
} AditBrush;

/* An AditPieceVisitor whose data is a brush. A NULL layer is the brush's. */
void adit_brush_draw(const AditValue *value, const char *layer, gpointer data);

/* Adds a part as a group that other CAD keeps as a block. */
void adit_brush_draw_as_block(const AditValue *part, const AditBrush *brush);
