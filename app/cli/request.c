/* Reads adit-cli's arguments. GOption is no use here: the actions' order matters, a value may begin with
 * `-`, and arguments are UTF-8 whatever the locale. */
#include "app/cli/request.h"

#include "core/base/file.h"
#include "core/formula/error.h"

#include <glib/gi18n.h>
#include <stdio.h>

typedef struct Option {
    const char *name;
    const char *value; /* Its name in the help, or NULL if it takes none */
    const char *help;
    bool (*take)(Request *request, const struct Option *option, const char *value, GError **error);
    ActionType action;
} Option;

static bool take_action(Request *request, const Option *option, const char *value, GError **error)
{
    g_array_append_vals(request->actions,
                        &(Action){option->action, option->name, option->value ? value : NULL}, 1);
    return true;
}

static bool take_units(Request *request, const Option *option, const char *value, GError **error)
{
    request->units = value;
    return true;
}

static bool take_direct(Request *request, const Option *option, const char *value, GError **error)
{
    const bool deforms = g_str_equal(value, "deformation");
    request->direct = deforms ? ADIT_DIRECT_DEFORMATION : ADIT_DIRECT_MATCHING;
    return deforms || g_str_equal(value, "matching") ||
           adit_refuse(error, ADIT_ERROR_SYNTAX, _("--direct takes “matching” or “deformation”, not “%s”."),
                       value);
}

static bool take_translate(Request *request, const Option *option, const char *value, GError **error)
{
    request->translate = true;
    return true;
}

static bool take_blocks(Request *request, const Option *option, const char *value, GError **error)
{
    request->keeps_blocks = true;
    return true;
}

static bool take_help(Request *request, const Option *option, const char *value, GError **error)
{
    request->help = true;
    return true;
}

static bool take_version(Request *request, const Option *option, const char *value, GError **error)
{
    request->version = true;
    return true;
}

static const Option options[] = {
    {"--set", "NAME=VALUE", N_("Change a dimension"), take_action, ACTION_SET},
    {"--do", "LINE", N_("Run any line of the language"), take_action, ACTION_DO},
    {"--print", "FORMULA", N_("Print a value, with enough digits to read back exactly"), take_action,
     ACTION_PRINT},
    {"--json", NULL, N_("Print every step’s state"), take_action, ACTION_JSON},
    {"-o", "FILE", N_("Write .adit, .steps, .pdf, .svg, .png, .dxf, .csv or .xlsx"), take_action,
     ACTION_OUTPUT},
    {"--table", "FILE", N_("Run the later actions for each row of a CSV or XLSX file"), take_action,
     ACTION_TABLE},
    {"--variants", NULL, N_("The same for the variants saved in the drawing"), take_action, ACTION_TABLE},
    {"--units", "UNIT", N_("The unit of a DXF input, whatever its header says"), take_units},
    {"--blocks", NULL, N_("Read a DXF input as the window does, with its blocks kept"), take_blocks},
    {"--direct", "METHOD", N_("Direct relations by “matching” or “deformation”"), take_direct},
    {"--translate", NULL, N_("Write labels and sheets in the system’s language, not in English"),
     take_translate},
    {"--version", NULL, N_("Print the version"), take_version},
    {"--help", NULL, N_("Print this help"), take_help},
};

void request_print_help(void)
{
    puts(_("Usage: adit-cli [INPUT] [ACTION]...\n\n"
           "INPUT is an .adit, .steps, .dxf or .dwg file, or library:NAME. With none the drawing is empty.\n"
           "Actions run in the order given.\n"));
    for (const Option *option = options; option < options + G_N_ELEMENTS(options); option++)
        printf("  %s %-*s %s\n", option->name, 18 - (int)strlen(option->name),
               option->value ? option->value : "", _(option->help));
    puts(_("\nExit status: 0 done; 1 a check fails; 2 bad usage, a refused line, or a file that cannot be\n"
           "read or written; 3 a step has no solution.\n\nFor example:"));
    puts("  adit-cli library:section-semicircle --set width=4200 --print net.area -o section.pdf");
}

/* Takes one option with its value, which follows it or an `=`. */
static bool take_option(Request *request, char ***next, GError **error)
{
    const char *argument = g_str_equal(**next, "-h") ? "--help" : **next;
    const gsize length = strcspn(argument, "=");
    for (const Option *option = options; option < options + G_N_ELEMENTS(options); option++) {
        if (strlen(option->name) != length || strncmp(option->name, argument, length) != 0)
            continue;
        if (!option->value && argument[length])
            break;
        const char *value = !option->value ? "" : argument[length] ? argument + length + 1 : *++*next;
        if (!value)
            return adit_refuse(error, ADIT_ERROR_SYNTAX, _("%s needs its %s."), option->name, option->value);
        return option->take(request, option, value, error);
    }
    return adit_refuse(error, ADIT_ERROR_SYNTAX, _("There is no option “%s”. See adit-cli --help."),
                       argument);
}

bool request_parse(Request *request, char **arguments, GError **error)
{
    *request =
        (Request){.direct = ADIT_DIRECT_MATCHING, .actions = g_array_new(FALSE, FALSE, sizeof(Action))};
    for (char **next = arguments + 1; *next; next++) {
        if (**next == '-') {
            if (!take_option(request, &next, error))
                return false;
        } else if (request->input) {
            return adit_refuse(error, ADIT_ERROR_SYNTAX, _("There can be one input, but “%s” follows “%s”."),
                               *next, request->input);
        } else {
            request->input = *next;
        }
    }
    return true;
}

bool request_sees_steps(const Request *request)
{
    for (guint i = 0; i < request->actions->len; i++) {
        const Action *action = &g_array_index(request->actions, Action, i);
        if (action->type != ACTION_OUTPUT || adit_file_has_extension(action->value, ".adit") ||
            adit_file_has_extension(action->value, ".steps"))
            return true;
    }
    return false;
}

void request_clear(Request *request)
{
    g_array_unref(request->actions);
}
