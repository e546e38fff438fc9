/* The size, place and colour of annotations on the screen: as they will print on the chosen sheet. Until a
 * drawing has any, there is no scale to show, and the first is previewed at one that suits the view. */
#include "ui/canvas/drafting.h"

#include "core/model/steps/relation.h"
#include "core/scene/sheet/page.h"
#include "core/scene/sites.h"

#include <glib/gi18n-lib.h>

static const double pixels_per_paper_millimetre = 4;

/* The first annotation asks for no coarser a scale than this. A larger drawing comes to its own by fitting.
 */
static const double section_scale = 50;

/* A larger drawing is fitted again only when its settings change, and arranged only when an edit ends. */
enum { MOST_CURVES_FOLLOWED = 20000 };

typedef struct {
    AditWindow *window;
    AditSheet sheet; /* Resolved */
    AditBox border;  /* Its frame, in the model */
    GArray *sites;   /* Of the drawing */
} Drafter;

static bool has_no_scale(const Drafter *drafter)
{
    return !drafter->sheet.fixed && drafter->sheet.least_scale == 1 &&
           !adit_scene_is_annotated(adit_window_scene(drafter->window));
}

/* A sheet shows one site, so the screen takes the scale at which it would hold the one in view. */
static double scale_for_site(const Drafter *drafter)
{
    const AditViewport *viewport = adit_canvas_viewport(adit_window_canvas(drafter->window));
    const guint nearest = adit_sites_nearest(drafter->sites, adit_box_center(adit_viewport_box(viewport)));
    const double size = adit_box_diagonal(g_array_index(drafter->sites, AditBox, nearest));
    if (adit_box_overlaps(drafter->border, g_array_index(drafter->sites, AditBox, nearest)))
        return drafter->sheet.drafting.scale;
    return adit_scale_round_up(fmax(size / adit_sheet_size(&drafter->sheet).y, 1));
}

static void choose_drafting(Drafter *drafter)
{
    AditDrafting drafting = drafter->sheet.drafting;
    if (drafter->sites && drafter->sites->len > 0)
        drafting.scale = scale_for_site(drafter);
    const double readable =
        pixels_per_paper_millimetre / adit_canvas_viewport(adit_window_canvas(drafter->window))->zoom;
    const double wanted = has_no_scale(drafter) ? MIN(adit_scale_round_up(0.7 * readable), section_scale) : 0;
    const bool is_empty = adit_box_is_empty(adit_scene_bounds(adit_window_scene(drafter->window)));
    drafting.scale = wanted > 0 && is_empty ? wanted : MAX(drafting.scale, wanted);
    adit_scene_set_drafting(adit_window_scene(drafter->window), &drafting);
    adit_editor_offer_scale(adit_window_editor(drafter->window), wanted);
}

/* A sheet of details shows no main view, so the screen then follows the first. */
static void resolve_sheet(Drafter *drafter)
{
    const AditDrawing *drawing = adit_window_drawing(drafter->window);
    const AditSheet chosen = adit_sheet_get(drawing);
    drafter->sheet = adit_sheet_resolve_at(drawing, chosen.is_blank ? ADIT_FIRST_SHEET : chosen.key,
                                           adit_window_scene(drafter->window), &drafter->border);
    g_clear_pointer(&drafter->sites, g_array_unref);
    drafter->sites = adit_scene_sites(adit_window_scene(drafter->window));
    choose_drafting(drafter);
}

/* Every text on the screen changes its size with the scale, which would otherwise look like a fault. */
static void follow_fitted_scale(Drafter *drafter)
{
    const double before = drafter->sheet.drafting.scale;
    resolve_sheet(drafter);
    const double now = drafter->sheet.drafting.scale;
    if (now != before && drafter->sheet.least_scale > 1)
        adit_window_say(
            drafter->window,
            _("To fit the drawing, the sheet went from 1:%g to 1:%g. Texts keep their size on paper."),
            before, now);
}

double adit_fitted_scale(AditWindow *window)
{
    const Drafter *drafter = g_object_get_data(G_OBJECT(window), "drafter");
    const AditSheet chosen = adit_sheet_get(adit_window_drawing(window));
    return chosen.is_blank ? chosen.least_scale : drafter->sheet.drafting.scale;
}

static void drafter_free(gpointer drafter)
{
    g_clear_pointer(&((Drafter *)drafter)->sites, g_array_unref);
    g_free(drafter);
}

static void on_changed(AditWindow *window, const AditChanges *changes, Drafter *drafter)
{
    AditScene *scene = adit_window_scene(window);
    AditCanvas *canvas = adit_window_canvas(window);
    const double scale = adit_scene_drafting(scene)->scale;
    const AditBox before = adit_scene_bounds(scene);
    const bool is_small = !adit_scene_is_crowded(scene, before, MOST_CURVES_FOLLOWED);
    if (changes->settings)
        resolve_sheet(drafter);
    else if (changes->committed && is_small)
        follow_fitted_scale(drafter);
    else if (changes->committed)
        choose_drafting(drafter);
    if (changes->settings || changes->committed || is_small)
        adit_canvas_invalidate(canvas, adit_scene_arrange(scene, drafter->border));
    if (changes->settings || adit_scene_drafting(scene)->scale != scale)
        adit_canvas_invalidate(canvas, adit_box_join(before, adit_scene_bounds(scene)));
    if (changes->committed)
        adit_canvas_invalidate(canvas, adit_scene_accent(scene, adit_window_drawing(window)));
}

static const AditStep *find_selected(AditWindow *window, guint index)
{
    const GArray *selection = adit_window_selection(window);
    return index < selection->len
               ? adit_drawing_step(adit_window_drawing(window), adit_ids_get(selection, index))
               : NULL;
}

static bool has_annotation_selected(AditWindow *window)
{
    return adit_step_has_role(find_selected(window, 0), ADIT_ROLE_ANNOTATION);
}

static bool is_for_details(AditWindow *window)
{
    return has_annotation_selected(window) && adit_step_attribute(find_selected(window, 0), ADIT_DETAIL_TAG);
}

static void toggle_details(AditWindow *window)
{
    AditDocument *document = adit_window_document(window);
    const char *value = is_for_details(window) ? "" : "1";
    adit_document_begin(document);
    for (guint i = 0; find_selected(window, i); i++) {
        g_autofree char *line =
            g_strdup_printf("tag %s " ADIT_DETAIL_TAG ": \"%s\"", find_selected(window, i)->name, value);
        if (adit_document_run(document, line, NULL))
            adit_window_echo(window, line);
    }
    adit_document_commit(document, NULL);
}

void adit_component_canvas_drafting(AditWindow *window)
{
    static const AditAction actions[] = {{"only-in-views", N_("Print Only in Detail Views"),
                                          ADIT_MENU_EDIT_SELECTION, toggle_details,
                                          .is_enabled = has_annotation_selected, .is_on = is_for_details},
                                         {0}};
    adit_window_add_actions(window, actions);
    Drafter *drafter = g_new(Drafter, 1);
    *drafter = (Drafter){window};
    g_object_set_data_full(G_OBJECT(window), "drafter", drafter, drafter_free);
    g_signal_connect(window, "changed", G_CALLBACK(on_changed), drafter);
    g_signal_connect_swapped(adit_window_canvas(window), "view-changed", G_CALLBACK(choose_drafting),
                             drafter);
    resolve_sheet(drafter);
    adit_scene_arrange(adit_window_scene(window), drafter->border);
    adit_scene_accent(adit_window_scene(window), adit_window_drawing(window));
}
