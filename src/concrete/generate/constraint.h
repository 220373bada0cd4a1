/* The entry claims, cut into the smallest pieces that can each be judged alone. The smaller the
 * piece that fails, the better the search knows which choice to take back. */
#ifndef BOHNE_CONCRETE_GENERATE_CONSTRAINT_H
#define BOHNE_CONCRETE_GENERATE_CONSTRAINT_H

#include "logic/eval/store.h"

enum { CONSTRAINT_VARIABLES = 3 };

/* For all objects as `variables`, `formula` holds. */
typedef struct {
    Symbol *variables[CONSTRAINT_VARIABLES];
    size_t count;
    Term formula;
    /* Those of its premises that need no more than the first i + 1 variables. */
    Term premises[CONSTRAINT_VARIABLES];
} Constraint;

typedef VECTOR(Constraint) ConstraintList;

ConstraintList constraints_of(Logic *logic, Arena *arena, TermList claims);

/* A constraint at particular objects. */
typedef struct {
    const Constraint *constraint;
    Value objects[CONSTRAINT_VARIABLES];
} Instance;

typedef struct {
    VECTOR(Instance) instances;
    VECTOR(uint64_t) waits; /* of each instance; 0 once it is known to hold */
} Instances;

/* Lists the instances that are open in a partial structure. False if one fails already. */
bool constraints_instantiate(ConstraintList constraints, Structure *structure,
                             Instances *instances);

Judgement instance_judge(const Instance *instance, Structure *structure);

#endif
