/* Runs another program, with no shell, within limits of time and size. */
#pragma once

#include <glib.h>

typedef enum {
    ADIT_PROGRAM_EXITED,
    ADIT_PROGRAM_CRASHED,
    ADIT_PROGRAM_TOO_SLOW,
    ADIT_PROGRAM_TOO_LARGE, /* Its file, or what it printed */
} AditProgramEnd;

typedef struct {
    const char *const *arguments; /* The program's path first, and NULL last */
    const char *folder;           /* Where it works */
    const char *output;           /* The file that it writes, which may not pass ADIT_FILE_SIZE_LIMIT */
    double seconds;

    /* What came of it. */
    AditProgramEnd end;
    int status;       /* Once it has exited */
    GString *printed; /* The caller's; both of the program's streams are appended to it */
} AditProgram;

/* Waits for its end, in any thread. Fails only if it cannot start, or if the thread's current GCancellable is
 * cancelled, which stops it. */
gboolean adit_program_run(AditProgram *program, GError **error);
