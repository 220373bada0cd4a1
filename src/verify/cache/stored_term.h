/* A formula as JSON, to be read by the same build of Bohne. */
#ifndef BOHNE_VERIFY_CACHE_STORED_TERM_H
#define BOHNE_VERIFY_CACHE_STORED_TERM_H

#include "logic/term.h"

#include <jansson.h>

/* NULL if it has a free symbol that is neither in the vocabulary nor the old version of one. */
json_t *term_store(Arena *arena, Term term, SymbolList vocabulary);

typedef enum {
    MATCH_BY_PLACE, /* in the vocabulary */
    MATCH_BY_NAME,  /* the first of the program's own symbols that has it */
} Matching;

/* NULL if a symbol has no match of the same type. */
Term term_restore(Logic *logic, Arena *arena, const json_t *stored, SymbolList vocabulary,
                  Matching matching);

#endif
