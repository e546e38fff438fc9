/* The menu items for a centre line's tools. */
#include "ui/canvas/tools.h"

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

void adit_component_sheet_centre_line(AditWindow *window)
{
    static const AditAction actions[] = {
        {"centre-line", N_("Centre Line"), ADIT_MENU_INSERT_ROAD, insert_centre_line},
        {"change-of-grade", N_("Change of Grade"), ADIT_MENU_INSERT_ROAD, insert_change},
        {"remove-change-of-grade", N_("Remove a Change of Grade"), ADIT_MENU_INSERT_ROAD, remove_change},
        {"walls", N_("Walls along the Centre Line"), ADIT_MENU_INSERT_ROAD, insert_walls},
        {"long-section", N_("Long Section"), ADIT_MENU_INSERT_ROAD, insert_long_section},
        {0},
    };
    adit_window_add_actions(window, actions);
}
