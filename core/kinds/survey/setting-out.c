/* What is set out from a centre line: the place at a station, the station of a point, and wall offsets. */
#include "core/formula/list.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/survey/road-rows.h"

#include <glib/gi18n-lib.h>

enum { STRETCH, CHORDS, LONGEST, STEP };
enum { MOST_ROWS = 10000 };

static const double usual_chord = 6000, usual_step = 1000;

/* Stations are written to the millimetre, so the last one as it is read may lie this far past the end. */
static const double station_rounding = 0.5;

static void finish_place(AditTask *task, const AditRoad *road, double station, double offset)
{
    const AditAlignment *line = road->alignment;
    if (station >= line->first - station_rounding && station <= line->last + station_rounding) {
        adit_task_finish(task, adit_road_place(road, station, offset));
        return;
    }
    g_autofree char *first = adit_station_write(line->first, road->pickets),
                    *last = adit_station_write(line->last, road->pickets);
    adit_task_fail(task, _("That is off the centre line, which runs from %s to %s."), first, last);
}

static void solve_at_station(AditTask *task)
{
    const AditRoad *road = adit_task_road(task);
    if (road)
        finish_place(task, road, task->inputs[1].number, adit_value_number_or(&task->inputs[2], 0));
}

static void solve_station_of(AditTask *task)
{
    const AditRoad *road = adit_task_road(task);
    if (!road)
        return;
    const AditSurveyPoint found = adit_alignment_project(road->alignment, task->inputs[1].point,
                                                         adit_value_number_or(&task->inputs[2], NAN));
    finish_place(task, road, found.station, found.point.x);
}

typedef struct {
    AditTask *task;
    GArray *rows;
    double end, last_turn; /* Where the latest chord ends, and the turn from it to the tangent there */
} Setting;

/* Each wall is a circle about the curve's centre, so every chord of one curve has the same offsets. */
static void add_offsets(Setting *setting, const AditStretch *stretch, const AditCurve *arc, double station)
{
    AditTask *task = setting->task;
    GArray *rows = setting->rows;
    const double angle = fabs(arc->sweep) * ADIT_RADIANS_PER_DEGREE, side = copysign(1, arc->sweep);
    const double step = adit_value_number_or(&task->inputs[STEP], usual_step),
                 longest = adit_value_number_or(&task->inputs[LONGEST], usual_chord),
                 given = adit_value_number_or(&task->inputs[CHORDS], 0);
    const double count =
        given > 0 ? given : fmax(1, ceil(angle / (2 * asin(fmin(longest / (2 * arc->radius), 1))) - 1e-9));
    const double half = arc->radius * sin(angle / count / 2), apothem = arc->radius * cos(angle / count / 2);
    const double left_radius = arc->radius + side * stretch->section->bounds.low.x,
                 right_radius = arc->radius + side * stretch->section->bounds.high.x;
    const AditAlignment *line = adit_value_road(&stretch->road)->alignment;
    const double before = (fabs(setting->end - station) <= station_rounding ? setting->last_turn : 0) +
                          adit_alignment_turn(line, station - 1e-3, station + 1e-3) / ADIT_RADIANS_PER_DEGREE;
    const AditChord chord = {station, count, 2 * half, arc->sweep / count, before + arc->sweep / count / 2};
    setting->end = station + adit_curve_length(arc);
    setting->last_turn = chord.turn / 2;
    const double steps = fmax(1, ceil((chord.length - station_rounding) / step));
    if (!(fmin(left_radius, right_radius) > half && fmin(left_radius, right_radius) < apothem))
        adit_task_fail(task, _("A chord would run into the inner wall. Use more chords, or shorter ones."));
    else if (!(rows->len + steps < MOST_ROWS))
        adit_task_fail(task, _("That would be more than %d offsets."), MOST_ROWS);
    for (guint i = 0; !task->reason && i <= steps; i++) {
        const double along = i < steps ? i * step : chord.length, square = (along - half) * (along - half);
        const AditValue row = adit_road_offset(adit_value_road(&stretch->road), &chord, along,
                                               side * (apothem - sqrt(left_radius * left_radius - square)),
                                               side * (sqrt(right_radius * right_radius - square) - apothem));
        g_array_append_val(rows, row);
    }
}

static void add_stretch(Setting *setting, const AditStretch *stretch)
{
    const AditAlignment *line = adit_value_road(&stretch->road)->alignment;
    double start = line->first;
    for (guint i = 0; i < line->plan->count && !setting->task->reason; i++) {
        const AditCurve *curve = &line->plan->curves[i];
        const double from = fmax(start, stretch->from),
                     to = fmin(start + adit_curve_length(curve), stretch->to);
        if (adit_curve_is_circular(curve) && to - from > station_rounding)
            add_offsets(setting, stretch, (AditCurve[]){adit_curve_piece(curve, from - start, to - start)},
                        from);
        start += adit_curve_length(curve);
    }
}

static int compare_starts(gconstpointer a, gconstpointer b)
{
    const AditStretch *first = *(const AditStretch *const *)a, *second = *(const AditStretch *const *)b;
    return (first->from > second->from) - (first->from < second->from);
}

/* In order of station. */
static GPtrArray *gather_stretches(AditTask *task)
{
    GPtrArray *stretches = g_ptr_array_new();
    guint count;
    const AditValue *given = adit_value_spread(&task->inputs[STRETCH], &count);
    for (guint i = 0; i < count && !task->reason; i++) {
        const AditStretch *stretch = adit_value_stretch(&given[i]);
        if (stretch)
            g_ptr_array_add(stretches, (gpointer)stretch);
        else
            adit_task_fail(task, _("It needs a stretch of roadway."));
    }
    g_ptr_array_sort(stretches, compare_starts);
    return stretches;
}

static void solve_wall_offsets(AditTask *task)
{
    g_autoptr(GPtrArray) stretches = gather_stretches(task);
    const double chords = adit_value_number_or(&task->inputs[CHORDS], 0);
    if (!task->reason && (chords < 0 || chords != floor(chords)))
        adit_task_fail(task, _("The number of chords must be whole."));
    if (task->reason || !adit_task_check_size(task, "longest") || !adit_task_check_size(task, "step"))
        return;
    g_autoptr(GArray) rows = g_array_new(false, false, sizeof(AditValue));
    Setting setting = {task, rows, -INFINITY};
    for (guint i = 0; i < stretches->len; i++)
        add_stretch(&setting, stretches->pdata[i]);
    AditList *list = adit_list_begin(rows->len);
    for (guint i = 0; i < rows->len; i++)
        adit_list_add(list, g_array_index(rows, AditValue, i));
    g_auto(AditValue) offsets = adit_list_finish(list);
    if (!task->reason)
        adit_task_finish(task, adit_value_copy(&offsets));
}

const AditKind adit_kinds_setting_out[] = {
    {
        .name = "at_station",
        .label = N_("Place at a station"),
        .help = N_("The point, the floor level and the grade of a centre line at a station."),
        .stem = "place",
        .role = ADIT_ROLE_ANALYSIS,
        ADIT_SLOTS(ADIT_ROAD_SLOT, {"station", ADIT_TRAIT_NUMBER, N_("Station")},
                   {"offset", ADIT_TRAIT_NUMBER, N_("Offset to the right"), ADIT_SLOT_NAMED}),
        .solve = solve_at_station,
        .example = ADIT_ROAD_EXAMPLE "\npeg = at_station(road, K0+150)",
    },
    {
        .name = "station_of",
        .label = N_("Station of a point"),
        .help = N_(
            "The station and the offset of a point on the map. Its level tells the turns of a spiral apart."),
        .stem = "place",
        .role = ADIT_ROLE_ANALYSIS,
        ADIT_SLOTS(ADIT_ROAD_SLOT, {"point", ADIT_TRAIT_POINT, N_("Point")},
                   {"level", ADIT_TRAIT_NUMBER, N_("Level"), ADIT_SLOT_NAMED}),
        .solve = solve_station_of,
        .example = ADIT_ROAD_EXAMPLE "\npeg = station_of(road, (30 m, 1 m))",
    },
    {
        .name = "wall_offsets",
        .label = N_("Wall offsets from chords"),
        .help = N_("Divides each curve of a stretch into equal chords, and lists the distances square from a "
                   "chord to the walls."),
        .stem = "offsets",
        .role = ADIT_ROLE_ANALYSIS,
        ADIT_SLOTS({"stretch", ADIT_TRAIT_GROUP | ADIT_TRAIT_LIST, N_("Stretch of roadway"), 0,
                    ADIT_CONSTRAINT_REFERENCE},
                   {"chords", ADIT_TRAIT_NUMBER, N_("Chords in a curve, or 0 to go by length"),
                    ADIT_SLOT_NAMED | ADIT_SLOT_COUNT | ADIT_SLOT_WHOLE},
                   {"longest", ADIT_TRAIT_NUMBER, N_("Greatest length of a chord"), ADIT_SLOT_NAMED},
                   {"step", ADIT_TRAIT_NUMBER, N_("Step along a chord"), ADIT_SLOT_NAMED}),
        .solve = solve_wall_offsets,
        .example = ADIT_STRETCH_EXAMPLE "\noffsets = wall_offsets(walls, chords: 3)",
    },
    {0},
};
