#include "logic/logic.h"

#include "base/fatal.h"

Type type_bool(Logic *logic)
{
    return &logic->bool_type;
}

Type type_int(Logic *logic)
{
    return &logic->int_type;
}

Type type_object(Logic *logic)
{
    return &logic->object_type;
}

static Type compound_type(Logic *logic, TypeKind kind, Type first, Type second)
{
    uintptr_t key[] = {kind, (uintptr_t)first, (uintptr_t)second};
    struct TypeNode *type = name_table_get(&logic->types, key, sizeof key);
    if (!type) {
        type = NEW(logic->arena, struct TypeNode);
        *type = (struct TypeNode){kind, first, second, logic};
        name_table_put(logic->arena, &logic->types, key, sizeof key, type);
    }
    return type;
}

Type type_set(Logic *logic, Type element)
{
    REQUIRE(element);
    return compound_type(logic, TYPE_SET, element, NULL);
}

Type type_pair(Logic *logic, Type left, Type right)
{
    REQUIRE(left && right);
    return compound_type(logic, TYPE_PAIR, left, right);
}

Type type_function(Logic *logic, Type argument, Type result)
{
    REQUIRE(argument && result);
    return compound_type(logic, TYPE_FUNCTION, argument, result);
}

static bool all_have_kind(const Term *operands, size_t count, TypeKind kind)
{
    for (size_t i = 0; i < count; i++)
        if (operands[i]->type->kind != kind)
            return false;
    return true;
}

static bool maps(Type type, Type argument)
{
    return type->kind == TYPE_FUNCTION && type->first == argument;
}

static bool all_are_fields(Logic *logic, const Term *operands, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!maps(operands[i]->type, type_object(logic)) ||
            operands[i]->type->second != type_object(logic))
            return false;
    return true;
}

static Type result_type(Type function, const Term *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!maps(function, arguments[i]->type))
            return NULL;
        function = function->second;
    }
    return function;
}

static bool is_relation(Type type, Type element)
{
    return maps(type, element) && maps(type->second, element) &&
           type->second->second->kind == TYPE_BOOL;
}

static Type type_if(bool is_well_typed, Type type)
{
    return is_well_typed ? type : NULL;
}

static Type unary_type(Logic *logic, TermKind kind, Type operand)
{
    switch (kind) {
    case TERM_NOT:
        return type_if(operand->kind == TYPE_BOOL, operand);
    case TERM_CARDINALITY:
        return type_if(operand->kind == TYPE_SET, type_int(logic));
    case TERM_RECURSION:
        return type_if(maps(operand, operand->second) && operand->first->kind == TYPE_FUNCTION,
                       operand->first);
    case TERM_FIRST:
        return type_if(operand->kind == TYPE_PAIR, operand->first);
    case TERM_SECOND:
        return type_if(operand->kind == TYPE_PAIR, operand->second);
    default:
        return NULL;
    }
}

static Type binary_type(Logic *logic, TermKind kind, Type left, Type right)
{
    switch (kind) {
    case TERM_IMPLIES:
        return type_if(left == right && left->kind == TYPE_BOOL, left);
    case TERM_EQUAL:
        return type_if(left == right, type_bool(logic));
    case TERM_LESS:
    case TERM_LESS_EQUAL:
        return type_if(left == right && left->kind == TYPE_INT, type_bool(logic));
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIV:
    case TERM_MOD:
        return type_if(left == right && left->kind == TYPE_INT, left);
    case TERM_MEMBER:
        return type_if(right->kind == TYPE_SET && right->first == left, type_bool(logic));
    case TERM_UNION:
    case TERM_INTERSECTION:
    case TERM_DIFFERENCE:
        return type_if(left == right && left->kind == TYPE_SET, left);
    case TERM_SUBSET:
        return type_if(left == right && left->kind == TYPE_SET, type_bool(logic));
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
        return type_if(left->kind == TYPE_SET && maps(right, left->first) &&
                           right->second->kind == TYPE_INT,
                       type_int(logic));
    case TERM_PAIR:
        return type_pair(logic, left, right);
    default:
        return NULL;
    }
}

static Type type_or_null(Logic *logic, TermKind kind, const Term *operands, size_t count)
{
    switch (kind) {
    case TERM_AND:
    case TERM_OR:
        return type_if(all_have_kind(operands, count, TYPE_BOOL), type_bool(logic));
    case TERM_IF:
        if (count != 3 || operands[0]->type->kind != TYPE_BOOL)
            return NULL;
        return type_if(operands[1]->type == operands[2]->type, operands[1]->type);
    case TERM_APPLY:
        return count < 2 ? NULL : result_type(operands[0]->type, operands + 1, count - 1);
    case TERM_UPDATE:
        if (count < 3)
            return NULL;
        return type_if(result_type(operands[0]->type, operands + 1, count - 2) ==
                           operands[count - 1]->type,
                       operands[0]->type);
    case TERM_REACH:
        return type_if(count >= 3 && all_have_kind(operands, 2, TYPE_OBJECT) &&
                           all_are_fields(logic, operands + 2, count - 2),
                       type_bool(logic));
    case TERM_CLOSURE:
        return type_if(count == 3 && operands[0]->type == operands[1]->type &&
                           is_relation(operands[2]->type, operands[0]->type),
                       type_bool(logic));
    case TERM_ITERATE:
        return type_if(count == 3 && all_are_fields(logic, operands, 1) &&
                           operands[1]->type->kind == TYPE_OBJECT &&
                           operands[2]->type->kind == TYPE_INT,
                       type_object(logic));
    case TERM_TREE:
        return type_if(all_are_fields(logic, operands, count), type_bool(logic));
    default:
        if (count == 1)
            return unary_type(logic, kind, operands[0]->type);
        return count == 2 ? binary_type(logic, kind, operands[0]->type, operands[1]->type) : NULL;
    }
}

Type type_of_operation(Logic *logic, TermKind kind, const Term *operands, size_t count)
{
    Type type = type_or_null(logic, kind, operands, count);
    if (!type)
        fatal("an ill-typed term of kind %d with %zu operands", (int)kind, count);
    return type;
}
