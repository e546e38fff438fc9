/* A thread with a short queue of jobs. */
#include "core/base/lane.h"

#include <gio/gio.h>

enum { MOST_JOBS = 8 };

/* One with no `run` ends the thread. */
typedef struct {
    void (*run)(gpointer data);
    gpointer data;
} Job;

struct AditLane {
    GThread *thread;
    GCancellable *cancellable;
    GMutex lock;
    GCond changed;
    Job jobs[MOST_JOBS]; /* A ring */
    guint given, done;
};

static Job await_job(AditLane *lane)
{
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lane->lock);
    while (lane->done == lane->given)
        g_cond_wait(&lane->changed, &lane->lock);
    return lane->jobs[lane->done % MOST_JOBS];
}

static gpointer work(gpointer data)
{
    AditLane *lane = data;
    if (lane->cancellable)
        g_cancellable_push_current(lane->cancellable);
    for (Job job; (job = await_job(lane)).run;) {
        job.run(job.data);
        G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lane->lock);
        lane->done++;
        g_cond_signal(&lane->changed);
    }
    if (lane->cancellable)
        g_cancellable_pop_current(lane->cancellable);
    return NULL;
}

static void release(AditLane *lane)
{
    g_clear_object(&lane->cancellable);
    g_cond_clear(&lane->changed);
    g_mutex_clear(&lane->lock);
    g_free(lane);
}

AditLane *adit_lane_new(void)
{
    AditLane *lane = g_new0(AditLane, 1);
    g_mutex_init(&lane->lock);
    g_cond_init(&lane->changed);
    g_set_object(&lane->cancellable, g_cancellable_get_current());
    lane->thread = g_thread_try_new("lane", work, lane, NULL);
    if (!lane->thread)
        g_clear_pointer(&lane, release);
    return lane;
}

void adit_lane_free(AditLane *lane)
{
    if (!lane)
        return;
    adit_lane_give(lane, NULL, NULL);
    g_thread_join(lane->thread);
    release(lane);
}

static void await_backlog(AditLane *lane, guint most)
{
    while (lane->given - lane->done > most)
        g_cond_wait(&lane->changed, &lane->lock);
}

void adit_lane_give(AditLane *lane, void (*run)(gpointer data), gpointer data)
{
    if (!lane) {
        run(data);
        return;
    }
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lane->lock);
    await_backlog(lane, MOST_JOBS - 1);
    lane->jobs[lane->given++ % MOST_JOBS] = (Job){run, data};
    g_cond_signal(&lane->changed);
}

void adit_lane_wait(AditLane *lane)
{
    if (!lane)
        return;
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lane->lock);
    await_backlog(lane, 0);
}
