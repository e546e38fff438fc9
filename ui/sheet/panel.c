/* The Sheet tab, and the actions that lead to it. */
#include "ui/sheet/sheet.h"

#include "core/panels/sheet/legend-draft.h"
#include "core/panels/sheet/road-tables.h"
#include "ui/widgets/widgets.h"

#include <glib/gi18n-lib.h>

static void commit(gpointer window)
{
    adit_sheet_preview_show(window, true);
    adit_document_commit(adit_window_document(window), NULL);
}

static void centre(gpointer window, const GError *refusal)
{
    if (refusal) {
        adit_document_cancel(adit_window_document(window));
        return;
    }
    if (adit_sheet_get(adit_window_drawing(window)).fixed)
        adit_window_run(window, "sheet centre");
    adit_window_defer(window, ADIT_TURN_NEXT, NULL, commit, window);
}

void adit_sheet_rearrange(AditWindow *window, const char *lines)
{
    g_auto(GStrv) each = g_strsplit(lines, "\n", -1);
    adit_document_begin(adit_window_document(window));
    for (char **line = each; *line; line++)
        adit_window_run(window, "%s", *line);
    adit_window_then(window, NULL, centre, window);
}

static void show_preview(AditWindow *window)
{
    adit_sheet_preview_show(window, true);
}

static GtkWidget *build_panel(AditWindow *window)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 14);
    gtk_widget_add_css_class(box, "sheet-panel");
    gtk_box_append(GTK_BOX(box), adit_sheet_setup_new(window));
    gtk_box_append(GTK_BOX(box), adit_sheet_contents_new(window));
    gtk_box_append(GTK_BOX(box), adit_title_block_new(window));
    g_signal_connect_swapped(box, "map", G_CALLBACK(show_preview), window);
    return adit_scroller_new(box);
}

static void set_up(AditWindow *window)
{
    adit_window_show_panel(window, "sheet");
    show_preview(window);
}

static void toggle_preview(AditWindow *window)
{
    adit_sheet_preview_show(window, !adit_sheet_preview_is_shown(window));
}

static void add_characteristics(AditWindow *window)
{
    adit_table_editor_open(window, 0, ADIT_TABLE_CHARACTERISTICS);
}

static void add_quantities(AditWindow *window)
{
    adit_table_editor_open(window, 0, ADIT_TABLE_QUANTITIES);
}

static void add_materials(AditWindow *window)
{
    adit_table_add(window, ADIT_TABLE_MATERIALS);
}

static void add_notes(AditWindow *window)
{
    adit_table_editor_open(window, 0, ADIT_TABLE_NOTES);
}

static void add_revisions(AditWindow *window)
{
    adit_table_editor_open(window, 0, ADIT_TABLE_REVISIONS);
}

static void add_members(AditWindow *window)
{
    adit_table_add(window, ADIT_TABLE_MEMBERS);
}

static void add_groups(AditWindow *window)
{
    adit_table_add(window, ADIT_TABLE_GROUPS);
}

static void add_table(AditWindow *window)
{
    adit_table_editor_open(window, 0, ADIT_TABLE_BLANK);
}

static void add_road_table(AditWindow *window, AditTablePreset preset)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *lines =
        adit_road_table_lines(adit_window_document(window), preset, adit_window_selection(window), &error);
    if (lines)
        adit_sheet_rearrange(window, lines);
    else
        adit_window_report(window, error);
}

static void add_curves(AditWindow *window)
{
    add_road_table(window, ADIT_TABLE_CURVES);
}

static void add_grades(AditWindow *window)
{
    add_road_table(window, ADIT_TABLE_GRADES);
}

static void add_offsets(AditWindow *window)
{
    add_road_table(window, ADIT_TABLE_OFFSETS);
}

static void add_legend(AditWindow *window)
{
    g_autofree char *line = adit_legend_add_line();
    adit_sheet_rearrange(window, line);
}

/* Of the selected geometry, or else of a box that the user drags. */
static void add_view(AditWindow *window)
{
    const AditDrawing *drawing = adit_window_drawing(window);
    const GArray *selection = adit_window_selection(window);
    const AditId id = selection->len == 1 ? g_array_index(selection, AditId, 0) : 0;
    if (!id || !adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_GEOMETRY)) {
        adit_sheet_preview_ask_for_view(window);
        return;
    }
    g_autoptr(AditPage) page = adit_page_new(drawing);
    const double fitting = adit_box_diagonal(adit_value_bounds(adit_drawing_value(drawing, id))) /
                           adit_sheet_size(&page->sheet).y;
    g_autofree char *line =
        g_strdup_printf("view(%s, %.0f)", adit_drawing_step(drawing, id)->name,
                        adit_scale_round_up(fmax(page->sheet.drafting.scale / 2.5, fitting)));
    adit_sheet_rearrange(window, line);
}

GMenuModel *adit_sheet_add_menu_new(void)
{
    static const struct {
        const char *action;
        AditTablePreset preset;
        const char *label; /* Of what is no preset */
    } items[] = {
        {"win.add-table", ADIT_TABLE_BLANK},
        {"win.add-characteristics", ADIT_TABLE_CHARACTERISTICS},
        {"win.add-quantities", ADIT_TABLE_QUANTITIES},
        {"win.add-materials", ADIT_TABLE_MATERIALS},
        {"win.add-notes", ADIT_TABLE_NOTES},
        {"win.add-legend", .label = N_("Legend")},
        {"win.add-revisions", ADIT_TABLE_REVISIONS},
        {"win.add-members", ADIT_TABLE_MEMBERS},
        {"win.add-groups", ADIT_TABLE_GROUPS},
        {"win.add-curves", ADIT_TABLE_CURVES},
        {"win.add-grades", ADIT_TABLE_GRADES},
        {"win.add-offsets", ADIT_TABLE_OFFSETS},
        {"win.add-view", .label = N_("View at another scale")},
    };
    GMenu *menu = g_menu_new();
    for (gsize i = 0; i < G_N_ELEMENTS(items); i++)
        g_menu_append(menu, items[i].label ? _(items[i].label) : adit_table_preset_label(items[i].preset),
                      items[i].action);
    return G_MENU_MODEL(menu);
}

void adit_component_sheet_panel(AditWindow *window)
{
    static const AditPanel panel = {"sheet", N_("Sheet"), "adit-sheet-symbolic", 80, build_panel};
    static const AditAction actions[] = {
        {"sheet-setup", N_("Set Up the Sheet"), ADIT_MENU_DRAWING, set_up, "<Control><Shift>p",
         "sheet pagesetup layout"},
        {"sheet-preview", N_("Paper"), ADIT_MENU_VIEW_AIDS, toggle_preview, "F6", "preview",
         .is_on = adit_sheet_preview_is_shown},
        {"add-characteristics", N_("Table of Roadway Characteristics…"), ADIT_MENU_INSERT_TABLES,
         add_characteristics},
        {"add-quantities", N_("Table of Quantities for Each Metre…"), ADIT_MENU_INSERT_TABLES,
         add_quantities},
        {"add-materials", N_("Table of Materials"), ADIT_MENU_INSERT_TABLES, add_materials, NULL, "bom"},
        {"add-members", N_("Table of the Selected List, by Member"), ADIT_MENU_INSERT_TABLES, add_members},
        {"add-groups", N_("Table of the Selected List, by Size"), ADIT_MENU_INSERT_TABLES, add_groups},
        {"add-curves", N_("Table of Curves in Plan"), ADIT_MENU_INSERT_TABLES, add_curves},
        {"add-grades", N_("Table of Grades and Vertical Curves"), ADIT_MENU_INSERT_TABLES, add_grades},
        {"add-offsets", N_("Table of Wall Offsets from Chords"), ADIT_MENU_INSERT_TABLES, add_offsets},
        {"add-notes", N_("General Notes…"), ADIT_MENU_INSERT_SHEET, add_notes, NULL, "notes"},
        {"add-legend", N_("Legend"), ADIT_MENU_INSERT_SHEET, add_legend},
        {"choose-logo", N_("Logo…"), ADIT_MENU_INSERT_SHEET, adit_logo_choose},
        {"add-revisions", N_("Table of Revisions…"), ADIT_MENU_INSERT_TABLES, add_revisions, NULL,
         "revtable"},
        {"add-table", N_("Blank Table…"), ADIT_MENU_INSERT_TABLES, add_table, NULL, "table tb"},
        {"add-view", N_("View at Another Scale"), ADIT_MENU_INSERT_SHEET, add_view, NULL, "view mview"},
        {0},
    };
    adit_sheet_preview_attach(window);
    adit_window_add_panel(window, &panel);
    adit_window_add_actions(window, actions);
}
