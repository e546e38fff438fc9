/* Where two runs of curves cross or touch. */
#pragma once

#include "core/geometry/curve.h"

typedef struct {
    AditVector at;
    double along; /* The distance along the first run */
    double sine;  /* Positive where the second run passes to the left of the first; 0 where they touch */
} AditCrossing;

typedef struct {
    const AditCurve *curves;
    guint count;
    bool whole; /* A single curve that stands for its whole line or circle */
} AditRun;

/* An array of AditCrossing, in order along `a`. A crossing at a joint is given once. */
GArray *adit_runs_cross(AditRun a, AditRun b);
