/* What can be said of objects: equality, the values of their fields, and paths between them. */
#include "infer/predicates/sources.h"

static void add_field(PoolBuilder *builder, Word field, Word object)
{
    Logic *logic = builder->logic;
    const Vocabulary *vocabulary = builder->vocabulary;
    Term read = term_apply(logic, field.term, object.term);
    bool is_key = read->type->kind == TYPE_INT;
    int cost = field.cost + object.cost;
    add_value(builder, read, cost + is_key);
    for (size_t i = 0; is_key && i < builder->objects.count; i++) {
        Word other = builder->objects.items[i];
        add_order(builder, read, term_apply(logic, field.term, other.term), cost + other.cost);
    }
    for (size_t i = 0; i < vocabulary->fields.count; i++) {
        Term other = vocabulary->fields.items[i].term;
        if (other->kind == TERM_SYMBOL && other->symbol->is_old &&
            other->type == field.term->type && !field.term->symbol->is_old) {
            bool is_same = other->symbol->origin == field.term->symbol;
            add_atom(builder, term_equal(logic, read, term_apply(logic, other, object.term)),
                     object.cost + !is_same + vocabulary->fields.items[i].cost);
        }
    }
}

static void add_reach(PoolBuilder *builder, Term relation, Term from, Term to, int cost)
{
    if (is_affordable(builder, cost)) {
        add_atom(builder, term_reach(builder->logic, from, to, relation->operands, relation->count),
                 cost);
    }
}

static bool is_moving(const PoolBuilder *builder, Term word)
{
    return word->kind == TERM_SYMBOL &&
           symbol_listed(builder->vocabulary->location->written, word->symbol);
}

static void add_paths(PoolBuilder *builder, Word relation, Word from, Word to, bool has_cycles)
{
    Logic *logic = builder->logic;
    Term fields = relation.term;
    int cost = relation.cost + from.cost + to.cost;
    add_reach(builder, fields, from.term, to.term, cost);
    for (size_t i = 0; fields->count > 1 && i < fields->count; i++) {
        add_reach(builder, fields, term_apply(logic, fields->operands[i], from.term), to.term,
                  cost + 1);
    }
    WordList stops = builder->vocabulary->objects;
    for (size_t i = 0; has_cycles && fields->count == 1 && i < stops.count; i++) {
        Word stop = stops.items[i];
        /* A ring is walked from a point that stays put. */
        int steps = cost + stop.cost +
                    (vocabulary_old(builder->vocabulary, stop.term) == stop.term &&
                             !is_moving(builder, stop.term)
                         ? 0
                         : 2);
        if (stop.term != to.term && stop.term != from.term && is_affordable(builder, steps)) {
            Term cut = term_update(logic, fields->operands[0], stop.term, stop.term);
            add_atom(builder, term_reach(logic, from.term, to.term, &cut, 1), steps);
        }
    }
}

static void add_object(PoolBuilder *builder, Word object, bool has_cycles)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    add_value(builder, object.term, object.cost);
    for (size_t i = 0; i < vocabulary->fields.count; i++)
        add_field(builder, vocabulary->fields.items[i], object);
    for (size_t i = 0; i < vocabulary->relations.count; i++) {
        Word relation = vocabulary->relations.items[i];
        add_reach(builder, relation.term, object.term, term_null(builder->logic),
                  1 + relation.cost + object.cost);
        for (size_t j = 0; j < builder->objects.count; j++)
            add_paths(builder, relation, object, builder->objects.items[j], has_cycles);
    }
}

/* Whether, in some reachable state, a variable points into a cycle. */
static bool sees_cycles(const PoolBuilder *builder)
{
    const Vocabulary *vocabulary = builder->vocabulary;
    Logic *logic = builder->logic;
    for (size_t i = 0; i < vocabulary->relations.count; i++) {
        Term fields = vocabulary->relations.items[i].term;
        for (size_t j = 0; fields->count == 1 && j < vocabulary->objects.count; j++)
            if (is_seen_false(builder, term_reach(logic, vocabulary->objects.items[j].term,
                                                  term_null(logic), fields->operands, 1)))
                return true;
    }
    return false;
}

void add_objects(PoolBuilder *builder)
{
    bool has_cycles = sees_cycles(builder);
    for (size_t i = 0; i < builder->objects.count; i++)
        add_object(builder, builder->objects.items[i], has_cycles);
}
