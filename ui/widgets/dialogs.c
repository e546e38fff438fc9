/* Message dialogs, file choosers and the clipboard. */
#include "ui/widgets/dialogs.h"

#include "core/base/file.h"
#include "core/base/system.h"
#include "ui/shell/wording.h"

#include <glib/gi18n-lib.h>

static AdwMessageDialog *new_dialog(AditWindow *window, const char *heading, const char *body,
                                    const char *close)
{
    g_autofree char *valid_body = g_utf8_make_valid(adit_window_word(window, body), -1);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), heading, valid_body));
    adw_message_dialog_add_response(dialog, "close", close);
    adw_message_dialog_set_default_response(dialog, "close");
    return dialog;
}

void adit_dialog_alert(AditWindow *window, const char *heading, const char *body)
{
    gtk_window_present(GTK_WINDOW(new_dialog(window, heading, body, _("Close"))));
}

void adit_dialog_report(AditWindow *window, const char *heading, const GError *error)
{
    if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        adit_dialog_alert(window, heading, error->message);
}

static void on_answer(AdwMessageDialog *dialog, const char *response, AditWindow *window)
{
    /* The answer may destroy the window, which GTK 4.8 does not let a dialog outlive. */
    gtk_window_set_transient_for(GTK_WINDOW(dialog), NULL);
    for (const AditReply *answer = g_object_get_data(G_OBJECT(dialog), "answers"); answer->label; answer++) {
        if (g_str_equal(answer->label, response))
            answer->choose(window);
    }
}

AdwMessageDialog *adit_dialog_ask(AditWindow *window, const char *heading, const char *body,
                                  const AditReply *answers)
{
    AdwMessageDialog *dialog = new_dialog(window, heading, body, _("Cancel"));
    for (const AditReply *answer = answers; answer->label; answer++) {
        adw_message_dialog_add_response(dialog, answer->label, _(answer->label));
        adw_message_dialog_set_response_appearance(dialog, answer->label, answer->appearance);
        if (answer->appearance != ADW_RESPONSE_DESTRUCTIVE)
            adw_message_dialog_set_default_response(dialog, answer->label);
    }
    g_object_set_data(G_OBJECT(dialog), "answers", (gpointer)answers);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_answer), window, G_CONNECT_DEFAULT);
    gtk_window_present(GTK_WINDOW(dialog));
    return dialog;
}

/* A window has one chooser at a time, and keeps this until the next. */
typedef struct {
    const AditFileQuestion *question;
    gpointer data;
    GtkFileChooserNative *chooser;
    GStrv extensions;
    char *path;
} Choice;

static void free_choice(gpointer data)
{
    Choice *choice = data;
    g_object_unref(choice->chooser);
    g_strfreev(choice->extensions);
    g_free(choice->path);
    g_free(choice);
}

static void finish_choice(AditWindow *window)
{
    const Choice *choice = g_object_get_data(G_OBJECT(window), "file-choice");
    g_autofree char *path = g_strdup(choice->path), *folder = g_path_get_dirname(path);

    if (g_utf8_validate(folder, -1, NULL))
        adit_settings_set_text(adit_window_settings(window), "folder", folder);
    g_object_set_data_full(G_OBJECT(window), "chosen-folder", g_steal_pointer(&folder), g_free);
    choice->question->choose(window, path, choice->data);
}

static bool lacks_extension(const Choice *choice)
{
    for (char **extension = choice->extensions; *extension; extension++) {
        g_autofree char *ending = g_strconcat(".", *extension, NULL);
        if (adit_file_has_extension(choice->path, ending))
            return false;
    }
    return true;
}

/* The chooser has asked about replacing the name as it was typed, but not about this one. */
static void finish_with_extension(AditWindow *window, Choice *choice)
{
    static const AditReply answers[] = {{N_("Replace"), ADW_RESPONSE_DESTRUCTIVE, finish_choice}, {0}};
    g_autofree char *typed = choice->path;

    choice->path = g_strconcat(typed, ".", choice->extensions[0], NULL);
    if (!g_file_test(choice->path, G_FILE_TEST_EXISTS)) {
        finish_choice(window);
        return;
    }
    g_autofree char *name = g_filename_display_basename(choice->path);
    g_autofree char *body = g_strdup_printf(_("A file named “%s” is already there."), name);
    adit_dialog_ask(window, _("Replace the File?"), body, answers);
}

static void check_choice(gpointer window)
{
    Choice *choice = g_object_get_data(window, "file-choice");
    if (!choice->path)
        adit_dialog_alert(window, _(choice->question->title),
                          _("Choose a file on this computer or on a mounted drive."));
    else if (choice->question->saves && lacks_extension(choice))
        finish_with_extension(window, choice);
    else
        finish_choice(window);
}

/* The desktop's own chooser is not one of the dialogs that the busy page hides. */
static void on_file_chosen(GtkFileChooser *chooser, int response, AditWindow *window)
{
    Choice *choice = g_object_get_data(G_OBJECT(window), "file-choice");
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    if (!file)
        return;

    /* A drawing may keep the path, and every system reads it with slashes. */
    choice->path = g_file_get_path(file);
    if (choice->path)
        g_strdelimit(choice->path, G_DIR_SEPARATOR_S, '/');
    adit_window_defer(window, ADIT_TURN_NEXT, NULL, check_choice, window);
}

/* Where this window last chose a file; or else beside its drawing; or else where any window last did. */
static char *find_first_folder(AditWindow *window)
{
    const AditDocument *document = adit_window_document(window);
    const char *folder = g_object_get_data(G_OBJECT(window), "chosen-folder");
    if (!folder && document)
        folder = adit_document_loader(document)->folder;
    return folder ? g_strdup(folder) : adit_settings_text(adit_window_settings(window), "folder");
}

static void prepare_chooser(AditWindow *window, const Choice *choice)
{
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(choice->chooser);
    g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
    g_autofree char *last_folder = find_first_folder(window);

    for (char **extension = choice->extensions; *extension; extension++)
        gtk_file_filter_add_suffix(filter, *extension);
    if (*choice->extensions) {
        gtk_file_filter_set_name(filter, _(choice->question->kind));
        gtk_file_chooser_add_filter(chooser, filter);
    }

    if (g_file_test(last_folder, G_FILE_TEST_IS_DIR)) {
        g_autoptr(GFile) folder = g_file_new_for_path(last_folder);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (choice->question->saves) {
        g_autofree char *name = g_strconcat(adit_window_name(window), ".", choice->extensions[0], NULL);
        gtk_file_chooser_set_current_name(chooser, g_strdelimit(name, adit_system_signs_not_in_names(), '-'));
    }
}

void adit_dialog_choose_file(AditWindow *window, const AditFileQuestion *question, gpointer data)
{
    const GtkFileChooserAction action = !question->extensions ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                        : question->saves     ? GTK_FILE_CHOOSER_ACTION_SAVE
                                                              : GTK_FILE_CHOOSER_ACTION_OPEN;
    Choice *choice = g_new(Choice, 1);

    *choice =
        (Choice){question, data,
                 gtk_file_chooser_native_new(_(question->title), GTK_WINDOW(window), action, NULL, NULL),
                 g_strsplit(question->extensions ? question->extensions : "", " ", -1)};
    g_object_set_data_full(G_OBJECT(window), "file-choice", choice, free_choice);
    prepare_chooser(window, choice);
    g_signal_connect(choice->chooser, "response", G_CALLBACK(on_file_chosen), window);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(choice->chooser), true);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(choice->chooser));
}

typedef struct {
    AditWindow *window;
    void (*take)(AditWindow *window, char *text);
    char *text;
} Clipping;

static void give_clipping(gpointer data)
{
    g_autofree Clipping *clipping = data;
    g_autofree char *text = clipping->text;
    clipping->take(clipping->window, text);
}

static void on_clipboard_read(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Clipping *clipping = data;
    g_autoptr(AditWindow) window = clipping->window;
    clipping->text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    adit_window_defer(window, ADIT_TURN_NEXT, NULL, give_clipping, clipping);
}

void adit_clipboard_read(AditWindow *window, void (*take)(AditWindow *window, char *text))
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(window)), NULL, on_clipboard_read,
                                  g_memdup2(&(Clipping){g_object_ref(window), take}, sizeof(Clipping)));
}
