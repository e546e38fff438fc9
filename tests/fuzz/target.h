/* What the fuzzing targets share. */
#pragma once

#include "core/command/document.h"

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

/* An empty document whose lines can reach the built-in library's drawings, and no file. */
AditDocument *sealed_document(void);

/* Asserts that the drawing is saved as text that opens and is saved alike; then describes and draws it. */
void exercise(AditDocument *document);
