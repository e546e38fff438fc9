/* A document's state as JSON. */
#include "core/io/export/json.h"

#include "core/formula/error.h"
#include "core/formula/list.h"
#include "core/intent/breaks.h"
#include "core/kinds/rules/chain.h"
#include "core/solve/relations/relations.h"

#include <json-glib/json-glib.h>

#define BEFORE_STEPS "{\n  \"steps\" : {"

static JsonNode *number_node(double number)
{
    if (!isfinite(number))
        return json_node_new(JSON_NODE_NULL);
    if (fabs(number) < 1e15 && number == trunc(number))
        return json_node_init_int(json_node_alloc(), (gint64)number);
    return json_node_init_double(json_node_alloc(), number);
}

static void add_properties(JsonObject *object, const AditValue *value);

static JsonNode *value_node(const AditValue *value)
{
    if (adit_value_is(value, ADIT_TRAIT_NUMBER))
        return number_node(value->number);
    if (adit_value_is(value, ADIT_TRAIT_STRING))
        return json_node_init_string(json_node_alloc(), value->string);
    if (adit_value_is(value, ADIT_TRAIT_POINT)) {
        g_autoptr(JsonArray) pair = json_array_new();
        json_array_add_element(pair, number_node(value->point.x));
        json_array_add_element(pair, number_node(value->point.y));
        return json_node_init_array(json_node_alloc(), pair);
    }
    g_autoptr(JsonObject) object = json_object_new();
    if (value->type)
        add_properties(object, value);
    return json_node_init_object(json_node_alloc(), object);
}

static void add_member(const AditValue *value, const char *name, gpointer object)
{
    if (name && !json_object_has_member(object, name))
        json_object_set_member(object, name, value_node(value));
}

/* A part's step or a catalogue's column must not be taken for what every step has: "state" becomes "state_".
 */
static void add_named_member(const AditValue *value, const char *name, gpointer object)
{
    static const char *const reserved[] = {"kind",    "state",   "parents", "orientation",
                                           "warning", "message", NULL};
    g_autofree char *other = name && g_strv_contains(reserved, name) ? g_strconcat(name, "_", NULL) : NULL;
    add_member(value, other ? other : name, object);
}

static void add_chain(JsonObject *object, const AditChain *chain)
{
    JsonObject *terms = json_object_new();
    for (guint i = 0; i < chain->terms->len; i++) {
        const AditTerm *term = &g_array_index(chain->terms, AditTerm, i);
        if (term->coefficient != 0)
            json_object_set_member(terms, term->name, number_node(term->coefficient));
    }
    JsonArray *path = json_array_new();
    for (guint i = 0; i < chain->links->len; i++) {
        JsonObject *link = json_object_new();
        json_object_set_string_member(link, "step", g_array_index(chain->links, AditChainLink, i).name);
        json_object_set_int_member(link, "sign", g_array_index(chain->links, AditChainLink, i).sign);
        json_array_add_object_element(path, link);
    }
    json_object_set_object_member(object, "terms", terms);
    json_object_set_array_member(object, "path", path);
}

static void add_properties(JsonObject *object, const AditValue *value)
{
    const AditType *type = value->type;
    if (adit_value_is(value, ADIT_TRAIT_NUMBER | ADIT_TRAIT_STRING))
        add_member(value, "value", object);
    if (type->member && type->visit) /* First, as in formulas. */
        type->visit(value, add_named_member, object);
    for (const AditProperty *property = type->properties; property && property->name; property++) {
        const AditValue inner = property->get(value);
        add_member(&inner, property->name, object);
    }
    const AditList *list = adit_value_list(value);
    if (list) {
        JsonArray *members = json_array_new();
        for (guint i = 0; i < list->count; i++)
            json_array_add_element(members, value_node(&list->members[i]));
        json_object_set_array_member(object, "members", members);
    }
    if (adit_value_chain(value))
        add_chain(object, adit_value_chain(value));
}

static JsonArray *name_list(const AditDrawing *drawing, const GArray *ids)
{
    JsonArray *names = json_array_new();
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, adit_ids_get(ids, i));
        if (step)
            json_array_add_string_element(names, step->name);
    }
    return names;
}

static JsonObject *describe_step(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditState state = adit_drawing_state(drawing, id);
    g_autoptr(GArray) parents =
        adit_walk_collect(adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL));
    g_autofree char *note = adit_step_explain(drawing, id);

    JsonObject *object = json_object_new();
    json_object_set_string_member(object, "kind", step->kind->name);
    json_object_set_string_member(object, "state",
                                  state == ADIT_STATE_OK        ? "ok"
                                  : state == ADIT_STATE_OFF     ? "off"
                                  : state == ADIT_STATE_BLOCKED ? "blocked"
                                                                : "failed");
    json_object_set_array_member(object, "parents", name_list(drawing, parents));
    if (step->orientation)
        json_object_set_string_member(object, "orientation", step->orientation);
    if (note)
        json_object_set_string_member(object, state == ADIT_STATE_OK ? "warning" : "message", note);
    if (state == ADIT_STATE_OK)
        add_properties(object, adit_drawing_value(drawing, id));
    const AditChain *chain =
        state == ADIT_STATE_OK ? adit_value_chain(adit_drawing_value(drawing, id)) : NULL;
    g_autofree char *equation = chain ? adit_chain_equation(chain, step->name) : NULL;
    if (equation)
        json_object_set_string_member(object, "equation", equation);
    return object;
}

static JsonArray *describe_groups(const AditDrawing *drawing)
{
    g_autoptr(GArray) groups = adit_relations_groups(drawing);
    JsonArray *list = json_array_new();
    for (guint i = 0; i < groups->len; i++)
        json_array_add_array_element(list,
                                     name_list(drawing, g_array_index(groups, AditGroup, i).free_steps));
    return list;
}

static JsonObject *describe_freedom(const AditDrawing *drawing)
{
    g_autoptr(GHashTable) freedom = adit_relations_freedom(drawing);
    JsonObject *object = json_object_new();
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const guint degrees = GPOINTER_TO_UINT(g_hash_table_lookup(freedom, GUINT_TO_POINTER(id)));
        if (degrees)
            json_object_set_int_member(object, adit_drawing_step(drawing, id)->name, degrees);
    }
    return object;
}

/* An object's text, without so much of its start and its end. */
static void write_inside(JsonObject *object, const char *start, const char *end, GString *out)
{
    g_autoptr(JsonNode) node = json_node_init_object(json_node_alloc(), object);
    g_autofree char *text = json_to_string(node, TRUE);
    g_string_append_len(out, text + strlen(start), (gssize)(strlen(text) - strlen(start) - strlen(end)));
}

/* It is put at its true depth, which decides how it is indented. */
static void write_step(const AditDrawing *drawing, AditId id, GString *out)
{
    g_autoptr(JsonObject) state = json_object_new();
    JsonObject *steps = json_object_new();
    json_object_set_object_member(steps, adit_drawing_step(drawing, id)->name, describe_step(drawing, id));
    json_object_set_object_member(state, "steps", steps);
    write_inside(state, BEFORE_STEPS, "\n  }\n}", out);
}

/* One step at a time, since json-glib's tree of them all takes ten times the memory of its text. */
bool adit_json_write_to(const AditDocument *document, AditSpool *spool, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    bool has_steps = false;
    g_string_append(spool->text, BEFORE_STEPS);
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        if (!adit_drawing_step(drawing, id))
            continue;
        if (!adit_check_cancelled(error))
            return false;
        write_step(drawing, id, g_string_append(spool->text, has_steps ? "," : ""));
        adit_spool_spill(spool);
        has_steps = true;
    }
    g_autoptr(JsonObject) state = json_object_new();
    json_object_set_array_member(state, "solved", name_list(drawing, adit_document_solved(document)));
    json_object_set_array_member(state, "groups", describe_groups(drawing));
    json_object_set_object_member(state, "freedom", describe_freedom(drawing));
    write_inside(state, "{", "", g_string_append(spool->text, has_steps ? "\n  }," : "  },"));
    return true;
}

static bool append(const void *bytes, gsize size, gpointer text)
{
    g_string_append_len(text, bytes, (gssize)size);
    return true;
}

char *adit_json_write(const AditDocument *document)
{
    g_autoptr(AditSpool) spool = adit_spool_new();
    GString *text = g_string_new(NULL);
    const bool is_whole = adit_json_write_to(document, spool, NULL) && adit_spool_pour(spool, append, text);
    return g_string_free(text, !is_whole);
}
