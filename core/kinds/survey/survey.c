/* Surveyed profiles: measured points, typed or copied from a file. */
#include "core/kinds/survey/survey.h"
#include "core/formula/error.h"
#include "core/formula/number.h"
#include "core/geometry/survey/profile.h"
#include "core/kinds/registry.h"
#include "core/model/drawing.h"
#include "core/model/loader.h"

#include <glib/gi18n-lib.h>

enum { STATION, FIRST_POINT };

/* No opening that is surveyed is smaller than this many millimetres, and few are larger in metres. */
static const double SMALLEST_PROFILE = 50;

/* `station` has no type where the step names none. */
static const AditProfile *choose_profile(const GArray *profiles, const AditValue *station, const char *source,
                                         GError **error)
{
    const AditProfile *first = &g_array_index(profiles, AditProfile, 0), *last = first + profiles->len - 1;
    if (isnan(first->station) || (profiles->len == 1 && !station->type))
        return first;
    for (const AditProfile *profile = first; profile <= last && adit_value_is(station, ADIT_TRAIT_NUMBER);
         profile++)
        if (fabs(profile->station - station->number) < 0.5)
            return profile;
    g_autoptr(GString) from = g_string_new(NULL);
    g_autoptr(GString) to = g_string_new(NULL);
    adit_number_write_rounded(first->station / 1000, 3, true, from);
    adit_number_write_rounded(last->station / 1000, 3, true, to);
    adit_refuse(error, ADIT_ERROR_REFUSED,
                _("%s has stations from %s m to %s m. Name one of them, as in station: %s m."), source,
                from->str, to->str, from->str);
    return NULL;
}

static AditStep *with_points(const AditStep *step, const GArray *points)
{
    g_autoptr(GPtrArray) formulas = g_ptr_array_new_full(points->len, g_free);
    g_autofree AditArgument *arguments = g_new(AditArgument, FIRST_POINT + points->len);
    arguments[STATION] = step->arguments[STATION];
    for (guint i = 0; i < points->len; i++) {
        g_ptr_array_add(formulas, adit_formula_new_point(g_array_index(points, AditVector, i)));
        arguments[FIRST_POINT + i] = (AditArgument){step->arguments[FIRST_POINT].slot, formulas->pdata[i]};
    }
    AditStep filled = *step;
    filled.arguments = arguments;
    filled.argument_count = FIRST_POINT + points->len;
    return adit_step_copy(&filled);
}

/* Puts a file's points in place of its name, so that the drawing needs the file no more. */
static AditStep *copy_file(AditDrawing *drawing, const AditStep *step, const AditLoader *loader,
                           GError **error)
{
    const AditFormula *first = step->arguments[FIRST_POINT].formula, *at = step->arguments[STATION].formula;
    g_auto(AditValue) source = {0};
    g_auto(AditValue) station = {0};
    if (step->argument_count != FIRST_POINT + 1 || !first ||
        !adit_drawing_evaluate(drawing, first, &source, NULL) || !adit_value_is(&source, ADIT_TRAIT_STRING))
        return adit_step_copy(step);
    if (!loader || !loader->read_survey) {
        adit_refuse(error, ADIT_ERROR_FILE, _("Files cannot be read from here."));
        return NULL;
    }
    if (at && !adit_drawing_evaluate(drawing, at, &station, error))
        return NULL;
    g_autoptr(GArray) profiles = loader->read_survey(loader, source.string, error);
    const AditProfile *profile = profiles ? choose_profile(profiles, &station, source.string, error) : NULL;
    return profile ? with_points(step, profile->points) : NULL;
}

static void solve_survey(AditTask *task)
{
    const AditValue *points = &task->inputs[FIRST_POINT];
    const guint count = task->input_count - FIRST_POINT;
    g_autoptr(GArray) chords = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < count; i++) {
        const AditValue *next = &points[(i + 1) % count];
        if (!adit_value_is(&points[i], ADIT_TRAIT_POINT) || !adit_value_is(next, ADIT_TRAIT_POINT)) {
            adit_task_fail(task, _("A survey takes either points or the name of one file."));
            return;
        }
        const AditCurve chord = adit_curve_segment(points[i].point, next->point);
        if (!adit_vector_coincide(chord.start, chord.end))
            g_array_append_val(chords, chord);
    }
    if (chords->len < 3) {
        adit_task_fail(task, _("A survey needs at least three different points."));
        return;
    }
    const AditPath *path = adit_path_new((const AditCurve *)chords->data, chords->len);
    if (adit_box_diagonal(path->bounds) < SMALLEST_PROFILE)
        adit_task_warn(
            task,
            _("The survey is under 50 mm across. If it is in metres, head its columns x (m) and y (m)."));
    adit_task_finish(task, adit_value_block(&adit_type_path, path));
}

const AditKind adit_kinds_survey[] = {
    {
        .name = "survey",
        .label = N_("Survey"),
        .help =
            N_("A closed path through measured points. Given a file, it copies the points into the drawing."),
        .stem = "survey",
        .result = &adit_type_path,
        .layer = ADIT_LAYER_THIN,
        ADIT_SLOTS({"station", ADIT_TRAIT_NUMBER, N_("Station to take from the file"), ADIT_SLOT_NAMED},
                   {"point", ADIT_TRAIT_POINT | ADIT_TRAIT_STRING, N_("Measured point"), ADIT_SLOT_REPEATS}),
        .solve = solve_survey,
        .prepare = copy_file,
        .example = "shots = survey((2080, 0), (0, 2120), (-1990, 0), (0, -2050))",
    },
    {0},
};
