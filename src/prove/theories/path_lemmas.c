/* Facts about reachability whose proofs take induction along a path. */
#include "logic/substitute.h"
#include "prove/theories/writer.h"

static bool is_version(const Relation *first, const Relation *second)
{
    if (first->base || second->base || first->fields.count != second->fields.count) {
        return false;
    }
    for (size_t i = 0; i < first->fields.count; i++) {
        if (first->fields.items[i]->symbol->origin != second->fields.items[i]->symbol->origin) {
            return false;
        }
    }
    return true;
}

bool relation_is_part(const Relation *part, const Relation *whole)
{
    for (size_t i = 0; i < part->fields.count; i++) {
        TermList earlier = {part->fields.items, i, i};
        if (!term_listed(whole->fields, part->fields.items[i]) ||
            term_listed(earlier, part->fields.items[i])) {
            return false;
        }
    }
    return true;
}

static bool has_old_field(const Relation *relation)
{
    for (size_t i = 0; i < relation->fields.count; i++) {
        if (relation->fields.items[i]->symbol->is_old) {
            return true;
        }
    }
    return false;
}

/* Versions are made in the order of the code; those of the entry state come before all. */
static uint64_t age_of(const Relation *relation)
{
    uint64_t age = 0;
    for (size_t i = 0; i < relation->fields.count; i++) {
        const Symbol *field = relation->fields.items[i]->symbol;
        age += field->is_old ? 0 : 1 + (uint64_t)field->id;
    }
    return age;
}

bool relation_precedes(const Relation *earlier, const Relation *later)
{
    return is_version(earlier, later) && age_of(earlier) < age_of(later);
}

static Term edges_differ(Writer *writer, const Relation *first, const Relation *second, Term object)
{
    Term differ = term_false(writer->logic);
    for (size_t i = 0; i < first->fields.count; i++) {
        differ = OR(differ, DIFFER(READ(first->fields.items[i], object),
                                   READ(second->fields.items[i], object)));
    }
    return differ;
}

/* A recursion changes one subtree and leaves its siblings. This case of the frame lemma costs one
 * witness for all the paths in a sibling. */
void state_subtree_frame(Writer *writer, const Relation *first, const Relation *second, Term root)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term w = writer->encoding->w;
    for (size_t i = 0; i < first->fields.count; i++) {
        Term child = READ(first->fields.items[i], root);
        Term is_changed =
            EX(w, AND(REACH(first, child, w), edges_differ(writer, first, second, w)));
        Term is_same = EQUAL(REACH(first, x, y), REACH(second, x, y));
        state_axiom(writer, "frame of a subtree", 0,
                    OR(is_changed, ALL(x, ALL(y, IMPLIES(REACH(first, child, x), is_same)))));
    }
}

/* Paths stay as they were up to the first object whose edges differ. */
static void state_frame(Writer *writer, const Relation *first, const Relation *second)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term w = writer->encoding->w;
    Term turn =
        AND(REACH(first, x, w), REACH(second, x, w), edges_differ(writer, first, second, w));
    if (first->fields.count == 1) {
        turn = AND(
            turn, ALL(y, IMPLIES(REACH(first, x, y), OR(REACH(second, x, y), REACH(first, w, y)))),
            ALL(y, IMPLIES(REACH(second, x, y), OR(REACH(first, x, y), REACH(second, w, y)))));
    }
    /* Between a loop head and the entry, the invariant usually says it already. */
    int level = has_old_field(first) || has_old_field(second) ? 3 : 1;
    state_axiom(writer, "frame", level,
                OR(ALL(y, EQUAL(REACH(first, x, y), REACH(second, x, y))), EX(w, turn)));
}

static void state_part(Writer *writer, const Relation *part, const Relation *whole)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term w = writer->encoding->w;
    Term leaves = term_false(writer->logic);
    for (size_t i = 0; i < whole->fields.count; i++) {
        if (!term_listed(part->fields, whole->fields.items[i])) {
            Term child = READ(whole->fields.items[i], w);
            leaves = OR(leaves, AND(DIFFER(child, w), REACH(whole, child, y)));
        }
    }
    writer->unless = OR(part->is_derived, whole->is_derived);
    state_axiom(writer, "fewer fields", 0, IMPLIES(REACH(part, x, y), REACH(whole, x, y)));
    state_axiom(writer, "first other field", 2,
                IMPLIES(AND(REACH(whole, x, y), DIFFER(y, NIL)),
                        OR(REACH(part, x, y), EX(w, AND(REACH(part, x, w), leaves)))));
}

void state_two_relations(Writer *writer, const Relation *first, const Relation *second)
{
    if (relation_is_part(first, second)) {
        state_part(writer, first, second);
    } else if (relation_precedes(first, second)) {
        state_frame(writer, first, second);
    }
}

/* Paths from one object to two others part somewhere, unless one of the two reaches the other. */
void state_fork(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    Term w = writer->encoding->w;
    Term parts = term_false(writer->logic);
    for (size_t i = 0; i < r->fields.count; i++) {
        for (size_t j = 0; j < r->fields.count; j++) {
            if (i != j) {
                parts = OR(parts, AND(REACH(r, READ(r->fields.items[i], w), y),
                                      REACH(r, READ(r->fields.items[j], w), z)));
            }
        }
    }
    writer->unless = r->is_derived;
    state_axiom(writer, "fork", 3,
                IMPLIES(AND(REACH(r, x, y), REACH(r, x, z)),
                        OR(REACH(r, y, z), REACH(r, z, y), EX(w, AND(REACH(r, x, w), parts)))));
}

/* If each edge of one field is a path of another relation, so is each of its paths. Such a field
 * need be no forest, since shortcuts may share their targets, but it ends unless it has a cycle. */
void state_shortcuts(Writer *writer, const Relation *shortcut, const Relation *walk)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term next = READ(shortcut->fields.items[0], x);
    state_axiom(writer, "shortcuts", 0,
                IMPLIES(ALL(x, REACH(walk, x, next)),
                        ALL(x, ALL(y, IMPLIES(REACH(shortcut, x, y), REACH(walk, x, y))))));
    state_axiom(writer, "an end or a cycle", 0,
                IMPLIES(ALL(x, OR(EQUAL(x, NIL), NOT(REACH(shortcut, next, x)))),
                        ALL(x, REACH(shortcut, x, NIL))));
}

void state_subforest(Writer *writer, const Relation *whole, const Relation *part)
{
    if (relation_is_part(part, whole)) {
        state_axiom(writer, "part of a forest", 0,
                    IMPLIES(whole->tree->symbol->term, part->tree->symbol->term));
    }
}

/* `term` with another in the place of the subterm `from`, which may have loose variables. Binders
 * are left alone. */
static Term exchange(Writer *writer, Term term, Term from, Term to)
{
    if (term == from || term->loose_count == 0 || term_is_binder(term)) {
        return term == from ? to : term;
    }
    Term *operands = NEW_ARRAY(writer->encoding->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = exchange(writer, term->operands[i], from, to);
    }
    return term_rebuild(writer->logic, term, operands);
}

static bool is_read_at(Term term, Term object)
{
    return term->kind == TERM_APPLY && term->count == 2 && term->operands[1] == object;
}

/* Finds, among the connectives of `formula`, an order between one key at `here` and at `next`. */
static Term find_local_order(Term formula, Term here, Term next)
{
    if (formula->kind == TERM_LESS || formula->kind == TERM_LESS_EQUAL) {
        Term left = formula->operands[0];
        Term right = formula->operands[1];
        bool compares = (is_read_at(left, here) && is_read_at(right, next)) ||
                        (is_read_at(left, next) && is_read_at(right, here));
        return compares && left->operands[0] == right->operands[0] ? formula : NULL;
    }
    bool is_connective = formula->kind == TERM_NOT || formula->kind == TERM_AND ||
                         formula->kind == TERM_OR || formula->kind == TERM_IMPLIES;
    for (size_t i = 0; is_connective && i < formula->count; i++) {
        Term found = find_local_order(formula->operands[i], here, next);
        if (found) {
            return found;
        }
    }
    return NULL;
}

/* If the objects of a region are in order with their successors, and a path leaves the region
 * only at its last object, then they are in order with all that they reach. The region and the
 * order are read off a formula about neighbours; the lemma holds for any. */
static void state_global_order(Writer *writer, const Relation *r, Term universal, Term comparison,
                               bool is_asserted)
{
    Logic *logic = writer->logic;
    Term field = r->fields.items[0];
    Symbol *variable = universal->symbol;
    Term here = variable->term;
    Term next = READ(field, here);
    Term y = writer->encoding->y;
    Term region =
        NOT(exchange(writer, universal->operands[0], comparison, term_bool(logic, !is_asserted)));
    Term other =
        NOT(exchange(writer, universal->operands[0], comparison, term_bool(logic, is_asserted)));
    if (region->kind == TERM_FALSE || here == y || (!is_asserted && other->kind != TERM_FALSE)) {
        return;
    }
    Term order = is_asserted ? comparison : NOT(comparison);
    Term goes_on =
        OR(term_substitute_one(logic, region, variable, next), EQUAL(READ(field, next), NIL));
    Term premise =
        AND(EQUAL(READ(field, NIL), NIL), ALL(here, IMPLIES(region, AND(order, goes_on))));
    Term global = IMPLIES(AND(region, REACH(r, here, y), DIFFER(here, y), DIFFER(y, NIL)),
                          exchange(writer, order, next, y));
    state_axiom(writer, "global order", 0, IMPLIES(premise, ALL(here, ALL(y, global))));
}

void state_induction(Writer *writer, const Relation *relation, Term universal)
{
    if (relation->fields.count != 1 || universal->symbol->type != type_object(writer->logic)) {
        return;
    }
    Term here = universal->symbol->term;
    Term comparison =
        find_local_order(universal->operands[0], here, READ(relation->fields.items[0], here));
    if (comparison) {
        state_global_order(writer, relation, universal, comparison, true);
        state_global_order(writer, relation, universal, comparison, false);
    }
}
