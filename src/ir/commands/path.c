#include "ir/commands/path.h"

#include "ir/index.h"

Path *path_start(Arena *arena, Site *source)
{
    TermList facts = {0};
    location_facts(arena, &source->location, &facts);
    for (size_t i = 0; i < facts.count; i++)
        table_put(arena, &source->facts, facts.items[i], facts.items[i]);
    Path *path = NEW(arena, Path);
    path->source = source;
    path->state = substitution_copy(arena, &source->location.unchanged);
    return path;
}

Path *path_copy(Arena *arena, const Path *path)
{
    Path *copy = arena_copy(arena, path, sizeof *path);
    copy->state = substitution_copy(arena, &path->state);
    return copy;
}

Term path_value(Logic *logic, const Path *path, Term state_term)
{
    return term_substitute(logic, state_term, &path->state);
}

TermList path_facts(Arena *arena, const Path *path)
{
    if (!path->latest)
        return (TermList){0};
    size_t count = path->latest->count;
    TermList facts = {NEW_ARRAY(arena, Term, count), count, count};
    for (const Fact *fact = path->latest; fact; fact = fact->earlier)
        facts.items[fact->count - 1] = fact->formula;
    return facts;
}

bool path_knows(const Path *path, Term formula)
{
    if (formula->kind == TERM_TRUE || table_get(&path->source->facts, formula))
        return true;
    if (formula->kind == TERM_AND) {
        for (size_t i = 0; i < formula->count; i++)
            if (!path_knows(path, formula->operands[i]))
                return false;
        return true;
    }
    for (const Fact *fact = path->latest; fact; fact = fact->earlier)
        if (fact->formula == formula)
            return true;
    return false;
}

static bool tests_classes(Term formula)
{
    if (formula->kind == TERM_MEMBER)
        return formula->operands[1]->symbol && formula->operands[1]->symbol->kind == SYMBOL_CLASS;
    return (formula->kind == TERM_NOT || formula->kind == TERM_AND || formula->kind == TERM_OR) &&
           tests_classes(formula->operands[0]);
}

/* Whether the formula has this value by the facts about its atoms. */
static bool path_decides(Logic *logic, const Path *path, Term formula, bool value)
{
    if (formula->kind == TERM_NOT)
        return path_decides(logic, path, formula->operands[0], !value);
    if (formula->kind != TERM_AND && formula->kind != TERM_OR)
        return path_knows(path, value ? formula : term_not(logic, formula));
    bool needs_all = (formula->kind == TERM_AND) == value;
    for (size_t i = 0; i < formula->count; i++)
        if (path_decides(logic, path, formula->operands[i], value) != needs_all)
            return !needs_all;
    return needs_all;
}

bool path_assume(Work *work, Path *path, Term formula)
{
    if (formula->kind == TERM_AND) {
        for (size_t i = 0; i < formula->count; i++)
            if (!path_assume(work, path, formula->operands[i]))
                return false;
        return true;
    }
    if (path_knows(path, formula))
        return true;
    if (path_knows(path, term_not(work->logic, formula)))
        return false;
    if (tests_classes(formula) && path_decides(work->logic, path, formula, false))
        return false;
    if (tests_classes(formula) && path_decides(work->logic, path, formula, true))
        return true;
    Fact *fact = NEW(work->arena, Fact);
    *fact = (Fact){formula, path->latest, path->latest ? path->latest->count + 1 : 1};
    path->latest = fact;
    return true;
}

void path_forget(Path *path, const Table *dead)
{
    Substitution *state = &path->state;
    size_t kept = 0;
    for (size_t i = 0; i < state->symbols.count; i++) {
        if (table_get(dead, state->symbols.items[i]))
            continue;
        state->symbols.items[kept] = state->symbols.items[i];
        state->values.items[kept++] = state->values.items[i];
    }
    state->symbols.count = state->values.count = kept;
}

Command *path_arrive(Arena *arena, Graph *graph, const Path *path, Location *target)
{
    Command *command = NEW(arena, Command);
    command->source = &path->source->location;
    command->target = target;
    command->guard = path_facts(arena, path);
    for (size_t i = 0; i < path->state.symbols.count; i++) {
        Symbol *symbol = path->state.symbols.items[i];
        Term value = path->state.values.items[i];
        if (value == symbol->term ||
            (symbol->is_old && !symbol_listed(target->changed, symbol->origin)))
            continue;
        PUSH(arena, &command->update.symbols, symbol);
        PUSH(arena, &command->update.values, value);
    }
    PUSH(arena, &graph->commands, command);
    PUSH(arena, &command->source->outgoing, command);
    PUSH(arena, &target->incoming, command);
    return command;
}

void path_changes(Arena *arena, const Path *path, SymbolList *changed)
{
    SymbolList before = path->source->location.changed;
    for (size_t i = 0; i < before.count; i++)
        symbol_list_add(arena, changed, before.items[i]);
    for (size_t i = 0; i < path->state.symbols.count; i++) {
        Symbol *symbol = path->state.symbols.items[i];
        if (!symbol->is_old && path->state.values.items[i] != symbol->term)
            symbol_list_add(arena, changed, symbol);
    }
}
