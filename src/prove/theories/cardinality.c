/* Simple facts about the sizes of sets of objects: enough to count insertions and removals. */
#include "logic/linear.h"
#include "logic/substitute.h"
#include "prove/theories/writer.h"

static Term contains(Writer *writer, Term set, Term element)
{
    return term_substitute_one(writer->logic, set->operands[0], set->symbol, element);
}

static Term at_most(Writer *writer, Term left, Term right, int64_t slack)
{
    Logic *logic = writer->logic;
    return term_binary(logic, TERM_LESS_EQUAL, left,
                       term_binary(logic, TERM_ADD, right, term_number(logic, slack)));
}

static bool is_finite(const Helper *count)
{
    return count->subject->type->first->kind == TYPE_OBJECT;
}

void state_cardinality(Writer *writer, const Helper *count)
{
    Term zero = term_number(writer->logic, 0);
    state_axiom(writer, "size is not negative", 0, at_most(writer, zero, count->applied, 0));
    if (is_finite(count)) {
        Term x = writer->encoding->x;
        Term y = writer->encoding->y;
        Term has_x = contains(writer, count->subject, x);
        Term has_both = AND(has_x, contains(writer, count->subject, y));
        state_axiom(writer, "size 0", 0,
                    EQUAL(at_most(writer, count->applied, zero, 0), ALL(x, NOT(has_x))));
        state_axiom(writer, "size 1", 0,
                    EQUAL(at_most(writer, count->applied, zero, 1),
                          ALL(x, ALL(y, IMPLIES(has_both, EQUAL(x, y))))));
    }
}

void state_two_cardinalities(Writer *writer, const Helper *smaller, const Helper *larger)
{
    if (!is_finite(smaller) || !is_finite(larger)) {
        return;
    }
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term small_set = smaller->subject;
    Term small_size = smaller->applied;
    /* Two families of sets, such as each instance's before and after, are compared member by
     * member. */
    if (small_size->loose_count == 1 && larger->applied->loose_count == 1 &&
        small_size->loose[0]->type == larger->applied->loose[0]->type) {
        Symbol *index = small_size->loose[0];
        small_set =
            term_substitute_one(writer->logic, small_set, index, larger->applied->loose[0]->term);
        small_size =
            term_substitute_one(writer->logic, small_size, index, larger->applied->loose[0]->term);
    }
    Term extra_x = AND(contains(writer, larger->subject, x), NOT(contains(writer, small_set, x)));
    Term extra_y = AND(contains(writer, larger->subject, y), NOT(contains(writer, small_set, y)));
    Term is_subset =
        ALL(x, IMPLIES(contains(writer, small_set, x), contains(writer, larger->subject, x)));
    state_axiom(writer, "subset", 0,
                OR(at_most(writer, small_size, larger->applied, 0), NOT(is_subset)));
    state_axiom(
        writer, "proper subset", 0,
        OR(at_most(writer, small_size, larger->applied, -1), NOT(is_subset), ALL(x, NOT(extra_x))));
    state_axiom(writer, "one more", 0,
                OR(at_most(writer, larger->applied, small_size, 1),
                   EX(x, EX(y, AND(extra_x, extra_y, DIFFER(x, y))))));
}

typedef struct {
    Term size;
    Term has_x;
} Part;

/* Of a family of sets, such as each instance's, the member at `index`. */
static Part part_of(Writer *writer, const Helper *count, Term index)
{
    Part part = {count->applied, contains(writer, count->subject, writer->encoding->x)};
    if (part.size->loose_count == 1 && part.size->loose[0]->type == index->type) {
        Symbol *variable = part.size->loose[0];
        part = (Part){term_substitute_one(writer->logic, part.size, variable, index),
                      term_substitute_one(writer->logic, part.has_x, variable, index)};
    }
    return part;
}

/* The object below which `formula` says that another lies in a tree, or NULL. */
static Term root_in(const Encoding *encoding, Term formula)
{
    for (size_t i = 0; formula->kind == TERM_AND && i < formula->count; i++) {
        Term root = root_in(encoding, formula->operands[i]);
        if (root) {
            return root;
        }
    }
    const Helper *helper = formula->kind == TERM_APPLY && formula->operands[0]->kind == TERM_SYMBOL
                               ? table_get(&encoding->helpers, formula->operands[0]->symbol)
                               : NULL;
    bool is_path = helper && helper->kind == HELPER_REACH && helper->relation->fields.count > 1;
    return is_path && formula->operands[1]->loose_count == 0 ? formula->operands[1] : NULL;
}

void state_sum_of_sizes(Writer *writer, const Helper *all, const Helper *some, const Helper *others)
{
    Encoding *encoding = writer->encoding;
    if (!is_finite(all) || !is_finite(some) || !is_finite(others)) {
        return;
    }
    Part whole = part_of(writer, all, encoding->y);
    Part left = part_of(writer, some, encoding->z);
    Part right = part_of(writer, others, encoding->w);
    Term is_split =
        AND(EQUAL(whole.has_x, OR(left.has_x, right.has_x)), NOT(AND(left.has_x, right.has_x)));
    Term sum = term_binary(writer->logic, TERM_ADD, left.size, right.size);
    if (left.size == right.size) {
        return;
    }
    state_axiom(writer, "two parts", 2,
                OR(EQUAL(whole.size, sum), NOT(ALL(encoding->x, is_split))));
    Term root = root_in(encoding, whole.has_x);
    if (root) {
        Term is_own = AND(whole.has_x, NOT(left.has_x), NOT(right.has_x));
        Term is_forked = term_if(writer->logic, EQUAL(encoding->x, root), is_own, is_split);
        state_axiom(writer, "a root and two parts", 2,
                    OR(EQUAL(whole.size, term_offset(writer->logic, sum, 1)),
                       NOT(ALL(encoding->x, is_forked))));
    }
}
