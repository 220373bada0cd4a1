/* Strings, collections and keys in a counterexample, as the user thinks of them. */
#ifndef BOHNE_CONCRETE_EXPLAIN_LIBRARY_TEXT_H
#define BOHNE_CONCRETE_EXPLAIN_LIBRARY_TEXT_H

#include "concrete/explain/naming.h"

/* Whether the field belongs to a model's workings, and says nothing to the user at this object. */
bool field_is_internal(const Heap *heap, const Field *field, Value object);

/* The value at `object` of the library's field with this name; 0 if the run has no such field. */
Value library_field(const Heap *heap, const Structure *state, const char *name, Value object);

/* The elements of a collection; the keys and the values of a map in turn. */
ValueList library_parts(Arena *arena, const Heap *heap, const Structure *state, Value object);

/* As "abc" with its quotes, [1, 2] or {k: v}. NULL for an object that is none of these. */
const char *library_contents(const ObjectNaming *naming, const Structure *state, Value object);

/* Whether its contents are written in place of its name inside a collection. */
bool is_written_in_place(const Heap *heap, Value object);

/* A Java string literal in ASCII. */
const char *text_literal(Arena *arena, JavaText text);

#endif
