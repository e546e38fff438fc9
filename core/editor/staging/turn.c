/* Places a part or an underlay anew. */
#include "core/editor/staging/turn.h"

#include "core/editor/staging/stage.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/underlay/underlay.h"

/* False if it is a formula. */
static bool read_part_angle(const AditStep *part, double *angle)
{
    const AditFormula *formula = part->arguments[ADIT_PART_ANGLE].formula;
    *angle = 0;
    return !formula || adit_formula_is_number(formula, angle);
}

bool adit_turns_itself(const AditDrawing *drawing, AditId id, AditVector pivot)
{
    const AditStep *step = adit_drawing_step(drawing, id);
    const AditValue *value = adit_drawing_value(drawing, id);
    if (step->kind->role != ADIT_ROLE_INSTANCE || value->type != &adit_type_part)
        return adit_value_underlay(value) != NULL;
    const AditFormula *place = step->arguments[ADIT_PART_AT].formula;
    return read_part_angle(step, &(double){0}) && !adit_part_solved(value)->shapes &&
           (!place || adit_formula_is_constant(place) ||
            adit_vector_coincide(adit_value_property(value, "at").point, pivot));
}

void adit_stage_turn(AditToolSession *session, AditId id, AditVector pivot, double turn, double factor)
{
    const AditStep *step = adit_drawing_step(session->drawing, id);
    const AditValue *value = adit_drawing_value(session->drawing, id);
    const AditUnderlay *underlay = adit_value_underlay(value);
    const char *name = adit_text_copy(step->name);
    const AditVector at = underlay ? underlay->placement.to : adit_value_property(value, "at").point;
    const AditVector arm = adit_vector_rotate(adit_vector_subtract(at, pivot), turn);
    const double scale = underlay ? underlay->scale : 1;
    double angle = underlay ? adit_vector_angle(underlay->placement.x_axis) : 0;
    if (!underlay)
        read_part_angle(step, &angle);
    if (underlay || !adit_vector_coincide(at, pivot))
        adit_stage(session, "set %s.at = %s", name, adit_text_point(adit_vector_advance(pivot, arm, factor)));
    if (turn != 0)
        adit_stage(session, "set %s.angle = %s", name, adit_text_number(angle + turn));
    if (factor != 1)
        adit_stage(session, "set %s.scale = %s", name, adit_text_number(scale * factor));
}
