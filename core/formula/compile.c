/* Compiles a formula by recursive descent. From the loosest binding to the tightest:
 *
 *     comparison   sum   product   sign   power   property   number, string, name, call, brackets
 */
#include "core/base/intern.h"
#include "core/formula/function.h"
#include "core/formula/parser.h"

#include <glib/gi18n-lib.h>

typedef struct {
    AditParser *parser;
    AditFormula *formula;
    gsize capacity;
    guint depth;
    GError **error;
} Compiler;

typedef enum { LEVEL_COMPARISON, LEVEL_SUM, LEVEL_PRODUCT, LEVEL_SIGN } Level;

static bool compile_level(Compiler *compiler, Level level);

static bool emit(Compiler *compiler, AditInstruction instruction)
{
    const gsize length = compiler->formula ? compiler->formula->length : 0;
    if (length == compiler->capacity) {
        compiler->capacity = MAX(4, 2 * length);
        compiler->formula =
            g_realloc(compiler->formula, sizeof(AditFormula) + compiler->capacity * sizeof instruction);
    }
    compiler->formula->code[length] = instruction;
    compiler->formula->length = length + 1;
    return true;
}

/* Every way back up the grammar passes through here, so this one limit bounds the recursion. */
static bool compile_nested(Compiler *compiler, Level level)
{
    if (compiler->depth == ADIT_FORMULA_NESTING_LIMIT)
        return adit_refuse(compiler->error, ADIT_ERROR_LIMIT, _("The formula is nested more than %d deep."),
                           ADIT_FORMULA_NESTING_LIMIT);
    compiler->depth++;
    const bool compiled = compile_level(compiler, level);
    compiler->depth--;
    return compiled;
}

/* What stands between a string's braces: a formula, and perhaps its decimals. */
static bool compile_field(Compiler *compiler, const char *start, const char *end)
{
    g_autofree char *text = g_strndup(start, (gsize)(end - start));
    AditParser *outer = compiler->parser;
    g_auto(AditParser) inner;
    adit_parser_init(&inner, text, outer->names);
    compiler->parser = &inner;
    bool compiled = compile_nested(compiler, LEVEL_COMPARISON);
    compiler->parser = outer;

    double decimals = ADIT_DECIMALS_AS_NEEDED;
    if (compiled && adit_parser_accept(&inner, ':')) {
        compiled = adit_parser_number(&inner, &decimals, compiler->error);
        decimals = CLAMP(decimals, 0, 15);
    }
    return compiled && adit_parser_expect_end(&inner, compiler->error) &&
           emit(compiler, (AditInstruction){ADIT_OP_FIELD, .count = (guint16)decimals});
}

static bool emit_text(Compiler *compiler, GString *text, bool first)
{
    const AditInstruction piece = {first ? ADIT_OP_STRING : ADIT_OP_APPEND, .text = adit_intern(text->str)};
    if (first || text->len)
        emit(compiler, piece);
    g_string_truncate(text, 0);
    return true;
}

/* A doubled brace is one plain brace, and so is one that is never closed. */
static bool compile_string(Compiler *compiler)
{
    g_autofree char *source = adit_parser_text(compiler->parser, compiler->error);
    g_autoptr(GString) text = g_string_new(NULL);
    const char *last_close = strrchr(source, '}');
    bool first = true;
    for (const char *next = source; *next; next++) {
        const bool doubled = (*next == '{' || *next == '}') && next[1] == *next;
        if (*next != '{' || doubled || !last_close || last_close < next) {
            g_string_append_c(text, *next);
            next += doubled;
            continue;
        }
        const char *close = strchr(next, '}');
        if (!emit_text(compiler, text, first) || !compile_field(compiler, next + 1, close))
            return false;
        first = false;
        next = close;
    }
    return emit_text(compiler, text, first);
}

static bool compile_call(Compiler *compiler)
{
    AditName name;
    if (!adit_parser_name(compiler->parser, &name, compiler->error))
        return false;
    const AditFunction *function = adit_function_find(name.text);
    if (!function)
        return adit_refuse(compiler->error, ADIT_ERROR_NAME,
                           _("“%s” is not a function. A construction needs a line of its own."), name.text);
    adit_parser_advance(compiler->parser);
    guint count = 0;
    do {
        if (!compile_nested(compiler, LEVEL_COMPARISON))
            return false;
        count++;
    } while (adit_parser_accept(compiler->parser, ','));
    if (count < function->least || count > function->most)
        return adit_refuse(compiler->error, ADIT_ERROR_SYNTAX, _("“%s” is written as %s."), function->name,
                           function->usage);
    return adit_parser_expect(compiler->parser, ')', compiler->error) &&
           emit(compiler, (AditInstruction){ADIT_OP_CALL, (guint16)count, .function = function});
}

static bool compile_brackets(Compiler *compiler)
{
    if (!compile_nested(compiler, LEVEL_COMPARISON))
        return false;
    if (adit_parser_accept(compiler->parser, ',') &&
        !(compile_nested(compiler, LEVEL_COMPARISON) && emit(compiler, (AditInstruction){ADIT_OP_PAIR})))
        return false;
    return adit_parser_expect(compiler->parser, ')', compiler->error);
}

static bool compile_primary(Compiler *compiler)
{
    AditParser *parser = compiler->parser;
    const AditToken token = parser->token;
    if (token.type == ADIT_TOKEN_NUMBER && !isfinite(token.number))
        return adit_refuse(compiler->error, ADIT_ERROR_LIMIT, _("A number is too large."));
    if (adit_parser_accept(parser, ADIT_TOKEN_NUMBER))
        return emit(compiler,
                    (AditInstruction){ADIT_OP_NUMBER, .unit = (guint16)token.unit, .number = token.number});
    if (token.type == ADIT_TOKEN_STRING)
        return compile_string(compiler);
    if (adit_parser_accept(parser, '('))
        return compile_brackets(compiler);
    if (token.type != ADIT_TOKEN_NAME)
        return adit_parser_fail(parser, _("a number, a name or “(”"), compiler->error);
    if (adit_parser_peek(parser) == '(')
        return compile_call(compiler);
    if (adit_parser_accept_word(parser, "pi"))
        return emit(compiler, (AditInstruction){ADIT_OP_PI, .number = G_PI});
    const AditId id = adit_parser_step(parser, compiler->error);
    return id && emit(compiler, (AditInstruction){ADIT_OP_STEP, .id = id});
}

static bool compile_power(Compiler *compiler)
{
    if (!compile_primary(compiler))
        return false;
    while (adit_parser_accept(compiler->parser, '.')) {
        AditName name;
        if (!adit_parser_name(compiler->parser, &name, compiler->error))
            return false;
        emit(compiler, (AditInstruction){ADIT_OP_PROPERTY, .text = adit_intern(name.text)});
    }
    if (!adit_parser_accept(compiler->parser, '^'))
        return true;
    return compile_nested(compiler, LEVEL_SIGN) && emit(compiler, (AditInstruction){ADIT_OP_POWER});
}

static bool compile_sign(Compiler *compiler)
{
    if (adit_parser_accept(compiler->parser, '+'))
        return compile_nested(compiler, LEVEL_SIGN);
    if (!adit_parser_accept(compiler->parser, '-'))
        return compile_power(compiler);
    if (!compile_nested(compiler, LEVEL_SIGN))
        return false;
    /* A written negative number is one literal, so that it can be dragged and driven like any other. */
    AditInstruction *last = &compiler->formula->code[compiler->formula->length - 1];
    if (last->operation != ADIT_OP_NUMBER)
        return emit(compiler, (AditInstruction){ADIT_OP_NEGATE});
    last->number = -last->number;
    return true;
}

static bool accept_operator(AditParser *parser, Level level, AditOperation *operation)
{
    static const struct {
        int token;
        Level level;
        AditOperation operation;
    } operators[] = {
        {'<', LEVEL_COMPARISON, ADIT_OP_LESS},
        {'>', LEVEL_COMPARISON, ADIT_OP_GREATER},
        {ADIT_TOKEN_LESS_EQUAL, LEVEL_COMPARISON, ADIT_OP_LESS_EQUAL},
        {ADIT_TOKEN_GREATER_EQUAL, LEVEL_COMPARISON, ADIT_OP_GREATER_EQUAL},
        {'+', LEVEL_SUM, ADIT_OP_ADD},
        {'-', LEVEL_SUM, ADIT_OP_SUBTRACT},
        {'*', LEVEL_PRODUCT, ADIT_OP_MULTIPLY},
        {'/', LEVEL_PRODUCT, ADIT_OP_DIVIDE},
    };
    for (guint i = 0; i < G_N_ELEMENTS(operators); i++)
        if (operators[i].token == parser->token.type && operators[i].level == level) {
            *operation = operators[i].operation;
            adit_parser_advance(parser);
            return true;
        }
    return false;
}

static bool compile_level(Compiler *compiler, Level level)
{
    if (level == LEVEL_SIGN)
        return compile_sign(compiler);
    if (!compile_level(compiler, level + 1))
        return false;
    for (AditOperation operation; accept_operator(compiler->parser, level, &operation);) {
        if (!compile_level(compiler, level + 1))
            return false;
        emit(compiler, (AditInstruction){operation});
        /* `a < b < c` does not mean what it seems to, so it is left to be refused. */
        if (level == LEVEL_COMPARISON)
            break;
    }
    return true;
}

AditFormula *adit_parser_formula(AditParser *parser, GError **error)
{
    Compiler compiler = {.parser = parser, .error = error};
    if (!compile_level(&compiler, LEVEL_COMPARISON))
        g_clear_pointer(&compiler.formula, g_free);
    return compiler.formula;
}

AditFormula *adit_formula_parse(const char *text, const AditNames *names, GError **error)
{
    g_auto(AditParser) parser;
    adit_parser_init(&parser, text, names);
    g_autoptr(AditFormula) formula = adit_parser_formula(&parser, error);
    return formula && adit_parser_expect_end(&parser, error) ? g_steal_pointer(&formula) : NULL;
}
