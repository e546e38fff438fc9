/* What files and whole-drawing commands cost: beside xmllint, and at ten times the size. */
#include "tests/benchmarks/sections.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROUNDS = 3, SMALL = 100000 / SECTION_STEPS + 1, LARGE = 10 * SMALL };

typedef enum { SCRIPT, SAVE, EXPORT, DELETE, UNDO, OPEN, WORK_COUNT } Work;

static const char *const WORK_NAMES[] = {"script", "save", "export to DXF", "delete", "undo", "open"};

typedef struct {
    double seconds[WORK_COUNT], bytes[WORK_COUNT];
} Costs;

/* One of Linux's measures of this process, in bytes. */
static double read_memory(const char *field)
{
    g_autofree char *status = NULL;
    g_assert_true(g_file_get_contents("/proc/self/status", &status, NULL, NULL));
    return 1024 * g_ascii_strtod(strstr(status, field) + strlen(field), NULL);
}

static void reset_peak_memory(void)
{
    FILE *file = fopen("/proc/self/clear_refs", "w");
    g_assert_nonnull(file);
    fputs("5", file);
    fclose(file);
}

static bool perform(Work work, AditDocument **document)
{
    if (work == SCRIPT || work == OPEN)
        return (*document = adit_open(work == SCRIPT ? "sections.steps" : "sections.adit", NULL, NULL));
    if (work == SAVE || work == EXPORT)
        return adit_write(*document, work == SAVE ? "sections.adit" : "sections.dxf", NULL);
    return adit_document_run(*document, work == DELETE ? "delete width cascade" : "undo", NULL);
}

static Costs measure_works(guint count, Work first, Work last)
{
    Costs costs = {0};
    const double idle = read_memory("VmRSS:");
    AditDocument *document = NULL;
    for (Work work = first; work <= last; work++) {
        reset_peak_memory();
        const double start = clock_now();
        g_assert_true(perform(work, &document));
        costs.seconds[work] = clock_now() - start;
        costs.bytes[work] = read_memory("VmHWM:") - idle;
        if (work == DELETE)
            g_assert_cmpuint(adit_drawing_count(adit_document_drawing(document)), ==, 2 * count);
        else
            section_check(document, count - 1, 4000);
    }
    return costs;
}

/* In a process of its own, so that it finds no memory warm. Adds `share` of each cost to the mean. */
static void measure_apart(guint count, Work first, Work last, double share, Costs *mean)
{
    int ends[2];
    Costs costs;
    g_assert_true(pipe(ends) == 0);
    const pid_t child = fork();
    if (child == 0) {
        costs = measure_works(count, first, last);
        _exit(write(ends[1], &costs, sizeof costs) != sizeof costs);
    }
    close(ends[1]);
    g_assert_true(read(ends[0], &costs, sizeof costs) == sizeof costs);
    close(ends[0]);
    waitpid(child, NULL, 0);
    for (Work work = first; work <= last; work++) {
        mean->seconds[work] += share * costs.seconds[work];
        mean->bytes[work] += share * costs.bytes[work];
    }
}

static void measure(guint count, int runs, Costs *mean)
{
    char *script = sections_script(count, true);
    g_assert_true(g_file_set_contents("sections.steps", script, -1, NULL));
    g_free(script);
    for (int run = 0; run < runs; run++) {
        measure_apart(count, SCRIPT, UNDO, 1.0 / (ROUNDS * runs), mean);
        measure_apart(count, OPEN, OPEN, 1.0 / (ROUNDS * runs), mean);
    }
}

/* A machine's speed drifts, and the best of a few short runs would catch only its quick moments. So the two
 * sizes take turns, and run for as long as each other. The small one's files are left. */
static void measure_both(Costs *small, Costs *large)
{
    for (int round = 0; round < ROUNDS; round++) {
        measure(LARGE, 1, large);
        measure(SMALL, LARGE / SMALL, small);
    }
}

static double time_children(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
}

static double time_xmllint(void)
{
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = time_children();
        int status;
        g_assert_true(
            g_spawn_command_line_sync("xmllint --stream --noout sections.adit", NULL, NULL, &status, NULL));
        g_assert_cmpint(status, ==, 0);
        least = fmin(least, time_children() - start);
    }
    return least;
}

static bool keeps_up_with_xmllint(const Costs *costs)
{
    const double lint = time_xmllint();
    const double open = costs->seconds[OPEN];
    const double save = costs->seconds[SAVE];
    const bool met = report("Opening 100,000 steps / xmllint", open / lint, false, 4,
                            "%.0f ms against %.0f ms", 1e3 * open, 1e3 * lint);
    return report("Saving / opening them", save / open, false, 1, "%.0f ms", 1e3 * save) && met;
}

static bool scales(const Costs *small, const Costs *large)
{
    bool met = true;
    for (Work work = 0; work < WORK_COUNT; work++) {
        g_autofree char *time = g_strdup_printf("Ten times the steps: %s, time", WORK_NAMES[work]);
        g_autofree char *memory = g_strdup_printf("Ten times the steps: %s, memory", WORK_NAMES[work]);
        met &= report(time, large->seconds[work] / small->seconds[work], false, 12, "%.0f ms against %.0f ms",
                      1e3 * large->seconds[work], 1e3 * small->seconds[work]);
        met &= report(memory, large->bytes[work] / small->bytes[work], false, 12, "%.0f MB against %.0f MB",
                      large->bytes[work] / 1e6, small->bytes[work] / 1e6);
    }
    return met;
}

int main(void)
{
    g_autofree char *folder = g_dir_make_tmp("adit-benchmark-XXXXXX", NULL);
    g_assert_true(folder && g_chdir(folder) == 0);
    Costs small = {0}, large = {0};
    measure_both(&small, &large);
    bool met = keeps_up_with_xmllint(&small);
    met &= scales(&small, &large);
    met &= report("Peak bytes a step, script of 1,000,000 steps",
                  large.bytes[SCRIPT] / (LARGE * SECTION_STEPS), false, 600, "with undo");
    g_remove("sections.steps");
    g_remove("sections.adit");
    g_remove("sections.dxf");
    g_rmdir(folder);
    return !met;
}
