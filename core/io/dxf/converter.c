/* Turns DWG into DXF with LibreDWG's dwg2dxf or ODA File Converter, working on a copy in a private folder. */
#include "core/io/dxf/converter.h"

#include "core/base/file.h"
#include "core/base/program.h"
#include "core/base/settings.h"
#include "core/base/system.h"
#include "core/formula/error.h"
#include "core/io/dxf/converter-log.h"

#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

enum { USUAL_SECONDS = 300, PRIVATE_MODE = 0700 };

char *adit_converter_find(void)
{
    g_autoptr(AditSettings) settings = adit_settings_load();
    g_autofree char *preferred = adit_settings_text(settings, ADIT_CONVERTER_PREFERENCE);
    const char *given = g_getenv("ADIT_DWG_CONVERTER"), *chosen = given && *given ? given : preferred;
    g_autofree char *installed =
        g_build_filename(g_get_user_data_dir(), "adit", "libredwg", "bin", "dwg2dxf", NULL);
    const char *const usual[] = {"dwg2dxf", "ODAFileConverter", installed};

    g_autofree char *found = *chosen ? adit_system_find_program(chosen) : NULL;
    for (guint i = 0; !*chosen && !found && i < G_N_ELEMENTS(usual); i++)
        found = adit_system_find_program(usual[i]);
    /* It will run in another folder. */
    return found || *chosen ? g_canonicalize_filename(found ? found : chosen, NULL) : NULL;
}

/* A DWG begins with its version, such as AC1032 or AC2.10, where a DXF has a group code. */
static bool is_dwg(GBytes *bytes)
{
    const char *text = g_bytes_get_data(bytes, NULL);
    return g_bytes_get_size(bytes) >= 6 && g_str_has_prefix(text, "AC") && g_ascii_isdigit(text[2]);
}

static bool is_oda(const char *converter)
{
    g_autofree char *name = g_path_get_basename(converter), *lower = g_ascii_strdown(name, -1);
    return strstr(lower, "fileconverter") != NULL;
}

static double allowed_seconds(void)
{
    const char *given = g_getenv("ADIT_DWG_SECONDS");
    const double seconds = given ? g_ascii_strtod(given, NULL) : 0;
    return seconds > 0 ? seconds : USUAL_SECONDS;
}

/* Where the line before the closing EOF begins, or 0 if the file stops short. */
static gsize find_ending(GBytes *dxf)
{
    gsize end = 0;
    const char *text = dxf ? g_bytes_get_data(dxf, &end) : "";
    while (end > 0 && g_ascii_isspace(text[end - 1]))
        end--;
    if (end < 4 || memcmp(text + end - 4, "\nEOF", 4) != 0)
        return 0;
    for (end -= 4; end > 0 && text[end - 1] != '\n';)
        end--;
    return end;
}

/* NULL if all went well. ODA's program often crashes as it closes, with its work done. */
static char *describe_failure(const AditProgram *program, GBytes *dxf)
{
    const bool whole = find_ending(dxf) > 0;
    if (program->end == ADIT_PROGRAM_TOO_SLOW)
        return g_strdup_printf(_("The DWG converter was stopped after %g seconds."), program->seconds);
    if (program->end == ADIT_PROGRAM_TOO_LARGE)
        return g_strdup(_("The DWG converter was stopped, because it wrote more than Adit can read."));
    if (whole && is_oda(program->arguments[0]))
        return NULL;
    if (program->end == ADIT_PROGRAM_CRASHED)
        return g_strdup(_("The DWG converter crashed on this file."));
    if (program->status != 0)
        return g_strdup_printf(_("The DWG converter could not read this file (exit status %d)."),
                               program->status);
    return whole ? NULL
                 : g_strdup(dxf ? _("The DWG converter wrote only part of the drawing.")
                                : _("The DWG converter wrote nothing."));
}

/* ODA's program puts its complaints in a file beside its output. */
static char *read_log(const AditProgram *program)
{
    g_autofree char *path = g_strconcat(program->output, ".err", NULL);
    g_autofree char *complaints = adit_file_read_text(path, NULL);
    g_autofree char *printed = g_utf8_make_valid(program->printed->str, (gssize)program->printed->len);
    return g_strjoin("\n", printed, complaints, NULL);
}

static GBytes *take_output(const AditProgram *program, GError **error)
{
    g_autoptr(GBytes) dxf = adit_file_read(program->output, NULL);
    g_autofree char *log = read_log(program), *failure = describe_failure(program, dxf);
    if (failure) {
        g_autofree char *reason = adit_converter_log_reason(log);
        g_autofree char *name = g_filename_display_basename(program->arguments[0]);
        adit_refuse(error, ADIT_ERROR_FILE, reason ? "%s (%s: %s)" : "%s", failure, name, reason);
        return NULL;
    }
    GString *text = g_string_new_len(g_bytes_get_data(dxf, NULL), (gssize)find_ending(dxf));
    adit_converter_log_write_losses(log, text);
    return g_string_free_to_bytes(g_string_append(text, "0\nEOF\n"));
}

static GBytes *convert_in(const char *folder, const char *converter, GBytes *dwg, GError **error)
{
    g_autofree char *copy = g_build_filename(folder, "drawing.dwg", NULL);
    g_autofree char *results = g_build_filename(folder, "out", NULL);
    g_autofree char *output = g_build_filename(results, "drawing.dxf", NULL);
    /* Its arguments are two folders, the version and type to write, whether to recurse and to repair, and a
     * filter. */
    const char *const oda[] = {converter, folder, results, "ACAD2018", "DXF", "0", "1", "drawing.dwg", NULL};
    const char *const libre[] = {converter, "-o", "out/drawing.dxf", "drawing.dwg", NULL};
    g_autoptr(GString) printed = g_string_new(NULL);
    AditProgram program = {is_oda(converter) ? oda : libre, folder, output, allowed_seconds(),
                           .printed = printed};

    g_mkdir(results, PRIVATE_MODE);
    if (!adit_file_write(copy, g_bytes_get_data(dwg, NULL), g_bytes_get_size(dwg), error) ||
        !adit_program_run(&program, error))
        return NULL;
    return take_output(&program, error);
}

static GBytes *convert(GBytes *dwg, GError **error)
{
    g_autofree char *converter = adit_converter_find();
    if (!converter) {
        adit_refuse(error, ADIT_ERROR_FILE,
                    _("A DWG file needs a converter, and none is installed. Install the free ODA File "
                      "Converter from opendesign.com, or LibreDWG (“libredwg” in conda-forge). If Adit does "
                      "not find it, choose it in Edit ▸ Preferences."));
        return NULL;
    }
    if (!g_file_test(converter, G_FILE_TEST_IS_EXECUTABLE) || g_file_test(converter, G_FILE_TEST_IS_DIR)) {
        g_autofree char *name = g_filename_display_name(converter);
        adit_refuse(error, ADIT_ERROR_FILE,
                    _("The chosen DWG converter, “%s”, is missing or is not a program. Choose another in "
                      "Edit ▸ Preferences."),
                    name);
        return NULL;
    }
    g_autofree char *made = g_dir_make_tmp("adit-dwg-XXXXXX", error);
    if (!made)
        return NULL;
    g_autofree char *folder = g_canonicalize_filename(made, NULL);
    GBytes *dxf = convert_in(folder, converter, dwg, error);
    adit_file_remove_tree(folder);
    return dxf;
}

GBytes *adit_dxf_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = adit_file_read(path, error);
    if (!bytes || !is_dwg(bytes))
        return g_steal_pointer(&bytes);
    g_autoptr(GError) failure = NULL;
    GBytes *dxf = convert(bytes, &failure);
    if (dxf || !adit_check_cancelled(error))
        return dxf;
    g_autofree char *name = g_filename_display_name(path);
    adit_refuse(error, ADIT_ERROR_FILE, "%s: %s\n%s", name, failure->message,
                _("You can also open the file in the program that made it, choose Save As, and pick the type "
                  "DXF."));
    return NULL;
}
