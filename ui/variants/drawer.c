/* The Variants drawer: follows the drawing, and tries its rows in the background. */
#include "ui/variants/drawer.h"

#include "core/formula/error.h"
#include "ui/shell/previews.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

enum { SLICE = 50 * G_TIME_SPAN_MILLISECOND, DRAWER_HEIGHT = 230 };

/* The rows go a slice at a time, so that they fill in as they come, and other previews get their turn. */
typedef struct {
    guint first_row;
    GPtrArray *outcomes;
} Slice;

AditVariantDrawer *adit_variant_drawer(AditWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "variants");
}

static void free_outcome(gpointer outcome)
{
    if (outcome)
        adit_outcome_free(outcome);
}

static void read_again(AditVariantDrawer *drawer)
{
    adit_variants_free(drawer->variants);
    drawer->variants = adit_variants_load(adit_window_drawing(drawer->window));
    const guint count = adit_variants_count(drawer->variants);
    g_ptr_array_set_size(drawer->outcomes, 0);
    g_ptr_array_set_size(drawer->outcomes, (int)count + 1);
    drawer->current = MIN(drawer->current, count);
    drawer->next_row = 1;
    gtk_stack_set_visible_child_name(GTK_STACK(drawer->pages),
                                     drawer->variants->targets->len > 0 ? "grid" : "hint");
    adit_variant_grid_reshape(drawer->grid);
}

static void show_tally(const AditVariantDrawer *drawer)
{
    const guint count = adit_variants_count(drawer->variants);
    guint failing = 0;
    for (guint row = 1; row < drawer->next_row; row++)
        failing += ((const AditRowOutcome *)drawer->outcomes->pdata[row])->verdict != ADIT_VERDICT_PASSES;
    g_autofree char *text = drawer->next_row <= count
                                ? g_strdup_printf(_("Trying row %u of %u…"), drawer->next_row, count)
                                : g_strdup_printf(_("Pass: %u · Fail: %u"), count - failing, failing);
    gtk_label_set_text(GTK_LABEL(drawer->tally), count > 0 ? text : "");
}

static void try_slice(AditDocument *stand_in, gpointer data)
{
    const Slice *slice = data;
    g_autoptr(AditVariants) variants = adit_variants_load(adit_document_drawing(stand_in));
    const gint64 deadline = g_get_monotonic_time() + SLICE;
    for (guint row = slice->first_row; row <= adit_variants_count(variants) &&
                                       g_get_monotonic_time() < deadline && adit_check_cancelled(NULL);
         row++)
        g_ptr_array_add(slice->outcomes, adit_outcome_try(variants, row, stand_in));
}

static void free_slice(gpointer slice)
{
    g_ptr_array_unref(((Slice *)slice)->outcomes);
    g_free(slice);
}

static void try_more_rows(gpointer data);

static void take_slice(AditWindow *window, gpointer data)
{
    const Slice *slice = data;
    AditVariantDrawer *drawer = adit_variant_drawer(window);
    for (guint i = 0; i < slice->outcomes->len; i++)
        drawer->outcomes->pdata[drawer->next_row++] = g_steal_pointer(&slice->outcomes->pdata[i]);
    try_more_rows(drawer);
}

static void try_more_rows(gpointer data)
{
    static const AditPreview rows = {try_slice, take_slice, free_slice};
    AditVariantDrawer *drawer = data;
    if (adit_document_in_gesture(adit_window_document(drawer->window))) {
        adit_window_defer(drawer->window, ADIT_TURN_FRAME, drawer->box, try_more_rows, drawer);
        return;
    }
    if (drawer->next_row == 0)
        read_again(drawer);
    adit_variant_grid_fill(drawer->grid);
    show_tally(drawer);
    if (drawer->next_row < drawer->outcomes->len) {
        const Slice slice = {drawer->next_row, g_ptr_array_new_with_free_func(free_outcome)};
        adit_window_preview(drawer->window, drawer->box, &rows, g_memdup2(&slice, sizeof slice));
    }
}

static bool is_open(AditWindow *window)
{
    const AditVariantDrawer *drawer = adit_variant_drawer(window);
    return drawer->box && gtk_widget_get_visible(drawer->box);
}

static void go_on(AditVariantDrawer *drawer)
{
    adit_window_cancel_preview(drawer->window, drawer->box);
    if (is_open(drawer->window) && drawer->next_row < MAX(drawer->outcomes->len, 1))
        adit_window_defer(drawer->window, ADIT_TURN_FRAME, drawer->box, try_more_rows, drawer);
}

static void start_again(AditVariantDrawer *drawer)
{
    drawer->next_row = 0;
    go_on(drawer);
}

/* A gesture cancels the slice under way, but the rows before it hold unless it is committed. */
static void follow_changes(AditWindow *window, const AditChanges *changes, AditVariantDrawer *drawer)
{
    if (changes->committed)
        start_again(drawer);
    else
        go_on(drawer);
}

void adit_variant_drawer_store(AditVariantDrawer *drawer, AditVariants *variants)
{
    AditDocument *document = adit_window_document(drawer->window);
    if (variants != drawer->variants)
        adit_variants_free(drawer->variants);
    drawer->variants = variants;
    adit_document_begin(document);
    adit_variants_store(variants, adit_document_drawing(document));
    adit_document_commit(document, NULL);
    start_again(drawer);
}

void adit_variant_drawer_open(AditWindow *window)
{
    AditVariantDrawer *drawer = adit_variant_drawer(window);
    gtk_widget_set_visible(drawer->box, TRUE);
    start_again(drawer);
}

static void toggle(AditWindow *window)
{
    if (!is_open(window)) {
        adit_variant_drawer_open(window);
        return;
    }
    adit_variant_preview(window, 0);
    adit_window_cancel_preview(window, adit_variant_drawer(window)->box);
    adit_window_focus_canvas(window);
    gtk_widget_set_visible(adit_variant_drawer(window)->box, FALSE);
}

static void add_row(AditWindow *window)
{
    AditVariantDrawer *drawer = adit_variant_drawer(window);
    if (drawer->variants->targets->len == 0) {
        adit_variants_add_column(drawer->variants, "name", "");
        drawer->variants->name_column = 0;
    }
    adit_table_add_row(drawer->variants->table, 0);
    adit_variant_drawer_store(drawer, drawer->variants);
}

static void remove_row(AditWindow *window)
{
    AditVariantDrawer *drawer = adit_variant_drawer(window);
    if (drawer->current == 0 || drawer->current > adit_variants_count(drawer->variants)) {
        adit_window_say(window, "%s", _("Click the row to remove first."));
        return;
    }
    adit_variants_remove_row(drawer->variants, drawer->current);
    adit_variant_drawer_store(drawer, drawer->variants);
}

static void add_button(GtkBox *bar, GtkWidget *button, void (*activate)(AditWindow *window),
                       AditWindow *window)
{
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(activate), window);
    gtk_widget_add_css_class(button, "flat");
    gtk_box_append(bar, button);
}

static GtkWidget *new_bar(AditVariantDrawer *drawer)
{
    AditWindow *window = drawer->window;
    GtkBox *bar = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2));
    drawer->tally = adit_label_new("", NULL);
    gtk_widget_set_hexpand(drawer->tally, TRUE);
    gtk_widget_add_css_class(GTK_WIDGET(bar), "bar");
    gtk_box_append(bar, gtk_label_new(_("Variants")));
    gtk_widget_add_css_class(gtk_widget_get_first_child(GTK_WIDGET(bar)), "heading");
    gtk_box_append(bar, drawer->tally);
    add_button(bar, gtk_button_new_with_label(_("Load…")), adit_variants_choose_file, window);
    add_button(bar, gtk_button_new_with_label(_("Paste")), adit_variants_paste_clipboard, window);
    add_button(bar, adit_icon_button_new("list-add-symbolic", _("Add a Row")), add_row, window);
    add_button(bar, adit_icon_button_new("list-remove-symbolic", _("Remove the Row")), remove_row, window);
    gtk_box_append(bar, adit_variant_columns_button_new(drawer));
    gtk_box_append(bar, adit_variant_export_button_new(drawer));
    add_button(bar, adit_icon_button_new("window-close-symbolic", _("Close the Variants")), toggle, window);
    return GTK_WIDGET(bar);
}

static void build(AditVariantDrawer *drawer)
{
    GtkWidget *hint = adit_paragraph_new(
        _("Each row makes this drawing again with other sizes. Load a workbook, or copy its "
          "cells and paste them here. Head the columns with the names of dimensions, "
          "such as name, width (m) and wall."),
        "dim-label");
    g_object_set(hint, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, "margin-start", 48, "margin-end", 48,
                 NULL);
    drawer->grid = adit_variant_grid_new(drawer);
    drawer->pages = g_object_new(GTK_TYPE_STACK, "vexpand", TRUE, NULL);
    gtk_stack_add_named(GTK_STACK(drawer->pages), hint, "hint");
    gtk_stack_add_named(GTK_STACK(drawer->pages), adit_variant_grid_widget(drawer->grid), "grid");
    g_set_weak_pointer(&drawer->box,
                       g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "visible", FALSE,
                                    "height-request", DRAWER_HEIGHT, "vexpand", FALSE, NULL));
    gtk_widget_add_css_class(drawer->box, "variants");
    gtk_box_append(GTK_BOX(drawer->box), new_bar(drawer));
    gtk_box_append(GTK_BOX(drawer->box), drawer->pages);
}

static void free_drawer(gpointer data)
{
    AditVariantDrawer *drawer = data;
    g_clear_weak_pointer(&drawer->box);
    adit_variant_grid_free(drawer->grid);
    adit_variants_free(drawer->variants);
    g_ptr_array_unref(drawer->outcomes);
    g_free(drawer);
}

void adit_component_variants_drawer(AditWindow *window)
{
    static const AditAction actions[] = {
        {"variants", N_("Variants"), ADIT_MENU_DRAWING, toggle, "<Control>t", "variants", .is_on = is_open},
        {"load-variants", N_("Variants from a Workbook…"), ADIT_MENU_INSERT_FILES, adit_variants_choose_file},
        {0},
    };
    AditVariantDrawer *drawer = g_new(AditVariantDrawer, 1);
    *drawer = (AditVariantDrawer){window, .variants = adit_variants_load(adit_window_drawing(window)),
                                  .outcomes = g_ptr_array_new_with_free_func(free_outcome)};
    g_object_set_data_full(G_OBJECT(window), "variants", drawer, free_drawer);
    build(drawer);
    adit_window_add_widget(window, ADIT_PLACE_DRAWER, drawer->box);
    adit_window_add_actions(window, actions);
    g_signal_connect(window, "changed", G_CALLBACK(follow_changes), drawer);
    if (adit_variants_count(drawer->variants) > 0)
        adit_variant_drawer_open(window);
}
