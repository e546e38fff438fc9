/* Every kind there is, sorted by name on first use. */
#include "core/kinds/registry.h"

#include <stdlib.h>

#define ADIT_KIND_FAMILY(name) adit_kinds_##name,
static const AditKind *const families[] = {
#include "core/kinds/families.h"
};

static int compare_kinds(gconstpointer a, gconstpointer b)
{
    return strcmp((*(const AditKind *const *)a)->name, (*(const AditKind *const *)b)->name);
}

static gpointer gather(gpointer unused)
{
    GPtrArray *kinds = g_ptr_array_new_null_terminated(0, NULL, TRUE);
    for (guint i = 0; i < G_N_ELEMENTS(families); i++)
        for (const AditKind *kind = families[i]; kind->name; kind++)
            g_ptr_array_add(kinds, (gpointer)kind);
    g_ptr_array_sort(kinds, compare_kinds);
    return kinds;
}

static const GPtrArray *sorted_kinds(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, gather, NULL);
}

const AditKind *const *adit_kinds(void)
{
    return (const AditKind *const *)sorted_kinds()->pdata;
}

static int compare_name(gconstpointer name, gconstpointer kind)
{
    return strcmp(name, (*(const AditKind *const *)kind)->name);
}

const AditKind *adit_kind_find(const char *name)
{
    const GPtrArray *kinds = sorted_kinds();
    const AditKind *const *found = bsearch(name, kinds->pdata, kinds->len, sizeof(gpointer), compare_name);
    return found ? *found : NULL;
}
