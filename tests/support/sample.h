/* A program loaded from a string, and formulas read and printed in the scope of its methods. */
#ifndef BOHNE_TESTS_SUPPORT_SAMPLE_H
#define BOHNE_TESTS_SUPPORT_SAMPLE_H

#include "program/body.h"

typedef struct {
    Arena *arena;
    Logic *logic;
    Diagnostics diagnostics;
    Program *program;
} Sample;

/* Ends the process, showing the diagnostics, if the program has an error. */
Sample *sample_load(const char *java);
Sample *sample_load_with_errors(const char *java);
Sample *sample_load_files(const char *const *files, size_t count); /* also with errors */
void sample_free(Sample *sample);

/* All the diagnostics so far, each as "LINE:COLUMN: error: message\n". */
const char *sample_messages(const Sample *sample);

/* By a name such as "List.reverse". */
Method *sample_method(const Sample *sample, const char *name);

/* A term of any type, in which all of the method's locals are in scope. An error ends the
 * process, or with `sample_try_term` gives NULL. */
Term sample_term(Sample *sample, const char *method, const char *text);
Term sample_try_term(Sample *sample, const char *method, const char *text);

const char *sample_print(const Sample *sample, const char *method, Term term);

#endif
