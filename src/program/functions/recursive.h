/* The meaning of a method that calls itself. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_RECURSIVE_H
#define BOHNE_PROGRAM_FUNCTIONS_RECURSIVE_H

#include "program/functions/function.h"

typedef struct {
    Logic *logic;
    Symbol *self; /* see recursion_self */
    SymbolList parameters;
    Term defined; /* when the body returns; this and its value have calls of `self` */
    Term value;
} Equation;

/* `term` if each of these calls ends, or if none does. */
Term if_calls_end(Logic *logic, Term term, TermList calls, bool value);

/* Over the parameters' own symbols. */
Meaning solve_equation(const Equation *equation);

#endif
