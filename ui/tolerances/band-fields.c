/* A field for the tolerance of each dimension in a chain. Rows are filled again rather than made again, so
 * that the keyboard stays where it is while the figures follow. */
#include "core/command/commands/tolerance.h"
#include "core/intent/words.h"
#include "core/solve/search/goal-seek.h"
#include "ui/shell/pending.h"
#include "ui/shell/wording.h"
#include "ui/tolerances/study.h"
#include "ui/widgets/field.h"

#include <glib/gi18n-lib.h>

enum { MOST_ROWS = 40, MOST_TRIED = 200, NAME_COLUMN = 0, SIZE_COLUMN, FIELD_COLUMN };

static bool commit(gpointer field)
{
    g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(field))));
    GtkRoot *window = gtk_widget_get_root(field);
    if (!window || g_str_equal(typed, g_object_get_data(G_OBJECT(field), "shown")))
        return true;
    g_object_set_data_full(G_OBJECT(field), "shown", g_strdup(typed), g_free);
    adit_window_run(ADIT_WINDOW(window), "tolerance %s %s",
                    (char *)g_object_get_data(G_OBJECT(field), "dimension"), *typed ? typed : "none");
    adit_window_then(ADIT_WINDOW(window), field, adit_entry_mark, field);
    return true;
}

static void add_row(GtkGrid *grid, int row)
{
    GtkWidget *field = g_object_new(GTK_TYPE_ENTRY, "width-chars", 9, "max-width-chars", 9, "xalign", 1.0,
                                    "placeholder-text", "±0", NULL);
    GtkWidget *name = adit_paragraph_new("", NULL), *size = gtk_label_new("");
    g_signal_connect(field, "activate", G_CALLBACK(commit), NULL);
    adit_pending_watch_leaving(field, commit, field);
    gtk_widget_set_tooltip_text(field, _("Such as +100 -0, or 30 for ±30"));
    gtk_widget_set_hexpand(name, TRUE);
    gtk_widget_set_halign(size, GTK_ALIGN_END);
    gtk_widget_add_css_class(size, "dim-label");
    gtk_grid_attach(grid, name, NAME_COLUMN, row, 1, 1);
    gtk_grid_attach(grid, size, SIZE_COLUMN, row, 1, 1);
    gtk_grid_attach(grid, field, FIELD_COLUMN, row, 1, 1);
}

static void show_row(GtkGrid *grid, int row, const AditDrawing *drawing, AditParameter parameter, double size)
{
    if (!gtk_grid_get_child_at(grid, NAME_COLUMN, row))
        add_row(grid, row);
    AditBand band;
    const bool has_band = !parameter.slot && adit_step_band(adit_drawing_step(drawing, parameter.id), &band);
    char *name = adit_parameter_name(drawing, parameter),
         *shown = has_band ? adit_band_label(band) : g_strdup("");
    g_autofree char *size_text = adit_figure_text(size), *title = adit_parameter_title(drawing, parameter);
    g_autofree char *spoken = g_strdup_printf(_("Tolerance of %s"), title);
    GtkWidget *field = gtk_grid_get_child_at(grid, FIELD_COLUMN, row);
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, NAME_COLUMN, row)),
                       adit_widget_word(grid, title));
    gtk_label_set_text(GTK_LABEL(gtk_grid_get_child_at(grid, SIZE_COLUMN, row)), size_text);
    adit_widget_set_name(field, adit_widget_word(grid, spoken));
    if (g_strcmp0(shown, g_object_get_data(G_OBJECT(field), "shown")) != 0 ||
        g_strcmp0(name, g_object_get_data(G_OBJECT(field), "dimension")) != 0) {
        gtk_editable_set_text(GTK_EDITABLE(field), shown);
        gtk_widget_remove_css_class(field, "error");
    }
    g_object_set_data_full(G_OBJECT(field), "dimension", name, g_free);
    g_object_set_data_full(G_OBJECT(field), "shown", shown, g_free);
}

static bool is_in_chain(AditDrawing *drawing, const AditStudy *study, AditParameter parameter, double number)
{
    if (parameter.slot)
        return number != 0 && !adit_parameter_is_square(drawing, parameter) &&
               adit_rate_moves(adit_rate(drawing, parameter, study->gap));
    for (guint i = 0; i < study->chain->terms->len; i++)
        if (g_array_index(study->chain->terms, AditTerm, i).id == parameter.id)
            return true;
    return false;
}

static int compare_parameters(gconstpointer a, gconstpointer b)
{
    return (int)((const AditParameter *)a)->id - (int)((const AditParameter *)b)->id;
}

/* Numbers that were typed and never named are offered too. With no chain, every tolerance on the way is,
 * since one of them is the cause. */
GArray *adit_band_fields_choose(AditDrawing *drawing, const AditStudy *study)
{
    g_autoptr(GArray) parameters = adit_parameters_above(drawing, study->gap, ADIT_PARAMETERS_SIZES);
    g_array_sort(parameters, compare_parameters);
    GArray *chosen = adit_parameters_new();
    for (guint i = 0; i < MIN(parameters->len, MOST_TRIED) && chosen->len < MOST_ROWS; i++) {
        const AditParameter parameter = g_array_index(parameters, AditParameter, i);
        double number;
        if (adit_parameter_read(drawing, parameter, &number, NULL) &&
            (study->chain
                 ? is_in_chain(drawing, study, parameter, number)
                 : !parameter.slot && adit_step_band(adit_drawing_step(drawing, parameter.id), NULL)))
            g_array_append_val(chosen, parameter);
    }
    return chosen;
}

GtkWidget *adit_band_fields_new(void)
{
    return g_object_new(GTK_TYPE_GRID, "column-spacing", 8, "row-spacing", 3, NULL);
}

void adit_band_fields_show(GtkWidget *fields, const AditStudy *study)
{
    GtkGrid *grid = GTK_GRID(fields);
    const AditDrawing *drawing = adit_window_drawing(study->window);
    int rows = 0;
    for (guint i = 0; study->dimensions && i < study->dimensions->len; i++) {
        const AditParameter parameter = g_array_index(study->dimensions, AditParameter, i);
        double number;
        if (adit_parameter_read(drawing, parameter, &number, NULL))
            show_row(grid, rows++, drawing, parameter, number);
    }
    const AditId own = study->gap ? adit_formula_reference(study->gap) : 0;
    g_autoptr(AditFormula) size = own ? adit_size_formula(drawing, own) : NULL;
    if (size && study->chain && rows != 1)
        show_row(grid, rows++, drawing, (AditParameter){own}, study->chain->nominal);
    while (gtk_grid_get_child_at(grid, NAME_COLUMN, rows))
        gtk_grid_remove_row(grid, rows);
}
