/* Changing bytes mostly breaks the syntax. So most mutations change whole words and numbers instead, and
 * reach what lies behind the parser. */
#include <glib.h>

size_t LLVMFuzzerMutate(guint8 *data, size_t size, size_t room);
size_t LLVMFuzzerCustomMutator(guint8 *data, size_t size, size_t room, unsigned int seed);

static const char *const numbers[] = {
    "0",    "1",     "-1",     "2",      "3",     "0.5",    "90",  "180",  "360",
    "1e-6", "1e-9",  "1e-300", "1e5",    "1e9",   "3e9",    "5e9", "9e11", "1e12",
    "1e19", "1e160", "1e308",  "-1e308", "-1e12", "5e-324", "nan", "",
};

typedef struct {
    gsize start, length;
} Span;

static gboolean is_in_word(char character)
{
    return g_ascii_isalnum(character) || character == '_' || (guchar)character >= 0x80;
}

/* The first word, or the first number, from a random place on. It is empty if there is none. */
static Span find_word(const GString *text, gboolean number, GRand *random)
{
    gsize start = g_rand_int_range(random, 0, (gint32)text->len + 1);
    while (start < text->len &&
           !(is_in_word(text->str[start]) && !(start && is_in_word(text->str[start - 1])) &&
             !g_ascii_isdigit(text->str[start]) == !number))
        start++;
    gsize end = start;
    while (is_in_word(text->str[end]) || (number && text->str[end] == '.'))
        end++;
    return (Span){start, end - start};
}

static void replace_word(GString *text, GRand *random)
{
    const gboolean number = g_rand_int_range(random, 0, 3) > 0;
    const Span old = find_word(text, number, random), other = find_word(text, number, random);
    g_autofree char *word = number && g_rand_int_range(random, 0, 4) > 0
                                ? g_strdup(numbers[g_rand_int_range(random, 0, G_N_ELEMENTS(numbers))])
                                : g_strndup(text->str + other.start, other.length);
    g_string_insert(g_string_erase(text, (gssize)old.start, (gssize)old.length), (gssize)old.start, word);
}

size_t LLVMFuzzerCustomMutator(guint8 *data, size_t size, size_t room, unsigned int seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    if (g_rand_int_range(random, 0, 4) == 0)
        return LLVMFuzzerMutate(data, size, room);
    g_autoptr(GString) text = g_string_new_len((const char *)data, (gssize)size);
    replace_word(text, random);
    memcpy(data, text->str, MIN(text->len, room));
    return MIN(text->len, room);
}
