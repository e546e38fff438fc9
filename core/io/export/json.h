/* A document's state as JSON, for other programs. docs/command-line.md describes it. */
#pragma once

#include "core/base/spool.h"
#include "core/command/document.h"

/* It is refused only by adit_check_cancelled(). */
bool adit_json_write_to(const AditDocument *document, AditSpool *spool, GError **error);

/* The same as one text, or NULL. */
char *adit_json_write(const AditDocument *document);
