/* Writes JSON's objects and arrays straight into a text, one member to a line. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* An object or an array that is being written. Only the innermost open one may be added to. */
typedef struct {
    GString *out;
    guint depth, count;
    bool is_object;
} AditJson;

AditJson adit_json_start(GString *out);
void adit_json_end(const AditJson *json);

/* Each adds a member. Its `name` is NULL in an array. */
AditJson adit_json_add_object(AditJson *json, const char *name);
AditJson adit_json_add_array(AditJson *json, const char *name);
void adit_json_add_string(AditJson *json, const char *name, const char *text);
void adit_json_add_number(AditJson *json, const char *name, double number);
