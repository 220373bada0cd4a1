/* The model finder against Z3, on seeded random formulas that grow as a scope's do. */
#include "concrete/generate/random.h"
#include "logic/substitute.h"
#include "prove/finder/finder.h"
#include "prove/z3/selection.h"
#include "prove/z3/solver.h"
#include "support/terms.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

enum { PROBLEMS = 150, ROUNDS = 10, FORMULAS_IN_A_ROUND = 5, SWITCHES = 6, STEPS = 20000000 };

typedef struct {
    const Terms *terms;
    Random random;
    Term relation; /* obj => obj => bool */
    Term between;  /* obj => obj => obj => bool */
    Term array;    /* int => int */
    Term table;    /* int => obj */
    Term switches[SWITCHES];
} Maker;

typedef struct {
    Term condition;
    Term formula;
} Assertion;

static Term any_formula(Maker *maker, int depth);
static Term any_number(Maker *maker, int depth);

static int below(Maker *maker, int bound)
{
    return (int)random_below(&maker->random, (size_t)bound);
}

static Term any_choice(Maker *maker, Term (*any)(Maker *, int), int depth)
{
    Term condition = any_formula(maker, depth);
    Term then = any(maker, depth);
    return term_if(maker->terms->logic, condition, then, any(maker, depth));
}

static Term any_object(Maker *maker, int depth)
{
    const Terms *terms = maker->terms;
    int kind = depth ? below(maker, 6) : 0;
    if (kind < 2)
        return (Term[]){terms->a, terms->b, terms->c, terms->null}[below(maker, 4)];
    if (kind < 4)
        return term_apply(terms->logic, terms->next, any_object(maker, depth - 1));
    return kind == 4 ? term_apply(terms->logic, maker->table, any_number(maker, depth - 1))
                     : any_choice(maker, any_object, depth - 1);
}

static Term any_number(Maker *maker, int depth)
{
    const Terms *terms = maker->terms;
    Logic *logic = terms->logic;
    int kind = depth ? below(maker, 10) : below(maker, 3);
    if (kind < 3)
        return (Term[]){terms->i, terms->j, term_number(logic, below(maker, 7) - 3)}[kind];
    if (kind < 5)
        return term_apply(logic, terms->data, any_object(maker, depth - 1));
    if (kind == 5)
        return any_choice(maker, any_number, depth - 1);
    Term left = any_number(maker, depth - 1);
    if (kind == 6)
        return term_apply(logic, maker->array, left);
    if (kind < 9)
        return term_binary(logic, kind == 7 ? TERM_ADD : TERM_SUBTRACT, left,
                           any_number(maker, depth - 1));
    TermKind scaling = (TermKind[]){TERM_MULTIPLY, TERM_DIV, TERM_MOD}[below(maker, 3)];
    return term_binary(logic, scaling, left, term_number(logic, 2 + below(maker, 2)));
}

static Term any_atom(Maker *maker, int depth)
{
    Logic *logic = maker->terms->logic;
    int kind = below(maker, 5);
    Term (*any)(Maker *, int) = kind < 2 ? any_object : any_number;
    Term left = any(maker, depth);
    Term right = any(maker, depth);
    if (kind == 0 && below(maker, 2))
        return term_make(logic, TERM_APPLY, (Term[]){maker->between, left, right, any(maker, 0)},
                         4);
    if (kind == 0)
        return term_make(logic, TERM_APPLY, (Term[]){maker->relation, left, right}, 3);
    return term_binary(logic,
                       kind < 3    ? TERM_EQUAL
                       : kind == 3 ? TERM_LESS
                                   : TERM_LESS_EQUAL,
                       left, right);
}

static Term any_formula(Maker *maker, int depth)
{
    static const TermKind connectives[] = {TERM_AND, TERM_OR, TERM_IMPLIES, TERM_EQUAL};
    Logic *logic = maker->terms->logic;
    int kind = depth ? below(maker, 8) : 7;
    if (kind > 5)
        return any_atom(maker, depth);
    if (kind == 5)
        return any_choice(maker, any_formula, depth - 1);
    Term left = any_formula(maker, depth - 1);
    return kind == 4 ? term_not(logic, left)
                     : term_binary(logic, connectives[kind], left, any_formula(maker, depth - 1));
}

static Term constant_of(Logic *logic, Type argument, Type result)
{
    Type type = argument ? type_function(logic, argument, result) : result;
    return symbol_new(logic, SYMBOL_CONSTANT, "c", type)->term;
}

static Maker maker_new(const Terms *terms)
{
    Logic *logic = terms->logic;
    Type object = type_object(logic);
    Type set = type_function(logic, object, type_bool(logic));
    Maker maker = {terms,
                   {1},
                   constant_of(logic, object, set),
                   constant_of(logic, object, type_function(logic, object, set)),
                   constant_of(logic, type_int(logic), type_int(logic)),
                   constant_of(logic, type_int(logic), object),
                   {0}};
    for (size_t i = 0; i < SWITCHES; i++)
        maker.switches[i] = constant_of(logic, NULL, type_bool(logic));
    return maker;
}

static bool holds_for_some(Model *model, Term formula, const Symbol *variable)
{
    bool is_found = false;
    ValueList domain = model->domains[variable->type->kind];
    for (size_t i = 0; i < domain.count; i++) {
        model_bind(model, variable, domain.items[i]);
        is_found |= model_evaluate(model, formula);
    }
    return is_found;
}

/* Windows give what one element at a time does, of a formula and below a quantifier. */
static void check_selection(Model *model, Term formula, const Symbol *variable, Symbol *other)
{
    Term quantified = term_exists(variable->type->logic, other, formula);
    ValueList domain = model->domains[variable->type->kind];
    for (Window window = {variable, 0}; window.first < domain.count; window.first += WINDOW_SIZE) {
        ElementSet all = window_elements(window, domain.count);
        ElementSet some = model_select(model, quantified, window, all);
        model_bind(model, other, 0);
        ElementSet members = model_select(model, formula, window, all);
        for (size_t i = 0; i < WINDOW_SIZE && window.first + i < domain.count; i++) {
            model_bind(model, variable, domain.items[window.first + i]);
            model_bind(model, other, 0);
            assert_int_equal(members >> i & 1, model_evaluate(model, formula));
            assert_int_equal(some >> i & 1, holds_for_some(model, formula, other));
            assert_int_equal(some >> i & 1, model_evaluate(model, quantified));
        }
    }
}

static void check_selections(Maker *maker, Model *model)
{
    const Terms *terms = maker->terms;
    Logic *logic = terms->logic;
    for (Value object = 0; object < (Value)model->objects; object++)
        PUSH(model->arena, &model->domains[TYPE_OBJECT], object);
    for (Value number = -WINDOW_SIZE; number < 8; number++)
        PUSH(model->arena, &model->domains[TYPE_INT], number);
    model_touch(model);
    Symbol *object = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    Symbol *number = symbol_new(logic, SYMBOL_BOUND, "k", type_int(logic));
    Term formula =
        term_substitute_one(logic, any_formula(maker, 2), terms->a->symbol, object->term);
    formula = term_substitute_one(logic, formula, terms->i->symbol, number->term);
    check_selection(model, formula, object, number);
    check_selection(model, formula, number, object);
}

static void check_model(Maker *maker, Finder *finder, const Assertion *assertions, size_t count,
                        TermList assumed)
{
    Model model = {0};
    finder_read_model(finder, &model);
    for (size_t i = 0; i < assumed.count; i++)
        assert_true(model_evaluate(&model, assumed.items[i]));
    for (size_t i = 0; i < count; i++)
        assert_true(!model_evaluate(&model, assertions[i].condition) ||
                    model_evaluate(&model, assertions[i].formula));
    check_selections(maker, &model);
    model_free(&model);
}

/* Z3 refutes the origins and the core alone. */
static void check_refutation(Finder *finder, Context *context, const Assertion *assertions,
                             TermList assumed)
{
    Solver *z3 = solver_new(context);
    IntList origins = finder_origins(finder);
    for (size_t i = 0; i < origins.count; i++)
        solver_assert(z3, assertions[origins.items[i]].condition,
                      assertions[origins.items[i]].formula);
    bool needed[SWITCHES] = {0};
    finder_read_core(finder, assumed, needed);
    Term core[SWITCHES];
    size_t count = 0;
    for (size_t i = 0; i < assumed.count; i++)
        if (needed[i])
            core[count++] = assumed.items[i];
    assert_int_equal(solver_check(z3, (TermList){core, count, count}, STEPS),
                     OUTCOME_UNSATISFIABLE);
    solver_free(z3);
}

static void solve_a_problem(Maker *maker, Context *context, size_t outcomes[3])
{
    Finder *finder = finder_new();
    Assertion assertions[ROUNDS * FORMULAS_IN_A_ROUND];
    Outcome outcome = OUTCOME_SATISFIABLE;
    for (size_t count = 0; count < COUNT_OF(assertions) && outcome != OUTCOME_UNKNOWN;) {
        for (size_t i = 0; i < FORMULAS_IN_A_ROUND; i++, count++) {
            assertions[count].condition = maker->switches[below(maker, SWITCHES)];
            assertions[count].formula = any_formula(maker, 3);
            finder_assert(finder, assertions[count].condition, assertions[count].formula,
                          (int)count);
        }
        size_t first = (size_t)below(maker, SWITCHES);
        TermList assumed = {maker->switches + first, SWITCHES - first, 0};
        outcome = finder_check(finder, assumed, 30000);
        outcomes[outcome]++;
        if (outcome == OUTCOME_SATISFIABLE)
            check_model(maker, finder, assertions, count, assumed);
        if (outcome == OUTCOME_UNSATISFIABLE)
            check_refutation(finder, context, assertions, assumed);
    }
    finder_free(finder);
}

static void models_satisfy_and_refutations_hold(void **state)
{
    const Terms *terms = *state;
    Maker maker = maker_new(terms);
    Context *context = context_open(terms->work.arena);
    size_t outcomes[3] = {0};
    for (size_t i = 0; i < PROBLEMS; i++)
        solve_a_problem(&maker, context, outcomes);
    context_close(context);
    print_message("%zu refuted, %zu satisfied, %zu left open\n", outcomes[0], outcomes[1],
                  outcomes[2]);
    assert_true(outcomes[OUTCOME_SATISFIABLE] > PROBLEMS &&
                outcomes[OUTCOME_UNSATISFIABLE] > PROBLEMS);
    assert_true(outcomes[OUTCOME_UNKNOWN] < PROBLEMS / 4);
}

static void z3_takes_over_what_is_beyond_the_finder(void **state)
{
    Terms *terms = *state;
    Logic *logic = terms->logic;
    Term square = term_binary(logic, TERM_MULTIPLY, terms->i, terms->i);
    Term large = term_binary(logic, TERM_MULTIPLY, terms->i, term_number(logic, INT64_MAX));
    Term larger = term_binary(logic, TERM_ADD, large, large);
    Term zero = term_number(logic, 0);
    Term positive = term_binary(logic, TERM_LESS, zero, terms->i);
    terms_use(terms, "z3", NULL);
    for (size_t i = 0; i < 2; i++) {
        Term goal = term_binary(logic, TERM_LESS, zero, i ? larger : square);
        assert_true(terms_prove(terms, terms_query(terms, goal, positive, NULL)).is_valid);
        long before = terms->work.statistics.handovers;
        assert_false(terms_prove(terms, terms_query(terms, goal, NULL)).is_valid);
        assert_int_equal(terms->work.statistics.handovers, before + 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMS_TEST(models_satisfy_and_refutations_hold),
        TERMS_TEST(z3_takes_over_what_is_beyond_the_finder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
