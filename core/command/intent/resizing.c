/* Finds what moves a dimension, and changes it. */
#include "core/command/intent/resizing.h"

#include "core/command/define.h"
#include "core/command/intent/give-way.h"
#include "core/command/intent/keeping.h"
#include "core/command/intent/respacing.h"
#include "core/intent/dead-geometry.h"
#include "core/intent/loose.h"
#include "core/kinds/annotation/dimension.h"
#include "core/results/quantity.h"
#include "core/solve/order.h"
#include "core/solve/relations/relations.h"
#include "core/solve/search/goal-seek.h"

#include <glib/gi18n-lib.h>

enum { MOST_OFFERS_TRIED = 8 };

/* The attribute in which a calculated dimension remembers the number that the user chose. */
static const char remembered[] = "drives";

AditFormula *adit_parse_dimension(const AditDrawing *drawing, AditParser *parser, GError **error)
{
    const AditId id = adit_parser_step(parser, error);
    if (!id)
        return NULL;
    g_autoptr(GString) path = g_string_new(adit_drawing_step(drawing, id)->name);
    for (AditName name; adit_parser_accept(parser, '.');) {
        if (!adit_parser_name(parser, &name, error))
            return NULL;
        if (!g_str_equal(name.text, "value"))
            g_string_append_printf(path, ".%s", name.text);
    }
    g_autoptr(AditFormula) dimension = adit_formula_parse(path->str, adit_drawing_names(drawing), error);
    g_auto(AditValue) value = {0};
    if (!dimension || !adit_drawing_evaluate(drawing, dimension, &value, error))
        return NULL;
    if (adit_dimension_plan(&value))
        return adit_formula_parse(g_string_append(path, ".value")->str, adit_drawing_names(drawing), error);
    adit_refuse(error, ADIT_ERROR_TYPE, _("“%s” is not a dimension."), path->str);
    return NULL;
}

static void add_offers(AditResize *resize, AditDocument *document, const AditFormula *measure,
                       AditParameterSorts sorts)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) offers = adit_offers(drawing, adit_document_watch(document), measure, sorts,
                                           adit_measure_is_angular(drawing, measure));
    for (guint i = 0; i < offers->len; i++) {
        g_array_append_val(resize->parameters, g_array_index(offers, AditEffect, i).parameter);
        g_ptr_array_add(resize->owners, (gpointer)g_array_index(offers, AditEffect, i).owner);
    }
}

static void recall_choice(AditResize *resize, const AditDrawing *drawing)
{
    const char *last = adit_step_attribute(adit_drawing_step(drawing, resize->id), remembered);
    for (guint i = 0; last && i < resize->parameters->len; i++) {
        g_autofree char *name =
            adit_parameter_name(drawing, g_array_index(resize->parameters, AditParameter, i));
        if (g_str_equal(name, last)) {
            resize->chosen = i;
            resize->insists = true;
        }
    }
}

/* Whether nothing else is built on what it measures, so that moving its ends would only make it false. */
static bool stands_apart(const AditDrawing *drawing, AditId id)
{
    const AditGraph *graph = adit_drawing_graph(drawing);
    for (AditWalk up = adit_graph_parents(graph, id, ADIT_CONSTRAINTS_ALL); adit_walk_next(&up);)
        for (AditWalk down = adit_graph_children(graph, up.id, ADIT_CONSTRAINTS_ALL); adit_walk_next(&down);)
            if (down.id != id)
                return false;
    return adit_drawing_step(drawing, id)->kind->role != ADIT_ROLE_INSTANCE && adit_is_adrift(drawing, id);
}

static bool has_open_freedom(const AditDrawing *drawing, AditId id)
{
    g_autoptr(GArray) above = adit_ancestors(drawing, &id, 1);
    for (guint i = 0; i < above->len; i++)
        if (adit_relations_is_loose(drawing, adit_ids_get(above, i)))
            return true;
    return false;
}

static bool is_moved_by(AditDrawing *drawing, const AditFormula *measure, AditParameterSorts sorts)
{
    g_autoptr(GArray) parameters = adit_parameters_above(drawing, measure, sorts);
    for (guint i = 0; i < parameters->len; i++)
        if (adit_rate_moves(adit_rate(drawing, g_array_index(parameters, AditParameter, i), measure)))
            return true;
    return false;
}

bool adit_measure_is_untied(AditDrawing *drawing, const AditFormula *measure)
{
    return stands_apart(drawing, adit_formula_reference(measure)) &&
           !is_moved_by(drawing, measure, ADIT_PARAMETERS_SIZES) &&
           !is_moved_by(drawing, measure, ADIT_PARAMETERS_DEFAULTS);
}

/* A catalogue's size is typed over only where nothing else would do. */
static void find_offers(AditResize *resize, AditDocument *document, const AditFormula *measure)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const bool has_sizes = is_moved_by(drawing, measure, ADIT_PARAMETERS_SIZES);
    resize->adrift = adit_measure_is_untied(drawing, measure);
    if (!resize->adrift)
        add_offers(resize, document, measure,
                   ADIT_PARAMETERS_COORDINATES |
                       (has_sizes ? ADIT_PARAMETERS_SIZES : ADIT_PARAMETERS_DEFAULTS));
    recall_choice(resize, drawing);
}

AditResize *adit_resize_open(AditDocument *document, const AditFormula *measure, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_auto(AditValue) value = {0};
    if (!adit_drawing_evaluate(drawing, measure, &value, error))
        return NULL;
    AditResize *resize = g_new(AditResize, 1);
    *resize = (AditResize){adit_formula_reference(measure),
                           adit_formula_to_string(measure, adit_drawing_names(drawing)), value.number,
                           .parameters = adit_parameters_new(), .owners = g_ptr_array_new()};
    AditParameter owner;
    resize->owned = adit_measure_owner(drawing, measure, &owner);
    resize->ties = !resize->owned && has_open_freedom(drawing, resize->id);
    if (resize->owned) {
        g_array_append_val(resize->parameters, owner);
        g_ptr_array_add(resize->owners, NULL);
    } else if (!resize->ties) {
        find_offers(resize, document, measure);
    }
    return resize;
}

AditResize *adit_resize_copy(const AditResize *resize)
{
    AditResize *copy = g_memdup2(resize, sizeof *resize);
    copy->measure = g_strdup(resize->measure);
    copy->gaps = g_strdup(resize->gaps);
    copy->parameters = g_array_copy(resize->parameters);
    copy->owners = g_ptr_array_copy(resize->owners, NULL, NULL);
    return copy;
}

void adit_resize_free(AditResize *resize)
{
    g_array_unref(resize->parameters);
    g_ptr_array_unref(resize->owners);
    g_free(resize->measure);
    g_free(resize->gaps);
    g_free(resize);
}

static AditParameter chosen_parameter(const AditResize *resize)
{
    return g_array_index(resize->parameters, AditParameter, resize->chosen);
}

char *adit_resize_name(const AditResize *resize, const AditDrawing *drawing)
{
    return resize->owned && !chosen_parameter(resize).slot
               ? adit_parameter_name(drawing, chosen_parameter(resize))
               : g_strdup(resize->measure);
}

/* What was typed, once it has been read. */
typedef struct {
    AditResize *resize;
    const AditFormula *measure;
    AditName name; /* For its own number, or "" */
    const char *formula;
    double target;
    bool is_far; /* The slope leads to no value, so the whole range must be searched */
} Change;

/* A parameter that runs backwards, such as a shift to the left, keeps its direction. */
static bool set_parameter(AditDocument *document, AditParameter parameter, const char *formula,
                          GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *name = adit_parameter_name(drawing, parameter);
    g_autoptr(AditFormula) parsed = adit_formula_parse(formula, adit_drawing_names(drawing), error);
    double old, number;

    if (!parsed || !adit_parameter_read(drawing, parameter, &old, error))
        return false;
    if (old >= 0)
        return adit_document_runf(document, error, "set %s = %s", name, formula);
    const bool simple =
        (adit_formula_is_number(parsed, &number) && number > 0) || adit_formula_reference(parsed);
    return adit_document_runf(document, error, simple ? "set %s = -%s" : "set %s = -(%s)", name, formula);
}

static bool name_parameter(AditDocument *document, AditParameter parameter, const char *name,
                           const char *formula, GError **error)
{
    g_autofree char *old_name = adit_parameter_name(adit_document_drawing(document), parameter);
    if (parameter.slot)
        return adit_document_runf(document, error, "%s = %s", name, formula) &&
               set_parameter(document, parameter, name, error);
    return set_parameter(document, parameter, formula, error) &&
           (g_str_equal(name, old_name) ||
            adit_document_runf(document, error, "rename %s %s", old_name, name));
}

static bool drive(AditDocument *document, const Change *change, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    const AditParameter parameter = chosen_parameter(change->resize);
    AditInstruction number = {ADIT_OP_NUMBER};
    if (!(change->is_far
              ? adit_drive_search(drawing, parameter, change->measure, change->target, &number.number, error)
              : adit_drive_follow(drawing, parameter, change->measure, change->target, &number.number)))
        return false;
    g_autoptr(AditFormula) literal = adit_formula_new(&number, 1);
    if (!parameter.axis)
        return adit_redefine_argument(document, parameter.id, parameter.slot, literal, error);
    adit_drawing_replace(drawing, parameter.id,
                         adit_parameter_fill(adit_drawing_step(drawing, parameter.id), parameter, number));
    return adit_document_solve(document, error);
}

static bool make_change(AditDocument *document, gconstpointer data, GError **error)
{
    const Change *change = data;
    const AditParameter parameter = chosen_parameter(change->resize);
    if (!change->resize->owned)
        return drive(document, change, error);
    return *change->name.text ? name_parameter(document, parameter, change->name.text, change->formula, error)
                              : set_parameter(document, parameter, change->formula, error);
}

/* The harm of the chosen offer, or NaN if it cannot reach the value by any search. */
static double try_offer(AditDocument *document, const AditEdit *edit, Change *change)
{
    change->is_far = false;
    const double harm = adit_edit_try(document, edit);
    change->is_far = isnan(harm);
    return change->is_far ? adit_edit_try(document, edit) : harm;
}

/* The first offer, from the chosen one on, that reaches the value and leaves the outline whole; or else the
 * first that reaches it. */
static void choose_offer(AditDocument *document, const AditEdit *edit, Change *change)
{
    AditResize *resize = change->resize;
    const guint first = resize->chosen,
                count = resize->insists ? 1 : MIN(resize->parameters->len, MOST_OFFERS_TRIED);
    guint reaches = G_MAXUINT;
    for (guint i = 0; i < count; i++) {
        resize->chosen = i == 0 ? first : i <= first ? i - 1 : i;
        const double harm = try_offer(document, edit, change);
        if (harm == 0)
            return;
        reaches = reaches == G_MAXUINT && !isnan(harm) ? resize->chosen : reaches;
    }
    resize->chosen = reaches == G_MAXUINT ? first : reaches;
}

/* Dimensions that own their numbers by chance would otherwise move with this one. */
static void secure_others(AditDocument *document, const Change *change)
{
    const AditParameter parameter = chosen_parameter(change->resize);
    g_autoptr(GArray) parameters = g_array_append_val(adit_parameters_new(), parameter);
    g_autoptr(GArray) effects = adit_effects(adit_document_drawing(document), adit_document_watch(document),
                                             change->measure, parameters, false);
    if (effects->len)
        adit_keep_owners(document, g_array_index(effects, AditEffect, 0).given);
}

static bool remember_choice(AditDocument *document, const AditResize *resize, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *parameter = adit_parameter_name(drawing, chosen_parameter(resize));
    adit_drawing_replace(
        drawing, resize->id,
        adit_step_with_attribute(adit_drawing_step(drawing, resize->id), remembered, parameter));
    return adit_document_solve(document, error);
}

/* A formula that measures what the number moves cannot stand in its slot, but a relation can hold it. */
static void avoid_cycle(AditDocument *document, const Change *change, const AditFormula *formula)
{
    AditDrawing *drawing = adit_document_drawing(document);
    AditParameter *owner = &g_array_index(change->resize->parameters, AditParameter, 0), kept;
    g_autoptr(GArray) named = adit_formula_steps(formula),
                      above = adit_ancestors(drawing, (const AditId *)named->data, named->len);
    adit_ids_sort(above);
    if (!adit_ids_find(above, owner->id, NULL))
        return;
    g_autoptr(GPtrArray) measures = g_ptr_array_new();
    g_ptr_array_add(measures, change->resize->measure);
    adit_keep_owners(document, measures);
    if (adit_measure_owner(drawing, change->measure, &kept))
        *owner = kept;
}

static bool read_change(AditDocument *document, Change *change, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditFormula) formula = adit_formula_parse(change->formula, adit_drawing_names(drawing), error);
    g_auto(AditValue) value = {0};
    if (!formula || !adit_drawing_evaluate(drawing, formula, &value, error))
        return false;
    change->target = value.number;
    if (!adit_value_is(&value, ADIT_TRAIT_NUMBER))
        return adit_refuse(error, ADIT_ERROR_TYPE, _("The value to reach must be a number."));
    if (change->resize->owned)
        avoid_cycle(document, change, formula);
    return change->target >= 0 ||
           adit_refuse(error, ADIT_ERROR_REFUSED, _("A dimension cannot be less than 0."));
}

static bool change_number(AditResize *resize, AditDocument *document, const char *text, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditFormula) measure = adit_formula_parse(resize->measure, adit_drawing_names(drawing), error);
    Change change = {resize, measure, {""}};
    g_auto(AditParser) parser;
    adit_parser_init(&parser, text, NULL);
    if (measure && resize->owned && adit_parser_peek(&parser) == '=') {
        if (!adit_parser_name(&parser, &change.name, error))
            return false;
        text = parser.token.end;
    }
    g_autofree char *formula = measure ? adit_field_read(text, error) : NULL;
    change.formula = formula;
    if (!formula || !read_change(document, &change, error))
        return false;
    if (!adit_measure_is_angular(drawing, measure))
        adit_document_heed(document, ADIT_BREAKS_ALL);
    const AditEdit edit = {make_change, &change, measure, change.target / resize->value};
    if (!resize->owned)
        choose_offer(document, &edit, &change);
    secure_others(document, &change);
    if (!resize->owned)
        try_offer(document, &edit, &change);
    /* The choice is noted first, so that the last solve, which the window reports, is the change itself. */
    return (resize->owned || !resize->insists || remember_choice(document, resize, error)) &&
           adit_edit_make(document, &edit, chosen_parameter(resize), error);
}

bool adit_measure_is_area(const AditDrawing *drawing, const char *measure)
{
    g_autoptr(AditFormula) formula = adit_formula_parse(measure, adit_drawing_names(drawing), NULL);
    return formula && !adit_formula_lone_step(formula) &&
           adit_formula_measure(drawing, formula).quantity == ADIT_QUANTITY_AREA;
}

GPtrArray *adit_tie_lines(AditDrawing *drawing, const char *measure, const char *typed, GError **error)
{
    g_autofree char *text = adit_field_read(typed, error);
    g_autoptr(AditFormula) formula =
        text ? adit_formula_parse(text, adit_drawing_names(drawing), error) : NULL;
    if (!formula)
        return NULL;
    GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *name = adit_formula_is_constant(formula) ? adit_name_after(drawing, measure) : NULL;
    /* Areas are shown in square metres, so that is what a bare number means. */
    const bool bare = adit_formula_is_number(formula, NULL) && formula->code[0].unit == ADIT_UNIT_NONE;
    if (name)
        g_ptr_array_add(lines, g_strdup_printf("%s = %s%s", name, text,
                                               bare && adit_measure_is_area(drawing, measure) ? " m2" : ""));
    g_ptr_array_add(lines, g_strdup_printf("equal(%s, %s)", measure, name ? name : text));
    return lines;
}

static bool tie(const AditResize *resize, AditDocument *document, const char *text, GError **error)
{
    g_autoptr(GPtrArray) lines =
        adit_tie_lines(adit_document_drawing(document), resize->measure, text, error);
    for (guint i = 0; lines && i < lines->len; i++)
        if (!adit_document_run(document, lines->pdata[i], error))
            return false;
    return lines != NULL;
}

/* What the edit breaks is judged from the rebuilt view, since the dead curves are gone. */
static bool parametrize_first(const AditResize *resize, AditDocument *document, const char *text,
                              GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *name = g_strdup(adit_drawing_step(drawing, resize->id)->name);
    if (!adit_document_runf(document, error, "parametrize %s", name))
        return false;
    g_autofree char *report = g_strdup(adit_document_remark(document));
    adit_document_watch_from_here(document);
    g_autoptr(AditFormula) measure = adit_formula_parse(resize->measure, adit_drawing_names(drawing), error);
    g_autoptr(AditResize) tied = measure ? adit_resize_open(document, measure, error) : NULL;
    if (tied && tied->parameters->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” could not be tied to the curves. %s"), name,
                           report ? report : "");
    adit_document_clear_remark(document);
    if (!tied || !change_number(tied, document, text, error))
        return false;
    const char *more = adit_document_remark(document);
    adit_document_set_remark(document, more ? "%s\n%s" : "%s", report, more);
    return true;
}

static bool change_size(AditResize *resize, AditDocument *document, const char *text, GError **error)
{
    if (resize->ties)
        return tie(resize, document, text, error);
    if (resize->adrift)
        return parametrize_first(resize, document, text, error);
    if (resize->parameters->len == 0)
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("No written number moves this dimension. Drag one of its ends instead."));
    return change_number(resize, document, text, error);
}

/* `3600 +100 -30` and `3600 ±30` are a size and its tolerance, as they are printed. A sum has a space after
 * its signs, or none before them. */
static bool run_lines(AditResize *resize, AditDocument *document, const char *text, GError **error)
{
    g_auto(GStrv) parts =
        g_regex_split_simple("(±.*|\\+-.*| [-+−][\\d.][^ /]*[ /]+[-+−][\\d.][^ ]* *)$", text, 0, 0);
    if (g_strv_length(parts) < 2 || !*parts[0])
        return change_size(resize, document, text, error);
    if (!change_size(resize, document, parts[0], error))
        return false;
    const AditDrawing *drawing = adit_document_drawing(document);
    const bool is_in_step =
        resize->owned && adit_drawing_value(drawing, resize->id)->type != &adit_type_dimension;
    g_autofree char *bearer = is_in_step ? adit_parameter_name(drawing, chosen_parameter(resize))
                                         : g_strdup(adit_drawing_step(drawing, resize->id)->name);
    return adit_document_runf(document, error, "tolerance %s %s", bearer, parts[1]);
}

bool adit_resize_apply(AditResize *resize, AditDocument *document, const char *text, GError **error)
{
    const AditParameter owner = resize->owned ? chosen_parameter(resize) : (AditParameter){0};
    adit_document_clear_remark(document);
    adit_document_begin(document);
    const bool ran = resize->gaps ? adit_respace(document, resize->id, text, error)
                                  : run_lines(resize, document, text, error);
    /* It may have been given another, which a cancelled gesture takes away again. */
    if (resize->owned)
        g_array_index(resize->parameters, AditParameter, 0) = owner;
    if (ran)
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}
