/* The inside of a scene, shared by the files that implement core/scene/scene.h. */
#pragma once

#include "core/geometry/index.h"
#include "core/scene/scene.h"

/* What the scene keeps for each step, beside its box in the index. */
typedef struct {
    float reach; /* How far its picture goes past that box, in paper millimetres */
    bool accented;
    bool loose; /* It stands on a free step that can still move */
} AditSceneEntry;

struct AditScene {
    const AditDrawing *drawing;
    AditDrafting drafting;
    AditIndex *index;
    GArray *entries;    /* By id */
    double reach;       /* The most that any entry has had */
    GHashTable *layers; /* Name → AditLayer, as they are asked for */
    guint loose_count;
    AditDisplayList *scratch;
};

/* One step's picture on the screen, valid until the next call. */
const AditDisplayList *adit_scene_sketch(AditScene *scene, AditId id);
