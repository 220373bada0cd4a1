/* What is true below an object whose descendants form a tree, whatever the rest of the heap is. A
 * method that checks a tree says no more than that. */
#include "logic/linear.h"
#include "logic/substitute.h"
#include "prove/theories/writer.h"

#define IS_TREE(object) relation_is_subtree(writer->encoding, r, object)

static Term keeps_null(Writer *writer, const Relation *r, Term object)
{
    Term result = term_true(writer->logic);
    for (size_t i = 0; i < r->fields.count; i++) {
        result = AND(result, EQUAL(READ(r->fields.items[i], object), NIL));
    }
    return result;
}

/* No child of x leads back to it, and no two lead to y. */
static Term branches(Writer *writer, const Relation *r, Term x, Term y)
{
    Term result = term_true(writer->logic);
    for (size_t i = 0; i < r->fields.count; i++) {
        Term child = READ(r->fields.items[i], x);
        result = AND(result, NOT(REACH(r, child, x)));
        for (size_t j = 0; j < i; j++) {
            Term sibling = READ(r->fields.items[j], x);
            result =
                AND(result, NOT(AND(DIFFER(y, NIL), REACH(r, child, y), REACH(r, sibling, y))));
        }
    }
    return OR(EQUAL(x, NIL), result);
}

static Term definition(Writer *writer, const Relation *r, Term root)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    return AND(keeps_null(writer, r, NIL),
               ALL(x, ALL(y, IMPLIES(REACH(r, root, x), branches(writer, r, x, y)))));
}

Term relation_is_subtree(Encoding *encoding, const Relation *relation, Term root)
{
    return term_apply(encoding->logic, relation->subtree->symbol->term, root);
}

Helper *subtree_helper(Encoding *encoding, Relation *relation)
{
    Writer writer = {encoding, encoding->logic, .axioms = NULL};
    Term meaning = term_bind(encoding->logic, TERM_LAMBDA, encoding->z->symbol,
                             definition(&writer, relation, encoding->z));
    Helper *helper = helper_new(encoding, HELPER_SUBTREE, "subtree", meaning);
    helper->relation = relation;
    return helper;
}

void state_subtrees(Writer *writer, const Relation *r)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    state_axiom(writer, "subtree: a leaf", 0,
                IMPLIES(AND(keeps_null(writer, r, NIL), keeps_null(writer, r, x)), IS_TREE(x)));
    state_axiom(writer, "subtree: below one", 0,
                IMPLIES(AND(IS_TREE(x), REACH(r, x, y)), IS_TREE(y)));
    state_axiom(writer, "subtree: branches", 0, IMPLIES(IS_TREE(x), branches(writer, r, x, y)));
    state_axiom(writer, "subtree: ends in null", 0, IMPLIES(IS_TREE(x), REACH(r, x, NIL)));
    state_axiom(writer, "subtree: antisymmetric", 0,
                IMPLIES(AND(IS_TREE(x), REACH(r, x, y), REACH(r, y, x)), EQUAL(x, y)));
    for (size_t i = 0; i < r->fields.count; i++) {
        state_axiom(writer, "subtree: a child", 0,
                    IMPLIES(IS_TREE(x), IS_TREE(READ(r->fields.items[i], x))));
    }
}

void state_subtree_at(Writer *writer, const Relation *r, Term root)
{
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term z = writer->encoding->z;
    state_axiom(writer, "subtree", 0, OR(IS_TREE(root), NOT(definition(writer, r, root))));
    writer->unless = NOT(IS_TREE(root));
    Term both_below = AND(REACH(r, root, y), REACH(r, root, z));
    state_axiom(writer, "subtree: ancestors are in a line", 0,
                IMPLIES(AND(DIFFER(x, NIL), REACH(r, y, x), REACH(r, z, x), both_below),
                        OR(REACH(r, y, z), REACH(r, z, y))));
    for (size_t i = 0; i < r->fields.count; i++) {
        Term child = READ(r->fields.items[i], z);
        state_axiom(writer, "subtree: above a child", 0,
                    IMPLIES(AND(both_below, REACH(r, y, child)),
                            OR(EQUAL(child, NIL), EQUAL(y, child), REACH(r, y, z))));
    }
}

void state_subtrees_of_forest(Writer *writer, const Relation *r)
{
    state_axiom(writer, "subtree: of a forest", 0,
                IMPLIES(r->tree->symbol->term, IS_TREE(writer->encoding->x)));
}

/* That a height or a size is not negative takes an induction over the tree. */
void state_tree_induction(Writer *writer, const Relation *r, Term root, Term field)
{
    Term x = writer->encoding->x;
    Term zero = term_number(writer->logic, 0);
    Term holds = OR(EQUAL(x, NIL), term_at_most(writer->logic, zero, READ(field, x)));
    Term holds_below = term_true(writer->logic);
    for (size_t i = 0; i < r->fields.count; i++) {
        holds_below = AND(holds_below, term_substitute_one(writer->logic, holds, x->symbol,
                                                           READ(r->fields.items[i], x)));
    }
    Term is_inherited = ALL(x, IMPLIES(AND(REACH(r, root, x), holds_below), holds));
    state_axiom(
        writer, "subtree: induction", 1,
        IMPLIES(AND(IS_TREE(root), is_inherited), ALL(x, IMPLIES(REACH(r, root, x), holds))));
}
