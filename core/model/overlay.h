/* An overlay is a drawing that lies over another. It reads as the one beneath, but for the steps that have
 * been replaced or solved in it. So "what if" is asked without writing to the drawing, in any thread, and at
 * the cost of what changes. See core/solve/trial.h for the usual way to use one. */
#pragma once

#include "core/model/drawing.h"

/* The base must not change while it lasts. It is freed by adit_drawing_unref. */
AditDrawing *adit_overlay_new(const AditDrawing *base);

/* NULL for a drawing that is no overlay. */
const AditDrawing *adit_overlay_base(const AditDrawing *drawing);

/* Takes a record, to stand for a step of the base. It keeps that one's name and kind, and names no step that
 * it did not, since names and the graph remain the base's. Nothing is solved or made pending. */
void adit_overlay_replace(AditDrawing *overlay, AditId id, AditStep *step);

/* For one in which steps have been replaced, and nothing is solved yet. `earlier` is a solved overlay of the
 * same base. Leaves pending just the steps whose records differ between the two, and says if there are any.
 */
bool adit_overlay_compare(AditDrawing *overlay, const AditDrawing *earlier);

/* Then this starts it from the other's results, so that solving costs only what differs. */
void adit_overlay_resume(AditDrawing *overlay, const AditDrawing *earlier);
