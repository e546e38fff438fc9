/* Writes a drawing as a script, runs that, and compares the two drawings step by step. */
#include "tests/support/remake.h"

#include "core/io/native/script.h"
#include "core/solve/relations/relations.h"
#include "core/solve/root-choice.h"
#include "tests/support/json.h"
#include "tests/support/script.h"

AditDocument *remade_by_script(AditDocument *document)
{
    g_autoptr(GString) script = g_string_new(NULL);
    adit_script_write(adit_document_drawing(document), script);
    AditDocument *remade = adit_document_new(NULL);
    adit_document_set_loader(remade, adit_document_loader(document));
    run_lines(remade, "%s", script->str);
    return remade;
}

/* A script starts a free step from where it stands, so its numbers are compared as its value instead. */
static char *describe_source(const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s %s [%s] ", step->name, step->kind->name,
                    step->orientation ? step->orientation : "");
    if (step->kind->role != ADIT_ROLE_UNKNOWN)
        adit_step_write(step, adit_drawing_names(drawing), text);
    for (guint i = 0; i < step->attribute_count; i++)
        g_string_append_printf(text, " %s: %s", step->attributes[i].key, step->attributes[i].value);
    return g_string_free(text, FALSE);
}

static GVariant *find_step(GVariant *state, const char *name)
{
    g_autoptr(GVariant) steps = json_member(state, "steps");
    return json_member(steps, name);
}

void assert_script_remakes(AditDocument *document)
{
    g_autoptr(AditDocument) remade = remade_by_script(document);
    const AditDrawing *drawing = adit_document_drawing(document), *copy = adit_document_drawing(remade);
    g_assert_cmpuint(adit_drawing_count(copy), ==, adit_drawing_count(drawing));
    g_autoptr(GVariant) state = json_state(document), state_again = json_state(remade);
    /* Relations set out afresh from a script, so their figures need only agree closely. */
    const double slack = adit_relations_exist(drawing) ? 1e-6 : 0;
    for (AditId id = 1; id < adit_drawing_end(drawing); id++) {
        if (!adit_drawing_step(drawing, id))
            continue;
        const char *name = adit_drawing_step(drawing, id)->name;
        const AditId twin = id_of(remade, name);
        g_autofree char *source = describe_source(drawing, id), *source_again = describe_source(copy, twin);
        g_assert_cmpstr(source_again, ==, source);
        g_autoptr(GVariant) wanted = find_step(state, name), found = find_step(state_again, name);
        if (!same_json(found, wanted, slack))
            g_error("%s was %s, and by script is %s", name, g_variant_print(wanted, FALSE),
                    g_variant_print(found, FALSE));
        AditVector at, at_again;
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
            adit_value_anchor(adit_drawing_value(drawing, id), &at) &&
            adit_value_anchor(adit_drawing_value(copy, twin), &at_again))
            g_assert_cmpfloat(adit_vector_distance(at, at_again), <, 1e-5);
    }
}
