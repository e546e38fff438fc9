/* The lines and texts of a plan, packed so that millions fit, with an index. It never changes. */
#pragma once

#include "core/display/text.h"
#include "core/geometry/index.h"

/* A look is 0xRRGGBB, with any of these. */
enum { ADIT_LOOK_PLAIN = 1 << 24, ADIT_LOOK_UNPRINTED = 1 << 25 };

/* As it is saved. A point is a segment of no length. */
typedef struct {
    AditVector start;
    AditVector other; /* A segment's end, or an arc's centre */
    double sweep;     /* 0 for a segment */
    guint32 look, padding;
} AditStroke;

typedef struct {
    AditText text; /* Its height is in the plan's units */
    guint32 look;
} AditCaption;

typedef struct {
    GVariant *packed;
    const AditStroke *strokes; /* Neighbours in the array lie close together */
    gsize stroke_count;
    GArray *captions;        /* AditCaption */
    AditIndex *runs, *rooms; /* Of short runs of strokes, and of captions */
    AditBox bounds;
} AditLinework;

AditStroke adit_stroke_from_curve(const AditCurve *curve, guint32 look);
AditCurve adit_stroke_curve(const AditStroke *stroke);

/* Arrays of AditStroke and AditCaption as the text that a drawing keeps. */
char *adit_linework_pack(const GArray *strokes, const GArray *captions);

/* NULL if the text is damaged. */
AditLinework *adit_linework_unpack(const char *text);
void adit_linework_free(AditLinework *linework);

/* Visits the strokes that may reach into a box, and some of their neighbours, until a visitor gives false. */
typedef bool (*AditLineworkVisitor)(const AditStroke *stroke, gpointer data);
bool adit_linework_visit(const AditLinework *linework, AditBox box, AditLineworkVisitor visitor,
                         gpointer data);
