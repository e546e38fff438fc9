/* adit-cli: opens a drawing, edits it and writes it, with no window. */
#include "app/cli/actions.h"
#include "app/installation.h"
#include "core/base/system.h"
#include "core/io/open.h"
#include "core/solve/relations/relations.h"

#include <glib/gi18n.h>
#include <stdio.h>

static bool has_output(const Request *request)
{
    for (guint i = 0; i < request->actions->len; i++) {
        const ActionType type = g_array_index(request->actions, Action, i).type;
        if (type == ACTION_PRINT || type == ACTION_JSON || type == ACTION_OUTPUT)
            return true;
    }
    return false;
}

static Status serve(const Request *request)
{
    /* Labels, captions and the reasons for failures all find their way into output, which must be the same
     * on every machine. */
    if (has_output(request) && !request->translate)
        adit_system_stop_translating();
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) remarks = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(AditDocument) document =
        adit_open(request->input,
                  &(AditOpening){.units = request->units,
                                 .for_scripts = !request->keeps_blocks && request_sees_steps(request),
                                 .direct = request->direct,
                                 .remarks = remarks},
                  &error);
    for (guint i = 0; i < remarks->len; i++)
        complain("%s", (const char *)remarks->pdata[i]);
    if (!document) {
        complain("%s", error->message);
        return STATUS_REFUSED;
    }
    const Status status =
        actions_run(document, (const Action *)request->actions->data, request->actions->len, NULL);
    if (adit_relations_count_handovers(adit_document_drawing(document)) > 0)
        complain("%s", _("Deformation mapping stopped short, and handed over to matching."));
    return status;
}

int main(int count, char **given)
{
    adit_program_init();
    g_auto(GStrv) arguments = adit_system_arguments(given);
    g_autoptr(GError) error = NULL;
    g_auto(Request) request;
    Status status = STATUS_DONE;
    if (!request_parse(&request, arguments, &error)) {
        complain("%s", error->message);
        status = STATUS_REFUSED;
    } else if (request.help || count == 1) {
        request_print_help();
    } else if (request.version) {
        puts("adit-cli " ADIT_VERSION);
    } else {
        status = serve(&request);
    }
    if (fflush(stdout) != 0 || ferror(stdout)) {
        complain("%s", _("The output could not be written."));
        status = STATUS_REFUSED;
    }
    return (int)status;
}
