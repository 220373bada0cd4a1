#include "ir/commands/termination.h"

#include "ir/commands/statement.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/measure.h"

enum { MOST_MEMBERS = 8 };

static ClauseList loop_measure(const Builder *builder, const Statement *loop)
{
    return builder->work->options->ignore_hints ? (ClauseList){0} : loop->measure;
}

static ClauseList method_measure(const Builder *builder, const Method *method)
{
    return builder->work->options->ignore_hints ? (ClauseList){0} : method->measure;
}

TermList begin_round(Builder *builder, const Statement *loop)
{
    ClauseList clauses = loop_measure(builder, loop);
    TermList values = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        Symbol *holder = new_temporary(builder, clauses.items[i].formula->type);
        assign(builder, holder, in_activation(builder, clauses.items[i].formula));
        /* So that the invariant of an inner loop can speak of it. */
        table_put(builder->arena, &builder->operand_of, holder, &clauses.items[i]);
        PUSH(builder->arena, &values, holder->term);
    }
    return values;
}

void end_round(Builder *builder, const Statement *loop, TermList measure)
{
    TermList values = {0};
    for (size_t i = 0; i < measure.count; i++)
        PUSH(builder->arena, &values, in_activation(builder, loop->measure.items[i].formula));
    if (measure.count)
        check(builder, written_measure_obligation(builder->arena, loop->measure),
              measure_falls(builder->logic, measure, values));
}

static void check_written_measure(Builder *builder, const Expression *call, const Method *callee,
                                  const Substitution *arguments)
{
    Logic *logic = builder->logic;
    ClauseList own = method_measure(builder, builder->method);
    ClauseList other = method_measure(builder, callee);
    if (own.count && !other.count && builder->paths.count)
        note_assumption(builder, ASSUMPTION_TERMINATION,
                        arena_format(builder->arena,
                                     "the measure of %s is not checked at the call of %s, which "
                                     "has none and may lead back",
                                     builder->method->name, callee->name));
    if (!own.count || !other.count)
        return;
    TermList before = {0};
    TermList after = {0};
    for (size_t i = 0; i < own.count; i++)
        PUSH(builder->arena, &before,
             term_old(logic, as_viewed(&builder->slice, own.items[i].formula)));
    for (size_t i = 0; i < other.count; i++)
        PUSH(builder->arena, &after,
             term_substitute(logic, as_viewed(&builder->slice, other.items[i].formula), arguments));
    Obligation obligation = written_measure_obligation(builder->arena, own);
    obligation.span = call->span;
    check(builder, obligation, measure_falls(logic, before, after));
}

void note_recursion(Builder *builder, const Expression *call, const Substitution *arguments)
{
    Arena *arena = builder->arena;
    if (!builder->work->options->check_termination && !builder->method->measure.count)
        return;
    MethodList targets = call_targets(builder->specifications, call);
    VariableList named = method_inputs(arena, call->method);
    for (size_t i = 0; i < targets.count; i++) {
        Method *callee = targets.items[i];
        if (!is_recursive_callee(builder->specifications, builder->method, callee))
            continue;
        VariableList inputs = method_inputs(arena, callee);
        Substitution own = {0};
        for (size_t j = 0; j < inputs.count && j < named.count; j++)
            substitution_set(arena, &own, inputs.items[j]->symbol,
                             substitution_get(arguments, named.items[j]->symbol));
        check_written_measure(builder, call, callee, &own);
        for (size_t j = 0; j < builder->paths.count; j++)
            PUSH(arena, &builder->recursive_calls,
                 (RecursiveCall){callee, path_copy(arena, builder->paths.items[j]), own});
    }
}

/* Marks the locations from `head` on that lead to it, or that it leads to. */
static bool *connected(const Builder *builder, Location *head, bool forwards)
{
    bool *is_marked = NEW_ARRAY(builder->arena, bool, builder->graph->locations.count);
    VECTOR(Location *) found = {0};
    PUSH(builder->arena, &found, head);
    is_marked[head->index] = true;
    for (size_t i = 0; i < found.count; i++) {
        CommandList commands = forwards ? found.items[i]->outgoing : found.items[i]->incoming;
        for (size_t j = 0; j < commands.count; j++) {
            Location *next = forwards ? commands.items[j]->target : commands.items[j]->source;
            if (next->index > head->index && !is_marked[next->index])
                PUSH(builder->arena, &found, next);
            is_marked[next->index] |= next->index > head->index;
        }
    }
    return is_marked;
}

static bool has_input(const Builder *builder, Term formula)
{
    SymbolList symbols = {0};
    term_symbols(builder->arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++)
        if (table_get(&builder->inputs, symbols.items[i]))
            return true;
    return false;
}

/* What is true at `place` whichever step is taken from there. */
static TermList way_on(const Builder *builder, const Cycle *cycle, size_t place)
{
    TermList common = {0};
    bool is_first = true;
    for (size_t i = 0; i < cycle->steps.count; i++) {
        if (cycle->steps.items[i].from != place)
            continue;
        TermList guard = cycle->steps.items[i].guard;
        TermList kept = {0};
        for (size_t j = 0; j < guard.count; j++)
            if (is_first ? !has_input(builder, guard.items[j])
                         : term_listed(common, guard.items[j]))
                PUSH(builder->arena, &kept, guard.items[j]);
        common = kept;
        is_first = false;
    }
    return common;
}

/* A step after which the loop must be left is no step of an endless run. */
static void require_way_on(const Builder *builder, Cycle *cycle)
{
    TermList *ways_on = NEW_ARRAY(builder->arena, TermList, cycle->places);
    for (size_t i = 0; i < cycle->places; i++)
        ways_on[i] = way_on(builder, cycle, i);
    for (size_t i = 0; i < cycle->steps.count; i++) {
        CycleStep *step = &cycle->steps.items[i];
        Term then = term_substitute(builder->logic, term_all(builder->logic, ways_on[step->to]),
                                    &step->after);
        step->guard.capacity = step->guard.count; /* the command keeps its own */
        if (then->kind != TERM_TRUE)
            term_conjuncts(builder->arena, then, &step->guard);
    }
}

/* An endless run has an earliest location that it comes back to for ever. From some time on, it
 * takes only the commands that lie on a way from there back to there through later locations. */
static void add_loop(Builder *builder, Location *head)
{
    Graph *graph = builder->graph;
    const bool *is_after = connected(builder, head, true);
    const bool *is_before = connected(builder, head, false);
    Cycle cycle = {note_obligation(builder, loop_end_obligation(head->loop)), head,
                   .places = graph->locations.count - head->index};
    for (size_t i = 0; i < graph->commands.count; i++) {
        const Command *command = graph->commands.items[i];
        if (is_after[command->source->index] && is_before[command->target->index])
            PUSH(builder->arena, &cycle.steps,
                 (CycleStep){command->source, command->guard, .after = command->update,
                             .from = command->source->index - head->index,
                             .to = command->target->index - head->index});
    }
    require_way_on(builder, &cycle);
    if (cycle.steps.count)
        PUSH(builder->arena, &graph->cycles, cycle);
}

/* All members of a recursion share the measure of the verified method. Its n-th input of some type
 * stands for their n-th of that type. NULL if `member` has none. */
static Symbol *counterpart(Arena *arena, VariableList inputs, size_t place, const Method *member)
{
    Type type = inputs.items[place]->symbol->type;
    size_t earlier = 0;
    for (size_t i = 0; i < place; i++)
        earlier += inputs.items[i]->symbol->type == type;
    VariableList own = method_inputs(arena, member);
    for (size_t i = 0; i < own.count; i++)
        if (own.items[i]->symbol->type == type && earlier-- == 0)
            return own.items[i]->symbol;
    return NULL;
}

/* `caller` has built the member that makes the call. */
static CycleStep call_step(const Builder *builder, const Builder *caller, const RecursiveCall *call)
{
    Arena *arena = builder->arena;
    Logic *logic = builder->logic;
    const Path *path = call->path;
    CycleStep step = {&path->source->location, path_facts(arena, path),
                      .after = substitution_copy(arena, &path->state)};
    SymbolList symbols = caller->slice.with_old_version;
    for (size_t i = 0; i < symbols.count; i++)
        substitution_set(arena, &step.before, symbols.items[i],
                         path_value(logic, path, symbol_old(logic, symbols.items[i])->term));
    VariableList inputs = method_inputs(arena, builder->method);
    for (size_t i = 0; i < inputs.count; i++) {
        Symbol *input = inputs.items[i]->symbol;
        Symbol *own = counterpart(arena, inputs, i, caller->method);
        Symbol *passed = counterpart(arena, inputs, i, call->callee);
        Term nothing = formula_default(logic, input->type);
        substitution_set(arena, &step.before, input,
                         own ? path_value(logic, path, symbol_old(logic, own)->term) : nothing);
        substitution_set(
            arena, &step.after, input,
            passed ? path_value(logic, path, substitution_get(&call->arguments, passed)) : nothing);
    }
    if (caller != builder) {
        location_facts(arena, step.source, &step.guard);
        step.source = NULL;
    }
    return step;
}

/* The slice of a member with many writes leaves out those that its own proof is not about. */
static void note_untracked(const Builder *member, Cycle *cycle)
{
    WriteList writes = method_effects(member->specifications, member->method)->writes;
    for (size_t i = 0; i < writes.count; i++) {
        Symbol *symbol = writes.items[i]->symbol;
        if (!symbol_listed(member->slice.with_old_version, symbol))
            table_put(member->arena, &cycle->untracked, symbol, symbol);
    }
}

static void add_member(const Builder *builder, Cycle *cycle, MethodList members, size_t place,
                       const Builder *caller)
{
    note_untracked(caller, cycle);
    for (size_t i = 0; i < caller->recursive_calls.count; i++) {
        const RecursiveCall *call = &caller->recursive_calls.items[i];
        CycleStep step = call_step(builder, caller, call);
        step.from = place;
        while (members.items[step.to] != call->callee)
            step.to++;
        PUSH(builder->arena, &cycle->steps, step);
    }
}

static bool is_measured_by_hand(const Builder *builder)
{
    for (size_t i = 0; i < builder->recursive_calls.count; i++)
        if (!method_measure(builder, builder->method).count ||
            !method_measure(builder, builder->recursive_calls.items[i].callee).count)
            return false;
    return true;
}

/* Each member is verified apart and may find another measure, so each answers for all the calls. */
static void add_recursion(Builder *builder, MemberBuilder *build_member)
{
    Arena *arena = builder->arena;
    MethodList members = recursion_members(builder->specifications, builder->method);
    Cycle cycle = {note_obligation(builder, recursion_end_obligation(arena, builder->method)),
                   builder->graph->locations.items[0], .places = members.count};
    if (members.count > MOST_MEMBERS)
        cycle.obstacle = arena_format(arena, "it can go through %zu methods", members.count);
    else
        add_member(builder, &cycle, members, 0, builder);
    for (size_t i = 1; i < members.count && !cycle.obstacle; i++) {
        bool is_provable = method_is_provable(builder->specifications, members.items[i]);
        Builder member = is_provable ? build_member(builder, members.items[i]) : (Builder){0};
        if (is_provable && !member.graph->unsupported)
            add_member(builder, &cycle, members, i, &member);
        else
            cycle.obstacle = arena_format(arena, "it can go through %s, which is not verified",
                                          members.items[i]->name);
    }
    PUSH(arena, &builder->graph->cycles, cycle);
}

void list_cycles(Builder *builder, MemberBuilder *build_member)
{
    if (!builder->work->options->check_termination || builder->graph->unsupported)
        return;
    for (size_t i = 0; i < builder->graph->locations.count; i++) {
        Location *location = builder->graph->locations.items[i];
        if (location->loop && !loop_measure(builder, location->loop).count)
            add_loop(builder, location);
    }
    if (!is_measured_by_hand(builder))
        add_recursion(builder, build_member);
}
