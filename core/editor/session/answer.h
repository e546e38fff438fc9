/* What the user gives a tool. A click and a typed value come to the same thing. Answers are plain values,
 * whose texts last as session/text.h says. */
#pragma once

#include "core/editor/session/reference.h"

/* A number as it will be recorded. */
typedef struct {
    const char *formula; /* NULL when there is none */
    const char *name;    /* For `width=3600`: the dimension to make */
    double value;
    bool typed;
    bool is_figure; /* It was typed as one number, bare or in metric units of length */
} AditSize;

/* The 1, 5 or 10 times a power of ten to round to, where a pick must be within `reach`. */
double adit_session_step(double reach);
AditSize adit_size_rounded(double value, double step);

/* The difference of two typed numbers, without the dust that subtracting leaves. */
AditSize adit_size_between(double from, double to);

/* Whether a size is a bare written number. */
bool adit_size_is_plain(const AditSize *size);

/* What a point will be recorded as. */
typedef enum {
    ADIT_SNAP_FREE,         /* At x and y */
    ADIT_SNAP_SHIFT,        /* At x and y from the base */
    ADIT_SNAP_POLAR,        /* At a length and an angle from the base */
    ADIT_SNAP_END,          /* The point a */
    ADIT_SNAP_MIDDLE,       /* The point a */
    ADIT_SNAP_CENTER,       /* The point a */
    ADIT_SNAP_POINT,        /* The point a */
    ADIT_SNAP_QUADRANT,     /* Of the circle or arc a, by `construction` */
    ADIT_SNAP_INTERSECTION, /* Of the curves a and b */
    ADIT_SNAP_ON,           /* On the curve a, by `construction` */
    ADIT_SNAP_NEAREST,      /* The same, but asked for or typed, so it never stands for the whole curve */
    ADIT_SNAP_FOOT,         /* Of the base on the curve a */
    ADIT_SNAP_TANGENT,      /* From the base to the circle a */
    ADIT_SNAP_UNTIL,        /* From the base at an angle, up to the curve a */
    ADIT_SNAP_LEVEL,        /* With the x of the point a, the y of the point b, or both. With one, an
                               angle from the base settles it, or else the other coordinate */
    ADIT_SNAP_FROM,         /* The second of the answer's `via`, whose base is the first */
    ADIT_SNAP_BETWEEN,      /* Halfway between the answer's two `via` */
    ADIT_SNAP_COUNT,
} AditSnapType;

typedef struct {
    AditSnapType type;
    AditVector at;
    AditReference a, b;
    AditSize length, angle, x, y;
    const char *construction;
    bool deferred; /* A foot or a tangent whose base will be the next point */

    AditReference curve; /* The curve whose end, middle or centre it is */
    const char *hint;    /* What it records, in the user's language; or NULL */
    AditSnapType traced; /* The snap to an underlay that gave its plain numbers, if one did */

    /* The points that it is in line with, for the guides on screen. */
    AditVector guides[2];
    guint guide_count;
} AditSpot;

/* `@400,0` is a length and a direction as much as `400<0` is, and this makes it one. */
void adit_spot_straighten(AditSpot *spot);

/* Whether its x and y, where they are typed, are from the base. A tie may have taken one of them over. */
static inline bool adit_spot_is_shifted(const AditSpot *spot)
{
    return spot->type == ADIT_SNAP_SHIFT || spot->type == ADIT_SNAP_FROM;
}

#define ADIT_RECENT_COUNT 6

/* References to what the cursor has lately rested on, or the user has drawn, the newest first. Points are
 * tracked from, and curves give centres, directions and lengths to match. */
typedef struct {
    AditReference points[ADIT_RECENT_COUNT];
    AditReference curves[ADIT_RECENT_COUNT];
} AditRecent;

void adit_recent_note(AditRecent *recent, const AditSpot *spot);
void adit_recent_add_curve(AditRecent *recent, AditReference curve);

typedef enum {
    ADIT_ANSWER_NONE,
    ADIT_ANSWER_POINT,     /* `spot` */
    ADIT_ANSWER_SHAPE,     /* `reference`, `id`, `traits`, and in `spot.at` where it was clicked */
    ADIT_ANSWER_NUMBER,    /* `size` */
    ADIT_ANSWER_TEXT,      /* `text` */
    ADIT_ANSWER_PLACE,     /* `spot.at`, with no snap: a side, a root, a label's place */
    ADIT_ANSWER_SELECTION, /* The session's selection */
    ADIT_ANSWER_OPTION,    /* Its word in `text` */
    ADIT_ANSWER_ENTER,
} AditAnswerType;

typedef struct {
    AditAnswerType type;
    AditSpot spot;
    int base; /* The index of the answer that the spot is measured from, or -1 */
    AditSize size;
    const char *text;
    AditReference reference; /* Of a shape; and of a point, once it has been staged */
    AditId id;               /* The step that was picked, or that holds what was */
    AditTraits traits;
    const char *made; /* For the tool's own use: the name of the step that this answer led to */

    bool tied;          /* It was typed, and landed on something */
    AditSpot via[2];    /* The picks behind a point that took two */
    const char *origin; /* A staged point that takes the place of the base, or NULL */
} AditAnswer;
