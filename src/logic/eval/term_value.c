/* The value of each kind of term. */
#include "logic/eval/evaluation.h"

#include "base/fatal.h"

const Operand *scope_find(const Scope *scope, const Symbol *symbol)
{
    while (scope && scope->symbol != symbol)
        scope = scope->outer;
    return scope ? scope->value : NULL;
}

/* Most operands are variables, which are not worth a call. */
static inline Scalar evaluate_scalar(Evaluation *evaluation, Term term, const Scope *scope)
{
    if (term->kind == TERM_NULL)
        return scalar_known(0);
    if (term->kind != TERM_SYMBOL)
        return evaluate(evaluation, term, scope, NULL);
    if (scope && scope->symbol == term->symbol && scope->value->kind == OPERAND_SCALAR)
        return scope->value->scalar;
    return evaluate_symbol(evaluation, term, scope, NULL);
}

Operand operand_of(Evaluation *evaluation, Term term, const Scope *scope)
{
    if (type_is_basic(term->type))
        return (Operand){OPERAND_SCALAR, .scalar = evaluate_scalar(evaluation, term, scope)};
    return (Operand){OPERAND_TERM, .term = term, .scope = scope};
}

Scalar operand_force(Evaluation *evaluation, const Operand *operand, const Spine *spine)
{
    if (operand->kind == OPERAND_SCALAR && !spine)
        return operand->scalar;
    if (operand->kind == OPERAND_TERM)
        return evaluate(evaluation, operand->term, operand->scope, spine);
    if (operand->kind == OPERAND_RECURSIVE)
        return evaluate_inner_call(evaluation, operand->call, spine);
    if (operand->kind == OPERAND_REDUCED) {
        Spine longer = *operand->step;
        longer.rest = spine;
        return operand_force(evaluation, operand->first, &longer);
    }
    REQUIRE(spine);
    if (operand->kind == OPERAND_PAIR)
        return operand_force(evaluation, spine->is_second ? operand->second : operand->first,
                             spine->rest);
    Scalar element = operand_force(evaluation, spine->argument, NULL);
    if (element.status != STATUS_KNOWN)
        return element;
    return scalar_known(((ObjectSet)operand->scalar.value & object_bit(element.value)) != 0);
}

/* The connectives, and the set operations at one element. */
static Scalar connective(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    TermKind kind = term->kind;
    size_t negated = kind == TERM_IMPLIES ? 0 : kind == TERM_DIFFERENCE ? 1 : term->count;
    Junction junction;
    junction_start(evaluation, &junction,
                   kind == TERM_OR || kind == TERM_IMPLIES || kind == TERM_UNION);
    for (size_t i = 0; i < term->count; i++) {
        Scalar operand = evaluate(evaluation, term->operands[i], scope, spine);
        if (junction_add(evaluation, &junction, i == negated ? scalar_not(operand) : operand))
            break;
    }
    return junction_end(evaluation, &junction);
}

/* Whether both read one field of one object, so that they are equal even while it is open. */
static bool is_same_read(Evaluation *evaluation, Term left, Term right, const Scope *scope)
{
    if (left->kind != TERM_APPLY || right->kind != TERM_APPLY || left->count != 2 ||
        left->operands[0] != right->operands[0] || left->operands[1]->type->kind != TYPE_OBJECT)
        return false;
    Scalar first = evaluate_scalar(evaluation, left->operands[1], scope);
    Scalar second = evaluate_scalar(evaluation, right->operands[1], scope);
    return first.status == STATUS_KNOWN && second.status == STATUS_KNOWN &&
           first.value == second.value;
}

static Scalar binary(Evaluation *evaluation, Term term, const Scope *scope)
{
    Scalar left = evaluate_scalar(evaluation, term->operands[0], scope);
    if (left.status == STATUS_OPEN && term->type->kind == TYPE_BOOL &&
        is_same_read(evaluation, term->operands[0], term->operands[1], scope))
        return scalar_known(term->kind != TERM_LESS);
    if (left.status != STATUS_KNOWN)
        return scalar_unknown(left.status);
    Scalar right = evaluate_scalar(evaluation, term->operands[1], scope);
    if (right.status != STATUS_KNOWN)
        return scalar_unknown(right.status);
    if (term->operands[0]->type->kind != TYPE_INT)
        return scalar_known(left.value == right.value);
    if (term->type->kind == TYPE_INT)
        return sweep_calculate(&evaluation->sweep, term->kind, left, right);
    if (__builtin_sub_overflow(right.value, left.value, &evaluation->gap))
        evaluation->gap = 0;
    if (term->kind == TERM_EQUAL)
        return scalar_known(sweep_equal(&evaluation->sweep, left, right));
    if (term->kind == TERM_LESS)
        return scalar_known(!sweep_at_most(&evaluation->sweep, right, left));
    return scalar_known(sweep_at_most(&evaluation->sweep, left, right));
}

/* Equality, inclusion or cardinality of sets of objects. */
static Scalar by_members(Evaluation *evaluation, Term term, const Scope *scope)
{
    Type type = term->operands[0]->type;
    if (type->kind != TYPE_SET || type->first->kind != TYPE_OBJECT)
        return scalar_unknown(STATUS_UNDECIDED);
    Scalar left = evaluate_members(evaluation, term->operands[0], scope);
    if (left.status != STATUS_KNOWN)
        return left;
    if (term->kind == TERM_CARDINALITY)
        return scalar_known(__builtin_popcountll((ObjectSet)left.value));
    Scalar right = evaluate_members(evaluation, term->operands[1], scope);
    right.value =
        term->kind == TERM_EQUAL ? left.value == right.value : !(left.value & ~right.value);
    return right;
}

static Scalar extensional(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    (void)spine;
    Scalar quick = by_members(evaluation, term, scope);
    if (quick.status == STATUS_KNOWN)
        return quick;
    if (term->kind == TERM_SUBSET)
        return evaluate_subset(evaluation, term, scope);
    if (term->kind == TERM_CARDINALITY)
        return evaluate_fold(evaluation, term, scope, NULL);
    Operand left = operand_of(evaluation, term->operands[0], scope);
    Operand right = operand_of(evaluation, term->operands[1], scope);
    return evaluate_equal(evaluation, term->operands[0]->type, &left, &right);
}

static Scalar costly(Evaluation *evaluation, Computation *compute, Term term, const Scope *scope)
{
    if (term->loose_count == 0)
        return evaluate_once(evaluation, compute, term, NULL);
    return compute(evaluation, term, scope, NULL);
}

/* Applies the function of `term` to its first `count` arguments, and then to `spine`. */
static Scalar application(Evaluation *evaluation, Term term, size_t count, const Scope *scope,
                          const Spine *spine)
{
    if (count == 0)
        return evaluate(evaluation, term->operands[0], scope, spine);
    Operand argument = operand_of(evaluation, term->operands[count], scope);
    Spine longer = {.argument = &argument, .type = term->operands[count]->type, .rest = spine};
    return application(evaluation, term, count - 1, scope, &longer);
}

/* Most applications read a field. */
static Scalar apply(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Term function = term->operands[term->kind == TERM_MEMBER];
    Term first = term->operands[term->kind != TERM_MEMBER];
    const Interpretation *table = stored_field(evaluation, function);
    if (table) {
        Scalar object = evaluate_scalar(evaluation, first, scope);
        return object.status == STATUS_KNOWN ? read_point(evaluation, table, (size_t)object.value)
                                             : object;
    }
    const Fields *fields = term->count == 3 ? fields_of_name(function) : NULL;
    if (fields) {
        Scalar to = evaluate_scalar(evaluation, term->operands[2], scope);
        return evaluate_path(evaluation, fields, evaluate_scalar(evaluation, first, scope), to);
    }
    if (term->kind == TERM_APPLY)
        return application(evaluation, term, term->count - 1, scope, spine);
    Operand element = operand_of(evaluation, first, scope);
    /* A bound variable goes through all objects, so the whole set is worth having. */
    if (first->loose_count > 0 && first->type->kind == TYPE_OBJECT &&
        element.scalar.status == STATUS_KNOWN && function->kind == TERM_SYMBOL &&
        function->symbol->definition) {
        Scalar members = evaluate_members(evaluation, function, scope);
        if (members.status == STATUS_KNOWN)
            return scalar_known(((ObjectSet)members.value & object_bit(element.scalar.value)) != 0);
    }
    return evaluate(evaluation, function, scope, &(Spine){&element, first->type, false, NULL});
}

static Scalar is_argument(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Operand operand = operand_of(evaluation, term, scope);
    return evaluate_equal(evaluation, term->type, &operand, spine->argument);
}

static Scalar update(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    const Spine *rest = spine;
    for (size_t i = 1; i + 1 < term->count; i++, rest = rest->rest) {
        Scalar is_here = is_argument(evaluation, term->operands[i], scope, rest);
        if (is_here.status != STATUS_KNOWN)
            return is_here;
        if (!is_here.value)
            return evaluate(evaluation, term->operands[0], scope, spine);
    }
    return evaluate(evaluation, term->operands[term->count - 1], scope, rest);
}

static Scalar listed(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Junction junction;
    junction_start(evaluation, &junction, true);
    for (size_t i = 0; i < term->count; i++)
        if (junction_add(evaluation, &junction,
                         is_argument(evaluation, term->operands[i], scope, spine)))
            break;
    return junction_end(evaluation, &junction);
}

/* The terms that are taken apart by the first step of the spine. */
static Scalar reduce(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    REQUIRE(spine);
    if (term->kind == TERM_UPDATE)
        return update(evaluation, term, scope, spine);
    if (term->kind == TERM_SET)
        return listed(evaluation, term, scope, spine);
    if (term->kind == TERM_PAIR)
        return evaluate(evaluation, term->operands[spine->is_second], scope, spine->rest);
    Scope inner = {term->symbol, spine->argument, scope};
    return evaluate(evaluation, term->operands[0], &inner, spine->rest);
}

static Scalar choice(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Scalar condition = evaluate(evaluation, term->operands[0], scope, NULL);
    if (condition.status != STATUS_KNOWN)
        return condition;
    return evaluate(evaluation, term->operands[condition.value ? 1 : 2], scope, spine);
}

static Scalar project(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    Spine side = {.is_second = term->kind == TERM_SECOND, .rest = spine};
    return evaluate(evaluation, term->operands[0], scope, &side);
}

Scalar evaluate(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    switch (term->kind) {
    case TERM_TRUE:
        return scalar_known(1);
    case TERM_FALSE:
    case TERM_NULL:
        return scalar_known(0);
    case TERM_NUMBER:
        return scalar_known(term->number);
    case TERM_SYMBOL:
        return evaluate_symbol(evaluation, term, scope, spine);
    case TERM_NOT:
        return scalar_not(evaluate(evaluation, term->operands[0], scope, NULL));
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
    case TERM_UNION:
    case TERM_INTERSECTION:
    case TERM_DIFFERENCE:
        return connective(evaluation, term, scope, spine);
    case TERM_EQUAL:
        if (!type_is_basic(term->operands[0]->type))
            return costly(evaluation, extensional, term, scope);
        return binary(evaluation, term, scope);
    case TERM_IF:
        return choice(evaluation, term, scope, spine);
    case TERM_LESS:
    case TERM_LESS_EQUAL:
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIV:
    case TERM_MOD:
        return binary(evaluation, term, scope);
    case TERM_APPLY:
    case TERM_MEMBER:
        return apply(evaluation, term, scope, spine);
    case TERM_UPDATE:
    case TERM_LAMBDA:
    case TERM_COMPREHENSION:
    case TERM_SET:
    case TERM_PAIR:
        return reduce(evaluation, term, scope, spine);
    case TERM_FORALL:
    case TERM_EXISTS:
        return costly(evaluation, evaluate_quantifier, term, scope);
    case TERM_SUBSET:
    case TERM_CARDINALITY:
        return costly(evaluation, extensional, term, scope);
    case TERM_FIRST:
    case TERM_SECOND:
        return project(evaluation, term, scope, spine);
    case TERM_REACH:
    case TERM_CLOSURE:
        return evaluate_reach(evaluation, term, scope);
    case TERM_TREE:
        return costly(evaluation, evaluate_tree, term, scope);
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
        return costly(evaluation, evaluate_fold, term, scope);
    case TERM_ITERATE:
        return evaluate_iterate(evaluation, term, scope);
    case TERM_RECURSION:
        return evaluate_recursion(evaluation, term, scope, spine);
    }
    return scalar_unknown(STATUS_UNDECIDED);
}
