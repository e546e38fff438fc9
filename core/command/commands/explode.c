/* The command `explode`: a part becomes its steps, with their formulas.
 *
 * Formulas hold only in the part's own frame. So the steps of a part that was moved, turned or mirrored
 * stay in that frame, out of sight, and each shape gets a `place` step that puts it where it was. A flat
 * block has no formulas worth keeping, and becomes dead geometry. */
#include "core/command/command.h"
#include "core/command/commands/flatten.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/override.h"
#include "core/kinds/regions/own-patterns.h"
#include "core/kinds/registry.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/set.h"
#include "core/solve/relations/branch/reference-solution.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditDrawing *drawing;
    AditId id;
    const AditStep *part;
    const AditValue *value;
    const AditDrawing *definition;
    AditBlockFacts block;
    bool annotations, moved;
    bool is_bare;           /* Steps keep their own names, where those are free */
    AditId *steps, *placed; /* By the id in the definition; `placed` is filled in as it is needed */
    AditId at, angle;
    bool named_whole; /* A formula names the part, and no step of it */
} Explosion;

/* Takes the step, and gives it the name PART_NAME or one like it. */
static AditId add(const Explosion *explosion, AditId id, AditStep *taken, const char *name,
                  const char *suffix)
{
    g_autoptr(AditStep) step = taken;
    g_autofree char *own = g_strconcat(name, suffix, NULL);
    g_autofree char *wanted = explosion->is_bare && !adit_drawing_find(explosion->drawing, own)
                                  ? g_strdup(own)
                                  : g_strconcat(explosion->part->name, "_", own, NULL);
    g_autofree char *made = strlen(wanted) < ADIT_NAME_SIZE - 16
                                ? adit_drawing_unused_name(explosion->drawing, wanted)
                                : adit_drawing_make_name(explosion->drawing, step->kind->name);
    step->name = made;
    if (!id)
        return adit_drawing_add(explosion->drawing, adit_step_copy(step));
    adit_drawing_replace(explosion->drawing, id, adit_step_copy(step));
    return id;
}

static void replace(AditStep **step, AditStep *changed)
{
    g_free(*step);
    *step = changed;
}

/* The step that holds a slot of the placement. */
static AditId name_slot(Explosion *explosion, guint slot)
{
    AditId *id = slot == ADIT_PART_AT ? &explosion->at : &explosion->angle;
    if (*id)
        return *id;
    const AditArgument *argument = &explosion->part->arguments[slot];
    g_autoptr(AditFormula) origin = adit_formula_new_point((AditVector){0, 0});
    g_autoptr(AditFormula) zero = adit_formula_new_number(0);
    const AditFormula *formulas[] = {slot == ADIT_PART_AT ? origin : zero, zero, zero};
    if (argument->formula)
        formulas[0] = argument->formula;
    AditStep *step = slot == ADIT_PART_AT ? adit_step_new(adit_kind_point_shift, "", formulas, 3)
                                          : adit_step_new(adit_kind_number, "", formulas, 1);
    return *id = add(explosion, 0, step, argument->slot, NULL);
}

static bool is_shape(const Explosion *explosion, const AditStep *inner)
{
    return adit_value_is(explosion->value->type->member(explosion->value, inner->name), ADIT_TRAIT_SHAPE);
}

/* An inner step with the layer that the part showed it on. */
static AditStep *restyle(const Explosion *explosion, const AditStep *inner)
{
    AditStep *styled = adit_part_restyle(explosion->part, inner, explosion->annotations);
    const char *layer = adit_step_attribute(explosion->part, "layer");
    if (styled)
        return styled;
    const bool takes_layer =
        !explosion->block.name || !(adit_step_attribute(inner, "layer") || inner->kind->layer);
    if (layer && takes_layer && is_shape(explosion, inner) && adit_part_shows(explosion->definition, inner))
        return adit_step_with_attribute(inner, "layer", layer);
    return adit_step_copy(inner);
}

/* The step that stands for a member of the part. */
static AditId find_member(Explosion *explosion, AditId inner_id)
{
    const AditStep *inner = adit_drawing_step(explosion->definition, inner_id);
    if (!explosion->moved || !is_shape(explosion, inner))
        return explosion->steps[inner_id];
    if (explosion->placed[inner_id])
        return explosion->placed[inner_id];
    g_autoptr(AditFormula) shape = adit_formula_new_reference(explosion->steps[inner_id], NULL);
    g_autoptr(AditFormula) at = adit_formula_new_reference(name_slot(explosion, ADIT_PART_AT), NULL);
    g_autoptr(AditFormula) angle = adit_formula_new_reference(name_slot(explosion, ADIT_PART_ANGLE), NULL);
    g_autoptr(AditFormula) base =
        explosion->block.name ? adit_formula_new_point(explosion->block.base) : NULL;
    const AditFormula *formulas[] = {shape, at, angle, explosion->part->arguments[ADIT_PART_MIRRORED].formula,
                                     base};
    g_autoptr(AditStep) styled = restyle(explosion, inner);
    AditStep *step = adit_step_new(adit_kind_place, "", formulas, G_N_ELEMENTS(formulas));
    replace(&step, adit_step_with_attribute(step, "layer", adit_step_layer(styled)));
    replace(&step, adit_step_with_attribute(step, "label", adit_step_attribute(inner, "label")));
    return explosion->placed[inner_id] = add(explosion, 0, step, inner->name, NULL);
}

static AditFormula *map_inner(const AditInstruction *reference, gsize *used, gpointer data)
{
    const Explosion *explosion = data;
    *used = 1;
    return adit_formula_new_reference(explosion->steps[reference->id], NULL);
}

static AditFormula *map_outer(const AditInstruction *reference, gsize *used, gpointer data)
{
    Explosion *explosion = data;
    if (reference->id != explosion->id)
        return NULL;
    const int slot = *used > 1 ? adit_kind_find_slot(explosion->part->kind, reference[1].text) : -1;
    const AditId inner = *used > 1 ? adit_drawing_find(explosion->definition, reference[1].text) : 0;
    *used = 2;
    if (inner && !explosion->steps[inner])
        return adit_formula_new_literal(explosion->value->type->member(explosion->value, reference[1].text));
    if (inner)
        return adit_formula_new_reference(find_member(explosion, inner), NULL);
    if (slot == ADIT_PART_AT || slot == ADIT_PART_ANGLE)
        return adit_formula_new_reference(name_slot(explosion, slot), NULL);
    explosion->named_whole = true;
    return NULL;
}

static void copy_step(Explosion *explosion, AditId id, const AditStep *inner)
{
    g_autoptr(AditStep) styled = restyle(explosion, inner);
    AditStep *step = adit_step_substitute(styled, map_inner, explosion);
    if (adit_step_has_role(inner, ADIT_ROLE_UNKNOWN)) {
        g_auto(AditValue) own = adit_part_unplace(explosion->value);
        replace(&step, adit_free_step_at(step, own.type->member(&own, inner->name)));
    }
    const int given = adit_step_find_argument(explosion->part, inner->name);
    if (given >= (int)explosion->part->kind->slot_count && explosion->part->arguments[given].formula)
        replace(&step, adit_step_with_argument_at(step, 0, explosion->part->arguments[given].formula));
    if (adit_part_definition(explosion->definition, inner)) {
        g_autoptr(AditFormula) source = adit_formula_new_string(
            adit_part_adopt(explosion->drawing, adit_step_source(explosion->part), adit_step_source(inner)));
        replace(&step, adit_step_with_argument_at(step, ADIT_PART_SOURCE, source));
    }
    if (adit_step_is(inner, ADIT_FACT_ON_PAPER))
        replace(&step, adit_step_on_sheet(step, adit_sheet_chosen(explosion->drawing)));
    const bool unplaced = explosion->moved && is_shape(explosion, inner);
    if (unplaced) {
        replace(&step, adit_step_with_attribute(step, "layer", ADIT_LAYER_UNPLACED));
        replace(&step, adit_step_with_attribute(step, "label", NULL));
    }
    add(explosion, explosion->steps[id], step, inner->name, unplaced ? "_unplaced" : NULL);
    if (unplaced)
        find_member(explosion, id);
}

static bool rows_match(const AditSetting *ours, const AditSetting *theirs)
{
    for (guint i = 0; i < theirs->attribute_count; i++)
        if (!g_str_has_prefix(theirs->attributes[i].key, ADIT_CATALOGUE_UNIT_PREFIX) &&
            adit_setting_text(ours, theirs->attributes[i].key, NULL) != theirs->attributes[i].value)
            return false;
    return true;
}

static bool copy_catalogues(const Explosion *explosion, GError **error)
{
    g_autoptr(GPtrArray) rows = adit_drawing_settings(explosion->definition, ADIT_CATALOGUE_GROUP);
    for (guint i = 0; i < rows->len; i++) {
        const AditSetting *row = rows->pdata[i];
        const AditSetting *present = adit_drawing_setting(explosion->drawing, row->group, row->key);
        if (!present)
            adit_drawing_put_setting(explosion->drawing, adit_setting_copy(row));
        else if (!rows_match(present, row))
            return adit_refuse(error, ADIT_ERROR_REFUSED,
                               _("%s and the drawing hold different copies of “%s”. Update both first."),
                               explosion->part->name, row->key);
    }
    return true;
}

/* Without its layers, what the part kept out of sight would appear. */
static void copy_layers(const Explosion *explosion)
{
    g_autoptr(GPtrArray) patterns = adit_drawing_settings(explosion->definition, ADIT_PATTERN_GROUP);
    for (guint i = 0; i < patterns->len && !explosion->block.is_flat; i++)
        if (!adit_own_pattern_find(explosion->drawing, ((const AditSetting *)patterns->pdata[i])->key))
            adit_drawing_put_setting(explosion->drawing, adit_setting_copy(patterns->pdata[i]));
    g_autoptr(GPtrArray) layers = adit_drawing_settings(explosion->definition, "layer");
    for (guint i = 0; i < layers->len; i++)
        if (!adit_layer_exists(explosion->drawing, ((const AditSetting *)layers->pdata[i])->key))
            adit_drawing_put_setting(explosion->drawing, adit_setting_copy(layers->pdata[i]));
}

static bool is_given_shapes(const Explosion *explosion)
{
    const AditStep *part = explosion->part;
    for (guint i = part->kind->slot_count; i < part->argument_count; i++) {
        const AditStep *inner = adit_drawing_step(
            explosion->definition, adit_drawing_find(explosion->definition, part->arguments[i].slot));
        if (part->arguments[i].formula && inner && inner->kind == adit_kind_same)
            return true;
    }
    return false;
}

/* What the part was given has taken the place of its formulas, and its rows have new names. */
static void copy_origins(const Explosion *explosion, AditId id)
{
    AditDrawing *drawing = explosion->drawing;
    for (guint i = 0; i < adit_drawing_step(explosion->definition, id)->argument_count; i++) {
        const AditOrigin origin = adit_override_origin(explosion->definition, id, i);
        if (origin.row)
            adit_drawing_replace(
                drawing, explosion->steps[id],
                adit_origin_record(drawing, adit_drawing_step(drawing, explosion->steps[id]), i,
                                   (AditOrigin){explosion->steps[origin.row], origin.column}));
    }
}

static void copy_steps(Explosion *explosion)
{
    const AditDrawing *definition = explosion->definition;
    for (AditId id = 1; id < adit_drawing_end(definition); id++)
        if (adit_drawing_step(definition, id))
            explosion->steps[id] = adit_drawing_reserve(explosion->drawing);
    for (AditId id = 1; id < adit_drawing_end(definition); id++)
        if (adit_drawing_step(definition, id))
            copy_step(explosion, id, adit_drawing_step(definition, id));
    for (AditId id = 1; id < adit_drawing_end(definition); id++)
        if (adit_drawing_step(definition, id))
            copy_origins(explosion, id);
    if (explosion->moved)
        adit_layer_add_unplaced(explosion->drawing);
}

static void flatten_steps(Explosion *explosion)
{
    const AditDrawing *definition = explosion->definition;
    const AditFlattening flattening = {explosion->drawing, explosion->part, explosion->value,
                                       explosion->steps};
    for (AditId id = 1; id < adit_drawing_end(definition); id++) {
        const AditStep *inner = adit_drawing_step(definition, id);
        if (!inner || inner->kind->role == ADIT_ROLE_NUMBER ||
            !explosion->value->type->member(explosion->value, inner->name))
            continue;
        g_autoptr(AditStep) step = adit_flatten(&flattening, inner);
        g_autofree char *name = adit_drawing_make_name(
            explosion->drawing, step->kind->stem ? step->kind->stem : step->kind->name);
        step->name = name;
        explosion->steps[id] = adit_drawing_add(explosion->drawing, adit_step_copy(step));
    }
}

static bool redirect_children(Explosion *explosion, GError **error)
{
    AditDrawing *drawing = explosion->drawing;
    g_autoptr(GArray) children = adit_walk_collect(
        adit_graph_children(adit_drawing_graph(drawing), explosion->id, ADIT_CONSTRAINTS_ALL));
    for (guint i = 0; i < children->len; i++) {
        const AditId id = g_array_index(children, AditId, i);
        g_autoptr(AditStep) child =
            adit_step_substitute(adit_drawing_step(drawing, id), map_outer, explosion);
        if (explosion->named_whole)
            return adit_refuse(error, ADIT_ERROR_REFUSED, _("%s cannot be exploded while %s uses it whole."),
                               explosion->part->name, child->name);
        adit_drawing_replace(drawing, id, g_steal_pointer(&child));
    }
    return true;
}

/* Whether a slot is left out or written as zero; or for a point, as the base. */
static bool is_zero(const Explosion *explosion, guint slot)
{
    const AditFormula *formula = explosion->part->arguments[slot].formula;
    const AditVector base = explosion->block.base;
    g_auto(AditValue) value = {0};
    if (!formula || !adit_formula_is_constant(formula) ||
        !adit_drawing_evaluate(explosion->drawing, formula, &value, NULL))
        return !formula && (slot != ADIT_PART_AT || adit_vector_length(base) == 0);
    return adit_value_is(&value, ADIT_TRAIT_POINT) ? value.point.x == base.x && value.point.y == base.y
                                                   : value.number == 0;
}

static bool explode(AditDrawing *drawing, AditId id, bool is_bare, GError **error)
{
    g_autoptr(AditStep) part = adit_step_copy(adit_drawing_step(drawing, id));
    g_auto(AditValue) value = adit_value_copy(adit_drawing_value(drawing, id));
    const AditDrawing *definition = adit_part_steps(&value);
    if (adit_drawing_count(drawing) + 2 * adit_drawing_count(definition) > ADIT_STEP_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT, _("A drawing may have at most 2 million steps."));
    g_autofree AditId *steps = g_new0(AditId, adit_drawing_end(definition));
    g_autofree AditId *placed = g_new0(AditId, adit_drawing_end(definition));
    Explosion explosion = {drawing,
                           id,
                           part,
                           &value,
                           definition,
                           adit_block_get(definition),
                           .is_bare = is_bare,
                           .steps = steps,
                           .placed = placed};
    const AditFormula *annotations = part->arguments[ADIT_PART_ANNOTATIONS].formula;
    explosion.annotations = !annotations || !is_zero(&explosion, ADIT_PART_ANNOTATIONS);
    for (guint slot = ADIT_PART_AT; slot <= ADIT_PART_MIRRORED; slot++)
        explosion.moved |= !explosion.block.is_flat && !is_zero(&explosion, slot);
    if (explosion.moved && is_given_shapes(&explosion))
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("%s is given shapes, so it can be exploded only at the origin, unturned."),
                           part->name);
    if (!copy_catalogues(&explosion, error))
        return false;
    copy_layers(&explosion);
    (explosion.block.is_flat ? flatten_steps : copy_steps)(&explosion);
    if (!redirect_children(&explosion, error))
        return false;
    adit_drawing_replace(drawing, id, NULL);
    adit_part_prune(drawing);
    return true;
}

static bool run_explode(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = adit_parser_step(parser, error);
    if (!id)
        return false;
    const AditStep *step = adit_drawing_step(drawing, id);
    if (!adit_part_definition(drawing, step))
        return adit_refuse(error, ADIT_ERROR_TYPE, _("%s is not a part."), step->name);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("%s cannot be exploded while it has no solution."),
                           step->name);
    if (adit_drawing_value(drawing, id)->type != &adit_type_part)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("%s is a list of parts, which cannot be exploded."),
                           step->name);
    return explode(drawing, id, adit_parser_accept_word(parser, "bare"), error);
}

const AditCommand adit_commands_explode[] = {
    {"explode", "explode NAME [bare]",
     N_("Replaces a part by its steps, with their formulas. With bare, they keep their own names where those "
        "are free."),
     run_explode},
    {0},
};
