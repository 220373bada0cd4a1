#include "scan/integer_use.h"

#include "ir/effects/dispatch.h"
#include "program/visit.h"

#include <string.h>

/* Of a local that the code counts up or down. It is not passed on. */
enum { USE_COUNTER = 16 };

struct IntegerUses {
    Arena *arena;
    Specifications *specifications;
    Table by_symbol;
    const Method *method; /* that is being read */
    bool has_grown;
};

bool java_is_integer(const JavaType *type)
{
    return type->kind >= JAVA_BYTE && type->kind <= JAVA_LONG;
}

unsigned uses_of(const IntegerUses *uses, const Symbol *symbol)
{
    const unsigned *known = symbol ? table_get(&uses->by_symbol, symbol) : NULL;
    return known ? *known : 0;
}

static void use_symbol(IntegerUses *uses, const Symbol *symbol, unsigned use)
{
    if (!symbol || !(use & ~uses_of(uses, symbol)))
        return;
    use |= uses_of(uses, symbol);
    table_put(uses->arena, &uses->by_symbol, symbol, arena_copy(uses->arena, &use, sizeof use));
    uses->has_grown = true;
}

static const Symbol *symbol_of(const Expression *expression)
{
    if (expression->kind == EXPRESSION_LOCAL)
        return expression->variable->symbol;
    if (expression->kind == EXPRESSION_FIELD || expression->kind == EXPRESSION_STATIC)
        return expression->field->symbol;
    bool has_result = expression->kind == EXPRESSION_CALL && expression->method->result &&
                      !expression->method->owner->is_library;
    return has_result ? expression->method->result->symbol : NULL;
}

static bool is_of_math(const Method *method, const char *name)
{
    return method->owner->is_library && strcmp(method->owner->name, "Math") == 0 &&
           strcmp(member_name(method), name) == 0;
}

/* How many operands, from the first, the value grows with. A remainder or a mask is in range
 * whatever goes into it, or it is a fault of the code that it is not. */
static size_t carriers_of(const Expression *value)
{
    Operator operation = value->operation;
    switch (value->kind) {
    case EXPRESSION_BINARY:
    case EXPRESSION_COMPOUND:
        if (operation == OPERATOR_DIVIDE || operation == OPERATOR_SHIFT_LEFT ||
            operation == OPERATOR_SHIFT_RIGHT || operation == OPERATOR_SHIFT_RIGHT_UNSIGNED)
            return 1;
        return operation <= OPERATOR_MULTIPLY ? 2 : 0;
    case EXPRESSION_CALL:
        return is_of_math(value->method, "min") || is_of_math(value->method, "max") ? 2 : 0;
    case EXPRESSION_CONDITIONAL:
    case EXPRESSION_ASSIGN:
    case EXPRESSION_CONVERT:
    case EXPRESSION_SEQUENCE:
        return value->operands.count;
    default:
        return 0;
    }
}

static void use_value(IntegerUses *uses, const Expression *value, unsigned use)
{
    use &= ~(unsigned)USE_COUNTER;
    if (!value || !use || !java_is_integer(value->type))
        return;
    use_symbol(uses,
               value->kind == EXPRESSION_ELEMENT ? uses->specifications->program->int_elements
                                                 : symbol_of(value),
               use);
    for (size_t i = 0; i < carriers_of(value); i++)
        use_value(uses, value->operands.items[i], use);
}

static unsigned library_use(const Method *method, size_t parameter)
{
    if (is_of_math(method, "floorMod") || is_of_math(method, "floorDiv"))
        return parameter == 1 ? USE_DIVISOR : 0;
    if (method->kind == METHOD_CONSTRUCTOR)
        return USE_SIZE;
    bool has_sequence = method->self != NULL;
    for (size_t i = 0; i < method->parameters.count; i++)
        has_sequence |= method->parameters.items[i]->type->kind == JAVA_ARRAY;
    return has_sequence ? USE_INDEX : 0;
}

static void read_call(IntegerUses *uses, const Expression *call)
{
    MethodList targets = call_targets(uses->specifications, call);
    for (size_t i = 0; i < targets.count; i++) {
        VariableList parameters = targets.items[i]->parameters;
        size_t first = call->operands.count - parameters.count;
        for (size_t j = 0; j < parameters.count && parameters.count <= call->operands.count; j++)
            use_value(uses, call->operands.items[first + j],
                      targets.items[i]->owner->is_library
                          ? library_use(targets.items[i], j)
                          : uses_of(uses, parameters.items[j]->symbol));
    }
}

static bool is_counter(const IntegerUses *uses, const Expression *expression)
{
    const Expression *target = expression_target(expression);
    return uses_of(uses, symbol_of(target ? target : expression)) & USE_COUNTER;
}

static void read_arithmetic(IntegerUses *uses, const Expression *expression)
{
    const Expression *left = expression->operands.items[0];
    const Expression *right = expression->operands.items[1];
    Operator operation = expression->operation;
    if (operation == OPERATOR_DIVIDE || operation == OPERATOR_REMAINDER)
        use_value(uses, right, USE_DIVISOR);
    if (operation >= OPERATOR_EQUAL && (is_counter(uses, left) || is_counter(uses, right))) {
        use_value(uses, left, USE_INDEX);
        use_value(uses, right, USE_INDEX);
    }
    if (expression->kind == EXPRESSION_COMPOUND && left->kind == EXPRESSION_LOCAL &&
        operation <= OPERATOR_SUBTRACT && right->kind == EXPRESSION_CONSTANT)
        use_symbol(uses, symbol_of(left), USE_COUNTER);
}

static void read_expression(void *context, Expression *expression)
{
    IntegerUses *uses = context;
    Expression *const *operands = expression->operands.items;
    if (expression->kind == EXPRESSION_ELEMENT)
        use_value(uses, operands[1], USE_INDEX);
    else if (expression->kind == EXPRESSION_NEW_ARRAY)
        use_value(uses, operands[0], USE_SIZE);
    else if (expression->kind == EXPRESSION_BINARY || expression->kind == EXPRESSION_COMPOUND)
        read_arithmetic(uses, expression);
    else if (expression->kind == EXPRESSION_CALL || expression->kind == EXPRESSION_NEW)
        read_call(uses, expression);
    else if (expression->kind == EXPRESSION_ASSIGN)
        use_value(uses, operands[1],
                  uses_of(uses, symbol_of(operands[0])) |
                      (operands[0]->kind == EXPRESSION_LOCAL ? 0 : USE_STORED));
}

static void read_statement(void *context, Statement *statement)
{
    IntegerUses *uses = context;
    const Variable *target = statement->kind == STATEMENT_DECLARE  ? statement->variable
                             : statement->kind == STATEMENT_RETURN ? uses->method->result
                                                                   : NULL;
    if (target)
        use_value(uses, statement->expression, uses_of(uses, target->symbol));
}

IntegerUses *integer_uses(Arena *arena, Specifications *specifications, const Subject *subject)
{
    IntegerUses *uses = NEW(arena, IntegerUses);
    *uses = (IntegerUses){arena, specifications, .has_grown = true};
    while (uses->has_grown) {
        uses->has_grown = false;
        for (size_t i = 0; i < subject->code.count; i++) {
            uses->method = subject->code.items[i];
            if (!uses->method->owner->is_library)
                body_visit(&(BodyVisitor){uses, read_statement, read_expression},
                           uses->method->body);
        }
    }
    return uses;
}
