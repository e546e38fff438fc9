/* Assertions on numbers and points that print what was found. */
#include "tests/support/near.h"

void check_within(double found, double wanted, double tolerance, const char *what, const char *file, int line)
{
    if (!(fabs(found - wanted) <= tolerance))
        g_error("%s:%d: %s is %.15g, not %.15g within %g", file, line, what, found, wanted, tolerance);
}

void check_point(AditVector found, AditVector wanted, const char *what, const char *file, int line)
{
    if (!adit_vector_coincide(found, wanted))
        g_error("%s:%d: %s is (%.15g, %.15g), not (%.15g, %.15g)", file, line, what, found.x, found.y,
                wanted.x, wanted.y);
}
