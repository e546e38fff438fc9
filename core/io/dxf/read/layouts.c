/* Reads viewports, and lays each layout's entities on a standard paper. */
#include "core/io/dxf/read/reader.h"

#include <glib/gi18n-lib.h>

#define SLACK 2 /* Millimetres by which what is drawn may pass the paper's edge */

static GPtrArray *read_frozen_layers(AditDxfReader *reader, const AditDxfRecord *record)
{
    GPtrArray *frozen = adit_dxf_drawing_new_loops(reader->drawing);
    for (const AditDxfTag *tag = record->tags; tag < record->tags + record->count; tag++) {
        if (tag->code != 331 && tag->code != 341)
            continue;
        const char *key = g_hash_table_lookup(
            reader->handles,
            adit_dxf_reader_key(reader, &(AditDxfRecord){.tags = tag, .count = 1}, tag->code));
        if (key && g_hash_table_contains(reader->layers, key))
            g_ptr_array_add(frozen, g_hash_table_lookup(reader->layers, key));
    }
    return frozen;
}

/* A layout's first viewport is the window in which the paper itself is seen. A layout that has not been
 * looked at numbers none of them, but that one shows the paper at its own size and place. */
static bool is_window_on_paper(const AditDxfRecord *record, bool is_first)
{
    const int number = adit_dxf_record_integer(record, 69, 0);
    const double height = adit_dxf_record_number(record, 41, 0);
    return number == 1 ||
           (is_first && fabs(adit_dxf_record_number(record, 45, height) - height) < 1e-3 * height &&
            adit_vector_distance(adit_dxf_record_point(record, 10), adit_dxf_record_point(record, 12)) <
                1e-3 * height);
}

void adit_dxf_read_viewport(AditDxfReader *reader, const AditDxfRecord *record)
{
    enum { CLIPPED = 0x10000, OFF = 0x20000 };
    AditDxfBlock *block = reader->block;
    const bool is_first = !block->viewports;
    block->viewports = is_first ? g_array_new(FALSE, FALSE, sizeof(AditDxfViewport)) : block->viewports;
    const int flags = adit_dxf_record_integer(record, 90, 0);
    const AditVector center = adit_dxf_record_point(record, 10);
    const AditVector half = {adit_dxf_record_number(record, 40, 0) / 2,
                             adit_dxf_record_number(record, 41, 0) / 2};
    const double shown = adit_dxf_record_number(record, 45, 0), twist = adit_dxf_record_number(record, 51, 0);
    if (is_window_on_paper(record, is_first) || flags & OFF)
        return;
    if (!(half.x > 0 && half.y > 0 && shown > 0) || adit_vector_length(adit_dxf_record_point(record, 16)) >
                                                        1e-6 * adit_dxf_record_number(record, 36, 1)) {
        adit_dxf_drawing_count_skipped(reader->drawing, _("Viewport that does not look down on the model"));
        return;
    }
    if (flags & CLIPPED)
        adit_dxf_drawing_count_changed(reader->drawing, _("Viewports of other shapes, now rectangles"));
    const AditDxfViewport viewport = {
        {adit_vector_subtract(center, half), adit_vector_add(center, half)},
        adit_vector_add(adit_dxf_record_point(record, 17),
                        adit_vector_rotate(adit_dxf_record_point(record, 12), -twist)),
        shown / half.y / 2,
        twist,
        read_frozen_layers(reader, record)};
    g_array_append_val(block->viewports, viewport);
}

/* The smallest that holds this size; else the largest. */
static const AditPaper *find_paper(AditVector size)
{
    const AditPaper *found = adit_paper_at(0);
    for (guint i = 1; adit_paper_at(i); i++)
        if (fmax(size.x, size.y) <= adit_paper_at(i)->length + SLACK &&
            fmin(size.x, size.y) <= adit_paper_at(i)->breadth + SLACK)
            found = adit_paper_at(i);
    return found;
}

/* Returns the frame from the layout's units to the paper. Many layouts are plotted by a window, whatever
 * their page set-up says, so that counts only if what is drawn lies on its paper. */
static AditDxfFrame choose_paper(AditDxfDrawing *drawing, const AditDxfPageSetup *setup, AditBox drawn,
                                 AditDxfLayout *layout)
{
    const AditVector limits = adit_box_size(setup->limits);
    double unit = fmax(setup->paper.x, setup->paper.y) / fmax(limits.x, limits.y);
    unit = fabs(unit - 1) < 1e-2 ? 1 : unit;
    const bool is_set_up =
        unit > 0 && isfinite(unit) && adit_box_contains(adit_box_grow(setup->limits, SLACK / unit), drawn);
    const AditBox box = is_set_up ? setup->limits : drawn;
    unit = is_set_up ? unit : 1;
    const AditVector size = adit_vector_scale(adit_box_size(box), unit);
    layout->paper = find_paper(size);
    layout->portrait = size.y > size.x;
    const AditVector paper =
        adit_sheet_size(&(AditSheet){.paper = layout->paper, .portrait = layout->portrait});
    if (size.x > paper.x + SLACK || size.y > paper.y + SLACK) {
        unit *= fmin(paper.x / size.x, paper.y / size.y);
        adit_dxf_drawing_count_changed(
            drawing,
            _("Layouts larger than A0, reduced to fit it: the scales written on them are now wrong"));
    } else if (adit_vector_distance(size, paper) > 2 * SLACK) {
        adit_dxf_drawing_count_changed(
            drawing, _("Layouts that are now in the middle of the next larger paper from A4 to A0"));
    }
    return (AditDxfFrame){adit_vector_advance(adit_vector_scale(paper, 0.5), adit_box_center(box), -unit),
                          {unit, 0},
                          {0, unit}};
}

/* One that measures the model through a viewport must follow the model, so it goes there. */
static bool move_to_model(AditDxfDrawing *drawing, const GArray *viewports, const AditDxfEntity *entity)
{
    for (guint i = 0; entity->type == ADIT_DXF_DIMENSION && i < viewports->len; i++) {
        const AditDxfViewport *viewport = &g_array_index(viewports, AditDxfViewport, i);
        const AditVector x = adit_vector_scale(adit_vector_from_angle(-viewport->twist), viewport->scale);
        AditDxfFrame frame = {{0, 0}, x, adit_vector_left(x)};
        frame.at = adit_vector_subtract(viewport->middle,
                                        adit_dxf_frame_point(&frame, adit_box_center(viewport->window)));
        AditDxfEntity moved = *entity;
        adit_dxf_frame_apply(&frame, &moved, drawing);
        const double factor = moved.dimension.factor, usual = fabs(factor - 1) < 1e-4 ? 1 : 1 / drawing->unit;
        if (!adit_box_contains(viewport->window,
                               adit_box_from_corners(entity->dimension.a, entity->dimension.b)) ||
            (fabs(factor / usual - 1) > 1e-4 && entity->dimension.measure != ADIT_DXF_ANGLE))
            continue;
        moved.dimension.factor = entity->dimension.measure == ADIT_DXF_ANGLE ? 1 : usual;
        moved.comes_last = true;
        g_array_append_val(drawing->entities, moved);
        adit_dxf_drawing_count_changed(drawing,
                                       _("Dimensions moved from a layout to the model that they measure"));
        return true;
    }
    return false;
}

static void lay_on_paper(AditDxfDrawing *drawing, const AditDxfFrame *frame, AditDxfLayout *layout)
{
    for (guint i = 0; i < layout->viewports->len; i++) {
        AditDxfViewport *viewport = &g_array_index(layout->viewports, AditDxfViewport, i);
        viewport->window = adit_dxf_frame_box(frame, viewport->window);
        viewport->middle = adit_vector_scale(viewport->middle, drawing->unit);
        viewport->scale *= drawing->unit / frame->x.x;
    }
    guint kept = 0;
    for (guint i = 0; i < layout->entities->len; i++) {
        AditDxfEntity entity = g_array_index(layout->entities, AditDxfEntity, i);
        adit_dxf_frame_apply(frame, &entity, drawing);
        if (!move_to_model(drawing, layout->viewports, &entity))
            g_array_index(layout->entities, AditDxfEntity, kept++) = entity;
    }
    g_array_set_size(layout->entities, kept);
}

/* AutoCAD gives a viewport, zoomed to no scale, to any layout that has merely been looked at. */
static bool has_chosen_scale(const GArray *viewports)
{
    for (guint i = 0; i < viewports->len; i++) {
        const double scale = g_array_index(viewports, AditDxfViewport, i).scale;
        const double digits = scale / pow(10, floor(log10(scale)) - 1);
        if (fabs(digits - round(digits)) < 1e-3)
            return true;
    }
    return viewports->len > 1;
}

static void place_layout(AditDxfReader *reader, const AditDxfPageSetup *setup, AditDxfBlock *block)
{
    AditDxfDrawing *drawing = reader->drawing;
    AditDxfLayout layout = {setup->name,
                            .entities = adit_dxf_drawing_new_array(drawing, sizeof(AditDxfEntity)),
                            .viewports = adit_dxf_drawing_new_array(drawing, sizeof(AditDxfViewport))};
    AditBox drawn = adit_box_empty();
    if (!adit_dxf_weigh(reader, block))
        return;
    adit_dxf_place_block(&(AditDxfPlacing){reader, layout.entities, &drawn}, block,
                         &(AditDxfFrame){.x = {1, 0}, .y = {0, 1}}, NULL);
    if (block->viewports)
        g_array_append_vals(layout.viewports, block->viewports->data, block->viewports->len);
    if (layout.entities->len == 0 && !has_chosen_scale(layout.viewports)) {
        if (layout.viewports->len > 0)
            adit_dxf_drawing_count_skipped(drawing, _("Layout with nothing but a viewport at no set scale"));
        return;
    }
    /* A viewport often hangs over the paper's edge. */
    for (guint i = 0; i < layout.viewports->len; i++) {
        const AditBox window = g_array_index(layout.viewports, AditDxfViewport, i).window;
        const bool is_on_paper =
            adit_box_contains(setup->limits, adit_box_around(adit_box_center(window), 0));
        drawn = adit_box_join(drawn,
                              is_on_paper && (adit_box_is_empty(drawn) ||
                                              adit_box_contains(adit_box_grow(setup->limits, SLACK), drawn))
                                  ? adit_box_around(adit_box_center(window), 0)
                                  : window);
    }
    const AditDxfFrame frame = choose_paper(drawing, setup, drawn, &layout);
    lay_on_paper(drawing, &frame, &layout);
    g_array_append_val(drawing->layouts, layout);
}

static int compare_tabs(gconstpointer a, gconstpointer b)
{
    const int first = ((const AditDxfPageSetup *)a)->order, second = ((const AditDxfPageSetup *)b)->order;
    return (first > second) - (first < second);
}

/* A file from before layouts has one paper space, with no set-up. */
void adit_dxf_place_layouts(AditDxfReader *reader)
{
    g_autoptr(GHashTable) placed = g_hash_table_new(NULL, NULL);
    g_hash_table_add(placed, reader->model);
    g_array_sort(reader->page_setups, compare_tabs);
    for (guint i = 0; i < reader->page_setups->len && !reader->error && i < ADIT_SHEET_LIMIT - 1; i++) {
        const AditDxfPageSetup *setup = &g_array_index(reader->page_setups, AditDxfPageSetup, i);
        const char *key = g_hash_table_lookup(reader->handles, setup->record);
        AditDxfBlock *block = key && g_str_has_prefix(key, reader->paper->name)
                                  ? g_hash_table_lookup(reader->blocks, key)
                                  : NULL;
        if (block && g_hash_table_add(placed, block))
            place_layout(reader, setup, block);
    }
    if (!reader->error && g_hash_table_add(placed, reader->paper))
        place_layout(reader, &(AditDxfPageSetup){_("Paper")}, reader->paper);
}
