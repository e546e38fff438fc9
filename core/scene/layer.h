/* Layers: the six standard ones and the user's own. A "layer" setting holds any that was changed. */
#pragma once

#include "core/scene/look.h"

typedef struct {
    AditPen pen; /* Its `layer` is the name */
    bool visible, locked, prints;
    AditLook look;
} AditLayer;

/* A name that has no setting and is not standard looks as "outline" does. The name of a look gives its
 * layer as the look changes it; if that is on paper, it is not visible in the model. */
AditLayer adit_layer_get(const AditDrawing *drawing, const char *name);
AditLayer adit_layer_of_look(const AditDrawing *drawing, const AditLook *look);
bool adit_step_is_on_paper(const AditDrawing *drawing, const AditStep *step);
bool adit_layer_exists(const AditDrawing *drawing, const char *name);
bool adit_layer_is_standard(const char *name);

/* The standard layers, then the user's own, as an array of AditLayer. */
GArray *adit_layers(const AditDrawing *drawing);

/* Stores a layer under its pen's name. */
void adit_layer_put(AditDrawing *drawing, const AditLayer *layer);

/* Makes ADIT_LAYER_UNPLACED, hidden, if the drawing lacks it. */
void adit_layer_add_unplaced(AditDrawing *drawing);

/* Sets one of colour, line, weight, visible, locked and prints from its text; false if either is wrong. */
bool adit_layer_set_option(AditLayer *layer, const char *key, const char *value);

/* Copies each of the user's own layers that a part's definition has and the drawing lacks. */
void adit_layers_adopt(AditDrawing *drawing, const AditDrawing *definition);

/* A standard layer's name in the user's language; any other as it is. */
const char *adit_layer_label(const char *name);

/* The word for a line type in lines and files. */
const char *adit_line_type_name(AditLineType line);
