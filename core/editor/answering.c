/* Turns the mouse and the keyboard into answers to what a tool asks. */
#include "core/editor/editor-private.h"
#include "core/editor/snap/pickable.h"
#include "core/editor/snap/tie.h"
#include "core/editor/typed.h"
#include "core/formula/error.h"

#include <glib/gi18n-lib.h>

static AditSnapSet wanted_snaps(const AditEditor *editor)
{
    const AditAsk *ask = &editor->running.ask;
    const AditSnapMode *only = editor->running.aim.only;
    if (!only)
        return (ADIT_SNAPS_ALL & ~(editor->snaps_off | ADIT_SNAP_BIT(ADIT_SNAP_UNTIL))) |
               (ask->takes_curve ? ADIT_SNAP_BIT(ADIT_SNAP_ON) : 0);
    /* A circle touches a curve where its radius meets that squarely. */
    const bool is_radius = ask->type == ADIT_ANSWER_NUMBER && !ask->angular;
    return ADIT_SNAP_BIT(is_radius && only->type == ADIT_SNAP_TANGENT ? ADIT_SNAP_FOOT : only->type);
}

static AditSnapping snapping_for(const AditEditor *editor)
{
    const AditRunning *running = &editor->running;
    const AditAsk *ask = &running->ask;
    const AditSnapMode *only = running->aim.only;
    const bool aided = !editor->cursor.unsnapped;
    const bool directed = !ask->unlocked && !ask->bends && !running->pulls_arc &&
                          (ask->type == ADIT_ANSWER_POINT || ask->angular);
    return (AditSnapping){
        .scene = editor->scene,
        .at = editor->cursor.at,
        .reach = editor->cursor.reach,
        .snaps = only ? only->request != NULL : aided && editor->aids[ADIT_AID_SNAP],
        .wanted = wanted_snaps(editor),
        .insists = only && only->request,
        .ortho = directed && editor->aids[ADIT_AID_ORTHO],
        .polar = directed && aided && editor->aids[ADIT_AID_POLAR],
        .shifts = ask->unlocked,
        .seeks_curves = ask->seeks_curves,
        .rides = running->session.tool->rides,
        .base = ask->base ? &ask->base->spot.at : NULL,
        .lock = running->lock,
        .recent = &editor->context.recent,
        .answers = running->session.answers,
        .answer_count = running->session.count,
    };
}

static AditAnswer blank_answer(const AditEditor *editor, AditAnswerType type)
{
    const AditRunning *running = &editor->running;
    const AditAnswer *from = running->aim.detour ? NULL : running->ask.base;
    const int base = from ? (int)(from - running->session.answers) : -1;
    return (AditAnswer){type, .spot.at = editor->cursor.at, .base = base};
}

static AditAnswer shape_answer(const AditEditor *editor, const AditPickable *pickable)
{
    AditAnswer answer = blank_answer(editor, pickable->reference.step ? ADIT_ANSWER_SHAPE : ADIT_ANSWER_NONE);
    answer.reference = pickable->reference;
    answer.id = pickable->id;
    answer.traits = pickable->reference.step ? pickable->value.type->traits : 0;
    return answer;
}

/* A number that is shown with the mouse. One that rests on a snap has no formula until it is staged. */
static void measure_number(AditAnswer *answer, const AditAsk *ask)
{
    const AditSpot *spot = &answer->spot;
    const AditVector reach = adit_vector_subtract(spot->at, ask->base->spot.at);
    if (spot->type == ADIT_SNAP_POLAR)
        answer->size = ask->angular ? spot->angle : spot->length;
    else
        answer->size.value = ask->angular ? adit_vector_angle(reach) : adit_vector_length(reach);
}

static void complete_point(const AditEditor *editor, AditAnswer *answer)
{
    const AditRunning *running = &editor->running;
    adit_aim_complete(editor, answer);
    if (answer->type == ADIT_ANSWER_NUMBER)
        measure_number(answer, running->aim.detour ? &running->aim.outer : &running->ask);
}

static AditAnswer answer_from_mouse(const AditEditor *editor)
{
    const AditAsk *ask = &editor->running.ask;
    AditAnswer answer = blank_answer(editor, ask->type);
    const AditSnapping snapping = snapping_for(editor);
    if (ask->type == ADIT_ANSWER_SHAPE) {
        const AditPickable pickable =
            adit_pickable_at(editor->scene, snapping.at, snapping.reach, ask->traits);
        return shape_answer(editor, &pickable);
    }
    if (!adit_editor_wants_point(editor))
        return blank_answer(editor, ask->type == ADIT_ANSWER_PLACE ? ask->type : ADIT_ANSWER_NONE);
    if (!snapping.insists)
        answer.spot = adit_snap(&snapping);
    else if (!adit_snap_strictly(&snapping, &answer.spot))
        return blank_answer(editor, ADIT_ANSWER_NONE);
    complete_point(editor, &answer);
    return answer;
}

/* How far a shape is moved or repeated is a size of its own, whatever lies there. A step that is picked
 * again would be tied to itself. */
static bool may_tie(const AditRunning *running)
{
    const AditAsk *ask = &running->ask;
    return ask->type == ADIT_ANSWER_POINT && !ask->untied && !running->session.subject &&
           !(ask->base && running->session.tool->group == ADIT_TOOLS_MODIFY);
}

static bool read_point(const AditEditor *editor, const char *text, AditAnswer *answer, GError **error)
{
    AditSnapping snapping = snapping_for(editor);
    snapping.insists = false;
    if (!adit_typed_point(&snapping, text, &answer->spot, error))
        return false;
    if (answer->type == ADIT_ANSWER_POINT && !adit_typed_is_angle(text)) {
        adit_tie_direction(&snapping, &answer->spot);
        answer->tied = may_tie(&editor->running) && adit_tie_point(&snapping, answer);
    }
    complete_point(editor, answer);
    return true;
}

static bool read_shape(const AditEditor *editor, const char *text, AditAnswer *answer, GError **error)
{
    const AditTraits traits = editor->running.ask.traits;
    AditPickable pickable = {.value = adit_reference_value(editor->drawing, text)};
    if (!adit_value_is(&pickable.value, traits)) {
        g_autofree char *wanted = adit_traits_describe(traits);
        return adit_refuse(error, ADIT_ERROR_TYPE, _("Click %s, or type its name."), wanted);
    }
    pickable.reference = adit_reference_read(editor->drawing, text);
    pickable.id = adit_reference_id(editor->drawing, pickable.reference);
    *answer = shape_answer(editor, &pickable);
    return true;
}

static bool read_answer(const AditEditor *editor, const char *text, AditAnswer *answer, GError **error)
{
    const AditAsk *ask = &editor->running.ask;
    *answer = blank_answer(editor, ADIT_ANSWER_NUMBER);
    if (ask->type == ADIT_ANSWER_NUMBER)
        return adit_typed_number(editor->drawing, text, &answer->size, error);
    if (ask->takes_number && !adit_typed_is_pair(text) &&
        adit_typed_number(editor->drawing, text, &answer->size, NULL))
        return true;
    answer->type = ask->type;
    answer->size = (AditSize){0};
    if (ask->type == ADIT_ANSWER_SHAPE)
        return read_shape(editor, text, answer, error);
    if (ask->type == ADIT_ANSWER_SELECTION)
        return adit_refuse(
            error, ADIT_ERROR_SYNTAX,
            _("Select with the mouse, or type ALL, L for the last or P for the previous. Then press Enter."));
    if (ask->type == ADIT_ANSWER_TEXT)
        answer->text = adit_text_copy(text);
    return ask->type == ADIT_ANSWER_TEXT || read_point(editor, text, answer, error);
}

void adit_answering_propose(AditEditor *editor)
{
    AditRunning *running = &editor->running;
    AditAnswer *proposal = &running->proposal;
    if (!*editor->typed || !read_answer(editor, editor->typed, proposal, NULL))
        *proposal = answer_from_mouse(editor);
    if (running->pulls_arc && editor->pressed && adit_editor_has_dragged(editor))
        proposal->text = ADIT_PULLED_ARC;
    if (proposal->type == ADIT_ANSWER_POINT)
        adit_recent_note(&editor->context.recent, &proposal->spot);
    /* A new prompt would spend what has been typed. */
    const bool offered = running->offers_each;
    if (!*editor->typed)
        adit_running_note_member(editor, proposal);
    if (running->offers_each != offered)
        adit_prompt_rebuild(editor);
}

/* A tool that opens by asking for a size takes a click on a curve as that size, and then as the first pick.
 */
static bool take_opening_size(AditEditor *editor)
{
    const AditRunning *running = &editor->running;
    const AditCursor *cursor = &editor->cursor;
    const char *fallback = adit_prompt_fallback(editor);
    if (running->session.count > 0 || running->ask.type != ADIT_ANSWER_NUMBER || !fallback ||
        !adit_pickable_at(editor->scene, cursor->at, cursor->reach, ADIT_TRAIT_RUN).reference.step)
        return false;
    g_autofree char *size = g_strdup(*editor->typed ? editor->typed : fallback);
    return adit_answering_submit(editor, size);
}

void adit_answering_press(AditEditor *editor)
{
    AditRunning *running = &editor->running;
    if (take_opening_size(editor)) {
        if (running->ask.type != ADIT_ANSWER_SHAPE)
            return;
        adit_answering_propose(editor);
    }
    const AditAnswer answer = running->proposal;
    const guint position = adit_document_position(editor->document);
    if (answer.type == ADIT_ANSWER_NONE && running->aim.only)
        adit_editor_tell(editor, ADIT_EDITOR_SAID,
                         _("That snap finds nothing there. Try again, or type NON for a plain click."));
    if (answer.type == ADIT_ANSWER_NONE || !adit_aim_answer(editor, &answer))
        return;

    /* Only a press that drew nothing can start a pull, or a hasty click would leave an arc behind it. */
    running->pulls_arc = running->ask.pulls_arc && answer.spot.type == ADIT_SNAP_END &&
                         adit_document_position(editor->document) == position;
}

void adit_answering_release(AditEditor *editor)
{
    const AditAnswer answer = editor->running.proposal;
    const bool pulled =
        ((editor->running.pulls_arc && answer.type == ADIT_ANSWER_POINT) ||
         (editor->running.ask.takes_release && answer.type != ADIT_ANSWER_NONE)) &&
        adit_vector_distance(editor->cursor.at, editor->pressed_at) > 3 * editor->cursor.reach;
    editor->running.pulls_arc = false;
    if (pulled)
        adit_running_answer(editor, &answer);
}

static bool press_enter(AditEditor *editor)
{
    const AditAsk *ask = &editor->running.ask;
    const char *fallback = ask->type == ADIT_ANSWER_NUMBER ? adit_prompt_fallback(editor) : NULL;
    if (fallback)
        return adit_answering_submit(editor, fallback);
    if (ask->type == ADIT_ANSWER_SELECTION && editor->selection->len)
        return adit_running_answer(editor, &(AditAnswer){ADIT_ANSWER_SELECTION, .base = -1});
    if (ask->takes_enter)
        return adit_running_answer(editor, &(AditAnswer){ADIT_ANSWER_ENTER, .base = -1});
    adit_running_end(editor);
    return true;
}

static int find_option(const AditOption *options, const char *word)
{
    for (int i = 0; options && options[i].word; i++)
        if (g_ascii_strcasecmp(options[i].word, word) == 0)
            return i;
    return -1;
}

/* A mode also answers to its first letter, as TTR does to T, unless that letter means something else. */
static int find_mode(const AditRunning *running, const char *typed)
{
    const AditOption *modes = running->session.tool->modes;
    const char *word = adit_typed_word(typed);
    const int exact = find_option(modes, word);
    const bool abbreviates = exact < 0 && strlen(word) == 1 && g_ascii_isalpha(*word) && *word != 'u' &&
                             running->session.count == 0 && running->ask.type != ADIT_ANSWER_SELECTION &&
                             !adit_drawing_find(running->session.drawing, typed);
    for (int i = 0; abbreviates && modes && modes[i].word; i++)
        if (*modes[i].word == *word)
            return i;
    return exact;
}

/* Returns whether the word was an option, and in `taken` how that went. */
static bool choose_option(AditEditor *editor, const char *typed, bool *taken)
{
    AditRunning *running = &editor->running;
    const char *word = adit_typed_word(typed);
    const int option = find_option(running->ask.options, word);
    const int mode = find_mode(running, typed);
    *taken = true;
    if (option >= 0)
        *taken = adit_running_answer(
            editor, &(AditAnswer){ADIT_ANSWER_OPTION, .base = -1, .text = running->ask.options[option].word});
    else if (mode >= 0)
        adit_running_set_mode(editor, (guint)mode);
    else if (g_str_equal(word, "u"))
        adit_editor_undo(editor);
    return option >= 0 || mode >= 0 || g_str_equal(word, "u");
}

/* `<90` by itself fixes the direction, and leaves the length to the next click or number. */
static bool lock_angle(AditEditor *editor, const AditAnswer *answer)
{
    const AditSpot *spot = answer->spot.type == ADIT_SNAP_FROM ? &answer->via[1] : &answer->spot;
    if (!spot->angle.typed || spot->length.typed)
        return false;
    editor->running.lock = spot->angle;
    *editor->typed = '\0';
    adit_prompt_rebuild(editor);
    return true;
}

static bool is_habit(const AditEditor *editor, const char *text)
{
    const AditRunning *running = &editor->running;
    return running->ask.habit && !running->habit_spent && g_ascii_strcasecmp(running->ask.habit, text) == 0 &&
           !adit_drawing_find(editor->drawing, text);
}

/* A step's own name comes first. */
static const AditSnapMode *find_snap(const AditEditor *editor, const char *text)
{
    return adit_editor_wants_point(editor) && !adit_drawing_find(editor->drawing, text)
               ? adit_snap_mode_find(adit_typed_word(text))
               : NULL;
}

/* Nobody sees the hint of a typed point in time, so a tie is told afterwards. */
static bool give_typed(AditEditor *editor, const AditAnswer *answer)
{
    if (!adit_aim_answer(editor, answer))
        return false;
    if (answer->tied)
        /* Translators: %s is a snap's hint, such as "End of L1" */
        adit_editor_tell(
            editor, ADIT_EDITOR_SAID,
            adit_text_printf(
                _("The typed point is tied where it lands: %s. To leave one free, type NON first."),
                answer->spot.hint));
    return true;
}

static bool is_each_word(const AditEditor *editor, const char *text)
{
    return adit_prompt_each_word(editor) && g_ascii_strcasecmp(adit_prompt_each_word(editor), text) == 0;
}

bool adit_answering_is_whole(const AditEditor *editor, const char *text)
{
    const AditRunning *running = &editor->running;
    const char *word = adit_typed_word(text);
    if (running->ask.type == ADIT_ANSWER_TEXT)
        return false;
    if (!*text || adit_typed_is_plain(text) || g_str_equal(word, "u") ||
        find_option(running->ask.options, word) >= 0 || find_mode(running, text) >= 0)
        return true;
    return is_habit(editor, text) || is_each_word(editor, text) || find_snap(editor, text) ||
           (running->ask.type == ADIT_ANSWER_SELECTION && adit_editor_is_selection_word(text));
}

bool adit_answering_submit(AditEditor *editor, const char *line)
{
    bool taken;
    if (is_habit(editor, line)) {
        editor->running.habit_spent = true;
        return true;
    }
    if (is_each_word(editor, line)) {
        adit_editor_toggle_each(editor);
        return true;
    }
    if (!*line)
        return press_enter(editor);
    if (editor->running.ask.type != ADIT_ANSWER_TEXT && choose_option(editor, line, &taken))
        return taken;
    if (editor->running.ask.type == ADIT_ANSWER_SELECTION && adit_editor_select_by_word(editor, line))
        return true;
    if (find_snap(editor, line))
        return adit_aim_set(editor, find_snap(editor, line));
    g_autoptr(GError) error = NULL;
    AditAnswer answer;
    if (read_answer(editor, line, &answer, &error))
        return (adit_typed_is_angle(line) && lock_angle(editor, &answer)) || give_typed(editor, &answer);
    /* One letter inside a tool is an option that the user remembers, not a wish for another tool. */
    const bool is_letter = strlen(adit_typed_word(line)) == 1;
    if (adit_tool_find(line) && !is_letter)
        return adit_editor_start(editor, line);
    adit_editor_tell(
        editor, ADIT_EDITOR_REFUSED,
        adit_tool_find(line)
            ? adit_text_printf(_("This tool has no option “%s”. To start another tool, press Esc first."),
                               line)
            : error->message);
    return false;
}
