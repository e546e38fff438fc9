/* Finds each shot's place along the outline. */
#include "core/geometry/survey/ring.h"

#include "core/base/sort.h"
#include "core/geometry/survey/datum.h"

static int compare_samples(const void *a, const void *b)
{
    const AditRingSample *first = a, *second = b;
    return (first->round > second->round) - (first->round < second->round);
}

AditRingSample *adit_ring_new(const AditDeviation *deviation, const AditRegion *outline)
{
    const guint count = deviation->count;
    g_autoptr(AditPath) path = adit_path_new(outline->curves, outline->count);
    const double crown =
        adit_path_locate(path, (AditVector){adit_survey_datum(outline).x, outline->bounds.high.y});
    AditRingSample *samples = g_new0(AditRingSample, count + 2);
    for (guint i = 0; i < count; i++) {
        const AditShot *shot = &deviation->shots[i];
        samples[i + 1] = (AditRingSample){
            remainder(adit_path_locate(path, shot->foot) - crown, outline->perimeter), shot->offset};
    }
    adit_sort(samples + 1, count, sizeof *samples, compare_samples);
    samples[0] = (AditRingSample){samples[count].round - outline->perimeter, samples[count].offset};
    samples[count + 1] = (AditRingSample){samples[1].round + outline->perimeter, samples[1].offset};
    return samples;
}

double adit_ring_measure_gaps(const AditRingSample *ring, guint count, double longest)
{
    double length = 0;
    for (guint i = 0; i < count; i++)
        length += ring[i + 1].round - ring[i].round > longest ? ring[i + 1].round - ring[i].round : 0;
    return length;
}
