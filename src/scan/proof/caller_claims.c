#include "scan/proof/caller_claims.h"

#include "logic/recursion.h"
#include "logic/sequence.h"
#include "logic/substitute.h"
#include "logic/unfold.h"
#include "program/functions/function.h"
#include "program/visit.h"

typedef struct {
    Arena *arena;
    const Program *program;
    const Method *caller;
    TermList conjuncts;
} Gathering;

/* An equation of sequences keeps the names of their operations. */
static void gather(Gathering *gathering, Term formula)
{
    TermList parts = {0};
    term_conjuncts(gathering->arena, formula, &parts);
    for (size_t i = 0; i < parts.count; i++) {
        Term part = parts.items[i];
        if (part->kind != TERM_EQUAL || !type_is_sequence(part->operands[0]->type))
            part = term_unfold(gathering->program->logic, part);
        term_conjuncts(gathering->arena, part, &gathering->conjuncts);
    }
}

static void gather_clauses(Gathering *gathering, ClaimList claims, ObligationKind kind)
{
    for (size_t i = 0; i < claims.count; i++)
        if (claims.items[i].obligation->kind == kind)
            gather(gathering, claims.items[i].formula);
}

static void gather_invariants(Gathering *gathering)
{
    const Method *caller = gathering->caller;
    for (size_t i = 0; i < caller->owner->invariants.count; i++) {
        const Invariant *invariant = &caller->owner->invariants.items[i];
        if (!invariant->is_instance)
            gather(gathering, invariant->clause.formula);
        else if (caller->self)
            gather(gathering,
                   term_substitute_one(gathering->program->logic, invariant->clause.formula,
                                       caller->owner->self, caller->self->symbol->term));
    }
}

static void gather_assert(void *context, Statement *statement)
{
    Gathering *gathering = context;
    if (statement->kind != STATEMENT_CHECK)
        return;
    Meaning meaning = function_expression(gathering->program, statement->expression,
                                          (SpecialReader){.method = gathering->caller});
    if (!meaning.unsupported)
        gather(gathering, meaning_holds(gathering->program->logic, meaning));
}

/* That such a call ends follows from the shape of the tree. */
static bool calls_tree_fold(Arena *arena, Table *seen, Term term)
{
    if (table_get(seen, term))
        return false;
    table_put(arena, seen, term, term);
    bool calls = is_tree_fold_call(term->type->logic, term);
    for (size_t i = 0; i < term->count && !calls; i++)
        calls = calls_tree_fold(arena, seen, term->operands[i]);
    return calls;
}

CallerClaimList caller_claims(Arena *arena, Specifications *specifications, MethodList callers)
{
    CallerClaimList claims = {0};
    for (size_t i = 0; i < callers.count; i++) {
        Method *caller = callers.items[i];
        Gathering gathering = {arena, specifications_program(specifications), caller, {0}};
        const Specification *specification = specification_of(specifications, caller);
        gather_clauses(&gathering, specification->entry, OBLIGATION_PRECONDITION);
        gather_clauses(&gathering, specification->normal_exit, OBLIGATION_POSTCONDITION);
        gather_invariants(&gathering);
        body_visit(&(BodyVisitor){&gathering, gather_assert, NULL}, caller->body);
        for (size_t j = 0; j < gathering.conjuncts.count; j++)
            if (!calls_tree_fold(arena, &(Table){0}, gathering.conjuncts.items[j]))
                PUSH(arena, &claims, (CallerClaim){caller, gathering.conjuncts.items[j]});
    }
    return claims;
}
