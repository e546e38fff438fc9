/* Tells curves that are joined from curves that merely meet just now. */
#pragma once

#include "core/model/drawing.h"

/* A kind's `prepare`: fills a tangency's `at` with the end at which its two curves are held together, if any.
 */
AditStep *adit_tangent_find_joint(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                                  GError **error);
