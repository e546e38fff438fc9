/* Calls that wait for the window's document. While a work has it (ui/shell/work.h), all that shows it is
 * unmapped, and so is neither drawn nor sent input. Whatever else the main loop would call must come through
 * here, in place of an idle or a tick callback of its own. */
#pragma once

#include <gtk/gtk.h>

typedef struct _AditWindow AditWindow;

typedef enum {
    ADIT_TURN_NEXT,  /* Before any more input, in order with the works */
    ADIT_TURN_FRAME, /* Before the next frame is laid out, or in a drag eight times a second. Asking again
                        meanwhile adds nothing */
    ADIT_TURN_IDLE,  /* When there is nothing else to do. Likewise */
    ADIT_TURN_COUNT,
} AditTurnTime;

typedef void (*AditTurn)(gpointer data);

/* Calls `turn` once, at that time or as soon after as the document is back. It is not called if the window
 * has closed by then, or if `owner`, a widget that `data` lasts as long as, has left it. `owner` may be NULL.
 */
void adit_window_defer(AditWindow *window, AditTurnTime time, GtkWidget *owner, AditTurn turn, gpointer data);

/* Calls `turn` at once, unless a work has the document: then it is as ADIT_TURN_NEXT. This is for the signals
 * that GTK sends while the busy page takes a widget's place, such as that the keyboard has left. */
void adit_window_soon(AditWindow *window, GtkWidget *owner, AditTurn turn, gpointer data);

/* Forgets a call that is waiting. */
void adit_window_withdraw(AditWindow *window, AditTurn turn, gpointer data);

/* Like ADIT_TURN_NEXT, with the error of the work that was asked for just before, or NULL. */
typedef void (*AditThen)(gpointer data, const GError *error);
void adit_window_then(AditWindow *window, GtkWidget *owner, AditThen then, gpointer data);

/* For the window and its works. `start` takes the job, and no other turn comes until that has ended. */
void adit_turns_attach(AditWindow *window);
void adit_turns_add_job(AditWindow *window, AditTurn start, gpointer job, GDestroyNotify drop);
void adit_turns_end_job(AditWindow *window, const GError *error);

/* Whether calls are being held back for a drag. */
bool adit_turns_are_paced(AditWindow *window);
