/* Reads the numbers in a dimension's text every way that a drafter might mean them. */
#include "core/io/dxf/label.h"

/* One way to read a stretch of the text. */
typedef struct {
    const char *start, *end;
    double value, within;
    bool likely; /* An unlikely reading counts only if it agrees */
} Reading;

typedef struct {
    const AditDxfDimension *dimension;
    double measured;
    Reading best;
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
    } units[] = {{"mm", 1},   {"cm", 10},  {"m", 1000},  {"мм", 1},   {"см", 10},
                 {"м", 1000}, {"毫米", 1}, {"厘米", 10}, {"米", 1000}};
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
    return (Reading){reading.start, reading.end, reading.value * factor, reading.within * factor,
                     reading.likely && likely};
}

static void offer_length(Audit *audit, Reading reading)
{
    const double unit = take_unit(&reading.end);
    offer(audit, scaled(reading, unit > 0 ? unit : 1 / audit->dimension->factor, true));
    /* Whatever the file's unit, people type millimetres, or metres with decimals. */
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
    const bool round = dimension->measure == ADIT_DXF_RADIUS || dimension->measure == ADIT_DXF_DIAMETER;
    if (round && last && g_utf8_strchr("RrØø⌀∅ΦφϕФф", -1, g_utf8_get_char(last)))
        *last = '\0';
    return prefix;
}

/* Drawings show millimetres, so a word for any other unit would make the number wrong. */
static char *make_suffix(const char *text)
{
    const char *rest = text;
    return g_strdup(take_unit(&rest) > 1 ? rest : text);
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
    return g_ascii_isdigit(*at) &&
           !(at > text && g_ascii_isalpha(at[-1]) && !g_ascii_isdigit(at[1]) && !strchr("RM", at[-1]));
}

AditDxfLabel adit_dxf_label_read(const AditDxfDimension *dimension)
{
    g_autofree char *text = fold_digits(dimension->text);
    const char *live = strstr(text, "<>");
    if (live)
        return (AditDxfLabel){make_prefix(dimension, text, live), make_suffix(live + 2)};

    Audit audit = {dimension, adit_dxf_dimension_value(dimension)};
    for (const char *at = text; *at;)
        at = starts_number(text, at) ? offer_number(&audit, at) : at + 1;
    const Reading *best = &audit.best;
    AditDxfLabel label = {
        .disagrees = best->start && !agrees(&audit, best), .typed = best->value, .within = best->within};
    if (best->start == best->end) {
        label.prefix = g_strconcat(text, *text ? " = " : "", NULL);
        label.suffix = g_strdup("");
    } else {
        label.prefix = make_prefix(dimension, text, best->start);
        label.suffix = g_strdup(best->end);
    }
    return label;
}

void adit_dxf_label_clear(AditDxfLabel *label)
{
    g_free(label->prefix);
    g_free(label->suffix);
}
