/* A spatial index: which of many boxes meet a given one. Each change costs the logarithm of their number. */
#pragma once

#include "core/geometry/curve.h"

typedef struct AditIndex AditIndex;

/* Ids should be dense: the index keeps four bytes for every id up to the largest that it has seen. */
typedef struct {
    AditBox box;
    guint32 id;
} AditIndexEntry;

/* Returns whether to go on. It may search the index, but not change it. */
typedef bool (*AditIndexVisitor)(guint32 id, const AditBox *box, gpointer data);

/* The distance from what is sought to the thing with this id; never less than the distance to its box. */
typedef double (*AditIndexMeasure)(guint32 id, gpointer data);

AditIndex *adit_index_new(void);

/* Faster than setting the entries one by one, and packed tighter. Their ids must differ. They are
 * reordered, and stay the caller's. */
AditIndex *adit_index_new_from_entries(AditIndexEntry *entries, guint count);
void adit_index_free(AditIndex *index);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditIndex, adit_index_free)

/* Adds an id, or moves it. An empty box removes it. */
void adit_index_set(AditIndex *index, guint32 id, AditBox box);

/* Does nothing when the id is absent. */
void adit_index_remove(AditIndex *index, guint32 id);

/* The empty box when the id is absent. */
AditBox adit_index_get(const AditIndex *index, guint32 id);

/* The least box that holds every entry. */
AditBox adit_index_bounds(const AditIndex *index);

/* Visits each entry that overlaps or touches `box`, in no set order. Returns false if the visitor stopped it.
 */
bool adit_index_visit(const AditIndex *index, AditBox box, AditIndexVisitor visitor, gpointer data);

/* Appends the id of each entry that overlaps or touches `box` to an array of guint32. */
void adit_index_collect(const AditIndex *index, AditBox box, GArray *ids);

/* The least measure that is below `limit`, or else `limit`. Only entries whose boxes lie nearer to `box`
 * than the least so far are measured. `nearest` may be NULL, and is left alone when nothing is found. */
double adit_index_nearest(const AditIndex *index, AditBox box, double limit, AditIndexMeasure measure,
                          gpointer data, guint32 *nearest);

/* For an index of curves by their place in the array, which must not change afterwards. Boxes alone leave a
 * search from afar with the square root of a fine outline to measure; with strips it is the logarithm. */
void adit_index_fit_strips(AditIndex *index, const AditCurve *curves);

/* As adit_index_nearest, from a curve, and by the strips too where they have been fitted. */
double adit_index_nearest_to_curve(const AditIndex *index, const AditCurve *curve, double limit,
                                   AditIndexMeasure measure, gpointer data, guint32 *nearest);
