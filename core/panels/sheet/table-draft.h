/* A table while it is being edited: a grid of what is typed in its cells (see core/panels/sheet/cell.h). */
#pragma once

#include "core/model/drawing.h"

typedef struct {
    char *title;
    guint columns;
    GPtrArray *cells; /* Row by row */
    bool is_notes;    /* It makes numbered notes, unless it changes an old table */
} AditTableDraft;

typedef enum {
    ADIT_TABLE_BLANK,
    ADIT_TABLE_CHARACTERISTICS, /* Of a roadway */
    ADIT_TABLE_QUANTITIES,      /* For each metre of one */
    ADIT_TABLE_MATERIALS,
    ADIT_TABLE_NOTES,
    ADIT_TABLE_REVISIONS,
    ADIT_TABLE_MEMBERS, /* This and the next are of a list */
    ADIT_TABLE_GROUPS,
    ADIT_TABLE_CURVES, /* This and the next are of a centre line */
    ADIT_TABLE_GRADES,
    ADIT_TABLE_OFFSETS, /* Of a list of wall offsets */
    ADIT_TABLE_PRESET_COUNT,
} AditTablePreset;

const char *adit_table_preset_label(AditTablePreset preset);

/* The line that must be run before the preset has all its values, to count the materials; or NULL. */
char *adit_table_preset_needs(AditTablePreset preset, const AditDrawing *drawing);

/* In the user's language, with live cells for whatever the drawing, or a part in it, has names for. `list` is
 * the step of a list, an array or a centre line, or 0. */
AditTableDraft *adit_table_draft_new(AditTablePreset preset, const AditDrawing *drawing, AditId list);
AditTableDraft *adit_table_draft_from_step(const AditStep *step, const AditDrawing *drawing, guint columns);
void adit_table_draft_free(AditTableDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditTableDraft, adit_table_draft_free)

guint adit_table_draft_rows(const AditTableDraft *draft);
void adit_table_draft_set(AditTableDraft *draft, guint cell, const char *typed);

/* A new row or column is empty, and takes the given index. The last one is never removed. */
void adit_table_draft_insert_row(AditTableDraft *draft, guint row);
void adit_table_draft_insert_column(AditTableDraft *draft, guint column);
void adit_table_draft_remove_row(AditTableDraft *draft, guint row);
void adit_table_draft_remove_column(AditTableDraft *draft, guint column);

/* Puts a spreadsheet's copied cells in, from `cell` rightwards and down, and grows the grid to hold them.
 * Each reads just as it did there: none becomes a formula. */
bool adit_table_draft_paste(AditTableDraft *draft, guint cell, const char *copied, GError **error);

/* The line that makes the table, or that changes the step `old` and keeps its place. An error names the cell.
 */
char *adit_table_draft_line(const AditTableDraft *draft, const AditDrawing *drawing, const AditStep *old,
                            GError **error);
