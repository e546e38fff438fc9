/* A thread that does jobs in the order in which they are given, while their giver goes on. */
#pragma once

#include <glib.h>

typedef struct AditLane AditLane;

/* NULL if no thread can be had. The jobs have the giver's present GCancellable as theirs. */
AditLane *adit_lane_new(void);

/* The rest take a NULL lane too, which does each job at once. This one waits for the jobs that are left. */
void adit_lane_free(AditLane *lane);

/* Waits while the lane is several jobs behind, so that they take little memory. */
void adit_lane_give(AditLane *lane, void (*run)(gpointer data), gpointer data);

/* Until all its jobs are done. */
void adit_lane_wait(AditLane *lane);
