/* The grid in which a table is edited. A cell shows its value, and what was typed while it has the keyboard.
 */
#include "ui/sheet/sheet.h"

#include "core/formula/list.h"
#include "core/panels/sheet/cell.h"
#include "ui/shell/wording.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    AditId id; /* 0 for a new table */
    AditTableDraft *draft;
    char *needs; /* A line that a new table's cells rely on, and that is run with it; or NULL */
    GtkWindow *dialog;
    GtkWidget *title, *holder, *grid, *trouble;
    guint cell;        /* That last had the keyboard */
    GtkWidget *typing; /* The entry that shows what was typed, or NULL */
    char *copied;      /* Cells that are about to be pasted, or NULL */
} Editor;

static void editor_free(gpointer data)
{
    adit_table_draft_free(((Editor *)data)->draft);
    g_free(((Editor *)data)->needs);
    g_free(((Editor *)data)->copied);
    g_free(data);
}

/* The drawing as it will be once that line has run. Nothing stays of it after end_trial(). */
static const AditDrawing *begin_trial(AditWindow *window, const char *needs)
{
    if (needs) {
        adit_document_begin_preview(adit_window_document(window));
        adit_document_run(adit_window_document(window), needs, NULL);
    }
    return adit_window_drawing(window);
}

static void end_trial(AditWindow *window, const char *needs)
{
    if (needs)
        adit_document_cancel(adit_window_document(window));
}

/* The one list or array that is selected, or 0. */
static AditId selected_list(AditWindow *window)
{
    const GArray *selection = adit_window_selection(window);
    const AditId id = selection->len == 1 ? g_array_index(selection, AditId, 0) : 0;
    return id && adit_value_has_members(adit_drawing_value(adit_window_drawing(window), id)) ? id : 0;
}

static bool is_offered(AditWindow *window, AditTablePreset preset)
{
    return preset < ADIT_TABLE_MEMBERS || selected_list(window);
}

static void take_preset(Editor *editor, AditTablePreset preset)
{
    const AditId list = preset < ADIT_TABLE_MEMBERS ? 0 : selected_list(editor->window);
    g_clear_pointer(&editor->draft, adit_table_draft_free);
    g_free(editor->needs);
    editor->needs = adit_table_preset_needs(preset, adit_window_drawing(editor->window));
    editor->draft = adit_table_draft_new(preset, begin_trial(editor->window, editor->needs), list);
    end_trial(editor->window, editor->needs);
}

/* The line that is needed comes first, unless no cell has come to rely on it. */
static char *write_lines(const Editor *editor, GError **error)
{
    const AditDrawing *drawing = adit_window_drawing(editor->window);
    char *line = adit_table_draft_line(editor->draft, drawing, adit_drawing_step(drawing, editor->id),
                                       editor->needs ? NULL : error);
    if (line || !editor->needs)
        return line;
    g_autofree char *table =
        adit_table_draft_line(editor->draft, begin_trial(editor->window, editor->needs), NULL, error);
    end_trial(editor->window, editor->needs);
    return table ? g_strjoin("\n", editor->needs, table, NULL) : NULL;
}

static guint cell_of(GtkWidget *entry)
{
    return GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(entry), "cell"));
}

static void show_value(const Editor *editor, GtkWidget *entry)
{
    const char *typed = editor->draft->cells->pdata[cell_of(entry)];
    g_autoptr(GError) error = NULL;
    g_autofree char *shown = adit_cell_show(typed, begin_trial(editor->window, editor->needs), &error);
    end_trial(editor->window, editor->needs);
    gtk_editable_set_text(GTK_EDITABLE(entry), shown ? shown : typed);
    gtk_widget_set_css_classes(
        entry, (const char *[]){error ? "error" : (g_str_equal(shown, typed) ? "plain" : "live"), NULL});
    gtk_widget_set_tooltip_text(entry, error ? adit_window_word(editor->window, error->message)
                                             : (g_str_equal(shown, typed) ? NULL : shown));
}

static void on_typed(GtkWidget *entry, Editor *editor)
{
    if (entry == editor->typing)
        adit_table_draft_set(
            editor->draft, cell_of(entry),
            adit_window_read(editor->window, ADIT_WORDING_CELL, gtk_editable_get_text(GTK_EDITABLE(entry))));
}

static void follow_focus(gpointer data)
{
    Editor *editor = data;
    GtkWidget *focus = gtk_window_get_focus(editor->dialog),
              *entry = focus ? gtk_widget_get_parent(focus) : NULL;
    GtkWidget *left = g_steal_pointer(&editor->typing);
    if (left)
        show_value(editor, left);
    if (!entry || gtk_widget_get_parent(entry) != editor->grid)
        return;
    editor->cell = cell_of(entry);
    gtk_editable_set_text(GTK_EDITABLE(entry), adit_window_show(editor->window, ADIT_WORDING_CELL,
                                                                editor->draft->cells->pdata[editor->cell]));
    gtk_editable_select_region(GTK_EDITABLE(entry), 0, -1);
    editor->typing = entry;
}

static void on_focus_moved(GtkWidget *dialog, GParamSpec *property, Editor *editor)
{
    adit_window_soon(editor->window, dialog, follow_focus, editor);
}

static void focus_cell(const Editor *editor, guint row, guint column)
{
    gtk_widget_grab_focus(gtk_grid_get_child_at(GTK_GRID(editor->grid),
                                                (int)MIN(column, editor->draft->columns - 1),
                                                (int)MIN(row, adit_table_draft_rows(editor->draft) - 1)));
}

static void show_trouble(const Editor *editor, const char *text)
{
    gtk_label_set_text(GTK_LABEL(editor->trouble), adit_window_word(editor->window, text));
    gtk_widget_set_visible(editor->trouble, TRUE);
}

static void fill_grid(Editor *editor, guint row, guint column);

static void paste_cells(gpointer data)
{
    Editor *editor = data;
    const guint row = editor->cell / editor->draft->columns, column = editor->cell % editor->draft->columns;
    g_autofree char *copied = g_steal_pointer(&editor->copied);
    g_autoptr(GError) error = NULL;
    if (copied && adit_table_draft_paste(editor->draft, editor->cell, copied, &error))
        fill_grid(editor, row, column);
    else if (error)
        show_trouble(editor, error->message);
}

/* Text with tabs or line ends is a block of cells. It replaces the grid, so it waits until the entry is done.
 */
static void on_inserted(GtkWidget *field, const char *text, int length, int *position, Editor *editor)
{
    if (gtk_widget_get_parent(field) != editor->typing || !strpbrk(text, "\t\n"))
        return;
    g_signal_stop_emission_by_name(field, "insert-text");
    g_free(editor->copied);
    editor->copied = g_strdup(text);
    adit_window_defer(editor->window, ADIT_TURN_NEXT, editor->holder, paste_cells, editor);
}

static void add_note(gpointer data)
{
    Editor *editor = data;
    const guint row = adit_table_draft_rows(editor->draft);
    adit_table_draft_insert_row(editor->draft, row);
    fill_grid(editor, row, 0);
}

/* Enter on the last note begins another. */
static void move_down(Editor *editor)
{
    const guint next = editor->cell / editor->draft->columns + 1;
    if (editor->draft->is_notes && next == adit_table_draft_rows(editor->draft)) {
        adit_window_defer(editor->window, ADIT_TURN_NEXT, editor->holder, add_note, editor);
        return;
    }
    focus_cell(editor, next, editor->cell % editor->draft->columns);
}

static GtkWidget *entry_new(Editor *editor, guint cell)
{
    const guint columns = editor->draft->columns;
    g_autofree char *name = g_strdup_printf(_("Row %u, column %u"), cell / columns + 1, cell % columns + 1);
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 10, "hexpand", TRUE, NULL);
    adit_widget_set_name(entry, name);
    g_object_set_data(G_OBJECT(entry), "cell", GUINT_TO_POINTER(cell));
    show_value(editor, entry);
    g_signal_connect(entry, "changed", G_CALLBACK(on_typed), editor);
    g_signal_connect(gtk_editable_get_delegate(GTK_EDITABLE(entry)), "insert-text", G_CALLBACK(on_inserted),
                     editor);
    g_signal_connect_swapped(entry, "activate", G_CALLBACK(move_down), editor);
    return entry;
}

static void fill_grid(Editor *editor, guint row, guint column)
{
    const guint columns = editor->draft->columns;
    editor->typing = NULL;
    gtk_window_set_focus(editor->dialog, NULL);
    editor->grid = g_object_new(GTK_TYPE_GRID, "css-classes", (const char *[]){"table-cells", NULL}, "valign",
                                GTK_ALIGN_START, NULL);
    for (guint i = 0; i < editor->draft->cells->len; i++)
        gtk_grid_attach(GTK_GRID(editor->grid), entry_new(editor, i), (int)(i % columns), (int)(i / columns),
                        1, 1);
    gtk_viewport_set_child(GTK_VIEWPORT(editor->holder), editor->grid);
    focus_cell(editor, row, column);
}

typedef struct {
    const char *label;
    void (*change)(AditTableDraft *draft, guint index);
    bool of_rows;
    guint after;
} Reshaping;

static void on_reshape(GtkWidget *button, Editor *editor)
{
    const Reshaping *reshaping = g_object_get_data(G_OBJECT(button), "reshaping");
    const guint row = editor->cell / editor->draft->columns + reshaping->after * reshaping->of_rows;
    const guint column = editor->cell % editor->draft->columns + reshaping->after * !reshaping->of_rows;
    reshaping->change(editor->draft, reshaping->of_rows ? row : column);
    fill_grid(editor, row, column);
}

static GtkWidget *tools_new(Editor *editor)
{
    static const Reshaping reshapings[] = {
        {N_("Add Row"), adit_table_draft_insert_row, true, 1},
        {N_("Add Column"), adit_table_draft_insert_column, false, 1},
        {N_("Remove Row"), adit_table_draft_remove_row, true},
        {N_("Remove Column"), adit_table_draft_remove_column, false},
    };
    GtkWidget *tools = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    for (guint i = 0; i < G_N_ELEMENTS(reshapings); i++) {
        GtkWidget *button = gtk_button_new_with_label(_(reshapings[i].label));
        g_object_set_data(G_OBJECT(button), "reshaping", (gpointer)&reshapings[i]);
        g_signal_connect(button, "clicked", G_CALLBACK(on_reshape), editor);
        gtk_box_append(GTK_BOX(tools), button);
    }
    return tools;
}

static void on_preset(GtkWidget *button, Editor *editor)
{
    take_preset(editor, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(button), "preset")));
    gtk_editable_set_text(GTK_EDITABLE(editor->title),
                          adit_window_show(editor->window, ADIT_WORDING_CELL, editor->draft->title));
    fill_grid(editor, 0, 0);
}

static GtkWidget *presets_new(Editor *editor)
{
    GtkWidget *presets = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    for (AditTablePreset preset = 0; preset < ADIT_TABLE_NOTES; preset++) {
        GtkWidget *button = gtk_button_new_with_label(adit_table_preset_label(preset));
        g_object_set_data(G_OBJECT(button), "preset", GUINT_TO_POINTER(preset));
        g_signal_connect(button, "clicked", G_CALLBACK(on_preset), editor);
        gtk_box_append(GTK_BOX(presets), button);
    }
    return presets;
}

static void close_if_taken(gpointer data, const GError *refusal)
{
    const Editor *editor = data;
    if (refusal)
        show_trouble(editor, _("The table was refused; the command line says why."));
    else
        gtk_window_close(editor->dialog);
}

static void apply(Editor *editor)
{
    g_autoptr(GError) error = NULL;
    g_free(editor->draft->title);
    editor->draft->title = g_strdup(adit_window_read(editor->window, ADIT_WORDING_CELL,
                                                     gtk_editable_get_text(GTK_EDITABLE(editor->title))));
    g_autofree char *line = write_lines(editor, &error);
    if (!line) {
        show_trouble(editor, error->message);
        return;
    }
    if (editor->id)
        adit_window_run(editor->window, "%s", line);
    else
        adit_sheet_rearrange(editor->window, line);
    adit_window_then(editor->window, editor->trouble, close_if_taken, editor);
}

static GtkWidget *header_new(Editor *editor)
{
    GtkWidget *header = g_object_new(GTK_TYPE_HEADER_BAR, "show-title-buttons", FALSE, NULL);
    GtkWidget *done = gtk_button_new_with_label(_("Apply"));
    gtk_widget_add_css_class(done, "suggested-action");
    g_signal_connect_swapped(done, "clicked", G_CALLBACK(apply), editor);
    gtk_header_bar_pack_start(GTK_HEADER_BAR(header), g_object_new(GTK_TYPE_BUTTON, "label", _("Cancel"),
                                                                   "action-name", "window.close", NULL));
    gtk_header_bar_pack_end(GTK_HEADER_BAR(header), done);
    return header;
}

static GtkWidget *content_new(Editor *editor)
{
    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 8, NULL),
              *form = adit_form_new();
    editor->title = g_object_new(GTK_TYPE_ENTRY, "text", editor->draft->title, NULL);
    editor->holder = g_object_new(GTK_TYPE_VIEWPORT, "scroll-to-focus", TRUE, NULL);
    editor->trouble = adit_paragraph_new("", "error");
    gtk_widget_set_visible(editor->trouble, FALSE);
    gtk_widget_add_css_class(box, "sheet-panel");
    if (!editor->id && !editor->draft->is_notes)
        adit_form_add(form, _("Start from"), presets_new(editor));
    adit_form_add(form, _("Title"), editor->title);
    gtk_box_append(GTK_BOX(box), form);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", editor->holder, "vexpand", TRUE, NULL));
    gtk_box_append(GTK_BOX(box), editor->trouble);
    gtk_box_append(GTK_BOX(box), tools_new(editor));
    gtk_box_append(
        GTK_BOX(box),
        adit_paragraph_new(
            adit_window_word(
                editor->window,
                _("Start a formula with =, or put it in braces with its decimals: {width / 1 m : 2}. "
                  "A cell < joins the one to its left, and ^ the one above. A row with a list in it becomes "
                  "a "
                  "row for each member.")),
            "dim-label"));
    return box;
}

void adit_table_editor_open(AditWindow *window, AditId id, AditTablePreset preset)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    const AditSchedule *table = id ? adit_value_schedule(adit_drawing_value(drawing, id)) : NULL;
    const AditStep *step = adit_drawing_step(drawing, id);
    double columns = table ? table->columns : 1;
    if (step && !table)
        adit_formula_is_number(adit_step_argument(step, "columns"), &columns);
    Editor *editor = g_new(Editor, 1);
    *editor = (Editor){
        window, id,
        step ? adit_table_draft_from_step(step, drawing, (guint)CLAMP(columns, 1, step->argument_count))
             : NULL};
    if (step)
        editor->draft->is_notes = table && table->is_notes;
    else
        take_preset(editor, preset);
    if (!step && editor->draft->is_notes)
        adit_table_draft_insert_row(editor->draft, adit_table_draft_rows(editor->draft));
    editor->dialog = g_object_new(GTK_TYPE_WINDOW, "title", _("Table"), "transient-for", window, "modal",
                                  TRUE, "destroy-with-parent", TRUE, "default-width", 760, "default-height",
                                  620, "titlebar", header_new(editor), "child", content_new(editor), NULL);
    g_object_set_data_full(G_OBJECT(editor->dialog), "editor", editor, editor_free);
    g_signal_connect(editor->dialog, "notify::focus-widget", G_CALLBACK(on_focus_moved), editor);
    fill_grid(editor, 1,
              step || preset == ADIT_TABLE_BLANK || preset == ADIT_TABLE_REVISIONS
                  ? 0
                  : editor->draft->columns - 1);
    gtk_window_present(editor->dialog);
}

void adit_table_add(AditWindow *window, AditTablePreset preset)
{
    if (!is_offered(window, preset)) {
        adit_window_report(
            window,
            &(GError){.message = _("Select one list or array first, such as a row of bolts or holes.")});
        return;
    }
    Editor editor = {window};
    take_preset(&editor, preset);
    g_autofree char *lines = write_lines(&editor, NULL);
    if (lines)
        adit_sheet_rearrange(window, lines);
    adit_table_draft_free(editor.draft);
    g_free(editor.needs);
}
