/* Draws relations. The symbols are strokes, so they need no font and no translation. */
#include "core/kinds/relations/badge.h"

#include <glib/gi18n-lib.h>

#define HALF_SIDE 1.9 /* Paper millimetres */
#define STAND_OFF 3.2

/* In a square from -1 to 1. */
typedef struct {
    int stroke_count;
    AditVector strokes[2][2];
    AditVector center;
    double radius;
} Symbol;

static const Symbol symbols[] = {
    [ADIT_BADGE_EQUAL] = {2, {{{-0.6, 0.25}, {0.6, 0.25}}, {{-0.6, -0.25}, {0.6, -0.25}}}},
    [ADIT_BADGE_COINCIDENT] = {2, {{{-0.7, 0}, {0.7, 0}}, {{0, -0.7}, {0, 0.7}}}, {0, 0}, 0.35},
    [ADIT_BADGE_ON] = {1, {{{-0.7, -0.7}, {0.7, 0.7}}}, {0, 0}, 0.3},
    [ADIT_BADGE_HORIZONTAL] = {1, {{{-0.65, 0}, {0.65, 0}}}},
    [ADIT_BADGE_VERTICAL] = {1, {{{0, -0.65}, {0, 0.65}}}},
    [ADIT_BADGE_PARALLEL] = {2, {{{-0.6, -0.6}, {0, 0.6}}, {{0, -0.6}, {0.6, 0.6}}}},
    [ADIT_BADGE_PERPENDICULAR] = {2, {{{-0.6, -0.55}, {0.6, -0.55}}, {{0, -0.55}, {0, 0.65}}}},
    [ADIT_BADGE_TANGENT] = {1, {{{-0.7, 0.45}, {0.7, 0.45}}}, {0, -0.1}, 0.55},
};

static void draw_badge(AditDisplayList *list, const Symbol *symbol, AditVector middle, double size)
{
    static const AditVector square[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    AditVector corners[G_N_ELEMENTS(square)];
    for (gsize i = 0; i < G_N_ELEMENTS(square); i++)
        corners[i] = adit_vector_advance(middle, square[i], size);
    adit_display_list_add_polyline(list, corners, G_N_ELEMENTS(corners), true);
    for (int i = 0; i < symbol->stroke_count; i++)
        adit_display_list_add_segment(list, adit_vector_advance(middle, symbol->strokes[i][0], size),
                                      adit_vector_advance(middle, symbol->strokes[i][1], size));
    if (symbol->radius > 0) {
        const AditCurve circle =
            adit_curve_circle(adit_vector_advance(middle, symbol->center, size), symbol->radius * size);
        adit_display_list_add_curve(list, &circle);
    }
}

void adit_badges_draw(const AditRelationValue *relation, double half_side, AditDisplayList *list)
{
    for (int i = 0; i < relation->place_count; i++) {
        const AditVector middle =
            adit_vector_advance(relation->places[i], (AditVector){1, 1}, STAND_OFF / HALF_SIDE * half_side);
        draw_badge(list, &symbols[relation->badge], middle, half_side);
    }
}

static void draw_relation(const AditValue *value, AditDisplayList *list)
{
    adit_badges_draw(&value->relation, HALF_SIDE * adit_display_list_drafting(list)->scale, list);
}

static AditValue transform_relation(const AditValue *value, const AditTransform *transform)
{
    AditValue moved = *value;
    for (int i = 0; i < value->relation.place_count; i++)
        moved.relation.places[i] = adit_transform_point(transform, value->relation.places[i]);
    return moved;
}

const AditType adit_type_relation = {
    .name = N_("a relation"),
    .traits = ADIT_TRAIT_ANNOTATION,
    .transform = transform_relation,
    .draw = draw_relation,
};
