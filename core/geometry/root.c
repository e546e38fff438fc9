/* Walks both ways in growing strides. A root shows as a change of sign, as a dip towards zero, or at the
 * edge of a gap. */
#include "core/geometry/root.h"

#include <math.h>

enum { HALVINGS = 80 };

typedef struct {
    double x, y;
} Sample;

typedef struct {
    AditRootFunction function;
    gpointer data;
    double start, tolerance;
    double root; /* The nearest so far, or infinity */
} Search;

static Sample sample(const Search *search, double x)
{
    const double y = search->function(x, search->data);
    return (Sample){x, isfinite(y) ? y : NAN};
}

static void offer(Search *search, Sample found)
{
    if (fabs(found.y) <= search->tolerance &&
        fabs(found.x - search->start) < fabs(search->root - search->start))
        search->root = found.x;
}

static bool same_sign(Sample a, Sample b)
{
    return a.y > 0 ? b.y > 0 : a.y < 0 && b.y < 0;
}

/* Closes in on where the sign of `kept` ends: at a root, a step or a gap. */
static void bisect(Search *search, Sample kept, Sample lost)
{
    for (int i = 0; i < HALVINGS; i++) {
        const double x = (kept.x + lost.x) / 2;
        if (x == kept.x || x == lost.x)
            break;
        const Sample middle = sample(search, x);
        *(same_sign(kept, middle) ? &kept : &lost) = middle;
    }
    offer(search, fabs(lost.y) <= fabs(kept.y) ? lost : kept);
}

/* Golden-section search of a dip, which may touch zero or hide two roots. */
static void descend(Search *search, Sample a, Sample least, Sample b)
{
    const Sample inner = a;
    for (int i = 0; i < HALVINGS; i++) {
        const bool towards_a = fabs(a.x - least.x) > fabs(b.x - least.x);
        const Sample probe = sample(search, least.x + 0.381966 * ((towards_a ? a.x : b.x) - least.x));
        if (!same_sign(least, probe)) {
            bisect(search, inner, probe);
            return;
        }
        if (fabs(probe.y) < fabs(least.y)) {
            *(towards_a ? &b : &a) = least;
            least = probe;
        } else {
            *(towards_a ? &a : &b) = probe;
        }
    }
    offer(search, least);
}

/* Looks at the last three samples of a walk, the outermost last. */
static void inspect(Search *search, Sample a, Sample b, Sample c)
{
    offer(search, c);
    if (isnan(b.y) && !isnan(c.y))
        bisect(search, c, b);
    else if (!isnan(b.y) && !same_sign(b, c))
        bisect(search, b, c);
    else if (same_sign(a, b) && fabs(b.y) < fabs(a.y) - search->tolerance && fabs(b.y) <= fabs(c.y))
        descend(search, a, b, c);
}

static double shorten(const Search *search)
{
    const double root = search->root;
    const double slack = fmax(fabs(sample(search, root).y), search->tolerance / 1000);
    double power = 1;
    for (int decimals = 0; decimals <= 12; decimals++) {
        const double rounded = round(root * power) / power + 0.0;
        if (fabs(rounded - root) <= 1e-6 * fmax(1, fabs(root)) && fabs(sample(search, rounded).y) <= slack)
            return rounded;
        power *= 10;
    }
    return root;
}

bool adit_root_find_nearest(AditRootFunction function, gpointer data, double start, double reach,
                            double tolerance, double *root)
{
    Search search = {function, data, start, tolerance, INFINITY};
    const Sample here = sample(&search, start);
    if (fabs(here.y) <= tolerance) {
        *root = start;
        return true;
    }
    const double scale = fmax(fabs(start), 1);
    double stride = fmin(scale / 100, 1);
    /* Each walk begins a little behind the start, to see a dip that lies there. */
    Sample walks[2][2] = {{sample(&search, start - stride), here}, {sample(&search, start + stride), here}};
    double behind = 0; /* A dip is seen two samples late, so a nearer root may yet lie beyond this. */
    while (behind < fmin(reach, fabs(search.root - start))) {
        behind = fabs(walks[0][1].x - start);
        for (int side = 0; side < 2; side++) {
            const Sample next = sample(&search, side ? start - stride : start + stride);
            inspect(&search, walks[side][0], walks[side][1], next);
            walks[side][0] = walks[side][1];
            walks[side][1] = next;
        }
        stride *= stride < fmax(100 * scale, 1e5) ? 1.2 : 2;
    }
    if (isinf(search.root))
        return false;
    *root = shorten(&search);
    return true;
}
