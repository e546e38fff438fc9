/* The library from inside a drawing: placing, updating and exploding parts, and saving this one as a part. */
#include "core/editor/patterns.h"
#include "core/editor/staging/naming.h"
#include "core/kinds/parts/block.h"
#include "ui/canvas/tools.h"
#include "ui/library/form.h"
#include "ui/library/gallery.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

static void on_chosen(const AditGalleryEntry *entry, gpointer dialog)
{
    AditWindow *window = ADIT_WINDOW(gtk_window_get_transient_for(dialog));
    const AditGalleryEntry chosen = *entry;

    gtk_window_destroy(dialog);
    adit_library_form_show(window, &chosen);
}

static void insert_part(AditWindow *window)
{
    GtkWindow *dialog = adit_library_dialog_new(window, _("Library"), gtk_header_bar_new());
    gtk_window_set_child(dialog, adit_gallery_new(on_chosen, dialog));
    gtk_window_present(dialog);
}

static char *read_name(GtkEditable *entry)
{
    return g_strstrip(g_strdup(gtk_editable_get_text(entry)));
}

static void on_name_changed(GtkEditable *entry, AdwMessageDialog *dialog)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = read_name(entry);
    g_autofree char *path = adit_gallery_part_path(name, &error);
    const bool replaces = path && g_file_test(path, G_FILE_TEST_EXISTS);
    const char *promise =
        replaces
            ? _("You have a part of this name. Drawings that use it keep their copy until they are updated.")
            : _("It will be in the library under My parts, with its named dimensions to fill in.");

    adw_message_dialog_set_body(dialog, error ? error->message : promise);
    adw_message_dialog_set_response_enabled(dialog, "save", path != NULL);
    adw_message_dialog_set_response_label(dialog, "save", replaces ? _("Replace") : _("Save"));
    adw_message_dialog_set_response_appearance(dialog, "save",
                                               replaces ? ADW_RESPONSE_DESTRUCTIVE : ADW_RESPONSE_SUGGESTED);
}

static void on_save(AdwMessageDialog *dialog, const char *response, AditWindow *window)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *name = read_name(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog)));

    if (adit_name_dimensions(adit_window_document(window), &error) &&
        adit_gallery_save_part(adit_window_document(window), name, &error))
        adit_window_say(window, _("Saved “%s” in the library."), name);
    else
        adit_dialog_report(window, _("Could Not Save the Part"), error);
}

static void save_as_part(AditWindow *window)
{
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), _("Save as Part"), NULL));
    GtkWidget *entry =
        g_object_new(GTK_TYPE_ENTRY, "text", adit_window_name(window), "activates-default", TRUE, NULL);

    adit_widget_set_name(entry, _("Name of the part"));
    adw_message_dialog_add_responses(dialog, "cancel", _("Cancel"), "save", _("Save"), NULL);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_extra_child(dialog, entry);
    g_signal_connect(entry, "changed", G_CALLBACK(on_name_changed), dialog);
    g_signal_connect(dialog, "response::save", G_CALLBACK(on_save), window);
    on_name_changed(GTK_EDITABLE(entry), dialog);
    gtk_window_present(GTK_WINDOW(dialog));
    gtk_widget_grab_focus(entry);
}

/* NULL unless one part is all that is selected. */
static const AditStep *find_selected_part(AditWindow *window)
{
    const GArray *selection = adit_window_selection(window);
    const AditStep *step = selection->len == 1 ? adit_drawing_step(adit_window_drawing(window),
                                                                   g_array_index(selection, AditId, 0))
                                               : NULL;
    return step && step->kind->result == &adit_type_part ? step : NULL;
}

static bool has_part(AditWindow *window)
{
    return find_selected_part(window) != NULL;
}

static AditBlockFacts find_selected_block(AditWindow *window)
{
    const AditStep *step = find_selected_part(window);
    return adit_block_get(step ? adit_part_definition(adit_window_drawing(window), step) : NULL);
}

static bool has_source(AditWindow *window)
{
    return has_part(window) && !find_selected_block(window).name;
}

static bool has_flat_block(AditWindow *window)
{
    return find_selected_block(window).is_flat;
}

static void use_as_frame(AditWindow *window)
{
    g_autofree char *name = g_strdup(find_selected_part(window)->name);
    adit_window_show_panel(window, "sheet");
    adit_window_run(window, "titleblock %s", name);
}

static void explode_part(AditWindow *window)
{
    adit_window_run(window, "explode %s", find_selected_part(window)->name);
}

static void update_part(AditWindow *window)
{
    adit_window_run(window, "update %s", find_selected_part(window)->name);
}

static void set_out(AditWindow *window, const char *pattern)
{
    adit_tools_cancel(window);
    adit_window_focus_canvas(window);
    adit_editor_set_out_pattern(adit_window_editor(window), pattern);
}

static void insert_support(AditWindow *window)
{
    set_out(window, "support-pattern");
}

static void insert_blast(AditWindow *window)
{
    set_out(window, "blast-pattern");
}

void adit_component_library_actions(AditWindow *window)
{
    static const AditAction actions[] = {
        {"insert-part", N_("Part from the Library…"), ADIT_MENU_INSERT_PARTS, insert_part, "<Control>i",
         "i insert library"},
        {"insert-support", N_("Support"), ADIT_MENU_INSERT_PARTS, insert_support, NULL, "support"},
        {"insert-blast", N_("Blast Pattern"), ADIT_MENU_INSERT_PARTS, insert_blast, NULL, "blast"},
        {"save-as-part", N_("Save as Part…"), ADIT_MENU_FILE_SAVE, save_as_part, NULL, "wblock"},
        {"explode-part", N_("Explode the Part"), ADIT_MENU_EDIT_SELECTION, explode_part, NULL, NULL,
         has_part},
        {"update-part", N_("Update the Part from Its Source"), ADIT_MENU_EDIT_SELECTION, update_part,
         .is_enabled = has_source},
        {"use-as-frame", N_("Use as the Sheet’s Frame"), ADIT_MENU_EDIT_SELECTION, use_as_frame,
         .is_enabled = has_flat_block},
        {0},
    };
    adit_window_add_actions(window, actions);
}
