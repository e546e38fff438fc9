/* Gathers the shapes into sites, and gives up as soon as they are too many. */
#include "core/scene/sites.h"

enum { MOST_SITES = 4 };

/* Sites are at least this far apart, and each is at most this share of the whole. */
static const double least_extent = 20e6, largest_share = 1. / 50;

static bool join_site(GArray *sites, guint *counts, AditBox shape, double largest)
{
    for (guint i = 0; i < sites->len; i++) {
        const AditBox joined = adit_box_join(g_array_index(sites, AditBox, i), shape);
        if (adit_box_diagonal(joined) <= largest) {
            g_array_index(sites, AditBox, i) = joined;
            counts[i]++;
            return true;
        }
    }
    g_array_append_val(sites, shape);
    return sites->len <= MOST_SITES && adit_box_diagonal(shape) <= largest;
}

GArray *adit_scene_sites(const AditScene *scene)
{
    GArray *sites = g_array_new(false, false, sizeof(AditBox));
    const AditDrawing *drawing = adit_scene_drawing(scene);
    guint counts[MOST_SITES] = {0};
    const AditBox bounds = adit_scene_bounds(scene);
    const double extent = adit_box_is_empty(bounds) ? 0 : adit_box_diagonal(bounds);
    for (AditId id = 1; extent > least_extent && id < adit_drawing_end(drawing); id++) {
        const AditBox shape = adit_scene_step_core(scene, id);
        if (!adit_box_is_empty(shape) && !join_site(sites, counts, shape, largest_share * extent))
            return g_array_set_size(sites, 0);
    }
    for (guint i = 1; i < sites->len; i++)
        if (counts[i] > counts[0]) {
            const AditBox fuller = g_array_index(sites, AditBox, i);
            g_array_index(sites, AditBox, i) = g_array_index(sites, AditBox, 0);
            g_array_index(sites, AditBox, 0) = fuller;
            counts[0] = counts[i];
        }
    return sites->len > 1 ? sites : g_array_set_size(sites, 0);
}

guint adit_sites_nearest(const GArray *sites, AditVector point)
{
    guint best = 0;
    for (guint i = 1; i < sites->len; i++)
        if (adit_vector_distance(adit_box_center(g_array_index(sites, AditBox, i)), point) <
            adit_vector_distance(adit_box_center(g_array_index(sites, AditBox, best)), point))
            best = i;
    return best;
}

guint adit_sites_largest(const GArray *sites)
{
    guint best = 0;
    for (guint i = 1; i < sites->len; i++)
        if (adit_box_diagonal(g_array_index(sites, AditBox, i)) >
            adit_box_diagonal(g_array_index(sites, AditBox, best)))
            best = i;
    return best;
}
