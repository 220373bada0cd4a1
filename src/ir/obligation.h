/* One thing that must hold, as the user is told of it. */
#ifndef BOHNE_IR_OBLIGATION_H
#define BOHNE_IR_OBLIGATION_H

#include "base/source.h"
#include "logic/term.h"

typedef enum {
    OBLIGATION_NULL_DEREFERENCE,
    OBLIGATION_ARRAY_BOUNDS,
    OBLIGATION_ARRAY_SIZE,
    OBLIGATION_DIVISION_BY_ZERO,
    OBLIGATION_CAST,
    OBLIGATION_OVERFLOW,
    OBLIGATION_EXCEPTION,
    OBLIGATION_ASSERTION,
    OBLIGATION_PRECONDITION,
    OBLIGATION_POSTCONDITION,
    OBLIGATION_INVARIANT,
    OBLIGATION_FRAME,
    OBLIGATION_LOOP_INVARIANT,
    OBLIGATION_ARRAY_STORE,
    OBLIGATION_TERMINATION,
} ObligationKind;

/* A run-time check has the span of the expression that makes it; a check at a call, that of the
 * call; a frame, that of the method's name; any other, that of its clause. */
typedef struct {
    ObligationKind kind;
    Span span;
    const char *text;
} Obligation;

/* A closed formula and the clause that it stands for. */
typedef struct {
    const Obligation *obligation;
    Term formula;
} Claim;

typedef VECTOR(Claim) ClaimList;

/* As in the report: "null-dereference". */
const char *obligation_kind_name(ObligationKind kind);

void claim_add(Arena *arena, ClaimList *claims, Obligation obligation, Term formula);

#endif
