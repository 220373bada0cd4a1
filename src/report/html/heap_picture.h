/* The heaps of a failing run, drawn by Graphviz. All pictures of one run have the same layout, so
 * that only the arrows move from step to step. */
#ifndef BOHNE_REPORT_HTML_HEAP_PICTURE_H
#define BOHNE_REPORT_HTML_HEAP_PICTURE_H

#include "base/vector.h"

#include <jansson.h>

/* Each has "objects" and "variables", as a counterexample and its steps do. */
typedef VECTOR(const json_t *) StateList;

/* An SVG element for each state, or none at all if `dot` is missing, fails, or would take too
 * long. `name` makes their ids unique in the page. */
StringList heap_pictures(Arena *arena, StateList states, const char *name);

/* The objects in words, one to a line. */
const char *heap_in_words(Arena *arena, const json_t *state);

/* The value of a field, an element or a variable. */
const char *value_in_words(Arena *arena, const json_t *value);

#endif
