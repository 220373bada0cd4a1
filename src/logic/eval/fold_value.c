/* Sizes, sums, products and maxima of sets, and walks of a given length. */
#include "logic/eval/evaluation.h"

typedef struct {
    Term fold;
    const Scope *scope;
    size_t outer_depth;
    bool is_empty;
    Scalar total;
} Census;

static Scalar combine(Sweep *sweep, const Census *census, Scalar value)
{
    TermKind kind = census->fold->kind;
    if (kind == TERM_MAXIMUM)
        return census->is_empty || sweep_at_most(sweep, census->total, value) ? value
                                                                              : census->total;
    return sweep_calculate(sweep, kind == TERM_PRODUCT ? TERM_MULTIPLY : TERM_ADD, census->total,
                           value);
}

/* The element at the start of its cells, which are one point wide from now on. */
static Scalar take_member(Evaluation *evaluation, Census *census, const Spine *element)
{
    Sweep *sweep = &evaluation->sweep;
    Scalar value = census->fold->kind == TERM_CARDINALITY
                       ? scalar_known(1)
                       : evaluate(evaluation, census->fold->operands[1], census->scope, element);
    for (size_t level = census->outer_depth; level < sweep->depth; level++) {
        sweep->cells[level] = (SweepCell){.is_bounded = true};
        value.slopes &= ~slopes_of(level, -1);
    }
    if (value.status != STATUS_KNOWN)
        return value;
    census->total = combine(sweep, census, value);
    census->is_empty = false;
    return census->total.status == STATUS_KNOWN ? scalar_known(true) : census->total;
}

/* False if the set is seen to be infinite. */
static Scalar visit_element(Evaluation *evaluation, const Operand *value, void *context)
{
    Census *census = context;
    Term set = census->fold->operands[0];
    Spine element = {.argument = value, .type = set->type->first};
    Scalar member = evaluate(evaluation, set, census->scope, &element);
    if (member.status != STATUS_KNOWN)
        return member;
    if (!member.value)
        return scalar_known(true);
    for (size_t level = census->outer_depth; level < evaluation->sweep.depth; level++)
        if (!evaluation->sweep.cells[level].is_bounded)
            return scalar_known(false);
    return census->total.status == STATUS_KNOWN ? take_member(evaluation, census, &element)
                                                : census->total;
}

Scalar evaluate_fold(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    (void)spine;
    Scalar unit = scalar_known(term->kind == TERM_PRODUCT);
    Census census = {term, scope, evaluation->sweep.depth, true, unit};
    Scalar is_finite =
        evaluate_every(evaluation, term->operands[0]->type->first, visit_element, &census);
    if (is_finite.status != STATUS_KNOWN)
        return is_finite;
    return is_finite.value ? census.total : unit;
}

Scalar evaluate_iterate(Evaluation *evaluation, Term term, const Scope *scope)
{
    Operand object = operand_of(evaluation, term->operands[1], scope);
    Scalar steps = evaluate(evaluation, term->operands[2], scope, NULL);
    if (steps.status != STATUS_KNOWN)
        return steps;
    Spine argument = {.argument = &object, .type = term->type};
    for (Value taken = 0; object.scalar.status == STATUS_KNOWN; taken++) {
        if (sweep_at_most(&evaluation->sweep, steps, scalar_known(taken)))
            break;
        Scalar next = evaluate(evaluation, term->operands[0], scope, &argument);
        if (next.status == STATUS_KNOWN && next.value == object.scalar.value)
            break;
        object.scalar = taken < STRUCTURE_OBJECT_LIMIT ? next : scalar_unknown(STATUS_UNDECIDED);
    }
    return object.scalar;
}
