/* Finds, in what a DWG converter printed, why it failed or what it dropped. */
#include "core/io/dxf/converter-log.h"

#include <stdbool.h>

enum { LONGEST_REASON = 200 };

static GRegex *new_pattern(const char *pattern)
{
    return g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
}

char *adit_converter_log_reason(const char *log)
{
    g_autofree char *text = g_strstrip(g_strdup(log));
    const char *last_error = g_strrstr(text, "ERROR: "), *last_line = strrchr(text, '\n');
    g_autofree char *line = g_strdup(last_error ? last_error : last_line ? last_line + 1 : text);
    line[strcspn(line, "\r\n")] = '\0';
    return *line ? g_utf8_substring(line, 0, MIN(g_utf8_strlen(line, -1), LONGEST_REASON)) : NULL;
}

/* LibreDWG names each once as it reads and again as it writes, with the same index before the stroke. An
 * "object", unlike an "entity", is never drawn. */
static void write_unknown_entities(const char *log, GString *entities)
{
    g_autoptr(GRegex) pattern =
        new_pattern("(?:Unhandled|Unknown) Class entity \\d+ (\\w+) \\(.*\\)(?: (\\d+)/)?");
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(pattern, log, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *type = g_match_info_fetch(match, 1);
        if (g_hash_table_add(seen, g_match_info_fetch(match, 0)))
            g_string_append_printf(entities, "0\n%s\n", type);
    }
}

/* LibreDWG prints these of sound files: over the thumbnail, and the last bits of a dimension style. */
static bool is_harmless(const char *line)
{
    return strstr(line, "Preview") || strstr(line, "bit_read_RC buffer overflow") ||
           strstr(line, "Some section size or address");
}

/* One fault may print dozens of lines, so they are not counted. */
static void write_errors(const char *log, GString *entities)
{
    g_autoptr(GRegex) pattern = new_pattern("^(?:ERROR: |Warning: Unhandled Entity |OdError).*");
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(pattern, log, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *line = g_match_info_fetch(match, 0);
        if (!is_harmless(line)) {
            g_string_append(entities, "0\nUNREADABLE_DWG_DATA\n");
            return;
        }
    }
}

void adit_converter_log_write_losses(const char *log, GString *dxf)
{
    g_autoptr(GString) entities = g_string_new(NULL);
    write_unknown_entities(log, entities);
    write_errors(log, entities);
    if (entities->len)
        g_string_append_printf(dxf, "0\nSECTION\n2\nENTITIES\n%s0\nENDSEC\n", entities->str);
}
