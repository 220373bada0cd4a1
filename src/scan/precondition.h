/* The usual preconditions: the closed list of what a method may ask of its callers without saying
 * so. One is adopted only when a sequence of calls that breaks it is seen to fault, and never if
 * the method makes a test of its own in its place. */
#ifndef BOHNE_SCAN_PRECONDITION_H
#define BOHNE_SCAN_PRECONDITION_H

#include "scan/integer_use.h"

typedef enum {
    USUAL_HAS_NEXT,
    USUAL_NOT_NEGATIVE,
    USUAL_AT_MOST, /* an index, at most a length */
    USUAL_BELOW,
    USUAL_RANGE, /* two indices are in order, or an offset and a count fit */
    USUAL_ARRAY,
    USUAL_NOT_EMPTY,
    USUAL_POSITIVE,
} UsualKind;

/* How calls have ended. */
typedef struct {
    size_t returned, threw, faulted;
} Tally;

typedef struct Precondition Precondition;
struct Precondition {
    UsualKind kind;
    Method *method;
    const char *text; /* in Java */
    Term formula;     /* over the method's `this` and parameters, and `answer` */
    /* If no term has its value, the getter is run, and `answer` stands for its result. */
    Method *getter;
    Symbol *answer;
    Term outside; /* true of a call that breaks it by more than an off-by-one would */
    Term bound;   /* the length in it, or NULL */
    const Precondition *stronger; /* one that takes its place if both are adopted, or NULL */
    bool is_stored;               /* its parameter outlasts the call */
    bool is_guessed;              /* "not empty", of a class that cannot be asked for it */
    bool is_adopted;
    bool
        is_lasting; /* a call that breaks it may break the invariant, and other methods then fail */
    /* From trial calls. */
    Tally broken, far_outside;
    size_t rises; /* a call that broke it has lengthened `bound`, or has made it true */
    size_t falls; /* a call that kept it has made it false */
};

typedef VECTOR(Precondition *) PreconditionList;

/* All that the method's signature and code call for. */
PreconditionList usual_preconditions(Arena *arena, Specifications *specifications,
                                     const IntegerUses *uses, Method *method);

/* Whether the trial calls allow it to be adopted. */
bool precondition_is_admissible(const Precondition *precondition);

/* Whether it is adopted, and no stronger one has taken its place. */
bool precondition_counts(const Precondition *precondition);

#endif
