/* The value of a part: the results of its definition's steps, in its own frame and as placed. */
#include "core/base/intern.h"
#include "core/kinds/lists/materials.h"
#include "core/kinds/parts/block.h"
#include "core/model/overlay.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const AditValue *value; /* In the body's overlay */
    const char *name, *layer;
    bool shown, dimension, marked;
    bool uniform; /* Drawn all on the part's layer, whatever its own is */
} Piece;

/* Shared by a part and its copies. Pieces lie at their steps' ids. */
typedef struct {
    AditDrawing *definition;
    AditSolvedPart solved;
    const char *name;
    guint64 weight;
    bool breaks_rule;
    AditId end;
    Piece pieces[];
} Body;

typedef struct {
    Body *body;
    AditTransform placement;
    AditValue *placed; /* Read it through placed_pieces */
} Part;

static void body_clear(gpointer block)
{
    Body *body = block;
    adit_solved_part_clear(&body->solved);
    adit_drawing_unref(body->definition);
}

static void part_clear(gpointer block)
{
    Part *part = block;
    for (AditId id = 1; part->placed && id < part->body->end; id++)
        adit_value_clear(&part->placed[id]);
    g_free(part->placed);
    g_atomic_rc_box_release_full(part->body, body_clear);
}

/* Takes a reference to the body. */
static AditValue place(Body *body, const AditTransform *placement)
{
    Part *part = g_atomic_rc_box_new(Part);
    *part = (Part){body, *placement};
    return adit_value_block(&adit_type_part, part);
}

/* Pieces are placed when first asked for, so parts within parts are weighed without being expanded. */
static const AditValue *placed_pieces(const AditValue *value)
{
    Part *part = (Part *)value->block;
    if (g_once_init_enter(&part->placed)) {
        const Body *body = part->body;
        AditValue *placed = g_new0(AditValue, body->end);
        for (AditId id = 1; id < body->end; id++)
            if (body->pieces[id].value->type)
                placed[id] = adit_value_transform(body->pieces[id].value, &part->placement);
        g_once_init_leave(&part->placed, placed);
    }
    return part->placed;
}

static bool takes_one_layer(const AditStep *part)
{
    const bool is_retired =
        adit_step_is_construction(part) || g_str_equal(adit_step_layer(part), ADIT_LAYER_UNPLACED);
    return adit_step_attribute(part, "layer") &&
           !(is_retired && adit_step_attribute(part, ADIT_PART_OWN_LAYERS));
}

static Piece capture_piece(const AditDrawing *definition, AditId id, const AditStep *part)
{
    const AditStep *inner = adit_drawing_step(definition, id);
    const char *layer = adit_step_attribute(inner, "layer");
    Piece piece = {
        .value = adit_drawing_value(definition, id),
        .name = adit_intern(inner->name),
        .layer = layer ? layer : adit_intern(inner->kind->layer),
        .marked = adit_drawing_is_marked(definition, id),
    };
    piece.shown = (!adit_value_is(piece.value, ADIT_TRAIT_SHAPE) && inner->kind != adit_kind_material) ||
                  adit_part_shows(definition, inner);
    piece.dimension =
        inner->kind->role == ADIT_ROLE_NUMBER && piece.value->type == &adit_type_number &&
        (adit_formula_is_constant(inner->arguments[0].formula) || adit_step_attribute(inner, "range"));
    if (takes_one_layer(part) && !adit_block_get(definition).name) {
        g_autoptr(AditStep) singled_out = adit_part_restyle(part, inner, true);
        piece.uniform = !singled_out;
    }
    return piece;
}

void adit_solved_part_clear(AditSolvedPart *solved)
{
    g_clear_pointer(&solved->overlay, adit_drawing_unref);
    g_clear_pointer(&solved->shapes, g_array_unref);
}

AditSolvedPart adit_solved_part_share(const AditSolvedPart *solved)
{
    return (AditSolvedPart){adit_drawing_ref(solved->overlay),
                            solved->shapes ? g_array_ref(solved->shapes) : NULL};
}

AditValue adit_part_capture(const AditSolvedPart *solved, const AditStep *step,
                            const AditTransform *placement)
{
    const AditDrawing *definition = solved->overlay;
    const AditId end = adit_drawing_end(definition);
    Body *body = g_atomic_rc_box_alloc0(sizeof(Body) + end * sizeof(Piece));
    *body = (Body){adit_drawing_ref(adit_overlay_base(definition)), adit_solved_part_share(solved),
                   adit_intern(adit_step_source(step)), .weight = 1, .end = end};
    for (AditId id = 1; id < end; id++) {
        body->pieces[id].value = adit_drawing_value(definition, 0);
        if (!adit_drawing_step(definition, id))
            continue;
        body->pieces[id] = capture_piece(definition, id, step);
        const AditValue *value = body->pieces[id].value;
        body->weight += adit_value_weigh(value);
        body->breaks_rule |= value->type && value->type->breaks_rule && value->type->breaks_rule(value);
    }
    return place(body, placement);
}

static Body *get_body(const AditValue *value)
{
    return ((const Part *)value->block)->body;
}

const AditSolvedPart *adit_part_solved(const AditValue *part)
{
    return &get_body(part)->solved;
}

const char *adit_part_name(const AditValue *part)
{
    return get_body(part)->name;
}

const AditTransform *adit_part_placement(const AditValue *part)
{
    return &((const Part *)part->block)->placement;
}

AditValue adit_part_unplace(const AditValue *part)
{
    const AditTransform identity = adit_transform_identity();
    return place(g_atomic_rc_box_acquire(get_body(part)), &identity);
}

const AditDrawing *adit_part_steps(const AditValue *part)
{
    return get_body(part)->definition;
}

bool adit_part_is_marked(const AditValue *part, const char *name)
{
    const Body *body = get_body(part);
    return body->pieces[adit_drawing_find(body->definition, name)].marked;
}

static void part_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, part_clear);
}

static AditValue part_transform(const AditValue *value, const AditTransform *transform)
{
    const AditTransform placement = adit_transform_compose(adit_part_placement(value), transform);
    return place(g_atomic_rc_box_acquire(get_body(value)), &placement);
}

static AditValue part_at(const AditValue *value)
{
    return adit_value_point(
        adit_transform_point(adit_part_placement(value), adit_block_of_value(value).base));
}

/* Read from the y axis, which mirroring leaves alone. */
static AditValue part_angle(const AditValue *value)
{
    return adit_value_number(adit_vector_turn((AditVector){0, 1}, adit_part_placement(value)->y_axis));
}

static const AditValue *part_member(const AditValue *value, const char *name)
{
    const Part *part = value->block;
    const AditId id = adit_drawing_find(part->body->definition, name);
    const AditValue *placed = placed_pieces(value);
    return id && placed[id].type ? &placed[id] : NULL;
}

static void part_visit(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const Part *part = value->block;
    const AditValue *placed = placed_pieces(value);
    for (AditId id = 1; id < part->body->end; id++)
        if (part->body->pieces[id].shown && placed[id].type)
            visitor(&placed[id], part->body->pieces[id].name, data);
}

void adit_part_visit_own(const AditValue *part, AditPieceVisitor visitor, gpointer data)
{
    const Body *body = get_body(part);
    for (AditId id = 1; id < body->end; id++)
        if (body->pieces[id].shown && body->pieces[id].value->type)
            visitor(body->pieces[id].value, body->pieces[id].name, data);
}

static void part_visit_dimensions(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const Body *body = get_body(value);
    for (AditId id = 1; id < body->end; id++)
        if (body->pieces[id].dimension)
            visitor(body->pieces[id].value, body->pieces[id].name, data);
}

typedef struct {
    AditPieceVisitor visitor;
    gpointer data;
} Relay;

static void relay_without_layer(const AditValue *piece, const char *layer, gpointer data)
{
    const Relay *relay = data;
    if (piece->type->visit_layers)
        piece->type->visit_layers(piece, relay_without_layer, data);
    else
        relay->visitor(piece, NULL, relay->data);
}

static void visit_on_layer(const Piece *piece, const AditValue *placed, Relay *relay)
{
    if (piece->uniform)
        relay_without_layer(placed, NULL, relay);
    else
        relay->visitor(placed, piece->layer, relay->data);
}

/* Unless the placed pieces are kept already, each lasts only for its visit. */
static void visit_in_passing(const AditValue *value, void (*visit)(const Piece *, const AditValue *, Relay *),
                             Relay relay)
{
    Part *part = (Part *)value->block;
    const AditValue *placed = g_atomic_pointer_get(&part->placed);
    for (AditId id = 1; id < part->body->end; id++) {
        const Piece *piece = &part->body->pieces[id];
        if (!piece->shown || !piece->value->type)
            continue;
        g_auto(AditValue) passing =
            placed ? (AditValue){0} : adit_value_transform(piece->value, &part->placement);
        visit(piece, placed ? &placed[id] : &passing, &relay);
    }
}

void adit_part_visit_layers_in_passing(const AditValue *part, AditPieceVisitor visitor, gpointer data)
{
    visit_in_passing(part, visit_on_layer, (Relay){visitor, data});
}

static void part_visit_layers(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    placed_pieces(value); /* So that they outlast the visit */
    adit_part_visit_layers_in_passing(value, visitor, data);
}

static void draw_piece(const Piece *piece, const AditValue *placed, Relay *relay)
{
    adit_value_draw(placed, relay->data);
}

static void part_draw(const AditValue *value, AditDisplayList *list)
{
    visit_in_passing(value, draw_piece, (Relay){.data = list});
}

static guint64 part_weigh(const AditValue *value)
{
    return get_body(value)->weight;
}

static bool part_breaks_rule(const AditValue *value)
{
    return get_body(value)->breaks_rule;
}

const AditType adit_type_part = {
    .name = N_("a part"),
    .traits = ADIT_TRAIT_GROUP,
    .properties = (const AditProperty[]){{"at", part_at}, {"angle", part_angle, ADIT_QUANTITY_ANGLE}, {0}},
    .keep = adit_block_keep,
    .release = part_release,
    .transform = part_transform,
    .draw = part_draw,
    .member = part_member,
    .visit = part_visit,
    .visit_layers = part_visit_layers,
    .visit_dimensions = part_visit_dimensions,
    .weigh = part_weigh,
    .breaks_rule = part_breaks_rule,
};
