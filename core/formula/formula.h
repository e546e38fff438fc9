/* A compiled formula: postfix code that names steps by id, so that renaming one breaks nothing. */
#pragma once

#include "core/formula/value.h"
#include "core/geometry/distance.h"

#define ADIT_FORMULA_NESTING_LIMIT 200
#define ADIT_TEXT_LIMIT 100000 /* Bytes in a string that is built from fields */

/* The `count` of a field that gives no decimals. */
#define ADIT_DECIMALS_AS_NEEDED G_MAXUINT16

typedef enum {
    ADIT_OP_NUMBER, /* `number`, which was written in `unit` */
    ADIT_OP_PI,
    ADIT_OP_VALUE,    /* `value`, which a part was given. It stands only in an overlay, and is never saved */
    ADIT_OP_STRING,   /* `text` */
    ADIT_OP_STEP,     /* The value of the step `id` */
    ADIT_OP_PROPERTY, /* The property or member `text` of its operand */
    ADIT_OP_PAIR,     /* (x, y) */
    ADIT_OP_CALL,     /* `function` of `count` operands */
    ADIT_OP_FIELD,    /* Appends a value to a string, with `count` decimals: "...{value : 2}" */
    ADIT_OP_APPEND,   /* Appends `text` to a string */
    ADIT_OP_NEGATE,
    ADIT_OP_ADD,
    ADIT_OP_SUBTRACT,
    ADIT_OP_MULTIPLY,
    ADIT_OP_DIVIDE,
    ADIT_OP_POWER,
    ADIT_OP_LESS,
    ADIT_OP_LESS_EQUAL,
    ADIT_OP_GREATER,
    ADIT_OP_GREATER_EQUAL,
} AditOperation;

typedef struct AditFunction AditFunction;

typedef struct {
    AditOperation operation;
    guint16 count;
    guint16 unit; /* An AditUnit */
    union {
        double number;
        AditId id;
        const char *text; /* Interned */
        const AditFunction *function;
        const AditValue *value;
    };
} AditInstruction;

/* How many values it takes from the stack. */
guint adit_instruction_operands(const AditInstruction *code);

/* Whether they are the same, but for the number that one writes. */
bool adit_instruction_is_alike(const AditInstruction *a, const AditInstruction *b);

/* One block, freed with g_free. */
typedef struct {
    gsize length;
    AditInstruction code[];
} AditFormula;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditFormula, g_free)

/* How formulas reach the names of steps. */
typedef struct {
    AditId (*find)(gconstpointer data, const char *name);
    const char *(*name)(gconstpointer data, AditId id);
    gconstpointer data;
    const AditValue *(*value)(gconstpointer data, AditId id); /* For a scope with no array of values */
} AditNames;

/* What an evaluation reads, and what it leaves behind. Zero-initialise it but for `values` and `names`. */
typedef struct {
    const AditValue *values; /* By id; or NULL, and `names` gives them */
    const AditNames *names;
    GPtrArray *strings; /* Holds the strings that were built, until the scope is cleared */
    GArray *held;       /* Likewise the lists and copies: AditValue */
    const char
        *objection; /* Why a function refuses its operands: marked for translation, with %s for the formula */

    bool measured; /* Whether a function that measures shapes ran */
    bool is_slant; /* Whether a clearance up to a height was more than the level width, which follows */
    double level_width;
    AditGap tight_spot; /* The least that was measured */
    AditBox passage;    /* If that was a walkway; else it has no height */
} AditScope;

/* Takes an owned value until the scope is cleared, and returns it borrowed. */
AditValue adit_scope_hold(AditScope *scope, AditValue value);

void adit_scope_clear(AditScope *scope);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditScope, adit_scope_clear)

AditFormula *adit_formula_new(const AditInstruction *code, gsize length);
AditFormula *adit_formula_new_number(double number);
AditFormula *adit_formula_new_point(AditVector point);
AditFormula *adit_formula_new_string(const char *string);

/* `property` may be NULL. */
AditFormula *adit_formula_new_reference(AditId id, const char *property);

/* The literal of a number, a point or a string; NULL for any other value. */
AditFormula *adit_formula_new_literal(const AditValue *value);

gsize adit_formula_size(const AditFormula *formula);

/* Whether they are the same code. Either may be NULL. */
bool adit_formula_is_same(const AditFormula *a, const AditFormula *b);

/* Whether it is one written number, with or without a sign. `number` may be NULL. */
bool adit_formula_is_number(const AditFormula *formula, double *number);

/* Likewise, but it may be arithmetic on written numbers, as `3800 + 200` is. */
bool adit_formula_is_figure(const AditFormula *formula, double *number);

/* Whether it holds an `if`, and so may not need every step that it names. */
bool adit_formula_chooses(const AditFormula *formula);

/* Whether it names no step. */
bool adit_formula_is_constant(const AditFormula *formula);

/* The step, if the formula is a step and any properties after it (`L1`, `L1.end.x`); else 0. */
AditId adit_formula_reference(const AditFormula *formula);

/* The step, if the formula is that step and nothing more; else 0. The formula may be NULL. */
AditId adit_formula_lone_step(const AditFormula *formula);

/* The string, if the formula is one string with no live braces; else NULL. The formula may be NULL. */
const char *adit_formula_lone_string(const AditFormula *formula);

/* Given a step and the properties after it, returns a formula to stand for the first `*used` of those
 * instructions, or NULL to leave them. `*used` starts as all of them. */
typedef AditFormula *(*AditSubstitute)(const AditInstruction *reference, gsize *used, gpointer data);
AditFormula *adit_formula_substitute(const AditFormula *formula, AditSubstitute substitute, gpointer data);

/* The result is borrowed from the scope and its values. The only errors are a value of the wrong type and
 * a text or a list past its limit, and lists that do not pair off: a result that is not finite, such as that
 * of a division by zero, comes back as it is. */
bool adit_formula_evaluate(const AditFormula *formula, AditScope *scope, AditValue *result, GError **error);

/* Text that compiles to the same code, bit for bit. */
void adit_formula_write(const AditFormula *formula, const AditNames *names, GString *out);
char *adit_formula_to_string(const AditFormula *formula, const AditNames *names);

/* Appends a string literal that reads back as exactly `string`: quoted, with no live braces. */
void adit_string_write(const char *string, GString *out);

/* The same for a command, which takes braces as they are. */
void adit_quoted_write(const char *string, GString *out);

/* Likewise, but as a bare word where that will do. */
void adit_text_write(const char *text, GString *out);
