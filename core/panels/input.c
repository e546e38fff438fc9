/* Reads named numbers, slots and parts' dimensions for the side panels, and writes the lines that set them.
 */
#include "core/panels/input.h"

#include "core/base/intern.h"
#include "core/editor/typed.h"
#include "core/formula/list.h"
#include "core/formula/number.h"
#include "core/formula/parser.h"
#include "core/kinds/parts/lookup.h"
#include "core/kinds/parts/override.h"
#include "core/kinds/parts/part.h"
#include "core/model/steps/band.h"
#include "core/results/quantity.h"

#include <glib/gi18n-lib.h>

enum { DECIMALS = 3, FINE_DECIMALS = 6 };

/* Where an input's facts are kept. */
typedef struct {
    const AditStep *step;
    int argument;               /* Its index, or -1 for a part's dimension that is not given */
    const AditFormula *formula; /* NULL where it is left out */
    const AditSlot *slot;       /* NULL for a named number and for an extra */

    /* The named number that has its label, range and unit: itself, or one in a part's definition. */
    const AditDrawing *definition;
    AditId number;
} Source;

static Source locate(const AditDrawing *drawing, AditInput input)
{
    const AditStep *step = adit_drawing_step(drawing, input.id);
    if (!input.slot)
        return (Source){step, 0, step->arguments[0].formula, NULL, drawing, input.id};

    Source source = {step, adit_step_find_argument(step, input.slot)};
    if (source.argument >= 0 && (guint)source.argument + input.repeat < step->argument_count) {
        source.argument += (int)input.repeat;
        source.formula = step->arguments[source.argument].formula;
        source.slot = adit_kind_slot(step->kind, (guint)source.argument);
    } else {
        source.argument = -1;
    }
    source.definition = source.slot ? NULL : adit_part_definition(drawing, step);
    source.number = source.definition ? adit_drawing_find(source.definition, input.slot) : 0;
    return source;
}

bool adit_input_exists(const AditDrawing *drawing, AditInput input)
{
    const AditStep *step = adit_drawing_step(drawing, input.id);
    if (!step || step->argument_count == 0)
        return false;
    const Source source = locate(drawing, input);
    return source.argument >= 0 || source.number;
}

bool adit_step_is_input(const AditStep *step)
{
    return step && step->kind->role == ADIT_ROLE_NUMBER &&
           (adit_step_attribute(step, "range") || adit_formula_is_constant(step->arguments[0].formula));
}

const char *adit_step_unit(const AditDrawing *drawing, const AditStep *step)
{
    return adit_measure_unit(adit_step_measure(drawing, step));
}

bool adit_value_write_rounded(const AditValue *value, GString *out)
{
    if (adit_value_is(value, ADIT_TRAIT_STRING)) {
        g_string_append(out, value->string);
    } else if (adit_value_is(value, ADIT_TRAIT_NUMBER)) {
        adit_number_write_rounded(value->number, fabs(value->number) < 1 ? FINE_DECIMALS : DECIMALS, true,
                                  out);
    } else if (adit_value_is(value, ADIT_TRAIT_POINT)) {
        adit_number_write_rounded(value->point.x, DECIMALS, true, g_string_append_c(out, '('));
        adit_number_write_rounded(value->point.y, DECIMALS, true, g_string_append(out, ", "));
        g_string_append_c(out, ')');
    } else {
        return false;
    }
    return true;
}

const char *adit_property_label(const char *name)
{
    static const AditAttribute labels[] = {
        {"angle", N_("Angle")},   {"area", N_("Area")},         {"at", N_("Position")},
        {"center", N_("Centre")}, {"centroid", N_("Centroid")}, {"count", N_("Count")},
        {"end", N_("End")},       {"holes", N_("Holes")},       {"length", N_("Length")},
        {"margin", N_("Margin")}, {"middle", N_("Middle")},     {"perimeter", N_("Perimeter")},
        {"radius", N_("Radius")}, {"start", N_("Start")},       {"sweep", N_("Sweep")},
        {"value", N_("Value")},   {"scale", N_("Scale")},       {"width", N_("Width")},
        {"height", N_("Height")},
    };
    const char *label = adit_attributes_find(labels, G_N_ELEMENTS(labels), name);
    return label ? _(label) : name;
}

/* It is owned, and has no type if the input has no value. */
static AditValue evaluate(const AditDrawing *drawing, AditInput input, const Source *source)
{
    const AditValue *whole = adit_drawing_value(drawing, input.id);
    AditValue value = {0};
    if (!input.slot)
        return adit_drawing_state(drawing, input.id) == ADIT_STATE_OK ? adit_value_copy(whole) : value;
    if (source->formula)
        return adit_drawing_evaluate(drawing, source->formula, &value, NULL) ? value : (AditValue){0};
    if (source->number && whole->type)
        value = adit_value_property(adit_value_sample(whole), input.slot);
    return adit_value_copy(&value);
}

static void read_number(const Source *source, const AditValue *value, AditReading *reading)
{
    const AditStep *number = adit_drawing_step(source->definition, source->number);

    reading->label = g_strdup(adit_step_title(number));
    reading->unit = adit_step_unit(source->definition, number);
    reading->choices = adit_lookup_choices(source->definition, source->number);
    reading->has_range = adit_step_range(number, &reading->range);
    reading->is_switch = g_strcmp0(adit_step_attribute(number, "unit"), "switch") == 0;
    if (adit_value_is(value, ADIT_TRAIT_NUMBER))
        reading->warning = adit_step_explain_range(number, value->number);
}

static void read_slot(AditInput input, const AditSlot *slot, AditReading *reading)
{
    const char *label = slot && slot->prompt ? _(slot->prompt) : input.slot;
    const bool repeats = slot && (slot->flags & ADIT_SLOT_REPEATS);

    reading->label = repeats ? g_strdup_printf("%s %u", label, input.repeat + 1) : g_strdup(label);
    reading->unit = adit_measure_unit((AditMeasure){adit_slot_quantity(slot)});
    reading->is_picked = slot && (slot->takes & ADIT_TRAIT_SHAPE) && input.repeat == 0;
}

/* A free number shows where it stands, a part's default what it comes to, and `1.2 m` the millimetres that
 * stand beside it. */
static bool shows_value(AditInput input, const Source *source, const char *unit)
{
    return !source->formula || adit_formula_lone_string(source->formula) ||
           (adit_formula_is_number(source->formula, NULL) && g_str_equal(unit, _("mm"))) ||
           (!input.slot && source->step->kind->role == ADIT_ROLE_UNKNOWN);
}

static void add_remark(GString *remark, const char *text)
{
    g_string_append_printf(remark, "%s%s", remark->len > 0 ? " · " : "", text);
}

static char *make_remark(AditInput input, const Source *source, const char *text, const char *value)
{
    GString *remark = g_string_new(NULL);
    AditBand band;

    if (*value && !g_str_equal(text, value) && !adit_formula_is_number(source->formula, NULL))
        g_string_printf(remark, "%s = %s", text, value);
    if (!input.slot && adit_step_band(source->step, &band)) {
        g_autofree char *label = adit_band_label(band);
        add_remark(remark, label);
    }
    if (!input.slot && adit_drawing_state(source->definition, input.id) == ADIT_STATE_OFF)
        add_remark(remark, _("Off"));
    if (!input.slot && source->step->kind->role == ADIT_ROLE_UNKNOWN)
        add_remark(remark, _("Free: relations move it"));
    return g_string_free(remark, FALSE);
}

/* Stations and levels are lengths like any other, but `tag first shown: "m"` has them read and typed in
 * metres. */
static bool is_in_metres(const Source *source)
{
    return source->number &&
           g_strcmp0(adit_step_attribute(adit_drawing_step(source->definition, source->number), "shown"),
                     "m") == 0;
}

static bool is_in_square_metres(const AditFormula *formula)
{
    return formula && formula->length == 1 && formula->code->unit == ADIT_UNIT_SQUARE_METRE;
}

static void show_in_unit(AditReading *reading, double number, const char *unit)
{
    g_free(reading->text);
    reading->text = adit_number_to_string(number, FINE_DECIMALS);
    reading->unit = unit;
    reading->has_range = false;
}

AditReading adit_input_read(const AditDrawing *drawing, AditInput input)
{
    const Source source = locate(drawing, input);
    g_auto(AditValue) value = evaluate(drawing, input, &source);
    g_autoptr(GString) rounded = g_string_new(NULL);
    AditReading reading = {.name = g_strjoin(".", source.step->name, input.slot, NULL)};

    if (source.number)
        read_number(&source, &value, &reading);
    else
        read_slot(input, source.slot, &reading);
    if (!input.slot && !reading.warning && adit_drawing_state(drawing, input.id) != ADIT_STATE_OFF)
        reading.warning = adit_drawing_explain(drawing, input.id);

    adit_value_write_rounded(&value, rounded);
    reading.text = shows_value(input, &source, reading.unit)
                       ? g_strdup(rounded->str)
                       : adit_formula_to_string(source.formula, adit_drawing_names(drawing));
    reading.remark = make_remark(input, &source, reading.text, rounded->str);
    if (is_in_metres(&source) && adit_value_is(&value, ADIT_TRAIT_NUMBER) &&
        (!source.formula || adit_formula_is_constant(source.formula))) {
        show_in_unit(&reading, value.number / 1e3, _("m"));
        *reading.remark = '\0';
    } else if (is_in_square_metres(source.formula) && adit_value_is(&value, ADIT_TRAIT_NUMBER)) {
        show_in_unit(&reading, value.number / 1e6, _("m²"));
    }
    reading.is_text = source.formula ? adit_formula_lone_string(source.formula) != NULL
                      : source.slot  ? source.slot->takes == ADIT_TRAIT_STRING
                                     : adit_value_is(&value, ADIT_TRAIT_STRING);
    reading.is_literal = input.slot && input.repeat == 0 && adit_value_is(&value, ADIT_TRAIT_NUMBER) &&
                         (!source.formula || adit_formula_is_constant(source.formula));
    return reading;
}

void adit_reading_clear(AditReading *reading)
{
    g_free(reading->label);
    g_free(reading->name);
    g_free(reading->text);
    g_free(reading->remark);
    g_free(reading->warning);
    g_clear_pointer(&reading->choices, g_ptr_array_unref);
}

static char *read_typed(const Source *source, bool is_text, const char *typed, GError **error)
{
    if (is_text) {
        GString *quoted = g_string_new(NULL);
        adit_string_write(typed, quoted);
        return g_string_free(quoted, FALSE);
    }
    if (source->slot && (source->slot->takes & ADIT_TRAIT_POINT) &&
        source->step->kind->role != ADIT_ROLE_NUMBER && adit_typed_is_pair(typed))
        return g_strdup_printf("(%s)", typed);
    return adit_field_read(typed, error);
}

/* The language reaches a repeat, or leaves a slot out, only by saying the whole step again. */
static char *restate(const AditDrawing *drawing, const Source *source, const AditFormula *formula)
{
    g_autoptr(AditStep) step =
        source->argument < 0 ? adit_step_copy(source->step)
                             : adit_step_with_argument_at(source->step, (guint)source->argument, formula);
    GString *line = g_string_new(NULL);
    g_string_printf(line, "set %s = ", step->name);
    adit_step_write_whole(step, adit_drawing_names(drawing), line);
    return g_string_free(line, FALSE);
}

static bool is_optional(AditInput input, const Source *source)
{
    return input.slot && (!source->slot || (source->slot->flags & (ADIT_SLOT_OPTIONAL | ADIT_SLOT_NAMED)));
}

/* Nobody types an area in square millimetres: a bare number over `12 m2` is in square metres too. */
static char *keep_area_unit(char *text, const AditFormula *present)
{
    if (!text || !is_in_square_metres(present) || isnan(adit_field_number(text)))
        return text;
    g_autofree char *bare = text;
    return g_strconcat(bare, " m2", NULL);
}

char *adit_input_line(const AditDrawing *drawing, AditInput input, const char *typed, GError **error)
{
    const Source source = locate(drawing, input);
    g_auto(AditReading) reading = adit_input_read(drawing, input);
    if (!*typed && is_optional(input, &source))
        return restate(drawing, &source, NULL);

    /* A list offers a typed-over row as it is shown. */
    typed = reading.choices ? adit_row_name_plain(typed) : typed;
    g_autofree char *text =
        keep_area_unit(read_typed(&source, reading.is_text, typed, error), source.formula);
    if (text && is_in_metres(&source)) {
        g_autofree char *bare = text;
        text = adit_field_in_metres(bare);
    }
    g_autoptr(AditFormula) formula =
        text ? adit_formula_parse(text, adit_drawing_names(drawing), error) : NULL;
    if (!formula)
        return NULL;
    if (input.repeat > 0)
        return restate(drawing, &source, formula);
    /* What a part is given by name is changed there, or tables and other parts would be left behind. */
    const AditId given = input.slot && source.number ? adit_formula_lone_step(source.formula) : 0;
    if (adit_formula_is_constant(formula) && adit_step_is_input(adit_drawing_step(drawing, given)))
        return g_strdup_printf("set %s = %s", adit_drawing_step(drawing, given)->name, text);
    if (!input.slot && source.step->kind->role == ADIT_ROLE_UNKNOWN)
        return g_strdup_printf("set %s.%s = %s", reading.name, source.step->arguments[0].slot, text);
    const AditRole role = source.step->kind->role;
    const bool could_be_loose = (role == ADIT_ROLE_CONSTRUCTION || role == ADIT_ROLE_INSTANCE) &&
                                !reading.is_text && adit_formula_is_constant(formula);
    return g_strdup_printf("set %s = %s%s", reading.name, text, could_be_loose ? " typed" : "");
}

static void add_dimensions(const AditDrawing *definition, AditId part, guint most, GArray *inputs)
{
    g_autoptr(GArray) numbers = adit_ids_new();
    adit_drawing_collect_role(definition, ADIT_ROLE_NUMBER, numbers);
    for (guint i = 0; i < numbers->len && inputs->len < most; i++) {
        const AditStep *number = adit_drawing_step(definition, adit_ids_get(numbers, i));
        if (adit_step_is_input(number))
            g_array_append_vals(inputs, &(AditInput){part, adit_intern(number->name)}, 1);
    }
}

GArray *adit_part_inputs(const AditDrawing *drawing, AditId id, guint most)
{
    const AditDrawing *definition = adit_part_definition(drawing, adit_drawing_step(drawing, id));
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(AditInput));
    if (definition)
        add_dimensions(definition, id, most, inputs);
    return inputs;
}

GArray *adit_step_inputs(const AditDrawing *drawing, AditId id, guint most)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditDrawing *definition = adit_part_definition(drawing, step);
    const guint count = definition ? step->kind->slot_count : step->argument_count;
    GArray *inputs = g_array_new(FALSE, FALSE, sizeof(AditInput));

    if (step->kind->role == ADIT_ROLE_NUMBER)
        return g_array_append_vals(inputs, &(AditInput){id}, 1);
    for (guint i = 0; i < MIN(count, most); i++) {
        const char *slot = step->arguments[i].slot;
        g_array_append_vals(inputs, &(AditInput){id, slot, i - (guint)adit_step_find_argument(step, slot)},
                            1);
    }
    if (definition)
        add_dimensions(definition, id, most, inputs);
    return inputs;
}
