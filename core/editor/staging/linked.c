/* Finds the shapes that must go together, and stages their linked images. */
#include "core/editor/staging/linked.h"

#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/rules/check.h"
#include "core/solve/order.h"

bool adit_linked_shows(const AditToolSession *session, AditId id)
{
    const AditLayer *layer = adit_scene_layer(session->scene, id);
    return adit_value_is(adit_drawing_value(session->drawing, id), ADIT_TRAIT_SHAPE) && layer->prints &&
           layer->visible;
}

bool adit_linked_is_whole(const AditToolSession *session, const GArray *ids)
{
    g_autoptr(GHashTable) inside = adit_ids_set((const AditId *)ids->data, ids->len);
    g_autoptr(GArray) ancestors = adit_ancestors(session->drawing, (const AditId *)ids->data, ids->len);
    for (guint i = 0; i < ancestors->len; i++) {
        const AditId id = adit_ids_get(ancestors, i);
        if (adit_linked_shows(session, id) && !g_hash_table_contains(inside, GUINT_TO_POINTER(id)))
            return false;
    }
    return true;
}

static bool is_held_outside(const AditToolSession *session, AditId id, GHashTable *inside)
{
    for (AditWalk walk = adit_graph_parents(adit_drawing_graph(session->drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (adit_linked_shows(session, walk.id) && !g_hash_table_contains(inside, GUINT_TO_POINTER(walk.id)))
            return true;
    return false;
}

void adit_linked_add_followers(const AditToolSession *session, GArray *ids, AditTraits traits)
{
    g_autoptr(GHashTable) inside = adit_ids_set((const AditId *)ids->data, ids->len);
    g_autoptr(GArray) descendants = adit_descendants(session->drawing, (const AditId *)ids->data, ids->len);
    for (guint i = 0; i < descendants->len; i++) {
        const AditId id = adit_ids_get(descendants, i);
        const AditValue *value = adit_drawing_value(session->drawing, id);
        const bool strays =
            adit_value_is(value, ADIT_TRAIT_ANNOTATION) && is_held_outside(session, id, inside);
        if (adit_value_is(value, traits) && adit_scene_layer(session->scene, id)->visible && !strays &&
            g_hash_table_add(inside, GUINT_TO_POINTER(id)))
            adit_ids_add(ids, id);
    }
}

/* So that the results list the image in its place. */
static void hand_over_label(AditDrawing *drawing, AditId id, AditId image)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const char *label = adit_step_attribute(step, "label");
    if (!label || !image)
        return;
    adit_drawing_replace(drawing, id, adit_step_with_attribute(step, "label", NULL));
    adit_drawing_replace(drawing, image,
                         adit_step_with_attribute(adit_drawing_step(drawing, image), "label", label));
}

/* A dimension is edited through its image, so the original would only be in the way. */
static void retire(AditToolSession *session, AditId id, const char *layer)
{
    if (adit_drawing_value(session->drawing, id)->type == &adit_type_dimension)
        layer = ADIT_LAYER_UNPLACED;
    if (g_str_equal(layer, ADIT_LAYER_UNPLACED))
        adit_layer_add_unplaced(session->drawing);
    const AditStep *step = adit_drawing_step(session->drawing, id);
    const char *name = adit_text_copy(step->name);
    if (step->kind->role == ADIT_ROLE_INSTANCE && !adit_step_attribute(step, "layer"))
        adit_drawing_replace(session->drawing, id, adit_step_with_attribute(step, ADIT_PART_OWN_LAYERS, "1"));
    adit_stage_layer(session, name, layer);
}

AditFormula *adit_name_stand_in(const AditInstruction *reference, gsize *used, gpointer stand_ins)
{
    const AditId id = GPOINTER_TO_UINT(g_hash_table_lookup(stand_ins, GUINT_TO_POINTER(reference->id)));
    *used = 1;
    return id ? adit_formula_new_reference(id, NULL) : NULL;
}

static const char *name_shape(const AditToolSession *session, AditId id)
{
    const AditReference shape = {adit_text_copy(adit_drawing_step(session->drawing, id)->name)};
    if (session->member < 0 || id != adit_ids_get(session->selection, 0))
        return shape.step;
    const AditValue *list = adit_drawing_value(session->drawing, id);
    return adit_reference_text(
        adit_reference_item(shape, adit_value_place_member(list, (guint)session->member)));
}

void adit_linked_stage(AditToolSession *session, const GArray *ids, const char *kind, const char *arguments,
                       const char *retreat, GHashTable *images)
{
    for (guint i = 0; i < ids->len && !session->error; i++) {
        const AditId id = adit_ids_get(ids, i);
        const AditStep *step = adit_drawing_step(session->drawing, id);
        const char *name = name_shape(session, id), *layer = adit_step_layer(step);
        if (adit_scene_layer(session->scene, id)->visible) {
            const char *image = adit_stage(session, "%s(%s, %s)", kind, name, arguments);
            const AditId made = adit_drawing_find(session->drawing, image);
            adit_stage_layer(session, image, layer);
            if (retreat)
                hand_over_label(session->drawing, id, made);
            if (images)
                g_hash_table_insert(images, GUINT_TO_POINTER(id), GUINT_TO_POINTER(made));
        }
        if (retreat)
            retire(session, id, retreat);
    }
}

static double margin_of(const AditDrawing *drawing, AditId rule)
{
    return adit_drawing_state(drawing, rule) == ADIT_STATE_OK
               ? adit_value_property(adit_drawing_value(drawing, rule), "margin").number
               : NAN;
}

void adit_linked_carry_rules(AditToolSession *session, const GArray *ids, GHashTable *images)
{
    AditDrawing *drawing = session->drawing;
    g_autoptr(GArray) below = adit_descendants(drawing, (const AditId *)ids->data, ids->len);
    for (guint i = 0; i < below->len && !session->error; i++) {
        const AditId id = adit_ids_get(below, i);
        if (adit_drawing_step(drawing, id)->kind->result != &adit_type_check)
            continue;
        const double margin = margin_of(drawing, id);
        adit_document_begin(session->document);
        adit_drawing_replace(
            drawing, id, adit_step_substitute(adit_drawing_step(drawing, id), adit_name_stand_in, images));
        if (adit_document_solve(session->document, NULL) &&
            fabs(margin_of(drawing, id) - margin) <= ADIT_JOINT_TOLERANCE)
            adit_document_commit(session->document, NULL);
        else
            adit_document_cancel(session->document);
    }
}
