/* Reads DXF, text or binary, from R12 to 2018. */
#pragma once

#include "core/io/dxf/read/drawing.h"

typedef void (*AditDxfVisitor)(const AditDxfEntity *entity, gpointer data);

typedef struct {
    /* The millimetres in one of the file's units. With 0 it is what the header says, or else 1. */
    double unit;
    bool keeps_blocks;

    /* If set, it is given each entity of the model, in no order, and the drawing keeps none of them and no
     * layout. An entity's paths last only for the call. */
    AditDxfVisitor visit;
    gpointer data;
} AditDxfReading;

/* Errors are in ADIT_DXF_ERROR, and name the line where they have one. */
AditDxfDrawing *adit_dxf_read(const char *bytes, gsize size, const AditDxfReading *reading, GError **error);
