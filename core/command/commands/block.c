/* The command `block`: some steps become one part where they stand. */
#include "core/kinds/parts/block.h"
#include "core/command/carry.h"
#include "core/command/define.h"
#include "core/kinds/registry.h"
#include "core/model/style.h"
#include "core/scene/layer.h"
#include "core/solve/order.h"
#include "core/solve/relations/relations.h"

#include <glib/gi18n-lib.h>

static bool run_script(AditDocument *inner, const char *script, GError **error)
{
    g_auto(GStrv) lines = g_strsplit(script, "\n", -1);
    for (char **line = lines; *line; line++)
        if (!adit_document_run(inner, *line, error))
            return false;
    return true;
}

static bool store(AditDrawing *drawing, const char *name, AditDocument *inner, GError **error)
{
    if (adit_part_nesting(adit_document_drawing(inner)) >= ADIT_PART_NESTING_LIMIT)
        return adit_refuse(error, ADIT_ERROR_LIMIT,
                           _("Parts may be nested at most 16 deep, and “%s” goes past that."), name);
    adit_document_forget_history(inner);
    adit_part_store(drawing, name, adit_document_drawing(inner));
    return true;
}

/* As a script that Adit has written holds one. */
static bool define_by_script(AditDocument *document, const char *name, AditParser *parser, GError **error)
{
    g_autofree char *script = adit_parser_text(parser, error);
    g_autoptr(AditDocument) inner = adit_document_new(NULL);
    adit_document_set_loader(inner, adit_document_loader(document));
    return script && run_script(inner, script, error) &&
           store(adit_document_drawing(document), name, inner, error);
}

static bool define_by_steps(AditDrawing *drawing, const AditBlockFacts *block, const GArray *chosen,
                            GError **error)
{
    g_autoptr(AditDocument) inner = adit_document_new(NULL);
    AditDrawing *definition = adit_document_drawing(inner);
    g_autoptr(GPtrArray) styles = adit_drawing_settings(drawing, ADIT_STYLE_GROUP);
    adit_document_set_watching(inner, false);
    adit_document_begin(inner);
    for (guint i = 0; i < styles->len; i++)
        adit_drawing_put_setting(definition, adit_setting_copy(styles->pdata[i]));
    adit_carry_out(drawing, (const AditId *)chosen->data, chosen->len, definition);
    adit_block_put(definition, block, NULL);
    return adit_document_commit(inner, error) && store(drawing, block->name, inner, error);
}

/* The named sizes that the steps stood on stay the drawing's, and the part is given them. */
static AditId place(AditDocument *document, const AditBlockFacts *block, const GArray *needed, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(AditFormula) source = adit_formula_new_string(block->name),
                           at = adit_formula_new_point(block->base);
    g_autoptr(AditStep) part = adit_step_new(adit_kind_part, "", (const AditFormula *[]){source, at}, 2);
    for (guint i = 0; i < needed->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, adit_ids_get(needed, i));
        if (step->kind->role != ADIT_ROLE_NUMBER || !adit_formula_is_constant(step->arguments[0].formula) ||
            adit_kind_find_slot(adit_kind_part, step->name) >= 0)
            continue;
        g_autoptr(AditFormula) size = adit_formula_new_reference(adit_ids_get(needed, i), NULL);
        g_autoptr(AditStep) before = part;
        part = adit_step_with_argument(before, step->name, size);
    }
    part->name = NULL;
    return adit_define(document, part, NULL, error);
}

typedef struct {
    const AditDrawing *drawing;
    GHashTable *gone;
    AditId part;
} Replacing;

static AditFormula *name_member(const AditInstruction *reference, gsize *used, gpointer data)
{
    const Replacing *replacing = data;
    if (!g_hash_table_contains(replacing->gone, GUINT_TO_POINTER(reference->id)))
        return NULL;
    *used = 1;
    return adit_formula_new_reference(replacing->part,
                                      adit_drawing_step(replacing->drawing, reference->id)->name);
}

static bool is_used_by_rest(const AditDrawing *drawing, AditId id, GHashTable *gone)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (!g_hash_table_contains(gone, GUINT_TO_POINTER(walk.id)))
            return true;
    return false;
}

/* The chosen steps, the relations on them, and the construction that served only those. */
static GHashTable *find_gone(const AditDrawing *drawing, const GArray *chosen, const GArray *needed)
{
    GHashTable *gone = adit_ids_set((const AditId *)chosen->data, chosen->len);
    for (guint i = needed->len; i-- > 0;) {
        const AditId id = adit_ids_get(needed, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
             step->kind->role == ADIT_ROLE_RELATION && adit_walk_next(&walk);)
            if (adit_ids_find(chosen, walk.id, NULL))
                g_hash_table_add(gone, GUINT_TO_POINTER(id));
    }
    for (guint i = needed->len; i-- > 0;) {
        const AditId id = adit_ids_get(needed, i);
        const AditStep *step = adit_drawing_step(drawing, id);
        if (adit_step_is_construction(step) && step->kind->role != ADIT_ROLE_NUMBER &&
            !is_used_by_rest(drawing, id, gone))
            g_hash_table_add(gone, GUINT_TO_POINTER(id));
    }
    return gone;
}

/* What stood on those steps now stands on the part's. */
static void replace_steps(AditDrawing *drawing, const GArray *chosen, const GArray *needed, AditId part)
{
    g_autoptr(GHashTable) gone = find_gone(drawing, chosen, needed);
    g_autoptr(GArray) below = adit_descendants(drawing, (const AditId *)chosen->data, chosen->len);
    for (guint i = 0; i < below->len; i++) {
        const AditId id = adit_ids_get(below, i);
        if (!g_hash_table_contains(gone, GUINT_TO_POINTER(id)))
            adit_drawing_replace(drawing, id,
                                 adit_step_substitute(adit_drawing_step(drawing, id), name_member,
                                                      &(Replacing){drawing, gone, part}));
    }
    for (guint i = needed->len; i-- > 0;)
        if (g_hash_table_contains(gone, GUINT_TO_POINTER(adit_ids_get(needed, i))))
            adit_drawing_replace(drawing, adit_ids_get(needed, i), NULL);
    adit_part_prune(drawing);
}

static bool read_point(const AditDrawing *drawing, AditParser *parser, AditVector *point, GError **error)
{
    g_autoptr(AditFormula) formula = adit_parser_formula(parser, error);
    g_auto(AditValue) value = {0};
    if (!formula || !adit_drawing_evaluate(drawing, formula, &value, error))
        return false;
    *point = value.point;
    return (adit_value_is(&value, ADIT_TRAIT_POINT) &&
            adit_vector_length(value.point) <= ADIT_COORDINATE_LIMIT) ||
           adit_refuse(error, ADIT_ERROR_TYPE, _("The base of a block must be a point."));
}

static bool read_shapes(const AditDrawing *drawing, AditParser *parser, GArray *chosen, GError **error)
{
    do {
        adit_parser_accept(parser, ',');
        const AditId id = adit_parser_step(parser, error);
        if (!id)
            return false;
        const AditStep *step = adit_drawing_step(drawing, id);
        if (adit_drawing_state(drawing, id) != ADIT_STATE_OK || adit_step_is_on_paper(drawing, step) ||
            !adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_SHAPE))
            return adit_refuse(error, ADIT_ERROR_TYPE,
                               _("“%s” is not a shape in the model, so it cannot go in a block."),
                               step->name);
        adit_ids_add(chosen, id);
    } while (parser->token.type != ADIT_TOKEN_END);
    return true;
}

static bool run_block(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *name = adit_parser_text(parser, error);
    if (!name)
        return false;
    if (!*name || adit_drawing_setting(drawing, ADIT_PART_GROUP, name))
        return adit_refuse(error, ADIT_ERROR_NAME, _("A block needs a name that no other part has."));
    if (adit_parser_peek(parser) == ADIT_TOKEN_STRING && adit_parser_accept_word(parser, "script"))
        return define_by_script(document, name, parser, error);
    AditBlockFacts block = {name, .stretch = 1};
    g_autoptr(GArray) chosen = adit_ids_new();
    if ((adit_parser_accept_word(parser, "at") && !read_point(drawing, parser, &block.base, error)) ||
        !read_shapes(drawing, parser, chosen, error) || !define_by_steps(drawing, &block, chosen, error))
        return false;
    g_autoptr(GArray) needed = adit_influences(drawing, (const AditId *)chosen->data, chosen->len);
    const AditId part = place(document, &block, needed, error);
    if (part)
        replace_steps(drawing, chosen, needed, part);
    return part != 0;
}

const AditCommand adit_commands_block[] = {
    {"block", "block \"NAME\" [at (x, y)] STEP…",
     N_("Makes steps into one part where they stand, with a base point. It can then be placed again by that "
        "name."),
     run_block},
    {0},
};
