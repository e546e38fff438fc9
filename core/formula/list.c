/* The value of a list, and the places of its members. */
#include "core/formula/list.h"

#include <glib/gi18n-lib.h>

static const AditType shapes_type, notes_type, values_type;

AditList *adit_list_begin(guint room)
{
    AditList *list = g_atomic_rc_box_alloc(sizeof(AditList) + room * sizeof(AditValue));
    *list = (AditList){0};
    return list;
}

void adit_list_add(AditList *list, AditValue member)
{
    list->weight += adit_value_weigh(&member);
    list->traits |= member.type->traits;
    list->members[list->count++] = member;
}

void adit_list_inherit_places(AditList *list, const AditList *source)
{
    if (list->full_places || !source->full_places)
        return;
    list->full_count = source->full_count;
    list->full_places = g_memdup2(source->full_places, (source->count + 1) * sizeof *source->full_places);
}

AditValue adit_list_finish(AditList *list)
{
    const bool has_shapes = list->count == 0 || list->traits & ADIT_TRAIT_GEOMETRY;
    return adit_value_block(has_shapes                             ? &shapes_type
                            : list->traits & ADIT_TRAIT_ANNOTATION ? &notes_type
                                                                   : &values_type,
                            list);
}

static void list_clear(gpointer block)
{
    AditList *list = block;
    for (guint i = 0; i < list->count; i++)
        adit_value_clear(&list->members[i]);
    g_free(list->full_places);
}

void adit_list_free(AditList *list)
{
    g_atomic_rc_box_release_full(list, list_clear);
}

static AditValue list_count(const AditValue *value)
{
    return adit_value_number(adit_value_list(value)->count);
}

static guint64 list_weigh(const AditValue *value)
{
    return adit_value_list(value)->weight;
}

static AditValue list_transform(const AditValue *value, const AditTransform *transform)
{
    const AditList *list = value->block;
    AditList *image = adit_list_begin(list->count);
    adit_list_inherit_places(image, list);
    for (guint i = 0; i < list->count; i++)
        adit_list_add(image, adit_value_transform(&list->members[i], transform));
    return adit_list_finish(image);
}

static void list_visit(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const AditList *list = value->block;
    for (guint i = 0; i < list->count; i++)
        visitor(&list->members[i], NULL, data);
}

static void draw_member(const AditValue *member, const char *name, gpointer display_list)
{
    adit_value_draw(member, display_list);
}

static void list_draw(const AditValue *value, AditDisplayList *display_list)
{
    list_visit(value, draw_member, display_list);
}

static void list_visit_dimensions(const AditValue *value, AditPieceVisitor visitor, gpointer data)
{
    const AditValue *sample = adit_value_sample(value);
    if (sample != value && sample->type->visit_dimensions)
        sample->type->visit_dimensions(sample, visitor, data);
}

static bool list_breaks_rule(const AditValue *value)
{
    const AditList *list = value->block;
    for (const AditValue *member = list->members; member < list->members + list->count; member++)
        if (member->type->breaks_rule && member->type->breaks_rule(member))
            return true;
    return false;
}

static const AditProperty list_properties[] = {{"count", list_count, ADIT_QUANTITY_RATIO}, {0}};

#define LIST_TYPE                                                                                            \
    .name = N_("a list"), .properties = list_properties, .keep = adit_block_keep,                            \
    .release = (GDestroyNotify)adit_list_free, .transform = list_transform, .weigh = list_weigh,             \
    .breaks_rule = list_breaks_rule
#define DRAWN .draw = list_draw, .visit = list_visit, .visit_layers = list_visit

static const AditType shapes_type = {LIST_TYPE, DRAWN, .traits = ADIT_TRAIT_LIST | ADIT_TRAIT_GROUP,
                                     .visit_dimensions = list_visit_dimensions};
static const AditType notes_type = {LIST_TYPE, DRAWN, .traits = ADIT_TRAIT_LIST | ADIT_TRAIT_ANNOTATION};
static const AditType values_type = {LIST_TYPE, .traits = ADIT_TRAIT_LIST};

bool adit_value_has_members(const AditValue *value)
{
    return adit_value_list(value) || (value->type && value->type->copies);
}

guint adit_value_count_members(const AditValue *value)
{
    const AditTransform *places;
    guint count = adit_value_list(value) ? adit_value_list(value)->count : 0;
    if (value->type && value->type->copies)
        value->type->copies(value, &places, &count);
    return count;
}

AditValue adit_value_member(const AditValue *value, guint index)
{
    if (adit_value_list(value))
        return adit_value_copy(&adit_value_list(value)->members[index]);
    const AditTransform *places;
    guint count;
    const AditValue *shape = value->type->copies(value, &places, &count);
    return adit_value_transform(shape, &places[index]);
}

const AditValue *adit_value_sample(const AditValue *value)
{
    const AditList *list = adit_value_list(value);
    return list && list->count > 0 ? list->members : value;
}

const AditType *adit_value_plain_type(const AditValue *value)
{
    value = adit_value_sample(value);
    return adit_value_is(value, ADIT_TRAIT_LIST | ADIT_TRAIT_OFF) ? NULL
           : adit_value_is(value, ADIT_TRAIT_POINT)               ? &adit_type_point
                                                                  : value->type;
}

AditMemberPlace adit_member_place(guint index, guint count)
{
    const int before = (int)index, after = (int)(count - 1 - index),
              off_middle = before - (int)(count - 1) / 2;
    if (abs(off_middle) < MIN(before, after))
        return (AditMemberPlace){ADIT_FROM_MIDDLE, off_middle};
    return before <= after ? (AditMemberPlace){ADIT_FROM_FIRST, before + 1}
                           : (AditMemberPlace){ADIT_FROM_LAST, after + 1};
}

int adit_member_index(AditMemberPlace place, guint count)
{
    const int index = place.from == ADIT_FROM_FIRST  ? place.number - 1
                      : place.from == ADIT_FROM_LAST ? (int)count - place.number
                                                     : ((int)count - 1) / 2 + place.number;
    return index >= 0 && index < (int)count ? index : -1;
}

AditMemberPlace adit_value_place_member(const AditValue *value, guint index)
{
    const AditList *list = adit_value_list(value);
    return list ? adit_member_place(adit_list_full_place(list, index), adit_list_full_count(list))
                : adit_member_place(index, adit_value_count_members(value));
}

int adit_value_find_member(const AditValue *value, AditMemberPlace place)
{
    const AditList *list = adit_value_list(value);
    const int full =
        adit_member_index(place, list ? adit_list_full_count(list) : adit_value_count_members(value));
    if (!list || !list->full_places || full < 0)
        return full;
    int index = MIN(full, (int)list->count - 1);
    while (index >= 0 && list->full_places[index] > (guint)full)
        index--;
    return index >= 0 && list->full_places[index] == (guint)full ? index : ADIT_MEMBER_LEFT_OUT;
}

void adit_member_write(AditMemberPlace place, const char *list, GString *out)
{
    g_string_append_printf(out, "%s(%s, %d)", place.from == ADIT_FROM_MIDDLE ? "central" : "item", list,
                           place.from == ADIT_FROM_LAST ? -place.number : place.number);
}
