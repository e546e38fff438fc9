/* Sorts, searches and gathers lists of steps. */
#include "core/model/ids.h"

static int compare_ids(gconstpointer a, gconstpointer b)
{
    const AditId first = *(const AditId *)a, second = *(const AditId *)b;
    return (first > second) - (first < second);
}

void adit_ids_sort(GArray *ids)
{
    g_array_sort(ids, compare_ids);
    guint kept = 0;
    for (guint i = 0; i < ids->len; i++)
        if (kept == 0 || adit_ids_get(ids, i) != adit_ids_get(ids, kept - 1))
            g_array_index(ids, AditId, kept++) = adit_ids_get(ids, i);
    g_array_set_size(ids, kept);
}

bool adit_ids_find(const GArray *ids, AditId id, guint *position)
{
    guint low = 0;
    for (guint high = ids->len; low < high;) {
        const guint middle = low + (high - low) / 2;
        if (adit_ids_get(ids, middle) < id)
            low = middle + 1;
        else
            high = middle;
    }
    if (position)
        *position = low;
    return low < ids->len && adit_ids_get(ids, low) == id;
}

GHashTable *adit_ids_set(const AditId *ids, guint count)
{
    GHashTable *set = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < count; i++)
        g_hash_table_add(set, GUINT_TO_POINTER(ids[i]));
    return set;
}

GArray *adit_formula_steps(const AditFormula *formula)
{
    GArray *ids = adit_ids_new();
    for (gsize i = 0; i < formula->length; i++)
        if (formula->code[i].operation == ADIT_OP_STEP)
            adit_ids_add(ids, formula->code[i].id);
    return ids;
}
