/* The commands that put steps on layers, and say how layers look. */
#include "core/base/intern.h"
#include "core/command/options.h"
#include "core/kinds/parts/part.h"
#include "core/scene/layer.h"

#include <glib/gi18n-lib.h>

/* A step, and the attribute that holds its layer or that of a step inside it. */
typedef struct {
    AditId id;
    const char *key;
} Target;

/* `S.ditch.cover` is the attribute "layer.ditch.cover" of the part S. */
static bool read_target(const AditDrawing *drawing, AditParser *parser, Target *target, GError **error)
{
    target->id = adit_parser_step(parser, error);
    if (!target->id)
        return false;
    g_autoptr(GString) key = g_string_new("layer");
    const AditValue *value = adit_drawing_value(drawing, target->id);
    while (adit_parser_accept(parser, '.')) {
        AditName name;
        if (!adit_parser_name(parser, &name, error))
            return false;
        value = value->type && value->type->member ? value->type->member(value, name.text) : NULL;
        if (!value)
            return adit_refuse(error, ADIT_ERROR_NAME, _("“%s” has no step named “%s” inside it."),
                               adit_drawing_step(drawing, target->id)->name, name.text);
        g_string_append_printf(key, ".%s", name.text);
    }
    target->key = adit_intern(key->str);
    return true;
}

static char *read_layer_name(AditParser *parser, GError **error)
{
    const AditToken token = parser->token;
    if (adit_parser_accept(parser, ADIT_TOKEN_NUMBER))
        return g_strndup(token.start, (gsize)(token.end - token.start));
    g_autofree char *name = adit_parser_text(parser, error);
    if (name && !*name) {
        adit_refuse(error, ADIT_ERROR_NAME, _("A layer needs a name."));
        return NULL;
    }
    return g_steal_pointer(&name);
}

static bool run_style(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autoptr(GArray) targets = g_array_new(FALSE, FALSE, sizeof(Target));
    do {
        Target target;
        if (!read_target(drawing, parser, &target, error))
            return false;
        g_array_append_val(targets, target);
        adit_parser_accept(parser, ',');
    } while (parser->token.type == ADIT_TOKEN_NAME && !adit_parser_at_option(parser));
    if (!adit_parser_accept_word(parser, "layer"))
        return adit_parser_fail(parser, "“layer:”", error);
    g_autofree char *name = adit_parser_expect(parser, ':', error) ? read_layer_name(parser, error) : NULL;
    if (!name)
        return false;

    if (!adit_layer_exists(drawing, name)) {
        const AditLayer layer = adit_layer_get(drawing, name);
        adit_layer_put(drawing, &layer);
    }
    for (guint i = 0; i < targets->len; i++) {
        const Target target = g_array_index(targets, Target, i);
        const AditStep *step = adit_drawing_step(drawing, target.id);
        AditLook look = adit_look_get(drawing, name);
        look.is_on_paper = true;
        const bool stays_on_paper = g_str_equal(target.key, "layer") && adit_step_is_on_paper(drawing, step);
        adit_drawing_replace(drawing, target.id,
                             adit_step_with_attribute(step, target.key,
                                                      stays_on_paper ? adit_look_put(drawing, &look) : name));
    }
    return true;
}

static bool set_look(const char *key, const char *value, gpointer layer, GError **error)
{
    return adit_layer_set_option(layer, key, value) ||
           adit_refuse(
               error, ADIT_ERROR_SYNTAX,
               _("A layer cannot have “%s: %s”. Write colour: \"#RRGGBB\", line: solid, dashed, centre, "
                 "dotted or phantom, weight: 0.35, and visible, locked or prints: 1 or 0."),
               key, value);
}

/* A part's definition names its layers itself, and is not this drawing's to change. */
static bool check_mergeable(const AditDrawing *drawing, const char *name, GError **error)
{
    if (adit_layer_is_standard(name))
        return adit_refuse(error, ADIT_ERROR_REFUSED, _("“%s” is a standard layer, which every drawing has."),
                           name);
    if (!adit_layer_exists(drawing, name))
        return adit_refuse(error, ADIT_ERROR_NAME, _("There is no layer named “%s”."), name);
    g_autoptr(GPtrArray) parts = adit_drawing_settings(drawing, ADIT_PART_GROUP);
    for (guint i = 0; i < parts->len; i++) {
        const AditSetting *part = parts->pdata[i];
        if (part->drawing && adit_layer_exists(part->drawing, name))
            return adit_refuse(error, ADIT_ERROR_REFUSED, _("The layer “%s” belongs to the part “%s”."), name,
                               part->key);
    }
    return true;
}

static void move_step(AditDrawing *drawing, AditId id, const char *from, const char *to)
{
    for (guint i = 0; i < adit_drawing_step(drawing, id)->attribute_count; i++) {
        const AditStep *step = adit_drawing_step(drawing, id);
        const AditAttribute attribute = step->attributes[i];
        if ((g_str_equal(attribute.key, "layer") || g_str_has_prefix(attribute.key, "layer.")) &&
            g_str_equal(attribute.value, from))
            adit_drawing_replace(drawing, id, adit_step_with_attribute(step, attribute.key, to));
    }
}

/* A layer that is new takes the old one's look, so this also renames. */
static bool merge_layer(AditDrawing *drawing, const char *from, AditParser *parser, GError **error)
{
    g_autofree char *to = read_layer_name(parser, error);
    if (!to || !check_mergeable(drawing, from, error))
        return false;
    if (g_str_equal(from, to))
        return true;
    if (!adit_layer_exists(drawing, to)) {
        AditLayer layer = adit_layer_get(drawing, from);
        layer.pen.layer = to;
        adit_layer_put(drawing, &layer);
    }
    for (AditId id = 1; id < adit_drawing_end(drawing); id++)
        if (adit_drawing_step(drawing, id))
            move_step(drawing, id, from, to);
    adit_looks_move(drawing, from, to);
    adit_drawing_remove_setting(drawing, "layer", from);
    return true;
}

static bool run_layer(AditDocument *document, AditParser *parser, GError **error)
{
    AditDrawing *drawing = adit_document_drawing(document);
    g_autofree char *name = read_layer_name(parser, error);
    if (!name)
        return false;
    if (adit_parser_accept_word(parser, "into"))
        return merge_layer(drawing, name, parser, error);
    AditLayer layer = adit_layer_get(drawing, name);
    layer.pen.layer = name; /* A look that is changed becomes a layer */
    if (!adit_parser_options(parser, set_look, &layer, error))
        return false;
    adit_layer_put(drawing, &layer);
    return true;
}

const AditCommand adit_commands_style[] = {
    {"style", "style NAME… layer: LAYER", N_("Puts steps on a layer, and makes the layer if it is new."),
     run_style},
    {"layer", "layer LAYER [colour: line: weight: visible: locked: prints:] or [into LAYER]",
     N_("Makes a layer, changes how it looks, or renames it or merges it into another."), run_layer},
    {0},
};
