/* The canvas's still picture, kept between frames. Painting is the slow part of a large drawing, so a pan
 * moves the pixels, an edit repaints only its own box, and what does not fit in one frame waits for the
 * next while the old pixels, stretched if need be, stand in. Underlays are kept in a second such picture
 * beneath it, so that no edit paints them again. */
#pragma once

#include "core/display/painter.h"
#include "core/scene/scene.h"

#include <gtk/gtk.h>

typedef struct AditBackdrop AditBackdrop;

typedef struct {
    AditViewport viewport;
    AditPalette palette;
    int scale_factor; /* Of a high-resolution screen */
    bool grid;
} AditBackdropLook;

AditBackdrop *adit_backdrop_new(AditScene *scene);
void adit_backdrop_free(AditBackdrop *backdrop);

/* Marks a box of the model as needing paint. */
void adit_backdrop_invalidate(AditBackdrop *backdrop, AditBox box);

/* Paints for a part of one frame's time, and returns the picture as it then stands. */
cairo_surface_t *adit_backdrop_render(AditBackdrop *backdrop, const AditBackdropLook *look);
bool adit_backdrop_is_finished(const AditBackdrop *backdrop);

/* A painter for anything that is drawn with this look. */
AditPainter adit_look_painter(const AditBackdropLook *look, cairo_t *cairo);
