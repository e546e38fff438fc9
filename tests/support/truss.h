/* Frames of pin-jointed bars: systems of relations of any size, for tests and for the benchmark. */
#pragma once

#include "core/command/document.h"

typedef struct {
    AditVector place; /* In the solution, when the dimension `size` is TRUSS_SIZE */
    bool fixed;
} Joint;

typedef struct {
    guint a, b;
    bool sized; /* Its length is the dimension `size`, and otherwise the distance between the places */
} Bar;

typedef struct {
    GArray *joints, *bars;
} Truss;

#define TRUSS_SIZE 100.0

/* Equilateral triangles side by side: a compound node for each. */
Truss *truss_new_strip(guint triangles);

/* A ring of joints, each tied to the next and by a slanting spoke to the ground: one irreducible node. */
Truss *truss_new_ring(guint joints);

void truss_free(Truss *truss);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Truss, truss_free)

/* Where a joint is sketched: a little off its place, unless it is fixed. */
AditVector truss_sketch(const Truss *truss, guint joint);
double truss_length(const Truss *truss, const Bar *bar, double size);

/* Adds `size`, the joints J0, J1... and a relation for each bar straight to a drawing, and solves nothing. */
void truss_add(const Truss *truss, AditDrawing *drawing);

/* The largest error in the length of a bar, in a drawing that held nothing else. */
double truss_error(const Truss *truss, const AditDrawing *drawing, double size);
