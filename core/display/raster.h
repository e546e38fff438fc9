/* Plots thin solid lines with round ends straight into an image. They are most of what a canvas shows, and
 * Cairo takes ten times as long over them, since it first makes a polygon of each. */
#pragma once

#include "core/geometry/curve.h"

#include <cairo.h>

typedef struct {
    guint32 *pixels; /* NULL where Cairo must do the work */
    int stride;      /* In pixels */
    AditBox clip;    /* In pixels, which are `scale` to one of Cairo's user units, from `origin` */
    AditVector origin;
    double scale;
} AditRaster;

/* The pixels under a context that is only shifted and enlarged, and clipped to one rectangle. Cairo may go on
 * painting there until it is closed. */
AditRaster adit_raster_open(cairo_t *cairo);
void adit_raster_close(const AditRaster *raster, cairo_t *cairo);

/* The curve and the width are in user units, and the colour is 0xRRGGBB. */
void adit_raster_stroke(const AditRaster *raster, const AditCurve *curve, double width, guint32 colour);
