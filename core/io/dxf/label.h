/* The audit of a dimension's text: whether it was overtyped with a number that the geometry does not have. */
#pragma once

#include "core/io/dxf/drawing.h"

typedef struct {
    char *prefix, *suffix; /* The words to keep round the true value */
    bool disagrees;
    double typed;  /* In millimetres or degrees, where it disagrees */
    double within; /* Half of the last place that was typed */
} AditDxfLabel;

AditDxfLabel adit_dxf_label_read(const AditDxfDimension *dimension);
void adit_dxf_label_clear(AditDxfLabel *label);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditDxfLabel, adit_dxf_label_clear)
