#include "prove/theories/reachability.h"

#include "logic/first_order.h"
#include "logic/recursion.h"
#include "prove/theories/rewiring.h"

static TermList shape_fields(Encoding *encoding, Term shape)
{
    TermList fields = {0};
    for (size_t i = shape->kind == TERM_REACH ? 2 : 0; i < shape->count; i++) {
        PUSH(encoding->arena, &fields, shape->operands[i]);
    }
    return fields;
}

bool shape_is_encodable(Encoding *encoding, Term shape)
{
    TermList fields = shape_fields(encoding, shape);
    for (size_t i = 0; i < fields.count; i++) {
        Writes writes = writes_of(encoding->arena, fields.items[i]);
        bool is_open = fields.items[i]->loose_count > 0;
        if (writes.is_foreign || (is_open && (fields.count > 1 || shape->kind == TERM_TREE))) {
            return false;
        }
    }
    return true;
}

Term field_read(Encoding *encoding, Term field, Term object)
{
    Term read = term_apply(encoding->logic, field, object);
    return field->kind == TERM_SYMBOL ? read : term_lower(encoding->logic, read);
}

static Term lambda(Encoding *encoding, Term variable, Term body)
{
    return term_bind(encoding->logic, TERM_LAMBDA, variable->symbol, body);
}

static Helper *relation_helper(Encoding *encoding, Relation *relation, HelperKind kind,
                               const char *name, Term meaning)
{
    Helper *helper = helper_new(encoding, kind, name, meaning);
    helper->relation = relation;
    return helper;
}

static bool are_folded_over(Logic *logic, TermList fields)
{
    for (size_t i = 0; i < fields.count; i++) {
        if (fields.items[i]->kind != TERM_SYMBOL ||
            !is_tree_fold_field(logic, fields.items[i]->symbol)) {
            return false;
        }
    }
    return true;
}

static Relation *relation_of(Encoding *encoding, TermList fields)
{
    Logic *logic = encoding->logic;
    Term tree = term_make(logic, TERM_TREE, fields.items, fields.count);
    Relation *relation = table_get(&encoding->relations, tree);
    if (relation) {
        return relation;
    }
    relation = NEW(encoding->arena, Relation);
    table_put(encoding->arena, &encoding->relations, tree, relation);
    relation->fields = fields;
    relation->is_derived = term_false(logic);
    relation->tree = relation_helper(encoding, relation, HELPER_TREE, "forest", tree);
    Term reach = term_reach(logic, encoding->x, encoding->y, fields.items, fields.count);
    reach = lambda(encoding, encoding->x, lambda(encoding, encoding->y, reach));
    relation->reach = relation_helper(encoding, relation, HELPER_REACH, "reaches", reach);
    if (fields.count == 1) {
        Term cut = term_update(logic, fields.items[0], encoding->z, encoding->z);
        Term before =
            lambda(encoding, encoding->z, term_reach(logic, encoding->x, encoding->y, &cut, 1));
        before = lambda(encoding, encoding->x, lambda(encoding, encoding->y, before));
        relation->before = relation_helper(encoding, relation, HELPER_BEFORE, "before", before);
    } else if (are_folded_over(logic, fields)) {
        relation->subtree = subtree_helper(encoding, relation);
    }
    return relation;
}

Term relation_reach(Encoding *encoding, const Relation *relation, Term from, Term to)
{
    if (from == to) {
        return term_true(encoding->logic);
    }
    return term_make(encoding->logic, TERM_APPLY, (Term[]){relation->reach->symbol->term, from, to},
                     3);
}

static Term keeps_null(Encoding *encoding, TermList fields)
{
    Logic *logic = encoding->logic;
    Term null = term_null(logic);
    Term result = term_true(logic);
    for (size_t i = 0; i < fields.count; i++) {
        result = term_and(logic, result,
                          term_equal(logic, field_read(encoding, fields.items[i], null), null));
    }
    return result;
}

Term relation_ends(Encoding *encoding, const Relation *relation, Term object)
{
    return term_and(encoding->logic, keeps_null(encoding, relation->fields),
                    relation_reach(encoding, relation, object, term_null(encoding->logic)));
}

/* Off a cycle, the binary relation says it all, and the ternary one is not needed. */
Term relation_before(Encoding *encoding, const Relation *relation, Term from, Term to, Term stop)
{
    Logic *logic = encoding->logic;
    if (from == to || from == stop) {
        return term_equal(logic, from, to);
    }
    Term reaches = relation_reach(encoding, relation, from, to);
    if (to == stop) {
        return reaches;
    }
    Term passes = term_and(logic, relation_reach(encoding, relation, from, stop),
                           term_and(logic, relation_reach(encoding, relation, stop, to),
                                    term_differ(logic, to, stop)));
    Term ternary =
        term_make(logic, TERM_APPLY, (Term[]){relation->before->symbol->term, from, to, stop}, 4);
    return term_if(logic, relation_ends(encoding, relation, stop),
                   term_and(logic, reaches, term_not(logic, passes)), ternary);
}

/* No edge of `field` from `source` leads to `target`, unless it is the edge `own`. */
static Term is_only_edge(Encoding *encoding, TermList fields, Edge own, size_t field, Term source)
{
    Logic *logic = encoding->logic;
    Term elsewhere =
        term_differ(logic, field_read(encoding, fields.items[field], source), own.target);
    Term same = field == own.field ? term_equal(logic, source, own.source) : term_false(logic);
    return term_or(
        logic, term_or(logic, term_equal(logic, own.target, term_null(logic)), elsewhere), same);
}

Term edges_are_injective(Encoding *encoding, TermList fields)
{
    Logic *logic = encoding->logic;
    Term result = term_true(logic);
    for (size_t i = 0; i < fields.count; i++) {
        Edge edge = {i, encoding->x, field_read(encoding, fields.items[i], encoding->x)};
        for (size_t j = i; j < fields.count; j++) {
            Term only = term_forall(logic, encoding->y->symbol,
                                    is_only_edge(encoding, fields, edge, j, encoding->y));
            result = term_and(logic, result, term_forall(logic, encoding->x->symbol, only));
        }
    }
    return result;
}

/* A cycle is seen at the last of its written objects. */
Term relation_stays_forest(Encoding *encoding, const Relation *relation)
{
    Logic *logic = encoding->logic;
    Rewiring rewiring = rewiring_of(encoding, relation->fields);
    Term no_cycle = term_true(logic);
    Term no_sharing = term_true(logic);
    for (size_t i = 0; i < rewiring.written.count; i++) {
        for (size_t j = 0; j < rewiring.written.items[i].edges.count; j++) {
            Edge edge = rewiring.written.items[i].edges.items[j];
            Term closes =
                rewired_reach(encoding, relation->base, &rewiring, i, edge.target, edge.source);
            no_cycle = term_and(logic, no_cycle,
                                term_or(logic, term_equal(logic, edge.target, term_null(logic)),
                                        term_not(logic, closes)));
            for (size_t k = 0; k < relation->fields.count; k++) {
                no_sharing =
                    term_and(logic, no_sharing,
                             is_only_edge(encoding, relation->fields, edge, k, encoding->x));
            }
        }
    }
    return term_and(logic, no_cycle, term_forall(logic, encoding->x->symbol, no_sharing));
}

static Term reach_after_writes(Encoding *encoding, const Relation *base, const Rewiring *rewiring,
                               Term from, Term to)
{
    return rewired_reach(encoding, base, rewiring, rewiring->written.count, from, to);
}

static Term encode_list(Encoding *encoding, Term shape, const Relation *base,
                        const Rewiring *rewiring)
{
    Logic *logic = encoding->logic;
    if (shape->kind == TERM_REACH) {
        return reach_after_writes(encoding, base, rewiring, shape->operands[0], shape->operands[1]);
    }
    TermList fields = shape_fields(encoding, shape);
    Term ends = reach_after_writes(encoding, base, rewiring, encoding->x, term_null(logic));
    return term_and(logic,
                    term_and(logic, keeps_null(encoding, fields),
                             term_forall(logic, encoding->x->symbol, ends)),
                    edges_are_injective(encoding, fields));
}

/* Cuts are exact on the paths that start in a tree. Of other paths nothing is said. */
static Term encode_in_subtrees(Encoding *encoding, Term path, const Relation *base,
                               const Rewiring *rewiring)
{
    Logic *logic = encoding->logic;
    Term from = path->operands[0];
    Term to = path->operands[1];
    Term is_exact = term_and(logic, keeps_null(encoding, shape_fields(encoding, path)),
                             term_and(logic, term_differ(logic, to, term_null(logic)),
                                      relation_is_subtree(encoding, base, from)));
    for (size_t i = 0; i < rewiring->written.count; i++) {
        const Written *written = &rewiring->written.items[i];
        for (size_t j = 0; j < written->edges.count; j++) {
            Term target = written->edges.items[j].target;
            is_exact = term_and(logic, is_exact, relation_is_subtree(encoding, base, target));
        }
    }
    return term_if(logic, term_and(logic, is_exact, rewiring->fresh.guard),
                   reach_after_writes(encoding, base, rewiring, from, to),
                   opaque_value(encoding, path));
}

static Term encode_forest(Encoding *encoding, Term shape, Relation *base, const Rewiring *rewiring)
{
    Logic *logic = encoding->logic;
    if (base->subtree && shape->kind == TERM_REACH) {
        return encode_in_subtrees(encoding, shape, base, rewiring);
    }
    Relation *written = relation_of(encoding, shape_fields(encoding, shape));
    written->base = base;
    written->fresh = rewiring->fresh.guard;
    written->is_derived = term_and(
        logic, term_and(logic, base->tree->symbol->term, keeps_null(encoding, written->fields)),
        written->fresh);
    Term is_forest = written->tree->symbol->term;
    if (shape->kind == TERM_TREE) {
        return is_forest;
    }
    Term from = shape->operands[0];
    Term to = shape->operands[1];
    Term own = relation_reach(encoding, written, from, to);
    Term derived =
        term_if(logic, term_equal(logic, to, term_null(logic)), term_or(logic, is_forest, own),
                reach_after_writes(encoding, base, rewiring, from, to));
    return term_if(logic, written->is_derived, derived, own);
}

/* `field` with a choice between two fields settled. */
static Term settle(Encoding *encoding, Table *settled, Term field, Term condition, bool value)
{
    Term result = table_get(settled, field);
    if (result || (field->kind != TERM_UPDATE && field->kind != TERM_IF)) {
        return result ? result : field;
    }
    Term operands[] = {field->operands[0], field->operands[1], field->operands[2]};
    if (field->kind == TERM_UPDATE) {
        operands[0] = settle(encoding, settled, operands[0], condition, value);
    } else {
        operands[0] = operands[0] == condition ? term_bool(encoding->logic, value) : operands[0];
        operands[1] = settle(encoding, settled, operands[1], condition, value);
        operands[2] = settle(encoding, settled, operands[2], condition, value);
    }
    result = term_rebuild(encoding->logic, field, operands);
    table_put(encoding->arena, settled, field, result);
    return result;
}

static Term encode_branch(Encoding *encoding, Term shape, Term condition, bool value)
{
    Table settled = {0};
    Term *operands = arena_copy(encoding->arena, shape->operands, shape->count * sizeof(Term));
    for (size_t i = shape->kind == TERM_REACH ? 2 : 0; i < shape->count; i++) {
        operands[i] = settle(encoding, &settled, operands[i], condition, value);
    }
    return encode_shape(encoding, term_rebuild(encoding->logic, shape, operands));
}

Term encode_shape(Encoding *encoding, Term shape)
{
    TermList fields = shape_fields(encoding, shape);
    for (size_t i = 0; i < fields.count; i++) {
        Writes writes = writes_of(encoding->arena, fields.items[i]);
        if (writes.choice) {
            Term condition = writes.choice->operands[0];
            Term then = encode_branch(encoding, shape, condition, true);
            return term_if(encoding->logic, condition, then,
                           encode_branch(encoding, shape, condition, false));
        }
    }
    Rewiring rewiring = rewiring_of(encoding, fields);
    Relation *base = relation_of(encoding, rewiring.bases);
    if (rewiring.written.count == 0) {
        return shape->kind == TERM_TREE
                   ? base->tree->symbol->term
                   : relation_reach(encoding, base, shape->operands[0], shape->operands[1]);
    }
    if (fields.count > 1) {
        return encode_forest(encoding, shape, base, &rewiring);
    }
    Term list = encode_list(encoding, shape, base, &rewiring);
    return rewiring.fresh.objects.count == 0 ? list
                                             : term_if(encoding->logic, rewiring.fresh.guard, list,
                                                       opaque_value(encoding, shape));
}
