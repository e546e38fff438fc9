/* Editing a dimension: which written numbers move it, and the lines that give it a new value. */
#pragma once

#include "core/command/document.h"
#include "core/scene/scene.h"
#include "core/solve/drive.h"

typedef struct {
    AditId id;
    char *measure; /* The formula of its value: `D1.value`, or `S.D2.value` inside a part or a run */
    double value;
    AditVector label; /* Where its text is drawn */

    GArray *knobs; /* The AditKnob that move it. It may be empty */
    bool owned;    /* The first knob is the dimension's own number, and the only one listed */
    bool ties;     /* It measures what has open freedom, so a value adds a relation, and there are no knobs */
    bool adrift;   /* It is tied to no curve, as after an import, so only parametrize can make it drive */
    guint chosen;  /* The one that gives way: that of last time, at first */
} AditResize;

/* For the step's dimension nearest to `near`; NULL if it has none within `reach`. */
AditResize *adit_resize_new(AditDrawing *drawing, AditScene *scene, AditId id, AditVector near, double reach);
void adit_resize_free(AditResize *resize);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditResize, adit_resize_free)

/* What a formula calls it: the name of its own number, or else its measure. */
char *adit_resize_name(const AditResize *resize, const AditDrawing *drawing);

/* Gives it what the user typed, as one undo: a number, a formula, or `name=value` if it owns its number. */
bool adit_resize_apply(const AditResize *resize, AditDocument *document, const char *text, GError **error);

/* Draws what would move as ghosts, and changes nothing. */
bool adit_resize_preview(const AditResize *resize, AditDocument *document, AditScene *scene, const char *text,
                         AditDisplayList *ghosts, GError **error);
