/* A sequence as Java: the statements themselves, a program that runs them, and a JUnit test. */
#ifndef BOHNE_SCAN_SEARCH_JAVA_CALLS_H
#define BOHNE_SCAN_SEARCH_JAVA_CALLS_H

#include "scan/search/shrink.h"

/* As a client in the package of the scanned class writes them, with raw types. */
StringList java_statements(Arena *arena, const Stage *stage, Sequence sequence);

typedef enum { JAVA_FORM_PROGRAM, JAVA_FORM_JUNIT } JavaForm;

/* Writes a class with the statements into the folder. Returns its path, or else NULL with the
 * reason in `problem`. */
const char *write_java_calls(Arena *arena, const Stage *stage, const Fault *fault, JavaForm form,
                             const char *folder, const char **problem);

#endif
