/* Reads and compares trees of JSON. */
#include "tests/support/json.h"

#include "core/io/export/json.h"

static bool take(const char **at, const char *sign)
{
    *at += strspn(*at, " \n");
    const bool is_there = strncmp(*at, sign, strlen(sign)) == 0;
    *at += is_there ? strlen(sign) : 0;
    return is_there;
}

/* Escapes stay as they are written. */
static char *read_string(const char **at)
{
    const char *start = *at;
    for (; **at != '"'; *at += **at == '\\' ? 2 : 1)
        g_assert_cmpuint((guchar) * *at, >=, ' ');
    return g_strndup(start, (*at)++ - start);
}

static GVariant *read_value(const char **at);

static GVariant *read_members(const char **at, bool is_object)
{
    GVariantBuilder members = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE(is_object ? "a{sv}" : "av"));
    for (bool is_first = true; !take(at, is_object ? "}" : "]"); is_first = false) {
        g_assert_true(is_first || take(at, ","));
        if (is_object) {
            g_assert_true(take(at, "\""));
            g_autofree char *name = read_string(at);
            g_assert_true(take(at, ":"));
            g_variant_builder_add(&members, "{sv}", name, read_value(at));
        } else {
            g_variant_builder_add(&members, "v", read_value(at));
        }
    }
    return g_variant_builder_end(&members);
}

static GVariant *read_value(const char **at)
{
    if (take(at, "{") || take(at, "["))
        return read_members(at, (*at)[-1] == '{');
    if (take(at, "\""))
        return g_variant_new_take_string(read_string(at));
    if (take(at, "null"))
        return g_variant_new_tuple(NULL, 0);
    g_assert_true(**at == '-' || g_ascii_isdigit(**at));
    return g_variant_new_double(g_ascii_strtod(*at, (char **)at));
}

GVariant *json_read(const char *text)
{
    GVariant *tree = g_variant_ref_sink(read_value(&text));
    g_assert_cmpstr(text, ==, "");
    return tree;
}

GVariant *json_state(const AditDocument *document)
{
    g_autofree char *text = adit_json_write(document);
    return json_read(text);
}

GVariant *json_member(GVariant *object, const char *name)
{
    return object ? g_variant_lookup_value(object, name, NULL) : NULL;
}

static GVariant *get_item(GVariant *array, gsize index)
{
    GVariant *item;
    g_variant_get_child(array, index, "v", &item);
    return item;
}

static bool has_item(GVariant *found, gsize index, GVariant *wanted, double slack)
{
    const bool is_name = g_variant_is_of_type(wanted, G_VARIANT_TYPE_STRING);
    const gsize count = g_variant_n_children(found);
    for (gsize i = 0; i < (is_name ? count : 1); i++) {
        g_autoptr(GVariant) item = get_item(found, (index + i) % count);
        if (same_json(item, wanted, slack))
            return true;
    }
    return false;
}

static bool has_child(GVariant *found, GVariant *wanted, gsize index, double slack)
{
    if (!g_variant_is_of_type(wanted, G_VARIANT_TYPE_VARDICT)) {
        g_autoptr(GVariant) item = get_item(wanted, index);
        return has_item(found, index, item, slack);
    }
    g_autofree char *name = NULL;
    g_autoptr(GVariant) member = NULL;
    g_variant_get_child(wanted, index, "{sv}", &name, &member);
    g_autoptr(GVariant) twin = json_member(found, name);
    return same_json(twin, member, slack);
}

bool same_json(GVariant *found, GVariant *wanted, double slack)
{
    if (!found || !g_variant_is_of_type(found, g_variant_get_type(wanted)))
        return false;
    if (g_variant_is_of_type(wanted, G_VARIANT_TYPE_DOUBLE))
        return fabs(g_variant_get_double(found) - g_variant_get_double(wanted)) <=
               MAX(1e-6, slack * fabs(g_variant_get_double(wanted)));
    if (!g_variant_is_of_type(wanted, G_VARIANT_TYPE_ARRAY))
        return g_variant_equal(found, wanted);
    bool same = g_variant_n_children(found) == g_variant_n_children(wanted);
    for (gsize i = 0; same && i < g_variant_n_children(wanted); i++)
        same = has_child(found, wanted, i, slack);
    return same;
}
