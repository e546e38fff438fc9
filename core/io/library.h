/* The library: the drawings and catalogues that are built into the program, and the user's own. */
#pragma once

#include <glib.h>

#define ADIT_LIBRARY_PREFIX "library:"

/* Where the user's own drawings and catalogues are. It may not exist. */
char *adit_library_user_folder(void);

/* The path of the user's own file with this name and extension, or NULL. */
char *adit_library_find_own(const char *name, const char *extension);

/* A built-in file, followed by a NUL; or NULL. */
GBytes *adit_library_find_built_in(const char *name, const char *extension);

/* A built-in drawing's lines, with its labels and notes in the user's language; or NULL. */
char *adit_library_read_script(const char *name);

/* What a list shows for a catalogue's row. Steps keep the name, so they work in any language. */
const char *adit_library_row_label(const char *name);

/* The sorted names, without the extension, of the built-in files or of the user's own. */
GStrv adit_library_list_built_in(const char *extension);
GStrv adit_library_list_own(const char *extension);
