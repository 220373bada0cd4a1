#include "ir/commands/loop.h"

#include "ir/commands/expression.h"
#include "ir/commands/known.h"
#include "ir/commands/statement.h"
#include "ir/commands/termination.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/summary.h"
#include "ir/formula.h"
#include "ir/rules/background.h"

static bool is_scalar(const Symbol *symbol)
{
    return symbol && symbol_is_stored(symbol) && symbol->type->kind <= TYPE_OBJECT;
}

static void add_variable(Arena *arena, VariableList *variables, Variable *variable)
{
    for (size_t i = 0; i < variables->count; i++)
        if (variables->items[i] == variable)
            return;
    if (variable->type->kind != JAVA_FLOATING && is_scalar(variable->symbol))
        PUSH(arena, variables, variable);
}

/* Those of the callers first, and each method's in order of declaration. */
static void add_variables(Arena *arena, const Activation *activation, bool has_locals,
                          VariableList *variables)
{
    if (activation->caller)
        add_variables(arena, activation->caller, has_locals, variables);
    const Method *method = activation->method;
    VariableList inputs = method_inputs(arena, method);
    for (size_t i = 0; i < inputs.count; i++)
        add_variable(arena, variables, inputs.items[i]);
    if (!has_locals)
        return;
    VariableList in_scope = {0};
    for (Variable *variable = activation->scope; variable; variable = variable->outer)
        PUSH(arena, &in_scope, variable);
    for (size_t i = in_scope.count; i > 0; i--)
        add_variable(arena, variables, in_scope.items[i - 1]);
    for (size_t i = 0; i < method->locals.count; i++)
        if (method->locals.items[i]->type->kind == JAVA_GHOST)
            add_variable(arena, variables, method->locals.items[i]);
}

static void list_variables(const Builder *builder, Location *location, VariableList variables)
{
    for (size_t i = 0; i < variables.count; i++)
        PUSH(builder->arena, &location->variables, variables.items[i]->symbol);
    SymbolList statics = builder->slice.symbols;
    for (size_t i = 0; i < statics.count; i++)
        if (is_scalar(statics.items[i]))
            PUSH(builder->arena, &location->variables, statics.items[i]);
}

static void list_waiting_operands(const Builder *builder, Location *location)
{
    for (size_t i = 0; i < builder->temporaries.count; i++) {
        Symbol *temporary = builder->temporaries.items[i];
        const Expression *operand = table_get(&builder->operand_of, temporary);
        if (!operand)
            continue;
        SymbolList *holders = table_get(&builder->graph->waiting, operand);
        if (!holders) {
            holders = NEW(builder->arena, SymbolList);
            table_put(builder->arena, &builder->graph->waiting, operand, holders);
        }
        symbol_list_add(builder->arena, holders, temporary);
        PUSH(builder->arena, &location->variables, temporary);
    }
}

static void list_unchanged(const Builder *builder, Location *location)
{
    SymbolList symbols = builder->slice.with_old_version;
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol_listed(location->changed, symbol))
            continue;
        PUSH(builder->arena, &location->unchanged.symbols, symbol_old(builder->logic, symbol));
        PUSH(builder->arena, &location->unchanged.values, symbol->term);
    }
}

static void list_background(const Builder *builder, Location *location, VariableList variables)
{
    Arena *arena = builder->arena;
    Logic *logic = builder->logic;
    const ProofSlice *slice = &builder->slice;
    TermList facts = state_background(slice, variables);
    for (const Activation *activation = builder->activation; activation;
         activation = activation->caller)
        if (activation->method->self)
            PUSH(arena, &facts, formula_not_null(logic, activation->method->self->symbol->term));
    for (size_t i = 0; i < facts.count; i++)
        term_conjuncts(arena, facts.items[i], &location->background);
    TermList on_entry = state_background(slice, method_inputs(arena, builder->method));
    for (size_t i = 0; i < on_entry.count; i++)
        term_conjuncts(
            arena, term_substitute(logic, term_old(logic, on_entry.items[i]), &location->unchanged),
            &location->background);
}

Site *site_new(Builder *builder, LocationKind kind, SymbolList written)
{
    Arena *arena = builder->arena;
    Site *site = NEW(arena, Site);
    Location *location = &site->location;
    location->kind = kind;
    location->index = builder->graph->locations.count;
    location->method = builder->activation->method;
    location->written = written;
    PUSH(arena, &builder->graph->locations, location);
    for (size_t i = 0; i < builder->paths.count; i++)
        path_changes(arena, builder->paths.items[i], &location->changed);
    for (size_t i = 0; i < written.count; i++)
        symbol_list_add(arena, &location->changed, written.items[i]);
    VariableList variables = {0};
    add_variables(arena, builder->activation, kind == LOCATION_LOOP, &variables);
    if (kind == LOCATION_RETURN && builder->method->result)
        add_variable(arena, &variables, builder->method->result);
    list_variables(builder, location, variables);
    list_waiting_operands(builder, location);
    list_unchanged(builder, location);
    list_background(builder, location, variables);
    return site;
}

CommandList arrive(Builder *builder, Site *site)
{
    CommandList commands = {0};
    PathList paths = take_paths(builder);
    for (size_t i = 0; i < paths.count; i++)
        PUSH(builder->arena, &commands,
             path_arrive(builder->arena, builder->graph, paths.items[i], &site->location));
    return commands;
}

static void add_locals(Arena *arena, VariableList variables, SymbolList *symbols)
{
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->symbol && symbol_is_stored(variables.items[i]->symbol))
            symbol_list_add(arena, symbols, variables.items[i]->symbol);
}

/* With the variables of the methods that are inlined in the loop. */
static SymbolList written_symbols(const Builder *builder, const Statement *loop,
                                  const Effects *effects)
{
    Arena *arena = builder->arena;
    Specifications *specifications = builder->specifications;
    SymbolList written = {0};
    for (size_t i = 0; i < effects->writes.count; i++)
        PUSH(arena, &written, effects->writes.items[i]->symbol);
    ExpressionList calls = loop_footprint(specifications, builder->activation->method, loop)->calls;
    for (size_t i = 0; i < calls.count; i++) {
        if (!call_is_inlined(specifications, calls.items[i]))
            continue;
        MethodList inlined = method_extent(specifications, calls.items[i]->method)->methods;
        for (size_t j = 0; j < inlined.count; j++) {
            add_locals(arena, method_inputs(arena, inlined.items[j]), &written);
            add_locals(arena, inlined.items[j]->locals, &written);
        }
    }
    return written;
}

static void list_calls(Arena *arena, const Activation *activation, ExpressionList *calls)
{
    if (!activation->caller)
        return;
    list_calls(arena, activation->caller, calls);
    PUSH(arena, calls, (Expression *)activation->call);
}

static void list_goals(Builder *builder, Location *location)
{
    ClauseList invariants = location->loop->invariants;
    for (size_t i = 0; i < invariants.count && !builder->work->options->ignore_hints; i++) {
        Clause clause = invariants.items[i];
        const Obligation *obligation =
            note_obligation(builder, (Obligation){OBLIGATION_LOOP_INVARIANT, clause.span,
                                                  clause_wording(builder->arena, clause)});
        Term formula = term_substitute(builder->logic, in_activation(builder, clause.formula),
                                       &location->unchanged);
        PUSH(builder->arena, &location->goals, (Claim){obligation, formula});
    }
}

static Site *enter_loop(Builder *builder, const Statement *loop, const Effects *effects)
{
    Site *site = site_new(builder, LOCATION_LOOP, written_symbols(builder, loop, effects));
    Location *location = &site->location;
    location->loop = loop;
    location->enclosing = builder->loop ? &builder->loop->location : NULL;
    site->first_condition =
        builder->loop ? builder->loop->first_condition : builder->conditions.count;
    list_calls(builder->arena, builder->activation, &location->calls);
    list_goals(builder, location);
    CommandList ways_in = arrive(builder, site);
    find_known(builder, location, ways_in, effects);
    for (size_t i = 0; i < ways_in.count; i++) {
        const Location *source = ways_in.items[i]->source;
        for (size_t j = 0; source->kind == LOCATION_ENTRY && j < source->tracked.count; j++)
            symbol_list_add(builder->arena, &location->tracked, source->tracked.items[j]);
    }
    PUSH(builder->arena, &builder->paths, path_start(builder->arena, site));
    return site;
}

void execute_loop(Builder *builder, const Statement *loop)
{
    size_t first_jump = builder->jumps.count;
    size_t temporaries = builder->temporaries.count;
    Site *enclosing = builder->loop;
    const Effects *effects = seen_effects(
        builder, loop_effects(builder->specifications, builder->activation->method, loop));
    Site *site = enter_loop(builder, loop, effects);
    builder->loop = site;
    TermList measure = begin_round(builder, loop);
    PathList exits = loop->expression ? branch(builder, loop->expression) : (PathList){0};
    release_temporaries(builder, temporaries + measure.count);
    execute(builder, loop->body);
    land_jumps(builder, first_jump, JUMP_CONTINUE, loop);
    execute(builder, loop->update);
    end_round(builder, loop, measure);
    release_temporaries(builder, temporaries);
    arrive(builder, site);
    builder->loop = enclosing;
    meet_paths(builder, exits);
}

void track(Builder *builder, Symbol *symbol)
{
    if (builder->work->options->ignore_hints)
        return;
    symbol = substitution_get(&builder->slice.view.hiding, symbol)->symbol;
    if (builder->loop)
        symbol_list_add(builder->arena, &builder->loop->location.tracked, symbol);
    for (size_t i = 0; i < builder->paths.count; i++)
        symbol_list_add(builder->arena, &builder->paths.items[i]->source->location.tracked, symbol);
}
