/* Text on a drawing: its font, its size and where each of its lines stands. */
#pragma once

#include "core/geometry/transform.h"

#include <pango/pango.h>

#define ADIT_FONT_FAMILIES "Noto Sans CJK SC,DejaVu Sans,sans-serif"
#define ADIT_TEXT_PITCH (5. / 3) /* Baseline to baseline, in text heights, as in DXF */
#define ADIT_TEXT_LAYOUT_EM 100. /* The size at which adit_text_layout() shapes */

/* All zeros are Adit's own font. */
typedef struct {
    const char *family; /* Interned. One that is not installed is drawn in Adit's own */
    double width;       /* Stretches the letters: 0.7 is narrow */
    float slant;        /* In degrees from the upright, rightwards */
    float spacing;      /* Multiplies the distance between lines */
} AditFont;

/* Joins the names of a stroke font and of its "big font" for Chinese, as one family. */
#define ADIT_BIG_FONT_JOINT '+'

static inline double adit_font_shear(AditFont font)
{
    return tan(font.slant * ADIT_RADIANS_PER_DEGREE);
}

/* Baseline to baseline, in text heights. */
static inline double adit_font_pitch(AditFont font)
{
    return ADIT_TEXT_PITCH * (font.spacing > 0 ? font.spacing : 1);
}

static inline double adit_font_width(AditFont font)
{
    return font.width > 0 ? font.width : 1;
}

/* A name goes into DXF and SVG as it is, and a comma would make it a list of fonts. */
bool adit_font_name_is_valid(const char *family);

bool adit_font_is_missing(AditFont font);

/* How much its letters are stretched as they are drawn, by its width and by any font that stands in for it.
 */
double adit_font_stretch(AditFont font);

/* The height of a capital, in ems. */
double adit_font_capital(AditFont font);

typedef enum { ADIT_ALIGN_START, ADIT_ALIGN_MIDDLE, ADIT_ALIGN_END } AditAlign;

/* How much of a text lies before the point to which it is aligned. */
static inline double adit_align_share(AditAlign align)
{
    return (int)align / 2.;
}

/* Plain UTF-8, never markup; a newline starts a new line. */
typedef struct {
    const char *string;
    AditVector at;
    double height; /* Of a capital letter, in paper millimetres */
    double angle;
    AditAlign across; /* Left, centre or right of the text is at `at` */
    AditAlign up;     /* The last baseline, the middle or the top is at `at` */
    AditFont font;    /* A display list gives each text that is added the font of its present style */
} AditText;

/* The width of the longest line, and from the last baseline to the top of the first line's capitals. */
AditVector adit_text_size(AditFont font, const char *string, double height);

/* In what follows, `scale` is model millimetres to one of paper. */

/* Anticlockwise from the lower left, as the text is read. */
void adit_text_corners(const AditText *text, double scale, AditVector corners[4]);

/* The point on the baseline of line number `line`, from 0, to which that line is aligned. */
AditVector adit_text_line_anchor(const AditText *text, double scale, guint line);

/* A reflection moves the text to the image of its box, and leaves it readable. */
AditText adit_text_transform(const AditText *text, const AditTransform *transform);

/* The string with line breaks put in so that it is no wider than `width`, where its words allow. */
char *adit_text_wrap(AditFont font, const char *string, double height, double width);

/* What was typed, with AutoCAD's %%c, %%d and %%p as ⌀, ° and ±. */
char *adit_text_expand_codes(const char *typed);

/* One line, shaped without hinting so that it has the same proportions at every size. It is not stretched. */
PangoLayout *adit_text_layout(AditFont font, const char *line);
