/* Carries out adit-cli's actions on a document. */
#pragma once

#include "app/cli/request.h"
#include "core/command/document.h"

typedef enum { STATUS_DONE = 0, STATUS_CHECK_FAILS = 1, STATUS_REFUSED = 2, STATUS_UNSOLVED = 3 } Status;

/* Runs them in order, stops at a refusal, and says on standard error what is wrong at the end. */
Status actions_run(AditDocument *document, const Action *actions, guint count);

/* A line on standard error, in UTF-8 whatever the locale. */
void complain(const char *format, ...) G_GNUC_PRINTF(1, 2);
