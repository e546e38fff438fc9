/* Offsets. Each curve is moved on its own and mitred with its neighbours; pieces that the mitres turn
 * backwards are dropped in the order in which a growing offset would lose them. */
#include "core/geometry/offset.h"

#include "core/geometry/distance.h"
#include "core/geometry/intersect.h"

/* How its end leads to the next piece. */
typedef enum { JOINT_MITRED, JOINT_ROUNDED, JOINT_MISSED } Joint;

typedef struct Piece {
    const AditCurve *source;
    AditCurve moved;
    AditVector start, end; /* On the whole line or circle of `moved` */
    Joint joint;
    struct Piece *previous, *next;
    double fate;           /* The share of the distance at which it collapses */
    GSequenceIter *doomed; /* Its place among the pieces to drop */
} Piece;

typedef struct {
    double distance;
    Piece *first;
    guint count;
    GSequence *doomed;
} Run;

bool adit_curve_offset(const AditCurve *curve, double distance, AditCurve *offset)
{
    *offset = *curve;
    offset->start = adit_vector_advance(curve->start,
                                        adit_vector_left(adit_curve_tangent(curve, curve->start)), distance);
    offset->end =
        adit_vector_advance(curve->end, adit_vector_left(adit_curve_tangent(curve, curve->end)), distance);
    if (!adit_curve_is_round(curve))
        return adit_vector_length(curve->direction) > 0;
    offset->radius += curve->sweep < 0 ? distance : -distance;
    return offset->radius > adit_curve_tolerance(curve);
}

/* The signed way along a curve from one of its points to another, the short way round. */
static double travel(const AditCurve *curve, AditVector from, AditVector to)
{
    if (!adit_curve_is_round(curve))
        return adit_vector_dot(adit_vector_subtract(to, from), curve->direction);
    const double turn =
        adit_vector_turn(adit_vector_subtract(from, curve->center), adit_vector_subtract(to, curve->center));
    return (curve->sweep < 0 ? -turn : turn) * ADIT_RADIANS_PER_DEGREE * curve->radius;
}

/* Negative when the mitres have turned the piece backwards. */
static double measure(const Piece *piece)
{
    const AditCurve *moved = &piece->moved;
    return adit_curve_length(moved) - travel(moved, moved->start, piece->start) +
           travel(moved, moved->end, piece->end);
}

/* Whether b carries on along a's own line or circle, or so nearly that their crossing is ill defined. */
static bool carries_on(const AditCurve *a, const AditCurve *b)
{
    return adit_path_ends_meet(adit_curve_foot(a, b->start), b->start) &&
           adit_path_ends_meet(adit_curve_foot(b, a->end), a->end) &&
           adit_vector_dot(adit_curve_tangent(a, a->end), adit_curve_tangent(b, a->end)) > 0.99;
}

static bool find_mitre(const AditCurve *a, const AditCurve *b, AditVector *mitre)
{
    const AditVector corner = adit_vector_middle(a->end, b->start);
    if (carries_on(a, b)) {
        *mitre = adit_curve_foot(a, corner);
        return true;
    }
    AditVector points[2];
    const guint count = adit_curve_intersect_whole(a, b, points);
    if (count == 0)
        return false;
    const AditVector last = points[count - 1];
    const double lead = adit_vector_distance(points[0], corner) - adit_vector_distance(last, corner);
    /* At a cusp both are as near, and the mitre is the one that shortens the pieces. */
    const bool tie = fabs(lead) <= adit_curve_tolerance(a);
    *mitre = (tie ? travel(a, a->end, last) < 0 : lead > 0) ? last : points[0];
    return true;
}

static double find_turn(const AditCurve *a, const AditCurve *b)
{
    return adit_vector_turn(adit_curve_tangent(a, a->end), adit_curve_tangent(b, b->start));
}

static bool is_outer_corner(const AditCurve *a, const AditCurve *b, double distance)
{
    const double turn = find_turn(a, b);
    return adit_path_ends_meet(a->end, b->start) && (turn * distance < 0 || fabs(turn) > 180 - 1e-6);
}

static void join(Piece *a, Piece *b, double distance)
{
    AditVector mitre;
    if (find_mitre(&a->moved, &b->moved, &mitre)) {
        a->joint = JOINT_MITRED;
        a->end = b->start = mitre;
        return;
    }
    a->joint = is_outer_corner(a->source, b->source, distance) ? JOINT_ROUNDED : JOINT_MISSED;
    a->end = a->moved.end;
    b->start = b->moved.start;
}

static int compare_fates(gconstpointer first, gconstpointer second, gpointer data)
{
    const Piece *a = first;
    const Piece *b = second;
    if (a->fate != b->fate)
        return a->fate < b->fate ? -1 : 1;
    return (a > b) - (a < b);
}

/* Of two pieces that have passed each other without meeting, the shorter goes. */
static bool is_overrun(const Piece *piece)
{
    const Piece *previous = piece->previous;
    return (previous && previous->joint == JOINT_MISSED && measure(piece) <= measure(previous)) ||
           (piece->next && piece->joint == JOINT_MISSED && measure(piece) <= measure(piece->next));
}

static void judge(Run *run, Piece *piece)
{
    if (!piece)
        return;
    g_clear_pointer(&piece->doomed, g_sequence_remove);
    const double length = measure(piece);
    const double original = adit_curve_length(piece->source);
    const bool collapsed = length <= adit_curve_tolerance(&piece->moved);
    if (!collapsed && !is_overrun(piece))
        return;
    piece->fate = collapsed ? original / (original - fmin(length, 0)) : 1;
    piece->doomed = g_sequence_insert_sorted(run->doomed, piece, compare_fates, NULL);
}

/* The piece beside a dropped end of an open path keeps its mitre. */
static void drop(Run *run, Piece *piece)
{
    Piece *previous = piece->previous;
    Piece *next = piece->next;
    g_clear_pointer(&piece->doomed, g_sequence_remove);
    run->count--;
    if (run->first == piece)
        run->first = next;
    if (previous)
        previous->next = next;
    if (next)
        next->previous = previous;
    if (previous && next)
        join(previous, next, run->distance);
    judge(run, previous);
    judge(run, next);
    judge(run, previous ? previous->previous : NULL);
    judge(run, next ? next->next : NULL);
}

/* Returns how many curves can be moved at all. */
static guint move_curves(const AditPath *path, double distance, Piece *pieces)
{
    guint count = 0;
    for (guint i = 0; i < path->count; i++) {
        const AditCurve *source = &path->curves[i];
        AditCurve moved;
        if (adit_curve_length(source) > adit_curve_tolerance(source) &&
            adit_curve_offset(source, distance, &moved))
            pieces[count++] = (Piece){source, moved, moved.start, moved.end};
    }
    return count;
}

static void settle(Run *run, bool closed)
{
    Piece *pieces = run->first;
    for (guint i = closed ? 0 : 1; i < run->count; i++) {
        pieces[i].previous = &pieces[(i + run->count - 1) % run->count];
        pieces[i].previous->next = &pieces[i];
        join(pieces[i].previous, &pieces[i], run->distance);
    }
    for (guint i = 0; i < run->count; i++)
        judge(run, &pieces[i]);
    while (!g_sequence_is_empty(run->doomed)) {
        if (closed && run->count <= 2) {
            run->count = 0;
            return;
        }
        drop(run, g_sequence_get(g_sequence_get_begin_iter(run->doomed)));
    }
}

static void append_piece(GArray *curves, const Piece *piece, double distance)
{
    AditCurve curve = piece->moved;
    curve.start = piece->start;
    curve.end = piece->end;
    if (adit_curve_is_round(&curve))
        curve.sweep *= measure(piece) / adit_curve_length(&piece->moved);
    g_array_append_val(curves, curve);
    if (!piece->next || piece->joint != JOINT_ROUNDED)
        return;
    const double turn = find_turn(piece->source, piece->next->source);
    const AditCurve corner = adit_curve_arc(piece->source->end, piece->end, copysign(turn, -distance));
    g_array_append_val(curves, corner);
}

static AditPath *collect(const Run *run)
{
    g_autoptr(GArray) curves = g_array_sized_new(false, false, sizeof(AditCurve), run->count);
    const Piece *piece = run->first;
    for (guint i = 0; i < run->count; i++, piece = piece->next)
        append_piece(curves, piece, run->distance);
    return adit_path_new(&g_array_index(curves, AditCurve, 0), curves->len);
}

static bool keeps_distance(const AditPath *offset, const Piece *pieces, guint count, double distance)
{
    g_autofree AditCurve *sources = g_new(AditCurve, count);
    for (guint i = 0; i < count; i++)
        sources[i] = *pieces[i].source;
    const AditGap gap = adit_curves_distance(offset->curves, offset->count, sources, count);
    /* Joints may be out by a little, in the path and again in its offset. */
    return gap.distance >= fabs(distance) - fmax(1e-3, 4 * adit_vector_tolerance(gap.from));
}

AditPath *adit_path_offset(const AditPath *path, double distance)
{
    if (distance == 0)
        return adit_path_ref(path);
    g_autofree Piece *pieces = g_new(Piece, path->count);
    const guint count = move_curves(path, distance, pieces);
    g_autoptr(GSequence) doomed = g_sequence_new(NULL);
    Run run = {distance, pieces, count, doomed};
    if (count > 1)
        settle(&run, path->closed);
    if (run.count == 0)
        return NULL;
    g_autoptr(AditPath) offset = collect(&run);
    const bool suspect = path->closed || run.count < path->count;
    if (path->closed && !offset->closed)
        return NULL;
    return suspect && !keeps_distance(offset, pieces, count, distance) ? NULL : g_steal_pointer(&offset);
}
