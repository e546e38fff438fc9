/* Tells the encoding of users' text and converts it. Statistical detectors need pages of text, and a table
 * may have three words, so each legacy encoding is scored by how many bytes look like its language. */
#include "core/base/encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>

enum { SAMPLE_SIZE = 4096, DOS_END_OF_FILE = 0x1a };

#define UTF8_MARK "\xef\xbb\xbf"

/* Wine lacks GB18030. GBK, which it extends, is all that a spreadsheet or a CAD program writes. */
const char *adit_encoding_chinese(void)
{
    g_autofree char *trial = g_convert("a", 1, "UTF-8", "GB18030", NULL, NULL, NULL);
    return trial ? "GB18030" : "GBK";
}

static gboolean is_high(guchar byte)
{
    return byte >= 0x80;
}

static const char *guess_by_mark(const char *bytes, gsize size)
{
    static const struct {
        const char *mark;
        gsize size;
        const char *encoding;
    } marks[] = {
        {UTF8_MARK, 3, "UTF-8"},     {"\xff\xfe\0\0", 4, "UTF-32LE"}, {"\0\0\xfe\xff", 4, "UTF-32BE"},
        {"\xff\xfe", 2, "UTF-16LE"}, {"\xfe\xff", 2, "UTF-16BE"},     {"\x84\x31\x95\x33", 4, "GB18030"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (size >= marks[i].size && memcmp(bytes, marks[i].mark, marks[i].size) == 0)
            return marks[i].encoding;
    return NULL;
}

/* In UTF-16 every digit and separator has a zero byte, always on the same side. */
static const char *guess_by_zeros(const char *bytes, gsize size)
{
    gsize zeros[2] = {0}, sample = MIN(size, SAMPLE_SIZE);
    for (gsize i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (size % 2 != 0 || zeros[0] + zeros[1] < MAX(sample / 16, 2))
        return NULL;
    if (zeros[1] > 4 * zeros[0])
        return "UTF-16LE";
    return zeros[0] > 4 * zeros[1] ? "UTF-16BE" : NULL;
}

/* UTF-8 with a stray byte is still UTF-8: better to name the damage than to garble the rest. */
static gboolean is_mostly_utf8(const char *bytes, gsize size)
{
    gsize high = 0, stray = 0;
    for (gsize i = 0; i < size; i++)
        high += is_high(bytes[i]);
    const char *end = bytes + size;
    for (const char *at = bytes; at < end && !g_utf8_validate_len(at, end - at, &at); at++)
        stray += *at != 0;
    return stray * 12 <= high;
}

/* GB2312 puts its signs in rows A1 to A9, its common characters in B0 to D7, and its rare ones after. */
static double score_chinese(const guchar *bytes, gsize size)
{
    double score = 0;
    for (gsize i = 0; i < size; i++) {
        if (!is_high(bytes[i]))
            continue;
        guchar row = bytes[i++], cell = i < size ? bytes[i] : 0;
        if (cell < '0' || (cell > '9' && cell < '@'))
            return -1;
        if (cell >= 0xa1 && row >= 0xa1)
            score += row <= 0xd7 ? 2 : 1;
    }
    return score;
}

/* Signs such as °, ², ±, ×, №, quotes, dashes and the no-break space, in either Windows code page. */
static gboolean is_windows_sign(guchar byte)
{
    return is_high(byte) &&
           strchr("\x80\x84\x85\x91\x92\x93\x94\x96\x97\xa0\xab\xb0\xb1\xb5\xb7\xb9\xbb", byte);
}

static gboolean is_russian_letter(guchar byte)
{
    return byte >= 0xc0 || byte == 0xa8 || byte == 0xb8;
}

/* A Russian word has no Latin letter against it, no capital after a small letter, and vowels. */
static double score_russian_word(const guchar *bytes, gsize size, gsize start, gsize end)
{
    gsize vowels = 0, small = 0, length = end - start;
    for (gsize i = start; i < end; i++) {
        gboolean is_small = bytes[i] >= 0xe0 || bytes[i] == 0xb8;
        if ((small > 0 && !is_small) || (is_small && small == 0 && i > start + 1))
            return (double)length / 4;
        small += is_small;
        vowels += strchr("\xe0\xe5\xb8\xe8\xee\xf3\xfb\xfd\xfe\xff", bytes[i] | 0x20) != NULL;
    }
    if ((start > 0 && g_ascii_isalpha(bytes[start - 1])) || (end < size && g_ascii_isalpha(bytes[end])))
        return (double)length / 4;
    return length > 2 && vowels * 5 < length ? (double)length / 2 : (double)length;
}

static double score_russian(const guchar *bytes, gsize size)
{
    double score = 0;
    for (gsize start = 0, end; start < size; start = MAX(end, start + 1)) {
        for (end = start; end < size && is_russian_letter(bytes[end]);)
            end++;
        score += end > start ? score_russian_word(bytes, size, start, end) : is_windows_sign(bytes[start]);
    }
    return score;
}

/* Accented letters stand in words of plain ones, as ² and ³ stand after a unit. */
static double score_western(const guchar *bytes, gsize size)
{
    double score = 0;
    for (gsize i = 0; i < size; i++) {
        guchar before = i > 0 ? bytes[i - 1] : 0, after = i + 1 < size ? bytes[i + 1] : 0;
        gboolean is_in_word = g_ascii_isalpha(before) || g_ascii_isalpha(after);
        gboolean is_letter = bytes[i] >= 0xc0 || bytes[i] == 0xb2 || bytes[i] == 0xb3;
        if (is_windows_sign(bytes[i]) || (is_letter && is_in_word))
            score += is_high(before) || is_high(after) ? 0.75 : 1;
    }
    return score;
}

/* Lone letters are left out: they turn up by chance in any garbled text. */
static guint count_known_words(const char *text, const char *const *words)
{
    guint count = 0;
    for (; words && *words; words++)
        count += strlen(*words) > 2 && strstr(text, *words);
    return count;
}

static const char *guess_legacy(const char *bytes, gsize size, const char *const *known_words)
{
    const struct {
        const char *encoding, *language;
        double (*score)(const guchar *bytes, gsize size);
    } candidates[] = {
        {adit_encoding_chinese(), "zh", score_chinese},
        {"WINDOWS-1251", "ru", score_russian},
        {"WINDOWS-1252", "de", score_western},
    };
    const char *best = "UTF-8";
    double best_score = -G_MAXDOUBLE;
    for (gsize i = 0; i < G_N_ELEMENTS(candidates); i++) {
        g_autofree char *text = adit_encoding_convert(bytes, size, candidates[i].encoding, NULL);
        if (!text)
            continue;
        double score = (double)size * count_known_words(text, known_words) +
                       candidates[i].score((const guchar *)bytes, size) +
                       (g_str_has_prefix(g_get_language_names()[0], candidates[i].language) ? 0.1 : 0);
        if (score > best_score) {
            best = candidates[i].encoding;
            best_score = score;
        }
    }
    return best;
}

const char *adit_encoding_guess(const char *bytes, gsize size, const char *const *known_words)
{
    const char *encoding = guess_by_mark(bytes, size);
    if (!encoding)
        encoding = guess_by_zeros(bytes, size);
    if (encoding)
        return encoding;
    return size == 0 || is_mostly_utf8(bytes, size) ? "UTF-8" : guess_legacy(bytes, size, known_words);
}

static void tidy_in_place(char *text)
{
    const char *from = text;
    char *to = text;
    while (g_str_has_prefix(from, UTF8_MARK))
        from += strlen(UTF8_MARK);
    for (; *from && !(from[0] == DOS_END_OF_FILE && !from[1]); from++) {
        if (from[0] != '\r')
            *to++ = from[0];
        else if (from[1] != '\n' && !(from[1] == '\r' && from[2] == '\n'))
            *to++ = '\n';
    }
    *to = 0;
}

static guint line_at(const char *bytes, gsize offset)
{
    guint line = 1;
    for (gsize i = 0; i < offset; i++)
        line += bytes[i] == '\n';
    return line;
}

/* NULL unless every byte converts. `used` is where it stopped. */
static char *convert_all(const char *bytes, gsize size, const char *encoding, gsize *used, gsize *written)
{
    g_autofree char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding, used, written, NULL);
    return *used == size ? g_steal_pointer(&text) : NULL;
}

char *adit_encoding_convert(const char *bytes, gsize size, const char *encoding, GError **error)
{
    if (size == 0)
        return g_strdup("");
    gsize used = 0, written = 0;
    g_autofree char *text = convert_all(bytes, size, encoding, &used, &written);
    if (!text) {
        g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_ILLEGAL_SEQUENCE,
                    _("Line %u holds bytes that are not %s text"), line_at(bytes, used), encoding);
        return NULL;
    }
    while (written > 0 && text[written - 1] == 0)
        written--;
    const char *end;
    if (!g_utf8_validate_len(text, written, &end)) {
        g_set_error(error, G_CONVERT_ERROR, G_CONVERT_ERROR_EMBEDDED_NUL,
                    _("Line %u holds binary data, so this is not a text file"), line_at(text, end - text));
        return NULL;
    }
    tidy_in_place(text);
    return g_steal_pointer(&text);
}

char *adit_encoding_decode(const char *bytes, gsize size, const char *const *known_words, GError **error)
{
    return adit_encoding_convert(bytes, size, adit_encoding_guess(bytes, size, known_words), error);
}
