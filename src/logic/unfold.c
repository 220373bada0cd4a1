#include "logic/unfold.h"

#include "logic/first_order.h"
#include "logic/reduce.h"
#include "logic/substitute.h"

/* Orders fields by origin, so that one set of fields has one spelling in every state. */
static size_t field_rank(Term field)
{
    while (field->kind == TERM_UPDATE || field->kind == TERM_IF) {
        field = field->operands[field->kind == TERM_IF ? 1 : 0];
    }
    return field->kind == TERM_SYMBOL ? field->symbol->origin->term->id : field->id;
}

static void sort_fields(Term *fields, size_t count)
{
    for (size_t i = 1; i < count; i++) {
        for (size_t j = i; j > 0 && field_rank(fields[j]) < field_rank(fields[j - 1]); j--) {
            Term moved = fields[j];
            fields[j] = fields[j - 1];
            fields[j - 1] = moved;
        }
    }
}

/* The other side of an equation that has `side` on one, or NULL. */
static Term equated_with(Term formula, Term side)
{
    if (formula->kind != TERM_EQUAL) {
        return NULL;
    }
    if (formula->operands[0] == side) {
        return formula->operands[1];
    }
    return formula->operands[1] == side ? formula->operands[0] : NULL;
}

static bool is_free_of(Term term, const Symbol *from, const Symbol *to)
{
    return term && !term_has_loose(term, from) && !term_has_loose(term, to);
}

/* The field that makes the steps `from..f = to & from ~= t & ...`, or NULL. */
static Term field_of_step(Logic *logic, Term step, Symbol *from, Symbol *to)
{
    Arena *arena = logic_arena(logic);
    TermList conjuncts = {0};
    TermList stops = {0};
    Term field = NULL;
    term_conjuncts(arena, step, &conjuncts);
    for (size_t i = 0; i < conjuncts.count; i++) {
        Term conjunct = conjuncts.items[i];
        Term read = equated_with(conjunct, to->term);
        Term stop =
            conjunct->kind == TERM_NOT ? equated_with(conjunct->operands[0], from->term) : NULL;
        if (is_free_of(stop, from, to)) {
            PUSH(arena, &stops, stop);
        } else if (!field && read && read->kind == TERM_APPLY && read->count == 2 &&
                   read->operands[1] == from->term && is_free_of(read->operands[0], from, to)) {
            field = read->operands[0];
        } else {
            return NULL;
        }
    }
    for (size_t i = 0; field && i < stops.count; i++) {
        field = term_update(logic, field, stops.items[i], stops.items[i]);
    }
    return field;
}

static Term recognise_reach(Logic *logic, Term closure)
{
    Type object = type_object(logic);
    if (closure->operands[0]->type != object) {
        return closure;
    }
    Symbol *from = symbol_new(logic, SYMBOL_BOUND, "x", object);
    Symbol *to = symbol_new(logic, SYMBOL_BOUND, "y", object);
    Term step = term_apply(logic, term_apply(logic, closure->operands[2], from->term), to->term);
    step = term_unfold(logic, step);
    size_t count = step->kind == TERM_OR ? step->count : 1;
    TermList fields = {0};
    for (size_t i = 0; i < count; i++) {
        Term field = field_of_step(logic, count > 1 ? step->operands[i] : step, from, to);
        if (!field) {
            return closure;
        }
        term_list_add(logic_arena(logic), &fields, field);
    }
    sort_fields(fields.items, fields.count);
    return term_reach(logic, closure->operands[0], closure->operands[1], fields.items,
                      fields.count);
}

static bool is_redex(Term term)
{
    switch (term->kind) {
    case TERM_APPLY:
        return term->operands[0]->kind == TERM_LAMBDA;
    case TERM_MEMBER:
        return term->operands[1]->kind == TERM_COMPREHENSION;
    case TERM_FIRST:
    case TERM_SECOND:
        return term->operands[0]->kind == TERM_PAIR;
    default:
        return false;
    }
}

static Term unfold_operands(Logic *logic, Term term)
{
    Term *operands = NEW_ARRAY(logic_arena(logic), Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = term_unfold(logic, term->operands[i]);
    }
    if (term->kind == TERM_REACH || term->kind == TERM_TREE) {
        size_t first = term->kind == TERM_REACH ? 2 : 0;
        sort_fields(operands + first, term->count - first);
    }
    Term result = term_rebuild(logic, term, operands);
    if (is_redex(result)) {
        return term_unfold(logic, term_reduce(logic, result));
    }
    return result->kind == TERM_CLOSURE ? recognise_reach(logic, result) : result;
}

Term term_unfold(Logic *logic, Term term)
{
    if (term->kind == TERM_SYMBOL && term->symbol->definition) {
        return term_unfold(logic, term->symbol->definition);
    }
    if (term->count == 0) {
        return term;
    }
    Table *memo = logic_memo(logic, MEMO_UNFOLD);
    Term result = table_get(memo, term);
    if (!result) {
        result = unfold_operands(logic, term);
        table_put(logic_arena(logic), memo, term, result);
    }
    return result;
}

Term term_first_order(Logic *logic, Term term)
{
    return term_lower(logic, term_unfold(logic, term));
}
