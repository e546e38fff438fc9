/* A drag of a grip or a label, as one gesture that the drawing follows live. */
#include "core/base/intern.h"
#include "core/command/define.h"
#include "core/editor/drag/free-drag.h"
#include "core/editor/drag/grip-drag.h"
#include "core/editor/drag/label.h"
#include "core/editor/staging/displace.h"
#include "core/kinds/annotation/dimension.h"
#include "core/scene/owner.h"
#include "core/solve/search/goal-seek.h"

#include <glib/gi18n-lib.h>

struct AditDrag {
    AditDocument *document;
    AditDrawing *drawing;
    AditScene *scene;
    AditGrip grip;     /* With no reference, its step slides, or is a dimension whose label is dragged */
    AditVector offset; /* From the cursor to the grip */
    bool begun;
    guint member;     /* Of a list: the one that is held */
    bool alone;       /* It goes without the rest */
    AditVector moved; /* How far it has gone */

    /* What the grip changes, settled by the first move. */
    AditFreeDrag *free_drag; /* Open freedom comes before any written number */
    bool anchored;
    AditAnchor anchor;
    AditParameter parameters[2];
    guint parameter_count;
    char *description;

    bool leads, is_ahead;
    double number; /* That the drawing has yet to be given, while the drag is ahead of it */
    AditGripState states[2];
};

static AditDrag *drag_new(AditDocument *document, AditScene *scene, AditGrip grip)
{
    AditDrag *drag = g_new(AditDrag, 1);
    *drag = (AditDrag){document, adit_document_drawing(document), scene, grip};
    return drag;
}

AditDrag *adit_drag_grip(AditDocument *document, AditScene *scene, const GArray *selection, AditVector at,
                         double reach)
{
    g_autoptr(GArray) grips = adit_grips(scene, selection);
    const AditGrip *nearest = NULL;
    for (const AditGrip *grip = (AditGrip *)grips->data; grip < (AditGrip *)grips->data + grips->len; grip++)
        if (adit_vector_distance(grip->at, at) <= reach) {
            nearest = grip;
            reach = adit_vector_distance(grip->at, at);
        }
    return nearest ? drag_new(document, scene, *nearest) : NULL;
}

AditDrag *adit_drag_label(AditDocument *document, AditScene *scene, AditId id, AditVector at, double reach)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditValue *value = adit_drawing_value(drawing, id);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK || !adit_value_is(value, ADIT_TRAIT_ANNOTATION))
        return NULL;
    const guint member =
        adit_value_list(value) ? (guint)MAX(0, adit_scene_pick_member(scene, id, at, reach)) : 0;
    if (adit_dimension_plan(adit_value_sample(value))) {
        AditDrag *drag = drag_new(document, scene, (AditGrip){id});
        drag->member = member;
        return drag;
    }

    const AditFormula *formula = adit_step_argument(adit_drawing_step(drawing, id), "at");
    if (!formula || adit_drawing_step(drawing, id)->kind->role == ADIT_ROLE_RELATION)
        return NULL;
    g_autofree char *text = adit_formula_to_string(formula, adit_drawing_names(drawing));
    const AditValue point = adit_reference_value(drawing, text);
    if (!adit_value_is(&point, ADIT_TRAIT_POINT))
        return NULL;
    const AditVector place = point.point;
    AditDrag *drag = drag_new(document, scene, (AditGrip){id, adit_intern(text), "at", place});
    drag->offset = adit_vector_subtract(place, at);
    return drag;
}

AditDrag *adit_drag_member(AditDocument *document, AditScene *scene, AditId id, guint index, AditVector at)
{
    AditDrag *drag = drag_new(document, scene, (AditGrip){id});
    drag->offset = adit_vector_scale(at, -1);
    drag->member = index;
    drag->alone = true;
    return drag;
}

AditDrag *adit_drag_loose(AditDocument *document, AditScene *scene, AditId id, AditVector at, double reach)
{
    AditFreeDrag *free_drag =
        adit_scene_is_loose(scene, id) ? adit_free_drag_new(document, id, at, reach) : NULL;
    AditDrag *drag = free_drag ? drag_new(document, scene, (AditGrip){id}) : NULL;
    if (drag)
        drag->free_drag = free_drag;
    return drag;
}

static bool is_private_shift(const AditDrawing *drawing, const AditFormula *formula)
{
    const AditId id = adit_formula_lone_step(formula);
    g_autoptr(GArray) users =
        adit_walk_collect(adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL));
    return id && users->len == 1 && !isnan(adit_parameter_literal(drawing, (AditParameter){id, "dx"}));
}

/* A note that is pinned to geometry gets a shift of its own, so that dragging it moves nothing else. */
static void loosen_note(AditDrag *drag)
{
    AditGrip *grip = &drag->grip;
    const AditFormula *formula = adit_step_argument(adit_drawing_step(drag->drawing, grip->id), grip->slot);
    if (adit_formula_is_constant(formula) || is_private_shift(drag->drawing, formula) ||
        !adit_document_runf(drag->document, NULL, "point_shift(%s, 0, 0)", grip->reference))
        return;
    grip->reference =
        adit_intern(adit_drawing_step(drag->drawing, adit_document_last_made(drag->document))->name);
    adit_document_runf(drag->document, NULL, "style %s layer: " ADIT_LAYER_CONSTRUCTION, grip->reference);
    adit_document_runf(drag->document, NULL, "set %s.%s = %s",
                       adit_drawing_step(drag->drawing, grip->id)->name, grip->slot, grip->reference);
}

static void begin(AditDrag *drag, AditVector to)
{
    drag->begun = true;
    adit_document_begin(drag->document);
    if (!drag->grip.reference)
        return;
    if (drag->grip.slot &&
        adit_value_is(adit_drawing_value(drag->drawing, drag->grip.id), ADIT_TRAIT_ANNOTATION))
        loosen_note(drag);
    if (adit_scene_is_loose(drag->scene, drag->grip.id))
        drag->free_drag = adit_free_drag_new_at(drag->document, drag->grip.id, drag->grip.at);
    if (drag->free_drag)
        return;
    drag->anchored = adit_grip_drag_find_anchor(drag->drawing, &drag->grip, &drag->anchor);
    if (!drag->anchored)
        drag->parameter_count = adit_grip_drag_choose(
            drag->drawing, &drag->grip, adit_vector_subtract(to, drag->grip.at), drag->parameters);
}

static AditVector rounded(AditVector point, double reach)
{
    const double step = adit_session_step(reach);
    return (AditVector){adit_size_rounded(point.x, step).value, adit_size_rounded(point.y, step).value};
}

static void move_anchor(AditDrag *drag, AditVector to, double reach)
{
    g_autoptr(AditFormula) pair = adit_formula_new_point(rounded(to, reach));
    const AditStep *old = adit_drawing_step(drag->drawing, drag->anchor.id);
    adit_document_begin(drag->document);
    adit_drawing_replace(drag->drawing, drag->anchor.id,
                         adit_step_with_argument_at(old, drag->anchor.argument, pair));
    adit_document_commit(drag->document, NULL);
}

static void move_member(AditDrag *drag, AditVector shift)
{
    adit_document_begin(drag->document);
    if (!adit_member_shift(drag->document, drag->grip.id, drag->member,
                           adit_vector_subtract(shift, drag->moved), NULL))
        adit_document_cancel(drag->document);
    else if (adit_document_commit(drag->document, NULL))
        drag->moved = shift;
}

static void describe(AditDrag *drag, AditParameter parameter, const char *formula)
{
    g_autofree char *name = adit_parameter_name(drag->drawing, parameter);
    g_free(drag->description);
    drag->description = g_strdup_printf("%s = %s", name, formula);
}

static bool set_parameter(AditDrag *drag, AditParameter parameter, const char *formula, GError **error)
{
    drag->is_ahead = false;
    describe(drag, parameter, formula);
    return adit_document_runf(drag->document, error, "set %s", drag->description);
}

static bool is_leading(const AditDrag *drag)
{
    return drag->leads && drag->parameter_count == 1;
}

static void move_parameter(AditDrag *drag, guint index, AditVector to, double reach)
{
    const AditParameter parameter = drag->parameters[index];
    const double number =
        adit_grip_drag_solve(drag->drawing, &drag->grip, parameter, to, reach, &drag->states[index]);
    if (!isfinite(number))
        return;
    drag->number = number;
    drag->is_ahead = number != adit_parameter_literal(drag->drawing, parameter);
    if (is_leading(drag))
        describe(drag, parameter, adit_text_number(number));
    else if (drag->is_ahead)
        set_parameter(drag, parameter, adit_text_number(number), NULL);
}

void adit_drag_let_lead(AditDrag *drag)
{
    drag->leads = true;
}

void adit_drag_catch_up(AditDrag *drag)
{
    if (drag->is_ahead)
        set_parameter(drag, drag->parameters[0], adit_text_number(drag->number), NULL);
}

const AditValue *adit_drag_lead(const AditDrag *drag, AditId *id)
{
    *id = drag->grip.id;
    return is_leading(drag) && drag->states[0].shape.type ? &drag->states[0].shape : NULL;
}

void adit_drag_move(AditDrag *drag, AditVector to, double reach)
{
    to = adit_vector_add(to, drag->offset);
    if (!drag->begun)
        begin(drag, to);
    if (drag->alone)
        move_member(drag, rounded(to, reach));
    else if (drag->free_drag)
        adit_free_drag_move(drag->free_drag, rounded(to, reach));
    else if (!drag->grip.reference)
        adit_label_place(drag->document, drag->grip.id, drag->member, to,
                         adit_scene_drafting(drag->scene)->scale);
    else if (drag->anchored)
        move_anchor(drag, to, reach);
    for (guint i = drag->parameter_count; i-- > 0;)
        move_parameter(drag, i, to, reach);
}

bool adit_drag_has_moved(const AditDrag *drag)
{
    return drag->begun;
}

bool adit_drag_set(AditDrag *drag, const char *formula, GError **error)
{
    if (drag->parameter_count == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("Move the grip first, to show which number it changes."));
    return set_parameter(drag, drag->parameters[0], formula, error);
}

const char *adit_drag_describe(const AditDrag *drag)
{
    const bool stuck = drag->begun && drag->grip.reference && !drag->free_drag && !drag->anchored &&
                       drag->parameter_count == 0;
    return stuck ? _("No number moves this point that way") : drag->description;
}

char *adit_drag_finish(AditDrag *drag, bool keep, GError **error)
{
    if (keep)
        adit_drag_catch_up(drag);
    g_autofree char *description = drag->description;
    if (drag->begun && !keep)
        adit_document_cancel(drag->document);
    const bool kept = drag->begun && keep && adit_document_commit(drag->document, error);
    g_clear_pointer(&drag->free_drag, adit_free_drag_free);
    for (guint i = 0; i < drag->parameter_count; i++)
        adit_value_clear(&drag->states[i].shape);
    g_free(drag);
    return kept && description ? g_strconcat("set ", description, NULL) : NULL;
}
