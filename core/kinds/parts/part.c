/* The kinds `part` and `place`. A part is solved in an overlay of its definition, which is given the part's
 * own values. The definition itself is shared, and never changes. The overlay starts from the part's last
 * results, so an edit solves only what follows from the dimensions that differ. */
#include "core/kinds/parts/part.h"

#include "core/formula/error.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/parts/override.h"
#include "core/kinds/registry.h"
#include "core/model/overlay.h"
#include "core/model/steps/origin.h"
#include "core/model/steps/relation.h"
#include "core/solve/relations/relations.h"
#include "core/solve/search/goal-seek.h"
#include "core/solve/solver.h"

#include <glib/gi18n-lib.h>

#define SHAPES (ADIT_TRAIT_POINT | ADIT_TRAIT_RUN | ADIT_TRAIT_REGION)

bool adit_part_shows(const AditDrawing *definition, const AditStep *inner)
{
    /* A block's layers are those of the drawing, which shows and hides them. */
    return !adit_step_is_construction(inner) &&
           (adit_setting_number(adit_drawing_setting(definition, "layer", adit_step_layer(inner)), "visible",
                                1) != 0 ||
            adit_block_get(definition).is_flat);
}

static void replace(AditStep **step, AditStep *changed)
{
    g_free(*step);
    *step = changed;
}

static AditStep *hide_annotations(const AditStep *inner)
{
    if (inner->kind->result == &adit_type_part) {
        g_autoptr(AditFormula) off = adit_formula_new_number(0);
        return adit_step_with_argument_at(inner, ADIT_PART_ANNOTATIONS, off);
    }
    if (g_str_equal(adit_step_layer(inner), ADIT_LAYER_DIMENSION))
        return adit_step_with_attribute(inner, "layer", ADIT_LAYER_CONSTRUCTION);
    return NULL;
}

/* "layer.ditch" is the layer of the step `ditch`, and "layer.ditch.cover" its own "layer.cover". */
AditStep *adit_part_restyle(const AditStep *part, const AditStep *inner, bool annotations)
{
    AditStep *styled = annotations ? NULL : hide_annotations(inner);
    const char *shared = adit_step_attribute(part, "layer");
    for (guint i = 0; i < part->attribute_count; i++) {
        const AditAttribute *attribute = &part->attributes[i];
        if (!g_str_has_prefix(attribute->key, "layer."))
            continue;
        const char *path = attribute->key + strlen("layer.");
        const gsize length = strcspn(path, ".");
        if (length != strlen(inner->name) || strncmp(path, inner->name, length) != 0)
            continue;
        /* A step that is singled out no longer takes the part's layer when it is drawn, so it takes it here.
         */
        if (shared)
            replace(&styled,
                    adit_step_with_attribute(styled ? styled : inner, "layer", g_steal_pointer(&shared)));
        g_autofree char *key = g_strconcat("layer", path + length, NULL);
        replace(&styled, adit_step_with_attribute(styled ? styled : inner, key, attribute->value));
    }
    return styled;
}

static void change(AditDrawing *overlay, AditId id, AditStep *step)
{
    adit_overlay_replace(overlay, id, adit_origins_keep(overlay, adit_drawing_step(overlay, id), step));
    adit_ids_add(adit_drawing_pending(overlay)->steps, id);
}

static void restyle_all(AditDrawing *definition, const AditStep *part, bool annotations)
{
    for (AditId id = 1; id < adit_drawing_end(definition); id++) {
        const AditStep *inner = adit_drawing_step(definition, id);
        AditStep *styled = inner ? adit_part_restyle(part, inner, annotations) : NULL;
        if (styled)
            change(definition, id, styled);
    }
}

static AditId find_dimension(const AditDrawing *definition, const AditStep *part, const char *name,
                             GError **error)
{
    const AditId id = adit_drawing_find(definition, name);
    const AditKind *kind = id ? adit_drawing_step(definition, id)->kind : NULL;
    if (kind && (kind->role == ADIT_ROLE_NUMBER || kind == adit_kind_same))
        return id;
    adit_refuse(error, ADIT_ERROR_NAME, _("“%s” has no dimension named %s."), adit_step_source(part), name);
    return 0;
}

/* Gives the inputs of one type. Relations are led to a new number gradually, which takes a pin. */
static bool give_dimensions(AditDrawing *definition, const AditTask *task, AditTraits traits, GError **error)
{
    for (guint i = task->step->kind->slot_count; i < task->input_count; i++) {
        if (!adit_value_is(&task->inputs[i], traits))
            continue;
        const AditId id = find_dimension(definition, task->step, task->step->arguments[i].slot, error);
        if (!id)
            return false;
        const AditValue *input = &task->inputs[i];
        g_autoptr(AditFormula) literal = adit_value_is(input, ADIT_TRAIT_NUMBER)
                                             ? adit_formula_new_number(input->number)
                                             : adit_formula_new_literal(input);
        const AditStep *inner = adit_drawing_step(definition, id);
        if (traits == ADIT_TRAIT_NUMBER)
            adit_relations_pin(definition, (AditParameter){id, inner->arguments[0].slot}, &input->number);
        change(definition, id, adit_step_with_argument_at(inner, 0, literal));
    }
    return true;
}

static GArray *new_shapes(guint count)
{
    GArray *shapes = g_array_sized_new(false, true, sizeof(AditValue), count);
    g_array_set_clear_func(shapes, (GDestroyNotify)adit_value_clear);
    return g_array_set_size(shapes, count);
}

/* Each is taken into the part's own frame. */
static bool give_shapes(AditSolvedPart *own, const AditTask *task, const AditTransform *placement,
                        GError **error)
{
    AditDrawing *definition = own->overlay;
    const AditTransform inwards = adit_transform_invert(placement);
    for (guint i = task->step->kind->slot_count; i < task->input_count; i++) {
        if (!adit_value_is(&task->inputs[i], SHAPES))
            continue;
        const AditId id = find_dimension(definition, task->step, task->step->arguments[i].slot, error);
        if (!id)
            return false;
        own->shapes = own->shapes ? own->shapes : new_shapes(task->input_count);
        AditValue *shape = &g_array_index(own->shapes, AditValue, i);
        *shape = adit_value_transform(&task->inputs[i], &inwards);
        g_autoptr(AditFormula) given = adit_formula_new(&(AditInstruction){ADIT_OP_VALUE, .value = shape}, 1);
        change(definition, id, adit_step_with_argument_at(adit_drawing_step(definition, id), 0, given));
    }
    return true;
}

/* Any number may be given, but one that only reports a size would then disagree with what is drawn. */
static void warn_of_idle_values(AditTask *task, const AditDrawing *definition)
{
    for (guint i = ADIT_PART_ANGLE; i < task->input_count; i++) {
        const char *name = task->step->arguments[i].slot;
        const AditId id = task->inputs[i].type ? adit_drawing_find(definition, name) : 0;
        const AditStep *inner = adit_drawing_step(definition, id);
        if (!inner || inner->kind->role != ADIT_ROLE_NUMBER)
            continue;
        if (i < task->step->kind->slot_count)
            adit_task_warn(task, _("“%s” places the part. Its own step of that name is not changed."), name);
        else if (adit_number_only_reports(definition, id))
            adit_task_warn(task, _("The part works out “%s” itself, so giving it changes no shape."), name);
    }
}

/* Passes on the first failure within, or else the first warning. Returns whether all is sound. */
static bool report(AditTask *task, const AditDrawing *definition)
{
    const bool sound = adit_drawing_is_sound(definition);
    for (AditId id = 1; id < adit_drawing_end(definition); id++) {
        const AditState state = adit_drawing_state(definition, id);
        if (state == ADIT_STATE_ABSENT || state == ADIT_STATE_BLOCKED || state == ADIT_STATE_OFF ||
            (state == ADIT_STATE_OK) != sound)
            continue;
        g_autofree char *note = adit_drawing_explain(definition, id);
        if (!note)
            continue;
        const char *name = adit_drawing_step(definition, id)->name;
        if (sound)
            adit_task_warn(task, _("In its step %s: %s"), name, note);
        else
            adit_task_fail(task, _("Its step %s has no solution. %s"), name, note);
        break;
    }
    return sound;
}

/* From the slots at, angle and mirrored, which both kinds have in the same places. */
static AditTransform read_placement(const AditTask *task, AditVector base)
{
    const AditValue *at = &task->inputs[ADIT_PART_AT];
    AditTransform placement = adit_transform_placement(
        at->type ? at->point : (AditVector){0, 0},
        adit_vector_from_angle(adit_value_number_or(&task->inputs[ADIT_PART_ANGLE], 0)),
        adit_value_number_or(&task->inputs[ADIT_PART_MIRRORED], 0) != 0);
    placement.from = base;
    return placement;
}

/* How this step was last solved, if that was from the same definition. */
static const AditSolvedPart *find_earlier(const AditTask *task, const AditDrawing *definition)
{
    const AditValue *last = adit_drawing_value(task->drawing, task->id);
    return last->type == &adit_type_part && adit_part_steps(last) == definition ? adit_part_solved(last)
                                                                                : NULL;
}

/* Relations are always led from the definition's own sizes, or a part would depend on its history. */
static bool solve_from(AditSolvedPart *own, const AditSolvedPart *earlier, GError **error)
{
    if (earlier) {
        GArray *pending = adit_drawing_pending(own->overlay)->steps;
        g_autoptr(GArray) given = g_array_copy(pending);
        if (!adit_overlay_compare(own->overlay, earlier->overlay)) {
            adit_solved_part_clear(own);
            *own = adit_solved_part_share(earlier);
            return true;
        }
        if (adit_relations_exist(own->overlay))
            g_array_append_vals(g_array_set_size(pending, 0), given->data, given->len);
        else
            adit_overlay_resume(own->overlay, earlier->overlay);
    }
    const bool solved = adit_solve(own->overlay, NULL, error);
    adit_drawing_set_solver(own->overlay, NULL, NULL);
    return solved;
}

static void solve_part(AditTask *task)
{
    const AditDrawing *definition = adit_part_definition(task->drawing, task->step);
    if (!definition) {
        adit_task_fail(task, _("The drawing holds no definition of “%s”."),
                       task->inputs[ADIT_PART_SOURCE].string);
        return;
    }
    const AditBlockFacts block = adit_block_get(definition);
    if (!block.is_flat)
        warn_of_idle_values(task, definition);
    const AditTransform placement = read_placement(task, block.base);
    g_auto(AditSolvedPart) own = {adit_overlay_new(definition)};
    restyle_all(own.overlay, task->step, adit_value_number_or(&task->inputs[ADIT_PART_ANNOTATIONS], 1) != 0);
    g_autoptr(GError) error = NULL;
    /* Shapes and texts go first, since the first pin copies the relations with all that they stand on. */
    if (!give_shapes(&own, task, &placement, &error) ||
        !give_dimensions(own.overlay, task, ADIT_TRAIT_STRING, &error) ||
        !give_dimensions(own.overlay, task, ADIT_TRAIT_NUMBER, &error) ||
        !solve_from(&own, find_earlier(task, definition), &error)) {
        adit_task_fail(task, "%s", error->message);
    } else if (report(task, own.overlay)) {
        adit_task_finish(task, adit_part_capture(&own, task->step, &placement));
    }
}

AditValue adit_part_new(const AditDrawing *definition, const AditArgument *dimensions, guint count,
                        const AditTransform *placement)
{
    g_autoptr(AditDrawing) own = adit_overlay_new(definition);
    for (const AditArgument *given = dimensions; given < dimensions + count; given++) {
        const AditId id = adit_drawing_find(own, given->slot);
        if (adit_step_has_role(adit_drawing_step(own, id), ADIT_ROLE_NUMBER))
            change(own, id, adit_step_with_argument_at(adit_drawing_step(own, id), 0, given->formula));
    }
    g_autoptr(AditFormula) source = adit_formula_new_string("");
    g_autoptr(AditStep) step = adit_step_new(adit_kind_part, "", (const AditFormula *[]){source}, 1);
    return adit_solve(own, NULL, NULL) && adit_drawing_is_sound(own)
               ? adit_part_capture(&(AditSolvedPart){own}, step, placement)
               : (AditValue){0};
}

static AditStep *prepare_part(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                              GError **error)
{
    const char *source = adit_step_source(step);
    if (!source) {
        adit_refuse(error, ADIT_ERROR_TYPE,
                    _("A part needs the name of a library drawing or a file, in quotes."));
        return NULL;
    }
    if (!adit_part_definition(drawing, step) && !adit_part_embed(drawing, source, loader, error))
        return NULL;
    const AditDrawing *definition = adit_part_definition(drawing, step);
    for (guint i = step->kind->slot_count; i < step->argument_count; i++)
        if (step->arguments[i].formula && !find_dimension(definition, step, step->arguments[i].slot, error))
            return NULL;
    return adit_step_copy(step);
}

enum { PLACE_BASE = ADIT_PART_MIRRORED + 1 };

static void solve_place(AditTask *task)
{
    const AditValue *base = &task->inputs[PLACE_BASE];
    const AditTransform placement = read_placement(task, base->type ? base->point : (AditVector){0, 0});
    adit_task_finish(task, adit_value_transform(&task->inputs[0], &placement));
}

#define PLACEMENT                                                                                            \
    {"at", ADIT_TRAIT_POINT, N_("Where its origin goes"), ADIT_SLOT_OPTIONAL},                               \
        {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_OPTIONAL | ADIT_SLOT_ANGLE},                     \
    {                                                                                                        \
        "mirrored", ADIT_TRAIT_NUMBER, N_("Other hand"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT                   \
    }

const AditKind adit_kinds_part[] = {
    {
        .name = "part",
        .label = N_("Part"),
        .help = N_("A library drawing or a file, placed with its own values for any of its dimensions."),
        .role = ADIT_ROLE_INSTANCE,
        .result = &adit_type_part,
        ADIT_SLOTS({"source", ADIT_TRAIT_STRING, N_("Library drawing or file")}, PLACEMENT,
                   {"annotations", ADIT_TRAIT_NUMBER, N_("Show its dimensions and notes"),
                    ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .extras = ADIT_TRAIT_NUMBER | ADIT_TRAIT_STRING | SHAPES,
        .reads_settings = ADIT_PART_GROUP,
        .solve = solve_part,
        .prepare = prepare_part,
        .review = adit_override_review_part,
        .example = "ditch = part(\"ditch-half-trapezoid\", at: (1400, 0), top: 500)",
    },
    {
        .name = "place",
        .label = N_("Placed copy"),
        .help =
            N_("A linked copy of a shape, placed as a part is: mirrored in the y axis if asked, turned about "
               "the origin, and moved."),
        ADIT_SLOTS({"shape", ADIT_TRAIT_SHAPE, N_("Shape"), 0, ADIT_CONSTRAINT_COPY}, PLACEMENT,
                   {"base", ADIT_TRAIT_POINT, N_("Base point"), ADIT_SLOT_NAMED}),
        .solve = solve_place,
        .example = "bolt = segment((0, 0), (0, 1800))\n"
                   "corner_bolt = place(bolt, (1900, 3000), -45)",
    },
    {0},
};

const AditKind *const adit_kind_part = &adit_kinds_part[0];
const AditKind *const adit_kind_place = &adit_kinds_part[1];
