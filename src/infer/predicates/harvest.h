/* Takes a formula apart into words for a lexicon. */
#ifndef BOHNE_INFER_PREDICATES_HARVEST_H
#define BOHNE_INFER_PREDICATES_HARVEST_H

#include "infer/predicates/lexicon.h"

/* Where a term was found: 0 in the contract, 1 in a test, or else in an assignment. */
enum { INCIDENTAL = 2 };

bool is_connective(Term formula);

/* The objects, integers, fields, arrays and relations of an unfolded formula. */
void harvest_terms(Lexicon *lexicon, Term term, int cost);

/* The patterns and claims of a formula as it was written. */
void harvest_atoms(Lexicon *lexicon, Term formula, int cost);

/* Claims from a goal that reads an array after writes: which slots are the same, and what the goal
 * says in each case. False if none is new. */
bool harvest_goal(Lexicon *lexicon, Term goal);

/* Those that say who is in a set. */
void harvest_set(Lexicon *lexicon, Term set, int cost);

#endif
