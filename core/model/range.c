/* The stated range of a dimension. */
#include "core/model/range.h"

#include "core/formula/number.h"

#include <glib/gi18n-lib.h>

enum { DECIMALS = 4 };

bool adit_step_range(const AditStep *step, AditRange *range)
{
    const char *text = adit_step_attribute(step, "range");
    if (!text)
        return false;
    char *middle, *end;
    range->least = g_ascii_strtod(text, &middle);
    range->most = g_ascii_strtod(middle, &end);
    return end != middle && *end == '\0' && isfinite(range->most - range->least) &&
           range->least <= range->most;
}

static char *write_number(double number)
{
    GString *text = g_string_new(NULL);
    adit_number_write_rounded(number, DECIMALS, true, text);
    return g_string_free(text, FALSE);
}

char *adit_step_explain_range(const AditStep *step, double value)
{
    AditRange range;
    if (!adit_step_range(step, &range) || (value >= range.least && value <= range.most))
        return NULL;
    g_autofree char *given = write_number(value);
    g_autofree char *least = write_number(range.least);
    g_autofree char *most = write_number(range.most);
    return g_strdup_printf(_("%s is outside the range that this drawing was made for, %s to %s."), given,
                           least, most);
}
