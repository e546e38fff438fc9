/* A program that is killed at any moment leaves a whole drawing, and a draft with all that it committed.
 * The victim is this program again, given its work and a path. */
#include "core/base/file.h"
#include "core/base/system.h"
#include "core/io/native/recovery.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

#include <gio/gio.h>

enum { KILLS = 60 };

static void report(int count)
{
    g_assert_true(fwrite(&count, sizeof count, 1, stdout) == 1 && fflush(stdout) == 0);
}

static AditDocument *make_circles(guint which)
{
    AditDocument *document = document_from("");
    for (guint i = 0; i < 40 * (which + 1); i++)
        run_lines(document, "circle((%u, 0), %u)", i, which + 1);
    return document;
}

G_GNUC_NORETURN static void save_by_turns(const char *path)
{
    AditDocument *documents[] = {make_circles(0), make_circles(1)};
    for (int count = 0;; count++) {
        g_assert_true(adit_write(documents[count % 2], path, NULL));
        report(count);
    }
}

static void record(AditDocument *document, const AditChanges *changes, gpointer draft)
{
    adit_recovery_touch(draft, changes->steps, changes->count, changes->settings);
    g_assert_true(adit_recovery_commit(draft, &(AditRecoveryLabel){true, "巷道\tштрек"}, 2, NULL));
}

G_GNUC_NORETURN static void count_up(const char *folder)
{
    AditDocument *document = document_from("");
    adit_document_listen(document, record, adit_recovery_new(folder, adit_document_drawing(document), NULL));
    run_lines(document, "count = 0");
    for (int count = 0;; count++) {
        report(count);
        run_lines(document, "set count = %d", count + 1);
    }
}

static bool hear(GSubprocess *victim, int *count)
{
    gsize size = 0;
    g_input_stream_read_all(g_subprocess_get_stdout_pipe(victim), count, sizeof *count, &size, NULL, NULL);
    return size == sizeof *count;
}

static GSubprocess *start_victim(const char *work, const char *path)
{
    g_autofree char *program = adit_system_own_program();
    GSubprocess *victim = g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, program, work, path, NULL);
    g_assert_true(victim && hear(victim, &(int){0}));
    return victim;
}

/* Returns the last number that it told. */
static int kill_soon(GSubprocess *victim)
{
    int count = 0;
    g_usleep(g_test_rand_int_range(0, 4000));
    g_subprocess_force_exit(victim);
    g_assert_true(g_subprocess_wait(victim, NULL, NULL) && !g_subprocess_get_successful(victim));
    while (hear(victim, &count))
        continue;
    return count;
}

static guint count_files(const char *path)
{
    g_autoptr(GDir) folder = g_dir_open(path, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(folder))
        count++;
    return count;
}

static void test_saving(void)
{
    g_autoptr(AditDocument) few = make_circles(0), many = make_circles(1);
    g_autofree char *first = saved_text(few), *second = saved_text(many);
    g_autofree char *folder = scratch_path(""), *path = scratch_path("巷道 штрек.adit");
    for (guint i = 0; i < KILLS; i++) {
        g_autoptr(GSubprocess) victim = start_victim("save", path);
        kill_soon(victim);
        g_autofree char *text = adit_file_read_text(path, NULL);
        g_assert_cmpstr(text, ==, g_strcmp0(text, first) == 0 ? first : second);
    }
    /* A kill in the middle of a write leaves the new file's beginning under another name. */
    g_test_message("%u of %d kills fell within a write", count_files(folder) - 1, KILLS);
    g_assert_cmpuint(count_files(folder), >, 1);
}

static void test_drafts(void)
{
    g_autofree char *folder = scratch_path("草稿");
    for (guint i = 0; i < KILLS; i++) {
        g_autoptr(GSubprocess) victim = start_victim("count", folder);
        g_autoptr(GPtrArray) living = adit_recovery_find_orphans(folder);
        g_assert_cmpuint(living->len, ==, 0);
        const int told = kill_soon(victim);
        g_autoptr(GPtrArray) orphans = adit_recovery_find_orphans(folder);
        g_assert_cmpuint(orphans->len, ==, 1);

        const AditOrphan *orphan = orphans->pdata[0];
        g_autoptr(AditDrawing) drawing = adit_recovery_recover(orphan->file, NULL);
        const double recovered = adit_drawing_value(drawing, adit_drawing_find(drawing, "count"))->number;
        g_assert_true(recovered == told || recovered == told + 1);
        g_assert_cmpstr(orphan->label.name, ==, "巷道\tштрек");
        g_assert_cmpint(g_unlink(orphan->file), ==, 0);
    }
}

int main(int count, char **given)
{
    adit_system_start();
    g_auto(GStrv) arguments = adit_system_arguments(given);
    if (count == 3 && g_str_equal(arguments[1], "save"))
        save_by_turns(arguments[2]);
    if (count == 3 && g_str_equal(arguments[1], "count"))
        count_up(arguments[2]);
    g_test_init(&count, &given, NULL);
    g_test_add_func("/kills/saving", test_saving);
    g_test_add_func("/kills/drafts", test_drafts);
    return run_tests_in_scratch();
}
