/* A pattern's setting has its lines as a PAT file does, apart by semicolons: the angle, the origin, the
 * offset, and any dashes. */
#include "core/kinds/regions/own-patterns.h"

#include "core/base/intern.h"
#include "core/display/annotation/patterns.h"

enum { FIRST_DASH = 5, MOST_FAMILIES = 1000 };

static bool parse_family(const char *text, AditPatternLines *lines)
{
    double numbers[FIRST_DASH + ADIT_PATTERN_DASH_LIMIT], period = 0;
    guint count = 0;
    for (char *end; *text && count < G_N_ELEMENTS(numbers); text = end + (*end == ',')) {
        numbers[count] = g_ascii_strtod(text, &end);
        if (end == text || !(fabs(numbers[count++]) <= ADIT_COORDINATE_LIMIT))
            return false;
    }
    if (*text || count < FIRST_DASH)
        return false;
    *lines = (AditPatternLines){
        numbers[0], {numbers[1], numbers[2]}, {numbers[3], numbers[4]}, count - FIRST_DASH};
    for (guint i = 0; i < lines->dash_count; i++)
        period += fabs(lines->dashes[i] = numbers[FIRST_DASH + i]);
    return lines->offset.y != 0 && (lines->dash_count == 0 || period > 0);
}

static AditPattern *parse_pattern(const char *name, const char *dxf_name, const char *text)
{
    g_auto(GStrv) families = g_strsplit(text, ";", MOST_FAMILIES);
    const guint count = g_strv_length(families);
    g_autofree AditPatternLines *lines = g_new(AditPatternLines, count);
    for (guint i = 0; i < count; i++)
        if (!parse_family(families[i], &lines[i]))
            return NULL;
    const AditPattern pattern = {name, dxf_name, dxf_name, count, g_steal_pointer(&lines), true};
    return g_memdup2(&pattern, sizeof pattern);
}

/* Values and display lists point to patterns without counting, so each is parsed once and kept, as texts are.
 */
const AditPattern *adit_own_pattern_find(const AditDrawing *drawing, const char *name)
{
    static GMutex lock;
    static GHashTable *parsed;
    const AditSetting *setting = adit_drawing_setting(drawing, ADIT_PATTERN_GROUP, name);
    if (!setting)
        return NULL;
    const char *dxf_name = adit_setting_text(setting, "name", setting->key),
               *lines = adit_setting_text(setting, "lines", "");
    char *key = g_strjoin("\n", setting->key, dxf_name, lines, NULL);
    g_mutex_lock(&lock);
    parsed = parsed ? parsed : g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    AditPattern *pattern = g_hash_table_lookup(parsed, key);
    pattern = pattern ? pattern : parse_pattern(setting->key, dxf_name, lines);
    g_hash_table_insert(parsed, key, pattern);
    g_mutex_unlock(&lock);
    return pattern;
}

/* To eight places, so that the same pattern at another size or angle comes out the same. */
static void write_number(GString *text, const char *before, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(g_string_append(text, before),
                    g_ascii_formatd(digits, sizeof digits, "%.8g", fabs(number) < 1e-9 ? 0 : number));
}

static char *write_lines(const AditPattern *pattern)
{
    GString *text = g_string_new(NULL);
    for (const AditPatternLines *lines = pattern->lines; lines < pattern->lines + pattern->count; lines++) {
        const double numbers[] = {lines->origin.x, lines->origin.y, lines->offset.x, lines->offset.y};
        write_number(text, text->len ? ";" : "", lines->angle);
        for (gsize i = 0; i < G_N_ELEMENTS(numbers); i++)
            write_number(text, ",", numbers[i]);
        for (guint i = 0; i < lines->dash_count; i++)
            write_number(text, ",", lines->dashes[i]);
    }
    return g_string_free(text, false);
}

const char *adit_own_pattern_put(AditDrawing *drawing, const AditPattern *pattern)
{
    g_autofree char *lines = write_lines(pattern);
    const AditAttribute attributes[] = {{"lines", lines}, {"name", pattern->dxf_name}};
    g_autoptr(GString) name = g_string_new(pattern->dxf_name);
    for (guint number = 2;; number++) {
        const AditSetting *present = adit_drawing_setting(drawing, ADIT_PATTERN_GROUP, name->str);
        if (!present && !adit_pattern_find(name->str)) {
            adit_drawing_put_setting(drawing,
                                     adit_setting_copy(&(AditSetting){ADIT_PATTERN_GROUP, name->str,
                                                                      attributes, G_N_ELEMENTS(attributes)}));
            break;
        }
        if (g_str_equal(adit_setting_text(present, "lines", ""), lines))
            break;
        g_string_printf(name, "%s (%u)", pattern->dxf_name, number);
    }
    return adit_intern(name->str);
}
