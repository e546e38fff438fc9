/* Tools. A tool keeps no state but the answers that it has been given: it says what it needs next, and turns
 * answers into lines of the language. So the editor can preview any tool by trying the answer under the
 * cursor, and back up in any by dropping the last.
 *
 * The file tools/NAME.c, once listed in meson.build, defines `adit_tools_NAME`: an array that ends with a
 * tool with no name. */
#pragma once

#include "core/command/document.h"
#include "core/editor/session/answer.h"
#include "core/scene/scene.h"

#define ADIT_OPTION_LIMIT 10
#define ADIT_PULLED_ARC "arc"

typedef struct AditTool AditTool;

typedef struct {
    const char *word;  /* What is typed for it: "3p" */
    const char *label; /* Marked for translation, in the context "option" if it means more than one thing */
    const char *kind;  /* For a mode of adit_construct_ask: the kind that it makes */
} AditOption;

/* What a tool needs next. */
typedef struct {
    AditAnswerType type;
    const char *prompt; /* Marked for translation */
    AditTraits traits;  /* Of a shape */
    bool angular;       /* A number is an angle */
    bool unlocked;      /* Ortho and polar tracking leave the point alone */
    bool bends;         /* The same, but it is still measured by length and angle */
    bool seeks_curves;  /* A curve under the cursor outranks ortho */
    bool pulls_arc;     /* A drag off a curve's end answers too, with ADIT_PULLED_ARC for its text */
    bool takes_release; /* So does the end of a drag whose press gave the answer before */
    bool takes_enter;   /* Else Enter takes the fallback, or ends the tool */
    bool takes_number;  /* A typed number is an answer too, though the type is another */
    bool takes_curve;   /* A click on a curve stands for the whole of it, whichever snaps are running */
    bool defers;        /* With no base, a perpendicular or a tangent may wait for the line's other end */
    bool untied;        /* A typed size is not where the point will be, so it is tied to nothing */

    /* The earlier point that a rubber band, a typed length or a number shown with the mouse starts from. */
    const AditAnswer *base;

    /* A number that Enter gives. With `memory`, the last one given under that key takes its place. */
    const char *fallback, *memory;

    /* What AutoCAD would need typed before it asked this, "" being Enter. It is let pass, once. */
    const char *habit;

    const AditOption *options; /* Beside the tool's modes; ends with a NULL word. Each is an answer */
} AditAsk;

/* What lasts from one use of a tool to the next, and what a tool leaves for the editor to tell the user. */
typedef struct {
    const char *layer;  /* That new geometry goes on */
    const char *axis;   /* The name of the axis of symmetric mode, or NULL when that is off */
    GHashTable *memory; /* An ask's key → the last number given, both interned */
    AditRecent recent;
    GPtrArray *lines, *remarks; /* Of the answer in hand */
} AditToolContext;

/* One use of a tool. */
typedef struct {
    AditToolContext *context;
    AditDocument *document;
    AditDrawing *drawing;
    AditScene *scene; /* It does not show what a preview has made */
    const AditTool *tool;
    guint mode;
    const AditKind *kind; /* That of the mode, if it has one */

    AditAnswer *answers;
    guint count;
    const GArray *selection; /* AditId */
    int member;              /* The index of the one member of the selected list that is meant, or -1 */
    bool each; /* What is drawn on a member will be drawn on all of its list; see staging/each.h */
    double reach;
    bool previewing;

    AditId subject;   /* The step that is being picked again, or 0 */
    const char *slot; /* Its one slot, or NULL for all */
    const char *line; /* Interned: makes the step that is being placed, or NULL */

    GError *error; /* Once it is set the staging functions do nothing, and the answer is refused */
} AditToolSession;

typedef enum {
    ADIT_OUTCOME_MORE,    /* Ask for the next answer */
    ADIT_OUTCOME_IGNORED, /* Drop this answer, and ask again */
    ADIT_OUTCOME_AGAIN,   /* Start over, with the tool's `kept` first answers */
    ADIT_OUTCOME_DONE,
} AditOutcome;

typedef enum { ADIT_TOOLS_DRAW, ADIT_TOOLS_MODIFY, ADIT_TOOLS_ANNOTATE, ADIT_TOOLS_ANALYSE } AditToolGroup;

struct AditTool {
    const char *name;
    const char *aliases;      /* Apart by spaces, the one to show first: "L" */
    const char *label, *help; /* Marked for translation */
    const char *icon;         /* The NAME of adit-NAME-symbolic; NULL keeps it off the palette */
    AditToolGroup group;
    int order; /* Within its group */

    const AditOption *modes; /* Ends with a NULL word; may be NULL. Changing mode starts over, unless... */
    bool modes_continue;     /* ...this is set */
    guint kept;
    bool one_undo; /* All that one use makes is joined into one undo when it ends */
    bool rides;    /* A point on a curve keeps its share of that curve's length, not its distance */
    bool finishes; /* When it is escaped it is first given Enter, to finish what it has begun */

    AditAsk (*ask)(const AditToolSession *session);

    /* The newest answer is the session's last. This runs inside a gesture, or a preview. */
    AditOutcome (*take)(AditToolSession *session);

    /* Optional: shows what lies under the cursor, beside the preview. The session's reach is the cursor's. */
    void (*draw)(const AditToolSession *session, AditVector cursor, AditDisplayList *list);
};

#define ADIT_TOOL_FAMILY(name) extern const AditTool adit_tools_##name[];
#include "core/editor/families.h"
#undef ADIT_TOOL_FAMILY

static inline AditAnswer *adit_session_last(const AditToolSession *session)
{
    return &session->answers[session->count - 1];
}

/* Whether the newest answer is the option with this word. */
bool adit_session_chose(const AditToolSession *session, const char *word);

/* Whether the session is in the mode with this word. */
bool adit_session_in_mode(const AditToolSession *session, const char *word);

/* The last number given to an ask with this `memory`, or else the fallback. Both may be NULL. */
const char *adit_session_recall(const AditToolSession *session, const char *memory, const char *fallback);

/* The reference to the axis of symmetric mode, or NULL when that is off. */
const char *adit_session_axis(const AditToolSession *session);

void adit_session_refuse(AditToolSession *session, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A remark for the user; a preview says nothing. */
void adit_session_say(const AditToolSession *session, const char *format, ...) G_GNUC_PRINTF(2, 3);
