#include "prove/linear_view.h"

#include "logic/linear.h"

/* The laws grow with the square of this. */
enum { MOST_PRODUCTS = 6 };

typedef struct {
    Term left, right, value;
} Product;

static bool is_nonlinear(TermKind kind, const Term *operands)
{
    if (kind != TERM_MULTIPLY && kind != TERM_DIV && kind != TERM_MOD)
        return false;
    return operands[1]->kind != TERM_NUMBER &&
           (kind != TERM_MULTIPLY || operands[0]->kind != TERM_NUMBER);
}

static Term uninterpreted(LinearView *view, TermKind kind, const Term *operands)
{
    static const char *const names[] = {"times", "quotient_of", "remainder_of"};
    Logic *logic = view->work->logic;
    size_t which = kind == TERM_MULTIPLY ? 0 : kind == TERM_DIV ? 1 : 2;
    Type number = type_int(logic);
    if (!view->functions[which])
        view->functions[which] =
            symbol_new(logic, SYMBOL_CONSTANT, names[which],
                       type_function(logic, number, type_function(logic, number, number)));
    return term_make(logic, TERM_APPLY,
                     (Term[]){view->functions[which]->term, operands[0], operands[1]}, 3);
}

/* A recursive function is left as it is: its laws are about its very text. */
static Term viewed(LinearView *view, Term term)
{
    Term result =
        term->count && term->kind != TERM_RECURSION ? table_get(&view->views, term) : term;
    if (result)
        return result;
    Term *operands = NEW_ARRAY(view->work->arena, Term, term->count);
    bool has_changed = false;
    for (size_t i = 0; i < term->count; i++) {
        operands[i] = viewed(view, term->operands[i]);
        has_changed |= operands[i] != term->operands[i];
    }
    if (is_nonlinear(term->kind, operands))
        result = uninterpreted(view, term->kind, operands);
    else
        result = has_changed ? term_rebuild(view->work->logic, term, operands) : term;
    table_put(view->work->arena, &view->views, term, result);
    return result;
}

static void collect_products(const LinearView *view, Term term, Table *seen, TermList *products)
{
    if (table_get(seen, term) || term->kind == TERM_RECURSION)
        return;
    table_put(view->work->arena, seen, term, term);
    if (term->kind == TERM_APPLY && term->operands[0] == view->functions[0]->term &&
        term->loose_count == 0 && products->count < MOST_PRODUCTS)
        PUSH(view->work->arena, products, term);
    for (size_t i = 0; i < term->count; i++)
        collect_products(view, term->operands[i], seen, products);
}

/* A product grows with its factors, and by one factor for each step of the other. */
static Term product_law(Logic *logic, Product first, Product second)
{
    Term zero = term_number(logic, 0);
    Term grows[] = {
        term_at_most(logic, zero, first.left), term_at_most(logic, first.left, second.left),
        term_at_most(logic, zero, first.right), term_at_most(logic, first.right, second.right)};
    Term gain = term_if(logic, term_less(logic, first.left, second.left), second.right, zero);
    Term is_next =
        term_and(logic, term_equal(logic, term_offset(logic, first.left, 1), second.left),
                 term_equal(logic, first.right, second.right));
    return term_and(
        logic,
        term_implies(logic, term_make(logic, TERM_AND, grows, COUNT_OF(grows)),
                     term_at_most(logic, term_plus(logic, first.value, gain), second.value)),
        term_implies(logic, is_next,
                     term_equal(logic, term_plus(logic, first.value, first.right), second.value)));
}

static Product product_of(Term times, bool is_turned)
{
    return (Product){times->operands[1 + is_turned], times->operands[2 - is_turned], times};
}

/* Each product is compared with the others, and with that of its one factor with 0. */
static void add_laws(const LinearView *view, Query *linear)
{
    Logic *logic = view->work->logic;
    Arena *arena = view->work->arena;
    Table seen = {0};
    TermList products = {0};
    collect_products(view, linear->goal, &seen, &products);
    for (size_t i = 0; i < linear->hypotheses.count; i++)
        collect_products(view, linear->hypotheses.items[i], &seen, &products);
    Term zero = term_number(logic, 0);
    for (size_t i = 0; i < 2 * products.count; i++) {
        Product own = product_of(products.items[i / 2], i % 2);
        Term law = term_implies(logic, term_equal(logic, own.left, zero),
                                term_equal(logic, own.value, zero));
        law = term_and(logic, law, product_law(logic, (Product){zero, own.right, zero}, own));
        for (size_t j = 0; j < products.count; j++)
            if (j != i / 2)
                law = term_and(logic, law,
                               product_law(logic, product_of(products.items[j], i % 2), own));
        PUSH(arena, &linear->hypotheses, law);
    }
}

bool linear_view(LinearView *view, const Query *query, Query *linear)
{
    bool has_changed = viewed(view, query->goal) != query->goal;
    for (size_t i = 0; i < query->hypotheses.count && !has_changed; i++)
        has_changed = viewed(view, query->hypotheses.items[i]) != query->hypotheses.items[i];
    if (!has_changed)
        return false;
    *linear = (Query){.goal = viewed(view, query->goal),
                      .effort = query->effort < EFFORT_NORMAL ? query->effort : EFFORT_NORMAL,
                      .scope = query->scope ? (const char *)query->scope + 1 : NULL,
                      .wants_core = query->wants_core,
                      .is_batch = query->is_batch,
                      .is_suggestion = query->is_suggestion};
    for (size_t i = 0; i < query->hypotheses.count; i++)
        PUSH(view->work->arena, &linear->hypotheses, viewed(view, query->hypotheses.items[i]));
    if (view->functions[0])
        add_laws(view, linear);
    return true;
}

Reply linear_reply(const Query *query, const Query *linear, Reply reply)
{
    size_t kept = 0;
    for (size_t i = 0; i < reply.core.count; i++)
        for (size_t j = 0; j < query->hypotheses.count; j++)
            if (linear->hypotheses.items[j] == reply.core.items[i]) {
                reply.core.items[kept++] = query->hypotheses.items[j];
                break;
            }
    reply.core.count = kept;
    return reply;
}
