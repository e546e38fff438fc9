/* The mouse while no tool wants it: hover, picks, boxes, grips, and the ghosts of other roots. */
#include "core/editor/editor-private.h"
#include "core/editor/typed.h"
#include "core/kinds/annotation/dimension.h"
#include "core/scene/underlays.h"
#include "core/solve/root-choice.h"
#include "core/solve/task.h"

static bool is_idle(const AditEditor *editor)
{
    return !editor->running.session.tool;
}

static void clear_ghost(gpointer ghost)
{
    adit_value_clear(ghost);
}

GArray *adit_selecting_ghosts(const AditEditor *editor)
{
    GArray *ghosts = g_array_new(FALSE, FALSE, sizeof(AditValue));
    g_array_set_clear_func(ghosts, clear_ghost);
    const AditId id = editor->selection->len == 1 && is_idle(editor) ? adit_ids_get(editor->selection, 0) : 0;
    const AditStep *step = adit_drawing_step(editor->drawing, id);
    if (!step || !step->kind->orientations || editor->drag || editor->narrowed)
        return ghosts;
    g_auto(AditAttempt) attempt;
    if (adit_attempt_solve(&attempt, editor->drawing, id, step) != ADIT_STATE_OK)
        return ghosts;
    const int chosen = adit_orientation_choose(&attempt.task);
    for (guint i = 0; i < attempt.task.root_count; i++)
        if ((int)i != chosen)
            g_array_append_vals(ghosts, (AditValue[]){adit_value_copy(&attempt.task.roots[i].value)}, 1);
    return ghosts;
}

static bool flip_to_ghost(AditEditor *editor)
{
    g_autoptr(GArray) ghosts = adit_selecting_ghosts(editor);
    if (ghosts->len == 0)
        return false;
    const AditId id = adit_ids_get(editor->selection, 0);
    const AditVector at = editor->cursor.at;
    double nearest = INFINITY;
    for (guint i = 0; i < ghosts->len; i++)
        nearest = MIN(nearest, adit_value_distance(&g_array_index(ghosts, AditValue, i), at));
    const bool sound = adit_drawing_state(editor->drawing, id) == ADIT_STATE_OK;
    if (nearest > editor->cursor.reach ||
        (sound && adit_value_distance(adit_drawing_value(editor->drawing, id), at) <= nearest))
        return false;
    AditStep *flipped =
        adit_orientation_record(editor->drawing, adit_drawing_step(editor->drawing, id), &at, NULL);
    if (!flipped)
        return false;
    g_autoptr(GError) error = NULL;
    adit_document_begin(editor->document);
    adit_drawing_replace(editor->drawing, id, flipped);
    if (!adit_document_commit(editor->document, &error))
        adit_editor_refuse(editor, error);
    return true;
}

static void change_selection(AditEditor *editor, const AditId *ids, guint count)
{
    g_autoptr(GHashTable) given = adit_ids_set(ids, count);
    g_autoptr(GArray) selection = adit_ids_new();
    for (guint i = 0; i < editor->selection->len; i++)
        if (!g_hash_table_contains(given, GUINT_TO_POINTER(adit_ids_get(editor->selection, i))))
            adit_ids_add(selection, adit_ids_get(editor->selection, i));
    if (!editor->cursor.toggles)
        g_array_append_vals(selection, ids, count);
    adit_editor_select(editor, (const AditId *)selection->data, selection->len);
}

bool adit_editor_is_selection_word(const char *text)
{
    return g_strv_contains((const char *[]){"all", "l", "last", "p", "previous", NULL},
                           adit_typed_word(text));
}

/* The dimensions and the helpers that a tool adds come after the shape that the user drew. */
static void add_last_drawn(const AditEditor *editor, GArray *ids)
{
    for (AditId id = adit_drawing_end(editor->drawing); id-- > 1;) {
        const AditValue *value =
            adit_drawing_step(editor->drawing, id) ? adit_drawing_value(editor->drawing, id) : NULL;
        if (!value || !adit_value_is(value, ADIT_TRAIT_SHAPE) || adit_dimension_plan(value))
            continue;
        const AditLayer *layer = adit_scene_layer(editor->scene, id);
        if (layer->visible && layer->prints && !layer->locked) {
            adit_ids_add(ids, id);
            return;
        }
    }
}

bool adit_editor_select_by_word(AditEditor *editor, const char *text)
{
    if (!adit_editor_is_selection_word(text))
        return false;
    const char letter = *adit_typed_word(text);
    g_autoptr(GArray) ids = g_array_copy(editor->selection);
    if (letter == 'a')
        adit_scene_select(editor->scene, adit_scene_bounds_with_guides(editor->scene), true, ids);
    else if (letter == 'l')
        add_last_drawn(editor, ids);
    else
        g_array_append_vals(ids, editor->previous->data, editor->previous->len);
    adit_editor_select(editor, (const AditId *)ids->data, ids->len);
    return true;
}

static void finish_box(AditEditor *editor)
{
    const AditVector corner = editor->box_corner, at = editor->cursor.at;
    g_autoptr(GArray) ids = adit_ids_new();
    adit_scene_select(editor->scene, adit_box_from_corners(corner, at), at.x < corner.x, ids);
    editor->boxing = false;
    change_selection(editor, (const AditId *)ids->data, ids->len);
}

static void finish_drag(AditEditor *editor, bool keep)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *line = adit_drag_finish(g_steal_pointer(&editor->drag), keep, &error);
    if (error)
        adit_editor_refuse(editor, error);
    else if (line)
        adit_editor_tell(editor, ADIT_EDITOR_RAN, line);
    adit_prompt_rebuild(editor);
}

bool adit_selecting_cancel(AditEditor *editor)
{
    const bool busy = editor->drag || editor->boxing;
    editor->boxing = false;
    if (editor->drag)
        finish_drag(editor, false);
    return busy;
}

/* A click means one member where its list alone is selected already, or Ctrl is held. */
static int find_hovered_member(const AditEditor *editor)
{
    const AditCursor *cursor = &editor->cursor;
    const AditId id = editor->hovered;
    const bool is_selected = editor->selection->len == 1 && adit_ids_get(editor->selection, 0) == id;
    return (is_selected || cursor->narrows) && !cursor->toggles &&
                   adit_drawing_state(editor->drawing, id) == ADIT_STATE_OK &&
                   adit_value_list(adit_drawing_value(editor->drawing, id))
               ? adit_scene_pick_member(editor->scene, id, cursor->at, cursor->reach)
               : -1;
}

void adit_selecting_move(AditEditor *editor)
{
    const AditCursor *cursor = &editor->cursor;
    if (editor->drag && (adit_drag_has_moved(editor->drag) || adit_editor_has_dragged(editor)))
        adit_drag_move(editor->drag, cursor->at, cursor->reach);
    const bool hovers = !editor->drag && !editor->boxing;
    editor->hovered =
        hovers ? adit_scene_pick(editor->scene, cursor->at, cursor->reach, ADIT_TRAIT_SHAPE) : 0;
    if (hovers && !editor->hovered)
        editor->hovered = adit_scene_pick_underlay(editor->scene, cursor->at, cursor->reach);
    editor->hovered_member = find_hovered_member(editor);
}

void adit_selecting_press(AditEditor *editor)
{
    const AditCursor *cursor = &editor->cursor;
    const AditId hovered = editor->hovered;
    if (editor->drag || editor->boxing) {
        editor->pressed = false;
        if (editor->drag)
            finish_drag(editor, true);
        else
            finish_box(editor);
        return;
    }
    const bool edits = is_idle(editor) && !cursor->toggles;
    editor->drag =
        edits ? adit_drag_grip(editor->document, editor->scene, editor->selection, cursor->at, cursor->reach)
              : NULL;
    editor->drag_from_grip = editor->drag != NULL;
    if (editor->drag) {
        adit_prompt_rebuild(editor);
    } else if (edits && flip_to_ghost(editor)) {
        return;
    } else if (editor->hovered_member >= 0) {
        const int member = editor->hovered_member;
        adit_editor_select_member(editor, hovered, member);
        editor->drag =
            edits ? adit_drag_member(editor->document, editor->scene, hovered, (guint)member, cursor->at)
                  : NULL;
    } else if (hovered) {
        change_selection(editor, &hovered, 1);
        editor->drag =
            edits ? adit_drag_label(editor->document, editor->scene, hovered, cursor->at, cursor->reach)
                  : NULL;
        if (edits && !editor->drag)
            editor->drag =
                adit_drag_loose(editor->document, editor->scene, hovered, cursor->at, cursor->reach);
    } else {
        editor->boxing = true;
        editor->box_corner = cursor->at;
    }
}

/* A click leaves a grip or a box on the cursor until the next, as in AutoCAD; a drag ends where it is let go.
 */
void adit_selecting_release(AditEditor *editor)
{
    if (editor->drag && (adit_drag_has_moved(editor->drag) || !editor->drag_from_grip))
        finish_drag(editor, true);
    else if (editor->boxing && adit_editor_has_dragged(editor))
        finish_box(editor);
}

bool adit_selecting_submit(AditEditor *editor, const char *line)
{
    g_autoptr(GError) error = NULL;
    AditSize size;
    if (*line && !(adit_typed_number(editor->drawing, line, &size, &error) &&
                   adit_drag_set(editor->drag, size.formula, &error))) {
        adit_editor_refuse(editor, error);
        return false;
    }
    finish_drag(editor, true);
    return true;
}
