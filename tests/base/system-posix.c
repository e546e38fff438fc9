/* What only Linux can stage: saving through links, without rights and without room, and short memory. */
#include "core/base/file.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOBODY = 65534 };

typedef struct {
    AditDocument *documents[2];
    char *texts[2];
    char *folder, *path; /* The file holds the first document */
} Fixture;

static void set_up(Fixture *fixture, gconstpointer data)
{
    for (guint i = 0; i < 2; i++) {
        fixture->documents[i] = document_from("");
        for (guint n = 0; n < 40 * (i + 1); n++)
            run_lines(fixture->documents[i], "circle((%u, 0), %u)", n, i + 1);
        fixture->texts[i] = saved_text(fixture->documents[i]);
    }
    fixture->folder = scratch_path("");
    fixture->path = scratch_path("road.adit");
    g_assert_true(adit_write(fixture->documents[0], fixture->path, NULL));
}

static void tear_down(Fixture *fixture, gconstpointer data)
{
    for (guint i = 0; i < 2; i++) {
        adit_document_free(fixture->documents[i]);
        g_free(fixture->texts[i]);
    }
    g_chmod(fixture->folder, 0700);
    g_free(fixture->folder);
    g_free(fixture->path);
}

/* Which of the two drawings the file holds. */
static guint which_is_saved(const Fixture *fixture)
{
    g_autofree char *text = adit_file_read_text(fixture->path, NULL);
    const guint which = g_strcmp0(text, fixture->texts[1]) == 0;
    g_assert_cmpstr(text, ==, fixture->texts[which]);
    return which;
}

static guint count_files(const Fixture *fixture)
{
    g_autoptr(GDir) folder = g_dir_open(fixture->folder, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(folder))
        count++;
    return count;
}

/* Saves the second drawing from a process of its own, which is not the superuser, and may fill `room` bytes.
 */
static void assert_save_fails(const Fixture *fixture, rlim_t room, const char *cause)
{
    const pid_t child = fork();
    if (child == 0) {
        g_assert_cmpint(chdir(fixture->folder), ==, 0);
        g_assert_true(getuid() != 0 || setuid(NOBODY) == 0);
        signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &(struct rlimit){room, room});
        GError *error = NULL;
        g_assert_false(adit_write(fixture->documents[1], "road.adit", &error));
        g_assert_true(g_str_has_prefix(error->message, "Cannot write “road.adit”: "));
        g_assert_cmpstr(strchr(error->message, ':') + 2, ==, cause);
        _exit(0);
    }
    int status;
    waitpid(child, &status, 0);
    g_assert_cmpint(status, ==, 0);
    g_assert_cmpuint(which_is_saved(fixture), ==, 0);
    g_assert_cmpuint(count_files(fixture), ==, 1);
}

static void test_no_room(Fixture *fixture, gconstpointer data)
{
    g_chmod(fixture->folder, 0777);
    g_chmod(fixture->path, 0666);
    const rlim_t size = strlen(fixture->texts[1]), rooms[] = {0, size / 2, size - 1};
    for (guint i = 0; i < G_N_ELEMENTS(rooms); i++)
        assert_save_fails(fixture, rooms[i], "File too large");
}

static void test_read_only(Fixture *fixture, gconstpointer data)
{
    g_chmod(fixture->folder, 0555);
    g_chmod(fixture->path, 0666);
    assert_save_fails(fixture, 1 << 30, "Its folder is read-only");
    g_chmod(fixture->folder, 0777);
    g_chmod(fixture->path, 0444);
    assert_save_fails(fixture, 1 << 30, "It is read-only");
}

static void test_links(Fixture *fixture, gconstpointer data)
{
    g_autofree char *near = scratch_path("near.adit"), *far = scratch_path("far.adit");
    g_assert_true(symlink("road.adit", near) == 0 && symlink(near, far) == 0);
    g_chmod(fixture->path, 0640);
    g_assert_true(adit_write(fixture->documents[1], far, NULL));
    g_assert_cmpuint(which_is_saved(fixture), ==, 1);
    g_assert_true(g_file_test(near, G_FILE_TEST_IS_SYMLINK) && g_file_test(far, G_FILE_TEST_IS_SYMLINK));
    GStatBuf status;
    g_stat(fixture->path, &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0640);

    g_assert_true(g_remove(near) == 0 && symlink(far, near) == 0);
    g_autoptr(GError) error = NULL;
    g_assert_false(adit_write(fixture->documents[0], far, &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_LOOP);
}

static void test_link_to_a_new_file(void)
{
    g_autofree char *path = scratch_path("drawing"), *link = scratch_path("link");
    g_assert_cmpint(symlink("drawing", link), ==, 0);
    g_assert_true(adit_file_write(link, "old", 3, NULL));
    g_chmod(path, 0662);
    g_assert_true(adit_file_write(link, "new", 3, NULL));

    GStatBuf status;
    g_stat(path, &status);
    g_assert_cmpuint(status.st_mode & 0777, ==, 0662);
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_autofree char *text = adit_file_read_text(path, NULL);
    g_assert_cmpstr(text, ==, "new");
    g_remove(link);
}

/* The limit is set from what is taken already, which under a sanitizer is terabytes. */
static void test_short_memory_is_a_refusal(void)
{
    g_autoptr(AditDocument) document = document_from("circle((0, 0), 1000)");
    g_autofree char *path = scratch_path("old.dxf"), *copy = scratch_path("copy.dxf"),
                    *saved = scratch_path("saved.adit"), *status = NULL;
    g_assert_true(adit_write(document, path, NULL) && adit_write(document, copy, NULL));
    g_assert_true(adit_document_run(document, "circle((0, 0), 2000)", NULL));
    g_assert_true(g_file_get_contents("/proc/self/status", &status, NULL, NULL));
    const rlim_t taken = 1024 * g_ascii_strtoull(strstr(status, "VmSize:") + strlen("VmSize:"), NULL, 10);
    struct rlimit usual;
    getrlimit(RLIMIT_AS, &usual);
    setrlimit(RLIMIT_AS, &(struct rlimit){taken + (40 << 20), usual.rlim_max});
    g_autoptr(GError) writing = NULL, reading = NULL;
    g_assert_false(adit_write(document, path, &writing));
    g_assert_null(adit_open(path, NULL, &reading));
    g_assert_true(adit_write(document, saved, NULL));
    setrlimit(RLIMIT_AS, &usual);
    g_assert_true(g_pattern_match_simple("*not enough memory*old.dxf*", writing->message));
    g_assert_true(g_pattern_match_simple("*not enough memory*old.dxf*", reading->message));
    g_autoptr(GBytes) kept = adit_file_read(path, NULL), first = adit_file_read(copy, NULL);
    g_assert_true(g_bytes_equal(kept, first));
    g_assert_true(adit_write(document, path, NULL));
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add("/saving/no-room", Fixture, NULL, set_up, test_no_room, tear_down);
    g_test_add("/saving/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
    g_test_add("/saving/links", Fixture, NULL, set_up, test_links, tear_down);
    g_test_add_func("/saving/link-to-a-new-file", test_link_to_a_new_file);
    g_test_add_func("/memory/short-memory-is-a-refusal", test_short_memory_is_a_refusal);
    return run_tests_in_scratch();
}
