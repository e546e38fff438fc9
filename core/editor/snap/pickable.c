/* The geometry on the screen that a formula can name. */
#include "core/editor/snap/pickable.h"

#include "core/base/intern.h"
#include "core/editor/session/held.h"

typedef struct {
    AditBox box;
    guint most;
    GArray *found;
    AditPickable owner; /* Its reference is that of the group being visited, if any */
    const AditScene *scene;
    GPtrArray *centre_lines; /* Those pieces of that group which are, or NULL */
} Search;

static void add(Search *search, const AditValue *value, AditReference reference)
{
    const AditPickable *owner = &search->owner;
    if (search->found->len < search->most)
        g_array_append_vals(search->found,
                            &(AditPickable){reference, *value, owner->id, owner->faint, owner->centre_line},
                            1);
}

static bool is_near(const Search *search, const AditValue *value)
{
    if (adit_value_is(value, ADIT_TRAIT_POINT))
        return adit_box_overlaps(search->box, adit_box_around(value->point, 0));
    if (adit_value_is(value, ADIT_TRAIT_PATH))
        return adit_box_overlaps(search->box, value->path->bounds);
    if (adit_value_is(value, ADIT_TRAIT_CURVE))
        return adit_box_overlaps(search->box, adit_curve_bounds(&value->curve));
    return adit_value_is(value, ADIT_TRAIT_GROUP) && (value->type->member || adit_value_has_members(value));
}

static void add_pieces(Search *search, const AditPath *path, AditReference reference)
{
    for (guint i = 0; i < path->count && search->found->len < search->most; i++) {
        const AditValue piece = adit_value_curve(path->curves[i]);
        if (is_near(search, &piece))
            add(search, &piece, adit_reference_piece(reference, i + 1));
    }
}

static void note_centre_line(const AditValue *piece, const char *layer, gpointer data)
{
    const Search *search = data;
    if (layer && is_near(search, piece) &&
        adit_layer_get(adit_scene_drawing(search->scene), layer).pen.line == ADIT_LINE_CENTRE)
        g_ptr_array_add(search->centre_lines, (gpointer)piece);
}

static void visit(Search search, const AditValue *value, AditReference reference);

static void visit_named(const AditValue *value, const char *name, gpointer data)
{
    const Search *search = data;
    const AditReference *group = &search->owner.reference;
    if (name && is_near(search, value))
        visit(*search, value,
              group->step ? adit_reference_member(*group, adit_intern(name))
                          : (AditReference){adit_intern(name)});
}

static void visit_members(const Search *search, const AditValue *list, AditReference reference)
{
    g_autoptr(GArray) near = adit_scene_members_near(search->scene, list, search->box, search->most);
    for (guint i = 0; i < near->len && search->found->len < search->most; i++) {
        const guint index = g_array_index(near, guint, i);
        const AditValue member = adit_value_list(list)
                                     ? adit_held_member(list, index)
                                     : adit_hold(adit_scene_member(search->scene, list, index));
        if (is_near(search, &member))
            visit(*search, &member, adit_reference_item(reference, adit_value_place_member(list, index)));
    }
}

static void visit(Search search, const AditValue *value, AditReference reference)
{
    if (!reference.step)
        return;
    search.owner.centre_line |= search.centre_lines && g_ptr_array_find(search.centre_lines, value, NULL);
    if (adit_value_has_members(value)) {
        visit_members(&search, value, reference);
        return;
    }
    if (adit_value_is(value, ADIT_TRAIT_GROUP)) {
        g_autoptr(GPtrArray) centre_lines = g_ptr_array_new();
        search.owner.reference = reference;
        search.centre_lines = centre_lines;
        if (value->type->visit_layers)
            value->type->visit_layers(value, note_centre_line, &search);
        value->type->visit(value, visit_named, &search);
        return;
    }
    add(&search, value, reference);

    /* A faint path only gathers curves that are on the screen in their own right. */
    if (adit_value_is(value, ADIT_TRAIT_PATH) && !search.owner.faint)
        add_pieces(&search, value->path, reference);
}

static AditPickable blank_pickable(const AditScene *scene, AditId id)
{
    const AditLayer *layer = adit_scene_layer(scene, id);
    return (AditPickable){
        .id = id, .faint = !layer->prints, .centre_line = layer->pen.line == ADIT_LINE_CENTRE};
}

GArray *adit_pickables_near(const AditScene *scene, AditBox box, guint most)
{
    const AditDrawing *drawing = adit_scene_drawing(scene);
    g_autoptr(GArray) ids = adit_ids_new();
    adit_scene_collect(scene, box, ids);
    adit_ids_sort(ids);
    Search search = {box, most, g_array_new(FALSE, FALSE, sizeof(AditPickable)), .scene = scene};
    /* Lists come last, so that their members do not crowd out what they stand on. */
    for (guint i = 0; i < 2 * ids->len && search.found->len < most; i++) {
        const AditId id = adit_ids_get(ids, i % ids->len);
        const AditValue *value = adit_drawing_value(drawing, id);
        search.owner = blank_pickable(scene, id);
        if (adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
            adit_value_has_members(value) == (i >= ids->len))
            visit_named(value, adit_drawing_step(drawing, id)->name, &search);
    }
    return search.found;
}

AditPickable adit_pickable_at(AditScene *scene, AditVector point, double reach, AditTraits traits)
{
    const AditDrawing *drawing = adit_scene_drawing(scene);
    const AditId id = adit_scene_pick(scene, point, reach, traits);
    AditPickable best = {0};
    if (adit_drawing_state(drawing, id) == ADIT_STATE_OK) {
        best = blank_pickable(scene, id);
        best.reference.step = adit_intern(adit_drawing_step(drawing, id)->name);
        best.value = *adit_drawing_value(drawing, id);
    }
    if (best.reference.step && !best.faint && !best.centre_line)
        return best;

    g_autoptr(GArray) near = adit_pickables_near(scene, adit_box_around(point, reach), 256);
    double least = INFINITY;
    for (const AditPickable *pickable = (AditPickable *)near->data;
         pickable < (AditPickable *)near->data + near->len; pickable++) {
        const bool usable = adit_value_is(&pickable->value, traits) && !pickable->faint &&
                            !adit_scene_layer(scene, pickable->id)->locked;
        const double distance = usable ? adit_value_distance(&pickable->value, point) : INFINITY;
        const double score = distance + (pickable->centre_line ? reach : 0);
        if (distance < reach && score < least) {
            best = *pickable;
            least = score;
        }
    }
    return best;
}
