/* What the benchmarks of edits and files share: a three-centred section, a clock and a verdict. */
#pragma once

#include "core/io/open.h"

enum { SECTION_STEPS = 22, SECTION_PITCH = 10000, SECTION_WALL = 1600, SECTIONS_IN_A_ROW = 100 };

AditVector section_origin(guint section);

/* The script of so many sections, drawn by ruler and compass. Section N has the steps `crown_N` and
 * `width_N`, which if `linked` is the one dimension `width`. */
char *sections_script(guint count, bool linked);
AditDocument *sections_document(guint count, bool linked);

/* The crown's radius for a rise of a third of the width, in closed form. */
double section_crown_radius(double width);

/* Aborts unless the section in the drawing has that radius. */
void section_check(const AditDocument *document, guint section, double width);

/* The processor time of this thread, in seconds. */
double clock_now(void);

/* Prints a row, and returns whether the figure is at most the target, or with `at_least`, at least. */
bool report(const char *work, double figure, bool at_least, double target, const char *format, ...)
    G_GNUC_PRINTF(5, 6);
