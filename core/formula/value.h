/* Values and their types. The set of types is open: a kind may define its own beside itself. */
#pragma once

#include "core/display/list.h"

/* Names a step for the life of its drawing. Ids are dense, and 0 is none. */
typedef guint32 AditId;

/* What a value can be used as. A slot takes any value that has one of its traits. */
typedef enum {
    ADIT_TRAIT_NUMBER = 1 << 0,
    ADIT_TRAIT_STRING = 1 << 1,
    ADIT_TRAIT_COMPARISON = 1 << 2,
    ADIT_TRAIT_POINT = 1 << 3,
    ADIT_TRAIT_SEGMENT = 1 << 4,
    ADIT_TRAIT_CIRCLE = 1 << 5,
    ADIT_TRAIT_ARC = 1 << 6,
    ADIT_TRAIT_PATH = 1 << 7,
    ADIT_TRAIT_REGION = 1 << 8,
    ADIT_TRAIT_GROUP = 1 << 9,       /* Holds other values: an array, a part */
    ADIT_TRAIT_ANNOTATION = 1 << 10, /* Drawn, but not geometry: a dimension, a text, a hatch */
    ADIT_TRAIT_RESULT = 1 << 11,     /* Read through its properties: a check, a chain */

    /* A slot or a function that has these takes the value as it is. Any other is done for each member of a
     * list, and is off when what it is given is off. */
    ADIT_TRAIT_LIST = 1 << 12,
    ADIT_TRAIT_OFF = 1 << 13,

    ADIT_TRAIT_CIRCULAR = ADIT_TRAIT_CIRCLE | ADIT_TRAIT_ARC,
    ADIT_TRAIT_CURVE = ADIT_TRAIT_SEGMENT | ADIT_TRAIT_CIRCULAR,
    ADIT_TRAIT_RUN = ADIT_TRAIT_CURVE | ADIT_TRAIT_PATH,
    ADIT_TRAIT_GEOMETRY = ADIT_TRAIT_POINT | ADIT_TRAIT_RUN | ADIT_TRAIT_REGION | ADIT_TRAIT_GROUP,
    ADIT_TRAIT_SHAPE = ADIT_TRAIT_GEOMETRY | ADIT_TRAIT_ANNOTATION,
    ADIT_TRAIT_ANY = (1 << 12) - 1,
} AditTraits;

typedef struct AditType AditType;

/* `a >= b` and its like. It reads as the number 1 or 0, and also knows how nearly it holds. */
typedef struct {
    double passed;
    double margin; /* Negative where it fails */
    double left, right;
} AditComparison;

/* How far a relation is from holding, and where its badge is shown. */
typedef struct {
    double residuals[2];
    AditVector places[2];
    int place_count, badge;
    double leverage; /* If the residual is an angle times some lengths, their product; otherwise 0 */
} AditRelationValue;

/* A point on a path, which knows the way that the path runs there. */
typedef struct {
    AditVector at;              /* First, so that it reads as any other point */
    AditVector heading, normal; /* Unit vectors: along the path, and the way that a bolt would stand */
    double along;               /* The distance from the path's start */
} AditPathPoint;

/* Small values are held inline, and the rest as an immutable block. A value is borrowed unless a
 * function says that it is owned; an owned one ends with adit_value_clear. */
typedef struct {
    const AditType *type; /* NULL for no value */
    union {
        double number;
        AditComparison comparison;
        AditRelationValue relation;
        AditVector point;
        AditPathPoint path_point;
        AditCurve curve;
        struct {
            const char *string;
            AditDecimalPoints points; /* Those of its live numbers */
        };
        const AditPath *path;
        const AditRegion *region;
        gconstpointer block;
    };
} AditValue;

/* What a number measures, as a property or a function declares it. */
typedef enum {
    ADIT_QUANTITY_UNKNOWN,
    ADIT_QUANTITY_RATIO, /* Or a count, or a switch. This and the next three are the powers of length */
    ADIT_QUANTITY_LENGTH,
    ADIT_QUANTITY_AREA,
    ADIT_QUANTITY_VOLUME,
    ADIT_QUANTITY_ANGLE,

    /* Only in declarations. */
    ADIT_QUANTITY_ALIKE, /* That of a function's operands, or of the formula that a step examines */
    ADIT_QUANTITY_ROOT,  /* The square root of its operand's */
} AditQuantity;

typedef struct {
    const char *name;
    AditValue (*get)(const AditValue *value); /* Borrowed from `value` */
    AditQuantity quantity;
} AditProperty;

/* `name` is what follows the dot in a formula, or NULL for a piece that cannot be named. */
typedef void (*AditPieceVisitor)(const AditValue *piece, const char *name, gpointer data);

/* Every hook may be NULL. */
struct AditType {
    const char *name; /* For messages, marked for translation: "a segment" */
    AditTraits traits;
    const AditProperty *properties; /* Ends with a NULL name */

    gpointer (*keep)(gconstpointer block); /* Takes a reference or makes a copy */
    GDestroyNotify release;

    /* Returns an owned value. */
    AditValue (*transform)(const AditValue *value, const AditTransform *transform);

    /* Adds to the list with its present pen, which is that of the step's layer. */
    void (*draw)(const AditValue *value, AditDisplayList *list);

    /* Of a group: one named piece or NULL, and all the pieces. */
    const AditValue *(*member)(const AditValue *value, const char *name);
    void (*visit)(const AditValue *value, AditPieceVisitor visitor, gpointer data);

    /* Of a group: the pieces again, each with its interned layer for a name, or NULL for the group's own. */
    void (*visit_layers)(const AditValue *value, AditPieceVisitor visitor, gpointer data);

    /* Of a group of copies: the one shape, and the `count` transforms that place it. */
    const AditValue *(*copies)(const AditValue *value, const AditTransform **places, guint *count);

    /* Of a part: the numbers that are its dimensions, as against those that it works out. */
    void (*visit_dimensions)(const AditValue *value, AditPieceVisitor visitor, gpointer data);

    /* How many curves it expands to, for the limits. Counts as 1 without the hook. */
    guint64 (*weigh)(const AditValue *value);

    /* Whether it is, or holds, a design rule that fails. */
    bool (*breaks_rule)(const AditValue *value);
};

extern const AditType adit_type_number, adit_type_string, adit_type_comparison, adit_type_point,
    adit_type_segment, adit_type_circle, adit_type_arc, adit_type_path, adit_type_region,
    adit_type_path_point;

/* The value of what `only` has switched off, and what stands for a step with no solution while `if` chooses.
 */
extern const AditType adit_type_off, adit_type_unsolved;

/* Unlike an initialiser, these leave the rest of the union alone: they are the solver's inner loop. */
static inline AditValue adit_value_number(double number)
{
    AditValue value;
    value.type = &adit_type_number;
    value.number = number;
    return value;
}

static inline AditValue adit_value_point(AditVector point)
{
    AditValue value;
    value.type = &adit_type_point;
    value.point = point;
    return value;
}

/* A segment, a circle or an arc, as the curve is. */
static inline AditValue adit_value_curve(AditCurve curve)
{
    const AditType *round = adit_curve_is_closed(&curve) ? &adit_type_circle : &adit_type_arc;
    return (AditValue){adit_curve_is_circular(&curve) ? round : &adit_type_segment, .curve = curve};
}

/* The `keep` hook of a type whose blocks come from g_atomic_rc_box_new(). */
gpointer adit_block_keep(gconstpointer block);

/* Takes no reference: the value owns the block if the caller did. */
static inline AditValue adit_value_block(const AditType *type, gconstpointer block)
{
    return (AditValue){type, .block = block};
}

static inline bool adit_value_is(const AditValue *value, AditTraits traits)
{
    return value->type && (value->type->traits & traits);
}

/* For an optional slot. */
static inline double adit_value_number_or(const AditValue *value, double fallback)
{
    return value->type ? value->number : fallback;
}

/* Returns an owned value. */
static inline AditValue adit_value_copy(const AditValue *value)
{
    AditValue copy = *value;
    if (copy.type && copy.type->keep)
        copy.block = copy.type->keep(value->block);
    return copy;
}

static inline void adit_value_clear(AditValue *value)
{
    if (value->type && value->type->release)
        value->type->release((gpointer)value->block);
    value->type = NULL;
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditValue, adit_value_clear)

/* A property or a member, borrowed from `value`; no value when there is none of that name. */
AditValue adit_value_property(const AditValue *value, const char *name);

/* Returns an owned value. A type that has no place, such as a number, comes back as it is. */
AditValue adit_value_transform(const AditValue *value, const AditTransform *transform);

/* Whether two plain shapes are the same to the bit. Of any other values it is false. */
bool adit_value_is_same_shape(const AditValue *a, const AditValue *b);

void adit_value_draw(const AditValue *value, AditDisplayList *list);
guint64 adit_value_weigh(const AditValue *value);

/* The curves of a curve, a path or a region, borrowed from `value`. Any other has none. */
const AditCurve *adit_value_curves(const AditValue *value, guint *count);

/* Appends the curves of any geometry to an array of AditCurve: a group's too, and a point as a segment
 * of no length. */
void adit_value_collect_curves(const AditValue *value, GArray *curves);

/* Of those curves. */
AditBox adit_value_bounds(const AditValue *value);

/* The distance from a point to geometry as drawn; infinite for any other value. */
double adit_value_distance(const AditValue *value, AditVector point);

/* "a segment, a circle or an arc", in the user's language. */
char *adit_traits_describe(AditTraits traits);
