/* Opens a drawing from a file or the library, and gives its lines a way to reach other files. */
#include "core/io/open.h"

#include "core/base/file.h"
#include "core/base/memory.h"
#include "core/formula/error.h"
#include "core/io/library.h"
#include "core/io/native/script.h"
#include "core/io/native/xml.h"
#include "core/io/survey/survey.h"
#include "core/io/tabular/catalogue.h"
#include "core/io/underlay.h"
#include "core/kinds/parts/part.h"
#include "core/kinds/survey/overbreak.h"
#include "core/solve/relations/relations.h"

#include <glib/gi18n-lib.h>

static AditDrawing *read_drawing(const AditLoader *loader, const char *source, GError **error);

void adit_loader_remark(const AditLoader *loader, const char *source, const char *remark)
{
    if (loader->remarks)
        g_ptr_array_add(loader->remarks, g_strdup_printf("%s: %s", source, remark));
    else
        adit_document_set_remark(loader->document, "%s: %s", source, remark);
}

static GArray *read_survey(const AditLoader *loader, const char *source, GError **error)
{
    g_autofree char *path = g_canonicalize_filename(source, loader->folder);
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(source);
    g_autofree char *remark = NULL;
    GArray *profiles = adit_survey_recall(path, &remark, error);
    if (remark)
        adit_loader_remark(loader, source, remark);
    return profiles;
}

static AditFieldBook *read_field_book(const AditLoader *loader, const char *source,
                                      const AditDriveDesign *design, double every, GError **error)
{
    g_autofree char *path = g_str_has_prefix(source, ADIT_LIBRARY_PREFIX)
                                ? g_strdup(source)
                                : g_canonicalize_filename(source, loader->folder);
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(source);
    AditFieldBook *book = adit_field_book_read(path, design, every, error);
    if (!book)
        return NULL;
    g_autofree char *remark = adit_overbreak_tell_book(design, book);
    adit_loader_remark(loader, source, remark);
    book->path = g_strdup(source);
    return book;
}

/* `source` is NULL, a library name with its prefix, or a path. */
static void give_loader(AditDocument *document, const char *source, const AditLoader *parent,
                        GPtrArray *remarks)
{
    const bool is_path = source && !g_str_has_prefix(source, ADIT_LIBRARY_PREFIX);
    g_autofree char *path = is_path ? g_canonicalize_filename(source, NULL) : NULL;
    g_autofree char *folder = is_path ? g_path_get_dirname(path) : NULL;
    const AditLoader loader = {
        .folder = folder,
        .source = is_path ? path : source,
        .parent = parent,
        .document = document,
        .remarks = remarks,
        .read_drawing = read_drawing,
        .read_catalogue = adit_catalogue_read,
        .read_survey = read_survey,
        .read_field_book = read_field_book,
        .read_underlay = adit_underlay_read,
    };
    adit_document_set_loader(document, &loader);
}

void adit_document_set_path(AditDocument *document, const char *path)
{
    give_loader(document, path, NULL, NULL);
}

static AditDocument *start_document(AditDrawing *drawing, const char *source, const AditOpening *opening)
{
    AditDocument *document = adit_document_new(drawing);
    adit_relations_set_method(adit_document_drawing(document), opening->direct);
    give_loader(document, source, opening->parent, NULL);
    return document;
}

static AditDocument *run_script(const char *text, const char *source, const AditOpening *opening,
                                GError **error)
{
    g_autoptr(AditDocument) document = start_document(NULL, source, opening);
    give_loader(document, source, opening->parent, opening->remarks);
    if (!adit_script_run(document, text, source, error))
        return NULL;
    give_loader(document, source, opening->parent, NULL);
    adit_document_mark_saved(document);
    return g_steal_pointer(&document);
}

static AditDocument *open_script(const char *path, const AditOpening *opening, GError **error)
{
    g_autofree char *text = adit_file_read_text(path, error);
    return text ? run_script(text, path, opening, error) : NULL;
}

static AditDocument *open_xml(const char *path, const AditOpening *opening, GError **error)
{
    g_autoptr(GBytes) bytes = adit_file_read(path, error);
    if (!bytes)
        return NULL;
    g_autoptr(AditDrawing) drawing =
        adit_xml_read(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), path, opening, error);
    return drawing ? start_document(drawing, path, opening) : NULL;
}

static AditDocument *open_dxf(const char *path, const AditOpening *opening, GError **error)
{
    g_autoptr(AditDocument) document = start_document(NULL, path, opening);
    g_auto(AditDxfReport) own = {0};
    AditDxfReport *report = opening->dxf ? opening->dxf : &own;
    const bool is_promised = !adit_file_has_extension(path, ".dwg");
    const AditDxfImporting importing = {opening->units,
                                        is_promised && (opening->for_scripts || opening->parent)};
    if (!adit_dxf_import(document, path, importing, report, error))
        return NULL;
    for (guint i = 0; opening->remarks && i < report->lines->len; i++)
        g_ptr_array_add(opening->remarks, g_strdup(report->lines->pdata[i]));
    adit_document_forget_history(document);
    adit_document_mark_saved(document);
    return g_steal_pointer(&document);
}

static const struct {
    const char *extension;
    AditDocument *(*open)(const char *path, const AditOpening *opening, GError **error);
} formats[] = {
    {".adit", open_xml},     {".adt", open_xml}, /* A template */
    {".steps", open_script}, {".dxf", open_dxf}, {".dwg", open_dxf},
};

static AditDocument *refuse_library_name(const char *name, GError **error)
{
    g_auto(GStrv) names = adit_library_list_built_in(".steps");
    g_autofree char *list = g_strjoinv(", ", names);
    adit_refuse(error, ADIT_ERROR_NAME, _("The library has no drawing named “%s”. It has: %s."), name, list);
    return NULL;
}

/* Built-in names come first, so that a script means the same on every machine. */
static AditDocument *open_library(const char *source, const AditOpening *opening, GError **error)
{
    const char *name = source + strlen(ADIT_LIBRARY_PREFIX);
    g_autofree char *built_in = adit_library_read_script(name);
    if (built_in)
        return run_script(built_in, source, opening, error);
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++) {
        g_autofree char *path = adit_library_find_own(name, formats[i].extension);
        if (path)
            return formats[i].open(path, opening, error);
    }
    return refuse_library_name(name, error);
}

AditDocument *adit_open(const char *source, const AditOpening *opening, GError **error)
{
    const AditOpening plain = {0};
    G_GNUC_UNUSED g_auto(AditMemoryWatch) watch = adit_memory_watch(source);
    opening = opening ? opening : &plain;
    if (!source)
        return start_document(NULL, NULL, opening);
    if (g_str_has_prefix(source, ADIT_LIBRARY_PREFIX)) {
        AditDocument *document = open_library(source, opening, error);
        if (document)
            adit_document_forget_history(document);
        return document;
    }
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        if (adit_file_has_extension(source, formats[i].extension))
            return formats[i].open(source, opening, error);
    adit_refuse(error, ADIT_ERROR_FILE,
                _("%s: Adit opens .adit, .steps, .dxf and .dwg files, and library:NAME."), source);
    return NULL;
}

/* A part's source is a file if it has a drawing's extension, and otherwise a name in the library. */
static char *locate(const AditLoader *loader, const char *source)
{
    for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
        if (adit_file_has_extension(source, formats[i].extension))
            return g_canonicalize_filename(source, loader->folder);
    const char *name =
        source + (g_str_has_prefix(source, ADIT_LIBRARY_PREFIX) ? strlen(ADIT_LIBRARY_PREFIX) : 0);
    g_autoptr(GBytes) built_in = adit_library_find_built_in(name, ".steps");
    /* One of the user's own is known by its path, under whichever name it is placed. */
    for (guint i = 0; !built_in && i < G_N_ELEMENTS(formats); i++) {
        g_autofree char *path = adit_library_find_own(name, formats[i].extension);
        if (path)
            return g_canonicalize_filename(path, NULL);
    }
    return g_strconcat(ADIT_LIBRARY_PREFIX, name, NULL);
}

static bool check_nesting(const AditLoader *loader, const char *located, const char *source, GError **error)
{
    for (guint depth = 0; loader; loader = loader->parent, depth++) {
        if (g_strcmp0(loader->source, located) == 0)
            return adit_refuse(error, ADIT_ERROR_REFUSED, _("The part “%s” would contain itself."), source);
        if (depth == ADIT_PART_NESTING_LIMIT)
            return adit_refuse(error, ADIT_ERROR_LIMIT, _("Parts are nested more than %d deep."),
                               ADIT_PART_NESTING_LIMIT);
    }
    return true;
}

/* A saved drawing holds its parts' definitions, so a loop through them shows only in their names. */
static bool check_definitions(const AditLoader *loader, const AditDrawing *drawing, const char *located,
                              GError **error)
{
    g_autofree char *folder = g_path_get_dirname(located);
    g_autoptr(GPtrArray) definitions = adit_drawing_settings(drawing, ADIT_PART_GROUP);
    for (guint i = 0; i < definitions->len; i++) {
        const AditSetting *setting = definitions->pdata[i];
        const char *source = adit_setting_text(setting, "source", setting->key);
        g_autofree char *inner =
            locate(&(AditLoader){.folder = g_path_is_absolute(folder) ? folder : NULL}, source);
        if (!check_nesting(loader, inner, source, error) ||
            (setting->drawing && !check_definitions(loader, setting->drawing, inner, error)))
            return false;
    }
    return true;
}

static AditDrawing *read_drawing(const AditLoader *loader, const char *source, GError **error)
{
    g_autofree char *located = locate(loader, source);
    if (!check_nesting(loader, located, source, error))
        return NULL;
    g_autoptr(AditDocument) document = adit_open(located, &(AditOpening){.parent = loader}, error);
    if (!document || !check_definitions(loader, adit_document_drawing(document), located, error))
        return NULL;
    adit_document_forget_history(document);
    return adit_drawing_ref(adit_document_drawing(document));
}
