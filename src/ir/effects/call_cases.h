/* A virtual call that names a method of the library is split by the class of its receiver. Nothing
 * verifies the library's bodies, so they have to be inlined; and an overrider that has no contract
 * of its own means its body. */
#ifndef BOHNE_IR_EFFECTS_CALL_CASES_H
#define BOHNE_IR_EFFECTS_CALL_CASES_H

#include "ir/index.h"

/* The formulas are over the receiver and the parameters of the method that the whole call names. */
typedef struct {
    Expression *call; /* has the operands of the whole */
    MethodList targets;
    Term condition; /* NULL if it would be too long: then the case may be taken, or not */
    Term typing;    /* of the arguments, which generics vouch for */
} CallCase;

/* The last case is taken if no other is. */
typedef VECTOR(CallCase) CallCaseList;

/* Empty if the call is not split. */
CallCaseList call_cases(Specifications *specifications, const Expression *call);

#endif
