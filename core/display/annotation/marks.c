/* Laying out arrowheads, leaders, levels and section marks. */
#include "core/display/annotation/marks.h"

#include <string.h>

/* In paper millimetres. */
#define TICK_REACH 1.2
#define CUT_LENGTH 8
#define SIGHT_LENGTH 8

double adit_arrow_length(const AditDrafting *drafting)
{
    return drafting->text_height;
}

AditVector adit_reading_direction(AditVector direction)
{
    const bool backwards = fabs(direction.x) < 1e-9 ? direction.y < 0 : direction.x < 0;
    return backwards ? adit_vector_scale(direction, -1) : direction;
}

AditDrafting adit_take_style(AditDisplayList *list, const AditDrafting *own)
{
    return adit_display_list_set_style(list, own->style ? own : adit_display_list_drafting(list));
}

void adit_draw_arrow(AditDisplayList *list, AditVector tip, AditVector direction)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    adit_draw_arrow_of_length(list, tip, direction, adit_arrow_length(drafting) * drafting->scale);
}

void adit_draw_arrow_of_length(AditDisplayList *list, AditVector tip, AditVector direction, double length)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    const AditVector base = adit_vector_advance(tip, direction, -length), side = adit_vector_left(direction);
    const AditVector corners[] = {tip, adit_vector_advance(base, side, length / 6),
                                  adit_vector_advance(base, side, -length / 6)};
    if (drafting->ends == ADIT_ENDS_OPEN)
        adit_display_list_add_polyline(list, (AditVector[]){corners[1], tip, corners[2]}, 3, false);
    else
        adit_display_list_add_polygon(list, corners, G_N_ELEMENTS(corners));
}

void adit_draw_underlining(AditDisplayList *list, const AditText *text)
{
    const double scale = adit_display_list_drafting(list)->scale, height = text->height * scale;
    const AditVector along = adit_vector_from_angle(text->angle);
    g_auto(GStrv) lines = g_strsplit(text->string, "\n", -1);
    for (guint i = 0; lines[i]; i++) {
        const double width = adit_text_size(text->font, lines[i], height).x;
        const AditVector under =
            adit_vector_advance(adit_text_line_anchor(text, scale, i), adit_vector_left(along), -height / 4);
        const AditVector start = adit_vector_advance(under, along, -width * adit_align_share(text->across));
        if (width > 0)
            adit_display_list_add_segment(list, start, adit_vector_advance(start, along, width));
    }
}

void adit_draw_dot(AditDisplayList *list, AditVector point, AditVector direction)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    const AditCurve rim = adit_curve_circle(point, adit_arrow_length(drafting) * drafting->scale / 4);
    g_autoptr(AditRegion) disc = adit_region_new(&rim, &(guint){1}, 1);
    adit_display_list_add_fill(list, disc, 1);
}

static void draw_heavy(AditDisplayList *list, AditVector start, AditVector end, double weight)
{
    const double usual = adit_display_list_pen(list)->weight;
    adit_display_list_set_weight(list, MAX(weight, usual));
    adit_display_list_add_segment(list, start, end);
    adit_display_list_set_weight(list, usual);
}

void adit_draw_tick(AditDisplayList *list, AditVector point, AditVector direction)
{
    const AditVector slant = adit_vector_rotate(adit_reading_direction(direction), 45);
    const double reach = TICK_REACH * adit_display_list_drafting(list)->scale;
    draw_heavy(list, adit_vector_advance(point, slant, -reach), adit_vector_advance(point, slant, reach),
               0.35);
}

/* Writes on a shelf that starts at `start` and runs along `way`, 1 or -1, and returns the shelf's end. */
static AditVector write_on_shelf(AditDisplayList *list, AditVector start, double way, const char *string,
                                 double height)
{
    const double scale = adit_display_list_drafting(list)->scale, gap = ADIT_TEXT_GAP * scale;
    const double length = adit_text_size(adit_display_list_font(list), string, height).x * scale + 2 * gap;
    const double left = start.x + gap - (way < 0 ? length : 0);
    const char *rest = strchr(string, '\n');
    g_autofree char *first = g_strndup(string, strcspn(string, "\n"));
    adit_display_list_add_text(list, &(AditText){first, {left, start.y + gap}, height});
    if (rest)
        adit_display_list_add_text(
            list, &(AditText){rest + 1, {left, start.y - 1.3 * gap}, height, .up = ADIT_ALIGN_END});
    return (AditVector){start.x + way * length, start.y};
}

typedef struct {
    AditVector tip, knee;
    const char *string;
    double height;
} Leader;

static void draw_leader(AditDisplayList *list, gconstpointer subject, AditNudge nudge)
{
    const Leader *leader = subject;
    const double scale = adit_display_list_drafting(list)->scale;
    const AditVector tip = leader->tip, out = adit_vector_unit(adit_vector_subtract(leader->knee, tip));
    const AditVector knee = adit_vector_advance(adit_vector_advance(leader->knee, out, nudge.out * scale),
                                                adit_vector_left(out), nudge.along * scale);
    const AditVector end =
        write_on_shelf(list, knee, knee.x < tip.x ? -1 : 1, leader->string, leader->height);
    if (adit_vector_coincide(tip, knee)) {
        adit_display_list_add_segment(list, knee, end);
        return;
    }
    adit_display_list_add_polyline(list, (AditVector[]){tip, knee, end}, 3, false);
    adit_draw_arrow(list, tip, adit_vector_unit(adit_vector_subtract(tip, knee)));
}

void adit_draw_leader(AditDisplayList *list, AditVector tip, AditVector knee, const char *string,
                      double height)
{
    adit_display_list_add_movable(
        list, &(AditMovable){{tip, knee, height}, draw_leader, &(Leader){tip, knee, string, height}});
}

void adit_draw_level(AditDisplayList *list, AditVector point, const char *string, double height,
                     bool leftwards)
{
    const double size = height * adit_display_list_drafting(list)->scale, way = leftwards ? -1 : 1;
    const AditVector near = {point.x + way * size, point.y + size}, far = {point.x - way * size, near.y};
    const AditVector end = write_on_shelf(list, (AditVector){point.x, near.y}, way, string, height);
    adit_display_list_add_polyline(list, (AditVector[]){near, point, far, end}, 4, false);
    adit_display_list_add_segment(list, (AditVector){far.x, point.y}, (AditVector){near.x, point.y});
}

static void draw_cut_end(AditDisplayList *list, AditVector end, AditVector inwards, AditVector sight,
                         const AditText *name)
{
    const double scale = adit_display_list_drafting(list)->scale;
    const AditVector tip = adit_vector_advance(end, sight, SIGHT_LENGTH * scale);
    draw_heavy(list, end, adit_vector_advance(end, inwards, CUT_LENGTH * scale), 0.7);
    adit_display_list_add_segment(list, end, tip);
    adit_draw_arrow(list, tip, sight);

    const AditVector size = adit_text_size(adit_display_list_font(list), name->string, name->height);
    const double clear = (fabs(inwards.x) * size.x + fabs(inwards.y) * size.y) / 2 + 2 * ADIT_TEXT_GAP;
    AditText text = *name;
    text.at = adit_vector_advance(adit_vector_advance(end, sight, 0.7 * SIGHT_LENGTH * scale), inwards,
                                  -clear * scale);
    adit_display_list_add_text(list, &text);
}

void adit_draw_section_mark(AditDisplayList *list, AditVector a, AditVector b, const char *string,
                            double height)
{
    const AditVector along = adit_vector_unit(adit_vector_subtract(b, a)), sight = adit_vector_left(along);
    const AditText name = {string, .height = height, .across = ADIT_ALIGN_MIDDLE, .up = ADIT_ALIGN_MIDDLE};
    draw_cut_end(list, a, along, sight, &name);
    draw_cut_end(list, b, adit_vector_scale(along, -1), sight, &name);
}

static void draw_revision_tag(AditDisplayList *list, AditVector corner, const char *string, double height)
{
    const double scale = adit_display_list_drafting(list)->scale;
    /* Half the base of an equilateral triangle that clears the text's upper corners. */
    const double half =
        (adit_text_size(adit_display_list_font(list), string, height).x / 2 + 1.1 * height) * scale;
    const AditVector foot = {corner.x + half + height * scale, corner.y};
    const AditVector triangle[] = {
        {foot.x - half, foot.y}, {foot.x + half, foot.y}, {foot.x, foot.y + sqrt(3) * half}};
    adit_display_list_add_polyline(list, triangle, G_N_ELEMENTS(triangle), true);
    adit_display_list_add_text(
        list, &(AditText){string, {foot.x, foot.y + 0.3 * height * scale}, height, 0, ADIT_ALIGN_MIDDLE});
}

void adit_draw_cloud(AditDisplayList *list, AditVector a, AditVector b, double angle, const char *string,
                     double height)
{
    static const double chord = 6, bulge = 0.5, most_on_a_side = 200;
    const AditTransform turn = adit_transform_rotation(a, angle), back = adit_transform_invert(&turn);
    const AditBox given = adit_box_from_corners(a, adit_transform_point(&back, b)),
                  box = MIN(adit_box_size(given).x, adit_box_size(given).y) < 1 ? adit_box_grow(given, 1)
                                                                                : given;
    AditVector corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}, box.low};
    AditVector tag = {-INFINITY, 0}; /* At the rightmost corner, or the upper of two */
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++) {
        corners[i] = adit_transform_point(&turn, corners[i]);
        tag = corners[i].x + corners[i].y / 100 > tag.x + tag.y / 100 ? corners[i] : tag;
    }
    g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    for (const AditVector *from = corners; from < corners + 4; from++) {
        const AditVector side = adit_vector_subtract(from[1], *from);
        const double wanted =
            round(adit_vector_length(side) / (chord * adit_display_list_drafting(list)->scale));
        const int count = (int)CLAMP(wanted, 1, most_on_a_side);
        for (int i = 0; i < count; i++) {
            const AditCurve arc =
                adit_curve_from_bulge(adit_vector_advance(*from, side, (double)i / count),
                                      adit_vector_advance(*from, side, (i + 1.) / count), bulge);
            g_array_append_val(arcs, arc);
        }
    }
    g_autoptr(AditPath) path = adit_path_new((const AditCurve *)arcs->data, arcs->len);
    adit_display_list_add_path(list, path);
    if (*string)
        draw_revision_tag(list, tag, string, height);
}
