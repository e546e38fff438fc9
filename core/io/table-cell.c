/* What the text of one cell is. */
#include "core/io/heading.h"
#include "core/io/table-private.h"

#include <math.h>
#include <string.h>

enum { LONGEST_HEADING = 400 };

static gboolean is_padding(const char *at)
{
    gunichar letter = g_utf8_get_char(at);
    return g_unichar_isspace(letter) || g_unichar_type(letter) == G_UNICODE_FORMAT;
}

char *adit_cell_trim(char *text)
{
    while (*text && is_padding(text))
        text = g_utf8_next_char(text);
    for (char *end = text + strlen(text); end > text && is_padding(end = g_utf8_prev_char(end));)
        *end = 0;
    return text;
}

gboolean adit_heading_is_among(const char *text, AditHeadingKeys *keys)
{
    if (strlen(text) > LONGEST_HEADING)
        return FALSE;
    g_auto(AditHeading) heading = adit_heading_parse(text);
    g_autofree char *key = adit_heading_key(heading.name);
    return g_hash_table_contains(keys, key);
}

char *adit_cell_strip_brackets(const char *text)
{
    return g_strstrip(g_strdelimit(g_strdup(text), "()[]-", ' '));
}

gboolean adit_cell_is_unit(const char *text)
{
    g_autofree char *bare = adit_cell_strip_brackets(text);
    return *bare && strlen(bare) < LONGEST_HEADING && !isnan(adit_heading_unit_scale(bare));
}

gboolean adit_cell_starts_with_digit(const char *text)
{
    gunichar first = g_utf8_get_char(text);
    gboolean is_signed =
        first == '-' || first == '+' || first == 0x2212 || first == 0x2013 || first == 0xff0d;
    return g_unichar_isdigit(is_signed ? g_utf8_get_char(g_utf8_next_char(text)) : first);
}
