/* What of a display list lies near a point or in a box. */
#include "core/display/list.h"

#include "core/display/clip.h"
#include "core/geometry/distance.h"

typedef struct {
    double scale;
    AditVector point;
    double inside, distance;
} Nearness;

typedef struct {
    double scale;
    AditBox box;
    bool touched;
} Crossing;

/* The curves of any item: a text is its box and a point a segment of no length, built in `room`. */
static guint outline(const AditItem *item, double scale, AditCurve room[4], const AditCurve **curves)
{
    *curves = room;
    if (item->type == ADIT_ITEM_POINT) {
        room[0] = adit_curve_segment(item->point, item->point);
        return 1;
    }
    if (item->type != ADIT_ITEM_TEXT)
        return adit_item_curves(item, curves);
    AditVector corners[4];
    adit_text_corners(&item->text, scale, corners);
    for (guint i = 0; i < 4; i++)
        room[i] = adit_curve_segment(corners[i], corners[(i + 1) % 4]);
    return 4;
}

static void measure(const AditItem *item, gpointer data)
{
    Nearness *nearness = data;
    AditCurve room[4];
    const AditCurve *curves = NULL;
    const guint count = outline(item, nearness->scale, room, &curves);
    double distance = INFINITY;
    for (guint i = 0; i < count; i++) {
        const AditVector nearest = adit_curve_nearest(&curves[i], nearness->point);
        distance = MIN(distance, adit_vector_distance(nearest, nearness->point));
    }
    if (item->type == ADIT_ITEM_TEXT && adit_curves_winding(curves, count, nearness->point))
        distance = 0;
    /* An area's edge usually lies under a stroke, which must win there too. */
    if (item->type == ADIT_ITEM_FILL || item->type == ADIT_ITEM_HATCH)
        distance = nearness->inside + (adit_curves_winding(curves, count, nearness->point) ? 0 : distance);
    nearness->distance = MIN(nearness->distance, distance);
}

double adit_display_list_distance(const AditDisplayList *list, AditVector point, double inside)
{
    Nearness nearness = {adit_display_list_drafting(list)->scale, point, inside, INFINITY};
    adit_display_list_visit(list, NULL, measure, &nearness);
    return nearness.distance;
}

static void cross(const AditItem *item, gpointer data)
{
    Crossing *crossing = data;
    AditCurve room[4];
    const AditCurve *curves = NULL;
    const guint count = crossing->touched ? 0 : outline(item, crossing->scale, room, &curves);
    for (guint i = 0; i < count && !crossing->touched; i++)
        crossing->touched = adit_curve_enters(&curves[i], crossing->box);
    if (!crossing->touched && item->type == ADIT_ITEM_TEXT)
        crossing->touched = adit_curves_winding(curves, count, crossing->box.low) != 0;
}

bool adit_display_list_touches(const AditDisplayList *list, AditBox box)
{
    Crossing crossing = {adit_display_list_drafting(list)->scale, box};
    adit_display_list_visit(list, &box, cross, &crossing);
    return crossing.touched;
}
