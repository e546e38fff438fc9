/* Text in DXF: code pages, escapes and the formatting codes of MTEXT, to and from plain UTF-8. */
#pragma once

#include "core/display/text.h"

#include <glib.h>
#include <stdbool.h>

typedef enum {
    ADIT_DXF_NAME,      /* Of a layer or a block: only \U+ and \M+ */
    ADIT_DXF_ONE_LINE,  /* TEXT: also carets and %% codes */
    ADIT_DXF_PARAGRAPH, /* MTEXT and dimensions: also formatting */
} AditDxfTextForm;

/* The iconv name of the encoding that a file's strings are in. The bytes outrank the header, which often
 * names the code page of the machine that wrote UTF-8. */
char *adit_dxf_text_encoding(const char *bytes, gsize size);

/* Plain UTF-8 with no control character but the newline. Bytes that are not text become U+FFFD. */
char *adit_dxf_text_decode(const char *bytes, gsize size, const char *encoding, AditDxfTextForm form);

/* How a line's first letter is set. */
typedef struct {
    double height, width, slant;
    int colour; /* An index, or 0 for the entity's */
    bool is_underlined;
    bool varies; /* A later letter is set otherwise */
} AditDxfLettering;

/* The same, and appends the lettering of each line to an array. `usual` is that before any code. */
char *adit_dxf_text_decode_lines(const char *bytes, gsize size, const char *encoding, AditDxfTextForm form,
                                 AditDxfLettering usual, GArray *letterings);

bool adit_dxf_letterings_match(const AditDxfLettering *a, const AditDxfLettering *b);

/* MTEXT that shows exactly `plain`. */
char *adit_dxf_text_encode(const char *plain);

/* Tells one text style's font from another's. Interned. */
const char *adit_dxf_font_key(AditFont font);
