/* JML's words that start with a backslash. Those that are functions of their arguments are rows of
 * one table. */
#ifndef BOHNE_FRONT_JML_BUILT_IN_H
#define BOHNE_FRONT_JML_BUILT_IN_H

#include "front/jml/reader.h"

typedef struct {
    const char *name;
    const char *parameters; /* a letter for each: `o` an object, `?` anything */
    bool needs_past;
} BuiltIn;

/* Or NULL. Each is Boolean. */
const BuiltIn *jml_built_in(const char *name);

/* Whether it has a meaning in some place; and whether it is JML's but has none. */
bool jml_word_is_read(const char *word);
bool jml_word_is_foreign(const char *word);

#endif
