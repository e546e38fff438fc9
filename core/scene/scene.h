/* A drawing as a picture: what to draw in a view, and what lies under a point. It draws straight from the
 * steps' values through a spatial index, so it holds no second copy of the geometry. */
#pragma once

#include "core/scene/layer.h"

typedef struct AditScene AditScene;

typedef enum {
    ADIT_MEDIUM_SCREEN, /* Also points, construction geometry, and the last shapes of failed steps */
    ADIT_MEDIUM_PAPER,
    ADIT_MEDIUM_EXCHANGE, /* As paper, with the user's layers that do not print, and each part's geometry as a
                             group that other CAD keeps as a block */
} AditMedium;

/* The drawing must outlive the scene. */
AditScene *adit_scene_new(const AditDrawing *drawing);
void adit_scene_free(AditScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditScene, adit_scene_free)

const AditDrawing *adit_scene_drawing(const AditScene *scene);

/* The layer of a step that is in the drawing. */
const AditLayer *adit_scene_layer(const AditScene *scene, AditId id);

/* Follows a change set, and returns the box that needs painting again. */
AditBox adit_scene_update(AditScene *scene, const AditId *steps, guint count, bool settings);

/* Tries which of the dimensions that have changed own a number, and gives just those the accent colour.
 * `drawing` is the scene's own, and is left as it was. Returns the box that needs painting again. */
AditBox adit_scene_accent(AditScene *scene, AditDrawing *drawing);

/* Nudges each dimension, leader and number that would be hard to read at the present scale to the nearest
 * clear place. That holds for every medium at that scale, and for each until it changes. No text
 * is nudged out of the `window`. Returns the box that needs painting again. */
AditBox adit_scene_arrange(AditScene *scene, AditBox window);

/* Adds a step as it prints, but for any nudges. */
void adit_scene_draw_unarranged(AditScene *scene, AditId id, AditDisplayList *list);

/* Whether anything in the drawing, or in a value, is sized on paper, and so makes the scale matter. */
bool adit_scene_is_annotated(const AditScene *scene);
bool adit_scene_is_annotation(AditScene *scene, const AditValue *value);

/* How annotations are laid out. Setting it costs nothing. Draw only into lists that were made with it. */
const AditDrafting *adit_scene_drafting(const AditScene *scene);
void adit_scene_set_drafting(AditScene *scene, const AditDrafting *drafting);

/* Whether a step is a guide such as a ray: a faint line so long that no bounds or measure should hold it. */
bool adit_scene_is_endless(const AditScene *scene, AditId id);

/* A box that holds all that is on the screen but guides. It costs nothing, and may be loose round
 * annotations. */
AditBox adit_scene_bounds(const AditScene *scene);
AditBox adit_scene_bounds_with_guides(const AditScene *scene);
AditBox adit_scene_step_bounds(const AditScene *scene, AditId id);

/* Of a step, without what it draws at a size on paper; empty for a guide, and for what is hidden. */
AditBox adit_scene_step_core(const AditScene *scene, AditId id);

/* The least box that holds all that the medium shows; it draws everything to find out. Construction
 * circles, which reach far past what is built on them, count only where there is nothing else. */
AditBox adit_scene_measure(AditScene *scene, AditMedium medium);

/* Adds all that may reach into `view`, in the order in which it was made, but construction first. */
void adit_scene_draw(AditScene *scene, AditBox view, AditMedium medium, AditDisplayList *list);
void adit_scene_draw_all(AditScene *scene, AditMedium medium, AditDisplayList *list);

/* Whether a step has open freedom: it is, or stands on, a free step that can still move. */
bool adit_scene_is_loose(const AditScene *scene, AditId id);

/* Adds one step, in its layer's pen. */
void adit_scene_draw_step(AditScene *scene, AditId id, AditMedium medium, AditDisplayList *list);

/* Adds a value that is not in the model, in the pen of a layer. The medium is not the screen. */
void adit_draw_value_on_paper(const AditDrawing *drawing, const AditValue *value, const char *layer,
                              AditMedium medium, AditDisplayList *list);

/* Adds one step as on the screen, but all in one ink: for hover, selection and ghosts. */
void adit_scene_highlight(AditScene *scene, AditId id, AditInk ink, AditDisplayList *list);

/* The same, as it would be with another value. A group's annotations are left out: they would overprint the
 * old. */
void adit_scene_highlight_as(AditScene *scene, AditId id, const AditValue *value, AditInk ink,
                             AditDisplayList *list);

/* The same for one member of a step's list; and for its members in a view. Where those are too many to draw
 * at each move of the mouse, a frame stands for them. */
void adit_scene_highlight_member(AditScene *scene, AditId id, guint index, AditInk ink,
                                 AditDisplayList *list);
void adit_scene_highlight_within(AditScene *scene, AditId id, AditBox view, AditInk ink,
                                 AditDisplayList *list);

/* The same for a value that a step might have; and the frame that stands for a crowd. */
void adit_scene_highlight_value(AditScene *scene, AditId id, const AditValue *value, const char *layer,
                                AditInk ink, AditDisplayList *list);
void adit_highlight_crowd(AditBox box, AditInk ink, AditDisplayList *list);

/* The members of a list or an array that may reach into a box, as an array of guint in rising order. Those of
 * a long one stop at `most`. */
GArray *adit_scene_members_near(const AditScene *scene, const AditValue *list, AditBox box, guint most);

/* As adit_value_member(), but a long array within an array is kept with its index, and not made each time. */
AditValue adit_scene_member(const AditScene *scene, const AditValue *list, guint index);

/* The member of a step's list that is nearest within `reach`, or -1. */
int adit_scene_pick_member(AditScene *scene, AditId id, AditVector point, double reach);

/* Appends the steps on the screen that may reach into a box to an array of AditId, in no set order. */
void adit_scene_collect(const AditScene *scene, AditBox box, GArray *ids);

/* Whether a box meets more than `most` curves, and in more than a few steps, so that a smaller box would meet
 * fewer. It costs no more than counting that many. */
bool adit_scene_is_crowded(const AditScene *scene, AditBox box, guint most);

/* The nearest step within `reach` that has one of the traits and is not locked, or 0. */
AditId adit_scene_pick(AditScene *scene, AditVector point, double reach, AditTraits traits);

/* Appends the unlocked steps that lie inside a box, or with `crossing` that reach into it. */
void adit_scene_select(AditScene *scene, AditBox box, bool crossing, GArray *ids);
