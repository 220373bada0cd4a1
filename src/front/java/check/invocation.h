/* What the three steps of a call share: finding the candidates (candidates.c), choosing one
 * (overload.c), and typing the call of it (invocation.c). */
#ifndef BOHNE_FRONT_JAVA_CHECK_INVOCATION_H
#define BOHNE_FRONT_JAVA_CHECK_INVOCATION_H

#include "front/java/check/inference.h"
#include "front/java/lower/lowering.h"

typedef enum { PHASE_STRICT, PHASE_LOOSE, PHASE_VARIADIC } Phase;

/* A method as a member of the call's receiver, with variables of its own for this call. */
typedef struct {
    MethodEntry *method;
    JavaTypeList parameters;
    JavaTypeList thrown; /* the variables in its `throws` clause */
    GenericCall call;    /* with the constraints of the declared bounds only */
} Candidate;

bool java_is_visible(const Lowering *lowering, const Invocation *invocation,
                     const MethodEntry *method);
const char *java_describe_call(Lowering *lowering, const Invocation *invocation);
void java_report_no_method(Lowering *lowering, const Invocation *invocation);

Candidate java_candidate(Lowering *lowering, const Invocation *invocation, MethodEntry *method);
const JavaType *java_parameter_type(const Candidate *candidate, size_t index, Phase phase);

/* A copy of the candidate's call, to which constraints can be added. */
GenericCall java_open_call(Lowering *lowering, const Candidate *candidate);
void java_constrain(Lowering *lowering, GenericCall *call, Relation relation, const JavaType *own,
                    const JavaType *type);

/* With the constraints of the arguments that are not lambdas. */
GenericCall java_call_with_arguments(Lowering *lowering, const Invocation *invocation,
                                     const Candidate *candidate, Phase phase);

/* Converts the arguments and types the result. `is_sure` is false if only the erasures fit. */
void java_pass_arguments(Lowering *lowering, Invocation *invocation, const Candidate *candidate,
                         Phase phase, bool is_sure);

#endif
