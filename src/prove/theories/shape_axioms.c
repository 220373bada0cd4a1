/* What is true of reachability in every finite heap. */
#include "logic/first_order.h"
#include "prove/theories/writer.h"

static Term has_edge(Writer *writer, const Relation *relation, Term from, Term to)
{
    Term result = term_false(writer->logic);
    for (size_t i = 0; i < relation->fields.count; i++) {
        result = OR(result, EQUAL(READ(relation->fields.items[i], from), to));
    }
    return result;
}

/* With one field, every object has one path. */
static void state_single_path(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    Term on_cycle = AND(REACH(r, x, y), REACH(r, y, x), DIFFER(x, y));
    state_axiom(writer, "one path", 0,
                IMPLIES(AND(REACH(r, x, y), REACH(r, x, z)), OR(REACH(r, y, z), REACH(r, z, y))));
    state_axiom(writer, "no cycle before null", 0,
                IMPLIES(on_cycle, NOT(relation_ends(writer->encoding, r, x))));
    Term after_x = READ(r->fields.items[0], x);
    Term after_y = READ(r->fields.items[0], y);
    state_axiom(writer, "one way round a cycle", 0,
                IMPLIES(AND(on_cycle, EQUAL(after_x, after_y)), EQUAL(x, y)));
    state_axiom(writer, "a cycle of two", 0,
                IMPLIES(AND(on_cycle, EQUAL(after_x, y), EQUAL(after_y, x), REACH(r, x, z)),
                        OR(EQUAL(z, x), EQUAL(z, y))));
    state_axiom(writer, "no way off a cycle", 0,
                IMPLIES(AND(on_cycle, REACH(r, x, z)), REACH(r, z, x)));
}

void state_reach(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    Term w = writer->encoding->w;
    writer->unless = r->is_derived;
    state_axiom(writer, "reflexive", 0,
                term_make(writer->logic, TERM_APPLY, (Term[]){r->reach->symbol->term, x, x}, 3));
    state_axiom(writer, "transitive", 0,
                IMPLIES(AND(REACH(r, x, y), REACH(r, y, z)), REACH(r, x, z)));
    Term child_reaches = term_false(writer->logic);
    Term is_stuck = term_true(writer->logic);
    for (size_t i = 0; i < r->fields.count; i++) {
        Term child = READ(r->fields.items[i], x);
        child_reaches = OR(child_reaches, REACH(r, child, y));
        is_stuck = AND(is_stuck, EQUAL(child, x));
        state_axiom(writer, "step", 0, REACH(r, x, child));
        /* These two follow from the others, but only once the child is a term to instantiate at. */
        state_axiom(writer, "through a child", 0, IMPLIES(REACH(r, child, y), REACH(r, x, y)));
        state_axiom(writer, "transitive below a child", 0,
                    IMPLIES(AND(REACH(r, child, y), REACH(r, y, z)), REACH(r, child, z)));
    }
    state_axiom(writer, "first step", 0, IMPLIES(REACH(r, x, y), OR(EQUAL(x, y), child_reaches)));
    state_axiom(writer, "stuck", 0, IMPLIES(AND(is_stuck, REACH(r, x, y)), EQUAL(x, y)));
    if (r->fields.count == 1) {
        state_single_path(writer, r);
    }
    Term has_parent = EX(w, AND(has_edge(writer, r, w, x), DIFFER(w, x), REACH(r, y, w)));
    state_axiom(writer, "last step", 2,
                IMPLIES(AND(DIFFER(x, NIL), REACH(r, y, x), DIFFER(x, y)), has_parent));
    Term has_end = EX(w, AND(has_edge(writer, r, w, NIL), DIFFER(w, NIL), REACH(r, x, w)));
    state_axiom(writer, "last object", 3, IMPLIES(AND(REACH(r, x, NIL), DIFFER(x, NIL)), has_end));
    if (r->fields.count == 1) {
        Term next = READ(r->fields.items[0], x);
        state_axiom(writer, "last step round a cycle", 2,
                    IMPLIES(AND(REACH(r, next, x), DIFFER(next, x)),
                            EX(w, AND(has_edge(writer, r, w, x), REACH(r, x, w)))));
    }
}

/* A case of "last step" that costs one witness, for an object that may well be new. */
void state_no_parent(Writer *writer, const Relation *r, Term object)
{
    Term x = writer->encoding->x;
    writer->unless = r->is_derived;
    state_axiom(writer, "no parent", 0,
                OR(EX(x, has_edge(writer, r, x, object)),
                   ALL(x, IMPLIES(REACH(r, x, object), EQUAL(x, object)))));
}

static void state_children_in_forest(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    for (size_t i = 0; i < r->fields.count; i++) {
        Term child = READ(r->fields.items[i], x);
        state_axiom(writer, "a child ends in null", 0, REACH(r, child, NIL));
        state_axiom(
            writer, "above a child", 0,
            IMPLIES(REACH(r, y, child), OR(EQUAL(child, NIL), EQUAL(y, child), REACH(r, y, x))));
        for (size_t j = 0; j < i; j++) {
            Term sibling = READ(r->fields.items[j], x);
            state_axiom(writer, "siblings are apart", 0,
                        IMPLIES(AND(REACH(r, child, y), REACH(r, sibling, y)), EQUAL(y, NIL)));
        }
    }
}

void state_forest(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    Term is_forest = r->tree->symbol->term;
    Term definition = edges_are_injective(writer->encoding, r->fields);
    for (size_t i = 0; i < r->fields.count; i++) {
        Term child = READ(r->fields.items[i], x);
        definition = AND(EQUAL(READ(r->fields.items[i], NIL), NIL),
                         ALL(x, OR(EQUAL(child, NIL), NOT(REACH(r, child, x)))), definition);
    }
    if (r->base) {
        writer->unless = NOT(r->is_derived);
        state_axiom(writer, "stays a forest", 0,
                    EQUAL(is_forest, relation_stays_forest(writer->encoding, r)));
    }
    writer->unless = r->is_derived;
    state_axiom(writer, "forest", 0, EQUAL(is_forest, definition));
    writer->unless = OR(r->is_derived, NOT(is_forest));
    state_axiom(writer, "ends in null", 0, REACH(r, x, NIL));
    state_axiom(writer, "antisymmetric", 0,
                IMPLIES(AND(REACH(r, x, y), REACH(r, y, x)), EQUAL(x, y)));
    state_axiom(writer, "ancestors are in a line", 0,
                IMPLIES(AND(DIFFER(x, NIL), REACH(r, y, x), REACH(r, z, x)),
                        OR(REACH(r, y, z), REACH(r, z, y))));
    state_children_in_forest(writer, r);
}

#define BEFORE(from, to, stop) relation_before(writer->encoding, r, from, to, stop)

/* Applied as it stands, where relation_before would simplify. */
static Term ternary(Writer *writer, const Relation *r, Term from, Term to, Term stop)
{
    return term_make(writer->logic, TERM_APPLY, (Term[]){r->before->symbol->term, from, to, stop},
                     4);
}

void state_before(Writer *writer, const Relation *r, Term a)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    Term field = r->fields.items[0];
    Term xy = ternary(writer, r, x, y, a);
    Term xz = ternary(writer, r, x, z, a);
    Term yz = ternary(writer, r, y, z, a);
    Term xa = ternary(writer, r, x, a, a);
    writer->unless = relation_ends(writer->encoding, r, a);
    state_axiom(writer, "before: reflexive", 0, ternary(writer, r, x, x, a));
    state_axiom(writer, "before: reaches", 0, IMPLIES(xy, REACH(r, x, y)));
    state_axiom(writer, "before: transitive", 0, IMPLIES(AND(xy, yz), xz));
    state_axiom(writer, "before: one path", 0,
                IMPLIES(AND(xy, xz), OR(yz, ternary(writer, r, z, y, a))));
    state_axiom(writer, "before: stops", 0, IMPLIES(ternary(writer, r, a, x, a), EQUAL(x, a)));
    state_axiom(writer, "before: the stop", 0, IMPLIES(REACH(r, x, a), xa));
    state_axiom(writer, "before or after", 0,
                IMPLIES(REACH(r, x, y), OR(xy, AND(xa, ternary(writer, r, READ(field, a), y, a)))));
    state_axiom(writer, "before: step", 0,
                OR(EQUAL(x, a), ternary(writer, r, x, READ(field, x), a)));
    state_axiom(writer, "before: first step", 0,
                IMPLIES(xy, OR(EQUAL(x, y), ternary(writer, r, READ(field, x), y, a))));
    state_axiom(writer, "before: antisymmetric", 0,
                IMPLIES(AND(xy, ternary(writer, r, y, x, a), xa), EQUAL(x, y)));
}

void state_two_stops(Writer *writer, const Relation *r, Term a, Term b)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term passes_b = AND(BEFORE(x, b, a), BEFORE(b, y, a), DIFFER(y, b));
    writer->unless =
        OR(relation_ends(writer->encoding, r, a), relation_ends(writer->encoding, r, b));
    state_axiom(writer, "one stop is first", 0,
                IMPLIES(REACH(r, x, a), OR(BEFORE(x, a, b), BEFORE(x, b, a))));
    state_axiom(writer, "only one stop is first", 0,
                IMPLIES(AND(BEFORE(x, a, b), BEFORE(x, b, a)), EQUAL(a, b)));
    state_axiom(writer, "the other stop is passed or not", 0,
                IMPLIES(BEFORE(x, y, a), OR(BEFORE(x, y, b), passes_b)));
    state_axiom(writer, "past the other stop", 0,
                IMPLIES(AND(passes_b, REACH(r, x, a)), NOT(BEFORE(x, y, b))));
}

static Term related(Writer *writer, Term relation, Term from, Term to)
{
    Logic *logic = writer->logic;
    return term_lower(logic, term_apply(logic, term_apply(logic, relation, from), to));
}

void state_closure(Writer *writer, const Helper *closure)
{
    Type type = closure->subject->type->first;
    Term x = symbol_new(writer->logic, SYMBOL_BOUND, "x", type)->term;
    Term y = symbol_new(writer->logic, SYMBOL_BOUND, "y", type)->term;
    Term z = symbol_new(writer->logic, SYMBOL_BOUND, "z", type)->term;
    Term step = closure->subject;
    Term path = closure->applied;
    Term xy = related(writer, path, x, y);
    Term is_proper = AND(xy, DIFFER(x, y));
    state_axiom(writer, "closure: reflexive", 0, related(writer, path, x, x));
    state_axiom(writer, "closure: step", 0, IMPLIES(related(writer, step, x, y), xy));
    state_axiom(writer, "closure: transitive", 0,
                IMPLIES(AND(xy, related(writer, path, y, z)), related(writer, path, x, z)));
    state_axiom(writer, "closure: first step", 2,
                IMPLIES(is_proper, EX(z, AND(related(writer, step, x, z), DIFFER(x, z),
                                             related(writer, path, z, y)))));
    state_axiom(writer, "closure: last step", 3,
                IMPLIES(is_proper, EX(z, AND(related(writer, path, x, z), DIFFER(z, y),
                                             related(writer, step, z, y)))));
}
