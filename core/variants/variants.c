/* Gives a drawing the values of one variant. */
#include "core/variants/variants.h"

#include "core/base/intern.h"
#include "core/base/system.h"
#include "core/command/define.h"
#include "core/io/tabular/heading.h"
#include "core/kinds/annotation/dimension.h"
#include "core/scene/owner.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { LONGEST_FILE_NAME = 180 }; /* Bytes, with room for the rest within a file system's 255 */

AditVariants *adit_variants_new(void)
{
    AditVariants *variants = g_new(AditVariants, 1);
    *variants = (AditVariants){adit_table_new(NULL), g_ptr_array_new_with_free_func(g_free), -1};
    adit_table_add_row(variants->table, 0);
    return variants;
}

void adit_variants_free(AditVariants *variants)
{
    adit_table_free(variants->table);
    g_ptr_array_unref(variants->targets);
    g_free(variants);
}

guint adit_variants_count(const AditVariants *variants)
{
    return adit_table_rows(variants->table) - 1;
}

char *adit_variants_name(const AditVariants *variants, guint row)
{
    const char *name = adit_table_cell(variants->table, row, (guint)variants->name_column).text;
    return *name ? g_strdup(name) : g_strdup_printf("%u", row);
}

char *adit_variants_blame(const AditVariants *variants, guint row, const char *message)
{
    g_autofree char *name = adit_variants_name(variants, row);
    return g_strdup_printf(_("Row “%s”: %s"), name, message);
}

static char *make_safe(char *name)
{
    if (strlen(name) > LONGEST_FILE_NAME)
        *g_utf8_find_prev_char(name, name + LONGEST_FILE_NAME + 1) = 0;
    const bool is_dots = strspn(name, ". ") == strlen(name);
    for (char *at = name; *at; at++)
        if (is_dots || g_ascii_iscntrl(*at) || *at == '\\' || strchr(adit_system_signs_not_in_names(), *at))
            *at = '_';
    return name;
}

/* Names that differ only in case are one file on Windows. */
GStrv adit_variants_file_names(const AditVariants *variants)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GStrv names = g_new0(char *, adit_variants_count(variants) + 2);
    names[0] = g_strdup("");
    for (guint row = 1; row <= adit_variants_count(variants); row++) {
        names[row] = make_safe(adit_variants_name(variants, row));
        while (!g_hash_table_add(taken, g_utf8_casefold(names[row], -1))) {
            g_autofree char *stem = names[row];
            names[row] = g_strdup_printf("%s_%u", stem, row);
        }
    }
    return names;
}

static bool describe_target(const AditValue *value, const AditFormula *formula, AditTarget *target)
{
    target->is_text = adit_value_is(value, ADIT_TRAIT_STRING);
    target->has_formula = formula && !adit_formula_is_constant(formula);
    return target->is_text || value->type == &adit_type_number;
}

/* An argument that the step has, or a dimension of a part that it leaves as defined. */
static bool find_slot_target(const AditDrawing *drawing, AditTarget *target)
{
    const AditStep *step = adit_drawing_step(drawing, target->parameter.id);
    const AditFormula *formula = adit_step_argument(step, target->parameter.slot);
    if (!formula) {
        const AditValue member =
            adit_value_property(adit_drawing_value(drawing, target->parameter.id), target->parameter.slot);
        return step->kind->extras && describe_target(&member, NULL, target);
    }
    g_auto(AditValue) value = {0};
    return adit_drawing_evaluate(drawing, formula, &value, NULL) && describe_target(&value, formula, target);
}

bool adit_target_find(const AditDrawing *drawing, const char *name, AditTarget *target)
{
    const char *dot = strchr(name, '.');
    g_autofree char *step_name = g_strndup(name, dot ? (gsize)(dot - name) : strlen(name));
    *target = (AditTarget){{adit_drawing_find(drawing, step_name), dot ? adit_intern(dot + 1) : NULL}};
    const AditStep *step = adit_drawing_step(drawing, target->parameter.id);
    if (dot && adit_title_block_describe(drawing, step_name, target))
        return true;
    if (!step)
        return false;
    if (dot)
        return find_slot_target(drawing, target);
    if (adit_drawing_value(drawing, target->parameter.id)->type == &adit_type_dimension)
        return true;
    return step->kind->role == ADIT_ROLE_NUMBER &&
           describe_target(adit_drawing_value(drawing, target->parameter.id), step->arguments[0].formula,
                           target);
}

/* A cell's own unit, as in "3,6 m" or "14°15'", outranks its heading's. A formula is no number, or a date
 * would be worked out as a subtraction. */
static bool read_typed_number(const char *text, double scale, double *number, GError **error)
{
    g_autofree char *field = adit_field_read(text, error);
    if (!field)
        return false;
    const char *digits = field + (*field == '-' || *field == '+');
    AditUnit unit = ADIT_UNIT_NONE;
    const char *rest = adit_number_read(digits, number, &unit);
    if (unit != ADIT_UNIT_NONE)
        scale = *rest ? NAN : 1;
    else if (*rest)
        scale = adit_heading_unit_scale(rest);
    *number *= *field == '-' ? -scale : scale;
    return (rest > digits && isfinite(*number)) ||
           adit_refuse(error, ADIT_ERROR_SYNTAX, _("It is not a number."));
}

static AditFormula *read_cell(AditCell cell, const char *heading_text, const AditTarget *target,
                              GError **error)
{
    if (target->is_text)
        return adit_formula_new_string(cell.text);
    g_auto(AditHeading) heading = adit_heading_parse(heading_text);
    double number = cell.number * (cell.scale > 0 ? cell.scale : heading.scale);
    if (isnan(heading.scale)) {
        adit_refuse(error, ADIT_ERROR_SYNTAX, _("“%s” is not a unit. Use mm, cm, m, in, ft, m² or °."),
                    heading.unit);
        return NULL;
    }
    if (cell.is_ambiguous) {
        adit_refuse(
            error, ADIT_ERROR_SYNTAX,
            _("Its mark could be for decimals or for thousands. Write it with no thousands mark, or with "
              "more or fewer than three decimals."));
        return NULL;
    }
    if (!isfinite(number) && !read_typed_number(cell.text, heading.scale, &number, error))
        return NULL;
    /* Fifteen digits, so that 4.35 m is 4350 and not a hair less, which `floor` would notice. */
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    return adit_formula_new_number(
        g_ascii_strtod(g_ascii_formatd(digits, sizeof digits, "%.15g", number), NULL));
}

/* A number that runs backwards keeps its direction. */
static bool set_dimension(AditDocument *document, AditId id, double size, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    AditParameter owner;
    if (!adit_dimension_owner(drawing, id, &owner))
        return adit_refuse(error, ADIT_ERROR_REFUSED,
                           _("“%s” is a reference dimension, so a row cannot set it."),
                           adit_drawing_step(drawing, id)->name);
    g_autoptr(AditFormula) number =
        adit_formula_new_number(copysign(1, adit_parameter_literal(drawing, owner)) * size);
    return adit_redefine_argument(document, owner.id, owner.slot, number, error);
}

static bool apply_cell(const AditVariants *variants, guint row, guint column, AditDocument *document,
                       GError **error)
{
    const char *name = variants->targets->pdata[column];
    const AditCell cell = adit_table_cell(variants->table, row, column);
    AditTarget target;
    if (!adit_target_find(adit_document_drawing(document), name, &target))
        return !*name || !*cell.text ||
               adit_refuse(error, ADIT_ERROR_NAME, _("The drawing has no dimension or text called %s."),
                           name);
    /* Even for an empty cell, so that all the sheets have the same frame. */
    if (!target.parameter.id)
        target.parameter.id = adit_title_block_add(document, error);
    if (!target.parameter.id || !*cell.text)
        return target.parameter.id != 0;
    g_autoptr(AditFormula) formula =
        read_cell(cell, adit_table_cell(variants->table, 0, column).text, &target, error);
    if (formula && !target.parameter.slot &&
        adit_drawing_value(adit_document_drawing(document), target.parameter.id)->type ==
            &adit_type_dimension)
        return set_dimension(document, target.parameter.id, formula->code[0].number, error);
    return formula &&
           adit_redefine_argument(document, target.parameter.id, target.parameter.slot, formula, error);
}

bool adit_variants_apply(const AditVariants *variants, guint row, AditDocument *document, GError **error)
{
    for (guint column = 0; column < variants->targets->len; column++) {
        if (apply_cell(variants, row, column, document, error))
            continue;
        g_prefix_error(error, _("Column “%s”, cell “%s”: "), adit_table_cell(variants->table, 0, column).text,
                       adit_table_cell(variants->table, row, column).text);
        return false;
    }
    adit_document_note_breaks(document);
    return true;
}
