/* Recursive functions. `TERM_RECURSION (% f x y. (E, V))` maps bool, int and obj arguments to a
 * pair: whether the call ends, and its value. Whether it ends is the least solution of E, and a
 * call that does not end has the value 0, false or null, in every part.
 *
 * Whoever makes one sees to this: where E is true, neither E nor V depends on the value of a call
 * that does not end, and E stays true if more calls end. So `ends = E` and `ends --> value = V`
 * hold everywhere, whatever the function, and nothing else follows from its text. */
#ifndef BOHNE_LOGIC_RECURSION_H
#define BOHNE_LOGIC_RECURSION_H

#include "logic/term.h"

/* The variable by which a body calls its function. */
Symbol *recursion_self(Logic *logic, const char *name, SymbolList parameters, Type result);

/* There is at least one parameter, and all are bound variables. */
Term term_recursion(Logic *logic, Symbol *self, SymbolList parameters, Term ends, Term value);

/* A function, or the variable for it, applied to all its arguments. */
Term recursion_call(Logic *logic, Term function, TermList arguments);
Term call_ends(Logic *logic, Term call);
Term call_value(Logic *logic, Term call);

bool term_is_recursive_call(Term term);
const char *recursion_name(Term function);

/* The pair that the body gives for the call's arguments. */
Term call_unfolded(Logic *logic, Term call);

/* Adds the applications of `function` in a term, inner ones first. */
void term_calls_of(Arena *arena, Term term, Term function, TermList *calls);

/* A hint to the provers, which changes no meaning: the function with this variable folds trees
 * along the fields, and has a closed form beside it. So it is not worth unfolding, and parts of the
 * heap may be trees though the whole is no forest. With no `self`, only the latter. */
void note_tree_fold(Logic *logic, const Symbol *self, TermList fields);
bool is_tree_fold_call(Logic *logic, Term term);
bool is_tree_fold_field(Logic *logic, const Symbol *field);

#endif
