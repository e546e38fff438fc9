/* Records the sides of the runs on which a face lies, and ranks faces against such a record. */
#include "core/geometry/faces/face.h"

typedef struct {
    const AditArrangement *arrangement;
    const AditRuns *runs;
    guint8 *sides;    /* By run, for the face in hand */
    GArray *contacts; /* Contact, for the face in hand */
} Reader;

/* A half-edge of a face, and a run that goes along it. */
typedef struct {
    guint half, curve, run;
    AditSides side;
} Contact;

static guint run_start(const AditRuns *runs, guint run)
{
    return run > 0 ? runs->ends[run - 1] : 0;
}

/* The number of runs, for a curve that is in none. */
static guint run_of(const AditRuns *runs, guint curve)
{
    guint low = 0, high = runs->count;
    while (low < high) {
        const guint middle = (low + high) / 2;
        if (runs->ends[middle] <= curve)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static const Contact *contact_at(const Reader *reader, guint i)
{
    return &g_array_index(reader->contacts, Contact, i);
}

static void read_face(Reader *reader, guint face)
{
    const AditArrangement *arrangement = reader->arrangement;
    const AditMesh *mesh = &arrangement->mesh;
    for (guint i = 0; i < reader->contacts->len; i++)
        reader->sides[contact_at(reader, i)->run] = ADIT_SIDE_NONE;
    g_array_set_size(reader->contacts, 0);
    for (guint i = arrangement->face_start[face]; i < arrangement->face_start[face + 1]; i++) {
        const guint half = arrangement->boundary[i];
        for (guint u = adit_mesh_edge(mesh, half / 2)->first_use; u != ADIT_NOWHERE;
             u = adit_mesh_use(mesh, u)->next) {
            const AditEdgeUse *use = adit_mesh_use(mesh, u);
            const Contact contact = {half, use->curve, run_of(reader->runs, use->curve),
                                     adit_half_edge_is_left_of(half, use) ? ADIT_SIDE_LEFT : ADIT_SIDE_RIGHT};
            if (contact.run == reader->runs->count)
                continue;
            reader->sides[contact.run] |= (guint8)contact.side;
            g_array_append_val(reader->contacts, contact);
        }
    }
}

static const AditCurve *edge_of(const Reader *reader, const Contact *contact)
{
    return &adit_mesh_edge(&reader->arrangement->mesh, contact->half / 2)->curve;
}

static double length_between(const AditRuns *runs, guint first, guint end)
{
    double length = 0;
    for (guint i = first; i < end; i++)
        length += adit_curve_length(&runs->curves[i]);
    return length;
}

AditFaceMark *adit_face_mark_new(const AditArrangement *arrangement, const AditRuns *runs, guint face)
{
    AditFaceMark *mark = g_malloc0(sizeof(AditFaceMark) + runs->count);
    g_autoptr(GArray) contacts = g_array_new(FALSE, FALSE, sizeof(Contact));
    Reader reader = {arrangement, runs, mark->sides, contacts};
    read_face(&reader, face);
    const Contact *longest = contact_at(&reader, 0);
    for (guint i = 1; i < contacts->len; i++)
        if (adit_curve_length(edge_of(&reader, contact_at(&reader, i))) >
            adit_curve_length(edge_of(&reader, longest)) + arrangement->mesh.weld)
            longest = contact_at(&reader, i);
    const guint first = run_start(runs, longest->run);
    const double place =
        length_between(runs, first, longest->curve) +
        adit_curve_locate(&runs->curves[longest->curve], adit_curve_middle(edge_of(&reader, longest)));
    mark->count = runs->count;
    mark->anchor_run = longest->run;
    mark->anchor_side = longest->side;
    mark->anchor_fraction = place / length_between(runs, first, runs->ends[longest->run]);
    return mark;
}

static AditVector anchor_point(const AditFaceMark *mark, const AditRuns *runs)
{
    const guint first = run_start(runs, mark->anchor_run), end = runs->ends[mark->anchor_run];
    if (first == end)
        return (AditVector){0};
    double place = mark->anchor_fraction * length_between(runs, first, end);
    const AditCurve *curve = adit_curves_seek(&runs->curves[first], end - first, &place);
    return adit_curve_point_at(curve, place);
}

typedef struct {
    guint face;
    guint agreements;
    double distance; /* From the anchor */
} Rank;

/* No agreements for a face that some run bounds from the other side alone. */
static Rank rank_face(const Reader *reader, const AditFaceMark *mark, AditVector anchor, guint *counted,
                      guint face)
{
    Rank rank = {face, 0, INFINITY};
    for (guint i = 0; i < reader->contacts->len; i++) {
        const Contact *contact = contact_at(reader, i);
        const guint8 wanted = mark->sides[contact->run];
        if (wanted != ADIT_SIDE_NONE && (wanted & reader->sides[contact->run]) == 0)
            return (Rank){0};
        rank.agreements += wanted != ADIT_SIDE_NONE && counted[contact->run] != face;
        counted[contact->run] = face;
        if (contact->run == mark->anchor_run && contact->side == mark->anchor_side)
            rank.distance = fmin(rank.distance, adit_curve_distance_to(edge_of(reader, contact), anchor));
    }
    return rank;
}

static int compare_ranks(const void *a, const void *b)
{
    const Rank *first = a, *second = b;
    if (first->agreements != second->agreements)
        return first->agreements > second->agreements ? -1 : 1;
    return (first->distance > second->distance) - (first->distance < second->distance);
}

/* For a run that no longer bounds the face: whether any of the face is still on that side of it. */
static bool reaches_side(const Reader *reader, guint run, AditSides sides)
{
    const guint first = run_start(reader->runs, run), count = reader->runs->ends[run] - first;
    if (sides == ADIT_SIDE_BOTH || count == 0)
        return true;
    for (guint i = 0; i < reader->contacts->len; i++) {
        const AditVector point = adit_curve_middle(edge_of(reader, contact_at(reader, i)));
        const double side =
            adit_curve_side(adit_curves_nearest(&reader->runs->curves[first], count, point), point);
        if ((sides == ADIT_SIDE_LEFT ? side : -side) >= reader->arrangement->mesh.weld ||
            adit_curve_length(&reader->runs->curves[first]) == 0)
            return true;
    }
    return false;
}

static bool keeps_sides(const Reader *reader, const AditFaceMark *mark)
{
    for (guint run = 0; run < mark->count; run++)
        if (mark->sides[run] != ADIT_SIDE_NONE && reader->sides[run] == ADIT_SIDE_NONE &&
            !reaches_side(reader, run, mark->sides[run]))
            return false;
    return true;
}

guint adit_face_mark_find(const AditFaceMark *mark, const AditArrangement *arrangement, const AditRuns *runs)
{
    g_assert(mark->count == runs->count);
    g_autofree guint8 *sides = g_malloc0(runs->count);
    g_autofree guint *counted = g_new0(guint, runs->count);
    g_autoptr(GArray) contacts = g_array_new(FALSE, FALSE, sizeof(Contact));
    g_autoptr(GArray) ranks = g_array_new(FALSE, FALSE, sizeof(Rank));
    Reader reader = {arrangement, runs, sides, contacts};
    const AditVector anchor = anchor_point(mark, runs);
    for (guint face = 1; face < arrangement->face_count; face++) {
        read_face(&reader, face);
        const Rank rank = rank_face(&reader, mark, anchor, counted, face);
        if (rank.agreements > 0)
            g_array_append_val(ranks, rank);
    }
    g_array_sort(ranks, compare_ranks);
    for (guint i = 0; i < ranks->len; i++) {
        read_face(&reader, g_array_index(ranks, Rank, i).face);
        if (keeps_sides(&reader, mark))
            return g_array_index(ranks, Rank, i).face;
    }
    return ADIT_OUTER_FACE;
}
