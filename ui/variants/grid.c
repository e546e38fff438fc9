/* The grid of variants: each row's verdict, the cells that can be typed in, and then its figures. */
#include "core/formula/number.h"
#include "ui/shell/pending.h"
#include "ui/shell/wording.h"
#include "ui/variants/drawer.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { MOST_FIGURES = 40, VERDICT_WIDTH = 240, WIDEST_FIELD = 240, CARET_WIDTH = 2 };

struct AditVariantGrid {
    AditVariantDrawer *drawer;
    GtkColumnView *view;
    GtkStringList *rows; /* Only their number counts */
    GtkSingleSelection *selection;
    GHashTable *items; /* The set of the GtkListItem that are in use */
    char *shape;       /* The headings that the columns were made for */
};

/* It shows a column of the table, or a figure, or with neither the verdict. */
typedef struct {
    AditVariantGrid *grid;
    int column;
    char *figure;
} Column;

static const Column *column_of(GtkListItem *item)
{
    return g_object_get_data(G_OBJECT(item), "column");
}

/* 0 for an item that has no row, or has one that is about to go. */
static guint row_of(GtkListItem *item)
{
    const guint position = gtk_list_item_get_position(item);
    return position < adit_variants_count(column_of(item)->grid->drawer->variants) ? position + 1 : 0;
}

static void fill_verdict(GtkWidget *label, const AditRowOutcome *outcome)
{
    g_autofree char *text = g_strjoin(": ", adit_verdict_label(outcome->verdict),
                                      *outcome->reason ? outcome->reason : NULL, NULL);
    gtk_label_set_text(GTK_LABEL(label), adit_widget_word(label, text));
    gtk_widget_set_tooltip_text(label, *outcome->reason ? adit_widget_word(label, text) : NULL);
    gtk_widget_set_css_classes(
        label, (const char *[]){outcome->verdict == ADIT_VERDICT_PASSES ? "success" : "error", NULL});
}

static void fill_figure(GtkWidget *label, const AditFigure *figure)
{
    g_autoptr(GString) text = g_string_new(figure && isnan(figure->number) ? figure->text : NULL);
    if (figure && !isnan(figure->number))
        adit_number_write_rounded(figure->number, figure->decimals < 0 ? 3 : figure->decimals,
                                  figure->decimals <= 1, text);
    gtk_label_set_text(GTK_LABEL(label), text->str);
    gtk_widget_set_css_classes(
        label, (const char *[]){"numeric", figure && figure->is_broken ? "error" : NULL, NULL});
}

/* A grid that is too wide for its drawer gives each column only the least that it asks for. */
static void widen_to_text(GtkWidget *field, const char *text)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(field, text);
    int width = 0;
    pango_layout_get_pixel_size(layout, &width, NULL);
    gtk_widget_set_size_request(field, MIN(width + CARET_WIDTH, WIDEST_FIELD), -1);
}

/* A field is written only when its cell has changed, so that typing in it is not disturbed. */
static void fill_field(GtkWidget *field, const AditVariants *variants, guint row, guint column)
{
    const char *text = adit_table_cell(variants->table, row, column).text;
    g_autofree char *name =
        g_strdup_printf(_("%s, row %u"), adit_table_cell(variants->table, 0, column).text, row);
    adit_widget_set_name(field, name);
    if (g_strcmp0(text, g_object_get_data(G_OBJECT(field), "shown")) == 0)
        return;
    g_object_set_data_full(G_OBJECT(field), "shown", g_strdup(text), g_free);
    gtk_entry_buffer_set_text(gtk_text_get_buffer(GTK_TEXT(field)), text, -1);
    widen_to_text(field, text);
}

static void fill_item(GtkListItem *item)
{
    const Column *column = column_of(item);
    const AditVariantDrawer *drawer = column->grid->drawer;
    const guint row = row_of(item);
    const AditRowOutcome *outcome = row < drawer->outcomes->len ? drawer->outcomes->pdata[row] : NULL;
    GtkWidget *child = gtk_list_item_get_child(item);
    if (row > 0 && column->column >= 0)
        fill_field(child, drawer->variants, row, column->column);
    else if (column->column < 0 && !outcome)
        gtk_label_set_text(GTK_LABEL(child), "");
    else if (column->figure)
        fill_figure(child, adit_outcome_find(outcome, column->figure));
    else if (outcome)
        fill_verdict(child, outcome);
}

void adit_variant_grid_fill(AditVariantGrid *grid)
{
    GHashTableIter items;
    g_hash_table_iter_init(&items, grid->items);
    for (gpointer item; g_hash_table_iter_next(&items, &item, NULL);)
        fill_item(item);
}

static bool commit_field(gpointer item)
{
    const Column *column = column_of(item);
    AditVariantDrawer *drawer = column->grid->drawer;
    GtkWidget *field = gtk_list_item_get_child(item);
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(field))));
    if (!g_hash_table_contains(column->grid->items, item) || row_of(item) == 0 ||
        g_strcmp0(typed, g_object_get_data(G_OBJECT(field), "shown")) == 0)
        return true;
    adit_table_set_cell(drawer->variants->table, row_of(item), column->column, (AditCell){typed, NAN});
    adit_variant_drawer_store(drawer, drawer->variants);
    return true;
}

static void choose_row(GtkListItem *item)
{
    AditVariantGrid *grid = column_of(item)->grid;
    if (row_of(item) == 0)
        return;
    gtk_single_selection_set_selected(grid->selection, row_of(item) - 1);
    grid->drawer->current = row_of(item);
    adit_variant_preview(grid->drawer->window, row_of(item));
}

static void follow_selection(AditVariantGrid *grid)
{
    grid->drawer->current = gtk_single_selection_get_selected(grid->selection) + 1;
    adit_variant_preview(grid->drawer->window, grid->drawer->current);
}

/* Cells copied from a spreadsheet spread over the grid, instead of landing in one field. */
static void catch_block(GtkEditable *field, const char *text, int length, int *position, GtkListItem *item)
{
    g_autofree char *inserted = length < 0 ? g_strdup(text) : g_strndup(text, length);
    if (!strpbrk(inserted, "\t\n") || row_of(item) == 0)
        return;
    g_signal_stop_emission_by_name(field, "insert-text");
    g_object_set_data(G_OBJECT(field), "shown", NULL);
    adit_variants_paste_text(column_of(item)->grid->drawer, inserted, row_of(item), column_of(item)->column);
}

static GtkWidget *new_field(GtkListItem *item, bool is_name)
{
    GtkWidget *field = g_object_new(GTK_TYPE_TEXT, "width-chars", is_name ? 14 : 6, "max-width-chars",
                                    is_name ? 14 : 6, "xalign", is_name ? 0.0 : 1.0, NULL);
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_object(focus, "enter", G_CALLBACK(choose_row), item, G_CONNECT_SWAPPED);
    g_signal_connect_object(field, "activate", G_CALLBACK(commit_field), item, G_CONNECT_SWAPPED);
    g_signal_connect_object(field, "insert-text", G_CALLBACK(catch_block), item, G_CONNECT_DEFAULT);
    gtk_widget_add_controller(field, focus);
    adit_pending_watch_leaving(field, commit_field, item);
    return field;
}

/* A click on the row that is already selected shows it again. */
static GtkWidget *new_label(GtkListItem *item, bool is_figure)
{
    GtkWidget *label =
        is_figure ? g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, NULL) : adit_label_new("", NULL);
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_object(click, "pressed", G_CALLBACK(choose_row), item, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(label, GTK_EVENT_CONTROLLER(click));
    return label;
}

static void clear_column(gpointer column)
{
    g_free(((Column *)column)->figure);
}

static void release_column(gpointer column)
{
    g_rc_box_release_full(column, clear_column);
}

static void set_up_item(GtkListItemFactory *factory, GtkListItem *item, Column *column)
{
    g_object_set_data_full(G_OBJECT(item), "column", g_rc_box_acquire(column), release_column);
    gtk_list_item_set_child(
        item, column->column >= 0
                  ? new_field(item, column->column == column->grid->drawer->variants->name_column)
                  : new_label(item, column->figure != NULL));
}

static void bind_item(GtkListItemFactory *factory, GtkListItem *item, Column *column)
{
    g_hash_table_add(column->grid->items, item);
    g_object_set_data(G_OBJECT(gtk_list_item_get_child(item)), "shown", NULL);
    fill_item(item);
}

static void unbind_item(GtkListItemFactory *factory, GtkListItem *item, Column *column)
{
    g_hash_table_remove(column->grid->items, item);
}

static void add_column(AditVariantGrid *grid, const char *title, int index, const char *figure)
{
    Column *column = g_rc_box_new(Column);
    *column = (Column){grid, index, g_strdup(figure)};
    GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
    g_object_set_data_full(G_OBJECT(factory), "column", column, release_column);
    g_signal_connect(factory, "setup", G_CALLBACK(set_up_item), column);
    g_signal_connect(factory, "bind", G_CALLBACK(bind_item), column);
    g_signal_connect(factory, "unbind", G_CALLBACK(unbind_item), column);
    g_autoptr(GtkColumnViewColumn) made =
        gtk_column_view_column_new(adit_widget_word(grid->view, title), factory);
    gtk_column_view_column_set_resizable(made, TRUE);
    if (index < 0 && !figure)
        gtk_column_view_column_set_fixed_width(made, VERDICT_WIDTH);
    gtk_column_view_append_column(grid->view, made);
}

/* The rules' margins, and the results that no column sets. */
static GPtrArray *choose_figures(const AditVariants *variants, GArray *figures)
{
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = 0; i < figures->len && chosen->len < MOST_FIGURES; i++) {
        AditFigure *figure = &g_array_index(figures, AditFigure, i);
        if (figure->class != ADIT_FIGURE_DIMENSION &&
            !g_ptr_array_find_with_equal_func(variants->targets, figure->name, g_str_equal, NULL))
            g_ptr_array_add(chosen, figure);
    }
    return chosen;
}

static char *column_title(const AditVariants *variants, guint column)
{
    const bool is_used =
        *(const char *)variants->targets->pdata[column] || (int)column == variants->name_column;
    return g_strdup_printf(is_used ? "%s" : _("%s (sets nothing)"),
                           adit_table_cell(variants->table, 0, column).text);
}

static void add_table_column(AditVariantGrid *grid, const AditVariants *variants, int column)
{
    g_autofree char *title = column_title(variants, column);
    add_column(grid, title, column, NULL);
}

static char *describe_shape(const AditVariants *variants, const GPtrArray *figures)
{
    GString *shape = g_string_new(NULL);
    g_string_printf(shape, "%d", variants->name_column);
    for (guint column = 0; column < variants->targets->len; column++)
        g_string_append_printf(shape, "\n%s\t%s", adit_table_cell(variants->table, 0, column).text,
                               (const char *)variants->targets->pdata[column]);
    for (guint i = 0; i < figures->len; i++)
        g_string_append_printf(shape, "\t%s", ((const AditFigure *)figures->pdata[i])->name);
    return g_string_free(shape, FALSE);
}

/* Newer versions of GTK pass the focus from each column that goes to the next, and scroll after it. */
static void remove_columns(GtkColumnView *view)
{
    GtkAdjustment *across = gtk_scrollable_get_hadjustment(GTK_SCROLLABLE(view));
    const double scrolled = gtk_adjustment_get_value(across);
    GListModel *columns = gtk_column_view_get_columns(view);
    for (gpointer old; (old = g_list_model_get_item(columns, 0)); g_object_unref(old))
        gtk_column_view_remove_column(view, old);
    gtk_adjustment_set_value(across, scrolled);
}

static void make_columns(AditVariantGrid *grid, const AditVariants *variants, const GPtrArray *figures)
{
    remove_columns(grid->view);
    if (variants->name_column >= 0)
        add_table_column(grid, variants, variants->name_column);
    add_column(grid, _("Outcome"), -1, NULL);
    for (int column = 0; column < (int)variants->targets->len; column++)
        if (column != variants->name_column)
            add_table_column(grid, variants, column);
    for (guint i = 0; i < figures->len; i++) {
        const AditFigure *figure = figures->pdata[i];
        g_autofree char *heading = adit_figure_title(figure);
        add_column(grid, heading, -1, figure->name);
    }
}

void adit_variant_grid_reshape(AditVariantGrid *grid)
{
    const AditVariants *variants = grid->drawer->variants;
    g_autoptr(GArray) all = adit_figures(adit_window_drawing(grid->drawer->window));
    g_autoptr(GPtrArray) figures = choose_figures(variants, all);
    g_autofree char *old_shape = grid->shape;
    grid->shape = describe_shape(variants, figures);
    const guint count = adit_variants_count(variants);
    guint shown = g_list_model_get_n_items(G_LIST_MODEL(grid->rows));
    if (g_strcmp0(old_shape, grid->shape) != 0) {
        gtk_string_list_splice(grid->rows, 0, shown, NULL);
        shown = 0;
        make_columns(grid, variants, figures);
    }
    g_autofree const char **added = g_new0(const char *, count + 1);
    for (guint i = 0; shown + i < count; i++)
        added[i] = "";
    gtk_string_list_splice(grid->rows, MIN(shown, count), shown - MIN(shown, count), added);
}

AditVariantGrid *adit_variant_grid_new(AditVariantDrawer *drawer)
{
    AditVariantGrid *grid = g_new(AditVariantGrid, 1);
    *grid =
        (AditVariantGrid){drawer, .rows = gtk_string_list_new(NULL), .items = g_hash_table_new(NULL, NULL)};
    grid->selection = gtk_single_selection_new(G_LIST_MODEL(grid->rows));
    gtk_single_selection_set_autoselect(grid->selection, FALSE);
    grid->view = GTK_COLUMN_VIEW(gtk_column_view_new(GTK_SELECTION_MODEL(grid->selection)));
    g_object_set(grid->view, "show-column-separators", TRUE, "show-row-separators", TRUE, "reorderable",
                 FALSE, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid->view), "data-table");
    adit_widget_set_name(GTK_WIDGET(grid->view), _("Table of variants"));
    gtk_scrolled_window_set_child(GTK_SCROLLED_WINDOW(gtk_scrolled_window_new()), GTK_WIDGET(grid->view));
    g_signal_connect_swapped(grid->selection, "selection-changed", G_CALLBACK(follow_selection), grid);
    return grid;
}

GtkWidget *adit_variant_grid_widget(const AditVariantGrid *grid)
{
    return gtk_widget_get_parent(GTK_WIDGET(grid->view));
}

void adit_variant_grid_free(AditVariantGrid *grid)
{
    g_hash_table_unref(grid->items);
    g_free(grid->shape);
    g_free(grid);
}
