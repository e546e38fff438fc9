/* What the annotation kinds share. */
#pragma once

#include "core/model/style.h"

/* The largest distance on paper that a slot takes, in millimetres. */
#define ADIT_PAPER_LIMIT 1e6

/* The input of the slot with this name. It has no type if it was left out, or if the kind has no such slot.
 */
const AditValue *adit_task_input(const AditTask *task, const char *slot);

/* A string as it is, and a number to three decimals at most; "" for no value. */
char *adit_input_text(const AditValue *input);

/* Those of that text. */
AditDecimalPoints adit_input_points(const AditValue *input);

/* A kind with this slot also sets `reads_settings` to ADIT_STYLE_GROUP. */
#define ADIT_STYLE_SLOT                                                                                      \
    {                                                                                                        \
        ADIT_STYLE_SLOT_NAME, ADIT_TRAIT_STRING, N_("Style"), ADIT_SLOT_NAMED | ADIT_SLOT_LOOK               \
    }

/* The style that the step names. It has no name if the step follows the usual one. */
AditDrafting adit_task_style(AditTask *task);

/* Fails the task unless the input, if given, is above zero and within ADIT_PAPER_LIMIT. */
bool adit_task_check_size(AditTask *task, const char *slot);

/* The words for a text's `align`, by AditAlign. */
extern const char *const adit_across_words[3], *const adit_up_words[3];
