/* A shape's curves are cut at the rock's edge, and the deepest point of the pieces in the rock is found by
 * branch and bound. A filled shape may also cover the very middle of a pillar, which is sought from the
 * pillar's edge. */
#include "core/geometry/clearance/clearance.h"

#include "core/geometry/curve-set.h"
#include "core/geometry/region.h"

enum { SIDE_SAMPLES = 8, MOST_SEARCHED = 64, MOST_SHRINKS = 30, GOLDEN_STEPS = 40 };

/* Far enough from a curve to be on one side of it, at survey coordinates too. */
static const double aside = 0.01;

/* What a shape must stay out of. */
typedef struct {
    AditCurveSet walls; /* What is measured to */
    AditCurveSet edge;  /* Closed loops that bound the rock: the walls, with what closes an open run */
    int level;          /* How often the edge winds round its inside; 0 if any count but 0 will do */
    GArray *loop;       /* Holds the edge of an open run */
    bool is_inside;     /* Whether the rock is that inside, as a solid's is */
} Rock;

static bool is_in_rock(const Rock *rock, AditVector point)
{
    const int winding = adit_curve_set_winding(&rock->edge, point);
    return (rock->level ? winding >= rock->level : winding != 0) == rock->is_inside;
}

static AditGap gap_to(const AditCurveSet *set, AditVector point)
{
    const AditVector foot = adit_curve_nearest(adit_curve_set_nearest(set, point), point);
    return (AditGap){adit_vector_distance(point, foot), point, foot};
}

static AditGap deeper(AditGap a, AditGap b)
{
    return b.distance > a.distance ? b : a;
}

/* The pieces of a shape. */

/* A piece that carries on from the last, well clear of the edge, is on the same side of it. */
static GArray *pieces_in_rock(const Rock *rock, const AditCurve *curves, guint count)
{
    GArray *pieces = adit_curve_set_cut(&rock->edge, curves, count);
    AditCurve last = {0};
    bool is_in = false;
    guint kept = 0;
    for (guint i = 0; i < pieces->len; i++) {
        const AditCurve piece = g_array_index(pieces, AditCurve, i);
        if (i == 0 || !adit_path_ends_meet(last.end, piece.start) ||
            gap_to(&rock->edge, piece.start).distance < aside) {
            /* Its middle may be just where it touches the edge. */
            const double length = adit_curve_length(&piece);
            is_in = is_in_rock(rock, deeper(gap_to(&rock->edge, adit_curve_point_at(&piece, 0.5 * length)),
                                            gap_to(&rock->edge, adit_curve_point_at(&piece, 0.3 * length)))
                                         .from);
        }
        if (is_in)
            g_array_index(pieces, AditCurve, kept++) = piece;
        last = piece;
    }
    return g_array_set_size(pieces, kept);
}

static double farthest_distance(const AditCurve *curve, AditVector point)
{
    const double ends =
        fmax(adit_vector_distance(curve->start, point), adit_vector_distance(curve->end, point));
    if (!adit_curve_is_circular(curve))
        return ends;
    const AditVector opposite = adit_vector_add(curve->center, adit_vector_subtract(curve->center, point));
    return fmax(ends, adit_vector_distance(adit_curve_nearest(curve, opposite), point));
}

/* No point of `piece` is farther from `wall` than this. It is exact where the two run level. */
static double reach_bound(const AditCurve *piece, const AditCurve *wall)
{
    const double loose = farthest_distance(piece, adit_curve_nearest(wall, adit_curve_middle(piece)));
    if (!adit_curve_is_circular(wall)) {
        const double sagitta = piece->radius * (1 - cos(piece->sweep * ADIT_RADIANS_PER_DEGREE / 2));
        return fmin(loose,
                    sagitta + fmax(adit_vector_distance(piece->start, adit_curve_nearest(wall, piece->start)),
                                   adit_vector_distance(piece->end, adit_curve_nearest(wall, piece->end))));
    }
    const double nearest = adit_curve_distance_to(piece, wall->center);
    /* Each point is as far from the circle as from the arc, unless it lies beyond the arc's ends. */
    const double spread = adit_curve_length(piece) / 2 * wall->radius / nearest;
    const double place = adit_curve_locate(wall, adit_curve_middle(piece));
    if (!adit_curve_is_closed(wall) && !(spread <= place && place + spread <= adit_curve_length(wall)))
        return loose;
    return fmin(loose, fmax(farthest_distance(piece, wall->center) - wall->radius, wall->radius - nearest));
}

/* The point of `pieces` that is farthest from the walls. It uses the array up. */
static AditGap deepest_of_pieces(GArray *pieces, const AditCurveSet *walls)
{
    AditGap deepest = {.distance = -1};
    for (guint i = 0; i < pieces->len; i++) {
        deepest = deeper(deepest, gap_to(walls, g_array_index(pieces, AditCurve, i).start));
        deepest = deeper(deepest, gap_to(walls, g_array_index(pieces, AditCurve, i).end));
    }
    /* Breadth first, so that the answer is nearly known before any piece is cut fine. */
    for (guint i = 0; i < pieces->len; i++) {
        const AditCurve piece = g_array_index(pieces, AditCurve, i);
        const AditVector middle = adit_curve_middle(&piece);
        const AditCurve *wall = adit_curve_set_nearest(walls, middle);
        deepest = deeper(deepest, gap_to(&(AditCurveSet){wall, 1}, middle));
        const double tolerance = fmax(adit_curve_tolerance(&piece), adit_curve_tolerance(wall));
        const double length = adit_curve_length(&piece);
        if (length <= tolerance || reach_bound(&piece, wall) <= deepest.distance + tolerance)
            continue;
        const AditCurve halves[] = {adit_curve_piece(&piece, 0, length / 2),
                                    adit_curve_piece(&piece, length / 2, length)};
        g_array_append_vals(pieces, halves, 2);
    }
    return deepest;
}

/* The middle of the rock. */

typedef struct {
    const AditCurveSet *walls;
    const AditCurve *wall;
    double side;    /* 1 if the rock is on its left, else -1 */
    double largest; /* Radius */
} Face;

/* The centre of the largest circle in the rock that touches a place on a wall, with its radius. Each smaller
 * circle passes through the point that spoilt the last. */
static AditGap fit_circle(const Face *face, double place)
{
    const AditVector touch = adit_curve_point_at(face->wall, place);
    const AditVector inwards =
        adit_vector_scale(adit_vector_left(adit_curve_tangent(face->wall, touch)), face->side);
    double radius = face->largest;
    AditGap gap = {0};
    for (int i = 0; i < MOST_SHRINKS; i++) {
        gap = gap_to(face->walls, adit_vector_advance(touch, inwards, radius));
        const AditVector chord = adit_vector_subtract(gap.to, touch);
        if (gap.distance >= radius - adit_vector_tolerance(touch) || adit_vector_dot(chord, inwards) <= 0)
            break;
        radius = adit_vector_dot(chord, chord) / (2 * adit_vector_dot(chord, inwards));
    }
    return gap;
}

/* By golden section, round the best of a few samples. */
static AditGap fit_largest_circle(const Face *face)
{
    const double step = adit_curve_length(face->wall) / SIDE_SAMPLES, golden = (sqrt(5) - 1) / 2;
    AditGap best = {.distance = -1};
    double low = 0, high = 0;
    for (int i = 0; i < SIDE_SAMPLES; i++) {
        const AditGap circle = fit_circle(face, (i + 0.5) * step);
        if (circle.distance > best.distance) {
            best = circle;
            low = fmax(i - 0.5, 0) * step;
            high = fmin(i + 1.5, SIDE_SAMPLES) * step;
        }
    }
    for (int i = 0; i < GOLDEN_STEPS; i++) {
        const double first = high - golden * (high - low), second = low + golden * (high - low);
        const AditGap a = fit_circle(face, first), b = fit_circle(face, second);
        best = deeper(best, deeper(a, b));
        *(a.distance < b.distance ? &low : &high) = a.distance < b.distance ? first : second;
    }
    return best;
}

static bool covers(const AditCurveSet *loops, AditVector point)
{
    return adit_curve_set_winding(loops, point) != 0;
}

/* Only a wall that the shape covers, or one beside a piece in the rock, can give a centre that it covers. */
static AditGap deepest_centre(const Rock *rock, const AditBody *shape, AditGap deepest)
{
    const AditCurveSet *walls = &rock->walls;
    const AditBox box = adit_curves_bounds(shape->curves, shape->filled);
    const double largest = adit_box_diagonal(adit_curves_bounds(walls->curves, walls->count));
    const AditBox near = adit_box_grow(box, deepest.distance < 0 ? 0 : largest);
    g_auto(AditCurveSet) loops = adit_curve_set(shape->curves, shape->filled);
    g_autoptr(GPtrArray) close = g_ptr_array_new();
    for (guint i = 0; i < walls->count; i++)
        if (adit_box_overlaps(near, adit_curve_bounds(&walls->curves[i])) &&
            adit_curve_length(&walls->curves[i]) > aside &&
            (deepest.distance >= 0 || covers(&loops, adit_curve_middle(&walls->curves[i]))))
            g_ptr_array_add(close, (gpointer)&walls->curves[i]);
    for (guint i = 0; i < close->len; i += 1 + close->len / MOST_SEARCHED) {
        const AditCurve *wall = close->pdata[i];
        const AditVector middle = adit_curve_middle(wall),
                         left = adit_vector_left(adit_curve_tangent(wall, middle));
        const double side = is_in_rock(rock, adit_vector_advance(middle, left, aside)) ? 1 : -1;
        const AditGap centre = fit_largest_circle(&(Face){walls, wall, side, largest});
        if (centre.distance > deepest.distance && covers(&loops, centre.from) &&
            is_in_rock(rock, centre.from))
            deepest = centre;
    }
    return deepest;
}

/* The distance is negative if the shape does not enter the rock. */
static AditGap deepest_point(const Rock *rock, const AditBody *shape)
{
    g_autoptr(GArray) pieces = pieces_in_rock(rock, shape->curves, shape->count);
    const AditGap deepest = deepest_of_pieces(pieces, &rock->walls);
    return shape->filled ? deepest_centre(rock, shape, deepest) : deepest;
}

/* Open runs. */

/* From a run's end straight on to a circle round it. */
static AditCurve run_on(AditVector end, AditVector direction, const AditCurve *horizon)
{
    const AditVector inwards = adit_vector_subtract(horizon->center, end);
    const double ahead = adit_vector_dot(inwards, direction), off = adit_vector_cross(inwards, direction);
    return adit_curve_segment_along(end, direction,
                                    ahead + sqrt(horizon->radius * horizon->radius - off * off));
}

/* A loop of the run, its ends carried on past `box`, and a far arc, with the run's left inside it. */
static GArray *close_run(const AditPath *run, AditBox box)
{
    box = adit_box_join(box, run->bounds);
    const AditCurve horizon = adit_curve_circle(adit_box_center(box), adit_box_diagonal(box) + 1);
    const AditCurve *first = run->curves, *last = &run->curves[run->count - 1];
    const AditCurve back =
        run_on(first->start, adit_vector_scale(adit_curve_tangent(first, first->start), -1), &horizon);
    const AditCurve tail = run_on(last->end, adit_curve_tangent(last, last->end), &horizon);
    const double sweep = adit_angle_wrap(adit_vector_turn(adit_vector_subtract(tail.end, horizon.center),
                                                          adit_vector_subtract(back.end, horizon.center)));
    const AditCurve rest[] = {tail, adit_curve_arc(horizon.center, tail.end, sweep),
                              adit_curve_reverse(&back)};
    GArray *loop = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    return g_array_append_vals(g_array_append_vals(loop, run->curves, run->count), rest, G_N_ELEMENTS(rest));
}

/* Where the ends cross the run or one another, the loop winds twice round what they close in. */
static int find_level(const AditPath *run, const GArray *loop)
{
    int level = 1;
    for (int i = 0; i < SIDE_SAMPLES; i++) {
        double place = (i + 0.5) * run->length / SIDE_SAMPLES;
        const AditCurve *curve = adit_curves_seek(run->curves, run->count, &place);
        const AditVector point = adit_curve_point_at(curve, place);
        const AditVector left =
            adit_vector_advance(point, adit_vector_left(adit_curve_tangent(curve, point)), aside);
        level = MAX(level, adit_curves_winding((const AditCurve *)loop->data, loop->len, left));
    }
    return level;
}

static bool bends_left(const AditBody *outline)
{
    const double size = adit_box_diagonal(adit_curves_bounds(outline->curves, outline->count));
    return adit_curves_area(outline->curves, outline->count) >=
           -2 * size * adit_curve_tolerance(outline->curves);
}

/* Fills in all but the walls. */
static void find_edge(Rock *rock, const AditBody *outline, AditOpenSide side, AditBox box)
{
    const bool is_left = bends_left(outline);
    rock->is_inside = side == (is_left ? ADIT_OPEN_RIGHT : ADIT_OPEN_LEFT);
    if (outline->filled) {
        rock->edge = adit_curve_set(outline->curves, outline->count);
        return;
    }
    g_autoptr(AditPath) given = adit_path_new(outline->curves, outline->count);
    g_autoptr(AditPath) run = is_left ? adit_path_ref(given) : adit_path_reverse(given);
    rock->loop = close_run(run, box);
    rock->level = find_level(run, rock->loop);
    rock->edge = adit_curve_set((const AditCurve *)rock->loop->data, rock->loop->len);
}

/* Ends that run towards each other close a run, as rounded corners do across a floor that was left out. Depth
 * is measured from those stretches too, or a wheel 1 mm into the floor would be half the roadway deep. */
static void add_closure(const Rock *rock, guint run_count, GArray *walls)
{
    for (guint end = 0; end < 2; end++) {
        const AditCurve *ray = &rock->edge.curves[run_count + 2 * end];
        const AditVector far = end ? ray->start : ray->end;
        g_autoptr(GArray) pieces = adit_curve_set_cut(&rock->edge, ray, 1);
        const AditCurve *near = &g_array_index(pieces, AditCurve, end ? pieces->len - 1 : 0);
        if (!adit_path_ends_meet(end ? near->start : near->end, far))
            g_array_append_val(walls, *near);
    }
}

static void rock_clear(Rock *rock)
{
    adit_curve_set_clear(&rock->walls);
    adit_curve_set_clear(&rock->edge);
    g_clear_pointer(&rock->loop, g_array_unref);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Rock, rock_clear)

static AditGap as_reach(AditGap deepest)
{
    deepest.distance = 0 - deepest.distance; /* A touch stays +0 */
    return deepest;
}

AditGap adit_clearance(const AditBody *shape, const AditBody *outline, AditOpenSide side, double height)
{
    g_autoptr(GArray) body = adit_curves_between(shape->curves, shape->count, -INFINITY, height);
    g_autoptr(GArray) walls = adit_curves_between(outline->curves, outline->count, -INFINITY, height);
    if (body->len == 0 || walls->len == 0)
        return (AditGap){.distance = INFINITY};
    const guint wall_count = walls->len;
    g_auto(Rock) rock = {0};
    find_edge(&rock, outline, side, adit_curves_bounds(shape->curves, shape->count));
    if (rock.loop)
        add_closure(&rock, outline->count, walls);
    rock.walls = adit_curve_set((const AditCurve *)walls->data, walls->len);
    /* What has been cut off at a height is no longer closed. */
    const bool is_whole = adit_curves_bounds(shape->curves, shape->count).high.y <= height;
    const AditGap deepest =
        deepest_point(&rock, is_whole ? shape : &(AditBody){(const AditCurve *)body->data, body->len});
    return deepest.distance >= 0 ? as_reach(deepest)
                                 : adit_curves_distance((const AditCurve *)body->data, body->len,
                                                        rock.walls.curves, wall_count);
}

static AditGap reach_into(const AditBody *shape, const AditBody *solid)
{
    if (solid->filled == 0)
        return (AditGap){.distance = -1};
    g_auto(Rock) rock = {adit_curve_set(solid->curves, solid->filled),
                         adit_curve_set(solid->curves, solid->filled), .is_inside = true};
    return deepest_point(&rock, shape);
}

AditGap adit_separation(const AditBody *a, const AditBody *b)
{
    const AditGap apart = adit_curves_distance(a->curves, a->count, b->curves, b->count);
    if (!adit_box_overlaps(adit_curves_bounds(a->curves, a->count), adit_curves_bounds(b->curves, b->count)))
        return apart;
    const AditGap deepest = deeper(reach_into(a, b), reach_into(b, a));
    return deepest.distance >= 0 ? as_reach(deepest) : apart;
}
