/* The underlays that a medium shows. They are in no index of the scene, so each use of them asks here. */
#pragma once

#include "core/kinds/underlay/underlay.h"
#include "core/scene/scene.h"

/* An array of AditUnderlay, the lowest first, each with its step and its layer's pen. It holds their content,
 * so it outlasts any change. */
GArray *adit_scene_underlays(const AditScene *scene, AditMedium medium);

/* Of them all. */
AditBox adit_scene_underlay_bounds(const AditScene *scene, AditMedium medium);

/* The unlocked underlay whose frame is within `reach`, or 0. */
AditId adit_scene_pick_underlay(const AditScene *scene, AditVector point, double reach);

/* Adds each plan that is exchanged as a group, which other CAD keeps as a block. */
void adit_scene_draw_underlay_blocks(const AditScene *scene, AditDisplayList *list);
