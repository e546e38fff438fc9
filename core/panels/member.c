/* Reads one member's sizes, and writes the lines that set them. */
#include "core/panels/member.h"

#include "core/command/commands/except.h"
#include "core/editor/typed.h"
#include "core/formula/number.h"
#include "core/kinds/parts/part.h"
#include "core/panels/input.h"
#include "core/results/quantity.h"
#include "core/solve/task.h"

#include <glib/gi18n-lib.h>

enum { MOST_INPUTS = 60 };

static void clear_size(gpointer size)
{
    g_free(((AditMemberSize *)size)->label);
}

static void add_size(GArray *sizes, AditMemberSize size, double own)
{
    size.differs = !isnan(own);
    size.number = size.differs ? own : size.number;
    g_array_append_val(sizes, size);
}

/* What the step gives the member, or else a part's own default. */
static AditValue find_usual(const AditAttempt *attempt, const AditList *list, guint index, const char *slot)
{
    const int argument = adit_step_find_argument(attempt->task.step, slot);
    if (argument < 0)
        return adit_value_property(&list->members[index], slot);
    const AditList *given = adit_value_list(&attempt->lists[argument]);
    const AditMemberPlace place =
        adit_member_place(adit_list_full_place(list, index), adit_list_full_count(list));
    const int found = given ? adit_value_find_member(&attempt->lists[argument], place) : -1;
    return found >= 0 ? given->members[found] : attempt->lists[argument];
}

/* A member's size is as formulas have it, even where the whole step's is shown in metres. */
static const char *find_unit(const AditDrawing *drawing, const AditStep *step, const char *slot)
{
    const int place = adit_kind_find_slot(step->kind, slot);
    const AditDrawing *definition = place < 0 ? adit_part_definition(drawing, step) : NULL;
    const AditId number = definition ? adit_drawing_find(definition, slot) : 0;
    return number ? adit_step_unit(definition, adit_drawing_step(definition, number))
                  : adit_measure_unit(
                        (AditMeasure){adit_slot_quantity(place < 0 ? NULL : &step->kind->slots[place])});
}

/* Only a step that is done for each member can be done otherwise for one. */
static void add_slots(GArray *sizes, const AditDrawing *drawing, AditId id, guint index)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    g_auto(AditAttempt) attempt;
    if (adit_attempt_begin(&attempt, drawing, 0, step) != ADIT_STATE_OK || !attempt.lists)
        return;
    g_autoptr(GArray) inputs = adit_step_inputs(drawing, id, MOST_INPUTS);
    for (guint i = 0; i < inputs->len; i++) {
        const AditInput input = g_array_index(inputs, AditInput, i);
        if (!input.slot || input.repeat > 0)
            continue;
        const AditValue usual =
            find_usual(&attempt, adit_value_list(adit_drawing_value(drawing, id)), index, input.slot);
        const int place = adit_kind_find_slot(step->kind, input.slot);
        if (usual.type ? !adit_value_is(&usual, ADIT_TRAIT_NUMBER)
                       : place < 0 || step->kind->slots[place].takes != ADIT_TRAIT_NUMBER)
            continue;
        g_auto(AditReading) reading = adit_input_read(drawing, input);
        add_size(sizes,
                 (AditMemberSize){input.slot, g_strdup(reading.label), find_unit(drawing, step, input.slot),
                                  adit_value_number_or(&usual, NAN)},
                 adit_excepted(drawing, id, index, input.slot));
    }
}

GArray *adit_member_sizes(const AditDrawing *drawing, AditId id, guint index)
{
    static const struct {
        const char *what, *label, *unit;
    } moves[] = {{ADIT_EXCEPT_MOVE_X, N_("Moved across"), N_("mm")},
                 {ADIT_EXCEPT_MOVE_Y, N_("Moved up"), N_("mm")},
                 {ADIT_EXCEPT_TURN, N_("Turned"), "°"}};
    GArray *sizes = g_array_new(FALSE, FALSE, sizeof(AditMemberSize));
    g_array_set_clear_func(sizes, clear_size);
    add_slots(sizes, drawing, id, index);
    for (gsize i = 0; i < G_N_ELEMENTS(moves); i++)
        add_size(sizes, (AditMemberSize){moves[i].what, g_strdup(_(moves[i].label)), _(moves[i].unit)},
                 adit_excepted(drawing, id, index, moves[i].what));
    return sizes;
}

guint adit_member_number(const AditDrawing *drawing, AditId id, guint index)
{
    return adit_list_full_place(adit_value_list(adit_drawing_value(drawing, id)), index) + 1;
}

char *adit_member_title(const AditDrawing *drawing, AditId id, guint index)
{
    return g_strdup_printf(_("Member %u of %u"), adit_member_number(drawing, id, index),
                           adit_list_full_count(adit_value_list(adit_drawing_value(drawing, id))));
}

char *adit_member_size_line(const AditDrawing *drawing, AditId id, guint index, const char *what,
                            const char *typed, GError **error)
{
    AditSize size;
    if (*typed && !adit_typed_number(drawing, typed, &size, error))
        return NULL;
    return g_strdup_printf("except %s %u %s: %s", adit_drawing_step(drawing, id)->name,
                           adit_member_number(drawing, id, index), what,
                           *typed ? adit_text_number(size.value) : "none");
}

char *adit_member_reset_line(const AditDrawing *drawing, AditId id, guint index)
{
    g_autoptr(GArray) sizes = adit_member_sizes(drawing, id, index);
    g_autoptr(GString) keys = g_string_new(NULL);
    for (guint i = 0; i < sizes->len; i++)
        if (g_array_index(sizes, AditMemberSize, i).differs)
            g_string_append_printf(keys, "%s%s: none", keys->len ? ", " : "",
                                   g_array_index(sizes, AditMemberSize, i).what);
    return keys->len ? g_strdup_printf("except %s %u %s", adit_drawing_step(drawing, id)->name,
                                       adit_member_number(drawing, id, index), keys->str)
                     : NULL;
}
