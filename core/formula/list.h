/* Lists: bolts, holes and rows, whose number changes with the size. A slot or an operator that takes one
 * value also takes a list, is done for each member, and gives a list. Lists do not nest. See docs/lists.md.
 */
#pragma once

#include "core/formula/value.h"

#define ADIT_LIST_LIMIT 100000

/* The block of a value with ADIT_TRAIT_LIST. A list of shapes is a group too, and one of notes an annotation.
 */
typedef struct {
    guint count;
    guint64 weight;
    AditTraits traits; /* Those that any member has */
    bool is_summary;   /* It adds up what is drawn, and so must not be counted itself */

    /* A member keeps its place when others are left out, so that what was picked stays picked. Then these say
     * how many there were, and the rising place of each that is left. A list that is made member by member
     * inherits them. */
    guint full_count;
    guint *full_places;

    AditValue members[];
} AditList;

/* NULL for any other value. */
static inline const AditList *adit_value_list(const AditValue *value)
{
    return adit_value_is(value, ADIT_TRAIT_LIST) ? value->block : NULL;
}

/* The members of a list, or any other value as the only one. */
static inline const AditValue *adit_value_spread(const AditValue *value, guint *count)
{
    const AditList *list = adit_value_list(value);
    *count = list ? list->count : value->type != NULL;
    return list ? list->members : value;
}

/* To make one: begin with room enough, add owned values, and finish for an owned value. */
AditList *adit_list_begin(guint room);
void adit_list_add(AditList *list, AditValue member);
void adit_list_inherit_places(AditList *list, const AditList *source);
AditValue adit_list_finish(AditList *list);
void adit_list_free(AditList *list);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditList, adit_list_free)

static inline guint adit_list_full_count(const AditList *list)
{
    return list->full_places ? list->full_count : list->count;
}

static inline guint adit_list_full_place(const AditList *list, guint index)
{
    return list->full_places ? list->full_places[index] : index;
}

/* The members of a list, or the copies in an array. Any other value has none. A member is owned. */
bool adit_value_has_members(const AditValue *value);
guint adit_value_count_members(const AditValue *value);
AditValue adit_value_member(const AditValue *value, guint index);

/* The first member of a list, which shows what the others are; any other value, and an empty list, as it is.
 */
const AditValue *adit_value_sample(const AditValue *value);

/* The type of that, with a point on a path as any other point. NULL for an empty list, and for what is off.
 */
const AditType *adit_value_plain_type(const AditValue *value);

/* How a member is remembered, so that the last bolt stays the last when there are more. */
typedef enum { ADIT_FROM_FIRST, ADIT_FROM_LAST, ADIT_FROM_MIDDLE } AditListEnd;

typedef struct {
    AditListEnd from;
    int number; /* From 1 at an end. The middle is 0, and is the earlier of two */
} AditMemberPlace;

/* From the nearer end, or from the middle where that is nearer. */
AditMemberPlace adit_member_place(guint index, guint count);

/* -1 where a list of this length has no such member. */
int adit_member_index(AditMemberPlace place, guint count);

/* The same two for a list or an array, in which members may have been left out. */
enum { ADIT_MEMBER_LEFT_OUT = -2 };
AditMemberPlace adit_value_place_member(const AditValue *value, guint index);
int adit_value_find_member(const AditValue *value, AditMemberPlace place);

/* Appends the formula of a member, such as `item(bolts, -1)`, given that of its list. */
void adit_member_write(AditMemberPlace place, const char *list, GString *out);
