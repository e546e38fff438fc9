/* A look: a layer with a colour, a line type, a weight or a width of its own. A step takes it as it takes a
 * layer, by name, so whatever passes a layer on passes the look on too. It is a "layer" setting that names
 * the layer that it is `of`. It hides, locks and prints with that one, and is in no list of layers. */
#pragma once

#include "core/model/drawing.h"

/* In place of a colour, a line type or a weight: the layer's, or that of the block that holds the step. */
enum { ADIT_BY_LAYER = -1, ADIT_BY_BLOCK = -2 };

/* The colour that is black on paper, and white on a dark screen. */
enum { ADIT_PLAIN_COLOUR = 0x1000000 };

typedef struct {
    const char *layer; /* Interned */
    int colour;        /* 0xRRGGBB */
    int line;          /* An AditLineType */
    int weight;        /* Hundredths of a millimetre */
    double width;      /* In the model, or 0 */
    bool floats;       /* In a block, it is on the layer of that block */
    bool is_on_paper;  /* It stands on its step's sheet, in paper millimetres, and not in the model */
} AditLook;

/* The look of that name, or a layer's own. */
AditLook adit_look_get(const AditDrawing *drawing, const char *name);

/* Stores a look, unless it is just its layer's, and returns the name that a step takes it by. */
const char *adit_look_put(AditDrawing *drawing, const AditLook *look);

/* What a look comes to inside a block that has the look `block`. */
AditLook adit_look_within(const AditDrawing *drawing, AditLook look, const AditLook *block);

/* Changes a layer's pen to the look's, where that has anything of its own. */
void adit_look_apply(const AditLook *look, AditPen *pen);

/* Passes the looks of one layer to another. */
void adit_looks_move(AditDrawing *drawing, const char *from, const char *to);
