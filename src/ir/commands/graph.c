#include "ir/commands/graph.h"

#include "ir/commands/confirm.h"
#include "ir/commands/entry.h"
#include "ir/commands/exception.h"
#include "ir/commands/hidden.h"
#include "ir/commands/liveness.h"
#include "ir/commands/loop.h"
#include "ir/commands/statement.h"
#include "ir/commands/termination.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/axioms.h"
#include "ir/rules/background.h"
#include "ir/rules/contract.h"
#include "ir/rules/initialisers/interference.h"

#include <string.h>

Term command_pull(Logic *logic, const Command *command, Term formula)
{
    return term_substitute(logic, formula, &command->update);
}

Term command_wlp(Logic *logic, const Command *command, Term formula)
{
    return term_implies(logic, term_all(logic, command->guard),
                        command_pull(logic, command, formula));
}

void location_facts(Arena *arena, const Location *location, TermList *facts)
{
    for (size_t i = 0; i < location->background.count; i++)
        term_list_add(arena, facts, location->background.items[i]);
    for (size_t i = 0; i < location->known.count; i++)
        term_list_add(arena, facts, location->known.items[i]);
    for (size_t i = 0; location->kind == LOCATION_LOOP && i < location->goals.count; i++)
        term_conjuncts(arena, location->goals.items[i].formula, facts);
}

static void refuse_unsupported(Builder *builder)
{
    Method *method = builder->method;
    const Method *culprit = method->unsupported ? method : unsupported_contract(method);
    if (culprit) {
        give_up(builder, culprit->unsupported_span, "%s", culprit->unsupported);
        return;
    }
    if (!method->body) {
        give_up(builder, method->span, "%s has no body", method->name);
        return;
    }
    const Class *class = interfering_initialiser(builder->specifications, method);
    if (class)
        give_up(builder, method->span,
                "the initialisation of %s, which can start during this method and uses the state "
                "of other classes",
                class->name);
}

static void start(Builder *builder)
{
    Arena *arena = builder->arena;
    Site *entry = site_new(builder, LOCATION_ENTRY, (SymbolList){0});
    entry->location.known = known_on_entry(builder);
    TermList room = room_to_allocate(&builder->slice);
    for (size_t i = 0; builder->slice.names_alloc && i < room.count; i++)
        PUSH(arena, &entry->location.background, room.items[i]);
    PUSH(arena, &builder->paths, path_start(arena, entry));
}

static bool is_steady(const Builder *builder, const Claim *claim)
{
    for (size_t i = 0; i < builder->steady.count; i++)
        if (claim->obligation->kind == OBLIGATION_INVARIANT &&
            claim->formula == invariant_formula(builder->specifications, builder->steady.items[i]))
            return true;
    return false;
}

/* The claims that take a proof, with the parameters meaning their values on entry. */
static ClaimList exit_claims(Builder *builder, ClaimList claims)
{
    Substitution on_entry = {0};
    for (size_t i = 0; i < builder->method->parameters.count; i++) {
        Symbol *parameter = builder->method->parameters.items[i]->symbol;
        substitution_set(builder->arena, &on_entry, parameter,
                         symbol_old(builder->logic, parameter)->term);
    }
    ClaimList open = {0};
    for (size_t i = 0; i < claims.count; i++) {
        const Obligation *obligation = note_obligation(builder, *claims.items[i].obligation);
        if (!is_steady(builder, &claims.items[i]))
            PUSH(builder->arena, &open,
                 (Claim){obligation,
                         term_substitute(builder->logic,
                                         as_viewed(&builder->slice, claims.items[i].formula),
                                         &on_entry)});
    }
    return open;
}

static void finish_by_exception(Builder *builder, const Jump *thrown)
{
    builder->paths = thrown->paths;
    check_declared(builder, &thrown->exception);
    if (!builder->method->throws.count)
        return;
    const Specification *specification = specification_of(builder->specifications, builder->method);
    ClaimList claims = exit_claims(builder, specification->exceptional_exit);
    for (size_t i = 0; i < claims.count; i++)
        check(builder, *claims.items[i].obligation,
              about_exception(builder, &thrown->exception, claims.items[i].formula));
}

static void finish(Builder *builder)
{
    Arena *arena = builder->arena;
    PathList returning = take_paths(builder);
    for (size_t i = 0; i < builder->jumps.count; i++) {
        const Jump *pending = &builder->jumps.items[i];
        if (pending->kind == JUMP_THROW)
            finish_by_exception(builder, pending);
        else if (pending->kind != JUMP_RETURN)
            give_up(builder, builder->method->span, "a jump that leads nowhere");
        for (size_t j = 0; pending->kind == JUMP_RETURN && j < pending->paths.count; j++)
            PUSH(arena, &returning, pending->paths.items[j]);
    }
    builder->paths = returning;
    for (size_t i = 0; i < returning.count; i++)
        path_forget(returning.items[i], &builder->released);
    check_hidden_result(builder);
    Site *site = site_new(builder, LOCATION_RETURN, (SymbolList){0});
    const Specification *specification = specification_of(builder->specifications, builder->method);
    ClaimList claims = exit_claims(builder, specification->normal_exit);
    for (size_t i = 0; i < claims.count; i++) {
        Claim goal = claims.items[i];
        goal.formula = term_substitute(builder->logic, goal.formula, &site->location.unchanged);
        if (goal.formula->kind != TERM_TRUE)
            PUSH(arena, &site->location.goals, goal);
    }
    arrive(builder, site);
}

static void list_conditions(const Builder *builder)
{
    for (size_t i = 0; i < builder->graph->locations.count; i++) {
        Site *site = (Site *)builder->graph->locations.items[i];
        for (size_t j = site->first_condition;
             site->location.kind == LOCATION_LOOP && j < builder->conditions.count; j++)
            term_list_add(builder->arena, &site->location.conditions, builder->conditions.items[j]);
    }
}

static Builder builder_new(Work *work, Specifications *specifications, Method *method)
{
    Graph *graph = NEW(work->arena, Graph);
    Activation *activation = NEW(work->arena, Activation);
    graph->program = specifications->program;
    graph->specifications = specifications;
    graph->method = activation->method = method;
    activation->result = method->result ? method->result->symbol : NULL;
    return (Builder){work,
                     work->arena,
                     work->logic,
                     specifications,
                     specifications->program,
                     method,
                     graph,
                     .activation = activation};
}

static void choose_slice(Builder *builder, bool is_client_view)
{
    builder->steady = steady_invariants(builder->specifications, builder->method);
    builder->slice = proof_slice_of(builder->specifications, builder->method, builder->steady,
                                    builder->work->options, is_client_view);
}

static void build(Builder *builder)
{
    add_standing_assumptions(builder->specifications, builder->method, builder->work->options,
                             &builder->graph->assumptions);
    add_library_assumptions(builder->specifications, builder->slice.symbols,
                            &builder->graph->assumptions);
    if (symbol_listed(builder->slice.symbols, builder->program->object_elements))
        note_assumption(
            builder, ASSUMPTION_JAVA,
            "an array from outside these files has the element type that it is declared with");
    if (builder->slice.names_alloc &&
        method_effects(builder->specifications, builder->method)->has_opaque_object)
        note_assumption(builder, ASSUMPTION_JAVA,
                        "a string, a lambda or another object that the JVM or the library makes is "
                        "in Object.alloc from the start");
    start(builder);
    execute(builder, builder->method->body);
    finish(builder);
    list_conditions(builder);
    builder->graph->inputs = builder->inputs;
    find_live_symbols(builder->arena, builder->graph, &builder->inputs);
    confirm_effects(builder);
}

static Builder build_method(Work *work, Specifications *specifications, Method *method)
{
    Builder builder = builder_new(work, specifications, method);
    refuse_unsupported(&builder);
    if (!builder.graph->unsupported) {
        choose_slice(&builder, false);
        build(&builder);
    }
    return builder;
}

static Builder build_member(const Builder *builder, Method *member)
{
    return build_method(builder->work, builder->specifications, member);
}

Graph *graph_build(Work *work, Specifications *specifications, Method *method)
{
    Builder builder = build_method(work, specifications, method);
    Graph *graph = builder.graph;
    list_cycles(&builder, build_member);
    if (graph->unsupported)
        *graph = (Graph){.method = method, .unsupported = graph->unsupported};
    return graph;
}

/* A test that is decided in one graph only can make them differ. */
static bool correspond(const Graph *left, const Graph *right)
{
    if (left->locations.count != right->locations.count ||
        left->obligations.count != right->obligations.count ||
        left->cycles.count != right->cycles.count ||
        left->narrowings.count != right->narrowings.count)
        return false;
    for (size_t i = 0; i < left->locations.count; i++)
        if (left->locations.items[i]->loop != right->locations.items[i]->loop)
            return false;
    return true;
}

Graph *graph_client_view(Work *work, Specifications *specifications, const Graph *graph)
{
    if (!specifications->public_abstracts.count)
        return NULL;
    Builder builder = builder_new(work, specifications, graph->method);
    choose_slice(&builder, true);
    if (!builder.slice.view.stand_ins.count)
        return NULL;
    build(&builder);
    list_cycles(&builder, build_member);
    return !builder.graph->unsupported && correspond(graph, builder.graph) ? builder.graph : NULL;
}

TermList without_stand_ins(Work *work, TermList formulas)
{
    TermList plain = {0};
    for (size_t i = 0; i < formulas.count; i++) {
        SymbolList symbols = {0};
        term_symbols(work->arena, formulas.items[i], &symbols);
        Substitution meanings = {0};
        for (size_t j = 0; j < symbols.count; j++)
            if (symbols.items[j]->meaning)
                substitution_set(work->arena, &meanings, symbols.items[j],
                                 symbols.items[j]->meaning);
        PUSH(work->arena, &plain, term_substitute(work->logic, formulas.items[i], &meanings));
    }
    return plain;
}
