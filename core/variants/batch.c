/* Sends each variant to a file of its own, a page of one PDF, or a line of a summary. */
#include "core/variants/batch.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/formula/error.h"
#include "core/io/export/printout.h"
#include "core/io/open.h"
#include "core/variants/summary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_LANES = 4 }; /* More would wait for the one thread that solves the rows */

/* Which of `file_names`, `outcomes` and `pdf` is in use tells the sort of output. */
struct AditBatch {
    const AditVariants *variants;
    char *path;
    GStrv file_names;
    GPtrArray *outcomes; /* By row, and NULL for one that was never reached */
    AditPrintout *pdf;
    GPtrArray *lanes;
    GPtrArray *printouts; /* Of the rows that have a file each */
};

static void free_outcome(gpointer outcome)
{
    if (outcome)
        adit_outcome_free(outcome);
}

/* A calculation sheet is a PDF too, but not one of drawing sheets. */
static bool is_sheet_pdf(const char *path)
{
    return adit_write_is_page(path) && adit_file_has_extension(path, ".pdf");
}

static void add_lanes(AditBatch *batch, guint count)
{
    while (batch->lanes->len < count)
        g_ptr_array_add(batch->lanes, adit_lane_new());
}

AditBatch *adit_batch_new(const AditVariants *variants, const char *path, GError **error)
{
    g_autoptr(AditBatch) batch = g_new0(AditBatch, 1);
    batch->variants = variants;
    batch->path = g_strdup(path);
    batch->lanes = g_ptr_array_new_with_free_func((GDestroyNotify)adit_lane_free);
    batch->printouts = g_ptr_array_new_with_free_func((GDestroyNotify)adit_printout_free);
    if (strstr(path, ADIT_BATCH_NAME)) {
        batch->file_names = adit_variants_file_names(variants);
        g_autofree char *literal = g_strndup(path, (gsize)(strstr(path, ADIT_BATCH_NAME) - path) + 1);
        if (!adit_write_check_name(path, error) || !adit_file_make_folder(literal, error))
            return NULL;
        add_lanes(batch, adit_write_is_page(path) ? MIN(g_get_num_processors(), MOST_LANES) : 0);
    } else if (adit_file_has_extension(path, ".csv") || adit_file_has_extension(path, ".xlsx")) {
        batch->outcomes = g_ptr_array_new_with_free_func(free_outcome);
        g_ptr_array_set_size(batch->outcomes, (int)adit_variants_count(variants) + 1);
    } else if (is_sheet_pdf(path)) {
        add_lanes(batch, 1);
        batch->pdf = adit_printout_new(path, batch->lanes->pdata[0]);
    } else if (adit_variants_count(variants) > 1) {
        adit_refuse(error, ADIT_ERROR_FILE,
                    _("Every row would overwrite “%s”. Put {name} in the file’s name."), path);
        return NULL;
    }
    return g_steal_pointer(&batch);
}

void adit_batch_free(AditBatch *batch)
{
    g_clear_pointer(&batch->pdf, adit_printout_free);
    g_ptr_array_unref(batch->printouts);
    g_ptr_array_unref(batch->lanes);
    g_clear_pointer(&batch->outcomes, g_ptr_array_unref);
    g_strfreev(batch->file_names);
    g_free(batch->path);
    g_free(batch);
}

static bool print(AditPrintout *printout, AditDocument *document, const char *bookmark, GError **error)
{
    g_autofree char *warning = NULL;
    const bool is_added =
        adit_printout_add(printout, adit_document_drawing(document), bookmark, &warning, error);
    if (warning)
        adit_document_set_remark(document, "%s", warning);
    return is_added;
}

/* Each row's sheets have a bookmark with its name. */
static bool add_page(AditBatch *batch, guint row, AditDocument *document, GError **error)
{
    const AditDrawing *drawing = adit_document_drawing(document);
    if (!adit_drawing_is_sound(drawing)) {
        g_autoptr(AditRowOutcome) outcome = adit_outcome_new(drawing);
        return adit_refuse(error, ADIT_ERROR_UNSOLVED,
                           _("Its sheet is left out, because a step has no solution. %s"), outcome->reason);
    }
    g_autofree char *name = adit_variants_name(batch->variants, row);
    return print(batch->pdf, document, name, error);
}

static void put_outcome(AditBatch *batch, guint row, AditRowOutcome *outcome)
{
    free_outcome(batch->outcomes->pdata[row]);
    batch->outcomes->pdata[row] = outcome;
}

/* The name may be that of a folder, as in "{name}/section.pdf". */
static bool add_file(const AditBatch *batch, guint row, AditDocument *document, GError **error)
{
    g_auto(GStrv) pieces = g_strsplit(batch->path, ADIT_BATCH_NAME, -1);
    g_autofree char *path = g_strjoinv(batch->file_names ? batch->file_names[row] : "", pieces);
    if (batch->file_names && !adit_file_make_folder(path, error))
        return false;
    if (batch->lanes->len == 0 || !adit_drawing_is_sound(adit_document_drawing(document)))
        return adit_write(document, path, error);
    AditPrintout *printout = adit_printout_new(path, batch->lanes->pdata[row % batch->lanes->len]);
    g_ptr_array_add(batch->printouts, printout);
    adit_document_clear_remark(document);
    const bool is_added = print(printout, document, NULL, error);
    adit_printout_close(printout);
    return is_added;
}

/* A DXF file has no paper, so it gains no frame for the name. */
static bool shows_title(const AditBatch *batch, const AditDrawing *drawing)
{
    return adit_write_is_page(batch->path) ||
           (adit_file_has_extension(batch->path, ".dxf") && adit_title_block_find(drawing));
}

bool adit_batch_add(AditBatch *batch, guint row, AditDocument *document, GError **error)
{
    if (batch->outcomes) {
        put_outcome(batch, row, adit_outcome_new(adit_document_drawing(document)));
        return true;
    }
    adit_document_begin_preview(document);
    const bool is_added =
        (!shows_title(batch, adit_document_drawing(document)) ||
         adit_variants_entitle(batch->variants, row, document, error)) &&
        (batch->pdf ? add_page(batch, row, document, error) : add_file(batch, row, document, error));
    adit_document_cancel(document);
    return is_added;
}

void adit_batch_add_refused(AditBatch *batch, guint row, const GError *cause)
{
    if (batch->outcomes && !batch->outcomes->pdata[row])
        put_outcome(batch, row, adit_outcome_new_refused(cause));
}

bool adit_batch_finish(AditBatch *batch, GPtrArray *failures, GError **error)
{
    if (batch->outcomes)
        return adit_summary_write(batch->variants, batch->outcomes, batch->path, error);
    if (batch->pdf) {
        adit_printout_close(batch->pdf);
        return adit_printout_wait(batch->pdf, error);
    }
    for (guint i = 0; i < batch->printouts->len; i++) {
        g_autoptr(GError) cause = NULL;
        if (!adit_printout_wait(batch->printouts->pdata[i], &cause))
            g_ptr_array_add(failures, g_strdup(cause->message));
    }
    return adit_check_cancelled(error);
}

static void run_row(AditBatch *batch, guint row, AditDocument *document, GPtrArray *remarks)
{
    g_autoptr(GError) cause = NULL;
    adit_document_clear_remark(document);
    if (!adit_variants_apply(batch->variants, row, document, &cause) ||
        !adit_batch_add(batch, row, document, &cause)) {
        adit_batch_add_refused(batch, row, cause);
        g_ptr_array_add(remarks, cause->domain == G_FILE_ERROR
                                     ? g_strdup(cause->message)
                                     : adit_variants_blame(batch->variants, row, cause->message));
        return;
    }
    if (adit_document_remark(document))
        g_ptr_array_add(remarks, adit_variants_blame(batch->variants, row, adit_document_remark(document)));
    g_autofree char *warning = batch->outcomes ? NULL : adit_outcome_warning(adit_document_drawing(document));
    if (warning)
        g_ptr_array_add(remarks, adit_variants_blame(batch->variants, row, warning));
}

bool adit_batch_run(const AditVariants *variants, AditDocument *document, const char *path,
                    GPtrArray *remarks, GError **error)
{
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(path);
    g_autoptr(AditBatch) batch = adit_batch_new(variants, path, error);
    for (guint row = 1; batch && row <= adit_variants_count(variants); row++) {
        if (!adit_check_cancelled(error))
            return false;
        adit_document_begin_preview(document);
        run_row(batch, row, document, remarks);
        adit_document_cancel(document);
        adit_report_progress((double)row / adit_variants_count(variants));
    }
    return batch && adit_check_cancelled(error) && adit_batch_finish(batch, remarks, error);
}
