/* The catalogue of a window's actions. One descriptor gives the menu item, the keys, the typed word and
 * the line in the list of shortcuts. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

typedef struct _AditWindow AditWindow;

/* A section of a menu, in the order shown. Within one, items stand in the order in which they were added. */
typedef enum {
    ADIT_MENU_NONE,
    ADIT_MENU_FILE_OPEN,
    ADIT_MENU_FILE_SAVE,
    ADIT_MENU_FILE_EXPORT,
    ADIT_MENU_FILE_CLOSE,
    ADIT_MENU_EDIT_HISTORY,
    ADIT_MENU_EDIT_CLIPBOARD, /* Also in the canvas's context menu, while enabled */
    ADIT_MENU_EDIT_SELECTION, /* Likewise: what can be done to the selected steps */
    ADIT_MENU_EDIT_PREFERENCES,
    ADIT_MENU_VIEW_ZOOM,
    ADIT_MENU_VIEW_SHOW,
    ADIT_MENU_VIEW_AIDS, /* Also toggles in the status bar */
    ADIT_MENU_INSERT_PARTS,
    ADIT_MENU_INSERT_ROAD,
    ADIT_MENU_INSERT_TABLES, /* A submenu */
    ADIT_MENU_INSERT_SHEET,
    ADIT_MENU_INSERT_FILES,
    ADIT_MENU_RELATE_FREEDOM, /* Also in the context menu, while enabled */
    ADIT_MENU_RELATE_KINDS,   /* Likewise */
    ADIT_MENU_DRAWING,
    ADIT_MENU_HELP,
    ADIT_MENU_COUNT,
} AditMenu;

typedef struct {
    const char *name;  /* "save" makes the action "win.save" */
    const char *label; /* N_(); it ends in … if the action asks for more */
    AditMenu menu;
    void (*activate)(AditWindow *window);

    /* The rest are optional. */
    const char *keys;  /* "<Control>y|<Control><Shift>z". A focused entry has the first call on them */
    const char *words; /* That run it from the command line, in any case: "save qsave" */

    /* Asked after every change, selection and action, so they must be cheap. */
    bool (*is_enabled)(AditWindow *window);
    bool (*is_on)(AditWindow *window); /* Makes it a toggle */
} AditAction;

typedef struct AditActions AditActions;

AditActions *adit_actions_new(AditWindow *window);
void adit_actions_free(AditActions *actions);

/* `list` is static, and ends with an action with no name. */
void adit_actions_add(AditActions *actions, const AditAction *list);

/* The nth action, or NULL past the last. */
const AditAction *adit_actions_at(const AditActions *actions, guint index);

/* The action that this word runs, or NULL. */
const AditAction *adit_actions_find_word(const AditActions *actions, const char *word);
void adit_actions_refresh(AditActions *actions);

/* The shortcuts of all the actions, as a list of GtkShortcut. */
GListModel *adit_actions_shortcuts(const AditActions *actions);

/* Appends a section to a menu, with or without the actions that are disabled just now. */
void adit_actions_append_section(const AditActions *actions, AditMenu section, bool disabled, GMenu *menu);

/* Fills the menu bar afresh. A menu with no items is left out. */
void adit_actions_fill_menu_bar(const AditActions *actions, GMenu *bar);

/* The first of an action's keys, as an accelerator, or NULL. */
char *adit_action_first_keys(const AditAction *action);
