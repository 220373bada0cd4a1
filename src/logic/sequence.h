/* Finite sequences of integers, Booleans and objects. One is a pair of its length and a function on
 * the indices, which is blank outside them; so TERM_EQUAL is the equality of sequences.
 *
 * Each operation is an abstract variable with a closed definition, and keeps its name until the
 * term is unfolded. */
#ifndef BOHNE_LOGIC_SEQUENCE_H
#define BOHNE_LOGIC_SEQUENCE_H

#include "logic/term.h"

Type type_sequence(Logic *logic);
bool type_is_sequence(Type type);

Term sequence_empty(Logic *logic);
Term sequence_singleton(Logic *logic, Term element);
Term sequence_concat(Logic *logic, Term front, Term back);
Term sequence_reverse(Logic *logic, Term sequence);

/* From `low` to just below `high`; it has a meaning only if both are within the sequence. */
Term sequence_sub(Logic *logic, Term sequence, Term low, Term high);

/* The values of `element` for `index` from `low` to just below `high`. */
Term sequence_of(Logic *logic, Symbol *index, Term low, Term high, Term element);

Term sequence_length(Logic *logic, Term sequence);

/* Whether there is an element of that bool, int or obj type at the index; and that element. */
Term sequence_has(Logic *logic, Term sequence, Term index, Type type);
Term sequence_element(Logic *logic, Term sequence, Term index, Type type);

/* Whether it is an integer or an object that sequence_element gave, and of what. */
bool sequence_element_parts(Term term, Term *sequence, Term *index);

/* Whether each value is in both equally often. */
Term sequence_is_permutation(Logic *logic, Term first, Term second);

typedef enum {
    SEQUENCE_EMPTY,
    SEQUENCE_SINGLETON,
    SEQUENCE_CONCAT,
    SEQUENCE_REVERSE,
    SEQUENCE_SUB,
    SEQUENCE_OF, /* low, high, a lambda */
    SEQUENCE_OTHER,
} SequenceOperation;

/* The one that made `term`, whose arguments are its operands from the second on. */
SequenceOperation sequence_operation(Term term);

#endif
