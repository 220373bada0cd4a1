/* The clauses that inference has added to a method. They bind every call that is not inlined. The
 * obligation of one has the clause's own span, wherever it is checked. */
#ifndef BOHNE_IR_RULES_INFERRED_CONTRACT_H
#define BOHNE_IR_RULES_INFERRED_CONTRACT_H

#include "ir/rules/call_contract.h"

void add_inferred_precondition(Specifications *specifications, const Method *method,
                               ClaimList *claims);
void add_inferred_postconditions(Specifications *specifications, const Method *method,
                                 bool is_exceptional, ClaimList *claims);

/* Those of each target, for the receivers that dispatch to it. */
void add_inferred_cases(Specifications *specifications, const Expression *call,
                        CallContract *contract);

/* Whether no instance of the class is an unchecked exception. */
bool exception_is_checked(const Class *exception);

/* Whether an exception of the class that the JVM or the library raises is a fault of the method,
 * whatever it declares. */
bool is_always_fault(const Method *method, const Class *exception);

/* Whether the proofs of the targets show that the call ends with no such exception. */
bool call_throws_on_purpose(Specifications *specifications, const Expression *call);

#endif
