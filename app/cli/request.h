/* What adit-cli was asked to do. */
#pragma once

#include "core/solve/relations/direction/direction.h"

#include <glib.h>
#include <stdbool.h>

typedef enum { ACTION_SET, ACTION_DO, ACTION_PRINT, ACTION_JSON, ACTION_OUTPUT, ACTION_TABLE } ActionType;

typedef struct {
    ActionType type;
    const char *option, *value;
} Action;

/* Its strings are the program's arguments. */
typedef struct {
    const char *input;
    const char *units;
    AditDirectMethod direct;
    bool help, version, translate, keeps_blocks;
    GArray *actions;
} Request;

bool request_parse(Request *request, char **arguments, GError **error);
void request_clear(Request *request);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Request, request_clear)

/* Whether the names of steps can be seen, now or in a drawing that is saved. */
bool request_sees_steps(const Request *request);

void request_print_help(void);
