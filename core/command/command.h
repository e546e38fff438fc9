/* The commands of the language. The file NAME.c, once listed in meson.build, defines
 * `adit_commands_NAME`: an array that ends with a command with no name. */
#pragma once

#include "core/command/document.h"
#include "core/formula/parser.h"

typedef struct {
    const char *name;
    const char *usage; /* "rename OLD NEW" */
    const char *help;  /* Marked for translation */

    /* Reads the rest of the line and changes the drawing. The document then checks that the line has
     * ended, solves, and takes everything back if anything was refused. */
    bool (*run)(AditDocument *document, AditParser *parser, GError **error);

    bool moves_history; /* Undo and redo, which run outside any transaction */
} AditCommand;

#define ADIT_COMMAND_FAMILY(name) extern const AditCommand adit_commands_##name[];
#include "core/command/families.h"
#undef ADIT_COMMAND_FAMILY

/* NULL when there is none. */
const AditCommand *adit_command_find(const char *name);

/* The nth command, or NULL past the last. */
const AditCommand *adit_command_at(guint index);
