/* Cuts entities to the outline of a clipped insert. */
#include "core/geometry/distance.h"
#include "core/geometry/faces/boolean.h"
#include "core/geometry/intersect.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

/* What lies on the outline is within it. */
static bool is_within(const AditPath *outline, AditVector point)
{
    const AditCurve *nearest = adit_curves_nearest(outline->curves, outline->count, point);
    return adit_vector_coincide(adit_curve_nearest(nearest, point), point) ||
           adit_curves_winding(outline->curves, outline->count, point) % 2 != 0;
}

/* The distances along a curve at which it may pass in or out, in order, with both its ends. */
static GArray *find_cuts(const AditPath *outline, const AditCurve *curve)
{
    GArray *cuts = g_array_new(FALSE, FALSE, sizeof(double));
    const double length = adit_curve_length(curve);
    g_array_append_vals(cuts, (double[]){0, length}, 2);
    for (guint i = 0; i < outline->count; i++) {
        AditVector points[2];
        for (guint j = adit_curve_intersect(curve, &outline->curves[i], points); j-- > 0;) {
            const double at = adit_curve_locate(curve, points[j]);
            g_array_append_vals(cuts, &(double){CLAMP(at, 0, length)}, 1);
        }
    }
    g_array_sort(cuts, adit_compare_doubles);
    return cuts;
}

static void keep_run(const AditDxfPlacing *rest, AditDxfEntity entity, GArray *run)
{
    if (run->len == 0)
        return;
    if (entity.type == ADIT_DXF_CURVE && run->len == 1) {
        entity.curve = g_array_index(run, AditCurve, 0);
    } else {
        const bool has_tip =
            entity.type == ADIT_DXF_PATH &&
            adit_vector_coincide(entity.path->curves[0].start, g_array_index(run, AditCurve, 0).start);
        entity.is_leader = has_tip && entity.is_leader;
        entity.type = ADIT_DXF_PATH;
        entity.path = adit_dxf_drawing_keep_path(rest->reader->drawing, run);
    }
    adit_dxf_keep_entity(rest, &entity);
    g_array_set_size(run, 0);
}

static void keep_curves(const AditDxfPlacing *rest, const AditPath *outline, const AditDxfEntity *entity)
{
    const bool is_path = entity->type == ADIT_DXF_PATH;
    g_autoptr(GArray) run = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < (is_path ? entity->path->count : 1); i++) {
        const AditCurve *curve = is_path ? &entity->path->curves[i] : &entity->curve;
        g_autoptr(GArray) cuts = find_cuts(outline, curve);
        for (guint j = 1; j < cuts->len; j++) {
            const double from = g_array_index(cuts, double, j - 1), to = g_array_index(cuts, double, j);
            if (to - from <= adit_curve_tolerance(curve))
                continue;
            const AditCurve piece = cuts->len == 2 ? *curve : adit_curve_piece(curve, from, to);
            if (is_within(outline, adit_curve_middle(&piece)))
                g_array_append_val(run, piece);
            else
                keep_run(rest, *entity, run);
        }
    }
    keep_run(rest, *entity, run);
}

/* Each loop is cut by itself, which leaves the same points inside an odd number of them. */
static bool cut_loop(AditDxfDrawing *drawing, const AditRegion *window, const AditPath *loop,
                     GPtrArray *loops)
{
    g_autoptr(AditRegion) whole = adit_region_enclosed(loop->curves, loop->count);
    g_autoptr(AditRegion) cut =
        whole && window ? adit_region_combine(whole, window, ADIT_INTERSECTION) : NULL;
    for (guint i = 0, start = 0; cut && i < cut->loop_count; start = cut->loop_ends[i++]) {
        g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
        g_array_append_vals(curves, cut->curves + start, cut->loop_ends[i] - start);
        g_ptr_array_add(loops, (gpointer)adit_dxf_drawing_keep_path(drawing, curves));
    }
    return cut != NULL;
}

static void keep_hatch(const AditDxfPlacing *rest, const AditPath *outline, AditDxfEntity entity)
{
    AditDxfDrawing *drawing = rest->reader->drawing;
    g_autoptr(AditRegion) window = adit_region_enclosed(outline->curves, outline->count);
    const GPtrArray *whole = entity.hatch.loops;
    entity.hatch.loops = adit_dxf_drawing_new_loops(drawing);
    for (guint i = 0; i < whole->len; i++) {
        if (!cut_loop(drawing, window, whole->pdata[i], entity.hatch.loops)) {
            adit_dxf_drawing_count_skipped(drawing, _("Hatch that could not be clipped"));
            return;
        }
    }
    if (entity.hatch.loops->len > 0)
        adit_dxf_keep_entity(rest, &entity);
}

/* Words and dimensions are kept whole or not at all. */
void adit_dxf_keep_clipped(const AditDxfPlacing *placing, const AditDxfEntity *entity)
{
    const AditPath *outline = placing->clip->outline;
    AditDxfPlacing rest = *placing;
    rest.clip = placing->clip->outer;
    if (entity->type == ADIT_DXF_CURVE || entity->type == ADIT_DXF_PATH)
        keep_curves(&rest, outline, entity);
    else if (entity->type == ADIT_DXF_HATCH)
        keep_hatch(&rest, outline, *entity);
    else if (is_within(outline, entity->type == ADIT_DXF_POINT  ? entity->point
                                : entity->type == ADIT_DXF_TEXT ? entity->text.at
                                                                : entity->dimension.line))
        adit_dxf_keep_entity(&rest, entity);
}
