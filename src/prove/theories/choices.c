/* A number that many branches in a row have each changed by a constant is a sum of small choices.
 * With the bounds of each, a bound on the whole needs no case to be taken apart. */
#include "logic/linear.h"
#include "prove/theories/writer.h"

/* Shorter chains have few cases. */
enum { LEAST_DEPTH = 12, LONG_SUM = 32 };

bool is_choice_of_numbers(Term term)
{
    return term->kind == TERM_IF && !term->loose_count && !term->has_binder &&
           term->operands[1]->kind == TERM_NUMBER && term->operands[2]->kind == TERM_NUMBER;
}

Term choice_as_sum(Logic *logic, Term term)
{
    int64_t distance = 0;
    if (term->kind != TERM_IF || term->type->kind != TYPE_INT || term->loose_count ||
        term->operands[2]->depth < LEAST_DEPTH ||
        !linear_distance(term->operands[1], term->operands[2], &distance))
        return NULL;
    Term offset =
        term_if(logic, term->operands[0], term_number(logic, distance), term_number(logic, 0));
    return term_binary(logic, TERM_ADD, term->operands[2], offset);
}

/* Z3 simplifies the bounds of a choice away, and then takes the cases apart after all. So in a long
 * sum the choice gets a name. */
bool adds_choice_to_long_sum(Term term)
{
    return term->kind == TERM_ADD && term->operands[0]->depth >= LONG_SUM &&
           is_choice_of_numbers(term->operands[1]);
}

static void state_bounds(Writer *writer, Term choice, Term value)
{
    bool is_rising = choice->operands[1]->number < choice->operands[2]->number;
    state_axiom(writer, "between its branches", 0,
                AND(term_at_most(writer->logic, choice->operands[is_rising ? 1 : 2], value),
                    term_at_most(writer->logic, value, choice->operands[is_rising ? 2 : 1])));
}

void state_choice(Writer *writer, Term choice)
{
    state_bounds(writer, choice, choice);
}

void state_named_choice(Writer *writer, const Helper *name)
{
    state_bounds(writer, name->meaning, name->applied);
    state_axiom(writer, "one of its branches", 0,
                term_if(writer->logic, name->subject,
                        EQUAL(name->applied, name->meaning->operands[1]),
                        EQUAL(name->applied, name->meaning->operands[2])));
}
