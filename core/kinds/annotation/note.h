/* The values of texts, leaders, levels and section marks. */
#pragma once

#include "core/model/steps/kind.h"

extern const AditType adit_type_text, adit_type_cloud, adit_type_arrow;

/* The tag of a text that is a block's attribute; NULL for any other value. */
const char *adit_text_tag(const AditValue *value);

/* Of a text, at a list's scale and in its style. The string is the value's. */
AditText adit_text_as_drawn(const AditValue *value, const AditDisplayList *list);
