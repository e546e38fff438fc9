/* Reads hatches and solid fills. */
#include "core/geometry/fit.h"
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

/* Takes from `rest` the tags from its first with `code` up to its second. Returns whether there was one. */
static bool take_part(AditDxfRecord *rest, int code, AditDxfRecord *part)
{
    *part = adit_dxf_record_from(rest, code);
    if (part->count == 0)
        return false;
    *rest = adit_dxf_record_from(&(AditDxfRecord){rest->type, part->tags + 1, part->count - 1}, code);
    part->count -= rest->count;
    return true;
}

/* An ellipse edge gives true angles, where the curve needs its parameter. */
static double ellipse_parameter(double angle, double ratio)
{
    const AditVector direction = adit_vector_from_angle(angle);
    return angle + adit_vector_turn(direction, (AditVector){direction.x * ratio, direction.y});
}

static void append_circular_edge(const AditDxfRecord *edge, bool elliptic, GArray *curves)
{
    const AditVector center = adit_dxf_record_point(edge, 10);
    const double size = fabs(adit_dxf_record_number(edge, 40, 0));
    const double ratio = elliptic ? size : 1;
    const double from = ellipse_parameter(adit_dxf_record_number(edge, 50, 0), ratio);
    const double sweep =
        adit_dxf_sweep(from, ellipse_parameter(adit_dxf_record_number(edge, 51, 360), ratio));
    /* A clockwise edge measures its angles clockwise too. */
    const double sense = adit_dxf_record_integer(edge, 73, 1) ? 1 : -1;
    if (elliptic) {
        const AditVector major = adit_dxf_record_point(edge, 11);
        adit_fit_ellipse(&(AditEllipse){center, major, adit_vector_scale(adit_vector_left(major), ratio),
                                        sense * from, sense * sweep},
                         curves);
    } else if (size > 0 && sweep > 0) {
        const AditVector start = adit_vector_advance(center, adit_vector_from_angle(sense * from), size);
        const AditCurve arc = adit_curve_arc(center, start, sense * sweep);
        g_array_append_val(curves, arc);
    }
}

static void append_edge(const AditDxfRecord *edge, GArray *curves)
{
    enum { LINE = 1, ARC, ELLIPSE, SPLINE };
    const int type = adit_dxf_record_integer(edge, 72, 0);
    if (type == LINE) {
        const AditCurve segment =
            adit_curve_segment(adit_dxf_record_point(edge, 10), adit_dxf_record_point(edge, 11));
        if (adit_curve_length(&segment) > 0)
            g_array_append_val(curves, segment);
    } else if (type == ARC || type == ELLIPSE) {
        append_circular_edge(edge, type == ELLIPSE, curves);
    } else if (type == SPLINE) {
        adit_dxf_append_spline(edge, true, curves);
    }
}

static double gap_to(AditVector point, const AditCurve *curve)
{
    return fmin(adit_vector_distance(point, curve->start), adit_vector_distance(point, curve->end));
}

/* Programs write a boundary's edges in order, but not always the same way round. */
static void orient_edges(GArray *curves)
{
    AditCurve *edges = &g_array_index(curves, AditCurve, 0);
    if (curves->len > 2 && gap_to(edges[0].start, &edges[1]) < gap_to(edges[0].end, &edges[1]))
        edges[0] = adit_curve_reverse(&edges[0]);
    for (guint i = 1; i < curves->len; i++)
        if (adit_vector_distance(edges[i - 1].end, edges[i].end) <
            adit_vector_distance(edges[i - 1].end, edges[i].start))
            edges[i] = adit_curve_reverse(&edges[i]);
}

static void add_loop(AditDxfReader *reader, GArray *edges, GPtrArray *loops)
{
    if (edges->len == 0)
        return;
    orient_edges(edges);
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i < edges->len; i++) {
        const AditCurve *edge = &g_array_index(edges, AditCurve, i);
        const AditCurve bridge =
            adit_curve_segment(edge->end, g_array_index(edges, AditCurve, (i + 1) % edges->len).start);
        g_array_append_val(curves, *edge);
        if (!adit_path_ends_meet(bridge.start, bridge.end))
            g_array_append_val(curves, bridge);
    }
    g_ptr_array_add(loops, (gpointer)adit_dxf_drawing_keep_path(reader->drawing, curves));
}

static void read_loop(AditDxfReader *reader, AditDxfRecord loop, GPtrArray *loops)
{
    enum { POLYLINE = 2 };
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    if (adit_dxf_record_integer(&loop, 92, 0) & POLYLINE)
        adit_dxf_append_vertices(reader, &loop, true, edges);
    else
        for (AditDxfRecord edge; take_part(&loop, 72, &edge);)
            append_edge(&edge, edges);
    add_loop(reader, edges, loops);
}

static bool place_fill(AditDxfReader *reader, const AditDxfFrame *plane, AditDxfHatch hatch,
                       AditDxfEntity *entity)
{
    entity->type = ADIT_DXF_HATCH;
    entity->hatch = hatch;
    adit_dxf_frame_apply(plane, entity, reader->drawing);
    return hatch.loops->len > 0;
}

/* The file has each family as it lies. It is taken back to the pattern's own frame, with the first one's base
 * point for the origin, so that hatches at any size, angle and place share one pattern. */
static bool read_family(const AditDxfRecord *family, const AditHatch *hatch, AditPatternLines *lines)
{
    const double angle = adit_dxf_record_number(family, 53, 0);
    const AditVector base = {adit_dxf_record_number(family, 43, 0), adit_dxf_record_number(family, 44, 0)},
                     offset = {adit_dxf_record_number(family, 45, 0), adit_dxf_record_number(family, 46, 0)};
    *lines = (AditPatternLines){
        adit_angle_wrap(angle - hatch->angle),
        adit_vector_scale(adit_vector_rotate(adit_vector_subtract(base, hatch->origin), -hatch->angle),
                          1 / hatch->size),
        adit_vector_scale(adit_vector_rotate(offset, -angle), 1 / hatch->size)};
    double period = 0;
    for (const AditDxfTag *tag = family->tags; tag < family->tags + family->count; tag++) {
        if (tag->code == 49 && lines->dash_count == ADIT_PATTERN_DASH_LIMIT)
            return false;
        if (tag->code == 49)
            period += fabs(lines->dashes[lines->dash_count++] = tag->number / hatch->size);
    }
    const double reach = adit_vector_length(lines->origin) + adit_vector_length(lines->offset) + period;
    return fabs(lines->offset.y) > 1e-8 && (lines->dash_count == 0 || period > 1e-8) &&
           reach < ADIT_DXF_COORDINATE_LIMIT;
}

static void read_pattern(AditDxfReader *reader, const AditDxfRecord *record, AditDxfHatch *hatch)
{
    enum { MOST_FAMILIES = 500 };
    AditDxfRecord rest = adit_dxf_record_from(record, 78);
    const double size = adit_dxf_record_number(record, 41, 1);
    hatch->own = (AditHatch){NULL,
                             NULL,
                             hatch->angle,
                             size > 0 ? size : 1,
                             {adit_dxf_record_number(&rest, 43, 0), adit_dxf_record_number(&rest, 44, 0)}};
    GArray *families = adit_dxf_drawing_new_array(reader->drawing, sizeof(AditPatternLines));
    bool is_sound = true;
    for (AditDxfRecord family; is_sound && take_part(&rest, 53, &family);) {
        AditPatternLines lines;
        is_sound = read_family(&family, &hatch->own, &lines) && families->len < MOST_FAMILIES;
        g_array_append_val(families, lines);
    }
    const AditPattern pattern = {.dxf_name = hatch->pattern,
                                 .count = families->len,
                                 .lines = (const AditPatternLines *)families->data,
                                 .is_in_model = true};
    if (is_sound && families->len > 0)
        hatch->own.pattern = adit_dxf_drawing_keep(reader->drawing, &pattern, sizeof pattern);
    else
        adit_dxf_drawing_count_changed(
            reader->drawing, _("Hatches whose pattern the file does not give, now in the nearest of Adit’s"));
}

/* Its style fills between all islands, between the outermost alone, or right over them. */
static guint read_most_depth(const AditDxfRecord *record)
{
    enum { OUTERMOST = 1, IGNORE };
    const int style = adit_dxf_record_integer(record, 75, 0);
    return style == OUTERMOST ? 1 : style == IGNORE ? 0 : G_MAXUINT;
}

bool adit_dxf_parse_hatch(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const bool solid = adit_dxf_record_integer(record, 70, 0) == 1;
    AditDxfHatch hatch = {adit_dxf_drawing_new_loops(reader->drawing),
                          solid ? "SOLID" : adit_dxf_reader_text(reader, record, 2, ADIT_DXF_NAME),
                          adit_dxf_record_number(record, 52, 0), .most_depth = read_most_depth(record)};
    if (!solid && !reader->reading->visit)
        read_pattern(reader, record, &hatch);
    if (adit_dxf_record_integer(record, 450, 0) == 1)
        adit_dxf_drawing_count_changed(reader->drawing, _("Gradient fills, now in one colour"));
    /* The boundary runs from the count of loops to the hatch's style. */
    AditDxfRecord boundary = adit_dxf_record_from(record, 91);
    boundary.count -= adit_dxf_record_from(&boundary, 75).count;
    for (AditDxfRecord loop; take_part(&boundary, 92, &loop);) {
        if (hatch.loops->len == ADIT_DXF_LOOP_LIMIT || reader->drawing->kept_curves > ADIT_DXF_CURVE_LIMIT) {
            entity->type = ADIT_DXF_SKIPPED;
            entity->skipped = _("Hatch with more than 5000 loops");
            return true;
        }
        read_loop(reader, loop, hatch.loops);
    }
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 30, 0));
    return place_fill(reader, &plane, hatch, entity);
}

bool adit_dxf_set_solid(AditDxfReader *reader, GArray *edges, const AditDxfFrame *plane,
                        AditDxfEntity *entity)
{
    const AditDxfHatch hatch = {adit_dxf_drawing_new_loops(reader->drawing), "SOLID",
                                .most_depth = G_MAXUINT};
    add_loop(reader, edges, hatch.loops);
    return place_fill(reader, plane, hatch, entity);
}

bool adit_dxf_parse_solid(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    /* The corners come in a Z. A triangle repeats its third, or leaves the fourth out. */
    const int codes[] = {10, 11, adit_dxf_record_find(record, 13) ? 13 : 12, 12, 10};
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (int i = 0; i < 4; i++) {
        const AditCurve edge = adit_curve_segment(adit_dxf_record_point(record, codes[i]),
                                                  adit_dxf_record_point(record, codes[i + 1]));
        if (adit_curve_length(&edge) > 0)
            g_array_append_val(edges, edge);
    }
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 30, 0));
    return adit_dxf_set_solid(reader, edges, &plane, entity);
}
