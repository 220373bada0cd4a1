#include "prove/mona/field_constraints.h"

#include "logic/one_point.h"
#include "logic/substitute.h"
#include "prove/approximate.h"
#include "prove/walk.h"

typedef struct {
    Logic *logic;
    Arena *arena;
    Term field;
    TermList places, values; /* the reads at closed terms */
    Symbol *source, *target; /* `u` and `y` */
    Term constraint;         /* the part of K that has no further reads */
} Elimination;

static bool is_read(const Elimination *elimination, Term term)
{
    return term->kind == TERM_APPLY && term->operands[0] == elimination->field;
}

static Symbol *new_object(Logic *logic, SymbolKind kind, const char *name)
{
    return symbol_new(logic, kind, name, type_object(logic));
}

static Term name_closed_read(Walk *naming, Term term)
{
    Elimination *elimination = naming->context;
    term = walk_operands(naming, term);
    if (!is_read(elimination, term) || term->loose_count)
        return term;
    Symbol *value = new_object(naming->logic, SYMBOL_CONSTANT, elimination->field->symbol->name);
    PUSH(naming->arena, &elimination->places, term->operands[1]);
    PUSH(naming->arena, &elimination->values, value->term);
    return value->term;
}

/* The first read, so one with no read inside; NULL if there is none. */
static Term first_read(const Elimination *elimination, Term term, bool must_be_closed)
{
    TermList subterms = subterms_of_one(elimination->arena, term);
    for (size_t i = 0; i < subterms.count; i++)
        if (is_read(elimination, subterms.items[i]) &&
            !(must_be_closed && subterms.items[i]->loose_count))
            return subterms.items[i];
    return NULL;
}

/* The body of a fact with constants for its leading variables, those after a premise included. */
static Term open_fact(const Elimination *elimination, Term fact, SymbolList *constants)
{
    Logic *logic = elimination->logic;
    if (fact->kind == TERM_IMPLIES)
        return term_implies(logic, fact->operands[0],
                            open_fact(elimination, fact->operands[1], constants));
    if (fact->kind != TERM_FORALL || fact->symbol->type != type_object(logic))
        return fact;
    Symbol *constant = new_object(logic, SYMBOL_CONSTANT, fact->symbol->name);
    PUSH(elimination->arena, constants, constant);
    Term body = term_substitute_one(logic, fact->operands[0], fact->symbol, constant->term);
    return open_fact(elimination, body, constants);
}

/* What a fact says of `(u, y)`, or NULL if no read is at its leading variables alone. */
static Term constraint_in(const Elimination *elimination, Term fact)
{
    Logic *logic = elimination->logic;
    SymbolList constants = {0};
    Term body = open_fact(elimination, fact, &constants);
    Term read = first_read(elimination, body, true);
    if (!read)
        return NULL;
    body = term_implies(logic, term_equal(logic, read->operands[1], elimination->source->term),
                        term_replace(logic, body, read, elimination->target->term));
    for (size_t i = constants.count; i-- > 0;) {
        Symbol *variable = new_object(logic, SYMBOL_BOUND, constants.items[i]->name);
        body = term_substitute_one(logic, body, constants.items[i], variable->term);
        body = term_quantify(logic, TERM_FORALL, variable, body);
    }
    return body;
}

static Term constraint_at(const Elimination *elimination, Term constraint, Term place, Term value)
{
    Substitution pair = {0};
    substitution_set(elimination->arena, &pair, elimination->source, place);
    substitution_set(elimination->arena, &pair, elimination->target, value);
    return term_substitute(elimination->logic, constraint, &pair);
}

/* The field is a function: `value` agrees with the first `count` named reads. */
static Term agrees(const Elimination *elimination, size_t count, Term place, Term value)
{
    Logic *logic = elimination->logic;
    Term all = term_true(logic);
    for (size_t i = 0; i < count; i++)
        all = term_and(logic, all,
                       term_implies(logic, term_equal(logic, place, elimination->places.items[i]),
                                    term_equal(logic, value, elimination->values.items[i])));
    return all;
}

/* An atom holds of some value that the constraint allows, and if it holds of all. */
static Term quantify_reads(Approximation *approximation, Term atom, Direction direction)
{
    const Elimination *elimination = approximation->context;
    Logic *logic = elimination->logic;
    Term read = first_read(elimination, atom, false);
    if (!read)
        return atom;
    if (atom->has_binder)
        return NULL;
    Symbol *value = new_object(logic, SYMBOL_BOUND, "y");
    Term place = read->operands[1];
    Term is_allowed =
        term_and(logic, constraint_at(elimination, elimination->constraint, place, value->term),
                 agrees(elimination, elimination->places.count, place, value->term));
    atom = replace_outside_binders(logic, elimination->arena, atom, read, value->term);
    atom = approximate(approximation, atom, direction);
    if (direction == DIRECTION_WEAKER)
        return term_exists(logic, value, term_and(logic, is_allowed, atom));
    return term_forall(logic, value, term_implies(logic, is_allowed, atom));
}

static void add_constraint(const Elimination *elimination, Term constraint, TermList *facts)
{
    Logic *logic = elimination->logic;
    for (size_t i = 0; i < elimination->places.count; i++) {
        Term place = elimination->places.items[i];
        Term value = elimination->values.items[i];
        term_conjuncts(elimination->arena, agrees(elimination, i, place, value), facts);
        term_conjuncts(elimination->arena, constraint_at(elimination, constraint, place, value),
                       facts);
    }
    Term has_value = term_exists(logic, elimination->target, constraint);
    term_conjuncts(elimination->arena, term_forall(logic, elimination->source, has_value), facts);
}

TermList eliminate_field(Logic *logic, Arena *arena, Term field, TermList facts, bool *is_exact)
{
    Elimination elimination = {logic, arena, field, .constraint = term_true(logic)};
    elimination.source = new_object(logic, SYMBOL_BOUND, "u");
    elimination.target = new_object(logic, SYMBOL_BOUND, "y");
    facts = walk_all(&(Walk){logic, arena, name_closed_read, .context = &elimination}, facts);

    TermList others = {0};
    Term whole = term_true(logic);
    for (size_t i = 0; i < facts.count; i++) {
        Term fact = facts.items[i];
        Term part = term_mentions(fact, field->symbol) ? constraint_in(&elimination, fact) : NULL;
        if (!part) {
            PUSH(arena, &others, fact);
            continue;
        }
        whole = term_and(logic, whole, part);
        if (!first_read(&elimination, part, false))
            elimination.constraint = term_and(logic, elimination.constraint, part);
    }

    Approximation approximation = {logic, arena, quantify_reads, .context = &elimination};
    others = weaken_all(&approximation, others);
    add_constraint(&elimination, approximate(&approximation, whole, DIRECTION_WEAKER), &others);
    *is_exact &= !approximation.has_changed;
    return others;
}
