/* Finds a piece by the spatial index or by bisection, and reads its distance from a table. */
#include "core/geometry/ruler.h"

AditRuler *adit_ruler_new(const AditPath *path)
{
    AditRuler *ruler = g_malloc0(sizeof(AditRuler) + (path->count + 1) * sizeof(double));
    ruler->path = path;
    ruler->pieces = adit_curve_set(path->curves, path->count);
    for (guint i = 0; i < path->count; i++)
        ruler->starts[i + 1] = ruler->starts[i] + adit_curve_length(&path->curves[i]);
    return ruler;
}

void adit_ruler_free(AditRuler *ruler)
{
    adit_curve_set_clear(&ruler->pieces);
    g_free(ruler);
}

double adit_ruler_locate(const AditRuler *ruler, AditVector point)
{
    if (!ruler->pieces.index)
        return adit_path_locate(ruler->path, point);
    const AditCurve *curves = ruler->path->curves, *nearest = adit_curve_set_nearest(&ruler->pieces, point);
    /* Where the path closes or meets itself, the first of the equally near pieces counts. */
    g_autoptr(GArray) rivals = g_array_new(false, false, sizeof(guint32));
    adit_index_collect(ruler->pieces.index,
                       adit_box_around(adit_curve_nearest(nearest, point), ADIT_JOINT_TOLERANCE), rivals);
    for (guint i = 0; i < rivals->len; i++) {
        const AditCurve *rival = &curves[g_array_index(rivals, guint32, i)];
        if (rival < nearest && adit_curve_distance_to(rival, point) <= adit_curve_distance_to(nearest, point))
            nearest = rival;
    }
    return ruler->starts[nearest - curves] +
           fmin(fmax(adit_curve_locate(nearest, point), 0), adit_curve_length(nearest));
}

const AditCurve *adit_ruler_find_piece(const AditRuler *ruler, double from, double to, double slack)
{
    guint low = 0;
    for (guint high = ruler->path->count; low < high;) {
        const guint middle = (low + high) / 2;
        if (to <= ruler->starts[middle + 1] + slack)
            high = middle;
        else
            low = middle + 1;
    }
    return low < ruler->path->count && from >= ruler->starts[low] - slack ? &ruler->path->curves[low] : NULL;
}
