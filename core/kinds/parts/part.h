/* Parts: a drawing placed as one step, with its own values for any of its dimensions.
 *
 * The drawing, its definition, is a setting of the group "part" under the name of its source. The step's
 * extra arguments are the dimensions given, and an attribute "layer.NAME" restyles the inner step NAME. */
#pragma once

#include "core/model/drawing.h"
#include "core/model/loader.h"

#define ADIT_PART_GROUP "part"

/* The tag of a part that was put out of the way for its copies, which are to keep its steps' own layers. */
#define ADIT_PART_OWN_LAYERS "own_layers"

/* The slots of the kind, in order. The list is closed: a new one would take a name from users' dimensions. */
enum { ADIT_PART_SOURCE, ADIT_PART_AT, ADIT_PART_ANGLE, ADIT_PART_MIRRORED, ADIT_PART_ANNOTATIONS };

extern const AditType adit_type_part;

/* Values. */

/* A definition, solved with one part's values. Once it is captured it never changes, and may be shared. */
typedef struct {
    AditDrawing *overlay;
    GArray *shapes; /* AditValue: those that were given, to which the overlay's steps point. May be NULL */
} AditSolvedPart;

AditSolvedPart adit_solved_part_share(const AditSolvedPart *solved);
void adit_solved_part_clear(AditSolvedPart *solved);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditSolvedPart, adit_solved_part_clear)

/* Its results as `step` places them, as an owned value; and from such a value, what it was made from. */
AditValue adit_part_capture(const AditSolvedPart *solved, const AditStep *step,
                            const AditTransform *placement);
const AditSolvedPart *adit_part_solved(const AditValue *part);

/* A part that no step places, given constants for some dimensions. It has no type if it has no solution. */
AditValue adit_part_new(const AditDrawing *definition, const AditArgument *dimensions, guint count,
                        const AditTransform *placement);

/* The name under which it was placed: "section-semicircle". */
const char *adit_part_name(const AditValue *part);

/* From the part's own frame to the drawing's. */
const AditTransform *adit_part_placement(const AditValue *part);

/* The same part in its own frame, exactly, as an owned value: what a DXF block holds. */
AditValue adit_part_unplace(const AditValue *part);

/* The definition's steps. Its results are working memory: read them from the part instead. */
const AditDrawing *adit_part_steps(const AditValue *part);

/* Whether its step of that name was marked, with the values that this part gave. */
bool adit_part_is_marked(const AditValue *part, const char *name);

/* Steps and definitions. */

/* The quoted name of a part's or a lookup's source, or NULL if that is not plain text. */
const char *adit_step_source(const AditStep *step);

/* NULL when the step is not a part, or its definition is missing. */
const AditDrawing *adit_part_definition(const AditDrawing *drawing, const AditStep *step);

/* An inner step as the part restyles it; NULL if it is left alone. */
AditStep *adit_part_restyle(const AditStep *part, const AditStep *inner, bool annotations);

/* Whether a step of a definition is seen where the part is placed: construction geometry is not. */
bool adit_part_shows(const AditDrawing *definition, const AditStep *inner);

/* How deep the definitions in a drawing go. */
guint adit_part_nesting(const AditDrawing *drawing);

/* Reads a source and embeds it, in place of any definition of that name. */
bool adit_part_embed(AditDrawing *drawing, const char *name, const AditLoader *loader, GError **error);

/* Embeds the definition `inner` that the definition `outer` holds, and returns its name here: its source
 * as seen from this drawing, with a number after it if that is taken by one that differs. */
const char *adit_part_adopt(AditDrawing *drawing, const char *outer, const char *inner);

/* Stores a definition under a name, or under that and a number if one that differs has it. Returns which. */
const char *adit_part_store(AditDrawing *drawing, const char *name, const AditDrawing *definition);

/* Drops the definitions that no step places, and no frame shows. */
void adit_part_prune(AditDrawing *drawing);

/* The pieces that it shows, in its own frame. */
void adit_part_visit_own(const AditValue *part, AditPieceVisitor visitor, gpointer data);

/* As its type's `visit_layers`, for a visitor that keeps no piece. That saves a placed copy of the whole
 * part. */
void adit_part_visit_layers_in_passing(const AditValue *part, AditPieceVisitor visitor, gpointer data);
