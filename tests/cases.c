/* Runs every script under tests/cases. Its `#?` comments say what holds after the lines above them:
 *
 *     #? FORMULA = FORMULA [+- TOLERANCE]    also after saving and reopening
 *     #? solved NAME...                      the last line visited exactly these
 *     #? NAME is ok|failed|blocked|warned|absent
 *     #? NAME has KEY JSON,  #? groups JSON,  #? freedom JSON
 *     #? exit STATUS                         of adit-cli, run on the drawing as it would be saved
 *     #? refuses LINE => WORD... !WORD...    the message has each WORD and no !WORD
 *
 * Whatever a case has built must also survive being written as a script.
 */
#include "tests/support/json.h"
#include "tests/support/remake.h"
#include "tests/support/scratch.h"
#include "tests/support/script.h"

#include <gio/gio.h>

static GStrv match(const char *pattern, const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, 0, 0, NULL);
    g_autoptr(GMatchInfo) found = NULL;
    return g_regex_match(regex, text, 0, &found) ? g_match_info_fetch_all(found) : NULL;
}

/* `step` is NULL for a key of the whole state. */
static bool has_json(const AditDocument *document, const char *step, const char *key, const char *json)
{
    g_autoptr(GVariant) state = json_state(document), wanted = json_read(json);
    g_autoptr(GVariant) steps = json_member(state, "steps"), own = step ? json_member(steps, step) : NULL;
    g_autoptr(GVariant) found = json_member(step ? own : state, key);
    return same_json(found, wanted, 0);
}

static bool solved(AditDocument *document, char **parts)
{
    g_auto(GStrv) names = g_strsplit(parts[1], " ", -1);
    g_autofree char *joined = g_strjoinv("\", \"", names);
    g_autofree char *json = g_strdup_printf("[\"%s\"]", joined);
    return has_json(document, NULL, "solved", json);
}

static bool state_has(AditDocument *document, char **parts)
{
    return has_json(document, NULL, parts[1], parts[2]);
}

static bool step_has(AditDocument *document, char **parts)
{
    return has_json(document, parts[1], parts[2], parts[3]);
}

static bool step_is(AditDocument *document, char **parts)
{
    static const char *const words[] = {"absent", "ok", "failed", "failed", "blocked", "off"};
    const AditDrawing *drawing = adit_document_drawing(document);
    const AditId id = adit_drawing_find(drawing, parts[1]);
    const AditState state = adit_drawing_state(drawing, id);
    return g_str_equal(parts[2],
                       state == ADIT_STATE_OK && adit_drawing_note(drawing, id) ? "warned" : words[state]);
}

static bool exits(AditDocument *document, char **parts)
{
    g_autofree char *path = scratch_path("case.adit"), *text = saved_text(document), *output = NULL;
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    g_autoptr(GError) error = NULL;
    g_autoptr(GSubprocess) program = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE, &error, CLI_PROGRAM, path, NULL);
    g_assert_no_error(error);
    g_assert_true(g_subprocess_communicate_utf8(program, NULL, NULL, &output, NULL, NULL));
    g_test_message("%s", output);
    /* A sanitizer that finds a fault exits with 1, as a broken rule does. */
    g_assert_null(strstr(output, "Sanitizer"));
    return g_subprocess_get_if_exited(program) && g_subprocess_get_exit_status(program) == parts[1][0] - '0';
}

static bool refuses(AditDocument *document, char **parts)
{
    assert_refused(document, parts[1], "");
    g_autoptr(GError) error = NULL;
    adit_document_run(document, parts[1], &error);
    g_test_message("%s", error->message);
    g_auto(GStrv) words = g_strsplit(g_strstrip(parts[2]), " ", -1);
    bool holds = true;
    for (char **word = words; *word; word++) {
        g_autofree char *escaped = g_regex_escape_string(*word + (**word == '!'), -1);
        g_autofree char *pattern = g_strdup_printf("(?<!\\w)%s(?!\\w)", escaped);
        holds &= g_regex_match_simple(pattern, error->message, 0, 0) != (**word == '!');
    }
    return holds;
}

static bool equals(AditDocument *document, char **parts)
{
    const double wanted = number_of(document, parts[2]);
    const double tolerance = parts[3] ? g_ascii_strtod(parts[3], NULL) : MAX(1e-6, fabs(wanted) * 1e-12);
    g_autoptr(AditDocument) again = reopened(document);
    const double found = number_of(document, parts[1]), found_again = number_of(again, parts[1]);
    g_test_message("%s = %.17g, and after reopening %.17g", parts[1], found, found_again);
    return fabs(found - wanted) <= tolerance && found_again == found;
}

static bool claim_holds(AditDocument *document, const char *claim)
{
    static const struct {
        const char *pattern;
        bool (*holds)(AditDocument *document, char **parts);
    } forms[] = {
        {"^refuses (.*) =>(.*)$", refuses},
        {"^exit (\\d)$", exits},
        {"^solved (?!has |is )(.*)$", solved},
        {"^(groups|freedom) ([[{].*)$", state_has},
        {"^(\\S+) is (\\w+)$", step_is},
        {"^(\\S+) has (\\S+) (.*)$", step_has},
        {"^(.*) = (.+?)(?: \\+- (\\S+))?$", equals},
    };
    for (guint i = 0; i < G_N_ELEMENTS(forms); i++) {
        g_auto(GStrv) parts = match(forms[i].pattern, claim);
        if (parts)
            return forms[i].holds(document, parts);
    }
    return false;
}

static void run_case(gconstpointer path)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    g_autoptr(AditDocument) document = adit_open(NULL, NULL, NULL);
    adit_document_set_path(document, path);
    for (guint i = 0; lines[i]; i++) {
        g_autoptr(GError) error = NULL;
        const bool is_claim = g_str_has_prefix(lines[i], "#? ");
        if (is_claim ? !claim_holds(document, g_strstrip(lines[i] + 3))
                     : !adit_document_run(document, lines[i], &error)) {
            g_test_fail_printf("%s:%u: %s %s", (const char *)path, i + 1, lines[i],
                               error ? error->message : "");
            return;
        }
    }
    assert_script_remakes(document);
}

/* Folders inside a topic's hold the files that its cases read. */
static void add_cases(const char *folder, const char *topic)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    for (const char *name; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *test = g_strdup_printf("%s/%s", topic, name);
        if (*topic && g_str_has_suffix(name, ".steps"))
            g_test_add_data_func_full(test, g_steal_pointer(&path), run_case, g_free);
        else if (!*topic)
            add_cases(path, test);
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    add_cases(TEST_FOLDER "/cases", "");
    return run_tests_in_scratch();
}
