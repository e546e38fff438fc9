/* The words of the library and the title blocks in every shipped language at once, which gettext cannot give.
 * The build makes the table with data/po/glossary. */
#pragma once

typedef struct {
    const char *english, *translation;
} AditGloss;

/* Ends with a zeroed entry. */
extern const AditGloss adit_glossary[];
