/* The menu items for a centre line: its tools, and its tables. */
#include "core/panels/sheet/road-tables.h"
#include "ui/canvas/tools.h"
#include "ui/sheet/sheet.h"

#include <glib/gi18n-lib.h>

static void insert_centre_line(AditWindow *window)
{
    adit_tools_start(window, "centre_line");
}

static void insert_change(AditWindow *window)
{
    adit_tools_start(window, "change_of_grade");
}

static void remove_change(AditWindow *window)
{
    adit_tools_start(window, "remove_change_of_grade");
}

static void insert_walls(AditWindow *window)
{
    adit_tools_start(window, "stretch_of_roadway");
}

static void insert_long_section(AditWindow *window)
{
    adit_tools_start(window, "long_section");
}

static void add_table(AditWindow *window, AditTablePreset preset)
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
    add_table(window, ADIT_TABLE_CURVES);
}

static void add_grades(AditWindow *window)
{
    add_table(window, ADIT_TABLE_GRADES);
}

static void add_offsets(AditWindow *window)
{
    add_table(window, ADIT_TABLE_OFFSETS);
}

void adit_component_sheet_centre_line(AditWindow *window)
{
    static const AditAction actions[] = {
        {"centre-line", N_("Centre Line"), ADIT_MENU_INSERT_ROAD, insert_centre_line},
        {"change-of-grade", N_("Change of Grade"), ADIT_MENU_INSERT_ROAD, insert_change},
        {"remove-change-of-grade", N_("Remove a Change of Grade"), ADIT_MENU_INSERT_ROAD, remove_change},
        {"walls", N_("Walls along the Centre Line"), ADIT_MENU_INSERT_ROAD, insert_walls},
        {"long-section", N_("Long Section"), ADIT_MENU_INSERT_ROAD, insert_long_section},
        {"add-curves", N_("Curves in plan"), ADIT_MENU_NONE, add_curves},
        {"add-grades", N_("Grades and vertical curves"), ADIT_MENU_NONE, add_grades},
        {"add-offsets", N_("Wall offsets from chords"), ADIT_MENU_NONE, add_offsets},
        {0},
    };
    adit_window_add_actions(window, actions);
}
