/* A plane sketch in SolveSpace's solver. Each handle is one more than its place in its array. */
#include "tests/benchmarks/solvespace.h"

enum { FIXED = 1, SOLVED = 2 }; /* Groups */
enum { NORMAL = 2, PLANE = 3 }; /* Entities */

struct Sketch {
    GArray *parameters, *starts, *entities, *constraints, *sized;
};

static Slvs_hParam add_parameter(Sketch *sketch, Slvs_hGroup group, double value)
{
    const Slvs_Param parameter = Slvs_MakeParam(sketch->parameters->len + 1, group, value);
    g_array_append_val(sketch->parameters, parameter);
    g_array_append_val(sketch->starts, value);
    return parameter.h;
}

static Slvs_hEntity add_entity(Sketch *sketch, Slvs_Entity entity)
{
    entity.h = sketch->entities->len + 1;
    g_array_append_val(sketch->entities, entity);
    return entity.h;
}

Sketch *sketch_new(void)
{
    Sketch *sketch = g_new(Sketch, 1);
    *sketch =
        (Sketch){g_array_new(false, false, sizeof(Slvs_Param)), g_array_new(false, false, sizeof(double)),
                 g_array_new(false, false, sizeof(Slvs_Entity)),
                 g_array_new(false, false, sizeof(Slvs_Constraint)), g_array_new(false, false, sizeof(bool))};
    const Slvs_hParam zero = add_parameter(sketch, FIXED, 0), one = add_parameter(sketch, FIXED, 1);
    const Slvs_hEntity origin = add_entity(sketch, Slvs_MakePoint3d(0, FIXED, zero, zero, zero));
    const Slvs_hEntity normal = add_entity(sketch, Slvs_MakeNormal3d(0, FIXED, one, zero, zero, zero));
    add_entity(sketch, Slvs_MakeWorkplane(0, FIXED, origin, normal));
    return sketch;
}

void sketch_free(Sketch *sketch)
{
    g_array_unref(sketch->parameters);
    g_array_unref(sketch->starts);
    g_array_unref(sketch->entities);
    g_array_unref(sketch->constraints);
    g_array_unref(sketch->sized);
    g_free(sketch);
}

Slvs_hEntity sketch_add_point(Sketch *sketch, AditVector place, bool fixed)
{
    const Slvs_hGroup group = fixed ? FIXED : SOLVED;
    const Slvs_hParam x = add_parameter(sketch, group, place.x), y = add_parameter(sketch, group, place.y);
    return add_entity(sketch, Slvs_MakePoint2d(0, group, PLANE, x, y));
}

Slvs_hEntity sketch_add_line(Sketch *sketch, Slvs_hEntity start, Slvs_hEntity end)
{
    return add_entity(sketch, Slvs_MakeLineSegment(0, SOLVED, PLANE, start, end));
}

Slvs_hEntity sketch_add_arc(Sketch *sketch, Slvs_hEntity center, Slvs_hEntity start, Slvs_hEntity end)
{
    return add_entity(sketch, Slvs_MakeArcOfCircle(0, SOLVED, PLANE, NORMAL, center, start, end));
}

void sketch_constrain(Sketch *sketch, Slvs_Constraint constraint, bool sized)
{
    constraint.h = sketch->constraints->len + 1;
    constraint.group = SOLVED;
    constraint.wrkpl = PLANE;
    g_array_append_val(sketch->constraints, constraint);
    g_array_append_val(sketch->sized, sized);
}

bool sketch_solve(Sketch *sketch, double size)
{
    Slvs_System system = {
        .param = &g_array_index(sketch->parameters, Slvs_Param, 0),
        .params = (int)sketch->parameters->len,
        .entity = &g_array_index(sketch->entities, Slvs_Entity, 0),
        .entities = (int)sketch->entities->len,
        .constraint = &g_array_index(sketch->constraints, Slvs_Constraint, 0),
        .constraints = (int)sketch->constraints->len,
    };
    for (int i = 0; i < system.constraints; i++)
        if (g_array_index(sketch->sized, bool, i))
            system.constraint[i].valA = size;
    Slvs_Solve(&system, SOLVED);
    return system.result == SLVS_RESULT_OKAY;
}

void sketch_reset(Sketch *sketch)
{
    for (guint i = 0; i < sketch->parameters->len; i++)
        g_array_index(sketch->parameters, Slvs_Param, i).val = g_array_index(sketch->starts, double, i);
}

AditVector sketch_point(const Sketch *sketch, Slvs_hEntity point)
{
    const Slvs_hParam *handles = g_array_index(sketch->entities, Slvs_Entity, point - 1).param;
    const Slvs_Param *parameters = &g_array_index(sketch->parameters, Slvs_Param, 0);
    return (AditVector){parameters[handles[0] - 1].val, parameters[handles[1] - 1].val};
}
