/* Frames of pin-jointed bars. */
#include "tests/support/truss.h"

#include "core/formula/parser.h"
#include "core/kinds/registry.h"

enum { FIRST_JOINT = 2 }; /* Its id, after that of `size` */

static Truss *truss_new(void)
{
    Truss *truss = g_new(Truss, 1);
    *truss = (Truss){g_array_new(false, false, sizeof(Joint)), g_array_new(false, false, sizeof(Bar))};
    return truss;
}

static void add_joint(Truss *truss, AditVector place, bool fixed)
{
    g_array_append_vals(truss->joints, &(Joint){place, fixed}, 1);
}

static void add_bar(Truss *truss, guint a, guint b, bool sized)
{
    g_array_append_vals(truss->bars, &(Bar){a, b, sized}, 1);
}

Truss *truss_new_strip(guint triangles)
{
    Truss *truss = truss_new();
    for (guint i = 0; i < triangles + 2; i++) {
        add_joint(truss, (AditVector){i * TRUSS_SIZE / 2, i % 2 * TRUSS_SIZE * sqrt(0.75)}, i < 2);
        for (guint back = 1; i >= 2 && back <= 2; back++)
            add_bar(truss, i - back, i, true);
    }
    return truss;
}

Truss *truss_new_ring(guint joints)
{
    Truss *truss = truss_new();
    for (guint i = 0; i < joints; i++) {
        const double angle = 360.0 * i / joints;
        const AditVector place = adit_vector_scale(adit_vector_from_angle(angle), joints * TRUSS_SIZE / 6);
        add_joint(truss, place, false);
        add_joint(truss, adit_vector_advance(place, adit_vector_from_angle(angle + 45), TRUSS_SIZE), true);
        add_bar(truss, 2 * i, 2 * i + 1, true);
        add_bar(truss, 2 * i, 2 * ((i + 1) % joints), false);
    }
    return truss;
}

void truss_free(Truss *truss)
{
    g_array_unref(truss->joints);
    g_array_unref(truss->bars);
    g_free(truss);
}

AditVector truss_sketch(const Truss *truss, guint joint)
{
    const Joint *own = &g_array_index(truss->joints, Joint, joint);
    return adit_vector_advance(own->place, adit_vector_from_angle(137.5 * joint), own->fixed ? 0 : 1);
}

double truss_length(const Truss *truss, const Bar *bar, double size)
{
    const Joint *joints = &g_array_index(truss->joints, Joint, 0);
    return bar->sized ? size : adit_vector_distance(joints[bar->a].place, joints[bar->b].place);
}

/* Takes the name and the formulas; `second` may be NULL. */
static void add_step(AditDrawing *drawing, const char *kind, char *name, AditFormula *first,
                     AditFormula *second)
{
    adit_drawing_add(drawing, adit_step_new(adit_kind_find(kind), name,
                                            (const AditFormula *[]){first, second}, second ? 2 : 1));
    g_free(name);
    g_free(first);
    g_free(second);
}

void truss_add(const Truss *truss, AditDrawing *drawing)
{
    add_step(drawing, "number", g_strdup("size"), adit_formula_new_number(TRUSS_SIZE), NULL);
    for (guint i = 0; i < truss->joints->len; i++) {
        const AditVector sketch = truss_sketch(truss, i);
        add_step(drawing, g_array_index(truss->joints, Joint, i).fixed ? "point" : "free_point",
                 g_strdup_printf("J%u", i), adit_formula_new_number(sketch.x),
                 adit_formula_new_number(sketch.y));
    }
    for (guint i = 0; i < truss->bars->len; i++) {
        const Bar *bar = &g_array_index(truss->bars, Bar, i);
        g_autofree char *measure = g_strdup_printf("distance(J%u, J%u)", bar->a, bar->b);
        add_step(drawing, "equal", g_strdup_printf("bar%u", i),
                 adit_formula_parse(measure, adit_drawing_names(drawing), NULL),
                 bar->sized ? adit_formula_new_reference(FIRST_JOINT - 1, NULL)
                            : adit_formula_new_number(truss_length(truss, bar, 0)));
    }
}

double truss_error(const Truss *truss, const AditDrawing *drawing, double size)
{
    double error = adit_drawing_is_sound(drawing) ? 0 : INFINITY;
    for (guint i = 0; i < truss->bars->len; i++) {
        const Bar *bar = &g_array_index(truss->bars, Bar, i);
        const double length = adit_vector_distance(adit_drawing_value(drawing, FIRST_JOINT + bar->a)->point,
                                                   adit_drawing_value(drawing, FIRST_JOINT + bar->b)->point);
        error = fmax(error, fabs(length - truss_length(truss, bar, size)));
    }
    return error;
}
