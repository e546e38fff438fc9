/* The display list: true arcs and text in model coordinates. Screen, print and every export read it. */
#pragma once

#include "core/display/annotation/hatch.h"
#include "core/display/annotation/movable.h"
#include "core/display/decimal-points.h"
#include "core/display/layer-names.h"
#include "core/display/text.h"

/* Line weights, in paper millimetres. */
#define ADIT_WEIGHT_THICK 0.5
#define ADIT_WEIGHT_MEDIUM 0.25
#define ADIT_WEIGHT_THIN 0.18

/* What a colour means. The painter's palette turns it into one for light, dark or paper. */
typedef enum {
    ADIT_INK_PLAIN,
    ADIT_INK_OWN,    /* The pen's own colour */
    ADIT_INK_FAINT,  /* Construction geometry */
    ADIT_INK_ACCENT, /* A dimension that owns a number */
    ADIT_INK_UNTIED, /* The end of a dimension that is tied to nothing */
    ADIT_INK_HOVER,
    ADIT_INK_SELECTED,
    ADIT_INK_PARENT,
    ADIT_INK_DESCENDANT,
    ADIT_INK_SOLVED, /* Solved again by the last edit */
    ADIT_INK_GHOST,  /* A preview, or another root */
    ADIT_INK_STALE,  /* The last shape of a step with no solution */
    ADIT_INK_SNAP,
    ADIT_INK_FREE, /* Has degrees of freedom left */
    ADIT_INK_GOOD,
    ADIT_INK_BAD,
    ADIT_INK_MORE, /* Overbreak; an increasing link of a chain */
    ADIT_INK_LESS, /* Underbreak; a decreasing link */
    ADIT_INK_COUNT,
} AditInk;

typedef enum {
    ADIT_LINE_SOLID,
    ADIT_LINE_DASHED,
    ADIT_LINE_CENTRE,
    ADIT_LINE_DOTTED,
    ADIT_LINE_PHANTOM,
} AditLineType;

/* Dash, gap, dash, gap... in paper millimetres; returns how many lengths there are, 0 when solid. */
guint adit_line_type_dashes(AditLineType line, const double **lengths);

/* What of a pen is that of the block in which it draws. */
typedef enum {
    ADIT_COLOUR_BY_BLOCK = 1 << 0,
    ADIT_LINE_BY_BLOCK = 1 << 1,
    ADIT_WEIGHT_BY_BLOCK = 1 << 2,
} AditByBlock;

typedef struct {
    const char *layer; /* Interned; NULL in an overlay */
    AditInk ink;
    guint32 colour; /* 0xRRGGBB, for ADIT_INK_OWN */
    AditLineType line;
    double weight; /* Paper millimetres */
    double width;  /* Of a wide polyline, in the model; else 0 */
    AditByBlock by_block;
} AditPen;

/* In paper millimetres. A weight of 0 is a hairline, which PDF and SVG would not draw at all. */
static inline double adit_pen_width(const AditPen *pen)
{
    return pen->weight > 0 ? pen->weight : 0.09;
}

/* Ticks and dots end straight dimensions only, and all else keeps filled arrows. */
typedef enum { ADIT_ENDS_ARROWS, ADIT_ENDS_TICKS, ADIT_ENDS_DOTS, ADIT_ENDS_OPEN } AditLineEnds;

/* 14°02'10", 14°02' or 14.04°. */
typedef enum { ADIT_ANGLES_SECONDS, ADIT_ANGLES_MINUTES, ADIT_ANGLES_DEGREES } AditAngles;

/* How annotations are laid out: a scale, and a style. */
typedef struct {
    double scale;       /* Model millimetres to one of paper: 50 at 1:50 */
    double text_height; /* Paper millimetres */
    AditLineEnds ends;
    AditFont font;
    AditAngles angles;
    bool comma;        /* For the decimal point */
    bool has_decimals; /* Else those of a length suit its size and the scale */
    guint8 decimals;
    const char *style; /* Its interned name; NULL for the drawing's usual style */
} AditDrafting;

typedef enum {
    ADIT_DIMENSION_ALIGNED,
    ADIT_DIMENSION_LINEAR, /* Measured along `angle` */
    ADIT_DIMENSION_RADIUS,
    ADIT_DIMENSION_DIAMETER,
    ADIT_DIMENSION_ANGLE,
    ADIT_DIMENSION_ARC,
} AditDimensionType;

/* How a dimension's number comes from what it measures. All zeros leave it as it is. */
typedef struct {
    double factor;  /* Multiplies it, as in an enlarged detail */
    double nearest; /* It is then rounded to a multiple of this */
    bool limits;    /* It is written twice, with `upper` and with `lower` added */
    double upper, lower;
    bool keeps_zeros; /* At the end of its decimals */
} AditReadout;

/* What the picture of a dimension means, for formats that keep dimensions editable. */
typedef struct {
    AditDimensionType type;
    AditVector a, b;   /* The measured points, anticlockwise about a centre. A radius ends at `a`; a
                          diameter runs from `a` to `b` */
    AditVector center; /* Of a circle or an arc; the vertex of an angle */
    double angle;      /* The direction of a straight dimension line */
    AditVector line;   /* A point of the dimension line */
    AditVector label;  /* The middle of the text */
    double value;
    guint decimals;              /* At most: trailing zeros are dropped */
    const char *prefix, *suffix; /* The user's own, without R, Ø or °; never NULL in an item */
    AditReadout readout;
    bool is_sexagesimal; /* An angle that is written with minutes */
    bool is_ordinate;    /* A linear one from the origin `a`, whose leader runs from `b` to `line` */
    AditDrafting style;  /* Filled in by the list */
} AditDimension;

typedef enum {
    ADIT_ITEM_CURVE,
    ADIT_ITEM_PATH,
    ADIT_ITEM_FILL,
    ADIT_ITEM_HATCH,
    ADIT_ITEM_TEXT,
    ADIT_ITEM_POINT,
    ADIT_ITEM_PICTURE,
    ADIT_ITEM_DIMENSION, /* A group: its members are the dimension's picture */
    ADIT_ITEM_REPEAT,    /* A group: its members are drawn once under each placement, and not otherwise */
} AditItemType;

typedef struct AditPicture AditPicture;

/* A blank in a block, or what one insert has filled it with. Its strings are interned. */
typedef struct {
    const char *tag, *prompt;
    AditText text;
    AditPen pen;
    bool is_invisible;
} AditAttributeText;

/* How a repeat stands for an insert of a named block, for a file that keeps blocks. No painter reads it. */
typedef struct {
    AditVector scale;
    const AditPath *clip;   /* In the block's own coordinates; or NULL */
    GArray *blanks, *texts; /* AditAttributeText: the block's, and this insert's */
} AditInsertion;

typedef struct {
    AditItemType type;
    guint members; /* How many of the following items belong to this group, nested ones included */
    AditPen pen;
    bool is_extension; /* A dimension's extension line, which gives way to all else */
    union {
        AditCurve curve;
        const AditPath *path;
        struct {
            const AditRegion *region;
            double opacity;
        } fill;
        AditHatch hatch;
        AditText text;
        AditVector point;
        struct {
            const AditPicture *source;
            const AditPath *outline; /* A parallelogram: the picture's bottom, right, top and left edges */
        } picture;
        const AditDimension *dimension;
        struct {
            const AditTransform *placements;
            guint count;
            AditBox bounds;                 /* Of the members, before they are placed */
            const char *name;               /* Of the part, or NULL for an array */
            const AditInsertion *insertion; /* Or NULL */
        } repeat;
    };
} AditItem;

AditDisplayList *adit_display_list_new(const AditDrafting *drafting);
void adit_display_list_free(AditDisplayList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditDisplayList, adit_display_list_free)

/* A list that may be too long to hold. `draw` adds the pieces one by one, from 0, and returns false when
 * there is none of that number. Those that are not held are drawn again for each reading, so they can be
 * visited and measured, but not changed or had as an array. `data` is destroyed once it is of no more use. */
typedef bool (*AditListSource)(AditDisplayList *list, guint piece, gpointer data);
AditDisplayList *adit_display_list_new_streamed(const AditDrafting *drafting, AditListSource draw,
                                                gpointer data, GDestroyNotify destroy);

/* False if it proved short enough to hold, and so is a list like any other. */
bool adit_display_list_is_streamed(const AditDisplayList *list);

/* Empties the list and keeps its memory. */
void adit_display_list_reset(AditDisplayList *list, const AditDrafting *drafting);

/* For a list that will only be measured, so that a long row of small symbols need not all be drawn. */
void adit_display_list_reset_for_bounds(AditDisplayList *list, const AditDrafting *drafting);
bool adit_display_list_is_for_bounds(const AditDisplayList *list);
const AditDrafting *adit_display_list_drafting(const AditDisplayList *list);

/* Takes another style for the items added from now on, and keeps the scale. Returns the one before. */
AditDrafting adit_display_list_set_style(AditDisplayList *list, const AditDrafting *style);

static inline AditFont adit_display_list_font(const AditDisplayList *list)
{
    return adit_display_list_drafting(list)->font;
}

/* The pen of the items added from now on. */
void adit_display_list_set_pen(AditDisplayList *list, const AditPen *pen);
void adit_display_list_set_weight(AditDisplayList *list, double weight);
const AditPen *adit_display_list_pen(const AditDisplayList *list);

/* Each of these copies, or takes a reference to, what it is given. */
void adit_display_list_add_curve(AditDisplayList *list, const AditCurve *curve);
void adit_display_list_add_path(AditDisplayList *list, const AditPath *path);
void adit_display_list_add_fill(AditDisplayList *list, const AditRegion *region, double opacity);
void adit_display_list_add_hatch(AditDisplayList *list, const AditHatch *hatch);
void adit_display_list_add_text(AditDisplayList *list, const AditText *text);

/* With its lower left corner at `corner`, its bottom edge along `across` and its left edge along `up`. */
void adit_display_list_add_picture(AditDisplayList *list, const AditPicture *picture, AditVector corner,
                                   AditVector across, AditVector up);

void adit_display_list_add_extension(AditDisplayList *list, AditVector start, AditVector end);

/* A point, shown on screen as a small cross of constant size. */
void adit_display_list_add_point(AditDisplayList *list, AditVector point);

/* Shorthands: a segment, a rectangle, segments through `count` points, and the filled polygon through them.
 */
void adit_display_list_add_segment(AditDisplayList *list, AditVector start, AditVector end);
void adit_display_list_add_box(AditDisplayList *list, AditBox box);
void adit_display_list_add_polyline(AditDisplayList *list, const AditVector *points, guint count,
                                    bool closed);
void adit_display_list_add_polygon(AditDisplayList *list, const AditVector *points, guint count);

/* The items added until adit_display_list_end_group() is given the result are the group's members. */
guint adit_display_list_begin_dimension(AditDisplayList *list, const AditDimension *dimension);
guint adit_display_list_begin_repeat(AditDisplayList *list, const AditTransform *placements, guint count,
                                     const char *name);
void adit_display_list_end_group(AditDisplayList *list, guint group);

/* Makes a repeat an insert. The list takes over what the insertion holds. */
void adit_display_list_set_insertion(AditDisplayList *list, guint group, AditInsertion insertion);

/* Takes out what is on the layers that a list of names, ending with NULL, has. */
void adit_display_list_drop_layers(AditDisplayList *list, const char *const *names);

/* Takes out each dimension whose figure or either end is outside the box, unless it is in a repeat. */
void adit_display_list_drop_dimensions(AditDisplayList *list, AditBox box);

/* The items as they were added, groups included. Valid until the list changes. */
const AditItem *adit_display_list_items(const AditDisplayList *list, guint *count);

/* The same for any list, in runs that part no group. */
typedef void (*AditRunVisitor)(const AditItem *items, guint count, gpointer data);
void adit_display_list_visit_runs(const AditDisplayList *list, AditRunVisitor visit, gpointer data);

/* Calls `visit` with what is to be seen, in order: no groups, and each copy of a repeat in its place.
 * Copies that lie outside `area` are skipped; NULL means everywhere. */
typedef void (*AditItemVisitor)(const AditItem *item, gpointer data);
void adit_display_list_visit(const AditDisplayList *list, const AditBox *area, AditItemVisitor visit,
                             gpointer data);

/* The curves that an item strokes, or that bound its area; returns how many. */
guint adit_item_curves(const AditItem *item, const AditCurve **curves);
AditBox adit_item_bounds(const AditItem *item, double scale);
AditBox adit_display_list_bounds(const AditDisplayList *list);

/* For picking: the distance to the nearest stroke or point, 0 inside a text, infinity for an empty
 * list. Inside a fill or a hatch it is at most `inside`, so that strokes drawn over one win. */
double adit_display_list_distance(const AditDisplayList *list, AditVector point, double inside);

/* For selecting by crossing: whether any stroke, point or text reaches into the box. */
bool adit_display_list_touches(const AditDisplayList *list, AditBox box);
