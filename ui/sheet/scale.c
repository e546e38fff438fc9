/* Keeps the canvas's text, arrows and dashes at the size that they will have on the sheet. */
#include "ui/sheet/sheet.h"

static void follow_sheet(AditWindow *window)
{
    AditScene *scene = adit_window_scene(window);
    const AditDrafting old = *adit_scene_drafting(scene);
    const AditBox before = adit_scene_bounds(scene);
    const AditDrafting now = adit_sheet_resolve(adit_window_drawing(window), scene).drafting;
    if (now.scale != old.scale || now.text_height != old.text_height || now.ticks != old.ticks)
        adit_canvas_invalidate(adit_window_canvas(window), adit_box_join(before, adit_scene_bounds(scene)));
}

/* Not in the middle of a drag, where a change of scale would move what is being held. */
static void on_changed(AditWindow *window, const AditChanges *changes)
{
    if (changes->committed || changes->settings)
        follow_sheet(window);
}

void adit_feature_sheet_scale(AditWindow *window)
{
    follow_sheet(window);
    g_signal_connect(window, "changed", G_CALLBACK(on_changed), NULL);
}
