#include "prove/z3/normal_form.h"

#include "logic/substitute.h"

/* Operands without quantifiers come first: they are cheaper to be satisfied by. */
static Term junction(Normaliser *normaliser, TermKind kind, const Term *operands, size_t count)
{
    TermList ordered = {0};
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < count; i++) {
            if (operands[i]->has_binder == (pass == 1)) {
                PUSH(normaliser->arena, &ordered, operands[i]);
            }
        }
    }
    return term_make(normaliser->logic, kind, ordered.items, count);
}

static Term normalise_junction(Normaliser *normaliser, Term formula, bool is_positive)
{
    Term *operands = NEW_ARRAY(normaliser->arena, Term, formula->count);
    for (size_t i = 0; i < formula->count; i++) {
        bool is_premise = formula->kind == TERM_IMPLIES && i == 0;
        operands[i] = normalise(normaliser, formula->operands[i], is_positive != is_premise);
    }
    TermKind kind = (formula->kind == TERM_AND) == is_positive ? TERM_AND : TERM_OR;
    return junction(normaliser, kind, operands, formula->count);
}

static Term normalise_cases(Normaliser *normaliser, Term condition, Term then, Term otherwise,
                            bool is_positive)
{
    Logic *logic = normaliser->logic;
    if (!is_positive) {
        then = term_not(logic, then);
        otherwise = term_not(logic, otherwise);
    }
    Term first = term_implies(logic, condition, then);
    return normalise(normaliser, term_and(logic, first, term_or(logic, condition, otherwise)),
                     true);
}

static Term normalise_quantifier(Normaliser *normaliser, Term formula, bool is_positive)
{
    Logic *logic = normaliser->logic;
    Term body = normalise(normaliser, formula->operands[0], is_positive);
    if ((formula->kind == TERM_FORALL) != is_positive) {
        return term_exists(logic, formula->symbol, body);
    }
    if (body->kind != TERM_AND) {
        return term_forall(logic, formula->symbol, body);
    }
    Term result = term_true(logic);
    for (size_t i = 0; i < body->count; i++) {
        result = term_and(logic, result, term_forall(logic, formula->symbol, body->operands[i]));
    }
    return result;
}

/* An outermost quantified formula among the operands of an atom. */
static Term inner_formula(Term term)
{
    for (size_t i = 0; i < term->count; i++) {
        Term operand = term->operands[i];
        if (operand->has_binder) {
            return operand->type->kind == TYPE_BOOL ? operand : inner_formula(operand);
        }
    }
    return NULL;
}

static Term decide_inner(Normaliser *normaliser, Table *decided, Term term, Term inner, bool value)
{
    if (term == inner || !term->has_binder || term_is_binder(term)) {
        return term == inner ? term_bool(normaliser->logic, value) : term;
    }
    Term result = table_get(decided, term);
    if (!result) {
        Term *operands = NEW_ARRAY(normaliser->arena, Term, term->count);
        for (size_t i = 0; i < term->count; i++) {
            operands[i] = decide_inner(normaliser, decided, term->operands[i], inner, value);
        }
        result = term_rebuild(normaliser->logic, term, operands);
        table_put(normaliser->arena, decided, term, result);
    }
    return result;
}

static Term normalise_once(Normaliser *normaliser, Term formula, bool is_positive)
{
    const Term *operands = formula->operands;
    switch (formula->kind) {
    case TERM_NOT:
        return normalise(normaliser, operands[0], !is_positive);
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
        return normalise_junction(normaliser, formula, is_positive);
    case TERM_IF:
        return normalise_cases(normaliser, operands[0], operands[1], operands[2], is_positive);
    case TERM_FORALL:
    case TERM_EXISTS:
        return normalise_quantifier(normaliser, formula, is_positive);
    default:
        break;
    }
    if (formula->kind == TERM_EQUAL && operands[0]->type->kind == TYPE_BOOL) {
        return normalise_cases(normaliser, operands[0], operands[1],
                               term_not(normaliser->logic, operands[1]), is_positive);
    }
    Term inner = inner_formula(formula);
    Table decided[2] = {0};
    Term then = decide_inner(normaliser, &decided[1], formula, inner, true);
    return normalise_cases(normaliser, inner, then,
                           decide_inner(normaliser, &decided[0], formula, inner, false),
                           is_positive);
}

Term normalise(Normaliser *normaliser, Term formula, bool is_positive)
{
    if (!formula->has_binder) {
        return is_positive ? formula : term_not(normaliser->logic, formula);
    }
    Term result = table_get(&normaliser->normal[is_positive], formula);
    if (!result) {
        result = normalise_once(normaliser, formula, is_positive);
        table_put(normaliser->arena, &normaliser->normal[is_positive], formula, result);
    }
    return result;
}

/* How many constants of each type are taken, and how many more subformulas may be looked at: a
 * formula with much sharing is too large as a tree, and keeps the rest of its quantifiers. */
typedef struct {
    size_t taken[3];
    size_t *fuel;
} Naming;

enum { NAMING_FUEL = 2000 };

static Term name_within(Normaliser *normaliser, Term formula, Naming *naming)
{
    if (!formula->has_binder || formula->kind == TERM_FORALL || *naming->fuel == 0) {
        return formula;
    }
    --*naming->fuel;
    Logic *logic = normaliser->logic;
    if (formula->kind == TERM_EXISTS) {
        Type type = formula->symbol->type;
        SymbolList *pool = &normaliser->witnesses[type->kind];
        if (naming->taken[type->kind] == pool->count) {
            PUSH(normaliser->arena, pool, symbol_new(logic, SYMBOL_CONSTANT, "witness", type));
        }
        Term witness = pool->items[naming->taken[type->kind]++]->term;
        Term body = term_substitute_one(logic, formula->operands[0], formula->symbol, witness);
        return name_within(normaliser, normalise(normaliser, body, true), naming);
    }
    /* Alternatives may use the same constants; conjuncts may not. */
    Naming start = *naming;
    Term *operands = NEW_ARRAY(normaliser->arena, Term, formula->count);
    for (size_t i = 0; i < formula->count; i++) {
        Naming own = formula->kind == TERM_OR ? start : *naming;
        operands[i] = name_within(normaliser, formula->operands[i], &own);
        for (size_t kind = 0; kind < COUNT_OF(own.taken); kind++) {
            naming->taken[kind] =
                own.taken[kind] > naming->taken[kind] ? own.taken[kind] : naming->taken[kind];
        }
    }
    return term_rebuild(logic, formula, operands);
}

Term name_witnesses(Normaliser *normaliser, Term formula)
{
    size_t fuel = NAMING_FUEL;
    Naming naming = {.fuel = &fuel};
    return name_within(normaliser, formula, &naming);
}
