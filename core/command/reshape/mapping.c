/* The geometry of stretching and scaling, by AutoCAD's rules. */
#include "core/command/reshape/mapping.h"

#include <stddef.h>

/* Of a radius: how well other programs' dimensions and hatches fit their arcs. */
#define HOST_FIT 1e-4

bool adit_mapping_takes(const AditMapping *mapping, AditVector point)
{
    return adit_mapping_scales(mapping) ||
           adit_box_overlaps(mapping->window, adit_box_around(point, adit_vector_tolerance(point)));
}

AditVector adit_mapping_point(const AditMapping *mapping, AditVector point)
{
    if (adit_mapping_scales(mapping))
        return adit_vector_advance(mapping->base, adit_vector_subtract(point, mapping->base),
                                   mapping->factor);
    return adit_mapping_takes(mapping, point) ? adit_vector_add(point, mapping->shift) : point;
}

static AditCurve shift_arc(AditCurve arc, AditVector shift)
{
    arc.start = adit_vector_add(arc.start, shift);
    arc.end = adit_vector_add(arc.end, shift);
    arc.center = adit_vector_add(arc.center, shift);
    return arc;
}

AditCurve adit_mapping_curve(const AditMapping *mapping, const AditCurve *curve)
{
    const AditVector start = adit_mapping_point(mapping, curve->start),
                     end = adit_mapping_point(mapping, curve->end);
    if (!adit_curve_is_circular(curve))
        return adit_curve_segment(start, end);
    if (adit_mapping_scales(mapping))
        return (AditCurve){start, end, .center = adit_mapping_point(mapping, curve->center),
                           .radius = curve->radius * mapping->factor, .sweep = curve->sweep};
    const bool closed = adit_curve_is_closed(curve);
    const bool goes = adit_mapping_takes(mapping, closed ? curve->center : curve->start);
    if (closed || goes == adit_mapping_takes(mapping, curve->end))
        return goes ? shift_arc(*curve, mapping->shift) : *curve;
    if (adit_vector_coincide(start, end))
        return adit_curve_segment(start, end);
    /* The bulge is the sagitta over half the chord. */
    return adit_curve_from_bulge(start, end,
                                 adit_curve_bulge(curve) * adit_vector_distance(curve->start, curve->end) /
                                     adit_vector_distance(start, end));
}

static const AditCurve *find_host(const AditCurve *curve, const AditCurve *hosts, unsigned count)
{
    const AditCurve *best = NULL;
    double least = INFINITY;
    for (const AditCurve *host = hosts; host < hosts + count; host++) {
        if (fabs(host->radius - curve->radius) > HOST_FIT * host->radius ||
            adit_vector_distance(host->center, curve->center) > HOST_FIT * host->radius)
            continue;
        const AditVector middle = adit_curve_middle(curve);
        const double distance = adit_vector_distance(middle, adit_curve_nearest(host, middle));
        if (distance < least) {
            least = distance;
            best = host;
        }
    }
    return best;
}

AditCurve adit_mapping_rider(const AditMapping *mapping, const AditCurve *curve, const AditCurve *hosts,
                             unsigned count)
{
    const AditCurve *host = count && adit_curve_is_circular(curve) ? find_host(curve, hosts, count) : NULL;
    if (!host)
        return adit_mapping_curve(mapping, curve);
    const AditCurve image = adit_mapping_curve(mapping, host);
    if (!adit_curve_is_circular(&image))
        return *curve;
    if (image.radius == host->radius && image.sweep == host->sweep)
        return shift_arc(*curve, adit_vector_subtract(image.center, host->center));
    const double ratio = adit_curve_length(&image) / adit_curve_length(host);
    const double middle = adit_curve_locate(host, adit_curve_middle(curve)),
                 half = copysign(adit_curve_length(curve) / 2, curve->sweep * host->sweep);
    return adit_curve_piece(&image, ratio * (middle - half), ratio * (middle + half));
}
