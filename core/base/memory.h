/* Keeps an import or an export from running out of memory, which GLib answers by ending the program. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* While a watch lasts, its thread works on the file of that name, and the checks below are in force. Once
 * one has failed they all do, until the outermost watch ends: so work may stop short with no word, and be
 * refused by a last check. Saving and editing have no watch, and may use what is left. */
typedef struct {
    const char *outer;
} AditMemoryWatch;

/* A NULL path watches nothing. */
AditMemoryWatch adit_memory_watch(const char *path);
void adit_memory_watch_end(const AditMemoryWatch *watch);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AditMemoryWatch, adit_memory_watch_end)

/* Refuses, with G_FILE_ERROR_NOMEM, when little is left. It is cheap enough for any loop. */
bool adit_memory_check(GError **error);

/* The same before a large block is taken. */
bool adit_memory_check_for(gsize bytes, GError **error);
