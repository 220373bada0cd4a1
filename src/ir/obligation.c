#include "ir/obligation.h"

const char *obligation_kind_name(ObligationKind kind)
{
    static const char *const names[] = {
        [OBLIGATION_NULL_DEREFERENCE] = "null-dereference",
        [OBLIGATION_ARRAY_BOUNDS] = "array-bounds",
        [OBLIGATION_ARRAY_SIZE] = "array-size",
        [OBLIGATION_DIVISION_BY_ZERO] = "division-by-zero",
        [OBLIGATION_CAST] = "cast",
        [OBLIGATION_OVERFLOW] = "overflow",
        [OBLIGATION_EXCEPTION] = "exception",
        [OBLIGATION_ASSERTION] = "assertion",
        [OBLIGATION_PRECONDITION] = "precondition",
        [OBLIGATION_POSTCONDITION] = "postcondition",
        [OBLIGATION_INVARIANT] = "invariant",
        [OBLIGATION_FRAME] = "frame",
        [OBLIGATION_LOOP_INVARIANT] = "loop-invariant",
        [OBLIGATION_ARRAY_STORE] = "array-store",
        [OBLIGATION_TERMINATION] = "termination",
    };
    return names[kind];
}

void claim_add(Arena *arena, ClaimList *claims, Obligation obligation, Term formula)
{
    PUSH(arena, claims, (Claim){arena_copy(arena, &obligation, sizeof obligation), formula});
}
