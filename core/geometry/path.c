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
        const double distance = adit_vector_distance(adit_curve_nearest(&curves[i], point), point);
        if (distance < least) {
            least = distance;
            nearest = &curves[i];
        }
    }
    return nearest;
}
