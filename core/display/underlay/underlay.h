/* An underlay: a plan or a scan, placed under the drawing. It is in no display list, which is what keeps it
 * out of every pick, face and fit; each medium draws it first. See docs/underlays.md. */
#pragma once

#include "core/display/picture.h"
#include "core/display/underlay/linework.h"

/* What was read from a file, in that file's units or pixels. Underlays of one source share it. */
typedef struct {
    const char *text;       /* Interned: what it was unpacked from */
    AditLinework *linework; /* Of a plan */
    AditPicture *picture;   /* Of a scan */
    GPtrArray *halvings;    /* The scan's pixels, then ever smaller copies */
    AditBox bounds;
} AditUnderlayContent;

#define ADIT_SCAN_PIXEL_LIMIT (100 * 1000 * 1000)

/* From a packed plan or a picture's "data:" address; NULL if that is damaged. */
AditUnderlayContent *adit_underlay_content_new(const char *interned_text);
AditUnderlayContent *adit_underlay_content_ref(const AditUnderlayContent *content);

typedef struct {
    AditUnderlayContent *content;
    const char *source;      /* Interned */
    double scale;            /* The millimetres in one unit of the content */
    AditTransform placement; /* Of the content, once it is scaled */
    double fade;             /* From 0, at full strength, to 1, invisible */
    guint32 id;              /* Its step, and the pen of that step's layer, where a scene has listed it */
    AditPen pen;
} AditUnderlay;

/* Releases its content. */
void adit_underlay_clear(gpointer underlay);

static inline AditVector adit_underlay_place(const AditUnderlay *underlay, AditVector own)
{
    const AditTransform *placement = &underlay->placement;
    const AditVector across = adit_vector_advance(placement->to, placement->x_axis, own.x * underlay->scale);
    return adit_vector_advance(across, placement->y_axis, own.y * underlay->scale);
}

AditCurve adit_underlay_curve(const AditUnderlay *underlay, const AditStroke *stroke);

/* The box of the content that holds a box of the model. */
AditBox adit_underlay_own_box(const AditUnderlay *underlay, AditBox box);

AditBox adit_underlay_bounds(const AditUnderlay *underlay);

/* The corners of the frame by which it is picked, which stands a little clear of it. */
void adit_underlay_frame(const AditUnderlay *underlay, AditVector corners[4]);
void adit_underlay_draw_frame(const AditUnderlay *underlay, AditDisplayList *list);

/* The pen of a stroke or a caption. */
AditPen adit_underlay_pen(const AditUnderlay *underlay, guint32 look);

typedef struct {
    AditBox area;
    bool with_unprinted;
    double least_height; /* Lower texts are left out */
} AditUnderlayView;

/* Adds a plan's texts that may reach into the view. */
void adit_underlay_draw_texts(const AditUnderlay *underlay, AditUnderlayView view, AditDisplayList *list);

/* Adds all that prints and may reach into the area, at full strength. */
void adit_underlay_draw(const AditUnderlay *underlay, AditBox area, AditDisplayList *list);

/* Paints it faded, with `scale` model millimetres to one of paper. A painter that shows points is a screen's,
 * and also gets the frame and what does not print. */
void adit_underlay_paint(const AditUnderlay *underlay, const AditPainter *painter, double scale);
