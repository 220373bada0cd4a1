/* The characters of strings in a run. A text that the run cannot work out, such as that of an
 * object or of a floating-point number, is marked unknown; to look at one is to invent. */
#ifndef BOHNE_CONCRETE_RUN_TEXTS_H
#define BOHNE_CONCRETE_RUN_TEXTS_H

#include "concrete/run/machine.h"

bool heap_is_string(const Heap *heap, Value object);

/* Of a string or a StringBuilder; empty if the state has no characters. */
JavaText heap_text(Arena *arena, const Heap *heap, const Structure *state, Value object);

/* Sets the characters of a string, and all that follows from them. False if that cannot be had. */
bool heap_set_text(const Heap *heap, Structure *state, Value string, JavaText text);

/* Carries out `characters := characters(builder := % i. e)` up to the builder's length. False if
 * the assignment is not of that form. */
bool texts_assign(Machine *machine, const Symbol *symbol, Term value);

/* Gives the strings of a start state printable characters, at times those of a constant. */
bool texts_settle(Arena *arena, const Heap *heap);

Value text_of_ascii(Machine *machine, const JavaType *string, const char *characters);
Value text_unknown(Machine *machine, const JavaType *string);

/* An OPAQUE string. Equal constants are one object on the JVM, and so they are here. */
Value run_text(Machine *machine, const Expression *expression);

/* Before and after a call of the library: unknown characters are passed on, or looked at. */
bool texts_pass_in(Machine *machine, const Method *callee, const Value *arguments);
void texts_pass_out(Machine *machine, const Method *callee, const Value *arguments, Value result);

#endif
