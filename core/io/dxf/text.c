/* Finds a DXF file's encoding, and translates the escapes in its strings. */
#include "core/io/dxf/text.h"

#include "core/base/encoding.h"
#include "core/io/dxf/read/record.h"

enum { SAMPLE_SIZE = 1 << 16 };

typedef struct {
    int page;       /* The number in $DWGCODEPAGE, or 0 */
    int utf8_lead;  /* How many more of the strings beyond ASCII are UTF-8 than are not */
    GString *other; /* Those that are not */
} Evidence;

static int page_number(const AditDxfTag *tag)
{
    if (adit_dxf_tag_is(tag, "GB2312") || adit_dxf_tag_is(tag, "GBK"))
        return 936;
    if (adit_dxf_tag_is(tag, "BIG5"))
        return 950;
    g_autofree char *name = g_strndup(tag->text, MIN(tag->length, 12));
    return (int)g_ascii_strtoull(name + strcspn(name, "0123456789"), NULL, 10);
}

static void weigh_string(Evidence *evidence, const AditDxfTag *tag)
{
    guint plain = 0;
    while (plain < tag->length && !(tag->text[plain] & 0x80))
        plain++;
    if (plain == tag->length)
        return;
    const bool utf8 = g_utf8_validate_len(tag->text, tag->length, NULL);
    evidence->utf8_lead += utf8 ? 1 : -1;
    if (!utf8 && evidence->other->len < SAMPLE_SIZE)
        g_string_append_c(g_string_append_len(evidence->other, tag->text, tag->length), '\n');
}

static void gather(Evidence *evidence, const char *bytes, gsize size)
{
    g_auto(AditDxfScanner) scanner = {0};
    if (!adit_dxf_scanner_start(&scanner, bytes, size, NULL))
        return;
    for (AditDxfRecord record; adit_dxf_scanner_next(&scanner, &record, NULL);) {
        for (guint i = 0; i < record.count; i++) {
            weigh_string(evidence, &record.tags[i]);
            if (i > 0 && record.tags[i - 1].code == 9 && adit_dxf_tag_is(&record.tags[i - 1], "$DWGCODEPAGE"))
                evidence->page = page_number(&record.tags[i]);
        }
    }
}

char *adit_dxf_text_encoding(const char *bytes, gsize size)
{
    g_autoptr(GString) other = g_string_new(NULL);
    Evidence evidence = {.other = other};
    if (!g_utf8_validate_len(bytes, size, NULL))
        gather(&evidence, bytes, size);
    if (other->len == 0 || evidence.utf8_lead > 0)
        return g_strdup("UTF-8");
    if (evidence.page == 936)
        return g_strdup(adit_encoding_chinese());
    g_autofree char *named = g_strdup_printf("CP%d", evidence.page);
    g_autofree char *trial = g_convert("a", 1, "UTF-8", named, NULL, NULL, NULL);
    /* 1252 is what a program writes when nobody has told it anything, so it is no evidence. */
    if (trial && evidence.page != 1252)
        return g_steal_pointer(&named);
    return g_strdup(adit_encoding_guess(other->str, other->len, NULL));
}

static void append_converted(GString *out, const char *bytes, gsize size, const char *encoding)
{
    if (g_str_equal(encoding, "UTF-8")) {
        g_autofree char *valid = g_utf8_make_valid(bytes, (gssize)size);
        g_string_append(out, valid);
        return;
    }
    while (size > 0) {
        gsize sound = 0;
        g_autofree char *converted = g_convert(bytes, (gssize)size, "UTF-8", encoding, &sound, NULL, NULL);
        if (!converted)
            converted = g_convert(bytes, (gssize)sound, "UTF-8", encoding, NULL, NULL, NULL);
        g_string_append(out, converted ? converted : "");
        if (sound == size)
            return;
        g_string_append_unichar(out, 0xfffd);
        bytes += sound + 1;
        size -= sound + 1;
    }
}

/* The value of `count` digits, or -1. */
static int digits_value(const char *digits, int count, int base)
{
    int value = 0;
    for (int i = 0; i < count; i++) {
        const int digit = g_ascii_xdigit_value(digits[i]);
        if (digit < 0 || digit >= base)
            return -1;
        value = value * base + digit;
    }
    return value;
}

static void append_character(GString *out, gunichar character)
{
    if (character == '\n' ||
        (!g_unichar_iscntrl(character) && g_unichar_validate(character) && (character | 1) != 0xffff))
        g_string_append_unichar(out, character);
    else if (character == '\t')
        g_string_append_c(out, ' ');
}

/* Fonts for structural drawings keep signs where Unicode has controls. Those for the four grades of rebar are
 * known. Any other leaves a mark, or the numbers on its two sides would run into one. */
static void append_numbered(GString *out, gunichar code)
{
    enum { FIRST_REBAR = 130 };
    static const char *const rebars[] = {"Ø(I)", "Ø(II)", "Ø(III)", "Ø(IV)"};
    if (code >= FIRST_REBAR && code - FIRST_REBAR < G_N_ELEMENTS(rebars))
        g_string_append(out, rebars[code - FIRST_REBAR]);
    else
        append_character(out, g_unichar_iscntrl(code) && !g_unichar_isspace(code) ? 0xfffd : code);
}

/* Each of these appends what the code at `at` means and returns its length, or 0 if it is not its kind. */

static int unicode_at(const char *at)
{
    return g_ascii_strncasecmp(at, "\\U+", 3) == 0 ? digits_value(at + 3, 4, 16) : -1;
}

static gsize take_unicode(GString *out, const char *at)
{
    const int high = unicode_at(at);
    if (high < 0)
        return 0;
    const int low = unicode_at(at + 7);
    const bool paired = high >> 10 == 0x36 && low >> 10 == 0x37;
    append_numbered(out, paired ? 0x10000 + ((high & 0x3ff) << 10) + (low & 0x3ff) : high);
    return paired ? 14 : 7;
}

static gsize take_double_byte(GString *out, const char *at)
{
    static const char *const pages[] = {"CP932", "CP950", "CP949", "JOHAB", "GBK"};
    if (g_ascii_strncasecmp(at, "\\M+", 3) != 0 || at[3] < '1' || at[3] > '5')
        return 0;
    const int value = digits_value(at + 4, 4, 16);
    if (value < 0x8000)
        return 0;
    append_converted(out, (char[]){(char)(value >> 8), (char)value}, 2, pages[at[3] - '1']);
    return 8;
}

static gsize take_percent(GString *out, const char *at)
{
    static const char letters[] = "cdp%uok";
    static const char *const meanings[] = {"Ø", "°", "±", "%", "", "", ""};
    if (!g_str_has_prefix(at, "%%") || !at[2])
        return 0;
    const char *letter = strchr(letters, g_ascii_tolower(at[2]));
    if (letter) {
        g_string_append(out, meanings[letter - letters]);
        return 3;
    }
    const int code = digits_value(at + 2, 3, 10);
    if (code < 0)
        return 0;
    append_numbered(out, code);
    return 5;
}

static gsize take_caret(GString *out, const char *at)
{
    if (at[0] != '^' || !at[1] || !strchr(" IJM", at[1]))
        return 0;
    append_character(out, at[1] == ' ' ? '^' : at[1] - '@');
    return 2;
}

/* The formatting in force. */
typedef struct {
    bool struck, symbols;
    AditDxfLettering lettering;
} Style;

static void append_plain(GString *out, const char *text, AditDxfTextForm form, Style style,
                         GArray *letterings);

static gsize span_unescaped(const char *text, const char *stops)
{
    gsize length = 0;
    while (text[length] && !strchr(stops, text[length]))
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    return length;
}

static char *read_stack_part(const char *start, gsize length)
{
    g_autoptr(GString) part = g_string_new(NULL);
    for (gsize i = 0; i < length; i++)
        if (start[i] != '\\' || i + 1 == length || !strchr("^#/;", start[i + 1]))
            g_string_append_c(part, start[i]);
    GString *plain = g_string_new(NULL);
    append_plain(plain, g_strstrip(part->str), ADIT_DXF_ONE_LINE, (Style){0}, NULL);
    if (plain->str[0] == '-')
        g_string_replace(plain, "-", "−", 1);
    return g_string_free(plain, FALSE);
}

/* In Unicode's small figures if it has them all. Returns whether it had. */
static bool append_small(GString *out, const char *text, bool raised)
{
    static const char usual[] = "0123456789+−-=()n";
    const char *small = raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ" : "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ";
    const gsize before = out->len;
    for (; *text; text = g_utf8_next_char(text)) {
        const char *found = g_utf8_strchr(usual, -1, g_utf8_get_char(text));
        if (!found) {
            g_string_truncate(out, before);
            return false;
        }
        g_string_append_unichar(
            out, g_utf8_get_char(g_utf8_offset_to_pointer(small, g_utf8_pointer_to_offset(usual, found))));
    }
    return true;
}

/* \Sa/b; is a fraction, and \Sa^b; a power, an index or a pair of tolerances. None may run into a number
 * beside it, nor into a dimension's <>. */
static void append_stack(GString *out, const char *stack, gsize length, bool before_digit)
{
    const gsize bar = span_unescaped(stack, "^#/;"), rest = MIN(bar + 1, length);
    g_autofree char *upper = read_stack_part(stack, bar),
                    *lower = read_stack_part(stack + rest, length - rest);
    const char *only = *upper ? upper : lower;
    const bool single = !*upper || !*lower, script = single && stack[bar] == '^';
    if (script && append_small(out, only, *upper))
        return;
    if (script && g_unichar_isalnum(g_utf8_get_char(only)))
        g_string_append_c(out, *upper ? '^' : '_');
    else if (out->len > 0 && !strchr(" \n(=+-", out->str[out->len - 1]))
        g_string_append_c(out, ' ');
    g_string_append_printf(out, "%s%s%s%s", upper, single ? "" : "/", lower, before_digit ? " " : "");
}

static gsize take_formatting(GString *out, const char *at)
{
    if (at[0] == '{' || at[0] == '}')
        return 1;
    if (at[0] != '\\' || !at[1])
        return 0;
    if (strchr("AaCcFfHhQqTtWwpS", at[1])) {
        const gsize length = at[1] == 'S' ? span_unescaped(at + 2, ";") : strcspn(at + 2, ";");
        const char *next = at + 2 + length + (at[2 + length] == ';');
        if (at[1] == 'S')
            append_stack(out, at + 2, length, g_ascii_isdigit(next[strspn(next, "}")]));
        return next - at;
    }
    if (strchr("PXN", at[1]))
        g_string_append_c(out, '\n');
    else if (strchr("\\{}~", at[1]))
        g_string_append_c(out, (char)(at[1] == '~' ? ' ' : at[1]));
    else if (!strchr("LlOoKk", at[1]))
        return 0;
    return 2;
}

/* Braces keep a change to themselves. */
typedef struct {
    Style now, outer[8];
    guint depth;
} Styles;

/* \H175; is a height, and \H0.7x; a share of the present one. */
static void follow_size(const char *code, double *size)
{
    char *end;
    const double number = g_ascii_strtod(code + 2, &end) * (g_ascii_tolower(*end) == 'x' ? *size : 1);
    *size = number > 1e-9 && number < 1e9 ? number : *size;
}

static void follow_lettering(AditDxfLettering *lettering, const char *code)
{
    enum { LAST_INDEX = 255 };
    const int letter = code[0] == '\\' ? code[1] : 0;
    if (g_ascii_strncasecmp(code, "%%u", 3) == 0)
        lettering->is_underlined = !lettering->is_underlined;
    else if (letter == 'L' || letter == 'l')
        lettering->is_underlined = letter == 'L';
    else if (letter == 'H' || letter == 'h')
        follow_size(code, &lettering->height);
    else if (letter == 'W' || letter == 'w')
        follow_size(code, &lettering->width);
    else if (letter == 'Q' || letter == 'q')
        lettering->slant = fmin(fmax(g_ascii_strtod(code + 2, NULL), -90), 90);
    else if (letter == 'C')
        lettering->colour = (int)(g_ascii_strtoull(code + 2, NULL, 10) % (LAST_INDEX + 1));
}

static void follow_code(Styles *styles, const char *code)
{
    if (code[0] == '{') {
        if (styles->depth < G_N_ELEMENTS(styles->outer))
            styles->outer[styles->depth] = styles->now;
        styles->depth++;
    } else if (code[0] == '}' && styles->depth > 0) {
        if (--styles->depth < G_N_ELEMENTS(styles->outer))
            styles->now = styles->outer[styles->depth];
    } else if (g_ascii_strncasecmp(code, "%%k", 3) == 0) {
        styles->now.struck = !styles->now.struck;
    } else if (g_ascii_strncasecmp(code, "\\k", 2) == 0) {
        styles->now.struck = code[1] == 'K';
    } else if (g_ascii_strncasecmp(code, "\\f", 2) == 0) {
        styles->now.symbols =
            g_ascii_strncasecmp(code + 2, "gdt", 3) == 0 || g_ascii_strncasecmp(code + 2, "amgdt", 5) == 0;
    } else {
        follow_lettering(&styles->now.lettering, code);
    }
}

static void append_styled(GString *out, gunichar character, Style style)
{
    enum { LONG_STROKE = 0x336 };
    /* The font for geometric tolerances has its signs in place of the small letters. */
    if (style.symbols && character >= 'a' && character <= 'z')
        g_string_append(out, character == 'n' ? "Ø" : "\ufffd");
    else if (character >= 0x80)
        append_numbered(out, character);
    else
        append_character(out, character);
    if (style.struck && g_unichar_isgraph(character))
        g_string_append_unichar(out, LONG_STROKE);
}

bool adit_dxf_letterings_match(const AditDxfLettering *a, const AditDxfLettering *b)
{
    return fabs(a->height / b->height - 1) < 1e-3 && fabs(a->width / b->width - 1) < 1e-3 &&
           a->slant == b->slant && a->colour == b->colour && a->is_underlined == b->is_underlined;
}

/* Notes how what was just added is set. A stack has a size of its own, which is no change of the line's. */
static void note_lettering(GArray *letterings, const char *added, bool is_stack, const AditDxfLettering *now,
                           bool *has_letters)
{
    AditDxfLettering *line = &g_array_index(letterings, AditDxfLettering, letterings->len - 1);
    if (*added == '\n') {
        g_array_append_val(letterings, *now);
        *has_letters = false;
    } else if (*added && *added != ' ' && !is_stack) {
        line->varies |= *has_letters && !adit_dxf_letterings_match(line, now);
        *line = *has_letters ? *line : *now;
        *has_letters = true;
    }
}

static void append_plain(GString *out, const char *text, AditDxfTextForm form, Style style,
                         GArray *letterings)
{
    bool has_letters = false;
    static const struct {
        gsize (*take)(GString *out, const char *at);
        AditDxfTextForm from;
    } codes[] = {
        {take_unicode, ADIT_DXF_NAME},         {take_double_byte, ADIT_DXF_NAME},
        {take_percent, ADIT_DXF_ONE_LINE},     {take_caret, ADIT_DXF_ONE_LINE},
        {take_formatting, ADIT_DXF_PARAGRAPH},
    };
    for (Styles styles = {style}; *text;) {
        const gsize before = out->len;
        gsize taken = 0;
        for (gsize i = 0; i < G_N_ELEMENTS(codes) && !taken && codes[i].from <= form; i++)
            taken = codes[i].take(out, text);
        if (taken)
            follow_code(&styles, text);
        else
            append_styled(out, g_utf8_get_char(text), styles.now);
        if (letterings)
            note_lettering(letterings, out->str + before, g_str_has_prefix(text, "\\S"),
                           &styles.now.lettering, &has_letters);
        text = taken ? text + taken : g_utf8_next_char(text);
    }
}

char *adit_dxf_text_decode(const char *bytes, gsize size, const char *encoding, AditDxfTextForm form)
{
    return adit_dxf_text_decode_lines(bytes, size, encoding, form, (AditDxfLettering){0}, NULL);
}

char *adit_dxf_text_decode_lines(const char *bytes, gsize size, const char *encoding, AditDxfTextForm form,
                                 AditDxfLettering usual, GArray *letterings)
{
    if (letterings)
        g_array_append_val(letterings, usual);
    g_autoptr(GString) converted = g_string_sized_new(size);
    append_converted(converted, bytes, size, encoding);
    GString *plain = g_string_sized_new(size);
    append_plain(plain, converted->str, form, (Style){.lettering = usual}, letterings);
    return g_string_free(plain, FALSE);
}

char *adit_dxf_text_encode(const char *plain)
{
    GString *out = g_string_new(NULL);
    for (const char *at = plain; *at; at = g_utf8_next_char(at)) {
        if (strchr("\\{}", *at))
            g_string_append_c(g_string_append_c(out, '\\'), *at);
        else if (*at == '\n')
            g_string_append(out, "\\P");
        else if (*at == '^')
            g_string_append(out, "^ ");
        /* Empty braces part what would read as a code: %%c, a field's %<, a dimension's <>, or \U+. */
        else if ((*at == '%' && (at[1] == '%' || at[1] == '<')) || (*at == '<' && at[1] == '>') ||
                 (at > plain && at[-1] == '\\' && at[1] == '+' && g_ascii_isalpha(*at)))
            g_string_append(g_string_append_c(out, *at), "{}");
        else
            append_character(out, g_utf8_get_char(at));
    }
    return g_string_free(out, FALSE);
}

const char *adit_dxf_font_key(AditFont font)
{
    g_autofree char *key = g_strdup_printf("%s %.0f %.0f", font.family ? font.family : "",
                                           1000 * adit_font_width(font), 10.0 * font.slant);
    return g_intern_string(key);
}
