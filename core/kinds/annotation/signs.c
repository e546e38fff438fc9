/* Signs with no words: an arrow along a line, and a dot. */
#include "core/display/annotation/marks.h"
#include "core/kinds/annotation/annotation.h"
#include "core/kinds/annotation/note.h"

#include <glib/gi18n-lib.h>

enum { ARROW_HEAD, ARROW_FIRST_POINT };

typedef struct {
    AditPath *line; /* From the tip */
    double head;    /* Its length in the model, or NaN for the style's on paper */
} Arrow;

static void arrow_clear(gpointer block)
{
    adit_path_unref(((Arrow *)block)->line);
}

static void arrow_release(gpointer block)
{
    g_atomic_rc_box_release_full(block, arrow_clear);
}

static AditValue arrow_value(Arrow arrow)
{
    return adit_value_block(&adit_type_arrow, g_atomic_rc_box_dup(sizeof arrow, &arrow));
}

static AditValue arrow_transform(const AditValue *value, const AditTransform *transform)
{
    const Arrow *arrow = value->block;
    return arrow_value((Arrow){adit_path_transform(arrow->line, transform), arrow->head});
}

static void arrow_draw(const AditValue *value, AditDisplayList *list)
{
    const Arrow *arrow = value->block;
    const AditCurve *first = &arrow->line->curves[0];
    const AditVector direction = adit_vector_scale(first->direction, -1);
    adit_display_list_add_path(list, arrow->line);
    if (isnan(arrow->head))
        adit_draw_arrow(list, first->start, direction);
    else if (arrow->head > 0)
        adit_draw_arrow_of_length(list, first->start, direction, arrow->head);
}

const AditType adit_type_arrow = {N_("an arrow"), ADIT_TRAIT_ANNOTATION, NULL,      adit_block_keep,
                                  arrow_release,  arrow_transform,       arrow_draw};

static void solve_arrow(AditTask *task)
{
    g_autoptr(GArray) curves = g_array_new(false, false, sizeof(AditCurve));
    for (guint i = ARROW_FIRST_POINT + 1; i < task->input_count; i++) {
        const AditCurve piece = adit_curve_segment(task->inputs[i - 1].point, task->inputs[i].point);
        if (!adit_vector_coincide(piece.start, piece.end))
            g_array_append_val(curves, piece);
    }
    if (curves->len == 0)
        adit_task_fail(task, _("The two points coincide."));
    else
        adit_task_finish(task,
                         arrow_value((Arrow){adit_path_new((const AditCurve *)curves->data, curves->len),
                                             adit_value_number_or(&task->inputs[ARROW_HEAD], NAN)}));
}

static AditValue dot_transform(const AditValue *value, const AditTransform *transform)
{
    return (AditValue){value->type, .point = adit_transform_point(transform, value->point)};
}

static void dot_draw(const AditValue *value, AditDisplayList *list)
{
    adit_draw_dot(list, value->point, (AditVector){1, 0});
}

static const AditType dot_type = {N_("a dot"), ADIT_TRAIT_ANNOTATION, .transform = dot_transform,
                                  .draw = dot_draw};

static void solve_dot(AditTask *task)
{
    adit_task_finish(task, (AditValue){&dot_type, .point = task->inputs[0].point});
}

const AditKind adit_kinds_signs[] = {
    {
        .name = "arrow",
        .label = N_("Arrow"),
        .help = N_("A line through points, with an arrowhead at the first."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &adit_type_arrow,
        .layer = ADIT_LAYER_DIMENSION,
        ADIT_SLOTS(
            {"model_head", ADIT_TRAIT_NUMBER, N_("Length of the head in the model"),
             ADIT_SLOT_NAMED | ADIT_SLOT_LOOK},
            {"point", ADIT_TRAIT_POINT, N_("Next point"), ADIT_SLOT_REPEATS, ADIT_CONSTRAINT_REFERENCE}),
        .solve = solve_arrow,
        .example = "airflow = arrow((0, 0), (900, 300), (1500, 300))",
    },
    {
        .name = "dot",
        .label = N_("Dot"),
        .help = N_("A mark that prints, as a point does not: a hole that is seen end on."),
        .role = ADIT_ROLE_ANNOTATION,
        .result = &dot_type,
        .layer = ADIT_LAYER_THIN,
        ADIT_SLOTS({"at", ADIT_TRAIT_POINT, N_("Point"), 0, ADIT_CONSTRAINT_REFERENCE}),
        .solve = solve_dot,
        .example = "borehole = dot((1200, 800))",
    },
    {0},
};
