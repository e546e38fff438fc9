/* Text in DXF: code pages, escapes and the formatting codes of MTEXT, to and from plain UTF-8. */
#pragma once

#include <glib.h>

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

/* MTEXT that shows exactly `plain`. */
char *adit_dxf_text_encode(const char *plain);
