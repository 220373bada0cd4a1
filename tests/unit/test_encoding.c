/* Every axiom and update rule of the encoding, evaluated on small heaps: on all of them where there
 * are few enough, else on a seeded sample. BOHNE_HEAPS sets how many that is. */
#include "logic/structure.h"
#include "logic/substitute.h"
#include "logic/unfold.h"
#include "prove/encoding/encoding.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>

#include <cmocka.h>

enum { MOST_OBJECTS = 6, USUAL_HEAPS = 800, KEYS = 3 };

typedef struct {
    Logic *logic;
    Arena *arena;
    Encoding *encoding;
    Term f, g, h, later_f, later_g, key, set, other_set, flag, a, b, c, d, x, y;
    uint64_t random;
    uint64_t most_heaps;
    Table checked;
} World;

static Term named(World *world, const char *name, Type type)
{
    return symbol_new(world->logic, SYMBOL_STATIC, name, type)->term;
}

static int set_up(void **state)
{
    Logic *logic = logic_new();
    World *world = NEW(logic_arena(logic), World);
    const char *heaps = getenv("BOHNE_HEAPS");
    *world = (World){logic, logic_arena(logic), encoding_new(logic, logic_arena(logic)),
                     .random = 1, .most_heaps = heaps ? strtoull(heaps, NULL, 10) : USUAL_HEAPS};
    Type object = type_object(logic);
    Type field = type_function(logic, object, object);
    world->f = named(world, "f", field);
    world->g = named(world, "g", field);
    world->h = named(world, "h", field);
    world->later_f = symbol_version(logic, world->f->symbol)->term;
    world->later_g = symbol_version(logic, world->g->symbol)->term;
    world->key = named(world, "key", type_function(logic, object, type_int(logic)));
    world->set = named(world, "set", type_function(logic, object, type_bool(logic)));
    world->other_set = named(world, "other", world->set->type);
    world->flag = named(world, "flag", type_bool(logic));
    world->a = named(world, "a", object);
    world->b = named(world, "b", object);
    world->c = named(world, "c", object);
    world->d = named(world, "d", object);
    world->x = symbol_new(logic, SYMBOL_BOUND, "x", object)->term;
    world->y = symbol_new(logic, SYMBOL_BOUND, "y", object)->term;
    *state = world;
    return 0;
}

static int tear_down(void **state)
{
    logic_free(((World *)*state)->logic);
    return 0;
}

static Term with_meanings(World *world, Term term)
{
    SymbolList symbols = {0};
    Substitution meanings = {0};
    term_symbols(world->arena, term, &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        Term meaning = encoding_meaning(world->encoding, symbols.items[i]);
        if (meaning) {
            substitution_set(world->arena, &meanings, symbols.items[i],
                             with_meanings(world, meaning));
        }
    }
    return term_substitute(world->logic, term, &meanings);
}

static uint64_t next_random(World *world)
{
    world->random = world->random * 6364136223846793005U + 1442695040888963407U;
    return world->random >> 33;
}

static uint64_t values_of(Type type, size_t objects)
{
    type = type->kind == TYPE_FUNCTION ? type->second : type;
    if (type->kind == TYPE_OBJECT) {
        return objects;
    }
    return type->kind == TYPE_INT ? KEYS : 2;
}

static double count_heaps(SymbolList symbols, size_t objects)
{
    double count = 1;
    for (size_t i = 0; i < symbols.count; i++) {
        for (size_t j = 0; j < (symbols.items[i]->type->kind == TYPE_FUNCTION ? objects : 1); j++) {
            count *= (double)values_of(symbols.items[i]->type, objects);
        }
    }
    return count;
}

/* Half of the sampled heaps have mostly null links, or forests would be rare among them. */
static Structure *heap_number(World *world, Arena *arena, SymbolList symbols, size_t objects,
                              uint64_t number, bool is_sampled)
{
    Structure *heap = structure_new(world->logic, arena, objects);
    bool is_sparse = is_sampled && number % 2 == 0;
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        bool is_function = symbol->type->kind == TYPE_FUNCTION;
        uint64_t values = values_of(symbol->type, objects);
        for (Value object = 0; object < (Value)(is_function ? objects : 1); object++) {
            uint64_t value = (is_sampled ? next_random(world) : number) % values;
            number /= values;
            bool is_null = is_sparse && symbol->type == world->f->type &&
                           (object == 0 || next_random(world) % 2 == 0);
            structure_set(heap, symbol, &object, is_function, is_null ? 0 : (Value)value);
        }
    }
    return heap;
}

static bool holds_on_small_heaps(World *world, Term formula)
{
    formula = term_unfold(world->logic, with_meanings(world, formula));
    SymbolList symbols = {0};
    term_symbols(world->arena, formula, &symbols);
    Value truth = 1;
    for (size_t objects = 1; objects <= MOST_OBJECTS && truth; objects++) {
        double all = count_heaps(symbols, objects);
        bool is_sampled = all > (double)world->most_heaps;
        for (uint64_t i = 0; i < (is_sampled ? world->most_heaps : (uint64_t)all) && truth; i++) {
            Arena *arena = arena_new();
            assert_true(structure_value(heap_number(world, arena, symbols, objects, i, is_sampled),
                                        formula, (Bindings){0}, &truth));
            arena_free(arena);
        }
    }
    return truth;
}

/* Checks the encodings of the terms, and returns how many axioms they brought. */
static size_t check(World *world, const Term *terms, size_t count)
{
    TermList encoded = {0};
    for (size_t i = 0; i < count; i++) {
        PUSH(world->arena, &encoded, encode(world->encoding, terms[i]));
        if (!holds_on_small_heaps(world, term_equal(world->logic, terms[i], encoded.items[i]))) {
            fail_msg("term %zu changes its meaning", i);
        }
    }
    AxiomList axioms = encoding_axioms(world->encoding, world->arena, encoded);
    for (size_t i = 0; i < axioms.count; i++) {
        Axiom axiom = axioms.items[i];
        if (!table_get(&world->checked, axiom.formula) &&
            !holds_on_small_heaps(world, axiom.formula)) {
            fail_msg("the axiom \"%s\" is false", axiom.name);
        }
        table_put(world->arena, &world->checked, axiom.formula, world);
    }
    return axioms.count;
}

#define TERMS(...) (Term[]){__VA_ARGS__}, COUNT_OF(((Term[]){__VA_ARGS__}))
#define CHECK(...) check(w, TERMS(__VA_ARGS__))
#define REACH(from, to, ...) term_reach(w->logic, from, to, TERMS(__VA_ARGS__))
#define TREE(...) term_make(w->logic, TERM_TREE, TERMS(__VA_ARGS__))
#define WRITE(field, object, value) term_update(w->logic, field, object, value)
#define READ(field, object) term_apply(w->logic, field, object)
#define ALL(variable, body) term_forall(w->logic, (variable)->symbol, body)

static void a_false_axiom_is_caught(void **state)
{
    World *w = *state;
    Term both_ways = term_and(w->logic, REACH(w->a, w->b, w->f), REACH(w->b, w->a, w->f));
    Term antisymmetric = term_implies(w->logic, both_ways, term_equal(w->logic, w->a, w->b));
    assert_false(holds_on_small_heaps(w, encode(w->encoding, antisymmetric)));
}

static void lists_and_their_updates(void **state)
{
    World *w = *state;
    Term once = WRITE(w->f, w->a, w->b);
    Term twice = WRITE(once, w->b, READ(w->f, w->a));
    Term either = term_if(w->logic, w->flag, twice, WRITE(w->f, w->c, w->c));
    assert_true(CHECK(TREE(w->f), TREE(once), TREE(twice), REACH(w->c, w->d, once),
                      REACH(w->c, w->d, twice), REACH(w->a, w->d, either),
                      REACH(w->b, w->a, twice)) > 40);
    assert_true(
        CHECK(ALL(w->x, REACH(w->a, w->b, WRITE(w->f, w->x, w->x))), REACH(w->c, w->d, once)) > 30);
}

static void forests_and_their_updates(void **state)
{
    World *w = *state;
    Term left = WRITE(WRITE(w->f, w->a, w->b), w->c, READ(w->f, w->a));
    Term right = WRITE(w->g, w->b, w->c);
    assert_true(CHECK(TREE(w->f, w->g), TREE(left, right), REACH(w->a, w->d, left, right),
                      REACH(w->d, w->c, w->f, right), TREE(w->f, right)) > 50);
    assert_true(CHECK(TREE(w->f, w->g, w->h), REACH(w->a, w->b, w->g), TREE(w->f, w->f)) > 50);
}

static void versions_of_a_field(void **state)
{
    World *w = *state;
    Term either = WRITE(term_if(w->logic, w->flag, w->f, w->later_f), w->a, w->b);
    assert_true(CHECK(REACH(w->c, w->d, either)) > 20);
    assert_true(CHECK(REACH(w->a, w->b, w->f, w->g), REACH(w->a, w->b, w->later_f, w->later_g)) >
                20);
}

static void order_along_a_path(void **state)
{
    World *w = *state;
    Term next = READ(w->f, w->x);
    Term region =
        term_and(w->logic, READ(w->set, w->x), term_differ(w->logic, next, term_null(w->logic)));
    Term rising = term_binary(w->logic, TERM_LESS_EQUAL, READ(w->key, w->x), READ(w->key, next));
    Term reach = REACH(w->a, w->b, w->f);
    size_t plain = CHECK(reach);
    assert_int_equal(CHECK(reach, ALL(w->x, term_implies(w->logic, region, rising))), plain + 1);
    assert_int_equal(
        CHECK(reach, ALL(w->x, term_implies(w->logic, region, term_not(w->logic, rising)))),
        plain + 1);
}

static Term set_of(World *w, Term body)
{
    return term_bind(w->logic, TERM_COMPREHENSION, w->x->symbol, body);
}

static void other_closures(void **state)
{
    World *w = *state;
    Term step =
        term_and(w->logic, term_equal(w->logic, READ(w->f, w->x), w->y), READ(w->set, w->y));
    step = term_bind(w->logic, TERM_LAMBDA, w->x->symbol,
                     term_bind(w->logic, TERM_LAMBDA, w->y->symbol, step));
    assert_int_equal(CHECK(term_make(w->logic, TERM_CLOSURE, TERMS(w->a, w->b, step))), 5);
}

static void sizes_of_sets(void **state)
{
    World *w = *state;
    Term first = term_unary(w->logic, TERM_CARDINALITY, set_of(w, READ(w->set, w->x)));
    Term second = term_unary(w->logic, TERM_CARDINALITY, set_of(w, READ(w->other_set, w->x)));
    Term family = term_unary(w->logic, TERM_CARDINALITY,
                             set_of(w, term_equal(w->logic, READ(w->f, w->x), w->y)));
    Term later = term_unary(w->logic, TERM_CARDINALITY,
                            set_of(w, term_equal(w->logic, READ(w->g, w->x), w->y)));
    assert_true(CHECK(first, second, ALL(w->y, term_equal(w->logic, family, later))) > 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_false_axiom_is_caught),
        cmocka_unit_test(lists_and_their_updates),
        cmocka_unit_test(forests_and_their_updates),
        cmocka_unit_test(versions_of_a_field),
        cmocka_unit_test(order_along_a_path),
        cmocka_unit_test(other_closures),
        cmocka_unit_test(sizes_of_sets),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
