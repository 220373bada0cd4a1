#include "ir/commands/known.h"

#include "ir/effects/effect_facts.h"
#include "ir/effects/summary.h"

typedef struct {
    Builder *builder;
    Location *head;
    const Effects *effects;
    Table versions; /* of the symbols whose values are gone, the same on all ways in */
} Head;

/* Restates terms over the source of one way in as terms over the head. */
typedef struct {
    Head *loop;
    Command *command;
    Substitution renaming;
    SymbolList gone;
    TermList facts;
} Way;

/* Whether the head has the symbol's value from the way in, and code can still read it. */
static bool is_kept(const Head *loop, const Symbol *symbol)
{
    if (symbol->is_old || symbol_listed(loop->head->written, symbol))
        return false;
    return symbol->kind != SYMBOL_LOCAL || symbol->type->kind > TYPE_OBJECT ||
           symbol_listed(loop->head->variables, symbol) ||
           symbol_listed(loop->builder->temporaries, symbol);
}

/* A term of the head for the value that `symbol` had at the source, or NULL if that is gone. */
static Term surviving_name(const Way *way, Symbol *symbol)
{
    const Builder *builder = way->loop->builder;
    const Location *head = way->loop->head;
    const Substitution *update = &way->command->update;
    if (!table_get(&builder->inputs, symbol)) {
        if (symbol->is_old || !symbol_listed(head->changed, symbol))
            return symbol->term;
        if (!symbol_listed(way->command->source->changed, symbol) &&
            symbol_listed(builder->slice.with_old_version, symbol))
            return symbol_old(builder->logic, symbol)->term;
        if (!symbol_listed(head->written, symbol) &&
            substitution_get(update, symbol) == symbol->term)
            return symbol->term;
    }
    for (size_t i = 0; i < head->changed.count; i++) {
        Symbol *holder = head->changed.items[i];
        if (is_kept(way->loop, holder) && substitution_get(update, holder) == symbol->term)
            return holder->term;
    }
    return NULL;
}

static Symbol *gone_version(Head *loop, Symbol *symbol)
{
    Symbol *version = table_get(&loop->versions, symbol);
    if (!version) {
        version = symbol_version(loop->builder->logic, symbol);
        table_put(loop->builder->arena, &loop->versions, symbol, version);
    }
    return version;
}

static Term restate(Way *way, Term term)
{
    Arena *arena = way->loop->builder->arena;
    SymbolList symbols = {0};
    term_symbols(arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        if (symbol->definition || symbol_listed(way->renaming.symbols, symbol))
            continue;
        Term name = surviving_name(way, symbol);
        if (!name) {
            name = gone_version(way->loop, symbol)->term;
            PUSH(arena, &way->gone, symbol);
        }
        if (name != symbol->term)
            substitution_set(arena, &way->renaming, symbol, name);
    }
    return term_substitute(way->loop->builder->logic, term, &way->renaming);
}

static void add_fact(Way *way, Term fact)
{
    TermList conjuncts = {0};
    term_conjuncts(way->loop->builder->arena, fact, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++)
        if (conjuncts.items[i]->kind != TERM_TRUE &&
            !term_listed(way->loop->head->background, conjuncts.items[i]))
            term_list_add(way->loop->builder->arena, &way->facts, conjuncts.items[i]);
}

static void add_restated(Way *way, TermList facts)
{
    for (size_t i = 0; i < facts.count; i++)
        add_fact(way, restate(way, facts.items[i]));
}

/* The value that the symbol has on arrival. */
static Term initial_value(void *context, Symbol *symbol)
{
    Way *way = context;
    return restate(way, substitution_get(&way->command->update, symbol));
}

static void add_kept_values(Way *way)
{
    SymbolList changed = way->loop->head->changed;
    for (size_t i = 0; i < changed.count; i++)
        if (is_kept(way->loop, changed.items[i]))
            add_fact(way, term_equal(way->loop->builder->logic, changed.items[i]->term,
                                     initial_value(way, changed.items[i])));
}

/* The background of the values that are gone and that the other facts speak of. */
static void add_gone_background(Way *way)
{
    TermList background = way->command->source->background;
    for (size_t i = 0; i < background.count; i++) {
        SymbolList symbols = {0};
        term_symbols(way->loop->builder->arena, background.items[i], &symbols);
        bool has_gone = false;
        bool has_unused = false;
        for (size_t j = 0; j < symbols.count; j++) {
            bool is_gone = symbol_listed(way->gone, symbols.items[j]);
            has_gone |= is_gone;
            has_unused |= !is_gone && !surviving_name(way, symbols.items[j]);
        }
        if (has_gone && !has_unused)
            add_fact(way, restate(way, background.items[i]));
    }
}

static TermList known_on_way(Head *loop, Command *command)
{
    Builder *builder = loop->builder;
    Way way = {.loop = loop, .command = command};
    const Location *source = command->source;
    add_restated(&way, source->known);
    for (size_t i = 0; i < source->goals.count; i++)
        add_fact(&way, restate(&way, source->goals.items[i].formula));
    add_restated(&way, command->guard);
    add_kept_values(&way);
    Change change = {&builder->slice, loop->effects, initial_value, &way, false};
    TermList unchanged = effect_facts(&change);
    for (size_t i = 0; i < unchanged.count; i++)
        add_fact(&way, unchanged.items[i]);
    add_gone_background(&way);
    for (size_t i = 0; i < way.gone.count; i++)
        substitution_set(builder->arena, &command->update, gone_version(loop, way.gone.items[i]),
                         way.gone.items[i]->term);
    return way.facts;
}

/* What all ways have in common, and the disjunction of the rest. */
static void factor(const Head *loop, const TermList *ways, size_t count)
{
    Arena *arena = loop->builder->arena;
    TermList *known = &loop->head->known;
    for (size_t i = 0; i < ways[0].count; i++) {
        bool is_common = true;
        for (size_t j = 1; j < count && is_common; j++)
            is_common = term_listed(ways[j], ways[0].items[i]);
        if (is_common)
            PUSH(arena, known, ways[0].items[i]);
    }
    TermList cases = {0};
    for (size_t i = 0; i < count; i++) {
        TermList rest = {0};
        for (size_t j = 0; j < ways[i].count; j++)
            if (!term_listed(*known, ways[i].items[j]))
                PUSH(arena, &rest, ways[i].items[j]);
        PUSH(arena, &cases, term_all(loop->builder->logic, rest));
    }
    Term some_way = term_any(loop->builder->logic, cases);
    if (some_way->kind != TERM_TRUE)
        PUSH(arena, known, some_way);
}

static Term value_on_entry(void *context, Symbol *symbol)
{
    const Head *loop = context;
    Logic *logic = loop->builder->logic;
    return term_substitute(logic, symbol_old(logic, symbol)->term, &loop->head->unchanged);
}

/* What holds all through the method, and so here. */
static void add_method_facts(Head *loop)
{
    Builder *builder = loop->builder;
    Change change = {&builder->slice, method_effects(builder->specifications, builder->method),
                     value_on_entry, loop, false};
    TermList facts = effect_facts(&change);
    for (size_t i = 0; i < builder->steady.count; i++)
        if (invariant_listed(builder->slice.visible, builder->steady.items[i]))
            PUSH(builder->arena, &facts, seen_invariant(builder, builder->steady.items[i]));
    for (size_t i = 0; i < facts.count; i++)
        if (facts.items[i]->kind != TERM_TRUE)
            term_conjuncts(builder->arena, facts.items[i], &loop->head->known);
}

void find_known(Builder *builder, Location *head, CommandList ways_in, const Effects *effects)
{
    Head loop = {builder, head, effects, {0}};
    TermList *ways = NEW_ARRAY(builder->arena, TermList, ways_in.count);
    for (size_t i = 0; i < ways_in.count; i++)
        ways[i] = known_on_way(&loop, ways_in.items[i]);
    factor(&loop, ways, ways_in.count);
    add_method_facts(&loop);
}
