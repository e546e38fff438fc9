/* Upright bounding boxes. */
#pragma once

#include "core/geometry/vector.h"

typedef struct {
    AditVector low, high;
} AditBox;

/* Holds nothing, and leaves any box that it is joined to as it was. */
static inline AditBox adit_box_empty(void)
{
    return (AditBox){{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
}

static inline bool adit_box_is_empty(AditBox box)
{
    return box.low.x > box.high.x;
}

static inline AditBox adit_box_join(AditBox a, AditBox b)
{
    return (AditBox){{MIN(a.low.x, b.low.x), MIN(a.low.y, b.low.y)},
                     {MAX(a.high.x, b.high.x), MAX(a.high.y, b.high.y)}};
}

static inline AditBox adit_box_include(AditBox box, AditVector point)
{
    return adit_box_join(box, (AditBox){point, point});
}

static inline AditBox adit_box_from_corners(AditVector a, AditVector b)
{
    return adit_box_include((AditBox){a, a}, b);
}

static inline AditBox adit_box_grow(AditBox box, double margin)
{
    return (AditBox){{box.low.x - margin, box.low.y - margin}, {box.high.x + margin, box.high.y + margin}};
}

static inline AditBox adit_box_around(AditVector point, double reach)
{
    return adit_box_grow((AditBox){point, point}, reach);
}

static inline bool adit_box_overlaps(AditBox a, AditBox b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

static inline bool adit_box_contains(AditBox outer, AditBox inner)
{
    return outer.low.x <= inner.low.x && inner.high.x <= outer.high.x && outer.low.y <= inner.low.y &&
           inner.high.y <= outer.high.y;
}

static inline AditVector adit_box_center(AditBox box)
{
    return adit_vector_middle(box.low, box.high);
}

static inline AditVector adit_box_size(AditBox box)
{
    return adit_vector_subtract(box.high, box.low);
}

static inline double adit_box_diagonal(AditBox box)
{
    return adit_vector_length(adit_box_size(box));
}

/* Anticlockwise from the lower left. */
static inline void adit_box_corners(AditBox box, AditVector corners[4])
{
    corners[0] = box.low;
    corners[1] = (AditVector){box.high.x, box.low.y};
    corners[2] = box.high;
    corners[3] = (AditVector){box.low.x, box.high.y};
}

/* The box enlarged `scale` times about (0, 0), which then moves to `origin`. */
static inline AditBox adit_box_place(AditBox box, AditVector origin, double scale)
{
    return (AditBox){adit_vector_advance(origin, box.low, scale),
                     adit_vector_advance(origin, box.high, scale)};
}
