/* Words on the drawing: texts, leaders, levels, section marks and revision clouds. */
#include "core/kinds/annotation/note.h"

#include "core/base/intern.h"
#include "core/display/annotation/labels.h"
#include "core/display/annotation/marks.h"
#include "core/formula/number.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

#define MOST_SLANT 85.

typedef struct Note {
    AditText text;       /* Its height, and each part of its font, is 0 to follow the style's */
    AditVector other;    /* A leader's tip; the second point of a section mark or a cloud */
    double model_height; /* 0 unless the text is sized in the model */
    bool yields;         /* A text that may step aside */
    bool is_underlined;
    const char *tag; /* Interned, of a block's attribute; else NULL */
    AditDecimalPoints points;
    AditDrafting style; /* Its own, if that has a name */
    void (*draw)(const struct Note *note, AditDisplayList *list);
} Note;

static void note_clear(gpointer block)
{
    g_free((char *)((Note *)block)->text.string);
}

static void note_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, note_clear);
}

static AditValue note_value(const AditType *type, const Note *note)
{
    Note *copy = g_atomic_rc_box_new(Note);
    *copy = *note;
    copy->text.string = g_strdup(note->text.string);
    return adit_value_block(type, copy);
}

static AditValue note_transform(const AditValue *value, const AditTransform *transform)
{
    Note image = *(const Note *)value->block;
    image.text = adit_text_transform(&image.text, transform);
    image.other = adit_transform_point(transform, image.other);
    return note_value(value->type, &image);
}

/* Its ends change places in a mirror, so that it looks the mirrored way. */
static AditValue section_mark_transform(const AditValue *value, const AditTransform *transform)
{
    Note image = *(const Note *)value->block;
    const AditVector a = adit_transform_point(transform, image.text.at),
                     b = adit_transform_point(transform, image.other);
    image.text.at = adit_transform_is_mirrored(transform) ? b : a;
    image.other = adit_transform_is_mirrored(transform) ? a : b;
    return note_value(value->type, &image);
}

/* Its text's angle is that of its sides. */
static AditValue cloud_transform(const AditValue *value, const AditTransform *transform)
{
    Note image = *(const Note *)value->block;
    image.text.at = adit_transform_point(transform, image.text.at);
    image.other = adit_transform_point(transform, image.other);
    image.text.angle =
        adit_vector_angle(adit_transform_direction(transform, adit_vector_from_angle(image.text.angle)));
    return note_value(value->type, &image);
}

static double height_on_paper(const Note *note, const AditDisplayList *list, double usual)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    if (note->model_height > 0)
        return note->model_height / drafting->scale;
    return note->text.height > 0 ? note->text.height : usual * drafting->text_height;
}

static AditText text_as_drawn(const Note *note, const AditDisplayList *list)
{
    const AditFont own = note->text.font, usual = adit_display_list_font(list);
    AditText text = note->text;
    text.height = height_on_paper(note, list, 1);
    text.font.family = own.family ? own.family : usual.family;
    text.font.width = own.width > 0 ? own.width : usual.width;
    return text;
}

static void text_draw(const Note *note, AditDisplayList *list)
{
    const AditText text = text_as_drawn(note, list);
    AditDrafting style = *adit_display_list_drafting(list);
    style.font = text.font;
    adit_display_list_set_style(list, &style);
    (note->yields ? adit_draw_yielding_text : adit_display_list_add_text)(list, &text);
    if (note->is_underlined)
        adit_draw_underlining(list, &text);
}

static void leader_draw(const Note *note, AditDisplayList *list)
{
    adit_draw_leader(list, note->other, note->text.at, note->text.string, height_on_paper(note, list, 1));
}

static void level_draw(const Note *note, AditDisplayList *list)
{
    adit_draw_level(list, note->text.at, note->text.string, height_on_paper(note, list, 1),
                    note->text.across == ADIT_ALIGN_END);
}

static void section_mark_draw(const Note *note, AditDisplayList *list)
{
    adit_draw_section_mark(list, note->text.at, note->other, note->text.string,
                           height_on_paper(note, list, 2));
}

static void cloud_draw(const Note *note, AditDisplayList *list)
{
    adit_draw_cloud(list, note->text.at, note->other, note->text.angle, note->text.string,
                    height_on_paper(note, list, 1));
}

/* In its own style, and with that style's decimal sign. */
static void note_draw(const AditValue *value, AditDisplayList *list)
{
    Note note = *(const Note *)value->block;
    const AditDrafting usual = adit_take_style(list, &note.style);
    g_autofree char *shown =
        adit_decimal_points_show(note.text.string, note.points, adit_display_list_drafting(list)->comma);
    note.text.string = shown;
    note.draw(&note, list);
    adit_display_list_set_style(list, &usual);
}

static AditValue note_get_text(const AditValue *value)
{
    const Note *note = value->block;
    return (AditValue){&adit_type_string, .string = note->text.string, .points = note->points};
}

static const AditProperty note_properties[] = {{"text", note_get_text}, {0}};

#define NOTE_TYPE ADIT_TRAIT_ANNOTATION, note_properties, adit_block_keep, note_release

const AditType adit_type_text = {N_("a text"), NOTE_TYPE, note_transform, note_draw};
static const AditType leader_type = {N_("a leader"), NOTE_TYPE, note_transform, note_draw};
static const AditType level_type = {N_("a level"), NOTE_TYPE, note_transform, note_draw};
static const AditType section_mark_type = {N_("a section mark"), NOTE_TYPE, section_mark_transform,
                                           note_draw};
const AditType adit_type_cloud = {N_("a revision cloud"), NOTE_TYPE, cloud_transform, note_draw};

const char *adit_text_tag(const AditValue *value)
{
    return value->type == &adit_type_text ? ((const Note *)value->block)->tag : NULL;
}

AditText adit_text_as_drawn(const AditValue *value, const AditDisplayList *list)
{
    return text_as_drawn(value->block, list);
}

/* The note's own string stands unless the step gives one. */
static void finish(AditTask *task, Note note)
{
    if (!adit_task_check_size(task, "height"))
        return;
    const AditValue *given = adit_task_input(task, "string");
    g_autofree char *string = adit_input_text(given);
    if (given->type)
        note.text.string = string;
    note.points = adit_input_points(given);
    note.style = adit_task_style(task);
    note.text.height = adit_value_number_or(adit_task_input(task, "height"), 0);
    adit_task_finish(task, note_value(task->step->kind->result, &note));
}

const char *const adit_across_words[] = {"left", "centre", "right"};
const char *const adit_up_words[] = {"bottom", "middle", "top"};

static bool read_alignment(const char *words, AditText *text)
{
    g_auto(GStrv) parts = g_strsplit(words, " ", -1);
    for (char **word = parts; *word; word++) {
        bool known = !**word;
        for (AditAlign align = ADIT_ALIGN_START; align <= ADIT_ALIGN_END; align++) {
            const bool is_across = g_str_equal(*word, adit_across_words[align]) ||
                                   (align == ADIT_ALIGN_MIDDLE && g_str_equal(*word, "center"));
            const bool is_up = g_str_equal(*word, adit_up_words[align]);
            text->across = is_across ? align : text->across;
            text->up = is_up ? align : text->up;
            known |= is_across || is_up;
        }
        if (!known)
            return false;
    }
    return true;
}

static bool read_font(AditTask *task, AditFont *font)
{
    const AditValue *family = adit_task_input(task, "font");
    const double slant = adit_value_number_or(adit_task_input(task, "slant"), 0);
    if (!adit_task_check_size(task, "width") || !adit_task_check_size(task, "spacing"))
        return false;
    if (family->type && !adit_font_name_is_valid(family->string)) {
        adit_task_fail(task, _("“%s” is not the name of a font."), family->string);
        return false;
    }
    *font = (AditFont){family->type && *family->string ? adit_intern(family->string) : NULL,
                       adit_value_number_or(adit_task_input(task, "width"), 0),
                       (float)CLAMP(slant, -MOST_SLANT, MOST_SLANT),
                       (float)adit_value_number_or(adit_task_input(task, "spacing"), 0)};
    return true;
}

static void solve_text(AditTask *task)
{
    const AditValue *align = adit_task_input(task, "align"),
                    *model_height = adit_task_input(task, "model_height"),
                    *tag = adit_task_input(task, "tag");
    Note note = {
        {.at = task->inputs[0].point, .angle = adit_value_number_or(adit_task_input(task, "angle"), 0)},
        .model_height = adit_value_number_or(model_height, 0),
        .yields = adit_value_number_or(adit_task_input(task, "yields"), 0) != 0,
        .is_underlined = adit_value_number_or(adit_task_input(task, "underlined"), 0) != 0,
        .tag = tag->type ? adit_intern(tag->string) : NULL,
        .draw = text_draw};
    if (align->type && !read_alignment(align->string, &note.text))
        adit_task_fail(task,
                       _("“%s” is no alignment. Use left, centre or right, with top, middle or bottom."),
                       align->string);
    else if (adit_task_check_size(task, "model_height") && read_font(task, &note.text.font))
        finish(task, note);
}

static void solve_leader(AditTask *task)
{
    finish(task, (Note){{.at = task->inputs[1].point}, task->inputs[0].point, .draw = leader_draw});
}

static void solve_level(AditTask *task)
{
    const AditVector at = task->inputs[0].point;
    const double millimetres = round(at.y + adit_value_number_or(adit_task_input(task, "datum"), 0));
    g_autoptr(GString) level = g_string_new(millimetres > 0 ? "+" : (millimetres == 0 ? "±" : ""));
    adit_number_write_rounded(millimetres / 1000, 3, false, level);
    const bool leftwards = adit_value_number_or(adit_task_input(task, "left"), 0) != 0;
    finish(task, (Note){{level->str, at, .across = leftwards ? ADIT_ALIGN_END : ADIT_ALIGN_START},
                        .draw = level_draw});
}

static void finish_between(AditTask *task, const char *usual, void (*draw)(const Note *, AditDisplayList *))
{
    if (adit_vector_coincide(task->inputs[0].point, task->inputs[1].point))
        adit_task_fail(task, _("The two points coincide."));
    else
        finish(task, (Note){{usual, task->inputs[0].point}, task->inputs[1].point, .draw = draw});
}

static void solve_section_mark(AditTask *task)
{
    finish_between(task, "A", section_mark_draw);
}

static void solve_cloud(AditTask *task)
{
    finish_between(task, "", cloud_draw);
}

#define WORDS (ADIT_TRAIT_STRING | ADIT_TRAIT_NUMBER)
#define LOOK_SLOTS                                                                                           \
    {"height", ADIT_TRAIT_NUMBER, N_("Text height on paper"), ADIT_SLOT_NAMED | ADIT_SLOT_LOOK},             \
        ADIT_STYLE_SLOT

const AditKind adit_kinds_note[] = {
    {
        .name = "text",
        .facts = ADIT_FACT_TEXT,
        .label = N_("Text"),
        .help = N_("Lines of text. Braces hold a live formula, and after a colon its decimals."),
        .stem = "T",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &adit_type_text,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS(
            {"at", ADIT_TRAIT_POINT, N_("Place of the text"), 0, ADIT_CONSTRAINT_REFERENCE},
            {"string", WORDS, N_("Text")}, LOOK_SLOTS,
            {"model_height", ADIT_TRAIT_NUMBER, N_("Text height in the model"),
             ADIT_SLOT_NAMED | ADIT_SLOT_LOOK},
            {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_NAMED | ADIT_SLOT_ANGLE},
            {"align", ADIT_TRAIT_STRING, N_("Alignment"), ADIT_SLOT_NAMED},
            {"yields", ADIT_TRAIT_NUMBER, N_("Steps aside to be read (1 or 0)"),
             ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"font", ADIT_TRAIT_STRING, N_("Font"), ADIT_SLOT_NAMED | ADIT_SLOT_LOOK},
            {"width", ADIT_TRAIT_NUMBER, N_("Width factor"),
             ADIT_SLOT_NAMED | ADIT_SLOT_LOOK | ADIT_SLOT_COUNT},
            {"slant", ADIT_TRAIT_NUMBER, N_("Slant of the letters"),
             ADIT_SLOT_NAMED | ADIT_SLOT_LOOK | ADIT_SLOT_COUNT},
            {"spacing", ADIT_TRAIT_NUMBER, N_("Line spacing factor"),
             ADIT_SLOT_NAMED | ADIT_SLOT_LOOK | ADIT_SLOT_COUNT},
            {"underlined", ADIT_TRAIT_NUMBER, N_("Underlined (1 or 0)"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            {"tag", ADIT_TRAIT_STRING, N_("Tag, as an attribute of a block"), ADIT_SLOT_NAMED}),
        .solve = solve_text,
        .example = "width = 3600\nT = text((0, 0), \"Width {width / 1 m : 2} m\", align: \"top centre\")",
    },
    {
        .name = "leader",
        .label = N_("Leader"),
        .help = N_("An arrow to a point, with text on a shelf. Lines after the first hang under the shelf."),
        .stem = "T",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &leader_type,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS({"tip", ADIT_TRAIT_POINT, N_("Tip of the arrow"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"at", ADIT_TRAIT_POINT, N_("Place of the text"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"string", WORDS, N_("Text")}, LOOK_SLOTS),
        .solve = solve_leader,
        .example = "T = leader((0, 0), (500, 500), \"Shotcrete\")",
    },
    {
        .name = "level",
        .label = N_("Level"),
        .help = N_("The level of a point in metres: its y plus the datum, unless a text is given."),
        .stem = "T",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &level_type,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS(
            {"at", ADIT_TRAIT_POINT, N_("Point"), 0, ADIT_CONSTRAINT_REFERENCE},
            {"string", WORDS, N_("Text"), ADIT_SLOT_OPTIONAL},
            {"datum", ADIT_TRAIT_NUMBER, N_("Level of the origin"), ADIT_SLOT_NAMED},
            {"left", ADIT_TRAIT_NUMBER, N_("Text on the left (1 or 0)"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT},
            LOOK_SLOTS),
        .solve = solve_level,
        .example = "T = level((0, 360), datum: -450 m)",
    },
    {
        .name = "section_mark",
        .label = N_("Section mark"),
        .help = N_("The ends of a cutting plane, with its name. The arrows look to the left of a→b."),
        .stem = "T",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &section_mark_type,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS({"a", ADIT_TRAIT_POINT, N_("First point"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"b", ADIT_TRAIT_POINT, N_("Second point"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"string", WORDS, N_("Name of the section"), ADIT_SLOT_OPTIONAL}, LOOK_SLOTS),
        .solve = solve_section_mark,
        .example = "T = section_mark((0, -2500), (0, 2500), \"A\")",
    },
    {
        .name = "cloud",
        .label = N_("Revision cloud"),
        .help = N_("A cloud round what was changed, with the revision in a triangle."),
        .stem = "T",
        .role = ADIT_ROLE_ANNOTATION,
        .result = &adit_type_cloud,
        .layer = ADIT_LAYER_DIMENSION,
        .reads_settings = ADIT_STYLE_GROUP,
        ADIT_SLOTS({"a", ADIT_TRAIT_POINT, N_("First corner"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"b", ADIT_TRAIT_POINT, N_("Opposite corner"), 0, ADIT_CONSTRAINT_REFERENCE},
                   {"string", WORDS, N_("Revision"), ADIT_SLOT_OPTIONAL}, LOOK_SLOTS),
        .solve = solve_cloud,
        .example = "T = cloud((0, 0), (1200, 800), \"A\")",
    },
    {0},
};
