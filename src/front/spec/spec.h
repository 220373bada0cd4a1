/* The annotation language: from the comments that the Java parser recorded to typed formulas. */
#ifndef BOHNE_FRONT_SPEC_SPEC_H
#define BOHNE_FRONT_SPEC_SPEC_H

#include "logic/print.h"
#include "program/program.h"

/* Reads every annotation of a program whose Java is typed, and enforces what they say about
 * access. An annotation's span is the text after the colon, without the comment's end.
 * No STATEMENT_ANNOTATION is left afterwards, even if there were errors. */
void spec_resolve(Program *program);

/* A term of any type, read as if in an assertion in `method` with `scope` as the innermost variable
 * (NULL: the parameters only). NULL after an error, which goes to the program's diagnostics. */
Term spec_read_formula(Program *program, Method *method, Variable *scope, Span text);

/* How to print terms so that they read back as assertions at that place: with the shortest names,
 * and with the abstract variables that the method can see. */
PrintScope spec_print_scope(Arena *arena, const Program *program, const Method *method,
                            const Variable *scope);

#endif
