/* The values of dimensions, for the kinds that make them and the tools that move them. */
#pragma once

#include "core/display/annotation/dimension.h"
#include "core/kinds/annotation/annotation.h"

extern const AditType adit_type_dimension, adit_type_dimension_run;

/* In paper millimetres, where a step gives no offset. */
#define ADIT_DIMENSION_OFFSET 10

/* The fields that the descriptors of dimensions have in common. */
#define ADIT_DIMENSION_KIND                                                                                  \
    .stem = "D", .role = ADIT_ROLE_ANNOTATION, .result = &adit_type_dimension,                               \
    .layer = ADIT_LAYER_DIMENSION, .reads_settings = ADIT_STYLE_GROUP

/* The last slots of a dimension kind. */
#define ADIT_DIMENSION_TEXT_SLOTS                                                                            \
    {"prefix", ADIT_TRAIT_STRING, N_("Text before the value"), ADIT_SLOT_NAMED},                             \
        {"suffix", ADIT_TRAIT_STRING, N_("Text after the value"), ADIT_SLOT_NAMED},                          \
        {"decimals", ADIT_TRAIT_NUMBER, N_("Decimal places"),                                                \
         ADIT_SLOT_LOOK | ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},                                                \
        {"factor", ADIT_TRAIT_NUMBER, N_("Scale factor"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},                \
        {"nearest", ADIT_TRAIT_NUMBER, N_("Round to the nearest"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},       \
        {"limits", ADIT_TRAIT_NUMBER, N_("Show the tolerance as limits"),                                    \
         ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},                                                                 \
        ADIT_STYLE_SLOT,                                                                                     \
    {                                                                                                        \
        "zeros", ADIT_TRAIT_NUMBER, N_("Keep trailing zeros (1 or 0)"),                                      \
            ADIT_SLOT_LOOK | ADIT_SLOT_NAMED | ADIT_SLOT_COUNT                                               \
    }

/* Completes a plan from the task's inputs named offset and shift, and from its text slots. */
AditDimensionPlan adit_dimension_read_slots(AditTask *task, AditDimensionPlan plan);

/* Returns an owned value, with its own copy of the plan's strings. */
AditValue adit_dimension_value(const AditDimensionPlan *plan);

/* That of a dimension, or of a run's first link; NULL for any other value. */
const AditDimensionPlan *adit_dimension_plan(const AditValue *value);

/* Counted from 0. NULL past the last link, and for a value that is no run. */
const AditDimensionPlan *adit_dimension_run_link(const AditValue *value, guint index);

/* The block of a run: an empty array, for the owned values of its links. */
GArray *adit_dimension_links_new(void);
