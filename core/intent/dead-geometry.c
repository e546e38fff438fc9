/* Tells dead geometry by its place in the graph. */
#include "core/intent/dead-geometry.h"

#include "core/kinds/annotation/dimension.h"
#include "core/scene/layer.h"

static bool has_parents(const AditDrawing *drawing, AditId id)
{
    AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
    return adit_walk_next(&walk);
}

static bool is_construction(const AditDrawing *drawing, AditId id)
{
    return adit_step_is_construction(adit_drawing_step(drawing, id));
}

bool adit_is_adrift(const AditDrawing *drawing, AditId id)
{
    for (AditWalk walk = adit_graph_parents(adit_drawing_graph(drawing), id, ADIT_CONSTRAINTS_ALL);
         adit_walk_next(&walk);)
        if (has_parents(drawing, walk.id) || !is_construction(drawing, walk.id))
            return false;
    return !adit_step_is_on_paper(drawing, adit_drawing_step(drawing, id));
}

bool adit_is_dead_dimension(const AditDrawing *drawing, AditId id)
{
    return adit_drawing_step(drawing, id) && adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
           adit_drawing_value(drawing, id)->type == &adit_type_dimension && adit_is_adrift(drawing, id);
}

bool adit_is_dead_run(const AditDrawing *drawing, AditId id)
{
    return adit_drawing_step(drawing, id) && adit_drawing_state(drawing, id) == ADIT_STATE_OK &&
           adit_value_is(adit_drawing_value(drawing, id), ADIT_TRAIT_RUN) && !has_parents(drawing, id) &&
           !is_construction(drawing, id) && !adit_step_is_on_paper(drawing, adit_drawing_step(drawing, id));
}
