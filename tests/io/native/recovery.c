/* Recovery drafts give back exactly what was committed, wherever the program dies. */
#include "core/io/native/recovery.h"
#include "core/io/native/xml.h"
#include "tests/support/scratch.h"

#include <glib/gstdio.h>

static const char *const session[] = {
    "净宽 = 3.6 m",
    "floor = segment_polar((0, 0), 净宽, 0)",
    "ring = circle(floor.middle, 净宽 / 3)",
    "foot = point_intersect(floor, ring, near: (3000, 0))",
    "note = text(foot, \"100% of\\n{净宽 / 1 m : 2}\tm\")",
    "set 净宽 = 4200",
    "rename floor sole",
    "flip foot",
    "style ring layer: hidden",
    "sheet A3 landscape 1:50",
    "undo",
    "delete ring cascade",
    "undo",
    "later = 5",
    "marks = points_along(sole, count: later)",
    "except marks 2 move_y: 50",
    "only marks if later > 9",
    "set 净宽 = later * 1000",
};

typedef struct {
    char *folder;
    AditDocument *document;
    AditRecovery *draft;
} Fixture;

static void record(AditDocument *document, const AditChanges *changes, gpointer draft)
{
    adit_recovery_touch(draft, changes->steps, changes->count, changes->settings);
    g_assert_true(adit_recovery_commit(
        draft, &(AditRecoveryLabel){adit_document_is_modified(document), "a\tname"}, 2, NULL));
}

static void set_up(Fixture *fixture, gconstpointer data)
{
    fixture->folder = scratch_path("drafts");
    fixture->document = adit_open(NULL, NULL, NULL);
}

static void start_draft(Fixture *fixture)
{
    fixture->draft = adit_recovery_new(fixture->folder, adit_document_drawing(fixture->document), NULL);
    adit_document_listen(fixture->document, record, fixture->draft);
}

static void tear_down(Fixture *fixture, gconstpointer data)
{
    g_clear_pointer(&fixture->draft, adit_recovery_free);
    adit_document_free(fixture->document);
    g_free(fixture->folder);
}

static void run(Fixture *fixture, const char *line)
{
    g_autoptr(GError) error = NULL;
    adit_document_run(fixture->document, line, &error);
    g_assert_no_error(error);
}

static char *read_whole(const char *path)
{
    char *text;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    return text;
}

static char *as_saved(const AditDrawing *drawing)
{
    GString *text = g_string_new(NULL);
    adit_xml_write(drawing, text);
    return g_string_free(text, false);
}

static char *only_draft(const Fixture *fixture)
{
    g_autoptr(GDir) files = g_dir_open(fixture->folder, 0, NULL);
    return g_build_filename(fixture->folder, g_dir_read_name(files), NULL);
}

static void assert_recovers(const char *path, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditDrawing) drawing = adit_recovery_recover(path, &error);
    g_assert_no_error(error);
    g_autofree char *actual = as_saved(drawing);
    g_assert_cmpstr(actual, ==, expected);
}

/* After each line, the draft gives this drawing; and cut anywhere within that line's records, the one before.
 */
static void test_every_commit_comes_back(Fixture *fixture, gconstpointer data)
{
    start_draft(fixture);
    g_autofree char *path = only_draft(fixture), *cut = g_strconcat(fixture->folder, "-cut", NULL);
    g_autofree char *before = NULL;
    int length_before = 0;

    for (guint i = 0; i < G_N_ELEMENTS(session); i++) {
        run(fixture, session[i]);
        g_autofree char *text = read_whole(path);
        if (before) {
            const int length = g_test_rand_int_range(length_before, (int)strlen(text));
            g_file_set_contents_full(cut, text, length, G_FILE_SET_CONTENTS_NONE, 0600, NULL);
            assert_recovers(cut, before);
        }
        g_free(before);
        before = as_saved(adit_document_drawing(fixture->document));
        length_before = (int)strlen(text);
        assert_recovers(path, before);
    }
}

static void test_large_setting_is_written_once(Fixture *fixture, gconstpointer data)
{
    enum { LENGTH = 200 * 1000 };
    start_draft(fixture);
    g_autofree char *path = only_draft(fixture), *words = g_strnfill(LENGTH, 'a'),
                    *line = g_strdup_printf("setting large one words: \"%s\"", words);
    const char *const lines[] = {line, "sheet A3 landscape 1:50", "undo", "undo", "redo"};
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++) {
        run(fixture, lines[i]);
        g_autofree char *saved = as_saved(adit_document_drawing(fixture->document));
        assert_recovers(path, saved);
    }
    g_autofree char *text = read_whole(path);
    g_assert_cmpuint(strlen(text) / LENGTH, ==, 1);
}

static void test_catches_up_between_edits(Fixture *fixture, gconstpointer data)
{
    guint i = 0;
    for (; i < 5; i++)
        run(fixture, session[i]);
    start_draft(fixture);
    g_autofree char *path = only_draft(fixture);

    run(fixture, session[i++]);
    g_assert_null(adit_recovery_recover(path, NULL));
    for (; i < G_N_ELEMENTS(session); i++)
        run(fixture, session[i]);
    g_autofree char *expected = as_saved(adit_document_drawing(fixture->document));
    assert_recovers(path, expected);
}

static void test_live_draft_is_no_orphan(Fixture *fixture, gconstpointer data)
{
    start_draft(fixture);
    run(fixture, "width = 1");
    g_autoptr(GPtrArray) orphans = adit_recovery_find_orphans(fixture->folder);
    g_assert_cmpuint(orphans->len, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/draft/every-commit-comes-back", Fixture, NULL, set_up, test_every_commit_comes_back,
               tear_down);
    g_test_add("/draft/catches-up-between-edits", Fixture, NULL, set_up, test_catches_up_between_edits,
               tear_down);
    g_test_add("/draft/live-draft-is-no-orphan", Fixture, NULL, set_up, test_live_draft_is_no_orphan,
               tear_down);
    g_test_add("/draft/large-setting-is-written-once", Fixture, NULL, set_up,
               test_large_setting_is_written_once, tear_down);
    return run_tests_in_scratch();
}
