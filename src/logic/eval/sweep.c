#include "logic/eval/sweep.h"

static void keep_natural(Sweep *sweep, Scalar number);

static int slope_at(uint32_t slopes, size_t level)
{
    return (int)((slopes >> 8 * level & UINT8_MAX) ^ 128) - 128;
}

Scalar sweep_pin(Sweep *sweep, Scalar number)
{
    for (size_t level = 0; number.is_moving && level < SWEEP_DEPTH; level++)
        if (slope_at(number.slopes, level))
            sweep->cells[level] = (SweepCell){.is_bounded = true};
    return (Scalar){.value = number.value, .status = number.status};
}

/* The slopes of left * factor + right. What is too steep is pinned. */
static uint32_t mix_slopes(Sweep *sweep, uint32_t left, Value factor, uint32_t right)
{
    uint32_t slopes = 0;
    for (size_t level = 0; level < SWEEP_DEPTH && (left | right) >> 8 * level; level++) {
        Value scaled = 0;
        int8_t slope = 0;
        if (__builtin_mul_overflow((Value)slope_at(left, level), factor, &scaled) ||
            __builtin_add_overflow(scaled, (Value)slope_at(right, level), &slope))
            sweep->cells[level] = (SweepCell){.is_bounded = true};
        else
            slopes |= slopes_of(level, slope);
    }
    return slopes;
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
    Value value = 0;
    bool overflows = kind == TERM_ADD ? __builtin_add_overflow(left.value, right.value, &value)
                     : kind == TERM_SUBTRACT
                         ? __builtin_sub_overflow(left.value, right.value, &value)
                         : __builtin_mul_overflow(left.value, right.value, &value);
    if (overflows)
        return scalar_unknown(STATUS_UNDECIDED);
    uint32_t slopes = 0;
    if (kind != TERM_MULTIPLY)
        slopes = mix_slopes(sweep, right.slopes, kind == TERM_ADD ? 1 : -1, left.slopes);
    else if (left.is_moving)
        slopes = mix_slopes(sweep, left.slopes, sweep_pin(sweep, right).value, 0);
    else
        slopes = mix_slopes(sweep, right.slopes, left.value, 0);
    return (Scalar){.value = value, .slopes = slopes};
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
        int slope = slope_at(number.slopes, level);
        number.slopes &= ~slopes_of(level, -1);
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
