#include "logic/substitute.h"

#include "base/fatal.h"
#include "logic/logic.h"

void substitution_set(Arena *arena, Substitution *substitution, Symbol *symbol, Term value)
{
    REQUIRE(symbol->type == value->type);
    for (size_t i = 0; i < substitution->symbols.count; i++) {
        if (substitution->symbols.items[i] == symbol) {
            substitution->values.items[i] = value;
            return;
        }
    }
    PUSH(arena, &substitution->symbols, symbol);
    PUSH(arena, &substitution->values, value);
}

Substitution substitution_copy(Arena *arena, const Substitution *substitution)
{
    Substitution copy = {0};
    for (size_t i = 0; i < substitution->symbols.count; i++) {
        PUSH(arena, &copy.symbols, substitution->symbols.items[i]);
        PUSH(arena, &copy.values, substitution->values.items[i]);
    }
    return copy;
}

static Term replacement(const Substitution *substitution, const Symbol *symbol)
{
    for (size_t i = 0; i < substitution->symbols.count; i++)
        if (substitution->symbols.items[i] == symbol)
            return substitution->values.items[i];
    return NULL;
}

Term substitution_get(const Substitution *substitution, const Symbol *symbol)
{
    Term value = replacement(substitution, symbol);
    return value ? value : symbol->term;
}

/* One traversal. It has a substitution, or `from` and `to`, or else it makes symbols old. */
typedef struct {
    Logic *logic;
    const Substitution *substitution;
    Term from, to;
    bool replaces_bound_only;
    bool brings_loose;
} Rewriting;

/* What holds below a binder whose variable is renamed, or hides one that is replaced. */
typedef struct Scope {
    const struct Scope *outer;
    Symbol *variable; /* NULL in the outermost scope */
    Symbol *renamed;
    uint64_t stamp;
} Scope;

static Term rewrite(const Rewriting *rewriting, const Scope *scope, Term term);

static Term rewrite_symbol(const Rewriting *rewriting, const Scope *scope, Symbol *symbol)
{
    if (scope->renamed && scope->variable == symbol)
        return scope->renamed->term;
    if (rewriting->from)
        return symbol->term;
    if (!rewriting->substitution)
        return symbol_old(rewriting->logic, symbol)->term;
    Term value = replacement(rewriting->substitution, symbol);
    if (value || !symbol->definition)
        return value ? value : symbol->term;
    Term definition = rewrite(rewriting, scope, symbol->definition);
    if (definition == symbol->definition)
        return symbol->term;
    if (definition->loose_count)
        return definition;
    return symbol_with_definition(rewriting->logic, symbol->origin, definition)->term;
}

/* Whether rewriting `binder` may put a loose `variable` into it. */
static bool may_bring(const Rewriting *rewriting, const Scope *scope, Term binder,
                      const Symbol *variable)
{
    for (; scope->variable; scope = scope->outer)
        if (scope->renamed == variable && term_has_loose(binder, scope->variable))
            return true;
    if (!rewriting->brings_loose)
        return false;
    if (rewriting->from)
        return term_has_loose(rewriting->to, variable);
    const Substitution *substitution = rewriting->substitution;
    for (size_t i = 0; i < substitution->symbols.count; i++)
        if (term_has_loose(substitution->values.items[i], variable) &&
            term_mentions(binder, substitution->symbols.items[i]))
            return true;
    return false;
}

static bool is_replaced(const Rewriting *rewriting, const Scope *scope, const Symbol *variable)
{
    for (; scope->variable; scope = scope->outer)
        if (scope->variable == variable)
            return true;
    return rewriting->substitution && replacement(rewriting->substitution, variable);
}

/* Renaming takes the first variant that will do, so that equal inputs give equal terms. */
static Term rewrite_binder(const Rewriting *rewriting, const Scope *scope, Term binder)
{
    Logic *logic = rewriting->logic;
    Symbol *renamed = binder->symbol;
    while (term_has_loose(binder, renamed) || may_bring(rewriting, scope, binder, renamed)) {
        if (!renamed->variant)
            renamed->variant = symbol_version(logic, renamed);
        renamed = renamed->variant;
    }
    Scope inner = {scope, binder->symbol, renamed, ++logic->stamp};
    bool needs_scope = renamed != binder->symbol || is_replaced(rewriting, scope, renamed);
    Term body = rewrite(rewriting, needs_scope ? &inner : scope, binder->operands[0]);
    if (body == binder->operands[0] && !term_has_loose(body, binder->symbol))
        return binder;
    return term_bind(logic, binder->kind, renamed, body);
}

enum { FEW_OPERANDS = 16 };

static Term rewrite_operands(const Rewriting *rewriting, const Scope *scope, Term term)
{
    Term few[FEW_OPERANDS];
    Arena *scratch = term->count > FEW_OPERANDS ? arena_new() : NULL;
    Term *operands = scratch ? NEW_ARRAY(scratch, Term, term->count) : few;
    for (size_t i = 0; i < term->count; i++)
        operands[i] = rewrite(rewriting, scope, term->operands[i]);
    Term result = term_rebuild(rewriting->logic, term, operands);
    if (scratch)
        arena_free(scratch);
    return result;
}

static Term rewrite(const Rewriting *rewriting, const Scope *scope, Term term)
{
    if (term == rewriting->from)
        return rewriting->to;
    if (term->loose_count == 0 && rewriting->replaces_bound_only)
        return term;
    if (term->count == 0 && term->kind != TERM_SYMBOL)
        return term;
    while (scope->variable && !term_has_loose(term, scope->variable))
        scope = scope->outer;
    Logic *logic = rewriting->logic;
    Term result = notes_get(&logic->rewritten, scope->stamp, term);
    if (result)
        return result;
    if (term->kind == TERM_SYMBOL)
        result = rewrite_symbol(rewriting, scope, term->symbol);
    else if (term_is_binder(term))
        result = rewrite_binder(rewriting, scope, term);
    else
        result = rewrite_operands(rewriting, scope, term);
    notes_put(logic, &logic->rewritten, scope->stamp, term, result);
    return result;
}

static Term rewrite_whole(const Rewriting *rewriting, Term term)
{
    Scope outermost = {.stamp = ++rewriting->logic->stamp};
    return rewrite(rewriting, &outermost, term);
}

Term term_substitute(Logic *logic, Term term, const Substitution *substitution)
{
    Rewriting rewriting = {logic, substitution, .replaces_bound_only = true};
    for (size_t i = 0; i < substitution->symbols.count; i++) {
        rewriting.replaces_bound_only &= substitution->symbols.items[i]->kind == SYMBOL_BOUND;
        rewriting.brings_loose |= substitution->values.items[i]->loose_count > 0;
    }
    return rewrite_whole(&rewriting, term);
}

Term term_substitute_one(Logic *logic, Term term, Symbol *symbol, Term value)
{
    REQUIRE(symbol->type == value->type);
    Substitution substitution = {{&symbol, 1, 1}, {&value, 1, 1}};
    return term_substitute(logic, term, &substitution);
}

Term term_replace(Logic *logic, Term term, Term from, Term to)
{
    REQUIRE(from->type == to->type && from->loose_count == 0);
    Rewriting rewriting = {logic, .from = from, .to = to, .brings_loose = to->loose_count > 0};
    return rewrite_whole(&rewriting, term);
}

Term term_old(Logic *logic, Term term)
{
    return rewrite_whole(&(Rewriting){.logic = logic}, term);
}

/* Whether this is the first visit to `term` with this stamp. */
static bool visit(uint64_t stamp, Term term)
{
    Logic *logic = term->type->logic;
    if (notes_get(&logic->visited, stamp, term))
        return false;
    notes_put(logic, &logic->visited, stamp, term, term);
    return true;
}

static void collect_symbols(Arena *arena, uint64_t stamp, Term term, SymbolList *symbols)
{
    if (!visit(stamp, term))
        return;
    if (term->kind == TERM_SYMBOL && term->symbol->kind != SYMBOL_BOUND) {
        if (!symbol_listed(*symbols, term->symbol))
            PUSH(arena, symbols, term->symbol);
        if (term->symbol->definition)
            collect_symbols(arena, stamp, term->symbol->definition, symbols);
    }
    for (size_t i = 0; i < term->count; i++)
        collect_symbols(arena, stamp, term->operands[i], symbols);
}

void term_symbols(Arena *arena, Term term, SymbolList *symbols)
{
    collect_symbols(arena, ++term->type->logic->stamp, term, symbols);
}

static bool mentions(uint64_t stamp, Term term, const Symbol *symbol)
{
    if (term == symbol->term)
        return true;
    if (!visit(stamp, term))
        return false;
    if (term->kind == TERM_SYMBOL && term->symbol->definition)
        return mentions(stamp, term->symbol->definition, symbol);
    for (size_t i = 0; i < term->count; i++)
        if (mentions(stamp, term->operands[i], symbol))
            return true;
    return false;
}

bool term_mentions(Term term, const Symbol *symbol)
{
    if (symbol->kind == SYMBOL_BOUND)
        return term_has_loose(term, symbol);
    return mentions(++term->type->logic->stamp, term, symbol);
}

bool symbol_listed(SymbolList list, const Symbol *symbol)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == symbol)
            return true;
    return false;
}
