/* The colours that inks have on a light screen, a dark screen and paper. */
#pragma once

#include "core/display/list.h"

typedef enum {
    ADIT_PALETTE_PAPER,
    ADIT_PALETTE_LIGHT,
    ADIT_PALETTE_DARK,
    ADIT_PALETTE_BLACK, /* Paper, with no layer in its own colour */
} AditPalette;

/* Colours are 0xRRGGBB. */
guint32 adit_palette_background(AditPalette palette);
guint32 adit_palette_colour(AditPalette palette, const AditPen *pen);
