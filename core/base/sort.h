/* Sorting that gives one answer everywhere. qsort() may order equal items as it likes, and systems differ. */
#pragma once

#include <glib.h>

/* Takes qsort()'s arguments, and keeps equal items in their order. */
static inline void adit_sort(void *items, gsize count, gsize size, GCompareFunc compare)
{
    g_qsort_with_data(items, (int)count, size, (GCompareDataFunc)(void (*)(void))compare, NULL);
}
