/* The display list: true arcs and text in model coordinates. Screen, print and every export read it. */
#pragma once

#include "core/geometry/region.h"

/* What a colour means. The painter's palette turns it into one for light, dark or paper. */
typedef enum {
    ADIT_INK_PLAIN,
    ADIT_INK_OWN,    /* The pen's own colour */
    ADIT_INK_FAINT,  /* Construction geometry */
    ADIT_INK_ACCENT, /* A dimension that owns a number */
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

typedef struct {
    const char *layer; /* Interned; NULL in an overlay */
    AditInk ink;
    guint32 colour; /* 0xRRGGBB, for ADIT_INK_OWN */
    AditLineType line;
    double weight; /* Paper millimetres */
} AditPen;

typedef enum { ADIT_ALIGN_START, ADIT_ALIGN_MIDDLE, ADIT_ALIGN_END } AditAlign;

/* Plain UTF-8, never markup; a newline starts a new line. */
typedef struct {
    const char *string;
    AditVector at;
    double height; /* Of a capital letter, in paper millimetres */
    double angle;
    AditAlign across; /* Left, centre or right of the text is at `at` */
    AditAlign up;     /* The last baseline, the middle or the top is at `at` */
} AditText;

/* How annotations are laid out. */
typedef struct {
    double scale;       /* Model millimetres to one of paper: 50 at 1:50 */
    double text_height; /* Paper millimetres */
    bool ticks;         /* Dimension lines end in ticks rather than arrows */
} AditDrafting;

typedef struct AditDisplayList AditDisplayList;

AditDisplayList *adit_display_list_new(const AditDrafting *drafting);
void adit_display_list_free(AditDisplayList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditDisplayList, adit_display_list_free)

/* Empties the list and keeps its memory. */
void adit_display_list_reset(AditDisplayList *list, const AditDrafting *drafting);
const AditDrafting *adit_display_list_drafting(const AditDisplayList *list);

/* The pen of the items added from now on. */
void adit_display_list_set_pen(AditDisplayList *list, const AditPen *pen);
const AditPen *adit_display_list_pen(const AditDisplayList *list);

/* Each of these copies, or takes a reference to, what it is given. */
void adit_display_list_add_curve(AditDisplayList *list, const AditCurve *curve);
void adit_display_list_add_path(AditDisplayList *list, const AditPath *path);
void adit_display_list_add_fill(AditDisplayList *list, const AditRegion *region, double opacity);
void adit_display_list_add_text(AditDisplayList *list, const AditText *text);

/* A point, shown on screen as a small cross of constant size. */
void adit_display_list_add_point(AditDisplayList *list, AditVector point);

AditBox adit_display_list_bounds(const AditDisplayList *list);

/* For picking: the distance to the nearest stroke or point, 0 inside a text, infinity for an empty
 * list. Inside a fill or a hatch it is at most `inside`, so that strokes drawn over one win. */
double adit_display_list_distance(const AditDisplayList *list, AditVector point, double inside);

/* For selecting by crossing: whether any stroke, point or text reaches into the box. */
bool adit_display_list_touches(const AditDisplayList *list, AditBox box);
