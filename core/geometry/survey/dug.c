/* Each shot is tied to a foot on the design. Between two shots the design is moved by a blend of their
 * shifts. A shift turns with an arch, but not round a sharp corner or a small fillet: what is known of a wall
 * says nothing of the floor. Every such choice is a ramp, so that nothing leaps. */
#include "core/geometry/survey/dug.h"

#include "core/geometry/curve-set.h"
#include "core/geometry/distance.h"

/* A shift that changes along an arc makes a spiral. Arcs through three of its points, each this many degrees
 * long, give its area to about one part in a million. */
static const double spiral_step = 4;

/* Each ramp runs from its first number to its second. */
static const double small_arc[] = {0.1, 0.2};  /* A radius, as a share of the stretch: a fillet, or an arch */
static const double blunt_corner[] = {15, 45}; /* Degrees: a polygon's way to draw an arc, or a corner */
static const double u_turn[] = {125,
                                155}; /* Degrees: one side of the roadway, or a side between two others */

static const double long_side[] = {0.3, 0.5};     /* A straight piece, as a share of the stretch */
static const double fillet_size[] = {0.05, 0.07}; /* A radius, as a share of the whole outline */

/* A stretch that is this share of the outline is reported as assumed. */
static const double long_stretch = 0.2;

/* Shots whose polygon is this much longer than it need be are out of order. */
static const double detour = 1.08;

/* In millimetres: more than the rounding of a place, and less than parts any two shots. */
static const double corner_width = 1e-3;

static const double corner_reach = 150; /* Millimetres */

static double ramp(double value, const double ends[2])
{
    return CLAMP((value - ends[0]) / (ends[1] - ends[0]), 0, 1);
}

static double share_of(double part, double whole)
{
    return part >= whole ? 1 : fmax(part, 0) / whole;
}

typedef struct {
    const AditCurve *curves;
    guint count;
    double *starts; /* The distance to each curve, and to the end */
    double length;
    AditVector middle;
} Design;

typedef struct {
    AditVector point;
    double place;          /* Of its foot, along the design */
    double offset;         /* Positive outwards */
    double calm;           /* 0 where its foot is at a corner, and 1 well away from any */
    double rank;           /* For sorting: its place, but shots that share a corner go round it in turn */
    const AditCurve *side; /* The nearest */
} Shot;

static AditVector outward(const AditCurve *curve, AditVector point)
{
    return adit_vector_scale(adit_vector_left(adit_curve_tangent(curve, point)), -1);
}

static double corner_turn(const AditCurve *before, const AditCurve *after)
{
    return adit_vector_turn(outward(before, before->end), outward(after, after->start));
}

/* Feet. */

/* The nearest point would leap where two curves are equally near, so all that are nearly so have a say. A
 * curve that is nearest only at its end has next to none. */
static double find_place(const Design *design, AditVector point, const AditCurve *nearest, double distance)
{
    const double own = design->starts[nearest - design->curves] +
                       adit_curve_locate(nearest, adit_curve_nearest(nearest, point));
    double sum = 0, weights = 0;
    for (guint i = 0; i < design->count && distance > 0; i++) {
        const AditCurve *curve = &design->curves[i];
        const AditVector foot = adit_curve_nearest(curve, point);
        const double along = adit_curve_locate(curve, foot);
        const double inland =
            adit_curve_is_closed(curve) ? distance : fmin(along, adit_curve_length(curve) - along);
        const double weight = share_of(1.5 * distance - adit_vector_distance(foot, point), distance / 2) *
                              (1e-3 + share_of(inland, distance));
        sum += weight * remainder(design->starts[i] + along - own, design->length);
        weights += weight;
    }
    return fmod(own + (weights > 0 ? sum / weights : 0) + design->length, design->length);
}

static Shot tie_shot(const Design *design, AditVector point)
{
    const AditCurve *nearest = adit_curves_nearest(design->curves, design->count, point);
    const double distance = adit_curve_distance_to(nearest, point);
    Shot shot = {point, find_place(design, point, nearest, distance),
                 adit_curves_winding(design->curves, design->count, point) ? -distance : distance, 1};
    for (guint i = 0; i < design->count; i++)
        if (fabs(corner_turn(&design->curves[(i + design->count - 1) % design->count], &design->curves[i])) >
            1e-3)
            shot.calm =
                fmin(shot.calm,
                     share_of(fabs(remainder(shot.place - design->starts[i], design->length)), distance));
    shot.side = nearest;
    const AditVector foot = adit_curve_nearest(nearest, point);
    const double fan =
        adit_vector_turn(adit_vector_subtract(foot, design->middle), adit_vector_subtract(point, foot));
    shot.rank = fmod(shot.place + corner_width * (1 + fan / 360), design->length);
    return shot;
}

/* Order. */

static const Shot *shot_at(const GArray *shots, guint index)
{
    return &g_array_index(shots, Shot, index % shots->len);
}

/* How far along the design it is from each shot to the next. Returns how often they go round, anticlockwise.
 */
static int find_advances(const Design *design, const GArray *shots, double *advances)
{
    double total = 0;
    guint longest = 0;
    for (guint i = 0; i < shots->len; i++) {
        advances[i] = remainder(shot_at(shots, i + 1)->place - shot_at(shots, i)->place, design->length);
        total += advances[i];
        longest = fabs(advances[i]) >= fabs(advances[longest]) ? i : longest;
    }
    if (lround(total / design->length) != 0)
        return (int)lround(total / design->length);
    /* They keep to half of the outline, so their widest gap is the long way round. */
    const int way = advances[longest] > 0 ? -1 : 1;
    advances[longest] += way * design->length;
    return way;
}

static AditPath *polygon_of(const GArray *shots)
{
    g_autofree AditCurve *sides = g_new(AditCurve, shots->len);
    for (guint i = 0; i < shots->len; i++)
        sides[i] = adit_curve_segment(shot_at(shots, i)->point, shot_at(shots, i + 1)->point);
    return adit_path_new(sides, shots->len);
}

static bool crosses_itself(const AditPath *polygon)
{
    g_auto(AditCurveSet) sides = adit_curve_set(polygon->curves, polygon->count);
    g_autoptr(GArray) pieces = adit_curve_set_cut(&sides, polygon->curves, polygon->count);
    return pieces->len > polygon->count;
}

static int compare_ranks(gconstpointer a, gconstpointer b)
{
    const Shot *first = a, *second = b;
    return (first->rank > second->rank) - (first->rank < second->rank);
}

/* The surveyor's order is kept if it makes sense, since only that can show an overhang. */
static void put_in_order(const Design *design, GArray *shots, double *advances)
{
    const int turns = find_advances(design, shots, advances);
    Shot *all = (Shot *)shots->data;
    for (guint i = 0, j = shots->len - 1; turns < 0 && i < j; i++, j--) {
        const Shot first = all[i];
        all[i] = all[j];
        all[j] = first;
    }
    g_autoptr(GArray) sorted = g_array_copy(shots);
    g_array_sort(sorted, compare_ranks);
    g_autoptr(AditPath) given = polygon_of(shots), least = polygon_of(sorted);
    if (abs(turns) > 1 || given->length > detour * least->length ||
        (given->length > least->length + ADIT_JOINT_TOLERANCE && crosses_itself(given)))
        g_array_append_vals(g_array_set_size(shots, 0), sorted->data, sorted->len);
    if (find_advances(design, shots, advances) == 1)
        return;
    /* So few shots go round either way. */
    for (guint i = 0; i < shots->len; i++)
        advances[i] =
            fmod(shot_at(shots, i + 1)->place - shot_at(shots, i)->place + design->length, design->length);
}

/* Stretches. */

/* A piece of the design between two shots, and how far their shifts have turned on it. */
typedef struct {
    AditCurve curve;
    double start;         /* Along the stretch */
    double corner, sweep; /* Degrees, at its start and along it */
    AditVector held[2];   /* What is added at its two ends to hold a side with no shot in its place */
} Piece;

typedef struct {
    GArray *pieces;
    double length, outline; /* Its own length, and the whole design's */
    double common;          /* The offset that both shots have, which goes round corners too */
    AditVector shifts[2];   /* What is left of each shot's, turned back to the start */
} Stretch;

static GArray *cut_pieces(const Design *design, double from, double length)
{
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(Piece));
    guint i = 0;
    while (i + 1 < design->count && design->starts[i + 1] <= from)
        i++;
    double done = 0, along = from - design->starts[i];
    for (; done < length - 1e-9; i = (i + 1) % design->count) {
        const double part = fmin(design->starts[i + 1] - design->starts[i] - along, length - done);
        if (part > 1e-9)
            g_array_append_vals(pieces,
                                &(Piece){adit_curve_piece(&design->curves[i], along, along + part), done}, 1);
        done += part;
        along = 0;
    }
    return pieces;
}

/* Sets how far each piece turns the shifts, and returns the share of that which a U-turn leaves. A corner
 * counts less as a shot comes within `reach` of it, since it will then drop out of the stretch. */
static double find_turns(Stretch *stretch, double reach)
{
    Piece *pieces = (Piece *)stretch->pieces->data;
    double total = 0;
    for (guint i = 0; i < stretch->pieces->len; i++) {
        Piece *piece = &pieces[i];
        const double turn = i > 0 ? corner_turn(&pieces[i - 1].curve, &piece->curve) : 0;
        const double corner = turn * share_of(fmin(piece->start, stretch->length - piece->start), reach);
        piece->corner = corner * (1 - ramp(fabs(turn), blunt_corner));
        piece->sweep = piece->curve.sweep * ramp(piece->curve.radius / stretch->length, small_arc) *
                       ramp(piece->curve.radius / stretch->outline, fillet_size);
        total += corner + piece->curve.sweep;
    }
    const double share = 1 - ramp(fabs(total), u_turn);
    for (guint i = 0; i < stretch->pieces->len; i++) {
        pieces[i].corner *= share;
        pieces[i].sweep *= share;
    }
    return share;
}

static void find_shifts(Stretch *stretch, const Shot *from, const Shot *to)
{
    const Piece *first = (const Piece *)stretch->pieces->data, *last = first + stretch->pieces->len - 1;
    const double share = find_turns(stretch, fmax(fabs(from->offset), fabs(to->offset)));
    if (from->offset * to->offset > 0)
        stretch->common = copysign(fmin(fabs(from->offset), fabs(to->offset)), from->offset) * share *
                          fmin(from->calm, to->calm);
    double turn = 0;
    for (const Piece *piece = first; piece <= last; piece++)
        turn += piece->corner + piece->sweep;
    const AditVector start = first->curve.start, end = last->curve.end;
    stretch->shifts[0] = adit_vector_subtract(
        from->point, adit_vector_advance(start, outward(&first->curve, start), stretch->common));
    stretch->shifts[1] = adit_vector_rotate(
        adit_vector_subtract(to->point,
                             adit_vector_advance(end, outward(&last->curve, end), stretch->common)),
        -turn);
}

static AditVector shift_at(const Stretch *stretch, double along, double turn)
{
    const AditVector change = adit_vector_subtract(stretch->shifts[1], stretch->shifts[0]);
    return adit_vector_rotate(adit_vector_advance(stretch->shifts[0], change, along / stretch->length), turn);
}

/* `turn` is that of the shifts at the piece's start. */
static AditVector move_point(const Stretch *stretch, const Piece *piece, double share, double turn)
{
    const double along = share * adit_curve_length(&piece->curve);
    const AditVector point = adit_curve_point_at(&piece->curve, along);
    /* Each fades as the arc rises from the side that it holds, so the outline does not dip past that. */
    const AditVector held = adit_vector_advance(adit_vector_scale(piece->held[0], 1 - share * share),
                                                piece->held[1], share * (2 - share));
    return adit_vector_add(
        adit_vector_advance(point, outward(&piece->curve, point), stretch->common),
        adit_vector_add(held, shift_at(stretch, piece->start + along, turn + share * piece->sweep)));
}

/* The joint before a piece, mitred. `turn` is that of the shifts before it. */
static AditVector move_joint(const Stretch *stretch, const Piece *piece, double turn)
{
    const AditVector joint = piece->curve.start, before = outward(&piece[-1].curve, joint),
                     after = outward(&piece->curve, joint);
    const AditVector mitre =
        adit_vector_advance(joint, adit_vector_add(before, after),
                            stretch->common / fmax(1 + adit_vector_dot(before, after), 0.25));
    return adit_vector_advance(adit_vector_add(mitre, piece->held[0]),
                               shift_at(stretch, piece->start, turn + piece->corner / 2),
                               1 / adit_vector_from_angle(piece->corner / 2).x);
}

/* What a shot on an arc says of the straight side that the arc runs into. */
typedef struct {
    double beyond; /* How far it passes the side's line, outwards */
    double weight; /* Falls to 0 as the shot comes on to the side */
} Evidence;

static Evidence weigh_shot(const Shot *shot, AditVector foot, const AditCurve *side, double reach)
{
    const AditVector out = outward(side, side->start);
    const double height = fabs(adit_vector_dot(adit_vector_subtract(foot, side->start), out)),
                 shift = adit_vector_dot(adit_vector_subtract(shot->point, foot), out);
    return (Evidence){copysign(fmax(fabs(shift) - height, 0), shift),
                      shot->calm * share_of(height, fmax(fabs(shift), reach / 2))};
}

/* A shot by a rounded corner stands far off the fillet, and towards both its sides. But a long side moves
 * only as far as the shot passes its line, or by the common offset; and a side with no shot, not even by
 * that. */
static void hold_side(const Stretch *stretch, Piece *side, const Shot *const shots[2], double turn)
{
    const Piece *first = (const Piece *)stretch->pieces->data, *last = first + stretch->pieces->len - 1;
    const Piece *const arcs[] = {side > first ? side - 1 : side, side < last ? side + 1 : side};
    const AditVector feet[] = {first->curve.start, last->curve.end},
                     out = outward(&side->curve, side->curve.start);
    const double reach = fmax(fabs(shots[0]->offset), fabs(shots[1]->offset));
    Evidence evidence[2] = {0};
    for (int i = 0; i < 2; i++)
        if (adit_curve_is_circular(&arcs[i]->curve))
            evidence[i] = weigh_shot(shots[i], feet[i], &side->curve, reach);
    const double unshot = evidence[0].weight * evidence[1].weight, common = stretch->common * (1 - unshot);
    for (int i = 0; i < 2; i++) {
        if (evidence[i].weight == 0)
            continue;
        const double weight =
            ramp(adit_curve_length(&side->curve) / stretch->length, long_side) *
            fmax(unshot, shots[i]->calm * (1 - ramp(arcs[i]->curve.radius / stretch->outline, fillet_size)));
        const double meant =
            fmax(fmax(evidence[i].beyond, common), 0) + fmin(fmin(evidence[i].beyond, common), 0);
        const AditVector end = move_joint(stretch, side + i, turn + i * side->corner);
        const double moved = adit_vector_dot(adit_vector_subtract(end, side->curve.start), out);
        side->held[i] = side[2 * i - 1].held[1 - i] = adit_vector_scale(out, weight * (meant - moved));
    }
}

static void hold_sides(const Stretch *stretch, const Shot *from, const Shot *to)
{
    Piece *pieces = (Piece *)stretch->pieces->data;
    double turn = 0;
    for (guint i = 0; i < stretch->pieces->len; i++) {
        if (!adit_curve_is_circular(&pieces[i].curve))
            hold_side(stretch, &pieces[i], (const Shot *const[]){from, to}, turn);
        turn += pieces[i].corner + pieces[i].sweep;
    }
}

typedef struct {
    GArray *curves;
    AditVector at;
} Pen;

static void draw_to(Pen *pen, AditVector point, double bulge)
{
    if (adit_vector_coincide(pen->at, point))
        return;
    const AditCurve curve = adit_curve_from_bulge(pen->at, point, bulge);
    /* A piece that is all but straight would be an arc too large to place. */
    const AditCurve piece = curve.radius > 1e7 ? adit_curve_segment(pen->at, point) : curve;
    g_array_append_val(pen->curves, piece);
    pen->at = point;
}

static void draw_spiral(Pen *pen, const Stretch *stretch, const Piece *piece, double turn)
{
    const guint count = (guint)fmax(1, ceil(fabs(piece->curve.sweep) / spiral_step));
    draw_to(pen, move_point(stretch, piece, 0, turn), 0);
    for (guint i = 0; i < count; i++) {
        const AditVector middle = move_point(stretch, piece, (i + 0.5) / count, turn),
                         end = move_point(stretch, piece, (i + 1.0) / count, turn);
        const double bend =
            adit_vector_turn(adit_vector_subtract(middle, pen->at), adit_vector_subtract(end, middle));
        draw_to(pen, end, fabs(bend) < 90 ? tan(bend * ADIT_RADIANS_PER_DEGREE / 2) : 0);
    }
}

/* One that runs back, as under an overhang, has no pieces and is a chord. */
static void draw_stretch(Pen *pen, const Design *design, const Shot *from, const Shot *to, double length)
{
    g_autoptr(GArray) pieces = cut_pieces(design, from->place, length > ADIT_JOINT_TOLERANCE ? length : 0);
    Stretch stretch = {pieces, length, design->length};
    if (pieces->len > 0)
        find_shifts(&stretch, from, to);
    hold_sides(&stretch, from, to);
    double turn = 0;
    for (guint i = 0; i < pieces->len; i++) {
        const Piece *piece = &g_array_index(pieces, Piece, i);
        if (i > 0)
            draw_to(pen, move_joint(&stretch, piece, turn), 0);
        if (adit_curve_is_circular(&piece->curve))
            draw_spiral(pen, &stretch, piece, turn + piece->corner);
        turn += piece->corner + piece->sweep;
    }
    draw_to(pen, to->point, 0);
}

/* A flat roof counts as a floor does. The shot is nearer to the wall than `corner_reach`, or than twice the
 * depth of the wall's own underbreak. */
static bool is_foot_of_wall(const Shot *floor, const Shot *wall)
{
    if (adit_curve_is_circular(wall->side) || adit_curve_is_circular(floor->side) ||
        fabs(outward(floor->side, floor->point).y) < G_SQRT2 / 2 ||
        fabs(outward(wall->side, wall->point).y) > G_SQRT2 / 2)
        return false;
    const bool meet = adit_vector_distance(floor->side->end, wall->side->start) <= ADIT_JOINT_TOLERANCE ||
                      adit_vector_distance(wall->side->end, floor->side->start) <= ADIT_JOINT_TOLERANCE;
    const double inside = adit_curve_side(wall->side, floor->point);
    return meet && inside > 0 && inside <= fmax(corner_reach, -2 * wall->offset);
}

AditDugOutline adit_dug_outline(const AditVector *points, guint count, const AditRegion *outline,
                                AditFloorShots floor)
{
    g_autofree double *starts = g_new0(double, outline->count + 1), *advances = g_new0(double, count);
    for (guint i = 0; i < outline->count; i++)
        starts[i + 1] = starts[i] + adit_curve_length(&outline->curves[i]);
    const Design design = {outline->curves, outline->count, starts, starts[outline->count],
                           outline->centroid};
    g_autoptr(GArray) shots = g_array_sized_new(FALSE, FALSE, sizeof(Shot), count);
    for (guint i = 0; i < count; i++) {
        const Shot shot = tie_shot(&design, points[i]);
        g_array_append_val(shots, shot);
    }
    put_in_order(&design, shots, advances);
    Pen pen = {g_array_new(FALSE, FALSE, sizeof(AditCurve)), shot_at(shots, 0)->point};
    double assumed = 0;
    for (guint i = 0; i < count; i++) {
        const Shot *from = shot_at(shots, i), *to = shot_at(shots, i + 1);
        if (floor == ADIT_FLOOR_SHOTS_MAY_BE_CORNERS && advances[i] < design.length / 2 &&
            (is_foot_of_wall(from, to) || is_foot_of_wall(to, from)))
            draw_to(&pen, to->point, 0);
        else
            draw_stretch(&pen, &design, from, to, advances[i]);
        assumed += advances[i] > long_stretch * design.length ? advances[i] : 0;
    }
    return (AditDugOutline){pen.curves, assumed};
}
