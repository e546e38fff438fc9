/* The value of a relation, and the small badge that shows it beside what it relates. */
#pragma once

#include "core/formula/value.h"

typedef enum {
    ADIT_BADGE_EQUAL,
    ADIT_BADGE_COINCIDENT,
    ADIT_BADGE_ON,
    ADIT_BADGE_HORIZONTAL,
    ADIT_BADGE_VERTICAL,
    ADIT_BADGE_PARALLEL,
    ADIT_BADGE_PERPENDICULAR,
    ADIT_BADGE_TANGENT,
} AditBadge;

extern const AditType adit_type_relation;

/* Draws a badge beside each place. `half_side` is in the model. */
void adit_badges_draw(const AditRelationValue *relation, double half_side, AditDisplayList *list);
