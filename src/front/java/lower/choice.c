/* `c ? x : y`, and the type that several values have in common (JLS 15.25, 15.28.1). A choice of
 * references, and any switch, has a type of its own only where it stands alone: given a target,
 * each branch is converted to that. It is lowered as if alone, and again once java_convert meets
 * it. */
#include "front/java/check/inference.h"
#include "front/java/check/wildcards.h"
#include "front/java/lower/lowering.h"

static const JavaType *plain_type(Checker *checker, const JavaType *type)
{
    return is_reference(type) ? java_unboxed_type(checker, type) : type;
}

/* javac narrows the int constants only to one other value, or to the type of several variables. */
static bool narrows_constants(Checker *checker, ExpressionList values)
{
    const Expression *first = NULL;
    for (size_t i = 0; i < values.count; i++) {
        const Expression *value = values.items[i];
        if (value->type->kind == JAVA_INT)
            continue;
        if (!first)
            first = value;
        else if (first->kind == EXPRESSION_CONSTANT || value->kind == EXPRESSION_CONSTANT ||
                 plain_type(checker, first->type) != plain_type(checker, value->type))
            return false;
    }
    return true;
}

static bool all_fit(Checker *checker, ExpressionList values, const JavaType *type)
{
    bool narrows = narrows_constants(checker, values);
    for (size_t i = 0; i < values.count; i++)
        if (!(narrows && values.items[i]->type->kind == JAVA_INT &&
              java_fits_as_constant(values.items[i], type)) &&
            java_fits(checker, plain_type(checker, values.items[i]->type), type) != FIT_YES)
            return false;
    return true;
}

/* JLS 5.6: the narrowest of the values' own types that holds them all, else int. */
static const JavaType *common_number(Checker *checker, ExpressionList values)
{
    const JavaType *best = NULL;
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = plain_type(checker, values.items[i]->type);
        if ((!best || type->kind < best->kind) && all_fit(checker, values, type))
            best = type;
    }
    return best ? best : checker->primitives[JAVA_INT];
}

static const JavaType *common_reference(Checker *checker, ExpressionList values)
{
    JavaTypeList types = {0};
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = values.items[i]->type;
        if (!is_reference(type))
            type = java_boxed_type(checker, type);
        PUSH(checker->arena, &types,
             type ? java_capture(checker, type)
                  : java_approximation(checker, class_entry(checker->program->object)->raw));
    }
    return java_least_upper_bound(checker, types);
}

static bool hangs_on_doubtful_constant(Lowering *lowering, ExpressionList values)
{
    const Expression *doubtful = NULL;
    bool has_small = false;
    for (size_t i = 0; i < values.count; i++) {
        has_small |= plain_type(lowering->checker, values.items[i]->type)->kind < JAVA_INT;
        if (values.items[i]->type->kind == JAVA_INT &&
            java_is_doubtful_constant(lowering, values.items[i]))
            doubtful = values.items[i];
    }
    if (doubtful && has_small)
        java_unsupported(lowering, doubtful->span,
                         "a choice whose type depends on a missing class");
    return doubtful && has_small;
}

const JavaType *java_common_type(Lowering *lowering, ExpressionList values)
{
    Checker *checker = lowering->checker;
    bool are_same = true;
    bool are_numbers = true;
    bool are_booleans = true;
    for (size_t i = 0; i < values.count; i++) {
        const JavaType *type = values.items[i]->type;
        const JavaType *plain = plain_type(checker, type);
        if (full(type)->is_broken || full(type)->function)
            return type;
        are_same &= java_types_equal(type, values.items[0]->type);
        are_numbers &= plain && is_numeric(plain);
        are_booleans &= plain && plain->kind == JAVA_BOOLEAN;
    }
    if (values.count == 0 || (are_numbers && hangs_on_doubtful_constant(lowering, values)))
        return checker->broken;
    if (!are_numbers && !are_booleans)
        return common_reference(checker, values);
    return are_same       ? values.items[0]->type
           : are_booleans ? checker->primitives[JAVA_BOOLEAN]
                          : common_number(checker, values);
}

void java_note_branches(Lowering *lowering, const Expression *choice, ExpressionList branches)
{
    Operand *operand = NEW(lowering->arena, Operand);
    operand->type = choice->type;
    for (size_t i = 0; i < branches.count; i++) {
        if (full(branches.items[i]->type)->function)
            return;
        PUSH(lowering->arena, &operand->branches, java_operand(lowering, branches.items[i]));
    }
    table_put(lowering->arena, &lowering->checker->polys, choice, operand);
}

static bool may_round(Checker *checker, const Expression *branch, const JavaType *type)
{
    const JavaType *own = plain_type(checker, branch->type);
    if (branch->kind == EXPRESSION_CONSTANT &&
        java_constant_value(branch) == (int16_t)java_constant_value(branch))
        return false;
    return own && (own->kind == JAVA_LONG || (own->kind == JAVA_INT && type->is_single));
}

void java_note_rounding(Lowering *lowering, const Expression *choice, ExpressionList branches)
{
    for (size_t i = 0; choice->type->kind == JAVA_FLOATING && i < branches.count; i++)
        if (may_round(lowering->checker, branches.items[i], choice->type) ||
            table_get(&lowering->roundings, branches.items[i]))
            table_put(lowering->arena, &lowering->roundings, choice, choice);
}

static Expression *lower_branch(Lowering *lowering, const Syntax *conditional, bool value)
{
    size_t scope = lowering->scope.count;
    java_introduce_bindings(lowering, conditional->left, value);
    Expression *branch =
        java_lower_expression(lowering, value ? conditional->body : conditional->otherwise);
    lowering->scope.count = scope;
    return branch;
}

/* A choice between two such branches is no poly expression. A value of a type variable is none,
 * whatever the variable stands for; for javac, `null` is one. */
static bool is_number_or_boolean(Lowering *lowering, const Syntax *syntax, const Expression *branch)
{
    const JavaType *type = branch->type;
    bool is_poly = table_get(&lowering->checker->polys, branch);
    if (syntax->kind == SYNTAX_CONDITIONAL)
        return !is_poly && !full(type)->function;
    return type->kind == JAVA_NULL ||
           ((!is_poly || syntax->kind == SYNTAX_SWITCH) && !full(type)->bounds.count &&
            plain_type(lowering->checker, type));
}

/* Whether javac may see a box where we do not. */
static bool may_be_box(Checker *checker, const JavaType *type)
{
    if (!is_reference(type) || plain_type(checker, type) || !is_uncertain(java_first_bound(type)))
        return false;
    for (JavaKind kind = JAVA_BOOLEAN; kind <= JAVA_FLOATING; kind++) {
        const JavaType *box = java_boxed_type(checker, checker->primitives[kind]);
        if (box && java_fits(checker, box, type) != FIT_NO)
            return true;
    }
    return false;
}

static bool may_unbox_unseen(Checker *checker, Expression *const branches[2])
{
    bool first = may_be_box(checker, branches[0]->type);
    bool second = may_be_box(checker, branches[1]->type);
    return (first || second) && (first || plain_type(checker, branches[0]->type)) &&
           (second || plain_type(checker, branches[1]->type)) &&
           !(full(branches[0]->type)->is_missing && full(branches[1]->type)->is_missing);
}

Expression *java_lower_conditional(Lowering *lowering, const Syntax *syntax)
{
    Expression *condition = java_lower_condition(lowering, syntax->left);
    Expression *then = lower_branch(lowering, syntax, true);
    Expression *otherwise = lower_branch(lowering, syntax, false);
    Expression *branches[] = {then, otherwise};
    const JavaType *type = java_common_type(lowering, (ExpressionList){branches, 2, 2});
    if (!full(type)->is_broken && may_unbox_unseen(lowering->checker, branches))
        return java_unsupported(lowering, syntax->span,
                                "a choice that may unbox a value whose type is not known");
    bool is_poly = !is_number_or_boolean(lowering, syntax->body, then) ||
                   !is_number_or_boolean(lowering, syntax->otherwise, otherwise);
    if (!full(type)->function) {
        then = java_convert_alone(lowering, then, type);
        otherwise = java_convert_alone(lowering, otherwise, type);
        bool has_constants = then->kind == EXPRESSION_CONSTANT &&
                             otherwise->kind == EXPRESSION_CONSTANT && !is_reference(type);
        /* A refused condition may be a constant, and types around the choice depend on that. */
        if (has_constants && is_broken(condition))
            return java_broken(lowering, syntax->span);
        if (has_constants && condition->kind == EXPRESSION_CONSTANT)
            return java_constant(
                lowering, syntax->span, type,
                java_constant_value(java_constant_value(condition) ? then : otherwise));
    }
    Expression *choice = java_choice(lowering, syntax->span, type, condition, then, otherwise);
    java_note_rounding(lowering, choice, (ExpressionList){branches, 2, 2});
    if (is_poly && !full(type)->is_broken) {
        ExpressionList written = {
            (Expression **)arena_copy(lowering->arena, (void *)branches, sizeof branches), 2, 2};
        table_put(lowering->arena, &lowering->choices, choice,
                  arena_copy(lowering->arena, &written, sizeof written));
        java_note_branches(lowering, choice, written);
    }
    return choice;
}

/* A choice keeps its own type where that changes nothing, since it says more. */
Expression *java_choose_for(Lowering *lowering, Expression *value, const JavaType *type)
{
    const ExpressionList *written = table_get(&lowering->choices, value);
    if (!written)
        return NULL;
    Expression *const *parts = written->items;
    bool is_plain = is_reference(type) && !full(value->type)->function;
    for (size_t i = 0; i < written->count; i++)
        is_plain &= is_reference(parts[i]->type) && !table_get(&lowering->choices, parts[i]);
    if (is_plain && is_reference(value->type) &&
        java_fits(lowering->checker, value->type, type) == FIT_YES &&
        (!value->type->class || class_is_subtype(value->type->class, type->class)))
        return NULL;
    if (value->kind == EXPRESSION_CONDITIONAL) {
        Expression *then = java_convert(lowering, parts[0], type);
        Expression *otherwise = java_convert(lowering, parts[1], type);
        value = java_choice(lowering, value->span, type, value->operands.items[0], then, otherwise);
    } else {
        value = java_switch_for(lowering, value, type);
    }
    java_observe(lowering->checker, (Resolved){RESOLVED_VALUE, value->span, .value = value});
    return value;
}
