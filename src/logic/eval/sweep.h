/* Decides quantifiers over all integers by cutting the number line into finitely many cells.
 *
 * The body is evaluated at the first point of a cell. Every number on the way carries its slope:
 * how it changes as each swept variable moves on into its cell. Every comparison shortens the
 * cells to where it would still come out the same, so the whole evaluation is the same all over
 * them. The end of an inner cell may depend on the outer variables, and is such a number too. */
#ifndef BOHNE_LOGIC_EVAL_SWEEP_H
#define BOHNE_LOGIC_EVAL_SWEEP_H

#include "logic/eval/structure.h"

enum { SWEEP_DEPTH = 4 };

/* From better to worse. */
typedef enum { STATUS_KNOWN, STATUS_OPEN, STATUS_UNDECIDED } Status;

/* A bool, an int or an obj. */
typedef struct {
    Value value;
    union {
        uint32_t slopes; /* a signed byte for each level, but written at once, which is quicker */
        uint32_t is_moving;
    };
    Status status;
} Scalar;

typedef struct {
    bool is_bounded;
    Scalar extent; /* how far the variable may move; it depends on outer variables only */
} SweepCell;

typedef struct {
    SweepCell cells[SWEEP_DEPTH];
    size_t depth;
} Sweep;

static inline Scalar scalar_known(Value value)
{
    return (Scalar){.value = value};
}

static inline Scalar scalar_unknown(Status status)
{
    return (Scalar){.status = status};
}

/* Those of a number that moves with one level only. */
static inline uint32_t slopes_of(size_t level, int8_t slope)
{
    return (uint32_t)(uint8_t)slope << 8 * level;
}

static inline Status status_worse(Status left, Status right)
{
    return left > right ? left : right;
}

/* Shortens the cells so that `number` is the same all over them. */
Scalar sweep_pin(Sweep *sweep, Scalar number);

/* These take known numbers. `kind` is one of the five arithmetic operators. */
Scalar sweep_calculate(Sweep *sweep, TermKind kind, Scalar left, Scalar right);
bool sweep_at_most(Sweep *sweep, Scalar left, Scalar right);
bool sweep_equal(Sweep *sweep, Scalar left, Scalar right);

#endif
