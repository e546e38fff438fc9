/* Driving: a search for a root, in which each value of the function is a trial of the drawing. */
#include "core/solve/drive.h"

#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/geometry/root.h"
#include "core/solve/relations.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditDrawing *drawing;
    AditTrial *trial;
    const AditFormula *formula;
    double target;
} Drive;

char *adit_knob_name(const AditDrawing *drawing, AditKnob knob)
{
    const AditStep *step = adit_drawing_step(drawing, knob.id);
    if (!knob.axis)
        return g_strjoin(".", step->name, knob.slot, NULL);
    const guint repeat = knob.argument - (guint)adit_step_find_argument(step, knob.slot);
    return repeat ? g_strdup_printf("%s.%s[%u].%c", step->name, knob.slot, repeat + 1, knob.axis)
                  : g_strdup_printf("%s.%s.%c", step->name, knob.slot, knob.axis);
}

/* A slot that was left out stands for the property of its name, as a part's own dimension does. */
static bool read_slot(const AditDrawing *drawing, AditKnob knob, AditValue *value, GError **error)
{
    const AditStep *step = adit_drawing_step(drawing, knob.id);
    const AditFormula *formula = adit_step_argument(step, knob.slot);
    if (knob.axis) {
        *value = adit_value_number(adit_knob_coordinate(step, knob)->number);
        return true;
    }
    if (formula)
        return adit_drawing_evaluate(drawing, formula, value, error);
    if (step->kind->extras || adit_kind_find_slot(step->kind, knob.slot) >= 0) {
        const AditValue property = adit_value_property(adit_drawing_value(drawing, knob.id), knob.slot);
        *value = adit_value_copy(&property);
    }
    return true;
}

bool adit_knob_read(const AditDrawing *drawing, AditKnob knob, double *number, GError **error)
{
    const AditRole role = adit_drawing_step(drawing, knob.id)->kind->role;
    g_auto(AditValue) value = {0};
    if (knob.slot && role != ADIT_ROLE_UNKNOWN && !read_slot(drawing, knob, &value, error))
        return false;
    if (!knob.slot && role == ADIT_ROLE_NUMBER)
        value = adit_value_copy(adit_drawing_value(drawing, knob.id));
    if (value.type == &adit_type_number) {
        *number = value.number;
        return true;
    }
    g_autofree char *name = adit_knob_name(drawing, knob);
    return adit_refuse(error, ADIT_ERROR_TYPE, _("%s is not a number that can be set."), name);
}

bool adit_knob_is_square(const AditDrawing *drawing, AditKnob knob)
{
    const AditStep *step = adit_drawing_step(drawing, knob.id);
    const int slot = knob.slot ? adit_kind_find_slot(step->kind, knob.slot) : -1;
    double angle;
    return slot >= 0 && step->kind->slots[slot].flags & ADIT_SLOT_ANGLE &&
           adit_formula_is_number(adit_step_argument(step, knob.slot), &angle) && fmod(angle, 90) == 0;
}

bool adit_number_only_reports(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (adit_formula_is_constant(step->arguments[0].formula) || adit_step_attribute(step, "range"))
        return false;
    g_autoptr(GArray) cone = adit_influenced(drawing, &id, 1);
    for (guint i = 0; i < cone->len; i++)
        if (adit_value_is(adit_drawing_value(drawing, adit_ids_get(cone, i)), ADIT_TRAIT_GEOMETRY))
            return false;
    return true;
}

static void collect_slots(const AditStep *step, AditId id, GArray *knobs)
{
    for (guint i = 0; i < step->argument_count; i++) {
        const AditArgument *argument = &step->arguments[i];
        const AditSlot *slot = adit_kind_slot(step->kind, i);
        const AditKnob knob = {id, argument->slot};
        if (argument->formula && adit_formula_is_figure(argument->formula, NULL) &&
            !(slot && slot->flags & ADIT_SLOT_REPEATS))
            g_array_append_val(knobs, knob);
    }
}

typedef struct {
    const AditStep *step;
    AditId id;
    GArray *knobs;
} Defaults;

/* A part's own sizes can give way too, though nobody has written them yet. */
static void collect_default(const AditValue *value, const char *name, gpointer data)
{
    const Defaults *defaults = data;
    if (!adit_step_argument(defaults->step, name))
        g_array_append_vals(defaults->knobs, &(AditKnob){defaults->id, name}, 1);
}

static GArray *find_ancestors(const AditDrawing *drawing, const AditFormula *formula)
{
    g_autoptr(GArray) named = adit_formula_steps(formula);
    return adit_influences(drawing, (AditId *)named->data, named->len);
}

GArray *adit_drive_candidates(const AditDrawing *drawing, const AditFormula *formula)
{
    g_autoptr(GArray) ancestors = find_ancestors(drawing, formula);
    g_autoptr(GArray) slots = g_array_new(false, false, sizeof(AditKnob));
    GArray *knobs = g_array_new(false, false, sizeof(AditKnob));
    for (guint i = 0; i < ancestors->len; i++) {
        const AditKnob knob = {g_array_index(ancestors, AditId, i)};
        const AditStep *step = adit_drawing_step(drawing, knob.id);
        const AditRole role = step->kind->role;
        if (role == ADIT_ROLE_NUMBER && adit_formula_is_figure(step->arguments[0].formula, NULL))
            g_array_append_val(knobs, knob);
        else if (role == ADIT_ROLE_CONSTRUCTION || role == ADIT_ROLE_RELATION || role == ADIT_ROLE_INSTANCE)
            collect_slots(step, knob.id, slots);
        const AditValue *value = adit_drawing_value(drawing, knob.id);
        if (role == ADIT_ROLE_INSTANCE && value->type && value->type->visit_dimensions)
            value->type->visit_dimensions(value, collect_default, &(Defaults){step, knob.id, slots});
    }
    return g_array_append_vals(knobs, slots->data, slots->len);
}

GArray *adit_drive_defaults(const AditDrawing *drawing, const AditFormula *formula)
{
    g_autoptr(GArray) ancestors = find_ancestors(drawing, formula);
    GArray *knobs = g_array_new(false, false, sizeof(AditKnob));
    for (guint i = 0; i < ancestors->len; i++) {
        const AditKnob knob = {adit_ids_get(ancestors, i)};
        const AditStep *step = adit_drawing_step(drawing, knob.id);
        if (step->kind->role == ADIT_ROLE_NUMBER && adit_step_attribute(step, "range") &&
            !adit_formula_is_constant(step->arguments[0].formula))
            g_array_append_val(knobs, knob);
    }
    return knobs;
}

static void collect_coordinates(const AditStep *step, AditId id, GArray *knobs)
{
    for (guint i = step->argument_count; i-- > 0;)
        for (const char *axis = "xy"; *axis; axis++) {
            const AditKnob knob = {id, step->arguments[i].slot, *axis, i};
            if (adit_knob_coordinate(step, knob))
                g_array_append_val(knobs, knob);
        }
}

GArray *adit_drive_coordinates(const AditDrawing *drawing, const AditFormula *formula)
{
    g_autoptr(GArray) ancestors = find_ancestors(drawing, formula);
    GArray *knobs = g_array_new(false, false, sizeof(AditKnob));
    adit_ids_sort(ancestors);
    for (guint i = ancestors->len; i-- > 0;) {
        const AditId id = adit_ids_get(ancestors, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step->kind->role == ADIT_ROLE_CONSTRUCTION || step->kind->role == ADIT_ROLE_INSTANCE)
            collect_coordinates(step, id, knobs);
    }
    return knobs;
}

static double measure_miss(double number, gpointer data)
{
    const Drive *drive = data;
    adit_trial_run(drive->trial, &number);
    g_auto(AditValue) value = {0};
    if (!adit_drawing_evaluate(drive->drawing, drive->formula, &value, NULL) ||
        !adit_value_is(&value, ADIT_TRAIT_NUMBER))
        return NAN;
    return value.number - drive->target;
}

bool adit_knob_moves(AditDrawing *drawing, AditKnob knob, const AditFormula *formula)
{
    double number;
    g_autoptr(GArray) goals = adit_formula_steps(formula);
    if (!adit_knob_read(drawing, knob, &number, NULL))
        return false;
    g_autoptr(AditTrial) trial = adit_trial_new(drawing, &knob, 1, (AditId *)goals->data, goals->len);
    Drive drive = {drawing, trial, formula, 0};
    drive.target = measure_miss(number, &drive);
    return fabs(measure_miss(number + 0.5, &drive)) > 1e-4;
}

static bool refuse_target(const AditDrawing *drawing, AditKnob knob, const AditFormula *formula,
                          double target, GError **error)
{
    g_autofree char *name = adit_knob_name(drawing, knob);
    g_autofree char *text = adit_formula_to_string(formula, adit_drawing_names(drawing));
    g_autoptr(GString) wanted = g_string_new(NULL);
    adit_number_write(target, wanted);
    return adit_refuse(error, ADIT_ERROR_REFUSED, _("No value of %s makes %s equal %s."), name, text,
                       wanted->str);
}

bool adit_drive_search(AditDrawing *drawing, AditKnob knob, const AditFormula *formula, double target,
                       double *number, GError **error)
{
    double start = 0;
    if (!adit_knob_read(drawing, knob, &start, error))
        return false;
    g_autoptr(GArray) goals = adit_formula_steps(formula);
    if (goals->len > 0 && isfinite(target)) {
        g_autoptr(AditTrial) trial = adit_trial_new(drawing, &knob, 1, (AditId *)goals->data, goals->len);
        Drive drive = {drawing, trial, formula, target};
        /* Far from the origin a length is only as fine as the coordinates that it is measured between. */
        const double tolerances[] = {fmax(1e-9, 1e-13 * fabs(target)), fmax(1e-4, 1e-8 * fabs(target))};
        for (guint i = 0; i < G_N_ELEMENTS(tolerances); i++)
            if (adit_root_find_nearest(measure_miss, &drive, start, ADIT_COORDINATE_LIMIT, tolerances[i],
                                       number))
                return true;
    }
    return refuse_target(drawing, knob, formula, target, error);
}
