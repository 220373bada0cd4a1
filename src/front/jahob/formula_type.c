#include "front/jahob/formula_type.h"

#include "base/text.h"

#include <string.h>

FormulaType *sort_new(Arena *arena, FormulaTypeKind kind, FormulaType *first, FormulaType *second)
{
    FormulaType *sort = NEW(arena, FormulaType);
    *sort = (FormulaType){.kind = kind, .first = first, .second = second};
    return sort;
}

FormulaType *sort_unknown(Arena *arena)
{
    return sort_new(arena, SORT_VARIABLE, NULL, NULL);
}

FormulaType *sort_of_type(Arena *arena, Type type)
{
    static const FormulaTypeKind kinds[] = {
        [TYPE_BOOL] = SORT_BOOL, [TYPE_INT] = SORT_INT,   [TYPE_OBJECT] = SORT_OBJECT,
        [TYPE_SET] = SORT_SET,   [TYPE_PAIR] = SORT_PAIR, [TYPE_FUNCTION] = SORT_FUNCTION,
    };
    if (!type)
        return NULL;
    return sort_new(arena, kinds[type->kind], sort_of_type(arena, type->first),
                    sort_of_type(arena, type->second));
}

FormulaType *sort_solved(FormulaType *sort)
{
    FormulaType *root = sort;
    while (root->solution)
        root = root->solution;
    while (sort->solution) {
        FormulaType *next = sort->solution;
        sort->solution = root;
        sort = next;
    }
    return root;
}

FormulaType *sort_instance(Arena *arena, const FormulaType *written, FormulaTypeList *variables)
{
    if (!written)
        return NULL;
    if (written->kind != SORT_VARIABLE) {
        FormulaType *first = sort_instance(arena, written->first, variables);
        return sort_new(arena, written->kind, first,
                        sort_instance(arena, written->second, variables));
    }
    for (size_t index = 0; index < variables->count; index++)
        if (strcmp(variables->items[index]->name, written->name) == 0)
            return variables->items[index];
    FormulaType *variable = sort_unknown(arena);
    variable->name = written->name;
    PUSH(arena, variables, variable);
    return variable;
}

static bool may_contain(FormulaType *sort, const FormulaType *variable, int *budget)
{
    if (!sort)
        return false;
    sort = sort_solved(sort);
    return --*budget < 0 || sort == variable || may_contain(sort->first, variable, budget) ||
           may_contain(sort->second, variable, budget);
}

static bool unify(FormulaType *left, FormulaType *right, int *budget)
{
    if (!left || !right)
        return left == right;
    left = sort_solved(left);
    right = sort_solved(right);
    if (left == right)
        return true;
    if (left->kind == SORT_VARIABLE) {
        if (may_contain(right, left, budget))
            return false;
        left->solution = right;
        return true;
    }
    if (right->kind == SORT_VARIABLE)
        return unify(right, left, budget);
    return --*budget >= 0 && left->kind == right->kind &&
           unify(left->first, right->first, budget) && unify(left->second, right->second, budget);
}

bool sort_unify(FormulaType *left, FormulaType *right)
{
    int budget = SORT_SIZE_LIMIT;
    return unify(left, right, &budget);
}

static Type convert(Logic *logic, FormulaType *sort, bool *is_foreign, int *budget)
{
    sort = sort_solved(sort);
    if (--*budget < 0)
        return NULL;
    Type first = sort->first ? convert(logic, sort->first, is_foreign, budget) : NULL;
    Type second = sort->second ? convert(logic, sort->second, is_foreign, budget) : NULL;
    if (*budget < 0)
        return NULL;
    *is_foreign = *is_foreign || sort->kind == SORT_UNIT || sort->kind == SORT_LIST;
    switch (sort->kind) {
    case SORT_BOOL:
    case SORT_UNIT:
        return type_bool(logic);
    case SORT_INT:
        return type_int(logic);
    case SORT_SET:
    case SORT_LIST:
        return type_set(logic, first);
    case SORT_PAIR:
        return type_pair(logic, first, second);
    case SORT_FUNCTION:
        return type_function(logic, first, second);
    default:
        return type_object(logic);
    }
}

Type sort_type(Logic *logic, FormulaType *sort, bool *is_foreign)
{
    int budget = SORT_SIZE_LIMIT;
    return convert(logic, sort, is_foreign, &budget);
}

/* Of the binary constructors, only those up to `loosest` may stand without parentheses. */
static void print(Text *text, FormulaType *sort, FormulaTypeKind loosest, int *budget)
{
    static const char *const names[] = {
        [SORT_VARIABLE] = "_", [SORT_BOOL] = "bool", [SORT_INT] = "int",
        [SORT_OBJECT] = "obj", [SORT_UNIT] = "unit", [SORT_SET] = " set",
        [SORT_LIST] = " list", [SORT_PAIR] = " * ",  [SORT_FUNCTION] = " => ",
    };
    sort = sort_solved(sort);
    if (--*budget < 0) {
        text_add(text, "...");
        return;
    }
    text_add(text, sort->kind > loosest ? "(" : "");
    if (sort->first)
        print(text, sort->first, sort->kind == SORT_FUNCTION ? SORT_PAIR : SORT_LIST, budget);
    text_add(text, names[sort->kind]);
    if (sort->second)
        print(text, sort->second, sort->kind, budget);
    text_add(text, sort->kind > loosest ? ")" : "");
}

const char *sort_print(Arena *arena, FormulaType *sort)
{
    Text text = {.arena = arena};
    int budget = 40;
    print(&text, sort, SORT_FUNCTION, &budget);
    return text_string(&text);
}
