/* All that differs between systems and that GLib does not hide: system-posix.c and system-windows.c each
 * supply it. Paths are GLib's, which on Windows are UTF-8. */
#pragma once

#include <glib.h>
#include <glib/gstdio.h>
#include <stdbool.h>
#include <stdio.h>

/* Readies the process, before any other call. */
void adit_system_start(void);

/* The program's arguments, given those of main(), which on Windows may have lost letters. */
GStrv adit_system_arguments(char **given);

/* From here on, messages are in a language such as "zh_CN"; or are left untranslated. */
void adit_system_prefer_language(const char *language);
void adit_system_stop_translating(void);

/* For a library that prints numbers in the user's way, with a decimal comma. */
void adit_system_call_with_plain_numbers(void (*call)(gpointer data), gpointer data);

/* Whether so much more memory can be taken and used. */
bool adit_system_has_memory(gsize bytes);

/* The running program's own file, or NULL. */
char *adit_system_own_program(void);

/* The file of another program, on the search path or where installers put programs; or NULL. */
char *adit_system_find_program(const char *name);

/* Opens a file in the program that the user has for its type. False where that is left to the toolkit. */
bool adit_system_show_file(const char *path);

/* Settings that the toolkit must be given here: a name, its value, and so on until NULL. */
const char *const *adit_system_toolkit_settings(void);

/* The printable characters that cannot be in a file's name. */
const char *adit_system_signs_not_in_names(void);

/* Makes a new file for writing bytes, named as the pattern with its XXXXXX replaced. NULL, with errno, if it
 * cannot. Programs that this one starts do not inherit it. */
FILE *adit_system_create(char *pattern, int mode);

/* Sends what was written to the disk itself. False, with errno, if it cannot. */
bool adit_system_flush(FILE *file);

/* Gives a closed file another's name in one step, with the permissions of `old`, which is NULL if the name is
 * new. Returns 0, or an errno: EBUSY where another program holds the old file open. */
int adit_system_replace(const char *path, const char *target, const GStatBuf *old);

/* Marks a file as in use, until it is closed or the program dies. Others can still read it. */
void adit_system_lock(FILE *file);

/* Whether the file is there, and no running program has locked it. */
bool adit_system_is_abandoned(const char *path);
