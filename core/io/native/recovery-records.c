/* Writes and reads the lines of a draft. */
#include "core/io/native/recovery-records.h"

#include "core/formula/parser.h"
#include "core/kinds/registry.h"
#include "core/model/steps/arguments.h"
#include "core/solve/solver.h"

#include <glib/gi18n-lib.h>

/* Ids are never reused, so a long session has more of them than it has steps. */
enum { ID_LIMIT = 16 * ADIT_STEP_LIMIT };

enum { BULKY_BYTES = 100 * 1000 };

typedef struct {
    char text[16];
} IdName;

static const char *name_by_id(gconstpointer data, AditId id)
{
    IdName *name = (IdName *)data;
    g_snprintf(name->text, sizeof name->text, "s%u", id);
    return name->text;
}

void adit_record_write_field(const char *text, GString *out)
{
    g_string_append_c(out, '\t');
    for (; text && *text; text++) {
        if (*text == '%' || *text == '\t' || *text == '\n')
            g_string_append_printf(out, "%%%02X", *text);
        else
            g_string_append_c(out, *text);
    }
}

static void write_number(double number, GString *out)
{
    g_string_append_c(out, '\t');
    adit_number_write(number, out);
}

static void write_attributes(const AditAttribute *attributes, guint count, GString *out)
{
    write_number(count, out);
    for (guint i = 0; i < count; i++) {
        adit_record_write_field(attributes[i].key, out);
        adit_record_write_field(attributes[i].value, out);
    }
}

static void write_arguments(const AditStep *step, GString *out)
{
    const AditNames names = {.name = name_by_id, .data = &(IdName){""}};

    write_number(step->argument_count, out);
    for (guint i = 0; i < step->argument_count; i++) {
        const AditArgument *argument = &step->arguments[i];
        g_autofree char *formula =
            argument->formula ? adit_formula_to_string(argument->formula, &names) : NULL;
        adit_record_write_field(argument->slot, out);
        adit_record_write_field(formula, out);
    }
}

void adit_record_write_step(const AditDrawing *drawing, AditId id, GString *out)
{
    const AditStep *step = adit_drawing_step(drawing, id);

    g_string_append_printf(out, "step\t%u", id);
    if (step) {
        adit_record_write_field(step->kind->name, out);
        adit_record_write_field(step->name, out);
        adit_record_write_field(step->orientation, out);
        write_arguments(step, out);
        write_number(step->memory_count, out);
        for (guint i = 0; i < step->memory_count; i++)
            write_number(step->memory[i], out);
        write_attributes(step->attributes, step->attribute_count, out);
    }
    if (step && step->condition) {
        g_autofree char *condition =
            adit_formula_to_string(step->condition, &(AditNames){.name = name_by_id, .data = &(IdName){""}});
        adit_record_write_field(condition, out);
    }
    g_string_append_c(out, '\n');
}

static void write_embedded(const AditDrawing *drawing, GString *out)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    for (AditId id = 1; drawing && id < adit_drawing_end(drawing); id++)
        adit_record_write_step(drawing, id, lines);
    if (drawing)
        adit_record_write_settings(drawing, NULL, lines);
    adit_record_write_field(lines->str, out);
}

static bool is_bulky(const AditSetting *setting)
{
    for (guint i = 0; !setting->drawing && i < setting->attribute_count; i++)
        if (strlen(setting->attributes[i].value) > BULKY_BYTES)
            return true;
    return false;
}

/* Their texts are interned. */
static gboolean is_same_setting(gconstpointer a, gconstpointer b)
{
    const AditSetting *first = a, *second = b;
    return first->group == second->group && first->key == second->key &&
           first->attribute_count == second->attribute_count &&
           memcmp(first->attributes, second->attributes, first->attribute_count * sizeof(AditAttribute)) == 0;
}

void adit_record_write_settings(const AditDrawing *drawing, GPtrArray *bulky, GString *out)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, NULL);

    g_string_append(out, "settings\n");
    for (guint i = 0; i < settings->len; i++) {
        const AditSetting *setting = settings->pdata[i];
        guint number = 0;
        if (bulky && g_ptr_array_find_with_equal_func(bulky, setting, is_same_setting, &number)) {
            g_string_append_printf(out, "again\t%u\n", number);
            continue;
        }
        const bool is_noted = bulky && is_bulky(setting);
        if (is_noted)
            g_ptr_array_add(bulky, adit_setting_copy(setting));
        g_string_append(out, is_noted ? "bulky" : "setting");
        adit_record_write_field(setting->group, out);
        adit_record_write_field(setting->key, out);
        write_embedded(setting->drawing, out);
        write_attributes(setting->attributes, setting->attribute_count, out);
        g_string_append_c(out, '\n');
    }
}

GStrv adit_record_split(const char *line)
{
    GStrv fields = g_strsplit(line, "\t", -1);
    for (char **field = fields; *field; field++) {
        char *plain = strchr(*field, '%') ? g_uri_unescape_string(*field, NULL) : NULL;
        if (plain) {
            g_free(*field);
            *field = plain;
        }
    }
    return fields;
}

/* The fields of one line that are yet to be read. */
typedef struct {
    char **next;
    guint left;
    bool damaged;
} Fields;

static char *take(Fields *fields)
{
    if (fields->left == 0) {
        fields->damaged = true;
        return (char *)"";
    }
    fields->left--;
    return *fields->next++;
}

static guint take_count(Fields *fields)
{
    guint64 count = 0;
    const char *text = take(fields);
    fields->damaged |= !g_ascii_string_to_unsigned(text, 10, 0, fields->left, &count, NULL);
    return (guint)count;
}

static AditAttribute *take_attributes(Fields *fields, guint *count)
{
    *count = take_count(fields);
    AditAttribute *attributes = g_new(AditAttribute, *count);
    for (guint i = 0; i < *count; i++) {
        attributes[i].key = take(fields);
        attributes[i].value = take(fields);
    }
    return attributes;
}

static double *take_memory(Fields *fields, guint *count)
{
    *count = take_count(fields);
    double *memory = g_new(double, *count);
    for (guint i = 0; i < *count; i++)
        memory[i] = g_ascii_strtod(take(fields), NULL);
    return memory;
}

/* `data` holds the last line of each step, by id, and NULL for one that is gone. */
static AditId find_by_id(gconstpointer data, const char *name)
{
    const GPtrArray *lines = data;
    const guint64 id = g_ascii_strtoull(name + 1, NULL, 10);
    return id < lines->len && lines->pdata[id] ? (AditId)id : 0;
}

static void take_arguments(Fields *fields, const GPtrArray *lines, AditArguments *arguments)
{
    const AditNames names = {.find = find_by_id, .data = lines};
    for (guint left = take_count(fields); left > 0; left--) {
        const char *slot = take(fields);
        const char *text = take(fields);
        AditFormula *formula = *text ? adit_formula_parse(text, &names, NULL) : NULL;
        fields->damaged |= *text && !(formula && adit_arguments_add(arguments, slot, formula, NULL));
    }
}

static bool read_step(AditDrawing *drawing, const GPtrArray *lines, AditId id)
{
    g_auto(GStrv) all = adit_record_split(lines->pdata[id]);
    Fields fields = {all, g_strv_length(all)};
    const AditKind *kind = adit_kind_find(take(&fields));
    if (!kind)
        return false;

    g_auto(AditArguments) arguments = {0};
    adit_arguments_begin(&arguments, kind);
    AditStep step = {.name = take(&fields)};
    const char *orientation = take(&fields);
    take_arguments(&fields, lines, &arguments);
    g_autofree double *memory = take_memory(&fields, &step.memory_count);
    g_autofree AditAttribute *attributes = take_attributes(&fields, &step.attribute_count);
    const char *only = fields.left > 0 ? take(&fields) : NULL;
    g_autoptr(AditFormula) condition =
        only ? adit_formula_parse(only, &(AditNames){.find = find_by_id, .data = lines}, NULL) : NULL;
    fields.damaged |= only && !condition;
    step.condition = condition;
    step.orientation = *orientation ? orientation : NULL;
    step.memory = memory;
    step.attributes = attributes;

    if (fields.damaged || !adit_arguments_finish(&arguments, &step, NULL) ||
        adit_drawing_find(drawing, step.name))
        return false;
    adit_drawing_replace(drawing, id, adit_step_copy(&step));
    return true;
}

static bool read_setting(AditDrawing *drawing, const char *line)
{
    g_auto(GStrv) all = adit_record_split(line);
    Fields fields = {all, g_strv_length(all)};
    AditSetting setting = {.group = take(&fields)};

    setting.key = take(&fields);
    char *embedded_lines = take(&fields);
    const bool embeds = *embedded_lines;
    g_autoptr(AditDrawing) embedded = embeds ? adit_records_read(embedded_lines, NULL) : NULL;
    g_autofree AditAttribute *attributes = take_attributes(&fields, &setting.attribute_count);
    setting.attributes = attributes;
    setting.drawing = embedded;

    if (fields.damaged || (embeds && !embedded))
        return false;
    adit_drawing_put_setting(drawing, adit_setting_copy(&setting));
    return true;
}

/* Keeps the last word on each step, and the last set of settings. */
static bool sort_line(char *line, GPtrArray *steps, GPtrArray *settings, GPtrArray *bulky)
{
    if (g_str_equal(line, "settings")) {
        g_ptr_array_set_size(settings, 0);
    } else if (g_str_has_prefix(line, "setting\t")) {
        g_ptr_array_add(settings, strchr(line, '\t') + 1);
    } else if (g_str_has_prefix(line, "bulky\t")) {
        g_ptr_array_add(bulky, strchr(line, '\t') + 1);
        g_ptr_array_add(settings, strchr(line, '\t') + 1);
    } else if (g_str_has_prefix(line, "again\t")) {
        const guint64 number = g_ascii_strtoull(strchr(line, '\t'), NULL, 10);
        if (number >= bulky->len)
            return false;
        g_ptr_array_add(settings, bulky->pdata[number]);
    } else if (g_str_has_prefix(line, "step\t")) {
        const guint64 id = g_ascii_strtoull(strchr(line, '\t'), &line, 10);
        if (id == 0 || id > ID_LIMIT)
            return false;
        g_ptr_array_set_size(steps, (int)MAX(steps->len, id + 1));
        steps->pdata[id] = *line ? line + 1 : NULL;
    }
    return true;
}

AditDrawing *adit_records_read(char *text, GError **error)
{
    g_autoptr(GPtrArray) steps = g_ptr_array_new();
    g_autoptr(GPtrArray) settings = g_ptr_array_new();
    g_autoptr(GPtrArray) bulky = g_ptr_array_new();
    g_autoptr(AditDrawing) drawing = adit_drawing_new();
    bool sound = true;

    for (char *end; sound && (end = strchr(text, '\n')); text = end + 1) {
        *end = '\0';
        sound = sort_line(text, steps, settings, bulky);
    }
    while (sound && adit_drawing_end(drawing) < steps->len)
        adit_drawing_reserve(drawing);
    for (guint i = 0; sound && i < settings->len; i++)
        sound = read_setting(drawing, settings->pdata[i]);
    for (AditId id = 1; sound && id < steps->len; id++)
        sound = !steps->pdata[id] || read_step(drawing, steps, id);

    if (!sound)
        adit_refuse(error, ADIT_ERROR_FILE, _("The recovery draft is damaged."));
    if (!sound || !adit_solve(drawing, NULL, error))
        return NULL;
    adit_drawing_forget_past(drawing);
    return g_steal_pointer(&drawing);
}
