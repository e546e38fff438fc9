/* Writes the sheets of a set as layouts: what stands on each paper, and viewports onto the model. */
#include "core/base/intern.h"
#include "core/io/dxf/write/write.h"
#include "core/io/dxf/write/writer.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditBox window;
    AditVector middle; /* The point that it looks at */
    double scale;
    const AditView *view; /* Or NULL */
} Viewport;

static void write_viewport(AditDxfWriter *writer, Viewport viewport, guint number)
{
    const AditVector size = adit_box_size(viewport.window);
    adit_dxf_begin_entity(writer, "VIEWPORT", &(AditPen){.layer = adit_intern(ADIT_DXF_VIEWPORT_LAYER)},
                          "AcDbViewport");
    adit_dxf_put_point(writer, 10, adit_box_center(viewport.window));
    adit_dxf_put_number(writer, 40, size.x);
    adit_dxf_put_number(writer, 41, size.y);
    adit_dxf_put_number(writer, 68, number);
    adit_dxf_put_number(writer, 69, number);
    const double twist = viewport.view ? viewport.view->angle : 0;
    adit_dxf_put_pair(writer, 12, adit_vector_rotate(viewport.middle, twist));
    adit_dxf_put_fixed(writer,
                       "13 0|23 0|14 10|24 10|15 10|25 10|16 0|26 0|36 1|17 0|27 0|37 0|42 50|43 0|44 0");
    adit_dxf_put_number(writer, 45, size.y * viewport.scale);
    adit_dxf_put_fixed(writer, "50 0");
    adit_dxf_put_number(writer, 51, twist);
    adit_dxf_put_fixed(writer, "72 1000");
    for (char **name = viewport.view ? viewport.view->without : NULL; name && *name; name++)
        adit_dxf_put_handle(writer, 331, adit_dxf_layer_handle(writer, adit_intern(*name)));
    /* The zoom of each but the paper's own is locked, so that a turn of the wheel cannot change a scale. */
    adit_dxf_put_fixed(writer, number == 1 ? "90 32864" : "90 49248");
    adit_dxf_put_fixed(writer,
                       "1 |281 0|71 1|74 0|110 0|120 0|130 0|111 1|121 0|131 0|112 0|122 1|132 0|79 0|146 0");
}

/* A layout's first viewport is the window in which the paper itself is seen. */
static void write_paper(AditDxfWriter *writer, const AditPage *page)
{
    const AditBox paper = {.high = adit_sheet_size(&page->sheet)};
    const AditPane *panes = (const AditPane *)page->panes->data, *last = panes + page->panes->len - 1;
    const AditDrafting *of_model = writer->drafting;
    guint number = 1, count;
    writer->drafting = adit_display_list_drafting(last->list);
    writer->is_on_paper = true;
    write_viewport(writer, (Viewport){adit_box_grow(paper, 10), adit_box_center(paper), 1}, number);
    for (const AditPane *pane = panes + page->sheet.is_blank; pane < last; pane++) {
        const double scale = adit_display_list_drafting(pane->list)->scale;
        write_viewport(writer,
                       (Viewport){pane->window,
                                  adit_vector_advance(pane->origin, adit_box_center(pane->window), scale),
                                  scale, pane->view},
                       ++number);
    }
    const AditItem *items = adit_display_list_items(last->list, &count);
    adit_dxf_write_items(writer, items, count);
    writer->is_on_paper = false;
    writer->drafting = of_model;
}

void adit_dxf_write_papers(AditDxfWriter *writer)
{
    for (guint i = 0; i < writer->pages->len; i++) {
        g_autofree char *name = i ? g_strdup_printf("*Paper_Space%u", i - 1) : g_strdup("*Paper_Space");
        AditDxfBlock block =
            adit_dxf_begin_block(writer, name, (AditVector){0, 0}, writer->first_layout + 1 + i, false);
        g_array_append_val(writer->layout_records, block.record);
        /* The first layout's entities stand with the model's, and the others' in their blocks. */
        GString *own = writer->out;
        writer->out = i ? own : block.outer;
        write_paper(writer, writer->pages->pdata[i]);
        writer->out = own;
        adit_dxf_end_block(writer, &block);
    }
}

/* The model's layout has number 0. */
static char *name_layout(const AditDxfWriter *writer, GHashTable *taken, guint number)
{
    const char *given = number ? ((const AditPage *)writer->pages->pdata[number - 1])->layout.name : "Model";
    g_autofree char *numbered = g_strdup_printf(_("Sheet %u"), number);
    return adit_dxf_make_unique_name(taken, given ? given : numbered);
}

static void write_layout(AditDxfWriter *writer, guint number, const char *name)
{
    const AditSheet *sheet = &((const AditPage *)writer->pages->pdata[MAX(number, 1) - 1])->sheet;
    const AditVector size = adit_sheet_size(sheet);
    g_autofree char *paper =
        g_strdup_printf("ISO_full_bleed_%s_(%.0f.00_x_%.0f.00_MM)", sheet->paper->name, size.x, size.y);
    adit_dxf_put_text(writer, 0, "LAYOUT");
    adit_dxf_put_handle(writer, 5, writer->first_layout + number);
    adit_dxf_put_handle(writer, 330, writer->first_layout - 1);
    adit_dxf_put_fixed(writer, "100 AcDbPlotSettings|1 |2 none_device");
    adit_dxf_put_text(writer, 4, paper);
    adit_dxf_put_fixed(writer, "6 |40 0|41 0|42 0|43 0");
    adit_dxf_put_number(writer, 44, size.x);
    adit_dxf_put_number(writer, 45, size.y);
    adit_dxf_put_fixed(writer, "46 0|47 0|48 0|49 0|140 0|141 0|142 1|143 1");
    adit_dxf_put_fixed(writer, number ? "70 688|72 1|73 0|74 5|7 |75 16" : "70 1712|72 1|73 0|74 0|7 |75 0");
    adit_dxf_put_fixed(writer, "147 1|148 0|149 0|100 AcDbLayout");
    adit_dxf_put_text(writer, 1, name);
    adit_dxf_put_fixed(writer, "70 0");
    adit_dxf_put_number(writer, 71, number);
    adit_dxf_put_fixed(writer, "10 0|20 0");
    adit_dxf_put_pair(writer, 11, size);
    adit_dxf_put_fixed(writer, "12 0|22 0|32 0|14 0|24 0|34 0");
    adit_dxf_put_point(writer, 15, size);
    adit_dxf_put_fixed(writer, "146 0|13 0|23 0|33 0|16 1|26 0|36 0|17 0|27 1|37 0|76 0");
    adit_dxf_put_handle(writer, 330, g_array_index(writer->layout_records, guint, number));
}

void adit_dxf_write_layouts(AditDxfWriter *writer)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    adit_dxf_put_text(writer, 0, "DICTIONARY");
    adit_dxf_put_handle(writer, 5, writer->first_layout - 1);
    adit_dxf_put_handle(writer, 330, ADIT_DXF_ROOT_HANDLE);
    adit_dxf_put_fixed(writer, "100 AcDbDictionary|281 1");
    for (guint number = 0; number <= writer->pages->len; number++) {
        g_ptr_array_add(names, name_layout(writer, taken, number));
        adit_dxf_put_text(writer, 3, names->pdata[number]);
        adit_dxf_put_handle(writer, 350, writer->first_layout + number);
    }
    for (guint number = 0; number <= writer->pages->len; number++)
        write_layout(writer, number, names->pdata[number]);
}
