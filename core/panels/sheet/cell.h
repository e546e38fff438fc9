/* What is typed in a cell of a table or a field of a title block. As in a spreadsheet it is text, unless it
 * is a plain number or starts with `=`; a leading apostrophe keeps those as text. Braces in text are live. */
#pragma once

#include "core/model/drawing.h"

AditFormula *adit_cell_parse(const char *typed, const AditDrawing *drawing, GError **error);

/* What reads back as the same formula; "" for NULL. */
char *adit_cell_write(const AditFormula *formula, const AditDrawing *drawing);

/* What the sheet would show. It refuses all but a number, a text, a list of those, shown by its first few
 * rows, and what is switched off. */
char *adit_cell_show(const char *typed, const AditDrawing *drawing, GError **error);
