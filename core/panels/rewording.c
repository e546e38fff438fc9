/* Rewrites the names in a text as labels, and the labels as names. One walk serves both ways. */
#include "core/formula/number.h"
#include "core/io/library.h"
#include "core/kinds/registry.h"
#include "core/panels/labels-private.h"
#include "core/panels/name-words.h"

#include <glib/gi18n-lib.h>

typedef struct {
    const AditLabels *labels;
    AditWording wording;
    bool reads; /* From labels to names */
    const char *start;
    GString *out;
    const AditKind *kind;   /* Of the construction in a source */
    const AditLabels *part; /* That it places */
} Rewording;

/* A piece of the text, and what is written for it. */
typedef struct {
    const char *end, *words;
    const AditLabelled *step;
} Match;

static bool is_word_character(const char *text)
{
    return *text == '_' || g_unichar_isalnum(g_utf8_get_char(text));
}

/* Chinese has no spaces, so in a sentence a name ends where its script does. */
static const char *skip_word(const Rewording *rewording, const char *text)
{
    const bool is_ascii = rewording->wording == ADIT_WORDING_MESSAGE && !(*text & 0x80);
    const bool is_other = rewording->wording == ADIT_WORDING_MESSAGE && !is_ascii;
    while (is_word_character(text) && !(*text & 0x80 ? is_ascii : is_other))
        text = g_utf8_next_char(text);
    return text;
}

static bool is_whole(const char *label, const char *end)
{
    return end > label && !(is_word_character(end) && is_word_character(g_utf8_prev_char(end)));
}

/* The longest label that the text opens with. A name gives way only to one that goes on in words, since
 * that could be no formula. */
static Match match_label(const AditLabels *labels, const char *text, const char *word_end)
{
    g_autofree char *word = g_strndup(text, (gsize)(word_end - text));
    const AditLabelled *named = g_hash_table_lookup(labels->by_name, word);
    const char *next = word_end + strspn(word_end, " ");
    g_autofree char *opening = g_strndup(text, labels->longest);
    if (!named || is_word_character(next) || *next == '(')
        for (gsize length = strlen(opening); length > (named ? strlen(word) : 0); opening[--length] = '\0') {
            const AditLabelled *step = g_hash_table_lookup(labels->by_label, opening);
            if (step && is_whole(text, text + length))
                return (Match){text + length, step->name, step};
        }
    return (Match){word_end, named ? named->name : NULL, named};
}

static Match match_step(const Rewording *rewording, const AditLabels *labels, const char *text)
{
    const char *end = skip_word(rewording, text);
    if (!labels)
        return (Match){end};
    if (rewording->reads)
        return match_label(labels, text, end);
    g_autofree char *word = g_strndup(text, (gsize)(end - text));
    const AditLabelled *step = g_hash_table_lookup(labels->by_name, word);
    return (Match){end, step ? step->label : NULL, step};
}

static const char *slot_prompt(const AditKind *kind, const char *name)
{
    const int slot = kind ? adit_kind_find_slot(kind, name) : -1;
    return slot >= 0 && kind->slots[slot].prompt ? _(kind->slots[slot].prompt) : NULL;
}

static void write_match(Rewording *rewording, const char *text, Match match)
{
    g_string_append_len(rewording->out, match.words ? match.words : text,
                        match.words ? -1 : match.end - text);
}

static const char *read_property(Rewording *rewording, const char *text)
{
    g_auto(GStrv) names = g_strsplit(NAME_WORDS, " ", -1);
    Match best = {skip_word(rewording, text)};
    for (char **name = names; *name; name++) {
        const char *word = adit_name_word(*name);
        const char *end = word && g_str_has_prefix(text, word) ? text + strlen(word) : text;
        if (is_whole(text, end) && (!best.words || end > best.end))
            best = (Match){end, *name};
    }
    write_match(rewording, text, best);
    return best.end;
}

static const char *show_property(Rewording *rewording, const AditKind *kind, const char *text)
{
    Match match = {skip_word(rewording, text)};
    g_autofree char *name = g_strndup(text, (gsize)(match.end - text));
    match.words = adit_name_word(name);
    if (!match.words && rewording->wording < ADIT_WORDING_FORMULA)
        match.words = slot_prompt(kind, name);
    write_match(rewording, text, match);
    return match.end;
}

/* What follows a step or a bracket: the steps of parts, and properties. */
static const char *reword_members(Rewording *rewording, const AditLabelled *holder, const char *text)
{
    while (*text == '.' && is_word_character(text + 1) && !g_ascii_isdigit(text[1])) {
        g_string_append_c(rewording->out, *text++);
        const Match member = match_step(rewording, holder ? holder->members : NULL, text);
        if (member.step) {
            write_match(rewording, text, member);
            text = member.end;
        } else {
            text = rewording->reads ? read_property(rewording, text)
                                    : show_property(rewording, holder ? holder->kind : NULL, text);
        }
        holder = member.step;
    }
    return text;
}

/* A kind, a function, a slot, a command or an option. */
static const char *translate_keyword(Rewording *rewording, const char *text, const char *end)
{
    g_autofree char *word = g_strndup(text, (gsize)(end - text));
    const AditKind *kind = *end == '(' ? adit_kind_find(word) : NULL;
    if (kind) {
        rewording->kind = kind;
        return _(kind->label);
    }
    const char *words = *end == ':' ? match_step(rewording, rewording->part, text).words : NULL;
    if (!words && *end == ':')
        words = slot_prompt(rewording->kind, word);
    const char *command = g_dpgettext2(GETTEXT_PACKAGE, "command", word);
    if (!words && command != word)
        words = command;
    /* A step that is yet to be made, such as width2, has no label but this. */
    return words ? words : adit_numbered_name_word(word);
}

/* As section is in /tmp/section, section-circle and section.pdf. */
static bool is_in_file_name(const Rewording *rewording, const char *text, const char *end)
{
    static const char *const marks[] = {"/",    "-",    ".adit", ".steps", ".pdf", ".dxf",
                                        ".dwg", ".svg", ".png",  ".csv",   ".xlsx"};
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (g_str_has_prefix(end, marks[i]))
            return true;
    return text > rewording->start + 1 && (text[-1] == '/' || (text[-1] == '-' && g_ascii_isalnum(text[-2])));
}

/* A3 is an arc's name too, but not in a text that gives a scale or sets up the sheet. */
static bool is_paper(const Rewording *rewording, const char *text, const char *end)
{
    return rewording->wording < ADIT_WORDING_FORMULA && *text == 'A' && end == text + 2 && *end != '.' &&
           (g_str_has_prefix(rewording->start, "sheet ") ||
            g_regex_match_simple("1:[0-9]", rewording->start, 0, 0));
}

static const char *reword_word(Rewording *rewording, const char *text, bool in_braces)
{
    /* A label that is written already may hold a symbol, as "Radius R1" does, which is no step's name. */
    const bool may_be_written = !rewording->reads && *text & 0x80;
    const Match written =
        may_be_written ? match_label(rewording->labels, text, skip_word(rewording, text)) : (Match){0};
    if (written.step && g_str_has_prefix(text, written.step->label)) {
        g_string_append(rewording->out, written.step->label);
        return reword_members(rewording, written.step, text + strlen(written.step->label));
    }
    Match match = match_step(rewording, rewording->labels, text);
    const bool is_message = rewording->wording == ADIT_WORDING_MESSAGE;
    if (is_message ? *match.end == '(' || is_in_file_name(rewording, text, match.end)
                   : *match.end == '(' || (*match.end == ':' && !in_braces))
        match = (Match){skip_word(rewording, text)};
    if (is_paper(rewording, text, match.end))
        match = (Match){match.end};
    if (!match.step && rewording->wording == ADIT_WORDING_SOURCE)
        match.words = translate_keyword(rewording, text, match.end);
    write_match(rewording, text, match);
    return match.step ? reword_members(rewording, match.step, match.end) : match.end;
}

static const char *copy_to(Rewording *rewording, const char *text, const char *end)
{
    g_string_append_len(rewording->out, text, end - text);
    return end;
}

/* One word with its members, one number with its unit, or one sign. */
static const char *reword_token(Rewording *rewording, const char *text, bool in_braces)
{
    if (g_ascii_isdigit(*text)) {
        const char *end = adit_number_read(text, &(double){0}, &(AditUnit){0});
        return copy_to(rewording, text, MAX(end, text + 1));
    }
    if (is_word_character(text))
        return reword_word(rewording, text, in_braces);
    const char *next = copy_to(rewording, text, g_utf8_next_char(text));
    return *text == ')' ? reword_members(rewording, NULL, next) : next;
}

/* Up to the end, or the closing `quote`. */
static const char *reword_note(Rewording *rewording, const char *text, char quote)
{
    while (*text && *text != quote) {
        const char *close = *text == '{' && text[1] != '{' ? strchr(text, '}') : NULL;
        const bool is_pair = (*text == '{' && text[1] == '{') || (quote && *text == '\\' && text[1]);
        text = copy_to(rewording, text, g_utf8_next_char(text + is_pair));
        while (close && text < close)
            text = reword_token(rewording, text, true);
    }
    return text;
}

static const char *reword_string(Rewording *rewording, const char *text)
{
    g_autofree char *words = g_strndup(text, strcspn(text, "\""));
    const AditLabels *part = g_hash_table_lookup(rewording->labels->parts, words);
    const char *title = part ? part->title : adit_name_word(words);
    if (!title && !g_str_equal(adit_library_row_label(words), words))
        title = adit_library_row_label(words);
    if (rewording->wording == ADIT_WORDING_SOURCE && title) {
        rewording->part = part ? part : rewording->part;
        g_string_append(rewording->out, title);
        text += strlen(words);
    }
    text = reword_note(rewording, text, '"');
    return copy_to(rewording, text, text + (*text == '"'));
}

/* A command takes a layer, a sheet, a label or a new name as a bare word, which is no step's label. */
static const char *end_of_steps(const char *line)
{
    static const char *const none[] = {"layer", "sheet", "setting", NULL}, *const first[] = {"tag", "style",
                                                                                             NULL};
    g_autofree char *command = g_strndup(line, strcspn(line, " "));
    if (g_strv_contains(none, command))
        return line;
    if (g_strv_contains(first, command))
        return line + strcspn(line, ":");
    const bool names = g_str_equal(command, "rename") || g_str_equal(command, "name");
    return names && strchr(line, ' ') ? strrchr(line, ' ') : strchr(line, '\0');
}

static char *reword(const AditLabels *labels, AditWording wording, bool reads, const char *given)
{
    g_autofree char *valid = g_utf8_make_valid(given, -1);
    const char *text = valid;
    Rewording rewording = {labels, wording, reads, text, g_string_new(NULL)};
    const char *end = wording == ADIT_WORDING_LINE ? end_of_steps(text) : strchr(text, '\0');
    if (wording == ADIT_WORDING_NOTE || (wording == ADIT_WORDING_CELL && *text != '='))
        text = reword_note(&rewording, text, '\0');
    while (text < end) {
        const bool opens =
            *text == '"' && wording != ADIT_WORDING_MESSAGE && !(text > valid && g_ascii_isdigit(text[-1]));
        text = reword_token(&rewording, text, false);
        if (opens)
            text = reword_string(&rewording, text);
    }
    return g_string_free(g_string_append(rewording.out, text), FALSE);
}

char *adit_labels_show(const AditLabels *labels, AditWording wording, const char *text)
{
    if (!text || !adit_labels_are_shown())
        return g_strdup(text);
    g_autofree char *shown = reword(labels, wording, false, text);
    g_autofree char *back = wording >= ADIT_WORDING_FORMULA ? reword(labels, wording, true, shown) : NULL;
    return back && !g_str_equal(back, text) ? g_strdup(text) : g_steal_pointer(&shown);
}

char *adit_labels_read(const AditLabels *labels, AditWording wording, const char *text)
{
    return reword(labels, wording, true, text);
}
