/* Reads the DXF entities that are points and curves. */
#include "core/geometry/fit.h"
#include "core/io/dxf/read/reader.h"

enum { CLOSED = 1 };

double adit_dxf_sweep(double from, double to)
{
    const double sweep = adit_angle_wrap(to - from);
    /* Files round 2π up as well as down. */
    return fabs(fabs(to - from) - 360) < 1e-3 ? 360 : sweep;
}

bool adit_dxf_parse_point(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    entity->type = ADIT_DXF_POINT;
    entity->point = adit_dxf_record_point(record, 10);
    return true;
}

void adit_dxf_set_upright(AditVector point, AditDxfEntity *entity)
{
    entity->type = ADIT_DXF_POINT;
    entity->point = point;
    entity->is_upright = entity->comes_last = true;
}

bool adit_dxf_parse_line(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    entity->type = ADIT_DXF_CURVE;
    entity->curve = adit_curve_segment(adit_dxf_record_point(record, 10), adit_dxf_record_point(record, 11));
    if (adit_curve_length(&entity->curve) > 0 ||
        adit_dxf_record_number(record, 30, 0) == adit_dxf_record_number(record, 31, 0))
        return adit_curve_length(&entity->curve) > 0;
    adit_dxf_set_upright(adit_dxf_record_point(record, 10), entity);
    return true;
}

bool adit_dxf_parse_arc(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const AditVector center = adit_dxf_record_point(record, 10);
    const double radius = fabs(adit_dxf_record_number(record, 40, 0));
    const double from = adit_dxf_record_number(record, 50, 0);
    const double sweep = adit_dxf_sweep(from, adit_dxf_record_number(record, 51, 360));
    if (radius == 0 || sweep == 0)
        return false;
    entity->type = ADIT_DXF_CURVE;
    entity->curve =
        sweep == 360 ? adit_curve_circle(center, radius)
                     : adit_curve_arc(
                           center, adit_vector_advance(center, adit_vector_from_angle(from), radius), sweep);
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 30, 0));
    adit_dxf_frame_apply(&plane, entity, reader->drawing);
    return true;
}

bool adit_dxf_parse_ellipse(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    /* The minor axis is the extrusion direction crossed with the major. */
    const AditVector major = adit_dxf_record_point(record, 11);
    const AditVector lean = adit_dxf_record_point(record, 210);
    const double up = adit_dxf_record_number(record, 230, 1);
    const AditVector across =
        adit_vector_advance(adit_vector_scale(adit_vector_left(major), up), adit_vector_left(lean),
                            -adit_dxf_record_number(record, 31, 0));
    const double ratio = adit_dxf_record_number(record, 40, 1) / hypot(adit_vector_length(lean), up);
    const AditDxfFrame frame = {adit_dxf_record_point(record, 10), major, adit_vector_scale(across, ratio)};

    const double from = adit_dxf_record_number(record, 41, 0) / ADIT_RADIANS_PER_DEGREE;
    const double sweep =
        adit_dxf_sweep(from, adit_dxf_record_number(record, 42, 2 * G_PI) / ADIT_RADIANS_PER_DEGREE);
    entity->type = ADIT_DXF_CURVE;
    entity->curve =
        adit_curve_arc((AditVector){0, 0}, adit_vector_from_angle(from), sweep == 0 ? 360 : sweep);
    adit_dxf_frame_apply(&frame, entity, reader->drawing);
    return adit_vector_length(major) > 0;
}

static GArray *collect_numbers(const AditDxfRecord *record, int code)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < record->count; i++)
        if (record->tags[i].code == code)
            g_array_append_val(numbers, record->tags[i].number);
    return numbers;
}

static GArray *collect_points(const AditDxfRecord *record, int code, bool distinct)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(AditVector));
    for (guint i = 1; i < record->count; i++) {
        if (record->tags[i - 1].code != code)
            continue;
        const AditVector point = {record->tags[i - 1].number, record->tags[i].number};
        if (!distinct || points->len == 0 ||
            adit_vector_distance(point, g_array_index(points, AditVector, points->len - 1)) > 0)
            g_array_append_val(points, point);
    }
    return points;
}

static void append_fitted_spline(const AditDxfRecord *record, bool closed, GArray *curves)
{
    g_autoptr(GArray) points = collect_points(record, 11, true);
    if (points->len < 2)
        return;
    AditVector leave = adit_vector_unit(adit_dxf_record_point(record, 12));
    AditVector arrive = adit_vector_unit(adit_dxf_record_point(record, 13));
    const AditVector first = g_array_index(points, AditVector, 0);
    const AditVector last = g_array_index(points, AditVector, points->len - 1);
    if (closed && adit_vector_distance(first, last) > 0) {
        leave = arrive = adit_vector_unit(adit_vector_subtract(g_array_index(points, AditVector, 1), last));
        g_array_append_val(points, first);
    }
    adit_fit_through(&g_array_index(points, AditVector, 0), points->len, leave, arrive, curves);
}

void adit_dxf_append_spline(const AditDxfRecord *record, bool in_hatch, GArray *curves)
{
    g_autoptr(GArray) points = collect_points(record, 10, false);
    g_autoptr(GArray) knots = collect_numbers(record, 40);
    g_autoptr(GArray) weights = collect_numbers(record, in_hatch ? 42 : 41);
    const int degree = adit_dxf_record_integer(record, in_hatch ? 94 : 71, 3);
    if (degree < 1 || points->len == 0 || knots->len != points->len + degree + 1) {
        append_fitted_spline(record, adit_dxf_record_integer(record, 70, 0) & CLOSED, curves);
        return;
    }
    adit_fit_spline(&(AditSpline){degree, points->len, &g_array_index(points, AditVector, 0),
                                  weights->len == points->len ? &g_array_index(weights, double, 0) : NULL,
                                  &g_array_index(knots, double, 0)},
                    curves);
}

bool adit_dxf_parse_spline(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_dxf_append_spline(record, false, curves);
    reader->drawing->fitted += curves->len > 0;
    return adit_dxf_set_path(reader, curves, NULL, entity);
}

bool adit_dxf_set_path(AditDxfReader *reader, const GArray *curves, const AditDxfFrame *plane,
                       AditDxfEntity *entity)
{
    entity->type = ADIT_DXF_PATH;
    entity->path = adit_dxf_drawing_keep_path(reader->drawing, curves);
    if (entity->path && plane)
        adit_dxf_frame_apply(plane, entity, reader->drawing);
    return entity->path != NULL;
}
