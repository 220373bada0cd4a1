/* The words of JML, for completion and hovers. */
#ifndef BOHNE_LSP_JML_WORDS_H
#define BOHNE_LSP_JML_WORDS_H

#include "base/source.h"

#include <jansson.h>

/* The word, perhaps empty and with its backslash, around a place in a JML comment; else no place.
 */
Span jml_word_at(const Source *source, uint32_t offset);

/* In Markdown; NULL for any other word. */
const char *jml_word_meaning(Span word);

/* The protocol's items that can replace the word. */
json_t *jml_completions(Span word);

#endif
