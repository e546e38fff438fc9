/* The scale that the chosen sheet has come to. */
#pragma once

#include "ui/shell/window.h"

/* As it was last fitted, which costs nothing to ask. */
double adit_fitted_scale(AditWindow *window);
