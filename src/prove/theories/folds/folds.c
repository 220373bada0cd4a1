#include "prove/theories/folds/folds.h"

#include "base/fatal.h"
#include "logic/context.h"
#include "logic/first_order.h"
#include "logic/fold.h"
#include "logic/linear.h"
#include "logic/reduce.h"
#include "logic/substitute.h"
#include "prove/theories/folds/template.h"

/* Each split on a condition doubles the term. */
enum { MOST_SPLITS = 4 };

/* A sum whose summand is 0 where the filter fails. */
typedef struct {
    Encoding *encoding;
    Logic *logic;
    Term whole; /* what it came from, for its loose variables */
    Symbol *variable;
    Interval interval; /* unless it has a field */
    Chain chain;
} Sum;

static bool is_fixed(const Sum *sum, Term term)
{
    for (size_t i = 0; i < term->loose_count; i++) {
        if (term->loose[i] == sum->variable || !term_has_loose(sum->whole, term->loose[i])) {
            return false;
        }
    }
    return true;
}

typedef Term Picker(const Sum *sum, Term term);

static Term pick_within(const Sum *sum, Table *seen, Term term, Picker *pick)
{
    if (!term_has_loose(term, sum->variable) || table_get(seen, term) ||
        (term_is_binder(term) && term_has_loose(sum->whole, term->symbol))) {
        return NULL;
    }
    table_put(sum->encoding->arena, seen, term, term);
    Term found = pick(sum, term);
    for (size_t i = 0; i < term->count && !found; i++) {
        found = pick_within(sum, seen, term->operands[i], pick);
    }
    return found;
}

/* What `pick` makes of the first part of `term` that it takes, among those with the variable. */
static Term pick_first(const Sum *sum, Term term, Picker *pick)
{
    Table seen = {0};
    return pick_within(sum, &seen, term, pick);
}

/* The one value of the variable for which `term`, an equation, holds. */
static Term point_of(const Sum *sum, Term term)
{
    Term point = linear_solution(sum->logic, term, sum->variable);
    for (size_t i = 0; term->kind == TERM_EQUAL && i < 2; i++) {
        point = term->operands[i] == sum->variable->term ? term->operands[1 - i] : point;
    }
    return point && is_fixed(sum, point) ? point : NULL;
}

static Term pick_point_test(const Sum *sum, Term term)
{
    return point_of(sum, term) ? term : NULL;
}

static Term pick_condition(const Sum *sum, Term term)
{
    return term->kind == TERM_IF && is_fixed(sum, term->operands[0]) ? term->operands[0] : NULL;
}

/* What is added to the variable in an index. */
static Term pick_offset(const Sum *sum, Term term)
{
    Term offset = NULL;
    return term->kind == TERM_APPLY &&
                   linear_sign(sum->logic, term->operands[term->count - 1], sum->variable,
                               &offset) > 0 &&
                   is_fixed(sum, offset)
               ? offset
               : NULL;
}

static Term at(const Sum *sum, Term summand, Term point)
{
    return term_substitute_one(sum->logic, summand, sum->variable, point);
}

static Term only_if(Logic *logic, Term condition, Term value)
{
    return term_if(logic, condition, value, term_number(logic, 0));
}

static Term add(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_ADD, left, right);
}

static Term subtract(Logic *logic, Term left, Term right)
{
    return term_binary(logic, TERM_SUBTRACT, left, right);
}

static Term is_first_listed(Logic *logic, TermList points, size_t index)
{
    Term is_first = term_true(logic);
    for (size_t i = 0; i < index; i++) {
        is_first =
            term_and(logic, is_first, term_differ(logic, points.items[index], points.items[i]));
    }
    return is_first;
}

static Term with_plain_indices(const Sum *sum, Table *done, Term term)
{
    if (!term_has_loose(term, sum->variable)) {
        return term;
    }
    Term result = table_get(done, term);
    if (result) {
        return result;
    }
    Term *operands = NEW_ARRAY(sum->encoding->arena, Term, term->count);
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = with_plain_indices(sum, done, term->operands[i]);
        if (term->kind == TERM_APPLY && term_has_loose(operands[i], sum->variable) &&
            operands[i]->type->kind == TYPE_INT) {
            operands[i] = linear_gathered(sum->logic, operands[i]);
        }
    }
    result = term_rebuild(sum->logic, term, operands);
    table_put(sum->encoding->arena, done, term, result);
    return result;
}

/* The sum of the body of the summand's template, with no range yet. */
static Fold summand_template(const Sum *sum, Term summand, Template *template)
{
    Term function = term_bind(sum->logic, TERM_LAMBDA, sum->variable, summand);
    bool is_plain = template_of(sum->encoding, function, template);
    REQUIRE(is_plain);
    return (Fold){TERM_SUM, template->body->symbol, NULL, template->body->operands[0]};
}

static Term over_interval(Logic *logic, Fold fold, Term low, Term high)
{
    fold.range =
        interval_range(logic, fold.variable->term, (Interval){low, high, term_true(logic)});
    return fold_term(logic, fold);
}

static Term applied_at(const Sum *sum, const Helper *helper, const Template *template, Term last)
{
    return template_applied(sum->encoding, helper, template, (TermList){&last, 1, 1});
}

static Term range_sum(const Sum *sum, Term summand)
{
    Logic *logic = sum->logic;
    Term zero = term_number(logic, 0);
    Term offset = pick_first(sum, summand, pick_offset);
    offset = offset ? offset : zero;
    Table done = {0};
    summand = with_plain_indices(sum, &done,
                                 at(sum, summand, subtract(logic, sum->variable->term, offset)));
    Template template;
    Fold fold = summand_template(sum, summand, &template);
    Symbol *end = symbol_new(logic, SYMBOL_BOUND, "end", zero->type);
    Term prefix = subtract(logic, over_interval(logic, fold, zero, end->term),
                           over_interval(logic, fold, end->term, zero));
    Helper *helper = template_helper(sum->encoding, HELPER_PREFIX_SUM, "prefix", &template,
                                     term_bind(logic, TERM_LAMBDA, end, prefix));
    Interval interval = sum->interval;
    Term upper = applied_at(sum, helper, &template, term_plus(logic, interval.high, offset));
    Term lower = applied_at(sum, helper, &template, term_plus(logic, interval.low, offset));
    return only_if(logic, term_less(logic, interval.low, interval.high),
                   subtract(logic, upper, lower));
}

/* A field as a symbol and the objects at which it has been written. */
typedef struct {
    Term base;
    TermList sources;
    Term choice; /* a condition on which the symbol depends */
    Table seen;
} Links;

static Term read_links(Arena *arena, Term field, Links *links)
{
    Term base = table_get(&links->seen, field);
    if (base) {
        return base;
    }
    if (field->kind != TERM_UPDATE && field->kind != TERM_IF) {
        return field;
    }
    base = read_links(arena, field->operands[field->kind == TERM_IF], links);
    if (field->kind == TERM_UPDATE) {
        term_list_add(arena, &links->sources, field->operands[1]);
    } else if (read_links(arena, field->operands[2], links) != base && !links->choice) {
        links->choice = field->operands[0];
    }
    table_put(arena, &links->seen, field, base);
    return base;
}

static Term reaches(Logic *logic, Term field, Term from, Term to)
{
    return term_reach(logic, from, to, &field, 1);
}

/* The sum along the field as it was before the writes. */
typedef struct {
    const Sum *sum;
    Term field;
    TermList sources;
    TermList counts; /* for each source: it is not null, and no earlier one is the same */
    Template template;
    Helper *helper;
} Unwritten;

/* The part of a list before the first source on it. Adds to `is_exact` when that is right. */
static Term piece_from(const Unwritten *old, Term from, Term *is_exact)
{
    Logic *logic = old->sum->logic;
    TermList sources = old->sources;
    Term piece = applied_at(old->sum, old->helper, &old->template, from);
    Term is_source = term_false(logic);
    Term meets_no_cycle = term_true(logic);
    for (size_t i = 0; i < sources.count; i++) {
        Term source = sources.items[i];
        Term meets =
            term_and(logic, old->counts.items[i], reaches(logic, old->field, from, source));
        Term is_first = meets;
        for (size_t j = 0; j < sources.count; j++) {
            Term parts[] = {old->counts.items[j],
                            reaches(logic, old->field, from, sources.items[j]),
                            reaches(logic, old->field, sources.items[j], source)};
            if (j != i) {
                is_first = term_and(logic, is_first,
                                    term_not(logic, term_make(logic, TERM_AND, parts, 3)));
            }
        }
        Term rest = applied_at(old->sum, old->helper, &old->template, source);
        piece = subtract(logic, piece, only_if(logic, is_first, rest));
        is_source = term_or(logic, is_source,
                            term_and(logic, old->counts.items[i], term_equal(logic, from, source)));
        Term on_cycle = reaches(logic, old->field, term_read(logic, old->field, source), source);
        meets_no_cycle =
            term_and(logic, meets_no_cycle, term_not(logic, term_and(logic, meets, on_cycle)));
    }
    *is_exact = term_or(logic, is_source, meets_no_cycle);
    return only_if(logic, term_not(logic, is_source), piece);
}

/* A list that ends consists of its first piece, and of each source on it with the piece after. */
static Term written_chain_sum(Unwritten *old, Term field, Term summand)
{
    const Sum *sum = old->sum;
    Logic *logic = sum->logic;
    Term null = term_null(logic);
    Term from = sum->chain.from;
    for (size_t i = 0; i < old->sources.count; i++) {
        PUSH(sum->encoding->arena, &old->counts,
             term_and(logic, term_differ(logic, old->sources.items[i], null),
                      is_first_listed(logic, old->sources, i)));
    }
    Term is_exact = NULL;
    Term total = piece_from(old, from, &is_exact);
    Term ends[] = {is_exact, reaches(logic, field, from, null),
                   term_equal(logic, term_read(logic, field, null), null),
                   term_equal(logic, term_read(logic, old->field, null), null)};
    Term applies = term_make(logic, TERM_AND, ends, COUNT_OF(ends));
    for (size_t i = 0; i < old->sources.count; i++) {
        Term source = old->sources.items[i];
        Term is_on = term_and(logic, old->counts.items[i], reaches(logic, field, from, source));
        Term piece = piece_from(old, term_read(logic, field, source), &is_exact);
        total =
            add(logic, total, only_if(logic, is_on, add(logic, at(sum, summand, source), piece)));
        applies = term_and(logic, applies, term_implies(logic, is_on, is_exact));
    }
    Term range = chain_range(logic, sum->variable->term, (Chain){field, from, term_true(logic)});
    return term_if(logic, applies, total,
                   opaque_value(sum->encoding, term_sum(logic, sum->variable, range, summand)));
}

static Term chain_sum(const Sum *sum, Term field, Term summand)
{
    Logic *logic = sum->logic;
    Links links = {0};
    links.base = read_links(sum->encoding->arena, field, &links);
    if (links.choice) {
        Term then = term_exchange(logic, field, links.choice, term_true(logic));
        Term otherwise = term_exchange(logic, field, links.choice, term_false(logic));
        return term_if(logic, links.choice, chain_sum(sum, then, summand),
                       chain_sum(sum, otherwise, summand));
    }
    Unwritten old = {sum, links.base, .sources = links.sources};
    Fold fold = summand_template(sum, summand, &old.template);
    Symbol *first = symbol_new(logic, SYMBOL_BOUND, "first", sum->variable->type);
    fold.range =
        chain_range(logic, fold.variable->term, (Chain){links.base, first->term, term_true(logic)});
    old.helper = template_helper(sum->encoding, HELPER_CHAIN_SUM, "along", &old.template,
                                 term_bind(logic, TERM_LAMBDA, first, fold_term(logic, fold)));
    old.helper->field = links.base;
    return links.sources.count ? written_chain_sum(&old, field, summand)
                               : applied_at(sum, old.helper, &old.template, sum->chain.from);
}

static Term split_sum(const Sum *sum, Term summand, int splits)
{
    Logic *logic = sum->logic;
    if (summand == term_number(logic, 0)) {
        return summand;
    }
    Term condition = splits < MOST_SPLITS ? pick_first(sum, summand, pick_condition) : NULL;
    if (!condition) {
        return sum->chain.field ? chain_sum(sum, sum->chain.field, summand)
                                : range_sum(sum, summand);
    }
    Term then = term_exchange(logic, summand, condition, term_true(logic));
    Term otherwise = term_exchange(logic, summand, condition, term_false(logic));
    return term_if(logic, condition, split_sum(sum, then, splits + 1),
                   split_sum(sum, otherwise, splits + 1));
}

/* A write shows as a test of the variable for one point. Elsewhere the test fails. */
static Term sum_with_helpers(const Sum *sum, Term summand)
{
    Logic *logic = sum->logic;
    TermList points = {0};
    Term elsewhere = summand;
    for (Term test = NULL; (test = pick_first(sum, elsewhere, pick_point_test));) {
        term_list_add(sum->encoding->arena, &points, point_of(sum, test));
        Term without = term_exchange(logic, elsewhere, test, term_false(logic));
        if (without == elsewhere) {
            break;
        }
        elsewhere = without;
    }
    Term total = split_sum(sum, elsewhere, 0);
    for (size_t i = 0; i < points.count; i++) {
        Term point = points.items[i];
        Term is_summed = sum->chain.field ? chain_range(logic, point, sum->chain)
                                          : interval_range(logic, point, sum->interval);
        Term change = subtract(logic, at(sum, summand, point), at(sum, elsewhere, point));
        total = add(
            logic, total,
            only_if(logic, term_and(logic, is_summed, is_first_listed(logic, points, i)), change));
    }
    return total;
}

static Term product_with_helper(const Sum *sum, Term factor)
{
    Logic *logic = sum->logic;
    Template template;
    Fold fold = summand_template(sum, factor, &template);
    fold.kind = TERM_PRODUCT;
    Symbol *low = symbol_new(logic, SYMBOL_BOUND, "low", type_int(logic));
    Symbol *high = symbol_new(logic, SYMBOL_BOUND, "high", type_int(logic));
    Term meaning = over_interval(logic, fold, low->term, high->term);
    meaning = term_bind(logic, TERM_LAMBDA, low, term_bind(logic, TERM_LAMBDA, high, meaning));
    Helper *helper = template_helper(sum->encoding, HELPER_PRODUCT, "product", &template, meaning);
    Term ends[] = {sum->interval.low, sum->interval.high};
    return template_applied(sum->encoding, helper, &template, (TermList){ends, 2, 2});
}

static Term maximum_with_helper(Encoding *encoding, Term maximum)
{
    /* The set and the function are taken together, since the whole would be one fixed value. */
    Logic *logic = encoding->logic;
    Template template;
    template_of(encoding, term_binary(logic, TERM_PAIR, maximum->operands[0], maximum->operands[1]),
                &template);
    template.body = term_make(logic, TERM_MAXIMUM, template.body->operands, 2);
    Helper *helper = template_helper(encoding, HELPER_MAXIMUM, "maximum", &template, template.body);
    return template_applied(encoding, helper, &template, (TermList){0});
}

static bool has_plain_variables(Term term)
{
    for (size_t i = 0; i < term->loose_count; i++) {
        if (!type_is_basic(term->loose[i]->type)) {
            return false;
        }
    }
    return true;
}

Term fold_with_helpers(Encoding *encoding, Term term)
{
    Logic *logic = encoding->logic;
    Fold fold;
    if (!has_plain_variables(term) || !fold_parts(logic, term, &fold) ||
        !type_is_basic(fold.variable->type)) {
        return NULL;
    }
    Sum sum = {encoding, logic, term, .variable = fold.variable};
    bool is_range = fold.variable->type->kind == TYPE_INT &&
                    interval_of(logic, fold.variable, fold.range, &sum.interval);
    if (fold.kind == TERM_MAXIMUM) {
        bool is_finite = is_range || fold.variable->type->kind != TYPE_INT;
        return is_finite ? maximum_with_helper(encoding, term) : NULL;
    }
    /* The size of a set of objects has laws of its own. */
    if (!is_range &&
        (term->kind != TERM_SUM || !chain_of(logic, fold.variable, fold.range, &sum.chain))) {
        return NULL;
    }
    Term *filter = is_range ? &sum.interval.filter : &sum.chain.filter;
    Term value = term_if(logic, *filter, fold.value, term_number(logic, fold.kind == TERM_PRODUCT));
    *filter = term_true(logic);
    if (is_range) {
        value = term_given(logic, interval_range(logic, fold.variable->term, sum.interval), value);
    }
    if (fold.kind == TERM_PRODUCT) {
        return product_with_helper(&sum, value);
    }
    if (is_range && value->kind == TERM_NUMBER) {
        Interval interval = sum.interval;
        return only_if(logic, term_less(logic, interval.low, interval.high),
                       term_binary(logic, TERM_MULTIPLY, value,
                                   term_minus(logic, interval.high, interval.low)));
    }
    return sum_with_helpers(&sum, value);
}

Term chain_length(Logic *logic, Term field, Term from)
{
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "e", from->type);
    return term_sum(logic, object,
                    chain_range(logic, object->term, (Chain){field, from, term_true(logic)}),
                    term_number(logic, 1));
}

Term walk_with_helper(Encoding *encoding, Term walk)
{
    Logic *logic = encoding->logic;
    Term field = walk->operands[0];
    Links links = {0};
    if (field->loose_count || read_links(encoding->arena, field, &links)->kind != TERM_SYMBOL ||
        links.choice) {
        return NULL;
    }
    Symbol *from = symbol_new(logic, SYMBOL_BOUND, "from", walk->type);
    Symbol *steps = symbol_new(logic, SYMBOL_BOUND, "steps", type_int(logic));
    Term meaning = term_make(logic, TERM_ITERATE, (Term[]){field, from->term, steps->term}, 3);
    meaning = term_bind(logic, TERM_LAMBDA, from, term_bind(logic, TERM_LAMBDA, steps, meaning));
    Template template = {.body = meaning};
    Helper *helper = template_helper(encoding, HELPER_WALK, "walk", &template, meaning);
    helper->field = field;
    Term arguments[] = {walk->operands[1], term_lower(logic, walk->operands[2])};
    return template_applied(encoding, helper, &template, (TermList){arguments, 2, 2});
}
