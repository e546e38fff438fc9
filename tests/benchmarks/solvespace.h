/* A plane sketch in SolveSpace's solver, which only benchmarks link. */
#pragma once

#include "core/geometry/vector.h"

/* slvs.h calls memset and includes nothing for it. */
#include <string.h>

#include <slvs.h>

typedef struct Sketch Sketch;

Sketch *sketch_new(void);
void sketch_free(Sketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sketch, sketch_free)

Slvs_hEntity sketch_add_point(Sketch *sketch, AditVector place, bool fixed);
Slvs_hEntity sketch_add_line(Sketch *sketch, Slvs_hEntity start, Slvs_hEntity end);
Slvs_hEntity sketch_add_arc(Sketch *sketch, Slvs_hEntity center, Slvs_hEntity start, Slvs_hEntity end);

/* Give the type, the value and the entities. A `sized` one takes its value from `sketch_solve`. */
void sketch_constrain(Sketch *sketch, Slvs_Constraint constraint, bool sized);

/* Solves from the last solution, and returns whether it succeeded. */
bool sketch_solve(Sketch *sketch, double size);

/* Puts every point back where it was added. */
void sketch_reset(Sketch *sketch);
AditVector sketch_point(const Sketch *sketch, Slvs_hEntity point);
