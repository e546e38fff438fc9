/* Assertions on numbers and points that print what was found. */
#pragma once

#include "core/geometry/vector.h"

#define assert_within(found, wanted, tolerance)                                                              \
    check_within(found, wanted, tolerance, #found, __FILE__, __LINE__)
#define assert_near(found, wanted) assert_within(found, wanted, 1e-6)
#define assert_point(found, x, y) check_point(found, (AditVector){x, y}, #found, __FILE__, __LINE__)

void check_within(double found, double wanted, double tolerance, const char *what, const char *file,
                  int line);
void check_point(AditVector found, AditVector wanted, const char *what, const char *file, int line);
