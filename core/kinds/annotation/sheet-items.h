/* The values of what stands on the paper rather than in the model: frames, tables and views. They have no
 * picture of their own; core/scene/sheet/page.h lays them out. Places and sizes are paper millimetres. */
#pragma once

#include "core/display/annotation/frame.h"
#include "core/display/annotation/schedule.h"
#include "core/model/steps/kind.h"

typedef struct {
    char *source; /* The name of a standard layout, or the text of another */
    AditFrameLayout *layout;
    GHashTable *fields;       /* The text of each field that was given, by name */
    GHashTable *comma_fields; /* The same with decimal commas */
} AditFrame;

typedef struct {
    AditBox subject; /* In the model */
    double scale;
    AditVector at;   /* Its top left corner, or NaN to be placed where there is room */
    AditVector size; /* Of its window */
    char *title;
    bool alone;  /* What it holds whole is left out of the main view */
    bool marked; /* The main view shows where it is taken from */
    AditDecimalPoints title_points;
    bool is_bare;   /* It has no caption and no border */
    double angle;   /* By which what it shows is turned */
    char **without; /* The layers that it leaves out, ending with NULL; or NULL */
} AditView;

/* Each is NULL for a value of another type. */
const AditFrame *adit_value_frame(const AditValue *value);
const AditSchedule *adit_value_schedule(const AditValue *value);
const AditView *adit_value_view(const AditValue *value);
const AditView *adit_value_main_view(const AditValue *value); /* It has only a subject, and `alone` */

/* The interned name of the definition that a frame's layout shows, or NULL. */
const char *adit_frame_step_block(const AditStep *frame);

/* The slots of the kind `table` that come before its cells. */
enum { ADIT_TABLE_FIRST_CELL = 6 };
