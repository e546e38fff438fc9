/* Carries steps from one drawing to another. */
#pragma once

#include "core/model/drawing.h"

/* The groups of the settings that steps cannot do without, ending with NULL. */
extern const char *const adit_carried_groups[];

/* `ids` holds all that its steps name. Each keeps its name if that is free. Appends the new ids to `made`, in
 * the same order. */
void adit_carry_steps(const AditDrawing *from, const GArray *ids, AditDrawing *to, GArray *made);

/* Fills an empty drawing with some steps and their settings. What they stand on comes along, on the
 * construction layer. */
void adit_carry_out(const AditDrawing *drawing, const AditId *ids, guint count, AditDrawing *copy);
