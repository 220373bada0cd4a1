#include "infer/predicates/vocabulary.h"

#include "logic/unfold.h"

static void collect_subterms(Arena *arena, Table *seen, Term term, TermList *subterms)
{
    if (table_get(seen, term)) {
        return;
    }
    table_put(arena, seen, term, term);
    PUSH(arena, subterms, term);
    for (size_t index = 0; index < term->count; index++) {
        collect_subterms(arena, seen, term->operands[index], subterms);
    }
}

TermList distinct_subterms(Arena *arena, Term term)
{
    TermList subterms = {0};
    collect_subterms(arena, &(Table){0}, term, &subterms);
    return subterms;
}

static bool can_be_named(const Location *location, const Symbol *symbol)
{
    if (symbol->definition) {
        return true;
    }
    if (symbol->origin != symbol && symbol->origin->old != symbol) {
        return false;
    }
    if (symbol->kind == SYMBOL_LOCAL) {
        return symbol_listed(location->variables, symbol->origin) ||
               symbol_listed(location->live, symbol->origin);
    }
    return symbol->kind != SYMBOL_CONSTANT;
}

bool is_expressible(const Site *site, Term term)
{
    Arena *scratch = arena_new();
    SymbolList symbols = {0};
    term_symbols(scratch, term, &symbols);
    bool is_named = true;
    for (size_t index = 0; index < symbols.count && is_named; index++) {
        is_named = can_be_named(site->location, symbols.items[index]);
    }
    arena_free(scratch);
    return is_named;
}

static bool mentions_any(Term term, SymbolList symbols)
{
    for (size_t index = 0; index < symbols.count; index++) {
        if (term_mentions(term, symbols.items[index])) {
            return true;
        }
    }
    return false;
}

bool has_changed(const Site *site, Term term)
{
    return mentions_any(term, site->location->changed);
}

bool is_written(const Site *site, Term term)
{
    return mentions_any(term, site->location->written);
}

Term on_entry(Logic *logic, const Site *site, Term term)
{
    return term_substitute(logic, term_old(logic, term), &site->location->unchanged);
}

static bool is_connective(Term term)
{
    switch (term->kind) {
    case TERM_NOT:
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
    case TERM_IF:
        return true;
    case TERM_EQUAL:
        return term->operands[0]->type->kind == TYPE_BOOL;
    case TERM_FORALL:
    case TERM_EXISTS:
        return term->symbol->type->kind == TYPE_OBJECT;
    default:
        return false;
    }
}

static bool compares_sets(Term term)
{
    return (term->kind == TERM_EQUAL || term->kind == TERM_SUBSET) &&
           term->operands[0]->type->kind == TYPE_SET;
}

static void collect_atoms(Analysis *analysis, Table *seen, Term term, TermList *atoms)
{
    if (table_get(seen, term) || term->kind == TERM_TRUE || term->kind == TERM_FALSE) {
        return;
    }
    table_put(analysis->arena, seen, term, term);
    if (term->type->kind == TYPE_SET || is_connective(term) || compares_sets(term)) {
        for (size_t index = 0; index < term->count; index++) {
            collect_atoms(analysis, seen, term->operands[index], atoms);
        }
    } else if (term->type->kind == TYPE_BOOL && term->loose_count == 0) {
        term_list_add(analysis->arena, atoms, term);
    } else if (term->type->kind == TYPE_BOOL && term->loose_count == 1 &&
               term->loose[0]->type->kind == TYPE_OBJECT) {
        term_list_add(
            analysis->arena, atoms,
            term_substitute_one(analysis->logic, term, term->loose[0], analysis->v->term));
    }
}

void add_atoms(Analysis *analysis, Term formula, TermList *atoms)
{
    collect_atoms(analysis, &(Table){0}, formula, atoms);
}

void add_abstract_sets(Analysis *analysis, Term formula, TermList *sets)
{
    Type objects = type_set(analysis->logic, type_object(analysis->logic));
    TermList subterms = distinct_subterms(analysis->arena, formula);
    for (size_t index = 0; index < subterms.count; index++) {
        Term term = subterms.items[index];
        Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
        if (term->type == objects && term->loose_count == 0 && head->kind == TERM_SYMBOL &&
            head->symbol->kind != SYMBOL_CLASS) {
            term_list_add(analysis->arena, sets, term);
        }
    }
}

typedef struct {
    Analysis *analysis;
    Term counter;
    RangeCut cut;
    Table done;
} Cutting;

static bool is_index(Term term)
{
    return term->kind == TERM_SYMBOL && term->symbol->kind == SYMBOL_BOUND;
}

static Term cut_comparison(const Cutting *cutting, Term comparison)
{
    Logic *logic = cutting->analysis->logic;
    Term low = comparison->operands[0];
    Term high = comparison->operands[1];
    if (cutting->cut == RANGE_BELOW && is_index(low) && high->loose_count == 0) {
        return term_binary(logic, TERM_LESS, low, cutting->counter);
    }
    if (cutting->cut != RANGE_BELOW && is_index(high) && low->loose_count == 0) {
        TermKind kind = cutting->cut == RANGE_FROM ? TERM_LESS_EQUAL : TERM_LESS;
        return term_binary(logic, kind, cutting->counter, high);
    }
    return comparison;
}

static Term cut_ranges(Cutting *cutting, Term term)
{
    if (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL) {
        return cut_comparison(cutting, term);
    }
    Term result = term->count == 0 ? term : table_get(&cutting->done, term);
    if (!result) {
        Arena *arena = cutting->analysis->arena;
        Term *operands = NEW_ARRAY(arena, Term, term->count);
        for (size_t index = 0; index < term->count; index++) {
            operands[index] = cut_ranges(cutting, term->operands[index]);
        }
        result = term_rebuild(cutting->analysis->logic, term, operands);
        table_put(arena, &cutting->done, term, result);
    }
    return result;
}

Term with_range_cut(Analysis *analysis, Term formula, Term counter, RangeCut cut)
{
    Term unfolded = term_unfold(analysis->logic, formula);
    Term result =
        cut_ranges(&(Cutting){.analysis = analysis, .counter = counter, .cut = cut}, unfolded);
    return result == unfolded ? NULL : result;
}

static void add_variables(Vocabulary *vocabulary)
{
    const Site *site = vocabulary->site;
    SymbolList variables = site->location->variables;
    for (size_t index = 0; index < variables.count; index++) {
        const Symbol *variable = variables.items[index];
        if (!symbol_listed(site->relevant, variable) || variable->definition) {
            continue;
        }
        if (variable->type->kind == TYPE_OBJECT) {
            PUSH(vocabulary->analysis->arena, &vocabulary->objects, variable->term);
        } else if (variable->type->kind == TYPE_INT && has_changed(site, variable->term)) {
            PUSH(vocabulary->analysis->arena, &vocabulary->counters, variable->term);
        }
    }
}

static void add_claim(Vocabulary *vocabulary, Claim claim, const Substitution *renaming)
{
    Analysis *analysis = vocabulary->analysis;
    Term formula = term_substitute(analysis->logic, claim.formula, renaming);
    term_conjuncts(analysis->arena, formula, &vocabulary->specification);
    ObligationKind kind = claim.obligation->kind;
    if (kind != OBLIGATION_INVARIANT && kind != OBLIGATION_FRAME) {
        term_conjuncts(analysis->arena, formula, &vocabulary->promises);
    }
}

static void add_claims(Vocabulary *vocabulary, const Location *location)
{
    const Substitution *unchanged = &vocabulary->site->location->unchanged;
    for (size_t index = 0; index < location->goals.count; index++) {
        add_claim(vocabulary, location->goals.items[index], unchanged);
    }
    for (size_t index = 0; index < location->checks.count; index++) {
        Claim claim = location->checks.items[index].claim;
        ObligationKind kind = claim.obligation->kind;
        if (location->kind == LOCATION_LOOP &&
            (kind == OBLIGATION_ASSERTION || kind == OBLIGATION_PRECONDITION)) {
            add_claim(vocabulary, claim, unchanged);
        }
    }
}

/* If the way out ends in `first = done` or `return best`, the goals are about those variables. */
static void add_renamed_goals(Vocabulary *vocabulary, const Command *command)
{
    Arena *arena = vocabulary->analysis->arena;
    Substitution renaming = substitution_copy(arena, &vocabulary->site->location->unchanged);
    size_t unchanged = renaming.symbols.count;
    for (size_t index = 0; index < command->update.symbols.count; index++) {
        Symbol *symbol = command->update.symbols.items[index];
        Term value = command->update.values.items[index];
        if (!symbol->is_old && value->kind == TERM_SYMBOL && value != symbol->term &&
            symbol_listed(vocabulary->site->location->variables, value->symbol)) {
            substitution_set(arena, &renaming, symbol, value);
        }
    }
    ClaimList goals = command->target->goals;
    for (size_t index = 0; index < goals.count && renaming.symbols.count > unchanged; index++) {
        add_claim(vocabulary, goals.items[index], &renaming);
    }
}

static void add_backbones(Vocabulary *vocabulary, Term formula)
{
    Analysis *analysis = vocabulary->analysis;
    TermList subterms = distinct_subterms(analysis->arena, term_unfold(analysis->logic, formula));
    for (size_t index = 0; index < subterms.count; index++) {
        Term term = subterms.items[index];
        if (term->kind != TERM_REACH && term->kind != TERM_TREE) {
            continue;
        }
        size_t first = term->kind == TERM_REACH ? 2 : 0;
        TermList fields = {0};
        for (size_t field = first; field < term->count; field++) {
            if (term->operands[field]->kind == TERM_SYMBOL) {
                PUSH(analysis->arena, &fields, term->operands[field]->symbol->origin->term);
            }
        }
        if (fields.count == term->count - first) {
            term_list_add(analysis->arena, &vocabulary->backbones,
                          term_make(analysis->logic, TERM_TREE, fields.items, fields.count));
        }
    }
}

Vocabulary vocabulary_of(Analysis *analysis, const Site *site)
{
    Vocabulary vocabulary = {.analysis = analysis, .site = site};
    add_variables(&vocabulary);
    for (size_t index = analysis->site_count; index-- > 0;) {
        add_claims(&vocabulary, analysis->sites[index].location);
    }
    Term specification = term_all(analysis->logic, vocabulary.specification);
    Term precondition = term_all(analysis->logic, analysis->sites[0].location->known);
    add_abstract_sets(analysis, specification, &vocabulary.sets);
    add_abstract_sets(analysis, on_entry(analysis->logic, site, precondition), &vocabulary.sets);
    for (size_t index = 0; index < site->location->outgoing.count; index++) {
        if (site->location->outgoing.items[index]->target->kind == LOCATION_RETURN) {
            add_renamed_goals(&vocabulary, site->location->outgoing.items[index]);
        }
    }
    add_backbones(&vocabulary, specification);
    add_backbones(&vocabulary, precondition);
    return vocabulary;
}
