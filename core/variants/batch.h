/* One output for a run of variants. With {name} in its path it is a file for each row, in any format.
 * Without, a .pdf holds every row's sheet, and a .csv or .xlsx is a summary with a line for each row. */
#pragma once

#include "core/variants/outcome.h"

#define ADIT_BATCH_NAME "{name}"

typedef struct AditBatch AditBatch;

/* Refuses a path that could hold only one row, and makes the folder of one with {name}. The variants must
 * outlive the batch. */
AditBatch *adit_batch_new(const AditVariants *variants, const char *path, GError **error);
void adit_batch_free(AditBatch *batch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditBatch, adit_batch_free)

/* Takes the document as it stands under a row. A sheet shows the row's name. An error in G_FILE_ERROR is no
 * fault of the row's. */
bool adit_batch_add(AditBatch *batch, guint row, AditDocument *document, GError **error);

/* Notes a row that could not be applied, which a summary lists with the others. */
void adit_batch_add_refused(AditBatch *batch, guint row, const GError *cause);

/* Writes what was gathered. Sheets are painted and written in other threads while the next rows are solved,
 * so it is only now that a row's file which failed is named, in a sentence appended to `failures`. */
bool adit_batch_finish(AditBatch *batch, GPtrArray *failures, GError **error);

/* All of the above for every row. A row that is left out, does not fit its sheet, or is issued though it
 * fails a rule, is named in a sentence appended to `remarks`. */
bool adit_batch_run(const AditVariants *variants, AditDocument *document, const char *path,
                    GPtrArray *remarks, GError **error);
