/* The audit of a dimension's text: whether it was overtyped with a number that the geometry does not have. */
#pragma once

#include "core/io/dxf/read/drawing.h"

typedef struct {
    char *prefix, *suffix; /* The words to keep round the true value */
    double factor;         /* What to show for one millimetre. The sizes below are in what is shown */
    AditDxfNotation notation;
    bool converted; /* The file showed its own unit, and this shows millimetres */
    bool disagrees;
    double typed;  /* Where it disagrees */
    double within; /* Half of the last place that was typed */
} AditDxfLabel;

/* Whether it shows anything but its size in the file's unit, which is `unit` millimetres. */
bool adit_dxf_dimension_is_scaled(const AditDxfDimension *dimension, double unit);

AditDxfLabel adit_dxf_label_read(const AditDxfDimension *dimension, double unit);
void adit_dxf_label_clear(AditDxfLabel *label);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditDxfLabel, adit_dxf_label_clear)
