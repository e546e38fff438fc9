/* Short ways to write the curves of a test figure. */
#pragma once

#include "core/geometry/curve.h"

#define LINE(x0, y0, x1, y1) adit_curve_segment((AditVector){x0, y0}, (AditVector){x1, y1})
#define CIRCLE(x, y, radius) adit_curve_circle((AditVector){x, y}, radius)
#define BOX(x0, y0, x1, y1)                                                                                  \
    LINE(x0, y0, x1, y0), LINE(x1, y0, x1, y1), LINE(x1, y1, x0, y1), LINE(x0, y1, x0, y0)
#define ALL(curves) curves, G_N_ELEMENTS(curves)
