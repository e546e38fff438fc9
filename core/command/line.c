/* Runs one line of the language as one transaction. */
#include "core/command/define.h"
#include "core/command/document-private.h"
#include "core/kinds/registry.h"

#include <glib/gi18n-lib.h>

static bool run_definition(AditDocument *document, AditParser *parser, const char *name, GError **error)
{
    if (name && !adit_check_name(document->drawing, name, error))
        return false;
    g_auto(AditDefinition) definition = {0};
    if (!adit_definition_parse(&definition, document, parser, error) ||
        !adit_parser_expect_end(parser, error)) {
        if (name)
            g_prefix_error(error, "%s: ", name);
        return false;
    }
    definition.step->name = name;
    return adit_define(document, definition.step, definition.picked ? &definition.near : NULL, error) != 0;
}

/* A line is `NAME = ...`, a construction with no name, or a command. Sets `command` for the last. */
static bool read_opening(AditParser *parser, AditName *name, const AditCommand **command, GError **error)
{
    const AditToken first = parser->token;
    if (!adit_parser_name(parser, name, error))
        return false;
    if (adit_parser_accept(parser, '='))
        return true;
    *command = adit_command_find(name->text);
    /* `stretch` is a construction too. */
    if (*command && !(parser->token.type == '(' && adit_kind_find(name->text)))
        return true;
    *command = NULL;
    if (parser->token.type != '(')
        return adit_refuse(error, ADIT_ERROR_NAME, _("“%s” is not a command. To name a value, write %s = …"),
                           name->text, name->text);
    if (!adit_kind_find(name->text))
        return adit_refuse(error, ADIT_ERROR_NAME, _("There is no construction named “%s”."), name->text);
    parser->token = first;
    name->text[0] = '\0';
    return true;
}

static bool run_transaction(AditDocument *document, AditParser *parser, const AditCommand *command,
                            const char *name, GError **error)
{
    adit_document_begin(document);
    const bool ran = command ? command->run(document, parser, error) && adit_parser_expect_end(parser, error)
                             : run_definition(document, parser, *name ? name : NULL, error);
    if (ran && adit_check_cancelled(error))
        return adit_document_commit(document, error);
    adit_document_cancel(document);
    return false;
}

/* A command that solves more than once may have visited a step each time. */
static void record_solved(AditDocument *document, guint start, bool repeats)
{
    const GArray *visited = document->untold;
    g_array_set_size(document->solved, 0);
    if (start < visited->len)
        g_array_append_vals(document->solved, &g_array_index(visited, AditId, start), visited->len - start);
    if (repeats)
        adit_ids_sort(document->solved);
}

bool adit_document_run(AditDocument *document, const char *line, GError **error)
{
    g_auto(AditParser) parser;
    adit_parser_init(&parser, line, adit_drawing_names(document->drawing));
    if (parser.token.type == ADIT_TOKEN_END)
        return true;
    AditName name;
    const AditCommand *command = NULL;
    if (!read_opening(&parser, &name, &command, error))
        return false;
    document->last_made = 0;
    if (document->lines == 0)
        adit_document_clear_remark(document);
    if (command && command->moves_history)
        return adit_parser_expect_end(&parser, error) && command->run(document, &parser, error);

    const guint start = document->untold->len, solves = document->solves;
    document->lines++;
    const bool ran = run_transaction(document, &parser, command, name.text, error);
    document->lines--;
    if (ran && document->lines == 0 && document->previews == 0)
        record_solved(document, start, document->solves > solves + 1);
    adit_document_publish(document);
    return ran;
}

bool adit_document_runf(AditDocument *document, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *line = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return adit_document_run(document, line, error);
}

AditId adit_document_last_made(const AditDocument *document)
{
    return adit_drawing_step(document->drawing, document->last_made) ? document->last_made : 0;
}

const GArray *adit_document_solved(const AditDocument *document)
{
    return document->solved;
}

const char *adit_document_remark(const AditDocument *document)
{
    return document->remark;
}

void adit_document_set_remark(AditDocument *document, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *remark = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_free(document->remark);
    document->remark = remark;
}

void adit_document_clear_remark(AditDocument *document)
{
    g_clear_pointer(&document->remark, g_free);
}
