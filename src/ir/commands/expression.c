#include "ir/commands/expression.h"

#include "ir/commands/allocation.h"
#include "ir/commands/arithmetic.h"
#include "ir/commands/array_store.h"
#include "ir/commands/call.h"
#include "ir/commands/exception.h"
#include "ir/commands/floating.h"
#include "ir/commands/hidden.h"
#include "ir/commands/statement.h"
#include "ir/commands/text.h"
#include "ir/formula.h"
#include "ir/rules/background.h"

typedef enum { CHANGES_NOTHING, CHANGES_HEAP, CHANGES_LOCALS } Changes;

static Changes changes_of(const Expression *expression)
{
    Changes changes = CHANGES_NOTHING;
    switch (expression->kind) {
    case EXPRESSION_ASSIGN:
    case EXPRESSION_COMPOUND:
    case EXPRESSION_SEQUENCE:
        return CHANGES_LOCALS;
    case EXPRESSION_CALL:
    case EXPRESSION_NEW:
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_ARRAY_OF:
        changes = CHANGES_HEAP;
        break;
    default:
        break;
    }
    for (size_t i = 0; i < expression->operands.count && changes != CHANGES_LOCALS; i++) {
        Changes inner = changes_of(expression->operands.items[i]);
        changes = inner > changes ? inner : changes;
    }
    return changes;
}

/* Evaluates one more operand, and first saves those of the earlier values that it can change. */
static void evaluate_next(Builder *builder, const Expression *operand, TermList *values,
                          ExpressionList earlier)
{
    Changes changes = values->count ? changes_of(operand) : CHANGES_NOTHING;
    for (size_t i = 0; i < values->count && changes != CHANGES_NOTHING; i++) {
        Term value = values->items[i];
        bool is_local = value && value->kind == TERM_SYMBOL && value->symbol->kind == SYMBOL_LOCAL;
        bool is_safe = is_local && (changes == CHANGES_HEAP ||
                                    symbol_listed(builder->temporaries, value->symbol));
        if (value && !is_safe)
            values->items[i] = hold(builder, value);
        if (value && i < earlier.count && values->items[i]->kind == TERM_SYMBOL)
            table_put(builder->arena, &builder->operand_of, values->items[i]->symbol,
                      earlier.items[i]);
    }
    Term value = value_of(builder, operand);
    PUSH(builder->arena, values, value);
}

TermList evaluate_operands(Builder *builder, const Expression *expression)
{
    size_t room = expression->operands.count + 2; /* an assignment adds its values */
    TermList values = {NEW_ARRAY(builder->arena, Term, room), 0, room};
    for (size_t i = 0; i < expression->operands.count; i++)
        evaluate_next(builder, expression->operands.items[i], &values, expression->operands);
    return values;
}

Term any_value(Builder *builder, const JavaType *type, const char *name)
{
    Type sort = java_logic_type(builder->logic, type);
    if (!sort)
        return NULL;
    Term value = hold(builder, new_input(builder, name, sort));
    assume(builder, value_typing(&builder->slice, value, type));
    return value;
}

/* The checks of a FIELD, ELEMENT or LENGTH whose operands have these values. */
static void check_access(Builder *builder, const Expression *access, TermList values)
{
    Logic *logic = builder->logic;
    if (!access->operands.count)
        return;
    run_time_check(builder, OBLIGATION_NULL_DEREFERENCE, access->span, access->operands.items[0],
                   formula_not_null(logic, values.items[0]));
    if (access->kind != EXPRESSION_ELEMENT)
        return;
    Term index = values.items[1];
    Term length = term_apply(logic, builder->program->length->term, values.items[0]);
    run_time_check(builder, OBLIGATION_ARRAY_BOUNDS, access->span, access,
                   term_and(logic,
                            term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index),
                            term_binary(logic, TERM_LESS, index, length)));
}

static Term load(Builder *builder, const Expression *access, TermList values)
{
    Logic *logic = builder->logic;
    if (access->kind == EXPRESSION_LOCAL)
        return access->variable->symbol->term;
    if (access->kind == EXPRESSION_LENGTH)
        return term_apply(logic, builder->program->length->term, values.items[0]);
    if (access->kind == EXPRESSION_ELEMENT) {
        Symbol *elements = program_elements(builder->program, access->type);
        Term value = formula_element(logic, elements->term, values.items[0], values.items[1]);
        assume(builder, value_typing(&builder->slice, value, access->type));
        return value;
    }
    if (access->field->constant)
        return access->field->constant;
    Term field = access->field->symbol->term;
    if (access->kind == EXPRESSION_STATIC)
        return field;
    Term value = term_apply(logic, field, values.items[0]);
    /* The background says so too, but a prover should not have to find the instance. */
    if (value->type->kind == TYPE_INT)
        assume(builder, value_typing(&builder->slice, value, access->type));
    return value;
}

static void store(Builder *builder, const Expression *access, TermList values, Term value)
{
    Logic *logic = builder->logic;
    if (access->kind == EXPRESSION_LOCAL) {
        assign(builder, access->variable->symbol, value);
        return;
    }
    check_hidden_store(builder, access, values, value);
    if (access->kind == EXPRESSION_ELEMENT) {
        Symbol *elements = program_elements(builder->program, access->type);
        Term operands[] = {elements->term, values.items[0], values.items[1], value};
        assign(builder, elements, term_make(logic, TERM_UPDATE, operands, COUNT_OF(operands)));
        return;
    }
    Symbol *field = access->field->symbol;
    if (access->field->constant)
        return;
    if (access->kind == EXPRESSION_FIELD)
        value = term_update(logic, field->term, values.items[0], value);
    assign(builder, field, value);
}

/* Stands for a value that no path computes. */
static Term no_value(const Builder *builder, const Expression *expression)
{
    Type type = java_logic_type(builder->logic, expression->type);
    return type ? formula_default(builder->logic, type) : NULL;
}

static Term evaluate_assignment(Builder *builder, const Expression *assignment)
{
    const Expression *target = assignment->operands.items[0];
    TermList values = evaluate_operands(builder, target);
    evaluate_next(builder, assignment->operands.items[1], &values, target->operands);
    if (!builder->paths.count)
        return no_value(builder, assignment);
    Term value = hold(builder, values.items[values.count - 1]);
    check_access(builder, target, values);
    if (target->kind == EXPRESSION_ELEMENT)
        check_array_store(builder, assignment, values.items[0], value);
    store(builder, target, values, value);
    return value;
}

static Term evaluate_compound(Builder *builder, const Expression *assignment)
{
    const Expression *target = assignment->operands.items[0];
    TermList values = evaluate_operands(builder, target);
    check_access(builder, target, values);
    Term loaded = load(builder, target, values);
    PUSH(builder->arena, &values, loaded);
    evaluate_next(builder, assignment->operands.items[1], &values, target->operands);
    if (!builder->paths.count)
        return no_value(builder, assignment);
    Term before = values.items[values.count - 2];
    Term computed = apply_operator(builder, assignment, before, values.items[values.count - 1]);
    Term after =
        convert_integer(builder->logic, computed, assignment->computed_in, target->type->kind);
    Term value = hold(builder, assignment->is_postfix ? before : after);
    store(builder, target, values, after);
    return value;
}

static bool is_over_program(const Builder *builder, Term term)
{
    SymbolList symbols = {0};
    term_symbols(builder->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (table_get(&builder->inputs, symbol) || symbol_listed(builder->temporaries, symbol))
            return false;
    }
    return symbols.count > 0;
}

static void note_condition(Builder *builder, Term test)
{
    while (test->kind == TERM_NOT)
        test = test->operands[0];
    bool is_new = !builder->conditions.count ||
                  builder->conditions.items[builder->conditions.count - 1] != test;
    if (is_new && is_over_program(builder, test))
        PUSH(builder->arena, &builder->conditions, test);
}

static PathList branch_on_value(Builder *builder, const Expression *condition)
{
    Term test = value_of(builder, condition);
    bool is_plain = !builder->activation->caller && is_over_program(builder, test);
    note_condition(builder, test);
    for (size_t i = 0; i < builder->paths.count && !is_plain; i++)
        if (!builder->paths.items[i]->is_joined)
            note_condition(builder, path_value(builder->logic, builder->paths.items[i], test));
    return fork_paths(builder, test);
}

static PathList branch_negated(Builder *builder, const Expression *condition)
{
    PathList others = branch(builder, condition);
    PathList taken = take_paths(builder);
    builder->paths = others;
    return taken;
}

/* `a && b`, or with `negated` the opposite of `a || b`. */
static PathList branch_on_both(Builder *builder, const Expression *condition, bool negated)
{
    PathList (*decide)(Builder *, const Expression *) = negated ? branch_negated : branch;
    PathList failed_first = decide(builder, condition->operands.items[0]);
    PathList failed_second = decide(builder, condition->operands.items[1]);
    PathList passed = take_paths(builder);
    builder->paths = failed_first;
    meet_paths(builder, failed_second);
    if (negated)
        return passed;
    PathList failed = take_paths(builder);
    builder->paths = passed;
    return failed;
}

PathList branch(Builder *builder, const Expression *condition)
{
    if (!descend(builder, condition->span))
        return (PathList){0};
    PathList others;
    if (condition->kind == EXPRESSION_NOT)
        others = branch_negated(builder, condition->operands.items[0]);
    else if (condition->kind == EXPRESSION_AND_THEN || condition->kind == EXPRESSION_OR_ELSE)
        others = branch_on_both(builder, condition, condition->kind == EXPRESSION_OR_ELSE);
    else
        others = branch_on_value(builder, condition);
    builder->depth--;
    return others;
}

/* `&&`, `||` and `?:` */
static Term evaluate_choice(Builder *builder, const Expression *choice)
{
    Logic *logic = builder->logic;
    ExpressionList operands = choice->operands;
    PathList others = choice->kind == EXPRESSION_OR_ELSE
                          ? branch_negated(builder, operands.items[0])
                          : branch(builder, operands.items[0]);
    Term first = value_of(builder, operands.items[1]);
    Symbol *value = first ? new_temporary(builder, first->type) : NULL;
    if (value)
        assign(builder, value, first);
    PathList taken = take_paths(builder);
    builder->paths = others;
    Term second = choice->kind == EXPRESSION_CONDITIONAL
                      ? value_of(builder, operands.items[2])
                      : term_bool(logic, choice->kind == EXPRESSION_OR_ELSE);
    if (value)
        assign(builder, value, second);
    others = take_paths(builder);
    builder->paths = taken;
    meet_paths(builder, others);
    return value ? value->term : NULL;
}

/* Null counts as an instance. */
static Term is_instance(Builder *builder, const Expression *operand, Term value,
                        const JavaType *type)
{
    Logic *logic = builder->logic;
    const JavaType *known = operand->type;
    if (type->kind == JAVA_CLASS &&
        (type->class == builder->program->object ||
         (known->kind == JAVA_CLASS && class_is_subtype(known->class, type->class))))
        return term_true(logic);
    if (type->kind == JAVA_CLASS)
        return term_member(logic, value, type->class->symbol->term);
    if (type_widens(builder->program, known, type))
        return term_true(logic);
    /* The element type of an array is not modelled. */
    Term fits = hold(builder, new_input(builder, "fits", type_bool(logic)));
    return term_or(
        logic, term_equal(logic, value, term_null(logic)),
        term_and(logic, fits, term_member(logic, value, builder->program->array->symbol->term)));
}

static Term evaluate_opaque(Builder *builder, const Expression *expression, TermList values)
{
    Term value = any_value(builder, expression->type, "any");
    if (type_is_reference(expression->type))
        assume(builder, formula_not_null(builder->logic, value));
    describe_text(builder, expression, value, values);
    return value;
}

/* An expression that first evaluates all its operands. */
static Term evaluate_strict(Builder *builder, const Expression *expression)
{
    Logic *logic = builder->logic;
    TermList values = evaluate_operands(builder, expression);
    if (!builder->paths.count)
        return no_value(builder, expression);
    Expression *const *operands = expression->operands.items;
    switch (expression->kind) {
    case EXPRESSION_NOT:
        return term_not(logic, values.items[0]);
    case EXPRESSION_BINARY:
        return apply_operator(builder, expression, values.items[0], values.items[1]);
    case EXPRESSION_CONVERT:
        return convert_integer(logic, values.items[0], operands[0]->type->kind,
                               expression->type->kind);
    case EXPRESSION_FLOATING:
        return apply_floating(builder, expression, values);
    case EXPRESSION_CAST:
        run_time_check(builder, OBLIGATION_CAST, expression->span, expression,
                       is_instance(builder, operands[0], values.items[0], expression->type));
        return values.items[0];
    case EXPRESSION_INSTANCE_OF:
        return term_and(logic, formula_not_null(logic, values.items[0]),
                        is_instance(builder, operands[0], values.items[0], expression->tested));
    case EXPRESSION_CALL:
        check_library_array_stores(builder, expression, values);
        return execute_call(builder, expression, values);
    case EXPRESSION_NEW:
        return execute_call(builder, expression, values);
    case EXPRESSION_NEW_ARRAY:
    case EXPRESSION_ARRAY_OF:
        return allocate_array(builder, expression, values);
    case EXPRESSION_OPAQUE:
        return evaluate_opaque(builder, expression, values);
    default:
        check_access(builder, expression, values);
        return load(builder, expression, values);
    }
}

static Term evaluate_by_kind(Builder *builder, const Expression *expression)
{
    switch (expression->kind) {
    case EXPRESSION_CONSTANT:
        return expression->constant;
    case EXPRESSION_AND_THEN:
    case EXPRESSION_OR_ELSE:
    case EXPRESSION_CONDITIONAL:
        return evaluate_choice(builder, expression);
    case EXPRESSION_ASSIGN:
        return evaluate_assignment(builder, expression);
    case EXPRESSION_COMPOUND:
        return evaluate_compound(builder, expression);
    case EXPRESSION_SEQUENCE:
        execute(builder, expression->statement);
        return value_of(builder, expression->operands.items[0]);
    default:
        return evaluate_strict(builder, expression);
    }
}

Term value_of(Builder *builder, const Expression *expression)
{
    if (!descend(builder, expression->span))
        return no_value(builder, expression);
    Term value = evaluate_by_kind(builder, expression);
    builder->depth--;
    return value;
}
