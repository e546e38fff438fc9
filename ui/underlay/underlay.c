/* Insert ▸ Underlay, and the bar that shows the size of a new or selected underlay and corrects it. */
#include "core/kinds/underlay/underlay.h"
#include "core/formula/number.h"
#include "core/io/dxf/dxf.h"
#include "ui/dxf/import.h"
#include "ui/shell/work.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

#define SCALING_TOOL "calibrate"

typedef struct {
    AditWindow *window;
    AditId id; /* The step that it shows, or 0 */
    GtkWidget *widget;
    GtkLabel *text;
    GtkDropDown *units; /* Those of DXF, then one for any other scale */
    bool is_filling;
} Bar;

static const AditUnderlay *find_underlay(AditWindow *window, AditId id)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    return adit_drawing_step(drawing, id) ? adit_value_underlay(adit_drawing_value(drawing, id)) : NULL;
}

static const char *find_name(const Bar *bar)
{
    return adit_drawing_step(adit_window_drawing(bar->window), bar->id)->name;
}

static char *describe(const Bar *bar, const AditUnderlay *underlay)
{
    g_autofree char *file = g_filename_display_basename(underlay->source);
    const AditStep *step = adit_drawing_step(adit_window_drawing(bar->window), bar->id);
    if (underlay->content->picture && !adit_step_argument(step, "scale"))
        return g_strdup_printf(_("%s is not to scale yet."), file);
    const AditVector size =
        adit_vector_scale(adit_box_size(underlay->content->bounds), underlay->scale / 1000);
    g_autofree char *width = adit_number_to_string(size.x, 3), *height = adit_number_to_string(size.y, 3);
    return g_strdup_printf(_("%s is %s × %s m."), file, width, height);
}

static void show(Bar *bar, AditId id)
{
    const AditUnderlay *underlay = find_underlay(bar->window, id);
    bar->id = underlay ? id : 0;
    gtk_widget_set_visible(bar->widget, underlay != NULL);
    if (!underlay)
        return;
    g_autofree char *text = describe(bar, underlay);
    guint unit = 0;
    while (adit_dxf_units()[unit].name && adit_dxf_units()[unit].millimetres != underlay->scale)
        unit++;
    bar->is_filling = true;
    gtk_label_set_text(bar->text, text);
    gtk_drop_down_set_selected(bar->units, unit);
    gtk_widget_set_visible(GTK_WIDGET(bar->units), underlay->content->linework != NULL);
    bar->is_filling = false;
}

static void bring_into_view(const Bar *bar)
{
    const AditUnderlay *underlay = find_underlay(bar->window, bar->id);
    if (underlay)
        adit_canvas_show_box(adit_window_canvas(bar->window), adit_underlay_bounds(underlay));
}

static void start_scaling(Bar *bar)
{
    adit_window_select(bar->window, (AditId[]){bar->id}, 1);
    adit_editor_start(adit_window_editor(bar->window), SCALING_TOOL);
    adit_window_focus_canvas(bar->window);
}

/* Inserting. */

typedef struct {
    Bar *bar;
    char *path;
    AditId made;
} Insertion;

static void free_insertion(gpointer data)
{
    g_free(((Insertion *)data)->path);
    g_free(data);
}

/* A file that is chosen again may have changed since, so it is always read. */
static void insert(const AditWorkpiece *piece, gpointer data, GError **error)
{
    Insertion *insertion = data;
    AditDocument *document = piece->document;
    g_autoptr(GString) source = g_string_new(NULL);
    adit_string_write(insertion->path, source);
    adit_document_begin(document);
    if (adit_drawing_setting(adit_document_drawing(document), ADIT_UNDERLAY_GROUP, insertion->path))
        adit_drawing_remove_setting(adit_document_drawing(document), ADIT_UNDERLAY_GROUP, insertion->path);
    if (!adit_document_runf(document, error, "underlay(%s)", source->str)) {
        adit_document_cancel(document);
        return;
    }
    insertion->made = adit_document_last_made(document);
    adit_document_commit(document, error);
}

static void end_insertion(AditWindow *window, gpointer data, const GError *error)
{
    const Insertion *insertion = data;
    if (error) {
        adit_dialog_report(window, _("Could Not Import"), error);
        return;
    }
    const char *remark = adit_document_remark(adit_window_document(window));
    if (remark)
        adit_window_say(window, "%s", remark);
    show(insertion->bar, insertion->made);
    bring_into_view(insertion->bar);
    if (find_underlay(window, insertion->made)->content->picture)
        start_scaling(insertion->bar);
}

static void insert_chosen(AditWindow *window, const char *path, gpointer bar)
{
    static const AditWork work = {N_("Importing…"), insert, end_insertion, free_insertion};
    adit_window_work(window, &work, g_memdup2(&(Insertion){bar, g_strdup(path)}, sizeof(Insertion)));
}

static void ask_for_file(AditWindow *window)
{
    static const AditFileQuestion question = {N_("Underlay"), N_("Plans and scans"), "dxf dwg png jpg jpeg",
                                              false, insert_chosen};
    adit_dialog_choose_file(window, &question, g_object_get_data(G_OBJECT(window), "underlay-bar"));
}

/* The bar. */

static void on_unit_chosen(Bar *bar)
{
    const AditDxfUnit *unit = &adit_dxf_units()[gtk_drop_down_get_selected(bar->units)];
    if (bar->is_filling)
        return;
    if (!unit->name) {
        start_scaling(bar);
        return;
    }
    g_autofree char *millimetres = adit_number_to_string(unit->millimetres, 1);
    adit_window_run(bar->window, "set %s.scale = %s", find_name(bar), millimetres);
}

static void read_again(Bar *bar)
{
    adit_window_run(bar->window, "update %s", find_name(bar));
}

static void dismiss(Bar *bar)
{
    show(bar, 0);
}

/* A new scale may take it far out of sight. */
static void on_changed(Bar *bar, const AditChanges *changes)
{
    if (!changes->committed || !bar->id)
        return;
    g_autofree char *before = g_strdup(gtk_label_get_text(bar->text));
    show(bar, bar->id);
    if (!g_str_equal(before, gtk_label_get_text(bar->text)))
        bring_into_view(bar);
}

static void on_selection_changed(Bar *bar)
{
    const GArray *selection = adit_window_selection(bar->window);
    if (selection->len > 0)
        show(bar, selection->len == 1 ? adit_ids_get(selection, 0) : 0);
}

/* It would cover what is being drawn. */
static void on_prompted(Bar *bar)
{
    const AditTool *tool = adit_editor_tool(adit_window_editor(bar->window));
    if (tool && !g_str_equal(tool->name, SCALING_TOOL))
        dismiss(bar);
}

static void add_button(Bar *bar, GtkWidget *button, void (*press)(Bar *bar))
{
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(press), bar);
    gtk_box_append(GTK_BOX(bar->widget), button);
}

static void build(Bar *bar)
{
    bar->widget = g_object_new(GTK_TYPE_BOX, "spacing", 10, "visible", FALSE, NULL);
    bar->text = GTK_LABEL(adit_paragraph_new("", NULL));
    bar->units = adit_import_units_new();
    gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(bar->units)), _("another scale"));
    g_object_set(bar->text, "hexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(bar->widget), GTK_WIDGET(bar->text));
    gtk_box_append(GTK_BOX(bar->widget), GTK_WIDGET(bar->units));
    g_signal_connect_swapped(bar->units, "notify::selected", G_CALLBACK(on_unit_chosen), bar);
    add_button(bar, gtk_button_new_with_label(_("Scale by Two Points")), start_scaling);
    add_button(bar, adit_icon_button_new("view-refresh-symbolic", _("Read the file again")), read_again);
    add_button(bar, adit_icon_button_new("window-close-symbolic", _("Dismiss")), dismiss);
    adit_window_add_widget(bar->window, ADIT_PLACE_BANNER, bar->widget);
}

void adit_component_underlay_underlay(AditWindow *window)
{
    static const AditAction actions[] = {
        {"underlay", N_("Underlay…"), ADIT_MENU_INSERT_FILES, ask_for_file,
         .words = "underlay attach xattach imageattach"},
        {0},
    };
    Bar *bar = g_new(Bar, 1);
    *bar = (Bar){window};
    g_object_set_data_full(G_OBJECT(window), "underlay-bar", bar, g_free);
    adit_window_add_actions(window, actions);
    build(bar);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(on_changed), bar);
    g_signal_connect_swapped(window, "selection-changed", G_CALLBACK(on_selection_changed), bar);
    g_signal_connect_swapped(window, "prompted", G_CALLBACK(on_prompted), bar);
}
