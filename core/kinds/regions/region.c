/* Regions: the face that some curves enclose, and the booleans of two regions. */
#include "core/kinds/regions/region.h"

#include "core/formula/number.h"
#include "core/geometry/faces/boolean.h"
#include "core/geometry/faces/face.h"
#include "core/geometry/faces/opening.h"
#include "core/kinds/registry.h"
#include "core/solve/task.h"

#include <glib/gi18n-lib.h>

/* A step's memory is its face mark: these three, then the sides of each argument. */
enum { ANCHOR_RUN, ANCHOR_FRACTION, ANCHOR_SIDE, FIRST_SIDE };

/* The search for one face: by a pick, else by a mark, else the only one. */
typedef struct {
    GArray *curves;
    guint *ends;
    AditRuns runs;
    const AditVector *near;
    AditFaceMark *mark;
} Search;

static bool is_index(double number, guint count)
{
    return number >= 0 && number < count && number == floor(number);
}

/* NULL unless the memory is a mark of this many runs: it comes from a file. */
static AditFaceMark *recall(const AditStep *step, guint count)
{
    const double *memory = step->memory;
    if (step->memory_count != FIRST_SIDE + count || !is_index(memory[ANCHOR_RUN], count) ||
        !is_index(floor(memory[ANCHOR_FRACTION]), 2) || !is_index(memory[ANCHOR_SIDE], ADIT_SIDE_BOTH))
        return NULL;
    AditFaceMark *mark = g_malloc(sizeof(AditFaceMark) + count);
    *mark = (AditFaceMark){(guint)memory[ANCHOR_RUN], memory[ANCHOR_FRACTION], (AditSides)memory[ANCHOR_SIDE],
                           count};
    for (guint i = 0; i < count; i++)
        mark->sides[i] =
            is_index(memory[FIRST_SIDE + i], ADIT_SIDE_BOTH + 1) ? (guint8)memory[FIRST_SIDE + i] : 0;
    return mark;
}

static Search search_begin(const AditTask *task, const AditVector *near)
{
    Search search = {g_array_new(FALSE, FALSE, sizeof(AditCurve)), g_new(guint, task->input_count),
                     .near = near};
    for (guint i = 0; i < task->input_count; i++) {
        adit_value_collect_curves(&task->inputs[i], search.curves);
        search.ends[i] = search.curves->len;
    }
    search.runs = (AditRuns){(const AditCurve *)search.curves->data, search.ends, task->input_count};
    search.mark = near ? NULL : recall(task->step, task->input_count);
    return search;
}

static void search_clear(Search *search)
{
    g_array_unref(search->curves);
    g_free(search->ends);
    g_free(search->mark);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Search, search_clear)

static AditSides swap_sides(AditSides sides)
{
    return sides == ADIT_SIDE_LEFT ? ADIT_SIDE_RIGHT : sides == ADIT_SIDE_RIGHT ? ADIT_SIDE_LEFT : sides;
}

static AditFaceMark *mirror_mark(const AditFaceMark *mark)
{
    AditFaceMark *image = g_memdup2(mark, sizeof(AditFaceMark) + mark->count);
    image->anchor_side = swap_sides(image->anchor_side);
    for (guint i = 0; i < image->count; i++)
        image->sides[i] = (guint8)swap_sides(image->sides[i]);
    return image;
}

/* An outline that has turned into its mirror image keeps its one face, on the other side of every run. */
static guint find_marked_face(const Search *search, const AditArrangement *arrangement)
{
    const guint face = adit_face_mark_find(search->mark, arrangement, &search->runs);
    if (face != ADIT_OUTER_FACE || arrangement->face_count != 2)
        return face;
    g_autofree AditFaceMark *image = mirror_mark(search->mark);
    return adit_face_mark_find(image, arrangement, &search->runs);
}

static guint find_face(const Search *search, const AditArrangement *arrangement)
{
    if (search->near)
        return adit_arrangement_locate(arrangement, *search->near);
    if (search->mark)
        return find_marked_face(search, arrangement);
    return arrangement->face_count > 1 ? 1 : ADIT_OUTER_FACE;
}

static bool has_face(const AditArrangement *arrangement, gconstpointer search)
{
    return find_face(search, arrangement) != ADIT_OUTER_FACE;
}

static bool find_gap(const Search *search, AditGap *gap)
{
    return adit_curves_find_gap(search->runs.curves, search->curves->len, has_face, search, gap);
}

static void report_gap(AditTask *task, const AditGap *gap)
{
    g_autoptr(GString) width = g_string_new(NULL);
    g_autoptr(GString) place = g_string_new(NULL);
    adit_number_write_rounded(gap->distance, gap->distance < 1 ? 4 : 1, true, width);
    adit_number_write_rounded(gap->from.x, 1, true, place);
    g_string_append(place, ", ");
    adit_number_write_rounded(gap->from.y, 1, true, place);
    adit_task_fail(task, _("The outline does not close: there is a gap of %s mm at (%s)."), width->str,
                   place->str);
}

static void report_doubt(AditTask *task)
{
    adit_task_fail(task,
                   _("These curves run too close together to be sure of the area. Make them coincide, or "
                     "move them apart."));
}

/* Fails the task when it returns the outer face. */
static guint require_face(AditTask *task, const Search *search, const AditArrangement *arrangement)
{
    if (!arrangement->is_sound) {
        report_doubt(task);
        return ADIT_OUTER_FACE;
    }
    if (!search->near && !search->mark && arrangement->face_count > 2) {
        adit_task_fail(task, _("These curves enclose several areas. Pick one with near: (x, y)."));
        return ADIT_OUTER_FACE;
    }
    const guint face = find_face(search, arrangement);
    AditGap gap;
    if (face != ADIT_OUTER_FACE)
        return face;
    if (find_gap(search, &gap))
        report_gap(task, &gap);
    else if (search->near)
        adit_task_fail(task, _("These curves enclose no area around the point that was picked."));
    else if (search->mark)
        adit_task_fail(task, _("These curves no longer enclose the area that was picked."));
    else
        adit_task_fail(task, _("These curves enclose no area."));
    return ADIT_OUTER_FACE;
}

static bool check_crossings(AditTask *task, const AditCurve *curves, guint count)
{
    const guint limit = 1000000;
    if (!adit_curves_are_tangled(curves, count, limit))
        return true;
    adit_task_fail(task, _("These curves may cross one another more than %u times."), limit);
    return false;
}

static void solve_region(AditTask *task)
{
    g_auto(Search) search = search_begin(task, NULL);
    if (!check_crossings(task, search.runs.curves, search.curves->len))
        return;
    g_autoptr(AditArrangement) arrangement = adit_arrangement_new(search.runs.curves, search.curves->len);
    const guint face = require_face(task, &search, arrangement);
    if (face != ADIT_OUTER_FACE)
        adit_task_finish(task, adit_value_block(&adit_type_region, adit_region_from_face(arrangement, face)));
}

static void remember_face(AditTask *task, const AditVector *near, GArray *memory)
{
    g_auto(Search) search = search_begin(task, near);
    if (!check_crossings(task, search.runs.curves, search.curves->len))
        return;
    g_autoptr(AditArrangement) arrangement = adit_arrangement_new(search.runs.curves, search.curves->len);
    const guint face = require_face(task, &search, arrangement);
    if (face == ADIT_OUTER_FACE)
        return;
    g_autofree AditFaceMark *mark = adit_face_mark_new(arrangement, &search.runs, face);
    adit_region_remember(mark, memory);
}

void adit_region_remember(const AditFaceMark *mark, GArray *memory)
{
    const double anchor[FIRST_SIDE] = {mark->anchor_run, mark->anchor_fraction, mark->anchor_side};
    g_array_append_vals(memory, anchor, FIRST_SIDE);
    for (guint i = 0; i < mark->count; i++)
        g_array_append_vals(memory, &(double){mark->sides[i]}, 1);
}

AditFaceMark *adit_region_step_mark(const AditStep *step)
{
    return step->kind->solve == solve_region ? recall(step, step->argument_count) : NULL;
}

AditStep *adit_region_step_mirrored(const AditStep *step)
{
    g_autofree AditFaceMark *mark = adit_region_step_mark(step), *image = mark ? mirror_mark(mark) : NULL;
    g_autoptr(GArray) memory = g_array_new(FALSE, FALSE, sizeof(double));
    if (image)
        adit_region_remember(image, memory);
    AditStep mirrored = *step;
    mirrored.memory = (const double *)memory->data;
    mirrored.memory_count = memory->len;
    return adit_step_copy(&mirrored);
}

bool adit_region_step_gap(AditDrawing *drawing, AditId id, AditGap *gap)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_FAILED || step->kind->solve != solve_region)
        return false;
    g_auto(AditAttempt) attempt;
    if (adit_attempt_begin(&attempt, drawing, id, step) != ADIT_STATE_OK)
        return false;
    g_auto(Search) search = search_begin(&attempt.task, NULL);
    return find_gap(&search, gap);
}

static void combine(AditTask *task, AditBoolean operation)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_value_collect_curves(&task->inputs[0], edges);
    adit_value_collect_curves(&task->inputs[1], edges);
    if (!check_crossings(task, (const AditCurve *)edges->data, edges->len))
        return;
    const AditRegion *region = adit_region_combine(task->inputs[0].region, task->inputs[1].region, operation);
    if (region)
        adit_task_finish(task, adit_value_block(&adit_type_region, region));
    else
        report_doubt(task);
}

static void solve_union(AditTask *task)
{
    combine(task, ADIT_UNION);
}

static void solve_intersection(AditTask *task)
{
    combine(task, ADIT_INTERSECTION);
}

static void solve_difference(AditTask *task)
{
    combine(task, ADIT_DIFFERENCE);
}

#define REGION_SLOT(name, prompt)                                                                            \
    {                                                                                                        \
        name, ADIT_TRAIT_REGION, prompt, 0, ADIT_CONSTRAINT_REFERENCE                                        \
    }
#define TWO_DISCS                                                                                            \
    "a = circle((0, 0), 2000)\nb = circle((300, 0), 2000)\ndesign = region(a)\ndug = region(b)\n"

const AditKind adit_kinds_region[] = {
    {
        .name = "region",
        .label = N_("Region"),
        .help = N_("The area that these curves enclose around the pick. It follows them when they move."),
        .stem = "R",
        .result = &adit_type_region,
        .layer = ADIT_LAYER_CONSTRUCTION,
        ADIT_SLOTS({"curve", ADIT_TRAIT_RUN | ADIT_TRAIT_REGION | ADIT_TRAIT_GROUP, N_("Bounding curve"),
                    ADIT_SLOT_REPEATS, ADIT_CONSTRAINT_REFERENCE}),
        .solve = solve_region,
        .remember = remember_face,
        .example = "ring = circle((0, 0), 2000)\nbed = segment((-3000, -1500), (3000, -1500))\n"
                   "net = region(ring, bed, near: (0, 0))",
    },
    {
        .name = "region_union",
        .label = N_("Union of regions"),
        .help = N_("What lies in either region."),
        .stem = "R",
        .result = &adit_type_region,
        .layer = ADIT_LAYER_CONSTRUCTION,
        ADIT_SLOTS(REGION_SLOT("a", N_("First region")), REGION_SLOT("b", N_("Second region"))),
        .solve = solve_union,
        .example = TWO_DISCS "either = region_union(dug, design)",
    },
    {
        .name = "region_intersection",
        .label = N_("Intersection of regions"),
        .help = N_("What lies in both regions. It may be empty."),
        .stem = "R",
        .result = &adit_type_region,
        .layer = ADIT_LAYER_CONSTRUCTION,
        ADIT_SLOTS(REGION_SLOT("a", N_("First region")), REGION_SLOT("b", N_("Second region"))),
        .solve = solve_intersection,
        .example = TWO_DISCS "both = region_intersection(dug, design)",
    },
    {
        .name = "region_difference",
        .label = N_("Difference of regions"),
        .help = N_("What lies in the first region and not in the second. It may be empty or in pieces."),
        .stem = "R",
        .result = &adit_type_region,
        .layer = ADIT_LAYER_CONSTRUCTION,
        ADIT_SLOTS(REGION_SLOT("a", N_("Region")), REGION_SLOT("b", N_("Region to take away"))),
        .solve = solve_difference,
        .example = TWO_DISCS "over = region_difference(dug, design)",
    },
    {0},
};
