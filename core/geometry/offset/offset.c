/* Offsets. A closed outline is buffered. An open path has no area to go by, so each curve is moved on its own
 * and mitred with its neighbours, and pieces that the mitres turn backwards are dropped in the order in which
 * a growing offset would lose them. Either result is then checked against its source. */
#include "core/geometry/offset/offset.h"

#include "core/geometry/distance.h"
#include "core/geometry/offset/buffer.h"
#include "core/geometry/offset/joint.h"

typedef struct Piece {
    const AditCurve *source;
    AditCurve moved;
    AditVector start, end; /* On the whole line or circle of `moved` */
    AditJoint joint;       /* At its end */
    double first_growth;   /* Before any piece was dropped */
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
    if (!adit_curve_is_circular(curve))
        return adit_vector_length(curve->direction) > 0;
    offset->radius += curve->sweep < 0 ? distance : -distance;
    return offset->radius > adit_curve_tolerance(curve);
}

/* Negative when the mitres have turned the piece backwards. */
static double measure(const Piece *piece)
{
    return adit_curve_slid_length(&piece->moved, piece->start, piece->end);
}

/* How much its mitres add to it. */
static double measure_growth(const Piece *piece)
{
    const AditCurve *moved = &piece->moved;
    return fmax(0, adit_curve_travel(moved, piece->start, moved->start)) +
           fmax(0, adit_curve_travel(moved, moved->end, piece->end));
}

static void join(Piece *a, Piece *b, double distance)
{
    a->joint = adit_joint_between(a->source, b->source, &a->moved, &b->moved, distance);
    a->end = a->joint.end;
    b->start = a->joint.start;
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
    return (previous && !previous->joint.is_met && measure(piece) <= measure(previous)) ||
           (piece->next && !piece->joint.is_met && measure(piece) <= measure(piece->next));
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
    for (guint i = 0; i < run->count; i++) {
        pieces[i].first_growth = measure_growth(&pieces[i]);
        judge(run, &pieces[i]);
    }
    while (!g_sequence_is_empty(run->doomed)) {
        if (closed && run->count <= 2) {
            run->count = 0;
            return;
        }
        drop(run, g_sequence_get(g_sequence_get_begin_iter(run->doomed)));
    }
}

/* NULL if a piece has run far on to meet a new neighbour: that is no parallel of anything. */
static AditPath *collect(const Run *run)
{
    g_autoptr(GArray) curves = g_array_sized_new(false, false, sizeof(AditCurve), run->count);
    const Piece *piece = run->first;
    for (guint i = 0; i < run->count; i++, piece = piece->next) {
        if (measure_growth(piece) > piece->first_growth + fabs(run->distance))
            return NULL;
        const AditCurve curve = adit_curve_slide(&piece->moved, piece->start, piece->end);
        g_array_append_val(curves, curve);
        if (piece->next)
            g_array_append_vals(curves, piece->joint.links, piece->joint.count);
    }
    return adit_path_new(&g_array_index(curves, AditCurve, 0), curves->len);
}

static AditPath *offset_by_pieces(const AditPath *path, double distance, bool *is_whole)
{
    g_autofree Piece *pieces = g_new(Piece, path->count);
    g_autoptr(GSequence) doomed = g_sequence_new(NULL);
    Run run = {distance, pieces, move_curves(path, distance, pieces), doomed};
    if (run.count > 1)
        settle(&run, path->closed);
    *is_whole = run.count == path->count;
    return run.count > 0 ? collect(&run) : NULL;
}

static bool keeps_distance(const AditPath *offset, const AditPath *path, double distance)
{
    /* Joints may be out by a little, in the path and again in its offset. */
    const double least = fabs(distance) - fmax(1e-3, 4 * adit_vector_tolerance(path->curves[0].start));
    return adit_curves_distance(offset->curves, offset->count, path->curves, path->count).distance >= least;
}

static bool is_offset_loop(const AditPath *offset, const AditPath *path, double distance)
{
    return offset && offset->closed && keeps_distance(offset, path, distance);
}

/* The parallels of a finely scanned outline cross by the square of its vertices. But a stage no longer than
 * its pieces makes few crossings, and swallows enough of them for the next stage to go twice as far. */
static AditPath *buffer_in_stages(const AditPath *path, double distance)
{
    AditPath *reached = adit_path_ref(path);
    const int halvings = MAX(1, ilogb(distance * path->count / path->length));
    for (int stage = 0; stage <= halvings && reached; stage++) {
        g_autoptr(AditPath) last = reached;
        adit_path_buffer(last, ldexp(distance, MAX(stage - 1, 0) - halvings), &reached);
    }
    return reached;
}

static AditPath *offset_loop(const AditPath *path, double distance)
{
    g_autoptr(AditPath) offset = NULL;
    if (!adit_path_buffer(path, distance, &offset)) {
        g_autoptr(AditPath) pieced = offset_by_pieces(path, distance, &(bool){false});
        if (is_offset_loop(pieced, path, distance))
            return g_steal_pointer(&pieced);
        offset = buffer_in_stages(path, distance);
    }
    return is_offset_loop(offset, path, distance) ? g_steal_pointer(&offset) : NULL;
}

AditPath *adit_path_offset(const AditPath *path, double distance)
{
    if (distance == 0)
        return adit_path_ref(path);
    if (path->closed)
        return offset_loop(path, distance);
    bool is_whole = false;
    g_autoptr(AditPath) offset = offset_by_pieces(path, distance, &is_whole);
    return offset && (is_whole || keeps_distance(offset, path, distance)) ? g_steal_pointer(&offset) : NULL;
}
