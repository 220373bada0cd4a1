#include "logic/recursion.h"

#include "logic/substitute.h"

Symbol *recursion_self(Logic *logic, const char *name, SymbolList parameters, Type result)
{
    Type type = type_pair(logic, type_bool(logic), result);
    for (size_t i = parameters.count; i > 0; i--)
        type = type_function(logic, parameters.items[i - 1]->type, type);
    return symbol_new(logic, SYMBOL_BOUND, name, type);
}

Term term_recursion(Logic *logic, Symbol *self, SymbolList parameters, Term ends, Term value)
{
    Term body = term_binary(logic, TERM_PAIR, ends, value);
    for (size_t i = parameters.count; i > 0; i--)
        body = term_bind(logic, TERM_LAMBDA, parameters.items[i - 1], body);
    return term_unary(logic, TERM_RECURSION, term_bind(logic, TERM_LAMBDA, self, body));
}

Term recursion_call(Logic *logic, Term function, TermList arguments)
{
    for (size_t i = 0; i < arguments.count; i++)
        function = term_apply(logic, function, arguments.items[i]);
    return function;
}

Term call_ends(Logic *logic, Term call)
{
    return term_unary(logic, TERM_FIRST, call);
}

Term call_value(Logic *logic, Term call)
{
    return term_unary(logic, TERM_SECOND, call);
}

bool term_is_recursive_call(Term term)
{
    return term->kind == TERM_APPLY && term->operands[0]->kind == TERM_RECURSION &&
           term->type->kind == TYPE_PAIR;
}

const char *recursion_name(Term function)
{
    return function->operands[0]->symbol->name;
}

Term call_unfolded(Logic *logic, Term call)
{
    Substitution arguments = {0};
    Term body = call->operands[0]->operands[0];
    for (size_t i = 0; i < call->count; i++, body = body->operands[0])
        substitution_set(logic_arena(logic), &arguments, body->symbol, call->operands[i]);
    return term_substitute(logic, body, &arguments);
}

static void collect_calls(Arena *arena, Table *seen, Term term, Term function, TermList *calls)
{
    if (term == function || table_get(seen, term))
        return;
    table_put(arena, seen, term, term);
    for (size_t i = 0; i < term->count; i++)
        collect_calls(arena, seen, term->operands[i], function, calls);
    if (term->kind == TERM_APPLY && term->operands[0] == function)
        term_list_add(arena, calls, term);
}

void term_calls_of(Arena *arena, Term term, Term function, TermList *calls)
{
    Table seen = {0};
    collect_calls(arena, &seen, term, function, calls);
}

void note_tree_fold(Logic *logic, const Symbol *self, TermList fields)
{
    Table *noted = logic_memo(logic, MEMO_TREE_FOLD);
    if (self)
        table_put(logic_arena(logic), noted, self->origin, self);
    for (size_t i = 0; fields.count > 1 && i < fields.count; i++)
        table_put(logic_arena(logic), noted, fields.items[i]->symbol->origin, logic);
}

bool is_tree_fold_call(Logic *logic, Term term)
{
    return term_is_recursive_call(term) &&
           table_get(logic_memo(logic, MEMO_TREE_FOLD),
                     term->operands[0]->operands[0]->symbol->origin);
}

bool is_tree_fold_field(Logic *logic, const Symbol *field)
{
    return table_get(logic_memo(logic, MEMO_TREE_FOLD), field->origin) != NULL;
}
