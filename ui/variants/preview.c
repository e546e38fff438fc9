/* Shows one variant on the canvas. It is a picture laid over the drawing, which stays as it is, so that an
 * edit made meanwhile is an edit of the drawing itself. */
#include "core/scene/sheet/page.h"
#include "ui/notices/banner.h"
#include "ui/shell/previews.h"
#include "ui/shell/work.h"
#include "ui/variants/drawer.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditWindow *window;
    guint row;       /* That was asked for; 0 while there is none */
    guint shown_row; /* That the picture and the banner are of, until the next is ready */
    AditDisplayList *picture;
    GtkWidget *banner;
} Preview;

typedef struct {
    guint row;
    AditDisplayList *picture; /* NULL if the row is refused */
    char *name, *caption;     /* NULL if there is no such row */
} Portrait;

static Preview *preview_of(AditWindow *window)
{
    return g_object_get_data(G_OBJECT(window), "variant-preview");
}

static AditDisplayList *draw_drawing(const AditDrawing *drawing)
{
    g_autoptr(AditScene) scene = adit_scene_new(drawing);
    adit_sheet_resolve(drawing, scene);
    AditDisplayList *list = adit_display_list_new(adit_scene_drafting(scene));
    adit_scene_draw_all(scene, ADIT_MEDIUM_SCREEN, list);
    return list;
}

/* The view moves only if it must, so that rows can be compared. The banner takes a share of its height. */
static void bring_into_view(AditCanvas *canvas, AditBox box)
{
    const AditBox view = adit_viewport_box(adit_canvas_viewport(canvas));
    if (adit_box_is_empty(box))
        return;
    const AditVector middle = adit_box_center(box);
    box = adit_box_include(box, (AditVector){middle.x, middle.y + adit_box_size(box).y * 0.65});
    if (!adit_box_contains(view, box))
        adit_canvas_show_box(canvas, box);
}

static void draw_row(AditDocument *stand_in, gpointer data)
{
    Portrait *portrait = data;
    g_autoptr(AditVariants) variants = adit_variants_load(adit_document_drawing(stand_in));
    g_autoptr(GError) error = NULL;
    if (portrait->row > adit_variants_count(variants))
        return;
    adit_document_begin_preview(stand_in);
    if (adit_variants_apply(variants, portrait->row, stand_in, &error))
        portrait->picture = draw_drawing(adit_document_drawing(stand_in));
    adit_document_cancel(stand_in);
    portrait->name = adit_variants_name(variants, portrait->row);
    portrait->caption =
        error ? adit_variants_blame(variants, portrait->row, error->message)
              : g_strdup_printf(_("Previewing “%s”. Click the canvas to go back."), portrait->name);
}

static void free_portrait(gpointer data)
{
    Portrait *portrait = data;
    g_clear_pointer(&portrait->picture, adit_display_list_free);
    g_free(portrait->name);
    g_free(portrait->caption);
    g_free(portrait);
}

static void forget_picture(Preview *preview)
{
    g_clear_pointer(&preview->picture, adit_display_list_free);
    adit_sidebar_caution(adit_window_sidebar(preview->window), NULL);
    gtk_widget_queue_draw(GTK_WIDGET(adit_window_canvas(preview->window)));
}

static void show_row(AditWindow *window, gpointer data)
{
    Portrait *portrait = data;
    Preview *preview = preview_of(window);
    if (!portrait->caption) {
        adit_variant_preview(window, 0);
        return;
    }
    forget_picture(preview);
    preview->picture = g_steal_pointer(&portrait->picture);
    preview->shown_row = portrait->row;
    if (preview->picture) {
        g_autofree char *caution =
            g_strdup_printf(_("These figures are the drawing’s own, not those of “%s”."), portrait->name);
        adit_sidebar_caution(adit_window_sidebar(window), caution);
        bring_into_view(adit_window_canvas(window), adit_display_list_bounds(preview->picture));
    }
    adit_banner_show(preview->banner, portrait->caption, preview->picture ? _("Use These Sizes") : NULL,
                     "win.use-variant");
}

void adit_variant_preview(AditWindow *window, guint row)
{
    static const AditPreview portrait = {draw_row, show_row, free_portrait};
    Preview *preview = preview_of(window);
    if (!preview->banner)
        return;
    preview->row = row;
    if (row == 0) {
        adit_window_cancel_preview(window, preview->banner);
        forget_picture(preview);
        gtk_widget_set_visible(preview->banner, FALSE);
        return;
    }
    adit_window_preview(window, preview->banner, &portrait, g_memdup2(&(Portrait){row}, sizeof(Portrait)));
    g_autofree char *text = g_strdup_printf(_("Trying row %u of %u…"), row,
                                            adit_variants_count(adit_variant_drawer(window)->variants));
    if (!preview->picture)
        adit_banner_show(preview->banner, text, NULL, "win.use-variant");
}

static void follow_changes(Preview *preview)
{
    if (preview->row == 0)
        return;
    forget_picture(preview);
    adit_variant_preview(preview->window, preview->row);
}

static void end_preview(Preview *preview)
{
    if (preview->row > 0)
        adit_variant_preview(preview->window, 0);
}

static bool is_previewing(AditWindow *window)
{
    return preview_of(window)->picture != NULL;
}

static void adopt_row(const AditWorkpiece *piece, gpointer row, GError **error)
{
    g_autoptr(AditVariants) variants = adit_variants_load(adit_document_drawing(piece->document));
    adit_document_begin(piece->document);
    if (adit_variants_apply(variants, GPOINTER_TO_UINT(row), piece->document, error))
        adit_document_commit(piece->document, error);
    else
        adit_document_cancel(piece->document);
}

static void report(AditWindow *window, gpointer row, const GError *error)
{
    if (error)
        adit_window_report(window, error);
    else
        adit_window_say(window, _("The drawing now has the sizes of row %u."), GPOINTER_TO_UINT(row));
}

static void use_variant(GSimpleAction *action, GVariant *parameter, Preview *preview)
{
    static const AditWork work = {N_("Solving…"), adopt_row, report};
    if (preview->picture)
        adit_window_work(preview->window, &work, GUINT_TO_POINTER(preview->shown_row));
    end_preview(preview);
}

/* It comes after every other overlay, whose marks belong to the drawing beneath. */
static void cover_drawing(AditCanvas *canvas, const AditOverlay *overlay, const Preview *preview)
{
    if (!preview->picture)
        return;
    const AditDrafting drafting = *adit_display_list_drafting(overlay->list);
    adit_display_list_reset(overlay->list, &drafting);
    adit_painter_clear(overlay->painter);
    adit_painter_paint(overlay->painter, preview->picture);
}

static void catch_click(GtkGesture *click, int presses, double x, double y, Preview *preview)
{
    gtk_gesture_set_state(click, is_previewing(preview->window) ? GTK_EVENT_SEQUENCE_CLAIMED
                                                                : GTK_EVENT_SEQUENCE_DENIED);
    end_preview(preview);
}

static void free_preview(gpointer data)
{
    Preview *preview = data;
    g_clear_weak_pointer(&preview->banner);
    g_clear_pointer(&preview->picture, adit_display_list_free);
    g_free(preview);
}

void adit_component_variants_preview(AditWindow *window)
{
    Preview *preview = g_new0(Preview, 1);
    preview->window = window;
    g_set_weak_pointer(&preview->banner, adit_banner_new(window));
    gtk_image_set_from_icon_name(GTK_IMAGE(gtk_widget_get_first_child(preview->banner)),
                                 "view-reveal-symbolic");
    g_object_set_data_full(G_OBJECT(window), "variant-preview", preview, free_preview);

    g_autoptr(GSimpleAction) action = g_simple_action_new("use-variant", NULL);
    GtkGesture *click = gtk_gesture_click_new();
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(click), GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(GTK_WIDGET(adit_window_canvas(window)), GTK_EVENT_CONTROLLER(click));
    g_signal_connect(action, "activate", G_CALLBACK(use_variant), preview);
    g_signal_connect(click, "pressed", G_CALLBACK(catch_click), preview);
    g_signal_connect_swapped(preview->banner, "hide", G_CALLBACK(end_preview), preview);
    g_signal_connect_swapped(window, "changed", G_CALLBACK(follow_changes), preview);
    g_signal_connect_after(adit_window_canvas(window), "overlay", G_CALLBACK(cover_drawing), preview);
}
