/* How a line of the language reaches files. The layer that knows the formats fills this in. */
#pragma once

#include "core/model/setting.h"

struct AditDriveDesign;
struct AditFieldBook;

struct AditLoader {
    const char *folder;       /* Against which relative paths are taken; NULL for the working folder */
    const char *source;       /* What this loader was made to read, or NULL */
    const AditLoader *parent; /* That of the drawing which asked for `source`, or NULL */
    gpointer document;        /* The AditDocument that it serves, which is told of lines passed over */
    GPtrArray *remarks;       /* Told instead while a script is being opened; else NULL */

    /* A library drawing or a file, solved. It refuses a source that is already being read. */
    AditDrawing *(*read_drawing)(const AditLoader *loader, const char *source, GError **error);

    /* A library catalogue or a table file, as an array of AditSetting. */
    GPtrArray *(*read_catalogue)(const AditLoader *loader, const char *source, GError **error);

    /* A surveyor's file, as an array of AditProfile. */
    GArray *(*read_survey)(const AditLoader *loader, const char *source, GError **error);

    /* The same as a field book. A cloud is sliced along the design `every` so far, or for 0 as suits it. */
    struct AditFieldBook *(*read_field_book)(const AditLoader *loader, const char *source,
                                             const struct AditDriveDesign *design, double every,
                                             GError **error);

    /* A plan or a scan, as the setting that keeps it. */
    AditSetting *(*read_underlay)(const AditLoader *loader, const char *source, GError **error);
};
