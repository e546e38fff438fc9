/* How large annotations are on the screen. With a sheet they are as they will print. Without one there is no
 * scale yet, so they keep a readable size at any zoom, as far as a whole mine's plan. */
#include "core/scene/page.h"
#include "ui/window.h"

static const double pixels_per_paper_millimetre = 3.4, coarsest_scale = 500;

static void update(AditWindow *window)
{
    AditCanvas *canvas = adit_window_canvas(window);
    const AditSheet sheet = adit_sheet_get(adit_window_drawing(window));
    AditDrafting drafting = sheet.drafting;

    if (!sheet.fixed) {
        const double enlargement = 3.2 / MIN(drafting.text_height, 3.2);
        drafting.scale = MIN(enlargement * pixels_per_paper_millimetre / adit_canvas_viewport(canvas)->zoom,
                             coarsest_scale);
    }
    adit_scene_set_drafting(adit_window_scene(window), &drafting);
}

static void on_changed(AditWindow *window, const AditChanges *changes)
{
    if (changes->settings)
        update(window);
}

void adit_feature_drafting(AditWindow *window)
{
    g_signal_connect(window, "changed", G_CALLBACK(on_changed), NULL);
    g_signal_connect_swapped(adit_window_canvas(window), "view-changed", G_CALLBACK(update), window);
    update(window);
}
