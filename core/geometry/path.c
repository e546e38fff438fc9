/* Making paths, and finding places along runs of curves. */
#include "core/geometry/path.h"

static AditPath *allocate(guint count)
{
    g_assert(count > 0);
    AditPath *path = g_atomic_rc_box_alloc(sizeof(AditPath) + count * sizeof(AditCurve));
    path->count = count;
    return path;
}

static AditPath *measure(AditPath *path)
{
    path->length = 0;
    path->bounds = adit_box_empty();
    for (guint i = 0; i < path->count; i++) {
        path->length += adit_curve_length(&path->curves[i]);
        path->bounds = adit_box_join(path->bounds, adit_curve_bounds(&path->curves[i]));
    }
    path->closed = adit_path_ends_meet(path->curves[0].start, path->curves[path->count - 1].end);
    return path;
}

AditPath *adit_path_new(const AditCurve *curves, guint count)
{
    AditPath *path = allocate(count);
    memcpy(path->curves, curves, count * sizeof(AditCurve));
    return measure(path);
}

AditPath *adit_path_ref(const AditPath *path)
{
    return g_atomic_rc_box_acquire((AditPath *)path);
}

void adit_path_unref(AditPath *path)
{
    g_atomic_rc_box_release(path);
}

bool adit_path_ends_meet(AditVector a, AditVector b)
{
    return adit_vector_distance(a, b) <= fmax(ADIT_JOINT_TOLERANCE, adit_vector_tolerance(a));
}

AditPath *adit_path_reverse(const AditPath *path)
{
    AditPath *reversed = allocate(path->count);
    for (guint i = 0; i < path->count; i++)
        reversed->curves[i] = adit_curve_reverse(&path->curves[path->count - 1 - i]);
    return measure(reversed);
}

AditPath *adit_path_transform(const AditPath *path, const AditTransform *transform)
{
    AditPath *image = allocate(path->count);
    for (guint i = 0; i < path->count; i++)
        image->curves[i] = adit_transform_curve(transform, &path->curves[i]);
    return measure(image);
}

const AditCurve *adit_curves_seek(const AditCurve *curves, guint count, double *distance)
{
    guint i = 0;
    for (; i + 1 < count && *distance > adit_curve_length(&curves[i]); i++)
        *distance -= adit_curve_length(&curves[i]);
    return &curves[i];
}

const AditCurve *adit_curves_nearest(const AditCurve *curves, guint count, AditVector point)
{
    const AditCurve *nearest = curves;
    double least = INFINITY;
    for (guint i = 0; i < count; i++) {
        const double distance = adit_curve_distance_to(&curves[i], point);
        if (distance < least) {
            least = distance;
            nearest = &curves[i];
        }
    }
    return nearest;
}

double adit_path_locate(const AditPath *path, AditVector point)
{
    const AditCurve *nearest = adit_curves_nearest(path->curves, path->count, point);
    double distance = fmin(fmax(adit_curve_locate(nearest, point), 0), adit_curve_length(nearest));
    for (const AditCurve *curve = path->curves; curve < nearest; curve++)
        distance += adit_curve_length(curve);
    return distance;
}

static void append_between(const AditPath *path, double from, double to, GArray *pieces)
{
    double passed = 0;
    for (const AditCurve *curve = path->curves; curve < path->curves + path->count; curve++) {
        const double length = adit_curve_length(curve);
        const double first = fmax(from - passed, 0);
        const double last = fmin(to - passed, length);
        if (last - first > adit_curve_tolerance(curve)) {
            const AditCurve piece = adit_curve_piece(curve, first, last);
            g_array_append_val(pieces, piece);
        }
        passed += length;
    }
}

AditPath *adit_path_piece(const AditPath *path, double from, double to)
{
    g_autoptr(GArray) pieces = g_array_new(false, false, sizeof(AditCurve));
    const bool wraps = to < from && path->closed;
    append_between(path, wraps ? from : fmin(from, to), wraps ? path->length : fmax(from, to), pieces);
    if (wraps)
        append_between(path, 0, to, pieces);
    if (pieces->len == 0)
        return NULL;
    g_autoptr(AditPath) piece = adit_path_new(&g_array_index(pieces, AditCurve, 0), pieces->len);
    return to < from && !wraps ? adit_path_reverse(piece) : g_steal_pointer(&piece);
}

void adit_curves_append_bulging(const AditCurve *curves, guint count, GArray *pieces)
{
    for (const AditCurve *curve = curves; curve < curves + count; curve++) {
        if (fabs(curve->sweep) <= 270) {
            g_array_append_val(pieces, *curve);
            continue;
        }
        const double length = adit_curve_length(curve);
        const AditCurve halves[] = {adit_curve_piece(curve, 0, length / 2),
                                    adit_curve_piece(curve, length / 2, length)};
        g_array_append_vals(pieces, halves, 2);
    }
}
