/* Paths as tools use them. */
#include "core/editor/runs.h"

#include "core/base/intern.h"
#include "core/command/define.h"
#include "core/kinds/registry.h"

static void ends_of(const AditDrawing *drawing, AditId id, AditVector ends[2])
{
    guint count;
    const AditCurve *curves = adit_value_curves(adit_drawing_value(drawing, id), &count);
    ends[0] = curves[0].start;
    ends[1] = curves[count - 1].end;
}

/* Moves the steps that carry on from `tip`, one after another, from `loose` to one end of `chain`. */
static void grow_chain(const AditDrawing *drawing, GArray *loose, GArray *chain, AditVector tip,
                       bool forwards)
{
    for (guint i = 0; i < loose->len;) {
        const AditId id = adit_ids_get(loose, i);
        AditVector ends[2];
        ends_of(drawing, id, ends);
        const bool at_start = adit_path_ends_meet(tip, ends[0]);
        if (!at_start && !adit_path_ends_meet(tip, ends[1])) {
            i++;
            continue;
        }
        tip = ends[at_start];
        g_array_insert_val(chain, forwards ? chain->len : 0, id);
        g_array_remove_index(loose, i);
        i = 0;
    }
}

const char *adit_stage_run(AditRound *round, const GArray *ids)
{
    if (ids->len < 2)
        return ids->len ? adit_intern(adit_drawing_step(round->drawing, adit_ids_get(ids, 0))->name) : NULL;
    g_autoptr(GArray) loose = g_array_remove_index(g_array_copy((GArray *)ids), 0);
    g_autoptr(GArray) chain = adit_ids_new();
    adit_ids_add(chain, adit_ids_get(ids, 0));
    AditVector ends[2];
    ends_of(round->drawing, adit_ids_get(ids, 0), ends);
    grow_chain(round->drawing, loose, chain, ends[1], true);
    grow_chain(round->drawing, loose, chain, ends[0], false);
    if (loose->len)
        return NULL;
    g_autoptr(GString) names = g_string_new(NULL);
    for (guint i = 0; i < chain->len; i++)
        g_string_append_printf(names, i ? ", %s" : "%s",
                               adit_drawing_step(round->drawing, adit_ids_get(chain, i))->name);
    return adit_stage_helper(round, "path(%s)", names->str);
}

GArray *adit_selected_runs(const AditRound *round)
{
    GArray *runs = adit_ids_new();
    for (guint i = 0; i < round->selection->len; i++) {
        const AditId id = adit_ids_get(round->selection, i);
        if (adit_drawing_state(round->drawing, id) == ADIT_STATE_OK &&
            adit_value_is(adit_drawing_value(round->drawing, id), ADIT_TRAIT_RUN) &&
            (adit_scene_layer(round->scene, id)->prints || round->selection->len == 1))
            adit_ids_add(runs, id);
    }
    return runs;
}

static GArray *paths_through(const AditDrawing *drawing, const char *name)
{
    GArray *paths = adit_ids_new();
    AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), adit_drawing_find(drawing, name),
                                        ADIT_CONSTRAINT_BIT(ADIT_CONSTRAINT_INCIDENCE));
    while (adit_walk_next(&walk))
        if (adit_drawing_step(drawing, walk.id)->kind == adit_kind_find("path") &&
            adit_drawing_state(drawing, walk.id) == ADIT_STATE_OK)
            adit_ids_add(paths, walk.id);
    adit_ids_sort(paths);
    return paths;
}

const char *adit_whole_run(const AditRound *round, const AditAnswer *pick)
{
    g_autoptr(GArray) paths = paths_through(round->drawing, pick->reference);
    if (paths->len == 0)
        return pick->reference;
    return adit_intern(adit_drawing_step(round->drawing, adit_ids_get(paths, paths->len - 1))->name);
}

const char *adit_piece_owner(const char *reference)
{
    if (!g_str_has_prefix(reference, "piece("))
        return NULL;
    const char *owner = reference + strlen("piece(");
    return adit_text_printf("%.*s", (int)strcspn(owner, ","), owner);
}

bool adit_can_retire(const AditDrawing *drawing, const char *reference)
{
    g_autofree char *name = g_strndup(reference, strcspn(reference, "."));
    const AditStep *step = adit_drawing_step(drawing, adit_drawing_find(drawing, name));
    return step && (!strchr(reference, '.') || step->kind->role == ADIT_ROLE_INSTANCE);
}

static int find_swap(const AditDrawing *drawing, const AditFormula *formula, const AditSwap *swaps,
                     guint count)
{
    for (guint i = 0; i < count; i++)
        if (formula->length == 1 &&
            adit_formula_reference(formula) == adit_drawing_find(drawing, swaps[i].old))
            return (int)i;
    return -1;
}

static char *write_swapped(const AditDrawing *drawing, const AditStep *path, const AditSwap *swaps,
                           guint count, const char *between)
{
    GString *line = g_string_new(NULL);
    g_string_printf(line, "set %s = path(", path->name);
    for (guint i = 0; i < path->argument_count; i++) {
        const int swap = find_swap(drawing, path->arguments[i].formula, swaps, count);
        const int next =
            find_swap(drawing, path->arguments[(i + 1) % path->argument_count].formula, swaps, count);
        g_string_append(line, i ? ", " : "");
        if (swap < 0)
            adit_formula_write(path->arguments[i].formula, adit_drawing_names(drawing), line);
        else
            g_string_append(line, swaps[swap].new);
        if (between && swap >= 0 && next >= 0 && swap != next)
            g_string_append_printf(line, ", %s", (const char *)g_steal_pointer(&between));
    }
    return g_string_free(g_string_append_c(line, ')'), FALSE);
}

void adit_stage_swap_in_paths(AditRound *round, const AditSwap *swaps, guint count, const char *between)
{
    for (guint i = 0; i < count && !round->error; i++) {
        g_autoptr(GArray) paths = paths_through(round->drawing, swaps[i].old);
        for (guint j = 0; j < paths->len; j++) {
            const AditId id = adit_ids_get(paths, j);
            g_autofree char *line =
                write_swapped(round->drawing, adit_drawing_step(round->drawing, id), swaps, count, between);
            adit_document_begin(round->document);
            if (adit_document_run(round->document, line, NULL) &&
                adit_drawing_state(round->drawing, id) == ADIT_STATE_OK)
                adit_document_commit(round->document, NULL);
            else
                adit_document_cancel(round->document);
        }
    }
}

const char *adit_reference_layer(const AditDrawing *drawing, const char *reference)
{
    g_autofree char *name = g_strndup(reference, strcspn(reference, "."));
    const AditStep *step = adit_drawing_step(drawing, adit_drawing_find(drawing, name));
    return step ? adit_step_layer(step) : "outline";
}

void adit_stage_inherit(AditRound *round, const char *heir, const char *old)
{
    adit_stage_layer(round, heir, adit_reference_layer(round->drawing, old));
    g_autoptr(GArray) images = adit_images(round->drawing, old);
    for (guint i = 0; i < images->len; i++) {
        const AditStep *image = adit_drawing_step(round->drawing, adit_ids_get(images, i));
        const char *layer = adit_step_layer(image);
        g_autofree char *axis =
            adit_formula_to_string(adit_step_argument(image, "axis"), adit_drawing_names(round->drawing));
        adit_stage_layer(round, adit_stage(round, "mirror(%s, %s)", heir, axis), layer);
    }
}

void adit_stage_retire(AditRound *round, const char *name)
{
    g_autoptr(GArray) images = adit_images(round->drawing, name);
    for (guint i = 0; i < images->len; i++)
        adit_stage_layer(round, adit_intern(adit_drawing_step(round->drawing, adit_ids_get(images, i))->name),
                         "construction");
    adit_stage_layer(round, name, "construction");
}
