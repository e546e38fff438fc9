/* Every kind and every command costs at most 15 times as much at ten times the size: of its input, and of the
 * drawing round it. A kind is tried by its example, and with a large value in each slot that takes one. A
 * command, and a kind that cannot grow like that, must have a row in scaling-trials.h. */
#include "core/command/command.h"
#include "core/io/native/script.h"
#include "core/kinds/registry.h"
#include "tests/benchmarks/scaling-trials.h"
#include "tests/support/script.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <time.h>

enum { SMALL = 8, USUAL = 200, ROUNDS = 2, MOST_ROUNDS = 5 };
static const double TARGET = 15, LEAST_MILLISECONDS = 2;

typedef struct {
    AditDocument *empty, *usual, *large;
    guint trials, misses;
    double worst;
} Bench;

static char *expand(const char *script, guint size)
{
    GString *lines = g_string_new(NULL);
    g_auto(GStrv) parts = g_strsplit_set(script, "[]", -1);
    for (guint i = 0; parts[i]; i++)
        for (guint copy = 0; copy < (i % 2 ? size : 1); copy++)
            for (const char *letter = parts[i]; *letter; letter++)
                if (*letter == '#')
                    g_string_append_printf(lines, "%u", i % 2 ? copy : size);
                else
                    g_string_append_c(lines, *letter);
    return g_string_free(lines, FALSE);
}

static void undo_to(AditDocument *document, guint position)
{
    while (adit_document_position(document) > position)
        g_assert_true(adit_document_undo(document, NULL));
}

/* Draws what the last line solved, since some kinds leave their work until then. False if any is unsound. */
static bool draw_solved(const AditDocument *document)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    const GArray *solved = adit_document_solved(document);
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){50, 2.5});
    for (guint i = 0; i < solved->len; i++)
        if (adit_drawing_step(drawing, adit_ids_get(solved, i)))
            adit_value_draw(adit_drawing_value(drawing, adit_ids_get(solved, i)), list);
    return adit_drawing_is_sound(drawing);
}

/* The mean processor time of doing and undoing it, in milliseconds; NaN if it is refused or unsound. */
static double time_trial(AditDocument *document, const Trial *trial, guint size, GError **error)
{
    g_autofree char *setup = expand(trial->setup, size), *lines = expand(trial->lines, size);
    const guint before = adit_document_position(document);
    bool is_sound = adit_script_run(document, setup, "setup", error);
    const guint ready = adit_document_position(document);
    const clock_t start = clock();
    double time = 0;
    guint runs = 0;
    for (; is_sound && time < LEAST_MILLISECONDS; runs++) {
        is_sound = adit_script_run(document, lines, "lines", error) && draw_solved(document);
        undo_to(document, ready);
        time = 1e3 * (double)(clock() - start) / CLOCKS_PER_SEC;
    }
    undo_to(document, before);
    return is_sound ? time / runs : NAN;
}

static void miss(Bench *bench, const char *name, const char *why)
{
    printf("MISS %s: %s\n", name, why);
    bench->misses++;
}

/* A ratio over the target gets more rounds, since other work on the machine can only add time. */
static void compare(Bench *bench, const Trial *trial, bool grows_input)
{
    g_autoptr(GError) error = NULL;
    const guint usual = USUAL / MAX(trial->divisor, 1);
    double times[] = {INFINITY, INFINITY};
    for (int round = 0; round < (times[1] > TARGET * times[0] ? MOST_ROUNDS : ROUNDS); round++)
        for (guint large = 0; large < 2; large++) {
            const double time = grows_input
                                    ? time_trial(bench->empty, trial, large ? 10 * usual : usual, &error)
                                    : time_trial(large ? bench->large : bench->usual, trial, SMALL, &error);
            if (isnan(time)) {
                miss(bench, trial->name, error ? error->message : "it leaves a step unsound");
                return;
            }
            times[large] = fmin(times[large], time);
        }
    const double ratio = times[1] / times[0];
    printf("%-4s %-30s %-7s %8.3f ms %9.3f ms %5.1f times\n", ratio > TARGET ? "MISS" : "", trial->name,
           grows_input ? "input" : "drawing", times[0], times[1], ratio);
    bench->trials++;
    bench->misses += ratio > TARGET;
    bench->worst = fmax(bench->worst, ratio);
}

/* Returns whether it has any. */
static bool try_rows(Bench *bench, const Trial *trials, const char *name)
{
    bool has_rows = false;
    for (const Trial *trial = trials; trial->name; trial++) {
        if (!g_str_equal(trial->name, name))
            continue;
        has_rows = true;
        compare(bench, trial, false);
        if (strchr(trial->setup, '#') || strchr(trial->lines, '#'))
            compare(bench, trial, true);
    }
    return has_rows;
}

/* The example's last step again, with something else in one slot. */
static char *vary_example(const AditKind *kind, const AditSlot *slot, const char *text)
{
    g_autoptr(AditDocument) example = document_from(kind->example);
    const AditDrawing *drawing = adit_document_drawing(example);
    const AditStep *step = adit_drawing_step(drawing, adit_document_last_made(example));
    GString *line = g_string_new(NULL);
    g_string_printf(line, "%s(%s: %s", kind->name, slot->name, text);
    for (const AditArgument *given = step->arguments; given < step->arguments + step->argument_count;
         given++) {
        if (!given->formula || g_str_equal(given->slot, slot->name))
            continue;
        g_autofree char *formula = adit_formula_to_string(given->formula, adit_drawing_names(drawing));
        g_string_append_printf(line, ", %s: %s", given->slot, formula);
    }
    if (step->orientation)
        g_string_append_printf(line, ", orientation: %s", step->orientation);
    return g_string_free(g_string_append_c(line, ')'), FALSE);
}

static void try_slot(Bench *bench, const AditKind *kind, const AditSlot *slot)
{
    const Stock *stock = stocks;
    while (stock->lines && !(slot->takes & stock->traits) && !(slot->flags & stock->flags))
        stock++;
    if (slot->flags & ADIT_SLOT_REPEATS) {
        miss(bench, kind->name, "a slot that repeats needs a row");
    } else if (stock->lines) {
        g_autofree char *name = g_strdup_printf("%s.%s", kind->name, slot->name),
                        *setup = g_strconcat(stock->lines, kind->example, NULL),
                        *line = vary_example(kind, slot, stock->name);
        compare(bench, &(Trial){name, setup, line}, true);
    }
}

static void try_kind(Bench *bench, const AditKind *kind)
{
    compare(bench, &(Trial){kind->name, "", kind->example}, false);
    if (!try_rows(bench, kind_trials, kind->name))
        for (guint i = 0; i < kind->slot_count; i++)
            try_slot(bench, kind, &kind->slots[i]);
}

/* Names on the command line choose among the kinds and commands. */
int main(int count, char **names)
{
    if (g_getenv("G_TEST_SRCDIR"))
        g_assert_cmpint(g_chdir(g_getenv("G_TEST_SRCDIR")), ==, 0);
    g_autofree char *few = expand(SURROUNDINGS, USUAL), *many = expand(SURROUNDINGS, 10 * USUAL);
    g_autoptr(AditDocument) empty = document_from(""), usual = document_from(few),
                            large = document_from(many);
    Bench bench = {empty, usual, large};
    const char *const *chosen = (const char *const *)names;
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    for (const AditKind *const *kind = adit_kinds(); *kind; kind++)
        if (count == 1 || g_strv_contains(chosen, (*kind)->name))
            try_kind(&bench, *kind);
    for (guint i = 0; adit_command_at(i); i++) {
        const char *name = adit_command_at(i)->name;
        if ((count == 1 || g_strv_contains(chosen, name)) && !try_rows(&bench, command_trials, name))
            miss(&bench, name, "a command needs a row");
    }
    printf("%u comparisons, of which the worst is %.1f times; %u misses\n", bench.trials, bench.worst,
           bench.misses);
    return bench.misses > 0;
}
