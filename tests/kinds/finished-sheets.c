/* Every finished sheet of the library, in three languages and at both ends of each range: no text crosses a
 * text or a line, and nothing leaves the frame. The ends are shared out among the languages, unless `-m
 * thorough`. */
#include "core/model/steps/range.h"
#include "core/panels/gallery.h"
#include "core/panels/part-form.h"
#include "core/scene/sheet/page.h"
#include "tests/support/legible.h"
#include "tests/support/scratch.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

static const char *const languages[] = {"en", "ru", "zh_CN"};
static guint language;

static void examine_pane(const AditPage *page, guint index, GString *faults)
{
    const AditPane *pane = &g_array_index(page->panes, AditPane, index);
    const double scale = adit_display_list_drafting(pane->list)->scale;
    const AditBox window = adit_box_place(pane->window, pane->origin, scale);
    g_autofree char *clashes = find_clashes_within(pane->list, window);
    g_string_append(faults, clashes);
    if (index == 0 && !adit_box_is_empty(page->drawn) && !adit_box_contains(page->layout.border, page->drawn))
        g_string_append(faults, "The drawing leaves the frame.\n");
}

static void examine(const AditDrawing *drawing, const char *change)
{
    g_autoptr(GPtrArray) sheets = adit_sheets(drawing);
    for (guint i = 0; i < sheets->len; i++) {
        g_autoptr(AditPage) page = adit_page_new_at(drawing, sheets->pdata[i]);
        g_autofree char *warning = adit_page_warning(page);
        g_autoptr(GString) faults = g_string_new(warning);
        for (guint j = 0; j < page->panes->len; j++)
            examine_pane(page, j, faults);
        if (faults->len > 0) {
            g_test_message("%s, sheet %u: %s", change, i + 1, faults->str);
            g_test_fail();
        }
    }
}

static void try_end(AditPartForm *form, AditId field, double end)
{
    const AditDrawing *drawing = adit_part_form_drawing(form);
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    g_assert_true(adit_part_form_enter(form, field, g_ascii_dtostr(text, sizeof text, end), NULL));
    g_autofree char *change = g_strdup_printf("%s = %s", adit_drawing_step(drawing, field)->name, text);
    examine(drawing, change);
    g_assert_true(adit_part_form_enter(form, field, "", NULL));
}

static void test_sheet(gconstpointer name)
{
    g_autoptr(AditPartForm) form = adit_part_form_new(name, NULL);
    const GArray *fields = adit_part_form_fields(form);
    examine(adit_part_form_drawing(form), "as it opens");
    for (guint i = 0, turn = 0; i < fields->len; i++) {
        const AditId field = adit_ids_get(fields, i);
        AditRange range;
        if (!adit_step_range(adit_drawing_step(adit_part_form_drawing(form), field), &range))
            continue;
        for (guint end = 0; end < 2; end++)
            if (turn++ % G_N_ELEMENTS(languages) == language || g_test_thorough())
                try_end(form, field, end ? range.most : range.least);
    }
}

static void test_language_is_in_use(void)
{
    static const char *const words[] = {"Scale", "Масштаб", "比例"};
    g_assert_cmpstr(_("Scale"), ==, words[language]);
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    (void)setlocale(LC_ALL, "");
    g_autofree char *translations = g_test_build_filename(G_TEST_BUILT, "..", "data", "po", NULL);
    bindtextdomain(GETTEXT_PACKAGE, translations);
    while (language + 1 < G_N_ELEMENTS(languages) &&
           g_strcmp0(g_getenv("LANGUAGE"), languages[language]) != 0)
        language++;
    g_test_add_func("/finished-sheets/language", test_language_is_in_use);
    g_autoptr(GArray) entries = adit_gallery_list();
    for (guint i = 0; i < entries->len; i++) {
        const AditGalleryEntry *entry = &g_array_index(entries, AditGalleryEntry, i);
        g_autofree char *path = g_strconcat("/finished-sheets/", entry->name, NULL);
        if (g_str_has_prefix(entry->name, "design-"))
            g_test_add_data_func(path, entry->name, test_sheet);
    }
    return run_tests_in_scratch();
}
