/* The editor's life, and which of its parts each event goes to. */
#include "core/base/intern.h"
#include "core/command/command.h"
#include "core/editor/editor-private.h"
#include "core/editor/hints.h"
#include "core/editor/session/held.h"
#include "core/editor/staging/attach.h"
#include "core/editor/staging/stage.h"
#include "core/editor/typed.h"
#include "core/intent/moment.h"
#include "core/kinds/registry.h"
#include "core/results/step-names.h"
#include "core/solve/search/parameter.h"

#include <glib/gi18n-lib.h>

void adit_editor_tell(const AditEditor *editor, AditEditorEvent event, const char *text)
{
    if (editor->listener)
        editor->listener(event, text, editor->data);
}

void adit_editor_refuse(const AditEditor *editor, const GError *error)
{
    const bool conflicts = g_error_matches(error, ADIT_ERROR, ADIT_ERROR_CONFLICT);
    adit_editor_tell(editor, conflicts ? ADIT_EDITOR_CONFLICTED : ADIT_EDITOR_REFUSED, error->message);
}

static void on_changed(AditDocument *document, const AditChanges *changes, gpointer data)
{
    AditEditor *editor = data;
    if (changes->names) {
        editor->hovered = 0;
        adit_editor_select(editor, (const AditId *)editor->selection->data, editor->selection->len);
    }
    /* The whole list must not take the place of a member that has gone. */
    if (editor->narrowed && changes->committed && adit_editor_member(editor) < 0)
        adit_editor_select(editor, NULL, 0);
    if (!editor->acting && editor->running.session.tool)
        adit_running_follow_change(editor);
}

AditEditor *adit_editor_new(AditDocument *document, AditScene *scene, AditEditorListener listener,
                            gpointer data)
{
    AditEditor *editor = g_new(AditEditor, 1);
    *editor = (AditEditor){
        .document = document,
        .drawing = adit_document_drawing(document),
        .scene = scene,
        .aids = {[ADIT_AID_SNAP] = true, [ADIT_AID_POLAR] = true},
        .context = {.layer = ADIT_LAYER_OUTLINE,
                    .memory = g_hash_table_new(g_str_hash, g_str_equal),
                    .lines = g_ptr_array_new_with_free_func(g_free),
                    .remarks = g_ptr_array_new_with_free_func(g_free)},
        .passing = g_string_chunk_new(1024),
        .cursor = {.reach = 1},
        .typed = g_strdup(""),
        .selection = adit_ids_new(),
        .previous = adit_ids_new(),
        .prompt_text = g_string_new(NULL),
    };
    adit_running_init(editor);
    adit_prompt_rebuild(editor);
    adit_document_listen(document, on_changed, editor);
    editor->listener = listener;
    editor->data = data;
    return editor;
}

void adit_editor_free(AditEditor *editor)
{
    editor->listener = NULL;
    adit_document_unlisten(editor->document, on_changed, editor);
    adit_selecting_cancel(editor);
    adit_running_clear(editor);
    g_hash_table_unref(editor->context.memory);
    g_array_unref(editor->selection);
    g_array_unref(editor->previous);
    g_string_free(editor->prompt_text, TRUE);
    g_ptr_array_unref(editor->context.lines);
    g_ptr_array_unref(editor->context.remarks);
    g_string_chunk_free(editor->passing);
    g_free(editor->typed);
    g_free(editor);
    adit_held_release();
}

static bool tool_has_mouse(const AditEditor *editor)
{
    return editor->running.session.tool && editor->running.ask.type != ADIT_ANSWER_SELECTION;
}

bool adit_editor_has_dragged(const AditEditor *editor)
{
    return adit_vector_distance(editor->cursor.at, editor->pressed_at) > editor->cursor.reach;
}

static void follow_cursor(AditEditor *editor)
{
    if (tool_has_mouse(editor))
        adit_answering_propose(editor);
    else
        adit_selecting_move(editor);
    adit_prompt_follow_cursor(editor);
}

/* For an event that gives the tool no answer, so that its texts need last only until the next. */
static void follow_in_passing(AditEditor *editor)
{
    g_string_chunk_clear(editor->passing);
    GStringChunk *outer = adit_text_use_store(editor->passing);
    follow_cursor(editor);
    adit_text_use_store(outer);
}

static void put_cursor(AditEditor *editor, const AditCursor *cursor)
{
    adit_held_release();
    editor->cursor = *cursor;
    editor->inside = true;
}

void adit_editor_move(AditEditor *editor, const AditCursor *cursor)
{
    put_cursor(editor, cursor);
    follow_in_passing(editor);
}

void adit_editor_press(AditEditor *editor, const AditCursor *cursor)
{
    editor->pressed = false;
    put_cursor(editor, cursor);
    follow_cursor(editor);
    editor->pressed = true;
    editor->pressed_at = cursor->at;
    if (tool_has_mouse(editor))
        adit_answering_press(editor);
    else
        adit_selecting_press(editor);
}

void adit_editor_release(AditEditor *editor, const AditCursor *cursor)
{
    if (!editor->pressed)
        return;
    put_cursor(editor, cursor);
    follow_cursor(editor);
    if (tool_has_mouse(editor))
        adit_answering_release(editor);
    else
        adit_selecting_release(editor);
    editor->pressed = false;
}

void adit_editor_leave(AditEditor *editor)
{
    editor->inside = false;
    editor->hovered = 0;
    /* A drag holds a gesture open, and an edit made elsewhere must not fall into it. */
    if (editor->drag && !editor->pressed)
        adit_selecting_cancel(editor);
}

void adit_editor_type(AditEditor *editor, const char *text)
{
    g_free(editor->typed);
    editor->typed = g_strdup(text);
    if (tool_has_mouse(editor))
        follow_in_passing(editor);
}

static bool run_line(AditEditor *editor, const char *line)
{
    g_autoptr(GError) error = NULL;
    if (!adit_document_run(editor->document, line, &error)) {
        adit_editor_refuse(editor, error);
        return false;
    }
    adit_editor_tell(editor, ADIT_EDITOR_RAN, line);
    if (adit_document_remark(editor->document))
        adit_editor_tell(editor, ADIT_EDITOR_SAID, adit_document_remark(editor->document));
    return true;
}

bool adit_editor_submit(AditEditor *editor, const char *line)
{
    g_autofree char *text = g_strstrip(g_utf8_make_valid(line, -1));
    if (editor->drag)
        return adit_selecting_submit(editor, text);
    adit_selecting_cancel(editor);
    if (editor->running.session.tool) {
        const bool taken = adit_answering_submit(editor, text);
        /* The next rubber band shows at once, though the mouse is still. */
        if (taken && editor->inside && tool_has_mouse(editor))
            follow_in_passing(editor);
        return taken;
    }
    if (!*text)
        return !editor->last_tool || adit_editor_start(editor, editor->last_tool);
    const char *hint = adit_typed_is_plain(text)
                           ? _("Pick a tool at the left, or type its alias, such as L, and press Space.")
                           : adit_hint_find(text);
    if (hint)
        adit_editor_tell(editor, ADIT_EDITOR_SAID, hint);
    return hint || adit_editor_start(editor, text) || run_line(editor, text);
}

bool adit_editor_is_whole(const AditEditor *editor, const char *text)
{
    if (editor->running.session.tool)
        return adit_answering_is_whole(editor, text);
    return !*text || adit_typed_is_plain(text) ||
           (!adit_command_find(text) && (adit_tool_find(text) || adit_hint_find(text)));
}

void adit_editor_escape(AditEditor *editor)
{
    if (adit_selecting_cancel(editor))
        return;
    if (editor->running.session.tool)
        adit_running_end(editor);
    else
        adit_editor_select(editor, NULL, 0);
}

void adit_editor_undo(AditEditor *editor)
{
    if (adit_selecting_cancel(editor))
        return;
    if (editor->running.earlier->len)
        adit_running_back_up(editor);
    else
        run_line(editor, "undo");
}

void adit_editor_redo(AditEditor *editor)
{
    adit_selecting_cancel(editor);
    run_line(editor, "redo");
}

static const AditTool any_kind = {
    .name = "construct",
    .aliases = "",
    .ask = adit_construct_ask,
    .take = adit_construct_take,
};

bool adit_editor_start(AditEditor *editor, const char *name)
{
    const AditTool *tool = adit_tool_find(name);
    const AditKind *kind = tool ? NULL : adit_kind_find(name);
    if (!tool && !kind)
        return false;
    editor->last_tool = tool ? tool->name : kind->name;
    adit_running_start(editor, &(AditToolSession){.tool = tool ? tool : &any_kind, .kind = kind});
    return true;
}

void adit_editor_repick(AditEditor *editor, AditId id, const char *slot, const AditKind *kind)
{
    const AditStep *step = adit_drawing_step(editor->drawing, id);
    if (step && (!slot || adit_kind_find_slot(step->kind, slot) >= 0))
        adit_running_start(editor, &(AditToolSession){.tool = &any_kind,
                                                      .kind = kind && !slot ? kind : step->kind,
                                                      .subject = id,
                                                      .slot = adit_intern(slot)});
}

static AditOutcome take_place(AditToolSession *session)
{
    const char *part = adit_stage(session, "%s", session->line);
    const AditId id = adit_drawing_find(session->drawing, part);
    g_autoptr(AditMoment) now = adit_moment_new(session->drawing, NULL);
    const AditBox extent = adit_moment_outline(now, id)->box;
    for (guint i = session->kind->slot_count;
         id && i < adit_drawing_step(session->drawing, id)->argument_count; i++)
        adit_mark_typed(session->drawing, id,
                        adit_parameter_literal(
                            session->drawing,
                            (AditParameter){id, adit_drawing_step(session->drawing, id)->arguments[i].slot}));
    session->subject = id;
    const char *origin = adit_stage_in_section(session, session->answers, extent);
    const bool turns = !session->error &&
                       adit_faces_wall(session, adit_reference_value(session->drawing, origin).point, extent);
    session->subject = 0;
    adit_stage(session, "set %s.%s = %s", part, session->slot, origin);
    if (turns)
        adit_stage(session, "set %s.mirrored = %d", part, extent.high.x > -extent.low.x);
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_place(const AditToolSession *session)
{
    AditAsk ask = adit_construct_ask(session);
    ask.takes_enter = false;
    return ask;
}

void adit_editor_place_part(AditEditor *editor, const char *line)
{
    static const AditTool placer = {.name = "place", .aliases = "", .ask = ask_place, .take = take_place};
    adit_running_start(
        editor,
        &(AditToolSession){.tool = &placer, .kind = adit_kind_part, .slot = "at", .line = adit_intern(line)});
}

const AditTool *adit_editor_tool(const AditEditor *editor)
{
    return editor->running.session.tool;
}

bool adit_editor_is_busy(const AditEditor *editor)
{
    return editor->running.session.tool || editor->drag || editor->boxing;
}

bool adit_editor_is_dragging(const AditEditor *editor)
{
    return editor->drag && adit_drag_has_moved(editor->drag);
}

void adit_editor_let_drag_lead(AditEditor *editor)
{
    if (editor->drag)
        adit_drag_let_lead(editor->drag);
}

void adit_editor_catch_up(AditEditor *editor)
{
    GStringChunk *outer = adit_text_use_store(editor->passing);
    if (editor->drag)
        adit_drag_catch_up(editor->drag);
    adit_text_use_store(outer);
}

const AditPrompt *adit_editor_prompt(const AditEditor *editor)
{
    return &editor->prompt;
}

bool adit_editor_aid(const AditEditor *editor, AditAid aid)
{
    return editor->aids[aid];
}

static const char *find_axis(AditEditor *editor)
{
    const AditId selected = editor->selection->len == 1 ? adit_ids_get(editor->selection, 0) : 0;
    const AditId choices[] = {selected, adit_drawing_find(editor->drawing, ADIT_NAME_AXIS)};
    for (guint i = 0; i < G_N_ELEMENTS(choices); i++)
        if (adit_value_is(adit_drawing_value(editor->drawing, choices[i]), ADIT_TRAIT_SEGMENT))
            return adit_intern(adit_drawing_step(editor->drawing, choices[i])->name);

    g_autofree char *name = adit_drawing_unused_name(editor->drawing, ADIT_NAME_AXIS);
    adit_selecting_cancel(editor);
    adit_document_begin(editor->document);
    run_line(editor, adit_text_printf("%s = segment_polar((0, 0), 4000, 90)", name));
    run_line(editor, adit_text_printf("style %s layer: " ADIT_LAYER_CENTRE, name));
    adit_document_commit(editor->document, NULL);
    return adit_intern(name);
}

void adit_editor_set_aid(AditEditor *editor, AditAid aid, bool on)
{
    if (aid == ADIT_AID_SYMMETRIC && on != editor->aids[aid])
        editor->context.axis = on ? find_axis(editor) : NULL;
    editor->aids[aid] = on;
    if (tool_has_mouse(editor))
        follow_in_passing(editor);
}

const char *adit_editor_layer(const AditEditor *editor)
{
    return editor->context.layer;
}

void adit_editor_set_layer(AditEditor *editor, const char *layer)
{
    editor->context.layer = adit_intern(layer);
}

const GArray *adit_editor_selection(const AditEditor *editor)
{
    return editor->selection;
}

void adit_editor_select(AditEditor *editor, const AditId *ids, guint count)
{
    g_autoptr(GArray) chosen = adit_ids_new();
    for (guint i = 0; i < count; i++)
        if (adit_drawing_step(editor->drawing, ids[i]))
            adit_ids_add(chosen, ids[i]);
    adit_ids_sort(chosen);
    GArray *selection = editor->selection;
    if (chosen->len == selection->len &&
        (chosen->len == 0 || memcmp(chosen->data, selection->data, chosen->len * sizeof(AditId)) == 0))
        return;
    editor->narrowed = false;
    if (chosen->len == 0)
        g_array_append_vals(g_array_set_size(editor->previous, 0), selection->data, selection->len);
    g_array_append_vals(g_array_set_size(selection, 0), chosen->data, chosen->len);
    adit_editor_tell(editor, ADIT_EDITOR_SELECTED, NULL);
}

static const AditList *selected_list(const AditEditor *editor)
{
    const AditId id = editor->selection->len == 1 ? adit_ids_get(editor->selection, 0) : 0;
    return adit_drawing_state(editor->drawing, id) == ADIT_STATE_OK
               ? adit_value_list(adit_drawing_value(editor->drawing, id))
               : NULL;
}

int adit_editor_member(const AditEditor *editor)
{
    const AditList *list = editor->narrowed ? selected_list(editor) : NULL;
    return list ? MAX(adit_value_find_member(
                          adit_drawing_value(editor->drawing, adit_ids_get(editor->selection, 0)),
                          editor->member),
                      -1)
                : -1;
}

void adit_editor_select_member(AditEditor *editor, AditId id, int index)
{
    adit_editor_select(editor, &id, 1);
    const AditList *list = selected_list(editor);
    editor->narrowed = list && index >= 0 && (guint)index < list->count;
    if (editor->narrowed)
        editor->member = adit_value_place_member(adit_drawing_value(editor->drawing, id), (guint)index);
    adit_editor_tell(editor, ADIT_EDITOR_SELECTED, NULL);
}
