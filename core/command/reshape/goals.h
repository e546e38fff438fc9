/* Where the shapes that are reshaped should come to lie, and how much each point of them matters. */
#pragma once

#include "core/command/reshape/mapping.h"
#include "core/model/drawing.h"

/* What a construction cannot meet is given up from the bottom. Each rank includes those above it. */
typedef enum {
    ADIT_RANK_LEADS,  /* The moved ends of what crosses the window; and every point of a scaling */
    ADIT_RANK_MOVES,  /* All else in the window */
    ADIT_RANK_STAYS,  /* What lies outside it */
    ADIT_RANK_BULGES, /* The middles of stretched arcs */
    ADIT_RANK_TOLD,   /* Rows and arrays, which go as their constructions take them */
} AditRank;

typedef struct {
    AditVector from, to;
    AditRank rank;
} AditLandmark;

typedef struct {
    AditId id;
    bool by_origin; /* A part is stretched as a whole, as a block is */
    GArray *landmarks;
} AditGoal;

/* An empty array of AditGoal. */
GArray *adit_goals_new(void);

/* Adds a step that the mapping acts on, or with `bystander` one that it is built on, which should stay. */
void adit_goals_add(GArray *goals, const AditDrawing *drawing, AditId id, const AditMapping *mapping,
                    bool bystander);

/* Appends to an array of double how far each landmark of a rank has still to go, along x and y. They are NaN
 * if the shape has no solution, or other pieces than it had. */
void adit_goal_measure(const AditGoal *goal, const AditDrawing *drawing, AditRank rank, GArray *misses);
bool adit_goal_is_met(const AditGoal *goal, const AditDrawing *drawing, AditRank rank);

/* Whether a shape that was to be stretched has only been moved. */
bool adit_goal_is_dragged(const AditGoal *goal, const AditDrawing *drawing, AditVector shift);

/* Arrays of AditGoal, whose landmarks are borrowed, such that no step has an influence on two of them. */
GPtrArray *adit_goals_group(const GArray *goals, const AditDrawing *drawing);
