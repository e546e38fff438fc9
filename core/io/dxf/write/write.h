/* Writes a display list as DXF that stays editable: AC1021, in millimetres, in model space at full size. */
#pragma once

#include "core/base/spool.h"
#include "core/display/list.h"
#include "core/scene/layer.h"

#define ADIT_DXF_VIEWPORT_LAYER "viewports"

/* A layer that is not among `layers` prints, and takes the look of the first item on it. `pages` holds an
 * AditPage for each layout, or is NULL. */
AditSpool *adit_dxf_write(const AditDisplayList *list, const AditLayer *layers, guint layer_count,
                          const GPtrArray *pages, const AditSetting *names);
