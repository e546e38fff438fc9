/* What to do instead of the AutoCAD commands that Adit does without. */
#pragma once

/* In the user's language; NULL if the word is not one of them. */
const char *adit_hint_find(const char *word);

/* Likewise for the names of snaps, such as MID, typed where a point is asked for. */
const char *adit_hint_find_snap(const char *word);
