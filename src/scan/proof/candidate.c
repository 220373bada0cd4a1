#include "scan/proof/candidate.h"

#include "front/jml/print.h"
#include "front/spec/spec.h"
#include "ir/rules/invariant.h"
#include "program/annotated.h"

#include <string.h>

Clause printed_clause(Arena *arena, const Program *program, const Method *method, Term formula)
{
    PrintScope scope = spec_print_scope(arena, program, method, NULL);
    if (!scope.dialect && !nest_has_annotation(program, class_nest(method->owner)))
        jml_speak(arena, program, method, NULL, &scope);
    const char *text = term_print(program->logic, arena, formula, &scope);
    Source *source = source_new(arena, method->span.source->path, text, strlen(text));
    source->is_inferred = true;
    return (Clause){formula, .span = {source, 0, source->length}};
}

/* An invariant reads as it would in a method of its class that has no parameters. */
static Clause printed_invariant(const Candidates *candidates, const Candidate *candidate)
{
    const Program *program = candidates->specifications->program;
    Class *class = candidate->class;
    Method place = {.span = class->span, .owner = class, .is_static = true};
    Term formula = candidate->clause.formula;
    for (size_t i = 0; candidate->is_instance && !place.self && i < class->methods.count; i++)
        place.self = class->methods.items[i]->self;
    if (place.self) {
        place.is_static = false;
        formula =
            term_substitute_one(program->logic, formula, class->self, place.self->symbol->term);
    }
    Clause clause = printed_clause(candidates->arena, program, &place, formula);
    clause.formula = candidate->clause.formula;
    return clause;
}

static const char *name_of(Arena *arena, const Candidate *candidate)
{
    return arena_format(arena, "%d %s: %s", (int)candidate->kind,
                        candidate->class ? candidate->class->full_name
                                         : candidate->method->signature,
                        candidate->clause.span.source->text);
}

json_t *candidates_proved(const Candidates *candidates)
{
    json_t *names = json_object();
    for (size_t i = 0; i < candidates->list.count; i++)
        if (candidates->list.items[i]->standing == STANDING_PROVED)
            json_object_set_new(names, name_of(candidates->arena, candidates->list.items[i]),
                                json_true());
    return names;
}

Candidate *candidate_offer(Candidates *candidates, Candidate candidate)
{
    Arena *arena = candidates->arena;
    const uintptr_t key[] = {candidate.kind, (uintptr_t)candidate.class,
                             (uintptr_t)candidate.method, (uintptr_t)candidate.clause.formula};
    Candidate *known = name_table_get(&candidates->by_content, key, sizeof key);
    if (known) {
        if (known->standing == STANDING_DROPPED && !known->is_refuted)
            known->standing = STANDING_OFFERED;
        return known;
    }
    candidate.clause = candidate.class ? printed_invariant(candidates, &candidate)
                                       : printed_clause(arena, candidates->specifications->program,
                                                        candidate.method, candidate.clause.formula);
    if (candidates->only && !json_object_get(candidates->only, name_of(arena, &candidate)))
        return NULL;
    known = arena_copy(arena, &candidate, sizeof candidate);
    PUSH(arena, &candidates->list, known);
    name_table_put(arena, &candidates->by_content, key, sizeof key, known);
    table_put(arena, &candidates->by_source, known->clause.span.source, known);
    if (known->class)
        class_list_add(arena, &candidates->classes, known->class);
    else if (!method_listed(candidates->methods, known->method))
        PUSH(arena, &candidates->methods, known->method);
    return known;
}

bool candidate_stands(const Candidate *candidate)
{
    return candidate->standing <= STANDING_PROVED;
}

CandidateList candidates_offered(const Candidates *candidates)
{
    CandidateList offered = {0};
    for (size_t i = 0; i < candidates->list.count; i++)
        if (candidates->list.items[i]->standing == STANDING_OFFERED)
            PUSH(candidates->arena, &offered, candidates->list.items[i]);
    return offered;
}

void candidate_drop(Candidates *candidates, Candidate *candidate)
{
    candidate->standing = STANDING_DROPPED;
    for (size_t i = 0; candidate->class && i < candidates->list.count; i++)
        if (candidates->list.items[i]->invariant == candidate &&
            candidates->list.items[i]->standing == STANDING_OFFERED)
            candidates->list.items[i]->standing = STANDING_DROPPED;
}

Candidate *candidate_of(const Candidates *candidates, const Obligation *obligation)
{
    return obligation && obligation->span.source
               ? table_get(&candidates->by_source, obligation->span.source)
               : NULL;
}

static Invariant invariant_of(const Candidate *candidate)
{
    return (Invariant){candidate->clause, candidate->class, candidate->is_instance,
                       .is_inferred = true};
}

Term candidate_formula(const Candidates *candidates, const Candidate *candidate)
{
    if (!candidate->class)
        return candidate->clause.formula;
    Invariant invariant = invariant_of(candidate);
    return invariant_formula(candidates->specifications, &invariant);
}

static void install(Arena *arena, const Candidate *candidate)
{
    if (candidate->class) {
        PUSH(arena, &candidate->class->invariants, invariant_of(candidate));
        return;
    }
    InferredContract *contract = candidate->method->inferred;
    ClauseList *clauses = candidate->kind == CANDIDATE_REQUIRES  ? &contract->requires
                          : candidate->kind == CANDIDATE_ENSURES ? &contract->ensures
                                                                 : &contract->always;
    PUSH(arena, clauses, candidate->clause);
}

/* The program outlasts the candidates, so its lists grow in its own arena. */
void candidates_install(Candidates *candidates)
{
    for (size_t i = 0; i < candidates->classes.count; i++) {
        Class *class = candidates->classes.items[i];
        while (class->invariants.count &&
               class->invariants.items[class->invariants.count - 1].is_inferred)
            class->invariants.count--;
    }
    for (size_t i = 0; i < candidates->methods.count; i++) {
        InferredContract *contract = candidates->methods.items[i]->inferred;
        contract->requires.count = contract->ensures.count = contract->always.count = 0;
    }
    for (size_t i = 0; i < candidates->list.count; i++)
        if (candidate_stands(candidates->list.items[i]))
            install(candidates->specifications->program->arena, candidates->list.items[i]);
    specifications_forget(candidates->specifications);
}
