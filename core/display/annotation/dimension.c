/* The pictures of dimensions. Straight and curved ones share one layout, along a track. */
#include "core/display/annotation/dimension.h"

#include "core/display/annotation/marks.h"

#include <string.h>

/* In paper millimetres. */
#define EXTENSION_GAP 1.
#define OVERSHOOT 1.5
#define LONGEST_RADIUS_LINE 45

/* One dimension being laid out. Lengths are in the model. */
typedef struct {
    AditDisplayList *list;
    const AditDimensionPlan *plan;
    double scale, arrow, height, width;
    char *label;
    AditLineEnds ends;
    bool folded;     /* The suffix hangs under the line */
    double spill;    /* Where a text that does not fit goes: 1 past the end, -1 before the start, 0 aside */
    guint tier;      /* How many rows aside */
    AditNudge nudge; /* In the model */
} Layout;

static void layout_clear(Layout *layout)
{
    g_free(layout->label);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Layout, layout_clear)

static bool is_straight(const AditDimensionPlan *plan)
{
    return plan->type == ADIT_DIMENSION_ALIGNED || plan->type == ADIT_DIMENSION_LINEAR;
}

static bool is_radial(const AditDimensionPlan *plan)
{
    return plan->type == ADIT_DIMENSION_RADIUS || plan->type == ADIT_DIMENSION_DIAMETER;
}

double adit_dimension_size(const AditDimensionPlan *plan)
{
    return plan->readout.factor > 0 ? plan->value * plan->readout.factor : plan->value;
}

static guint decimals_of(const AditDimensionPlan *plan, const AditDrafting *drafting)
{
    if (plan->decimals >= 0)
        return plan->decimals;
    if (plan->type != ADIT_DIMENSION_ANGLE && drafting->has_decimals)
        return drafting->decimals;
    if (plan->type == ADIT_DIMENSION_ANGLE || drafting->scale < 2 || adit_dimension_size(plan) < 10)
        return 2;
    return adit_dimension_size(plan) < 100 ? 1 : 0;
}

static void write_decimal(double value, guint decimals, bool keeps_zeros, GString *out)
{
    char format[8], digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_snprintf(format, sizeof format, "%%.%uf", decimals);
    /* A half goes up, where printf would take it to the even figure. */
    g_string_append(out, g_ascii_formatd(digits, sizeof digits, format, nextafter(value, 2 * value)));
    if (!decimals || keeps_zeros)
        return;
    while (out->str[out->len - 1] == '0')
        g_string_truncate(out, out->len - 1);
    if (out->str[out->len - 1] == '.')
        g_string_truncate(out, out->len - 1);
}

static void write_sexagesimal(double angle, AditAngles form, GString *out)
{
    const gint64 seconds = form == ADIT_ANGLES_MINUTES ? 60 * llround(angle * 60) : llround(angle * 3600);
    g_string_append_printf(out, "%" G_GINT64_FORMAT "°", seconds / 3600);
    if (seconds % 3600)
        g_string_append_printf(out, "%02d'", (int)(seconds / 60 % 60));
    if (seconds % 60)
        g_string_append_printf(out, "%02d\"", (int)(seconds % 60));
}

static bool is_sexagesimal(const AditDimensionPlan *plan, const AditDrafting *drafting)
{
    return plan->type == ADIT_DIMENSION_ANGLE && plan->decimals < 0 &&
           drafting->angles != ADIT_ANGLES_DEGREES;
}

static void write_size(const AditDimensionPlan *plan, double deviation, const AditDrafting *drafting,
                       GString *out)
{
    const bool angle = plan->type == ADIT_DIMENSION_ANGLE;
    const double nearest = plan->readout.nearest, size = adit_dimension_size(plan);
    const double shown = (nearest > 0 ? nearest * round(size / nearest) : size) + deviation;
    if (is_sexagesimal(plan, drafting) && shown >= 0) {
        write_sexagesimal(shown, drafting->angles, out);
    } else {
        write_decimal(shown, decimals_of(plan, drafting), plan->readout.keeps_zeros, out);
        g_string_append(out, angle ? "°" : "");
    }
}

static char *show_words(const char *words, AditDecimalPoints points, const AditDrafting *drafting)
{
    return adit_decimal_points_show(words ? words : "", points, drafting->comma);
}

char *adit_dimension_label(const AditDimensionPlan *plan, const AditDrafting *drafting)
{
    static const char *const signs[] = {
        [ADIT_DIMENSION_RADIUS] = "R", [ADIT_DIMENSION_DIAMETER] = "Ø", [ADIT_DIMENSION_ARC] = "⌒"};
    g_autoptr(GString) sizes = g_string_new(signs[plan->type]);
    write_size(plan, plan->readout.upper, drafting, sizes);
    if (plan->readout.limits)
        write_size(plan, plan->readout.lower, drafting, g_string_append_c(sizes, '/'));
    g_autofree char *prefix = show_words(plan->prefix, plan->prefix_points, drafting);
    g_autofree char *figures = show_words(sizes->str, ADIT_ALL_POINTS, drafting);
    g_autofree char *suffix = show_words(plan->suffix, plan->suffix_points, drafting);
    return g_strconcat(prefix, figures, suffix, NULL);
}

bool adit_dimension_is_zero(const AditDimensionPlan *plan)
{
    return plan->type != ADIT_DIMENSION_ANGLE && !plan->is_ordinate &&
           plan->value < 0.5 * pow(10, -MAX(plan->decimals, 2));
}

static bool text_fits(const Layout *layout, double length)
{
    return layout->width + 2 * ADIT_TEXT_GAP * layout->scale <= length;
}

/* Where a label may be broken: before its suffix, or before the total of `5 × 800 = 4000`. Else NULL. */
static const char *find_fold(const Layout *layout)
{
    const AditDimensionPlan *plan = layout->plan;
    if (plan->suffix && *plan->suffix)
        return layout->label + strlen(layout->label) - strlen(plan->suffix);
    return plan->prefix && strstr(plan->prefix, " × ") ? strstr(layout->label, " = ") : NULL;
}

/* A tolerance or a total must not push out a figure that fits, onto the next dimension's: it goes under the
 * line. */
static void fold_suffix(Layout *layout)
{
    const AditDimensionPlan *plan = layout->plan;
    const char *fold = find_fold(layout);
    if (!is_straight(plan) || plan->is_ordinate || !fold || !isnan(plan->shift) ||
        text_fits(layout, plan->value))
        return;
    g_autofree char *figure = g_strndup(layout->label, fold - layout->label);
    g_autofree char *suffix = g_strstrip(g_strdup(fold));
    const double height = adit_display_list_drafting(layout->list)->text_height * layout->scale;
    const AditFont font = adit_display_list_font(layout->list);
    Layout folded = *layout;
    folded.width = MAX(adit_text_size(font, figure, height).x, adit_text_size(font, suffix, height).x / 2);
    if (!text_fits(&folded, plan->value))
        return;
    g_free(layout->label);
    layout->label = g_strjoin("\n", figure, suffix, NULL);
    layout->width = folded.width;
    layout->folded = true;
}

static Layout layout_begin(AditDisplayList *list, const AditDimensionPlan *plan)
{
    const AditDrafting *drafting = adit_display_list_drafting(list);
    Layout layout = {list, plan, drafting->scale, .spill = 1};
    layout.arrow = adit_arrow_length(drafting) * layout.scale;
    layout.label = adit_dimension_label(plan, drafting);
    const AditVector size =
        adit_text_size(drafting->font, layout.label, drafting->text_height * layout.scale);
    layout.width = size.x;
    layout.height = size.y;
    layout.ends = is_straight(plan) ? drafting->ends : ADIT_ENDS_ARROWS;
    fold_suffix(&layout);
    return layout;
}

/* The text that stands on a line at `point`. */
static AditText label_on(const Layout *layout, AditVector point, AditVector direction, double clearance)
{
    const AditVector reading = adit_reading_direction(direction);
    const double rise = layout->folded ? 0 : ADIT_TEXT_GAP * layout->scale + layout->height / 2 + clearance;
    return (AditText){layout->label,
                      adit_vector_advance(point, adit_vector_left(reading), rise),
                      adit_display_list_drafting(layout->list)->text_height,
                      adit_vector_angle(reading),
                      ADIT_ALIGN_MIDDLE,
                      ADIT_ALIGN_MIDDLE};
}

static guint begin_group(const Layout *layout, AditVector b, AditVector line, const AditText *text)
{
    const AditDimensionPlan *plan = layout->plan;
    const AditDrafting *drafting = adit_display_list_drafting(layout->list);
    g_autofree char *prefix = show_words(plan->prefix, plan->prefix_points, drafting);
    g_autofree char *suffix = show_words(plan->suffix, plan->suffix_points, drafting);
    const AditDimension meaning = {
        .type = plan->type,
        .a = plan->a,
        .b = b,
        .center = plan->curve.center,
        .angle = adit_vector_angle(plan->direction),
        .line = line,
        .label = text->at,
        .value = plan->value,
        .decimals = decimals_of(plan, drafting),
        .prefix = prefix,
        .suffix = suffix,
        .readout = plan->readout,
        .is_sexagesimal = is_sexagesimal(plan, drafting),
        .is_ordinate = plan->is_ordinate,
    };
    const guint group = adit_display_list_begin_dimension(layout->list, &meaning);
    adit_display_list_add_text(layout->list, text);
    return group;
}

static void draw_extension(const Layout *layout, AditVector from, AditVector to)
{
    if (adit_vector_distance(from, to) <= EXTENSION_GAP * layout->scale)
        return;
    const AditVector way = adit_vector_unit(adit_vector_subtract(to, from));
    adit_display_list_add_extension(layout->list,
                                    adit_vector_advance(from, way, EXTENSION_GAP * layout->scale),
                                    adit_vector_advance(to, way, OVERSHOOT * layout->scale));
}

static void extend_to_track(const Layout *layout, guint side, AditVector end)
{
    const AditDimensionPlan *plan = layout->plan;
    const AditVector outer = side ? plan->b : plan->a, center = plan->curve.center;
    const double radius = adit_vector_distance(center, end);
    if (is_straight(plan) || radius > adit_vector_distance(center, outer))
        draw_extension(layout, outer, end);
    else if (radius < plan->inner[side])
        draw_extension(
            layout,
            adit_vector_advance(center, adit_vector_subtract(end, center), plan->inner[side] / radius), end);
}

/* An arrow's base lies on the track, which matters where that is curved. `way` is 1 or -1. */
static void draw_end(const Layout *layout, const AditCurve *track, double distance, double way, bool tick)
{
    const AditVector tip = adit_curve_point_at(track, distance);
    const AditVector base = adit_curve_point_at(track, distance - way * layout->arrow);
    const bool dot = layout->ends == ADIT_ENDS_DOTS;
    (dot    ? adit_draw_dot
     : tick ? adit_draw_tick
            : adit_draw_arrow)(layout->list, tip, adit_vector_unit(adit_vector_subtract(tip, base)));
}

/* On the hollow side of an arc the text's corners come near it, so a tight arc has its text outside. */
static AditText label_along(const Layout *layout, const AditCurve *track, double distance)
{
    const AditVector point = adit_curve_point_at(track, distance), along = adit_curve_tangent(track, point);
    if (!adit_curve_is_circular(track) || adit_vector_dot(along, adit_reading_direction(along)) < 0)
        return label_on(layout, point, along, 0);
    if (layout->width < track->radius / 2)
        return label_on(layout, point, along, layout->width * layout->width / 8 / track->radius);
    return label_on(layout, point, along, -layout->height - 2 * ADIT_TEXT_GAP * layout->scale);
}

/* A narrow angle has its text along its bisector; one too narrow even for that, just past its second side. */
static AditText label_outwards(const Layout *layout, const AditCurve *track)
{
    const double length = adit_curve_length(track), gap = ADIT_TEXT_GAP * layout->scale;
    const bool between = length >= layout->height + gap;
    const AditVector point = between ? adit_curve_middle(track) : track->end;
    const AditVector out = adit_vector_unit(adit_vector_subtract(point, track->center));
    AditText text = label_on(layout, point, out, 0);
    text.at = adit_vector_advance(point, out, OVERSHOOT * layout->scale + layout->width / 2);
    text.at = adit_vector_advance(text.at, adit_vector_left(out), between ? 0 : gap + layout->height / 2);
    return text;
}

/* Moves the text off a short link of a run, away from what is measured, and returns its tie to the line. */
static AditCurve set_aside(const Layout *layout, AditText *text, AditVector middle)
{
    const AditDimensionPlan *plan = layout->plan;
    const AditVector out = adit_vector_scale(adit_vector_left(plan->direction), plan->offset < 0 ? -1 : 1);
    const double gap = ADIT_TEXT_GAP * layout->scale, reach = layout->tier * (layout->height + gap) + gap;
    text->at = adit_vector_advance(middle, out, reach + layout->height / 2);
    return adit_curve_segment_along(middle, out, MIN(reach - gap, layout->height + gap / 2));
}

static void draw_track(const Layout *layout, const AditCurve *track)
{
    const double length = adit_curve_length(track), gap = ADIT_TEXT_GAP * layout->scale;
    const bool cramped = length < 2.4 * layout->arrow, ticks = layout->ends == ADIT_ENDS_TICKS ||
                                                               layout->ends == ADIT_ENDS_DOTS ||
                                                               (cramped && layout->tier);
    const bool outside = cramped && !ticks, fits = text_fits(layout, length);
    const double stub = outside ? 1.6 * layout->arrow : 0;
    const double spilt =
        layout->spill * (length / 2 + MAX(outside * layout->arrow, gap) + gap + layout->width / 2);
    const double automatic = fits || adit_curve_is_circular(track) ? 0 : spilt;
    const double place = length / 2 + layout->nudge.along +
                         (isnan(layout->plan->shift) ? automatic : layout->plan->shift * layout->scale);
    const bool is_cramped = !fits && layout->nudge.along == 0;
    const bool outwards = is_cramped && adit_curve_is_circular(track) && isnan(layout->plan->shift);
    AditText text = outwards ? label_outwards(layout, track) : label_along(layout, track, place);
    const bool aside = is_cramped && layout->spill == 0 && !adit_curve_is_circular(track);
    const AditCurve tie = aside ? set_aside(layout, &text, adit_curve_middle(track)) : *track;

    const guint group = begin_group(layout, layout->plan->b, adit_curve_middle(track), &text);
    const double half = place == length / 2 ? 0 : layout->width / 2;
    const double from = MIN(-stub, place - half), to = MAX(length + stub, place + half);
    const AditCurve line = adit_curve_piece(
        track, from, adit_curve_is_circular(track) ? MIN(to, from + 2 * G_PI * track->radius) : to);
    adit_display_list_add_curve(layout->list, &line);
    if (aside)
        adit_display_list_add_curve(layout->list, &tie);
    extend_to_track(layout, 0, track->start);
    extend_to_track(layout, 1, track->end);
    draw_end(layout, track, 0, outside ? 1 : -1, ticks);
    draw_end(layout, track, length, outside ? -1 : 1, ticks);
    adit_display_list_end_group(layout->list, group);
}

static AditCurve track_of(const AditDimensionPlan *plan, double scale)
{
    if (is_straight(plan)) {
        const AditVector start = adit_vector_advance(plan->a, adit_vector_left(plan->direction),
                                                     plan->offset * scale + plan->lift);
        return adit_curve_segment_along(start, plan->direction, plan->value);
    }
    const AditCurve *span = &plan->curve;
    const double radius = MAX(plan->offset * scale + (plan->beyond ? span->radius : 0), scale);
    const AditVector out = adit_vector_unit(adit_vector_subtract(span->start, span->center));
    return adit_curve_arc(span->center, adit_vector_advance(span->center, out, radius), span->sweep);
}

/* Carries an arc on to a dimension that points past its end. */
static void extend_arc(const Layout *layout, AditVector point)
{
    const AditCurve *arc = &layout->plan->curve;
    if (adit_curve_covers(arc, point))
        return;
    const double place = adit_curve_locate(arc, point), way = place < 0 ? -1 : 1;
    const AditCurve extension = adit_curve_piece(arc, place < 0 ? 0 : adit_curve_length(arc),
                                                 place + way * OVERSHOOT * layout->scale);
    adit_display_list_add_curve(layout->list, &extension);
}

/* Places on the line count outwards from the curve. */
static void draw_radial(const Layout *layout)
{
    const AditDimensionPlan *plan = layout->plan;
    const bool across = plan->type == ADIT_DIMENSION_DIAMETER;
    const double radius = plan->curve.radius, gap = ADIT_TEXT_GAP * layout->scale, half = layout->width / 2;
    const AditVector out = adit_vector_unit(adit_vector_subtract(plan->a, plan->curve.center));
    const double beside = layout->arrow + 2 * gap + half;
    const bool far = !across && radius > LONGEST_RADIUS_LINE * layout->scale;
    const double inside = far ? -beside - 2 * gap : -MAX(radius / 2, beside);
    const double automatic = beside + half <= radius ? inside : beside;
    const double usual = isnan(plan->offset) ? automatic : plan->offset * layout->scale;
    const double place = usual + copysign(1, usual) * layout->nudge.out;
    const AditText text = label_on(layout, adit_vector_advance(plan->a, out, place), out, 0);
    const AditVector opposite = adit_vector_advance(plan->a, out, -2 * radius);

    const guint group = begin_group(layout, opposite, plan->a, &text);
    const double reach = across ? -2 * radius : (far || place > 0 ? 0 : -radius);
    const double stub = across && place > 0 ? 1.6 * layout->arrow : 0;
    adit_display_list_add_segment(layout->list,
                                  adit_vector_advance(plan->a, out, MIN(reach - stub, place - half - gap)),
                                  adit_vector_advance(plan->a, out, place > 0 ? place + half : 0));
    adit_draw_arrow(layout->list, plan->a, adit_vector_scale(out, place > 0 ? -1 : 1));
    if (across)
        adit_draw_arrow(layout->list, opposite, adit_vector_scale(out, place > 0 ? 1 : -1));
    extend_arc(layout, plan->a);
    adit_display_list_end_group(layout->list, group);
}

/* The figure stands on the last stretch of the leader, past the crank if there is one. */
static void draw_ordinate(const Layout *layout)
{
    const AditDimensionPlan *plan = layout->plan;
    const AditVector out = adit_vector_scale(adit_vector_left(plan->direction), plan->offset < 0 ? -1 : 1);
    const double length = MAX(fabs(plan->offset), 3 * EXTENSION_GAP) * layout->scale;
    const double aside = isnan(plan->shift) ? 0 : plan->shift * layout->scale;
    const double shelf = layout->width + ADIT_TEXT_GAP * layout->scale;
    const AditVector foot = adit_vector_advance(plan->b, plan->direction, aside);
    const AditVector start = adit_vector_advance(plan->b, out, EXTENSION_GAP * layout->scale),
                     knee = adit_vector_advance(foot, out, length),
                     end = adit_vector_advance(knee, out, shelf);
    const AditText text = label_on(layout, adit_vector_middle(knee, end), out, 0);

    const guint group = begin_group(layout, plan->b, knee, &text);
    const AditVector cranked[] = {start, adit_vector_advance(plan->b, out, length / 2), knee, end};
    if (aside == 0)
        adit_display_list_add_segment(layout->list, start, end);
    else
        adit_display_list_add_polyline(layout->list, cranked, G_N_ELEMENTS(cranked), false);
    adit_display_list_end_group(layout->list, group);
}

/* Its line, moved away from what it measures. */
static double push_offset(const AditDimensionPlan *plan, double out)
{
    return plan->offset + (plan->offset < 0 ? -out : out);
}

/* A radius slides round its curve, and does not leave it. */
static AditVector slide_radius(const AditDimensionPlan *plan, double distance)
{
    const AditVector slid =
        adit_curve_point_at(&plan->curve, adit_curve_locate(&plan->curve, plan->a) + distance);
    return distance != 0 && adit_curve_covers(&plan->curve, slid) ? slid : plan->a;
}

static void draw_nudged(AditDisplayList *list, gconstpointer subject, AditNudge nudge)
{
    const double scale = adit_display_list_drafting(list)->scale;
    AditDimensionPlan plan = *(const AditDimensionPlan *)subject;
    if (is_radial(&plan))
        plan.a = slide_radius(&plan, nudge.along * scale);
    else
        plan.offset = push_offset(&plan, nudge.out);
    if (plan.is_ordinate && nudge.along != 0)
        plan.shift = nudge.along;
    g_auto(Layout) layout = layout_begin(list, &plan);
    layout.nudge = (AditNudge){nudge.out * scale, nudge.along * scale};
    if (plan.is_ordinate) {
        draw_ordinate(&layout);
    } else if (is_radial(&plan)) {
        draw_radial(&layout);
    } else {
        const AditCurve track = track_of(&plan, scale);
        draw_track(&layout, &track);
    }
}

static AditMovableKey key_of(const AditDimensionPlan *plan)
{
    return (AditMovableKey){plan->a, plan->b, plan->value + (isnan(plan->offset) ? 0 : plan->offset)};
}

/* A text that has been slid along its line was put there on purpose. */
void adit_draw_dimension(AditDisplayList *list, const AditDimensionPlan *plan)
{
    const AditDrafting usual = adit_take_style(list, &plan->style);
    if (isnan(plan->shift))
        adit_display_list_add_movable(list, &(AditMovable){key_of(plan), draw_nudged, plan});
    else
        draw_nudged(list, plan, (AditNudge){0});
    adit_display_list_set_style(list, &usual);
}

typedef struct {
    Layout layout;
    AditCurve track;
} Link;

static void draw_link(AditDisplayList *list, gconstpointer subject, AditNudge nudge)
{
    const Link *link = subject;
    Layout layout = link->layout;
    layout.list = list;
    layout.nudge.along = nudge.along * layout.scale;
    draw_track(&layout, &link->track);
}

typedef struct {
    const AditDimensionPlan *const *plans;
    const AditInk *inks;
    guint count;
} Run;

/* The whole run moves out, and then each link's text may slide. */
static void draw_run(AditDisplayList *list, gconstpointer subject, AditNudge nudge)
{
    const Run *run = subject;
    AditPen pen = *adit_display_list_pen(list);
    const double scale = adit_display_list_drafting(list)->scale;
    AditDimensionPlan first = *run->plans[0];
    first.offset = push_offset(&first, nudge.out);
    const AditCurve line = track_of(&first, scale);
    guint crowded = 0;
    for (guint i = 0; i < run->count; i++) {
        AditDimensionPlan plan = *run->plans[i];
        if (adit_dimension_is_zero(&plan))
            continue;
        plan.offset =
            first.offset * (is_straight(&plan) ? adit_vector_dot(plan.direction, line.direction) : 1);
        const AditCurve track = is_straight(&plan) ? adit_curve_segment_along(adit_curve_foot(&line, plan.a),
                                                                              plan.direction, plan.value)
                                                   : track_of(&plan, scale);
        pen.ink = run->inks ? run->inks[i] : pen.ink;
        adit_display_list_set_pen(list, &pen);
        g_auto(Layout) layout = layout_begin(list, &plan);
        layout.spill = i == run->count - 1 ? 1 : (i == 0 ? -1 : 0);
        crowded = layout.spill == 0 && !text_fits(&layout, plan.value) ? crowded + 1 : 0;
        layout.tier = run->count > 1 ? 1 + (crowded + 2) % 3 : 0;
        adit_display_list_add_movable(
            list,
            &(AditMovable){{plan.a, plan.b, -1. - i}, draw_link, &(Link){layout, track}, .stays_in = true});
    }
}

void adit_draw_dimension_run(AditDisplayList *list, const AditDimensionPlan *const *plans,
                             const AditInk *inks, guint count)
{
    const AditDrafting usual = adit_take_style(list, &plans[0]->style);
    adit_display_list_add_movable(
        list, &(AditMovable){key_of(plans[0]), draw_run, &(Run){plans, inks, count}, .stays_centred = true});
    adit_display_list_set_style(list, &usual);
}

void adit_dimension_place(AditDimensionPlan *plan, AditVector point, double scale)
{
    if (plan->is_ordinate) {
        const AditVector reach = adit_vector_scale(adit_vector_subtract(point, plan->b), 1 / scale);
        const double aside = adit_vector_dot(plan->direction, reach);
        plan->offset = adit_vector_cross(plan->direction, reach);
        plan->shift = fabs(aside) < 3 ? NAN : aside;
        return;
    }
    const double reach = adit_vector_distance(plan->curve.center, point);
    if (is_straight(plan))
        plan->offset = adit_vector_cross(plan->direction, adit_vector_subtract(point, plan->a)) / scale;
    else
        plan->offset = (reach - (plan->beyond || is_radial(plan) ? plan->curve.radius : 0)) / scale;
    if (is_radial(plan)) {
        plan->a = adit_curve_foot(&plan->curve, point);
        return;
    }
    const AditCurve track = track_of(plan, scale);
    const double length = adit_curve_length(&track), shift = adit_curve_locate(&track, point) - length / 2;
    plan->shift = fabs(shift) < MAX(3 * scale, length / 10) ? NAN : shift / scale;
}

AditDimensionPlan adit_dimension_transform(const AditDimensionPlan *plan, const AditTransform *transform)
{
    AditDimensionPlan image = *plan;
    image.a = adit_transform_point(transform, plan->a);
    image.b = adit_transform_point(transform, plan->b);
    image.direction = adit_transform_direction(transform, plan->direction);
    image.curve = adit_transform_curve(transform, &plan->curve);
    if (!adit_transform_is_mirrored(transform) || is_radial(plan))
        return image;
    if (is_straight(plan)) {
        image.offset = -plan->offset;
        image.lift = -plan->lift;
        return image;
    }
    image.curve = adit_curve_reverse(&image.curve);
    image.a = image.b;
    image.b = adit_transform_point(transform, plan->a);
    image.inner[0] = plan->inner[1];
    image.inner[1] = plan->inner[0];
    image.shift = -plan->shift;
    return image;
}
