/* Places an underlay anew. */
#include "core/editor/staging/underlay.h"

#include "core/editor/staging/stage.h"
#include "core/kinds/underlay/underlay.h"

bool adit_stage_underlay_turn(AditToolSession *session, AditId id, AditVector pivot, double turn,
                              double factor)
{
    const AditUnderlay *underlay = adit_value_underlay(adit_drawing_value(session->drawing, id));
    if (!underlay)
        return false;
    const char *name = adit_text_copy(adit_drawing_step(session->drawing, id)->name);
    const AditVector arm = adit_vector_rotate(adit_vector_subtract(underlay->placement.to, pivot), turn);
    const double angle = adit_vector_angle(underlay->placement.x_axis) + turn,
                 scale = underlay->scale * factor;
    adit_stage(session, "set %s.at = %s", name, adit_text_point(adit_vector_advance(pivot, arm, factor)));
    if (turn != 0)
        adit_stage(session, "set %s.angle = %s", name, adit_text_number(angle));
    if (factor != 1)
        adit_stage(session, "set %s.scale = %s", name, adit_text_number(scale));
    return true;
}
