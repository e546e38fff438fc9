/* JSON's punctuation, escapes and numbers. */
#include "core/io/export/json-text.h"

#include <math.h>
#include <string.h>

static void write_indent(GString *out, guint depth)
{
    g_string_append_c(out, '\n');
    for (guint i = 0; i < depth; i++)
        g_string_append(out, "  ");
}

static void write_string(GString *out, const char *text)
{
    static const char signs[] = "\"\\\b\f\n\r\t", letters[] = "\"\\bfnrt";
    g_string_append_c(out, '"');
    for (; *text; text++) {
        const char *sign = strchr(signs, *text);
        if (sign)
            g_string_append_c(g_string_append_c(out, '\\'), letters[sign - signs]);
        else if (g_ascii_iscntrl(*text))
            g_string_append_printf(out, "\\u%04x", (guint)*text);
        else
            g_string_append_c(out, *text);
    }
    g_string_append_c(out, '"');
}

static GString *begin_member(AditJson *json, const char *name)
{
    if (json->count++ > 0)
        g_string_append_c(json->out, ',');
    write_indent(json->out, json->depth + 1);
    if (name) {
        write_string(json->out, name);
        g_string_append(json->out, " : ");
    }
    return json->out;
}

AditJson adit_json_start(GString *out)
{
    return (AditJson){g_string_append_c(out, '{'), .is_object = true};
}

void adit_json_end(const AditJson *json)
{
    if (json->count > 0)
        write_indent(json->out, json->depth);
    g_string_append_c(json->out, json->is_object ? '}' : ']');
}

AditJson adit_json_add_object(AditJson *json, const char *name)
{
    return (AditJson){g_string_append_c(begin_member(json, name), '{'), json->depth + 1, .is_object = true};
}

AditJson adit_json_add_array(AditJson *json, const char *name)
{
    return (AditJson){g_string_append_c(begin_member(json, name), '['), json->depth + 1};
}

void adit_json_add_string(AditJson *json, const char *name, const char *text)
{
    write_string(begin_member(json, name), text);
}

/* Adding zero drops the sign of a negative one. */
void adit_json_add_number(AditJson *json, const char *name, double number)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append(begin_member(json, name),
                    isfinite(number) ? g_ascii_dtostr(digits, sizeof digits, number + 0.0) : "null");
}
