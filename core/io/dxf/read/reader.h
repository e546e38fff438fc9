/* What the parts of the DXF reader share. Other code wants read.h. */
#pragma once

#include "core/io/dxf/read/coordinates.h"
#include "core/io/dxf/read/read.h"
#include "core/io/dxf/text.h"

typedef struct {
    const char *name;
    AditVector base;
    GArray *entities; /* AditDxfEntity, in the block's own coordinates */
    bool external;
    GArray *viewports; /* Of a paper space: AditDxfViewport, in the file's units */

    /* What it comes to when exploded; worked out before anything is placed. */
    enum { ADIT_DXF_UNWEIGHED, ADIT_DXF_WEIGHING, ADIT_DXF_WEIGHED } state;
    double entity_count, curve_count;
    guint depth;
    bool has_dimensions;
    guint definition_count;
} AditDxfBlock;

/* The parts of a dimension style that Adit can follow. */
typedef struct {
    double factor, scale, height, nearest, plus, minus;
    int decimals, angle_decimals, tolerance_decimals; /* Negative if the file does not say */
    int length_form, angle_form;
    bool deviations, limits, second_unit;
    const char *text; /* With "<>" for the measurement */
    double arrow, tick, paper_factor;
    bool comma, keeps_zeros;
    const char *name, *end, *text_style; /* The last two are keys: a name, or a handle */
} AditDxfDimensionStyle;

typedef struct {
    AditDxfScanner scanner;
    char *encoding;
    AditDxfDrawing *drawing;
    GHashTable *layers, *line_types, *dimension_styles, *blocks; /* By adit_dxf_reader_key() */
    GHashTable *text_styles; /* AditFont, by key, and by "#" and the handle */
    GHashTable *handles;     /* That of a block's record, or of a layer → its key */
    GHashTable *owners;      /* A dictionary's handle → its owner's */
    GHashTable *clips;       /* An insert's handle → AditPath, in its block's coordinates */
    GHashTable *definitions; /* What tells one from another → AditDxfDefinition */
    GArray *page_setups;     /* For layouts.c */
    const AditDxfReading *reading;
    guint64 curve_count; /* Of what has been placed. Stretched arcs come to more than were weighed */
    AditDxfBlock *model, *paper;
    AditDxfBlock *block; /* The one being read */
    GError *error;       /* The first; reading stops at it */
} AditDxfReader;

/* The text under a code, kept in the drawing; "" when it is absent. */
const char *adit_dxf_reader_text(AditDxfReader *reader, const AditDxfRecord *record, int code,
                                 AditDxfTextForm form);

/* The name under a code, in a form that ignores case. */
const char *adit_dxf_reader_key(AditDxfReader *reader, const AditDxfRecord *record, int code);

/* Adds an empty block, in place of any with that key. */
AditDxfBlock *adit_dxf_reader_add_block(AditDxfReader *reader, const char *key);

/* Takes the next record if it is of this type, which makes the record before it invalid. */
bool adit_dxf_reader_take(AditDxfReader *reader, const char *type, AditDxfRecord *record);

/* `format` has one %d, for the limit. Returns false. */
bool adit_dxf_reader_refuse(AditDxfReader *reader, const char *format, int limit);

/* tables.c */
void adit_dxf_read_table_entry(AditDxfReader *reader, const AditDxfRecord *record);

/* An entity of no type yet, with the record's layer and look. */
AditDxfEntity adit_dxf_read_look(AditDxfReader *reader, const AditDxfRecord *record);
AditDxfDimensionStyle adit_dxf_read_dimension_style(AditDxfReader *reader, const AditDxfRecord *dimension);

AditFont adit_dxf_read_font(AditDxfReader *reader, const char *key);

/* The font in which some words are shown. The one that all files start with is taken for none. */
AditFont adit_dxf_settle_font(AditFont font, const char *string);

/* How a dimension style looks, kept in the drawing; NULL if it has no name. */
const AditDrafting *adit_dxf_read_drafting(AditDxfReader *reader, const AditDxfDimensionStyle *style);

/* objects.c: keeps the page set-ups of layouts, and the outlines that inserts are clipped to. */
void adit_dxf_read_object(AditDxfReader *reader, const AditDxfRecord *record);

typedef struct {
    const char *name, *record; /* The handle of its block's record */
    int order;
    AditVector paper; /* In millimetres, either way up */
    AditBox limits;   /* Where the paper lies, in the layout's units */
} AditDxfPageSetup;

/* layouts.c */
void adit_dxf_read_viewport(AditDxfReader *reader, const AditDxfRecord *record);
void adit_dxf_place_layouts(AditDxfReader *reader);

/* entities.c: adds a record, and those that belong to it, to the block being read. */
void adit_dxf_read_entity(AditDxfReader *reader, const AditDxfRecord *record);

/* For a parser whose record comes to several entities: adds one besides that which it fills in. */
void adit_dxf_add_further(AditDxfReader *reader, AditDxfEntity entity);
bool adit_dxf_reader_is_on_paper(const AditDxfReader *reader);

/* Fills in an entity's type and shape, in the coordinates of its block. Returns false when the record
 * holds nothing that can be drawn. */
typedef bool AditDxfParser(AditDxfReader *reader, const AditDxfRecord *record, AditDxfEntity *entity);

/* curves.c */
AditDxfParser adit_dxf_parse_point, adit_dxf_parse_line, adit_dxf_parse_arc, adit_dxf_parse_ellipse,
    adit_dxf_parse_spline;

/* These append to an array of AditCurve. The first reads every vertex in the record. */
void adit_dxf_append_vertices(AditDxfReader *reader, const AditDxfRecord *record, bool closed,
                              GArray *curves);
void adit_dxf_append_spline(const AditDxfRecord *record, bool in_hatch, GArray *curves);

/* The anticlockwise turn between two angles. Angles a whole turn apart give 360. */
double adit_dxf_sweep(double from, double to);

/* Makes it a line that is seen end on. */
void adit_dxf_set_upright(AditVector point, AditDxfEntity *entity);

/* Sets a path that was read in a plane, or NULL. False if it has no curve. */
bool adit_dxf_set_path(AditDxfReader *reader, const GArray *curves, const AditDxfFrame *plane,
                       AditDxfEntity *entity);

/* polylines.c */
AditDxfParser adit_dxf_parse_light_polyline, adit_dxf_parse_polyline;

/* faces.c. The second reads the vertices that follow a POLYLINE. */
AditDxfParser adit_dxf_parse_face, adit_dxf_parse_polygon_mesh, adit_dxf_parse_mesh;

/* notes.c, dimensions.c and leaders.c */
AditDxfParser adit_dxf_parse_text, adit_dxf_parse_paragraph, adit_dxf_parse_dimension, adit_dxf_parse_leader,
    adit_dxf_parse_multileader;

/* fills.c */
AditDxfParser adit_dxf_parse_hatch, adit_dxf_parse_solid;

/* Makes it the solid fill of a loop, which was read in a plane. */
bool adit_dxf_set_solid(AditDxfReader *reader, GArray *edges, const AditDxfFrame *plane,
                        AditDxfEntity *entity);

/* An outline that cuts what is placed, and any that cut that in turn. */
typedef struct AditDxfClip {
    const AditPath *outline;
    const struct AditDxfClip *outer;
} AditDxfClip;

/* Where placed entities go. */
typedef struct {
    AditDxfReader *reader;
    GArray *entities; /* NULL to give them to the reading's visitor */
    AditBox *bounds;
    bool in_definition;
    const AditDxfClip *clip;
} AditDxfPlacing;

/* explode.c. Weighing checks the limits, and comes before placing. `insert` is NULL for a space. */
bool adit_dxf_weigh(AditDxfReader *reader, AditDxfBlock *space);
void adit_dxf_place_block(const AditDxfPlacing *placing, const AditDxfBlock *block, const AditDxfFrame *frame,
                          const AditDxfEntity *insert);
void adit_dxf_place_entity(const AditDxfPlacing *placing, AditDxfEntity entity, const AditDxfFrame *frame,
                           const AditDxfEntity *insert);
void adit_dxf_place_model(AditDxfReader *reader);

/* Keeps an entity that is in its place already. */
void adit_dxf_keep_entity(const AditDxfPlacing *placing, const AditDxfEntity *entity);

/* clip.c: keeps what of an entity lies within the placing's first clip. */
void adit_dxf_keep_clipped(const AditDxfPlacing *placing, const AditDxfEntity *entity);

/* definitions.c. The first says why a block cannot stay one, or gives NULL; "" is no news. The second makes
 * an insert, whose frame has its block's origin, one of a definition. `around` places its attributes. */
const char *adit_dxf_why_exploded(const AditDxfPlacing *placing, const AditDxfBlock *block,
                                  const AditDxfEntity *insert);
void adit_dxf_define(AditDxfReader *reader, AditDxfBlock *block, const AditDxfFrame *around,
                     AditDxfEntity *entity);
