/* What the interpreter knows of the library beyond the bodies of its models. */
#ifndef BOHNE_CONCRETE_RUN_LIBRARY_H
#define BOHNE_CONCRETE_RUN_LIBRARY_H

#include "concrete/run/machine.h"

/* What runs in the place of a library method, or NULL. */
typedef Value Native(Machine *machine, Method *method);
Native *library_native(const Method *method);

/* Whether two objects of the run may be one on the JVM, as equal strings may. */
bool library_may_be_same(const Machine *machine, Value left, Value right);

/* The type of the array that the present method makes, where `type` is written. */
JavaType library_array_type(const Machine *machine, const JavaType *type);

/* The program writes to an object, or for null to a static field. */
void library_note_write(Machine *machine, Value object);

/* Gives the strings and boxes of a start state the keys that go with their values. False if it is
 * no start state then. */
bool library_settle(Arena *arena, const Heap *heap);

/* The value of a static field of the library that is no compile-time constant. */
Value library_static(Machine *machine, const Field *field);

#endif
