#include "logic/logic.h"

#include "base/fatal.h"

Term term_true(Logic *logic)
{
    return logic->true_term;
}

Term term_false(Logic *logic)
{
    return logic->false_term;
}

Term term_bool(Logic *logic, bool value)
{
    return value ? logic->true_term : logic->false_term;
}

Term term_number(Logic *logic, int64_t value)
{
    return logic_intern(logic,
                        (TermKey){.kind = TERM_NUMBER, .type = type_int(logic), .number = value});
}

Term term_null(Logic *logic)
{
    return logic->null_term;
}

static Term intern(Logic *logic, TermKind kind, Type type, const Term *operands, size_t count)
{
    return logic_intern(
        logic, (TermKey){.kind = kind, .type = type, .operands = operands, .count = count});
}

/* Adds an operand to the junction being built, unless it is there. False if its negation is. */
static bool add_junct(Logic *logic, uint64_t stamp, Term operand)
{
    Term atom = operand->kind == TERM_NOT ? operand->operands[0] : operand;
    Term earlier = notes_get(&logic->operands, stamp, atom);
    if (earlier)
        return earlier == operand;
    notes_put(logic, &logic->operands, stamp, atom, operand);
    PUSH(logic->arena, &logic->junction, operand);
    return true;
}

static Term make_junction(Logic *logic, TermKind kind, const Term *operands, size_t count)
{
    Term unit = term_bool(logic, kind == TERM_AND);
    Term zero = term_bool(logic, kind != TERM_AND);
    uint64_t stamp = ++logic->stamp;
    logic->junction.count = 0;
    for (size_t i = 0; i < count; i++) {
        bool is_nested = operands[i]->kind == kind;
        const Term *juncts = is_nested ? operands[i]->operands : &operands[i];
        for (size_t j = 0; j < (is_nested ? operands[i]->count : 1); j++)
            if (juncts[j] == zero || (juncts[j] != unit && !add_junct(logic, stamp, juncts[j])))
                return zero;
    }
    if (logic->junction.count < 2)
        return logic->junction.count ? logic->junction.items[0] : unit;
    return intern(logic, kind, unit->type, logic->junction.items, logic->junction.count);
}

enum { FEW_OPERANDS = 8 };

/* The operation on the operands in `front`, and then those in `back`. */
static Term make_joined(Logic *logic, TermKind kind, const Term *front, size_t front_count,
                        const Term *back, size_t back_count)
{
    size_t count = front_count + back_count;
    Term few[FEW_OPERANDS];
    Term *operands = count <= FEW_OPERANDS ? few : NEW_ARRAY(logic->arena, Term, count);
    for (size_t i = 0; i < count; i++)
        operands[i] = i < front_count ? front[i] : back[i - front_count];
    return term_make(logic, kind, operands, count);
}

Term term_make(Logic *logic, TermKind kind, const Term *operands, size_t count)
{
    Type type = type_of_operation(logic, kind, operands, count);
    if (kind == TERM_AND || kind == TERM_OR)
        return make_junction(logic, kind, operands, count);
    if (kind == TERM_APPLY && operands[0]->kind == TERM_APPLY)
        return make_joined(logic, kind, operands[0]->operands, operands[0]->count, operands + 1,
                           count - 1);
    Term simpler = simplify_operation(logic, kind, operands, count);
    return simpler ? simpler : intern(logic, kind, type, operands, count);
}

Term term_unary(Logic *logic, TermKind kind, Term operand)
{
    return term_make(logic, kind, &operand, 1);
}

Term term_binary(Logic *logic, TermKind kind, Term left, Term right)
{
    return term_make(logic, kind, (Term[]){left, right}, 2);
}

Term term_bind(Logic *logic, TermKind kind, Symbol *variable, Term body)
{
    REQUIRE(variable->kind == SYMBOL_BOUND);
    REQUIRE(kind == TERM_LAMBDA || body->type->kind == TYPE_BOOL);
    TermKey key = {kind, body->type, variable, 0, &body, 1};
    if (kind == TERM_LAMBDA) {
        key.type = type_function(logic, variable->type, body->type);
    } else if (kind == TERM_COMPREHENSION) {
        key.type = type_set(logic, variable->type);
    } else {
        REQUIRE(kind == TERM_FORALL || kind == TERM_EXISTS);
        if (!term_has_loose(body, variable))
            return body;
    }
    return logic_intern(logic, key);
}

Term term_set(Logic *logic, Type element, const Term *elements, size_t count)
{
    for (size_t i = 0; i < count; i++)
        REQUIRE(elements[i]->type == element);
    return intern(logic, TERM_SET, type_set(logic, element), elements, count);
}

Term term_rebuild(Logic *logic, Term term, const Term *operands)
{
    size_t same = 0;
    while (same < term->count && operands[same] == term->operands[same])
        same++;
    if (same == term->count)
        return term;
    if (term_is_binder(term))
        return term_bind(logic, term->kind, term->symbol, operands[0]);
    if (term->kind == TERM_SET)
        return term_set(logic, operands[0]->type, operands, term->count);
    return term_make(logic, term->kind, operands, term->count);
}

Term term_not(Logic *logic, Term formula)
{
    return term_unary(logic, TERM_NOT, formula);
}

Term term_and(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_AND, left, right);
}

Term term_or(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_OR, left, right);
}

Term term_all(Logic *logic, TermList formulas)
{
    return term_make(logic, TERM_AND, formulas.items, formulas.count);
}

Term term_any(Logic *logic, TermList formulas)
{
    return term_make(logic, TERM_OR, formulas.items, formulas.count);
}

Term term_implies(Logic *logic, Term premise, Term conclusion)
{
    return term_binary(logic, TERM_IMPLIES, premise, conclusion);
}

Term term_equal(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_EQUAL, left, right);
}

Term term_differ(Logic *logic, Term left, Term right)
{
    return term_not(logic, term_equal(logic, left, right));
}

Term term_if(Logic *logic, Term condition, Term then, Term otherwise)
{
    return term_make(logic, TERM_IF, (Term[]){condition, then, otherwise}, 3);
}

Term term_member(Logic *logic, Term element, Term set)
{
    return term_binary(logic, TERM_MEMBER, element, set);
}

Term term_apply(Logic *logic, Term function, Term argument)
{
    return term_binary(logic, TERM_APPLY, function, argument);
}

Term term_update(Logic *logic, Term function, Term argument, Term value)
{
    return term_make(logic, TERM_UPDATE, (Term[]){function, argument, value}, 3);
}

Term term_forall(Logic *logic, Symbol *variable, Term body)
{
    return term_bind(logic, TERM_FORALL, variable, body);
}

Term term_exists(Logic *logic, Symbol *variable, Term body)
{
    return term_bind(logic, TERM_EXISTS, variable, body);
}

Term term_reach(Logic *logic, Term from, Term to, const Term *fields, size_t count)
{
    return make_joined(logic, TERM_REACH, (Term[]){from, to}, 2, fields, count);
}

bool term_is_binder(Term term)
{
    return term->kind == TERM_LAMBDA || term->kind == TERM_FORALL || term->kind == TERM_EXISTS ||
           term->kind == TERM_COMPREHENSION;
}

bool term_has_loose(Term term, const Symbol *variable)
{
    for (size_t i = 0; i < term->loose_count; i++)
        if (term->loose[i] == variable)
            return true;
    return false;
}

bool term_listed(TermList list, Term term)
{
    for (size_t i = 0; i < list.count; i++)
        if (list.items[i] == term)
            return true;
    return false;
}

void term_list_add(Arena *arena, TermList *list, Term term)
{
    if (!term_listed(*list, term))
        PUSH(arena, list, term);
}

void term_conjuncts(Arena *arena, Term formula, TermList *conjuncts)
{
    if (formula->kind == TERM_AND)
        for (size_t i = 0; i < formula->count; i++)
            term_list_add(arena, conjuncts, formula->operands[i]);
    else if (formula->kind != TERM_TRUE)
        term_list_add(arena, conjuncts, formula);
}
