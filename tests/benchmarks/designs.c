/* What one edit costs on each finished sheet, and in a placed part. */
#include "tests/benchmarks/sections.h"
#include "tests/support/near.h"
#include "tests/support/script.h"

enum { ROUNDS = 21 };

/* Seconds for one line, from its text to solved geometry, with the search for breaks. */
static double time_edits(AditDocument *document, const char *name, const char *const values[2])
{
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const double start = clock_now();
        run_lines(document, "set %s = %s", name, values[round % 2]);
        least = fmin(least, clock_now() - start);
    }
    g_assert_true(adit_drawing_is_sound(adit_document_drawing(document)));
    return least;
}

/* A width moves nearly all of a sheet, and opening does not look for breaks. */
static bool compare_with_opening(const char *name, const char *width, const char *const values[2])
{
    g_autofree char *source = g_strconcat("library:", name, NULL),
                    *work = g_strconcat("An edit / opening: ", name, NULL);
    g_autoptr(AditDocument) document = adit_open(source, NULL, NULL);
    const double edit = time_edits(document, width, values);
    assert_near(number_of(document, width), g_ascii_strtod(values[0], NULL));
    const double start = clock_now();
    adit_document_free(reopened(document));
    const double opening = clock_now() - start;
    return report(work, edit / opening, false, 1.5, "%.2f ms against %.1f ms", 1e3 * edit, 1e3 * opening);
}

/* The part is given every size, as the library's designs give theirs. */
static bool parts_solve_little(void)
{
    g_autoptr(AditDocument) document = document_from("s = part(\"design-double-track\", at: (0, 0), width: "
                                                     "4000, wall: 1900, lining: 120, bolt_length: 2000)");
    adit_document_set_watching(document, false);
    const double width = time_edits(document, "s.width", (const char *[]){"4200", "4400"}),
                 bolts = time_edits(document, "s.bolt_length", (const char *[]){"2200", "2400"}),
                 place = time_edits(document, "s.at", (const char *[]){"(100, 0)", "(200, 0)"});
    assert_near(number_of(document, "s.section.inner.start.x"), 100 + 4200 / 2.0);
    const bool met = report("A part's bolt length / its width", bolts / width, false, 0.75,
                            "%.3f ms against %.3f ms", 1e3 * bolts, 1e3 * width);
    return report("Moving a part / its width", place / width, false, 0.25, "%.3f ms", 1e3 * place) && met;
}

int main(void)
{
    static const char *const sections[] = {"design-bolted-arch", "design-double-track", "design-ramp",
                                           "design-steel-sets",  "design-support",      "design-blast",
                                           "design-heading"};
    bool met = compare_with_opening("design-junction", "B2", (const char *[]){"3800", "4000"});
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
        met &= compare_with_opening(sections[i], "width", (const char *[]){"4200", "4400"});
    return !(parts_solve_little() && met);
}
