/* Where a stretch or a scaling takes each point and curve. */
#pragma once

#include "core/geometry/curve.h"

typedef struct {
    /* A stretch shifts what lies in the window. */
    AditBox window;
    AditVector shift;

    /* A scaling has a factor above 0. */
    double factor;
    AditVector base;
} AditMapping;

static inline bool adit_mapping_scales(const AditMapping *mapping)
{
    return mapping->factor > 0;
}

/* Whether it acts on a point, as a scaling does on all. */
bool adit_mapping_takes(const AditMapping *mapping, AditVector point);
AditVector adit_mapping_point(const AditMapping *mapping, AditVector point);

/* In a stretch a circle goes with its centre, and an arc with one end in the window keeps its sagitta. */
AditCurve adit_mapping_curve(const AditMapping *mapping, const AditCurve *curve);

/* The same for a curve that may lie along one of the `hosts`, as the boundary of a hatch or the stub under an
 * imported radius does. It then keeps its place on that host. */
AditCurve adit_mapping_rider(const AditMapping *mapping, const AditCurve *curve, const AditCurve *hosts,
                             unsigned count);
