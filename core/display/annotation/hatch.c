/* Cutting a pattern's lines to a region, by one sweep for each family. */
#include "core/display/annotation/hatch.h"

/* A family in the model, seen in its own frame: x along the lines and y across, from the origin. */
typedef struct {
    const AditPatternLines *lines;
    AditTransform to_model, to_own;
    double size, spacing, period;
    AditBox area;
    double first, last; /* The numbers of the lines that cross the area */
} Family;

typedef struct {
    double line, x;
} Crossing;

double adit_hatch_size(const AditHatch *hatch, double scale)
{
    return hatch->size * (hatch->pattern->is_in_model ? 1 : scale);
}

AditTransform adit_hatch_placement(const AditHatch *hatch)
{
    return adit_transform_placement(hatch->origin, adit_vector_from_angle(hatch->angle), hatch->is_mirrored);
}

AditHatch adit_hatch_carry_pattern(AditHatch hatch, const AditTransform *transform)
{
    if (!hatch.pattern || !hatch.pattern->is_in_model)
        return hatch;
    const AditVector up = adit_transform_direction(transform, adit_hatch_placement(&hatch).y_axis);
    hatch.origin = adit_transform_point(transform, hatch.origin);
    hatch.angle = adit_vector_turn((AditVector){0, 1}, up);
    hatch.is_mirrored ^= adit_transform_is_mirrored(transform);
    return hatch;
}

static Family family_place(const AditHatch *hatch, guint index, double scale, AditBox area)
{
    const AditPatternLines *lines = &hatch->pattern->lines[index];
    Family family = {.lines = lines, .size = adit_hatch_size(hatch, scale), .area = adit_box_empty()};
    const AditTransform in_pattern = adit_transform_placement(adit_vector_scale(lines->origin, family.size),
                                                              adit_vector_from_angle(lines->angle), false),
                        in_model = adit_hatch_placement(hatch);
    family.to_model = adit_transform_compose(&in_pattern, &in_model);
    family.to_own = adit_transform_invert(&family.to_model);
    family.spacing = fabs(lines->offset.y) * family.size;
    for (guint i = 0; i < lines->dash_count; i++)
        family.period += fabs(lines->dashes[i]) * family.size;
    AditVector corners[4];
    adit_box_corners(area, corners);
    for (guint i = 0; i < G_N_ELEMENTS(corners); i++)
        family.area = adit_box_include(family.area, adit_transform_point(&family.to_own, corners[i]));
    family.first = ceil(family.area.low.y / family.spacing);
    family.last = floor(family.area.high.y / family.spacing);
    return family;
}

static double family_estimate(const Family *family, double covered)
{
    const double lines = family->last - family->first + 1;
    const double dashes = (family->lines->dash_count + 1) >> 1;
    return lines + (family->period > 0 ? dashes * covered / family->spacing / family->period : 0);
}

/* A piece that only rises or only falls. It owns its lower end and not its upper one, so a line through a
 * vertex crosses the outline an even number of times. `side` tells which half of a circle it lies on. */
static void cross_piece(const Family *family, const AditCurve *curve, AditVector from, AditVector to,
                        double side, GArray *crossings)
{
    const double first = MAX(family->first, ceil(MIN(from.y, to.y) / family->spacing));
    const double end = MIN(family->last + 1, ceil(MAX(from.y, to.y) / family->spacing));
    for (guint i = 0; i < end - first; i++) {
        Crossing crossing = {.line = first + i};
        const double y = crossing.line * family->spacing;
        if (adit_curve_is_circular(curve)) {
            const double rise = y - curve->center.y;
            crossing.x = curve->center.x + side * sqrt(MAX(0, curve->radius * curve->radius - rise * rise));
        } else {
            crossing.x = from.x + (to.x - from.x) * CLAMP((y - from.y) / (to.y - from.y), 0, 1);
        }
        g_array_append_val(crossings, crossing);
    }
}

/* `to` is where the next curve starts, which may differ from this one's end by a rounding. */
static void cross_curve(const Family *family, const AditCurve *curve, AditVector to, GArray *crossings)
{
    if (!adit_curve_is_circular(curve)) {
        cross_piece(family, curve, curve->start, to, 0, crossings);
        return;
    }
    const double turn = curve->sweep > 0 ? 1 : -1;
    const double start = adit_vector_angle(adit_vector_subtract(curve->start, curve->center));
    const double before_top = adit_angle_wrap(turn * (90 - start));
    const double before_pole = fmod(before_top, 180);
    double pole = before_top < 180 ? 1 : -1;
    AditVector from = curve->start;
    for (guint i = 0; before_pole + 180 * i < fabs(curve->sweep); i++) {
        const AditVector extreme = {curve->center.x, curve->center.y + pole * curve->radius};
        cross_piece(family, curve, from, extreme, pole * turn, crossings);
        from = extreme;
        pole = -pole;
    }
    cross_piece(family, curve, from, to, pole * turn, crossings);
}

static int compare_crossings(gconstpointer first, gconstpointer second)
{
    const Crossing *a = first, *b = second;
    return a->line != b->line ? (a->line > b->line) - (a->line < b->line) : (a->x > b->x) - (a->x < b->x);
}

static GArray *cross_region(const Family *family, const AditRegion *region)
{
    GArray *crossings = g_array_new(FALSE, FALSE, sizeof(Crossing));
    for (guint loop = 0, begin = 0; loop < region->loop_count; begin = region->loop_ends[loop++]) {
        for (guint i = begin; i < region->loop_ends[loop]; i++) {
            const AditCurve curve = adit_transform_curve(&family->to_own, &region->curves[i]);
            const AditCurve *next = &region->curves[i + 1 < region->loop_ends[loop] ? i + 1 : begin];
            cross_curve(family, &curve, adit_transform_point(&family->to_own, next->start), crossings);
        }
    }
    g_array_sort(crossings, compare_crossings);
    return crossings;
}

static void stroke(const Family *family, double line, double from, double to, AditStrokeVisitor visit,
                   gpointer data)
{
    const double y = line * family->spacing;
    visit(adit_transform_point(&family->to_model, (AditVector){from, y}),
          adit_transform_point(&family->to_model, (AditVector){to, y}), data);
}

static void dash(const Family *family, double line, double from, double to, AditStrokeVisitor visit,
                 gpointer data)
{
    const AditPatternLines *lines = family->lines;
    const double shift = line * lines->offset.x * family->size * (lines->offset.y < 0 ? -1 : 1);
    const double begin = shift + floor((from - shift) / family->period) * family->period;
    for (guint repeat = 0; repeat * family->period <= to - begin; repeat++) {
        double x = begin + repeat * family->period;
        for (guint i = 0; i < lines->dash_count; i++) {
            const double end = x + fabs(lines->dashes[i]) * family->size;
            if (lines->dashes[i] >= 0 && x <= to && end >= from)
                stroke(family, line, MAX(x, from), MIN(end, to), visit, data);
            x = end;
        }
    }
}

static void family_visit(const Family *family, const AditRegion *region, AditStrokeVisitor visit,
                         gpointer data)
{
    g_autoptr(GArray) crossings = cross_region(family, region);
    for (guint i = 0; i + 1 < crossings->len; i += 2) {
        const Crossing *pair = &g_array_index(crossings, Crossing, i);
        const double from = MAX(pair[0].x, family->area.low.x), to = MIN(pair[1].x, family->area.high.x);
        if (from < to)
            (family->period > 0 ? dash : stroke)(family, pair->line, from, to, visit, data);
    }
}

bool adit_hatch_strokes(const AditHatch *hatch, double scale, AditBox area, AditStrokeVisitor visit,
                        gpointer data)
{
    const AditBox bounds = hatch->region->bounds;
    if (!adit_box_overlaps(area, bounds))
        return true;
    area = (AditBox){{MAX(area.low.x, bounds.low.x), MAX(area.low.y, bounds.low.y)},
                     {MIN(area.high.x, bounds.high.x), MIN(area.high.y, bounds.high.y)}};
    const double covered = MIN(hatch->region->area, adit_box_size(area).x * adit_box_size(area).y);
    double estimate = 0;
    for (guint i = 0; i < hatch->pattern->count; i++) {
        const Family family = family_place(hatch, i, scale, area);
        estimate += family_estimate(&family, covered);
    }
    if (!(estimate <= ADIT_HATCH_MAX_STROKES))
        return false;
    for (guint i = 0; i < hatch->pattern->count; i++) {
        const Family family = family_place(hatch, i, scale, area);
        family_visit(&family, hatch->region, visit, data);
    }
    return true;
}

double adit_hatch_spacing(const AditHatch *hatch, double scale)
{
    double least = INFINITY;
    for (guint i = 0; i < hatch->pattern->count; i++)
        least = MIN(least, fabs(hatch->pattern->lines[i].offset.y) * adit_hatch_size(hatch, scale) / scale);
    return least;
}
