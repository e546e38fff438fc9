/* Reading the file of an underlay. */
#pragma once

#include "core/model/loader.h"

/* The loader's `read_underlay`. It remarks on what a plan has lost. */
AditSetting *adit_underlay_read(const AditLoader *loader, const char *source, GError **error);
