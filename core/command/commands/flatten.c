/* A flat block's steps hold nothing but sizes and points, so each is worked out and written where it lies. */
#include "core/command/commands/flatten.h"

#include "core/kinds/annotation/annotation.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/regions/hatch.h"
#include "core/kinds/regions/own-patterns.h"
#include "core/kinds/regions/region.h"
#include "core/scene/look.h"

static void replace(AditStep **step, AditStep *changed)
{
    g_free(*step);
    *step = changed;
}

/* Takes the formula. */
static void set_slot(AditStep **step, const char *slot, AditFormula *taken)
{
    g_autoptr(AditFormula) formula = taken;
    replace(step, adit_step_with_argument(*step, slot, formula));
}

static void set_number(AditStep **step, const char *slot, double number)
{
    set_slot(step, slot, number != 0 ? adit_formula_new_number(number) : NULL);
}

static AditFormula *map_reference(const AditInstruction *reference, gsize *used, gpointer data)
{
    const AditFlattening *flattening = data;
    const AditStep *inner = adit_drawing_step(adit_part_steps(flattening->value), reference->id);
    *used = 1;
    return inner->kind->role == ADIT_ROLE_NUMBER
               ? adit_formula_new_literal(flattening->value->type->member(flattening->value, inner->name))
               : adit_formula_new_reference(flattening->steps[reference->id], NULL);
}

/* In a mirror, a curve's sweep and bulges turn the other way. */
static AditFormula *settle(const AditFlattening *flattening, const AditStep *step, guint index, bool is_curve)
{
    const AditFormula *formula = step->arguments[index].formula;
    const AditTransform *placement = adit_part_placement(flattening->value);
    const AditSlot *slot = adit_kind_slot(step->kind, index);
    g_auto(AditValue) own = {0};
    if (!formula || !adit_formula_is_constant(formula) ||
        !adit_drawing_evaluate(flattening->drawing, formula, &own, NULL))
        return NULL;
    if (adit_value_is(&own, ADIT_TRAIT_POINT))
        return adit_formula_new_point(adit_transform_point(placement, own.point));
    if (own.type == &adit_type_number && is_curve && slot->flags & (ADIT_SLOT_ANGLE | ADIT_SLOT_COUNT) &&
        adit_transform_is_mirrored(placement))
        own.number = -own.number;
    return adit_formula_new_literal(&own);
}

static AditStep *settle_all(const AditFlattening *flattening, const AditStep *inner, bool is_curve)
{
    g_autoptr(AditStep) step = adit_step_substitute(inner, map_reference, (gpointer)flattening);
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func(g_free);
    g_autofree AditArgument *arguments = g_memdup2(step->arguments, step->argument_count * sizeof *arguments);
    for (guint i = 0; i < step->argument_count; i++) {
        AditFormula *settled = settle(flattening, step, i, is_curve);
        g_ptr_array_add(formulas, settled);
        arguments[i].formula = settled ? settled : arguments[i].formula;
    }
    step->arguments = arguments;
    return adit_step_copy(step);
}

static void turn_text(AditStep **step, const AditValue *value)
{
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){1});
    const AditText text = adit_text_as_drawn(value, list);
    g_autofree char *align = g_strjoin(" ", adit_up_words[text.up], adit_across_words[text.across], NULL);
    set_number(step, "angle", text.angle);
    set_slot(step, "align", text.up || text.across ? adit_formula_new_string(align) : NULL);
    set_slot(step, "tag", NULL);
}

static void turn_hatch(AditDrawing *drawing, AditStep **step, const AditHatch *look)
{
    set_slot(step, "pattern", adit_formula_new_string(adit_own_pattern_put(drawing, look->pattern)));
    set_slot(step, "origin", adit_formula_new_point(look->origin));
    set_number(step, "angle", look->angle);
    set_number(step, "mirrored", look->is_mirrored);
}

static void turn_part(const AditFlattening *flattening, AditStep **step, const AditValue *value)
{
    set_slot(step, "source",
             adit_formula_new_string(adit_part_adopt(flattening->drawing, adit_step_source(flattening->part),
                                                     adit_step_source(*step))));
    set_number(step, "angle", adit_value_property(value, "angle").number);
    set_number(step, "mirrored", adit_transform_is_mirrored(adit_part_placement(value)));
}

static void take_look(const AditFlattening *flattening, AditStep **step)
{
    const AditLook block = adit_look_get(flattening->drawing, adit_step_layer(flattening->part));
    AditLook look = adit_look_within(flattening->drawing,
                                     adit_look_get(flattening->drawing, adit_step_layer(*step)), &block);
    look.width *= adit_block_scale(flattening->value);
    replace(step, adit_step_with_attribute(*step, "layer", adit_look_put(flattening->drawing, &look)));
    replace(step, adit_step_with_attribute(*step, "sheet", adit_step_attribute(flattening->part, "sheet")));
}

AditStep *adit_flatten(const AditFlattening *flattening, const AditStep *inner)
{
    const AditValue *value = flattening->value->type->member(flattening->value, inner->name);
    AditStep *step = settle_all(flattening, inner, adit_value_is(value, ADIT_TRAIT_RUN));
    AditHatch look;
    if (value->type == &adit_type_text)
        turn_text(&step, value);
    else if (value->type == &adit_type_part)
        turn_part(flattening, &step, value);
    else if (adit_hatch_describe(value, &look) && look.pattern && look.pattern->is_in_model)
        turn_hatch(flattening->drawing, &step, &look);
    else if (value->type == &adit_type_region &&
             adit_transform_is_mirrored(adit_part_placement(flattening->value)))
        replace(&step, adit_region_step_mirrored(step));
    take_look(flattening, &step);
    return step;
}
