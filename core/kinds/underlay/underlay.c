/* Underlays. */
#include "core/kinds/underlay/underlay.h"

#include "core/formula/error.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/parts/part.h"
#include "core/model/loader.h"

#include <glib/gi18n-lib.h>

#define LAYER "underlay"

enum { SOURCE, AT, ANGLE, SCALE, FADE };

static const double usual_fade = 50;

static AditValue get_at(const AditValue *value)
{
    return adit_value_point(adit_value_underlay(value)->placement.to);
}

static AditValue get_angle(const AditValue *value)
{
    return adit_value_number(adit_vector_angle(adit_value_underlay(value)->placement.x_axis));
}

static AditValue get_scale(const AditValue *value)
{
    return adit_value_number(adit_value_underlay(value)->scale);
}

static AditVector find_size(const AditUnderlay *underlay)
{
    return adit_vector_scale(adit_box_size(underlay->content->bounds), underlay->scale);
}

static AditValue get_width(const AditValue *value)
{
    return adit_value_number(find_size(adit_value_underlay(value)).x);
}

static AditValue get_height(const AditValue *value)
{
    return adit_value_number(find_size(adit_value_underlay(value)).y);
}

static void release(gpointer block)
{
    g_atomic_rc_box_release_full(block, adit_underlay_clear);
}

/* It is no shape and draws nothing here, so nothing can be built on it or measured against it. */
static const AditType underlay_type = {
    .name = N_("an underlay"),
    .traits = ADIT_TRAIT_RESULT,
    .properties = (const AditProperty[]){{"at", get_at},
                                         {"angle", get_angle, ADIT_QUANTITY_ANGLE},
                                         {"scale", get_scale, ADIT_QUANTITY_LENGTH},
                                         {"width", get_width, ADIT_QUANTITY_LENGTH},
                                         {"height", get_height, ADIT_QUANTITY_LENGTH},
                                         {0}},
    .keep = adit_block_keep,
    .release = release,
};

const AditUnderlay *adit_value_underlay(const AditValue *value)
{
    return value->type == &underlay_type ? value->block : NULL;
}

bool adit_underlay_embed(AditDrawing *drawing, const char *source, const AditLoader *loader, GError **error)
{
    if (!loader || !loader->read_underlay)
        return adit_refuse(error, ADIT_ERROR_FILE, _("“%s” cannot be read here."), source);
    AditSetting *setting = loader->read_underlay(loader, source, error);
    if (setting)
        adit_drawing_put_setting(drawing, setting);
    return setting != NULL;
}

void adit_underlay_prune(AditDrawing *drawing)
{
    g_autoptr(GPtrArray) copies = adit_drawing_settings(drawing, ADIT_UNDERLAY_GROUP);
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_kind(drawing, adit_kind_underlay, ids);
    for (guint i = 0; i < copies->len; i++) {
        const AditSetting *copy = copies->pdata[i];
        bool is_used = false;
        for (guint j = 0; j < ids->len; j++)
            is_used |= adit_step_source(adit_drawing_step(drawing, adit_ids_get(ids, j))) == copy->key;
        if (!is_used)
            adit_drawing_remove_setting(drawing, ADIT_UNDERLAY_GROUP, copy->key);
    }
}

static AditStep *prepare(AditDrawing *drawing, const AditStep *step, const AditLoader *loader, GError **error)
{
    const char *source = adit_step_source(step);
    if (!source) {
        adit_refuse(error, ADIT_ERROR_TYPE, _("An underlay needs the name of a file, in quotes."));
        return NULL;
    }
    if (!adit_drawing_setting(drawing, ADIT_UNDERLAY_GROUP, source) &&
        !adit_underlay_embed(drawing, source, loader, error))
        return NULL;
    if (!adit_step_attribute(step, "layer") && !adit_drawing_setting(drawing, "layer", LAYER))
        adit_drawing_set_option(drawing, "layer", LAYER, "weight", "0.13");
    return adit_step_copy(step);
}

/* Unpacking is slow, so what any underlay already holds is shared. That includes this step's last value. */
static AditUnderlayContent *find_content(const AditDrawing *drawing, const char *text)
{
    g_autoptr(GArray) ids = adit_ids_new();
    adit_drawing_collect_kind(drawing, adit_kind_underlay, ids);
    for (guint i = 0; i < ids->len; i++) {
        const AditUnderlay *other = adit_value_underlay(adit_drawing_value(drawing, adit_ids_get(ids, i)));
        if (other && other->content->text == text)
            return adit_underlay_content_ref(other->content);
    }
    return adit_underlay_content_new(text);
}

static bool check_placing(AditTask *task, const AditUnderlay *underlay)
{
    const AditBox limit = adit_box_around((AditVector){0, 0}, ADIT_COORDINATE_LIMIT);
    if (underlay->scale < 1e-6)
        adit_task_fail(task, _("The scale must be more than 0."));
    else if (underlay->fade < 0 || underlay->fade > 1)
        adit_task_fail(task, _("The fade must be from 0 to 100."));
    else if (underlay->scale > ADIT_COORDINATE_LIMIT ||
             !adit_box_contains(limit, adit_underlay_bounds(underlay)))
        adit_task_fail(task, _("At this scale the underlay would lie more than 1e12 mm from the origin."));
    return !task->reason;
}

static void solve(AditTask *task)
{
    const AditValue *inputs = task->inputs;
    const char *source = adit_step_source(task->step);
    const AditSetting *copy =
        source ? adit_drawing_setting(task->drawing, ADIT_UNDERLAY_GROUP, source) : NULL;
    AditUnderlay underlay = {
        find_content(task->drawing, adit_setting_text(copy, ADIT_UNDERLAY_CONTENT, "")),
        source,
        adit_value_number_or(&inputs[SCALE], adit_setting_number(copy, ADIT_UNDERLAY_UNIT, 1)),
        adit_transform_placement(inputs[AT].type ? inputs[AT].point : (AditVector){0, 0},
                                 adit_vector_from_angle(adit_value_number_or(&inputs[ANGLE], 0)), false),
        adit_value_number_or(&inputs[FADE], usual_fade) / 100,
    };
    if (!underlay.content) {
        adit_task_fail(task, _("The drawing’s copy of the file is missing or damaged. Read it again."));
    } else if (!check_placing(task, &underlay)) {
        adit_underlay_clear(&underlay);
    } else {
        if (underlay.content->picture && !inputs[SCALE].type)
            adit_task_warn(task, _("The scan has not been scaled, so sizes traced from it would be wrong."));
        adit_task_finish(task,
                         adit_value_block(&underlay_type, g_atomic_rc_box_dup(sizeof underlay, &underlay)));
    }
}

const AditKind adit_kinds_underlay[] = {
    {
        .name = "underlay",
        .label = N_("Underlay"),
        .help = N_("A plan in DXF or DWG, or a scan in PNG or JPEG, shown faintly under the drawing. A plan "
                   "can be snapped to."),
        .result = &underlay_type,
        .layer = LAYER,
        ADIT_SLOTS({"source", ADIT_TRAIT_STRING, N_("File")},
                   {"at", ADIT_TRAIT_POINT, N_("Where its origin goes"), ADIT_SLOT_OPTIONAL},
                   {"angle", ADIT_TRAIT_NUMBER, N_("Angle"), ADIT_SLOT_OPTIONAL | ADIT_SLOT_ANGLE},
                   {"scale", ADIT_TRAIT_NUMBER, N_("Length of one unit or pixel"), ADIT_SLOT_NAMED},
                   {"fade", ADIT_TRAIT_NUMBER, N_("Fade, from 0 to 100"), ADIT_SLOT_NAMED | ADIT_SLOT_COUNT}),
        .reads_settings = ADIT_UNDERLAY_GROUP,
        .solve = solve,
        .prepare = prepare,
        .example = "plan = underlay(\"library:level\", scale: 1 m, fade: 60)",
    },
    {0},
};

const AditKind *const adit_kind_underlay = &adit_kinds_underlay[0];
