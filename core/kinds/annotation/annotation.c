/* Reading the inputs of annotations. */
#include "core/kinds/annotation/annotation.h"

#include "core/formula/number.h"

#include <glib/gi18n-lib.h>

const AditValue *adit_task_input(const AditTask *task, const char *slot)
{
    static const AditValue none = {0};
    const int index = adit_step_find_argument(task->step, slot);
    return index < 0 ? &none : &task->inputs[index];
}

char *adit_input_text(const AditValue *input)
{
    if (adit_value_is(input, ADIT_TRAIT_STRING))
        return g_strdup(input->string);
    GString *text = g_string_new(NULL);
    if (input->type)
        adit_number_write_rounded(input->number, 3, true, text);
    return g_string_free(text, FALSE);
}

AditDecimalPoints adit_input_points(const AditValue *input)
{
    return adit_value_is(input, ADIT_TRAIT_STRING) ? input->points : ADIT_ALL_POINTS;
}

AditDrafting adit_task_style(AditTask *task)
{
    const AditValue *name = adit_task_input(task, ADIT_STYLE_SLOT_NAME);
    if (name->type && adit_style_exists(task->drawing, name->string))
        return adit_style_get(task->drawing, name->string);
    if (name->type)
        adit_task_warn(task, _("There is no style “%s”."), name->string);
    return (AditDrafting){0};
}

bool adit_task_check_size(AditTask *task, const char *slot)
{
    const double size = adit_value_number_or(adit_task_input(task, slot), 1);
    if (size >= 1 / ADIT_PAPER_LIMIT && size <= ADIT_PAPER_LIMIT)
        return true;
    adit_task_fail(task, _("“%s” must be above zero, and a million at most."), slot);
    return false;
}
