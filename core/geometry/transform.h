/* Rigid motions and reflections of the plane. */
#pragma once

#include "core/geometry/curve.h"

/* Takes `from` to `to` and the unit axes to `x_axis` and `y_axis`. Working from a fixed point, rather
 * than from the origin, keeps a turn at survey coordinates as exact as one near zero. */
typedef struct {
    AditVector from, to, x_axis, y_axis;
} AditTransform;

AditTransform adit_transform_identity(void);
AditTransform adit_transform_shift(AditVector shift);
AditTransform adit_transform_rotation(AditVector center, double angle);

/* In the line through `point` along the unit vector `direction`. */
AditTransform adit_transform_reflection(AditVector point, AditVector direction);

/* Puts the origin at `at` and +x along the unit vector `x_axis`, after negating x when `mirrored`. */
AditTransform adit_transform_placement(AditVector at, AditVector x_axis, bool mirrored);

/* `first`, then `second`. */
AditTransform adit_transform_compose(const AditTransform *first, const AditTransform *second);
AditTransform adit_transform_invert(const AditTransform *transform);
bool adit_transform_is_mirrored(const AditTransform *transform);

AditVector adit_transform_point(const AditTransform *transform, AditVector point);
AditVector adit_transform_direction(const AditTransform *transform, AditVector direction);

/* The result starts at the image of the start, so a reflection negates an arc's sweep. */
AditCurve adit_transform_curve(const AditTransform *transform, const AditCurve *curve);
