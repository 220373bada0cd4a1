/* What has a length: an array, a string, or a collection or map of the library. */
#ifndef BOHNE_SCAN_CONTAINER_H
#define BOHNE_SCAN_CONTAINER_H

#include "program/program.h"

bool java_is_collection(const Program *program, const JavaType *type);
bool java_is_map(const Program *program, const JavaType *type);

/* NULL if the type has none. */
Term container_length(const Program *program, Term container, const JavaType *type);

/* What follows the name in Java: ".length", ".length()" or ".size()". */
const char *container_length_text(const Program *program, const JavaType *type);

Term collection_has_index(const Program *program, Term collection, Term index);

/* An element of a collection, a key of a map or, with `of_values`, a value of a map. */
Term collection_item(const Program *program, Term collection, bool of_values, Term index);

/* That no element of the collection is null or, with `of_values`, no value of the map. */
Term collection_lacks_null(const Program *program, Term collection, bool of_values, Symbol *index);

#endif
