/* Reads the numbers in a dimension's text every way that a drafter might mean them. */
#include "core/io/dxf/import/label.h"

/* One way to read a stretch of the text. */
typedef struct {
    const char *start, *end;
    double value, within;
    bool likely;   /* An unlikely reading counts only if it agrees */
    bool absolute; /* In millimetres, whatever the dimension's factor */
} Reading;

typedef struct {
    const AditDxfDimension *dimension;
    double measured;
    Reading best;
    Reading upper, lower; /* Of a pair of limits round the size, as they were typed */
} Audit;

static bool agrees(const Audit *audit, const Reading *reading)
{
    return reading->start && fabs(reading->value - audit->measured) <= reading->within * (1 + 1e-6);
}

static double remoteness(const Audit *audit, const Reading *reading)
{
    return agrees(audit, reading) ? -1 : fabs(log(reading->value / audit->measured));
}

static void offer(Audit *audit, Reading reading)
{
    if (isfinite(reading.value) && (reading.likely || agrees(audit, &reading)) &&
        (!audit->best.start || remoteness(audit, &reading) < remoteness(audit, &audit->best)))
        audit->best = reading;
}

static Reading read_digits(const char *start, bool grouped)
{
    Reading reading = {start, start, .within = 0.5, .likely = true};
    bool decimals = false;
    for (const char *at = start;; reading.end = ++at) {
        if (g_ascii_isdigit(*at)) {
            reading.within /= decimals ? 10 : 1;
            reading.value = decimals ? reading.value + 2 * reading.within * (*at - '0')
                                     : 10 * reading.value + (*at - '0');
        } else if (!*at || decimals || !g_ascii_isdigit(at[1])) {
            return reading;
        } else if (!grouped || !strchr(",. ", *at) || strspn(at + 1, "0123456789") != 3) {
            if (!strchr(",.", *at))
                return reading;
            decimals = true;
        }
    }
}

static const char *skip_spaces(const char *at)
{
    return at + strspn(at, " ");
}

/* Millimetres in the unit that stands at `*at`, which moves past it; 0 if there is none. */
static double take_unit(const char **at)
{
    static const struct {
        const char *word;
        double size;
    } units[] = {{"mm", 1},   {"cm", 10},   {"m", 1000},  {"мм", 1},    {"см", 10},   {"м", 1000},
                 {"毫米", 1}, {"厘米", 10}, {"米", 1000}, {"in", 25.4}, {"\"", 25.4}, {"ft", 304.8}};
    const char *word = skip_spaces(*at);
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_str_has_prefix(word, units[i].word) &&
            !g_unichar_islower(g_utf8_get_char(word + strlen(units[i].word)))) {
            *at = word + strlen(units[i].word);
            return units[i].size;
        }
    }
    return 0;
}

static Reading scaled(Reading reading, double factor, bool likely)
{
    return (Reading){reading.start,
                     reading.end,
                     reading.value * factor,
                     reading.within * factor,
                     reading.likely && likely,
                     reading.absolute};
}

static void offer_length(Audit *audit, Reading reading)
{
    const double unit = take_unit(&reading.end);
    reading.absolute = unit > 0;
    offer(audit, scaled(reading, unit > 0 ? unit : 1 / audit->dimension->factor, true));
    /* Whatever the file's unit, people type millimetres, or metres with decimals. */
    reading.absolute = true;
    if (unit == 0)
        offer(audit, scaled(reading, reading.within < 0.5 ? 1000 : 1, false));
}

static bool take_any(const char **at, const char *const *marks)
{
    for (; *marks; marks++) {
        if (g_str_has_prefix(skip_spaces(*at), *marks)) {
            *at = skip_spaces(*at) + strlen(*marks);
            return true;
        }
    }
    return false;
}

static const char *offer_angle(Audit *audit, Reading angle)
{
    static const char *const marks[][4] = {{"°", "度"}, {"'", "′", "分"}, {"\"", "″", "秒"}};
    const bool in_degrees = take_any(&angle.end, marks[0]);
    for (int place = 1; in_degrees && place < 3 && g_ascii_isdigit(*skip_spaces(angle.end)); place++) {
        Reading part = scaled(read_digits(skip_spaces(angle.end), false), pow(60, -place), true);
        if (!take_any(&part.end, marks[place]))
            break;
        angle = (Reading){angle.start, part.end, angle.value + part.value, part.within, true};
    }
    offer(audit, angle);
    return angle.end;
}

/* Returns where to look for the next number. */
static const char *offer_number(Audit *audit, const char *start)
{
    static const char *const times[] = {"×", "x", "X", "*", "х", "@", NULL};
    const Reading plain = read_digits(start, false), grouped = read_digits(start, true);
    if (audit->dimension->measure == ADIT_DXF_ANGLE)
        return offer_angle(audit, plain);
    offer_length(audit, plain);
    offer_length(audit, grouped);
    /* "5×800" and "3600/2" give a length without writing it. */
    const char *at = plain.end;
    const bool divides = take_any(&at, (const char *[]){"/", NULL});
    if ((divides || take_any(&at, times)) && g_ascii_isdigit(*skip_spaces(at)) && !strchr(at, '=')) {
        const Reading second = read_digits(skip_spaces(at), false);
        const double size = audit->measured * audit->dimension->factor;
        if (divides && second.value > plain.value / 2 && second.value <= size + second.within &&
            size <= plain.value + plain.within && second.value < plain.value) {
            audit->upper = plain;
            audit->lower = second;
        }
        Reading result = divides ? scaled(plain, 1 / second.value, true) : scaled(second, plain.value, true);
        result.start = result.end = at + strlen(at);
        offer(audit, scaled(result, 1 / audit->dimension->factor, true));
    }
    return grouped.end;
}

/* A radius or a diameter writes its own sign. */
static char *make_prefix(const AditDxfDimension *dimension, const char *text, const char *number)
{
    char *prefix = g_strndup(text, number - text);
    char *last = g_utf8_find_prev_char(prefix, prefix + strlen(prefix));
    const bool circular = dimension->measure == ADIT_DXF_RADIUS || dimension->measure == ADIT_DXF_DIAMETER;
    if (circular && last && g_utf8_strchr("RrØø⌀∅ΦφϕФф", -1, g_utf8_get_char(last)))
        *last = '\0';
    return prefix;
}

static char *fold_digits(const char *text)
{
    GString *folded = g_string_new(NULL);
    for (; *text; text = g_utf8_next_char(text)) {
        const gunichar character = g_utf8_get_char(text);
        const bool wide = character >= 0xff0c && character <= 0xff19;
        g_string_append_unichar(folded, wide                           ? character - 0xfee0
                                        : g_unichar_isspace(character) ? ' '
                                                                       : character);
    }
    return g_strstrip(g_string_free(folded, FALSE));
}

/* The digit in a symbol such as B1 is no size. */
static bool starts_number(const char *text, const char *at)
{
    if (*at == '.') /* As in .75 */
        return g_ascii_isdigit(at[1]) && (at == text || strchr(" =R", at[-1]));
    return g_ascii_isdigit(*at) &&
           !(at > text && g_ascii_isalpha(at[-1]) && !g_ascii_isdigit(at[1]) && !strchr("RM", at[-1]));
}

static int count_decimals(double within)
{
    const double places = round(-log10(2 * within));
    return (int)CLAMP(places, 0, 8);
}

static AditDxfLabel label_limits(const Audit *audit, const char *text)
{
    const double factor = audit->dimension->factor;
    const int decimals = count_decimals(fmin(audit->upper.within, audit->lower.within));
    const double size = round(audit->measured * factor * pow(10, decimals)) / pow(10, decimals);
    return (AditDxfLabel){
        make_prefix(audit->dimension, text, audit->upper.start),
        g_strdup(audit->lower.end),
        factor,
        {decimals, 0, ADIT_DXF_LIMITS, audit->upper.value - size, audit->lower.value - size}};
}

/* Text that was typed in place of the measurement has none of the style's tolerance or rounding. */
static AditDxfLabel label_typed(const AditDxfDimension *dimension, const char *text)
{
    Audit audit = {dimension, adit_dxf_dimension_value(dimension)};
    for (const char *at = text; *at;)
        at = starts_number(text, at) ? offer_number(&audit, at) : at + 1;
    if (audit.upper.start)
        return label_limits(&audit, text);
    const Reading *best = &audit.best;
    const double factor = best->absolute ? 1 : dimension->factor;
    AditDxfLabel label = {.factor = factor,
                          .notation.decimals = -1,
                          .disagrees = best->start && !agrees(&audit, best),
                          .typed = best->value * factor,
                          .within = best->within * factor};
    const bool has_minutes =
        dimension->measure == ADIT_DXF_ANGLE && strpbrk(text, ".,") == NULL && best->within < 0.5;
    if (agrees(&audit, best) && !has_minutes)
        label.notation.decimals = count_decimals(label.within);
    if (best->start == best->end) {
        label.prefix = g_strconcat(text, *text ? " = " : "", NULL);
        label.suffix = g_strdup("");
    } else {
        label.prefix = make_prefix(dimension, text, best->start);
        label.suffix = g_strdup(best->end);
    }
    return label;
}

/* A picture that has another number than we work out is out of date, or follows a setting that we do not
 * know. Either way the number counts as overtyped. */
static void audit_picture(const AditDxfDimension *dimension, AditDxfLabel *label)
{
    if (dimension->notation.tolerance == ADIT_DXF_LIMITS || dimension->notation.nearest > 0 ||
        strstr(dimension->picture, "<>"))
        return;
    g_autofree char *text = fold_digits(dimension->picture);
    g_auto(AditDxfLabel) drawn = label_typed(dimension, text);
    label->disagrees = drawn.disagrees;
    label->typed = drawn.typed / drawn.factor * label->factor;
    label->within = drawn.within / drawn.factor * label->factor;
}

static bool is_one(double ratio)
{
    return fabs(ratio - 1) < 1e-9;
}

bool adit_dxf_dimension_is_scaled(const AditDxfDimension *dimension, double unit)
{
    return !is_one(dimension->factor) && !is_one(dimension->factor * unit);
}

/* A typed tolerance is in the unit of the number before it, and cannot be converted with it. */
static bool has_deviation(const char *suffix)
{
    for (const char *at = suffix; *at; at = g_utf8_next_char(at)) {
        const GUnicodeType next = g_unichar_type(g_utf8_get_char(skip_spaces(g_utf8_next_char(at))));
        if (g_utf8_strchr("±+-−⁺⁻₊₋", -1, g_utf8_get_char(at)) &&
            (next == G_UNICODE_DECIMAL_NUMBER || next == G_UNICODE_OTHER_NUMBER))
            return true;
    }
    return false;
}

/* A word for any other unit would make the number wrong. */
static void convert_to_millimetres(AditDxfLabel *label)
{
    const double unit = 1 / label->factor;
    const char *rest = label->suffix;
    if (take_unit(&rest) > 1)
        memmove(label->suffix, rest, strlen(rest) + 1);
    const AditDxfNotation old = label->notation;
    const int decimals =
        old.tolerance == ADIT_DXF_LIMITS ? count_decimals(pow(10, -old.decimals) * unit / 2) : -1;
    label->notation =
        (AditDxfNotation){decimals, old.nearest * unit, old.tolerance, old.upper * unit, old.lower * unit};
    label->typed *= unit;
    label->within *= unit;
    label->factor = 1;
    label->converted = true;
}

AditDxfLabel adit_dxf_label_read(const AditDxfDimension *dimension, double unit)
{
    g_autofree char *text = fold_digits(dimension->text);
    const char *live = strstr(text, "<>");
    AditDxfLabel label = live ? (AditDxfLabel){make_prefix(dimension, text, live), g_strdup(live + 2),
                                               dimension->factor, dimension->notation}
                              : label_typed(dimension, text);
    if (live)
        audit_picture(dimension, &label);
    if (is_one(label.factor))
        label.factor = 1;
    else if (!adit_dxf_dimension_is_scaled(dimension, unit) && !has_deviation(label.suffix))
        convert_to_millimetres(&label);
    return label;
}

void adit_dxf_label_clear(AditDxfLabel *label)
{
    g_free(label->prefix);
    g_free(label->suffix);
}
