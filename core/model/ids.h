/* Lists of steps, as arrays of AditId. */
#pragma once

#include "core/formula/formula.h"

static inline GArray *adit_ids_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(AditId));
}

static inline AditId adit_ids_get(const GArray *ids, guint index)
{
    return g_array_index(ids, AditId, index);
}

static inline void adit_ids_add(GArray *ids, AditId id)
{
    g_array_append_val(ids, id);
}

/* Sorts them, and drops repeats. */
void adit_ids_sort(GArray *ids);

/* Looks in an array of AditId in rising order. `position`, unless NULL, is where the id is or would go. */
bool adit_ids_find(const GArray *ids, AditId id, guint *position);

/* A set whose keys are GUINT_TO_POINTER(id). */
GHashTable *adit_ids_set(const AditId *ids, guint count);

/* The steps that a formula names, as often as it names them. */
GArray *adit_formula_steps(const AditFormula *formula);
