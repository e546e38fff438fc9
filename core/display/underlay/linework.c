/* Packs a plan as a little-endian GVariant in Base64. Strokes are stored in the order of a space-filling
 * curve, so one entry of the index serves a whole run of them. */
#include "core/display/underlay/linework.h"
#include "core/base/sort.h"

#define CAPTION_FORMAT "(dddddyyus)"
#define FORMAT "(uua(dddddu)a" CAPTION_FORMAT ")"

/* Any bytes read as some GVariant, so it takes the counts to show that a text has been cut short. */
enum { STROKE_COUNT, CAPTION_COUNT, STROKES, CAPTIONS };

enum { RUN_LENGTH = 16, KEY_BITS = 30, SIZE_CLASSES = 4 };

static const double farthest = 1e13;

AditStroke adit_stroke_from_curve(const AditCurve *curve, guint32 look)
{
    return (AditStroke){curve->start, adit_curve_is_circular(curve) ? curve->center : curve->end,
                        curve->sweep, look};
}

AditCurve adit_stroke_curve(const AditStroke *stroke)
{
    return stroke->sweep == 0 ? adit_curve_segment(stroke->start, stroke->other)
                              : adit_curve_arc(stroke->other, stroke->start, stroke->sweep);
}

static AditBox stroke_bounds(const AditStroke *stroke)
{
    if (stroke->sweep == 0)
        return adit_box_from_corners(stroke->start, stroke->other);
    const AditCurve arc = adit_stroke_curve(stroke);
    return adit_curve_bounds(&arc);
}

/* Packing. */

typedef struct {
    guint64 key;
    guint index;
} Rank;

static int compare_ranks(const void *a, const void *b)
{
    const Rank *first = a, *second = b;
    if (first->key != second->key)
        return first->key < second->key ? -1 : 1;
    return (first->index > second->index) - (first->index < second->index);
}

/* The Morton code of its middle. Long strokes go apart, or each would widen the box of a run of short ones.
 */
static guint64 find_key(AditBox box, AditBox whole)
{
    const double extent = MAX(adit_box_diagonal(whole), DBL_MIN), share = adit_box_diagonal(box) / extent;
    const AditVector place = adit_vector_subtract(adit_box_center(box), whole.low);
    const guint32 last = (1 << KEY_BITS) - 1;
    const guint32 x = (guint32)(place.x / extent * last), y = (guint32)(place.y / extent * last);
    guint64 key = 0;
    while (key < SIZE_CLASSES - 1 && share * (8 << 3 * key) < 1)
        key++;
    for (int bit = KEY_BITS - 1; bit >= 0; bit--)
        key = key << 2 | (y >> bit & 1) << 1 | (x >> bit & 1);
    return key;
}

static GVariant *pack_strokes(const AditStroke *strokes, guint count)
{
    AditBox whole = adit_box_empty();
    for (guint i = 0; i < count; i++)
        whole = adit_box_join(whole, stroke_bounds(&strokes[i]));
    g_autofree Rank *ranks = g_new(Rank, count + 1);
    for (guint i = 0; i < count; i++)
        ranks[i] = (Rank){find_key(stroke_bounds(&strokes[i]), whole), i};
    adit_sort(ranks, count, sizeof *ranks, compare_ranks);
    AditStroke *sorted = g_new(AditStroke, count);
    for (guint i = 0; i < count; i++)
        sorted[i] = strokes[ranks[i].index];
    return g_variant_new_from_data(G_VARIANT_TYPE("a(dddddu)"), sorted, count * sizeof *sorted, true, g_free,
                                   sorted);
}

/* Takes the variant. Turning it twice gives it back. */
static GVariant *turn_little_endian(GVariant *variant)
{
    g_autoptr(GVariant) own = g_variant_ref_sink(variant);
    return G_BYTE_ORDER == G_LITTLE_ENDIAN ? g_steal_pointer(&own) : g_variant_byteswap(own);
}

char *adit_linework_pack(const GArray *strokes, const GArray *captions)
{
    GVariantBuilder texts;
    g_variant_builder_init(&texts, G_VARIANT_TYPE("a" CAPTION_FORMAT));
    for (guint i = 0; i < captions->len; i++) {
        const AditCaption *caption = &g_array_index(captions, AditCaption, i);
        const AditText *text = &caption->text;
        g_autofree char *valid = g_utf8_make_valid(text->string, -1);
        g_variant_builder_add(&texts, CAPTION_FORMAT, text->at.x, text->at.y, text->height, text->angle,
                              text->font.width, text->across, text->up, caption->look, valid);
    }
    GVariant *parts[] = {g_variant_new_uint32(strokes->len), g_variant_new_uint32(captions->len),
                         pack_strokes((const AditStroke *)strokes->data, strokes->len),
                         g_variant_builder_end(&texts)};
    g_autoptr(GVariant) packed = turn_little_endian(g_variant_new_tuple(parts, G_N_ELEMENTS(parts)));
    return g_base64_encode(g_variant_get_data(packed), g_variant_get_size(packed));
}

/* Unpacking. */

static bool is_in_range(AditVector point)
{
    return fabs(point.x) <= farthest && fabs(point.y) <= farthest;
}

static AditIndex *index_from(GArray *entries)
{
    return adit_index_new_from_entries((AditIndexEntry *)entries->data, entries->len);
}

static bool read_strokes(AditLinework *linework)
{
    g_autoptr(GVariant) strokes = g_variant_get_child_value(linework->packed, STROKES);
    g_autoptr(GArray) runs = g_array_new(false, false, sizeof(AditIndexEntry));
    linework->strokes = g_variant_get_fixed_array(strokes, &linework->stroke_count, sizeof(AditStroke));
    for (gsize first = 0; first < linework->stroke_count; first += RUN_LENGTH) {
        AditIndexEntry run = {adit_box_empty(), runs->len};
        for (gsize i = first; i < MIN(first + RUN_LENGTH, linework->stroke_count); i++) {
            const AditStroke *stroke = &linework->strokes[i];
            if (!is_in_range(stroke->start) || !is_in_range(stroke->other) || !(fabs(stroke->sweep) <= 360))
                return false;
            run.box = adit_box_join(run.box, stroke_bounds(stroke));
        }
        linework->bounds = adit_box_join(linework->bounds, run.box);
        g_array_append_val(runs, run);
    }
    linework->runs = index_from(runs);
    return true;
}

/* Shaping every text would take seconds, so each is given more room than its letters can need. */
static AditBox find_room(const AditText *text)
{
    const double letters = (double)g_utf8_strlen(text->string, -1);
    return adit_box_around(text->at, 2 * text->height * (1 + letters * MAX(1, text->font.width)));
}

static bool read_captions(AditLinework *linework)
{
    g_autoptr(GVariant) texts = g_variant_get_child_value(linework->packed, CAPTIONS);
    g_autoptr(GArray) rooms = g_array_new(false, false, sizeof(AditIndexEntry));
    for (guint i = 0; i < g_variant_n_children(texts); i++) {
        AditCaption caption = {0};
        AditText *text = &caption.text;
        guint8 across = 0, up = 0;
        g_variant_get_child(texts, i, "(dddddyyu&s)", &text->at.x, &text->at.y, &text->height, &text->angle,
                            &text->font.width, &across, &up, &caption.look, &text->string);
        if (!is_in_range(text->at) || !is_in_range((AditVector){text->height, text->font.width}) ||
            text->height < 0 || !isfinite(text->angle) || MAX(across, up) > ADIT_ALIGN_END)
            return false;
        text->across = across;
        text->up = up;
        linework->bounds = adit_box_join(linework->bounds, adit_box_around(text->at, text->height));
        g_array_append_val(linework->captions, caption);
        g_array_append_vals(rooms, &(AditIndexEntry){find_room(text), i}, 1);
    }
    linework->rooms = index_from(rooms);
    return true;
}

static bool is_whole(const AditLinework *linework)
{
    guint32 strokes = 0, captions = 0;
    g_variant_get_child(linework->packed, STROKE_COUNT, "u", &strokes);
    g_variant_get_child(linework->packed, CAPTION_COUNT, "u", &captions);
    return strokes == linework->stroke_count && captions == linework->captions->len &&
           !adit_box_is_empty(linework->bounds);
}

AditLinework *adit_linework_unpack(const char *text)
{
    gsize size = 0;
    guchar *bytes = g_base64_decode(text, &size);
    AditLinework *linework = g_new(AditLinework, 1);
    *linework = (AditLinework){
        turn_little_endian(
            g_variant_new_from_data(G_VARIANT_TYPE(FORMAT), bytes, size, false, g_free, bytes)),
        .captions = g_array_new(false, false, sizeof(AditCaption)),
        .bounds = adit_box_empty(),
    };
    if (read_strokes(linework) && read_captions(linework) && is_whole(linework))
        return linework;
    adit_linework_free(linework);
    return NULL;
}

void adit_linework_free(AditLinework *linework)
{
    g_clear_pointer(&linework->runs, adit_index_free);
    g_clear_pointer(&linework->rooms, adit_index_free);
    g_array_unref(linework->captions);
    g_variant_unref(linework->packed);
    g_free(linework);
}

typedef struct {
    const AditLinework *linework;
    AditLineworkVisitor visitor;
    gpointer data;
} Visit;

static bool visit_run(guint32 run, const AditBox *box, gpointer data)
{
    const Visit *visit = data;
    const gsize first = (gsize)run * RUN_LENGTH;
    for (gsize i = first; i < MIN(first + RUN_LENGTH, visit->linework->stroke_count); i++)
        if (!visit->visitor(&visit->linework->strokes[i], visit->data))
            return false;
    return true;
}

bool adit_linework_visit(const AditLinework *linework, AditBox box, AditLineworkVisitor visitor,
                         gpointer data)
{
    return adit_index_visit(linework->runs, box, visit_run, &(Visit){linework, visitor, data});
}
