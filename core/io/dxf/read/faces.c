/* Reads 3D faces and meshes, as their edges seen from above. */
#include "core/io/dxf/read/reader.h"

/* Gathers edges into as few paths as their order allows, and each edge of a mesh once. */
typedef struct {
    AditDxfReader *reader;
    AditDxfEntity *entity;
    GArray *points, *run;
    GHashTable *drawn; /* Pairs of indices */
    bool has_edge;
} Wire;

static Wire begin_wire(AditDxfReader *reader, AditDxfEntity *entity)
{
    return (Wire){reader, entity, g_array_new(FALSE, FALSE, sizeof(AditVector)),
                  g_array_new(FALSE, FALSE, sizeof(AditCurve)),
                  g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL)};
}

static void end_run(Wire *wire)
{
    AditDxfEntity path = *wire->entity;
    if (adit_dxf_set_path(wire->reader, wire->run, NULL, &path))
        adit_dxf_add_further(wire->reader, path);
    g_array_set_size(wire->run, 0);
}

static void add_point(Wire *wire, AditVector point)
{
    g_array_append_val(wire->points, point);
}

static void add_edge(Wire *wire, double from, double to)
{
    if (!(fmin(from, to) >= 0 && fmax(from, to) < wire->points->len))
        return;
    const AditVector *points = (const AditVector *)wire->points->data;
    const AditCurve edge = adit_curve_segment(points[(guint)from], points[(guint)to]);
    /* Scattered, since GLib hashes only the low half. */
    const gint64 pair =
        (gint64)(((guint64)fmin(from, to) << 32 | (guint64)fmax(from, to)) + (guint64)fmin(from, to) * 1021);
    if (adit_curve_length(&edge) == 0 || !g_hash_table_add(wire->drawn, g_memdup2(&pair, sizeof pair)))
        return;
    if (wire->run->len == ADIT_DXF_VERTEX_LIMIT / 2 ||
        (wire->run->len > 0 &&
         adit_vector_distance(g_array_index(wire->run, AditCurve, wire->run->len - 1).end, edge.start) > 0))
        end_run(wire);
    g_array_append_val(wire->run, edge);
    wire->has_edge = true;
}

static bool end_wire(Wire *wire)
{
    end_run(wire);
    wire->entity->type = ADIT_DXF_SKIPPED;
    wire->entity->skipped = NULL;
    g_array_unref(wire->points);
    g_array_unref(wire->run);
    g_hash_table_unref(wire->drawn);
    return wire->has_edge;
}

bool adit_dxf_parse_face(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const int unseen = adit_dxf_record_integer(record, 70, 0);
    Wire wire = begin_wire(reader, entity);
    for (int corner = 0; corner < 4; corner++)
        add_point(&wire, adit_dxf_record_point(record,
                                               adit_dxf_record_find(record, 10 + corner) ? 10 + corner : 12));
    for (int corner = 0; corner < 4; corner++)
        if (!(unseen & 1 << corner))
            add_edge(&wire, corner, (corner + 1) % 4);
    return end_wire(&wire);
}

/* It counts its corners from 1, and negates one whose edge is unseen. */
static void add_face(Wire *wire, const AditDxfRecord *face)
{
    double corners[4];
    int count = 0;
    while (count < 4 && (corners[count] = adit_dxf_record_number(face, 71 + count, 0)) != 0)
        count++;
    for (int i = 0; i < count; i++)
        add_edge(wire, corners[i] - 1, fabs(corners[(i + 1) % count]) - 1);
}

static void add_grid(Wire *wire, guint rows, guint columns, bool closes_rows, bool closes_columns)
{
    for (guint row = 0; row < rows; row++)
        for (guint column = 0; column + !closes_columns < columns; column++)
            add_edge(wire, row * columns + column, row * columns + (column + 1) % columns);
    for (guint column = 0; column < columns; column++)
        for (guint row = 0; row + !closes_rows < rows; row++)
            add_edge(wire, row * columns + column, (row + 1) % rows * columns + column);
}

bool adit_dxf_parse_polygon_mesh(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    enum { CLOSED_ROWS = 1, GRID = 16, CLOSED_COLUMNS = 32, FACE = 128, CORNER = 64 };
    const int flags = adit_dxf_record_integer(record, 70, 0), rows = adit_dxf_record_integer(record, 71, 0),
              columns = adit_dxf_record_integer(record, 72, 0);
    Wire wire = begin_wire(reader, entity);
    for (AditDxfRecord part; adit_dxf_reader_take(reader, "VERTEX", &part);) {
        if ((adit_dxf_record_integer(&part, 70, 0) & (FACE | CORNER)) == FACE)
            add_face(&wire, &part);
        else
            add_point(&wire, adit_dxf_record_point(&part, 10));
    }
    if (flags & GRID && rows > 0 && columns > 0 && (double)rows * columns <= wire.points->len)
        add_grid(&wire, rows, columns, flags & CLOSED_ROWS, flags & CLOSED_COLUMNS);
    return end_wire(&wire);
}

/* After its points, each face is a count and so many indices. */
bool adit_dxf_parse_mesh(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity)
{
    const AditDxfRecord faces = adit_dxf_record_from(record, 93);
    const AditDxfTag *tags = faces.tags;
    Wire wire = begin_wire(reader, entity);
    for (guint i = 1; i < record->count - faces.count; i++)
        if (record->tags[i - 1].code == 10)
            add_point(&wire, (AditVector){record->tags[i - 1].number, record->tags[i].number});
    for (guint i = 1;
         i < faces.count && tags[i].code == 90 && tags[i].number >= 0 && tags[i].number < faces.count - i;) {
        const guint count = (guint)tags[i++].number;
        for (guint corner = 0; corner < count; corner++)
            add_edge(&wire, tags[i + corner].number, tags[i + (corner + 1) % count].number);
        i += count;
    }
    return end_wire(&wire);
}
