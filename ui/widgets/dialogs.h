/* Questions, file choosers and the clipboard. Each returns at once, and calls back only if the user goes on.
 */
#pragma once

#include "ui/shell/window.h"

void adit_dialog_alert(AditWindow *window, const char *heading, const char *body);

/* The same for an error, unless it is only that the user cancelled. */
void adit_dialog_report(AditWindow *window, const char *heading, const GError *error);

typedef struct {
    const char *label; /* N_() */
    AdwResponseAppearance appearance;
    void (*choose)(AditWindow *window);
} AditReply;

/* Cancel, then `answers`, which is static and ends with one that has no label. The last is the default
 * unless it is destructive. Returns the dialog, which may be given an extra child. */
AdwMessageDialog *adit_dialog_ask(AditWindow *window, const char *heading, const char *body,
                                  const AditReply *answers);

typedef struct {
    const char *title;      /* N_() */
    const char *kind;       /* N_(): what the files are, "DXF drawings" */
    const char *extensions; /* "csv xlsx"; "" takes any file, and NULL a folder */

    /* Makes it a chooser for saving. It suggests the drawing's name with the first extension, and adds that
     * to a name that has none of them. */
    bool saves;
    void (*choose)(AditWindow *window, const char *path, gpointer data);
} AditFileQuestion;

/* The question is static, and `data` must last as long as the window. */
void adit_dialog_choose_file(AditWindow *window, const AditFileQuestion *question, gpointer data);

/* `text` is NULL if the clipboard has none, and may be changed in place. */
void adit_clipboard_read(AditWindow *window, void (*take)(AditWindow *window, char *text));
