/* The window in which styles are made and changed. Each change is a line, and takes effect at once. */
#include "core/base/intern.h"
#include "core/base/sort.h"
#include "core/formula/parser.h"
#include "core/model/style.h"
#include "ui/sheet/sheet.h"
#include "ui/shell/pending.h"
#include "ui/styles/sample.h"
#include "ui/widgets/field.h"

#include <glib/gi18n-lib.h>

typedef struct Dialog Dialog;

/* An option's control: a list of `words`, or a field if there are none. */
typedef struct {
    Dialog *dialog;
    const char *key;
    GtkWidget *widget;
    GPtrArray *words; /* Interned */
} Control;

enum { CONTROL_COUNT = 7 };

struct Dialog {
    AditWindow *window;
    const char *name;   /* Interned: of the style in hand */
    const char *wanted; /* Likewise, of one that has just been asked for; or NULL */
    Control styles, controls[CONTROL_COUNT];
    GtkWidget *sample, *warning, *delete, *give, *refusal;
    bool is_refreshing;
};

static const struct {
    const char *key, *caption, *words[7], *labels[7];
} options[CONTROL_COUNT] = {
    {"font", N_("Font"), {""}, {N_("Adit’s own")}},
    {"width", N_("Width factor")},
    {"height", N_("Text height")},
    {"ends",
     N_("Line ends"),
     {"ticks", "arrows", "open", "dots"},
     {N_("Ticks"), N_("Arrows"), N_("Open arrows"), N_("Dots")}},
    {"decimals", N_("Decimal places"), {"auto", "0", "1", "2", "3", "4"}, {N_("Automatic")}},
    {"comma", N_("Decimal sign"), {"0", "1"}, {N_("Point: 0.5"), N_("Comma: 0,5")}},
    {"angles",
     N_("Angles"),
     {"seconds", "minutes", "degrees"},
     {N_("With seconds"), N_("With minutes"), N_("Decimal degrees")}},
};

static void free_dialog(gpointer data)
{
    Dialog *dialog = data;
    for (int i = 0; i < CONTROL_COUNT; i++)
        g_clear_pointer(&dialog->controls[i].words, g_ptr_array_unref);
    g_ptr_array_unref(dialog->styles.words);
    g_free(dialog);
}

static GString *begin_line(const char *name)
{
    GString *line = g_string_new("dimstyle");
    if (*name)
        adit_quoted_write(name, g_string_append_c(line, ' '));
    return line;
}

static GtkStringList *labels_of(const Control *control)
{
    return GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(control->widget)));
}

static void add_word(const Control *control, const char *word, const char *label)
{
    g_ptr_array_add(control->words, (gpointer)adit_intern(word));
    gtk_string_list_append(labels_of(control), label ? _(label) : word);
}

/* A word that the list lacks, such as a missing font, is added to it. */
static void show_word(const Control *control, const char *word)
{
    guint index = control->words->len;
    if (!g_ptr_array_find(control->words, adit_intern(word), &index))
        add_word(control, word, NULL);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(control->widget), index);
}

static void list_styles(Dialog *dialog, const AditDrawing *drawing)
{
    const Control *list = &dialog->styles;
    g_autoptr(GPtrArray) settings = adit_drawing_settings(drawing, ADIT_STYLE_GROUP);
    gtk_string_list_splice(labels_of(list), 0, list->words->len, NULL);
    g_ptr_array_set_size(list->words, 0);
    add_word(list, ADIT_USUAL_STYLE, N_("Usual style"));
    for (guint i = 0; i < settings->len; i++)
        if (*((const AditSetting *)settings->pdata[i])->key)
            add_word(list, ((const AditSetting *)settings->pdata[i])->key, NULL);
    show_word(list, dialog->name);
}

/* Appends the selected dimensions and notes, and returns whether there are any. */
static bool write_selection(AditWindow *window, GString *out)
{
    const GArray *ids = adit_window_selection(window);
    const gsize start = out->len;
    for (guint i = 0; i < ids->len; i++) {
        const AditStep *step = adit_drawing_step(adit_window_drawing(window), adit_ids_get(ids, i));
        if (step && adit_kind_find_slot(step->kind, ADIT_STYLE_SLOT_NAME) >= 0)
            g_string_append_printf(out, " %s", step->name);
    }
    return out->len > start;
}

static void show_style(Dialog *dialog)
{
    const AditDrawing *drawing = adit_window_drawing(dialog->window);
    const AditDrafting style =
        *dialog->name ? adit_style_get(drawing, dialog->name) : adit_sheet_get(drawing).drafting;
    dialog->is_refreshing = true;
    for (const Control *control = dialog->controls; control < dialog->controls + CONTROL_COUNT; control++) {
        g_autofree char *value = adit_style_option(&style, control->key);
        if (control->words)
            show_word(control, value);
        else
            adit_field_show(control->widget, value, false);
    }
    dialog->is_refreshing = false;
    g_autofree char *warning = adit_style_warning(&style);
    g_autoptr(GString) selected = g_string_new(NULL);
    g_object_set(dialog->warning, "label", warning ? warning : "", "visible", warning != NULL, NULL);
    gtk_widget_set_sensitive(dialog->delete, *dialog->name != '\0');
    gtk_widget_set_sensitive(dialog->give, write_selection(dialog->window, selected));
    adit_style_sample_show(dialog->sample, &style);
}

static void refresh(GtkWidget *widget, AditWindow *window)
{
    Dialog *dialog = g_object_get_data(G_OBJECT(widget), "dialog");
    const AditDrawing *drawing = adit_window_drawing(window);
    if (dialog->wanted && adit_style_exists(drawing, dialog->wanted))
        dialog->name = g_steal_pointer(&dialog->wanted);
    if (!adit_style_exists(drawing, dialog->name))
        dialog->name = adit_intern(ADIT_USUAL_STYLE);
    dialog->is_refreshing = true;
    list_styles(dialog, drawing);
    show_style(dialog);
}

static char *write_option(const Control *control, const char *value)
{
    GString *line = begin_line(control->dialog->name);
    g_string_append_printf(line, " %s: ", control->key);
    adit_text_write(value, line);
    return g_string_free(line, FALSE);
}

static char *write_typed_option(gpointer control, const char *typed, GError **error)
{
    g_autofree char *number = adit_field_read(typed, error);
    return number ? write_option(control, number) : NULL;
}

static void on_chosen(Control *control)
{
    Dialog *dialog = control->dialog;
    const guint index = gtk_drop_down_get_selected(GTK_DROP_DOWN(control->widget));
    if (dialog->is_refreshing || index >= control->words->len)
        return;
    if (control == &dialog->styles) {
        dialog->name = control->words->pdata[index];
        show_style(dialog);
        return;
    }
    g_autofree char *line = write_option(control, control->words->pdata[index]);
    adit_window_run(dialog->window, "%s", line);
}

static void make_list(Control *control)
{
    control->words = g_ptr_array_new();
    control->widget = gtk_drop_down_new(G_LIST_MODEL(gtk_string_list_new(NULL)),
                                        gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string"));
    g_signal_connect_swapped(control->widget, "notify::selected", G_CALLBACK(on_chosen), control);
}

static int compare_families(gconstpointer a, gconstpointer b)
{
    return g_utf8_collate(pango_font_family_get_name(*(PangoFontFamily *const *)a),
                          pango_font_family_get_name(*(PangoFontFamily *const *)b));
}

static void list_fonts(const Control *control)
{
    g_autofree PangoFontFamily **families = NULL;
    int count = 0;
    pango_font_map_list_families(pango_cairo_font_map_get_default(), &families, &count);
    if (count > 1)
        adit_sort(families, count, sizeof(gpointer), compare_families);
    for (int i = 0; i < count; i++)
        add_word(control, pango_font_family_get_name(families[i]), NULL);
    gtk_drop_down_set_enable_search(GTK_DROP_DOWN(control->widget), TRUE);
}

static GtkWidget *form_new(Dialog *dialog)
{
    GtkWidget *form = adit_form_new();
    for (int i = 0; i < CONTROL_COUNT; i++) {
        Control *control = &dialog->controls[i];
        *control = (Control){dialog, options[i].key};
        if (options[i].words[0])
            make_list(control);
        else
            control->widget = adit_field_new(dialog->window, write_typed_option, control, dialog->refusal);
        for (int word = 0; options[i].words[word]; word++)
            add_word(control, options[i].words[word], options[i].labels[word]);
        adit_form_add(form, _(options[i].caption), control->widget);
    }
    list_fonts(dialog->controls);
    return form;
}

static char *write_new_style(gpointer data, const char *typed, GError **error)
{
    Dialog *dialog = data;
    dialog->wanted = adit_intern(typed);
    return g_string_free(begin_line(typed), FALSE);
}

static void delete_style(Dialog *dialog)
{
    g_autoptr(GString) line = begin_line(dialog->name);
    adit_window_run(dialog->window, "%s delete", line->str);
}

static void give_style(Dialog *dialog)
{
    g_autoptr(GString) line = g_string_append(begin_line(dialog->name), " takes");
    if (write_selection(dialog->window, line))
        adit_window_run(dialog->window, "%s", line->str);
}

static GtkWidget *chooser_new(Dialog *dialog)
{
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *add = adit_field_button_new(dialog->window, "list-add-symbolic", write_new_style, dialog);
    adit_field_button_show(add, _("New style"), _("Name of the new style"), "");
    dialog->styles.dialog = dialog;
    make_list(&dialog->styles);
    adit_widget_set_name(dialog->styles.widget, _("Style"));
    gtk_widget_set_hexpand(dialog->styles.widget, TRUE);
    dialog->delete = adit_icon_button_new("user-trash-symbolic", _("Delete the style"));
    g_signal_connect_swapped(dialog->delete, "clicked", G_CALLBACK(delete_style), dialog);
    gtk_box_append(GTK_BOX(row), dialog->styles.widget);
    gtk_box_append(GTK_BOX(row), add);
    gtk_box_append(GTK_BOX(row), dialog->delete);
    return row;
}

static GtkWidget *content_new(Dialog *dialog)
{
    GtkWidget *content = g_object_new(GTK_TYPE_BOX, "spacing", 16, "margin-start", 16, "margin-end", 16,
                                      "margin-top", 16, "margin-bottom", 16, NULL);
    GtkWidget *column = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10,
                                     "hexpand", FALSE, NULL);
    dialog->refusal = adit_refusal_new();
    dialog->warning = adit_paragraph_new("", "warning");
    dialog->sample = adit_style_sample_new();
    dialog->give = gtk_button_new_with_label(_("Give to the Selection"));
    g_signal_connect_swapped(dialog->give, "clicked", G_CALLBACK(give_style), dialog);
    GtkWidget *parts[] = {chooser_new(dialog), form_new(dialog), dialog->refusal, dialog->warning,
                          dialog->give};
    for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
        if (GTK_IS_LABEL(parts[i]))
            gtk_label_set_max_width_chars(GTK_LABEL(parts[i]), 30);
        gtk_box_append(GTK_BOX(column), parts[i]);
    }
    gtk_box_append(GTK_BOX(content), column);
    gtk_box_append(GTK_BOX(content), dialog->sample);
    return content;
}

/* A number that is still being typed is meant too. */
static void finish(GtkWindow *shown)
{
    if (adit_pending_give(shown))
        gtk_window_close(shown);
}

static void open_dialog(AditWindow *window)
{
    Dialog *dialog = g_new(Dialog, 1);
    *dialog = (Dialog){window, adit_intern(ADIT_USUAL_STYLE), .is_refreshing = true};
    GtkWidget *header = g_object_new(GTK_TYPE_HEADER_BAR, "show-title-buttons", FALSE, NULL);
    GtkWidget *done = gtk_button_new_with_label(_("Done"));
    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_header_bar_pack_end(GTK_HEADER_BAR(header), done);
    GtkWidget *shown =
        g_object_new(GTK_TYPE_WINDOW, "title", _("Styles"), "transient-for", window, "modal", TRUE,
                     "destroy-with-parent", TRUE, "titlebar", header, "child", content_new(dialog), NULL);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0), gtk_named_action_new("window.close")));
    gtk_widget_add_controller(shown, keys);
    g_object_set_data_full(G_OBJECT(shown), "dialog", dialog, free_dialog);
    g_signal_connect_swapped(done, "clicked", G_CALLBACK(finish), shown);
    adit_form_follow(shown, window, refresh);
    gtk_window_present(GTK_WINDOW(shown));
}

static void tell_of_missing_font(AditWindow *window)
{
    g_autofree char *warning = adit_styles_warning(adit_window_drawing(window));
    if (warning)
        adit_window_say(window, "%s", warning);
}

void adit_component_styles_dialog(AditWindow *window)
{
    static const AditAction actions[] = {
        {"styles", N_("Dimension and Text Styles…"), ADIT_MENU_DRAWING, open_dialog,
         .words = "dimstyle dst style st"},
        {0},
    };
    adit_window_add_actions(window, actions);
    g_signal_connect(window, "ready", G_CALLBACK(tell_of_missing_font), NULL);
}
