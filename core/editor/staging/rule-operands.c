/* A click on a wheel means the vehicle, and one on a wall all that joins it. A part says whether it is solid
 * by having an envelope; anything else is judged by its size and by what stands round it. */
#include "core/editor/staging/rule-operands.h"

#include "core/editor/snap/enclosure.h"
#include "core/editor/staging/attach.h"
#include "core/editor/staging/runs.h"

enum { MOST_PICKABLES = 256, MOST_JOINED = 200, MOST_CURVES = 4000 };

/* Areas of boxes. Nobody digs a roadway smaller than the first, and one larger than the second is a plan. */
static const double least_section = 3e6, largest_section = 150e6;

/* A vehicle has more room round it than a lining takes, and less than a sheet's frame gives. */
static const double least_room = 1.8, most_room = 10;

/* Degrees: a run that turns through the first holds a space, and one that turns by less than the second
 * carries on. */
static const double least_holding_turn = 135, sharpest_choice = 60;

static double area_of(AditBox box)
{
    return adit_box_size(box).x * adit_box_size(box).y;
}

static AditBox bounds_of(const AditToolSession *session, AditReference reference)
{
    const AditValue value = adit_reference_resolve(session->drawing, reference);
    return adit_value_bounds(&value);
}

/* Runs. */

/* The path that a curve is part of, inside a part too. */
static AditReference find_path(const AditToolSession *session, const AditAnswer *pick)
{
    const AditValue picked = adit_reference_resolve(session->drawing, pick->reference);
    if (!adit_value_is(&picked, ADIT_TRAIT_CURVE))
        return pick->reference;
    const AditVector middle = adit_curve_middle(&picked.curve);
    g_autoptr(GArray) near = adit_pickables_near(session->scene, adit_box_around(middle, 1), MOST_PICKABLES);
    for (guint i = 0; i < near->len; i++) {
        const AditPickable *pickable = &g_array_index(near, AditPickable, i);
        if (pickable->id == pick->id && adit_value_is(&pickable->value, ADIT_TRAIT_PATH) &&
            adit_value_distance(&pickable->value, middle) <= ADIT_JOINT_TOLERANCE)
            return pickable->reference;
    }
    return adit_whole_run(session, pick->reference);
}

typedef struct {
    GArray *curves;   /* In order */
    GPtrArray *names; /* Likewise */
} Chain;

static const AditCurve *chain_end(const Chain *chain)
{
    return &g_array_index(chain->curves, AditCurve, chain->curves->len - 1);
}

static bool chain_is_closed(const Chain *chain)
{
    return adit_path_ends_meet(g_array_index(chain->curves, AditCurve, 0).start, chain_end(chain)->end);
}

/* A whole step that prints, as a path that starts at `tip`; else NULL. */
static AditPath *leave_by(const AditToolSession *session, const AditPickable *pickable, AditVector tip)
{
    guint count;
    const AditCurve *curves = adit_value_curves(&pickable->value, &count);
    if (count == 0 || pickable->faint || pickable->centre_line ||
        !adit_reference_id(session->drawing, pickable->reference))
        return NULL;
    g_autoptr(AditPath) path = adit_path_new(curves, count);
    if (path->closed)
        return NULL;
    if (adit_path_ends_meet(tip, curves->start))
        return g_steal_pointer(&path);
    return adit_path_ends_meet(tip, curves[count - 1].end) ? adit_path_reverse(path) : NULL;
}

/* Adds the only step that carries on from the chain's end, or the one that carries on nearly straight. */
static bool extend_chain(const AditToolSession *session, Chain *chain)
{
    const AditVector tip = chain_end(chain)->end, heading = adit_curve_tangent(chain_end(chain), tip);
    g_autoptr(GArray) near = adit_pickables_near(session->scene, adit_box_around(tip, 1), MOST_PICKABLES);
    g_autoptr(AditPath) best = NULL;
    const char *name = NULL;
    double least = INFINITY;
    guint choices = 0;
    for (const AditPickable *next = (AditPickable *)near->data; next < (AditPickable *)near->data + near->len;
         next++) {
        g_autoptr(AditPath) path =
            g_ptr_array_find_with_equal_func(chain->names, next->reference.step, g_str_equal, NULL)
                ? NULL
                : leave_by(session, next, tip);
        const double turn =
            path ? fabs(adit_vector_turn(heading, adit_curve_tangent(path->curves, tip))) : INFINITY;
        choices += turn < 179;
        if (turn < MIN(least, 179)) {
            g_clear_pointer(&best, adit_path_unref);
            best = g_steal_pointer(&path);
            name = next->reference.step;
            least = turn;
        }
    }
    if (!best || (choices > 1 && least > sharpest_choice))
        return false;
    g_array_append_vals(chain->curves, best->curves, best->count);
    g_ptr_array_add(chain->names, (gpointer)name);
    return true;
}

static void reverse_chain(Chain *chain)
{
    g_autoptr(AditPath) path = adit_path_new((const AditCurve *)chain->curves->data, chain->curves->len);
    g_autoptr(AditPath) back = adit_path_reverse(path);
    g_array_append_vals(g_array_set_size(chain->curves, 0), back->curves, back->count);
    for (guint i = 0, j = chain->names->len - 1; i < j; i++, j--) {
        gpointer first = chain->names->pdata[i];
        chain->names->pdata[i] = chain->names->pdata[j];
        chain->names->pdata[j] = first;
    }
}

/* Lengthens a run by the steps that join it. Returns their names with its own, or NULL if there are none. */
static const char *join_run(const AditToolSession *session, const char *run, GArray *curves)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    Chain chain = {curves, names};
    g_ptr_array_add(names, (gpointer)run);
    for (int end = 0; end < 2; end++) {
        while (names->len < MOST_JOINED && !chain_is_closed(&chain) && extend_chain(session, &chain))
            continue;
        reverse_chain(&chain);
    }
    if (names->len == 1)
        return NULL;
    g_ptr_array_add(names, NULL);
    g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
    return adit_text_copy(list);
}

static double total_turn(const AditCurve *curves, guint count)
{
    double turn = curves->sweep;
    for (guint i = 1; i < count; i++)
        turn += curves[i].sweep + adit_vector_turn(adit_curve_tangent(&curves[i - 1], curves[i].start),
                                                   adit_curve_tangent(&curves[i], curves[i].start));
    return turn;
}

/* Parts. */

/* The fitting that a clicked piece belongs to, if any: the innermost group that has an envelope, else the
 * outermost. A group that holds the other pick too is the scene, not the fitting. */
static AditReference find_fitting(const AditToolSession *session, AditReference piece, AditReference other)
{
    AditReference fitting = {0};
    for (AditReference group = piece; group.member_count > 0;) {
        group.member_count--;
        if (adit_reference_is_within(other, group))
            break;
        fitting = group;
        if (adit_reference_resolve(session->drawing, adit_reference_property(group, "envelope")).type)
            break;
    }
    return fitting;
}

/* A piece whose name was typed is meant as it is. */
static void read_part(const AditToolSession *session, const AditAnswer *pick, AditReference other,
                      AditParty *party)
{
    const AditReference piece = adit_reference_piece(pick->reference, 0);
    if (pick->id)
        party->part = find_fitting(session, piece, other);
    const AditReference envelope = adit_reference_property(party->part, "envelope");
    const AditValue value = adit_reference_resolve(session->drawing, envelope);
    if (!adit_value_is(&value, ADIT_TRAIT_GEOMETRY))
        return;
    party->envelope = envelope;
    party->box = adit_value_bounds(&value);
    const AditBox middle = adit_box_around(adit_box_center(bounds_of(session, piece)), ADIT_JOINT_TOLERANCE);
    if (!adit_box_overlaps(party->box, middle))
        party->extra = piece;
}

/* Sorts. */

static bool looks_solid(const AditToolSession *session, AditBox box)
{
    if (area_of(box) < least_section)
        return true;
    g_autoptr(GArray) none = adit_ids_new();
    const AditEnclosureQuery query = {
        {adit_box_center(box).x, box.high.y + 1}, adit_box_size(box).x, MOST_CURVES, true, none};
    g_auto(AditEnclosure) around = adit_enclosure_find(session->drawing, session->scene, &query);
    const double room = around.region ? area_of(around.region->bounds) / area_of(box) : 0;
    return room >= least_room && room <= most_room;
}

static AditParty read_party(const AditToolSession *session, const AditAnswer *pick, AditReference other)
{
    AditParty party = {ADIT_PARTY_SOLID, .is_closed = true, .click = pick->spot.at,
                       .run = find_path(session, pick)};
    read_part(session, pick, other, &party);
    if (party.envelope.step)
        return party;
    const AditValue value = adit_reference_resolve(session->drawing, party.run);
    g_autoptr(GArray) curves = g_array_new(FALSE, FALSE, sizeof(AditCurve));
    adit_value_collect_curves(&value, curves);
    if (adit_value_is(&value, ADIT_TRAIT_RUN) && pick->id && adit_reference_id(session->drawing, party.run))
        party.joined = join_run(session, party.run.step, curves);
    party.box = party.part.step ? bounds_of(session, party.part)
                                : adit_curves_bounds((const AditCurve *)curves->data, curves->len);
    if (!adit_value_is(&value, ADIT_TRAIT_RUN))
        return party;
    party.is_closed = chain_is_closed(&(Chain){curves});
    party.is_guess = true;
    if ((party.is_closed || party.part.step) && looks_solid(session, party.box))
        return party;
    party.box = adit_curves_bounds((const AditCurve *)curves->data, curves->len);
    const bool holds = party.is_closed ||
                       fabs(total_turn((const AditCurve *)curves->data, curves->len)) >= least_holding_turn;
    const bool is_section =
        holds && area_of(party.box) >= least_section && area_of(party.box) <= largest_section;
    party.sort = is_section ? ADIT_PARTY_SECTION : ADIT_PARTY_WALL;
    party.is_guess = holds && !party.part.step;
    return party;
}

static double size_of(const AditParty *party)
{
    return adit_box_diagonal(party->box);
}

static bool holds_middle(const AditParty *outer, const AditParty *inner)
{
    return adit_box_overlaps(outer->box, adit_box_around(adit_box_center(inner->box), 0));
}

/* A truck seen from above is as large as a section. But no section has a long wall running past it. */
static bool is_vehicle_in_plan(const AditParty *party, const AditParty *wall)
{
    return party->sort == ADIT_PARTY_SECTION && party->is_guess && party->is_closed &&
           wall->sort == ADIT_PARTY_WALL && !wall->is_closed && size_of(wall) > size_of(party) / 2 &&
           !adit_box_contains(adit_box_grow(party->box, 1), wall->box);
}

AditParties adit_parties_read(const AditToolSession *session, const AditAnswer picks[2])
{
    AditParty first = read_party(session, &picks[0], picks[1].reference),
              second = read_party(session, &picks[1], picks[0].reference);
    first.sort = is_vehicle_in_plan(&first, &second) ? ADIT_PARTY_SOLID : first.sort;
    second.sort = is_vehicle_in_plan(&second, &first) ? ADIT_PARTY_SOLID : second.sort;
    const bool is_around = size_of(&first) > size_of(&second) && holds_middle(&first, &second);
    const bool swaps = first.sort != second.sort       ? first.sort > second.sort
                       : first.sort == ADIT_PARTY_WALL ? size_of(&first) > 2 * size_of(&second)
                                                       : is_around;
    AditParties parties = {swaps ? second : first, swaps ? first : second};
    /* Two roadways side by side have a pillar between them. */
    if (parties.body.sort == ADIT_PARTY_SECTION && !holds_middle(&parties.other, &parties.body))
        parties.other.sort = parties.other.is_closed ? ADIT_PARTY_SOLID : ADIT_PARTY_WALL;
    return parties;
}

AditPartySort adit_parties_alternative(const AditParties *parties)
{
    const AditParty *other = &parties->other;
    const bool is_inside = holds_middle(other, &parties->body);
    if (!other->is_guess)
        return other->sort;
    if (other->sort != ADIT_PARTY_SECTION)
        return other->sort == ADIT_PARTY_SOLID && !is_inside ? other->sort : ADIT_PARTY_SECTION;
    return other->is_closed ? ADIT_PARTY_SOLID : is_inside ? other->sort : ADIT_PARTY_WALL;
}

AditParty adit_parties_find_wall(const AditToolSession *session, const AditParties *parties)
{
    const AditVector middle = adit_box_center(parties->body.box);
    const AditBox other = parties->other.box;
    const bool is_right = adit_box_center(other).x > middle.x;
    AditVector at;
    const AditPickable wall =
        adit_find_wall(session, (AditVector){is_right ? other.high.x - 1 : other.low.x + 1, middle.y},
                       is_right ? 0 : 180, parties->other.box, &at);
    if (!wall.reference.step)
        return (AditParty){0};
    return read_party(
        session, &(AditAnswer){ADIT_ANSWER_SHAPE, {.at = at}, .reference = wall.reference, .id = wall.id},
        parties->body.run);
}

const char *adit_party_stage_run(AditToolSession *session, const AditParty *party)
{
    return party->joined ? adit_stage_helper(session, "path(%s)", party->joined)
                         : adit_reference_text(party->run);
}
