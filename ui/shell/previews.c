/* Runs a window's previews one at a time. The stand-in is the thread's while one runs, and else the window's.
 */
#include "ui/shell/previews.h"

#include "core/command/stand-in.h"

/* How long a frame waits for previews, so that quick ones do not flicker. */
enum { PATIENCE = 4 * G_TIME_SPAN_MILLISECOND };

typedef struct {
    GtkWidget *owner; /* Weak */
    const AditPreview *preview;
    gpointer data;
    GCancellable *cancellable;
} Request;

typedef struct {
    GSource source; /* The thread makes it ready when it has an answer */
    AditWindow *window;
    AditStandIn *stand_in;
    GThreadPool *pool; /* NULL once the window has closed */
    GQueue waiting;
    Request *running;
    GAsyncQueue *answers;
} Previews;

static Previews *previews_of(AditWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "previews");
}

static void free_request(gpointer data)
{
    Request *request = data;
    request->preview->free_data(request->data);
    g_clear_weak_pointer(&request->owner);
    g_object_unref(request->cancellable);
    g_free(request);
}

static void run(gpointer task, gpointer data)
{
    Request *request = task;
    Previews *previews = data;
    AditDocument *stand_in = adit_stand_in_solve(previews->stand_in);

    g_cancellable_push_current(request->cancellable);
    if (!g_cancellable_is_cancelled(request->cancellable))
        request->preview->run(stand_in, request->data);
    g_cancellable_pop_current(request->cancellable);
    g_async_queue_push(previews->answers, request);
    g_source_set_ready_time(&previews->source, 0);
}

/* Returns whether the thread is free. */
static bool take_answer(Previews *previews, gint64 deadline)
{
    if (!previews->running)
        return true;
    if (!g_async_queue_timeout_pop(previews->answers, MAX(deadline - g_get_monotonic_time(), 0)))
        return false;
    Request *request = g_steal_pointer(&previews->running);
    if (!g_cancellable_is_cancelled(request->cancellable) && request->owner &&
        gtk_widget_get_root(request->owner))
        request->preview->show(previews->window, request->data);
    free_request(request);
    return true;
}

static void advance(gpointer data)
{
    Previews *previews = data;
    const gint64 deadline = g_get_monotonic_time() + PATIENCE;

    while (take_answer(previews, deadline) && previews->waiting.length > 0) {
        adit_stand_in_follow(previews->stand_in, adit_window_document(previews->window));
        previews->running = g_queue_pop_head(&previews->waiting);
        g_thread_pool_push(previews->pool, previews->running, NULL);
    }
}

static gboolean on_answer(GSource *source, GSourceFunc callback, gpointer data)
{
    Previews *previews = (Previews *)source;
    g_source_set_ready_time(source, -1);
    if (previews->running)
        adit_window_defer(previews->window, ADIT_TURN_FRAME, NULL, advance, previews);
    return G_SOURCE_CONTINUE;
}

void adit_window_preview(AditWindow *window, GtkWidget *owner, const AditPreview *preview, gpointer data)
{
    Previews *previews = previews_of(window);
    Request *request = g_new(Request, 1);

    *request = (Request){NULL, preview, data, g_cancellable_new()};
    g_set_weak_pointer(&request->owner, owner);
    adit_window_cancel_preview(window, owner);
    g_queue_push_tail(&previews->waiting, request);
    adit_window_defer(window, ADIT_TURN_FRAME, NULL, advance, previews);
}

void adit_window_cancel_preview(AditWindow *window, GtkWidget *owner)
{
    Previews *previews = previews_of(window);

    if (previews->running && previews->running->owner == owner)
        g_cancellable_cancel(previews->running->cancellable);
    for (GList *link = previews->waiting.head; link; link = link->next)
        if (((Request *)link->data)->owner == owner) {
            free_request(link->data);
            g_queue_delete_link(&previews->waiting, link);
            return;
        }
}

bool adit_window_awaits_preview(AditWindow *window)
{
    const Previews *previews = previews_of(window);
    return previews->waiting.length > 0 || previews->running;
}

static void cancel_all(Previews *previews)
{
    if (previews->running)
        g_cancellable_cancel(previews->running->cancellable);
    g_queue_clear_full(&previews->waiting, free_request);
}

static void stop(Previews *previews)
{
    cancel_all(previews);
    if (previews->pool)
        g_thread_pool_free(g_steal_pointer(&previews->pool), false, true);
    g_clear_pointer(&previews->running, free_request);
    g_source_destroy(&previews->source);
}

static void free_previews(gpointer data)
{
    Previews *previews = data;
    stop(previews);
    adit_stand_in_free(previews->stand_in);
    g_async_queue_unref(previews->answers);
    g_source_unref(&previews->source);
}

void adit_previews_attach(AditWindow *window)
{
    static GSourceFuncs answering = {.dispatch = on_answer};
    Previews *previews = (Previews *)g_source_new(&answering, sizeof(Previews));

    previews->window = window;
    previews->stand_in = adit_stand_in_new();
    previews->pool = g_thread_pool_new(run, previews, 1, false, NULL);
    previews->answers = g_async_queue_new();
    g_source_attach(&previews->source, NULL);
    g_object_set_data_full(G_OBJECT(window), "previews", previews, free_previews);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(cancel_all), previews);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(stop), previews);
}
