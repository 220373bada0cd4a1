#include "logic/reduce.h"

#include "logic/substitute.h"

Term formula_default(Logic *logic, Type type)
{
    switch (type->kind) {
    case TYPE_BOOL:
        return term_false(logic);
    case TYPE_INT:
        return term_number(logic, 0);
    case TYPE_OBJECT:
        return term_null(logic);
    case TYPE_SET:
        return term_set(logic, type->first, NULL, 0);
    case TYPE_PAIR:
        return term_binary(logic, TERM_PAIR, formula_default(logic, type->first),
                           formula_default(logic, type->second));
    default:
        return term_bind(logic, TERM_LAMBDA, symbol_new(logic, SYMBOL_BOUND, "z", type->first),
                         formula_default(logic, type->second));
    }
}

Term term_subject(Term term)
{
    switch (term->kind) {
    case TERM_APPLY:
    case TERM_FIRST:
    case TERM_SECOND:
        return term->operands[0];
    case TERM_MEMBER:
        return term->operands[1];
    default:
        return NULL;
    }
}

static Term apply_from(Logic *logic, Term function, Term application, size_t first)
{
    for (size_t i = first; i < application->count; i++) {
        function = term_apply(logic, function, application->operands[i]);
    }
    return function;
}

static Term with_subject(Logic *logic, Term term, Term subject)
{
    switch (term->kind) {
    case TERM_APPLY:
        return apply_from(logic, subject, term, 1);
    case TERM_MEMBER:
        return term_member(logic, term->operands[0], subject);
    default:
        return term_unary(logic, term->kind, subject);
    }
}

static Term read_over_write(Logic *logic, Term read, Term write)
{
    size_t arity = write->count - 2;
    if (read->count - 1 < arity) {
        return read;
    }
    Term same = term_true(logic);
    for (size_t i = 1; i <= arity; i++) {
        same = term_and(logic, same, term_equal(logic, read->operands[i], write->operands[i]));
    }
    return term_if(logic, same, apply_from(logic, write->operands[arity + 1], read, arity + 1),
                   with_subject(logic, read, write->operands[0]));
}

static Term one_of(Logic *logic, Term element, Term set)
{
    Term result = term_false(logic);
    for (size_t i = 0; i < set->count; i++) {
        result = term_or(logic, result, term_equal(logic, element, set->operands[i]));
    }
    return result;
}

static Term member_of_combination(Logic *logic, Term element, Term set)
{
    Term left = term_member(logic, element, set->operands[0]);
    Term right = term_member(logic, element, set->operands[1]);
    if (set->kind == TERM_UNION) {
        return term_or(logic, left, right);
    }
    return term_and(logic, left, set->kind == TERM_DIFFERENCE ? term_not(logic, right) : right);
}

Term term_reduce(Logic *logic, Term term)
{
    Term subject = term_subject(term);
    if (!subject) {
        return term;
    }
    switch (subject->kind) {
    case TERM_IF:
        return term_if(logic, subject->operands[0], with_subject(logic, term, subject->operands[1]),
                       with_subject(logic, term, subject->operands[2]));
    case TERM_LAMBDA:
        return apply_from(
            logic,
            term_substitute_one(logic, subject->operands[0], subject->symbol, term->operands[1]),
            term, 2);
    case TERM_UPDATE:
        return read_over_write(logic, term, subject);
    case TERM_COMPREHENSION:
        return term_substitute_one(logic, subject->operands[0], subject->symbol, term->operands[0]);
    case TERM_SET:
        return one_of(logic, term->operands[0], subject);
    case TERM_UNION:
    case TERM_INTERSECTION:
    case TERM_DIFFERENCE:
        return member_of_combination(logic, term->operands[0], subject);
    case TERM_PAIR:
        return subject->operands[term->kind == TERM_FIRST ? 0 : 1];
    default: {
        Term reduced = term_reduce(logic, subject);
        return reduced == subject ? term : with_subject(logic, term, reduced);
    }
    }
}
