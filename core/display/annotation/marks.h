/* The small symbols of drafting: arrowheads, leaders, levels and section marks. Each is laid out at the
 * list's scale, in its present pen. A `height` is that of the text, in paper millimetres. */
#pragma once

#include "core/display/list.h"

/* The length of an arrowhead, and the room between a line and the text on it, in paper millimetres. */
double adit_arrow_length(const AditDrafting *drafting);
#define ADIT_TEXT_GAP 0.9

/* The unit vector, or its opposite, so that text along it reads from below or from the right. */
AditVector adit_reading_direction(AditVector direction);

/* Puts the list in an annotation's own style, if that has a name. Returns the style to go back to. */
AditDrafting adit_take_style(AditDisplayList *list, const AditDrafting *own);

void adit_draw_arrow(AditDisplayList *list, AditVector tip, AditVector direction);

/* The same at a length in the model. */
void adit_draw_arrow_of_length(AditDisplayList *list, AditVector tip, AditVector direction, double length);

/* A line under each line of a text. */
void adit_draw_underlining(AditDisplayList *list, const AditText *text);

/* The slash or the dot that ends a dimension line which runs along `direction`. */
void adit_draw_tick(AditDisplayList *list, AditVector point, AditVector direction);
void adit_draw_dot(AditDisplayList *list, AditVector point, AditVector direction);

/* An arrow from `knee` to `tip`, and a shelf that runs away from the tip. The first line of the text stands
 * on the shelf, and the others hang under it. */
void adit_draw_leader(AditDisplayList *list, AditVector tip, AditVector knee, const char *string,
                      double height);

/* A triangle that stands on `point`, with the text on a shelf to its right or its left. */
void adit_draw_level(AditDisplayList *list, AditVector point, const char *string, double height,
                     bool leftwards);

/* The ends of a cutting plane, with arrows that look to the left of a→b. */
void adit_draw_section_mark(AditDisplayList *list, AditVector a, AditVector b, const char *string,
                            double height);

/* A revision cloud round the rectangle from `a` to `b` whose sides lie at `angle`, with the revision's name,
 * unless that is empty, in a triangle at its top right. */
void adit_draw_cloud(AditDisplayList *list, AditVector a, AditVector b, double angle, const char *string,
                     double height);
