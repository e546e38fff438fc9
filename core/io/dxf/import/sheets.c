/* Chooses a sheet that shows all of a file's model, and makes a sheet of each of its layouts. */
#include "core/formula/number.h"
#include "core/io/dxf/import/importer.h"
#include "core/scene/sheet/page.h"

#include <glib/gi18n-lib.h>

/* In paper millimetres. */
#define USUAL_TEXT 3.
#define SMALLEST_TEXT 1.8
#define MARGIN 15 /* For the printer, and for the figures of dimensions */

/* A scale so many times smaller than the dimensions were drawn for would heap them up, on the screen too. */
#define MOST_SHRINKING 5

/* What a sheet is chosen by. Sizes are geometric means. */
typedef struct {
    AditBox box, dimensioned;
    double height, value;              /* Of the dimensions: their text, and what they measure */
    double lettering;                  /* The height of texts; NaN if there are none */
    const AditDxfDimension *commonest; /* One of the style that most have */
    guint count;
} Survey;

static void count_style(Survey *survey, GHashTable *counts, const AditDxfDimension *dimension)
{
    gpointer name = (gpointer)dimension->style->style;
    const guint count = GPOINTER_TO_UINT(g_hash_table_lookup(counts, name)) + 1;
    if (!survey->commonest ||
        count > GPOINTER_TO_UINT(g_hash_table_lookup(counts, survey->commonest->style->style)) +
                    (survey->commonest->style->style == name))
        survey->commonest = dimension;
    g_hash_table_insert(counts, name, GUINT_TO_POINTER(count));
}

static Survey survey_model(const AditDxfDrawing *source)
{
    Survey survey = {source->bounds, adit_box_empty()};
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    guint texts = 0;
    for (guint i = 0; i < source->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(source->entities, AditDxfEntity, i);
        const AditDxfDimension *dimension = &entity->dimension;
        if (entity->type == ADIT_DXF_TEXT) {
            survey.lettering += log(entity->text.height);
            texts++;
        }
        if (entity->type != ADIT_DXF_DIMENSION || adit_dxf_dimension_value(dimension) == 0)
            continue;
        survey.box = adit_box_include(survey.box, dimension->line);
        survey.dimensioned = adit_box_join(survey.dimensioned,
                                           adit_box_include(adit_dxf_entity_bounds(entity), dimension->line));
        survey.height += log(dimension->height);
        survey.value +=
            log(adit_vector_distance(dimension->a, dimension->b) + adit_dxf_dimension_value(dimension));
        survey.count++;
        if (dimension->style)
            count_style(&survey, counts, dimension);
    }
    survey.height = exp(survey.height / survey.count);
    survey.value = exp(survey.value / survey.count);
    survey.lettering = exp(survey.lettering / texts);
    return survey;
}

static bool has_legible_dimensions(const Survey *survey)
{
    return survey->height > survey->value / 200 && survey->height < survey->value && survey->height >= 2.5;
}

static double oddness(double height, double scale)
{
    return fabs(log(height / scale / USUAL_TEXT));
}

/* The one that an office would use, within a share of 0.3%; or 0. */
static double round_scale(double scale)
{
    static const double steps[] = {1, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10};
    const double decade = pow(10, floor(log10(scale)));
    for (gsize i = 0; i < G_N_ELEMENTS(steps); i++)
        if (fabs(scale / decade / steps[i] - 1) < 3e-3)
            return steps[i] * decade;
    return 0;
}

/* An old office draws the paper's edge in the model. A3 at 1:50 is also A1 at 1:25, so the text decides. */
static bool find_drawn_paper(const AditDxfDrawing *source, const Survey *survey, AditSheet *sheet)
{
    const AditVector size = adit_box_size(source->bounds);
    const double height = has_legible_dimensions(survey) ? survey->height : survey->lettering;
    double least = INFINITY;
    for (guint i = 0; adit_paper_at(i) && !adit_box_is_empty(source->bounds); i++) {
        const AditPaper *paper = adit_paper_at(i);
        const double scale = round_scale(fmax(size.x, size.y) / paper->length);
        const double odd = isnan(height) ? fabs(log(paper->length / 420)) : oddness(height, scale);
        if (scale < ADIT_SCALE_LEAST || fabs(fmin(size.x, size.y) / scale - paper->breadth) > 1 ||
            !(odd < least))
            continue;
        least = odd;
        sheet->paper = paper;
        sheet->portrait = size.y > size.x;
        sheet->drafting.scale = scale;
        sheet->origin =
            adit_vector_advance(adit_box_center(source->bounds), adit_sheet_size(sheet), -scale / 2);
        sheet->has_own_border = true;
    }
    return sheet->has_own_border;
}

static double scale_needed(AditBox box, const AditSheet *sheet)
{
    const AditVector size = adit_box_size(box), paper = adit_sheet_size(sheet);
    return fmax(size.x / (paper.x - 2 * MARGIN), size.y / (paper.y - 2 * MARGIN));
}

/* Takes larger paper, and then turns it, and then a smaller scale, until the box fits. */
static void make_room(AditBox box, AditSheet *sheet)
{
    for (guint i = 3; i > 0 && scale_needed(box, sheet) > sheet->drafting.scale;)
        sheet->paper = adit_paper_at(--i);
    if (scale_needed(box, sheet) <= sheet->drafting.scale)
        return;
    sheet->portrait = adit_box_size(box).y > adit_box_size(box).x;
    sheet->drafting.scale = fmax(sheet->drafting.scale, adit_scale_round_up(scale_needed(box, sheet)));
}

/* The scale at which the dimensions keep their size, unless their text is a speck or a blot, on paper that
 * holds it all. Where they are a small part of it, this sheet is for them and another for the whole. */
static void suit_dimensions(AditDxfImport *import, const Survey *survey, AditSheet *sheet)
{
    const AditVector size = adit_box_size(survey->box);
    const double scale = has_legible_dimensions(survey)
                             ? adit_scale_round_up(survey->height / 5 * (1 + 1e-6))
                             : adit_scale_round_up(fmax(size.x / 380, size.y / 260));
    sheet->drafting.scale = scale;
    AditSheet close = *sheet;
    make_room(survey->box, sheet);
    make_room(adit_box_grow(survey->dimensioned, adit_box_diagonal(survey->dimensioned) / 4), &close);
    if (sheet->drafting.scale > MOST_SHRINKING * close.drafting.scale) {
        import->whole = *sheet;
        *sheet = close;
        sheet->origin = adit_vector_advance(adit_box_center(survey->dimensioned), adit_sheet_size(sheet),
                                            -close.drafting.scale / 2);
        adit_dxf_drawing_count_changed(
            import->source, _("Sheets added for the whole drawing, which reaches far past its dimensions"));
    } else if (sheet->drafting.scale > scale) {
        adit_dxf_drawing_count_changed(
            import->source,
            _("Sheets at a smaller scale than their dimensions were drawn for, so as to show everything"));
    }
}

static AditBox shown_by(const AditDxfViewport *viewport)
{
    const AditVector half = adit_vector_scale(adit_box_size(viewport->window), viewport->scale / 2);
    return viewport->twist != 0 ? adit_box_around(viewport->middle, adit_vector_length(half))
                                : (AditBox){adit_vector_subtract(viewport->middle, half),
                                            adit_vector_add(viewport->middle, half)};
}

/* The largest of a layout's that shows any of the model; or NULL. */
static const AditDxfViewport *find_main_viewport(const AditDxfDrawing *source, const AditDxfLayout *layout)
{
    const AditDxfViewport *found = NULL;
    for (guint i = 0; i < layout->viewports->len; i++) {
        const AditDxfViewport *viewport = &g_array_index(layout->viewports, AditDxfViewport, i);
        if (adit_box_overlaps(shown_by(viewport), source->bounds) &&
            (!found || adit_box_diagonal(viewport->window) > adit_box_diagonal(found->window)))
            found = viewport;
    }
    return found;
}

/* Scripts print the model on the first page, as they always have. */
static bool starts_with_layout(const AditDxfImport *import)
{
    const AditDxfDrawing *source = import->source;
    bool shows_model = source->entities->len == 0;
    for (guint i = 0; i < source->layouts->len; i++)
        shows_model |= find_main_viewport(source, &g_array_index(source->layouts, AditDxfLayout, i)) != NULL;
    return source->layouts->len > 0 && shows_model && !import->for_scripts &&
           adit_drawing_count(import->drawing) == 0;
}

static double find_layouts_scale(const AditDxfDrawing *source, double usual)
{
    for (guint i = 0; i < source->layouts->len; i++) {
        const AditDxfViewport *viewport =
            find_main_viewport(source, &g_array_index(source->layouts, AditDxfLayout, i));
        if (viewport)
            return fmin(fmax(adit_dxf_tidy(viewport->scale), ADIT_SCALE_LEAST), ADIT_SCALE_MOST);
    }
    return usual;
}

bool adit_dxf_choose_sheet(AditDxfImport *import, AditSheet *sheet)
{
    const Survey survey = survey_model(import->source);
    const bool is_empty = adit_drawing_count(import->drawing) == 0;
    import->usual = sheet->drafting;
    if (sheet->fixed)
        return false;
    sheet->is_blank = starts_with_layout(import);
    if (sheet->is_blank)
        sheet->drafting.scale = find_layouts_scale(import->source, sheet->drafting.scale);
    else if (import->for_scripts || !is_empty || !find_drawn_paper(import->source, &survey, sheet)) {
        if (survey.count == 0)
            return false;
        suit_dimensions(import, &survey, sheet);
    }
    const double scale = sheet->drafting.scale;
    if (has_legible_dimensions(&survey))
        sheet->drafting.text_height =
            fmin(fmax(SMALLEST_TEXT, round(10 * survey.height / scale) / 10), ADIT_TEXT_HEIGHT_MOST);
    import->usual = sheet->drafting;
    if (survey.commonest && is_empty) {
        sheet->drafting =
            adit_dxf_style_of(import, survey.commonest, adit_dxf_scale_of(import, survey.commonest));
        import->usual_name = g_steal_pointer(&sheet->drafting.style);
        sheet->drafting.scale = scale;
        import->usual = sheet->drafting;
    }
    return true;
}

double adit_dxf_scale_of(const AditDxfImport *import, const AditDxfDimension *dimension)
{
    double scale = import->usual.scale;
    for (guint i = 0; i < import->source->layouts->len && !import->for_scripts; i++) {
        const GArray *viewports = g_array_index(import->source->layouts, AditDxfLayout, i).viewports;
        for (guint j = 0; j < viewports->len; j++) {
            const AditDxfViewport *viewport = &g_array_index(viewports, AditDxfViewport, j);
            if (adit_box_contains(shown_by(viewport), adit_box_around(dimension->line, 0)) &&
                oddness(dimension->height, viewport->scale) < oddness(dimension->height, scale))
                scale = viewport->scale;
        }
    }
    return scale;
}

static void add_view(const AditDxfImporter *importer, const AditDxfViewport *viewport)
{
    AditDxfImport *import = importer->import;
    const AditVector size = adit_box_size(viewport->window);
    g_autoptr(GString) without = g_string_new(NULL);
    for (guint i = 0; i < viewport->frozen->len; i++)
        g_string_append(g_string_append(without, i ? ";" : ""),
                        adit_dxf_use_layer(import->drawing, viewport->frozen->pdata[i]));
    adit_dxf_write_words(importer, "view(%p, %n, at: %p, width: %n, height: %n, bare: 1", viewport->middle,
                         adit_dxf_tidy(viewport->scale),
                         (AditVector){viewport->window.low.x, viewport->window.high.y + ADIT_CAPTION_ROOM},
                         adit_dxf_tidy(size.x), adit_dxf_tidy(size.y));
    if (viewport->twist != 0)
        adit_dxf_write_words(importer, ", angle: %n", viewport->twist);
    if (without->len)
        adit_dxf_write_words(importer, ", without: %s", without->str);
    if (!adit_dxf_finish_step(importer, NULL))
        adit_dxf_drawing_count_skipped(import->source, _("Entity too small or too large to draw"));
}

static bool add_layout(AditDxfImporter importer, const AditDxfLayout *layout, bool is_first, GError **error)
{
    AditDrawing *drawing = importer.import->drawing;
    g_autoptr(GString) name = g_string_new(layout->name);
    for (guint number = 2; !*name->str || adit_sheet_find(drawing, name->str); number++)
        g_string_printf(name, "%s (%u)", layout->name, number);
    importer.sheet = is_first ? ADIT_FIRST_SHEET : adit_sheet_add(drawing, name->str);
    AditSheet sheet = adit_sheet_get_at(drawing, importer.sheet);
    sheet.paper = layout->paper;
    sheet.portrait = layout->portrait;
    sheet.drafting = importer.import->usual;
    sheet.is_blank = sheet.has_own_border = sheet.fixed = true;
    adit_sheet_put(drawing, &sheet);
    adit_drawing_set_option(drawing, ADIT_SHEET_GROUP, sheet.key, "title", name->str);
    const char *chosen = adit_sheet_chosen(drawing);
    adit_sheet_choose(drawing, sheet.key);
    for (guint i = 0; i < layout->viewports->len; i++)
        add_view(&importer, &g_array_index(layout->viewports, AditDxfViewport, i));
    adit_sheet_choose(drawing, chosen);
    return adit_dxf_add_entities(&importer, layout->entities, error);
}

static bool is_in_any_viewport(const AditDxfDrawing *source, AditVector point)
{
    for (guint i = 0; i < source->layouts->len; i++) {
        const GArray *viewports = g_array_index(source->layouts, AditDxfLayout, i).viewports;
        for (guint j = 0; j < viewports->len; j++)
            if (adit_box_contains(shown_by(&g_array_index(viewports, AditDxfViewport, j)),
                                  adit_box_around(point, 0)))
                return true;
    }
    return false;
}

/* Texts are not surveyed, and may stand out. */
static void fit_model(AditDrawing *drawing, AditSheet sheet)
{
    sheet.fixed = true;
    for (guint larger = 4; !sheet.has_own_border; larger--) {
        adit_sheet_fit(&sheet, drawing, false);
        adit_sheet_put(drawing, &sheet);
        g_autoptr(AditPage) page = adit_page_new_at(drawing, sheet.key);
        if (adit_box_contains(page->layout.border, page->drawn) || larger == 0)
            break;
        sheet.paper =
            adit_paper_at(larger - 1)->length > sheet.paper->length ? adit_paper_at(larger - 1) : sheet.paper;
    }
    adit_sheet_put(drawing, &sheet);
}

static void add_whole_sheet(AditDxfImport *import, AditSheet first)
{
    AditSheet whole = import->whole;
    first.fixed = whole.fixed = true;
    adit_sheet_put(import->drawing, &first);
    whole.key = adit_sheet_add(import->drawing, _("Whole drawing"));
    whole.origin = adit_vector_advance(adit_box_center(import->source->bounds), adit_sheet_size(&whole),
                                       -whole.drafting.scale / 2);
    adit_sheet_put(import->drawing, &whole);
}

bool adit_dxf_add_sheets(const AditDxfImporter *model, const AditSheet *first, GError **error)
{
    AditDxfDrawing *source = model->import->source;
    if (first && model->import->whole.paper)
        add_whole_sheet(model->import, *first);
    else if (first && !first->is_blank)
        fit_model(model->import->drawing, *first);
    for (guint i = 0; i < source->layouts->len; i++)
        if (!add_layout(*model, &g_array_index(source->layouts, AditDxfLayout, i),
                        i == 0 && first && first->is_blank, error))
            return false;
    for (guint i = 0; first && first->is_blank && i < source->entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(source->entities, AditDxfEntity, i);
        if (!is_in_any_viewport(source, adit_box_center(adit_dxf_entity_bounds(entity))))
            adit_dxf_drawing_count_changed(source, _("Entities in the model that no layout shows"));
    }
    return true;
}
