/* Blocks: parts that have no source but the drawing itself. They come from a DXF, or from the command
 * `block`.
 *
 * A block's definition has the setting "block". One from a file is *flat*: its steps are bare coordinates
 * times its dimension `scale`, and each attribute is a dimension with a tagged text that shows it. An insert
 * that is stretched or clipped, or whose attributes were moved, has a definition to itself, which holds the
 * original. */
#pragma once

#include "core/kinds/parts/part.h"

#define ADIT_BLOCK_SCALE "scale"

typedef struct {
    const char *name; /* Interned; NULL for a definition that is no block */
    AditVector base;  /* The point by which it is placed */
    bool is_flat;
    double stretch;              /* Of y against x */
    const AditDrawing *original; /* The definition itself, if that is not altered */
} AditBlockFacts;

/* `definition` may be NULL. */
AditBlockFacts adit_block_get(const AditDrawing *definition);
AditBlockFacts adit_block_of_value(const AditValue *value);

/* `clip` is a polygon in the original's coordinates, or NULL. */
void adit_block_put(AditDrawing *definition, const AditBlockFacts *block, const AditPath *clip);
AditPath *adit_block_clip(const AditDrawing *definition);

/* How much a placed flat block is enlarged; 1 for any other part. */
double adit_block_scale(const AditValue *part);

/* Calls `visit` with each attribute's text as it is placed, and the step of that text. */
typedef void (*AditAttributeVisitor)(const AditValue *text, const AditStep *step, gpointer data);
void adit_block_visit_attributes(const AditValue *part, AditAttributeVisitor visit, gpointer data);

/* The dimension that an attribute's text shows, or NULL. */
const AditStep *adit_block_attribute_source(const AditDrawing *definition, const AditStep *text);
