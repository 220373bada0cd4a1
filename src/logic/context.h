/* What follows from a few literals at a glance: by propositional reasoning, and by comparing one
 * inequality with another. No prover is asked, and the work is bounded. */
#ifndef BOHNE_LOGIC_CONTEXT_H
#define BOHNE_LOGIC_CONTEXT_H

#include "logic/term.h"

/* A term that equals `term` wherever the formula `given` holds. */
Term term_given(Logic *logic, Term given, Term term);

/* True only if `formula` holds wherever `given` does. */
bool plainly_implies(Logic *logic, Term given, Term formula);

/* Replaces every occurrence of `from`, of which no variable is bound on the way to it. */
Term term_exchange(Logic *logic, Term term, Term from, Term to);

bool term_is_connective(Term formula);

/* Adds the largest parts of a formula that are no connective. */
void formula_atoms(Arena *arena, Term formula, TermList *atoms);

/* Looks into definitions too. */
bool term_has_kind(Arena *arena, Term term, TermKind kind);

#endif
