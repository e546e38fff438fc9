/* The list of commands. */
#include "core/command/command.h"

#define ADIT_COMMAND_FAMILY(name) adit_commands_##name,
static const AditCommand *const families[] = {
#include "core/command/families.h"
};

const AditCommand *adit_command_at(guint index)
{
    for (guint i = 0; i < G_N_ELEMENTS(families); i++)
        for (const AditCommand *command = families[i]; command->name; command++)
            if (index-- == 0)
                return command;
    return NULL;
}

const AditCommand *adit_command_find(const char *name)
{
    for (guint i = 0; i < G_N_ELEMENTS(families); i++)
        for (const AditCommand *command = families[i]; command->name; command++)
            if (g_str_equal(command->name, name))
                return command;
    return NULL;
}
