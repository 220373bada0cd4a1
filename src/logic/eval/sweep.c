#include "logic/eval/sweep.h"

static void keep_natural(Sweep *sweep, Scalar number);

Scalar sweep_pin(Sweep *sweep, Scalar number)
{
    for (size_t level = 0; number.is_moving && level < SWEEP_DEPTH; level++) {
        if (number.slopes[level])
            sweep->cells[level] = (SweepCell){.is_bounded = true};
        number.slopes[level] = 0;
    }
    return number;
}

/* Sets the slopes of `result` to those of left * factor + right, or pins what is too steep. */
static void mix_slopes(Sweep *sweep, Scalar *result, Scalar left, Value factor, Scalar right)
{
    for (size_t level = 0; level < SWEEP_DEPTH; level++) {
        Value scaled = 0;
        int8_t slope = 0;
        if (__builtin_mul_overflow((Value)left.slopes[level], factor, &scaled) ||
            __builtin_add_overflow(scaled, (Value)right.slopes[level], &slope)) {
            sweep->cells[level] = (SweepCell){.is_bounded = true};
            slope = 0;
        }
        result->slopes[level] = slope;
    }
}

static Scalar divide(TermKind kind, Value left, Value right)
{
    if (right == 0)
        return scalar_known(kind == TERM_DIV ? 0 : left);
    if (right == -1 && kind == TERM_MOD)
        return scalar_known(0);
    if (right == -1 && left == INT64_MIN)
        return scalar_unknown(STATUS_UNDECIDED);
    bool rounded_up = left % right != 0 && (left < 0) != (right < 0);
    if (kind == TERM_DIV)
        return scalar_known(left / right - rounded_up);
    return scalar_known(left % right + (rounded_up ? right : 0));
}

Scalar sweep_calculate(Sweep *sweep, TermKind kind, Scalar left, Scalar right)
{
    if (kind == TERM_DIV || kind == TERM_MOD)
        return divide(kind, sweep_pin(sweep, left).value, sweep_pin(sweep, right).value);
    Scalar result = {0};
    bool overflows =
        kind == TERM_ADD        ? __builtin_add_overflow(left.value, right.value, &result.value)
        : kind == TERM_SUBTRACT ? __builtin_sub_overflow(left.value, right.value, &result.value)
                                : __builtin_mul_overflow(left.value, right.value, &result.value);
    if (overflows)
        return scalar_unknown(STATUS_UNDECIDED);
    if (!left.is_moving && !right.is_moving)
        return result;
    if (kind != TERM_MULTIPLY)
        mix_slopes(sweep, &result, right, kind == TERM_ADD ? 1 : -1, left);
    else if (left.is_moving)
        mix_slopes(sweep, &result, left, sweep_pin(sweep, right).value, scalar_known(0));
    else
        mix_slopes(sweep, &result, right, left.value, scalar_known(0));
    return result;
}

static void shorten(Sweep *sweep, size_t level, Scalar extent)
{
    SweepCell *cell = &sweep->cells[level];
    if (!cell->is_bounded || !sweep_at_most(sweep, cell->extent, extent))
        *cell = (SweepCell){.is_bounded = true, .extent = extent};
}

/* Shortens the cells so that `number`, which is not negative, is so nowhere in them. */
static void keep_natural(Sweep *sweep, Scalar number)
{
    for (size_t level = SWEEP_DEPTH; number.is_moving && level-- > 0;) {
        int slope = (int)number.slopes[level];
        number.slopes[level] = 0;
        if (slope < -1) {
            number = sweep_pin(sweep, number);
            shorten(sweep, level, scalar_known(number.value / -slope));
        } else if (slope == -1) {
            shorten(sweep, level, number);
        }
    }
}

bool sweep_at_most(Sweep *sweep, Scalar left, Scalar right)
{
    bool holds = left.value <= right.value;
    if (left.is_moving == right.is_moving)
        return holds;
    Scalar margin = holds ? sweep_calculate(sweep, TERM_SUBTRACT, right, left)
                          : sweep_calculate(sweep, TERM_SUBTRACT, left, right);
    if (margin.status != STATUS_KNOWN) {
        sweep_pin(sweep, left);
        sweep_pin(sweep, right);
        return holds;
    }
    margin.value -= !holds;
    keep_natural(sweep, margin);
    return holds;
}

bool sweep_equal(Sweep *sweep, Scalar left, Scalar right)
{
    if (left.is_moving == right.is_moving)
        return left.value == right.value;
    if (left.value < right.value)
        return sweep_at_most(sweep, right, left);
    return sweep_at_most(sweep, left, right) && sweep_at_most(sweep, right, left);
}
