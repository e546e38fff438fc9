/* Runs another program in a main context of its own, reading what it prints and watching its limits. */
#include "core/base/program.h"

#include "core/base/file.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <stdbool.h>

enum { CHUNK = 64 * 1024, MOST_PRINTED = 64 * 1000 * 1000, WATCH_MILLISECONDS = 50 };

typedef struct {
    AditProgram *program;
    GSubprocess *process;
    GCancellable *stopped;
    gint64 started;
    bool running, printing;
    char chunk[CHUNK];
} Run;

/* A child of the program may hold the pipe open after it, so the reading is cancelled too. */
static void stop(Run *run)
{
    g_subprocess_force_exit(run->process);
    g_cancellable_cancel(run->stopped);
}

static void read_more(Run *run);

static void on_read(GObject *stream, GAsyncResult *result, gpointer data)
{
    Run *run = data;
    const gssize count = g_input_stream_read_finish(G_INPUT_STREAM(stream), result, NULL);
    run->printing = count > 0;
    if (!run->printing)
        return;
    if (g_string_append_len(run->program->printed, run->chunk, count)->len > MOST_PRINTED) {
        run->program->end = ADIT_PROGRAM_TOO_LARGE;
        stop(run);
    }
    read_more(run);
}

static void read_more(Run *run)
{
    g_input_stream_read_async(g_subprocess_get_stdout_pipe(run->process), run->chunk, sizeof run->chunk,
                              G_PRIORITY_DEFAULT, run->stopped, on_read, run);
}

static void on_ended(GObject *process, GAsyncResult *result, gpointer data)
{
    g_subprocess_wait_finish(G_SUBPROCESS(process), result, NULL);
    ((Run *)data)->running = false;
}

static bool has_written_too_much(const AditProgram *program)
{
    GStatBuf status;
    return g_stat(program->output, &status) == 0 && status.st_size > ADIT_FILE_SIZE_LIMIT;
}

static gboolean watch(gpointer data)
{
    Run *run = data;
    AditProgram *program = run->program;
    if (has_written_too_much(program))
        program->end = ADIT_PROGRAM_TOO_LARGE;
    else if ((double)(g_get_monotonic_time() - run->started) > program->seconds * G_USEC_PER_SEC)
        program->end = ADIT_PROGRAM_TOO_SLOW;
    if (program->end != ADIT_PROGRAM_EXITED || g_cancellable_is_cancelled(g_cancellable_get_current()))
        stop(run);
    return G_SOURCE_CONTINUE;
}

static void wait_for(AditProgram *program, GSubprocess *process)
{
    g_autoptr(GMainContext) context = g_main_context_new();
    g_autoptr(GCancellable) stopped = g_cancellable_new();
    g_autoptr(GSource) timer = g_timeout_source_new(WATCH_MILLISECONDS);
    Run run = {program, process, stopped, g_get_monotonic_time(), true, true};

    g_main_context_push_thread_default(context);
    g_source_set_callback(timer, watch, &run, NULL);
    g_source_attach(timer, context);
    g_subprocess_wait_async(process, NULL, on_ended, &run);
    read_more(&run);
    while (run.running || run.printing)
        g_main_context_iteration(context, TRUE);
    g_source_destroy(timer);
    g_main_context_pop_thread_default(context);
}

gboolean adit_program_run(AditProgram *program, GError **error)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_subprocess_launcher_set_cwd(launcher, program->folder);
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, program->arguments, error);
    if (!process)
        return FALSE;
    program->end = ADIT_PROGRAM_EXITED;
    wait_for(program, process);
    if (has_written_too_much(program))
        program->end = ADIT_PROGRAM_TOO_LARGE;
    if (g_subprocess_get_if_exited(process))
        program->status = g_subprocess_get_exit_status(process);
    else if (program->end == ADIT_PROGRAM_EXITED)
        program->end = ADIT_PROGRAM_CRASHED;
    return !g_cancellable_set_error_if_cancelled(g_cancellable_get_current(), error);
}
