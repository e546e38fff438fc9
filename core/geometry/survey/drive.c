/* Sorts a book's points into profiles, leaves out what cannot be trusted, and sums the rest. */
#include "core/geometry/survey/drive.h"

#include "core/base/sort.h"
#include "core/geometry/faces/boolean.h"
#include "core/geometry/survey/datum.h"

enum { FEWEST_SHOTS = 4 };

/* In millimetres along the roadway. */
static const double leap = 400; /* Between shots: a new profile begins */
static const double widest_profile = 1500;
static const double same_station = 250;  /* Between profiles of two books */
static const double shortest_gap = 25e3; /* A gap is also `gap_factor` times the spacings beside it */
static const double gap_factor = 3;

/* The longest gap, as a share of the outline. A scanner leaves one only where something hid the rock. */
static const double gap_in_shots = 0.2, gap_in_slice = 0.04;

/* A profile is short if more than this share of its outline has no shot. */
static const double most_assumed = 0.6;

typedef struct {
    AditSurveyPoint place;
    guint order; /* In its book */
    double key;  /* Shots of one profile follow one another within 1 */
} Shot;

static AditSurveyPoint place_point(const AditDriveDesign *design, const AditFieldBook *book, guint index,
                                   bool swaps)
{
    const AditMapPoint *point = &g_array_index(book->points, AditMapPoint, index);
    if (book->form == ADIT_BOOK_SECTIONS)
        return (AditSurveyPoint){point->north, {point->east, point->level}};
    const AditVector place = {swaps ? point->north : point->east, swaps ? point->east : point->north};
    return adit_alignment_project(design->line, place, point->level);
}

static bool is_near_outline(const AditDesignRange *range, AditVector point)
{
    const double offset = adit_shot_measure(range->outline, point).offset;
    return offset <= adit_design_reach_out(range) && -offset <= adit_design_reach_in(range);
}

/* By the plan alone, so that a wrong level does not hide the answer. */
AditNorth adit_drive_find_north(const AditDriveDesign *design, const AditFieldBook *book)
{
    if (book->form != ADIT_BOOK_SHOTS)
        return book->north;
    guint64 near[2] = {0};
    for (guint i = 0; i < 2 * book->points->len; i++) {
        const AditSurveyPoint place = place_point(design, book, i / 2, i % 2);
        const AditDesignRange *range = adit_drive_design_at(design, place.station);
        near[i % 2] +=
            range && is_near_outline(range, (AditVector){place.point.x, range->outline->bounds.low.y});
    }
    return adit_north_choose(near[0], near[1], book->states_order);
}

static void omit(AditDrive *drive, AditOmission omission)
{
    g_array_append_val(drive->omissions, omission);
}

static GArray *place_shots(AditDrive *drive, const AditFieldBook *book, guint number)
{
    const AditNorth north = adit_drive_find_north(drive->design, book);
    const bool swaps = book->form == ADIT_BOOK_SHOTS && north == ADIT_NORTH_SWAPPED;
    drive->doubts_north |= north == ADIT_NORTH_UNSURE;
    GArray *shots = g_array_new(false, false, sizeof(Shot));
    for (guint i = 0; i < book->points->len; i++) {
        const AditMapPoint *point = &g_array_index(book->points, AditMapPoint, i);
        const AditSurveyPoint place = place_point(drive->design, book, i, swaps);
        const AditDesignRange *range = adit_drive_design_at(drive->design, place.station);
        /* Slices and sections are told apart by any difference. */
        const double key = book->form == ADIT_BOOK_SHOTS    ? place.station / leap
                           : book->form == ADIT_BOOK_SLICES ? 2.0 * point->line
                                                            : 2 * place.station;
        if (point->is_setup)
            continue;
        if (range && is_near_outline(range, place.point))
            g_array_append_vals(shots, &(Shot){place, i, key}, 1);
        else
            omit(drive, (AditOmission){range ? ADIT_OMITTED_ASTRAY : ADIT_OMITTED_OFF_LINE, number,
                                       book->form == ADIT_BOOK_SHOTS ? point->line : 0, place.station});
    }
    return shots;
}

static int compare_numbers(double a, double b)
{
    return (a > b) - (a < b);
}

static int compare_keys(const void *a, const void *b)
{
    return compare_numbers(((const Shot *)a)->key, ((const Shot *)b)->key);
}

static int compare_orders(const void *a, const void *b)
{
    return compare_numbers(((const Shot *)a)->order, ((const Shot *)b)->order);
}

static int compare_stations(const void *a, const void *b)
{
    return compare_numbers(((const AditDriveStation *)a)->station, ((const AditDriveStation *)b)->station);
}

static double find_least_above_floor(const AditDriveStation *station)
{
    const double floor = adit_survey_datum(station->range->outline).y + 1;
    double least = INFINITY;
    for (guint i = 0; i < station->deviation->count; i++)
        if (station->deviation->shots[i].foot.y > floor)
            least = fmin(least, station->deviation->shots[i].offset);
    return least;
}

/* The area times the offset of its centroid. */
static double find_moment(const AditRegion *region)
{
    return region->count > 0 ? region->area * region->centroid.x : 0;
}

typedef struct {
    AditDriveStation station; /* First, so that it sorts as one */
    AditAmounts moments;
} Measured;

/* Returns ADIT_OMITTED_COUNT when it is sound. */
static AditOmitted measure(Measured *measured, const AditVector *points, guint count, bool is_slice)
{
    AditDriveStation *station = &measured->station;
    const AditDesignRange *range = station->range;
    bool is_empty = false;
    g_autoptr(AditDeviation) deviation =
        adit_deviation_from_outline(points, count, range->outline, range->except, &is_empty);
    if (is_empty || (deviation && (deviation->count < FEWEST_SHOTS ||
                                   deviation->assumed > most_assumed * range->outline->perimeter)))
        return ADIT_OMITTED_SHORT;
    g_autoptr(AditRegion) beyond = !deviation ? NULL
                                   : range->allowed
                                       ? adit_region_combine(deviation->over, range->allowed, ADIT_DIFFERENCE)
                                       : adit_region_ref(deviation->over);
    if (!beyond)
        return ADIT_OMITTED_UNCERTAIN;
    station->areas =
        (AditAmounts){range->outline->area, deviation->over->area, deviation->under->area, beyond->area};
    measured->moments = (AditAmounts){find_moment(range->outline), find_moment(deviation->over),
                                      find_moment(deviation->under), find_moment(beyond)};
    station->deviation = g_steal_pointer(&deviation);
    station->ring = adit_ring_new(station->deviation, range->outline);
    station->longest_gap = range->outline->perimeter * (is_slice ? gap_in_slice : gap_in_shots);
    station->assumed = adit_ring_measure_gaps(station->ring, station->deviation->count, station->longest_gap);
    station->least_above_floor = find_least_above_floor(station);
    return ADIT_OMITTED_COUNT;
}

static void add_profile(AditDrive *drive, guint book, bool is_slice, Shot *shots, guint count, GArray *found)
{
    g_autofree AditVector *points = g_new(AditVector, count);
    double sum = 0, first = INFINITY, last = -INFINITY;
    adit_sort(shots, count, sizeof *shots, compare_orders);
    for (guint i = 0; i < count; i++) {
        points[i] = shots[i].place.point;
        sum += shots[i].place.station;
        first = fmin(first, shots[i].place.station);
        last = fmax(last, shots[i].place.station);
    }
    const double station = round(sum / count) + 0.0;
    Measured measured = {{station, book, adit_drive_design_at(drive->design, station)}};
    const AditOmitted reason = last - first > widest_profile ? ADIT_OMITTED_SPREAD
                               : !measured.station.range     ? ADIT_OMITTED_OFF_LINE
                               : count < FEWEST_SHOTS        ? ADIT_OMITTED_SHORT
                                                             : measure(&measured, points, count, is_slice);
    if (reason == ADIT_OMITTED_COUNT)
        g_array_append_val(found, measured);
    else
        omit(drive, (AditOmission){reason, book, 0, station});
}

static void add_book(AditDrive *drive, const AditFieldBook *book, guint number, GArray *found)
{
    g_autoptr(GArray) placed = place_shots(drive, book, number);
    g_array_sort(placed, compare_keys);
    Shot *shots = (Shot *)placed->data;
    for (guint first = 0, end = 1; end <= placed->len; end++) {
        if (end < placed->len && shots[end].key - shots[end - 1].key <= 1)
            continue;
        add_profile(drive, number, book->form == ADIT_BOOK_SLICES, &shots[first], end - first, found);
        first = end;
    }
}

static void station_clear(gpointer station)
{
    adit_deviation_unref(((AditDriveStation *)station)->deviation);
    g_free(((AditDriveStation *)station)->ring);
}

static void drop_replaced(AditDrive *drive, GArray *found)
{
    for (guint i = 1; i < found->len;) {
        AditDriveStation *a = &g_array_index(found, Measured, i - 1).station,
                         *b = &g_array_index(found, Measured, i).station;
        if (a->book == b->book || b->station - a->station > same_station) {
            i++;
            continue;
        }
        AditDriveStation *earlier = a->book < b->book ? a : b;
        omit(drive, (AditOmission){ADIT_OMITTED_REPLACED, earlier->book, 0, earlier->station});
        station_clear(earlier);
        g_array_remove_index(found, earlier == a ? i - 1 : i);
    }
}

static double spacing_before(const GArray *found, guint index)
{
    return index > 0 && index < found->len ? g_array_index(found, Measured, index).station.station -
                                                 g_array_index(found, Measured, index - 1).station.station
                                           : 0;
}

static bool follows_gap(const GArray *found, guint index)
{
    const double beside = fmax(spacing_before(found, index - 1), spacing_before(found, index + 1));
    return beside > 0 && spacing_before(found, index) > fmax(shortest_gap, gap_factor * beside);
}

static void find_volumes(const AditDrive *drive, Measured *end)
{
    AditDriveStation *station = &end->station;
    const double from = end[-1].station.station;
    const double turn =
        drive->design->line ? adit_alignment_turn(drive->design->line, from, station->station) : 0;
    station->length = station->station - from;
    for (const Measured *side = end - 1; side <= end; side++)
        station->volumes =
            adit_amounts_add(adit_amounts_add(station->volumes, side->station.areas, station->length / 2),
                             side->moments, turn / 2);
    /* The design changes by a step, and not evenly. */
    const double change =
        adit_design_find_change(end[-1].station.range, station->range, from, station->station);
    station->volumes.design +=
        (end[-1].station.areas.design - station->areas.design) * (change - from - station->length / 2);
}

AditDrive *adit_drive_new(AditDriveDesign *design, const GPtrArray *books)
{
    AditDrive *drive = g_new(AditDrive, 1);
    *drive = (AditDrive){design, g_array_new(false, false, sizeof(AditDriveStation)),
                         g_array_new(false, false, sizeof(AditOmission))};
    g_array_set_clear_func(drive->stations, station_clear);
    g_autoptr(GArray) found = g_array_new(false, false, sizeof(Measured));
    for (guint i = 0; i < books->len; i++)
        add_book(drive, books->pdata[i], i, found);
    g_array_sort(found, compare_stations);
    drop_replaced(drive, found);
    for (guint i = 0; i < found->len; i++) {
        Measured *measured = &g_array_index(found, Measured, i);
        if (i > 0 && follows_gap(found, i))
            omit(drive, (AditOmission){ADIT_OMITTED_GAP, 0, 0, measured[-1].station.station,
                                       measured->station.station});
        else if (i > 0)
            find_volumes(drive, measured);
        drive->length += measured->station.length;
        drive->volumes = adit_amounts_add(drive->volumes, measured->station.volumes, 1);
        g_array_append_val(drive->stations, measured->station);
    }
    return drive;
}

void adit_drive_free(AditDrive *drive)
{
    g_array_unref(drive->stations);
    g_array_unref(drive->omissions);
    adit_drive_design_free(drive->design);
    g_free(drive);
}
