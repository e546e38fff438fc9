/* The trigonometry of vectors, in degrees. */
#include "core/geometry/vector.h"

AditVector adit_vector_from_angle(double angle)
{
    if (!(fabs(angle) <= 720))
        angle = fmod(angle, 360);
    if (isnan(angle))
        return (AditVector){NAN, NAN};
    /* Whole quarter turns come off in degrees, where that is exact. */
    const int quarters = (int)(angle / 90 + (angle < 0 ? -0.5 : 0.5));
    const double rest = (angle - 90 * quarters) * ADIT_RADIANS_PER_DEGREE;
    const double cosine = rest == 0 ? 1 : cos(rest);
    const double sine = rest == 0 ? 0 : sin(rest);
    switch (quarters & 3) {
    case 0:
        return (AditVector){cosine, sine};
    case 1:
        return (AditVector){0 - sine, cosine};
    case 2:
        return (AditVector){-cosine, 0 - sine};
    default:
        return (AditVector){sine, -cosine};
    }
}

double adit_vector_angle(AditVector vector)
{
    const double angle = atan2(vector.y, vector.x) / ADIT_RADIANS_PER_DEGREE;
    return angle <= -180 ? 180 : angle + 0.0;
}

double adit_vector_turn(AditVector from, AditVector to)
{
    return adit_vector_angle((AditVector){adit_vector_dot(from, to), adit_vector_cross(from, to)});
}

AditVector adit_vector_rotate(AditVector vector, double angle)
{
    const AditVector turn = adit_vector_from_angle(angle);
    return adit_vector_advance(adit_vector_scale(vector, turn.x), adit_vector_left(vector), turn.y);
}

double adit_angle_wrap(double angle)
{
    const double rest = fmod(angle, 360);
    const double wrapped = rest < 0 ? rest + 360 : rest;
    return wrapped == 360 ? 0 : wrapped;
}
