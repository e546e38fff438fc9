/* The inside of a scene, shared by the files that implement core/scene/scene.h. */
#pragma once

#include "core/display/annotation/dimension.h"
#include "core/geometry/index.h"
#include "core/scene/scene.h"

/* In paper millimetres. */
#define ADIT_FARTHEST_NUDGE 28

/* What the scene keeps for each step, beside its box in the index. */
typedef struct {
    gconstpointer list; /* If it has members, the key of their index */
    float reach;        /* How far its picture goes past that box, in paper millimetres */
    bool is_annotated;  /* Some of its picture is sized on paper */
    bool is_nudged;     /* It has had a nudge, and so may reach farther */
    bool accented;
    bool tried;   /* `accented` was found by trial, and is no guess */
    bool waiting; /* It is among the untried */
    bool loose;   /* It stands on a free step that can still move */
} AditSceneEntry;

struct AditScene {
    const AditDrawing *drawing;
    AditDrafting drafting;
    AditIndex *index;
    AditIndex *guides;  /* The endless steps, apart so that they stay out of the bounds */
    GArray *entries;    /* By id */
    double reach;       /* The most that any entry has had */
    GHashTable *layers; /* Name → AditLayer, as they are asked for */
    GHashTable *owners; /* Id of a part → array of the AditDimensionPlan in it that own a number */
    GHashTable
        *known_owners;  /* The path of a dimension in a part → the id of the number that it last owned */
    GHashTable *places; /* The nudges that adit_scene_arrange() found, which hold at `arranged_scale` */
    GHashTable *member_indexes; /* A long list's block → where its members lie */
    double arranged_scale;
    guint annotated; /* How many entries are */
    GArray *untried; /* AditId: what holds dimensions, and has changed since adit_scene_accent() */
    guint loose_count;
    AditDisplayList *scratch;
};

/* A value's box at 1:1, and how far its picture may go past that on paper; and a box widened by so much. */
AditBox adit_scene_measure_value(AditDisplayList *scratch, const AditValue *value, double *reach);
AditBox adit_scene_widen(const AditScene *scene, AditBox box, double reach);

/* If a view holds too many of a list's members to draw at each move of the mouse, the part of it that they
 * may lie in; else the empty box. */
AditBox adit_scene_find_crowd(const AditScene *scene, const AditValue *list, AditBox view);

GHashTable *adit_member_indexes_new(void);
GHashTable *adit_places_new(void);

typedef struct {
    const AditScene *scene;
    AditId id;
} AditStepInScene;

/* The placer that draws by the scene's arrangement. Its data is an AditStepInScene. */
void adit_scene_place_movable(AditDisplayList *list, const AditMovable *movable, gpointer data);

/* Adds a step as it prints, with another placer. */
void adit_scene_draw_placing(AditScene *scene, AditId id, AditPlacer placer, gpointer data,
                             AditDisplayList *list);

/* One step's picture on the screen, valid until the next call. With a `window`, it may lack the members of
 * lists that lie outside that. */
const AditDisplayList *adit_scene_sketch(AditScene *scene, AditId id, const AditBox *window);
const AditDisplayList *adit_scene_sketch_member(AditScene *scene, AditId id, guint index);

/* For a step that has changed. Until it is tried, it keeps its last colour, or else gets a guess. */
void adit_scene_note_accent(AditScene *scene, AditId id);

/* Whether a dimension inside a step owns a number. */
bool adit_scene_piece_is_accented(const AditScene *scene, AditId id, const AditDimensionPlan *plan);
