/* Formulas: what they give, how they are written back, and what is refused. */
#include "core/formula/parser.h"
#include "tests/support/near.h"
#include "tests/support/script.h"

static const char scenery[] = "w = 4000\nm = 2\nL = segment((0, 0), (3000, 4000))\nrail = \"P43\"";

static void test_values(void)
{
    static const struct {
        const char *formula;
        double value;
    } cases[] = {
        {"4.35 m", 4350},
        {"1.1m2", 1100000},
        {"2 ft + 6 in", 762},
        {"3,6", 3.6},
        {"14°15'", 14.25},
        {"14d15'", 14.25},
        {"30d", 30},
        {"0°00′36″", 0.01},
        {"2 m * m", 4000},
        {"1e3 cm", 10000},
        {"3,6 м", 3600},
        {"３．６ m", 3600},
        {"2 ^ -1", 0.5},
        {"-2 ^ 2", -4},
        {"2 ^ 3 ^ 2", 512},
        {"8 / 4 / 2", 1},
        {"8 - 4 - 2", 2},
        {"1 + 2 < 4", 1},
        {"0.1 + 0.2 <= 0.3", 1},
        {"0.1 + 0.2 > 0.3", 0},
        {"sin(180)", 0},
        {"atan2(1, -1)", 135},
        {"round(2.5)", 3},
        {"round(0.34, 0.1)", 0.3},
        {"floor(-0.5)", -1},
        {"ceil(0.1 * 3, 0.1)", 0.3},
        {"min(3, 1, 2)", 1},
        {"L.length", 5000},
        {"L.middle.y", 2000},
        {"side((0, 5), L)", 3},
        {"if(w > 0, 7, sqrt(-1))", 7},
        {"angle((1, 0), (0, 0), (0, -1))", -90},
        {"distance((4000, -3000), L)", 5000},
    };
    g_autoptr(AditDocument) document = document_from(scenery);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *field = adit_field_read(cases[i].formula, NULL);
        g_test_message("%s", field);
        assert_within(number_of(document, field), cases[i].value, 1e-12);
    }
    g_assert_true(number_of(document, "4.35 m") == 4350);
}

static void test_fields(void)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(adit_field_read("3,600", &error));
    g_assert_nonnull(strstr(error->message, "3600"));
    g_autofree char *small = adit_field_read("0,600", NULL);
    g_assert_cmpstr(small, ==, "0.600");
    g_autofree char *call = adit_field_read("max(3,600) + 1,5", NULL);
    g_assert_cmpstr(call, ==, "max(3,600) + 1.5");
}

static void test_strings(void)
{
    static const char *const cases[][2] = {
        {"\"{w / 1 m : 2} m\"", "4.00 m"}, {"\"{w / 3}\"", "1333.333"},
        {"\"{{w}} {rail}\"", "{w} P43"},   {"\"a # b {\"", "a # b {"},
        {"\"{-0.001 : 1}\"", "0.0"},       {"\"{1.005 : 2}\"", "1.01"},
        {"“净宽（ｍ）”", "净宽（ｍ）"},    {"\"C:\\data\\\"\"", "C:\\data\""},
    };
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(AditDocument) document = document_from(scenery);
        run_lines(document, "s = %s", cases[i][0]);
        g_autoptr(AditDocument) again = reopened(document);
        g_assert_cmpstr(adit_drawing_value(adit_document_drawing(again), id_of(again, "s"))->string, ==,
                        cases[i][1]);
    }
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"x = 1 +", "line ends"},
        {"x = 1 2", "“2”"},
        {"x = L + 1", "a segment"},
        {"x = L.radius", "radius"},
        {"x = sqrt(1, 2)", "sqrt(x)"},
        {"x = 1 < 2 < 3", "“<”"},
        {"x = \"open", "closing quote"},
        {"x = 1e999", "too large"},
        {"x = 1 / (1 / 0)", "no finite value"},
        {"x = \"{nowhere}\"", "nowhere"},
        {"pi = 3", "pi"},
        {"x = circle(point(0, 0), 5)", "line of its own"},
        {"x = \xff", "Expected"},
        {"x = point(2e12, 0)", "1e12"},
    };
    g_autoptr(AditDocument) document = document_from(scenery);
    for (guint i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_refused(document, cases[i][0], cases[i][1]);
}

static void test_nesting_limit(void)
{
    g_autoptr(AditDocument) document = document_from("");
    g_autofree char *open = g_strnfill(200, '('), *close = g_strnfill(200, ')');
    run_lines(document, "x = %s1%s", open, close);
    g_autofree char *deeper = g_strdup_printf("y = (%s1%s)", open, close);
    assert_refused(document, deeper, "200");
}

static void test_long_sum(void)
{
    g_autoptr(GString) sum = g_string_new("x = 1");
    for (guint i = 1; i < 100000; i++)
        g_string_append(sum, " + 1");
    g_autoptr(AditDocument) document = document_from(sum->str);
    g_autoptr(AditDocument) again = reopened(document);
    assert_near(number_of(again, "x"), 100000);
}

static void write_random(GRand *random, guint depth, GString *out)
{
    static const char *const leaves[] = {"w",   "L.end.x", "pi",   "3.6 m", "14°02'10\"",
                                         "0.1", "-7",      "2 in", "1e-7"};
    static const char *const forms[][3] = {
        {"(", " + ", ")"},      {"(", " - ", ")"},    {"(", " * ", ")"},
        {"(", " / ", ")"},      {"(", " ^ ", ")"},    {"(", " <= ", ")"},
        {"(-max(", ", ", "))"}, {"(-(", " + ", "))"}, {"(", ", ", ").y"},
    };
    const gint32 choice = g_rand_int_range(random, 0, G_N_ELEMENTS(leaves));
    if (depth == 0 || g_rand_int_range(random, 0, 4) == 0) {
        g_string_append(out, leaves[choice]);
        return;
    }
    write_random(random, depth - 1, g_string_append(out, forms[choice][0]));
    write_random(random, depth - 1, g_string_append(out, forms[choice][1]));
    g_string_append(out, forms[choice][2]);
}

static void test_text_gives_the_same_code(void)
{
    g_autoptr(AditDocument) document = document_from(scenery);
    const AditNames *names = adit_drawing_names(adit_document_drawing(document));
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 2000; round++) {
        g_autoptr(GString) text = g_string_new(NULL);
        write_random(random, 4, text);
        g_autoptr(AditFormula) first = adit_formula_parse(text->str, names, NULL);
        g_autofree char *written = adit_formula_to_string(first, names);
        g_autoptr(AditFormula) second = adit_formula_parse(written, names, NULL);
        g_assert_cmpuint(second->length, ==, first->length);
        for (gsize i = 0; i < first->length; i++) {
            g_assert_cmpint(second->code[i].operation, ==, first->code[i].operation);
            g_assert_true(first->code[i].operation != ADIT_OP_NUMBER ||
                          second->code[i].number == first->code[i].number);
        }
    }
}

static void test_numbers_read_back_exactly(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (guint round = 0; round < 5000; round++) {
        const double number = g_rand_double(random) * pow(10, g_rand_int_range(random, -20, 20));
        g_autoptr(GString) text = g_string_new(NULL);
        AditUnit unit = (AditUnit)g_rand_int_range(random, 0, ADIT_UNIT_SEXAGESIMAL + 1);
        adit_number_write_in(number, unit, text);
        double read;
        g_assert_cmpstr(adit_number_read(text->str, &read, &unit), ==, "");
        g_assert_true(read == number);
    }
}

int main(int count, char **arguments)
{
    g_test_init(&count, &arguments, NULL);
    g_test_add_func("/formula/values", test_values);
    g_test_add_func("/formula/fields", test_fields);
    g_test_add_func("/formula/strings", test_strings);
    g_test_add_func("/formula/refusals", test_refusals);
    g_test_add_func("/formula/nesting-limit", test_nesting_limit);
    g_test_add_func("/formula/long-sum", test_long_sum);
    g_test_add_func("/formula/text-gives-the-same-code", test_text_gives_the_same_code);
    g_test_add_func("/formula/numbers-read-back-exactly", test_numbers_read_back_exactly);
    return g_test_run();
}
