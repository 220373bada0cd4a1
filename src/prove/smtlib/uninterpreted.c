#include "prove/smtlib/uninterpreted.h"

#include "prove/approximate.h"
#include "prove/walk.h"

static bool are_basic(Term term, size_t first)
{
    for (size_t i = first; i < term->count; i++)
        if (!type_is_basic(term->operands[i]->type))
            return false;
    return true;
}

/* Whether SMT-LIB has the operation at the top of a term. */
static bool has_native_top(Term term)
{
    if (term->kind == TERM_APPLY)
        return term->operands[0]->kind == TERM_SYMBOL &&
               term->operands[0]->symbol->kind != SYMBOL_BOUND && are_basic(term, 1);
    return are_basic(term, 0);
}

static bool has_closed_step(Term term)
{
    if ((term->kind != TERM_REACH && term->kind != TERM_CLOSURE) ||
        !type_is_basic(term->operands[0]->type))
        return false;
    for (size_t i = 2; i < term->count; i++)
        if (term->operands[i]->loose_count)
            return false;
    return true;
}

static Term relation_for(Walk *rewriting, Term reach)
{
    Logic *logic = rewriting->logic;
    Table *relations = rewriting->context;
    Term key = reach->operands[2];
    for (size_t i = 3; i < reach->count; i++)
        key = term_binary(logic, TERM_PAIR, key, reach->operands[i]);
    Term relation = table_get(relations, key);
    if (!relation) {
        Type end = reach->operands[0]->type;
        Type type = type_function(logic, end, type_function(logic, end, reach->type));
        relation = symbol_new(logic, SYMBOL_CONSTANT, "reach", type)->term;
        table_put(rewriting->arena, relations, key, relation);
    }
    return relation;
}

static Term forget_meaning(Walk *rewriting, Term term)
{
    Logic *logic = rewriting->logic;
    if (!type_is_basic(term->type))
        return term;
    if (has_closed_step(term)) {
        Term from = walk(rewriting, term->operands[0]);
        Term to = walk(rewriting, term->operands[1]);
        return term_apply(logic, term_apply(logic, relation_for(rewriting, term), from), to);
    }
    if (has_native_top(term))
        return walk_operands(rewriting, term);
    return term->loose_count ? term
                             : symbol_new(logic, SYMBOL_CONSTANT, "opaque", term->type)->term;
}

static Term keep_native(Approximation *approximation, Term atom, Direction direction)
{
    (void)direction;
    TermList subterms = subterms_of_one(approximation->arena, atom);
    for (size_t i = 0; i < subterms.count; i++)
        if (!has_native_top(subterms.items[i]))
            return NULL;
    return atom;
}

TermList make_uninterpreted(Logic *logic, Arena *arena, TermList facts, bool *is_exact)
{
    Table relations = {0};
    TermList plain = walk_all(&(Walk){logic, arena, forget_meaning, .context = &relations}, facts);
    for (size_t i = 0; i < facts.count; i++)
        *is_exact &= plain.items[i] == facts.items[i];
    Approximation approximation = {logic, arena, .atom = keep_native};
    plain = weaken_all(&approximation, plain);
    *is_exact &= !approximation.has_changed;
    return plain;
}
