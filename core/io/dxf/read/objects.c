/* Reads the objects that say how entities are shown: layouts, and the outlines that clip inserts. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

/* The tags from the marker of a subclass on; or all, if it has none. */
static AditDxfRecord take_subclass(const AditDxfRecord *record, const char *name)
{
    for (guint i = 0; i < record->count; i++)
        if (record->tags[i].code == 100 && adit_dxf_tag_is(&record->tags[i], name))
            return (AditDxfRecord){record->type, record->tags + i, record->count - i};
    return *record;
}

static void read_layout(AditDxfReader *reader, const AditDxfRecord *record)
{
    const AditDxfRecord own = take_subclass(record, "AcDbLayout");
    const AditDxfPageSetup setup = {
        adit_dxf_reader_text(reader, &own, 1, ADIT_DXF_NAME),
        adit_dxf_reader_key(reader, &own, 330),
        adit_dxf_record_integer(&own, 71, 0),
        {adit_dxf_record_number(record, 44, 0), adit_dxf_record_number(record, 45, 0)},
        adit_box_from_corners(adit_dxf_record_point(&own, 10), adit_dxf_record_point(&own, 11)),
    };
    g_array_append_val(reader->page_setups, setup);
}

/* The first matrix, row by row, takes the outline to the block's coordinates. */
static AditDxfFrame read_inverse(const AditDxfRecord *record)
{
    enum { TERMS = 12, MATRICES = 2 };
    double terms[1 + MATRICES * TERMS];
    guint count = 0;
    for (guint i = 0; i < record->count && count < G_N_ELEMENTS(terms); i++)
        if (record->tags[i].code == 40)
            terms[count++] = record->tags[i].number;
    if (count < MATRICES * TERMS)
        return (AditDxfFrame){.x = {1, 0}, .y = {0, 1}};
    /* A front plane's distance may come before them, under the same code. */
    const double *matrix = terms + count % TERMS;
    return (AditDxfFrame){{matrix[3], matrix[7]}, {matrix[0], matrix[4]}, {matrix[1], matrix[5]}};
}

/* The filter is in a dictionary, that in the insert's own, and each names its owner. */
static void read_clip(AditDxfReader *reader, const AditDxfRecord *record)
{
    g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_dxf_append_vertices(reader, record, true, sides);
    if (sides->len == 2) {
        const AditCurve diagonal = g_array_index(sides, AditCurve, 0);
        adit_box_sides(adit_box_from_corners(diagonal.start, diagonal.end),
                       (AditCurve *)g_array_set_size(sides, 4)->data);
    }
    const char *owner = adit_dxf_reader_key(reader, record, 330);
    for (int level = 0; level < 2 && owner; level++)
        owner = g_hash_table_lookup(reader->owners, owner);
    const AditDxfFrame inverse = read_inverse(record);
    if (sides->len < 3 || !adit_dxf_record_integer(record, 71, 1))
        return;
    if (owner && *owner)
        g_hash_table_insert(reader->clips, (gpointer)owner,
                            (gpointer)adit_dxf_frame_path(&inverse,
                                                          adit_dxf_drawing_keep_path(reader->drawing, sides),
                                                          reader->drawing));
    else
        adit_dxf_drawing_count_skipped(reader->drawing, _("Clip of a block, which now shows whole"));
}

void adit_dxf_read_object(AditDxfReader *reader, const AditDxfRecord *record)
{
    if (adit_dxf_tag_is(&record->type, "LAYOUT"))
        read_layout(reader, record);
    else if (adit_dxf_tag_is(&record->type, "SPATIAL_FILTER"))
        read_clip(reader, record);
    else if (adit_dxf_tag_is(&record->type, "DICTIONARY"))
        g_hash_table_insert(reader->owners, (gpointer)adit_dxf_reader_key(reader, record, 5),
                            (gpointer)adit_dxf_reader_key(reader, record, 330));
}
