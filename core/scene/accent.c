/* Settles by trial which dimensions own a number, and so are drawn in the accent colour. */
#include "core/formula/parser.h"
#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/part.h"
#include "core/scene/owner.h"
#include "core/scene/scene-private.h"

/* A trial may walk the whole drawing, so the larger that is, the fewer dimensions a change can try. */
enum { MOST_WALKED = 100000, MOST_TRIED = 400 };

static void guess(AditScene *scene, AditId id)
{
    AditSceneEntry *entry = &g_array_index(scene->entries, AditSceneEntry, id);
    double size;
    entry->tried = false;
    entry->accented = adit_drawing_value(scene->drawing, id)->type == &adit_type_dimension &&
                      adit_dimension_measure(scene->drawing, id, &size) &&
                      adit_guess_owner(scene->drawing, id, size, &(AditParameter){0});
}

void adit_scene_note_accent(AditScene *scene, AditId id)
{
    AditSceneEntry *entry = &g_array_index(scene->entries, AditSceneEntry, id);
    const AditType *type = adit_drawing_value(scene->drawing, id)->type;
    if (!entry->tried || type != &adit_type_dimension)
        guess(scene, id);
    if (!entry->waiting && type &&
        (type == &adit_type_dimension || type == &adit_type_dimension_run || type->visit)) {
        entry->waiting = true;
        adit_ids_add(scene->untried, id);
    }
}

typedef struct {
    AditDrawing *drawing;
    AditId id;
    GArray *owners; /* AditDimensionPlan, without their strings */
    GArray *nudges;
    GHashTable *known; /* The scene's, for a part; else NULL */
    guint allowed;
} Judge;

/* A trial solves the whole part again, so a dimension that still equals the named number that it owned is
 * believed. */
static bool owns(const Judge *judge, const char *measure, double value)
{
    const AditId known = judge->known ? GPOINTER_TO_UINT(g_hash_table_lookup(judge->known, measure)) : 0;
    const AditValue *number = adit_drawing_value(judge->drawing, known);
    if (number->type == &adit_type_number && fabs(number->number - value) < 1e-6)
        return true;
    g_autoptr(AditFormula) formula = adit_formula_parse(measure, adit_drawing_names(judge->drawing), NULL);
    AditParameter owner;
    const bool is_found =
        formula && adit_measure_owner_sharing(judge->drawing, formula, judge->nudges, &owner);
    if (is_found && judge->known && !owner.slot)
        g_hash_table_insert(judge->known, g_strdup(measure), GUINT_TO_POINTER(owner.id));
    return is_found;
}

static void judge_dimension(const AditValue *value, const char *measure, gpointer data)
{
    Judge *judge = data;
    AditDimensionPlan plan = *adit_dimension_plan(value);
    if (judge->allowed == 0)
        return;
    judge->allowed--;
    plan.prefix = plan.suffix = NULL;
    if (owns(judge, measure, adit_value_property(value, "value").number))
        g_array_append_val(judge->owners, plan);
}

static void judge_step(AditScene *scene, Judge *judge)
{
    /* A trial replaces the values that it solves again, so the visit needs one that lasts. */
    g_auto(AditValue) value = adit_value_copy(adit_drawing_value(judge->drawing, judge->id));
    g_autoptr(GArray) owners = g_array_new(FALSE, FALSE, sizeof(AditDimensionPlan));
    g_autoptr(GArray) nudges = adit_nudges_new();
    judge->owners = owners;
    judge->nudges = nudges;
    judge->known = value.type == &adit_type_part ? scene->known_owners : NULL;
    adit_visit_dimensions(&value, adit_drawing_step(judge->drawing, judge->id)->name, judge_dimension, judge);

    AditSceneEntry *entry = &g_array_index(scene->entries, AditSceneEntry, judge->id);
    if (value.type == &adit_type_dimension) {
        entry->accented = owners->len > 0;
        entry->tried = true;
    } else if (owners->len > 0) {
        g_hash_table_insert(scene->owners, GUINT_TO_POINTER(judge->id), g_steal_pointer(&owners));
    }
}

AditBox adit_scene_accent(AditScene *scene, AditDrawing *drawing)
{
    Judge judge = {drawing, .allowed = MIN(MOST_TRIED, MOST_WALKED / adit_drawing_end(drawing))};
    AditBox damage = adit_box_empty();
    for (guint i = 0; i < scene->untried->len; i++) {
        judge.id = adit_ids_get(scene->untried, i);
        g_array_index(scene->entries, AditSceneEntry, judge.id).waiting = false;
        g_hash_table_remove(scene->owners, GUINT_TO_POINTER(judge.id));
        if (judge.allowed > 0 && adit_drawing_step(drawing, judge.id) &&
            adit_drawing_state(drawing, judge.id) == ADIT_STATE_OK)
            judge_step(scene, &judge);
        else
            guess(scene, judge.id);
        damage = adit_box_join(damage, adit_scene_step_bounds(scene, judge.id));
    }
    g_array_set_size(scene->untried, 0);
    return damage;
}

bool adit_scene_piece_is_accented(const AditScene *scene, AditId id, const AditDimensionPlan *plan)
{
    const GArray *owners = g_hash_table_lookup(scene->owners, GUINT_TO_POINTER(id));
    for (guint i = 0; owners && i < owners->len; i++) {
        const AditDimensionPlan *owner = &g_array_index(owners, AditDimensionPlan, i);
        if (owner->type == plan->type && owner->value == plan->value &&
            adit_vector_coincide(owner->a, plan->a) && adit_vector_coincide(owner->b, plan->b))
            return true;
    }
    return false;
}
