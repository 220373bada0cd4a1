/* What reduction (inference.c) and resolution (resolution.c) share. */
#ifndef BOHNE_FRONT_JAVA_CHECK_BOUNDS_H
#define BOHNE_FRONT_JAVA_CHECK_BOUNDS_H

#include "front/java/check/inference.h"

typedef enum { BOUND_EQUAL, BOUND_LOWER, BOUND_UPPER, BOUND_KINDS } BoundKind;

struct InferenceVariable {
    FullType type;
    JavaTypeList bounds[BOUND_KINDS];
    const JavaType *value;
    bool is_doubtful; /* javac may know of other bounds */
    bool is_visited;
};

static inline InferenceVariable *as_variable(const JavaType *type)
{
    return type && full(type)->is_inferred && !is_wildcard(type) ? (InferenceVariable *)type : NULL;
}

/* Whether it mentions no inference variable. */
bool java_is_proper(const JavaType *type);

/* Marks the variables that it mentions. */
void java_doubt(const JavaType *type);

void java_infer_equal(Inference *inference, const JavaType *first, const JavaType *second);

#endif
