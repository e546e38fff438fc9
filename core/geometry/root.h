/* The nearest root of a function of one number, which may have gaps, steps and several roots. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Not finite where it has no value. */
typedef double (*AditRootFunction)(double x, gpointer data);

/* Searches outwards from `start`, as far as `reach` either way, for a place where the function is within
 * `tolerance` of zero. Of the numbers that do as well there, gives the one with the fewest digits. */
bool adit_root_find_nearest(AditRootFunction function, gpointer data, double start, double reach,
                            double tolerance, double *root);
