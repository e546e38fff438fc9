/* The kind `lookup`: one row of a catalogue, with its columns as members. */
#include "core/kinds/parts/lookup.h"

#include "core/base/intern.h"
#include "core/base/sort.h"
#include "core/formula/error.h"
#include "core/kinds/parts/override.h"
#include "core/kinds/parts/part.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *name;
    AditValue value; /* A number, or an interned string */
    const char *unit;
} Cell;

typedef struct {
    const char *name;
    guint count;
    Cell cells[];
} Row;

static const Cell *find_cell(const AditValue *value, const char *name)
{
    const Row *row = value->block;
    for (guint i = 0; i < row->count; i++)
        if (g_str_equal(row->cells[i].name, name))
            return &row->cells[i];
    /* Headings are often capitalised, and formulas seldom are. */
    g_autofree char *wanted = g_utf8_casefold(name, -1);
    for (guint i = 0; i < row->count; i++) {
        g_autofree char *heading = g_utf8_casefold(row->cells[i].name, -1);
        if (g_str_equal(heading, wanted))
            return &row->cells[i];
    }
    return NULL;
}

static const AditValue *row_member(const AditValue *value, const char *name)
{
    const Cell *cell = find_cell(value, name);
    return cell ? &cell->value : NULL;
}

const char *adit_row_name(const AditValue *row)
{
    return ((const Row *)row->block)->name;
}

const char *adit_row_unit(const AditValue *row, const char *column)
{
    const Cell *cell = find_cell(row, column);
    return cell ? cell->unit : NULL;
}

static void row_visit(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const Row *row = value->block;
    for (guint i = 0; i < row->count; i++)
        visitor(&row->cells[i].value, row->cells[i].name, data);
}

const AditType adit_type_row = {
    .name = N_("a catalogue's row"),
    .traits = ADIT_TRAIT_RESULT,
    .keep = adit_block_keep,
    .release = g_atomic_rc_box_release,
    .member = row_member,
    .visit = row_visit,
};

static AditValue read_cell(const char *text)
{
    char *end;
    const double number = g_ascii_strtod(text, &end);
    if (end != text && *end == '\0' && isfinite(number))
        return adit_value_number(number);
    return (AditValue){&adit_type_string, .string = text};
}

char *adit_catalogue_key(const char *catalogue, const char *row)
{
    return g_strconcat(catalogue, ": ", row, NULL);
}

const char *adit_catalogue_unit_key(const char *column)
{
    g_autofree char *key = g_strconcat(ADIT_CATALOGUE_UNIT_PREFIX, column, NULL);
    return adit_intern(key);
}

static int compare_cells(const void *a, const void *b)
{
    return strcmp(((const Cell *)a)->name, ((const Cell *)b)->name);
}

static const AditSetting *find_row(const AditDrawing *drawing, const char *catalogue, const char *name)
{
    g_autofree char *key = adit_catalogue_key(catalogue, name),
                    *plain = adit_catalogue_key(catalogue, adit_row_name_plain(name));
    const AditSetting *row = adit_drawing_setting(drawing, ADIT_CATALOGUE_GROUP, key);
    return row ? row : adit_drawing_setting(drawing, ADIT_CATALOGUE_GROUP, plain);
}

static void solve_lookup(AditTask *task)
{
    const char *catalogue = task->inputs[0].string, *name = task->inputs[1].string;
    const AditSetting *setting = find_row(task->drawing, catalogue, name);
    if (!setting) {
        adit_task_fail(task,
                       _("The drawing's copy of “%s” has no row “%s”. If the row is new, update this step."),
                       catalogue, task->inputs[1].string);
        return;
    }
    Row *row = g_atomic_rc_box_alloc(sizeof(Row) + setting->attribute_count * sizeof row->cells[0]);
    row->name =
        adit_drawing_is_marked(task->drawing, task->id) ? adit_row_name_modified(name) : adit_intern(name);
    row->count = 0;
    for (guint i = 0; i < setting->attribute_count; i++) {
        const AditAttribute *cell = &setting->attributes[i];
        if (!g_str_has_prefix(cell->key, ADIT_CATALOGUE_UNIT_PREFIX))
            row->cells[row->count++] =
                (Cell){cell->key, read_cell(cell->value),
                       adit_setting_text(setting, adit_catalogue_unit_key(cell->key), NULL)};
    }
    const char *plain = adit_row_name_plain(name);
    for (Cell *cell = row->cells; row->name != plain && cell < row->cells + row->count; cell++)
        if (adit_value_is(&cell->value, ADIT_TRAIT_STRING) && cell->value.string == plain)
            cell->value.string = row->name;
    /* A setting's attributes have no set order. */
    adit_sort(row->cells, row->count, sizeof row->cells[0], compare_cells);
    adit_task_finish(task, adit_value_block(&adit_type_row, row));
}

bool adit_catalogue_embed(AditDrawing *drawing, const char *catalogue, bool refresh, const AditLoader *loader,
                          GError **error)
{
    if (!loader || !loader->read_catalogue)
        return adit_refuse(error, ADIT_ERROR_FILE, _("“%s” cannot be read here."), catalogue);
    g_autoptr(GPtrArray) rows = loader->read_catalogue(loader, catalogue, error);
    for (guint i = 0; rows && i < rows->len; i++) {
        const AditSetting *row = rows->pdata[i];
        if (refresh || !adit_drawing_setting(drawing, row->group, row->key))
            adit_drawing_put_setting(drawing, adit_setting_copy(row));
    }
    return rows != NULL;
}

static bool holds_row(const AditDrawing *drawing, const char *catalogue, const AditFormula *row)
{
    g_auto(AditValue) name = {0};
    if (!row || !adit_drawing_evaluate(drawing, row, &name, NULL) || !adit_value_is(&name, ADIT_TRAIT_STRING))
        return false;
    return find_row(drawing, catalogue, name.string) != NULL;
}

static AditStep *prepare_lookup(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                                GError **error)
{
    const char *catalogue = adit_step_source(step);
    if (!catalogue) {
        adit_refuse(error, ADIT_ERROR_TYPE,
                    _("A lookup needs the name of a catalogue or a file, in quotes."));
        return NULL;
    }
    if (!holds_row(drawing, catalogue, step->arguments[1].formula) &&
        !adit_catalogue_embed(drawing, catalogue, false, loader, error))
        return NULL;
    return adit_step_copy(step);
}

static const AditStep *find_lookup(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (step->kind->result == &adit_type_row)
        return step;
    if (!adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_STRING))
        return NULL;
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);) {
        const AditStep *child = adit_drawing_step(drawing, walk.id);
        if (child->kind->result == &adit_type_row)
            return child;
    }
    return NULL;
}

GPtrArray *adit_lookup_choices(const AditDrawing *drawing, AditId id)
{
    const AditStep *lookup = find_lookup(drawing, id);
    if (!lookup || !adit_step_source(lookup))
        return NULL;
    g_autofree char *prefix = adit_catalogue_key(adit_step_source(lookup), "");
    g_autoptr(GPtrArray) rows = adit_drawing_settings(drawing, ADIT_CATALOGUE_GROUP);
    const char *form = adit_step_attribute(adit_drawing_step(drawing, id), "form");
    GPtrArray *choices = g_ptr_array_new();
    for (guint i = 0; i < rows->len; i++) {
        const AditSetting *row = rows->pdata[i];
        if (g_str_has_prefix(row->key, prefix) &&
            (!form || g_str_equal(form, adit_setting_text(row, "form", form))))
            g_ptr_array_add(choices, (gpointer)adit_intern(row->key + strlen(prefix)));
    }
    return choices;
}

const AditKind adit_kinds_lookup[] = {
    {
        .name = "lookup",
        .label = N_("Catalogue row"),
        .help = N_("One row of a catalogue or a table file, by its name. Its columns are its "
                   "properties."),
        .role = ADIT_ROLE_ANALYSIS,
        .result = &adit_type_row,
        ADIT_SLOTS({"catalogue", ADIT_TRAIT_STRING, N_("Catalogue or file")},
                   {"row", ADIT_TRAIT_STRING, N_("Row")}),
        .reads_settings = ADIT_CATALOGUE_GROUP,
        .gives_defaults = true,
        .solve = solve_lookup,
        .review = adit_override_review_lookup,
        .prepare = prepare_lookup,
        .example = "turnout = lookup(\"turnouts\", \"DK615-4-12\")",
    },
    {0},
};
