/* Tables as people save them, and as we write them. openpyxl is the independent writer and reader. */
#include "core/io/tabular/table.h"
#include "core/base/file.h"
#include "core/io/tabular/heading.h"
#include "tests/support/scratch.h"

#include <math.h>
#include <string.h>

static const char *const names[] = {"name", "width", "x", "y", NULL};

/* Rows end in "/" and cells in "|". Numbers are in brackets, and ambiguous cells follow a "?". */
static char *describe(const AditTable *table)
{
    GString *text = g_string_new(NULL);
    for (guint row = 0; row < adit_table_rows(table); row++) {
        for (guint column = 0; column < adit_table_columns(table); column++) {
            AditCell cell = adit_table_cell(table, row, column);
            if (isnan(cell.number))
                g_string_append_printf(text, "%s%s|", cell.is_ambiguous ? "?" : "", cell.text);
            else
                g_string_append_printf(text, "[%.15g]|", cell.number);
        }
        text->str[text->len - 1] = '/';
    }
    return g_string_free(text, FALSE);
}

static void assert_parses(const char *csv, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditTable) table = adit_table_parse(csv, strlen(csv), names, &error);
    g_assert_no_error(error);
    g_autofree char *found = describe(table);
    g_assert_cmpstr(found, ==, expected);
}

static void test_layouts(void)
{
    const char *const layouts[] = {
        "x,y\n1.5,-2\n3,4\n",
        "x;y\r\n1,5;-2\r\n3;4",
        "sep=;\nx;y\n1,5;−2\n3;4\n",
        "x\ty\n1,5\t-2\n3\t4\n",
        "  x    y\n  1.5  -2\n  3     4\n",
        "x y\n--- ---\n1,5 -2\n3 4,0\n\nSurveyor: Li\n",
        "x，y\n１．５，－２\n3，4\n",
        "Survey 12; north drift,,\n\n,x,y,\n,\"1,5\", -2 ,\n,,,\n,x,y,\n,3,4,\n# checked\n",
    };
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++)
        assert_parses(layouts[i], "x|y/[1.5]|[-2]/[3]|[4]/");
    assert_parses("Title\n1,2\n1,2\n", "[1]|[2]/[1]|[2]/");
    assert_parses("width\n3,6\n4 200\n", "width/[3.6]/[4200]/");
    assert_parses("name,width\n,m\n#1,3.6\n", "name|width (m)/#1|[3.6]/");
    assert_parses("x (m),y,load\nm,[m],kg\n1,2,3\n", "x (m)|y (m)|load (kg)/[1]|[2]|[3]/");
    assert_parses("name,width\n\"a, \"\"b\"\"\nc\",1\n", "name|width/a, \"b\"\nc|[1]/");
}

static void test_decimal_marks(void)
{
    assert_parses("x;y\n3.600,5;3.600\n", "x|y/[3600.5]|[3600]/");
    assert_parses("x;y\n3,600;1\u00a0800\n", "x|y/[3.6]|[1800]/");
    assert_parses("x;y\n3.600;0.000\n", "x|y/[3.6]|[0]/");
    assert_parses("x;y\n3.600;1\n", "x|y/?3.600|[1]/");
    assert_parses("x,y\n\"3,600\",1.5\n", "x|y/[3600]|[1.5]/");
    assert_parses("x,y\n\"3,600\",1\n", "x|y/?3,600|[1]/");
    assert_parses("x,y\n3.600,39'480'000.5\n", "x|y/[3.6]|[39480000.5]/");
    assert_parses("x;y\n3,6E+03;1.2.3\n1e999;12 34\n", "x|y/[3600]|1.2.3/1e999|12 34/");
}

static void assert_refused(const char *bytes, gsize size, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(adit_table_parse(bytes, size, names, &error));
    g_assert_true(g_pattern_match_simple(pattern, error->message));
}

static void test_refusals(void)
{
    assert_refused("x,y\n\n1,\"2\n3,4\n", 14, "Line 3*never closed");
    assert_refused("\n,,\n", 4, "*empty");
    assert_refused("\xd0\xcf\x11\xe0", 4, "*Save it as .xlsx*");
    assert_refused("PK\3\4....", 8, "*damaged");
    g_autofree char *commas = g_strnfill(ADIT_TABLE_CELL_LIMIT / 1000, ',');
    g_autoptr(GString) vast = g_string_new(commas);
    for (int row = 0; row < 1001; row++)
        g_string_append(vast, "1,2\n");
    assert_refused(vast->str, vast->len, "*5 million cells");
}

static void test_headings(void)
{
    const char *const metres[] = {"净宽 (m)", "净宽[m]", "净宽（米）", "净宽, м", "净宽/m", "净宽\nM"};
    for (gsize i = 0; i < G_N_ELEMENTS(metres); i++) {
        g_auto(AditHeading) heading = adit_heading_parse(metres[i]);
        g_assert_cmpstr(heading.name, ==, "净宽");
        g_assert_cmpfloat(heading.scale, ==, 1000);
    }
    g_auto(AditHeading) unknown = adit_heading_parse("width (rods)"), plain = adit_heading_parse("far gap");
    g_assert_true(isnan(unknown.scale));
    g_assert_cmpstr(plain.name, ==, "far gap");
}

/* False, and the test is skipped, under Wine. There tests/windows/same.py tries workbooks. */
static bool run_python(const char *program, const char *path)
{
    const char *arguments[] = {"/usr/bin/python3", "-c", program, path, NULL};
    if (g_str_equal(G_DIR_SEPARATOR_S, "\\")) {
        g_test_skip("A Windows program cannot wait for the host's Python");
        return false;
    }
    int status;
    g_assert_true(g_spawn_sync(NULL, (char **)arguments, NULL, 0, NULL, NULL, NULL, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    return true;
}

static void assert_reads(const char *path, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(AditTable) table = adit_table_read(path, names, &error);
    g_assert_no_error(error);
    g_autofree char *found = describe(table);
    g_assert_cmpstr(found, ==, expected);
}

static void test_reads_a_workbook(void)
{
    g_autofree char *path = scratch_path("roadways.xlsx");
    if (run_python(
            "import datetime, openpyxl, sys\n"
            "book = openpyxl.Workbook()\n"
            "book.active.append(['Notes', 'on the cover'])\n"
            "old = book.create_sheet(); old.sheet_state = 'hidden'; old.append(['name', 'width', 'x'])\n"
            "sheet = book.create_sheet()\n"
            "for row in (['Roadways'], [], [None, 'name', 'width', 'date'],\n"
            "            [None, '运输巷', 3.6, datetime.date(2024, 2, 29)],\n"
            "            [None, 'Штрек', None, '=1+1'], [None, ' C ', '4,2', True]):\n"
            "    sheet.append(row)\n"
            "sheet.merge_cells('C4:C5')\n"
            "book.save(sys.argv[1])\n",
            path))
        assert_reads(path, "name|width|date/运输巷|[3.6]|2024-02-29/Штрек|[3.6]|=1+1/C|[4.2]|TRUE/");
}

static void test_text_stays_text(void)
{
    g_autoptr(GPtrArray) tables = g_ptr_array_new_with_free_func((GDestroyNotify)adit_table_free);
    AditTable *table = adit_table_new("a/b: 特征表");
    g_ptr_array_add(tables, table);
    const char *const texts[] = {"name", "=1+1", "<b>\"{\\P\", @x"};
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        adit_table_add_row(table, 0);
        adit_table_add_text(table, texts[i]);
        if (i == 0)
            adit_table_add_text(table, "width");
        else
            adit_table_add_number(table, -3.625 * (double)i, 3);
    }
    g_autofree char *csv = scratch_path("out.csv"), *xlsx = scratch_path("out.xlsx");
    g_assert_true(adit_tables_write(tables, csv, NULL));
    g_assert_true(adit_tables_write(tables, xlsx, NULL));

    g_autofree char *text = adit_file_read_text(csv, NULL), *expected = describe(table);
    g_assert_cmpstr(text, ==, "name,width\n'=1+1,-3.625\n\"<b>\"\"{\\P\"\", @x\",-7.250\n");
    assert_reads(csv, expected);
    assert_reads(xlsx, expected);
    run_python("import openpyxl, sys\n"
               "sheet = openpyxl.load_workbook(sys.argv[1])['a_b_ 特征表']\n"
               "assert [(c.value, c.data_type) for c in sheet[2]] == [('=1+1', 's'), (-3.625, 'n')]\n"
               "assert sheet['B3'].number_format == '0.000'\n",
               xlsx);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/table/layouts", test_layouts);
    g_test_add_func("/table/decimal-marks", test_decimal_marks);
    g_test_add_func("/table/refusals", test_refusals);
    g_test_add_func("/table/headings", test_headings);
    g_test_add_func("/table/reads-a-workbook", test_reads_a_workbook);
    g_test_add_func("/table/text-stays-text", test_text_stays_text);
    return run_tests_in_scratch();
}
