/* What the editor draws over the drawing. Marks are sized by the cursor's reach, and so in pixels. */
#include "core/editor/editor-private.h"

#include "core/kinds/underlay/underlay.h"

enum { HIGHLIGHT_LIMIT = 5000 };

static void set_pen(AditDisplayList *list, AditInk ink, AditLineType line, double weight)
{
    adit_display_list_set_pen(list, &(AditPen){.ink = ink, .line = line, .weight = weight});
}

/* Points on a grid of -1 to 1 round the mark's middle, joined in order. */
typedef struct {
    guint count;
    AditVector points[7];
} Mark;

static const Mark square = {5, {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}, {-1, -1}}};
static const Mark cross = {5, {{-1, -1}, {1, 1}, {0, 0}, {-1, 1}, {1, -1}}};

static void place_mark(const Mark *mark, AditVector at, double size, AditVector *points)
{
    for (guint i = 0; i < mark->count; i++)
        points[i] = adit_vector_advance(at, mark->points[i], size);
}

/* AutoCAD's own marks. */
static void draw_snap(const AditSpot *spot, double size, AditDisplayList *list)
{
    static const Mark triangle = {4, {{-1, -0.8}, {1, -0.8}, {0, 1}, {-1, -0.8}}};
    static const Mark hourglass = {5, {{-1, -1}, {1, -1}, {-1, 1}, {1, 1}, {-1, -1}}};
    static const Mark corner = {7, {{-1, 1}, {-1, -1}, {1, -1}, {0, -1}, {0, 0}, {-1, 0}, {-1, 1}}};
    static const Mark diamond = {5, {{-1.2, 0}, {0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}}};
    static const Mark roof = {2, {{-1, 1}, {1, 1}}};
    static const Mark *const marks[ADIT_SNAP_COUNT] = {
        [ADIT_SNAP_QUADRANT] = &diamond, [ADIT_SNAP_NEAREST] = &hourglass, [ADIT_SNAP_END] = &square,
        [ADIT_SNAP_MIDDLE] = &triangle,  [ADIT_SNAP_POINT] = &cross,       [ADIT_SNAP_INTERSECTION] = &cross,
        [ADIT_SNAP_ON] = &hourglass,     [ADIT_SNAP_FOOT] = &corner,       [ADIT_SNAP_TANGENT] = &roof,
        [ADIT_SNAP_UNTIL] = &cross,      [ADIT_SNAP_LEVEL] = &cross,
    };
    const AditSnapType type = spot->traced ? spot->traced : spot->type;
    set_pen(list, ADIT_INK_SNAP, ADIT_LINE_DOTTED, ADIT_WEIGHT_THIN);
    for (guint i = 0; i < spot->guide_count; i++)
        adit_display_list_add_segment(list, spot->guides[i], spot->at);
    set_pen(list, ADIT_INK_SNAP, ADIT_LINE_SOLID, ADIT_WEIGHT_THICK);
    if (marks[type]) {
        AditVector points[G_N_ELEMENTS(square.points)];
        place_mark(marks[type], spot->at, size, points);
        adit_display_list_add_polyline(list, points, marks[type]->count, false);
    }
    if (type == ADIT_SNAP_CENTER || type == ADIT_SNAP_TANGENT || type == ADIT_SNAP_POINT)
        adit_display_list_add_curve(list, (AditCurve[]){adit_curve_circle(spot->at, size)});
}

static void draw_reference(const AditEditor *editor, AditReference reference, AditInk ink,
                           AditDisplayList *list)
{
    const AditValue value = adit_reference_resolve(editor->drawing, reference);
    set_pen(list, ink, ADIT_LINE_SOLID, ADIT_WEIGHT_THICK);
    adit_value_draw(&value, list);
}

static void draw_tool(AditEditor *editor, AditDisplayList *list)
{
    const AditRunning *running = &editor->running;
    const AditAnswer *proposal = &running->proposal;
    const double size = 0.7 * editor->cursor.reach;
    for (const AditAnswer *answer = running->session.answers;
         answer < running->session.answers + running->session.count; answer++) {
        if (answer->type == ADIT_ANSWER_SHAPE)
            draw_reference(editor, answer->reference, ADIT_INK_SELECTED, list);
        if (answer->type == ADIT_ANSWER_POINT && !answer->made) {
            set_pen(list, ADIT_INK_GHOST, ADIT_LINE_SOLID, ADIT_WEIGHT_THIN);
            adit_display_list_add_point(list, answer->spot.at);
        }
    }
    if (proposal->type == ADIT_ANSWER_NONE || !(editor->inside || *editor->typed)) {
        adit_running_preview(editor, list);
        return;
    }
    if (proposal->type == ADIT_ANSWER_SHAPE)
        draw_reference(editor, proposal->reference, ADIT_INK_HOVER, list);
    if (running->ask.base && !running->ask.unlocked && !proposal->size.typed) {
        set_pen(list, ADIT_INK_GHOST, ADIT_LINE_DOTTED, ADIT_WEIGHT_THIN);
        adit_display_list_add_segment(list, running->ask.base->spot.at, proposal->spot.at);
    }
    adit_running_preview(editor, list);
    if (running->session.tool->draw) {
        AditToolSession session = running->session;
        session.reach = editor->cursor.reach;
        session.tool->draw(&session, proposal->spot.at, list);
    }
    if (running->aim.first.type)
        draw_snap(&running->aim.first.spot, size, list);
    const bool takes_two = proposal->spot.type == ADIT_SNAP_FROM || proposal->spot.type == ADIT_SNAP_BETWEEN;
    draw_snap(takes_two ? &proposal->via[1] : &proposal->spot, size, list);
}

static void draw_selection(const AditEditor *editor, AditBox view, AditDisplayList *list)
{
    if (adit_editor_member(editor) >= 0) {
        adit_scene_highlight_member(editor->scene, adit_ids_get(editor->selection, 0),
                                    (guint)adit_editor_member(editor), ADIT_INK_SELECTED, list);
        return;
    }
    for (guint i = 0, drawn = 0; i < editor->selection->len && drawn < HIGHLIGHT_LIMIT; i++) {
        const AditId id = adit_ids_get(editor->selection, i);
        if (adit_box_overlaps(adit_scene_step_bounds(editor->scene, id), view) ||
            adit_value_underlay(adit_drawing_value(editor->drawing, id))) {
            adit_scene_highlight_within(editor->scene, id, view, ADIT_INK_SELECTED, list);
            drawn++;
        }
    }
}

static void draw_handles(const AditEditor *editor, AditDisplayList *list)
{
    g_autoptr(GArray) ghosts = adit_selecting_ghosts(editor);
    set_pen(list, ADIT_INK_GHOST, ADIT_LINE_DASHED, ADIT_WEIGHT_MEDIUM);
    for (guint i = 0; i < ghosts->len; i++)
        adit_value_draw(&g_array_index(ghosts, AditValue, i), list);

    g_autoptr(GArray) grips = adit_grips(editor->scene, editor->selection);
    for (guint i = 0; i < grips->len; i++) {
        const AditVector at = g_array_index(grips, AditGrip, i).at;
        const bool hot = adit_vector_distance(at, editor->cursor.at) <= editor->cursor.reach;
        AditVector points[G_N_ELEMENTS(square.points)];
        place_mark(&square, at, 0.5 * editor->cursor.reach, points);
        set_pen(list, hot ? ADIT_INK_BAD : ADIT_INK_SELECTED, ADIT_LINE_SOLID, ADIT_WEIGHT_THIN);
        adit_display_list_add_polygon(list, points, 4);
    }
}

/* Solid and blue for a window, dashed and green for a crossing. */
static void draw_box(const AditEditor *editor, AditDisplayList *list)
{
    const bool crossing = editor->cursor.at.x < editor->box_corner.x;
    const AditBox box = adit_box_from_corners(editor->box_corner, editor->cursor.at);
    const AditVector corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    AditCurve sides[4];
    for (guint i = 0; i < 4; i++)
        sides[i] = adit_curve_segment(corners[i], corners[(i + 1) % 4]);
    g_autoptr(AditRegion) region = adit_region_new(sides, (guint[]){4}, 1);
    set_pen(list, crossing ? ADIT_INK_GOOD : ADIT_INK_SELECTED, crossing ? ADIT_LINE_DASHED : ADIT_LINE_SOLID,
            ADIT_WEIGHT_THIN);
    adit_display_list_add_fill(list, region, 0.12);
    adit_display_list_add_polyline(list, corners, 4, true);
}

/* Then the selection's ink would cover the hover's. */
static bool is_only_selected(const AditEditor *editor, AditId id)
{
    return editor->selection->len == 1 && adit_ids_get(editor->selection, 0) == id &&
           adit_editor_member(editor) < 0;
}

void adit_editor_draw(AditEditor *editor, AditBox view, AditDisplayList *list)
{
    AditId held;
    const AditValue *lead = editor->drag ? adit_drag_lead(editor->drag, &held) : NULL;
    if (lead) {
        adit_scene_highlight_as(editor->scene, held, lead, ADIT_INK_SELECTED, list);
        return;
    }
    /* What a preview writes is of no use once it has been drawn. */
    GStringChunk *texts = g_string_chunk_new(1024), *outer = adit_text_use_store(texts);
    if (editor->hovered && editor->hovered_member < 0 && !is_only_selected(editor, editor->hovered))
        adit_scene_highlight_within(editor->scene, editor->hovered, view, ADIT_INK_HOVER, list);
    draw_selection(editor, view, list);
    if (editor->hovered && editor->hovered_member >= 0 &&
        editor->hovered_member != adit_editor_member(editor))
        adit_scene_highlight_member(editor->scene, editor->hovered, (guint)editor->hovered_member,
                                    ADIT_INK_HOVER, list);
    if (editor->running.session.tool)
        draw_tool(editor, list);
    else
        draw_handles(editor, list);
    if (editor->boxing)
        draw_box(editor, list);
    adit_text_use_store(outer);
    g_string_chunk_free(texts);
}
