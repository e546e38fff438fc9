/* Distances along a path, for when many are wanted. Each costs the logarithm of its pieces. */
#pragma once

#include "core/geometry/curve-set.h"
#include "core/geometry/path.h"

typedef struct {
    const AditPath *path; /* Borrowed */
    AditCurveSet pieces;
    double starts[]; /* The distance to each piece, and then to the end */
} AditRuler;

AditRuler *adit_ruler_new(const AditPath *path);
void adit_ruler_free(AditRuler *ruler);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditRuler, adit_ruler_free)

/* As adit_path_locate. */
double adit_ruler_locate(const AditRuler *ruler, AditVector point);

/* The first piece that holds all from one distance to a greater, but for `slack` at each end; or NULL. */
const AditCurve *adit_ruler_find_piece(const AditRuler *ruler, double from, double to, double slack);
