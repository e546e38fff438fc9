/* Times the window for the frame benchmark. */
#pragma once

#include "ui/shell/window.h"

/* The most milliseconds, since the last call, from a key press, click, mouse move or wheel notch to the end
 * of the frame after it. The first call starts the timing, and gives 0. */
double stopwatch_latency(AditWindow *window);

/* The same in the main thread's processor time, which other programs on the machine disturb less. */
double stopwatch_effort(AditWindow *window);

/* The reference: milliseconds that plain Cairo takes to stroke each curve of the drawing in the canvas's
 * view. */
double stopwatch_stroke_all(AditWindow *window);
