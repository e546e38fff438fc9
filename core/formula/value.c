/* What can be done with a value of any type. */
#include "core/formula/value.h"

#include <glib/gi18n-lib.h>

/* Names are a few letters long, and calling strcmp costs more than comparing them. */
static inline bool is_named(const AditProperty *property, const char *name)
{
    const char *own = property->name;
    for (; *own && *own == *name; own++)
        name++;
    return *own == *name;
}

AditValue adit_value_property(const AditValue *value, const char *name)
{
    const AditType *type = value->type;
    if (!type)
        return (AditValue){0};
    const AditValue *member = type->member ? type->member(value, name) : NULL;
    if (member)
        return *member;
    for (const AditProperty *property = type->properties; property && property->name; property++)
        if (is_named(property, name))
            return property->get(value);
    return (AditValue){0};
}

AditValue adit_value_transform(const AditValue *value, const AditTransform *transform)
{
    if (value->type && value->type->transform)
        return value->type->transform(value, transform);
    return adit_value_copy(value);
}

void adit_value_draw(const AditValue *value, AditDisplayList *list)
{
    if (value->type && value->type->draw)
        value->type->draw(value, list);
}

guint64 adit_value_weigh(const AditValue *value)
{
    if (!value->type)
        return 0;
    return value->type->weigh ? value->type->weigh(value) : 1;
}

const AditCurve *adit_value_curves(const AditValue *value, guint *count)
{
    if (adit_value_is(value, ADIT_TRAIT_PATH)) {
        *count = value->path->count;
        return value->path->curves;
    }
    if (adit_value_is(value, ADIT_TRAIT_REGION)) {
        *count = value->region->count;
        return value->region->curves;
    }
    *count = adit_value_is(value, ADIT_TRAIT_CURVE) ? 1 : 0;
    return &value->curve;
}

static void collect_piece(const AditValue *piece, const char *name, gpointer curves)
{
    adit_value_collect_curves(piece, curves);
}

void adit_value_collect_curves(const AditValue *value, GArray *curves)
{
    if (adit_value_is(value, ADIT_TRAIT_POINT)) {
        const AditCurve dot = adit_curve_segment(value->point, value->point);
        g_array_append_val(curves, dot);
    } else if (adit_value_is(value, ADIT_TRAIT_GROUP)) {
        value->type->visit(value, collect_piece, curves);
    } else {
        guint count;
        const AditCurve *own = adit_value_curves(value, &count);
        g_array_append_vals(curves, own, count);
    }
}

AditBox adit_value_bounds(const AditValue *value)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_value_collect_curves(value, curves);
    return adit_curves_bounds((const AditCurve *)curves->data, curves->len);
}

double adit_value_distance(const AditValue *value, AditVector point)
{
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_value_collect_curves(value, curves);
    if (curves->len == 0)
        return INFINITY;
    const AditCurve *nearest = adit_curves_nearest((const AditCurve *)curves->data, curves->len, point);
    return adit_curve_distance_to(nearest, point);
}

char *adit_traits_describe(AditTraits traits)
{
    /* Wider sets come first, and take their traits out of what is left to say. */
    static const struct {
        AditTraits traits;
        const char *words;
    } names[] = {
        {ADIT_TRAIT_GEOMETRY, N_("a shape")},  {ADIT_TRAIT_POINT, N_("a point")},
        {ADIT_TRAIT_NUMBER, N_("a number")},   {ADIT_TRAIT_COMPARISON, N_("a comparison")},
        {ADIT_TRAIT_SEGMENT, N_("a segment")}, {ADIT_TRAIT_CIRCLE, N_("a circle")},
        {ADIT_TRAIT_ARC, N_("an arc")},        {ADIT_TRAIT_PATH, N_("a path")},
        {ADIT_TRAIT_REGION, N_("a region")},   {ADIT_TRAIT_GROUP, N_("a part")},
        {ADIT_TRAIT_STRING, N_("a string")},   {ADIT_TRAIT_ANNOTATION, N_("an annotation")},
        {ADIT_TRAIT_RESULT, N_("a result")},   {ADIT_TRAIT_LIST, N_("a list")},
    };
    GString *text = g_string_new(NULL);
    traits &= ~ADIT_TRAIT_OFF;
    for (guint i = 0; i < G_N_ELEMENTS(names); i++) {
        if ((traits & names[i].traits) != names[i].traits)
            continue;
        traits &= ~names[i].traits;
        if (text->len)
            g_string_append(text, traits ? _(", ") : _(" or "));
        g_string_append(text, _(names[i].words));
    }
    return g_string_free(text, FALSE);
}

static bool have_same_bytes(gconstpointer a, gconstpointer b, gsize size)
{
    return memcmp(a, b, size) == 0;
}

bool adit_value_is_same_shape(const AditValue *a, const AditValue *b)
{
    const AditType *type = a->type;
    if (type != b->type)
        return false;
    if (type == &adit_type_point || type == &adit_type_path_point)
        return have_same_bytes(&a->point, &b->point,
                               type == &adit_type_point ? sizeof a->point : sizeof a->path_point);
    if (type == &adit_type_region &&
        (a->region->loop_count != b->region->loop_count ||
         !have_same_bytes(a->region->loop_ends, b->region->loop_ends, a->region->loop_count * sizeof(guint))))
        return false;
    if (type != &adit_type_region && type != &adit_type_path && !adit_value_is(a, ADIT_TRAIT_CURVE))
        return false;
    guint count, other_count;
    const AditCurve *curves = adit_value_curves(a, &count), *others = adit_value_curves(b, &other_count);
    return count == other_count && have_same_bytes(curves, others, count * sizeof *curves);
}

gpointer adit_block_keep(gconstpointer block)
{
    return g_atomic_rc_box_acquire((gpointer)block);
}
