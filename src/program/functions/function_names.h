/* For printing: an abstract variable for each method with a loop or a recursion that a
 * specification calls. It has the method's name, and takes the receiver and then the arguments. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_FUNCTION_NAMES_H
#define BOHNE_PROGRAM_FUNCTIONS_FUNCTION_NAMES_H

#include "program/program.h"

SymbolList function_names(const Program *program);

/* NULL if the symbol is no version of one of those. */
const Method *function_named(const Program *program, const Symbol *symbol);

#endif
