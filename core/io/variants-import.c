/* Makes variants of a user's table: matches its headings to the drawing's names, and picks out its rows. */
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/io/heading.h"
#include "core/io/variants.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static const char *const name_headings[] = {"name",         "variant",   "roadway", "名称",
                                            "巷道名称",     "巷道",      "имя",     "название",
                                            "наименование", "выработка", NULL};
static const char *const total_names[] = {"total", "totals", "sum", "合计", "总计", "итого", "всего", NULL};

static bool is_among(const char *text, const char *const *keys)
{
    g_autofree char *key = adit_heading_key(text);
    return g_strv_contains(keys, g_strchomp(g_strdelimit(key, ":", ' ')));
}

/* Every word by which a heading may call a dimension. */
typedef struct {
    const AditDrawing *drawing;
    GHashTable *targets; /* The word's key → the dimension's name, or "" where two answer to it */
    GPtrArray *words;    /* Ends with NULL */
} Vocabulary;

static void add_word(Vocabulary *vocabulary, const char *word, const char *target)
{
    char *key = adit_heading_key(word);
    const char *before = g_hash_table_lookup(vocabulary->targets, key);
    g_hash_table_insert(vocabulary->targets, key, (char *)(before && before != target ? "" : target));
    g_ptr_array_add(vocabulary->words, (char *)word);
}

static Vocabulary learn_vocabulary(const AditDrawing *drawing)
{
    Vocabulary vocabulary = {drawing, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
                             g_ptr_array_new_null_terminated(1, NULL, TRUE)};
    g_autoptr(GArray) ids = g_array_new(FALSE, FALSE, sizeof(AditId));
    adit_drawing_collect_role(drawing, ADIT_ROLE_NUMBER, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, g_array_index(ids, AditId, i));
        const char *label = adit_step_attribute(step, "label");
        add_word(&vocabulary, step->name, step->name);
        if (label && *label)
            add_word(&vocabulary, label, step->name);
    }
    for (const char *const *word = name_headings; *word; word++)
        g_ptr_array_add(vocabulary.words, (char *)*word);
    return vocabulary;
}

static void clear_vocabulary(Vocabulary *vocabulary)
{
    g_hash_table_unref(vocabulary->targets);
    g_ptr_array_unref(vocabulary->words);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Vocabulary, clear_vocabulary)

/* The exact name, else the only one like it; "" where several are, and NULL where none is. */
static const char *match_name(const Vocabulary *vocabulary, const char *name)
{
    AditTarget target;
    if (adit_target_find(vocabulary->drawing, name, &target))
        return name;
    g_autofree char *key = adit_heading_key(name);
    const char *found = g_hash_table_lookup(vocabulary->targets, key);
    return found && (!*found || adit_target_find(vocabulary->drawing, found, &target)) ? found : NULL;
}

static void remark(GPtrArray *remarks, const char *format, ...) G_GNUC_PRINTF(2, 3);
static void remark(GPtrArray *remarks, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_ptr_array_add(remarks, g_strdup_vprintf(format, arguments));
    va_end(arguments);
}

static bool map_column(AditVariants *variants, const Vocabulary *vocabulary, const char *text,
                       GPtrArray *remarks, GError **error)
{
    g_auto(AditHeading) heading = adit_heading_parse(text);
    const char *name = match_name(vocabulary, heading.name);
    AditTarget target = {0};
    if (name && !*name)
        return adit_refuse(error, ADIT_ERROR_NAME,
                           _("The column “%s” fits more than one dimension. Spell it as the drawing does."),
                           text);
    if (name && g_ptr_array_find_with_equal_func(variants->targets, name, g_str_equal, NULL))
        return adit_refuse(error, ADIT_ERROR_NAME, _("Two columns set %s."), name);
    if (name && adit_target_find(vocabulary->drawing, name, &target) && !target.is_text &&
        isnan(heading.scale))
        return adit_refuse(error, ADIT_ERROR_SYNTAX,
                           _("The column “%s” has a unit that is not known. Use mm, cm, m, in, ft, m² or °."),
                           text);
    if (is_among(heading.name, name_headings) &&
        (variants->name_column < 0 || is_among(heading.name, (const char *const[]){"name", NULL})))
        variants->name_column = (int)variants->targets->len;
    else if (!name && *text)
        remark(remarks, _("The column “%s” names no dimension or text, so it sets nothing."), text);
    g_ptr_array_add(variants->targets, g_strdup(name ? name : ""));
    return true;
}

static guint count_values(const AditVariants *variants, const AditTable *source, guint row)
{
    guint count = 0;
    for (guint column = 0; column < variants->targets->len; column++)
        count += *(char *)variants->targets->pdata[column] && (int)column != variants->name_column &&
                 *adit_table_cell(source, row, column).text;
    return count;
}

/* A number takes the spelling that reads the same in every locale, since only its text is saved. One in
 * doubt takes a question mark, so that it is not believed later. */
static void copy_row(AditVariants *variants, const AditDrawing *drawing, const AditTable *source, guint row)
{
    const guint copy = row == 0 ? 0 : adit_table_rows(variants->table);
    if (row > 0)
        adit_table_add_row(variants->table, adit_table_line(source, row));
    for (guint column = 0; column < variants->targets->len; column++) {
        AditCell cell = adit_table_cell(source, row, column);
        AditTarget target;
        const bool is_text = adit_target_find(drawing, variants->targets->pdata[column], &target)
                                 ? target.is_text
                                 : (int)column == variants->name_column;
        g_autoptr(GString) digits = g_string_new(NULL);
        if (is_text) {
            cell = (AditCell){cell.text, NAN};
        } else if (!isnan(cell.number)) {
            adit_number_write(cell.number, digits);
            cell.text = digits->str;
        } else if (cell.is_ambiguous) {
            cell.text = g_string_append_c(g_string_assign(digits, cell.text), '?')->str;
        }
        adit_table_set_cell(variants->table, copy, column, cell);
    }
}

static void copy_rows(AditVariants *variants, const AditDrawing *drawing, const AditTable *source,
                      GPtrArray *remarks)
{
    copy_row(variants, drawing, source, 0);
    const guint expected = count_values(variants, source, 0);
    for (guint row = 1; row < adit_table_rows(source); row++) {
        const guint count = count_values(variants, source, row), line = adit_table_line(source, row);
        if ((count == 0 && expected > 0) || is_among(adit_table_cell(source, row, 0).text, total_names) ||
            is_among(adit_table_cell(source, row, (guint)variants->name_column).text, total_names)) {
            remark(remarks, _("Line %u is a note or a total, and is left out."), line);
            continue;
        }
        if (count < expected)
            remark(remarks, _("Line %u has an empty cell, so the drawing’s own value stands there."), line);
        copy_row(variants, drawing, source, row);
    }
}

/* A column with more cells than its heading row has lost its alignment, often to a decimal comma. */
static bool check_alignment(const AditTable *source, GError **error)
{
    const guint last = adit_table_columns(source) - 1;
    for (guint row = 1; last > 0 && !*adit_table_cell(source, 0, last).text && row < adit_table_rows(source);
         row++)
        if (!isnan(adit_table_cell(source, row, last).number))
            return adit_refuse(error, ADIT_ERROR_FILE, _("Line %u has a number beyond the last heading."),
                               adit_table_line(source, row));
    return true;
}

static AditVariants *import_table(const Vocabulary *vocabulary, const AditTable *source, GPtrArray *remarks,
                                  GError **error)
{
    g_autoptr(AditVariants) variants = adit_variants_new();
    if (!source || !check_alignment(source, error))
        return NULL;
    for (guint column = 0; column < adit_table_columns(source); column++)
        if (!map_column(variants, vocabulary, adit_table_cell(source, 0, column).text, remarks, error))
            return NULL;
    if (variants->name_column < 0 && !*(char *)variants->targets->pdata[0])
        variants->name_column = 0;
    copy_rows(variants, vocabulary->drawing, source, remarks);
    if (adit_variants_count(variants) > 0)
        return g_steal_pointer(&variants);
    adit_refuse(error, ADIT_ERROR_FILE, _("The table needs a row of headings, and rows of values under it."));
    return NULL;
}

AditVariants *adit_variants_read(const AditDrawing *drawing, const char *path, GPtrArray *remarks,
                                 GError **error)
{
    g_auto(Vocabulary) vocabulary = learn_vocabulary(drawing);
    g_autoptr(AditTable) source = adit_table_read(path, (const char *const *)vocabulary.words->pdata, error);
    return import_table(&vocabulary, source, remarks, error);
}

AditVariants *adit_variants_parse(const AditDrawing *drawing, const char *text, GPtrArray *remarks,
                                  GError **error)
{
    g_auto(Vocabulary) vocabulary = learn_vocabulary(drawing);
    g_autoptr(AditTable) source =
        adit_table_parse(text, strlen(text), (const char *const *)vocabulary.words->pdata, error);
    return import_table(&vocabulary, source, remarks, error);
}
