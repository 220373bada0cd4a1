#include "ir/rules/finite_set.h"

#include "program/visit.h"

enum { MOST_STEPS = 2000 };

typedef struct {
    Specifications *specifications;
    SymbolList
        open; /* the ghosts that are being looked into, and are taken to be finite meanwhile */
    int steps_left;
} Finiteness;

static bool is_finite(Finiteness *finiteness, Term set);

/* Java's fields and arrays hold allocated objects only. */
static bool is_one_of_few(const Finiteness *finiteness, Term object)
{
    if (!object->loose_count)
        return true;
    if (object->kind != TERM_APPLY || object->operands[0]->kind != TERM_SYMBOL)
        return false;
    const Symbol *function = object->operands[0]->symbol;
    const Field *field = field_of(finiteness->specifications, function);
    return function->kind == SYMBOL_ELEMENTS || (field && type_is_reference(field->type));
}

/* A set that depends on a bound variable stands for the union of many. */
static bool is_chosen_among_few(const Finiteness *finiteness, Term set)
{
    return !set->loose_count ||
           (set->kind == TERM_APPLY && set->count == 2 && !set->operands[0]->loose_count &&
            is_one_of_few(finiteness, set->operands[1]));
}

static bool steps_to_few(Finiteness *finiteness, Term relation);

/* Whether the formula holds of finitely many values of the variable. */
static bool bounds(Finiteness *finiteness, Term formula, Term variable)
{
    const Term *operands = formula->operands;
    switch (formula->kind) {
    case TERM_AND:
    case TERM_OR: {
        size_t count = 0;
        for (size_t i = 0; i < formula->count; i++)
            count += bounds(finiteness, operands[i], variable);
        return formula->kind == TERM_AND ? count > 0 : count == formula->count;
    }
    case TERM_EXISTS:
        return bounds(finiteness, operands[0], variable);
    case TERM_EQUAL:
        return (operands[0] == variable && is_one_of_few(finiteness, operands[1])) ||
               (operands[1] == variable && is_one_of_few(finiteness, operands[0]));
    case TERM_MEMBER:
        return operands[0] == variable && is_chosen_among_few(finiteness, operands[1]) &&
               is_finite(finiteness, operands[1]);
    case TERM_REACH:
        return operands[1] == variable && is_one_of_few(finiteness, operands[0]);
    case TERM_CLOSURE:
        return operands[1] == variable && is_one_of_few(finiteness, operands[0]) &&
               steps_to_few(finiteness, operands[2]);
    default:
        return false;
    }
}

static bool steps_to_few(Finiteness *finiteness, Term relation)
{
    Term successors = relation->kind == TERM_LAMBDA ? relation->operands[0] : relation;
    return successors->kind == TERM_LAMBDA &&
           bounds(finiteness, successors->operands[0], successors->symbol->term);
}

typedef struct {
    Finiteness *finiteness;
    const Symbol *ghost;
    bool is_finite;
} Assignments;

static void note_assignment(void *context, Statement *statement)
{
    Assignments *assignments = context;
    if (statement->symbol == assignments->ghost && statement->kind != STATEMENT_TRACK)
        assignments->is_finite &= statement->kind == STATEMENT_GHOST &&
                                  is_finite(assignments->finiteness, statement->value);
}

static bool is_given_finite_sets(Finiteness *finiteness, const Symbol *ghost)
{
    Assignments assignments = {finiteness, ghost, true};
    ClassList classes = finiteness->specifications->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->methods.count; j++)
            body_visit(&(BodyVisitor){&assignments, note_assignment, NULL},
                       classes.items[i]->methods.items[j]->body);
    return assignments.is_finite;
}

static bool is_finite_symbol(Finiteness *finiteness, const Symbol *symbol)
{
    if (symbol->meaning || symbol->definition)
        return is_finite(finiteness, symbol->meaning ? symbol->meaning : symbol->definition);
    Specifications *specifications = finiteness->specifications;
    Symbol *origin = symbol->origin;
    if (origin == specifications->program->alloc || symbol_listed(finiteness->open, origin))
        return true;
    PUSH(specifications->arena, &finiteness->open, origin);
    bool is_finite = field_of(specifications, origin) && is_given_finite_sets(finiteness, origin);
    finiteness->open.count--;
    return is_finite;
}

/* Of a function: whether each of its values is. */
static bool is_finite(Finiteness *finiteness, Term set)
{
    if (finiteness->steps_left-- <= 0)
        return false;
    const Term *operands = set->operands;
    switch (set->kind) {
    case TERM_SET:
        return true;
    case TERM_SYMBOL:

        return is_finite_symbol(finiteness, set->symbol);
    case TERM_APPLY:
    case TERM_LAMBDA:
    case TERM_DIFFERENCE:
    case TERM_INTERSECTION:
        return is_finite(finiteness, operands[0]);
    case TERM_UNION:
    case TERM_UPDATE:
        return is_finite(finiteness, operands[0]) &&
               is_finite(finiteness, operands[set->count - 1]);
    case TERM_IF:
        return is_finite(finiteness, operands[1]) && is_finite(finiteness, operands[2]);
    case TERM_COMPREHENSION:
        return bounds(finiteness, operands[0], set->symbol->term);
    default:
        return false;
    }
}

bool is_finite_set(Specifications *specifications, Term set)
{
    return is_finite(&(Finiteness){specifications, .steps_left = MOST_STEPS}, set);
}
