/* Marks that have no size of their own to give, such as rock symbols, bolts and labels. Each rides on the
 * nearest rebuilt curve, at the same share of its length. */
#include "core/command/compose.h"

#include "core/command/parametrize/job.h"
#include "core/formula/number.h"

/* A segment shorter than this share of the whole is a mark, whichever way it points. */
static const double TINY = 0.04;

typedef enum { LOOSE, TOUCHING, JOINED } Hold;

static Hold hold_of(const AditJob *job, const AditCurve *own, AditVector end)
{
    const double tolerance = job->result->tolerance;
    for (guint i = 0; i < job->dimensions->len; i++) {
        const AditDimensionPlan *plan = &g_array_index(job->dimensions, AditRebuildDimension, i).plan;
        if (fmin(adit_vector_distance(plan->a, end), adit_vector_distance(plan->b, end)) <= tolerance)
            return JOINED;
    }
    Hold hold = LOOSE;
    for (guint i = 0; i < job->curves->len; i++) {
        const AditCurve *curve = &g_array_index(job->curves, AditCurve, i);
        if (curve == own || adit_vector_distance(adit_curve_nearest(curve, end), end) > tolerance)
            continue;
        if (fmin(adit_vector_distance(curve->start, end), adit_vector_distance(curve->end, end)) <= tolerance)
            return JOINED;
        hold = TOUCHING;
    }
    return hold;
}

/* A level or upright line that is free at both ends is a centre line, and one held at both is structure. */
static bool is_rider(const AditJob *job, const AditCurve *curve)
{
    const Hold start = hold_of(job, curve, curve->start), end = hold_of(job, curve, curve->end);
    const bool square = fmin(fabs(curve->direction.x), fabs(curve->direction.y)) * adit_curve_length(curve) <=
                        job->result->tolerance;
    if (start == JOINED || end == JOINED)
        return false;
    return adit_curve_length(curve) <= TINY * job->size || start != end || (start == LOOSE && !square);
}

void adit_job_set_riders_aside(AditJob *job)
{
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint i = job->curves->len; i-- > 0;)
        if (adit_drawing_value(job->drawing, g_array_index(job->sources, AditId, i))->type ==
                &adit_type_segment &&
            is_rider(job, &g_array_index(job->curves, AditCurve, i)))
            g_array_append_val(found, i);
    if (found->len == job->curves->len)
        return;
    for (guint i = 0; i < found->len; i++) {
        const guint index = g_array_index(found, guint, i);
        g_array_append_val(job->riders, g_array_index(job->sources, AditId, index));
        g_array_remove_index(job->sources, index);
        g_array_remove_index(job->curves, index);
    }
}

/* A place on a rebuilt curve, and the formula of a direction that turns with the curve there. */
typedef struct {
    AditVector at;
    const char *point;
    char *angle;
    double observed; /* What `angle` comes to now */
} Seat;

static AditId find_nearest(const AditJob *job, AditVector point, double *distance)
{
    AditId nearest = 0;
    *distance = INFINITY;
    for (guint i = 0; i < job->result->curves->len; i++) {
        const AditId id = g_array_index(job->result->curves, AditId, i);
        const double own = adit_value_distance(adit_drawing_value(job->drawing, id), point);
        nearest = own < *distance ? id : nearest;
        *distance = fmin(own, *distance);
    }
    return nearest;
}

static const char *add_point(AditJob *job, const char *definition)
{
    const AditId id = adit_compose(job->document, NULL, definition, "construction", NULL);
    g_assert(id);
    return adit_drawing_step(job->drawing, id)->name;
}

static const char *write_number(AditJob *job, double number, guint decimals)
{
    g_autoptr(GString) text = g_string_new(NULL);
    adit_number_write_rounded(number, decimals, true, text);
    return g_string_chunk_insert(job->rebuild->strings, text->str);
}

static Seat take_seat(AditJob *job, AditVector point)
{
    double distance;
    const AditId id = find_nearest(job, point, &distance);
    const AditCurve curve = adit_drawing_value(job->drawing, id)->curve;
    const char *name = adit_drawing_step(job->drawing, id)->name;
    const AditVector at = adit_curve_nearest(&curve, point);
    g_autofree char *definition = g_strdup_printf(
        "point_along(%s, %s * %s.length)", name,
        write_number(job, adit_curve_locate(&curve, at) / adit_curve_length(&curve), 8), name);
    const char *seat = add_point(job, definition);
    if (!adit_curve_is_round(&curve))
        return (Seat){at, seat, g_strdup_printf("%s.angle", name), adit_vector_angle(curve.direction)};
    return (Seat){at, seat,
                  g_strdup_printf("atan2(%s.y - %s.center.y, %s.x - %s.center.x)", seat, name, seat, name),
                  adit_vector_angle(adit_vector_subtract(at, curve.center))};
}

static char *write_polar(AditJob *job, const char *kind, const char *from, const Seat *seat, AditVector run)
{
    return g_strdup_printf("%s(%s, %s, %s + %s)", kind, from, write_number(job, adit_vector_length(run), 3),
                           seat->angle,
                           write_number(job, adit_angle_wrap(adit_vector_angle(run) - seat->observed), 4));
}

static bool seat_segment(AditJob *job, AditId id, GError **error)
{
    AditCurve curve = adit_drawing_value(job->drawing, id)->curve;
    double from_start, from_end;
    find_nearest(job, curve.start, &from_start);
    find_nearest(job, curve.end, &from_end);
    curve = from_end < from_start ? adit_curve_reverse(&curve) : curve;

    const Seat seat = take_seat(job, curve.start);
    const bool touches = adit_vector_distance(seat.at, curve.start) <= job->result->tolerance;
    g_autofree char *root =
        write_polar(job, "point_polar", seat.point, &seat, adit_vector_subtract(curve.start, seat.at));
    g_autofree char *definition =
        write_polar(job, "segment_polar", touches ? seat.point : add_point(job, root), &seat,
                    adit_vector_subtract(curve.end, curve.start));
    g_free(seat.angle);
    return adit_document_runf(job->document, error, "set %s = %s", adit_drawing_step(job->drawing, id)->name,
                              definition);
}

/* A label stays upright. */
static bool seat_label(AditJob *job, AditId id, GError **error)
{
    AditValue at;
    if (!adit_drawing_evaluate(job->drawing, adit_step_argument(adit_drawing_step(job->drawing, id), "at"),
                               &at, error))
        return false;
    const Seat seat = take_seat(job, at.point);
    g_free(seat.angle);
    return adit_document_runf(job->document, error, "set %s.at = (%s.x + %s, %s.y + %s)",
                              adit_drawing_step(job->drawing, id)->name, seat.point,
                              write_number(job, at.point.x - seat.at.x, 3), seat.point,
                              write_number(job, at.point.y - seat.at.y, 3));
}

bool adit_job_seat_riders(AditJob *job, GError **error)
{
    for (guint i = 0; i < job->riders->len; i++) {
        const AditId id = g_array_index(job->riders, AditId, i);
        if (!(adit_drawing_value(job->drawing, id)->type == &adit_type_segment ? seat_segment
                                                                               : seat_label)(job, id, error))
            return false;
    }
    job->result->riding = job->riders->len;
    return true;
}
