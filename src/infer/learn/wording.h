/* Clauses as people write them. */
#ifndef BOHNE_INFER_LEARN_WORDING_H
#define BOHNE_INFER_LEARN_WORDING_H

#include "infer/learn/separate.h"

/* The closed formula that no choice of the variables has the part: an implication from its simpler
 * literals to the negation of the most telling one. */
Term clause_of_part(Arena *arena, const Pool *pool, const Part *part);

/* The clause with one more premise, which is closed. */
Term clause_under(Logic *logic, Term condition, Term clause);

#endif
