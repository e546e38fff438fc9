/* What the parts of the DXF writer share. Other code wants write.h. */
#pragma once

#include "core/base/spool.h"
#include "core/display/list.h"
#include "core/scene/layer.h"
#include "core/scene/sheet/page.h"

#define ADIT_DXF_STYLE_NAME "Adit" /* Of the usual dimension style */

/* LibreCAD takes a text style's name as that of a font, and this one has Chinese and Cyrillic. */
#define ADIT_DXF_TEXT_STYLE_NAME "Unicode"

#define ADIT_DXF_TICK 1.2 /* The size of a dimension's tick, in paper millimetres */

typedef struct {
    AditPen pen;
    char *name; /* As DXF allows it */
    bool prints;
    guint handle;
} AditDxfWrittenLayer;

typedef struct AditDxfStyles AditDxfStyles;

typedef struct {
    const AditDrafting *drafting;
    AditDxfStyles *styles;
    guint handle; /* The last one given out */

    GString *out; /* Where tags go */
    guint owner;  /* The handle of the table, or the block record, that what is written belongs to */

    AditSpool *tables, *blocks, *block_records, *entities;
    guint block_count;
    GPtrArray *layers; /* AditDxfWrittenLayer, in the order of first use */
    GHashTable *layers_by_pen, *layer_names;
    const AditLayer *known_layers;
    guint known_layer_count;

    const GPtrArray *pages; /* AditPage, for each layout; or NULL */
    guint first_layout; /* The handle of the model's, or 0. Their dictionary comes before it, and the others
                           after */
    GArray *layout_records; /* The handle of each one's block record */
    bool is_on_paper;

    const AditSetting *names; /* That styles came with: see dxf.h. It may be NULL */
    GHashTable *block_names;  /* The set of them, case-folded */
    GHashTable *written;      /* A named block's name and content → the name that it was written under */
    GString *objects;         /* Those that belong to entities */
} AditDxfWriter;

/* Handles that are known from the start. */
enum {
    ADIT_DXF_ROOT_HANDLE = 1,
    ADIT_DXF_GROUPS_HANDLE,
    ADIT_DXF_PLOT_STYLES_HANDLE,
    ADIT_DXF_PLOT_STYLE_HANDLE,
    ADIT_DXF_BLOCK_TABLE_HANDLE,
    ADIT_DXF_TEXT_STYLE_HANDLE,
};

/* write.c: tags. */
void adit_dxf_put_text(AditDxfWriter *writer, int code, const char *text);
void adit_dxf_put_number(AditDxfWriter *writer, int code, double number);
void adit_dxf_put_handle(AditDxfWriter *writer, int code, guint handle);

/* With a z of 0, and without a z. */
void adit_dxf_put_point(AditDxfWriter *writer, int code, AditVector point);
void adit_dxf_put_pair(AditDxfWriter *writer, int code, AditVector pair);

/* Tags that never vary, apart by '|': "100 AcDbEntity|8 0". */
void adit_dxf_put_fixed(AditDxfWriter *writer, const char *tags);

/* A type, a new handle and the owner. */
void adit_dxf_put_object(AditDxfWriter *writer, const char *type);

/* Defines a block of items, and returns the handle of its record. */
guint adit_dxf_write_block(AditDxfWriter *writer, const char *name, AditVector base, const AditItem *items,
                           guint count);

/* The same in two halves, between which its entities are written. `layout` is a handle, or 0. */
typedef struct {
    guint record, outer_owner;
    GString *outer;
} AditDxfBlock;

AditDxfBlock adit_dxf_begin_block(AditDxfWriter *writer, const char *name, AditVector base, guint layout,
                                  bool has_attributes);
void adit_dxf_end_block(AditDxfWriter *writer, const AditDxfBlock *block);

/* layouts.c: the block of each page, and then the objects. */
void adit_dxf_write_papers(AditDxfWriter *writer);
void adit_dxf_write_layouts(AditDxfWriter *writer);

/* tables.c */
void adit_dxf_write_tables(AditDxfWriter *writer, AditBox bounds);

void adit_dxf_begin_table(AditDxfWriter *writer, const char *name, guint handle, guint count);
void adit_dxf_begin_entry(AditDxfWriter *writer, const char *type, const char *subclass, const char *name);

/* A name that DXF allows and that the set of case-folded names lacks. It is added to them. */
char *adit_dxf_make_unique_name(GHashTable *taken, const char *wanted);

/* Of a layer, by its interned name. */
guint adit_dxf_layer_handle(AditDxfWriter *writer, const char *name);

/* The layer, and whatever else of the pen differs from it. */
void adit_dxf_put_pen(AditDxfWriter *writer, const AditPen *pen);

/* styles.c. Using a style returns its name, and may define a block. The first that is used is the usual. */
AditDxfStyles *adit_dxf_styles_new(void);
void adit_dxf_styles_free(AditDxfStyles *styles);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(AditDxfStyles, adit_dxf_styles_free)
const char *adit_dxf_use_font(AditDxfWriter *writer, AditFont font);
const char *adit_dxf_use_style(AditDxfWriter *writer, const AditDrafting *style);
void adit_dxf_write_text_styles(AditDxfWriter *writer);
void adit_dxf_write_dimension_styles(AditDxfWriter *writer);

/* DIMADEC, where 2 means minutes and 4 seconds unless angles are decimal. */
guint adit_dxf_angle_places(const AditDrafting *style);

/* entities.c */
void adit_dxf_write_items(AditDxfWriter *writer, const AditItem *items, guint count);

/* Beginning one is adit_dxf_put_object(), and then putting it. */
void adit_dxf_begin_entity(AditDxfWriter *writer, const char *type, const AditPen *pen, const char *subclass);
void adit_dxf_put_entity(AditDxfWriter *writer, const AditPen *pen, const char *subclass);

/* blocks.c: a repeat. */
void adit_dxf_write_repeat(AditDxfWriter *writer, const AditItem *group);

/* hatch.c: a fill or a hatch. */
void adit_dxf_write_area(AditDxfWriter *writer, const AditItem *item);

/* dimension.c */
void adit_dxf_write_dimension(AditDxfWriter *writer, const AditItem *group);

/* Without the characters that DXF forbids in the name of a layer or a block, and with room for a number. */
char *adit_dxf_make_name(const char *wanted);
