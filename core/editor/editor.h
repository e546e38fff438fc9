/* Drafting with the mouse, apart from any toolkit: plain events come in, and lines of the language and an
 * overlay go out. With no tool running it selects, drags grips and labels, and flips to a ghost root. */
#pragma once

#include "core/editor/snap/modes.h"
#include "core/editor/tools.h"

typedef struct AditEditor AditEditor;

typedef struct {
    AditVector at;
    double reach;   /* How near a pick must be, in the model */
    bool toggles;   /* Shift: a pick leaves the selection */
    bool unsnapped; /* Alt: record nothing but the place */
    bool narrows;   /* Ctrl: a pick selects one member of a list */
} AditCursor;

typedef enum {
    ADIT_EDITOR_PROMPTED, /* The tool or its prompt changed, and any typed text is spent */
    ADIT_EDITOR_SELECTED,
    ADIT_EDITOR_RAN,        /* With the line of the language that a gesture came to */
    ADIT_EDITOR_SAID,       /* With a remark, such as a measurement */
    ADIT_EDITOR_REFUSED,    /* With the reason; the tool goes on */
    ADIT_EDITOR_CONFLICTED, /* The same, where the reason is a conflict among relations */
} AditEditorEvent;

typedef void (*AditEditorListener)(AditEditorEvent event, const char *text, gpointer data);

/* The document and the scene must outlive it, and the scene must be kept up to date. Redraw the overlay
 * after every call below. */
AditEditor *adit_editor_new(AditDocument *document, AditScene *scene, AditEditorListener listener,
                            gpointer data);
void adit_editor_free(AditEditor *editor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditEditor, adit_editor_free)

/* The mouse: its first button only. */
void adit_editor_move(AditEditor *editor, const AditCursor *cursor);
void adit_editor_press(AditEditor *editor, const AditCursor *cursor);
void adit_editor_release(AditEditor *editor, const AditCursor *cursor);
void adit_editor_leave(AditEditor *editor);

/* The keyboard. What is typed so far steers the preview, and a click then takes it. */
void adit_editor_type(AditEditor *editor, const char *text);

/* Enter: a value or an option for the tool; else a tool's alias, a kind's name or a line of the language.
 * An empty line takes the default, ends the tool, or repeats the last one. Returns false if it was refused,
 * so that the text can stay to be corrected. */
bool adit_editor_submit(AditEditor *editor, const char *line);

/* Whether Space after this text stands for Enter, as it does after an alias, an option or plain figures.
 * Elsewhere a space belongs to a formula, a note or a command's arguments. */
bool adit_editor_is_whole(const AditEditor *editor, const char *text);

/* Ends the drag or the tool; with neither, clears the selection. */
void adit_editor_escape(AditEditor *editor);

/* Inside a tool this backs up one pick. */
void adit_editor_undo(AditEditor *editor);
void adit_editor_redo(AditEditor *editor);

/* Starts a tool by its name or an alias, or the construction of any kind by that kind's name. */
bool adit_editor_start(AditEditor *editor, const char *name);

/* Has the user pick one slot of a step again; with a NULL slot, all of them. With a `kind` that is not NULL
 * the step is redefined as one of those. */
void adit_editor_repick(AditEditor *editor, AditId id, const char *slot, const AditKind *kind);

/* Has a part follow the mouse. The line that makes it is run only once its place is picked. */
void adit_editor_place_part(AditEditor *editor, const char *line);

/* Once a tool that draws has met a member of a list, this chooses between that one and each. So does the
 * word. */
#define ADIT_EACH_WORD "each"
void adit_editor_toggle_each(AditEditor *editor);

/* NULL when none is running. */
const AditTool *adit_editor_tool(const AditEditor *editor);

/* Whether a tool, a drag or a selection box is under way. */
bool adit_editor_is_busy(const AditEditor *editor);
bool adit_editor_is_dragging(const AditEditor *editor);

/* For a drawing that is too slow to follow every move of a drag: the step that is held goes ahead, and the
 * rest catch up when they are told to. With no drag these do nothing. */
void adit_editor_let_drag_lead(AditEditor *editor);
void adit_editor_catch_up(AditEditor *editor);

typedef struct {
    const char *label, *word; /* Submitting the word chooses it */
    bool chosen;
} AditPromptOption;

/* Its texts are in the user's language, and last until the next call that changes the editor. */
typedef struct {
    const char *text;
    AditPromptOption options[ADIT_OPTION_LIMIT];
    guint option_count;
    bool wants_text; /* Space is then a character, and nothing should be completed */

    /* These follow the cursor, with no event. */
    double length, angle; /* From the last point; NaN where there is no such field */
    const char *hint;     /* What a click would record, "End of L1", or NULL */
} AditPrompt;

const AditPrompt *adit_editor_prompt(const AditEditor *editor);

typedef enum { ADIT_AID_SNAP, ADIT_AID_ORTHO, ADIT_AID_POLAR, ADIT_AID_SYMMETRIC, ADIT_AID_COUNT } AditAid;

/* Snap and polar start on. Symmetric mode works about the selected line, else the step named "axis", else an
 * upright axis that it draws from the origin. */
bool adit_editor_aid(const AditEditor *editor, AditAid aid);
void adit_editor_set_aid(AditEditor *editor, AditAid aid, bool on);

/* The snaps that run while the snap aid is on. They all start on. */
void adit_editor_set_running_snap(AditEditor *editor, AditSnapType type, bool on);

/* Whether the tool wants a point, so that submitting a snap's word would set it for the next pick. */
bool adit_editor_wants_point(const AditEditor *editor);

/* The layer that new geometry goes on. It starts as "outline". */
const char *adit_editor_layer(const AditEditor *editor);
void adit_editor_set_layer(AditEditor *editor, const char *layer);

/* While this is above 0, a tool that makes an annotation also has the automatic sheet start from that scale.
 * Offsets are on paper, so what is placed by eye needs the scale at which it was seen to stay. */
void adit_editor_offer_scale(AditEditor *editor, double scale);

/* An array of AditId, in rising order. */
const GArray *adit_editor_selection(const AditEditor *editor);
void adit_editor_select(AditEditor *editor, const AditId *ids, guint count);

/* Where the selection is one list, it can be narrowed to a member: its index, or -1 for the whole. */
int adit_editor_member(const AditEditor *editor);
void adit_editor_select_member(AditEditor *editor, AditId id, int index);

/* AutoCAD's words for a selection: ALL, L for the shape drawn last, and P for the previous selection.
 * Selecting adds what the word stands for, and returns false if it is none of them. */
bool adit_editor_is_selection_word(const char *text);
bool adit_editor_select_by_word(AditEditor *editor, const char *text);

/* Adds hover, selection, grips, ghosts, the preview, the snap's mark and the selection box. */
void adit_editor_draw(AditEditor *editor, AditBox view, AditDisplayList *list);
