/* Where the installed files are, and the language of messages: what both programs set up first. */
#pragma once

/* The path of something that ships with the program, found from the program's own place so that any
 * prefix works: `installed` under the prefix's share folder, or `built` under a build folder's data. */
char *adit_shipped_path(const char *installed, const char *built);

/* Readies the process, and takes the user's locale for everything but numbers, which files and formulas need
 * in one form. */
void adit_program_init(void);
