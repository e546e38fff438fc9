/* Turning a part or an underlay by its own slots, which makes no linked copy. */
#pragma once

#include "core/editor/session/tool.h"

/* An underlay always can. A part cannot if that would undo a tie, or if it is built on shapes that it was
 * given. */
bool adit_turns_itself(const AditDrawing *drawing, AditId id, AditVector pivot);

/* About a point of the model. Only an underlay takes a `factor` other than 1, by which it is enlarged. */
void adit_stage_turn(AditToolSession *session, AditId id, AditVector pivot, double turn, double factor);
