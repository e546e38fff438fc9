/* The codes of the settings in a dimension style, under AutoCAD's names. */
#pragma once

enum {
    DIMPOST = 3,        /* Words round the number */
    DIMBLK_BY_NAME = 5, /* Before R13 */
    DIMSCALE = 40,      /* Enlarges text and arrows */
    DIMASZ = 41,        /* Length of an arrow */
    DIMRND = 45,        /* Rounds lengths to a multiple */
    DIMTP = 47,         /* Upper deviation */
    DIMTM = 48,         /* Lower deviation, negated */
    DIMTOL = 71,        /* Shows the deviations */
    DIMLIM = 72,        /* Shows the limits */
    DIMZIN = 78,        /* Which zeros are dropped */
    DIMTXT = 140,       /* Height of the text */
    DIMTSZ = 142,       /* Size of a tick */
    DIMLFAC = 144,      /* Multiplies lengths */
    DIMGAP = 147,       /* Space round the text */
    DIMALT = 170,       /* Adds the size in a second unit */
    DIMADEC = 179,      /* Decimals of angles; -1 for those of lengths */
    DIMDEC = 271,       /* Decimals of lengths */
    DIMTDEC = 272,      /* Decimals of deviations and limits */
    DIMAUNIT = 275,     /* Degrees, minutes and seconds, grads or radians */
    DIMLUNIT = 277,     /* Scientific, decimal, feet or fractions */
    DIMDSEP = 278,      /* The decimal sign */
    DIMTXSTY = 340,     /* Style of the text */
    DIMBLK = 342,       /* The block that ends a line */
    DIMBLK1 = 343,      /* The same for its first end alone */
};
