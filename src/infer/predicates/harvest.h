/* Takes a formula apart into words for a vocabulary. */
#ifndef BOHNE_INFER_PREDICATES_HARVEST_H
#define BOHNE_INFER_PREDICATES_HARVEST_H

#include "infer/predicates/vocabulary.h"

/* Where a term was found: 0 in the contract, 1 in a test, or else in an assignment. */
enum { INCIDENTAL = 2 };

/* The objects, integers, fields, arrays and relations of an unfolded formula. */
void harvest_terms(Vocabulary *vocabulary, Term term, int cost);

/* The patterns and claims of a formula as it was written. */
void harvest_atoms(Vocabulary *vocabulary, Term formula, int cost);

/* The atoms of a goal that reads an array after writes: which slots are the same, what the goal
 * says in each case, and the tests on the `path` to it. */
TermList goal_cases(Vocabulary *vocabulary, TermList path, Term goal);

/* Those that say who is in a set. */
void harvest_set(Vocabulary *vocabulary, Term set, int cost);

#endif
