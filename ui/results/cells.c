/* A grid of labels, with numbers to the right. */
#include "ui/results/cells.h"

#include "core/formula/number.h"
#include "ui/widgets/widgets.h"

enum { MOST_COLUMNS = 16 };

static GtkWidget *new_cell(AditCell cell, bool heading)
{
    g_autoptr(GString) text = g_string_new(cell.text);
    if (text->len == 0 && !isnan(cell.number))
        adit_number_write_rounded(cell.number, (guint)MAX(cell.decimals, 0), false, text);
    GtkWidget *label = adit_label_new(text->str, heading ? "heading" : "numeric");
    g_object_set(label, "xalign", 1.0F, "hexpand", TRUE, "ellipsize",
                 text->len > 40 ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE, "max-width-chars", 24, NULL);
    return label;
}

/* Headings are far longer than their figures, and would push the last columns out of sight. */
static void wrap_heading(GtkWidget *label, guint span)
{
    g_object_set(label, "wrap", TRUE, "max-width-chars", 8 * span, "xalign", span > 1 ? 0.5F : 1.0F, "yalign",
                 1.0F, "justify", span > 1 ? GTK_JUSTIFY_CENTER : GTK_JUSTIFY_RIGHT, NULL);
}

/* A heading also stands over the next columns that have only a second heading, in the row below. */
static guint heading_span(const AditTable *table, guint column, guint columns)
{
    guint end = column + 1;
    for (; end < columns && adit_table_rows(table) > 1; end++) {
        const AditCell own = adit_table_cell(table, 0, end), below = adit_table_cell(table, 1, end);
        if ((own.text && *own.text) || !isnan(own.number) || !below.text || !*below.text ||
            !isnan(below.number))
            break;
    }
    return end - column;
}

GtkWidget *adit_cells_new(const AditTable *table, guint most)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, "row-spacing", 3, "css-classes",
                                 (const char *[]){"cells", NULL}, NULL);
    const guint columns = MIN(adit_table_columns(table), MOST_COLUMNS);
    bool has_second_headings = false;
    for (guint row = 0; row < MIN(adit_table_rows(table), most); row++)
        for (guint column = 0, span; column < columns; column += span) {
            const bool heading = row == 0 && adit_table_has_headings(table);
            span = heading ? heading_span(table, column, columns) : 1;
            GtkWidget *label = new_cell(adit_table_cell(table, row, column), heading);
            has_second_headings |= span > 1;
            if (heading || (row == 1 && has_second_headings))
                wrap_heading(label, span);
            gtk_grid_attach(grid, label, (int)column, (int)row, (int)span, 1);
        }
    return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", grid, "propagate-natural-height", TRUE,
                        "propagate-natural-width", TRUE, "max-content-height", 380, "max-content-width", 900,
                        "overlay-scrolling", FALSE, NULL);
}
