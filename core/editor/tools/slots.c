/* The tools that are families of kinds, served by the slot-filling machine. */
#include "core/editor/stage.h"

#include <glib/gi18n-lib.h>

#define FILLS_SLOTS .ask = adit_construct_ask, .take = adit_construct_take

static const AditOption circles[] = {
    {"ce", N_("Centre"), "circle"},
    {"3p", N_("3 points"), "circle_ppp"},
    {"ttr", N_("2 tangents, radius"), "circle_ttr"},
    {"ppt", N_("2 points, tangent"), "circle_ppt"},
    {"ptt", N_("Point, 2 tangents"), "circle_ptt"},
    {"ttt", N_("3 tangents"), "circle_ttt"},
    {0},
};

static const AditOption arcs[] = {
    {"3p", N_("3 points"), "arc_ppp"},
    {"c", N_("Centre, start, end"), "arc"},
    {"an", N_("Centre, start, angle"), "arc_sweep"},
    {"t", N_("Tangent"), "arc_tangent"},
    {"tu", N_("Turn"), "arc_turn"},
    {0},
};

static const AditOption tangents[] = {
    {"p", N_("From a point"), "segment_tangent"},
    {"b", N_("Between circles"), "segment_common"},
    {"to", N_("Up to a curve"), "segment_until"},
    {0},
};

static const AditOption points[] = {
    {"p", N_("Click")},
    {"s", N_("Shifted"), "point_shift"},
    {"po", N_("Polar"), "point_polar"},
    {"m", N_("Middle"), "point_middle"},
    {"i", N_("Intersection"), "point_intersect"},
    {"f", N_("Foot"), "point_foot"},
    {"al", N_("Along"), "point_along"},
    {"xy", NC_("option", "Level"), "point_xy"},
    {0},
};

static AditAsk ask_point(const AditRound *round)
{
    return round->kind ? adit_construct_ask(round) : (AditAsk){ADIT_ANSWER_POINT, N_("Point")};
}

static AditOutcome take_point(AditRound *round)
{
    if (round->kind)
        return adit_construct_take(round);
    AditSpot *spot = &round->answers->spot;
    const AditId end = adit_drawing_end(round->drawing);
    const char *point = adit_stage_point(round, round->answers);
    if (spot->type == ADIT_SNAP_FREE)
        point = adit_stage(round, "point%s", point);
    else if (adit_drawing_find(round->drawing, point) < end)
        point = adit_stage(round, "point_shift(%s, 0, 0)", point);
    adit_stage_drawn(round, point);
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_slots[] = {
    {"circle", "C", N_("Circle"), N_("Draws a circle by its centre, through points, or touching curves."),
     "circle", ADIT_TOOLS_DRAW, 40, circles, FILLS_SLOTS},
    {"arc", "A", N_("Arc"), N_("Draws an arc through points, about a centre, or on from a curve."), "arc",
     ADIT_TOOLS_DRAW, 50, arcs, FILLS_SLOTS},
    {"tangent_line", "TAN", N_("Tangent line"),
     N_("Draws a line that touches circles, or runs up to a curve."), "tangent", ADIT_TOOLS_DRAW, 60,
     tangents, FILLS_SLOTS},
    {"point", "PO", N_("Point"), N_("Marks a point to build on."), "point", ADIT_TOOLS_DRAW, 70, points,
     .ask = ask_point, .take = take_point},
    {"level", "LV", N_("Level"), N_("Marks a height."), "level", ADIT_TOOLS_ANNOTATE, 120,
     (const AditOption[]){{"l", N_("Level"), "level"}, {0}}, FILLS_SLOTS},
    {"section_mark", "SM", N_("Section mark"), N_("Marks where a section is cut."), "section-mark",
     ADIT_TOOLS_ANNOTATE, 130, (const AditOption[]){{"s", N_("Section mark"), "section_mark"}, {0}},
     FILLS_SLOTS},
    {0},
};
