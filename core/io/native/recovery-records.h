/* The lines of a draft: fields apart by tabs, with %XX for a tab, a line end or a percent sign.
 *
 *     step     ID KIND NAME ORIENTATION  N (SLOT FORMULA)...  N NUMBER...  N (KEY VALUE)...
 *     step     ID                                             The step is gone
 *     settings                                                All earlier settings are gone
 *     setting  GROUP KEY  DRAWING  N (KEY VALUE)...           An embedded drawing is such lines itself
 *     bulky    the same as `setting`, for one that is too large to be written more than once
 *     again    N                                              The bulky setting N, counted from 0
 *
 * Formulas name the step ID as sID, so renaming one changes no other line. */
#pragma once

#include "core/model/drawing.h"

/* A tab and the escaped text; NULL is written as an empty field. */
void adit_record_write_field(const char *text, GString *out);
void adit_record_write_step(const AditDrawing *drawing, AditId id, GString *out);

/* `bulky` is the draft's own array of AditSetting, which gains those that are written as such; or NULL. */
void adit_record_write_settings(const AditDrawing *drawing, GPtrArray *bulky, GString *out);

/* A line's fields, unescaped. */
GStrv adit_record_split(const char *line);

/* Builds and solves a drawing from whole lines, which it cuts apart in place. Lines of other sorts are
 * skipped. */
AditDrawing *adit_records_read(char *text, GError **error);
