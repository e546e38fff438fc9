/* Drawings for tests, from lines of the language. */
#pragma once

#include "core/io/open.h"

/* A document after these lines, which must all be taken. */
AditDocument *document_from(const char *lines);
void run_lines(AditDocument *document, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The number that a formula gives, which must be sound. */
double number_of(const AditDocument *document, const char *formula);
AditId id_of(const AditDocument *document, const char *name);

/* The drawing as it would be saved, and a document that was opened from that. */
char *saved_text(const AditDocument *document);
AditDocument *reopened(const AditDocument *document);

/* The line is refused with a message that holds `words`, and the saved text is as it was. */
void assert_refused(AditDocument *document, const char *line, const char *words);

/* Every step has the same state in both, and its properties the same bits. */
void assert_same_results(const AditDocument *a, const AditDocument *b);
