/* Each of these follows by induction on the length of the range or of the list. */
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/substitute.h"
#include "prove/theories/folds/fold_lemmas.h"
#include "prove/theories/folds/folds.h"
#include "prove/theories/folds/template.h"

#define NUMBER(value) term_number(writer->logic, value)
#define PLUS(left, right) term_binary(writer->logic, TERM_ADD, left, right)
#define MINUS(left, right) term_binary(writer->logic, TERM_SUBTRACT, left, right)
#define TIMES(left, right) term_binary(writer->logic, TERM_MULTIPLY, left, right)
#define LESS(left, right) term_less(writer->logic, left, right)
#define AT_MOST(left, right) term_at_most(writer->logic, left, right)
#define IF(condition, then, otherwise) term_if(writer->logic, condition, then, otherwise)
#define PATH(field, from, to) term_reach(writer->logic, from, to, &(field), 1)

/* A prefix of a constant length is summed out, up to this one. */
enum { LONGEST_SPELT_OUT = 16, LONGEST_TABLE = 65 };

static Term variable(Writer *writer, const char *name, Type type)
{
    return symbol_new(writer->logic, SYMBOL_BOUND, name, type)->term;
}

static Term index_variable(Writer *writer)
{
    return variable(writer, "k", type_int(writer->logic));
}

static Term summand_at(Writer *writer, Series series, Term place)
{
    Term function = template_instance(writer->encoding, series.helper, series.function);
    return term_substitute_one(writer->logic, function->operands[0], function->symbol, place);
}

static Term total_at(Writer *writer, Series series, Term place)
{
    return term_apply(writer->logic, series.function, place);
}

static bool is_between(Term value, int64_t least, int64_t most)
{
    if (value->kind == TERM_IF) {
        return is_between(value->operands[1], least, most) &&
               is_between(value->operands[2], least, most);
    }
    return value->kind == TERM_NUMBER && least <= value->number && value->number <= most;
}

static Term step_from(Writer *writer, Series series, Term index)
{
    return EQUAL(total_at(writer, series, term_offset(writer->logic, index, 1)),
                 PLUS(total_at(writer, series, index), summand_at(writer, series, index)));
}

void state_prefix_step(Writer *writer, Series series, Term end)
{
    if (end->kind == TERM_NUMBER && 0 <= end->number && end->number <= LONGEST_SPELT_OUT) {
        for (int64_t index = 0; index < end->number; index++) {
            state_lemma(writer, "sum: last", 0, step_from(writer, series, NUMBER(index)));
        }
    } else {
        state_lemma(writer, "sum: last", 0,
                    step_from(writer, series, term_offset(writer->logic, end, -1)));
    }
    state_lemma(writer, "sum: next", 1, step_from(writer, series, end));
}

static Term is_within(Writer *writer, Term index, Term low, Term high)
{
    return AND(AT_MOST(low, index), LESS(index, high));
}

void state_stretch_bound(Writer *writer, Series series, const Term ends[2], Term bound)
{
    Term k = index_variable(writer);
    Term summand = summand_at(writer, series, k);
    Term within = is_within(writer, k, ends[0], ends[1]);
    Term sum = MINUS(total_at(writer, series, ends[1]), total_at(writer, series, ends[0]));
    Term even = TIMES(bound, term_minus(writer->logic, ends[1], ends[0]));
    Term is_empty = AT_MOST(ends[1], ends[0]);
    if (is_between(summand, INT64_MIN, bound->number)) {
        state_lemma(writer, "sum: at most", 0, OR(is_empty, AT_MOST(sum, even)));
    } else {
        state_lemma(writer, "sum: some above", 1,
                    OR(is_empty, AT_MOST(sum, even), EX(k, AND(within, LESS(bound, summand)))));
    }
    if (is_between(summand, bound->number, INT64_MAX)) {
        state_lemma(writer, "sum: at least", 0, OR(is_empty, AT_MOST(even, sum)));
    } else {
        state_lemma(writer, "sum: some below", 1,
                    OR(is_empty, AT_MOST(even, sum), EX(k, AND(within, LESS(summand, bound)))));
    }
}

void state_stretch(Writer *writer, Series series, Term low, Term high)
{
    Term k = index_variable(writer);
    Term summand = summand_at(writer, series, k);
    Term within = is_within(writer, k, low, high);
    Term sum = MINUS(total_at(writer, series, high), total_at(writer, series, low));
    Term covers = ALL(k, IMPLIES(within, AT_MOST(summand, sum)));
    state_stretch_bound(writer, series, (Term[]){low, high}, NUMBER(0));
    if (!is_between(summand, 0, 1)) {
        state_lemma(writer, "sum: no part is larger", 2,
                    OR(covers, EX(k, AND(within, LESS(summand, NUMBER(0))))));
        return;
    }
    state_stretch_bound(writer, series, (Term[]){low, high}, NUMBER(1));
    Term others = MINUS(term_minus(writer->logic, high, low), NUMBER(1));
    state_lemma(
        writer, "count: one of them", 2,
        ALL(k, IMPLIES(within, AND(AT_MOST(summand, sum), AT_MOST(sum, PLUS(others, summand))))));
}

void state_two_stretches(Writer *writer, const Series both[2], const Term ends[2], Term points)
{
    Term k = index_variable(writer);
    Term differs = AND(is_within(writer, k, ends[0], ends[1]),
                       DIFFER(summand_at(writer, both[0], k), summand_at(writer, both[1], k)));
    Term sums[2];
    for (size_t side = 0; side < 2; side++) {
        sums[side] =
            MINUS(total_at(writer, both[side], ends[1]), total_at(writer, both[side], ends[0]));
    }
    for (size_t i = 0; i < points->count; i++) {
        Term point = points->operands[i];
        Term counts = is_within(writer, point, ends[0], ends[1]);
        for (size_t j = 0; j < i; j++) {
            counts = AND(counts, DIFFER(point, points->operands[j]));
        }
        for (size_t side = 0; side < 2; side++) {
            sums[side] =
                MINUS(sums[side], IF(counts, summand_at(writer, both[side], point), NUMBER(0)));
        }
        differs = AND(differs, DIFFER(k, point));
    }
    state_lemma(writer, "sum: same parts", 2,
                OR(AT_MOST(ends[1], ends[0]), EQUAL(sums[0], sums[1]), EX(k, differs)));
}

void state_chain(Writer *writer, Series series)
{
    Term field = series.helper->field;
    Term x = writer->encoding->x;
    Term y = writer->encoding->y;
    Term next = READ(field, x);
    Term total = total_at(writer, series, x);
    Term own = summand_at(writer, series, x);
    Term is_counted = AND(DIFFER(x, NIL), NOT(PATH(field, next, x)));
    state_lemma(
        writer, "list: empty", 0,
        IMPLIES(EQUAL(READ(field, NIL), NIL), EQUAL(total_at(writer, series, NIL), NUMBER(0))));
    state_lemma(writer, "list: first", 0,
                EQUAL(total, PLUS(total_at(writer, series, next), IF(is_counted, own, NUMBER(0)))));
    Term is_on = AND(PATH(field, x, y), DIFFER(y, NIL));
    Term summand = summand_at(writer, series, y);
    if (is_between(own, 0, INT64_MAX)) {
        state_lemma(writer, "list: not negative", 0,
                    AT_MOST(IF(EQUAL(x, NIL), NUMBER(0), own), total));
        Term is_passed = AND(DIFFER(x, NIL), NOT(PATH(field, y, x)));
        state_lemma(writer, "list: a suffix", 0,
                    IMPLIES(PATH(field, x, y), AT_MOST(PLUS(total_at(writer, series, y),
                                                            IF(is_passed, own, NUMBER(0))),
                                                       total)));
    } else {
        state_lemma(writer, "list: some below", 2,
                    OR(AT_MOST(NUMBER(0), total), EX(y, AND(is_on, LESS(summand, NUMBER(0))))));
    }
    if (own->kind != TERM_NUMBER) {
        state_lemma(writer, "list: some above", 2,
                    OR(AT_MOST(total, NUMBER(0)), EX(y, AND(is_on, LESS(NUMBER(0), summand)))));
    }
}

void state_two_chains(Writer *writer, Series first, Series second, Term from)
{
    Term field = first.helper->field;
    Term y = variable(writer, "y", from->type);
    Term differs = OR(
        DIFFER(READ(field, y), READ(second.helper->field, y)),
        AND(DIFFER(y, NIL), DIFFER(summand_at(writer, first, y), summand_at(writer, second, y))));
    state_lemma(writer, "list: same parts", 1,
                OR(EQUAL(total_at(writer, first, from), total_at(writer, second, from)),
                   EX(y, AND(PATH(field, from, y), differs))));
}

/* A product of numbers alone is worked out until it overflows: what bounds it takes no less. */
static void state_product_table(Writer *writer, Series series, Term low, Term high, Term applied)
{
    int64_t product = 1;
    Term table = term_true(writer->logic);
    for (int64_t count = 0; count < LONGEST_TABLE; count++) {
        Term index = term_offset(writer->logic, low, count);
        Term factor = summand_at(writer, series, index);
        if (low->kind != TERM_NUMBER || factor->kind != TERM_NUMBER) {
            return;
        }
        table = AND(table, IMPLIES(EQUAL(high, index), EQUAL(applied, NUMBER(product))));
        if (__builtin_mul_overflow(product, factor->number, &product)) {
            state_lemma(writer, "product: of numbers", 0, table);
            return;
        }
    }
}

void state_product(Writer *writer, const Helper *helper, Term applied)
{
    Logic *logic = writer->logic;
    Term low = applied->operands[applied->count - 2];
    Term high = applied->operands[applied->count - 1];
    Series series = {helper, applied->count > 3 ? term_make(logic, TERM_APPLY, applied->operands,
                                                            applied->count - 2)
                                                : applied->operands[0]};
    Term last = term_offset(logic, high, -1);
    Term but_last = term_apply(logic, total_at(writer, series, low), last);
    Term but_first = term_apply(logic, total_at(writer, series, term_offset(logic, low, 1)), high);
    state_lemma(writer, "product: last", 0,
                EQUAL(applied, IF(LESS(low, high),
                                  TIMES(but_last, summand_at(writer, series, last)), NUMBER(1))));
    state_lemma(writer, "product: first", 1,
                IMPLIES(LESS(low, high),
                        EQUAL(applied, TIMES(summand_at(writer, series, low), but_first))));
    state_product_table(writer, series, low, high, applied);
    state_lemma(writer, "product: of one", 0,
                IMPLIES(EQUAL(low, last), EQUAL(applied, summand_at(writer, series, low))));
}

void state_maximum(Writer *writer, const Helper *helper, Term applied)
{
    Fold fold;
    fold_parts(writer->logic, template_instance(writer->encoding, helper, applied), &fold);
    Term k = variable(writer, "k", fold.variable->type);
    Term range = term_substitute_one(writer->logic, fold.range, fold.variable, k);
    Term value = term_substitute_one(writer->logic, fold.value, fold.variable, k);
    state_lemma(writer, "maximum: above all", 0, ALL(k, IMPLIES(range, AT_MOST(value, applied))));
    state_lemma(writer, "maximum: one of them", 0,
                OR(AND(EQUAL(applied, NUMBER(0)), ALL(k, NOT(range))),
                   EX(k, AND(range, EQUAL(value, applied)))));
}

static Term walk_along(Writer *writer, Term field, Term from, Term steps)
{
    return term_make(writer->logic, TERM_ITERATE, (Term[]){field, from, steps}, 3);
}

/* It goes as before the write until it leaves the written object, and from there on as well. */
static void state_written_walk(Writer *writer, Term written, Term applied)
{
    Term from = applied->operands[1];
    Term steps = applied->operands[2];
    Term field = written->operands[0];
    Term source = written->operands[1];
    Term target = written->operands[2];
    Term place =
        MINUS(chain_length(writer->logic, field, from), chain_length(writer->logic, field, source));
    Term is_on = PATH(field, from, source);
    Term is_placed = OR(EQUAL(from, source), AND(is_on, DIFFER(source, NIL), PATH(field, from, NIL),
                                                 EQUAL(READ(field, NIL), NIL)));
    Term rest = MINUS(MINUS(steps, place), NUMBER(1));
    state_lemma(writer, "walk: before a write", 0,
                IMPLIES(OR(NOT(is_on), AND(is_placed, AT_MOST(steps, place))),
                        EQUAL(applied, walk_along(writer, field, from, steps))));
    state_lemma(writer, "walk: after a write", 0,
                IMPLIES(AND(is_placed, LESS(place, steps), NOT(PATH(field, target, source))),
                        EQUAL(applied, walk_along(writer, field, target, rest))));
}

/* On a list that ends, an object is known by how many come after it. */
void state_walk(Writer *writer, const Helper *helper, Term applied)
{
    Term field = helper->field;
    Term from = applied->operands[1];
    Term steps = applied->operands[2];
    if (field->kind == TERM_UPDATE) {
        state_written_walk(writer, field, applied);
        return;
    }
    if (field->kind == TERM_IF) {
        state_lemma(writer, "walk: either field", 0,
                    EQUAL(applied, IF(field->operands[0],
                                      walk_along(writer, field->operands[1], from, steps),
                                      walk_along(writer, field->operands[2], from, steps))));
        return;
    }
    Term length = chain_length(writer->logic, field, from);
    Term is_within = AND(PATH(field, from, NIL), EQUAL(READ(field, NIL), NIL),
                         AT_MOST(NUMBER(0), steps), AT_MOST(steps, length));
    state_lemma(writer, "walk: its place", 0,
                IMPLIES(is_within, AND(PATH(field, from, applied),
                                       EQUAL(chain_length(writer->logic, field, applied),
                                             MINUS(length, steps)))));
    Term later = walk_along(writer, field, READ(field, from), MINUS(steps, NUMBER(1)));
    state_lemma(writer, "walk: first step", 0,
                IMPLIES(LESS(NUMBER(0), steps), EQUAL(applied, later)));
    state_lemma(writer, "walk: no step", 0,
                IMPLIES(AT_MOST(steps, NUMBER(0)), EQUAL(applied, from)));
}
