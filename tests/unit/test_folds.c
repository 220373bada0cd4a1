/* Every rule and lemma on sums, walks and recursive calls, evaluated on all small states: lists of
 * any shape, cyclic and shared ones too, and short arrays. */
#include "base/source.h"
#include "logic/eval/structure.h"
#include "logic/substitute.h"
#include "logic/unfold.h"
#include "prove/theories/folds/folds.h"
#include "support/sample.h"

#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

/* A formula with more states than BOHNE_HEAPS gets that many, at a stride through them all. */
enum { OBJECTS = 4, SLOTS = 3, USUAL_STATES = 20000, STRIDE = 1000003 };

static const char program[] =
    "class N { N f, g; int key;\n"
    "  static int depth(N n) { return n == null ? 0 : 1 + depth(n.f) + depth(n.g); }\n"
    "  static boolean above(N n, int low) {\n"
    "    return n == null || low < n.key && above(n.f, n.key) && !above(n.g, low); }\n"
    "  static int same(N n) { return n.key == 0 ? 0 : 1 + same(n); }\n"
    "  static N find(N n, int k) { return n == null || n.key == k ? n : find(n.key < k ? n.f : "
    "n.g, k); }\n"
    "  static int digits(int n) { return n == 0 ? 0 : 1 + digits(n / 2); }\n"
    "  static int up(int i, int n) { return i >= n ? 0 : 2 * up(i + 1, n) + 1 / (i - 1); }\n"
    "  static boolean meet(int i, int j) { return i >= j || i + j != 3 && meet(i + 1, j - 2); }\n"
    "  static void m(N a, N b, N c, N d, int[] p, int i, int j, int v, boolean flag) {} }\n";

typedef struct {
    Sample *sample;
    Encoding *encoding;
    uint64_t most_states;
    Table checked;
    NameTable names;
} World;

static int set_up(void **state)
{
    Sample *sample = sample_load(program);
    World *world = NEW(sample->arena, World);
    const char *heaps = getenv("BOHNE_HEAPS");
    *world = (World){sample, encoding_new(sample->logic, sample->arena),
                     .most_states = heaps ? strtoull(heaps, NULL, 10) : USUAL_STATES};
    *state = world;
    return 0;
}

static int tear_down(void **state)
{
    sample_free(((World *)*state)->sample);
    return 0;
}

static Term with_meanings(const World *world, Term term)
{
    SymbolList symbols = {0};
    Substitution meanings = {0};
    term_symbols(world->sample->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Term meaning = encoding_meaning(world->encoding, symbols.items[i]);
        if (meaning) {
            substitution_set(world->sample->arena, &meanings, symbols.items[i],
                             with_meanings(world, meaning));
        }
    }
    return term_substitute(world->sample->logic, term, &meanings);
}

/* One point of a symbol, with the values that it takes. */
typedef struct {
    Symbol *symbol;
    Value arguments[2];
    size_t count;
    Value least;
    uint64_t values;
} Point;

typedef VECTOR(Point) PointList;

static void add_points(Arena *arena, Symbol *symbol, PointList *points)
{
    Type type = symbol->type;
    if (symbol->kind == SYMBOL_ELEMENTS) {
        for (Value index = 0; index < SLOTS; index++) {
            PUSH(arena, points, (Point){symbol, {1, index}, 2, -1, 3});
        }
    } else if (type->kind == TYPE_FUNCTION) {
        bool is_link = type->second->kind == TYPE_OBJECT;
        for (Value object = 0; object < OBJECTS; object++) {
            PUSH(arena, points,
                 (Point){symbol, {object}, 1, is_link ? 0 : -1, is_link ? OBJECTS : 3});
        }
    } else if (strcmp(symbol->name, "p") == 0) {
        PUSH(arena, points, (Point){symbol, .least = 1, .values = 1});
    } else if (type->kind == TYPE_INT) {
        PUSH(arena, points, (Point){symbol, .least = -1, .values = SLOTS + 2});
    } else {
        PUSH(arena, points, (Point){symbol, .values = type->kind == TYPE_BOOL ? 2 : OBJECTS});
    }
}

/* In every other state null has no links, as in Java. */
static void set_state(Structure *state, PointList points, uint64_t number, bool is_java)
{
    for (size_t i = 0; i < points.count; i++) {
        Point point = points.items[i];
        Value value = point.least + (Value)(number % point.values);
        number /= point.values;
        bool is_of_null = point.count == 1 && point.arguments[0] == 0;
        structure_set(state, point.symbol, point.arguments, point.count,
                      is_java && is_of_null ? 0 : value);
    }
}

/* A quantifier over all integers cannot always be evaluated, so the outer ones take a few. */
static bool holds_in(Structure *state, Term formula, Symbol **symbols, Value *values, size_t count)
{
    if (formula->kind != TERM_FORALL || formula->symbol->type->kind != TYPE_INT) {
        Value truth = 0;
        assert_true(structure_value(state, formula, (Bindings){symbols, values, count}, &truth));
        return truth;
    }
    symbols[count] = formula->symbol;
    for (values[count] = -1; values[count] <= SLOTS + 1; values[count]++) {
        if (!holds_in(state, formula->operands[0], symbols, values, count + 1)) {
            return false;
        }
    }
    return true;
}

static bool holds_in_small_states(const World *world, Term formula)
{
    Arena *arena = arena_new();
    formula = term_unfold(world->sample->logic, with_meanings(world, formula));
    SymbolList symbols = {0};
    PointList points = {0};
    term_symbols(arena, formula, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        add_points(arena, symbols.items[i], &points);
    }
    uint64_t states = 1;
    for (size_t i = 0; i < points.count; i++) {
        assert_false(__builtin_mul_overflow(states, points.items[i].values, &states));
    }
    bool takes_all = 2 * states <= world->most_states;
    uint64_t stride = takes_all ? 1 : (states / world->most_states * STRIDE | 1) % states;
    Structure *state = structure_new(world->sample->logic, arena, OBJECTS);
    bool holds = true;
    uint64_t number = 0;
    for (uint64_t i = 0; holds && i < (takes_all ? 2 * states : world->most_states); i++) {
        Symbol *bound[8];
        Value values[8];
        set_state(state, points, number, takes_all ? i >= states : i % 4 > 0);
        holds = holds_in(state, formula, bound, values, 0);
        number = (number + stride + (takes_all ? 0 : i)) % states;
    }
    arena_free(arena);
    return holds;
}

static void check_terms(World *world, TermList terms)
{
    Arena *arena = world->sample->arena;
    TermList encoded = {0};
    for (size_t i = 0; i < terms.count; i++) {
        PUSH(arena, &encoded, encode(world->encoding, terms.items[i]));
        Term same = term_equal(world->sample->logic, terms.items[i], encoded.items[i]);
        if (!holds_in_small_states(world, same)) {
            fail_msg("term %zu changes its meaning", i);
        }
    }
    AxiomList axioms = fold_axioms(world->encoding, arena, encoded);
    assert_true(axioms.count > 0);
    for (size_t i = 0; i < axioms.count; i++) {
        Axiom axiom = axioms.items[i];
        if (!table_get(&world->checked, axiom.formula) &&
            !holds_in_small_states(world, axiom.formula)) {
            fail_msg("the lemma \"%s\" is false", axiom.name);
        }
        table_put(arena, &world->checked, axiom.formula, world);
        name_table_put(arena, &world->names, axiom.name, strlen(axiom.name), world);
    }
}

static void check_texts(World *world, const char *const *texts)
{
    TermList terms = {0};
    for (; *texts; texts++) {
        PUSH(world->sample->arena, &terms, sample_term(world->sample, "N.m", *texts));
    }
    check_terms(world, terms);
}

#define CHECK(...) check_texts(*state, (const char *const[]){__VA_ARGS__, NULL})
#define ON(field, from) "{x. rtrancl_pt (% s t. " field " s = t) " from " x & x ~= null}"

static void a_false_lemma_is_caught(void **state)
{
    World *world = *state;
    static const char *const lemmas[] = {
        "a ~= null --> setsum " ON("N.f", "a") " (% x. 1) = 1 + setsum " ON("N.f",
                                                                            "(a..f)") " (% x. 1)",
        "setsum {k. i <= k & k < j} (% k. p.[k]) = setsum {k. i <= k & k < j - 1} (% k. p.[k]) + "
        "p.[j - 1]"};
    for (size_t i = 0; i < COUNT_OF(lemmas); i++) {
        assert_false(holds_in_small_states(world, sample_term(world->sample, "N.m", lemmas[i])));
    }
}

static void sums_over_ranges(void **state)
{
    CHECK("setsum {k. i <= k & k < j} (% k. p.[k])", "setsum {k. 0 < k & k <= 2} (% k. p.[k - 1])",
          "ALL k. 0 <= k & k < j --> p.[k] <= 1");
    CHECK("card {k. k < j & 0 <= k & i <= k & p.[k] = v}");
    CHECK("card {k. 0 <= k & k < j & old (p.[k]) = v}", "card {k. 0 <= k & k < j & p.[k] = v}",
          "ALL k. k ~= i --> p.[k] = old (p.[k])");
    CHECK("card {k. 0 <= k & k < 3 & arrayRead (arrayWrite (arrayWrite Array.arrayState p i v) p j "
          "(p.[i])) p k = (1 :: int)}");
    CHECK("setsum {k. i <= k & k < j} (% k. if flag then p.[k + v] else (if k = v then 7 else k))");
}

static void products_and_maxima(void **state)
{
    CHECK("setprod {k. i <= k & k < j & k ~= v} (% k. p.[k] + 2)");
    CHECK("setprod {k. 1 <= k & k < j} (% k. k)");
    CHECK("setmax {k. i <= k & k < j & p.[k] ~= v} (% k. p.[k] - k)",
          "setmax " ON("N.f", "a") " (% x. x..key)");
}

static void sums_along_lists(void **state)
{
    CHECK("setsum " ON("N.f", "a") " (% x. x..key)",
          "setsum " ON("(old N.f)", "a") " (% x. x..key)");
    CHECK("setsum " ON("N.f", "a") " (% x. if x..key = v then 1 else 0)");
    CHECK("setsum " ON("(N.f[b := c])", "a") " (N.key[c := v])");
    CHECK("setsum " ON("(N.f[b := c][d := a])", "a") " N.key");
    CHECK("setsum " ON("(N.f[b := c][c := d][a := b])", "d") " (% x. 1)");
    CHECK("setsum " ON("((if flag then N.f[b := c] else N.g)[c := a])", "b") " (% x. 1)");
}

static void walks(void **state)
{
    CHECK("iterateField N.f a i", "iterateField (N.f[b := c]) a (i - 1)");
    CHECK("iterateField (if flag then N.f[b := c][d := a] else N.f) a i");
}

static void recursive_calls(void **state)
{
    CHECK("depth a = old (depth a)");
    CHECK("above a v", "old (above b 0)");
    CHECK("same a = 3");
    CHECK("find a v = b");
    CHECK("digits i = j", "meet i j", "up i j = v", "i <= 5");
}

static void no_lemma_was_left_out(void **state)
{
    static const char start[] = "state_lemma(writer, \"";
    World *world = *state;
    glob_t files;
    assert_int_equal(glob("src/prove/theories/folds/*.c", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *problem = NULL;
        const char *name =
            source_read(world->sample->arena, files.gl_pathv[i], NULL, &problem)->text;
        while ((name = strstr(name, start))) {
            name += strlen(start);
            size_t length = strcspn(name, "\"");
            if (!name_table_get(&world->names, name, length)) {
                fail_msg("the lemma \"%.*s\" was not evaluated", (int)length, name);
            }
        }
    }
    globfree(&files);
    print_message("%zu lemmas\n", world->names.count);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_false_lemma_is_caught),
        cmocka_unit_test(sums_over_ranges),
        cmocka_unit_test(products_and_maxima),
        cmocka_unit_test(sums_along_lists),
        cmocka_unit_test(walks),
        cmocka_unit_test(recursive_calls),
        cmocka_unit_test(no_lemma_was_left_out),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
