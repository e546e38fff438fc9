/* The set of sheets. Each is a setting of the group "sheet", known by a key that never changes: "" for the
 * first, which is always there, and a number for each other. A frame, table or view that is on another than
 * the first has its key as an attribute. Shapes are on no sheet: each sheet looks at the one model.
 *
 * One sheet is chosen, as a layout is in AutoCAD. It is the one that the window shows, that the command
 * `sheet` sets up, and that new frames, tables and views go on. */
#pragma once

#include "core/model/drawing.h"

#define ADIT_SHEET_GROUP "sheet"
#define ADIT_SHEET_CHOICE_GROUP "chosen sheet"
#define ADIT_FIRST_SHEET ""
#define ADIT_SHEET_LIMIT 500

/* The interned keys, in the order of the pages. */
GPtrArray *adit_sheets(const AditDrawing *drawing);

/* From 1; 0 if there is no such sheet. */
guint adit_sheet_number(const AditDrawing *drawing, const char *key);

/* What the user has called it, or NULL; and what its tab says, which is "Sheet 2" where it has no name. */
const char *adit_sheet_name(const AditDrawing *drawing, const char *key);
char *adit_sheet_title(const AditDrawing *drawing, const char *key);

/* The key of the sheet with this title, or NULL. A script can call an unnamed first one "Sheet 1" in any
 * language. */
const char *adit_sheet_find(const AditDrawing *drawing, const char *title);

/* The title, with the first number after it that no sheet has. That is left out if it is 1, unless
 * `is_numbered`. */
char *adit_sheet_unused_name(const AditDrawing *drawing, const char *title, bool is_numbered);

const char *adit_sheet_chosen(const AditDrawing *drawing);

/* The interned key of the sheet that a step is on. A step whose sheet is gone is on the first. */
const char *adit_step_sheet(const AditDrawing *drawing, const AditStep *step);

/* Appends the steps with any of these facts that are on a sheet. */
void adit_sheet_collect(const AditDrawing *drawing, const char *key, AditFacts facts, GArray *ids);

/* Appends the steps that are drawn on a sheet's paper, as a DXF layout's are. */
void adit_sheet_collect_drawn(const AditDrawing *drawing, const char *key, GArray *ids);

/* These change the drawing, so call them inside a gesture. */

void adit_sheet_choose(AditDrawing *drawing, const char *key);

/* A last sheet with the chosen one's paper and look, and a scale that follows the drawing. Returns its key.
 */
const char *adit_sheet_add(AditDrawing *drawing, const char *name);

/* To a place from 2 on: the first stays first. */
void adit_sheet_move(AditDrawing *drawing, const char *key, guint number);

/* A copy of a step that is on this sheet. */
AditStep *adit_step_on_sheet(const AditStep *step, const char *key);
