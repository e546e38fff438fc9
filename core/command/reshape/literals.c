/* Maps the points and lengths that are written in a step. It goes by slots, and so serves any kind. */
#include "core/command/reshape/literals.h"

#include "core/command/compose.h"
#include "core/command/define.h"
#include "core/intent/dead-geometry.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/regions/hatch.h"
#include "core/kinds/underlay/underlay.h"
#include "core/scene/look.h"
#include "core/solve/relations/branch/reference-solution.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const AditDrawing *drawing;
    AditId id;
    const AditStep *step;
    const AditMapping *mapping;
    const GArray *hosts;
    AditValue *inputs, *outputs; /* For each argument: its written point or number, if it has one */
} Rewriting;

static AditCurve map_curve(const Rewriting *rewriting, const AditCurve *curve)
{
    const GArray *hosts = rewriting->hosts;
    return adit_mapping_rider(rewriting->mapping, curve, hosts ? (const AditCurve *)hosts->data : NULL,
                              hosts ? hosts->len : 0);
}

/* What a slot that was left out stands for, where that too must be mapped. */
static AditValue read_omitted(const AditStep *step, const AditValue *value, const AditSlot *slot)
{
    if (adit_value_underlay(value))
        return adit_value_property(value, slot->name);
    if (step->kind->role == ADIT_ROLE_ANNOTATION)
        return (AditValue){0};
    if (g_str_equal(slot->name, "scale"))
        return adit_value_number(1);
    return step->kind->role == ADIT_ROLE_INSTANCE && g_str_equal(slot->name, "at")
               ? adit_value_point((AditVector){0, 0})
               : (AditValue){0};
}

static bool is_block_scale(const Rewriting *rewriting, guint index)
{
    return g_str_equal(rewriting->step->arguments[index].slot, ADIT_BLOCK_SCALE) &&
           adit_block_of_value(adit_drawing_value(rewriting->drawing, rewriting->id)).is_flat;
}

static AditValue read_input(const Rewriting *rewriting, guint index)
{
    const AditDrawing *drawing = rewriting->drawing;
    const AditStep *step = rewriting->step;
    const AditSlot *slot = adit_kind_slot(step->kind, index);
    const AditFormula *formula = step->arguments[index].formula;
    if (slot && !formula)
        return read_omitted(step, adit_drawing_value(drawing, rewriting->id), slot);
    g_auto(AditValue) value = {0};
    const bool is_written = (slot || is_block_scale(rewriting, index)) && formula &&
                            adit_formula_is_constant(formula) &&
                            adit_drawing_evaluate(drawing, formula, &value, NULL) &&
                            (value.type == &adit_type_point || value.type == &adit_type_number);
    return is_written ? value : (AditValue){0};
}

/* An annotation's sizes are on paper, unless they say otherwise. The line of an imported dimension was placed
 * in the model, and keeps its place in the figure. */
static bool grows(const Rewriting *rewriting, const AditSlot *slot)
{
    const AditDrawing *drawing = rewriting->drawing;
    AditHatch look;
    if (!slot)
        return true; /* A block's scale */
    if (adit_hatch_describe(adit_drawing_value(drawing, rewriting->id), &look))
        return look.pattern && look.pattern->is_in_model && g_str_equal(slot->name, "scale");
    if (adit_value_is(adit_drawing_value(drawing, rewriting->id), ADIT_TRAIT_ANNOTATION))
        return g_str_has_prefix(slot->name, "model_") ||
               (g_str_equal(slot->name, "offset") && adit_is_dead_dimension(drawing, rewriting->id));
    return g_str_equal(slot->name, "scale") ||
           !(slot->flags & (ADIT_SLOT_ANGLE | ADIT_SLOT_COUNT | ADIT_SLOT_ANY));
}

static void put(const Rewriting *rewriting, const char *slot, AditValue value)
{
    const int index = adit_step_find_argument(rewriting->step, slot);
    if (index >= 0 && rewriting->inputs[index].type == value.type)
        rewriting->outputs[index] = value;
}

/* An arc's centre and sweep follow from its ends. */
static void fit_arc(const Rewriting *rewriting, const AditCurve *arc)
{
    const AditCurve image = map_curve(rewriting, arc);
    const AditVector shift = adit_vector_subtract(image.start, arc->start);
    const bool is_rigid = image.radius == arc->radius && image.sweep == arc->sweep;
    if (!adit_curve_is_circular(&image))
        return;
    if (is_rigid) {
        for (guint i = 0; i < rewriting->step->argument_count; i++)
            if (rewriting->inputs[i].type == &adit_type_point)
                rewriting->outputs[i].point = adit_vector_add(rewriting->inputs[i].point, shift);
        return;
    }
    put(rewriting, "center", adit_value_point(image.center));
    put(rewriting, "start", adit_value_point(image.start));
    put(rewriting, "through", adit_value_point(adit_curve_middle(&image)));
    put(rewriting, "end", adit_value_point(image.end));
    put(rewriting, "sweep", adit_value_number(image.sweep));
}

/* A closed polyline names its first corner twice. */
static void move_corner(const Rewriting *rewriting, AditVector from, AditVector to)
{
    if (adit_vector_coincide(to, adit_mapping_point(rewriting->mapping, from)))
        return;
    for (guint i = 0; i < rewriting->step->argument_count; i++)
        if (rewriting->inputs[i].type == &adit_type_point &&
            adit_vector_coincide(rewriting->inputs[i].point, from))
            rewriting->outputs[i].point = to;
}

static void fit_bulges(const Rewriting *rewriting)
{
    const AditValue *inputs = rewriting->inputs;
    for (guint i = rewriting->step->kind->slot_count; i + 1 < rewriting->step->argument_count; i++) {
        if (inputs[i - 1].type != &adit_type_point || inputs[i].type != &adit_type_number ||
            inputs[i + 1].type != &adit_type_point ||
            adit_vector_coincide(inputs[i - 1].point, inputs[i + 1].point))
            continue;
        const AditCurve arc =
            adit_curve_from_bulge(inputs[i - 1].point, inputs[i + 1].point, inputs[i].number);
        const AditCurve image = map_curve(rewriting, &arc);
        if (image.sweep != arc.sweep)
            rewriting->outputs[i].number = adit_curve_bulge(&image);
        move_corner(rewriting, arc.start, image.start);
        move_corner(rewriting, arc.end, image.end);
    }
}

static void map_inputs(const Rewriting *rewriting)
{
    const AditMapping *mapping = rewriting->mapping;
    const AditValue *value = adit_drawing_value(rewriting->drawing, rewriting->id);
    for (guint i = 0; i < rewriting->step->argument_count; i++) {
        AditValue *output = &rewriting->outputs[i];
        *output = rewriting->inputs[i] = read_input(rewriting, i);
        if (output->type == &adit_type_point)
            output->point = adit_mapping_point(mapping, output->point);
        else if (output->type && adit_mapping_scales(mapping) &&
                 grows(rewriting, adit_kind_slot(rewriting->step->kind, i)))
            output->number *= mapping->factor;
    }
    if (adit_value_is(value, ADIT_TRAIT_POINT)) {
        put(rewriting, "x", adit_value_number(adit_mapping_point(mapping, value->point).x));
        put(rewriting, "y", adit_value_number(adit_mapping_point(mapping, value->point).y));
    } else if (!adit_mapping_scales(mapping) && adit_value_is(value, ADIT_TRAIT_CIRCULAR)) {
        fit_arc(rewriting, &value->curve);
    } else if (!adit_mapping_scales(mapping) && adit_value_is(value, ADIT_TRAIT_PATH)) {
        fit_bulges(rewriting);
    }
}

/* An imported radius points at its stub of an arc. */
static void aim_at_stub(const Rewriting *rewriting)
{
    if (!rewriting->hosts || !adit_is_dead_dimension(rewriting->drawing, rewriting->id))
        return;
    const AditDimensionPlan *plan =
        adit_dimension_plan(adit_drawing_value(rewriting->drawing, rewriting->id));
    if (plan->type != ADIT_DIMENSION_RADIUS && plan->type != ADIT_DIMENSION_DIAMETER)
        return;
    const AditCurve image = map_curve(rewriting, &plan->curve);
    if (image.radius != plan->curve.radius && adit_curve_is_circular(&image))
        put(rewriting, "angle",
            adit_value_number(
                adit_vector_angle(adit_vector_subtract(adit_curve_middle(&image), image.center))));
}

static bool differs(const AditValue *a, const AditValue *b)
{
    if (a->type == &adit_type_point)
        return a->point.x != b->point.x || a->point.y != b->point.y;
    return a->type && a->number != b->number;
}

/* With the sizes that are not among its slots made ready: a block's scale is written, and a wide line's look
 * has its new width. */
static AditStep *prepare_step(AditDrawing *drawing, AditId id, const AditMapping *mapping)
{
    g_autoptr(AditStep) step = adit_step_standing(drawing, id);
    if (!adit_mapping_scales(mapping))
        return g_steal_pointer(&step);
    g_autoptr(AditFormula) one = adit_formula_new_number(1);
    if (adit_block_of_value(adit_drawing_value(drawing, id)).is_flat &&
        !adit_step_argument(step, ADIT_BLOCK_SCALE))
        return adit_step_with_argument(step, ADIT_BLOCK_SCALE, one);
    AditLook look = adit_look_get(drawing, adit_step_layer(step));
    look.width *= mapping->factor;
    return look.width > 0 ? adit_step_with_attribute(step, "layer", adit_look_put(drawing, &look))
                          : g_steal_pointer(&step);
}

bool adit_literals_map(AditDrawing *drawing, AditId id, const AditMapping *mapping, const GArray *hosts)
{
    g_autoptr(AditStep) standing = prepare_step(drawing, id, mapping);
    const guint count = standing->argument_count;
    g_autofree AditValue *inputs = g_new0(AditValue, count), *outputs = g_new0(AditValue, count);
    const Rewriting rewriting = {drawing, id, standing, mapping, hosts, inputs, outputs};
    map_inputs(&rewriting);
    aim_at_stub(&rewriting);

    g_autoptr(GPtrArray) formulas = g_ptr_array_new_with_free_func(g_free);
    g_autofree AditArgument *arguments = g_memdup2(standing->arguments, count * sizeof *arguments);
    for (guint i = 0; i < count; i++) {
        if (!differs(&inputs[i], &outputs[i]))
            continue;
        g_ptr_array_add(formulas, adit_formula_new_literal(&outputs[i]));
        arguments[i].formula = formulas->pdata[formulas->len - 1];
    }
    AditStep mapped = *standing;
    mapped.arguments = arguments;
    if (formulas->len)
        adit_drawing_replace(drawing, id, adit_step_copy(&mapped));
    return formulas->len > 0;
}

static bool is_torn(const AditMapping *mapping, const AditPath *path)
{
    const bool goes = adit_mapping_takes(mapping, path->curves[path->count - 1].end);
    for (guint i = 0; i < path->count; i++)
        if (adit_mapping_takes(mapping, path->curves[i].start) != goes)
            return true;
    return false;
}

bool adit_literals_unbind(AditDocument *document, AditId id, const AditMapping *mapping, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditValue *value = adit_drawing_value(drawing, id);
    const AditStep *step = adit_drawing_step(drawing, id);
    if (!adit_is_dead_run(drawing, id) || !adit_value_is(value, ADIT_TRAIT_PATH) ||
        step->kind->slots[step->kind->slot_count - 1].flags & ADIT_SLOT_REPEATS ||
        !is_torn(mapping, value->path))
        return true;
    g_autoptr(GString) text = g_string_new("polyline(");
    adit_point_write(value->path->curves[0].start, text);
    for (const AditCurve *curve = value->path->curves; curve < value->path->curves + value->path->count;
         curve++) {
        if (adit_curve_is_circular(curve))
            adit_number_write(adit_curve_bulge(curve), g_string_append(text, ", "));
        adit_point_write(curve->end, g_string_append(text, ", "));
    }
    adit_document_set_remark(document, _("“%s” is now a polyline."), step->name);
    g_auto(AditParser) parser;
    adit_parser_init(&parser, g_string_append_c(text, ')')->str, adit_drawing_names(drawing));
    g_auto(AditDefinition) definition = {0};
    return adit_definition_parse(&definition, document, &parser, error) &&
           adit_redefine_as(document, id, &definition, error) && adit_document_solve(document, error);
}
