/* Hatches: a pattern of dashed parallel lines, cut to a region. */
#pragma once

#include "core/geometry/region.h"

/* A hatch of more strokes than this is shown as a tint. */
#define ADIT_HATCH_MAX_STROKES 200000
#define ADIT_HATCH_TINT 0.2

#define ADIT_PATTERN_DASH_LIMIT 16

/* One family of parallel lines, as in a PAT file. Lengths are paper millimetres, unless the pattern is in the
 * model. */
typedef struct {
    double angle;
    AditVector origin;
    AditVector offset;                      /* From a line to the next: x along the lines, y across them */
    guint dash_count;                       /* 0 for unbroken lines */
    double dashes[ADIT_PATTERN_DASH_LIMIT]; /* A dash is positive, a gap negative and a dot 0 */
} AditPatternLines;

typedef struct {
    const char *name;
    const char *label;    /* Untranslated */
    const char *dxf_name; /* The nearest pattern that other CAD programs know */
    guint count;
    const AditPatternLines *lines;
    bool is_in_model; /* It came from a file: it is sized in the model, and goes wherever its hatch does */
} AditPattern;

typedef struct {
    const AditRegion *region;
    const AditPattern *pattern; /* It lasts for ever */
    double angle;               /* Turns the pattern */
    double size;                /* Enlarges the pattern; 1 as designed */
    AditVector origin;          /* Of the pattern. Hatches that share it line up */
    bool is_mirrored;           /* The pattern's x is negated before it is turned */
} AditHatch;

/* The hatch with its pattern as it lies after a transform. One that is sized on paper keeps to the sheet. */
AditHatch adit_hatch_carry_pattern(AditHatch hatch, const AditTransform *transform);

/* Model millimetres to one of the pattern, at a sheet's scale; and from the pattern's frame to the model. */
double adit_hatch_size(const AditHatch *hatch, double scale);
AditTransform adit_hatch_placement(const AditHatch *hatch);

typedef void (*AditStrokeVisitor)(AditVector start, AditVector end, gpointer data);

/* Visits the strokes that lie in `area`, with `scale` model millimetres to one of paper; a dot is a stroke
 * of no length. Visits none and returns false when there would be too many. */
bool adit_hatch_strokes(const AditHatch *hatch, double scale, AditBox area, AditStrokeVisitor visit,
                        gpointer data);

/* The least distance between neighbouring lines of one family, in paper millimetres. */
double adit_hatch_spacing(const AditHatch *hatch, double scale);
