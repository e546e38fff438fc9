/* Interned texts are one for each spelling, whichever thread asks. */
#include "core/base/intern.h"

#include <glib.h>

enum { TEXTS = 20000 };

static gpointer intern_all(gpointer data)
{
    GPtrArray *kept = g_ptr_array_new();
    for (int i = 0; i < TEXTS; i++) {
        g_autofree char *text = g_strdup_printf("巷道 %d", i);
        g_ptr_array_add(kept, (gpointer)adit_intern(text));
    }
    return kept;
}

static void test_threads_agree(void)
{
    GThread *thread = g_thread_new("other", intern_all, NULL);
    g_autoptr(GPtrArray) ours = intern_all(NULL);
    g_autoptr(GPtrArray) theirs = g_thread_join(thread);
    for (int i = 0; i < TEXTS; i++) {
        g_autofree char *text = g_strdup_printf("巷道 %d", i);
        g_assert_true(ours->pdata[i] == theirs->pdata[i]);
        g_assert_cmpstr(ours->pdata[i], ==, text);
    }
    g_assert_null(adit_intern(NULL));
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/intern/threads-agree", test_threads_agree);
    return g_test_run();
}
