/* An area of the plane with exact measures, as an immutable counted block. It may be empty or in pieces. */
#pragma once

#include "core/geometry/path.h"

typedef struct {
    double area, perimeter;
    AditVector centroid; /* NaN when the region is empty */
    AditBox bounds;
    guint holes;
    guint loop_count;
    const guint *loop_ends; /* Loop i is the curves from loop_ends[i - 1], or 0, up to loop_ends[i] */
    guint count;
    AditCurve curves[]; /* The region lies on their left: outlines run anticlockwise, holes clockwise */
} AditRegion;

AditRegion *adit_region_new(const AditCurve *curves, const guint *loop_ends, guint loop_count);
AditRegion *adit_region_ref(const AditRegion *region);
void adit_region_unref(AditRegion *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditRegion, adit_region_unref)

AditRegion *adit_region_transform(const AditRegion *region, const AditTransform *transform);

/* The area that a run of curves encloses, with its chord if it is open; negative when it runs clockwise. */
double adit_curves_area(const AditCurve *curves, guint count);
