/* Files of points, each written here from the same known points as its instrument would write it. */
#include "core/io/survey/points.h"

#include "core/formula/error.h"
#include "core/io/tabular/table.h"
#include "tests/support/near.h"
#include "tests/support/scratch.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

/* East, north and level in metres. The first is the instrument's station. */
static const double KNOWN[][3] = {{12335, 23447, -448.5},
                                  {12342.754, 23449.335, -449.99},
                                  {12342.739, 23449.354, -449.39},
                                  {12342.764, 23449.308, 0.125}};
enum { COUNT = G_N_ELEMENTS(KNOWN) };

typedef struct {
    AditPointFile file;
    GArray *points;
    GError *error;
} Reading;

static void reading_clear(Reading *reading)
{
    g_free(reading->file.passed_over);
    g_array_unref(reading->points);
    g_clear_error(&reading->error);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reading, reading_clear)

static void keep(const AditMapPoint *points, gsize count, gpointer array)
{
    g_assert_cmpuint(count, <=, 10000);
    g_array_append_vals(array, points, (guint)count);
}

static Reading read_path(const char *path)
{
    Reading reading = {.points = g_array_new(FALSE, FALSE, sizeof(AditMapPoint))};
    const bool is_read = adit_point_file_read(path, keep, reading.points, &reading.file, &reading.error);
    g_assert_true(is_read == !reading.error);
    return reading;
}

static Reading read_bytes(const char *name, const char *bytes, gsize size)
{
    g_autofree char *path = scratch_path(name);
    (void)g_remove(path); /* A new file is written without waiting for the disk */
    g_assert_true(g_file_set_contents_full(path, bytes, (gssize)size, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    return read_path(path);
}

static Reading read_text(const char *text, const char *encoding)
{
    gsize size;
    g_autofree char *bytes = g_convert(text, -1, encoding ? encoding : "UTF-8", "UTF-8", NULL, &size, NULL);
    return read_bytes("points.txt", bytes, size);
}

static void check_known(const Reading *reading, const char *format, bool has_setup)
{
    g_assert_no_error(reading->error);
    g_assert_cmpstr(reading->file.format, ==, format);
    g_assert_cmpuint(reading->points->len, ==, COUNT);
    g_assert_cmpuint(reading->file.count, ==, COUNT);
    for (guint i = 0; i < COUNT; i++) {
        const AditMapPoint *point = &g_array_index(reading->points, AditMapPoint, i);
        assert_within(point->east, 1000 * KNOWN[i][0], 0.02);
        assert_within(point->north, 1000 * KNOWN[i][1], 0.02);
        assert_within(point->level, 1000 * KNOWN[i][2], 0.02);
        g_assert_true(point->is_setup == (has_setup && i == 0));
    }
}

typedef struct {
    const char *format, *head;
    const char *row;   /* {e}, {n} and {z} are the coordinates, {i} the number and {c} the code */
    const char *setup; /* The first point's code */
    const char *encoding;
    const char *number; /* A format for the coordinates, which are in `unit` metres; else %.3f in metres */
    double unit;
    bool has_commas, states_order;
} Dialect;

static char *write_text(const Dialect *dialect)
{
    GString *text = g_string_new(dialect->head);
    for (guint i = 0; i < COUNT; i++) {
        g_string_append(text, dialect->row);
        for (int axis = 0; axis < 3; axis++) {
            char number[40];
            g_ascii_formatd(number, sizeof number, "%.3f", KNOWN[i][axis]);
            if (dialect->number)
                g_snprintf(number, sizeof number, dialect->number, KNOWN[i][axis] / dialect->unit);
            g_string_replace(text, (const char *[]){"{e}", "{n}", "{z}"}[axis],
                             g_strdelimit(number, ".", dialect->has_commas ? ',' : '.'), 0);
        }
        g_string_replace(text, "{i}", (char[]){(char)('1' + i), 0}, 0);
        g_string_replace(text, "{c}", i == 0 && dialect->setup ? dialect->setup : "", 0);
    }
    return g_string_free(text, FALSE);
}

static const Dialect DIALECTS[] = {
    {"P,N,E,Z,D", "", "{i},{n},{e},{z},{c}\n", "STN"},
    {"P,N,E,Z,D", "", "{i},{n},{e},{z},7\r"},
    {"P,N,E,Z,D", "\xef\xbb\xbf", "\"P{i}\", {n}, {e}, {z}, \"{c}\"\r\n", "bs"},
    {"P,N,E,Z,D", "", "{i};{n};{e};{z};{c}\r\n", "СТ", "CP1251", .has_commas = true},
    {"P,N,E,Z,D", "", "  {i}   {n} \t{e}  {z} {c}\n", "ST2", .has_commas = true},
    {"P,N,E,Z,D", "", "{i}\t{n}\t{e}\t{z}\t{c}\r\n", "后视", "UTF-16"},
    {"CASS", "", "{i},{c},{e},{n},{z}\r\n", "测站", "GBK", .states_order = true},
    {"CASS", "", "{i}，5，{e}，{n}，{z}\r\n", NULL, "GBK", .states_order = true},
    {"CSV", "Point,Level,Easting,Northing,Code\n", "{i},{z},{e},{n},{c}\n", "STN", .states_order = true},
    {"CSV", "Name,N,E,Z\n,mm,mm,mm\n", "{i},{n},{e},{z}\n", .number = "%.0f", 0.001, .states_order = true},
    {"CSV", "Point ID Northing (ft) Easting (ft) Level (ft)\n", "{i} {n} {e} {z}\n", .number = "%.5f", 0.3048,
     .states_order = true},
    {"CSV", "点号,X坐标/m,Y坐标/m,高程/m\n", "{i},{n},{e},{z}\n", NULL, "GBK"},
    {"CSV", "N;X, м;Y, м;Отметка, м\n", "{i};{n};{e};{z}\n", NULL, "CP1251", .has_commas = true},
    {"CSV", "id,X (north),Y (east),Z\n", "{i},{n},{e},{z}\n", .states_order = true},
    {"CSV", "//X,Y,Z,Intensity\n", "{e},{n},{z},0.5\n"},
    {"XYZ", "", "{e} {n} {z}\n", .number = "%.18e", 1},
    {"PTS", "4\r\n", "{e} {n} {z} -1200 90 80 70\r\n"},
    {"Leica GSI-8", "", "11000{i}+0000000{i} 81..00{e} 82..00{n} 83..00{z} \r", .number = "%+09.0f", 0.001,
     .states_order = true},
    {"Leica GSI-16", "*410001+0000000000000012\r\n",
     "*11000{i}+000000000000000{i} 21.324+0000000019723700 81..16{e} 82..16{n} 83..16{z}\r\n",
     .number = "%+017.0f", 0.0001, .states_order = true},
    {"Leica GSI-16", "", "*11000{i}+000000000000000{i} 81..17{e} 82..17{n} 83..17{z}\n", .number = "%+017.0f",
     0.00003048, .states_order = true},
    {"Sokkia SDR33", "\2\r\n00NMSDR33 V04-04.02     01-Jan-24 00:00 111111\r\n10NMJOB\r\n",
     "08KI               {i}{n}{e}{z}{c}\r\n", "STN", .number = "%016.9f", 1, .states_order = true},
    {"Sokkia SDR33", "00NMSDR33 V04-04.02     01-Jan-24 00:00 121121\n", "08TP               {i}{e}{n}{z}\n",
     .number = "%-16.5f", 0.3048, .states_order = true},
    {"Sokkia SDR2x", "00NMSDR20 V03-05        01-Jan-24 00:00 111111\n07TP00090001\n",
     "08KI000{i}{n}{e}{z}\n", "", .number = "%-10.3f", 1, .states_order = true},
};

static void test_dialects(void)
{
    for (const Dialect *dialect = DIALECTS; dialect < DIALECTS + G_N_ELEMENTS(DIALECTS); dialect++) {
        g_autofree char *text = write_text(dialect);
        g_autofree char *escaped = g_strescape(text, "\n");
        g_test_message("%s", escaped);
        g_auto(Reading) reading = read_text(text, dialect->encoding);
        check_known(&reading, dialect->format, dialect->setup != NULL);
        g_assert_true(reading.file.states_order == dialect->states_order);
        g_assert_true(reading.file.is_cloud == g_str_equal(dialect->format, "PTS"));
        g_assert_cmpstr(reading.file.passed_over, ==, NULL);
    }
}

static void test_stray_rows(void)
{
    g_auto(Reading) reading = read_text("Job \"North drift\n"
                                        "ST1,23447.000,12335.000,-448.500\n"
                                        "\n"
                                        "1,23449.335,12342.754,-449.990,PROF1\n"
                                        "2,23449.3O5,12342.754,-449.990,PROF1\n"
                                        "3,23449.354,12342.739\n"
                                        "4,23 449.354,12342.739,−449.390,PROF1\n"
                                        "5,1,23449.354,12342.739,-449.390\n"
                                        "6,1e300,12342.739,nan,PROF1\n"
                                        "7,23449.308,12342.764,0.125,PROF1\n"
                                        "Average,23449.3,12342.7,-300.5",
                                        NULL);
    check_known(&reading, "P,N,E,Z,D", true);
    g_assert_cmpstr(reading.file.passed_over, ==, "Lines that give no point: 1, 5, 6, 8, 9, 11.");
    g_assert_cmpuint(g_array_index(reading.points, AditMapPoint, 3).line, ==, 10);
}

static void test_station_records(void)
{
    g_auto(Reading) leica =
        read_text("110001+00000A01 84..10+12335000 85..10+23447000 86..10-00448500\n"
                  "110002+00000002 21.322+19723700 22.322+10000000\n"
                  "110003+00000003 51....+0+0 81..00+12342754 82..00+23449335 83..00-00449990\n"
                  "110004+00000004 81..00+12342739 82..00+23449354 83..00-00449390\n"
                  "110005+00000005 81..00+12342739 82..00+23449354 83..00+00000---\n"
                  "110006+00000006 81..00+12342764 82..00+23449308 83..00+00000125\n",
                  NULL);
    check_known(&leica, "Leica GSI-8", true);
    g_assert_cmpstr(leica.file.passed_over, ==, "Lines that give no point: 2, 5.");
}

static void test_common_code_is_no_setup(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 30; i++)
        g_string_append_printf(text, "%d,100.5,200.5,%d.5,ST120\n", i, i);
    g_auto(Reading) reading = read_text(text->str, NULL);
    g_assert_cmpuint(reading.points->len, ==, 30);
    for (guint i = 0; i < 30; i++)
        g_assert_false(g_array_index(reading.points, AditMapPoint, i).is_setup);
}

static void test_workbook(void)
{
    g_autoptr(AditTable) table = adit_table_new("Shots");
    adit_table_add_row(table, 0);
    for (int axis = 0; axis < 3; axis++)
        adit_table_add_text(table, (const char *[]){"Восток, см", "Север, см", "Отметка, см"}[axis]);
    for (guint i = 0; i < COUNT; i++) {
        adit_table_add_row(table, 0);
        for (int axis = 0; axis < 3; axis++)
            adit_table_add_number(table, 100 * KNOWN[i][axis], 1);
    }
    g_autoptr(GPtrArray) tables = g_ptr_array_new();
    g_ptr_array_add(tables, table);
    g_autofree char *path = scratch_path("points.xlsx");
    g_assert_true(adit_tables_write(tables, path, NULL));
    g_auto(Reading) reading = read_path(path);
    check_known(&reading, "XLSX", false);
}

static void put(GString *bytes, gsize at, guint64 number, gsize size)
{
    for (gsize i = 0; i < size; i++)
        bytes->str[at + i] = (char)(number >> 8 * i);
}

static void put_double(GString *bytes, gsize at, double number)
{
    guint64 bits;
    memcpy(&bits, &number, sizeof bits);
    put(bytes, at, bits, sizeof bits);
}

/* The known points and then a withheld one, with the coordinate system's unit in a record of its own. */
static GString *write_las(guint minor, guint format, bool in_feet)
{
    static const gsize sizes[] = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
    const gsize header = minor == 4 ? 375 : minor == 3 ? 235 : 227, start = header + 54 + 16;
    const double unit = in_feet ? 0.3048 : 1;
    GString *bytes = g_string_new("LASF");
    g_string_set_size(bytes, start + (COUNT + 1) * sizes[format]);
    memset(bytes->str + 4, 0, bytes->len - 4);
    put(bytes, 24, 1 | minor << 8, 2);
    put(bytes, 94, header, 2);
    put(bytes, 96, start, 4);
    put(bytes, 100, 1, 4);
    put(bytes, 104, format, 1);
    put(bytes, 105, sizes[format], 2);
    put(bytes, minor == 4 ? 247 : 107, COUNT + 1, 4);
    g_string_overwrite(bytes, header + 2, "LASF_Projection");
    put(bytes, header + 18, 34735 | 16 << 16, 4);
    put(bytes, header + 62, 3076, 2);
    put(bytes, header + 68, in_feet ? 9002 : 9001, 2);
    for (gsize axis = 0; axis < 3; axis++) {
        put_double(bytes, 131 + 8 * axis, 0.00001);
        put_double(bytes, 155 + 8 * axis, KNOWN[0][axis] / unit);
        for (gsize i = 0; i < COUNT; i++)
            put(bytes, start + i * sizes[format] + 4 * axis,
                (guint64)llround((KNOWN[i][axis] - KNOWN[0][axis]) / unit * 1e5), 4);
    }
    put(bytes, start + COUNT * sizes[format] + 15, format < 6 ? 0x80 : 0x04, 1);
    return bytes;
}

static void test_las(void)
{
    for (guint format = 0; format <= 10; format++) {
        g_autoptr(GString) bytes = write_las(format < 4 ? 2 : format < 6 ? 3 : 4, format, format % 2);
        g_auto(Reading) whole = read_bytes("scan.bin", bytes->str, bytes->len);
        check_known(&whole, "LAS", false);
        g_assert_true(whole.file.is_cloud);
        g_assert_cmpstr(whole.file.passed_over, ==, "Points that the file marks as noise or withheld: 1.");
        g_auto(Reading) cut = read_bytes("scan.bin", bytes->str, bytes->len - 1);
        check_known(&cut, "LAS", false);
        g_assert_cmpstr(cut.file.passed_over, ==, "The file is cut short: it has 4 of its 5 points.");
        bytes->str[104] |= (char)0x80;
        g_auto(Reading) packed = read_bytes("scan.las", bytes->str, bytes->len);
        g_assert_nonnull(strstr(packed.error->message, "uncompressed LAS"));
    }
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"110001+00000001 84..10+12335000 85..10+23447000 86..10-00448500\n"
         "110002+00000002 21.322+19723700 22.322+10000000 31..00+00045179\n",
         "no coordinates"},
        {"00NMSDR33\n09F1               1               245.321          90.1            10.0\n",
         "no coordinates"},
        {"Point,Hz,V,SD\n1,10.5,90.2,4.5\n2,11.5,80.2,4.6\n", "no coordinates"},
        {"station,offset,height\n120,1.9,0.1\n120,1.8,2.4\n", "offsets and heights"},
        {"station,x,y\n120,1.9,0.1\n120,1.8,2.4\n", "offsets and heights"},
        {"1,1.9,0.1\n2,1.8,2.4\n3,0.1,3.4\n", "offsets and heights"},
        {"lat,lon,level\n51.1,30.2,100.5\n", "latitudes"},
        {"E (yd),N (yd),Z (yd)\n1.5,2.5,3.5\n", "“yd”"},
        {"ASTM-E57", "as LAS"},
        {"LASF", "damaged"},
        {"Dear Sir", "No points"},
        {"", "No points"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(Reading) reading = read_text(cases[i][0], NULL);
        g_test_message("%s: %s", cases[i][0], reading.error ? reading.error->message : "");
        g_assert_error(reading.error, ADIT_ERROR, ADIT_ERROR_FILE);
        g_assert_nonnull(strstr(reading.error->message, cases[i][1]));
    }
}

/* Many buffers long, with a line that is longer than one. */
static void test_long_cloud(void)
{
    enum { POINTS = 60000 };
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < POINTS; i++)
        g_string_append_printf(text, "%d.25 -%d.5 7.125%*s\r\n", i, i, i == 40000 ? 300000 : 0, "");
    int progress = 0;
    adit_watch_progress(&progress);
    g_auto(Reading) reading = read_text(text->str, NULL);
    adit_watch_progress(NULL);
    g_assert_cmpint(progress, ==, 1000);
    g_assert_true(reading.file.is_cloud);
    g_assert_cmpstr(reading.file.passed_over, ==, "Lines that give no point: 40001.");
    g_assert_cmpuint(reading.points->len, ==, POINTS - 1);
    for (guint i = 0; i < reading.points->len; i++) {
        const AditMapPoint *point = &g_array_index(reading.points, AditMapPoint, i);
        assert_near(point->east, 1000.0 * (point->line - 1) + 250);
        assert_near(point->north, -1000.0 * (point->line - 1) - 500);
    }

    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    g_cancellable_push_current(cancellable);
    g_auto(Reading) cancelled = read_text(text->str, NULL);
    g_cancellable_pop_current(cancellable);
    g_assert_error(cancelled.error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/points/dialects", test_dialects);
    g_test_add_func("/points/stray-rows", test_stray_rows);
    g_test_add_func("/points/station-records", test_station_records);
    g_test_add_func("/points/common-code-is-no-setup", test_common_code_is_no_setup);
    g_test_add_func("/points/workbook", test_workbook);
    g_test_add_func("/points/las", test_las);
    g_test_add_func("/points/refusals", test_refusals);
    g_test_add_func("/points/long-cloud", test_long_cloud);
    return run_tests_in_scratch();
}
