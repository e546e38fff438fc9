/* Judging a picture against the lines, texts and hatches round it, and breaking extension lines for them. */
#include "core/display/annotation/board.h"

#include "core/display/annotation/text-room.h"
#include "core/geometry/distance.h"
#include "core/geometry/index.h"
#include "core/geometry/intersect.h"

/* Lines that are nearer than this on paper, and differ by a smaller sine, read as one. */
static const double least_apart = 1.2, least_slant = 0.1;

/* A circle of no greater radius on paper reads as a dot. */
static const double largest_dot = 2;

typedef enum { MARK_LINE, MARK_EXTENSION, MARK_TEXT, MARK_AREA } MarkType;

typedef struct {
    MarkType type;
    union {
        AditCurve curve;
        AditTextRoom room;
        AditRegion *region;
    };
} Mark;

struct AditBoard {
    double scale;
    GArray *marks;
    AditIndex *index;
};

static void mark_clear(gpointer data)
{
    Mark *mark = data;
    if (mark->type == MARK_AREA)
        adit_region_unref(mark->region);
}

AditBoard *adit_board_new(double scale)
{
    AditBoard *board = g_new(AditBoard, 1);
    *board = (AditBoard){scale, g_array_new(false, false, sizeof(Mark)), adit_index_new()};
    g_array_set_clear_func(board->marks, mark_clear);
    return board;
}

void adit_board_free(AditBoard *board)
{
    g_array_unref(board->marks);
    adit_index_free(board->index);
    g_free(board);
}

static void add_mark(AditBoard *board, Mark mark, AditBox bounds)
{
    adit_index_set(board->index, board->marks->len, bounds);
    g_array_append_val(board->marks, mark);
}

void adit_board_add(const AditItem *item, gpointer data)
{
    AditBoard *board = data;
    if (item->type == ADIT_ITEM_TEXT) {
        const AditTextRoom room = adit_text_room(&item->text, board->scale);
        add_mark(board, (Mark){MARK_TEXT, .room = room}, room.bounds);
    } else if (item->type == ADIT_ITEM_HATCH) {
        add_mark(board, (Mark){MARK_AREA, .region = adit_region_ref(item->hatch.region)},
                 item->hatch.region->bounds);
    } else if (item->type != ADIT_ITEM_PICTURE) {
        const AditCurve *curves = NULL;
        for (guint i = adit_item_curves(item, &curves); i-- > 0;)
            add_mark(board, (Mark){item->is_extension ? MARK_EXTENSION : MARK_LINE, .curve = curves[i]},
                     adit_curve_bounds(&curves[i]));
    }
}

static const Mark *mark_at(const AditBoard *board, guint32 id)
{
    return &g_array_index(board->marks, Mark, id);
}

static bool holds(const AditRegion *region, AditVector point)
{
    return adit_box_contains(region->bounds, adit_box_around(point, 0)) &&
           adit_curves_winding(region->curves, region->count, point) != 0;
}

/* Judging. */

typedef struct {
    const AditBoard *board;
    double harm, enough;

    /* The one thing that is being judged. */
    const AditTextRoom *room;
    const AditCurve *curve;
    bool is_extension, is_leader;
    AditVector at, direction;
} Judge;

static bool add_harm(Judge *judge, bool done, double harm)
{
    judge->harm += done ? harm : 0;
    return judge->harm < judge->enough;
}

static bool is_on_area(const AditTextRoom *room, const AditRegion *region)
{
    for (guint i = 0; i < region->count; i++)
        if (adit_text_room_is_entered(room, &region->curves[i]))
            return true;
    return holds(region, adit_box_center(room->bounds));
}

static bool judge_text_by(guint32 id, const AditBox *box, gpointer data)
{
    Judge *judge = data;
    const Mark *mark = mark_at(judge->board, id);
    if (mark->type == MARK_TEXT)
        return add_harm(judge, adit_text_rooms_meet(judge->room, &mark->room), ADIT_HARM_OVERPRINTED);
    if (mark->type == MARK_AREA)
        return add_harm(judge, is_on_area(judge->room, mark->region), ADIT_HARM_HATCHED);
    return add_harm(judge, adit_text_room_is_entered(judge->room, &mark->curve),
                    mark->type == MARK_EXTENSION ? ADIT_HARM_BREAK : ADIT_HARM_CROSSED);
}

/* A leader that runs through a dot seems to point at it. */
static bool passes_dot(const AditCurve *leader, const Mark *mark, double scale)
{
    const AditCurve *dot = &mark->curve;
    if (mark->type != MARK_LINE || !adit_curve_is_circular(dot) || dot->radius > largest_dot * scale)
        return false;
    const double reach = dot->radius + least_apart * scale / 2;
    return adit_curve_distance_to(leader, dot->center) < reach &&
           adit_vector_distance(leader->start, dot->center) > reach;
}

static bool judge_curve_by(guint32 id, const AditBox *box, gpointer data)
{
    Judge *judge = data;
    const Mark *mark = mark_at(judge->board, id);
    add_harm(judge, judge->is_leader && passes_dot(judge->curve, mark, judge->board->scale),
             ADIT_HARM_CROSSED);
    return add_harm(judge, mark->type == MARK_TEXT && adit_text_room_is_entered(&mark->room, judge->curve),
                    judge->is_extension ? ADIT_HARM_BREAK : ADIT_HARM_CROSSED);
}

static bool is_apart_from(guint32 id, const AditBox *box, gpointer data)
{
    const Judge *judge = data;
    const Mark *mark = mark_at(judge->board, id);
    return mark->type != MARK_LINE || !adit_curve_covers(&mark->curve, judge->at) ||
           adit_curve_length(&mark->curve) < 3 * least_apart * judge->board->scale ||
           fabs(adit_curve_side(&mark->curve, judge->at)) > least_apart * judge->board->scale ||
           fabs(adit_vector_cross(adit_curve_tangent(&mark->curve, judge->at), judge->direction)) >
               least_slant;
}

/* The stretch of its line that is tried: what it measures, or for a radius the part beside its text. */
static AditCurve find_stretch(const AditDimension *dimension, double scale)
{
    const AditVector out = adit_vector_unit(adit_vector_subtract(dimension->line, dimension->center));
    const bool is_radial =
        dimension->type == ADIT_DIMENSION_RADIUS || dimension->type == ADIT_DIMENSION_DIAMETER;
    const double beside = adit_vector_dot(adit_vector_subtract(dimension->label, dimension->line), out);
    if (is_radial)
        return adit_curve_segment_along(dimension->line, out, beside);
    if (dimension->type == ADIT_DIMENSION_ANGLE || dimension->type == ADIT_DIMENSION_ARC)
        return adit_curve_segment_along(dimension->line, adit_vector_left(out), scale / 10);
    const AditVector way = adit_vector_from_angle(dimension->angle);
    return adit_curve_segment_along(adit_vector_advance(dimension->line, way, -dimension->value / 2), way,
                                    dimension->value);
}

static void judge_dimension_line(Judge *judge, const AditDimension *dimension)
{
    const AditCurve stretch = find_stretch(dimension, judge->board->scale);
    judge->direction = stretch.direction;
    for (guint quarter = 1; quarter <= 3; quarter++) {
        judge->at = adit_curve_point_at(&stretch, adit_curve_length(&stretch) * quarter / 4);
        const AditBox near = adit_box_around(judge->at, least_apart * judge->board->scale);
        add_harm(judge, !adit_index_visit(judge->board->index, near, is_apart_from, judge), ADIT_HARM_LYING);
    }
}

static void judge_text(Judge *judge, const AditItem *items, guint count, guint index)
{
    const AditTextRoom room = adit_text_room(&items[index].text, judge->board->scale);
    judge->room = &room;
    adit_index_visit(judge->board->index, room.bounds, judge_text_by, judge);
    judge->room = NULL;
    for (guint i = 0; i < count; i++)
        add_harm(judge, items[i].is_extension && adit_text_room_is_entered(&room, &items[i].curve),
                 ADIT_HARM_BREAK);
}

double adit_board_judge(const AditBoard *board, const AditDisplayList *picture, double enough)
{
    Judge judge = {board, .enough = enough};
    guint count;
    const AditItem *items = adit_display_list_items(picture, &count);
    judge.is_leader = true;
    for (guint i = 0; i < count; i++)
        judge.is_leader &= items[i].type != ADIT_ITEM_DIMENSION;
    for (guint i = 0; i < count && judge.harm < enough; i++) {
        const AditCurve *curves = NULL;
        if (items[i].type == ADIT_ITEM_TEXT)
            judge_text(&judge, items, count, i);
        if (items[i].type == ADIT_ITEM_DIMENSION && !items[i].dimension->is_ordinate)
            judge_dimension_line(&judge, items[i].dimension);
        judge.is_extension = items[i].is_extension;
        for (guint j = adit_item_curves(&items[i], &curves); j-- > 0;) {
            judge.curve = &curves[j];
            adit_index_visit(board->index, adit_curve_bounds(judge.curve), judge_curve_by, &judge);
        }
    }
    return judge.harm;
}

/* Breaking. */

typedef struct {
    const AditDisplayList *list;
    const AditBox *area;
    AditItemVisitor visit;
    gpointer data;
    AditBoard *board; /* The texts and hatches, once an extension line has needed them */

    /* Of the line in hand. */
    const AditItem *line;
    GArray *rooms, *crossings;
    GPtrArray *regions;
} Breaker;

static void add_blocker(const AditItem *item, gpointer board)
{
    if (item->type == ADIT_ITEM_TEXT || item->type == ADIT_ITEM_HATCH)
        adit_board_add(item, board);
}

static bool meet_blocker(guint32 id, const AditBox *box, gpointer data)
{
    Breaker *breaker = data;
    const Mark *mark = mark_at(breaker->board, id);
    if (mark->type == MARK_TEXT) {
        g_array_append_val(breaker->rooms, mark->room);
        return true;
    }
    g_ptr_array_add(breaker->regions, mark->region);
    for (guint i = 0; i < mark->region->count; i++) {
        AditVector points[2];
        for (guint j = adit_curve_intersect(&breaker->line->curve, &mark->region->curves[i], points);
             j-- > 0;)
            g_array_append_vals(breaker->crossings,
                                &(double){adit_curve_locate(&breaker->line->curve, points[j])}, 1);
    }
    return true;
}

static void visit_piece(AditVector start, AditVector end, gpointer data)
{
    const Breaker *breaker = data;
    AditItem piece = *breaker->line;
    piece.curve = adit_curve_segment(start, end);
    breaker->visit(&piece, breaker->data);
}

static void visit_stretch(Breaker *breaker, double from, double to)
{
    if (to - from > breaker->board->scale / 10)
        adit_stroke_around(adit_curve_point_at(&breaker->line->curve, from),
                           adit_curve_point_at(&breaker->line->curve, to), breaker->rooms, visit_piece,
                           breaker);
}

/* The last stretch always stays, since it holds the end of the dimension line. */
static void break_line(Breaker *breaker)
{
    const AditCurve *line = &breaker->line->curve;
    double start = 0, previous = 0;
    g_array_sort(breaker->crossings, adit_compare_doubles);
    for (guint i = 0; i < breaker->crossings->len; i++) {
        const double crossing = g_array_index(breaker->crossings, double, i);
        const AditVector middle = adit_curve_point_at(line, (previous + crossing) / 2);
        for (guint j = 0; j < breaker->regions->len && start < crossing; j++)
            if (holds(breaker->regions->pdata[j], middle)) {
                visit_stretch(breaker, start, previous);
                start = crossing;
            }
        previous = crossing;
    }
    visit_stretch(breaker, start, adit_curve_length(line));
}

static void visit_item(const AditItem *item, gpointer data)
{
    Breaker *breaker = data;
    if (!item->is_extension) {
        breaker->visit(item, breaker->data);
        return;
    }
    if (!breaker->board) {
        breaker->board = adit_board_new(adit_display_list_drafting(breaker->list)->scale);
        adit_display_list_visit(breaker->list, breaker->area, add_blocker, breaker->board);
    }
    g_autoptr(GArray) rooms = breaker->rooms = g_array_new(false, false, sizeof(AditTextRoom));
    g_autoptr(GArray) crossings = breaker->crossings = g_array_new(false, false, sizeof(double));
    g_autoptr(GPtrArray) regions = g_ptr_array_new();
    breaker->regions = regions;
    breaker->line = item;
    adit_index_visit(breaker->board->index, adit_curve_bounds(&item->curve), meet_blocker, breaker);
    if (rooms->len + crossings->len == 0)
        breaker->visit(item, breaker->data);
    else
        break_line(breaker);
}

void adit_display_list_visit_with_breaks(const AditDisplayList *list, const AditBox *area,
                                         AditItemVisitor visit, gpointer data)
{
    Breaker breaker = {list, area, visit, data};
    adit_display_list_visit(list, area, visit_item, &breaker);
    g_clear_pointer(&breaker.board, adit_board_free);
}
