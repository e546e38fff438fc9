/* What the scaling benchmark runs. In a script, all between [ and ] is repeated as often as the size, with #
 * counting from 0. Elsewhere # is the size. */
#pragma once

#include "core/kinds/survey/centre-line.h"
#include "core/model/steps/kind.h"

#define SURROUNDINGS                                                                                         \
    "[far_w# = 3600\nfar_L# = segment_polar((# * 5 m, 900 m), far_w#, 0)\ndimension(far_L#.start, "          \
    "far_L#.end)\n]"

#define CORNERS "[(2000 * cos(# * step), 2000 * sin(# * step)), ]"
#define STEP "step = 360 / #\n"
#define LOOP STEP "loop = polyline(" CORNERS "(2000, 0))\n"
#define RUN "step = 180 / #\nrun = polyline(" CORNERS "(-2000, 0))\n"
#define AREA LOOP "area = region(loop)\n"
#define MEMBERS RUN "members = points_along(run, count: #)\n"
#define LENS AREA "other_loop = move(loop, 700, 100)\nother = region(other_loop)\n"
#define ZIGZAG "loop = polyline([(# * 10, 500 * sin(# * 50)), ](0, -900))"
#define CHAIN "w = 100\ns0 = segment((0, 0), (w, 0))\n[c# = segment_polar((# * 300, 500), w, 90)\n]"
#define SIDES                                                                                                \
    STEP "[s# = segment((2000 * cos(# * step), 2000 * sin(# * step)), (2000 * cos(# * step + step), 2000 * " \
         "sin(# * step + step)))\n]"
#define LOOSE "[L# = segment_polar((0, # * 500), 900, 0)\nsize# = dimension(L#.start, L#.end)\n]"
#define ROAD                                                                                                 \
    "plan = polyline((0, 0), (# * 20 m, 0))\nroad = centre_line(plan, 0, (0, 0), (# * 20 m, 1 m))\nring = "  \
    "circle((0, 2000), 2000)\nface = region(ring)\n"
#define WINDING "plan = polyline([(# * 20 m, 5 m * sin(# * 20)), ](# * 20 m, 0))\n"
#define WINDING_ROAD                                                                                         \
    WINDING "road = centre_line(plan, 0[, (# * 20 m, 100 * sin(# * 50))])\nring = circle((0, 2000), "        \
            "2000)\nface = region(ring)\n"
#define WALLS WINDING_ROAD "walls = stretch(road, face, 0, # * 19 m)\n"

/* A large value for the slots that take one of these traits, or have one of these flags. */
typedef struct {
    AditTraits traits;
    AditSlotFlags flags;
    const char *name, *lines;
} Stock;

static const Stock stocks[] = {
    {ADIT_TRAIT_PATH, 0, "run", RUN},
    {ADIT_TRAIT_REGION, 0, "area", AREA},
    {ADIT_TRAIT_LIST | ADIT_TRAIT_GROUP, 0, "members", MEMBERS},
    {0, ADIT_SLOT_WHOLE, "# / 2", ""},
    {0},
};

typedef struct {
    const char *name;
    const char *setup, *lines; /* Only the lines are timed */
    guint divisor;             /* Of the usual size, where that would be unusual; else 0 */
} Trial;

static const Trial kind_trials[] = {
    {"array_along", RUN "bolt = segment((0, 0), (0, 1800))", "array_along(bolt, run, 6000 / #)"},
    {"arrow", STEP, "arrow(" CORNERS "(0, 0))"},
    {"centre_line", WINDING, "centre_line(plan, 0[, (# * 20 m, 100 * sin(# * 50))])"},
    {"check", MEMBERS, "check(members.y >= -1)"},
    {"deviation",
     STEP "shots = survey(" CORNERS "(2000, -1))\nring = circle((50, 0), 1990)\nface = region(ring)",
     "deviation(shots, face)"},
    {"deviation", AREA "shots = survey((2080, 0), (0, 2120), (-1990, 0), (0, -2050))",
     "deviation(shots, area)"},
    {"deviation_volume",
     "ring = circle((0, 0), 2000)\nface = region(ring)\nshots = survey((2080, 0), (0, 2120), (-1990, "
     "0))\n[d# = deviation(shots, face, station: # * 1 m)\n]last = deviation(shots, face, station: # * 1 m)",
     "deviation_volume([d#, ]last)"},
    {"dimension_gaps", MEMBERS, "dimension_gaps(members, along: run)"},
    {"dimension_run", "", "dimension_run(-10[, (# * 400, 0)])"},
    {"legend", CHAIN, "legend(\"Legend\"[, c#, \"Hole #\"])"},
    {"long_section", WALLS, "long_section(road, (0, -40 m), walls)"},
    {"materials", "[part(\"rock-bolt\", at: (# * 800, 0))\n]", "materials(800)"},
    {"numbers", MEMBERS, "numbers(1, members, order: \"clockwise\")"},
    {"offset", LOOP, "offset(loop, 100, orientation: right)"},
    {"offset", RUN, "offset(run, 100, orientation: right)"},
    {"outline", LOOP, "outline(loop)"},
    {"overbreak", ROAD, "overbreak(\"library:ring\", road, face)"},
    {"path", SIDES "tail = segment(s0.start, (3000, 0))", "path([s#, ]tail)"},
    {"point_extreme", CHAIN, "point_extreme(0[, c#])"},
    {"point_intersect", LENS, "point_intersect(loop, other_loop, near: (0, 2000))"},
    {"points_along", RUN, "points_along(run, count: #)"},
    {"points_within", AREA, "points_within(area, 4000 / sqrt(#))"},
    {"points_within", AREA, "points_within(area, 700, rings: 1)"},
    {"polyline", STEP, "polyline(" CORNERS "(2000, 0))"},
    {"region", SIDES, "region([s#, ]near: (0, 0))"},
    {"region", LOOP, "region(loop)"},
    {"region_difference", LENS, "region_difference(area, other)"},
    {"region_intersection", LENS, "region_intersection(area, other)"},
    {"region_union", LENS, "region_union(area, other)"},
    {"same", RUN, "copy = run"},
    {"segment_until", RUN, "segment_until((600, 0), 90, run)"},
    {"stretch", WINDING_ROAD, "stretch(road, face, 0, # * 19 m)"},
    {"survey", STEP, "survey(" CORNERS "(2000, -1))"},
    {"table", "", "table(\"Sizes\", 2[, \"Row\", #])"},
    {"wall_offsets", WALLS, "wall_offsets(walls)"},

    {0},
};

static const Trial command_trials[] = {
    {"accept", "w = 900\n[L# = segment((0, # * 500), (w, # * 500))\n]set w = -900", "accept"},
    {"block", CHAIN, "block \"Holes\"[ c#]"},
    {"delete", CHAIN, "delete w cascade"},
    {"delete", CHAIN, "delete w freeze"},
    {"delete", CHAIN, "delete[ c#]"},
    {"dimstyle", LOOSE "dimstyle \"Big\" height: 5", "dimstyle \"Big\" takes[ size#]"},
    {"drive", CHAIN "all = point_extreme(90[, c#])", "drive all.y = 700 by w"},
    {"except", MEMBERS "holes = circle(members, 21)", "except holes 2 omit: 1"},
    {"explode", CHAIN "block \"Holes\"[ c#]\nP = part(\"Holes\")", "explode P"},
    {"fix", CHAIN "all = point_extreme(90[, c#])\nrule = check(all.y >= 700)", "fix rule by w"},
    {"flip", RUN "lining = offset(run, 100, orientation: right)", "flip lining"},
    {"hold", CHAIN "release w", "hold w"},
    {"keep", LOOSE, "keep[ size#]"},
    {"layer", CHAIN "style[ c#] layer: holes", "layer holes into pipes"},
    {"logo", "", "logo \"../docs/images/lists.png\""},
    {"match", LOOSE "style size0 layer: sizes", "match size0[ size#]"},
    {"name", CHAIN "C = circle((0, 0), 50)", "name C.radius bore"},
    {"only", CHAIN, "only[ c#] if w < 0"},
    {"parametrize",
     "[s# = segment((# * 500, 0), (# * 500 + 500, 0))\nt# = segment((# * 500, 0), (# * 500, 300 + #))\n]",
     "parametrize[ s# t#]", 8},
    {"redo", CHAIN, "set w = 110\nundo\nredo"},
    {"release", CHAIN, "release w"},
    {"rename", CHAIN, "rename w bore"},
    {"report", ADIT_OVERBREAK_EXAMPLE, "report dug"},
    {"resize", CHAIN "D = dimension(s0.start, s0.end)", "resize D = 110"},
    {"restore", STEP, "restore P = polyline(" CORNERS "(2000, 0))"},
    {"scale", LOOSE, "scale[ L#] by 2 about (0, 0)"},
    {"scale", ZIGZAG, "scale loop by 2 about (0, 0)"},
    {"set", CHAIN, "set w = 110"},
    {"set", "w = 100\n[segment_polar((# * 3 * w, 500), w, 0)\n]", "set w = 110"},
    {"set", "w = 100\n[circle((# * 3 * w, 500), w)\n]", "set w = 110"},
    {"setting", "", "[setting notes key# words: \"a\"\n]"},
    {"sheet", CHAIN, "sheet A3 landscape fit"},
    {"stretch", ZIGZAG, "stretch from (-100, 0) to (800 m, 600) by (0, 100)"},
    {"stretch", LOOSE, "stretch from (800, -100) to (1000, 800 m) by (100, 0)"},
    {"style", CHAIN, "style[ c#] layer: holes"},
    {"tag", CHAIN, "tag w label: \"Bore\""},
    {"template", CHAIN, "template \"library:design-heading\""},
    {"titleblock", "P = part(\"benchmarks/border.steps\")", "titleblock P"},
    {"tolerance", CHAIN, "tolerance w +10 -5"},
    {"undo", CHAIN, "set w = 110\nundo"},
    {"update", "[b# = part(\"rock-bolt\", at: (# * 800, 0))\n]", "update b0"},
    {0},
};
