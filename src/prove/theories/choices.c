/* A number that many branches in a row have each changed by a constant is a sum of small choices.
 * With the bounds of each, a bound on the whole needs no case to be taken apart. */
#include "logic/linear.h"
#include "prove/theories/writer.h"

/* Shorter chains have few cases. */
enum { LEAST_DEPTH = 12 };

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

void state_choice(Writer *writer, Term choice)
{
    bool is_rising = choice->operands[1]->number < choice->operands[2]->number;
    state_axiom(writer, "between its branches", 0,
                AND(term_at_most(writer->logic, choice->operands[is_rising ? 1 : 2], choice),
                    term_at_most(writer->logic, choice, choice->operands[is_rising ? 2 : 1])));
}
