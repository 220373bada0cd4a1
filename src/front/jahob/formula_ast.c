#include "front/jahob/formula_ast.h"

#include <string.h>

FormulaNode *formula_node_new(Arena *arena, FormulaNodeKind kind, Span span)
{
    FormulaNode *phrase = NEW(arena, FormulaNode);
    phrase->kind = kind;
    phrase->span = span;
    return phrase;
}

bool formula_node_is(const FormulaNode *phrase, OperationKind operation)
{
    return phrase->kind == NODE_OPERATION && phrase->operation == operation;
}

bool formula_node_is_name(const FormulaNode *phrase, const char *name)
{
    return phrase->kind == NODE_NAME && !phrase->is_escaped && strcmp(phrase->name, name) == 0;
}
