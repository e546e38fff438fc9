/* Fitting a drawing to its sheet, and composing the page. */
#include "core/scene/sheet/page.h"

#include "core/display/painter.h"
#include "core/formula/error.h"
#include "core/kinds/annotation/chart.h"
#include "core/scene/sheet/paper-items.h"
#include "core/scene/sheet/scope.h"
#include "core/scene/sites.h"
#include "core/scene/underlays.h"

#include <glib/gi18n-lib.h>

#define BARE_SIZE 2000.0
#define BLEED 1            /* How far a line along the paper's edge may lie past it */
#define CAPTION_HEIGHT 1.5 /* In text heights */

/* The main view. */

typedef struct {
    const AditDrawing *drawing;
    AditScene *scene;
    const AditSheetLayout *layout;
    const AditSheet *sheet;
} Subject;

/* Of a drawing in several sites, a sheet that has been set shows those on its paper. Any other shows the
 * fullest if it is the first sheet, and else the largest. Empty for a drawing in one place. */
static AditBox find_site(const Subject *subject)
{
    g_autoptr(GArray) sites = adit_scene_sites(subject->scene);
    if (sites->len == 0)
        return adit_box_empty();
    const AditSheet stored = adit_sheet_get_at(subject->drawing, subject->sheet->key);
    const AditBox paper =
        adit_box_place((AditBox){.high = adit_sheet_size(&stored)}, stored.origin, stored.drafting.scale);
    const guint usual = stored.fixed  ? adit_sites_nearest(sites, adit_box_center(paper))
                        : *stored.key ? adit_sites_largest(sites)
                                      : 0;
    AditBox shown = adit_box_empty();
    for (guint i = 0; i < sites->len; i++) {
        const AditBox site = g_array_index(sites, AditBox, i);
        if (i == usual || (stored.fixed && adit_box_overlaps(paper, site)))
            shown = adit_box_join(shown, adit_box_grow(site, adit_box_diagonal(site)));
    }
    return shown;
}

static AditSheetScope find_scope(const Subject *subject)
{
    AditSheetScope scope = adit_sheet_scope(subject->drawing, subject->sheet->key);
    if (adit_box_is_empty(scope.subject) && !subject->sheet->is_blank)
        scope.subject = find_site(subject);
    for (guint i = 0; i < subject->layout->items->len; i++) {
        const AditSheetItem *item = &g_array_index(subject->layout->items, AditSheetItem, i);
        const AditView *view = adit_value_view(item->value);
        if (view && view->alone) {
            const AditBox box =
                adit_box_place(adit_sheet_item_window(item), adit_sheet_item_origin(item), view->scale);
            g_array_append_val(scope.claimed, box);
        }
    }
    return scope;
}

/* The steps that it shows. They are judged with little room for text and offsets, so that the answer does not
 * depend on the main view's scale. With none at all, a rock edge would have its symbols by the hundred
 * thousand.
 */
static GArray *find_shown(const Subject *subject)
{
    GArray *shown = adit_ids_new();
    g_auto(AditSheetScope) scope = find_scope(subject);
    const bool is_whole = adit_sheet_scope_is_whole(&scope);
    const AditDrafting bare = {
        is_whole ? 1 : fmax(adit_sheet_scope_least_height(&scope) / BARE_SIZE, ADIT_SCALE_LEAST),
        subject->sheet->drafting.text_height};
    g_autoptr(AditDisplayList) scratch = adit_display_list_new(&bare);
    adit_scene_set_drafting(subject->scene, &bare);
    for (AditId id = 1; !subject->sheet->is_blank && id < adit_drawing_end(subject->drawing); id++) {
        const AditStep *step = adit_drawing_step(subject->drawing, id);
        if (!step || adit_step_attribute(step, ADIT_DETAIL_TAG))
            continue;
        adit_display_list_reset(scratch, &bare);
        if (!is_whole)
            adit_scene_draw_unarranged(subject->scene, id, scratch);
        if (is_whole || adit_sheet_scope_holds(&scope, id, adit_display_list_bounds(scratch)))
            adit_ids_add(shown, id);
    }
    return shown;
}

typedef struct {
    AditScene *scene;
    GArray *shown;
} MainView;

static void main_view_free(gpointer data)
{
    g_autofree MainView *view = data;
    g_array_unref(view->shown);
}

static bool draw_shown_step(AditDisplayList *list, guint index, gpointer data)
{
    const MainView *view = data;
    if (index >= view->shown->len || !adit_check_cancelled(NULL))
        return false;
    adit_scene_draw_step(view->scene, adit_ids_get(view->shown, index), ADIT_MEDIUM_PAPER, list);
    return true;
}

static AditDisplayList *draw_main_view(const Subject *subject, bool is_streamed)
{
    const AditDrafting *drafting = &subject->sheet->drafting;
    MainView *view = g_memdup2(&(MainView){subject->scene, find_shown(subject)}, sizeof *view);
    adit_scene_set_drafting(subject->scene, drafting);
    if (is_streamed)
        return adit_display_list_new_streamed(drafting, draw_shown_step, view, main_view_free);
    AditDisplayList *list = adit_display_list_new(drafting);
    for (guint i = 0; draw_shown_step(list, i, view);)
        i++;
    main_view_free(view);
    return list;
}

static AditBox find_border(const AditSheetLayout *layout, const AditSheet *sheet)
{
    return adit_box_place(layout->border, sheet->origin, sheet->drafting.scale);
}

/* Fitting. */

/* Underlays count only where nothing else is drawn. */
static AditBox measure(const Subject *subject, const AditDrafting *drafting)
{
    g_autoptr(AditDisplayList) scratch = adit_display_list_new(drafting);
    g_autoptr(GArray) shown = find_shown(subject);
    AditBox bounds = adit_box_empty();
    adit_scene_set_drafting(subject->scene, drafting);
    for (guint i = 0; i < shown->len; i++) {
        adit_display_list_reset_for_bounds(scratch, drafting);
        adit_scene_draw_unarranged(subject->scene, adit_ids_get(shown, i), scratch);
        bounds = adit_box_join(bounds, adit_display_list_bounds(scratch));
    }
    return adit_box_is_empty(bounds) && !subject->sheet->is_blank
               ? adit_scene_underlay_bounds(subject->scene, ADIT_MEDIUM_PAPER)
               : bounds;
}

static double scale_needed(const Subject *subject, AditBox bounds)
{
    const AditVector size = adit_box_size(bounds),
                     room = adit_box_size(adit_sheet_layout_room(subject->layout, size));
    return MAX(size.x / room.x, size.y / room.y);
}

/* Annotations grow with the scale, so it is raised until they fit too. One that is too large for the paper
 * at any scale shows itself by an excess that a step up hardly lessens. */
static AditBox find_scale(const Subject *subject, double least, AditDrafting *drafting)
{
    g_auto(AditSheetScope) scope = find_scope(subject);
    drafting->scale = least = fmax(least, scope.least_scale);
    AditBox bounds = measure(subject, drafting);
    double excess = adit_box_is_empty(bounds) ? 0 : scale_needed(subject, bounds) / least;
    while (excess > 1) {
        AditDrafting next = *drafting;
        next.scale = adit_scale_round_up(excess * drafting->scale);
        /* A view that asks for its own scale may also have those between, such as 1:30 and 1:40. */
        if (scope.least_scale > 0 && next.scale == 50)
            next.scale = 10 * ceil(excess * drafting->scale / 10);
        const AditBox wider = measure(subject, &next);
        const double left = scale_needed(subject, wider) / next.scale;
        if (left > MAX(1, 0.9 * excess))
            break;
        *drafting = next;
        bounds = wider;
        excess = left;
    }
    return bounds;
}

static void fit(AditSheet *sheet, const Subject *subject, bool rescale)
{
    AditDrafting drafting = sheet->drafting;
    AditBox bounds =
        rescale ? find_scale(subject, sheet->least_scale, &drafting) : measure(subject, &drafting);
    if (adit_box_is_empty(bounds))
        bounds = (AditBox){0};
    else
        sheet->drafting = drafting;
    const AditBox room = adit_sheet_layout_room(subject->layout, adit_box_size(bounds));
    sheet->origin =
        adit_vector_advance(adit_box_center(bounds), adit_box_center(room), -sheet->drafting.scale);
}

AditSheet adit_sheet_resolve_at(const AditDrawing *drawing, const char *key, AditScene *scene,
                                AditBox *border)
{
    AditSheet sheet = adit_sheet_get_at(drawing, key);
    g_auto(AditSheetLayout) layout = adit_sheet_lay_out(drawing, &sheet);
    if (!sheet.fixed)
        fit(&sheet, &(Subject){drawing, scene, &layout, &sheet}, true);
    adit_scene_set_drafting(scene, &sheet.drafting);
    *border = find_border(&layout, &sheet);
    return sheet;
}

AditSheet adit_sheet_resolve(const AditDrawing *drawing, AditScene *scene)
{
    AditBox border;
    const AditSheet sheet = adit_sheet_resolve_at(drawing, ADIT_FIRST_SHEET, scene, &border);
    adit_scene_arrange(scene, border);
    return sheet;
}

void adit_sheet_fit(AditSheet *sheet, const AditDrawing *drawing, bool rescale)
{
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    g_auto(AditSheetLayout) layout = adit_sheet_lay_out(drawing, sheet);
    fit(sheet, &(Subject){drawing, scene, &layout, sheet}, rescale);
}

/* The further views. */

static AditBox picture_on_paper(const AditPane *pane)
{
    const double shrink = 1 / adit_display_list_drafting(pane->list)->scale;
    return adit_box_place(adit_display_list_bounds(pane->list), adit_vector_scale(pane->origin, -shrink),
                          shrink);
}

/* Just over the picture. A view that cuts its picture has a thin border to show where. */
static void draw_caption(const AditView *view, const AditPane *pane, AditDisplayList *paper)
{
    const AditDrafting *style = adit_display_list_drafting(paper);
    g_autofree char *scale = adit_scale_show(view->scale, style);
    g_autofree char *title = adit_decimal_points_show(view->title, view->title_points, style->comma);
    g_autofree char *caption = *title ? g_strdup_printf("%s  (%s)", title, scale) : g_strdup(scale);
    const AditBox drawn = picture_on_paper(pane);
    const bool cuts = adit_box_is_empty(drawn) || !adit_box_contains(pane->window, drawn);
    const AditVector at = {adit_box_center(pane->window).x,
                           MIN(pane->window.high.y, cuts ? INFINITY : drawn.high.y + 4) + 2.5};
    const double height = CAPTION_HEIGHT * adit_display_list_drafting(paper)->text_height;
    adit_display_list_set_weight(paper, ADIT_WEIGHT_THIN);
    adit_display_list_add_text(paper, &(AditText){caption, at, height, 0, ADIT_ALIGN_MIDDLE});
    if (cuts)
        adit_display_list_add_box(paper, pane->window);
}

static void draw_turned(AditScene *scene, AditBox shown, double angle, AditDisplayList *list)
{
    const AditVector middle = adit_box_center(shown);
    const AditTransform turn = adit_transform_rotation(middle, angle);
    const guint group = adit_display_list_begin_repeat(list, &turn, 1, NULL);
    adit_scene_draw(scene, adit_box_around(middle, adit_vector_distance(middle, shown.low)),
                    ADIT_MEDIUM_PAPER, list);
    adit_display_list_end_group(list, group);
}

static void add_view(AditPage *page, AditScene *scene, const AditSheetItem *item, AditDisplayList *paper)
{
    const AditView *view = adit_value_view(item->value);
    AditDrafting drafting = page->sheet.drafting;
    drafting.scale = view->scale;
    const AditPane pane = {adit_display_list_new(&drafting), adit_sheet_item_origin(item),
                           adit_sheet_item_window(item), adit_scene_underlays(scene, ADIT_MEDIUM_PAPER),
                           .view = view};
    const AditBox shown = adit_box_place(pane.window, pane.origin, view->scale);
    adit_scene_set_drafting(scene, &drafting);
    if (view->angle == 0) {
        adit_scene_arrange(scene, shown);
        adit_scene_draw(scene, shown, ADIT_MEDIUM_PAPER, pane.list);
        /* Without its figure, a dimension's line would be read as part of the detail. */
        adit_display_list_drop_dimensions(pane.list, shown);
    } else {
        draw_turned(scene, shown, view->angle, pane.list);
    }
    if (view->without)
        adit_display_list_drop_layers(pane.list, (const char *const *)view->without);
    g_array_append_val(page->panes, pane);
    if (!view->is_bare)
        draw_caption(view, &pane, paper);
}

/* Shows on the main view where each marked view, on any sheet, is taken from. */
static void mark_views(const AditPage *page, const AditDrawing *drawing, AditDisplayList *paper)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_facts(drawing, ADIT_FACT_VIEW, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditView *view = adit_value_view(adit_drawing_value(drawing, adit_ids_get(ids, i)));
        if (!view || !view->marked)
            continue;
        const double shrink = 1 / page->sheet.drafting.scale;
        const AditVector middle = adit_vector_scale(
            adit_vector_subtract(adit_box_center(view->subject), page->sheet.origin), shrink);
        const AditBox box = {adit_vector_advance(middle, view->size, -view->scale * shrink / 2),
                             adit_vector_advance(middle, view->size, view->scale * shrink / 2)};
        if (!adit_box_overlaps(box, page->drawn) || !adit_box_contains(page->layout.border, box))
            continue;
        AditPen pen = *adit_display_list_pen(paper);
        pen.line = ADIT_LINE_PHANTOM;
        pen.weight = ADIT_WEIGHT_THIN;
        adit_display_list_set_pen(paper, &pen);
        adit_display_list_add_box(paper, box);
        pen.line = ADIT_LINE_SOLID;
        adit_display_list_set_pen(paper, &pen);
        adit_display_list_add_text(
            paper,
            &(AditText){view->title, {box.high.x + 1, box.high.y + 1}, page->sheet.drafting.text_height});
    }
}

/* Warnings. */

/* A viewport is mostly empty paper, and may lie under anything. */
static bool is_laid_out_by_office(const AditPage *page, const AditSheetItem *item)
{
    const AditView *view = adit_value_view(item->value);
    return view ? view->is_bare : page->sheet.has_own_border && adit_value_frame(item->value);
}

static void warn_of_sheet_item(AditPage *page, const AditDrawing *drawing, guint index,
                               const AditDisplayList *main_view)
{
    const AditSheetItem *items = (const AditSheetItem *)page->layout.items->data;
    const AditBox box = adit_box_grow(items[index].box, -1e-3);
    const char *name = adit_sheet_item_title(drawing, items[index].id);
    const AditChart *chart = adit_value_chart(items[index].value);
    if (is_laid_out_by_office(page, &items[index]))
        return;
    if (chart && chart->warning)
        g_ptr_array_add(page->warnings, g_strdup(chart->warning));
    if (!adit_box_contains(page->layout.border, box))
        g_ptr_array_add(page->warnings, g_strdup_printf(_("“%s” does not fit on the sheet."), name));
    if (adit_box_overlaps(page->drawn, items[index].box) &&
        adit_display_list_touches(main_view,
                                  adit_box_place(box, page->sheet.origin, page->sheet.drafting.scale)))
        g_ptr_array_add(page->warnings, g_strdup_printf(_("The drawing runs into “%s”."), name));
    for (guint i = 0; i < index; i++) {
        if (adit_box_overlaps(box, items[i].box) && !is_laid_out_by_office(page, &items[i])) {
            g_ptr_array_add(page->warnings,
                            g_strdup_printf(_("“%s” and “%s” overlap."),
                                            adit_sheet_item_title(drawing, items[i].id), name));
            break;
        }
    }
}

static void warn(AditPage *page, const AditDrawing *drawing, const AditDisplayList *main_view)
{
    g_autofree char *scale = adit_scale_name(page->sheet.drafting.scale);
    if (!adit_box_contains(adit_box_grow(page->layout.border, page->sheet.has_own_border ? BLEED : 1e-3),
                           page->drawn))
        g_ptr_array_add(page->warnings, g_strdup_printf(_("The drawing does not fit on %s at %s."),
                                                        page->sheet.paper->name, scale));
    for (guint i = 0; i < page->layout.items->len; i++)
        warn_of_sheet_item(page, drawing, i, main_view);
}

/* The page. */

static void pane_clear(gpointer data)
{
    AditPane *pane = data;
    adit_display_list_free(pane->list);
    g_clear_pointer(&pane->underlays, g_array_unref);
    g_clear_pointer(&pane->covers, g_array_unref);
}

static GArray *list_covers(const AditSheetLayout *layout)
{
    GArray *covers = g_array_new(false, false, sizeof(AditBox));
    for (guint i = 0; i < layout->items->len; i++)
        g_array_append_val(covers, g_array_index(layout->items, AditSheetItem, i).box);
    return covers;
}

static void arrange_main_view(const AditPage *page, AditScene *scene)
{
    adit_scene_set_drafting(scene, &page->sheet.drafting);
    if (!page->sheet.is_blank)
        adit_scene_arrange(scene, find_border(&page->layout, &page->sheet));
}

/* Each view arranges the scene anew, so they leave alone one that the main view is still drawn from. */
static void add_views(AditPage *page, const Subject *subject, AditDisplayList *paper)
{
    g_autoptr(AditScene) own = NULL;
    for (guint i = 0; i < page->layout.items->len; i++) {
        const AditSheetItem *item = &g_array_index(page->layout.items, AditSheetItem, i);
        if (!adit_value_view(item->value))
            continue;
        if (page->scene && !own) {
            own = adit_scene_new(subject->drawing);
            arrange_main_view(page, own);
        }
        add_view(page, own ? own : subject->scene, item, paper);
    }
}

static void add_panes(AditPage *page, const Subject *subject, AditMedium medium, bool is_streamed)
{
    const AditSheet *sheet = &page->sheet;
    const AditBox whole = {.high = adit_sheet_size(sheet)};
    arrange_main_view(page, subject->scene);
    const AditPane main_view = {
        draw_main_view(subject, is_streamed), sheet->origin, page->layout.frame ? page->layout.border : whole,
        sheet->is_blank ? NULL : adit_scene_underlays(subject->scene, ADIT_MEDIUM_PAPER),
        list_covers(&page->layout)};
    g_array_append_val(page->panes, main_view);
    page->scene = adit_display_list_is_streamed(main_view.list) ? subject->scene : NULL;
    page->drawn = picture_on_paper(&main_view);

    const AditPane paper = {adit_display_list_new(&(AditDrafting){1}), .window = whole};
    adit_display_list_set_style(paper.list, &sheet->drafting);
    adit_draw_paper_items(&page->layout, sheet, paper.origin, medium, paper.list);
    add_views(page, subject, paper.list);
    mark_views(page, subject->drawing, paper.list);
    g_array_append_val(page->panes, paper);
}

static AditPage *compose(const AditDrawing *drawing, const char *key, AditMedium medium, bool is_streamed)
{
    AditPage *page = g_new(AditPage, 1);
    *page = (AditPage){adit_sheet_get_at(drawing, key), .panes = g_array_new(FALSE, FALSE, sizeof(AditPane)),
                       .warnings = g_ptr_array_new_with_free_func(g_free)};
    g_array_set_clear_func(page->panes, pane_clear);
    page->layout = adit_sheet_lay_out(drawing, &page->sheet);
    AditScene *scene = adit_scene_new(drawing);
    const Subject subject = {drawing, scene, &page->layout, &page->sheet};
    if (!page->sheet.fixed)
        fit(&page->sheet, &subject, true);
    add_panes(page, &subject, medium, is_streamed);
    g_autoptr(GArray) sites = adit_scene_sites(scene);
    if (sites->len > 0 && page->layout.count == 1)
        g_ptr_array_add(page->warnings,
                        g_strdup(_("Parts of the drawing lie very far apart, and may need a sheet each.")));
    char *of_fonts = adit_styles_warning(drawing);
    if (of_fonts)
        g_ptr_array_add(page->warnings, of_fonts);

    const AditPane *main_view = &g_array_index(page->panes, AditPane, 0);
    warn(page, drawing, main_view->list);
    if (!page->scene)
        adit_scene_free(scene);
    return page;
}

AditPage *adit_page_new(const AditDrawing *drawing)
{
    return adit_page_new_at(drawing, adit_sheet_chosen(drawing));
}

AditPage *adit_page_new_at(const AditDrawing *drawing, const char *key)
{
    return compose(drawing, key, ADIT_MEDIUM_PAPER, false);
}

AditPage *adit_page_new_streamed(const AditDrawing *drawing, const char *key, AditMedium medium)
{
    return compose(drawing, key, medium, true);
}

/* Cairo writes to a scan's surface as it paints from it, and all pages share that. */
bool adit_page_detach(AditPage *page)
{
    bool has_underlays = false;
    for (guint i = 0; i < page->panes->len; i++) {
        AditPane *pane = &g_array_index(page->panes, AditPane, i);
        pane->view = NULL;
        has_underlays |= pane->underlays && pane->underlays->len > 0;
    }
    adit_sheet_layout_clear(&page->layout);
    page->layout = (AditSheetLayout){0};
    return !page->scene && !has_underlays;
}

void adit_page_free(AditPage *page)
{
    adit_sheet_layout_clear(&page->layout);
    g_array_unref(page->panes);
    g_clear_pointer(&page->scene, adit_scene_free);
    g_ptr_array_unref(page->warnings);
    g_free(page);
}

char *adit_page_warning(const AditPage *page)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < page->warnings->len; i++)
        g_string_append_printf(text, "%s%s", i ? " " : "", (const char *)page->warnings->pdata[i]);
    return g_string_free(text, !page->warnings->len);
}

/* The part of the paper that Cairo's clip leaves to be painted. */
static AditBox find_exposed(cairo_t *cairo, double zoom, double top)
{
    double left = 0, upper = 0, right = 0, lower = 0;
    cairo_clip_extents(cairo, &left, &upper, &right, &lower);
    return (AditBox){{left / zoom, top - lower / zoom}, {right / zoom, top - upper / zoom}};
}

static void paint_underlays(const AditPane *pane, const AditPainter *painter)
{
    const double scale = adit_display_list_drafting(pane->list)->scale;
    if (!pane->underlays || pane->underlays->len == 0)
        return;
    for (guint i = 0; i < pane->underlays->len; i++)
        adit_underlay_paint(&g_array_index(pane->underlays, AditUnderlay, i), painter, scale);
    for (guint i = 0; pane->covers && i < pane->covers->len; i++) {
        const AditBox box = adit_box_place(g_array_index(pane->covers, AditBox, i), pane->origin, scale);
        const AditVector low = adit_viewport_to_device(&painter->viewport, box.low),
                         high = adit_viewport_to_device(&painter->viewport, box.high);
        cairo_rectangle(painter->cairo, low.x, high.y, high.x - low.x, low.y - high.y);
    }
    adit_cairo_set_colour(painter->cairo, adit_palette_background(painter->palette), 1);
    cairo_fill(painter->cairo);
}

void adit_page_paint(const AditPage *page, cairo_t *cairo, double zoom, double pixel)
{
    const double top = adit_sheet_size(&page->sheet).y;
    for (guint i = 0; i < page->panes->len; i++) {
        const AditPane *pane = &g_array_index(page->panes, AditPane, i);
        const AditVector whole = adit_box_size(pane->window);
        cairo_save(cairo);
        cairo_rectangle(cairo, pane->window.low.x * zoom, (top - pane->window.high.y) * zoom, whole.x * zoom,
                        whole.y * zoom);
        cairo_clip(cairo);
        const AditBox exposed = find_exposed(cairo, zoom, top);
        const double scale = adit_display_list_drafting(pane->list)->scale;
        const AditVector corner = {exposed.low.x, exposed.high.y},
                         size = adit_vector_scale(adit_box_size(exposed), zoom);
        const AditViewport viewport = {adit_vector_advance(pane->origin, corner, scale), zoom / scale, size.x,
                                       size.y};
        cairo_translate(cairo, corner.x * zoom, (top - corner.y) * zoom);
        const AditPainter painter = {cairo, viewport, page->sheet.palette, .pixel = pixel};
        paint_underlays(pane, &painter);
        adit_painter_paint(&painter, pane->list);
        cairo_restore(cairo);
    }
}
