/* JSON as a tree of GVariant, and the comparison of such trees. */
#pragma once

#include "core/command/document.h"

/* An object is a{sv}, an array av, a string s, a number d, and null (). Bad syntax fails the test. */
GVariant *json_read(const char *text);

/* What `adit-cli --json` would print. */
GVariant *json_state(const AditDocument *document);

/* An object's member, or NULL. */
GVariant *json_member(GVariant *object, const char *name);

/* Numbers may differ by 1e-6, or by the fraction `slack` of their size. Lists of names may come in any order.
 */
bool same_json(GVariant *found, GVariant *wanted, double slack);
