/* Where the grips of selected steps are. */
#include "core/editor/drag/grips.h"

#include "core/kinds/annotation/dimension.h"
#include "core/kinds/parts/block.h"

enum { SELECTION_LIMIT = 40, ARGUMENT_LIMIT = 64, PART_LIMIT = 16 };

static void add(GArray *grips, const AditDrawing *drawing, AditGrip grip)
{
    const AditValue value = adit_reference_value(drawing, grip.reference);
    if (!adit_value_is(&value, ADIT_TRAIT_POINT))
        return;
    for (guint i = 0; i < grips->len; i++)
        if (adit_vector_coincide(g_array_index(grips, AditGrip, i).at, value.point))
            return;
    grip.at = value.point;
    g_array_append_val(grips, grip);
}

static void add_arguments(GArray *grips, const AditDrawing *drawing, AditId id)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    for (guint i = 0; i < MIN(step->argument_count, ARGUMENT_LIMIT); i++) {
        const AditSlot *slot = adit_kind_slot(step->kind, i);
        if (!step->arguments[i].formula || !slot || !(slot->takes & ADIT_TRAIT_POINT))
            continue;
        g_autofree char *text =
            adit_formula_to_string(step->arguments[i].formula, adit_drawing_names(drawing));
        add(grips, drawing, (AditGrip){id, adit_text_copy(text), slot->name});
    }
}

typedef struct {
    GArray *grips;
    const AditDrawing *drawing;
    AditId id;
    const char *path;              /* Of the part whose pieces are visited */
    const AditDrawing *definition; /* Of that part */
    guint limit;
} PartGrips;

static void add_ends(const AditValue *piece, const char *name, gpointer data)
{
    const PartGrips *part = data;
    if (part->grips->len >= part->limit || !adit_value_is(piece, ADIT_TRAIT_RUN))
        return;
    /* A centre line overshoots by an amount that is nobody's size. */
    const AditStep *inner = adit_drawing_step(part->definition, adit_drawing_find(part->definition, name));
    if (adit_layer_get(part->drawing, adit_step_layer(inner)).pen.line == ADIT_LINE_CENTRE)
        return;
    add(part->grips, part->drawing, (AditGrip){part->id, adit_text_printf("%s.%s.start", part->path, name)});
    add(part->grips, part->drawing, (AditGrip){part->id, adit_text_printf("%s.%s.end", part->path, name)});
}

/* The ends of a part's lines drag its sizes. Its own come before those of its parts. */
static void add_part(const AditValue *piece, const char *name, gpointer data)
{
    PartGrips part = *(const PartGrips *)data;
    if (piece->type != &adit_type_part || adit_block_of_value(piece).name || part.grips->len >= part.limit)
        return;
    part.path = part.path ? adit_text_printf("%s.%s", part.path, name) : name;
    part.definition = adit_part_steps(piece);
    piece->type->visit(piece, add_ends, &part);
    piece->type->visit(piece, add_part, &part);
}

static void add_step(GArray *grips, const AditDrawing *drawing, AditId id)
{
    static const char *const properties[] = {"end", "start", "middle", "center"};
    const AditValue *value = adit_drawing_value(drawing, id);
    const char *name = adit_drawing_step(drawing, id)->name;
    if (adit_dimension_plan(value) || adit_value_list(value))
        return;
    add(grips, drawing, (AditGrip){id, adit_text_copy(name)});
    for (guint i = 0; i < G_N_ELEMENTS(properties) && adit_value_is(value, ADIT_TRAIT_RUN); i++)
        add(grips, drawing, (AditGrip){id, adit_text_printf("%s.%s", name, properties[i])});
    if (adit_value_is(value, ADIT_TRAIT_CIRCLE))
        add(grips, drawing,
            (AditGrip){id, adit_text_printf("(%s.center.x + %s.radius, %s.center.y)", name, name, name)});
    if (!adit_value_is(value, ADIT_TRAIT_POINT | ADIT_TRAIT_SEGMENT))
        add_arguments(grips, drawing, id);
    if (adit_drawing_step(drawing, id)->kind->role == ADIT_ROLE_INSTANCE)
        add_part(value, name, &(PartGrips){grips, drawing, id, .limit = grips->len + PART_LIMIT});
}

GArray *adit_grips(const AditScene *scene, const GArray *selection)
{
    const AditDrawing *drawing = adit_scene_drawing(scene);
    GArray *grips = g_array_new(FALSE, FALSE, sizeof(AditGrip));
    for (guint i = 0; i < selection->len && selection->len <= SELECTION_LIMIT; i++) {
        const AditId id = adit_ids_get(selection, i);
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK && !adit_scene_layer(scene, id)->locked &&
            adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_SHAPE))
            add_step(grips, drawing, id);
    }
    return grips;
}
