/* A window's queues of calls, which stand still while a work has its document. */
#include "ui/shell/window.h"

enum { DRAG_PACE = 125 }; /* Milliseconds */

typedef struct {
    AditTurn turn;
    gpointer data;
    GtkWidget *owner;
    GDestroyNotify drop; /* Only a job that has not started has this */
    AditThen then;       /* In place of `turn` */
    GError *error;
} Call;

typedef struct {
    AditWindow *window;
    GQueue queues[ADIT_TURN_COUNT];
    bool scheduled[ADIT_TURN_COUNT];
    guint pace; /* The timer that the calls for a frame wait for in a drag */
    bool working, closed;
} Turns;

static Turns *turns_of(gpointer window)
{
    return g_object_get_data(window, "turns");
}

static void free_call(gpointer data)
{
    Call *call = data;
    if (call->drop)
        call->drop(call->data);
    g_clear_object(&call->owner);
    g_clear_error(&call->error);
    g_free(call);
}

static void make_call(Turns *turns, Call *call)
{
    if (call->owner && !gtk_widget_get_root(call->owner))
        return;
    turns->working = call->drop != NULL;
    call->drop = NULL;
    if (call->then)
        call->then(call->data, call->error);
    else
        call->turn(call->data);
}

/* A call that asks for another turn gets it in the next round. */
static gboolean take_turns(gpointer data, AditTurnTime time)
{
    g_autoptr(GObject) window = g_object_ref(data); /* A call may close it */
    Turns *turns = turns_of(window);
    GQueue *queue = &turns->queues[time];

    turns->scheduled[time] = false;
    for (guint left = queue->length; left > 0 && queue->length > 0 && !turns->working; left--) {
        Call *call = g_queue_pop_head(queue);
        make_call(turns, call);
        free_call(call);
    }
    return G_SOURCE_REMOVE;
}

static gboolean on_next(gpointer window)
{
    return take_turns(window, ADIT_TURN_NEXT);
}

static gboolean on_frame(GtkWidget *window, GdkFrameClock *clock, gpointer data)
{
    return take_turns(window, ADIT_TURN_FRAME);
}

static gboolean on_idle(gpointer window)
{
    return take_turns(window, ADIT_TURN_IDLE);
}

static void on_pace(gpointer window)
{
    turns_of(window)->pace = 0;
    take_turns(window, ADIT_TURN_FRAME);
}

static void schedule(Turns *turns, AditTurnTime time)
{
    if (turns->scheduled[time] || turns->queues[time].length == 0)
        return;
    if (time == ADIT_TURN_FRAME && !turns->working && adit_window_document(turns->window) &&
        adit_editor_is_dragging(adit_window_editor(turns->window))) {
        turns->pace = turns->pace ? turns->pace : g_timeout_add_once(DRAG_PACE, on_pace, turns->window);
        return;
    }
    turns->scheduled[time] = true;
    if (time == ADIT_TURN_FRAME)
        gtk_widget_add_tick_callback(GTK_WIDGET(turns->window), on_frame, NULL, NULL);
    else if (time == ADIT_TURN_NEXT)
        g_idle_add_full(G_PRIORITY_HIGH, on_next, g_object_ref(turns->window), g_object_unref);
    else
        g_idle_add_full(G_PRIORITY_DEFAULT_IDLE, on_idle, g_object_ref(turns->window), g_object_unref);
}

static void add(AditWindow *window, AditTurnTime time, Call asked)
{
    Turns *turns = turns_of(window);
    Call *call = g_memdup2(&asked, sizeof asked);

    if (call->owner)
        g_object_ref(call->owner);
    if (turns->closed) {
        free_call(call);
        return;
    }
    g_queue_push_tail(&turns->queues[time], call);
    schedule(turns, time);
}

static int compare_calls(gconstpointer first, gconstpointer second)
{
    const Call *a = first, *b = second;
    return a->turn != b->turn || a->data != b->data;
}

void adit_window_defer(AditWindow *window, AditTurnTime time, GtkWidget *owner, AditTurn turn, gpointer data)
{
    const Call call = {turn, data, owner};
    if (time == ADIT_TURN_NEXT || !g_queue_find_custom(&turns_of(window)->queues[time], &call, compare_calls))
        add(window, time, call);
    else
        schedule(turns_of(window), time);
}

void adit_window_soon(AditWindow *window, GtkWidget *owner, AditTurn turn, gpointer data)
{
    if (turns_of(window)->working)
        adit_window_defer(window, ADIT_TURN_NEXT, owner, turn, data);
    else
        turn(data);
}

void adit_window_withdraw(AditWindow *window, AditTurn turn, gpointer data)
{
    for (int time = 0; time < ADIT_TURN_COUNT; time++) {
        GQueue *queue = &turns_of(window)->queues[time];
        GList *link = g_queue_find_custom(queue, &(Call){turn, data}, compare_calls);
        if (link)
            free_call(g_queue_pop_nth(queue, g_queue_link_index(queue, link)));
    }
}

void adit_window_then(AditWindow *window, GtkWidget *owner, AditThen then, gpointer data)
{
    add(window, ADIT_TURN_NEXT, (Call){.data = data, .owner = owner, .then = then});
}

void adit_turns_add_job(AditWindow *window, AditTurn start, gpointer job, GDestroyNotify drop)
{
    add(window, ADIT_TURN_NEXT, (Call){start, job, .drop = drop});
}

void adit_turns_end_job(AditWindow *window, const GError *error)
{
    Turns *turns = turns_of(window);

    for (const GList *link = turns->queues[ADIT_TURN_NEXT].head; error && link; link = link->next) {
        Call *call = link->data;
        if (call->drop)
            break;
        call->error = g_error_copy(error);
    }
    turns->working = false;
    for (int time = 0; time < ADIT_TURN_COUNT; time++)
        schedule(turns, time);
}

bool adit_turns_are_paced(AditWindow *window)
{
    return turns_of(window)->pace != 0;
}

static void close_queues(Turns *turns)
{
    turns->closed = true;
    g_clear_handle_id(&turns->pace, g_source_remove);
    for (int time = 0; time < ADIT_TURN_COUNT; time++)
        while (turns->queues[time].length > 0)
            free_call(g_queue_pop_head(&turns->queues[time]));
}

void adit_turns_attach(AditWindow *window)
{
    Turns *turns = g_new(Turns, 1);
    *turns = (Turns){window};
    g_object_set_data_full(G_OBJECT(window), "turns", turns, g_free);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(close_queues), turns);
}
