/* Whole files and their encodings. */
#include "core/base/file.h"
#include "core/base/encoding.h"
#include "tests/support/scratch.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

static void test_refusals_name_the_cause(void)
{
    g_autofree char *huge = scratch_path("huge"), *lost = scratch_path("nowhere/file");
    g_autoptr(GError) error = NULL;
    g_assert_true(adit_file_write(huge, NULL, 0, NULL));
    g_assert_cmpint(truncate(huge, ADIT_FILE_SIZE_LIMIT + 1), ==, 0);
    g_assert_null(adit_file_read(huge, &error));
    g_assert_true(g_pattern_match_simple("*huge*1 GB*", error->message));
    g_clear_error(&error);
    g_assert_null(adit_file_read(g_get_tmp_dir(), &error));
    g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_ISDIR);
    g_clear_error(&error);
    g_assert_false(adit_file_write(lost, "", 0, &error));
    g_assert_true(g_pattern_match_simple("*nowhere*folder does not exist*", error->message));
}

static void assert_survives(const char *text, const char *encoding, const char *const *known_words)
{
    gsize size;
    g_autofree char *bytes = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
    g_autofree char *decoded = adit_encoding_decode(bytes, size, known_words, NULL);
    g_assert_cmpstr(decoded, ==, text);
}

static void test_short_texts_are_recognised(void)
{
    const char *const chinese[] = {"净宽,3600", "名称", "巷道", "点号,x,y", "墙高（m）", "运输大巷", "水沟",
                                   "1号交岔点", "轨距", "拱高", "半径R",    "备注",      "硐室",     "掘进"};
    const char *const russian[] = {"ширина;3,6",  "Имя",      "Штрек №1", "высота (м)",
                                   "x (м);y (м)", "Квершлаг", "точка",    "ШТРЕК;",
                                   "Уклон",       "Объём",    "свод",     "Зазор"};
    const char *const western[] = {"Höhe;3,6", "Größe", "café", "area (m²)", "14°", "3\u00a0600", "Süd"};
    for (gsize i = 0; i < G_N_ELEMENTS(chinese); i++) {
        assert_survives(chinese[i], adit_encoding_chinese(), NULL);
        assert_survives(chinese[i], "UTF-8", NULL);
        assert_survives(chinese[i], "UTF-16", NULL);
    }
    for (gsize i = 0; i < G_N_ELEMENTS(russian); i++)
        assert_survives(russian[i], "WINDOWS-1251", NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(western); i++)
        assert_survives(western[i], "WINDOWS-1252", NULL);
    assert_survives("宽 = 3600\n", "UTF-16BE", NULL);
    assert_survives("宽 = 3600\n", "UTF-16LE", NULL);
    assert_survives("СВОД", "WINDOWS-1251", (const char *const[]){"СВОД", NULL});
}

static void test_line_ends_and_damage(void)
{
    const char marked[] = "\xef\xbb\xbfx\r\ny\rz\r\r\n\x1a", damaged[] = "\xef\xbb\xbfx\ny\xff";
    g_autofree char *text = adit_encoding_decode(marked, strlen(marked), NULL, NULL);
    g_assert_cmpstr(text, ==, "x\ny\nz\n");

    g_autoptr(GError) error = NULL;
    g_assert_null(adit_encoding_decode(damaged, strlen(damaged), NULL, &error));
    g_assert_true(g_str_has_prefix(error->message, "Line 2 "));
    g_assert_null(adit_encoding_decode("PK\3\4\0\0x", 7, NULL, NULL));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/file/refusals-name-the-cause", test_refusals_name_the_cause);
    g_test_add_func("/encoding/short-texts-are-recognised", test_short_texts_are_recognised);
    g_test_add_func("/encoding/line-ends-and-damage", test_line_ends_and_damage);
    return run_tests_in_scratch();
}
