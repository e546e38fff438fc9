/* The materials of a mine drawing. They are sized so that a lining of 100 mm shows its pattern at 1:50. */
#include "core/display/annotation/patterns.h"

#include <glib/gi18n-lib.h>

#define SINE_60 0.8660254037844386

/* One side of a stone. Sides at multiples of 60° all repeat on one triangular lattice, so they stay joined.
 */
#define SIDE(pitch, x, y, angle, length)                                                                     \
    {                                                                                                        \
        angle, {x, y}, {(pitch) / 2.0, (pitch)*SINE_60}, 2,                                                  \
        {                                                                                                    \
            length, (length) - (pitch)                                                                       \
        }                                                                                                    \
    }

#define DOT 0.12

static const AditPatternLines concrete[] = {
    SIDE(3.6, 0, 0, 0, 0.9),
    SIDE(3.6, 0.9, 0, 120, 0.9),
    SIDE(3.6, 0, 0, 60, 0.9),
    {37, {1.9, 0.4}, {2.3, 1.7}, 6, {DOT, -2.1, DOT, -1.3, DOT, -2.7}},
    {-23, {0.3, 1.6}, {1.4, 2.1}, 4, {DOT, -1.8, DOT, -2.9}},
};

static const AditPatternLines shotcrete[] = {
    {33, {0, 0}, {0.9, 1.1}, 6, {DOT, -1.1, DOT, -0.7, DOT, -1.4}},
    {-41, {0.4, 0.2}, {1.3, 1.3}, 4, {DOT, -0.9, DOT, -1.6}},
};

static const AditPatternLines ballast[] = {
    SIDE(2.8, 0, 0, 0, 1.2),
    SIDE(2.8, 1.2, 0, 120, 0.8),
    SIDE(2.8, 0.4, 0.8 * SINE_60, 0, 0.4),
    SIDE(2.8, 0, 0, 60, 0.8),
    SIDE(2.8, 1.9, 0.5, 60, 0.6),
    SIDE(2.8, 1.9, 0.5, 120, 0.6),
    SIDE(2.8, 1.6, 0.5 + 0.6 * SINE_60, 60, 0.6),
    SIDE(2.8, 2.2, 0.5 + 0.6 * SINE_60, 120, 0.6),
};

static const AditPatternLines rock[] = {
    {45, {0, 0}, {3, 3}, 2, {3, -3}},        {45, {-0.7, 0.7}, {3, 3}, 2, {3, -3}},
    {45, {-1.4, 1.4}, {3, 3}, 2, {3, -3}},   {135, {2.82, 2.12}, {3, 3}, 2, {3, -3}},
    {135, {3.52, 2.82}, {3, 3}, 2, {3, -3}}, {135, {4.22, 3.52}, {3, 3}, 2, {3, -3}},
};

static const AditPatternLines coal[] = {{45, {0, 0}, {0, 0.9}}, {135, {0, 0}, {0, 0.9}}};
static const AditPatternLines steel[] = {{45, {0, 0}, {0, 2.4}}, {45, {0, 0.9}, {0, 2.4}}};
static const AditPatternLines lines[] = {{45, {0, 0}, {0, 2}}};
static const AditPatternLines mesh[] = {{0, {0, 0}, {0, 2}}, {90, {0, 0}, {0, 2}}};

static const AditPattern patterns[] = {
    {"concrete", N_("Concrete"), "AR-CONC", G_N_ELEMENTS(concrete), concrete},
    {"shotcrete", N_("Shotcrete"), "AR-SAND", G_N_ELEMENTS(shotcrete), shotcrete},
    {"ballast", N_("Ballast"), "GRAVEL", G_N_ELEMENTS(ballast), ballast},
    {"rock", N_("Rock"), "EARTH", G_N_ELEMENTS(rock), rock},
    {"coal", N_("Coal"), "ANSI37", G_N_ELEMENTS(coal), coal},
    {"steel", N_("Steel"), "ANSI32", G_N_ELEMENTS(steel), steel},
    {"lines", N_("Lines"), "ANSI31", G_N_ELEMENTS(lines), lines},
    {"mesh", N_("Mesh"), "NET", G_N_ELEMENTS(mesh), mesh},
    {"solid", N_("Solid"), "SOLID"},
    {0},
};

const AditPattern *adit_patterns(void)
{
    return patterns;
}

const AditPattern *adit_pattern_find(const char *name)
{
    for (const AditPattern *pattern = patterns; pattern->name; pattern++)
        if (g_str_equal(pattern->name, name))
            return pattern;
    return NULL;
}

/* The rock symbol in paper millimetres, x along the edge and y away from it: two sheaves that lean together.
 */
static const AditVector rock_symbol[][2] = {
    {{-2.4, 0}, {-0.6, 1.8}}, {{-1.6, 0}, {-0.2, 1.4}}, {{-0.8, 0}, {0.2, 1}},
    {{1.2, 0}, {-0.9, 2.1}},  {{2.0, 0}, {0.5, 1.5}},   {{2.8, 0}, {1.9, 0.9}},
};
static const double ROCK_PITCH = 9;

static void add_rock_symbol(const AditCurve *curve, double place, double scale, AditDisplayList *list)
{
    for (gsize i = 0; i < G_N_ELEMENTS(rock_symbol); i++) {
        AditVector ends[2];
        for (int end = 0; end < 2; end++) {
            const AditVector foot = adit_curve_point_at(curve, place + rock_symbol[i][end].x * fabs(scale));
            const AditVector left = adit_vector_left(adit_curve_tangent(curve, foot));
            ends[end] = adit_vector_advance(foot, left, -rock_symbol[i][end].y * scale);
        }
        adit_display_list_add_segment(list, ends[0], ends[1]);
    }
}

void adit_rock_edge_draw(const AditCurve *curves, guint count, double size, AditDisplayList *list)
{
    const double scale = size * adit_display_list_drafting(list)->scale;
    double length = 0;
    for (guint i = 0; i < count; i++)
        length += adit_curve_length(&curves[i]);
    /* An edge that is metres long on paper is measured by itself and a few of its symbols. */
    enum { MANY = 300, FEW = 16 };
    const bool abridges = adit_display_list_is_for_bounds(list) && length > MANY * ROCK_PITCH * fabs(scale);
    for (guint i = 0; abridges && i < count; i++)
        adit_display_list_add_curve(list, &curves[i]);
    const guint most = abridges ? FEW : ADIT_HATCH_MAX_STROKES / G_N_ELEMENTS(rock_symbol);
    const guint symbols = (guint)fmin(fmax(1, round(length / (ROCK_PITCH * fabs(scale)))), most);
    const AditCurve *curve = curves;
    double place = -length / symbols / 2;
    for (guint i = 0; i < symbols; i++) {
        place += length / symbols;
        curve = adit_curves_seek(curve, count - (guint)(curve - curves), &place);
        /* A symbol slides clear of a corner, where its curve has the room. */
        const double margin = fmin(ROCK_PITCH * fabs(scale) / 3, adit_curve_length(curve) / 2);
        add_rock_symbol(curve, CLAMP(place, margin, adit_curve_length(curve) - margin), scale, list);
    }
}
