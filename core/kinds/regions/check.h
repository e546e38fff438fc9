/* The value of a design rule. */
#pragma once

#include "core/formula/formula.h"

typedef struct {
    AditComparison comparison;
    bool measured;      /* Whether it rests on a distance or a clearance */
    AditGap tight_spot; /* The least of those */
} AditCheck;

/* Its block is an AditCheck. */
extern const AditType adit_type_check;
