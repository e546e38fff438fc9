/* Writes a display list as DXF that stays editable: AC1021, in millimetres, in model space at full size. */
#pragma once

#include "core/display/list.h"

/* `layers` gives the look of each layer by its pen. Any other takes that of the first item on it. */
GString *adit_dxf_write(const AditDisplayList *list, const AditPen *layers, guint layer_count);
