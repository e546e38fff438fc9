/* What a DXF file holds: plain lists of entities in millimetres, for its model and for each layout. */
#pragma once

#include "core/scene/look.h"
#include "core/scene/sheet/sheet.h"

#define ADIT_DXF_ERROR adit_dxf_error_quark()
GQuark adit_dxf_error_quark(void);

typedef enum {
    ADIT_DXF_ERROR_FORMAT, /* Not DXF at all */
    ADIT_DXF_ERROR_DAMAGED,
    ADIT_DXF_ERROR_LIMIT,
} AditDxfError;

enum {
    ADIT_DXF_NESTING_LIMIT = 64,
    ADIT_DXF_COPY_LIMIT = 100 * 1000,
    ADIT_DXF_VERTEX_LIMIT = 1000 * 1000,
    ADIT_DXF_LOOP_LIMIT = 5000,
    ADIT_DXF_ENTITY_LIMIT = 2 * 1000 * 1000,
    ADIT_DXF_CURVE_LIMIT = 20 * 1000 * 1000,
};
#define ADIT_DXF_COORDINATE_LIMIT 1e12

/* ADIT_BY_LAYER and ADIT_BY_BLOCK stand in it until it is placed, and stay in a definition. */
typedef struct {
    int colour;   /* 0xRRGGBB or ADIT_PLAIN_COLOUR */
    int line;     /* An AditLineType */
    int weight;   /* Hundredths of a millimetre */
    double width; /* Of a polyline */
} AditDxfLook;

typedef struct {
    const char *name;
    AditDxfLook look;
    bool hidden; /* Off or frozen */
    bool frozen, never_plots;
} AditDxfLayer;

typedef enum {
    ADIT_DXF_LINEAR,   /* From a to b along `direction` */
    ADIT_DXF_ALIGNED,  /* From a straight to b */
    ADIT_DXF_RADIUS,   /* From `center` to a */
    ADIT_DXF_DIAMETER, /* Twice that */
    ADIT_DXF_ANGLE,    /* Anticlockwise about `center`, from a to b */
    ADIT_DXF_ARC,      /* The length of the arc from a over that angle */
} AditDxfMeasure;

/* How the file writes a dimension's number. Sizes are in the units that it shows. */
typedef struct {
    int decimals;   /* -1 if the file does not say, or for minutes and seconds */
    double nearest; /* What it is rounded to a multiple of, or 0 */
    enum { ADIT_DXF_BARE, ADIT_DXF_DEVIATIONS, ADIT_DXF_LIMITS } tolerance;
    double upper, lower;
    bool keeps_zeros;
} AditDxfNotation;

typedef struct {
    AditDxfMeasure measure;
    AditVector a, b, center, direction;
    AditVector line;  /* A point that the dimension line passes through */
    const char *text; /* As typed, with "<>" for the measurement */
    double factor;    /* What the file shows for one millimetre, or for one degree */
    double height;    /* Of its text; 0 if the file does not say */
    AditDxfNotation notation;
    const char *picture;       /* The words that the file has drawn for it; "" if there are none */
    const AditDrafting *style; /* Its name, ends, font and decimal sign; NULL if the file has none for it */
    AditVector label;          /* The middle of its text if that was moved, and else NaN */
    bool is_ordinate;          /* A linear one from the origin a, whose leader runs from b to `line` */
} AditDxfDimension;

typedef struct {
    GPtrArray *loops;    /* Closed AditPath; the hatch fills what lies inside an odd number of them */
    const char *pattern; /* "SOLID", "ANSI31", ... */
    double angle;
    AditHatch own;    /* Its pattern, if the file has the lines of that, and how it lies; with no region */
    guint most_depth; /* Loops within more others than this are no islands */
} AditDxfHatch;

/* What makes a text an attribute. */
typedef struct {
    const char *tag, *prompt; /* The tag is NULL for any other text */
    bool is_invisible;
    bool is_blank; /* It is the block's place for a value, and shows nothing itself */
} AditDxfAttribute;

typedef struct AditDxfDefinition AditDxfDefinition;

/* Takes the origin to `at` and the unit axes to `x` and `y`, which may be of any length and at any angle. */
typedef struct {
    AditVector at, x, y;
} AditDxfFrame;

/* A grid of copies of a block. */
typedef struct {
    const char *block;
    AditDxfFrame frame;
    guint columns, rows;
    AditVector column_step, row_step;
    const char *attributes; /* The key of a block that holds them, in the coordinates around; or NULL */
    const char *handle;
    bool is_table;

    /* Once it is placed it is one copy, whose frame keeps the definition's shape. */
    const AditDxfDefinition *definition;
    const char *const *values; /* For each attribute of that, in order */
} AditDxfInsert;

typedef enum {
    ADIT_DXF_CURVE,
    ADIT_DXF_PATH,
    ADIT_DXF_POINT,
    ADIT_DXF_TEXT,
    ADIT_DXF_DIMENSION,
    ADIT_DXF_HATCH,
    ADIT_DXF_INSERT,  /* Only where blocks are kept */
    ADIT_DXF_SKIPPED, /* Only inside the reader */
} AditDxfType;

typedef struct {
    AditDxfType type;
    const AditDxfLayer *layer;
    AditDxfLook look;
    /* Scripts know steps by names that count them in the file's order, and Adit's first release left some
     * entities out. So those are numbered after the rest. */
    bool comes_last;
    union {
        AditCurve curve;
        struct {
            const AditPath *path;
            bool is_leader;
            double arrow; /* The length of a leader's head; 0 for none, and NaN if the file does not say */
        };
        struct {
            AditVector point;
            bool is_upright; /* It is a line that is seen end on */
        };
        struct {
            AditText text; /* Its height is in model millimetres */
            bool is_underlined;
            AditDxfAttribute attribute;
        };
        AditDxfDimension dimension;
        AditDxfHatch hatch;
        AditDxfInsert insert;
        const char *skipped; /* NULL where its record has come to other entities, and nothing is lost */
    };
} AditDxfEntity;

/* A block that stays one, in millimetres from its base point. */
struct AditDxfDefinition {
    const char *name;
    GArray *entities; /* AditDxfEntity */
    AditBox bounds;

    /* Of one that is altered for some inserts: see core/kinds/parts/block.h. */
    const AditDxfDefinition *original;
    guint number; /* From 1, among the definitions of its block */
    double stretch;
    const AditPath *clip;
};

/* A layout's window on the model. */
typedef struct {
    AditBox window;    /* On the paper */
    AditVector middle; /* The point that it looks at */
    double scale, twist;
    GPtrArray *frozen; /* AditDxfLayer: those that it leaves out */
} AditDxfViewport;

/* Its places are millimetres from the paper's lower left corner. */
typedef struct {
    const char *name;
    const AditPaper *paper;
    bool portrait;
    GArray *entities, *viewports;
} AditDxfLayout;

/* It owns all that its entities point to. */
typedef struct {
    GArray *entities;  /* AditDxfEntity */
    GPtrArray *layers; /* AditDxfLayer, in the file's order */
    AditBox bounds;
    double unit;        /* The millimetres that one of the file's units was taken as */
    double header_unit; /* What the header says; 0 if it says nothing */
    GTree *skipped;     /* What was left out, in words, and with GPOINTER_TO_UINT how many of each */
    GTree *changed;     /* Likewise what came in otherwise than it was */
    GTree *font_styles; /* A font's key → the name of the first text style that has it */
    GArray *layouts;    /* AditDxfLayout: those that hold anything, in the order of their tabs */
    guint fitted;       /* How many ellipses and splines became arcs */
    bool truncated;     /* The file stops short */

    GStringChunk *strings;
    GPtrArray *paths, *loops, *memory, *arrays;
    guint64 kept_curves;
} AditDxfDrawing;

AditDxfDrawing *adit_dxf_drawing_new(void);
void adit_dxf_drawing_free(AditDxfDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditDxfDrawing, adit_dxf_drawing_free)

/* These last as long as the drawing. The path is of an array of AditCurve, and NULL if that is empty. */
const AditPath *adit_dxf_drawing_keep_path(AditDxfDrawing *drawing, const GArray *curves);
GPtrArray *adit_dxf_drawing_new_loops(AditDxfDrawing *drawing);

void adit_dxf_drawing_count_skipped(AditDxfDrawing *drawing, const char *what);
void adit_dxf_drawing_count_changed(AditDxfDrawing *drawing, const char *what);

/* Likewise: a copy of some memory, and an empty array. */
gpointer adit_dxf_drawing_keep(AditDxfDrawing *drawing, gconstpointer memory, gsize size);
GArray *adit_dxf_drawing_new_array(AditDxfDrawing *drawing, guint element_size);

/* Of one that has been placed. A text counts as its point. */
AditBox adit_dxf_entity_bounds(const AditDxfEntity *entity);

/* The true size, in millimetres or degrees. */
double adit_dxf_dimension_value(const AditDxfDimension *dimension);
