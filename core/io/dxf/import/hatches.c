/* Writes the steps of a hatch: its loops, and for each face a region and the hatch of that. */
#include "core/command/compose.h"
#include "core/display/annotation/patterns.h"
#include "core/io/dxf/import/importer.h"
#include "core/kinds/regions/own-patterns.h"

static bool encloses(const AditPath *outer, const AditPath *inner)
{
    return outer != inner && adit_box_contains(outer->bounds, inner->bounds) &&
           adit_curves_winding(outer->curves, outer->count, adit_curve_middle(&inner->curves[0])) != 0;
}

typedef struct {
    const AditPath *path;
    guint depth; /* How many others enclose it */
    AditId step;
} Loop;

/* The face just inside a loop, less the loops directly within it. */
static AditId add_face(const AditDxfImporter *importer, const Loop *outer, const Loop *loops, guint count)
{
    const AditPath *path = outer->path;
    adit_dxf_write_words(importer, "region(%i", outer->step);
    for (guint i = 0; i < count; i++)
        if (loops[i].step && loops[i].depth == outer->depth + 1 && encloses(path, loops[i].path))
            adit_dxf_write_words(importer, ", %i", loops[i].step);
    const double depth = fmax(1e-6 * path->length, 100 * adit_vector_tolerance(path->bounds.high));
    adit_pick_write(path->curves, path->count, copysign(depth, adit_curves_area(path->curves, path->count)),
                    importer->import->text);
    return adit_dxf_finish_step(importer, importer->sheet ? adit_dxf_hidden_layer(importer) : NULL);
}

static const char *pattern_name(const char *dxf_name)
{
    for (const AditPattern *pattern = adit_patterns(); pattern->name; pattern++)
        if (g_ascii_strcasecmp(pattern->dxf_name, dxf_name) == 0)
            return pattern->name;
    return "lines";
}

static void write_pattern(const AditDxfImporter *importer, const AditDxfHatch *hatch)
{
    const AditHatch *own = &hatch->own;
    const double angle = own->pattern ? own->angle : hatch->angle;
    adit_dxf_write_words(importer, ", %s",
                         own->pattern
                             ? adit_own_pattern_put(adit_document_drawing(importer->document), own->pattern)
                             : pattern_name(hatch->pattern));
    if (angle != 0)
        adit_dxf_write_words(importer, ", angle: %n", angle);
    if (own->pattern)
        adit_dxf_write_words(importer, ", scale: %l", adit_dxf_tidy(own->size));
    if (own->pattern && adit_vector_length(own->origin) > 0)
        adit_dxf_write_words(importer, ", origin: %p", own->origin);
    if (own->pattern && own->is_mirrored)
        adit_dxf_write_words(importer, ", mirrored: 1");
}

bool adit_dxf_add_hatch(const AditDxfImporter *importer, const AditDxfHatch *hatch, const char *layer)
{
    const guint count = hatch->loops->len;
    g_autofree Loop *loops = g_new(Loop, count);
    for (guint i = 0; i < count; i++) {
        loops[i] =
            (Loop){hatch->loops->pdata[i], 0,
                   adit_dxf_add_path(importer, hatch->loops->pdata[i], adit_dxf_hidden_layer(importer))};
        for (guint j = 0; j < count; j++)
            loops[i].depth += encloses(hatch->loops->pdata[j], loops[i].path);
    }
    bool filled = false;
    for (guint i = 0; i < count; i++) {
        const bool is_filled =
            loops[i].step && loops[i].depth % 2 == 0 && loops[i].depth <= hatch->most_depth;
        const AditId face =
            is_filled ? add_face(importer, &loops[i], loops, loops[i].depth < hatch->most_depth ? count : 0)
                      : 0;
        if (face) {
            adit_dxf_write_words(importer, "hatch(%i", face);
            write_pattern(importer, hatch);
            filled |= adit_dxf_finish_step(importer, layer) != 0;
        }
    }
    return filled;
}
