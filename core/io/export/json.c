/* A document's state as JSON. */
#include "core/io/export/json.h"

#include "core/formula/error.h"
#include "core/formula/list.h"
#include "core/intent/breaks.h"
#include "core/io/export/json-text.h"
#include "core/kinds/rules/chain.h"
#include "core/solve/relations/relations.h"

/* The properties of a value, as they are added to its object. Of two with one name, the first is kept. */
typedef struct {
    AditJson *object;
    GHashTable *names;
} Properties;

static void add_properties(AditJson *object, const AditValue *value, const char *equation_of);

static void add_value(AditJson *json, const char *name, const AditValue *value)
{
    if (adit_value_is(value, ADIT_TRAIT_NUMBER)) {
        adit_json_add_number(json, name, value->number);
    } else if (adit_value_is(value, ADIT_TRAIT_STRING)) {
        adit_json_add_string(json, name, value->string);
    } else if (adit_value_is(value, ADIT_TRAIT_POINT)) {
        AditJson pair = adit_json_add_array(json, name);
        adit_json_add_number(&pair, NULL, value->point.x);
        adit_json_add_number(&pair, NULL, value->point.y);
        adit_json_end(&pair);
    } else {
        AditJson object = adit_json_add_object(json, name);
        if (value->type)
            add_properties(&object, value, NULL);
        adit_json_end(&object);
    }
}

static void add_property(Properties *properties, const char *name, const AditValue *value)
{
    if (g_hash_table_add(properties->names, g_strdup(name)))
        add_value(properties->object, name, value);
}

/* A part's step or a catalogue's column must not be taken for what every step has: "state" becomes "state_".
 */
static void add_named_member(const AditValue *value, const char *name, gpointer properties)
{
    static const char *const reserved[] = {"kind",    "state",   "parents", "orientation",
                                           "warning", "message", NULL};
    g_autofree char *other = name && g_strv_contains(reserved, name) ? g_strconcat(name, "_", NULL) : NULL;
    if (name)
        add_property(properties, other ? other : name, value);
}

static void add_list(AditJson *object, const AditList *list)
{
    AditJson members = adit_json_add_array(object, "members");
    for (guint i = 0; i < list->count; i++)
        add_value(&members, NULL, &list->members[i]);
    adit_json_end(&members);
}

static void add_chain(AditJson *object, const AditChain *chain, const char *equation_of)
{
    AditJson terms = adit_json_add_object(object, "terms");
    for (guint i = 0; i < chain->terms->len; i++) {
        const AditTerm *term = &g_array_index(chain->terms, AditTerm, i);
        if (term->coefficient != 0)
            adit_json_add_number(&terms, term->name, term->coefficient);
    }
    adit_json_end(&terms);
    AditJson path = adit_json_add_array(object, "path");
    for (guint i = 0; i < chain->links->len; i++) {
        AditJson link = adit_json_add_object(&path, NULL);
        adit_json_add_string(&link, "step", g_array_index(chain->links, AditChainLink, i).name);
        adit_json_add_number(&link, "sign", g_array_index(chain->links, AditChainLink, i).sign);
        adit_json_end(&link);
    }
    adit_json_end(&path);
    g_autofree char *equation = equation_of ? adit_chain_equation(chain, equation_of) : NULL;
    if (equation)
        adit_json_add_string(object, "equation", equation);
}

/* `equation_of` is the step's name, or NULL for a value within a step's. */
static void add_properties(AditJson *object, const AditValue *value, const char *equation_of)
{
    const AditType *type = value->type;
    const AditList *list = adit_value_list(value);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Properties properties = {object, names};
    if (list)
        g_hash_table_add(names, g_strdup("members"));
    if (adit_value_is(value, ADIT_TRAIT_NUMBER | ADIT_TRAIT_STRING))
        add_property(&properties, "value", value);
    if (type->member && type->visit) /* First, as in formulas. */
        type->visit(value, add_named_member, &properties);
    for (const AditProperty *property = type->properties; property && property->name; property++) {
        const AditValue inner = property->get(value);
        add_property(&properties, property->name, &inner);
    }
    if (list)
        add_list(object, list);
    if (adit_value_chain(value))
        add_chain(object, adit_value_chain(value), equation_of);
}

static void add_names(AditJson *json, const char *name, const AditDrawing *drawing, const GArray *ids)
{
    AditJson names = adit_json_add_array(json, name);
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, adit_ids_get(ids, i));
        if (step)
            adit_json_add_string(&names, NULL, step->name);
    }
    adit_json_end(&names);
}

static void add_step(AditJson *steps, const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditState state = adit_drawing_state(drawing, id);
    g_autoptr(GArray) parents =
        adit_walk_collect(adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL));
    g_autofree char *note = adit_step_explain(drawing, id);

    AditJson object = adit_json_add_object(steps, step->name);
    adit_json_add_string(&object, "kind", step->kind->name);
    adit_json_add_string(&object, "state",
                         state == ADIT_STATE_OK        ? "ok"
                         : state == ADIT_STATE_OFF     ? "off"
                         : state == ADIT_STATE_BLOCKED ? "blocked"
                                                       : "failed");
    add_names(&object, "parents", drawing, parents);
    if (step->orientation)
        adit_json_add_string(&object, "orientation", step->orientation);
    if (note)
        adit_json_add_string(&object, state == ADIT_STATE_OK ? "warning" : "message", note);
    if (state == ADIT_STATE_OK)
        add_properties(&object, adit_drawing_value(drawing, id), step->name);
    adit_json_end(&object);
}

static void add_groups(AditJson *state, const AditDrawing *drawing)
{
    g_autoptr(GArray) groups = adit_relations_groups(drawing);
    AditJson list = adit_json_add_array(state, "groups");
    for (guint i = 0; i < groups->len; i++)
        add_names(&list, NULL, drawing, g_array_index(groups, AditGroup, i).free_steps);
    adit_json_end(&list);
}

static void add_freedom(AditJson *state, const AditDrawing *drawing)
{
    g_autoptr(GHashTable) freedom = adit_relations_freedom(drawing);
    AditJson object = adit_json_add_object(state, "freedom");
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        const guint degrees = GPOINTER_TO_UINT(g_hash_table_lookup(freedom, GUINT_TO_POINTER(id)));
        if (degrees)
            adit_json_add_number(&object, adit_drawing_step(drawing, id)->name, degrees);
    }
    adit_json_end(&object);
}

bool adit_json_write_to(const AditDocument *document, AditSpool *spool, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    AditJson state = adit_json_start(spool->text), steps = adit_json_add_object(&state, "steps");
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        if (!adit_drawing_step(drawing, id))
            continue;
        if (!adit_check_cancelled(error))
            return false;
        add_step(&steps, drawing, id);
        adit_spool_spill(spool);
    }
    adit_json_end(&steps);
    add_names(&state, "solved", drawing, adit_document_solved(document));
    add_groups(&state, drawing);
    add_freedom(&state, drawing);
    adit_json_end(&state);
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
