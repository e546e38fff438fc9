/* Paints display lists with Cairo: the canvas, thumbnails, PNG, PDF and print all come through here. */
#pragma once

#include "core/display/palette.h"

#include <cairo.h>

/* The part of the model that a device shows. Device units are Cairo's user units, with y down. */
typedef struct {
    AditVector origin; /* The model point at the device's top left corner */
    double zoom;       /* Device units to one model millimetre */
    double width, height;
} AditViewport;

/* Shows all of `box`, centred, with `margin` device units round it. */
AditViewport adit_viewport_fit(AditBox box, double width, double height, double margin);
AditVector adit_viewport_to_device(const AditViewport *viewport, AditVector point);
AditVector adit_viewport_to_model(const AditViewport *viewport, AditVector device);
AditBox adit_viewport_box(const AditViewport *viewport);

typedef struct {
    cairo_t *cairo;
    AditViewport viewport;
    AditPalette palette;

    /* A pixel in device units, or 0 for vector output. On pixels no line is thinner than one, level and
     * upright lines are crisp, and text, dashes and hatches too small to see are simplified. */
    double pixel;

    /* Device units to a millimetre of line weight, for lines that do not thicken as one zooms in;
     * 0 for true weights. */
    double weight_zoom;

    bool points; /* Whether points are shown */

    /* A highlight: unless it is ADIT_INK_PLAIN, this ink replaces that of every item. */
    AditInk ink;
    double extra_width; /* Device units added to every stroke */
    double fade;        /* From 0, opaque, to 1, invisible */
} AditPainter;

/* For a canvas whose device units are pixels: constant line weights, and points shown. */
AditPainter adit_painter_for_screen(cairo_t *cairo, const AditViewport *viewport, AditPalette palette);

void adit_painter_clear(const AditPainter *painter);

/* Skips what lies outside the viewport, and leaves Cairo's state as it was. */
void adit_painter_paint(const AditPainter *painter, const AditDisplayList *list);

/* Clears a patch for each text of a list that has no groups, so that an overlay reads over a busy drawing.
 * The margin is in pixels. */
void adit_painter_clear_under_text(const AditPainter *painter, const AditDisplayList *list, double margin);

/* `colour` is 0xRRGGBB. */
void adit_cairo_set_colour(cairo_t *cairo, guint32 colour, double opacity);
