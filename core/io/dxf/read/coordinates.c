/* Affine maps of DXF entities. */
#include "core/io/dxf/read/coordinates.h"

#include "core/geometry/fit.h"

static AditVector map_vector(const AditDxfFrame *frame, AditVector vector)
{
    return adit_vector_advance(adit_vector_scale(frame->x, vector.x), frame->y, vector.y);
}

AditVector adit_dxf_frame_point(const AditDxfFrame *frame, AditVector point)
{
    return adit_vector_add(frame->at, map_vector(frame, point));
}

/* `inner`, then `outer`. */
static AditDxfFrame compose_frames(const AditDxfFrame *inner, const AditDxfFrame *outer)
{
    return (AditDxfFrame){adit_dxf_frame_point(outer, inner->at), map_vector(outer, inner->x),
                          map_vector(outer, inner->y)};
}

/* The DXF reference's arbitrary axis algorithm. */
AditDxfFrame adit_dxf_frame_of_record(const AditDxfRecord *record, double elevation)
{
    AditVector lean = adit_dxf_record_point(record, 210);
    double up = adit_dxf_record_number(record, 230, 1);
    const double length = hypot(hypot(lean.x, lean.y), up);
    if (length == 0)
        return (AditDxfFrame){.x = {1, 0}, .y = {0, 1}};
    lean = adit_vector_scale(lean, 1 / length);
    up /= length;

    const AditVector at = adit_vector_scale(lean, elevation);
    if (fabs(lean.x) >= 1.0 / 64 || fabs(lean.y) >= 1.0 / 64) {
        const AditVector x = adit_vector_unit(adit_vector_left(lean));
        return (AditDxfFrame){at, x, adit_vector_scale(adit_vector_left(x), up)};
    }
    const double size = hypot(up, lean.x);
    return (AditDxfFrame){at, {up / size, 0}, {-lean.x * lean.y / size, size}};
}

static bool is_mirrored(const AditDxfFrame *frame)
{
    return adit_vector_cross(frame->x, frame->y) < 0;
}

AditBox adit_dxf_frame_box(const AditDxfFrame *frame, AditBox box)
{
    AditVector corners[4];
    AditBox image = adit_box_empty();
    adit_box_corners(box, corners);
    for (gsize i = 0; i < G_N_ELEMENTS(corners) && !adit_box_is_empty(box); i++)
        image = adit_box_include(image, adit_dxf_frame_point(frame, corners[i]));
    return image;
}

AditTransform adit_dxf_frame_placement(const AditDxfFrame *frame)
{
    const AditVector along = adit_vector_scale(adit_vector_unit(frame->x), is_mirrored(frame) ? -1 : 1);
    return adit_transform_placement(frame->at, along, is_mirrored(frame));
}

/* How much it enlarges, on the whole. */
static double size_of(const AditDxfFrame *frame)
{
    return sqrt(fabs(adit_vector_cross(frame->x, frame->y)));
}

static bool keeps_shape(const AditDxfFrame *frame)
{
    const AditVector square = adit_vector_scale(adit_vector_left(frame->x), is_mirrored(frame) ? -1 : 1);
    return adit_vector_distance(square, frame->y) <= 1e-9 * adit_vector_length(frame->x);
}

static void map_curve(const AditDxfFrame *frame, const AditCurve *curve, GArray *curves)
{
    const AditVector start = adit_dxf_frame_point(frame, curve->start);
    const AditVector end = adit_dxf_frame_point(frame, curve->end);
    if (!adit_curve_is_circular(curve)) {
        const AditCurve segment = adit_curve_segment(start, end);
        g_array_append_val(curves, segment);
        return;
    }
    const AditVector center = adit_dxf_frame_point(frame, curve->center);
    if (keeps_shape(frame)) {
        const AditCurve arc = {start, end, .center = center,
                               .radius = curve->radius * adit_vector_length(frame->x),
                               .sweep = is_mirrored(frame) ? -curve->sweep : curve->sweep};
        g_array_append_val(curves, arc);
        return;
    }
    const AditVector spoke = adit_vector_subtract(curve->start, curve->center);
    adit_fit_ellipse(&(AditEllipse){center, map_vector(frame, spoke),
                                    map_vector(frame, adit_vector_left(spoke)), 0, curve->sweep},
                     curves);
}

const AditPath *adit_dxf_frame_path(const AditDxfFrame *frame, const AditPath *path, AditDxfDrawing *drawing)
{
    g_autoptr(GArray) curves = g_array_sized_new(FALSE, FALSE, sizeof(AditCurve), path->count);
    for (guint i = 0; i < path->count; i++)
        map_curve(frame, &path->curves[i], curves);
    return adit_dxf_drawing_keep_path(drawing, curves);
}

static void apply_to_curve(const AditDxfFrame *frame, AditDxfEntity *entity, AditDxfDrawing *drawing)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    map_curve(frame, &entity->curve, curves);
    if (curves->len == 1) {
        entity->curve = g_array_index(curves, AditCurve, 0);
        return;
    }
    entity->type = ADIT_DXF_PATH;
    entity->path = adit_dxf_drawing_keep_path(drawing, curves);
    entity->is_leader = false;
    drawing->fitted++;
}

static void apply_to_text(const AditDxfFrame *frame, AditText *text)
{
    AditVector along = map_vector(frame, adit_vector_from_angle(text->angle));
    const AditVector up = map_vector(frame, adit_vector_from_angle(text->angle + 90));
    /* Mirrored text keeps its place by running from its other end. */
    if (is_mirrored(frame)) {
        along = adit_vector_scale(along, -1);
        text->across = ADIT_ALIGN_END - text->across;
    }
    text->at = adit_dxf_frame_point(frame, text->at);
    text->angle = adit_vector_angle(along);
    text->height *= adit_vector_length(up);
    if (!keeps_shape(frame) && adit_vector_length(up) > 0)
        text->font.width = adit_font_width(text->font) * adit_vector_length(along) / adit_vector_length(up);
}

static void apply_to_dimension(const AditDxfFrame *frame, AditDxfDimension *dimension)
{
    const double before = adit_dxf_dimension_value(dimension);
    const AditVector a = adit_dxf_frame_point(frame, dimension->a);
    const AditVector b = adit_dxf_frame_point(frame, dimension->b);
    const bool swapped = is_mirrored(frame) && dimension->measure >= ADIT_DXF_ANGLE;
    dimension->a = swapped ? b : a;
    dimension->b = swapped ? a : b;
    dimension->center = adit_dxf_frame_point(frame, dimension->center);
    dimension->line = adit_dxf_frame_point(frame, dimension->line);
    dimension->label = adit_dxf_frame_point(frame, dimension->label);
    dimension->direction = adit_vector_unit(map_vector(frame, dimension->direction));
    dimension->height *= adit_vector_length(frame->y);
    /* A dimension in a scaled block goes on showing the size that it had in the block. */
    dimension->factor *= before > 0 ? before / adit_dxf_dimension_value(dimension) : 1 / size_of(frame);
}

static void apply_to_hatch(const AditDxfFrame *frame, AditDxfHatch *hatch, AditDxfDrawing *drawing)
{
    GPtrArray *loops = adit_dxf_drawing_new_loops(drawing);
    for (guint i = 0; i < hatch->loops->len; i++) {
        const AditPath *loop = adit_dxf_frame_path(frame, hatch->loops->pdata[i], drawing);
        if (loop)
            g_ptr_array_add(loops, (gpointer)loop);
    }
    hatch->loops = loops;
    hatch->angle += adit_vector_angle(frame->x);
    const AditTransform placement = adit_dxf_frame_placement(frame);
    const AditVector origin = adit_dxf_frame_point(frame, hatch->own.origin);
    hatch->own = adit_hatch_carry_pattern(hatch->own, &placement);
    hatch->own.origin = origin;
    hatch->own.size *= size_of(frame);
}

static void apply_to_insert(const AditDxfFrame *frame, AditDxfInsert *insert)
{
    insert->frame = compose_frames(&insert->frame, frame);
    insert->column_step = map_vector(frame, insert->column_step);
    insert->row_step = map_vector(frame, insert->row_step);
}

static bool is_identity(const AditDxfFrame *frame)
{
    return frame->at.x == 0 && frame->at.y == 0 && frame->x.x == 1 && frame->x.y == 0 && frame->y.x == 0 &&
           frame->y.y == 1;
}

void adit_dxf_frame_apply(const AditDxfFrame *frame, AditDxfEntity *entity, AditDxfDrawing *drawing)
{
    if (is_identity(frame))
        return;
    entity->look.width *= size_of(frame);
    switch (entity->type) {
    case ADIT_DXF_CURVE:
        apply_to_curve(frame, entity, drawing);
        break;
    case ADIT_DXF_PATH:
        entity->path = entity->path ? adit_dxf_frame_path(frame, entity->path, drawing) : NULL;
        entity->arrow *= size_of(frame);
        break;
    case ADIT_DXF_POINT:
        entity->point = adit_dxf_frame_point(frame, entity->point);
        break;
    case ADIT_DXF_TEXT:
        apply_to_text(frame, &entity->text);
        break;
    case ADIT_DXF_DIMENSION:
        apply_to_dimension(frame, &entity->dimension);
        break;
    case ADIT_DXF_HATCH:
        apply_to_hatch(frame, &entity->hatch, drawing);
        break;
    case ADIT_DXF_INSERT:
        apply_to_insert(frame, &entity->insert);
        break;
    case ADIT_DXF_SKIPPED:
        break;
    }
}
