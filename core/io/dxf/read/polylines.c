/* Reads polylines, with their widths. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

enum { CLOSED = 1 };

typedef struct {
    AditVector at;
    double bulge;
    double widths[2]; /* At the start and the end of the piece that leaves it */
} Vertex;

static bool add_vertex(AditDxfReader *reader, GArray *vertices, Vertex vertex)
{
    if (vertices->len == ADIT_DXF_VERTEX_LIMIT)
        return adit_dxf_reader_refuse(reader, _("A polyline has more than %d vertices."),
                                      ADIT_DXF_VERTEX_LIMIT);
    g_array_append_val(vertices, vertex);
    return true;
}

static AditCurve piece_from(const GArray *vertices, guint index)
{
    const Vertex *from = &g_array_index(vertices, Vertex, index);
    const Vertex *to = &g_array_index(vertices, Vertex, (index + 1) % vertices->len);
    return adit_curve_from_bulge(from->at, to->at, fabs(from->bulge) < 1e-7 ? 0 : from->bulge);
}

static void join_vertices(const GArray *vertices, bool closed, GArray *curves)
{
    for (guint i = 0; i + !closed < vertices->len; i++) {
        const AditCurve curve = piece_from(vertices, i);
        if (adit_vector_distance(curve.start, curve.end) > 0)
            g_array_append_val(curves, curve);
    }
}

static GArray *read_vertices(AditDxfReader *reader, const AditDxfRecord *record)
{
    const double width = adit_dxf_record_number(record, 43, 0);
    GArray *vertices = g_array_new(FALSE, FALSE, sizeof(Vertex));
    for (const AditDxfTag *tag = record->tags; tag < record->tags + record->count; tag++) {
        if (tag->code == 10 &&
            !add_vertex(reader, vertices, (Vertex){.at.x = tag->number, .widths = {width, width}}))
            break;
        Vertex *last = vertices->len > 0 ? &g_array_index(vertices, Vertex, vertices->len - 1) : &(Vertex){0};
        if (tag->code == 20)
            last->at.y = tag->number;
        else if (tag->code == 42)
            last->bulge = tag->number;
        else if ((tag->code == 40 || tag->code == 41) && width == 0)
            last->widths[tag->code - 40] = tag->number;
    }
    return vertices;
}

void adit_dxf_append_vertices(AditDxfReader *reader, const AditDxfRecord *record, bool closed, GArray *curves)
{
    g_autoptr(GArray) vertices = read_vertices(reader, record);
    join_vertices(vertices, closed, curves);
}

/* The outline of a piece whose width changes along it: up its right side, and back down its left. */
static void add_taper(AditDxfReader *reader, const AditCurve *piece, const double widths[2],
                      const AditDxfFrame *plane, AditDxfEntity fill)
{
    enum { DEGREES_A_SIDE = 5 };
    const guint steps = (guint)fmax(1, ceil(fabs(piece->sweep) / DEGREES_A_SIDE));
    g_autoptr(GArray) corners = g_array_new(FALSE, FALSE, sizeof(Vertex)),
                      edges = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (guint i = 0; i <= 2 * steps + 1; i++) {
        const double share = (double)(i <= steps ? i : 2 * steps + 1 - i) / steps;
        const double half = (widths[0] + (widths[1] - widths[0]) * share) / 2;
        const AditVector on = adit_curve_point_at(piece, share * adit_curve_length(piece));
        const Vertex corner = {adit_vector_advance(on, adit_vector_left(adit_curve_tangent(piece, on)),
                                                   i <= steps ? -half : half)};
        g_array_append_val(corners, corner);
    }
    join_vertices(corners, true, edges);
    if (adit_dxf_set_solid(reader, edges, plane, &fill))
        adit_dxf_add_further(reader, fill);
}

/* One width all along is part of the look. Any other, as an arrow has, is filled in piece by piece. */
static bool set_polyline(AditDxfReader *reader, const GArray *vertices, bool closed,
                         const AditDxfFrame *plane, AditDxfEntity *entity)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    join_vertices(vertices, closed, curves);
    const Vertex *all = (const Vertex *)vertices->data;
    bool is_even = true;
    for (guint i = 0; i + !closed < vertices->len; i++)
        is_even &= all[i].widths[0] == all[0].widths[0] && all[i].widths[1] == all[0].widths[0];
    for (guint i = 0; !is_even && i + !closed < vertices->len; i++) {
        const AditCurve piece = piece_from(vertices, i);
        if ((all[i].widths[0] > 0 || all[i].widths[1] > 0) &&
            adit_vector_distance(piece.start, piece.end) > 0)
            add_taper(reader, &piece, all[i].widths, plane, *entity);
    }
    if (!is_even)
        adit_dxf_drawing_count_changed(reader->drawing,
                                       _("Polylines of changing width, now a line and fills"));
    entity->look.width = is_even && vertices->len > 0 ? fmax(all[0].widths[0], 0) : 0;
    return adit_dxf_set_path(reader, curves, plane, entity);
}

bool adit_dxf_parse_light_polyline(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    g_autoptr(GArray) vertices = read_vertices(reader, record);
    const AditDxfFrame plane = adit_dxf_frame_of_record(record, adit_dxf_record_number(record, 38, 0));
    return set_polyline(reader, vertices, adit_dxf_record_integer(record, 70, 0) & CLOSED, &plane, entity);
}

bool adit_dxf_parse_polyline(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    enum { SPATIAL = 8, MESH = 16 | 64, SPLINE_FRAME = 16 };
    const int flags = adit_dxf_record_integer(record, 70, 0);
    if (flags & MESH)
        return adit_dxf_parse_polygon_mesh(reader, record, entity);
    const AditDxfFrame plane = adit_dxf_frame_of_record(flags & SPATIAL ? &(AditDxfRecord){0} : record,
                                                        adit_dxf_record_number(record, 30, 0));
    const double usual[] = {adit_dxf_record_number(record, 40, 0), adit_dxf_record_number(record, 41, 0)};
    g_autoptr(GArray) vertices = g_array_new(FALSE, FALSE, sizeof(Vertex));
    for (AditDxfRecord part; adit_dxf_reader_take(reader, "VERTEX", &part);)
        if (!(adit_dxf_record_integer(&part, 70, 0) & SPLINE_FRAME))
            add_vertex(reader, vertices,
                       (Vertex){adit_dxf_record_point(&part, 10),
                                adit_dxf_record_number(&part, 42, 0),
                                {adit_dxf_record_number(&part, 40, usual[0]),
                                 adit_dxf_record_number(&part, 41, usual[1])}});
    if (set_polyline(reader, vertices, flags & CLOSED, &plane, entity))
        return true;
    if (flags & SPATIAL && vertices->len > 1)
        adit_dxf_set_upright(g_array_index(vertices, Vertex, 0).at, entity);
    return entity->type == ADIT_DXF_POINT;
}
