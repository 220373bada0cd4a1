#include "logic/context.h"

#include "logic/linear.h"
#include "logic/substitute.h"

enum { MOST_STEPS = 20000, MOST_CASES = 400 };

typedef struct Fact Fact;
struct Fact {
    Term formula;
    Term margin; /* see linear_margin */
    const Fact *earlier;
};

typedef struct {
    Logic *logic;
    Arena *arena;
    size_t steps;
} Simplifier;

static const Fact *assuming(Simplifier *simplifier, const Fact *facts, Term formula, bool value)
{
    Logic *logic = simplifier->logic;
    if (formula->kind == TERM_NOT)
        return assuming(simplifier, facts, formula->operands[0], !value);
    if (value ? formula->kind == TERM_AND
              : formula->kind == TERM_OR || formula->kind == TERM_IMPLIES) {
        for (size_t i = 0; i < formula->count; i++)
            facts = assuming(simplifier, facts, formula->operands[i],
                             value || (formula->kind == TERM_IMPLIES && i == 0));
        return facts;
    }
    Term literal = value ? formula : term_not(logic, formula);
    Fact *fact = NEW(simplifier->arena, Fact);
    *fact = (Fact){literal, linear_margin(logic, literal), facts};
    return fact;
}

static bool is_mirrored(Term first, Term second)
{
    if (first->kind == TERM_NOT && second->kind == TERM_NOT)
        return is_mirrored(first->operands[0], second->operands[0]);
    return first->kind == TERM_EQUAL && second->kind == TERM_EQUAL &&
           first->operands[0] == second->operands[1] && first->operands[1] == second->operands[0];
}

static bool follows(Logic *logic, const Fact *facts, Term literal)
{
    Term margin = linear_margin(logic, literal);
    if (margin && margin->kind == TERM_NUMBER)
        return margin->number >= 0;
    for (const Fact *fact = facts; fact; fact = fact->earlier) {
        int64_t slack = -1;
        if (fact->formula == literal || is_mirrored(fact->formula, literal) ||
            (margin && fact->margin && linear_distance(margin, fact->margin, &slack) && slack >= 0))
            return true;
    }
    Term atom = literal->kind == TERM_NOT ? literal->operands[0] : NULL;
    if (!atom || atom->kind != TERM_EQUAL || atom->operands[0]->type->kind != TYPE_INT)
        return false;
    return follows(logic, facts, term_less(logic, atom->operands[0], atom->operands[1])) ||
           follows(logic, facts, term_less(logic, atom->operands[1], atom->operands[0]));
}

static Term decided(Logic *logic, const Fact *facts, Term term)
{
    if (term->type->kind != TYPE_BOOL)
        return term;
    if (follows(logic, facts, term))
        return term_true(logic);
    return follows(logic, facts, term_not(logic, term)) ? term_false(logic) : term;
}

static const Fact *free_of(Simplifier *simplifier, const Fact *facts, const Symbol *variable)
{
    if (!facts)
        return NULL;
    const Fact *earlier = free_of(simplifier, facts->earlier, variable);
    if (term_has_loose(facts->formula, variable))
        return earlier;
    if (earlier == facts->earlier)
        return facts;
    Fact *copy = NEW(simplifier->arena, Fact);
    *copy = (Fact){facts->formula, facts->margin, earlier};
    return copy;
}

/* What may be assumed in operand `index`, given the earlier ones in their simpler forms. */
static const Fact *facts_for(Simplifier *simplifier, const Fact *outer, const Fact *latest,
                             Term term, const Term *operands, size_t index)
{
    if (term_is_binder(term))
        return free_of(simplifier, outer, term->symbol);
    if (index > 0 && term->kind == TERM_IF)
        return assuming(simplifier, outer, operands[0], index == 1);
    if (index > 0 &&
        (term->kind == TERM_AND || term->kind == TERM_OR || term->kind == TERM_IMPLIES))
        return assuming(simplifier, latest, operands[index - 1], term->kind != TERM_OR);
    return outer;
}

static Term simplified(Simplifier *simplifier, const Fact *facts, Term term)
{
    Logic *logic = simplifier->logic;
    /* The body of a recursion keeps the form that recursion.h asks of it. */
    if (++simplifier->steps > MOST_STEPS || term->kind == TERM_RECURSION)
        return term;
    term = decided(logic, facts, term);
    if (term->count == 0)
        return term;
    Term *operands = NEW_ARRAY(simplifier->arena, Term, term->count);
    const Fact *inner = facts;
    for (size_t i = 0; i < term->count; i++) {
        inner = facts_for(simplifier, facts, inner, term, operands, i);
        operands[i] = simplified(simplifier, inner, term->operands[i]);
    }
    Term result = term_rebuild(logic, term, operands);
    return result == term ? term : decided(logic, facts, result);
}

Term term_given(Logic *logic, Term given, Term term)
{
    Simplifier simplifier = {logic, arena_new(), 0};
    Term result = simplified(&simplifier, assuming(&simplifier, NULL, given, true), term);
    arena_free(simplifier.arena);
    return result;
}

bool term_is_connective(Term formula)
{
    return formula->kind == TERM_NOT || formula->kind == TERM_AND || formula->kind == TERM_OR ||
           formula->kind == TERM_IMPLIES || formula->kind == TERM_IF ||
           (formula->kind == TERM_EQUAL && formula->operands[0]->type->kind == TYPE_BOOL);
}

static bool holds_by_cases(Logic *logic, Term given, Term formula, size_t *cases)
{
    formula = term_given(logic, given, formula);
    if (formula->kind == TERM_TRUE || !term_is_connective(formula) || ++*cases > MOST_CASES)
        return formula->kind == TERM_TRUE;
    Term atom = formula;
    while (term_is_connective(atom))
        atom = atom->operands[0];
    return holds_by_cases(logic, term_and(logic, given, atom), formula, cases) &&
           holds_by_cases(logic, term_and(logic, given, term_not(logic, atom)), formula, cases);
}

bool plainly_implies(Logic *logic, Term given, Term formula)
{
    size_t cases = 0;
    return holds_by_cases(logic, term_true(logic), term_implies(logic, given, formula), &cases);
}

typedef struct {
    Logic *logic;
    Arena *arena;
    Term from, to;
    Table done;
} Exchange;

static Term exchanged(Exchange *exchange, Term term)
{
    if (term == exchange->from)
        return exchange->to;
    if (term->depth <= exchange->from->depth ||
        (term_is_binder(term) && term_has_loose(exchange->from, term->symbol)))
        return term;
    Term result = table_get(&exchange->done, term);
    if (result)
        return result;
    Term *operands = NEW_ARRAY(exchange->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++)
        operands[i] = exchanged(exchange, term->operands[i]);
    result = term_rebuild(exchange->logic, term, operands);
    table_put(exchange->arena, &exchange->done, term, result);
    return result;
}

Term term_exchange(Logic *logic, Term term, Term from, Term to)
{
    /* By way of a new variable, so that substitution keeps those of `to` from being captured. */
    Symbol *hole = to->loose_count ? symbol_new(logic, SYMBOL_BOUND, "hole", to->type) : NULL;
    Exchange exchange = {logic, arena_new(), from, hole ? hole->term : to, {0}};
    Term result = exchanged(&exchange, term);
    arena_free(exchange.arena);
    return hole ? term_substitute_one(logic, result, hole, to) : result;
}

static void collect_atoms(Arena *arena, Table *seen, Term formula, TermList *atoms)
{
    if (table_get(seen, formula) || formula->kind == TERM_TRUE || formula->kind == TERM_FALSE)
        return;
    table_put(arena, seen, formula, formula);
    if (!term_is_connective(formula))
        term_list_add(arena, atoms, formula);
    for (size_t i = 0; term_is_connective(formula) && i < formula->count; i++)
        collect_atoms(arena, seen, formula->operands[i], atoms);
}

void formula_atoms(Arena *arena, Term formula, TermList *atoms)
{
    Table seen = {0};
    collect_atoms(arena, &seen, formula, atoms);
}

static bool has_kind(Arena *arena, Table *seen, Term term, TermKind kind)
{
    if (table_get(seen, term))
        return false;
    table_put(arena, seen, term, term);
    if (term->kind == TERM_SYMBOL && term->symbol->definition)
        return has_kind(arena, seen, term->symbol->definition, kind);
    bool is_found = term->kind == kind;
    for (size_t i = 0; i < term->count && !is_found; i++)
        is_found = has_kind(arena, seen, term->operands[i], kind);
    return is_found;
}

bool term_has_kind(Arena *arena, Term term, TermKind kind)
{
    Table seen = {0};
    return has_kind(arena, &seen, term, kind);
}
