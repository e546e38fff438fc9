/* Numbers and their units as text. */
#include "core/formula/number.h"

#include <math.h>
#include <string.h>

/* A metric unit shifts the decimal exponent rather than multiplying, so that 4.35 m is exactly 4350. */
typedef struct {
    const char *word;
    AditUnit unit;
    int exponent;
    double factor;
} Unit;

/* The first word of a unit is the one that is written. */
static const Unit units[] = {
    {"mm", ADIT_UNIT_MILLIMETRE, 0, 1},   {"cm", ADIT_UNIT_CENTIMETRE, 1, 1},
    {"m2", ADIT_UNIT_SQUARE_METRE, 6, 1}, {"m²", ADIT_UNIT_SQUARE_METRE, 6, 1},
    {"m", ADIT_UNIT_METRE, 3, 1},         {"in", ADIT_UNIT_INCH, -1, 254},
    {"ft", ADIT_UNIT_FOOT, -1, 3048},     {"°", ADIT_UNIT_DEGREE, 0, 1},
    {"deg", ADIT_UNIT_DEGREE, 0, 1},      {"мм", ADIT_UNIT_MILLIMETRE, 0, 1},
    {"см", ADIT_UNIT_CENTIMETRE, 1, 1},   {"м2", ADIT_UNIT_SQUARE_METRE, 6, 1},
    {"м²", ADIT_UNIT_SQUARE_METRE, 6, 1}, {"м", ADIT_UNIT_METRE, 3, 1},
    {"毫米", ADIT_UNIT_MILLIMETRE, 0, 1}, {"米", ADIT_UNIT_METRE, 3, 1},
    {"度", ADIT_UNIT_DEGREE, 0, 1},       {"d", ADIT_UNIT_DEGREE, 0, 1}, /* As AutoCAD types it: 14d15' */
};

static const char *skip_digits(const char *text)
{
    while (g_ascii_isdigit(*text))
        text++;
    return text;
}

static const char *skip_spaces(const char *text)
{
    while (*text == ' ' || *text == '\t')
        text++;
    return text;
}

static const char *skip_mantissa(const char *text)
{
    const char *end = skip_digits(text);
    return *end == '.' && (end > text || g_ascii_isdigit(end[1])) ? skip_digits(end + 1) : end;
}

static const char *read_exponent(const char *text, gint64 *exponent)
{
    *exponent = 0;
    if (g_ascii_tolower(*text) != 'e')
        return text;
    const char *digits = text + 1 + (text[1] == '+' || text[1] == '-');
    if (!g_ascii_isdigit(*digits))
        return text;
    const gint64 written = g_ascii_strtoll(text + 1, NULL, 10);
    *exponent = CLAMP(written, -G_MAXINT, G_MAXINT);
    return skip_digits(digits);
}

static double convert(const char *start, const char *end, gint64 exponent)
{
    /* Up to 15 digits are a whole number that a double holds exactly. */
    if (exponent == 0 && end - start <= 15 && skip_digits(start) >= end) {
        double number = 0;
        for (const char *digit = start; digit < end; digit++)
            number = number * 10 + (*digit - '0');
        return number;
    }
    g_autoptr(GString) text = g_string_new_len(start, end - start);
    if (exponent)
        g_string_append_printf(text, "e%" G_GINT64_FORMAT, exponent);
    return g_ascii_strtod(text->str, NULL);
}

static const Unit *read_unit(const char **text)
{
    const char *start = skip_spaces(*text);
    if (!g_ascii_isalpha(*start) && !(*start & 0x80))
        return NULL;
    for (guint i = 0; i < G_N_ELEMENTS(units); i++) {
        if (!g_str_has_prefix(start, units[i].word))
            continue;
        const char *end = start + strlen(units[i].word);
        const bool runs_on = *end == '_' || g_unichar_isalnum(g_utf8_get_char(end));
        if (!runs_on || (units[i].unit == ADIT_UNIT_DEGREE && g_ascii_isdigit(*end)) ||
            g_str_equal(units[i].word, "°")) {
            *text = end;
            return &units[i];
        }
    }
    return NULL;
}

/* Minutes or seconds, if a number with that mark comes next. */
static bool read_fraction(const char **text, char mark, double *number)
{
    const char *start = skip_spaces(*text);
    const char *end = skip_mantissa(start);
    if (end == start || *end != mark)
        return false;
    *number = convert(start, end, 0);
    *text = end + 1;
    return true;
}

const char *adit_number_read(const char *text, double *number, AditUnit *unit)
{
    const char *mantissa_end = skip_mantissa(text);
    if (mantissa_end == text)
        return text;
    gint64 exponent;
    const char *end = read_exponent(mantissa_end, &exponent);
    const Unit *written = read_unit(&end);
    *unit = written ? written->unit : ADIT_UNIT_NONE;
    if (written && written->exponent < 0)
        *number = convert(text, mantissa_end, exponent) * written->factor / 10;
    else
        *number = convert(text, mantissa_end, exponent + (written ? written->exponent : 0));

    double minutes = 0, seconds = 0;
    if (*unit == ADIT_UNIT_DEGREE && read_fraction(&end, '\'', &minutes)) {
        read_fraction(&end, '"', &seconds);
        *number += (minutes * 60 + seconds) / 3600;
        *unit = ADIT_UNIT_SEXAGESIMAL;
    }
    return end;
}

static void write_whole(double number, GString *out)
{
    char digits[24];
    char *start = digits + sizeof digits;
    guint64 rest = (guint64)fabs(number);
    do
        *--start = (char)('0' + rest % 10);
    while (rest /= 10);
    if (signbit(number))
        *--start = '-';
    g_string_append_len(out, start, digits + sizeof digits - start);
}

void adit_number_write(double number, GString *out)
{
    if (fabs(number) < 1e15 && number == trunc(number)) {
        write_whole(number, out);
        return;
    }
    static const char *const formats[] = {"%.15g", "%.16g", "%.17g"};
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strtod(g_ascii_formatd(text, sizeof text, formats[i], number), NULL) == number)
            break;
    g_string_append(out, text);
}

static void write_sexagesimal(double degrees, GString *out)
{
    const double seconds = round(degrees * 3600 * 1e6) / 1e6;
    g_string_append_printf(out, "%.0f°%02.0f'", floor(seconds / 3600), floor(fmod(seconds, 3600) / 60));
    if (fmod(seconds, 60) > 0) {
        g_string_append(out, fmod(seconds, 60) < 10 ? "0" : "");
        adit_number_write_rounded(fmod(seconds, 60), 6, true, out);
        g_string_append_c(out, '"');
    }
}

static void write_scaled(double number, AditUnit unit, GString *out)
{
    const Unit *entry = units;
    while (entry->unit != unit)
        entry++;
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(text, sizeof text, "%.15g", number / entry->factor / pow(10, entry->exponent));
    g_string_append_printf(out, unit == ADIT_UNIT_DEGREE ? "%s%s" : "%s %s", text, entry->word);
}

void adit_number_write_in(double number, AditUnit unit, GString *out)
{
    const gsize start = out->len;
    if (unit != ADIT_UNIT_NONE) {
        if (unit == ADIT_UNIT_SEXAGESIMAL)
            write_sexagesimal(fabs(number), out);
        else
            write_scaled(fabs(number), unit, out);
        double read_back = NAN;
        adit_number_read(out->str + start, &read_back, &unit);
        if (read_back == fabs(number)) {
            g_string_insert(out, (gssize)start, signbit(number) ? "-" : "");
            return;
        }
        g_string_truncate(out, start);
    }
    adit_number_write(number, out);
}

void adit_number_write_rounded(double number, guint decimals, bool trim, GString *out)
{
    decimals = MIN(decimals, 15);
    const char format[] = {'%', '.', (char)('0' + decimals / 10), (char)('0' + decimals % 10), 'f', '\0'};
    char text[352];
    /* A half rounds away from zero, as by hand, even where the double lies a hair below it. */
    g_ascii_formatd(text, sizeof text, format, number * (1 + (decimals < 10 ? 4e-16 : 0)));
    gsize length = strlen(text);
    while (trim && decimals && text[length - 1] == '0')
        length--;
    length -= text[length - 1] == '.';
    const gsize minus_zero = text[0] == '-' && !strpbrk(text, "123456789in");
    g_string_append_len(out, text + minus_zero, (gssize)(length - minus_zero));
}

char *adit_number_to_string(double number, guint decimals)
{
    GString *text = g_string_new(NULL);
    adit_number_write_rounded(number, decimals, true, text);
    return g_string_free(text, FALSE);
}

AditQuantity adit_unit_quantity(AditUnit unit)
{
    if (unit == ADIT_UNIT_NONE)
        return ADIT_QUANTITY_UNKNOWN;
    if (unit == ADIT_UNIT_DEGREE || unit == ADIT_UNIT_SEXAGESIMAL)
        return ADIT_QUANTITY_ANGLE;
    return unit == ADIT_UNIT_SQUARE_METRE ? ADIT_QUANTITY_AREA : ADIT_QUANTITY_LENGTH;
}
