#include "ir/rules/contract.h"

#include "base/text.h"
#include "ir/formula.h"
#include "program/renaming.h"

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

static const Contract *inherit(const Specifications *specifications, const Contract *written,
                               const Substitution *renaming)
{
    Arena *arena = specifications->arena;
    Contract *contract = arena_copy(arena, written, sizeof *written);
    contract->requires = rename_clauses(specifications, written->requires, renaming);
    contract->ensures = rename_clauses(specifications, written->ensures, renaming);
    contract->signals = rename_clauses(specifications, written->signals, renaming);
    contract->modifies.count = contract->modifies.capacity = 0;
    for (size_t i = 0; i < written->modifies.count; i++) {
        Modifies item = written->modifies.items[i];
        if (item.object)
            item.object = term_substitute(specifications->logic, item.object, renaming);
        if (item.region)
            item.region = term_substitute(specifications->logic, item.region, renaming);
        PUSH(arena, &contract->modifies, item);
    }
    return contract;
}

ContractList contracts_of(Specifications *specifications, const Method *method)
{
    ContractList *contracts = table_get(&specifications->contracts, method);
    if (contracts)
        return *contracts;
    Arena *arena = specifications->arena;
    contracts = NEW(arena, ContractList);
    for (const Contract *own = method->contract; own; own = own->also)
        PUSH(arena, contracts, own);
    for (size_t i = 0; i < method->overrides.count; i++) {
        const Method *source = method->overrides.items[i];
        if (!source->contract || !method_answers_for(method, source))
            continue;
        Substitution renaming = method_renaming(arena, source, method);
        for (const Contract *written = source->contract; written; written = written->also)
            PUSH(arena, contracts, inherit(specifications, written, &renaming));
    }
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
    ContractList contracts = contracts_of(specifications, method);
    size_t opaque = 0;
    for (size_t i = 0; i < contracts.count; i++)
        opaque += !contracts.items[i]->is_transparent;
    return opaque > inherited;
}

ContractList cases_of(Specifications *specifications, const Method *method)
{
    ContractList contracts = contracts_of(specifications, method);
    ContractList cases = {0};
    for (size_t i = 0; i < contracts.count; i++)
        if (!contracts.items[i]->is_supplement)
            PUSH(specifications->arena, &cases, contracts.items[i]);
    return cases;
}

bool has_written_contract(Specifications *specifications, const Method *method)
{
    ContractList contracts = contracts_of(specifications, method);
    for (size_t i = 0; i < contracts.count; i++)
        if (!contracts.items[i]->is_implicit)
            return true;
    return false;
}

bool may_modify_everything(Specifications *specifications, const Method *method)
{
    ContractList contracts = contracts_of(specifications, method);
    for (size_t i = 0; i < contracts.count; i++)
        if (contracts.items[i]->modifies_everything)
            return true;
    return false;
}

static Term conjunction(const Specifications *specifications, ClauseList clauses)
{
    TermList formulas = {0};
    for (size_t i = 0; i < clauses.count; i++)
        PUSH(specifications->arena, &formulas, clauses.items[i].formula);
    return term_all(specifications->logic, formulas);
}

/* How many clauses all the cases start with. */
static size_t shared_count(ContractList cases)
{
    ClauseList first = cases.items[0]->requires;
    for (size_t shared = 0;; shared++)
        for (size_t i = 0; i < cases.count; i++)
            if (shared == cases.items[i]->requires.count ||
                cases.items[i]->requires.items[shared].formula != first.items[shared].formula)
                return shared;
}

ClauseList method_precondition(Specifications *specifications, const Method *method)
{
    Arena *arena = specifications->arena;
    ContractList cases = cases_of(specifications, method);
    if (cases.count == 0)
        return (ClauseList){0};
    size_t shared = shared_count(cases);
    ClauseList clauses = {cases.items[0]->requires.items, shared, shared};
    TermList alternatives = {0};
    Text text = {.arena = arena};
    for (size_t i = 0; i < cases.count; i++) {
        ClauseList all = cases.items[i]->requires;
        if (all.count == shared)
            return clauses;
        ClauseList rest = {all.items + shared, all.count - shared, 0};
        term_list_add(arena, &alternatives, conjunction(specifications, rest));
        for (size_t j = 0; j < rest.count; j++)
            text_format(&text, "%s%s",
                        j   ? ", "
                        : i ? "; or "
                            : "",
                        clause_wording(arena, rest.items[j]));
    }
    Clause either = cases.items[0]->requires.items[shared];
    either.formula = term_any(specifications->logic, alternatives);
    either.text = text_string(&text);
    if (either.formula->kind != TERM_TRUE)
        PUSH(arena, &clauses, either);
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

static void add_promises(Specifications *specifications, const Method *method, bool is_exceptional,
                         ClaimList *claims)
{
    Arena *arena = specifications->arena;
    ContractList contracts = contracts_of(specifications, method);
    for (size_t i = 0; i < contracts.count; i++) {
        Term applies = contract_applies(specifications, method, contracts.items[i]);
        ClauseList clauses =
            is_exceptional ? contracts.items[i]->signals : contracts.items[i]->ensures;
        for (size_t j = 0; j < clauses.count; j++) {
            Clause clause = clauses.items[j];
            claim_add(
                arena, claims,
                (Obligation){OBLIGATION_POSTCONDITION, clause.span, clause_wording(arena, clause)},
                term_implies(specifications->logic, applies, clause.formula));
        }
    }
}

void add_postconditions(Specifications *specifications, const Method *method, ClaimList *claims)
{
    add_promises(specifications, method, false, claims);
}

void add_exceptional_postconditions(Specifications *specifications, const Method *method,
                                    ClaimList *claims)
{
    add_promises(specifications, method, true, claims);
}

void contract_symbols(Specifications *specifications, const Method *method, SymbolList *symbols)
{
    Arena *arena = specifications->arena;
    ContractList contracts = contracts_of(specifications, method);
    SymbolList found = {0};
    for (size_t i = 0; i < contracts.count; i++) {
        term_symbols(arena, conjunction(specifications, contracts.items[i]->requires), &found);
        term_symbols(arena, conjunction(specifications, contracts.items[i]->ensures), &found);
        if (method->throws.count)
            term_symbols(arena, conjunction(specifications, contracts.items[i]->signals), &found);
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
    TermList promised = {0};
    term_conjuncts(specifications->arena, conjunction(specifications, method->contract->ensures),
                   &promised);
    return term_listed(promised, is_new);
}

static bool has_unsupported_contract(const Method *method)
{
    if (!method->unsupported)
        return false;
    for (const Contract *own = method->contract; own; own = own->also)
        if (own->is_unsupported)
            return true;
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
