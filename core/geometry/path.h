/* Curves joined end to end, as an immutable counted block. */
#pragma once

#include "core/geometry/transform.h"

#define ADIT_JOINT_TOLERANCE 1e-4

typedef struct {
    guint count; /* At least 1 */
    bool closed;
    double length;
    AditBox bounds;
    AditCurve curves[];
} AditPath;

/* Copies curves that already follow one another. */
AditPath *adit_path_new(const AditCurve *curves, guint count);
AditPath *adit_path_ref(const AditPath *path);
void adit_path_unref(AditPath *path);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditPath, adit_path_unref)

/* Whether two ends are near enough to be joined: 1e-4 mm, or the tolerance where that is more. */
bool adit_path_ends_meet(AditVector a, AditVector b);

AditPath *adit_path_reverse(const AditPath *path);
AditPath *adit_path_transform(const AditPath *path, const AditTransform *transform);

/* The curve that lies `*distance` along a run of curves, and in `*distance` the place on that curve.
 * Distances past the ends fall to the first and the last curve. */
const AditCurve *adit_curves_seek(const AditCurve *curves, guint count, double *distance);

/* The curve of a run that, as drawn, passes nearest to `point`. */
const AditCurve *adit_curves_nearest(const AditCurve *curves, guint count, AditVector point);

/* The distance along the path to its nearest point. */
double adit_path_locate(const AditPath *path, AditVector point);

/* The piece between two distances along the path, or NULL if they are the same. When `to` is the smaller
 * it runs backwards on an open path, and on through the start of a closed one. */
AditPath *adit_path_piece(const AditPath *path, double from, double to);

/* Appends curves to an array of AditCurve in a form that vertices and bulges can hold: an arc of more
 * than three quarters of a turn, whose chord says too little, goes as two halves. */
void adit_curves_append_bulging(const AditCurve *curves, guint count, GArray *pieces);
