/* Reads the drawing's `main_view` steps for one sheet. */
#include "core/scene/sheet/scope.h"

#include "core/base/intern.h"
#include "core/kinds/annotation/sheet-items.h"

/* How a step stands to a view's `from`. */
typedef enum {
    KIN_FREE,     /* A later note, say, which goes by its place */
    KIN_OUTSIDER, /* It was there before, or is built on what was */
    KIN_MEMBER,   /* It is built on it */
} Kin;

typedef struct {
    AditBox box;
    bool is_own;
    Kin *kin; /* By id */
} Family;

static void family_clear(gpointer family)
{
    g_free(((Family *)family)->kin);
}

static void mark_descent(const AditDrawing *drawing, AditId root, Kin kin, Kin *marks)
{
    g_autoptr(GArray) waiting = adit_ids_new();
    marks[root] = kin;
    adit_ids_add(waiting, root);
    for (guint i = 0; i < waiting->len; i++)
        for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), adit_ids_get(waiting, i),
                                                 ADIT_CONSTRAINTS_ALL);
             adit_walk_next(&walk);)
            if (marks[walk.id] == KIN_FREE) {
                marks[walk.id] = kin;
                adit_ids_add(waiting, walk.id);
            }
}

static bool feeds_a_member(const AditDrawing *drawing, AditId id, AditId view, const Kin *kin)
{
    for (AditWalk walk = adit_graph_children(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (walk.id < view && kin[walk.id] == KIN_MEMBER)
            return true;
    return false;
}

/* A number has no place, so a note that quotes one is still free. A family may take in a second shape, as a
 * support does its lining. */
static Kin *find_kin(const AditDrawing *drawing, AditId founder, AditId view)
{
    Kin *kin = g_new0(Kin, adit_drawing_end(drawing));
    mark_descent(drawing, founder, KIN_MEMBER, kin);
    for (AditId id = founder + 1; id < view; id++)
        if (kin[id] == KIN_FREE && adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_GEOMETRY) &&
            feeds_a_member(drawing, id, view, kin))
            mark_descent(drawing, id, KIN_MEMBER, kin);
    for (AditId id = 1; id < founder; id++) {
        const AditStep *step = adit_drawing_step(drawing, id);
        if (step && kin[id] == KIN_FREE && step->kind->role != ADIT_ROLE_NUMBER)
            mark_descent(drawing, id, KIN_OUTSIDER, kin);
    }
    return kin;
}

static AditId find_founder(const AditStep *view)
{
    const AditFormula *formula = adit_step_argument(view, adit_intern("from"));
    for (gsize i = 0; formula && i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP)
            return formula->code[i].id;
    return 0;
}

AditSheetScope adit_sheet_scope(const AditDrawing *drawing, const char *key)
{
    AditSheetScope scope = {adit_box_empty(), g_array_new(false, false, sizeof(AditBox)),
                            g_array_new(false, false, sizeof(Family))};
    g_array_set_clear_func(scope.families, family_clear);
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_VIEW, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(drawing, adit_ids_get(ids, i));
        const AditView *view = adit_value_main_view(adit_drawing_value(drawing, adit_ids_get(ids, i)));
        if (!view)
            continue;
        const bool is_own = g_str_equal(adit_step_sheet(drawing, step), key);
        const AditId founder = view->alone ? find_founder(step) : 0;
        if (is_own)
            scope.least_scale = fmax(scope.least_scale, fmin(view->scale, ADIT_SCALE_MOST));
        /* The latest comes first, since it may be built on an earlier one. */
        if (founder)
            g_array_prepend_vals(
                scope.families,
                &(Family){view->subject, is_own, find_kin(drawing, founder, adit_ids_get(ids, i))}, 1);
        else if (is_own)
            scope.subject = adit_box_join(scope.subject, view->subject);
        else if (view->alone)
            g_array_append_val(scope.claimed, view->subject);
    }
    return scope;
}

void adit_sheet_scope_clear(AditSheetScope *scope)
{
    g_clear_pointer(&scope->claimed, g_array_unref);
    g_clear_pointer(&scope->families, g_array_unref);
}

bool adit_sheet_scope_is_whole(const AditSheetScope *scope)
{
    return adit_box_is_empty(scope->subject) && scope->claimed->len + scope->families->len == 0;
}

bool adit_sheet_scope_holds(const AditSheetScope *scope, AditId id, AditBox bounds)
{
    for (guint i = 0; i < scope->claimed->len; i++)
        if (adit_box_contains(g_array_index(scope->claimed, AditBox, i), bounds))
            return false;
    const Family *around = NULL;
    bool shows_the_rest = true;
    for (guint i = 0; i < scope->families->len; i++) {
        const Family *family = &g_array_index(scope->families, Family, i);
        if (family->kin[id] == KIN_MEMBER)
            return family->is_own;
        if (!around && family->kin[id] == KIN_FREE && adit_box_contains(family->box, bounds))
            around = family;
        shows_the_rest &= !family->is_own;
    }
    if (around)
        return around->is_own;
    return adit_box_is_empty(scope->subject) ? shows_the_rest : adit_box_contains(scope->subject, bounds);
}

double adit_sheet_scope_least_height(const AditSheetScope *scope)
{
    double height = adit_box_is_empty(scope->subject) ? INFINITY : adit_box_size(scope->subject).y;
    for (guint i = 0; i < scope->claimed->len; i++)
        height = fmin(height, adit_box_size(g_array_index(scope->claimed, AditBox, i)).y);
    for (guint i = 0; i < scope->families->len; i++)
        height = fmin(height, adit_box_size(g_array_index(scope->families, Family, i).box).y);
    return height;
}
