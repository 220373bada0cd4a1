/* Reachability, closure and `tree`. */
#include "logic/eval/evaluation.h"

#include <string.h>

enum { CLOSURE_LIMIT = 64 };

typedef struct {
    Term term;
    const Interpretation *table; /* if the term is just a stored symbol */
} Edge;

static Edge edge_of(const Evaluation *evaluation, Term field)
{
    bool is_stored = field->kind == TERM_SYMBOL && !field->symbol->definition;
    return (Edge){field, is_stored ? structure_find(evaluation->structure, field->symbol) : NULL};
}

static inline Scalar follow(Evaluation *evaluation, Edge edge, const Scope *scope, Value object)
{
    if (edge.table)
        return read_point(evaluation, edge.table, (size_t)object);
    Operand argument = {OPERAND_SCALAR, .scalar = scalar_known(object)};
    return evaluate(evaluation, edge.term, scope,
                    &(Spine){.argument = &argument, .type = edge.term->type->first});
}

/* Most paths follow one stored field, and need no frontier. */
static Scalar search_list(Evaluation *evaluation, const Interpretation *field, Value from,
                          ObjectSet goal)
{
    ObjectSet seen = 0;
    Scalar next = scalar_known(from);
    while (next.status == STATUS_KNOWN && !(seen & object_bit(next.value))) {
        seen |= object_bit(next.value);
        if (seen & goal)
            break;
        next = read_point(evaluation, field, (size_t)next.value);
    }
    return (Scalar){.value = (Value)seen, .status = next.status};
}

/* The objects found along the fields until one of `goal` is; unknown if an edge on the way is. */
static Scalar search_along(Evaluation *evaluation, const Term *fields, size_t count,
                           const Scope *scope, Value from, ObjectSet goal)
{
    Edge edges[FIELD_LIMIT];
    for (size_t i = 0; i < count && i < FIELD_LIMIT; i++)
        edges[i] = edge_of(evaluation, fields[i]);
    if (count == 1 && edges[0].table)
        return search_list(evaluation, edges[0].table, from, goal);
    ObjectSet seen = object_bit(from);
    Status status = STATUS_KNOWN;
    for (ObjectSet pending = seen; pending && !(seen & goal);) {
        Value object = objects_take(&pending);
        for (size_t i = 0; i < count; i++) {
            Edge edge = i < FIELD_LIMIT ? edges[i] : edge_of(evaluation, fields[i]);
            Scalar next = follow(evaluation, edge, scope, object);
            status = status_worse(status, next.status);
            if (next.status == STATUS_KNOWN) {
                pending |= object_bit(next.value) & ~seen;
                seen |= object_bit(next.value);
            }
        }
    }
    return (Scalar){.value = (Value)seen, .status = status};
}

static Scalar reach_along(Evaluation *evaluation, const Term *fields, size_t count,
                          const Scope *scope, Value from, Value to)
{
    uint64_t waits = evaluation->support.waits;
    Scalar seen = search_along(evaluation, fields, count, scope, from, object_bit(to));
    if (!((ObjectSet)seen.value & object_bit(to)))
        return (Scalar){.value = false, .status = seen.status};
    evaluation->support.waits = waits;
    return scalar_known(true);
}

/* The `f` of `x..f = y` or `y = x..f`, or NULL. */
static Term step_field(Term step, const Symbol *from, const Symbol *to)
{
    if (step->kind != TERM_EQUAL || from == to)
        return NULL;
    bool is_reversed = step->operands[0] == to->term;
    Term read = step->operands[is_reversed];
    bool matches = step->operands[!is_reversed] == to->term && read->kind == TERM_APPLY &&
                   read->count == 2 && read->operands[1] == from->term &&
                   read->operands[0]->loose_count == 0;
    return matches ? read->operands[0] : NULL;
}

/* How many fields the relation is the union of; 0 if it is not spelt as one. */
static size_t step_fields(Term relation, Term *fields)
{
    if (relation->kind != TERM_LAMBDA || relation->operands[0]->kind != TERM_LAMBDA)
        return 0;
    Term inner = relation->operands[0];
    Term body = inner->operands[0];
    size_t count = body->kind == TERM_OR ? body->count : 1;
    if (count > FIELD_LIMIT)
        return 0;
    for (size_t i = 0; i < count; i++) {
        Term step = body->kind == TERM_OR ? body->operands[i] : body;
        fields[i] = step_field(step, relation->symbol, inner->symbol);
        if (!fields[i])
            return 0;
    }
    return count;
}

bool fields_of_path(Term path, Fields *fields)
{
    fields->count = path->kind == TERM_CLOSURE ? step_fields(path->operands[2], fields->items) : 0;
    for (size_t i = 2;
         path->kind == TERM_REACH && path->count - 2 <= FIELD_LIMIT && i < path->count; i++)
        fields->items[fields->count++] = path->operands[i];
    return fields->count > 0 && path->operands[0]->type->kind == TYPE_OBJECT;
}

static bool defines_path(Term outer, Fields *fields)
{
    Term inner = outer->kind == TERM_LAMBDA ? outer->operands[0] : NULL;
    Term path = inner && inner->kind == TERM_LAMBDA ? inner->operands[0] : NULL;
    if (!path || !fields_of_path(path, fields) || outer->symbol == inner->symbol ||
        path->operands[0] != outer->symbol->term || path->operands[1] != inner->symbol->term)
        return false;
    for (size_t i = 0; i < fields->count; i++)
        if (fields->items[i]->loose_count > 0)
            return false;
    return true;
}

struct NamedPath {
    Term definition;
    bool is_path;
    Fields fields;
};

const Fields *fields_of_name(Term function)
{
    Symbol *symbol = function->symbol;
    if (function->kind != TERM_SYMBOL || !symbol->definition)
        return NULL;
    if (!symbol->path || symbol->path->definition != symbol->definition) {
        symbol->path = NEW(logic_arena(function->type->logic), struct NamedPath);
        symbol->path->definition = symbol->definition;
        symbol->path->is_path = defines_path(symbol->definition, &symbol->path->fields);
    }
    return symbol->path->is_path ? &symbol->path->fields : NULL;
}

Scalar evaluate_path(Evaluation *evaluation, const Fields *fields, Scalar from, Scalar to)
{
    if (from.status != STATUS_KNOWN || to.status != STATUS_KNOWN)
        return from.status != STATUS_KNOWN ? from : to;
    return reach_along(evaluation, fields->items, fields->count, NULL, from.value, to.value);
}

Scalar evaluate_targets(Evaluation *evaluation, const Fields *fields, Value from)
{
    return search_along(evaluation, fields->items, fields->count, NULL, from, 0);
}

/* A search along any relation on scalars. */
typedef struct {
    Term relation;
    const Scope *scope;
    Value found[CLOSURE_LIMIT];
    size_t count;
    size_t current;
} Closure;

static bool is_found(const Closure *closure, Value value)
{
    for (size_t i = 0; i < closure->count; i++)
        if (closure->found[i] == value)
            return true;
    return false;
}

static Scalar visit_successor(Evaluation *evaluation, const Operand *value, void *context)
{
    Closure *closure = context;
    if (!value->scalar.is_moving && is_found(closure, value->scalar.value))
        return scalar_known(true);
    Type type = closure->relation->type->first;
    Operand from = {OPERAND_SCALAR, .scalar = scalar_known(closure->found[closure->current])};
    Spine second = {.argument = value, .type = type};
    Spine first = {.argument = &from, .type = type, .rest = &second};
    Scalar is_step = evaluate(evaluation, closure->relation, closure->scope, &first);
    if (is_step.status != STATUS_KNOWN)
        return is_step;
    if (!is_step.value || is_found(closure, sweep_pin(&evaluation->sweep, value->scalar).value))
        return scalar_known(true);
    if (closure->count == CLOSURE_LIMIT)
        return scalar_unknown(STATUS_UNDECIDED);
    closure->found[closure->count++] = value->scalar.value;
    return scalar_known(true);
}

static Scalar reach_by(Evaluation *evaluation, Term relation, const Scope *scope, Value from,
                       Value to)
{
    Closure closure = {.relation = relation, .scope = scope, .found = {from}, .count = 1};
    Status status = STATUS_KNOWN;
    for (; !is_found(&closure, to); closure.current++) {
        if (closure.current == closure.count)
            return (Scalar){.status = status};
        Scalar all = evaluate_every(evaluation, relation->type->first, visit_successor, &closure);
        status = status_worse(status, all.status);
    }
    return scalar_known(true);
}

Scalar evaluate_reach(Evaluation *evaluation, Term term, const Scope *scope)
{
    Type type = term->operands[0]->type;
    if (!type_is_basic(type))
        return scalar_unknown(STATUS_UNDECIDED);
    Scalar from = evaluate(evaluation, term->operands[0], scope, NULL);
    if (from.status != STATUS_KNOWN)
        return from;
    Scalar to = evaluate(evaluation, term->operands[1], scope, NULL);
    if (to.status != STATUS_KNOWN)
        return to;
    if (term->kind == TERM_REACH)
        return reach_along(evaluation, term->operands + 2, term->count - 2, scope, from.value,
                           to.value);
    Term fields[FIELD_LIMIT];
    size_t count = type->kind == TYPE_OBJECT ? step_fields(term->operands[2], fields) : 0;
    if (count > 0)
        return reach_along(evaluation, fields, count, scope, from.value, to.value);
    return reach_by(evaluation, term->operands[2], scope, sweep_pin(&evaluation->sweep, from).value,
                    sweep_pin(&evaluation->sweep, to).value);
}

Scalar evaluate_reachable(Evaluation *evaluation, Term term, const Scope *scope)
{
    Scalar from = evaluate(evaluation, term->operands[0], scope, NULL);
    if (from.status != STATUS_KNOWN)
        return from;
    if (term->kind == TERM_REACH)
        return search_along(evaluation, term->operands + 2, term->count - 2, scope, from.value, 0);
    Term fields[FIELD_LIMIT];
    size_t count = step_fields(term->operands[2], fields);
    if (count > 0)
        return search_along(evaluation, fields, count, scope, from.value, 0);
    Closure closure = {
        .relation = term->operands[2], .scope = scope, .found = {from.value}, .count = 1};
    ObjectSet seen = 0;
    for (; closure.current < closure.count; closure.current++) {
        Scalar all = evaluate_every(evaluation, term->operands[0]->type, visit_successor, &closure);
        if (all.status != STATUS_KNOWN)
            return all;
        seen |= object_bit(closure.found[closure.current]);
    }
    return scalar_known((Value)seen);
}

Scalar evaluate_sources(Evaluation *evaluation, const Fields *fields, const Scope *scope, Value to)
{
    size_t objects = evaluation->structure->objects;
    ObjectSet sources[STRUCTURE_OBJECT_LIMIT];
    memset(sources, 0, objects * sizeof *sources);
    for (size_t i = 0; i < fields->count; i++) {
        Edge edge = edge_of(evaluation, fields->items[i]);
        for (Value from = 0; from < (Value)objects; from++) {
            Scalar next = follow(evaluation, edge, scope, from);
            if (next.status != STATUS_KNOWN)
                return next;
            sources[next.value] |= object_bit(from);
        }
    }
    ObjectSet seen = object_bit(to);
    for (ObjectSet pending = seen; pending;) {
        ObjectSet found = sources[objects_take(&pending)] & ~seen;
        pending |= found;
        seen |= found;
    }
    return scalar_known((Value)seen);
}

/* The edges seen so far, from each object to the one that points to it. */
typedef struct {
    ObjectSet has_parent;
    uint8_t parents[STRUCTURE_OBJECT_LIMIT];
    uint64_t reasons[STRUCTURE_OBJECT_LIMIT];
} Forest;

/* Whether the parents lead from `object` to `ancestor`; if so, adds their reasons. */
static bool descends(Evaluation *evaluation, const Forest *forest, Value object, Value ancestor)
{
    uint64_t reasons = 0;
    for (; object != ancestor; object = forest->parents[object]) {
        if (!(forest->has_parent & object_bit(object)))
            return false;
        reasons |= forest->reasons[object];
    }
    evaluation->support.reasons |= reasons;
    return true;
}

/* Whether the forest stays one. */
static bool add_edge(Evaluation *evaluation, Forest *forest, Value from, Value to)
{
    if (to == 0)
        return true;
    if (forest->has_parent & object_bit(to)) {
        evaluation->support.reasons |= forest->reasons[to];
        return false;
    }
    /* Whatever null points to leads back to null or into a cycle. */
    if (from == 0 || descends(evaluation, forest, from, to))
        return false;
    forest->has_parent |= object_bit(to);
    forest->parents[to] = (uint8_t)from;
    forest->reasons[to] = evaluation->support.reasons;
    return true;
}

Scalar evaluate_tree(Evaluation *evaluation, Term term, const Scope *scope, const Spine *spine)
{
    (void)spine;
    Forest forest;
    forest.has_parent = 0;
    Junction junction;
    junction_start(evaluation, &junction, false);
    for (size_t i = 0; i < term->count; i++) {
        Edge edge = edge_of(evaluation, term->operands[i]);
        for (Value from = 0; from < (Value)evaluation->structure->objects; from++) {
            Scalar fits = follow(evaluation, edge, scope, from);
            if (fits.status == STATUS_KNOWN)
                fits.value = add_edge(evaluation, &forest, from, fits.value);
            if (junction_add(evaluation, &junction, fits))
                return junction_end(evaluation, &junction);
        }
    }
    return junction_end(evaluation, &junction);
}
