/* The frame of a sheet and its title block, laid out from a short text: see docs/sheets.md. */
#pragma once

#include "core/display/list.h"

typedef enum {
    ADIT_FRAME_LABEL,
    ADIT_FRAME_FIELD,
    ADIT_FRAME_BARE, /* A field with no lines round it */
    ADIT_FRAME_BOX,
    ADIT_FRAME_ROWS,
    ADIT_FRAME_LOGO,
    ADIT_FRAME_SPACE,     /* Draws nothing, and keeps the drawing out */
    ADIT_FRAME_ATTRIBUTE, /* A field that fills the dimension `words` of the layout's block */
} AditFramePartType;

/* The title block; a strip in the left margin, which is turned to be read from the right; or a box in a top
 * corner, which is read from the far side of a folded sheet. */
typedef enum {
    ADIT_FRAME_BLOCK,
    ADIT_FRAME_SIDE_BOTTOM,
    ADIT_FRAME_SIDE_TOP,
    ADIT_FRAME_CORNER,
    ADIT_FRAME_AREAS
} AditFrameArea;

typedef struct {
    AditFramePartType type;
    AditFrameArea area;
    AditBox box; /* Paper millimetres rightwards and downwards from the area's top left, as it is read */
    double size; /* The height of its text, or the number of its rows */
    char *field, *words; /* NULL where it has none */
} AditFramePart;

typedef struct AditFrameLayout {
    double binding, wide_margin, narrow_margin; /* The left margin; the others on A2 and up, and below */
    AditVector sizes[ADIT_FRAME_AREAS];
    GArray *parts;
    struct AditFrameLayout *later; /* Or NULL */

    /* A block that stands for the title block, or for the whole frame. Whoever has the drawing draws it. */
    const char *block;   /* Interned; or NULL */
    AditVector block_at; /* From the paper's lower right corner */
    double block_scale;
    bool has_no_border;
} AditFrameLayout;

/* The text of the layout "iso", "chinese" or "russian", with the captions of its fields in the user's
 * language; NULL for any other name. */
char *adit_frame_standard_text(const char *name);

/* NULL for a text with a bad line, whose number, from 1, is then in `*bad_line`. */
AditFrameLayout *adit_frame_layout_parse(const char *text, guint *bad_line);
void adit_frame_layout_free(AditFrameLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditFrameLayout, adit_frame_layout_free)

/* The form for the later sheets of a set: what follows the line `later`, or else the layout itself. */
const AditFrameLayout *adit_frame_layout_later(const AditFrameLayout *layout);

/* Whether Adit works the field out, so that the user is not asked for it. */
bool adit_frame_field_is_automatic(const char *field);

/* In millimetres from the lower left corner of paper of this size. */
AditBox adit_frame_border(const AditFrameLayout *layout, AditVector paper);
AditBox adit_frame_title_block(const AditFrameLayout *layout, AditVector paper);
AditBox adit_frame_corner(const AditFrameLayout *layout, AditVector paper); /* It may be empty */

bool adit_frame_has_logo(const AditFrameLayout *layout);

/* Returns a field's text, or NULL for none. */
typedef const char *(*AditFieldReader)(const char *field, gpointer data);

/* A field's text as it is shown, or NULL. */
char *adit_frame_read_field(const char *field, AditFieldReader read, gpointer data);

/* `origin` is the paper's lower left corner, in the list's coordinates. `logo` may be NULL. */
void adit_draw_frame(AditDisplayList *list, const AditFrameLayout *layout, AditVector origin,
                     AditVector paper, const AditPicture *logo, AditFieldReader read, gpointer data);
