/* An overlay starts as a shallow copy of its base, and so shares every table. What differs is held by id. */
#include "core/model/overlay.h"

#include "core/model/store.h"

static void held_free(gpointer data)
{
    AditHeld *held = data;
    g_free(held->step);
    adit_value_clear(&held->value);
    g_free(held->note);
    g_free(held);
}

AditDrawing *adit_overlay_new(const AditDrawing *base)
{
    AditDrawing *overlay = g_new(AditDrawing, 1);
    /* The count of references is left out, since other threads may be changing it. */
    memcpy(overlay, base, offsetof(AditDrawing, references));
    g_atomic_ref_count_init(&overlay->references);
    overlay->base = base;
    overlay->held = g_hash_table_new_full(NULL, NULL, NULL, held_free);
    overlay->names.data = overlay;
    overlay->past = overlay->future = overlay->last_values = NULL;
    overlay->pending = (AditPending){adit_ids_new()};
    overlay->reviewers = g_array_copy(base->reviewers);
    overlay->marks = g_array_ref(base->marks);
    overlay->solver = NULL;
    return overlay;
}

const AditDrawing *adit_overlay_base(const AditDrawing *drawing)
{
    return drawing->base;
}

static AditHeld *hold(AditDrawing *overlay, AditId id)
{
    AditHeld *held = g_hash_table_lookup(overlay->held, GUINT_TO_POINTER(id));
    if (!held)
        g_hash_table_insert(overlay->held, GUINT_TO_POINTER(id), held = g_new0(AditHeld, 1));
    return held;
}

void adit_overlay_replace(AditDrawing *overlay, AditId id, AditStep *step)
{
    AditHeld *held = hold(overlay, id);
    g_free(held->step);
    held->step = step;
}

const AditStep *adit_overlay_step(const AditDrawing *drawing, AditId id)
{
    for (; drawing->base; drawing = drawing->base) {
        const AditHeld *held = g_hash_table_lookup(drawing->held, GUINT_TO_POINTER(id));
        if (held && held->step)
            return held->step;
    }
    return drawing->steps[id];
}

const AditHeld *adit_overlay_result(const AditDrawing *drawing, AditId id)
{
    for (; drawing->base; drawing = drawing->base) {
        const AditHeld *held = g_hash_table_lookup(drawing->held, GUINT_TO_POINTER(id));
        if (held && held->state != ADIT_STATE_ABSENT)
            return held;
    }
    return NULL;
}

void adit_overlay_set_result(AditDrawing *overlay, AditId id, AditState state, const AditValue *value,
                             char *note)
{
    const AditValue *last = adit_drawing_value(overlay, id);
    const AditValue next = value ? *value : adit_value_copy(last);
    overlay->weight += adit_value_weigh(&next) - adit_value_weigh(last);
    overlay->state_counts[adit_drawing_state(overlay, id)]--;
    overlay->state_counts[state]++;
    AditHeld *held = hold(overlay, id);
    adit_value_clear(&held->value);
    g_free(held->note);
    *held = (AditHeld){held->step, state, next, note};
}

/* Records of one step in two overlays differ in nothing else. */
static bool are_same(const AditStep *a, const AditStep *b)
{
    bool same = a->argument_count == b->argument_count && a->attribute_count == b->attribute_count;
    for (guint i = 0; same && i < a->argument_count; i++)
        same = a->arguments[i].slot == b->arguments[i].slot &&
               adit_formula_is_same(a->arguments[i].formula, b->arguments[i].formula);
    for (guint i = 0; same && i < a->attribute_count; i++)
        same =
            a->attributes[i].key == b->attributes[i].key && a->attributes[i].value == b->attributes[i].value;
    return same;
}

static void add_differing(const AditDrawing *overlay, const AditDrawing *other, GArray *ids)
{
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, overlay->held);
    for (gpointer id, data; g_hash_table_iter_next(&iterator, &id, &data);) {
        const AditHeld *held = data;
        if (held->step && !are_same(held->step, adit_overlay_step(other, GPOINTER_TO_UINT(id))))
            adit_ids_add(ids, GPOINTER_TO_UINT(id));
    }
}

bool adit_overlay_compare(AditDrawing *overlay, const AditDrawing *earlier)
{
    GArray *pending = g_array_set_size(overlay->pending.steps, 0);
    add_differing(overlay, earlier, pending);
    add_differing(earlier, overlay, pending);
    adit_ids_sort(pending);
    return pending->len > 0;
}

void adit_overlay_resume(AditDrawing *overlay, const AditDrawing *earlier)
{
    GHashTableIter iterator;
    g_hash_table_iter_init(&iterator, earlier->held);
    for (gpointer id, data; g_hash_table_iter_next(&iterator, &id, &data);) {
        const AditHeld *before = data;
        AditHeld *held = hold(overlay, GPOINTER_TO_UINT(id));
        *held =
            (AditHeld){held->step, before->state, adit_value_copy(&before->value), g_strdup(before->note)};
    }
    overlay->weight = earlier->weight;
    memcpy(overlay->state_counts, earlier->state_counts, sizeof overlay->state_counts);
    g_array_unref(overlay->reviewers);
    g_array_unref(overlay->marks);
    overlay->reviewers = g_array_copy(earlier->reviewers);
    overlay->marks = g_array_ref(earlier->marks);
}
