#include "logic/refold.h"

#include "logic/sequence.h"
#include "logic/substitute.h"
#include "logic/unfold.h"

/* `body` equals `folded`, whatever the `holes` stand for. */
typedef struct {
    Term body;
    Term folded;
    SymbolList holes;
    size_t size;
} Rule;

typedef struct {
    Logic *logic;
    Arena *arena;
    VECTOR(Rule) rules; /* the largest first */
    Table done;
} Folding;

/* Two binders that are being compared, inside those of `outer`. */
typedef struct Pairing {
    const struct Pairing *outer;
    const Symbol *of_pattern;
    const Symbol *of_term;
} Pairing;

typedef struct {
    const Folding *folding;
    const Rule *rule;
    Substitution found;
    int budget;
} Match;

enum { MATCH_BUDGET = 5000 };

static size_t size_of(Term term, size_t limit)
{
    size_t size = 1;
    for (size_t index = 0; index < term->count && size < limit; index++)
        size += size_of(term->operands[index], limit - size);
    return size;
}

static bool is_intricate(Term term)
{
    bool found = term->has_binder || term->kind == TERM_REACH || term->kind == TERM_CLOSURE;
    for (size_t index = 0; index < term->count && !found; index++)
        found = is_intricate(term->operands[index]);
    return found;
}

static void add_rule(Folding *folding, Term body, Term folded, SymbolList holes)
{
    Rule rule = {body, folded, holes, size_of(body, MATCH_BUDGET)};
    if (rule.size >= MATCH_BUDGET || !is_intricate(body))
        return;
    for (size_t index = 0; index < holes.count; index++)
        if (!term_has_loose(body, holes.items[index]))
            return;
    PUSH(folding->arena, &folding->rules, rule);
    Rule *rules = folding->rules.items;
    for (size_t index = folding->rules.count - 1; index > 0 && rules[index - 1].size < rule.size;
         index--) {
        rules[index] = rules[index - 1];
        rules[index - 1] = rule;
    }
}

/* A function is found where it is applied, and a set also where it is asked for a member. */
static void add_rules(Folding *folding, Term folded, Term body)
{
    Logic *logic = folding->logic;
    SymbolList holes = {0};
    while (body->kind == TERM_LAMBDA || body->kind == TERM_COMPREHENSION) {
        Symbol *hole = symbol_version(logic, body->symbol);
        if (body->kind == TERM_COMPREHENSION)
            add_rule(folding, body, folded, holes);
        folded = body->kind == TERM_LAMBDA ? term_apply(logic, folded, hole->term)
                                           : term_member(logic, hole->term, folded);
        body = term_substitute_one(logic, body->operands[0], body->symbol, hole->term);
        PUSH(folding->arena, &holes, hole);
    }
    add_rule(folding, body, folded, holes);
}

static bool fill(Match *match, const Pairing *pairing, Symbol *hole, Term term)
{
    for (; pairing; pairing = pairing->outer)
        if (term_has_loose(term, pairing->of_term))
            return false;
    if (symbol_listed(match->found.symbols, hole))
        return substitution_get(&match->found, hole) == term;
    substitution_set(match->folding->arena, &match->found, hole, term);
    return true;
}

static bool same_symbol(const Pairing *pairing, const Symbol *of_pattern, const Symbol *of_term)
{
    for (; pairing; pairing = pairing->outer)
        if (pairing->of_pattern == of_pattern || pairing->of_term == of_term)
            return pairing->of_pattern == of_pattern && pairing->of_term == of_term;
    return of_pattern == of_term;
}

static void retract(Match *match, size_t count)
{
    match->found.symbols.count = match->found.values.count = count;
}

static bool matches(Match *match, const Pairing *pairing, Term pattern, Term term)
{
    if (--match->budget < 0 || pattern->type != term->type)
        return false;
    if (pattern->kind == TERM_SYMBOL && symbol_listed(match->rule->holes, pattern->symbol))
        return fill(match, pairing, pattern->symbol, term);
    if (pattern->kind != term->kind || pattern->count != term->count ||
        pattern->number != term->number)
        return false;
    if (pattern->kind == TERM_SYMBOL)
        return same_symbol(pairing, pattern->symbol, term->symbol);
    if (term_is_binder(pattern))
        return pattern->symbol->type == term->symbol->type &&
               matches(match, &(Pairing){pairing, pattern->symbol, term->symbol},
                       pattern->operands[0], term->operands[0]);
    size_t before = match->found.symbols.count;
    size_t index = 0;
    while (index < term->count &&
           matches(match, pairing, pattern->operands[index], term->operands[index]))
        index++;
    if (index == term->count || term->kind != TERM_EQUAL)
        return index == term->count;
    retract(match, before);
    return matches(match, pairing, pattern->operands[0], term->operands[1]) &&
           matches(match, pairing, pattern->operands[1], term->operands[0]);
}

/* Finds the rule's conjuncts from `first` on among those of `term`, or their negations among its
 * disjuncts, and marks them. */
static bool matches_some(Match *match, size_t first, Term term, bool *is_used)
{
    Term pattern = match->rule->body;
    if (first == pattern->count)
        return true;
    size_t before = match->found.symbols.count;
    for (size_t index = 0; index < term->count && match->budget > 0; index++) {
        Term part = term->operands[index];
        if (is_used[index])
            continue;
        is_used[index] = true;
        if (matches(match, NULL, pattern->operands[first],
                    term->kind == TERM_OR ? term_not(match->folding->logic, part) : part) &&
            matches_some(match, first + 1, term, is_used))
            return true;
        is_used[index] = false;
        retract(match, before);
    }
    return false;
}

static Term apply_to_junction(Match *match, Term term)
{
    Logic *logic = match->folding->logic;
    Arena *arena = match->folding->arena;
    bool *is_used = NEW_ARRAY(arena, bool, term->count);
    if (!matches_some(match, 0, term, is_used))
        return NULL;
    Term folded = term_substitute(logic, match->rule->folded, &match->found);
    TermList parts = {0};
    for (size_t index = 0; index < term->count; index++)
        if (!is_used[index])
            term_list_add(arena, &parts, term->operands[index]);
        else
            term_list_add(arena, &parts, term->kind == TERM_OR ? term_not(logic, folded) : folded);
    return term->kind == TERM_OR ? term_any(logic, parts) : term_all(logic, parts);
}

/* `term` after the first rule that fits it, or NULL. */
static Term apply_rules(const Folding *folding, Term term)
{
    for (size_t index = 0; index < folding->rules.count; index++) {
        const Rule *rule = &folding->rules.items[index];
        Match match = {folding, rule, .budget = MATCH_BUDGET};
        Term folded = NULL;
        if (rule->body->kind == TERM_AND && (term->kind == TERM_AND || term->kind == TERM_OR))
            folded = apply_to_junction(&match, term);
        else if (matches(&match, NULL, rule->body, term))
            folded = term_substitute(folding->logic, rule->folded, &match.found);
        if (folded)
            return folded;
    }
    return NULL;
}

/* A closure over fields has many spellings, and the rules know one. */
static Term as_reach(Logic *logic, Term term)
{
    Term reach = term->kind == TERM_CLOSURE ? term_unfold(logic, term) : term;
    bool keeps_ends = reach->kind == TERM_REACH && reach->operands[0] == term->operands[0] &&
                      reach->operands[1] == term->operands[1];
    return keeps_ends ? reach : term;
}

/* Each rule removes a binder or a reachability, so this ends. */
static Term fold(Folding *folding, Term term)
{
    Term result = term->count == 0 ? term : table_get(&folding->done, term);
    if (result)
        return result;
    result = apply_rules(folding, as_reach(folding->logic, term));
    if (result) {
        result = fold(folding, result);
    } else {
        Term *operands = NEW_ARRAY(folding->arena, Term, term->count);
        for (size_t index = 0; index < term->count; index++)
            operands[index] = fold(folding, term->operands[index]);
        result = term_rebuild(folding->logic, term, operands);
    }
    table_put(folding->arena, &folding->done, term, result);
    return result;
}

static bool gives_sequence(Type type)
{
    return type->kind == TYPE_FUNCTION ? gives_sequence(type->second) : type_is_sequence(type);
}

Term term_fold(Logic *logic, Arena *arena, Term term, SymbolList definitions)
{
    Folding folding = {.logic = logic, .arena = arena};
    for (size_t index = 0; index < 2 * definitions.count; index++) {
        Symbol *symbol = definitions.items[index % definitions.count];
        if (index >= definitions.count && symbol->kind != SYMBOL_LOCAL)
            symbol = symbol_old(logic, symbol);
        else if (index >= definitions.count)
            continue;
        if (symbol->definition)
            add_rules(&folding, symbol->term, term_unfold(logic, symbol->definition));
        /* The operations on sequences are not unfolded for printing. */
        if (symbol->definition && gives_sequence(symbol->type))
            add_rules(&folding, symbol->term, symbol->definition);
    }
    return folding.rules.count > 0 ? fold(&folding, term) : term;
}
