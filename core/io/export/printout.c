/* Lays sheets out, and hands them to the lane that paints them. */
#include "core/io/export/printout.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/formula/error.h"
#include "core/io/export/pdf.h"
#include "core/io/export/picture.h"

struct AditPrintout {
    char *path;
    AditLane *lane;
    bool is_refused;

    /* These are the lane's, until it has been waited for. */
    AditPdf pdf; /* Begun with its first page */
    int pages;
    int outline; /* The bookmark of the present set of sheets */
    GError *error;
};

/* A page on its way to the file. Its texts may be NULL. */
typedef struct {
    AditPrintout *printout;
    AditPage *page;
    char *title; /* In its frame */
    char *set_bookmark, *bookmark;
    bool is_first; /* Of its set */
} Leaf;

static bool is_pdf(const AditPrintout *printout)
{
    return adit_file_has_extension(printout->path, ".pdf");
}

static bool is_png(const AditPrintout *printout)
{
    return adit_file_has_extension(printout->path, ".png");
}

AditPrintout *adit_printout_new(const char *path, AditLane *lane)
{
    return g_memdup2(&(AditPrintout){g_strdup(path), lane}, sizeof(AditPrintout));
}

void adit_printout_free(AditPrintout *printout)
{
    adit_lane_wait(printout->lane);
    adit_pdf_clear(&printout->pdf);
    g_clear_error(&printout->error);
    g_free(printout->path);
    g_free(printout);
}

static void add_to_pdf(AditPrintout *printout, const Leaf *leaf)
{
    AditPdf *pdf = &printout->pdf;
    if (!pdf->cairo)
        *pdf = adit_pdf_begin(adit_sheet_size(&leaf->page->sheet), leaf->title);
    if (!adit_page_add_to_pdf(leaf->page, pdf, &printout->error))
        return;
    printout->pages++;
    if (leaf->is_first)
        printout->outline =
            leaf->set_bookmark ? adit_pdf_bookmark(pdf, 0, leaf->set_bookmark, printout->pages) : 0;
    if (leaf->bookmark)
        adit_pdf_bookmark(pdf, printout->outline, leaf->bookmark, printout->pages);
}

static void paint_leaf(gpointer data)
{
    g_autofree Leaf *leaf = data;
    AditPrintout *printout = leaf->printout;
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(printout->path);
    if (!printout->error && adit_check_cancelled(&printout->error)) {
        if (is_pdf(printout))
            add_to_pdf(printout, leaf);
        else if (is_png(printout))
            adit_page_write_png(leaf->page, printout->path, &printout->error);
        else
            adit_page_write_svg(leaf->page, printout->path, &printout->error);
    }
    adit_page_free(leaf->page);
    g_free(leaf->title);
    g_free(leaf->set_bookmark);
    g_free(leaf->bookmark);
}

static bool add_sheet(AditPrintout *printout, const AditDrawing *drawing, const GPtrArray *keys, guint index,
                      const char *bookmark, GString *warnings, GError **error)
{
    g_autoptr(AditPage) page = adit_page_new_streamed(drawing, keys->pdata[index], ADIT_MEDIUM_PAPER);
    if (!adit_check_cancelled(error) || (is_png(printout) && !adit_page_check_png(page, error)))
        return false;
    const AditFrame *frame = page->layout.frame;
    const Leaf leaf = {printout,
                       page,
                       g_strdup(frame ? g_hash_table_lookup(frame->fields, "title") : NULL),
                       g_strdup(bookmark),
                       keys->len > 1 ? adit_sheet_title(drawing, keys->pdata[index]) : NULL,
                       index == 0};
    g_autofree char *warning = adit_page_warning(page);
    if (warning && leaf.bookmark)
        g_string_append_printf(warnings, "%s%s: ", warnings->len ? " " : "", leaf.bookmark);
    g_string_append(warnings, warning ? warning : "");
    const bool is_detached = adit_page_detach(g_steal_pointer(&page));
    adit_lane_give(printout->lane, paint_leaf, g_memdup2(&leaf, sizeof leaf));
    if (!is_detached)
        adit_lane_wait(printout->lane);
    return true;
}

bool adit_printout_add(AditPrintout *printout, const AditDrawing *drawing, const char *bookmark,
                       char **warning, GError **error)
{
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(printout->path);
    g_autoptr(GPtrArray) keys = is_pdf(printout) ? adit_sheets(drawing) : g_ptr_array_new();
    if (!is_pdf(printout))
        g_ptr_array_add(keys, (gpointer)adit_sheet_chosen(drawing));
    GString *warnings = g_string_new(NULL);
    bool is_added = true;
    for (guint i = 0; is_added && i < keys->len; i++)
        is_added = add_sheet(printout, drawing, keys, i, bookmark, warnings, error);
    *warning = g_string_free(warnings, warnings->len == 0);
    printout->is_refused |= !is_added;
    return is_added;
}

static void finish_pdf(gpointer data)
{
    AditPrintout *printout = data;
    if (printout->pdf.cairo && !printout->error && adit_check_cancelled(&printout->error))
        adit_pdf_finish(&printout->pdf, printout->path, &printout->error);
    adit_pdf_clear(&printout->pdf);
}

void adit_printout_close(AditPrintout *printout)
{
    if (!printout->is_refused)
        adit_lane_give(printout->lane, finish_pdf, printout);
}

bool adit_printout_wait(AditPrintout *printout, GError **error)
{
    adit_lane_wait(printout->lane);
    if (!printout->error)
        return true;
    g_propagate_error(error, g_error_copy(printout->error));
    return false;
}
