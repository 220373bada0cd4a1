/* Everything that ranges over all values of a type. */
#include "logic/eval/evaluation.h"

enum {
    CELLS_IN_ONE_DIRECTION = 1100,
    CELLS_WHILE_OPEN = 20, /* a range whose end is an open point would take all of those */
    CELLS_IN_ALL = 100000,
    OBJECTS_FOR_ALL_SETS = 12,
};

static Scalar every_below(Evaluation *evaluation, Value limit, Visitor *visit, void *context)
{
    Junction junction;
    junction_start(evaluation, &junction, false);
    Operand value = {OPERAND_SCALAR, .scalar = scalar_known(0)};
    for (; value.scalar.value < limit; value.scalar.value++)
        if (junction_add(evaluation, &junction, visit(evaluation, &value, context)))
            break;
    evaluation->objects_visited += (size_t)value.scalar.value;
    return junction_end(evaluation, &junction);
}

/* Visits the cells from 0 upwards or from -1 downwards. Whether that decides the junction. */
static bool sweep_half(Evaluation *evaluation, Junction *junction, bool upwards, Visitor *visit,
                       void *context)
{
    Sweep *sweep = &evaluation->sweep;
    size_t level = sweep->depth - 1;
    Scalar start = scalar_known(upwards ? 0 : -1);
    for (size_t cells = 0; cells < CELLS_IN_ONE_DIRECTION; cells++) {
        if (start.status != STATUS_KNOWN || ++evaluation->cells_swept > CELLS_IN_ALL)
            break;
        if (cells >= CELLS_WHILE_OPEN && junction->status == STATUS_OPEN)
            return false;
        Operand value = {OPERAND_SCALAR, .scalar = start};
        value.scalar.slopes |= slopes_of(level, (int8_t)(upwards ? 1 : -1));
        sweep->cells[level].is_bounded = false;
        if (junction_add(evaluation, junction, visit(evaluation, &value, context)))
            return true;
        if (!sweep->cells[level].is_bounded)
            return false;
        Scalar width =
            sweep_calculate(sweep, TERM_ADD, sweep->cells[level].extent, scalar_known(1));
        if (width.status != STATUS_KNOWN)
            break;
        start = sweep_calculate(sweep, upwards ? TERM_ADD : TERM_SUBTRACT, start, width);
    }
    return junction_add(evaluation, junction, scalar_unknown(STATUS_UNDECIDED));
}

static Scalar every_integer(Evaluation *evaluation, Visitor *visit, void *context)
{
    if (evaluation->sweep.depth == SWEEP_DEPTH)
        return scalar_unknown(STATUS_UNDECIDED);
    Junction junction;
    junction_start(evaluation, &junction, false);
    evaluation->sweep.depth++;
    if (!sweep_half(evaluation, &junction, true, visit, context))
        sweep_half(evaluation, &junction, false, visit, context);
    evaluation->sweep.depth--;
    return junction_end(evaluation, &junction);
}

typedef struct {
    Type second_type;
    const Operand *first;
    Visitor *visit;
    void *context;
} PairVisit;

static Scalar visit_second(Evaluation *evaluation, const Operand *value, void *context)
{
    const PairVisit *pairs = context;
    Operand pair = {OPERAND_PAIR, .first = pairs->first, .second = value};
    return pairs->visit(evaluation, &pair, pairs->context);
}

static Scalar visit_first(Evaluation *evaluation, const Operand *value, void *context)
{
    PairVisit pairs = *(const PairVisit *)context;
    pairs.first = value;
    return evaluate_every(evaluation, pairs.second_type, visit_second, &pairs);
}

Scalar evaluate_every(Evaluation *evaluation, Type type, Visitor *visit, void *context)
{
    size_t objects = evaluation->structure->objects;
    if (type->kind == TYPE_OBJECT || type->kind == TYPE_BOOL)
        return every_below(evaluation, type->kind == TYPE_BOOL ? 2 : (Value)objects, visit,
                           context);
    if (type->kind == TYPE_INT)
        return every_integer(evaluation, visit, context);
    if (type->kind == TYPE_PAIR)
        return evaluate_every(evaluation, type->first, visit_first,
                              &(PairVisit){type->second, NULL, visit, context});
    bool is_predicate = type->kind == TYPE_SET || type->second->kind == TYPE_BOOL;
    if (is_predicate && type->first->kind == TYPE_OBJECT && objects <= OBJECTS_FOR_ALL_SETS)
        return every_below(evaluation, (Value)1 << objects, visit, context);
    return scalar_unknown(STATUS_UNDECIDED);
}

typedef struct {
    Term term;
    const Scope *scope;
} Closure;

static Scalar visit_body(Evaluation *evaluation, const Operand *value, void *context)
{
    const Closure *binder = context;
    Scope inner = {binder->term->symbol, value, binder->scope};
    Scalar body = evaluate(evaluation, binder->term->operands[0], &inner, NULL);
    return binder->term->kind == TERM_EXISTS ? scalar_not(body) : body;
}

Scalar evaluate_quantifier(Evaluation *evaluation, Term term, const Scope *scope,
                           const Spine *spine)
{
    (void)spine;
    Scalar selected = evaluate_selection(evaluation, term->operands[0], term->symbol, scope);
    if (selected.status == STATUS_KNOWN)
        return scalar_known(term->kind == TERM_EXISTS
                                ? selected.value != 0
                                : (ObjectSet)selected.value ==
                                      structure_universe(evaluation->structure));
    Scalar all =
        evaluate_every(evaluation, term->symbol->type, visit_body, &(Closure){term, scope});
    return term->kind == TERM_EXISTS ? scalar_not(all) : all;
}

typedef struct {
    Type type;
    const Operand *left;
    const Operand *right;
} Comparison;

static Scalar equal_after(Evaluation *evaluation, const Comparison *sides, Spine step, Type type)
{
    Operand left = {OPERAND_REDUCED, .first = sides->left, .step = &step};
    Operand right = {OPERAND_REDUCED, .first = sides->right, .step = &step};
    return evaluate_equal(evaluation, type, &left, &right);
}

static Scalar visit_equal(Evaluation *evaluation, const Operand *value, void *context)
{
    const Comparison *sides = context;
    Type type = sides->type;
    return equal_after(evaluation, sides, (Spine){.argument = value, .type = type->first},
                       type->kind == TYPE_SET ? type_bool(evaluation->structure->logic)
                                              : type->second);
}

Scalar evaluate_equal(Evaluation *evaluation, Type type, const Operand *left, const Operand *right)
{
    if (type_is_basic(type)) {
        Scalar first = operand_force(evaluation, left, NULL);
        Scalar second = operand_force(evaluation, right, NULL);
        Status status = status_worse(first.status, second.status);
        if (status != STATUS_KNOWN)
            return scalar_unknown(status);
        return scalar_known(sweep_equal(&evaluation->sweep, first, second));
    }
    Comparison sides = {type, left, right};
    if (type->kind != TYPE_PAIR)
        return evaluate_every(evaluation, type->first, visit_equal, &sides);
    Junction junction;
    junction_start(evaluation, &junction, false);
    if (!junction_add(evaluation, &junction,
                      equal_after(evaluation, &sides, (Spine){.is_second = false}, type->first)))
        junction_add(evaluation, &junction,
                     equal_after(evaluation, &sides, (Spine){.is_second = true}, type->second));
    return junction_end(evaluation, &junction);
}

static Scalar is_member(Evaluation *evaluation, const Operand *value, Term set, const Scope *scope)
{
    return evaluate(evaluation, set, scope, &(Spine){.argument = value, .type = set->type->first});
}

static Scalar visit_subset(Evaluation *evaluation, const Operand *value, void *context)
{
    const Closure *subset = context;
    const Term *sets = subset->term->operands;
    Junction junction;
    junction_start(evaluation, &junction, true);
    if (!junction_add(evaluation, &junction,
                      scalar_not(is_member(evaluation, value, sets[0], subset->scope))))
        junction_add(evaluation, &junction, is_member(evaluation, value, sets[1], subset->scope));
    return junction_end(evaluation, &junction);
}

Scalar evaluate_subset(Evaluation *evaluation, Term term, const Scope *scope)
{
    return evaluate_every(evaluation, term->operands[0]->type->first, visit_subset,
                          &(Closure){term, scope});
}
