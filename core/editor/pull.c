/* Pulls a grabbed place towards the cursor by damped least squares, in a replica of the steps above it. */
#include "core/editor/pull.h"

#include "core/solve/home.h"
#include "core/solve/relations.h"

enum { ITERATIONS = 20, HALVINGS = 8 };

#define DIFFERENCE 1e-3

typedef struct {
    int step, degree;
    double number;
    AditVector effect; /* On the grabbed place */
} Lever;

struct AditPull {
    AditDocument *document;
    AditReplica *replica; /* The grabbed step is its last */
    GArray *levers;       /* The numbers of the loose free steps */
    GArray *curves;       /* Working memory */
    guint curve;
    double share; /* Along that curve */
};

static Lever *lever_at(const AditPull *pull, guint index)
{
    return &g_array_index(pull->levers, Lever, index);
}

static double *number_in(AditValue *value, int degree)
{
    return value->type == &adit_type_number ? &value->number
           : degree == 0                    ? &value->point.x
                                            : &value->point.y;
}

static void read_levers(AditPull *pull)
{
    AditReplica *replica = pull->replica;
    for (int step = 0; step < replica->count; step++)
        if (adit_step_has_role(replica->steps[step].source, ADIT_ROLE_UNKNOWN))
            replica->values[step] = *adit_drawing_value(replica->drawing, replica->steps[step].id);
    for (guint i = 0; i < pull->levers->len; i++) {
        Lever *lever = lever_at(pull, i);
        lever->number = *number_in(&replica->values[lever->step], lever->degree);
    }
}

/* Where the grabbed place lies with the replica's present numbers; NaN if nowhere. */
static AditVector locate(AditPull *pull)
{
    AditReplica *replica = pull->replica;
    for (int step = 0; step < replica->count; step++)
        if (!adit_step_has_role(replica->steps[step].source, ADIT_ROLE_UNKNOWN) &&
            !adit_replica_solve(replica, step, 1))
            return (AditVector){NAN, NAN};
    adit_value_collect_curves(&replica->values[replica->count - 1], g_array_set_size(pull->curves, 0));
    if (pull->curve >= pull->curves->len)
        return (AditVector){NAN, NAN};
    const AditCurve *curve = &g_array_index(pull->curves, AditCurve, pull->curve);
    return adit_curve_point_at(curve, pull->share * adit_curve_length(curve));
}

static void turn_lever(AditPull *pull, const Lever *lever, double change)
{
    *number_in(&pull->replica->values[lever->step], lever->degree) = lever->number + change;
}

/* Returns whether any lever moves the place. */
static bool find_effects(AditPull *pull, AditVector place)
{
    bool moves = false;
    for (guint i = 0; i < pull->levers->len; i++) {
        Lever *lever = lever_at(pull, i);
        turn_lever(pull, lever, DIFFERENCE);
        const AditVector effect =
            adit_vector_scale(adit_vector_subtract(locate(pull), place), 1 / DIFFERENCE);
        turn_lever(pull, lever, 0);
        const bool works = adit_vector_length(effect) > 1e-6;
        lever->effect = works ? effect : (AditVector){0, 0};
        moves |= works;
    }
    return moves;
}

/* (J Jᵀ + λ)⁻¹ miss: each lever then turns by its effect's share of this. λ lets one lever do what it can. */
static AditVector find_force(const AditPull *pull, AditVector miss)
{
    double xx = 0, xy = 0, yy = 0;
    for (guint i = 0; i < pull->levers->len; i++) {
        const AditVector effect = lever_at(pull, i)->effect;
        xx += effect.x * effect.x;
        xy += effect.x * effect.y;
        yy += effect.y * effect.y;
    }
    const double damping = 1e-8 * (xx + yy), determinant = (xx + damping) * (yy + damping) - xy * xy;
    return (AditVector){((yy + damping) * miss.x - xy * miss.y) / determinant,
                        ((xx + damping) * miss.y - xy * miss.x) / determinant};
}

/* Returns whether the place came any nearer. */
static bool approach(AditPull *pull, AditVector cursor)
{
    const AditVector place = locate(pull);
    if (adit_vector_distance(place, cursor) < 1e-9 || !find_effects(pull, place))
        return false;
    AditVector force = find_force(pull, adit_vector_subtract(cursor, place));
    for (int halving = 0; halving < HALVINGS; halving++, force = adit_vector_scale(force, 0.5)) {
        for (guint i = 0; i < pull->levers->len; i++)
            turn_lever(pull, lever_at(pull, i), adit_vector_dot(lever_at(pull, i)->effect, force));
        if (!(adit_vector_distance(locate(pull), cursor) < adit_vector_distance(place, cursor)))
            continue;
        for (guint i = 0; i < pull->levers->len; i++)
            lever_at(pull, i)->number += adit_vector_dot(lever_at(pull, i)->effect, force);
        return true;
    }
    return false;
}

static void choose_place(AditPull *pull, AditVector grab, double reach)
{
    double least = INFINITY;
    for (guint i = 0; i < pull->curves->len; i++) {
        const AditCurve *curve = &g_array_index(pull->curves, AditCurve, i);
        const AditVector nearest = adit_curve_nearest(curve, grab);
        const double length = adit_curve_length(curve), along = adit_curve_locate(curve, nearest);
        if (adit_vector_distance(nearest, grab) >= least)
            continue;
        least = adit_vector_distance(nearest, grab);
        pull->curve = i;
        pull->share = along <= MIN(reach, length / 2) ? 0 : length - along <= reach ? 1 : along / length;
    }
}

AditPull *adit_pull_new(AditDocument *document, AditId id, AditVector grab, double reach)
{
    AditDrawing *drawing = adit_document_drawing(document);
    if (adit_drawing_state(drawing, id) != ADIT_STATE_OK)
        return NULL;
    g_autoptr(AditPull) pull = g_new(AditPull, 1);
    *pull = (AditPull){document, adit_replica_new(drawing, &id, 1), g_array_new(false, false, sizeof(Lever)),
                       g_array_new(false, false, sizeof(AditCurve))};
    for (int step = 0; step < pull->replica->count; step++) {
        const AditReplicaStep *own = &pull->replica->steps[step];
        for (guint degree = 0;
             adit_relations_is_loose(drawing, own->id) && degree < own->source->argument_count; degree++)
            g_array_append_vals(pull->levers, &(Lever){step, (int)degree}, 1);
    }
    adit_value_collect_curves(adit_drawing_value(drawing, id), pull->curves);
    choose_place(pull, grab, reach);
    read_levers(pull);
    return find_effects(pull, locate(pull)) ? g_steal_pointer(&pull) : NULL;
}

void adit_pull_free(AditPull *pull)
{
    adit_replica_free(pull->replica);
    g_array_unref(pull->levers);
    g_array_unref(pull->curves);
    g_free(pull);
}

/* Rounds away what the differences left in the numbers. Levers that do nothing are left to the relations. */
static void write_levers(AditPull *pull)
{
    AditReplica *replica = pull->replica;
    bool works = false;
    for (guint i = 0; i < pull->levers->len; i++) {
        const Lever *lever = lever_at(pull, i);
        const bool effective = adit_vector_length(lever->effect) > 0;
        turn_lever(pull, lever, 0);
        if (effective)
            *number_in(&replica->values[lever->step], lever->degree) = round(lever->number * 1e4) / 1e4;
        works = effective || (works && lever->degree > 0);
        const AditId id = replica->steps[lever->step].id;
        const AditStep *step = adit_drawing_step(replica->drawing, id);
        if (works && lever->degree + 1 == (int)step->argument_count)
            adit_drawing_replace(replica->drawing, id,
                                 adit_free_step_at(step, &replica->values[lever->step]));
    }
}

bool adit_pull_move(AditPull *pull, AditVector cursor)
{
    const AditDrawing *drawing = pull->replica->drawing;
    const guint sound = adit_drawing_count_state(drawing, ADIT_STATE_OK);
    read_levers(pull);
    for (int i = 0; i < ITERATIONS && approach(pull, cursor); i++)
        continue;
    adit_document_begin(pull->document);
    write_levers(pull);
    if (adit_document_solve(pull->document, NULL) &&
        adit_drawing_count_state(drawing, ADIT_STATE_OK) >= sound)
        return adit_document_commit(pull->document, NULL);
    adit_document_cancel(pull->document);
    return false;
}
