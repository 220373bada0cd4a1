/* Equivalent forms of a term that the syntax of annotations has words for. */
#ifndef BOHNE_LOGIC_PRINT_FORM_H
#define BOHNE_LOGIC_PRINT_FORM_H

#include "logic/print.h"

/* Unfolds the abstract variables that the scope cannot name, and folds those that it offers. */
Term term_in_own_words(Logic *logic, Arena *arena, Term term, const PrintScope *scope);

/* The step of a TERM_REACH, as a lambda of two variables. */
Term reach_step(Logic *logic, Term reach);

/* What a TERM_UPDATE makes the function give for its first argument alone. */
Term update_value(Logic *logic, Term update);

/* Adds variables for the components of `variable`, and gives `body` in terms of those. */
Term split_variable(Logic *logic, Arena *arena, Symbol *variable, Term body, SymbolList *parts);

#endif
