/* Exports every variant: one PDF, a file for each row, or a summary workbook. */
#include "core/variants/batch.h"
#include "ui/shell/work.h"
#include "ui/variants/drawer.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n-lib.h>

enum { MOST_NAMED = 8 };

typedef struct {
    char *path;
    GPtrArray *remarks;
} Export;

static void free_export(gpointer data)
{
    Export *export = data;
    g_free(export->path);
    g_ptr_array_unref(export->remarks);
    g_free(export);
}

static void run_batch(const AditWorkpiece *piece, gpointer data, GError **error)
{
    const Export *export = data;
    g_autoptr(AditVariants) variants = adit_variants_load(adit_document_drawing(piece->document));
    for (guint column = 0; column < variants->targets->len; column++)
        if (!*(const char *)variants->targets->pdata[column] && (int)column != variants->name_column)
            g_ptr_array_add(
                export->remarks,
                g_strdup_printf(_("The column “%s” set nothing. Columns says what each one sets."),
                                adit_table_cell(variants->table, 0, column).text));
    adit_batch_run(variants, piece->document, export->path, export->remarks, error);
}

static void end_export(AditWindow *window, gpointer data, const GError *error)
{
    const Export *export = data;
    const GPtrArray *remarks = export->remarks;
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        adit_window_say(window, "%s",
                        _("The export was cancelled. Any rows’ files that were finished remain."));
    if (error) {
        adit_dialog_report(window, _("Could Not Write the File"), error);
        return;
    }
    g_autoptr(GString) body = g_string_new(NULL);
    for (guint i = 0; i < remarks->len; i++) {
        adit_window_say(window, "%s", (const char *)remarks->pdata[i]);
        if (i <= MOST_NAMED)
            g_string_append_printf(body, "%s%s", i ? "\n\n" : "",
                                   i < MOST_NAMED ? (const char *)remarks->pdata[i]
                                                  : _("The command history has the rest."));
    }
    g_autofree char *name = g_filename_display_name(export->path);
    adit_window_say(window, _("Exported the variants to %s."), name);
    if (remarks->len > 0)
        adit_dialog_alert(window, _("Some Rows Need Attention"), body->str);
}

static void export_to(AditWindow *window, const char *path, gpointer data)
{
    static const AditWork work = {N_("Writing…"), run_batch, end_export, free_export};
    const Export export = {g_strdup(path), g_ptr_array_new_with_free_func(g_free)};
    adit_window_work(window, &work, g_memdup2(&export, sizeof export));
}

static void export_to_pattern(AditWindow *window)
{
    export_to(window, g_object_get_data(G_OBJECT(window), "variant-pattern"), NULL);
}

static guint count_existing(const AditVariants *variants, const char *folder, const char *extension)
{
    g_auto(GStrv) names = adit_variants_file_names(variants);
    guint count = 0;
    for (char **name = names + 1; *name; name++) {
        g_autofree char *path = g_strconcat(folder, G_DIR_SEPARATOR_S, *name, extension, NULL);
        count += g_file_test(path, G_FILE_TEST_EXISTS);
    }
    return count;
}

static void export_to_folder(AditWindow *window, const char *folder, gpointer extension)
{
    static const AditReply answers[] = {{N_("Replace"), ADW_RESPONSE_DESTRUCTIVE, export_to_pattern}, {0}};
    g_object_set_data_full(G_OBJECT(window), "variant-pattern",
                           g_strconcat(folder, G_DIR_SEPARATOR_S ADIT_BATCH_NAME, extension, NULL), g_free);
    const guint existing = count_existing(adit_variant_drawer(window)->variants, folder, extension);
    g_autofree char *body =
        g_strdup_printf(_("Files in this folder that already have the name of a row: %u."), existing);
    if (existing > 0)
        adit_dialog_ask(window, _("Replace the Files?"), body, answers);
    else
        export_to_pattern(window);
}

typedef struct {
    const char *label;
    AditFileQuestion question;
    const char *extension; /* Of a file for each row */
} Choice;

static const Choice choices[] = {
    {N_("One PDF of All Sheets…"), {N_("Export All Sheets"), N_("PDF documents"), "pdf", true, export_to}},
    {N_("A PDF for Each Row…"), {N_("Choose a Folder"), .choose = export_to_folder}, ".pdf"},
    {N_("A DXF for Each Row…"), {N_("Choose a Folder"), .choose = export_to_folder}, ".dxf"},
    {N_("A Drawing for Each Row…"), {N_("Choose a Folder"), .choose = export_to_folder}, ".adit"},
    {N_("Summary Workbook…"),
     {N_("Export the Summary"), N_("Workbooks and CSV files"), "xlsx csv", true, export_to}},
};

static void choose(GSimpleAction *action, GVariant *index, AditWindow *window)
{
    const Choice *choice = &choices[g_variant_get_int32(index)];
    if (adit_variants_count(adit_variant_drawer(window)->variants) > 0)
        adit_dialog_choose_file(window, &choice->question, (gpointer)choice->extension);
    else
        adit_window_say(window, "%s", _("The drawing has no variants."));
}

GtkWidget *adit_variant_export_button_new(AditVariantDrawer *drawer)
{
    g_autoptr(GMenu) menu = g_menu_new();
    for (int i = 0; i < (int)G_N_ELEMENTS(choices); i++) {
        g_autofree char *action = g_strdup_printf("win.export-variants(%d)", i);
        g_menu_append(menu, _(choices[i].label), action);
    }
    g_autoptr(GSimpleAction) action = g_simple_action_new("export-variants", G_VARIANT_TYPE_INT32);
    g_signal_connect(action, "activate", G_CALLBACK(choose), drawer->window);
    g_action_map_add_action(G_ACTION_MAP(drawer->window), G_ACTION(action));
    return g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Export All"), "has-frame", FALSE, "direction",
                        GTK_ARROW_UP, "menu-model", menu, NULL);
}
