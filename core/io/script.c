/* Runs and writes .steps scripts. */
#include "core/io/script.h"

#include "core/command/options.h"
#include "core/solve/home.h"
#include "core/solve/order.h"
#include "core/solve/orientation.h"

bool adit_script_run(AditDocument *document, const char *text, const char *place, GError **error)
{
    g_autoptr(GString) line = g_string_new(NULL);
    for (guint number = 1; *text; number++) {
        const gsize length = strcspn(text, "\n");
        g_string_append_len(g_string_truncate(line, 0), text, (gssize)length);
        text += length + (text[length] == '\n');
        if (!adit_check_cancelled(error))
            return false;
        if (!adit_document_run(document, line->str, error)) {
            g_prefix_error(error, "%s:%u: ", place, number);
            return false;
        }
    }
    return true;
}

static void write_options(const AditAttribute *attributes, guint count, GString *out)
{
    for (guint i = 0; i < count; i++) {
        adit_text_write(attributes[i].key, g_string_append(out, i ? ", " : " "));
        adit_text_write(attributes[i].value, g_string_append(out, ": "));
    }
    g_string_append_c(out, '\n');
}

static void write_setting(const AditSetting *setting, GString *out)
{
    adit_text_write(setting->group, g_string_append(out, "setting "));
    adit_text_write(setting->key, g_string_append_c(out, ' '));
    write_options(setting->attributes, setting->attribute_count, out);
}

/* Goes inside the construction's closing bracket. */
static void write_choice(AditDrawing *drawing, const AditStep *step, GString *out)
{
    const bool needs_memory = step->memory_count && !(step->orientation && adit_orientation_suffices(drawing, step));
    if (step->kind->role == ADIT_ROLE_NUMBER || (!step->orientation && !needs_memory))
        return;
    g_string_truncate(out, out->len - 1);
    if (step->orientation)
        adit_text_write(step->orientation, g_string_append(out, ", orientation: "));
    if (needs_memory) {
        adit_memory_write(step, g_string_append(out, ", memory: \""));
        g_string_append_c(out, '"');
    }
    g_string_append_c(out, ')');
}

static void write_step(AditDrawing *drawing, AditId id, GString *out)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const bool sound = adit_drawing_state(drawing, id) == ADIT_STATE_OK;

    /* A free step starts where it now stands, so that its relations settle on the same branch. */
    g_autoptr(AditStep) settled =
        sound && step->kind->role == ADIT_ROLE_UNKNOWN ? adit_free_step_at(step, adit_drawing_value(drawing, id)) : NULL;
    step = settled ? settled : step;
    if (!sound)
        g_string_append(out, "restore ");
    g_string_append(g_string_append(out, step->name), " = ");
    adit_step_write(step, adit_drawing_names(drawing), out);
    write_choice(drawing, step, out);
    g_string_append_c(out, '\n');
    if (step->attribute_count) {
        const bool only_layer = step->attribute_count == 1 && adit_step_attribute(step, "layer");
        g_string_append(g_string_append(out, only_layer ? "style " : "tag "), step->name);
        write_options(step->attributes, step->attribute_count, out);
    }
}

void adit_script_write(AditDrawing *drawing, GString *out)
{
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, NULL);
    for (guint i = 0; i < settings->len; i++)
        if (!((const AditSetting *)settings->pdata[i])->drawing)
            write_setting(settings->pdata[i], out);

    g_autoptr(GArray) all = adit_ids_new();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_drawing_step(drawing, id))
            adit_ids_add(all, id);
    g_autoptr(GArray) order = adit_ancestors(drawing, (const AditId *)all->data, all->len);
    for (guint i = 0; i < order->len; i++)
        write_step(drawing, adit_ids_get(order, i), out);
}
