/* Welds dead curves into shapes between vertices. */
#include "core/parametrize/sketch/sketch.h"

/* The most that one curve can add. A vertex has at most two ties to shapes that it lies on. */
enum { VERTICES = 6, UNKNOWNS = 2 * VERTICES + 5, DIFFERENCES = 6 + VERTICES, TIES = 4 + 2 * VERTICES };

static const double MOST_PLAY = 2; /* Degrees: a sharper kink is a corner, however short the curves */

void adit_sketch_note_slip(AditSketch *sketch, double slip)
{
    sketch->noise = fmin(fmax(sketch->noise, fabs(slip)), sketch->tolerance);
}

AditSketchVertex *adit_sketch_find_vertex(const AditSketch *sketch, AditVector at)
{
    AditSketchVertex *nearest = NULL;
    double least = sketch->tolerance;
    ADIT_EACH (AditSketchVertex, vertex, sketch->vertices, sketch->vertex_count) {
        if (fabs(vertex->at.x - at.x) <= least && adit_vector_distance(vertex->at, at) <= least) {
            least = adit_vector_distance(vertex->at, at);
            nearest = vertex;
        }
    }
    return nearest;
}

AditSketchVertex *adit_sketch_weld(AditSketch *sketch, AditVector at)
{
    AditSketchVertex *vertex = adit_sketch_find_vertex(sketch, at);
    if (!vertex) {
        vertex = &sketch->vertices[sketch->vertex_count++];
        *vertex = (AditSketchVertex){at, .ties = g_ptr_array_new(), .neighbours = g_ptr_array_new()};
    }
    adit_sketch_note_slip(sketch, adit_vector_distance(vertex->at, at));
    vertex->at =
        adit_vector_advance(vertex->at, adit_vector_subtract(at, vertex->at), 1.0 / ++vertex->welded);
    return vertex;
}

AditUnknown *adit_sketch_add_unknown(AditSketch *sketch, double value, int axis)
{
    AditUnknown *unknown = &sketch->unknowns[sketch->unknown_count++];
    *unknown = (AditUnknown){.value = value, .weight = 1, .axis = axis, .rank = ADIT_RANK_LOOSE};
    return unknown;
}

static bool is_near(AditVector a, AditVector b, double tolerance)
{
    return fabs(a.x - b.x) <= tolerance && adit_vector_distance(a, b) <= tolerance;
}

bool adit_curves_match(const AditCurve *a, const AditCurve *b, double tolerance)
{
    if (adit_curve_is_closed(a) || adit_curve_is_closed(b))
        return adit_curve_is_closed(a) && adit_curve_is_closed(b) &&
               is_near(a->center, b->center, tolerance) && fabs(a->radius - b->radius) <= tolerance;
    return ((is_near(a->start, b->start, tolerance) && is_near(a->end, b->end, tolerance)) ||
            (is_near(a->start, b->end, tolerance) && is_near(a->end, b->start, tolerance))) &&
           is_near(adit_curve_middle(a), adit_curve_middle(b), tolerance);
}

bool adit_curve_lies_along(const AditCurve *piece, const AditCurve *curve, double tolerance)
{
    for (int i = 1; i < 4; i++) {
        const AditVector point = adit_curve_point_at(piece, adit_curve_length(piece) * i / 4);
        if (!is_near(adit_curve_nearest(curve, point), point, tolerance))
            return false;
    }
    return true;
}

double adit_shape_heading(const AditShape *shape, AditVector at)
{
    return adit_vector_angle(adit_curve_tangent(&shape->curve, at));
}

double adit_shape_play(const AditShape *shape, double tolerance)
{
    const double chord = adit_vector_distance(shape->curve.start, shape->curve.end);
    return fmin((adit_curve_is_circular(&shape->curve) ? 2 : 1) * tolerance / chord / ADIT_RADIANS_PER_DEGREE,
                MOST_PLAY);
}

bool adit_shape_hosts(const AditShape *shape, const AditSketchVertex *vertex, double tolerance)
{
    return vertex->degree > 0 && vertex != shape->ends[0] && vertex != shape->ends[1] &&
           vertex != shape->crown && fabs(adit_curve_side(&shape->curve, vertex->at)) <= tolerance &&
           is_near(adit_curve_nearest(&shape->curve, vertex->at), vertex->at, tolerance);
}

int adit_shape_extreme(const AditShape *shape, const AditSketchVertex *vertex, double tolerance)
{
    if (!shape->center)
        return -1;
    const AditVector spoke = adit_vector_subtract(vertex->at, shape->center->at);
    const int axis = fabs(spoke.y) > fabs(spoke.x);
    const bool own = vertex == shape->ends[0] || vertex == shape->ends[1] || vertex == shape->crown;
    return own || fabs(adit_vector_part(spoke, !axis)) <= tolerance ? axis : -1;
}

bool adit_shape_has_vertex(const AditShape *shape, const AditSketchVertex *vertex, double tolerance)
{
    return vertex == shape->ends[0] || vertex == shape->ends[1] || vertex == shape->crown ||
           (adit_shape_extreme(shape, vertex, tolerance) >= 0 && adit_shape_hosts(shape, vertex, tolerance));
}

static AditSketchVertex *weld_end(AditSketch *sketch, AditVector at)
{
    AditSketchVertex *vertex = adit_sketch_weld(sketch, at);
    sketch->findings.welds += vertex->degree++ == 1;
    return vertex;
}

/* An arc that cannot be told from its chord is a line. */
static AditCurve flatten(const AditCurve *curve, double tolerance)
{
    const AditCurve chord = adit_curve_segment(curve->start, curve->end);
    return fabs(curve->sweep) < 4 * MOST_PLAY &&
                   fabs(adit_curve_side(&chord, adit_curve_middle(curve))) <= tolerance
               ? chord
               : *curve;
}

static AditShape *add_shape(AditSketch *sketch, const AditCurve *curve)
{
    const bool closed = adit_curve_is_closed(curve);
    if ((closed ? curve->radius : adit_vector_distance(curve->start, curve->end)) <= 2 * sketch->tolerance)
        return NULL;
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count)
        if (adit_curves_match(&shape->curve, curve, sketch->tolerance))
            return shape;
    AditShape *shape = &sketch->shapes[sketch->shape_count++];
    *shape = (AditShape){flatten(curve, sketch->tolerance), .level = -1};
    if (!closed) {
        shape->ends[0] = weld_end(sketch, curve->start);
        shape->ends[1] = weld_end(sketch, curve->end);
    }
    return shape;
}

static void find_level(AditSketch *sketch, AditShape *shape)
{
    const AditVector run = adit_vector_subtract(shape->curve.end, shape->curve.start);
    const int axis = fabs(run.y) < fabs(run.x);
    const double slip = fabs(adit_vector_part(run, axis));
    if (slip > sketch->tolerance || slip > adit_vector_length(run) * MOST_PLAY * ADIT_RADIANS_PER_DEGREE)
        return;
    shape->level = axis;
    adit_sketch_note_slip(sketch, slip);
    sketch->findings.square++;
}

static bool ends_square(const AditSketch *sketch, const AditShape *shape, AditVector end)
{
    return fabs(remainder(adit_shape_heading(shape, end), 90)) <= adit_shape_play(shape, sketch->tolerance);
}

/* A round shape's extremes are vertices, so that lines can meet them and dimensions measure them. */
static void add_circular_vertices(AditSketch *sketch, AditShape *shape)
{
    const AditCurve *curve = &shape->curve;
    const bool closed = adit_curve_is_closed(curve);
    if (closed || (fabs(curve->sweep) > 45 && ends_square(sketch, shape, curve->start) &&
                   ends_square(sketch, shape, curve->end)))
        shape->center = adit_sketch_weld(sketch, curve->center);
    for (int angle = 0; shape->center && angle < 360; angle += 90) {
        const AditVector extreme =
            adit_vector_advance(curve->center, adit_vector_from_angle(angle), curve->radius);
        const double along = adit_curve_locate(curve, extreme);
        if (closed || fmin(along, adit_curve_length(curve) - along) > curve->radius)
            adit_sketch_weld(sketch, extreme)->degree += 2;
    }
    if (!closed && shape->twin == shape) {
        shape->crown = adit_sketch_weld(sketch, adit_curve_middle(curve));
        shape->crown->degree += 2;
    }
}

double adit_rebuild_tolerance(const AditCurve *curves, guint count)
{
    const double diagonal = adit_box_diagonal(adit_curves_bounds(curves, count));
    return diagonal >= 2000 ? 3 : fmax(0.001, round(diagonal * 1.5) / 1000);
}

/* A shaft has no floor to stand on, and keeps its centre. */
static bool is_all_circles(const AditSketch *sketch)
{
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count)
        if (!adit_curve_is_closed(&shape->curve) || shape->center != sketch->shapes[0].center)
            return false;
    return true;
}

void adit_sketch_init(AditSketch *sketch, const AditRebuildInput *input)
{
    const guint room = input->count + 1;
    *sketch = (AditSketch){
        .shapes = g_new(AditShape, room),
        .vertices = g_new(AditSketchVertex, VERTICES * room),
        .unknowns = g_new(AditUnknown, UNKNOWNS * room),
        .differences = g_new(AditDifference, DIFFERENCES * room),
        .ties = g_new(AditTie, TIES * room),
        .by_curve = g_new(AditShape *, room),
        .size = adit_box_size(adit_curves_bounds(input->curves, input->count)),
        .tolerance = input->tolerance,
        .mirrored = -1,
    };
    for (guint i = 0; i < input->count; i++)
        sketch->by_curve[i] = add_shape(sketch, &input->curves[i]);
    if (sketch->shape_count == 0)
        return;
    adit_sketch_find_symmetry(sketch);
    ADIT_EACH (AditShape, shape, sketch->shapes, sketch->shape_count)
        (adit_curve_is_circular(&shape->curve) ? add_circular_vertices : find_level)(sketch, shape);
    adit_sketch_pair_vertices(sketch);
    adit_sketch_find_offsets(sketch, input);
    adit_sketch_find_unknowns(sketch);
    if (!input->plain && is_all_circles(sketch))
        sketch->origin = sketch->shapes[0].center;
    adit_sketch_find_equations(sketch);
}

void adit_sketch_clear(AditSketch *sketch)
{
    ADIT_EACH (AditSketchVertex, vertex, sketch->vertices, sketch->vertex_count) {
        g_ptr_array_unref(vertex->ties);
        g_ptr_array_unref(vertex->neighbours);
    }
    g_free(sketch->shapes);
    g_free(sketch->vertices);
    g_free(sketch->unknowns);
    g_free(sketch->differences);
    g_free(sketch->ties);
    g_free(sketch->by_curve);
}
