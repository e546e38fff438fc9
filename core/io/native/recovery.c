/* A draft's file. After its records comes `commit MODIFIED NAME PATH STAMP`, and whatever follows the last
 * whole one of those was cut short. */
#include "core/io/native/recovery.h"

#include "core/base/system.h"
#include "core/formula/error.h"
#include "core/io/native/recovery-records.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

static const char heading[] = "adit draft 1\n", extension[] = ".draft";

struct AditRecovery {
    const AditDrawing *drawing;
    char *path;
    FILE *file;
    GHashTable *touched; /* Ids */
    bool settings_touched;
    guint32 revision; /* The drawing's, at the last commit */
    AditId next, end; /* The steps that were there at the start, and are not yet recorded */
    GPtrArray *bulky; /* AditSetting: the large ones that it holds already */
};

static bool refuse_to_keep(GError **error)
{
    return adit_refuse(error, ADIT_ERROR_FILE, _("No recovery draft can be kept (%s). Save often."),
                       g_strerror(errno));
}

static bool append(AditRecovery *draft, const char *text, gsize size, GError **error)
{
    return (fwrite(text, 1, size, draft->file) == size && fflush(draft->file) == 0) || refuse_to_keep(error);
}

AditRecovery *adit_recovery_new(const char *folder, const AditDrawing *drawing, GError **error)
{
    g_autofree char *name = g_strconcat("XXXXXX", extension, NULL);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    FILE *file = g_mkdir_with_parents(folder, 0700) == 0 ? adit_system_create(path, 0600) : NULL;
    if (!file) {
        refuse_to_keep(error);
        return NULL;
    }

    AditRecovery *draft = g_new(AditRecovery, 1);
    *draft = (AditRecovery){drawing, g_steal_pointer(&path),         file, g_hash_table_new(NULL, NULL),
                            true,    adit_drawing_revision(drawing), 1,    adit_drawing_end(drawing)};
    draft->bulky = g_ptr_array_new_with_free_func((GDestroyNotify)adit_setting_free);
    adit_system_lock(file);
    if (!append(draft, heading, strlen(heading), error))
        g_clear_pointer(&draft, adit_recovery_free);
    return draft;
}

void adit_recovery_free(AditRecovery *draft)
{
    /* Deleted while it is still locked, so that nobody takes it for abandoned; where the system allows that.
     */
    const bool is_deleted = g_unlink(draft->path) == 0;
    (void)fclose(draft->file);
    if (!is_deleted)
        g_unlink(draft->path);
    g_hash_table_unref(draft->touched);
    g_ptr_array_unref(draft->bulky);
    g_free(draft->path);
    g_free(draft);
}

void adit_recovery_touch(AditRecovery *draft, const AditId *steps, guint count, bool settings)
{
    for (guint i = 0; i < count; i++) {
        if (adit_drawing_edited_since(draft->drawing, steps[i], draft->revision))
            g_hash_table_add(draft->touched, GUINT_TO_POINTER(steps[i]));
    }
    draft->settings_touched |= settings;
}

bool adit_recovery_has_caught_up(const AditRecovery *draft)
{
    return draft->next >= draft->end;
}

static void write_label(const AditRecoveryLabel *label, GString *out)
{
    g_string_append(out, "commit");
    adit_record_write_field(label->modified ? "modified" : "saved", out);
    adit_record_write_field(label->name, out);
    adit_record_write_field(label->path, out);
    adit_record_write_field(label->stamp, out);
    g_string_append_c(out, '\n');
}

bool adit_recovery_commit(AditRecovery *draft, const AditRecoveryLabel *label, guint backlog, GError **error)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    GHashTableIter touched;

    g_hash_table_iter_init(&touched, draft->touched);
    for (gpointer id; g_hash_table_iter_next(&touched, &id, NULL);)
        adit_record_write_step(draft->drawing, GPOINTER_TO_UINT(id), lines);
    g_hash_table_remove_all(draft->touched);
    if (draft->settings_touched)
        adit_record_write_settings(draft->drawing, draft->bulky, lines);
    draft->settings_touched = false;
    draft->revision = adit_drawing_revision(draft->drawing);

    for (; backlog > 0 && !adit_recovery_has_caught_up(draft); backlog--)
        adit_record_write_step(draft->drawing, draft->next++, lines);
    if (adit_recovery_has_caught_up(draft))
        write_label(label, lines);
    return append(draft, lines->str, lines->len, error);
}

/* Cuts the text after its last whole commit and returns that line, without its end; or NULL. */
static char *cut_at_last_commit(char *text)
{
    char *end = strrchr(text, '\n');
    if (!end)
        return NULL;
    *end = '\0';
    char *commit = g_strrstr(text, "\ncommit\t");
    if (!commit)
        return NULL;
    commit++;
    commit[strcspn(commit, "\n")] = '\0';
    return commit;
}

AditDrawing *adit_recovery_recover(const char *file, GError **error)
{
    g_autofree char *text = NULL;
    if (!g_file_get_contents(file, &text, NULL, error))
        return NULL;
    if (!g_str_has_prefix(text, heading) || !cut_at_last_commit(text)) {
        adit_refuse(error, ADIT_ERROR_FILE, _("The recovery draft is damaged."));
        return NULL;
    }
    return adit_records_read(text, error);
}

static void free_orphan(gpointer data)
{
    AditOrphan *orphan = data;
    g_free(orphan->file);
    g_strfreev(orphan->fields);
    g_free(orphan);
}

/* A draft with another heading is a newer program's, or is just being made, and is left alone. */
static void examine(const char *path, GPtrArray *orphans)
{
    g_autofree char *text = NULL;
    GStatBuf status;
    if (!adit_system_is_abandoned(path) || !g_file_get_contents(path, &text, NULL, NULL) ||
        !g_str_has_prefix(text, heading) || g_stat(path, &status) != 0)
        return;

    const char *commit = cut_at_last_commit(text);
    g_auto(GStrv) fields = adit_record_split(commit ? commit : "");
    if (g_strv_length(fields) < 5 || !g_str_equal(fields[1], "modified")) {
        g_unlink(path);
        return;
    }
    AditOrphan *orphan = g_new(AditOrphan, 1);
    *orphan = (AditOrphan){g_strdup(path), {true, fields[2], fields[3], fields[4]}, status.st_mtime};
    orphan->fields = g_steal_pointer(&fields);
    g_ptr_array_add(orphans, orphan);
}

GPtrArray *adit_recovery_find_orphans(const char *folder)
{
    GPtrArray *orphans = g_ptr_array_new_with_free_func(free_orphan);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);

    for (const char *name; files && (name = g_dir_read_name(files));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_has_suffix(name, extension))
            examine(path, orphans);
    }
    return orphans;
}
