/* Runs adit-cli's actions once for each row of a table. */
#pragma once

#include "app/cli/actions.h"

/* `path` is the table's file, or NULL for the drawing's own variants. A row that is refused outranks one
 * that has no solution, and neither stops the others. */
Status rows_run(AditDocument *document, const char *path, const Action *actions, guint count);
