/* Computes the colour index: nine named colours, 24 hues in ten shades each, and six greys. */
#include "core/io/dxf/colour.h"

#include "core/io/dxf/read/drawing.h"

/* One primary's share of a hue, in quarters. The hue counts steps of 15 degrees from that primary. */
static int quarters(int hue)
{
    const int away = abs((hue + 12) % 24 - 12);
    return CLAMP(8 - away, 0, 4);
}

int adit_dxf_colour_from_index(int index)
{
    static const int named[] = {0xff0000, 0xffff00,          0x00ff00, 0x00ffff, 0x0000ff,
                                0xff00ff, ADIT_PLAIN_COLOUR, 0x808080, 0xc0c0c0};
    static const int greys[] = {0x33, 0x5b, 0x84, 0xad, 0xd6, 0xff};
    static const int values[] = {255, 204, 153, 127, 76};
    if (index < 1 || index > 255)
        return ADIT_PLAIN_COLOUR;
    if (index < 10)
        return named[index - 1];
    if (index >= 250)
        return greys[index - 250] * 0x010101;

    const int hue = index / 10 - 1;
    const int value = values[index % 10 / 2];
    int colour = 0;
    for (int primary = 0; primary < 3; primary++) {
        const int share = quarters(hue + 24 - 8 * primary);
        /* Odd indices are paler: half way to white. */
        colour = colour << 8 | (index % 2 ? value * (4 + share) / 8 : value * share / 4);
    }
    return colour;
}

static int difference(int a, int b)
{
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8)
        sum += abs((a >> shift & 0xff) - (b >> shift & 0xff));
    return sum;
}

int adit_dxf_colour_to_index(int colour)
{
    int best = 1;
    for (int index = 2; index <= 255; index++)
        if (difference(adit_dxf_colour_from_index(index), colour) <
            difference(adit_dxf_colour_from_index(best), colour))
            best = index;
    return best;
}
