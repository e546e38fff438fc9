/* Grips: the points of selected steps that can be dragged. No kind says what its grips change. A drag finds
 * the written number that moves the point most nearly its way, and sets that in round steps. */
#pragma once

#include "core/command/document.h"
#include "core/editor/session/answer.h"
#include "core/scene/scene.h"

typedef struct {
    AditId id;
    const char *reference; /* A formula whose value is the grip's place */
    const char *slot;      /* The step's slot, where the grip is an argument and not a property */
    AditVector at;
} AditGrip;

/* An array of AditGrip. A large selection has none. */
GArray *adit_grips(const AditScene *scene, const GArray *selection);

/* One gesture in the document, from its first move until it is finished. */
typedef struct AditDrag AditDrag;

/* NULL where there is no grip within reach; and where the step is not a label. */
AditDrag *adit_drag_grip(AditDocument *document, AditScene *scene, const GArray *selection, AditVector at,
                         double reach);
AditDrag *adit_drag_label(AditDocument *document, AditScene *scene, AditId id, AditVector at, double reach);

/* Moves one member of a step's list. */
AditDrag *adit_drag_member(AditDocument *document, AditScene *scene, AditId id, guint index, AditVector at);

/* NULL where the step has no open freedom. */
AditDrag *adit_drag_loose(AditDocument *document, AditScene *scene, AditId id, AditVector at, double reach);

void adit_drag_move(AditDrag *drag, AditVector to, double reach);
bool adit_drag_has_moved(const AditDrag *drag);

/* Gives the number that is being dragged a typed value. */
bool adit_drag_set(AditDrag *drag, const char *formula, GError **error);

/* "width = 4200", or NULL. */
const char *adit_drag_describe(const AditDrag *drag);

/* Commits or cancels, and frees it. Returns the line that it came to, or NULL. */
char *adit_drag_finish(AditDrag *drag, bool keep, GError **error);

/* While a drag of one number leads, a move solves only the step that is held, and the drawing waits until it
 * is told to catch up, or the drag ends. */
void adit_drag_let_lead(AditDrag *drag);
void adit_drag_catch_up(AditDrag *drag);

/* The step that is held, as the last move left it; NULL unless the drag leads. */
const AditValue *adit_drag_lead(const AditDrag *drag, AditId *id);
