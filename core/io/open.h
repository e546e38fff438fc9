/* Opens a drawing from any source, and writes one in any format. */
#pragma once

#include "core/command/document.h"
#include "core/io/dxf/dxf.h"
#include "core/solve/relations/direction/direction.h"

typedef struct {
    const char *units; /* Of a DXF file, whatever its header says; or NULL */
    bool for_scripts;  /* Of a DXF file: see AditDxfImporting. A part's source is always read so */
    AditDirectMethod direct;
    const AditLoader *parent; /* When the source is read as a part */

    /* With these, a damaged .adit file opens as far as it is sound, and what is missing is appended here
     * as sentences. Without, it is refused. */
    GPtrArray *losses;
    GPtrArray *remarks; /* What else the reader has to tell, as strings; may be NULL */
    AditDxfReport *dxf; /* Filled in for a DXF file; may be NULL */
} AditOpening;

/* `source` is the path of an .adit, .steps, .dxf or .dwg file, or `library:NAME`; NULL gives an empty
 * drawing. The document has a loader for the source's folder. `opening` may be NULL. */
AditDocument *adit_open(const char *source, const AditOpening *opening, GError **error);

/* Lets a document read parts and surveys from beside the file that it was saved as. */
void adit_document_set_path(AditDocument *document, const char *path);

/* Writes by the path's extension, and leaves any old file whole on failure. An export, which is any format
 * but .adit and .steps, is refused while a step has no solution. */
bool adit_write(AditDocument *document, const char *path, GError **error);

/* Refuses a path whose extension is no format's. */
bool adit_write_check_name(const char *path, GError **error);

/* Whether its format is a picture of the sheet. */
bool adit_write_is_page(const char *path);

/* Tells the user what was left out of a file that a line has read. */
void adit_loader_remark(const AditLoader *loader, const char *source, const char *remark);
