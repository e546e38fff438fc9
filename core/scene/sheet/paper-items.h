/* What is drawn on the paper itself: the frame, the tables, and a layout's own lines and texts. */
#pragma once

#include "core/scene/scene.h"
#include "core/scene/sheet/layout.h"

/* `origin` is the list's point that falls on the paper's lower left corner. */
void adit_draw_paper_items(const AditSheetLayout *layout, const AditSheet *sheet, AditVector origin,
                           AditMedium medium, AditDisplayList *list);

/* The step that is drawn on a sheet's paper nearest to a point of it, within `reach`; or 0. */
AditId adit_sheet_pick_drawn(const AditDrawing *drawing, const AditSheet *sheet, AditVector point,
                             double reach);

/* Adds the frame and the tables where the sheet lies in the model, for formats that have no paper. */
void adit_sheet_draw_items(const AditSheet *sheet, const AditDrawing *drawing, AditDisplayList *list);
