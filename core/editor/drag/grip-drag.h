/* Which written numbers move a point, and what they must be to bring it to the cursor. */
#pragma once

#include "core/editor/drag/grips.h"
#include "core/solve/trial.h"

/* A written pair of coordinates: one argument of a step. */
typedef struct {
    AditId id;
    guint argument;
} AditAnchor;

/* The written pair that a grip stands on, if it does. */
bool adit_grip_drag_find_anchor(const AditDrawing *drawing, const AditGrip *grip, AditAnchor *anchor);

/* The parameter that moves a grip most nearly along `direction`, the nearest one among equals; and its
 * fellow, if the two are a point's coordinates. Returns how many. */
guint adit_grip_drag_choose(const AditDrawing *drawing, const AditGrip *grip, AditVector direction,
                            AditParameter parameters[2]);

/* What one move leaves for the next. Zero-initialise it. */
typedef struct {
    AditValue shape;  /* Owned: the grip's step with the number that was found */
    AditVector slope; /* How the grip moved for each unit of that */
} AditGripState;

/* The round value of a parameter that brings the grip nearest to a target; NaN if there is none. */
double adit_grip_drag_solve(const AditDrawing *drawing, const AditGrip *grip, AditParameter parameter,
                            AditVector target, double reach, AditGripState *state);
