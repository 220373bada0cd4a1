#include "infer/heaps/site_terms.h"

#include "logic/unfold.h"

static void collect_subterms(Arena *arena, Table *seen, Term term, TermList *subterms)
{
    if (table_get(seen, term))
        return;
    table_put(arena, seen, term, term);
    PUSH(arena, subterms, term);
    for (size_t i = 0; i < term->count; i++)
        collect_subterms(arena, seen, term->operands[i], subterms);
}

TermList distinct_subterms(Arena *arena, Term term)
{
    TermList subterms = {0};
    collect_subterms(arena, &(Table){0}, term, &subterms);
    return subterms;
}

static bool can_be_named(const Location *location, const Symbol *symbol)
{
    if (symbol->definition)
        return true;
    if (symbol->origin != symbol && symbol->origin->old != symbol)
        return false;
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
    for (size_t i = 0; i < symbols.count && is_named; i++)
        is_named = can_be_named(site->location, symbols.items[i]);
    arena_free(scratch);
    return is_named;
}

static bool mentions_any(Term term, SymbolList symbols)
{
    for (size_t i = 0; i < symbols.count; i++)
        if (term_mentions(term, symbols.items[i]))
            return true;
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
    if (table_get(seen, term) || term->kind == TERM_TRUE || term->kind == TERM_FALSE)
        return;
    table_put(analysis->arena, seen, term, term);
    if (term->type->kind == TYPE_SET || is_connective(term) || compares_sets(term)) {
        for (size_t i = 0; i < term->count; i++)
            collect_atoms(analysis, seen, term->operands[i], atoms);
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
    for (size_t i = 0; i < subterms.count; i++) {
        Term term = subterms.items[i];
        Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
        if (term->type == objects && term->loose_count == 0 && head->kind == TERM_SYMBOL &&
            head->symbol->kind != SYMBOL_CLASS)
            term_list_add(analysis->arena, sets, term);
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
    if (cutting->cut == RANGE_BELOW && is_index(low) && high->loose_count == 0)
        return term_binary(logic, TERM_LESS, low, cutting->counter);
    if (cutting->cut != RANGE_BELOW && is_index(high) && low->loose_count == 0) {
        TermKind kind = cutting->cut == RANGE_FROM ? TERM_LESS_EQUAL : TERM_LESS;
        return term_binary(logic, kind, cutting->counter, high);
    }
    return comparison;
}

static Term cut_ranges(Cutting *cutting, Term term)
{
    if (term->kind == TERM_LESS || term->kind == TERM_LESS_EQUAL)
        return cut_comparison(cutting, term);
    Term result = term->count == 0 ? term : table_get(&cutting->done, term);
    if (!result) {
        Arena *arena = cutting->analysis->arena;
        Term *operands = NEW_ARRAY(arena, Term, term->count);
        for (size_t i = 0; i < term->count; i++)
            operands[i] = cut_ranges(cutting, term->operands[i]);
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

static void add_variables(SiteTerms *terms)
{
    const Site *site = terms->site;
    SymbolList variables = site->location->variables;
    for (size_t i = 0; i < variables.count; i++) {
        const Symbol *variable = variables.items[i];
        if (!symbol_listed(site->relevant, variable) || variable->definition)
            continue;
        if (variable->type->kind == TYPE_OBJECT)
            PUSH(terms->analysis->arena, &terms->objects, variable->term);
        else if (variable->type->kind == TYPE_INT && has_changed(site, variable->term))
            PUSH(terms->analysis->arena, &terms->counters, variable->term);
    }
}

static void add_claim(SiteTerms *terms, Claim claim, const Substitution *renaming)
{
    Analysis *analysis = terms->analysis;
    Term formula = term_substitute(analysis->logic, claim.formula, renaming);
    term_conjuncts(analysis->arena, formula, &terms->specification);
    ObligationKind kind = claim.obligation->kind;
    if (kind != OBLIGATION_INVARIANT && kind != OBLIGATION_FRAME)
        term_conjuncts(analysis->arena, formula, &terms->promises);
}

static void add_claims(SiteTerms *terms, const Location *location)
{
    const Substitution *unchanged = &terms->site->location->unchanged;
    for (size_t i = 0; i < location->goals.count; i++)
        add_claim(terms, location->goals.items[i], unchanged);
    for (size_t i = 0; i < location->checks.count; i++) {
        Claim claim = location->checks.items[i].claim;
        ObligationKind kind = claim.obligation->kind;
        if (location->kind == LOCATION_LOOP &&
            (kind == OBLIGATION_ASSERTION || kind == OBLIGATION_PRECONDITION))
            add_claim(terms, claim, unchanged);
    }
}

/* If the way out ends in `first = done` or `return best`, the goals are about those variables. */
static void add_renamed_goals(SiteTerms *terms, const Command *command)
{
    Arena *arena = terms->analysis->arena;
    Substitution renaming = substitution_copy(arena, &terms->site->location->unchanged);
    size_t unchanged = renaming.symbols.count;
    for (size_t i = 0; i < command->update.symbols.count; i++) {
        Symbol *symbol = command->update.symbols.items[i];
        Term value = command->update.values.items[i];
        if (!symbol->is_old && value->kind == TERM_SYMBOL && value != symbol->term &&
            symbol_listed(terms->site->location->variables, value->symbol))
            substitution_set(arena, &renaming, symbol, value);
    }
    ClaimList goals = command->target->goals;
    for (size_t i = 0; i < goals.count && renaming.symbols.count > unchanged; i++)
        add_claim(terms, goals.items[i], &renaming);
}

static void add_backbones(SiteTerms *terms, Term formula)
{
    Analysis *analysis = terms->analysis;
    TermList subterms = distinct_subterms(analysis->arena, term_unfold(analysis->logic, formula));
    for (size_t i = 0; i < subterms.count; i++) {
        Term term = subterms.items[i];
        if (term->kind != TERM_REACH && term->kind != TERM_TREE)
            continue;
        size_t first = term->kind == TERM_REACH ? 2 : 0;
        TermList fields = {0};
        for (size_t field = first; field < term->count; field++)
            if (term->operands[field]->kind == TERM_SYMBOL)
                PUSH(analysis->arena, &fields, term->operands[field]->symbol->origin->term);
        if (fields.count == term->count - first) {
            term_list_add(analysis->arena, &terms->backbones,
                          term_make(analysis->logic, TERM_TREE, fields.items, fields.count));
        }
    }
}

SiteTerms site_terms_of(Analysis *analysis, const Site *site)
{
    SiteTerms terms = {.analysis = analysis, .site = site};
    add_variables(&terms);
    for (size_t i = analysis->site_count; i-- > 0;)
        add_claims(&terms, analysis->sites[i].location);
    Term specification = term_all(analysis->logic, terms.specification);
    Term precondition = term_all(analysis->logic, analysis->sites[0].location->known);
    add_abstract_sets(analysis, specification, &terms.sets);
    add_abstract_sets(analysis, on_entry(analysis->logic, site, precondition), &terms.sets);
    for (size_t i = 0; i < site->location->outgoing.count; i++)
        if (site->location->outgoing.items[i]->target->kind == LOCATION_RETURN)
            add_renamed_goals(&terms, site->location->outgoing.items[i]);
    add_backbones(&terms, specification);
    add_backbones(&terms, precondition);
    return terms;
}
