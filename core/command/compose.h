/* Makes steps from text, for the code that writes many: an import, a rebuild. */
#pragma once

#include "core/command/document.h"

/* Adds the step that `definition`, a line's right-hand side, describes. It gets a name made for it if `name`
 * is NULL, and its kind's layer if `layer` is. A step that is refused changes nothing, and gives 0. */
AditId adit_compose(AditDocument *document, const char *name, const char *definition, const char *layer,
                    GError **error);

/* "(x, y)", which reads back exactly. */
void adit_point_write(AditVector point, GString *out);

/* ", near: (x, y)" for the point `depth` to the left of the longest of some curves. */
void adit_pick_write(const AditCurve *curves, guint count, double depth, GString *out);
