/* Makes a part's definition of each block, and a part of each insert. */
#include "core/command/compose.h"
#include "core/formula/parser.h"
#include "core/io/dxf/import/importer.h"
#include "core/io/dxf/read/coordinates.h"
#include "core/kinds/parts/block.h"
#include "core/kinds/registry.h"

/* The name of an attribute's dimension: its tag, as far as a name can be that. It is no slot's, since a part
 * and a frame are given it by name. */
static char *name_attribute(AditDrawing *definition, const char *tag)
{
    enum { LONGEST = 40 };
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = tag; *at && g_utf8_strlen(name->str, -1) < LONGEST; at = g_utf8_next_char(at))
        g_string_append_unichar(name, g_unichar_isalnum(g_utf8_get_char(at)) ? g_utf8_get_char(at) : '_');
    if (!adit_name_is_valid(name->str) || adit_kind_find_slot(adit_kind_part, name->str) >= 0 ||
        g_strv_contains((const char *const[]){"near", "orientation", "memory", "layout", NULL}, name->str))
        g_string_prepend(name, "tag_");
    return adit_drawing_unused_name(definition, adit_name_is_valid(name->str) ? name->str : "tag");
}

bool adit_dxf_add_attribute(const AditDxfImporter *importer, const AditDxfEntity *entity, const char *layer)
{
    AditDrawing *definition = adit_document_drawing(importer->document);
    const AditDxfAttribute *attribute = &entity->attribute;
    g_autofree char *name = name_attribute(definition, attribute->tag);
    g_autoptr(GString) words = g_string_new(NULL);
    adit_string_write(entity->text.string, words);
    const AditId id = adit_compose(importer->document, name, words->str, NULL, NULL);
    if (id && *attribute->prompt)
        adit_drawing_replace(
            definition, id,
            adit_step_with_attribute(adit_drawing_step(definition, id), "label", attribute->prompt));
    return id && adit_dxf_add_text(importer, entity, name,
                                   attribute->is_invisible ? ADIT_LAYER_CONSTRUCTION : layer);
}

/* NULL with the import's error. */
static const AditDrawing *find_drawing(AditDxfImport *import, const AditDxfDefinition *definition)
{
    if (g_hash_table_contains(import->blocks, definition))
        return g_hash_table_lookup(import->blocks, definition);
    const AditDrawing *original = definition->original ? find_drawing(import, definition->original) : NULL;
    if (definition->original && !original)
        return NULL;
    g_autoptr(AditDocument) document = adit_document_new(NULL);
    g_autoptr(GHashTable) stored = g_hash_table_new(NULL, NULL);
    g_autoptr(GError) error = NULL;
    AditDrawing *drawing = adit_document_drawing(document);
    adit_document_set_watching(document, false);
    adit_document_begin(document);
    adit_block_put(drawing,
                   &(AditBlockFacts){definition->name, .is_flat = true, definition->stretch, original},
                   definition->clip);
    const bool is_made = adit_compose(document, ADIT_BLOCK_SCALE, "1", NULL, &error) &&
                         adit_dxf_add_entities(&(AditDxfImporter){import, document, .is_block = true, stored},
                                               definition->entities, &error);
    if (!is_made)
        adit_document_cancel(document);
    g_clear_error(&import->error);
    if (!is_made || !adit_document_commit(document, &error)) {
        import->error = g_steal_pointer(&error);
        return NULL;
    }
    adit_document_forget_history(document);
    g_hash_table_insert(import->blocks, (gpointer)definition, adit_drawing_ref(drawing));
    return drawing;
}

static void write_values(const AditDxfImporter *importer, const AditDxfInsert *insert,
                         const AditDrawing *definition)
{
    g_autoptr(GArray) texts = adit_ids_new();
    adit_drawing_collect_facts(definition, ADIT_FACT_TEXT, texts);
    const GArray *entities = insert->definition->entities;
    const char *const *value = insert->values;
    guint next = 0;
    for (guint i = 0; i < entities->len; i++) {
        const AditDxfEntity *entity = &g_array_index(entities, AditDxfEntity, i);
        if (entity->type != ADIT_DXF_TEXT || !entity->attribute.tag)
            continue;
        const AditStep *source = NULL;
        while (!source && next < texts->len)
            source = adit_block_attribute_source(definition,
                                                 adit_drawing_step(definition, adit_ids_get(texts, next++)));
        if (source)
            adit_dxf_write_words(importer, ", %w: %s", source->name, *value++);
    }
}

bool adit_dxf_store_block(const AditDxfImporter *importer, const AditDxfDefinition *definition)
{
    if (g_hash_table_contains(importer->stored, definition))
        return true;
    const AditDrawing *drawing = find_drawing(importer->import, definition);
    g_autofree char *name =
        g_strdup_printf(definition->number > 1 ? "%s (%u)" : "%s", definition->name, definition->number);
    if (drawing)
        g_hash_table_insert(
            importer->stored, (gpointer)definition,
            (gpointer)adit_part_store(adit_document_drawing(importer->document), name, drawing));
    return drawing != NULL;
}

bool adit_dxf_add_insert(const AditDxfImporter *importer, const AditDxfInsert *insert, const char *layer)
{
    const AditDrawing *definition = g_hash_table_lookup(importer->import->blocks, insert->definition);
    const char *name = g_hash_table_lookup(importer->stored, insert->definition);
    const AditTransform placement = adit_dxf_frame_placement(&insert->frame);
    const double angle = adit_dxf_tidy(adit_vector_turn((AditVector){0, 1}, placement.y_axis)),
                 scale = adit_dxf_tidy(adit_vector_length(insert->frame.x));
    adit_dxf_write_words(importer, "part(%s, %p", name, insert->frame.at);
    if (fabs(angle) > 1e-12)
        adit_dxf_write_words(importer, ", %n", angle);
    if (adit_transform_is_mirrored(&placement))
        adit_dxf_write_words(importer, ", mirrored: 1");
    if (scale != 1 || importer->is_block)
        adit_dxf_write_words(importer, ", " ADIT_BLOCK_SCALE ": %l", scale);
    write_values(importer, insert, definition);
    return adit_dxf_finish_step(importer, layer);
}
