#include "ir/rules/contract.h"

#include "ir/formula.h"

static ClauseList rename_clauses(const Specifications *specifications, ClauseList clauses,
                                 const Substitution *renaming)
{
    ClauseList renamed = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        Clause clause = clauses.items[i];
        clause.formula = term_substitute(specifications->logic, clause.formula, renaming);
        PUSH(specifications->arena, &renamed, clause);
    }
    return renamed;
}

static const Contract *inherit(const Specifications *specifications, const Method *from,
                               const Method *heir)
{
    Arena *arena = specifications->arena;
    Substitution renaming = method_renaming(arena, from, heir);
    Contract *contract = NEW(arena, Contract);
    contract->requires = rename_clauses(specifications, from->contract->requires, &renaming);
    contract->ensures = rename_clauses(specifications, from->contract->ensures, &renaming);
    for (size_t i = 0; i < from->contract->modifies.count; i++) {
        Modifies item = from->contract->modifies.items[i];
        if (item.object)
            item.object = term_substitute(specifications->logic, item.object, &renaming);
        PUSH(arena, &contract->modifies, item);
    }
    return contract;
}

bool answers_for(const Method *method, const Method *other)
{
    /* Nothing checks the library against the interfaces of the program. */
    return method == other || (method_listed(method->overrides, other) &&
                               (other->owner->is_library || !method->owner->is_library));
}

ContractList contracts_of(Specifications *specifications, const Method *method)
{
    ContractList *contracts = table_get(&specifications->contracts, method);
    if (contracts)
        return *contracts;
    Arena *arena = specifications->arena;
    contracts = NEW(arena, ContractList);
    if (method->contract)
        PUSH(arena, contracts, method->contract);
    for (size_t i = 0; i < method->overrides.count; i++)
        if (method->overrides.items[i]->contract && answers_for(method, method->overrides.items[i]))
            PUSH(arena, contracts, inherit(specifications, method->overrides.items[i], method));
    table_put(arena, &specifications->contracts, method, contracts);
    return *contracts;
}

bool has_own_contract(Specifications *specifications, const Method *method)
{
    const Contract *contract = method->contract;
    if (method->owner->is_library)
        return contract && (contract->ensures.count || !contract->requires.count) &&
               (method->is_static || method->access == ACCESS_PRIVATE || method->owner->is_final);
    size_t inherited = 0;
    for (size_t i = 0; i < method->overrides.count; i++)
        inherited +=
            method->overrides.items[i]->contract && method->overrides.items[i]->owner->is_library;
    return contracts_of(specifications, method).count > inherited;
}

static Term conjunction(const Specifications *specifications, ClauseList clauses)
{
    TermList formulas = {0};
    for (size_t i = 0; i < clauses.count; i++)
        PUSH(specifications->arena, &formulas, clauses.items[i].formula);
    return term_all(specifications->logic, formulas);
}

ClauseList method_precondition(Specifications *specifications, const Method *method)
{
    ContractList contracts = contracts_of(specifications, method);
    ClauseList clauses = {0};
    TermList cases = {0};
    for (size_t i = 0; i < contracts.count; i++) {
        Term formula = conjunction(specifications, contracts.items[i]->requires);
        if (formula->kind == TERM_TRUE)
            return clauses;
        term_list_add(specifications->arena, &cases, formula);
    }
    if (cases.count == 0)
        return clauses;
    ClauseList first = (contracts.items[0]->requires);
    if (cases.count == 1)
        return first;
    Clause either = first.items[0];
    either.formula = term_any(specifications->logic, cases);
    PUSH(specifications->arena, &clauses, either);
    return clauses;
}

Term contract_applies(Specifications *specifications, const Method *method,
                      const Contract *contract)
{
    Term own = conjunction(specifications, contract->requires);
    if (own == conjunction(specifications, method_precondition(specifications, method)))
        return term_true(specifications->logic);
    return formula_on_entry(specifications, method, own);
}

void add_postconditions(Specifications *specifications, const Method *method, ClaimList *claims)
{
    Arena *arena = specifications->arena;
    ContractList contracts = contracts_of(specifications, method);
    for (size_t i = 0; i < contracts.count; i++) {
        Term applies = contract_applies(specifications, method, contracts.items[i]);
        ClauseList ensures = contracts.items[i]->ensures;
        for (size_t j = 0; j < ensures.count; j++) {
            Clause clause = ensures.items[j];
            claim_add(
                arena, claims,
                (Obligation){OBLIGATION_POSTCONDITION, clause.span, span_text(arena, clause.span)},
                term_implies(specifications->logic, applies, clause.formula));
        }
    }
}

void contract_symbols(Specifications *specifications, const Method *method, SymbolList *symbols)
{
    Arena *arena = specifications->arena;
    ContractList contracts = contracts_of(specifications, method);
    SymbolList found = {0};
    for (size_t i = 0; i < contracts.count; i++) {
        term_symbols(arena, conjunction(specifications, contracts.items[i]->requires), &found);
        term_symbols(arena, conjunction(specifications, contracts.items[i]->ensures), &found);
    }
    for (size_t i = 0; i < found.count; i++)
        if (found.items[i]->kind != SYMBOL_LOCAL)
            symbol_list_add(arena, symbols, found.items[i]->origin);
}

bool promises_new_result(Specifications *specifications, const Method *method)
{
    Logic *logic = specifications->logic;
    if (!method->result || !method->contract || !type_is_reference(method->result->type) ||
        contract_applies(specifications, method, method->contract)->kind != TERM_TRUE)
        return false;
    Term before = symbol_old(logic, specifications->program->alloc)->term;
    Term is_new = term_not(logic, term_member(logic, method->result->symbol->term, before));
    for (size_t i = 0; i < method->contract->ensures.count; i++)
        if (method->contract->ensures.items[i].formula == is_new)
            return true;
    return false;
}

static bool has_unsupported_contract(const Method *method)
{
    if (!method->unsupported)
        return false;
    Span problem = method->unsupported_span;
    for (size_t i = 0; i < method->annotations.count; i++) {
        Span annotation = method->annotations.items[i];
        if (!method->contract ||
            (annotation.start <= problem.start && problem.start <= annotation.end))
            return true;
    }
    return false;
}

const Method *unsupported_contract(const Method *method)
{
    if (has_unsupported_contract(method))
        return method;
    for (size_t i = 0; i < method->overrides.count; i++)
        if (has_unsupported_contract(method->overrides.items[i]))
            return method->overrides.items[i];
    return NULL;
}
