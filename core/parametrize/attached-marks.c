/* Marks that have no size of their own to give, such as rock symbols, bolts, holes and labels. Each rides on
 * the nearest rebuilt curve, at the same share of its length. */
#include "core/command/compose.h"

#include "core/formula/number.h"
#include "core/formula/parser.h"
#include "core/kinds/annotation/note.h"
#include "core/kinds/parts/part.h"
#include "core/parametrize/job.h"
#include "core/scene/layer.h"

/* A place on a rebuilt curve, and the formula of a direction that turns with the curve there. */
typedef struct {
    AditVector at;
    const char *point;
    char *angle;
    double observed; /* What `angle` comes to now */
} Seat;

/* A crown bolt is on the arch, though the centre line runs through it too. */
static AditId find_nearest(const AditJob *job, AditVector point, double *distance)
{
    AditId nearest = 0;
    *distance = INFINITY;
    for (guint i = 0; i < job->result->curves->len; i++) {
        const AditId id = g_array_index(job->result->curves, AditId, i);
        const bool is_axis =
            !job->order->plain &&
            adit_layer_get(job->drawing, adit_step_layer(adit_drawing_step(job->drawing, id))).pen.line ==
                ADIT_LINE_CENTRE;
        const double own = adit_value_distance(adit_drawing_value(job->drawing, id), point) +
                           (is_axis ? job->result->tolerance : 0);
        nearest = own < *distance ? id : nearest;
        *distance = fmin(own, *distance);
    }
    return nearest;
}

static const char *add_point(AditJob *job, const char *definition)
{
    const AditId id = adit_compose(job->document, NULL, definition, ADIT_LAYER_CONSTRUCTION, NULL);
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
    if (!adit_curve_is_circular(&curve))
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

/* The name of a point that keeps its place beside a seat. */
static const char *add_beside(AditJob *job, const Seat *seat, AditVector point)
{
    if (adit_vector_distance(seat->at, point) <= job->result->tolerance)
        return seat->point;
    g_autofree char *definition =
        write_polar(job, "point_polar", seat->point, seat, adit_vector_subtract(point, seat->at));
    return add_point(job, definition);
}

static bool seat_segment(AditJob *job, AditId id, GError **error)
{
    AditCurve curve = adit_drawing_value(job->drawing, id)->curve;
    double from_start, from_end;
    find_nearest(job, curve.start, &from_start);
    find_nearest(job, curve.end, &from_end);
    curve = from_end < from_start ? adit_curve_reverse(&curve) : curve;

    const Seat seat = take_seat(job, curve.start);
    g_autofree char *definition = write_polar(job, "segment_polar", add_beside(job, &seat, curve.start),
                                              &seat, adit_vector_subtract(curve.end, curve.start));
    g_free(seat.angle);
    return adit_document_runf(job->document, error, "set %s = %s", adit_drawing_step(job->drawing, id)->name,
                              definition);
}

static bool read_point(const AditJob *job, const AditFormula *formula, AditVector *point)
{
    g_auto(AditValue) value = {0};
    if (!formula || !adit_drawing_evaluate(job->drawing, formula, &value, NULL) ||
        !adit_value_is(&value, ADIT_TRAIT_POINT))
        return false;
    *point = value.point;
    return true;
}

/* Each point of the step keeps its place beside the seat, so it stays upright. */
static bool shift_with(AditJob *job, AditId id, Seat seat, GError **error)
{
    for (guint i = 0; i < adit_drawing_step(job->drawing, id)->argument_count; i++) {
        AditVector at;
        if (!read_point(job, adit_drawing_step(job->drawing, id)->arguments[i].formula, &at))
            continue;
        g_autofree char *text =
            g_strdup_printf("(%s.x + %s, %s.y + %s)", seat.point, write_number(job, at.x - seat.at.x, 3),
                            seat.point, write_number(job, at.y - seat.at.y, 3));
        g_autoptr(AditFormula) formula = adit_formula_parse(text, adit_drawing_names(job->drawing), error);
        if (!formula)
            return false;
        adit_drawing_replace(job->drawing, id,
                             adit_step_with_argument_at(adit_drawing_step(job->drawing, id), i, formula));
    }
    return adit_document_solve(job->document, error);
}

static bool seat_label(AditJob *job, AditId id, GError **error)
{
    AditVector at = {0};
    read_point(job, adit_step_argument(adit_drawing_step(job->drawing, id), "at"), &at);
    const Seat seat = take_seat(job, at);
    g_free(seat.angle);
    return shift_with(job, id, seat, error);
}

static bool is_written_at(const AditJob *job, AditId id, AditVector point)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    if (value->type != &adit_type_text || !adit_is_adrift(job->drawing, id))
        return false;
    g_autoptr(AditDisplayList) list = adit_display_list_new(&(AditDrafting){job->order->scale, 2.5});
    adit_value_draw(value, list);
    return adit_display_list_distance(list, point, 0) <=
           1.5 * adit_text_as_drawn(value, list).height * job->order->scale;
}

/* It goes with what its tip points at, and takes along the words at its tail. */
static bool seat_arrow(AditJob *job, AditId id, GError **error)
{
    const AditStep *step = adit_drawing_step(job->drawing, id);
    AditVector tip = {0}, tail = {0};
    read_point(job, adit_step_argument(step, "point"), &tip);
    read_point(job, step->arguments[step->argument_count - 1].formula, &tail);
    const Seat seat = take_seat(job, tip);
    g_free(seat.angle);
    for (AditId text = 1; text < adit_drawing_end(job->drawing) && !job->order->plain; text++)
        if (is_written_at(job, text, tail) && !shift_with(job, text, seat, error))
            return false;
    return shift_with(job, id, seat, error);
}

/* One that is inserted on a curve, as a bolt is, turns with the curve. Any other goes with what is nearest to
 * its base point, or to its middle if that point is not within it. */
static bool seat_block(AditJob *job, AditId id, GError **error)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    const AditVector at = adit_value_property(value, "at").point;
    const double angle = adit_value_property(value, "angle").number;
    const AditBox bounds = adit_value_bounds(value);
    const bool is_apart =
        !adit_box_is_empty(bounds) && !adit_box_overlaps(bounds, adit_box_around(at, job->result->tolerance));
    const Seat seat = take_seat(job, is_apart ? adit_box_center(bounds) : at);
    g_autofree char *turn = seat.angle, *name = g_strdup(adit_drawing_step(job->drawing, id)->name);
    if (adit_vector_distance(seat.at, at) > job->result->tolerance)
        return shift_with(job, id, seat, error);
    return adit_document_runf(job->document, error, "set %s.at = %s", name, seat.point) &&
           adit_document_runf(job->document, error, "set %s.angle = %s + %s", name, turn,
                              write_number(job, adit_angle_wrap(angle - seat.observed), 4));
}

/* Points the dimensions of a hole at it. Returns whether one is a diameter. */
static bool claim_dimensions(AditJob *job, AditId hole)
{
    bool diameter = false;
    for (guint i = 0; i < job->dimensions->len; i++) {
        AditRebuildDimension *dimension = &g_array_index(job->dimensions, AditRebuildDimension, i);
        AditTarget targets[ADIT_TARGET_COUNT];
        if (dimension->curve || dimension->a || dimension->plan.type <= ADIT_DIMENSION_LINEAR ||
            !adit_targets_find(&dimension->plan, &adit_drawing_value(job->drawing, hole)->curve, 1,
                               job->result->tolerance, targets))
            continue;
        diameter |= dimension->plan.type == ADIT_DIMENSION_DIAMETER;
        dimension->curve =
            g_string_chunk_insert(job->rebuild->strings, adit_drawing_step(job->drawing, hole)->name);
        dimension->place = job->dimensions->len;
        dimension->stem = diameter ? "diameter" : "radius";
        dimension->size = dimension->plan.value;
    }
    return diameter;
}

static bool is_hole(const AditJob *job, AditId id, double radius)
{
    const AditValue *value = adit_drawing_value(job->drawing, id);
    return value->type == &adit_type_circle && adit_is_dead_run(job->drawing, id) &&
           fabs(value->curve.radius - radius) <= job->result->tolerance / 4;
}

/* All the holes of one size, which gets a name. */
static bool seat_holes(AditJob *job, AditId first, GError **error)
{
    const double radius = adit_drawing_value(job->drawing, first)->curve.radius;
    g_autoptr(GArray) holes = adit_ids_new();
    bool diameter = false;
    for (guint i = 0; i < job->attached_marks->len; i++) {
        const AditId id = adit_ids_get(job->attached_marks, i);
        if (is_hole(job, id, radius)) {
            g_array_append_val(holes, id);
            diameter |= claim_dimensions(job, id);
        }
    }
    const AditId size = adit_job_add_number(job, diameter ? "diameter" : "radius", (1 + diameter) * radius);
    g_array_append_val(job->result->numbers, size);
    for (guint i = 0; i < holes->len; i++) {
        const AditId id = adit_ids_get(holes, i);
        const AditVector center = adit_drawing_value(job->drawing, id)->curve.center;
        const Seat seat = take_seat(job, center);
        const char *point = add_beside(job, &seat, center);
        g_free(seat.angle);
        if (!adit_document_runf(job->document, error, "set %s = circle(%s, %s%s)",
                                adit_drawing_step(job->drawing, id)->name, point,
                                adit_drawing_step(job->drawing, size)->name, diameter ? " / 2" : ""))
            return false;
    }
    return true;
}

/* The formula for a point at the nearest end or centre of a rebuilt curve, or NULL. Tidying a flat arc moves
 * its centre by more than the tolerance, and the point then stays beside it. */
static char *write_landmark(AditJob *job, AditVector point)
{
    static const char *const properties[] = {"start", "end", "center"};
    double least = job->size / 100;
    g_autofree char *formula = NULL;
    AditVector gap = {0};
    for (guint i = 0; i < job->result->curves->len; i++) {
        const AditId id = adit_ids_get(job->result->curves, i);
        for (gsize j = 0; j < G_N_ELEMENTS(properties); j++) {
            const AditValue place = adit_value_property(adit_drawing_value(job->drawing, id), properties[j]);
            if (place.type != &adit_type_point || adit_vector_distance(place.point, point) >= least)
                continue;
            gap = adit_vector_subtract(point, place.point);
            least = adit_vector_length(gap);
            g_free(formula);
            formula = g_strdup_printf("%s.%s", adit_drawing_step(job->drawing, id)->name, properties[j]);
        }
    }
    if (!formula || least <= job->result->tolerance)
        return g_steal_pointer(&formula);
    return g_strdup_printf("(%s.x + %s, %s.y + %s)", formula, write_number(job, gap.x, 3), formula,
                           write_number(job, gap.y, 3));
}

/* It stays level with the centre of the arc that it was drawn through, and each end beside the nearest curve.
 */
static bool seat_springline(AditJob *job, AditId id, GError **error)
{
    const AditCurve line = adit_drawing_value(job->drawing, id)->curve;
    for (guint i = 0; i < job->result->curves->len; i++) {
        const AditId arc = adit_ids_get(job->result->curves, i);
        const AditCurve *curve = &adit_drawing_value(job->drawing, arc)->curve;
        if (!adit_curve_is_circular(curve) || fabs(curve->center.y - line.start.y) > job->result->tolerance)
            continue;
        g_autoptr(GString) ends = g_string_new(NULL);
        for (int end = 0; end < 2; end++) {
            const AditVector point = end ? line.end : line.start;
            const Seat seat = take_seat(job, point);
            g_free(seat.angle);
            g_string_append_printf(ends, "%s(%s.x + %s, %s.center.y)", end ? ", " : "", seat.point,
                                   write_number(job, point.x - seat.at.x, 3),
                                   adit_drawing_step(job->drawing, arc)->name);
        }
        return adit_document_runf(job->document, error, "set %s = segment(%s)",
                                  adit_drawing_step(job->drawing, id)->name, ends->str);
    }
    return seat_segment(job, id, error);
}

static bool seat_spoke(AditJob *job, AditId id, GError **error)
{
    const AditCurve *curve = &adit_drawing_value(job->drawing, id)->curve;
    g_autofree char *start = write_landmark(job, curve->start), *end = write_landmark(job, curve->end);
    const bool level = fabs(curve->end.y - curve->start.y) <= job->result->tolerance;
    if (!start || !end)
        return (level ? seat_springline : seat_segment)(job, id, error);
    return adit_document_runf(job->document, error, "set %s = segment(%s, %s)",
                              adit_drawing_step(job->drawing, id)->name, start, end);
}

static bool seat_attached_mark(AditJob *job, AditId id, GError **error)
{
    const AditType *type = adit_drawing_value(job->drawing, id)->type;
    if (type == &adit_type_circle)
        return !adit_is_dead_run(job->drawing, id) || seat_holes(job, id, error);
    if (type == &adit_type_part)
        return seat_block(job, id, error);
    if (type == &adit_type_segment)
        return seat_segment(job, id, error);
    /* An arrow has been seated already, and so have its words. */
    return !adit_is_adrift(job->drawing, id) || seat_label(job, id, error);
}

bool adit_job_seat_attached_marks(AditJob *job, GError **error)
{
    for (guint i = 0; i < job->attached_marks->len; i++) {
        const AditId id = adit_ids_get(job->attached_marks, i);
        if (adit_drawing_value(job->drawing, id)->type == &adit_type_arrow && !seat_arrow(job, id, error))
            return false;
    }
    for (guint i = 0; i < job->attached_marks->len; i++)
        if (!seat_attached_mark(job, adit_ids_get(job->attached_marks, i), error))
            return false;
    for (guint i = 0; i < job->spokes->len; i++)
        if (!seat_spoke(job, adit_ids_get(job->spokes, i), error))
            return false;
    job->result->riding = job->attached_marks->len + job->spokes->len;
    return true;
}
