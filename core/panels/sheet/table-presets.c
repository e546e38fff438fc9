/* Fills the ready-made tables of data/tables from the names that a drawing or its section has. */
#include "core/panels/sheet/table-draft.h"

#include "core/base/intern.h"
#include "core/formula/list.h"
#include "core/kinds/lists/materials.h"
#include "core/kinds/lists/numbers.h"
#include "core/kinds/registry.h"
#include "core/panels/labels.h"
#include "core/panels/sheet/cell.h"
#include "core/panels/table-texts.h"
#include "core/results/areas.h"

#include <glib/gi18n-lib.h>

static const char *const texts[ADIT_TABLE_PRESET_COUNT] = {
    [ADIT_TABLE_BLANK] = TABLE_BLANK,           [ADIT_TABLE_CHARACTERISTICS] = TABLE_CHARACTERISTICS,
    [ADIT_TABLE_QUANTITIES] = TABLE_QUANTITIES, [ADIT_TABLE_MATERIALS] = TABLE_MATERIALS,
    [ADIT_TABLE_MEMBERS] = TABLE_MEMBERS,       [ADIT_TABLE_GROUPS] = TABLE_GROUPS,
    [ADIT_TABLE_NOTES] = TABLE_NOTES,           [ADIT_TABLE_REVISIONS] = TABLE_REVISIONS,
    [ADIT_TABLE_CURVES] = TABLE_CURVES,         [ADIT_TABLE_GRADES] = TABLE_GRADES,
    [ADIT_TABLE_OFFSETS] = TABLE_OFFSETS,
};

/* The title, and then the rows. */
static GStrv read_lines(AditTablePreset preset)
{
    g_auto(GStrv) all = g_strsplit(texts[preset], "\n", -1);
    g_autoptr(GStrvBuilder) lines = g_strv_builder_new();
    for (char **line = all; *line; line++)
        if (**line && **line != '#')
            g_strv_builder_add(lines, *line);
    return g_strv_builder_end(lines);
}

const char *adit_table_preset_label(AditTablePreset preset)
{
    g_auto(GStrv) lines = read_lines(preset);
    return _(adit_intern(lines[0]));
}

static const AditStep *find_bill(const AditDrawing *drawing)
{
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(AditId));
    adit_drawing_collect_kind(drawing, adit_kind_materials, ids);
    return ids->len ? adit_drawing_step(drawing, g_array_index(ids, AditId, 0)) : NULL;
}

char *adit_table_preset_needs(AditTablePreset preset, const AditDrawing *drawing)
{
    g_auto(GStrv) lines = read_lines(preset);
    g_autofree char *mark = g_strconcat("@", adit_kind_materials->name, NULL),
                    *rows = g_strjoinv("\n", lines);
    return strstr(rows, mark) && !find_bill(drawing) ? g_strconcat(adit_kind_materials->name, "()", NULL)
                                                     : NULL;
}

/* What a preset's names stand for. The texts are NULL unless it is a table of a list. */
typedef struct {
    const AditDrawing *drawing;
    char *list, *numbers, *title;
    char *sources; /* NULL too unless lists with different titles are joined */
} Subject;

static void subject_clear(Subject *subject)
{
    g_free(subject->list);
    g_free(subject->numbers);
    g_free(subject->title);
    g_free(subject->sources);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Subject, subject_clear)

static GStrv split(const char *separator, const char *text)
{
    return g_regex_split_simple(separator, text, G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT);
}

/* For lists named as in "low, high", the formula of the title of each member's own. NULL if those are all
 * one. */
static char *write_sources(const AditDrawing *drawing, const char *lists)
{
    g_auto(GStrv) names = split(", ", lists);
    g_autoptr(GString) sources = g_string_new(NULL);
    g_autoptr(GHashTable) titles = g_hash_table_new(g_str_hash, g_str_equal);
    for (char **name = names; *name; name++) {
        const AditStep *list = adit_drawing_step(drawing, adit_drawing_find(drawing, *name));
        if (!list)
            return NULL;
        g_hash_table_add(titles, (gpointer)adit_step_title(list));
        g_string_append_printf(sources, "%sif(index(join(%s)), ", sources->len ? ", " : "", *name);
        adit_string_write(adit_step_title(list), sources);
        g_string_append(sources, ", \"\")");
    }
    return g_hash_table_size(titles) > 1 ? g_strdup_printf("join(%s)", sources->str) : NULL;
}

static char *write_sources_of_step(const AditDrawing *drawing, const AditStep *step)
{
    g_autofree char *typed = step->kind == adit_kind_number || step->kind == adit_kind_same
                                 ? adit_cell_write(step->arguments[0].formula, drawing)
                                 : NULL;
    g_auto(GStrv) pieces = split("^=join\\((.*)\\)$", typed ? typed : "");
    return g_strv_length(pieces) > 1 ? write_sources(drawing, pieces[1]) : NULL;
}

static Subject subject_of_list(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const bool is_array = !adit_value_list(adit_drawing_value(drawing, id));
    char *list = is_array ? g_strdup_printf("join(%s)", step->name) : g_strdup(step->name);
    return (Subject){drawing, list, g_strdup_printf("index(%s)", list), g_strdup(adit_step_title(step)),
                     write_sources_of_step(drawing, step)};
}

static const AditStep *find_numbering(const AditDrawing *drawing, AditId list)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_kind(drawing, adit_kind_numbers, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, g_array_index(ids, AditId, i));
        for (guint place = ADIT_NUMBERS_LISTS; place < step->argument_count; place++)
            if (adit_formula_lone_step(step->arguments[place].formula) == list)
                return step;
    }
    return NULL;
}

/* A row must bear the number that is drawn, so the rows are of all the lists that are numbered together. */
static Subject subject_of_numbering(const AditDrawing *drawing, const AditStep *step)
{
    g_autoptr(GString) lists = g_string_new(NULL);
    GString *title = g_string_new(NULL);
    g_autoptr(GHashTable) titles = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = ADIT_NUMBERS_LISTS; i < step->argument_count; i++) {
        const AditFormula *formula = step->arguments[i].formula;
        const AditStep *list = adit_drawing_step(drawing, adit_formula_lone_step(formula));
        g_autofree char *typed = adit_cell_write(formula, drawing);
        g_string_append_printf(lists, lists->len ? ", %s" : "%s", typed + 1);
        if (list && g_hash_table_add(titles, (gpointer)adit_step_title(list)))
            g_string_append_printf(title, title->len ? ", %s" : "%s", adit_step_title(list));
    }
    const AditStep *only = adit_drawing_step(drawing, adit_drawing_find(drawing, lists->str));
    g_autofree char *sources =
        only ? write_sources_of_step(drawing, only) : write_sources(drawing, lists->str);
    return (Subject){drawing, g_strdup_printf("order(join(%s), %s.each)", lists->str, step->name),
                     g_strdup_printf("order(%s.each, %s.each)", step->name, step->name),
                     g_string_free(title, FALSE),
                     sources ? g_strdup_printf("order(%s, %s.each)", sources, step->name) : NULL};
}

static Subject find_subject(AditTablePreset preset, const AditDrawing *drawing, AditId list)
{
    const AditStep *numbering = list && preset == ADIT_TABLE_MEMBERS ? find_numbering(drawing, list) : NULL;
    if (!list)
        return (Subject){drawing};
    if (preset >= ADIT_TABLE_CURVES)
        return (Subject){drawing, g_strdup(adit_drawing_step(drawing, list)->name),
                         .title = g_strdup(adit_table_preset_label(preset))};
    Subject subject = numbering ? subject_of_numbering(drawing, numbering) : subject_of_list(drawing, list);
    g_autoptr(AditLabels) labels = adit_labels_new();
    g_autofree char *names = subject.title;
    adit_labels_follow(labels, drawing);
    subject.title = adit_labels_show(labels, ADIT_WORDING_MESSAGE, names);
    return subject;
}

static char *name_path(const Subject *subject, const char *name)
{
    if (g_str_equal(name, "sources"))
        return g_strdup(subject->sources ? subject->sources : "");
    if (subject->list)
        return g_strdup(g_str_equal(name, "title")     ? subject->title
                        : g_str_equal(name, "numbers") ? subject->numbers
                                                       : subject->list);
    const AditStep *bill = g_str_equal(name, adit_kind_materials->name) ? find_bill(subject->drawing) : NULL;
    return bill ? g_strdup(bill->name) : adit_section_path(subject->drawing, name);
}

static gboolean write_name(const GMatchInfo *match, GString *out, gpointer subject)
{
    g_autofree char *name = g_match_info_fetch(match, 1), *path = name_path(subject, name);
    g_string_append(out, path);
    return FALSE;
}

/* NULL unless it has a value, and passes the test that may stand before it. */
static char *try_cell(const char *written, const Subject *subject)
{
    g_autoptr(GRegex) names = g_regex_new("@(\\w+)", G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
    g_auto(GStrv) halves = split(" *=> *", written);
    char *typed = NULL;
    for (char **half = halves; *half; half++) {
        g_free(typed);
        typed = g_regex_replace_eval(names, *half, -1, 0, G_REGEX_MATCH_DEFAULT, write_name,
                                     (gpointer)subject, NULL);
        g_autofree char *shown = adit_cell_show(typed, subject->drawing, NULL);
        if (!shown || (half[1] && g_str_equal(shown, "0"))) {
            g_free(typed);
            return NULL;
        }
    }
    return typed;
}

static char *choose_cell(const char *written, const Subject *subject)
{
    if (g_ascii_isalpha(*written))
        return g_strdup(_(written));
    g_auto(GStrv) cells = split(" *[|][|] *", written);
    char *typed = NULL;
    for (char **cell = cells; *cell && !typed; cell++)
        typed = try_cell(*cell, subject);
    return typed ? typed : g_strdup("");
}

static GStrv split_row(const char *line)
{
    return split(" *(?<![|])[|](?![|]) *", line);
}

static bool is_empty(const AditTableDraft *draft, guint cell)
{
    return !*(const char *)draft->cells->pdata[cell];
}

static void add_row(AditTableDraft *draft, const char *line, const Subject *subject)
{
    g_auto(GStrv) fields = split_row(line);
    draft->columns = g_strv_length(fields);
    for (char **field = fields; *field; field++)
        g_ptr_array_add(draft->cells, choose_cell(*field + (**field == '?'), subject));
}

AditTableDraft *adit_table_draft_new(AditTablePreset preset, const AditDrawing *drawing, AditId list)
{
    g_auto(GStrv) lines = read_lines(preset), headings = split_row(lines[1]);
    g_auto(Subject) subject = find_subject(preset, drawing, list);
    const char *title = list                         ? subject.title
                        : preset == ADIT_TABLE_BLANK ? ""
                                                     : adit_table_preset_label(preset);
    AditTableDraft *draft = g_new(AditTableDraft, 1);
    *draft = (AditTableDraft){g_strdup(title), 0, g_ptr_array_new_with_free_func(g_free),
                              preset == ADIT_TABLE_NOTES};
    for (char **row = lines + 1; *row; row++)
        add_row(draft, *row, &subject);
    for (guint column = draft->columns; column-- > 0;)
        if (*headings[column] == '?' && is_empty(draft, draft->columns + column))
            adit_table_draft_remove_column(draft, column);
    for (guint row = adit_table_draft_rows(draft); row-- > 0;)
        if (*lines[row + 1] == '?' && is_empty(draft, (row + 1) * draft->columns - 1))
            adit_table_draft_remove_row(draft, row);
    return draft;
}
