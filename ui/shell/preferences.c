/* The preferences window: one row for each choice in the table, and one for the DWG converter. */
#include "ui/shell/preferences.h"

#include "core/io/dxf/converter.h"
#include "ui/shell/application.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const char *key, *title, *subtitle;
    struct {
        const char *value, *label;
    } options[5]; /* The first is the default, and an empty one ends them */
} Choice;

static const Choice choices[] = {
    {"style",
     N_("Appearance"),
     NULL,
     {{"", N_("Follow the system")}, {"light", N_("Light")}, {"dark", N_("Dark")}}},
    {"language",
     N_("Language"),
     N_("Applies the next time Adit starts."),
     {{"", N_("Follow the system")}, {"en", "English"}, {"zh_CN", "简体中文"}, {"ru", "Русский"}}},
    {"right-click",
     N_("Right click while drawing"),
     NULL,
     {{"", N_("Acts as Enter")}, {"menu", N_("Opens a menu")}}},
};

static void on_selected(AdwComboRow *row, GParamSpec *property, AditApplication *application)
{
    const Choice *choice = g_object_get_data(G_OBJECT(row), "choice");
    adit_settings_set_text(adit_application_settings(application), choice->key,
                           choice->options[adw_combo_row_get_selected(row)].value);
    adit_application_apply_style(application);
}

static GtkWidget *new_row(AditApplication *application, const Choice *choice)
{
    g_autofree char *value = adit_settings_text(adit_application_settings(application), choice->key);
    g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
    guint selected = 0;

    for (guint i = 0; choice->options[i].value; i++) {
        gtk_string_list_append(labels, _(choice->options[i].label));
        if (g_str_equal(choice->options[i].value, value))
            selected = i;
    }
    GtkWidget *row = g_object_new(ADW_TYPE_COMBO_ROW, "title", _(choice->title), "subtitle",
                                  choice->subtitle ? _(choice->subtitle) : "", "model", labels, "selected",
                                  selected, NULL);
    g_object_set_data(G_OBJECT(row), "choice", (gpointer)choice);
    g_signal_connect(row, "notify::selected", G_CALLBACK(on_selected), application);
    return row;
}

static void show_converter(AdwActionRow *row)
{
    g_autofree char *path = adit_converter_find();
    g_autofree char *name = path ? g_filename_display_name(path) : NULL;
    g_autofree char *text = g_markup_escape_text(
        name ? name : _("None found. Install ODA File Converter or LibreDWG’s dwg2dxf."), -1);
    adw_action_row_set_subtitle(row, text);
}

static void set_converter(AditWindow *window, const char *path, gpointer data)
{
    AdwActionRow *row = g_object_get_data(G_OBJECT(window), "converter-row");
    adit_settings_set_text(adit_window_settings(window), ADIT_CONVERTER_PREFERENCE, path);
    show_converter(row);
}

static void choose_converter(AditWindow *window)
{
    static const AditFileQuestion question = {N_("DWG converter"), NULL, "", false, set_converter};
    adit_dialog_choose_file(window, &question, NULL);
}

static void forget_converter(AditWindow *window)
{
    set_converter(window, "", NULL);
}

static GtkWidget *new_converter_row(AditWindow *window)
{
    AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _("DWG converter"), NULL);
    GtkWidget *choose =
        g_object_new(GTK_TYPE_BUTTON, "label", _("Choose…"), "valign", GTK_ALIGN_CENTER, NULL);
    GtkWidget *forget = adit_icon_button_new("edit-clear-symbolic", _("Find It Automatically"));

    /* The chooser may outlast the dialog, so the window keeps the row. */
    g_object_set_data_full(G_OBJECT(window), "converter-row", g_object_ref_sink(row), g_object_unref);
    g_signal_connect_object(choose, "clicked", G_CALLBACK(choose_converter), window, G_CONNECT_SWAPPED);
    g_signal_connect_object(forget, "clicked", G_CALLBACK(forget_converter), window, G_CONNECT_SWAPPED);
    adw_action_row_add_suffix(row, choose);
    adw_action_row_add_suffix(row, forget);
    show_converter(row);
    return GTK_WIDGET(row);
}

void adit_preferences_show(AditWindow *window)
{
    AditApplication *application = ADIT_APPLICATION(gtk_window_get_application(GTK_WINDOW(window)));
    AdwPreferencesGroup *group = ADW_PREFERENCES_GROUP(adw_preferences_group_new());
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
    AdwPreferencesWindow *dialog =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "transient-for", window, "title", _("Preferences"),
                     "search-enabled", FALSE, "default-height", 370, NULL);

    for (guint i = 0; i < G_N_ELEMENTS(choices); i++)
        adw_preferences_group_add(group, new_row(application, &choices[i]));
    adw_preferences_group_add(group, new_converter_row(window));
    adw_preferences_page_add(page, group);
    adw_preferences_window_add(dialog, page);
    gtk_window_present(GTK_WINDOW(dialog));
}
