/* Building a display list and walking through it. */
#include "core/display/list.h"

#include "core/base/intern.h"
#include "core/display/picture.h"

enum { MOST_ITEMS_HELD = 8000 }; /* Of a streamed list */

/* What a streamed list has after the items that it holds. */
typedef struct {
    AditListSource draw;
    gpointer data;
    GDestroyNotify destroy;
    guint first;
} Rest;

struct AditDisplayList {
    GArray *items;
    AditDrafting drafting;
    AditPen pen;
    AditPlacer placer;
    gpointer placer_data;
    guint open_repeats;
    bool is_for_bounds;
    Rest rest;
};

guint adit_line_type_dashes(AditLineType line, const double **lengths)
{
    static const struct {
        guint count;
        double lengths[6];
    } types[] = {
        [ADIT_LINE_DASHED] = {2, {3, 1}},
        [ADIT_LINE_CENTRE] = {4, {10, 1, 1, 1}},
        [ADIT_LINE_DOTTED] = {2, {0.3, 0.9}},
        [ADIT_LINE_PHANTOM] = {6, {10, 1, 1, 1, 1, 1}},
    };
    *lengths = types[line].lengths;
    return types[line].count;
}

static void insertion_free(AditInsertion *insertion)
{
    if (!insertion)
        return;
    if (insertion->clip)
        adit_path_unref((AditPath *)insertion->clip);
    g_array_unref(insertion->blanks);
    g_array_unref(insertion->texts);
    g_free(insertion);
}

static void item_clear(gpointer data)
{
    AditItem *item = data;
    switch (item->type) {
    case ADIT_ITEM_PATH:
        adit_path_unref((AditPath *)item->path);
        break;
    case ADIT_ITEM_FILL:
        adit_region_unref((AditRegion *)item->fill.region);
        break;
    case ADIT_ITEM_HATCH:
        adit_region_unref((AditRegion *)item->hatch.region);
        break;
    case ADIT_ITEM_TEXT:
        g_free((char *)item->text.string);
        break;
    case ADIT_ITEM_PICTURE:
        adit_picture_unref((AditPicture *)item->picture.source);
        adit_path_unref((AditPath *)item->picture.outline);
        break;
    case ADIT_ITEM_DIMENSION:
        g_free((char *)item->dimension->prefix);
        g_free((char *)item->dimension->suffix);
        g_free((AditDimension *)item->dimension);
        break;
    case ADIT_ITEM_REPEAT:
        g_free((AditTransform *)item->repeat.placements);
        insertion_free((AditInsertion *)item->repeat.insertion);
        break;
    default:
        break;
    }
}

AditDisplayList *adit_display_list_new(const AditDrafting *drafting)
{
    AditDisplayList *list = g_new0(AditDisplayList, 1);
    list->items = g_array_new(FALSE, FALSE, sizeof(AditItem));
    g_array_set_clear_func(list->items, item_clear);
    adit_display_list_reset(list, drafting);
    return list;
}

static void drop_rest(AditDisplayList *list)
{
    if (list->rest.destroy)
        list->rest.destroy(list->rest.data);
    list->rest = (Rest){0};
}

AditDisplayList *adit_display_list_new_streamed(const AditDrafting *drafting, AditListSource draw,
                                                gpointer data, GDestroyNotify destroy)
{
    AditDisplayList *list = adit_display_list_new(drafting);
    Rest rest = {draw, data, destroy};
    while (list->items->len < MOST_ITEMS_HELD && draw(list, rest.first, data))
        rest.first++;
    list->rest = rest;
    if (list->items->len < MOST_ITEMS_HELD)
        drop_rest(list);
    return list;
}

bool adit_display_list_is_streamed(const AditDisplayList *list)
{
    return list->rest.draw != NULL;
}

void adit_display_list_visit_runs(const AditDisplayList *list, AditRunVisitor visit, gpointer data)
{
    visit((const AditItem *)list->items->data, list->items->len, data);
    if (!list->rest.draw)
        return;
    g_autoptr(AditDisplayList) scratch = adit_display_list_new(&list->drafting);
    for (guint piece = list->rest.first; list->rest.draw(scratch, piece, list->rest.data); piece++) {
        visit((const AditItem *)scratch->items->data, scratch->items->len, data);
        adit_display_list_reset(scratch, &list->drafting);
    }
}

void adit_display_list_free(AditDisplayList *list)
{
    drop_rest(list);
    g_array_unref(list->items);
    g_free(list);
}

void adit_display_list_reset(AditDisplayList *list, const AditDrafting *drafting)
{
    g_array_set_size(list->items, 0);
    list->drafting = *drafting;
    list->pen = (AditPen){.weight = ADIT_WEIGHT_THIN};
    list->is_for_bounds = false;
}

void adit_display_list_reset_for_bounds(AditDisplayList *list, const AditDrafting *drafting)
{
    adit_display_list_reset(list, drafting);
    list->is_for_bounds = true;
}

bool adit_display_list_is_for_bounds(const AditDisplayList *list)
{
    return list->is_for_bounds;
}

const AditDrafting *adit_display_list_drafting(const AditDisplayList *list)
{
    return &list->drafting;
}

AditDrafting adit_display_list_set_style(AditDisplayList *list, const AditDrafting *style)
{
    const AditDrafting before = list->drafting;
    list->drafting = *style;
    list->drafting.scale = before.scale;
    return before;
}

void adit_display_list_set_pen(AditDisplayList *list, const AditPen *pen)
{
    list->pen = *pen;
}

void adit_display_list_set_weight(AditDisplayList *list, double weight)
{
    list->pen.weight = weight;
}

const AditPen *adit_display_list_pen(const AditDisplayList *list)
{
    return &list->pen;
}

static guint add(AditDisplayList *list, AditItem item)
{
    item.pen = list->pen;
    g_array_append_val(list->items, item);
    return list->items->len - 1;
}

void adit_display_list_add_curve(AditDisplayList *list, const AditCurve *curve)
{
    add(list, (AditItem){ADIT_ITEM_CURVE, .curve = *curve});
}

void adit_display_list_add_path(AditDisplayList *list, const AditPath *path)
{
    add(list, (AditItem){ADIT_ITEM_PATH, .path = adit_path_ref(path)});
}

void adit_display_list_add_fill(AditDisplayList *list, const AditRegion *region, double opacity)
{
    add(list, (AditItem){ADIT_ITEM_FILL, .fill = {adit_region_ref(region), opacity}});
}

void adit_display_list_add_hatch(AditDisplayList *list, const AditHatch *hatch)
{
    AditItem item = {ADIT_ITEM_HATCH, .hatch = *hatch};
    item.hatch.region = adit_region_ref(hatch->region);
    add(list, item);
}

void adit_display_list_add_text(AditDisplayList *list, const AditText *text)
{
    if (!*text->string)
        return;
    AditItem item = {ADIT_ITEM_TEXT, .text = *text};
    item.text.string = g_strdup(text->string);
    item.text.font = list->drafting.font;
    add(list, item);
}

void adit_display_list_add_point(AditDisplayList *list, AditVector point)
{
    add(list, (AditItem){ADIT_ITEM_POINT, .point = point});
}

void adit_display_list_add_segment(AditDisplayList *list, AditVector start, AditVector end)
{
    add(list, (AditItem){ADIT_ITEM_CURVE, .curve = adit_curve_segment(start, end)});
}

void adit_display_list_add_extension(AditDisplayList *list, AditVector start, AditVector end)
{
    add(list, (AditItem){ADIT_ITEM_CURVE, .is_extension = true, .curve = adit_curve_segment(start, end)});
}

void adit_display_list_set_placer(AditDisplayList *list, AditPlacer placer, gpointer data)
{
    list->placer = placer;
    list->placer_data = data;
}

void adit_display_list_add_movable(AditDisplayList *list, const AditMovable *movable)
{
    if (list->placer && list->open_repeats == 0)
        list->placer(list, movable, list->placer_data);
    else
        movable->draw(list, movable->subject, (AditNudge){0});
}

static AditCurve *sides_new(const AditVector *points, guint count)
{
    AditCurve *sides = g_new(AditCurve, count);
    for (guint i = 0; i < count; i++)
        sides[i] = adit_curve_segment(points[i], points[(i + 1) % count]);
    return sides;
}

void adit_display_list_add_polyline(AditDisplayList *list, const AditVector *points, guint count, bool closed)
{
    g_autofree AditCurve *sides = sides_new(points, count);
    add(list, (AditItem){ADIT_ITEM_PATH, .path = adit_path_new(sides, closed ? count : count - 1)});
}

void adit_display_list_add_box(AditDisplayList *list, AditBox box)
{
    AditVector corners[4];
    adit_box_corners(box, corners);
    adit_display_list_add_polyline(list, corners, 4, true);
}

void adit_display_list_add_polygon(AditDisplayList *list, const AditVector *points, guint count)
{
    g_autofree AditCurve *sides = sides_new(points, count);
    g_autoptr(AditPath) given = adit_path_new(sides, count);
    g_autoptr(AditPath) outline =
        adit_curves_area(sides, count) < 0 ? adit_path_reverse(given) : adit_path_ref(given);
    add(list, (AditItem){ADIT_ITEM_FILL, .fill = {adit_region_new(outline->curves, &count, 1), 1}});
}

void adit_display_list_add_picture(AditDisplayList *list, const AditPicture *picture, AditVector corner,
                                   AditVector across, AditVector up)
{
    const AditVector right = adit_vector_add(corner, across);
    const AditVector corners[] = {corner, right, adit_vector_add(right, up), adit_vector_add(corner, up)};
    g_autofree AditCurve *sides = sides_new(corners, 4);
    add(list, (AditItem){ADIT_ITEM_PICTURE, .picture = {adit_picture_ref(picture), adit_path_new(sides, 4)}});
}

guint adit_display_list_begin_dimension(AditDisplayList *list, const AditDimension *dimension)
{
    AditDimension *copy = g_memdup2(dimension, sizeof *dimension);
    copy->style = list->drafting;
    copy->prefix = g_strdup(dimension->prefix ? dimension->prefix : "");
    copy->suffix = g_strdup(dimension->suffix ? dimension->suffix : "");
    return add(list, (AditItem){ADIT_ITEM_DIMENSION, .dimension = copy});
}

guint adit_display_list_begin_repeat(AditDisplayList *list, const AditTransform *placements, guint count,
                                     const char *name)
{
    list->open_repeats++;
    return add(list,
               (AditItem){ADIT_ITEM_REPEAT, .repeat = {g_memdup2(placements, count * sizeof *placements),
                                                       count, .name = adit_intern(name)}});
}

static AditBox run_bounds(const AditItem *items, guint count, double scale)
{
    AditBox bounds = adit_box_empty();
    for (guint i = 0; i < count; i += 1 + items[i].members)
        bounds = adit_box_join(bounds, adit_item_bounds(&items[i], scale));
    return bounds;
}

void adit_display_list_end_group(AditDisplayList *list, guint group)
{
    AditItem *item = &g_array_index(list->items, AditItem, group);
    item->members = list->items->len - group - 1;
    if (item->type != ADIT_ITEM_REPEAT)
        return;
    item->repeat.bounds = run_bounds(item + 1, item->members, list->drafting.scale);
    list->open_repeats--;
}

void adit_display_list_set_insertion(AditDisplayList *list, guint group, AditInsertion insertion)
{
    AditItem *item = &g_array_index(list->items, AditItem, group);
    const AditBox box = item->repeat.bounds;
    const AditVector scale = insertion.scale;
    item->repeat.insertion = g_memdup2(&insertion, sizeof insertion);
    item->repeat.bounds =
        (AditBox){{box.low.x * scale.x, box.low.y * scale.y}, {box.high.x * scale.x, box.high.y * scale.y}};
}

/* Moves the items that stay, of the `count` from `from` on, down to `to`. Returns where they then end. */
static guint keep_other_layers(AditItem *items, guint from, guint count, guint to, const char *const *names)
{
    for (const guint end = from + count; from < end;) {
        const AditItem item = items[from];
        if (item.pen.layer && g_strv_contains(names, item.pen.layer)) {
            for (guint i = 0; i <= item.members; i++)
                item_clear(&items[from + i]);
        } else {
            const guint group = to;
            items[group] = item;
            to = keep_other_layers(items, from + 1, item.members, to + 1, names);
            items[group].members = to - group - 1;
        }
        from += 1 + item.members;
    }
    return to;
}

void adit_display_list_drop_layers(AditDisplayList *list, const char *const *names)
{
    AditItem *items = (AditItem *)list->items->data;
    const guint end = keep_other_layers(items, 0, list->items->len, 0, names);
    for (guint i = end; i < list->items->len; i++)
        items[i].type = ADIT_ITEM_POINT; /* It has been moved or cleared, and so owns nothing */
    g_array_set_size(list->items, end);
}

/* What must be seen for it to be read rightly: all of its figure, and both ends of a straight line. */
static AditBox find_reading(const AditItem *group, double scale)
{
    const AditDimension *dimension = group->dimension;
    AditBox figure = adit_box_around(dimension->label, 0);
    for (const AditItem *item = group + 1; item <= group + group->members; item++)
        figure = item->type == ADIT_ITEM_TEXT ? adit_box_join(figure, adit_item_bounds(item, scale)) : figure;
    if (dimension->type > ADIT_DIMENSION_LINEAR || dimension->is_ordinate)
        return figure;
    const AditVector half = adit_vector_scale(adit_vector_from_angle(dimension->angle), dimension->value / 2);
    return adit_box_join(figure, adit_box_from_corners(adit_vector_subtract(dimension->line, half),
                                                       adit_vector_add(dimension->line, half)));
}

void adit_display_list_drop_dimensions(AditDisplayList *list, AditBox box)
{
    for (guint i = 0; i < list->items->len;) {
        const AditItem *item = &g_array_index(list->items, AditItem, i);
        if (item->type == ADIT_ITEM_DIMENSION &&
            !adit_box_contains(box, find_reading(item, list->drafting.scale)))
            g_array_remove_range(list->items, i, 1 + item->members);
        else
            i += 1 + item->members;
    }
}

const AditItem *adit_display_list_items(const AditDisplayList *list, guint *count)
{
    g_assert(!list->rest.draw);
    *count = list->items->len;
    return (const AditItem *)list->items->data;
}

guint adit_item_curves(const AditItem *item, const AditCurve **curves)
{
    switch (item->type) {
    case ADIT_ITEM_CURVE:
        *curves = &item->curve;
        return 1;
    case ADIT_ITEM_PATH:
        *curves = item->path->curves;
        return item->path->count;
    case ADIT_ITEM_FILL:
        *curves = item->fill.region->curves;
        return item->fill.region->count;
    case ADIT_ITEM_HATCH:
        *curves = item->hatch.region->curves;
        return item->hatch.region->count;
    case ADIT_ITEM_PICTURE:
        *curves = item->picture.outline->curves;
        return item->picture.outline->count;
    default:
        *curves = NULL;
        return 0;
    }
}

static AditBox points_bounds(const AditVector points[4], const AditTransform *placement)
{
    AditBox bounds = adit_box_empty();
    for (guint i = 0; i < 4; i++)
        bounds = adit_box_include(bounds, placement ? adit_transform_point(placement, points[i]) : points[i]);
    return bounds;
}

static AditBox copy_bounds(const AditItem *repeat, const AditTransform *placement)
{
    const AditBox box = repeat->repeat.bounds;
    AditVector corners[4];
    adit_box_corners(box, corners);
    return adit_box_is_empty(box) ? box : points_bounds(corners, placement);
}

AditBox adit_item_bounds(const AditItem *item, double scale)
{
    AditBox bounds = adit_box_empty();
    AditVector corners[4];
    switch (item->type) {
    case ADIT_ITEM_CURVE:
        return adit_box_grow(adit_curve_bounds(&item->curve), item->pen.width / 2);
    case ADIT_ITEM_PATH:
        return adit_box_grow(item->path->bounds, item->pen.width / 2);
    case ADIT_ITEM_FILL:
        return item->fill.region->bounds;
    case ADIT_ITEM_HATCH:
        return item->hatch.region->bounds;
    case ADIT_ITEM_TEXT:
        adit_text_corners(&item->text, scale, corners);
        return points_bounds(corners, NULL);
    case ADIT_ITEM_PICTURE:
        return item->picture.outline->bounds;
    case ADIT_ITEM_POINT:
        return adit_box_around(item->point, 0);
    case ADIT_ITEM_DIMENSION:
        return run_bounds(item + 1, item->members, scale);
    case ADIT_ITEM_REPEAT:
        for (guint i = 0; i < item->repeat.count; i++)
            bounds = adit_box_join(bounds, copy_bounds(item, &item->repeat.placements[i]));
        break;
    }
    return bounds;
}

typedef struct {
    AditBox bounds;
    double scale;
} Extent;

static void extend(const AditItem *items, guint count, gpointer data)
{
    Extent *extent = data;
    extent->bounds = adit_box_join(extent->bounds, run_bounds(items, count, extent->scale));
}

AditBox adit_display_list_bounds(const AditDisplayList *list)
{
    Extent extent = {adit_box_empty(), list->drafting.scale};
    adit_display_list_visit_runs(list, extend, &extent);
    return extent.bounds;
}

typedef struct {
    const AditBox *area;
    AditItemVisitor visit;
    gpointer data;
} Walk;

static void visit_placed(const Walk *walk, const AditItem *item, const AditTransform *placement)
{
    AditItem image = *item;
    g_autoptr(AditPath) path = NULL;
    g_autoptr(AditRegion) region = NULL;
    switch (item->type) {
    case ADIT_ITEM_CURVE:
        image.curve = adit_transform_curve(placement, &item->curve);
        break;
    case ADIT_ITEM_PATH:
        image.path = path = adit_path_transform(item->path, placement);
        break;
    case ADIT_ITEM_FILL:
        image.fill.region = region = adit_region_transform(item->fill.region, placement);
        break;
    case ADIT_ITEM_HATCH:
        image.hatch = adit_hatch_carry_pattern(item->hatch, placement);
        image.hatch.region = region = adit_region_transform(item->hatch.region, placement);
        break;
    case ADIT_ITEM_TEXT:
        image.text = adit_text_transform(&item->text, placement);
        break;
    case ADIT_ITEM_PICTURE:
        image.picture.outline = path = adit_path_transform(item->picture.outline, placement);
        break;
    default:
        image.point = adit_transform_point(placement, item->point);
    }
    walk->visit(&image, walk->data);
}

/* `placement` is NULL outside any repeat. It recurses only as deep as arrays and parts nest. */
static void visit_run(const Walk *walk, const AditItem *items, guint count, const AditTransform *placement)
{
    for (guint i = 0; i < count; i += 1 + items[i].members) {
        const AditItem *item = &items[i];
        if (item->type == ADIT_ITEM_DIMENSION) {
            visit_run(walk, item + 1, item->members, placement);
        } else if (item->type == ADIT_ITEM_REPEAT) {
            for (guint copy = 0; copy < item->repeat.count; copy++) {
                const AditTransform *own = &item->repeat.placements[copy];
                const AditTransform whole = placement ? adit_transform_compose(own, placement) : *own;
                if (!walk->area || adit_box_overlaps(*walk->area, copy_bounds(item, &whole)))
                    visit_run(walk, item + 1, item->members, &whole);
            }
        } else if (placement) {
            visit_placed(walk, item, placement);
        } else {
            walk->visit(item, walk->data);
        }
    }
}

static void visit_outer_run(const AditItem *items, guint count, gpointer walk)
{
    visit_run(walk, items, count, NULL);
}

void adit_display_list_visit(const AditDisplayList *list, const AditBox *area, AditItemVisitor visit,
                             gpointer data)
{
    adit_display_list_visit_runs(list, visit_outer_run, &(Walk){area, visit, data});
}
