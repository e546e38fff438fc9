/* Turning and scaling an underlay, which changes its own slots and makes no linked copy. */
#pragma once

#include "core/editor/session/tool.h"

/* About a point of the model. Returns false, and does nothing, if the step is no underlay. */
bool adit_stage_underlay_turn(AditToolSession *session, AditId id, AditVector pivot, double turn,
                              double factor);
