/* The tools for a roadway's centre line: making one, changing its grades, its walls, and its long section. */
#include "core/kinds/survey/centre-line.h"

#include "core/editor/staging/enclosed.h"
#include "core/editor/staging/rows.h"
#include "core/editor/staging/runs.h"
#include "core/editor/staging/section.h"
#include "core/formula/parser.h"
#include "core/scene/sheet/sheet.h"

#include <glib/gi18n-lib.h>

/* What is needed to give a number a place on the Design tab. */
typedef struct {
    const char *stem, *label;
    const char *unit; /* NULL for a length, which is typed and shown in metres */
} Dimension;

static const char *in_metres(const AditSize *size)
{
    g_autofree char *formula = adit_field_in_metres(size->formula);
    return adit_text_copy(formula);
}

static const char *stage_dimension(AditToolSession *session, AditSize size, Dimension dimension)
{
    size.formula = dimension.unit ? size.formula : in_metres(&size);
    adit_size_share(session, &size, dimension.stem);
    const bool is_new = size.name != NULL;
    const char *name = adit_stage_labelled(session, &size, dimension.stem, dimension.label);
    if (is_new)
        adit_stage(session, "tag %s group: %s, %s: \"%s\"", name, adit_text_quoted(_("Centre line")),
                   dimension.unit ? "unit" : "shown", dimension.unit ? dimension.unit : "m");
    return name;
}

/* Making one. */

enum { PLAN, FIRST, LEVEL, SLOPE };

static AditAsk ask_centre_line(const AditToolSession *session)
{
    static const AditOption by_level[] = {{"l", N_("Level at the end")}, {0}};
    if (session->count == PLAN)
        return (AditAsk){ADIT_ANSWER_SHAPE, N_("Click the plan, near the end where it starts"),
                         ADIT_TRAIT_RUN};
    if (session->count == FIRST)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("First station, in metres or as K0+125"), .fallback = "0"};
    if (session->count == LEVEL)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Floor level there, in metres"), .fallback = "0"};
    if (session->count == SLOPE)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Grade in ‰, negative downhill"), .fallback = "0",
                         .options = by_level};
    return (AditAsk){ADIT_ANSWER_NUMBER, N_("Floor level at the end, in metres")};
}

/* The selected curves if the clicked one is among them, and otherwise all that carry on from it. */
static const char *stage_plan(AditToolSession *session)
{
    const AditReference pick = adit_reference_piece(session->answers[PLAN].reference, 0);
    const AditId id = adit_reference_id(session->drawing, pick);
    if (!id)
        return adit_reference_text(pick);
    g_autoptr(GArray) selected = adit_selected_runs(session);
    bool is_selected = false;
    for (guint i = 0; i < selected->len; i++)
        is_selected |= adit_ids_get(selected, i) == id;
    g_autoptr(GArray) run =
        is_selected ? g_steal_pointer(&selected) : adit_joined_curves(session->drawing, id);
    const char *plan = adit_stage_run(session, run);
    if (!plan)
        adit_session_refuse(session, _("The selected curves do not join end to end."));
    for (guint i = 0; i < run->len; i++) {
        const AditStep *step = adit_drawing_step(session->drawing, adit_ids_get(run, i));
        if (g_str_equal(adit_step_layer(step), ADIT_LAYER_OUTLINE))
            adit_stage_layer(session, adit_text_copy(step->name), ADIT_LAYER_CENTRE);
    }
    return plan ? plan : "";
}

static bool is_nearer_the_end(const AditToolSession *session, const char *plan)
{
    const AditValue value = adit_reference_value(session->drawing, plan);
    guint count;
    const AditCurve *curves = adit_value_curves(&value, &count);
    g_autoptr(AditPath) path = count ? adit_path_new(curves, count) : NULL;
    return path && adit_path_locate(path, session->answers[PLAN].spot.at) > path->length / 2;
}

static AditOutcome take_centre_line(AditToolSession *session)
{
    const AditAnswer *answers = session->answers, *last = adit_session_last(session);
    if (session->count <= SLOPE || last->type == ADIT_ANSWER_OPTION)
        return ADIT_OUTCOME_MORE;
    const char *plan = stage_plan(session);
    const char *first =
        stage_dimension(session, answers[FIRST].size, (Dimension){"first_station", _("First station")});
    const char *level = stage_dimension(session, answers[LEVEL].size,
                                        (Dimension){"first_level", _("Floor level at the start")});
    const char *slope =
        last == &answers[SLOPE]
            ? adit_text_printf("grade: %s", stage_dimension(session, last->size,
                                                            (Dimension){"grade", _("First grade"), "‰"}))
            : adit_text_printf("(%s + %s.length, %s)", first, plan,
                               stage_dimension(session, last->size,
                                               (Dimension){"last_level", _("Floor level at the end")}));
    const bool pickets = adit_stations_are_pickets();
    adit_stage(session, "centre_line(%s, %s, (%s, %s), %s%s%s)", plan, first, first, level, slope,
               is_nearer_the_end(session, plan) ? ", reversed: 1" : "", pickets ? ", pickets: 1" : "");
    return ADIT_OUTCOME_DONE;
}

/* The other tools work on one that is there, and ask which only if they must. */

typedef struct {
    AditId id; /* 0 until it is known */
    const char *name;
    const AditAnswer *answers; /* Those after the click that chose it */
    guint count;
} Subject;

static const AditRoad *road_of(const AditToolSession *session, AditId id)
{
    return adit_value_road(adit_drawing_value(session->drawing, id));
}

static Subject find_subject(const AditToolSession *session)
{
    g_autoptr(GArray) roads = adit_roads(session->drawing);
    const guint clicks = roads->len != 1;
    if (session->count < clicks || roads->len == 0)
        return (Subject){0};
    AditId nearest = adit_ids_get(roads, 0);
    double least = INFINITY;
    for (guint i = 0; clicks && i < roads->len; i++) {
        const AditId id = adit_ids_get(roads, i);
        const AditValue plan = adit_value_block(&adit_type_path, road_of(session, id)->alignment->plan);
        const double distance = adit_value_distance(&plan, session->answers->spot.at);
        nearest = distance < least ? id : nearest;
        least = fmin(least, distance);
    }
    return (Subject){nearest, adit_text_copy(adit_drawing_step(session->drawing, nearest)->name),
                     session->answers + clicks, session->count - clicks};
}

static const AditAsk which_road = {ADIT_ANSWER_PLACE, N_("Click the centre line")};

static bool has_answers(AditToolSession *session, const Subject *subject, guint count)
{
    if (!subject->id)
        adit_session_refuse(session, _("First make a centre line, with Insert ▸ Centre Line."));
    return subject->id && subject->count >= count;
}

static double number_of(const AditToolSession *session, const char *formula)
{
    const AditValue value = adit_reference_value(session->drawing, formula);
    return adit_value_is(&value, ADIT_TRAIT_NUMBER) ? value.number : NAN;
}

/* As typed, or as clicked to a tenth of a metre. */
static AditSize read_station(const AditToolSession *session, const Subject *subject, const AditAnswer *answer)
{
    AditSize size = answer->size;
    if (answer->type == ADIT_ANSWER_PLACE) {
        const AditAlignment *line = road_of(session, subject->id)->alignment;
        const double station = adit_alignment_project(line, answer->spot.at, NAN).station;
        size = (AditSize){adit_text_number(round(CLAMP(station, line->first, line->last) / 100) / 10 + 0.0)};
    }
    size.formula = in_metres(&size);
    size.value = number_of(session, size.formula);
    return size;
}

/* Says a step again with one of its repeated arguments left out, or with `added` before that one. */
static void stage_repeats(AditToolSession *session, AditId id, guint place, const char *added)
{
    const AditStep *step = adit_drawing_step(session->drawing, id);
    g_autoptr(GString) arguments = g_string_new(NULL), named = g_string_new(NULL);
    for (guint i = 0; i <= step->argument_count; i++) {
        if (i == place && added)
            g_string_append_printf(arguments, ", %s", added);
        if (i == step->argument_count || !step->arguments[i].formula || (i == place && !added))
            continue;
        const char *text = adit_formula_text(session, step->arguments[i].formula);
        if (adit_kind_slot(step->kind, i)->flags & ADIT_SLOT_NAMED)
            g_string_append_printf(named, ", %s: %s", step->arguments[i].slot, text);
        else
            g_string_append_printf(arguments, ", %s", text);
    }
    adit_stage(session, "set %s = %s(%s%s)", step->name, step->kind->name, arguments->str + strlen(", "),
               named->str);
}

/* Changes of grade. */

enum { STATION, ONWARDS, RADIUS };

static bool goes_by_grades(const AditToolSession *session, const Subject *subject)
{
    return adit_step_argument(adit_drawing_step(session->drawing, subject->id), "grade") != NULL;
}

static AditAsk ask_change(const AditToolSession *session)
{
    const Subject subject = find_subject(session);
    if (!subject.id)
        return which_road;
    if (subject.count == STATION)
        return (AditAsk){ADIT_ANSWER_PLACE, N_("Click or type the station of the change"),
                         .takes_number = true};
    if (subject.count == RADIUS)
        return (AditAsk){ADIT_ANSWER_NUMBER, N_("Radius of the vertical curve, in metres"), .fallback = "0"};
    return (AditAsk){ADIT_ANSWER_NUMBER, goes_by_grades(session, &subject)
                                             ? N_("Grade in ‰, negative downhill")
                                             : N_("Floor level there, in metres")};
}

static AditOutcome take_change(AditToolSession *session)
{
    const Subject subject = find_subject(session);
    if (!has_answers(session, &subject, STATION + 1))
        return ADIT_OUTCOME_MORE;
    const AditSize station = read_station(session, &subject, &subject.answers[STATION]);
    const AditAlignment *line = road_of(session, subject.id)->alignment;
    if (!(station.value > line->first && station.value < line->last))
        adit_session_refuse(session, _("A change of grade must lie between the ends of the centre line."));
    if (session->error || subject.count <= RADIUS)
        return ADIT_OUTCOME_MORE;
    const AditStep *step = adit_drawing_step(session->drawing, subject.id);
    guint place = step->kind->slot_count - 1;
    for (guint i = 0; i < line->count && line->points[i].station < station.value; i++)
        place = MIN(place + 1, step->argument_count);
    const bool by_grades = goes_by_grades(session, &subject);
    const char *at =
        stage_dimension(session, station, (Dimension){"change_station", _("Change of grade at")});
    const char *onwards = stage_dimension(session, subject.answers[ONWARDS].size,
                                          by_grades ? (Dimension){"grade", _("Grade from there"), "‰"}
                                                    : (Dimension){"change_level", _("Level there")});
    const char *radius = stage_dimension(session, subject.answers[RADIUS].size,
                                         (Dimension){"change_radius", _("Vertical radius")});
    stage_repeats(session, subject.id, place,
                  adit_stage(session, "change_of_grade(%s, %s: %s, radius: %s)", at,
                             by_grades ? "grade" : "level", onwards, radius));
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_removal(const AditToolSession *session)
{
    return find_subject(session).id
               ? (AditAsk){ADIT_ANSWER_PLACE, N_("Click or type the station of the change"),
                           .takes_number = true}
               : which_road;
}

/* Deletes a step that nothing uses any more, and then those of its parents of which that is so. */
static void stage_unused(AditToolSession *session, AditId id)
{
    const AditGraph *graph = adit_drawing_graph(session->drawing);
    AditWalk users = adit_graph_children(graph, id, ADIT_CONSTRAINTS_ALL);
    const AditStep *step = adit_drawing_step(session->drawing, id);
    if (!step || adit_walk_next(&users) ||
        adit_value_is(adit_drawing_value(session->drawing, id), ADIT_TRAIT_SHAPE))
        return;
    g_autoptr(GArray) parents = adit_walk_collect(adit_graph_parents(graph, id, ADIT_CONSTRAINTS_ALL));
    adit_stage(session, "delete %s", step->name);
    for (guint i = 0; i < parents->len && !session->error; i++)
        stage_unused(session, adit_ids_get(parents, i));
}

static AditOutcome take_removal(AditToolSession *session)
{
    const Subject subject = find_subject(session);
    if (!has_answers(session, &subject, 1))
        return ADIT_OUTCOME_MORE;
    const double station = read_station(session, &subject, subject.answers).value;
    const AditAlignment *line = road_of(session, subject.id)->alignment;
    if (line->count < 3) {
        adit_session_refuse(session, _("This centre line has no change of grade."));
        return ADIT_OUTCOME_MORE;
    }
    guint nearest = 1;
    for (guint i = 2; i + 1 < line->count; i++)
        if (fabs(line->points[i].station - station) < fabs(line->points[nearest].station - station))
            nearest = i;
    const AditStep *step = adit_drawing_step(session->drawing, subject.id);
    const guint place = step->kind->slot_count - 1 + nearest;
    const AditId change = adit_formula_lone_step(step->arguments[place].formula);
    stage_repeats(session, subject.id, place, NULL);
    if (change)
        stage_unused(session, change);
    return ADIT_OUTCOME_DONE;
}

/* Walls and the long section. */

enum { SECTION, FROM, TO };
enum { MOST_MOVES = 20 };

/* The steps of a kind that stand on the centre line. */
static GArray *find_users(const AditToolSession *session, AditId road, const AditKind *kind)
{
    GArray *users = adit_ids_new();
    adit_drawing_collect_kind(session->drawing, kind, users);
    for (guint i = users->len; i-- > 0;)
        if (adit_formula_lone_step(
                adit_drawing_step(session->drawing, adit_ids_get(users, i))->arguments[0].formula) != road)
            g_array_remove_index(users, i);
    return users;
}

static AditAsk ask_walls(const AditToolSession *session)
{
    static const char *const prompts[] = {N_("Click inside the section"),
                                          N_("Click or type the first station, or Enter for the start"),
                                          N_("Click or type the last station, or Enter for the end")};
    const Subject subject = find_subject(session);
    return subject.id
               ? (AditAsk){ADIT_ANSWER_PLACE, prompts[MIN(subject.count, TO)],
                           .takes_enter = subject.count > SECTION, .takes_number = subject.count > SECTION}
               : which_road;
}

static const char *stage_range(AditToolSession *session, const Subject *subject)
{
    AditSize ends[2] = {{0}};
    for (int i = 0; i < 2; i++)
        if (subject->answers[FROM + i].type != ADIT_ANSWER_ENTER)
            ends[i] = read_station(session, subject, &subject->answers[FROM + i]);
    const bool backwards = ends[0].formula && ends[1].formula && ends[0].value > ends[1].value;
    const char *range = "";
    for (int i = 0; i < 2; i++)
        if (ends[i].formula)
            range = adit_text_printf("%s, %s: %s", range, i ? "to" : "from",
                                     stage_dimension(session, ends[i ^ backwards],
                                                     i ? (Dimension){"walls_to", _("Walls to")}
                                                       : (Dimension){"walls_from", _("Walls from")}));
    return range;
}

static AditOutcome take_walls(AditToolSession *session)
{
    const Subject subject = find_subject(session);
    if (!has_answers(session, &subject, SECTION + 1))
        return ADIT_OUTCOME_MORE;
    const AditVector click = subject.answers[SECTION].spot.at;
    const char *section = adit_section_at(session, click).rock;
    if (subject.count <= TO) {
        g_auto(AditEnclosure) found = adit_enclosure_glance(session, click, true);
        if (!section && !found.region && subject.count == SECTION + 1)
            adit_session_refuse(session, _("No closed outline lies round that point."));
        return ADIT_OUTCOME_MORE;
    }
    section = section ? section : adit_stage_enclosure(session, click, true);
    if (!section)
        return ADIT_OUTCOME_MORE;
    const char *walls =
        adit_stage(session, "stretch(%s, %s%s)", subject.name, section, stage_range(session, &subject));
    g_autoptr(GArray) profiles = find_users(session, subject.id, adit_kind_long_section);
    for (guint i = 0; i < profiles->len; i++)
        stage_repeats(session, adit_ids_get(profiles, i),
                      adit_drawing_step(session->drawing, adit_ids_get(profiles, i))->argument_count, walls);
    return ADIT_OUTCOME_DONE;
}

static AditAsk ask_long_section(const AditToolSession *session)
{
    return find_subject(session).id ? (AditAsk){ADIT_ANSWER_PLACE, N_("An empty place for it")} : which_road;
}

/* The greatest of 10, 5, 2 and 1 that keeps a roadway of a usual height within a quarter of its length. */
static double choose_exaggeration(const AditAlignment *line)
{
    static const double usual_height = 4000;
    double low = adit_alignment_at(line, line->first).level, high = low;
    for (guint i = 0; i <= line->count; i++) {
        const double station = i < line->count ? line->points[i].station : line->last,
                     level = adit_alignment_at(line, CLAMP(station, line->first, line->last)).level;
        low = fmin(low, level);
        high = fmax(high, level);
    }
    const double most = line->plan->length / 4 / (high - low + usual_height);
    return most >= 10 ? 10 : most >= 5 ? 5 : most >= 2 ? 2 : 1;
}

/* The box round a long section at the origin. Its band grows with the scale, and a sheet that is not fixed
 * may go on to the next one to hold it. */
static AditBox measure_long_section(const AditToolSession *session, const char *road, const char *rest)
{
    AditDrafting drafting = *adit_scene_drafting(session->scene);
    if (!adit_sheet_get(session->drawing).fixed)
        drafting.scale = adit_scale_round_up(1.5 * drafting.scale);
    g_autoptr(AditDisplayList) list = adit_display_list_new(&drafting);
    g_autofree char *name = adit_drawing_make_name(session->drawing, "profile");
    adit_document_begin_preview(session->document);
    adit_document_runf(session->document, NULL, "%s = long_section(%s, (0, 0)%s)", name, road, rest);
    const AditValue value = adit_reference_value(session->drawing, name);
    if (value.type && value.type->draw)
        value.type->draw(&value, list);
    adit_document_cancel(session->document);
    return adit_display_list_bounds(list);
}

/* Moves `at` straight up or down, away from the plan, until `box` about it is clear of what is drawn. */
static AditVector find_room(const AditToolSession *session, AditBox box, AditVector at, AditBox plan)
{
    const bool upwards = at.y > adit_box_center(plan).y;
    const double gap = adit_box_size(box).y / 20;
    for (int move = 0; move < MOST_MOVES && !adit_box_is_empty(box); move++) {
        const AditBox placed = adit_box_place(box, at, 1);
        AditBox taken = adit_box_empty();
        g_autoptr(GArray) near = adit_ids_new();
        adit_scene_collect(session->scene, placed, near);
        for (guint i = 0; i < near->len; i++) {
            const AditBox other = adit_scene_step_bounds(session->scene, adit_ids_get(near, i));
            if (!adit_scene_is_endless(session->scene, adit_ids_get(near, i)) &&
                adit_box_overlaps(placed, other))
                taken = adit_box_join(taken, other);
        }
        if (adit_box_is_empty(taken))
            break;
        at.y = upwards ? taken.high.y + gap - box.low.y : taken.low.y - gap - box.high.y;
    }
    return at;
}

static AditOutcome take_long_section(AditToolSession *session)
{
    const Subject subject = find_subject(session);
    if (!has_answers(session, &subject, 1))
        return ADIT_OUTCOME_MORE;
    g_autoptr(GArray) stretches = find_users(session, subject.id, adit_kind_stretch);
    const AditAlignment *line = road_of(session, subject.id)->alignment;
    const AditValue plan = adit_value_block(&adit_type_path, line->plan);
    const AditBox bounds = adit_value_bounds(&plan);
    const AditSize times = {adit_text_number(choose_exaggeration(line))};
    const char *walls =
        adit_text_printf("%s%s", stretches->len ? ", " : "", adit_ids_text(session, stretches));
    const AditBox box = measure_long_section(session, subject.name,
                                             adit_text_printf("%s, exaggeration: %s", walls, times.formula));
    const AditVector at = find_room(session, box, subject.answers->spot.at, bounds);
    adit_stage(
        session, "long_section(%s, %s%s, exaggeration: %s)", subject.name,
        adit_text_point((AditVector){round(at.x), round(at.y)}), walls,
        stage_dimension(session, times, (Dimension){"exaggeration", _("Vertical exaggeration"), "ratio"}));
    return ADIT_OUTCOME_DONE;
}

const AditTool adit_tools_centre_line[] = {
    {"centre_line", "ALIGNMENT", N_("Centre line"),
     N_("Gives a drawn or imported plan its stations and levels."), NULL, ADIT_TOOLS_ANALYSE, 200,
     .ask = ask_centre_line, .take = take_centre_line},
    {"change_of_grade", NULL, N_("Change of grade"), N_("Adds a change of grade to a centre line."), NULL,
     ADIT_TOOLS_ANALYSE, 201, .ask = ask_change, .take = take_change},
    {"remove_change_of_grade", NULL, N_("Remove a change of grade"),
     N_("Removes the change of grade that is nearest to a station."), NULL, ADIT_TOOLS_ANALYSE, 202,
     .ask = ask_removal, .take = take_removal},
    {"stretch_of_roadway", NULL, N_("Stretch of roadway"),
     N_("Says which section holds between two stations of a centre line, and draws its walls in plan."), NULL,
     ADIT_TOOLS_ANALYSE, 203, .ask = ask_walls, .take = take_walls},
    {"long_section", NULL, N_("Long section"),
     N_("Draws a centre line’s floor and roof, with its grades and levels."), NULL, ADIT_TOOLS_ANALYSE, 204,
     .ask = ask_long_section, .take = take_long_section},
    {0},
};
