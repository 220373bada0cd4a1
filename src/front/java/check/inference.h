/* Subtyping with type arguments, and the inference of type arguments (JLS 4.10, 18). Constraints
 * are reduced to bounds on variables as they come, and each new bound is checked against the
 * others. A variable that is touched by a type which we do not know gets no value, unless an
 * equation fixes it. */
#ifndef BOHNE_FRONT_JAVA_CHECK_INFERENCE_H
#define BOHNE_FRONT_JAVA_CHECK_INFERENCE_H

#include "front/java/check/types.h"

typedef struct GenericCall GenericCall;
typedef struct Operand Operand;
typedef VECTOR(const Operand *) OperandList;

/* An expression, as far as its fit to a type goes. Most have just a type, but that of a poly
 * expression (JLS 15.2) depends on its target. */
struct Operand {
    const JavaType *type;    /* when it stands alone */
    const GenericCall *call; /* of a generic method, or with a diamond */
    OperandList branches;    /* of a choice */
};

/* The operand of a BOUND is one of the call's variables. In any other, such a variable is the
 * caller's own, as in a recursive call. */
typedef enum { RELATION_COMPATIBLE, RELATION_SUBTYPE, RELATION_EQUAL, RELATION_BOUND } Relation;

typedef struct {
    Relation relation;
    const Operand *operand;
    const JavaType *type;
} Constraint;

struct GenericCall {
    JavaTypeList variables;
    VECTOR(Constraint) constraints; /* from the declared bounds and the arguments */
    const JavaType *result;
};

typedef struct InferenceVariable InferenceVariable;

typedef struct {
    Checker *checker;
    VECTOR(InferenceVariable *) variables;
    Fit fit;            /* whether the constraints so far can all hold */
    bool is_unchecked;  /* a raw argument was taken for a type with arguments (JLS 5.1.9) */
    bool is_in_dispute; /* and it is not clear whether javac counts that */
    int nesting;        /* in type arguments */
    int steps;
} Inference;

/* Subtyping with wildcards need not end. Past this, the answer is "maybe". */
enum { INFERENCE_STEPS = 3000 };

static inline Fit fit_both(Fit first, Fit second)
{
    return first < second ? first : second;
}

/* Adds the call's constraints, and returns the fresh variables that stand for its own. */
JavaTypeList java_infer_call(Inference *inference, const GenericCall *call);

/* With boxing and unboxing. */
void java_infer_compatible(Inference *inference, const Operand *operand, const JavaType *target);

/* The same for the result type of a call whose constraints were added. */
void java_infer_result(Inference *inference, const JavaType *result, const JavaType *target);

/* The value of an inference variable, or NULL if it is not known. */
const JavaType *java_solve(Inference *inference, const JavaType *type);

/* Whether no further constraint can change what java_solve gives, but one on `type`. */
bool java_is_independent(Inference *inference, const JavaType *variable, const JavaType *type);

/* Whether they are written alike; an argument that is not known is like no other. */
bool java_types_equal(const JavaType *first, const JavaType *second);

/* Whether no part of it is an approximation or an argument that is not known. */
bool java_is_known(const JavaType *type);
bool java_mentions(const JavaType *type, const JavaType *variable);

#endif
