/* Every work and preview begins by pushing its cancellable, and the linker's --wrap sends that call here. */
#include "tests/window/brake.h"

#include <gio/gio.h>

void push_current(GCancellable *cancellable) __asm__("__real_g_cancellable_push_current");
void wait_and_push_current(GCancellable *cancellable) __asm__("__wrap_g_cancellable_push_current");

static int is_on;

void brake_set(bool on)
{
    g_atomic_int_set(&is_on, on);
}

bool brake_is_on(void)
{
    return g_atomic_int_get(&is_on);
}

void wait_and_push_current(GCancellable *cancellable)
{
    while (brake_is_on() && !g_cancellable_is_cancelled(cancellable))
        g_usleep(G_TIME_SPAN_MILLISECOND);
    push_current(cancellable);
}
