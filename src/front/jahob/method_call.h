/* Calls of Java methods in a formula. While it is translated, each method is an abstract variable,
 * so that `old` and application treat it like any other function. */
#ifndef BOHNE_FRONT_JAHOB_METHOD_CALL_H
#define BOHNE_FRONT_JAHOB_METHOD_CALL_H

#include "program/program.h"

typedef struct {
    const Program *program;
    Arena *arena;
    Table returns; /* by such a variable: the one that says for which arguments the call returns */
} MethodCalls;

/* NULL, with the reason, if the method has no meaning. */
Term method_as_function(MethodCalls *calls, Method *method, const char **unsupported);

/* Spells the calls out. A formula is true only if the calls that it makes, from left to right and
 * for all values of its variables, return; any other term is then as an unassigned field is. */
Term with_calls_spelt_out(const MethodCalls *calls, Term term);

#endif
