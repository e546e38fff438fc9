/* Makes one member of a step's list differ from the rest. Call these inside a gesture. */
#pragma once

#include "core/command/document.h"
#include "core/model/steps/exception.h"

/* `index` counts the members that are shown, from 0. `what` is a slot or one of the words in exception.h, and
 * NaN takes the exception away. The step must be solved before another member is named. */
bool adit_except(AditDocument *document, AditId id, guint index, const char *what, double number,
                 GError **error);

/* What a member that is shown has been given; NaN if it has no such exception. */
double adit_excepted(const AditDrawing *drawing, AditId id, guint index, const char *what);
