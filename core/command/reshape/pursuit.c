/* Gauss-Newton, in which orthogonal matching pursuit (Pati, Rezaiifar and Krishnaprasad, 1993) chooses the
 * unknowns. A least-squares step over all the numbers would leave each of them a little changed. */
#include "core/command/reshape/pursuit.h"

#include "core/formula/error.h"
#include "core/solve/order.h"
#include "core/solve/relations/relations.h"
#include "core/solve/search/rates.h"

enum { MOST_PARAMETERS = 600, MOST_ENTRIES = 4000000, MOST_ROUNDS = 30, MOST_HALVINGS = 5 };
enum { MOST_TOGETHER = 16 }; /* Missed goals that are not worth sorting into groups */

#define NUDGE 1e-3
#define LEAST_RATE 1e-3 /* A column that the others leave less of than this adds nothing */
#define CLOSE_ENOUGH 1e-8
#define GOOD_STEP 0.02 /* The share of the miss that a step may leave, with no further number taken in */

typedef struct {
    GPtrArray *goals; /* Those that the parameters can move */
    AditRank rank;
    GArray *parameters, *numbers, *misses;
    GArray *chosen; /* The indices of the parameters in use */
    AditTrial *trial;
    gint64 deadline;
} Pursuit;

static void clear_pursuit(Pursuit *pursuit)
{
    g_ptr_array_unref(pursuit->goals);
    g_array_unref(pursuit->parameters);
    g_array_unref(pursuit->numbers);
    g_array_unref(pursuit->chosen);
    g_clear_pointer(&pursuit->misses, g_array_unref);
    g_clear_pointer(&pursuit->trial, adit_trial_free);
}

static double dot(const double *a, const double *b, guint count)
{
    double sum = 0;
    for (guint i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

static double norm(const GArray *vector)
{
    return sqrt(dot((const double *)vector->data, (const double *)vector->data, vector->len));
}

static bool must_stop(const Pursuit *pursuit)
{
    return g_get_monotonic_time() > pursuit->deadline || !adit_check_cancelled(NULL);
}

static GArray *measure(const Pursuit *pursuit, const GArray *numbers)
{
    const AditDrawing *tried = adit_trial_run(pursuit->trial, (const double *)numbers->data);
    GArray *misses = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < pursuit->goals->len; i++)
        adit_goal_measure(pursuit->goals->pdata[i], tried, pursuit->rank, misses);
    return misses;
}

/* A column holds a motion of the landmarks, and then the changes of the numbers that make it. */
static double *new_column(const Pursuit *pursuit, guint index)
{
    const guint rows = pursuit->misses->len;
    double *column = g_new0(double, rows + pursuit->numbers->len);
    g_autoptr(GArray) numbers = g_array_copy(pursuit->numbers);
    g_array_index(numbers, double, index) += NUDGE;
    g_autoptr(GArray) misses = measure(pursuit, numbers);
    const bool is_sound = isfinite(norm(misses));
    for (guint i = 0; is_sound && i < rows; i++)
        column[i] = (g_array_index(pursuit->misses, double, i) - g_array_index(misses, double, i)) / NUDGE;
    column[rows + index] = 1;
    return column;
}

/* Takes out of a column the motion that another can make. */
static void reduce(const Pursuit *pursuit, double *column, const double *by)
{
    const guint rows = pursuit->misses->len;
    const double square = dot(by, by, rows), along = dot(column, by, rows);
    for (guint i = 0; along != 0 && square > LEAST_RATE * LEAST_RATE && i < rows + pursuit->numbers->len; i++)
        column[i] -= along / square * by[i];
}

/* Of equally good ones, the first. -1 if none helps. */
static int find_best(const Pursuit *pursuit, const GPtrArray *columns, const double *left)
{
    const guint rows = pursuit->misses->len;
    double best = 1e-3 * sqrt(dot(left, left, rows));
    int found = -1;
    for (guint i = 0; i < columns->len; i++) {
        const double *column = columns->pdata[i], length = sqrt(dot(column, column, rows));
        const double score = length > LEAST_RATE ? fabs(dot(column, left, rows)) / length : 0;
        if (score > best * 1.001) {
            best = score;
            found = (int)i;
        }
    }
    return found;
}

static bool is_good(const Pursuit *pursuit, const double *left)
{
    return sqrt(dot(left, left, pursuit->misses->len)) <= MAX(GOOD_STEP * norm(pursuit->misses), 1e-5);
}

static void take_more(Pursuit *pursuit, const GPtrArray *basis, double *left)
{
    g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < pursuit->numbers->len; i++) {
        if (must_stop(pursuit))
            return;
        g_ptr_array_add(columns, new_column(pursuit, i));
        for (guint j = 0; j < basis->len; j++)
            reduce(pursuit, columns->pdata[i], basis->pdata[j]);
    }
    for (int best; !is_good(pursuit, left) && (best = find_best(pursuit, columns, left)) >= 0;) {
        g_array_append_val(pursuit->chosen, best);
        reduce(pursuit, left, columns->pdata[best]);
        for (guint i = 0; i < columns->len; i++)
            if ((int)i != best)
                reduce(pursuit, columns->pdata[i], columns->pdata[best]);
        memset(columns->pdata[best], 0, pursuit->misses->len * sizeof(double));
    }
}

/* The misses as a column, less all that the chosen numbers can make up. Its changes are those to undo. */
static double *plan_step(Pursuit *pursuit)
{
    double *left = g_new0(double, pursuit->misses->len + pursuit->numbers->len);
    memcpy(left, pursuit->misses->data, pursuit->misses->len * sizeof(double));
    g_autoptr(GPtrArray) basis = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < pursuit->chosen->len; i++) {
        g_ptr_array_add(basis, new_column(pursuit, (guint)g_array_index(pursuit->chosen, int, i)));
        for (guint j = 0; j < i; j++)
            reduce(pursuit, basis->pdata[i], basis->pdata[j]);
        reduce(pursuit, left, basis->pdata[i]);
    }
    if (!is_good(pursuit, left))
        take_more(pursuit, basis, left);
    return left;
}

/* Returns whether it came markedly nearer. */
static bool advance(Pursuit *pursuit)
{
    g_autofree double *left = plan_step(pursuit);
    const double before = norm(pursuit->misses);
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
        g_autoptr(GArray) numbers = g_array_copy(pursuit->numbers);
        for (guint i = 0; i < numbers->len; i++)
            g_array_index(numbers, double, i) -= ldexp(left[pursuit->misses->len + i], -halvings);
        g_autoptr(GArray) misses = measure(pursuit, numbers);
        if (norm(misses) < 0.99 * before) {
            memcpy(pursuit->numbers->data, numbers->data, numbers->len * sizeof(double));
            memcpy(pursuit->misses->data, misses->data, misses->len * sizeof(double));
            return true;
        }
    }
    return false;
}

/* A level or upright line tilts only where every point says so, and a faint one never: the size that
 * places it would no longer be that of anything drawn. */
static void add_parameters(Pursuit *pursuit, const AditDrawing *drawing, const GArray *ids)
{
    g_autoptr(GArray) above = adit_influences(drawing, (const AditId *)ids->data, ids->len);
    g_autoptr(GArray) found = adit_parameters_new();
    for (guint i = above->len; i-- > 0;)
        adit_parameters_collect(drawing, adit_ids_get(above, i),
                                ADIT_PARAMETERS_NAMED | ADIT_PARAMETERS_SLOTS | ADIT_PARAMETERS_COORDINATES,
                                found);
    for (guint i = 0; i < found->len && pursuit->parameters->len < MOST_PARAMETERS; i++) {
        const AditParameter parameter = g_array_index(found, AditParameter, i);
        double number;
        if (adit_parameter_flags(drawing, parameter) & ADIT_SLOT_COUNT ||
            ((pursuit->rank < ADIT_RANK_STAYS ||
              adit_step_is_construction(adit_drawing_step(drawing, parameter.id))) &&
             adit_parameter_is_square(drawing, parameter)) ||
            adit_parameters_have(pursuit->parameters, parameter) ||
            !adit_parameter_read(drawing, parameter, &number, NULL))
            continue;
        g_array_append_val(pursuit->parameters, parameter);
        g_array_append_val(pursuit->numbers, number);
    }
}

/* The goals that are missed, and those that the parameters could spoil. */
static GArray *choose_goals(Pursuit *pursuit, const AditDrawing *drawing, const GArray *goals,
                            const GArray *missed)
{
    g_autoptr(GArray) seeds = g_array_copy((GArray *)missed);
    for (guint i = 0; i < pursuit->parameters->len; i++)
        adit_ids_add(seeds, g_array_index(pursuit->parameters, AditParameter, i).id);
    g_autoptr(GArray) below = adit_descendants(drawing, (const AditId *)seeds->data, seeds->len);
    adit_ids_sort(below);
    GArray *ids = adit_ids_new();
    g_ptr_array_set_size(pursuit->goals, 0);
    for (guint i = 0, position; i < goals->len; i++) {
        AditGoal *goal = &g_array_index(goals, AditGoal, i);
        const bool counts =
            goal->landmarks->len && g_array_index(goal->landmarks, AditLandmark, 0).rank < ADIT_RANK_TOLD;
        if (counts && adit_ids_find(below, goal->id, &position)) {
            g_ptr_array_add(pursuit->goals, goal);
            adit_ids_add(ids, goal->id);
        }
    }
    return ids;
}

static bool begin(Pursuit *pursuit, const AditDrawing *drawing, const GArray *goals, const GArray *missed)
{
    add_parameters(pursuit, drawing, missed);
    g_autoptr(GArray) neighbours = choose_goals(pursuit, drawing, goals, missed);
    add_parameters(pursuit, drawing, neighbours);
    g_autoptr(GArray) ids = choose_goals(pursuit, drawing, goals, missed);
    if (pursuit->parameters->len == 0)
        return false;
    pursuit->trial = adit_trial_new(drawing, (const AditParameter *)pursuit->parameters->data,
                                    pursuit->parameters->len, ids);
    pursuit->misses = measure(pursuit, pursuit->numbers);
    return (gsize)pursuit->misses->len * pursuit->numbers->len <= MOST_ENTRIES;
}

/* Without the dust that the search leaves. */
static bool settle(Pursuit *pursuit)
{
    for (guint i = 0; i < pursuit->chosen->len; i++) {
        double *number = &g_array_index(pursuit->numbers, double, g_array_index(pursuit->chosen, int, i));
        const double round = nearbyint(*number * 1e3) / 1e3 + 0.0;
        *number = fabs(*number - round) < 1e-7 ? round : *number;
    }
    const AditDrawing *tried = adit_trial_run(pursuit->trial, (const double *)pursuit->numbers->data);
    for (guint i = 0; i < pursuit->goals->len; i++)
        if (!adit_goal_is_met(pursuit->goals->pdata[i], tried, pursuit->rank))
            return false;
    return true;
}

static void write_in(Pursuit *pursuit, AditDrawing *drawing, GArray *changed)
{
    const guint first = changed->len;
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(double));
    for (guint i = 0; i < pursuit->numbers->len; i++) {
        const AditParameter parameter = g_array_index(pursuit->parameters, AditParameter, i);
        double old;
        if (adit_parameter_read(drawing, parameter, &old, NULL) &&
            fabs(old - g_array_index(pursuit->numbers, double, i)) > 1e-7) {
            g_array_append_val(changed, parameter);
            g_array_append_val(numbers, g_array_index(pursuit->numbers, double, i));
        }
    }
    for (guint i = 0; i < numbers->len; i++) {
        const AditParameter parameter = g_array_index(changed, AditParameter, first + i);
        const AditInstruction number = {ADIT_OP_NUMBER, .number = g_array_index(numbers, double, i)};
        adit_drawing_replace(
            drawing, parameter.id,
            adit_parameter_fill(adit_drawing_step(drawing, parameter.id), parameter, number));
    }
}

static GArray *find_missed(const AditDrawing *drawing, const GArray *goals, AditRank rank)
{
    GArray *missed = adit_ids_new();
    for (guint i = 0; i < goals->len; i++)
        if (!adit_goal_is_met(&g_array_index(goals, AditGoal, i), drawing, rank))
            adit_ids_add(missed, g_array_index(goals, AditGoal, i).id);
    return missed;
}

static bool find_numbers(Pursuit *pursuit, const AditDrawing *drawing, const GArray *goals,
                         const GArray *missed)
{
    if (must_stop(pursuit) || !begin(pursuit, drawing, goals, missed))
        return false;
    for (int round = 0; round < MOST_ROUNDS && norm(pursuit->misses) > CLOSE_ENOUGH && advance(pursuit);)
        round++;
    const bool is_met = settle(pursuit);
    g_clear_pointer(&pursuit->trial, adit_trial_free);
    return is_met;
}

/* A pursuit costs the cube of its numbers, so shapes that share none are pursued apart. Nothing is written
 * until all have succeeded. */
bool adit_pursue(AditDrawing *drawing, const GArray *goals, AditRank rank, gint64 deadline, GArray *changed)
{
    g_autoptr(GArray) all_missed = find_missed(drawing, goals, rank);
    g_autoptr(GPtrArray) groups = all_missed->len > MOST_TOGETHER ? adit_goals_group(goals, drawing) : NULL;
    g_autoptr(GArray) pursuits = g_array_new(FALSE, FALSE, sizeof(Pursuit));
    g_array_set_clear_func(pursuits, (GDestroyNotify)clear_pursuit);
    for (guint i = 0; i < (groups ? groups->len : 1); i++) {
        const GArray *group = groups ? groups->pdata[i] : goals;
        g_autoptr(GArray) missed = groups ? find_missed(drawing, group, rank) : g_array_ref(all_missed);
        if (missed->len == 0)
            continue;
        Pursuit pursuit = {g_ptr_array_new(),
                           rank,
                           adit_parameters_new(),
                           g_array_new(FALSE, FALSE, sizeof(double)),
                           .chosen = g_array_new(FALSE, FALSE, sizeof(int)),
                           .deadline = deadline};
        const bool is_met = find_numbers(&pursuit, drawing, group, missed);
        g_array_append_val(pursuits, pursuit);
        if (!is_met)
            return false;
    }
    for (guint i = 0; i < pursuits->len; i++)
        write_in(&g_array_index(pursuits, Pursuit, i), drawing, changed);
    return true;
}
