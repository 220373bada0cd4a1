/* A part or an element of a \seq has a meaning only within its bounds. */
#include "front/jml/meaning.h"
#include "logic/linear.h"
#include "logic/sequence.h"

static Meaning of_array(const Reading *reading, const JavaType *type, Term array)
{
    Jml *jml = reading->jml;
    Logic *logic = jml->logic;
    if (!jml->position)
        jml->position = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    Term elements = program_elements(jml->program, type->element)->term;
    Term element = term_make(logic, TERM_APPLY, (Term[]){elements, array, jml->position->term}, 3);
    Term length = term_apply(logic, jml->program->length->term, array);
    Meaning meaning = meaning_of_term(
        logic, sequence_of(logic, jml->position, term_number(logic, 0), length, element));
    meaning.safe = term_differ(logic, array, term_null(logic));
    return meaning;
}

static Meaning part(Logic *logic, Term sequence, Term low, Term high)
{
    Meaning meaning = meaning_of_term(logic, sequence_sub(logic, sequence, low, high));
    meaning.safe = term_and(logic, term_at_most(logic, term_number(logic, 0), low),
                            term_and(logic, term_at_most(logic, low, high),
                                     term_at_most(logic, high, sequence_length(logic, sequence))));
    return meaning;
}

static Meaning element(Logic *logic, Term sequence, Term index, Type type)
{
    Meaning meaning = meaning_of_term(logic, sequence_element(logic, sequence, index, type));
    meaning.safe = sequence_has(logic, sequence, index, type);
    return meaning;
}

Meaning sequence_meaning(const Reading *reading, const Expression *call, const Term *arguments)
{
    Logic *logic = reading->jml->logic;
    switch (sequence_word(call->specified->name)->kind) {
    case WORD_EMPTY:
        return meaning_of_term(logic, sequence_empty(logic));
    case WORD_SINGLETON:
        return meaning_of_term(logic, sequence_singleton(logic, arguments[0]));
    case WORD_CONCAT:
        return meaning_of_term(logic, sequence_concat(logic, arguments[0], arguments[1]));
    case WORD_REVERSE:
        return meaning_of_term(logic, sequence_reverse(logic, arguments[0]));
    case WORD_SUB:
        return part(logic, arguments[0], arguments[1], arguments[2]);
    case WORD_ONE:
        return part(logic, arguments[0], arguments[1], term_offset(logic, arguments[1], 1));
    case WORD_LENGTH:
        return meaning_of_term(logic, sequence_length(logic, arguments[0]));
    case WORD_ELEMENT:
        return element(logic, arguments[0], arguments[1], java_logic_type(logic, call->type));
    case WORD_OF_ARRAY:
        return of_array(reading, call->operands.items[0]->type, arguments[0]);
    default:
        return meaning_of_term(logic, sequence_is_permutation(logic, arguments[0], arguments[1]));
    }
}
