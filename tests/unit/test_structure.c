#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "concrete/generate/random.h"
#include "logic/eval/store.h"
#include "support/sample.h"

static const char program[] =
    "class C { C next; C left; int key; static C a; static C b; static int i; static int j;\n"
    "  static int[] numbers;\n"
    "  /*: public static ghost specvar marked :: objset;\n"
    "      public static ghost specvar keys :: \"int set\";\n"
    "      public static ghost specvar table :: \"(int * obj) set\";\n"
    "      public ghost specvar links :: \"(obj * obj) set\";\n"
    "      public static ghost specvar both :: \"obj * int\";\n"
    "      public static specvar reach :: \"obj => obj => bool\";\n"
    "      vardefs \"reach == (% x y. rtrancl_pt (% u v. u..next = v) x y)\";\n"
    "      public static specvar content :: objset;\n"
    "      vardefs \"content == {x. x ~= null & reach a x}\"; */\n"
    "  static void m() {} }\n";

typedef struct {
    Sample *sample;
    Structure *structure;
    Random random;
} World;

enum { OBJECTS = 6, ARRAY = 5 };

static Term term_of(World *world, const char *text)
{
    return sample_term(world->sample, "C.m", text);
}

static Symbol *symbol_of(World *world, const char *name)
{
    return term_of(world, name)->symbol;
}

static void set_field(World *world, const char *name, Value object, Value value)
{
    structure_set(world->structure, symbol_of(world, name), &object, 1, value);
}

static void set_variable(World *world, const char *name, Value value)
{
    structure_set(world->structure, symbol_of(world, name), NULL, 0, value);
}

/* a -> 1 -> 2 -> 3 -> null with the keys 10, 20, 20; b -> 4; numbers = [3, 5, 5, 9]. */
static int set_up(void **state)
{
    static World world;
    world = (World){.sample = sample_load(program)};
    const Program *loaded = world.sample->program;
    world.structure = structure_new(loaded->logic, loaded->arena, OBJECTS);
    const Value keys[] = {0, 10, 20, 20, 7};
    for (Value object = 0; object < ARRAY; object++) {
        set_field(&world, "C.next", object, object == 1 || object == 2 ? object + 1 : 0);
        set_field(&world, "C.left", object, 0);
        set_field(&world, "C.key", object, keys[object]);
        set_field(&world, "marked", object, object % 2 == 1);
    }
    const Value slots[] = {3, 5, 5, 9};
    for (Value index = 0; index < 4; index++)
        structure_set(world.structure, loaded->int_elements, (Value[]){ARRAY, index}, 2,
                      slots[index]);
    structure_set(world.structure, loaded->length, (Value[]){ARRAY}, 1, 4);
    set_variable(&world, "a", 1);
    set_variable(&world, "b", 4);
    set_variable(&world, "i", -7);
    set_variable(&world, "j", 2);
    set_variable(&world, "numbers", ARRAY);
    *state = &world;
    return 0;
}

static int tear_down(void **state)
{
    sample_free(((World *)*state)->sample);
    return 0;
}

static Truth truth_of(World *world, const char *text)
{
    return structure_judge(world->structure, term_of(world, text), (Bindings){0}).truth;
}

static void expect(World *world, Truth truth, const char *text)
{
    if (truth_of(world, text) != truth)
        fail_msg("%s has truth %d, not %d", text, truth_of(world, text), truth);
}

static void test_arithmetic(void **state)
{
    expect(*state, TRUTH_TRUE, "i div j = -4 & i mod j = 1 & j div i = -1 & j mod i = -5");
    expect(*state, TRUTH_TRUE, "i div (j - 2) = 0 & i mod (j - 2) = i & i * i - j = 47");
    expect(*state, TRUTH_UNDECIDED, "4611686018427387904 * j > 0");
    expect(*state, TRUTH_TRUE, "4611686018427387904 * j > 0 | j = 2");
}

static void test_sets_pairs_and_functions(void **state)
{
    expect(*state, TRUTH_TRUE, "content = {a, a..next, a..next..next} & card content = 3");
    expect(*state, TRUTH_TRUE, "content Int marked = content - {a..next} & b ~: content Un marked");
    expect(*state, TRUTH_FALSE, "content \\<subseteq> marked");
    expect(*state, TRUTH_TRUE, "fst (if j = 2 then (a, i) else (b, j)) = a");
    expect(*state, TRUTH_TRUE, "card {(x, y). x..next = y & y ~= null} = 2");
    expect(*state, TRUTH_TRUE, "fieldWrite C.next b (b..next) = C.next");
    expect(*state, TRUTH_FALSE, "fieldWrite C.next b a = C.next");
    expect(*state, TRUTH_TRUE, "(% s. a : s & b ~: s) content");
    expect(*state, TRUTH_TRUE, "EX (s :: objset). card s = 2 & s \\<subseteq> content Int marked");
}

static void test_reachability(void **state)
{
    expect(*state, TRUTH_TRUE, "reach a null & reach b b & ~(reach (a..next) a) & ~(reach a b)");
    expect(*state, TRUTH_TRUE, "rtrancl_pt (% x y. y..next = x) null a");
    expect(*state, TRUTH_FALSE,
           "rtrancl_pt (% x y. x..next = y & x..key < y..key) a (a..next..next)");
    expect(*state, TRUTH_TRUE, "rtrancl_pt (% x y. 0 <= x & x < 9 & y = x + j) 0 10");
    expect(*state, TRUTH_FALSE, "rtrancl_pt (% x y. 0 <= x & x < 9 & y = x + j) 0 7");
    expect(*state, TRUTH_TRUE, "tree [C.next, C.left]");
    set_field(*state, "C.left", 1, 2);
    expect(*state, TRUTH_FALSE, "tree [C.next, C.left]");
    set_field(*state, "C.next", 3, 1);
    expect(*state, TRUTH_FALSE, "tree [C.next]");
    expect(*state, TRUTH_TRUE, "tree [C.left] & ~(reach a null)");
}

static void test_quantifiers_over_integers(void **state)
{
    expect(*state, TRUTH_TRUE,
           "ALL p q. 0 <= p & p <= q & q < numbers..Array.length --> numbers.[p] <= numbers.[q]");
    expect(*state, TRUTH_FALSE,
           "ALL p q. 0 <= p & p < q & q < numbers..Array.length --> numbers.[p] < numbers.[q]");
    expect(*state, TRUTH_TRUE, "ALL p. numbers.[p] ~= 0 --> 0 <= p & p < 4");
    expect(*state, TRUTH_FALSE, "ALL p. p + j ~= 1000000000000");
    expect(*state, TRUTH_TRUE, "ALL p. EX q. p + j < q & q < p + 4");
    expect(*state, TRUTH_FALSE, "EX q. ALL p. p < q + j");
    expect(*state, TRUTH_FALSE, "EX p. 3 * p = 1000 * j");
    expect(*state, TRUTH_TRUE, "card {p. EX x. x : content & x..key = p} = 2");
    expect(*state, TRUTH_TRUE, "card {p. p < j} = 0 & card {p. i <= p & p < j} = 9");
    expect(*state, TRUTH_UNDECIDED, "ALL p. p * p ~= j");
    expect(*state, TRUTH_UNDECIDED, "ALL p. p mod j < 2");
}

static void test_missing_symbol(void **state)
{
    expect(*state, TRUTH_UNDECIDED, "3 : keys");
    expect(*state, TRUTH_UNDECIDED, "old j = j");
}

static void test_assignment(void **state)
{
    World *world = *state;
    Structure *structure = world->structure;
    assert_true(structure_assign(structure, symbol_of(world, "keys"),
                                 term_of(world, "{p. EX x. x : content & x..key = p}")));
    assert_true(
        structure_assign(structure, symbol_of(world, "keys"), term_of(world, "keys Un {i}")));
    expect(world, TRUTH_TRUE, "keys = {-7, 10, 20}");
    assert_true(structure_assign(structure, symbol_of(world, "table"),
                                 term_of(world, "{(p, x). x : content & x..key = p}")));
    expect(world, TRUTH_TRUE, "(10, a) : table & (20, a) ~: table & card table = 3");
    assert_true(structure_assign(structure, symbol_of(world, "both"), term_of(world, "(b, i)")));
    expect(world, TRUTH_TRUE, "both = (b, -7)");
    assert_false(
        structure_assign(structure, symbol_of(world, "keys"), term_of(world, "{p. p < j}")));
    expect(world, TRUTH_TRUE, "keys = {-7, 10, 20}");
}

static void test_past_and_growth(void **state)
{
    World *world = *state;
    Structure *past = world->structure;
    structure_set(past, symbol_of(world, "C.links"), (Value[]){4, 3, 1}, 3, true);
    world->structure = structure_successor(world->sample->arena, past);
    set_variable(world, "a", 2);
    expect(world, TRUTH_TRUE, "content = old content - {old a} & numbers..Array.length = 4");
    structure_add_object(past, 3);
    structure_add_object(world->structure, 3);
    expect(world, TRUTH_TRUE, "card {x. x..key = 20} = 3 & card (old marked) = 3");
    expect(world, TRUTH_TRUE,
           "b..links = {(x, y). x..key = 20 & x..next = null & y = old a} & a..links = {}");
}

static void test_open_points(void **state)
{
    World *world = *state;
    Interpretation *next = structure_declare(world->structure, symbol_of(world, "C.next"));
    interpretation_make_partial(world->sample->arena, next);
    next->supports[1].reasons = 1;
    next->supports[2].waits = 2;
    next->supports[4].reasons = 4;
    world->structure->is_partial = true;
    expect(world, TRUTH_TRUE, "a..next : content & ~(reach b a)");
    Judgement open =
        structure_judge(world->structure, term_of(world, "b : content"), (Bindings){0});
    assert_int_equal(open.truth, TRUTH_OPEN);
    assert_int_equal(open.support.waits, 2);
    Judgement refuted =
        structure_judge(world->structure,
                        term_of(world, "a..next ~= b & b : content & b..next = a"), (Bindings){0});
    assert_int_equal(refuted.truth, TRUTH_FALSE);
    assert_int_equal(refuted.support.reasons, 4);
}

/* Random formulas, against an evaluation that takes no short cut. */

enum { FORMULAS = 1500, BOX = 9 };

typedef struct {
    World *world;
    Logic *logic;
    Symbol *bound[3];
    size_t depth;
} Maker;

static size_t below(Maker *maker, size_t limit)
{
    return random_below(&maker->world->random, limit);
}

static Term some_number(Maker *maker, int size)
{
    Logic *logic = maker->logic;
    size_t choice = below(maker, size > 0 ? 7 : 3);
    if (choice == 0 || maker->depth == 0)
        return term_number(logic, (Value)below(maker, 13) - 4);
    if (choice < 3)
        return maker->bound[below(maker, maker->depth)]->term;
    Term operand = some_number(maker, size - 1);
    if (choice == 3)
        return term_binary(logic, TERM_MULTIPLY, term_number(logic, (Value)below(maker, 7) - 3),
                           operand);
    if (choice == 4)
        return term_apply(logic,
                          term_apply(logic, maker->world->sample->program->int_elements->term,
                                     term_of(maker->world, "numbers")),
                          operand);
    return term_binary(logic, choice == 5 ? TERM_ADD : TERM_SUBTRACT, operand,
                       some_number(maker, size - 1));
}

/* Each variable is kept between -BOX and BOX, by a guard that comes first or last. */
static Term some_formula(Maker *maker, int size)
{
    static const TermKind comparisons[] = {TERM_EQUAL, TERM_LESS, TERM_LESS_EQUAL};
    Logic *logic = maker->logic;
    size_t choice = size > 0 ? below(maker, 6) : 0;
    if (choice == 0 && maker->depth > 0) {
        Term left = some_number(maker, 2);
        return term_binary(logic, comparisons[below(maker, 3)], left, some_number(maker, 1));
    }
    if (choice == 1)
        return term_not(logic, some_formula(maker, size - 1));
    if (maker->depth == COUNT_OF(maker->bound) || (choice < 4 && maker->depth > 0)) {
        Term left = some_formula(maker, size - 1);
        return term_binary(logic, choice % 2 ? TERM_AND : TERM_OR, left,
                           some_formula(maker, size - 1));
    }
    Symbol *variable = maker->bound[maker->depth++];
    Term body = some_formula(maker, size > 0 ? size - 1 : 0);
    maker->depth--;
    Term guard = term_and(
        logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, -BOX), variable->term),
        term_binary(logic, TERM_LESS_EQUAL, variable->term, term_number(logic, BOX)));
    return term_exists(logic, variable,
                       below(maker, 4) ? term_and(logic, guard, body)
                                       : term_and(logic, body, guard));
}

static bool by_enumeration(Maker *maker, Term formula, Value *values)
{
    if (formula->kind == TERM_EXISTS) {
        size_t level = 0;
        while (maker->bound[level] != formula->symbol)
            level++;
        for (values[level] = -BOX; values[level] <= BOX; values[level]++)
            if (by_enumeration(maker, formula->operands[0], values))
                return true;
        return false;
    }
    if (!formula->has_binder) {
        Value truth = 0;
        assert_true(structure_value(maker->world->structure, formula,
                                    (Bindings){maker->bound, values, COUNT_OF(maker->bound)},
                                    &truth));
        return truth;
    }
    if (formula->kind == TERM_NOT)
        return !by_enumeration(maker, formula->operands[0], values);
    for (size_t i = 0; i < formula->count; i++)
        if (by_enumeration(maker, formula->operands[i], values) == (formula->kind == TERM_OR))
            return formula->kind == TERM_OR;
    return formula->kind != TERM_OR;
}

static void test_sweep_agrees_with_enumeration(void **state)
{
    World *world = *state;
    Maker maker = {world, world->sample->logic, .depth = 0};
    for (size_t i = 0; i < COUNT_OF(maker.bound); i++)
        maker.bound[i] = symbol_new(maker.logic, SYMBOL_BOUND, "p", type_int(maker.logic));
    size_t outcomes[TRUTH_UNDECIDED + 1] = {0};
    for (size_t i = 0; i < FORMULAS; i++) {
        Term formula = some_formula(&maker, 5);
        Truth truth = structure_judge(world->structure, formula, (Bindings){0}).truth;
        outcomes[truth]++;
        if (truth != TRUTH_UNDECIDED &&
            truth != (Truth)by_enumeration(&maker, formula, (Value[3]){0}))
            fail_msg("%s", sample_print(world->sample, "C.m", formula));
    }
    assert_true(outcomes[TRUTH_TRUE] > FORMULAS / 5 && outcomes[TRUTH_FALSE] > FORMULAS / 5);
    assert_true(outcomes[TRUTH_UNDECIDED] < FORMULAS / 20);
}

/* A structure that is marked as partial is evaluated one object at a time. */
static void test_selection_agrees_with_single_objects(void **state)
{
    static const char *const formulas[] = {
        "ALL x. x : content --> reach (x..next) null",
        "EX x y. x ~= y & reach x y & reach y x",
        "ALL x y. x : marked & y ~: content --> x..left ~= y | y = null",
        "EX x. ~(rtrancl_pt (% u v. u..next = v | v = u..left) b x) & x : content - marked",
        "EX x. x ~= b & rtrancl_pt (% u v. v..next = u & u : marked) b x",
        "content Un {null} = {x. reach a x}",
        "card (content Int marked) = 1 | marked \\<subseteq> content",
        "ALL x. (x : marked) = (EX y. y..next = x) | a = x | (ALL x. x..left ~= a)",
        "ALL x. x : marked --> rtrancl_pt (% u v. u..next = v | u..left = v) (x..left) b",
        "EX x. reach (x..left..next) b & ~rtrancl_pt (% u v. v..next = u) x a",
        "ALL x. reach x a = (x..left = x..next) | x..key < x..next..key | x..left..key <= 7",
        "EX (k :: int). 7 < k & k < 20 & (ALL x. x : marked --> x..next..key <= k)",
        "{x. x : marked & x..left..key = x..key} = {}",
    };
    World *world = *state;
    for (size_t i = 0; i < COUNT_OF(formulas); i++) {
        Term formula = term_of(world, formulas[i]);
        size_t trues = 0;
        for (size_t round = 0; round < 200; round++) {
            Value object = random_between(&world->random, 1, OBJECTS - 1);
            set_field(world, round % 2 ? "C.next" : "C.left", object,
                      random_percent(&world->random, 30)
                          ? 0
                          : random_between(&world->random, 0, OBJECTS - 1));
            set_field(world, "marked", object, random_percent(&world->random, 50));
            Truth quick = structure_judge(world->structure, formula, (Bindings){0}).truth;
            Structure *slow = structure_copy(world->sample->arena, world->structure);
            slow->is_partial = true;
            assert_int_equal(quick, structure_judge(slow, formula, (Bindings){0}).truth);
            trues += quick == TRUTH_TRUE;
        }
        assert_in_range(trues, 1, 199);
    }
}

#define TEST(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(test_arithmetic),
        TEST(test_sets_pairs_and_functions),
        TEST(test_reachability),
        TEST(test_quantifiers_over_integers),
        TEST(test_missing_symbol),
        TEST(test_assignment),
        TEST(test_past_and_growth),
        TEST(test_open_points),
        TEST(test_sweep_agrees_with_enumeration),
        TEST(test_selection_agrees_with_single_objects),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
