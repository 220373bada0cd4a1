#include "front/jahob/formula.h"

#include "front/jahob/translate.h"

#include <string.h>

bool formula_check(const Scope *scope, FormulaNode *phrase, Type expected, Reading reading)
{
    Typing typing = {.scope = scope, .arena = scope->resolver->scratch};
    if (!typing_check(&typing, phrase, expected, reading))
        return false;
    for (size_t index = 0; index < typing.dependencies.count; index++) {
        Dependency dependency = typing.dependencies.items[index];
        if (!deferred_force(dependency.deferred, dependency.use))
            return false;
    }
    return true;
}

Term formula_term(const Scope *scope, FormulaNode *phrase, Type expected)
{
    return formula_check(scope, phrase, expected, READING_VALUE)
               ? formula_node_translate(scope, phrase)
               : NULL;
}

Term formula_variable(const Scope *scope, FormulaNode *phrase)
{
    return formula_check(scope, phrase, NULL, READING_FUNCTION)
               ? formula_node_translate(scope, phrase)
               : NULL;
}

static Clause clause_of(const Scope *scope, Term formula, Span span, const char *label)
{
    Arena *arena = scope->resolver->arena;
    return (Clause){formula, span,
                    .label = label ? arena_string(arena, label, strlen(label)) : NULL};
}

Clause formula_clause(const Scope *scope, const Item *item)
{
    Term formula = formula_term(scope, item->formula, type_bool(scope->resolver->logic));
    return clause_of(scope, formula, item->formula->span, item->label);
}

static bool add_conjuncts(const Scope *scope, FormulaNode *phrase, const char *label,
                          ClauseList *clauses)
{
    if (phrase->kind == NODE_LABEL)
        return add_conjuncts(scope, phrase->operands.items[0], phrase->name, clauses);
    if (phrase->kind == NODE_INVARIANTS && phrase->invariants.count > 1) {
        for (size_t index = 0; index < phrase->invariants.count; index++) {
            const Deferred *part = phrase->invariants.items[index];
            Term formula = invariant_closed(scope->resolver->program, &part->invariant);
            Clause clause =
                clause_of(scope, formula, phrase->span, part->name ? part->name : label);
            PUSH(scope->resolver->arena, clauses, clause);
        }
        return true;
    }
    if (phrase->kind == NODE_AND) {
        for (size_t index = 0; index < phrase->operands.count; index++)
            if (!add_conjuncts(scope, phrase->operands.items[index], label, clauses))
                return false;
        return true;
    }
    Clause clause = clause_of(scope, formula_node_translate(scope, phrase), phrase->span, label);
    if (clause.formula)
        PUSH(scope->resolver->arena, clauses, clause);
    return clause.formula;
}

bool formula_conjuncts(const Scope *scope, const Item *item, ClauseList *clauses)
{
    return formula_check(scope, item->formula, type_bool(scope->resolver->logic), READING_VALUE) &&
           add_conjuncts(scope, item->formula, item->label, clauses);
}

Type formula_declared_type(Resolver *resolver, FormulaType *written, Span span, bool *is_foreign)
{
    Type type = sort_type(resolver->logic, written, is_foreign);
    if (!type)
        resolver_error(resolver, span, "the type of this has more than %d parts", SORT_SIZE_LIMIT);
    return type;
}
