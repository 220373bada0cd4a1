/* What a method without side effects computes, as a term over its arguments and the present state.
 * A fold of a range of indices or of a linked list gets a closed form, with quantifiers, sums and
 * reachability. Any other loop or recursion becomes a TERM_RECURSION. */
#ifndef BOHNE_PROGRAM_FUNCTIONS_FUNCTION_H
#define BOHNE_PROGRAM_FUNCTIONS_FUNCTION_H

#include "program/body.h"

/* The evaluation returns exactly if `safe` and `ends` both hold, and only then does `value` say
 * anything. If `safe` holds, it throws nothing. */
typedef struct {
    Term value; /* NULL if void */
    Term safe;
    Term ends;
    const char *unsupported; /* why there is no meaning, as in "it writes a field"; or NULL */
    bool repeats;            /* it has a loop or a recursion */
    bool can_overflow;       /* so that it depends on the mode of integers */
    bool is_promised; /* a part is from a contract, so it may also return where that is silent */
} Meaning;

/* Gives a meaning to calls of the program's methods, and to the kinds of expression that only a
 * specification has. Its terms are over the variables' own symbols. */
typedef struct {
    Meaning (*special)(void *context, const Expression *expression);
    void *context;
    const Method *method; /* if the expressions are part of its code; else NULL */
} SpecialReader;

struct Functions *functions_new(Arena *arena);

/* An expression of a specification: its variables mean their own symbols, and nothing overflows. */
Meaning function_expression(const Program *program, const Expression *expression,
                            SpecialReader reader);

/* A call in a specification, where nothing overflows. The receiver comes first, and is not checked
 * for null. The method's own body is taken, whatever overrides it. */
Meaning function_call(const Program *program, Method *method, TermList arguments);

/* The same for a model method, whose body needs the reader. */
Meaning function_model_call(const Program *program, Method *method, TermList arguments,
                            SpecialReader reader);

/* A call in code that has these integers. */
Meaning function_code_call(const Program *program, Method *method, TermList arguments,
                           Integers integers);

/* Whether some specification has called the method, directly or not. */
bool function_is_specified(const Program *program, const Method *method);

/* For a Boolean: that the evaluation returns true. */
Term meaning_holds(Logic *logic, Meaning meaning);

#endif
