/* Ellipses and splines as runs of arcs that meet smoothly. Each function appends to an array of AditCurve. */
#pragma once

#include "core/geometry/curve.h"

/* The arcs stay within this share of the length of each span: a quarter of an ellipse, or the piece of a
 * spline between two knots. */
#define ADIT_FIT_TOLERANCE 1e-4

enum { ADIT_FIT_DEGREE_LIMIT = 25 };

/* No span is added to an array that is already longer than this. */
enum { ADIT_FIT_CURVE_LIMIT = 1000 * 1000 };

/* The points center + u cos t + v sin t, for t from `from` degrees through `sweep`. */
typedef struct {
    AditVector center, u, v;
    double from, sweep;
} AditEllipse;

/* A rational B-spline. */
typedef struct {
    guint degree, count;
    const AditVector *points; /* `count` of them */
    const double *weights;    /* `count` of them, or NULL */
    const double *knots;      /* count + degree + 1 of them */
} AditSpline;

void adit_fit_ellipse(const AditEllipse *ellipse, GArray *curves);

/* Appends nothing when the degree, the knots or the weights make no spline. */
void adit_fit_spline(const AditSpline *spline, GArray *curves);

/* The cubic spline through points, by chord length. It leaves and arrives along unit vectors, or with no
 * bend where one is zero. Neighbouring points must differ. */
void adit_fit_through(const AditVector *points, guint count, AditVector leave, AditVector arrive,
                      GArray *curves);
