/* Users' text, however it was saved, as UTF-8. Errors are in G_CONVERT_ERROR and name the line. */
#pragma once

#include <glib.h>

/* The iconv name of the encoding that the bytes are most likely in. In order: a byte-order mark, unmarked
 * UTF-16, UTF-8, and then GB18030, Windows-1251 or Windows-1252. Among those three it takes the one that
 * spells the most of `known_words` (NULL-terminated, or NULL), then the one that reads most like its
 * language, then the user's own. */
const char *adit_encoding_guess(const char *bytes, gsize size, const char *const *known_words);

/* The iconv name for Chinese text that is not Unicode. */
const char *adit_encoding_chinese(void);

/* The bytes as UTF-8, with "\n" for every line end and no byte-order mark. Refuses bytes that are not
 * text in that encoding. */
char *adit_encoding_convert(const char *bytes, gsize size, const char *encoding, GError **error);

/* Guesses, then converts. */
char *adit_encoding_decode(const char *bytes, gsize size, const char *const *known_words, GError **error);
