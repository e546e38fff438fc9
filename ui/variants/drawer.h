/* The Variants drawer under the canvas, and its parts. */
#pragma once

#include "core/variants/outcome.h"
#include "ui/shell/window.h"

typedef struct AditVariantGrid AditVariantGrid;

typedef struct {
    AditWindow *window;
    GtkWidget *box; /* NULL once the window has gone */
    GtkWidget *pages, *tally;
    AditVariantGrid *grid;

    AditVariants *variants; /* The drawing's own, to be changed and then stored */
    GPtrArray *outcomes;    /* By row; NULL until it has been tried on the drawing as it is */
    guint next_row;         /* To be tried; 0 when the variants have to be read again first */
    guint current;          /* The row that was last clicked, or 0 */
} AditVariantDrawer;

AditVariantDrawer *adit_variant_drawer(AditWindow *window);
void adit_variant_drawer_open(AditWindow *window);

/* Takes the variants, which may be the drawer's own, and saves them in the drawing as one undo. */
void adit_variant_drawer_store(AditVariantDrawer *drawer, AditVariants *variants);

/* The grid. */
AditVariantGrid *adit_variant_grid_new(AditVariantDrawer *drawer);
void adit_variant_grid_free(AditVariantGrid *grid);
GtkWidget *adit_variant_grid_widget(const AditVariantGrid *grid);

/* Follow new variants, and new outcomes. */
void adit_variant_grid_reshape(AditVariantGrid *grid);
void adit_variant_grid_fill(AditVariantGrid *grid);

/* Bringing tables in. Text with headings that name dimensions replaces the table; any other goes into the
 * cells from that one on. */
void adit_variants_choose_file(AditWindow *window);
void adit_variants_paste_text(AditVariantDrawer *drawer, const char *text, guint row, guint column);
void adit_variants_paste_clipboard(AditWindow *window);

/* Takes the variants, and stores them; but asks first if a column would now replace a formula. */
void adit_variants_offer(AditVariantDrawer *drawer, AditVariants *variants);

/* The button whose popover says what each column sets. */
GtkWidget *adit_variant_columns_button_new(AditVariantDrawer *drawer);
GtkWidget *adit_variant_export_button_new(AditVariantDrawer *drawer);

/* Shows a row on the canvas in the drawing's stead, until the canvas is clicked; 0 ends it. */
void adit_variant_preview(AditWindow *window, guint row);
