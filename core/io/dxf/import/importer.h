/* What the parts of the import share. Other code wants dxf.h. */
#pragma once

#include "core/command/document.h"
#include "core/io/dxf/read/drawing.h"

/* What lasts for the whole import. */
typedef struct {
    AditDxfDrawing *source;
    AditDrawing *drawing;
    bool for_scripts;       /* See AditDxfImporting */
    AditDrafting usual;     /* The sheet's, at whose scale dimensions are placed */
    const char *usual_name; /* That of the file's dimension style which has become the usual one, or NULL */
    AditSheet whole;        /* A second sheet for the model, if it has a paper */
    GString *text;          /* The definition being written */
    GError *error;          /* Why the last step was refused */
    GPtrArray *scaled;      /* The file's AditDxfDimension that have a scale factor */
    GHashTable *blocks;     /* AditDxfDefinition → its AditDrawing */
    GHashTable *fonts;      /* The set of those that are missing */
} AditDxfImport;

/* Where steps go: the model, a sheet's paper, or a block. */
typedef struct {
    AditDxfImport *import;
    AditDocument *document;
    const char *sheet; /* The key of the sheet; else NULL */
    bool is_block;
    GHashTable *stored; /* AditDxfDefinition → its name in this document */
} AditDxfImporter;

/* steps.c. Writes by a pattern in which %n is a number, %s a string, %w a bare word and %i a step's id. %p is
 * a point and %l a length, which in a block follow its scale. */
void adit_dxf_write_words(const AditDxfImporter *importer, const char *pattern, ...);

/* Closes what has been written, and makes it a step. 0 if that is refused. */
AditId adit_dxf_finish_step(const AditDxfImporter *importer, const char *layer);

/* The construction layer, for what an annotation stands on. */
const char *adit_dxf_hidden_layer(const AditDxfImporter *importer);
AditId adit_dxf_add_path(const AditDxfImporter *importer, const AditPath *path, const char *layer);

/* `words` is the formula of its string, or NULL for its own. */
AditId adit_dxf_add_text(const AditDxfImporter *importer, const AditDxfEntity *entity, const char *words,
                         const char *layer);

/* Those that cannot be drawn are counted. */
bool adit_dxf_add_entities(const AditDxfImporter *importer, const GArray *entities, GError **error);

/* Without the noise that converting a unit leaves in the last places. */
double adit_dxf_tidy(double number);

/* layers.c: the name of an entity's look, and of a layer, which are made if they are new. */
const char *adit_dxf_use_look(const AditDxfImporter *importer, const AditDxfEntity *entity);
const char *adit_dxf_use_layer(AditDrawing *drawing, const AditDxfLayer *source);

/* dimensions.c, hatches.c and blocks.c: each inside a gesture, which the caller cancels if it returns false.
 */
bool adit_dxf_add_dimension(const AditDxfImporter *importer, const AditDxfDimension *dimension,
                            const char *layer);
bool adit_dxf_add_hatch(const AditDxfImporter *importer, const AditDxfHatch *hatch, const char *layer);
bool adit_dxf_add_insert(const AditDxfImporter *importer, const AditDxfInsert *insert, const char *layer);
bool adit_dxf_add_attribute(const AditDxfImporter *importer, const AditDxfEntity *entity, const char *layer);

/* blocks.c: before any insert of it. False with the import's error. */
bool adit_dxf_store_block(const AditDxfImporter *importer, const AditDxfDefinition *definition);

/* sheets.c. Choosing sets the import's usual style, and says whether the first sheet is to be the import's.
 */
bool adit_dxf_choose_sheet(AditDxfImport *import, AditSheet *sheet);
bool adit_dxf_add_sheets(const AditDxfImporter *model, const AditSheet *first, GError **error);

/* How a dimension that has a style looks at a scale. */
AditDrafting adit_dxf_style_of(const AditDxfImport *import, const AditDxfDimension *dimension, double scale);

/* The scale at which a dimension of the model is meant to be seen. */
double adit_dxf_scale_of(const AditDxfImport *import, const AditDxfDimension *dimension);
