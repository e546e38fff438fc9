/* The descriptor of a kind of step. Parser, solver, files, tools, panels, manual and generic tests all
 * read it, and nothing switches on kind. */
#pragma once

#include "core/model/graph.h"
#include "core/model/steps/step.h"

typedef struct AditDrawing AditDrawing;
typedef struct AditLoader AditLoader;

typedef enum {
    ADIT_ROLE_CONSTRUCTION,
    ADIT_ROLE_NUMBER, /* A bare formula: `rise = width / 3` */
    ADIT_ROLE_UNKNOWN,
    ADIT_ROLE_RELATION,
    ADIT_ROLE_ANALYSIS,
    ADIT_ROLE_ANNOTATION,
    ADIT_ROLE_INSTANCE,
} AditRole;

/* What other code may want to know of a kind, which it asks here and never reads from the name. */
typedef enum {
    ADIT_FACT_COORDINATES = 1 << 0, /* A point given by its x and y */
    ADIT_FACT_CROSSING = 1 << 1,    /* A point where two curves meet */
    ADIT_FACT_PIECE = 1 << 2,       /* The piece of its "curve" between "from" and "to" */
    ADIT_FACT_JOINS = 1 << 3,       /* Its arguments, joined end to end */
    ADIT_FACT_BESIDE = 1 << 4,      /* A copy of its "curve" at a given distance */
    ADIT_FACT_REFLECTS = 1 << 5,    /* The mirror image of its first argument */
    ADIT_FACT_STRUNG = 1 << 6,      /* Copies strung along a curve, as bolts are */
    ADIT_FACT_GAP = 1 << 7,         /* Its first argument is the gap that a tolerance chain closes */
    ADIT_FACT_RULE = 1 << 8,        /* Its first argument is a condition that should hold */
    ADIT_FACT_ALIGNED = 1 << 9,     /* A dimension between two points, in their direction or a given one */
    ADIT_FACT_WIDTH = 1 << 10,      /* The same along x */
    ADIT_FACT_HEIGHT = 1 << 11,     /* The same along y */
    ADIT_FACT_TEXT = 1 << 12,       /* Words that stand alone at a point */
    ADIT_FACT_FRAME = 1 << 13,      /* The sheet's frame and title block */
    ADIT_FACT_TABLE = 1 << 14,      /* A table on the sheet */
    ADIT_FACT_VIEW = 1 << 15,       /* A further view on the sheet */
    ADIT_FACT_WATCHED = 1 << 16,    /* Any edit may break it, even one that neither moves nor nears it */
    ADIT_FACT_ROW = 1 << 20,        /* Points along its "path", by "count" and "spacing" */

    ADIT_FACT_ON_PAPER = ADIT_FACT_FRAME | ADIT_FACT_TABLE | ADIT_FACT_VIEW,
} AditFacts;

/* A slot that takes only a number takes a length, unless a flag says otherwise. */
typedef enum {
    ADIT_SLOT_OPTIONAL = 1 << 0,
    ADIT_SLOT_NAMED = 1 << 1,   /* Optional, and never filled by position */
    ADIT_SLOT_REPEATS = 1 << 2, /* Takes every further positional argument; the last slot only */
    ADIT_SLOT_ANGLE = 1 << 3,   /* Its number is in degrees */
    ADIT_SLOT_COUNT = 1 << 4,   /* Its number is not a length: a count, a switch, a ratio */
    ADIT_SLOT_ANY = 1 << 5,   /* Its number measures anything, but the same as the kind's other such slots */
    ADIT_SLOT_LOOK = 1 << 6,  /* It sets only how the step looks, so Match Properties copies it */
    ADIT_SLOT_WHOLE = 1 << 7, /* Its number must be whole, so a relation is led from one to the next */
} AditSlotFlags;

typedef struct {
    const char *name;
    AditTraits takes;
    const char *prompt; /* Marked for translation: "Centre" */
    AditSlotFlags flags;
    AditConstraint constraint; /* Between the step and the geometry named here */
} AditSlot;

typedef struct {
    AditValue value; /* Owned */
    const char *orientation;
} AditRoot;

#define ADIT_ROOT_LIMIT 16

/* One solving of one step. The solver has checked that each input has a trait that its slot takes, and
 * that numbers and points are finite. A slot that was left out has an input with no type. */
typedef struct {
    const AditDrawing *drawing; /* For settings and trials */
    AditId id; /* 0 in a try apart from the drawing, whose results may then not be the inputs' */
    const AditStep *step;
    const AditValue *inputs; /* One for each argument */
    guint input_count;
    AditScope scope; /* The drawing's, with what evaluating the inputs measured */

    AditRoot roots[ADIT_ROOT_LIMIT];
    guint root_count;
    char *reason, *warning;
} AditTask;

/* Takes an owned value. Give roots in the kind's listed order, and a double root once under each word.
 * `orientation` is static or interned, and NULL where there can be only one root. */
static inline void adit_task_add_root(AditTask *task, AditValue value, const char *orientation)
{
    g_assert(task->root_count < ADIT_ROOT_LIMIT);
    task->roots[task->root_count++] = (AditRoot){value, orientation};
}

static inline void adit_task_finish(AditTask *task, AditValue value)
{
    adit_task_add_root(task, value, NULL);
}

/* Says why there is no root, as a sentence without the step's name: "The circles do not meet." */
void adit_task_fail(AditTask *task, const char *format, ...) G_GNUC_PRINTF(2, 3);
void adit_task_warn(AditTask *task, const char *format, ...) G_GNUC_PRINTF(2, 3);

struct AditKind {
    const char *name;
    const char *label, *help; /* Marked for translation */
    const char *stem;         /* Of the names made for it: "L" gives L1, L2. Else `name` serves */
    AditRole role;
    AditFacts facts;
    const AditType *result; /* NULL where it depends on the inputs */
    const char *layer;      /* Its steps' layer until they are styled; NULL for the outline layer */

    const AditSlot *slots;
    guint slot_count;
    AditTraits extras; /* An open kind takes values with these traits under any further names */

    /* The words of a kind with several roots, apart by spaces. Where they are formed from parts, the
     * parts will do: "out in left right". A word's last part is its side, and the rest its contacts. */
    const char *orientations;

    /* Its steps are solved again whenever a setting of this group changes. */
    const char *reads_settings;

    /* Adit writes its steps on behalf of others, so panels and reports leave them out. */
    bool unlisted;

    /* Its `solve` runs trials in the drawing, so a relation cannot stand on it. */
    bool runs_trials;

    /* Its properties are defaults: a number that reads one and is typed over keeps its origin. */
    bool gives_defaults;

    /* A pure function of the task's inputs and step. */
    void (*solve)(AditTask *task);

    /* Optional. Completes a step that a line has just made or changed, before it is solved: this is
     * where a file is read or a definition embedded. Returns the step to use instead. */
    AditStep *(*prepare)(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                         GError **error);

    /* Optional, for a kind that records a pick in its own way. Appends doubles to `memory`, or fails the
     * task. `near` is NULL when there was no pick. */
    void (*remember)(AditTask *task, const AditVector *near, GArray *memory);

    /* Optional, for what a step's ancestors must know of its descendants. After the solving, it appends the
     * steps that are to be marked to an array of AditId, and each whose mark changes is solved again. That
     * must change no mark. Returns whether to be asked after every solving, and not only after its own. */
    bool (*review)(const AditDrawing *drawing, AditId id, GArray *marks);

    /* Optional, for a kind that reads the whole drawing and so has no parents to follow. It is asked after
     * every solving, and the step is solved again if its value is out of date. */
    bool (*is_stale)(const AditDrawing *drawing, AditId id);

    /* Optional: what others need to know of the kinds in one role, such as a relation's equations. */
    gconstpointer details;

    /* Lines that end in a sound step of this kind, for the manual and the generic tests. */
    const char *example;
};

/* Fills in `slots` and `slot_count`: ADIT_SLOTS({"center", ADIT_TRAIT_POINT, N_("Centre")}, ...) */
#define ADIT_SLOTS(...)                                                                                      \
    .slots = (const AditSlot[]){__VA_ARGS__},                                                                \
    .slot_count = sizeof((const AditSlot[]){__VA_ARGS__}) / sizeof(AditSlot)

/* The slot of an argument; NULL for an open kind's extra. */
static inline const AditSlot *adit_kind_slot(const AditKind *kind, guint argument)
{
    if (argument < kind->slot_count)
        return &kind->slots[argument];
    return kind->extras ? NULL : &kind->slots[kind->slot_count - 1];
}

/* Whether a step, which may be NULL, is of a kind with any of these facts. */
static inline bool adit_step_is(const AditStep *step, AditFacts facts)
{
    return step && step->kind->facts & facts;
}

/* The layer that it was styled to, or else its kind's. The name lasts for ever. */
const char *adit_step_layer(const AditStep *step);
bool adit_step_is_construction(const AditStep *step);

/* The index of the slot with this name, or -1. */
int adit_kind_find_slot(const AditKind *kind, const char *name);
