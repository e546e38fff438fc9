/* Sizes and spots, and what the cursor has lately been over. */
#include "core/editor/session/answer.h"

static void push_recent(AditReference *list, AditReference reference)
{
    guint place = 0;
    while (place < ADIT_RECENT_COUNT - 1 && !adit_reference_equal(list[place], reference))
        place++;
    for (; place > 0; place--)
        list[place] = list[place - 1];
    list[0] = reference;
}

void adit_recent_add_curve(AditRecent *recent, AditReference curve)
{
    push_recent(recent->curves, curve);
}

void adit_recent_note(AditRecent *recent, const AditSpot *spot)
{
    if (spot->type >= ADIT_SNAP_END && spot->type <= ADIT_SNAP_POINT && !spot->traced)
        push_recent(recent->points, spot->a);
    if (spot->curve.step)
        push_recent(recent->curves, spot->curve);
}

double adit_session_step(double reach)
{
    const double power = pow(10, floor(log10(reach)));
    return reach >= 5 * power ? 5 * power : power;
}

AditSize adit_size_rounded(double value, double step)
{
    const double rounded = step < 1 ? round(value / step) / round(1 / step) : round(value / step) * step;
    return (AditSize){adit_text_number(rounded), .value = rounded};
}

bool adit_size_is_plain(const AditSize *size)
{
    return g_strcmp0(size->formula, adit_text_number(size->value)) == 0;
}

AditSize adit_size_between(double from, double to)
{
    const double size = round((to - from) * 1e6) / 1e6;
    return (AditSize){adit_text_number(size), .value = size};
}

void adit_spot_straighten(AditSpot *spot)
{
    const bool level = !spot->y.name && g_strcmp0(spot->y.formula, "0") == 0;
    if (spot->type != ADIT_SNAP_SHIFT || !(level || (!spot->x.name && g_str_equal(spot->x.formula, "0"))))
        return;
    spot->type = ADIT_SNAP_POLAR;
    spot->length = level ? spot->x : spot->y;
    const bool backwards = spot->length.value < 0 && adit_size_is_plain(&spot->length);
    const double angle = level ? (backwards ? 180 : 0) : (backwards ? -90 : 90);
    spot->angle = (AditSize){adit_text_number(angle), .value = angle};
    if (backwards)
        spot->length.formula = adit_text_number(spot->length.value = -spot->length.value);
}
