/* What a call by contract asks and gives, over the `this`, parameters and result of the method
 * that it names. The invariants are in invariant.h. */
#ifndef BOHNE_IR_RULES_CALL_CONTRACT_H
#define BOHNE_IR_RULES_CALL_CONTRACT_H

#include "ir/index.h"

typedef struct {
    ClaimList preconditions;
    TermList postconditions; /* on a normal return; old versions mean the state before the call */
    TermList signals;        /* likewise, when the program's `thrown` escapes */
    TermList frames;         /* on any exit */
    ClassList exceptions;
} CallContract;

CallContract call_contract(Specifications *specifications, const Expression *call);

/* That an invariant holds when the call is made. */
Obligation call_invariant_obligation(Arena *arena, const Expression *call,
                                     const Invariant *invariant);

#endif
