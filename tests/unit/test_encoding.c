/* Every axiom and update rule of the encodings, evaluated on heaps of null and up to five other
 * objects. Of each size it takes one heap of every isomorphism class, or a seeded sample if there
 * are more classes than BOHNE_HEAPS. */
#include "base/source.h"
#include "logic/eval/structure.h"
#include "logic/recursion.h"
#include "logic/substitute.h"
#include "logic/unfold.h"
#include "prove/mona/backbone.h"
#include "prove/theories/helper.h"

#include <glob.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

enum { MOST_OBJECTS = 6, MOST_RENAMINGS = 120, USUAL_HEAPS = 100000, SAMPLES = 2000, KEYS = 3 };

/* How many formulas held on all heaps of each size, null included, and on none larger. */
typedef struct {
    size_t formulas[MOST_OBJECTS + 1];
    uint64_t heaps;
} Tally;

typedef struct {
    Logic *logic;
    Arena *arena;
    Encoding *encoding;
    Term f, g, h, later_f, later_g, key, set, other_set, flag, a, b, c, d, x, y;
    uint64_t random;
    uint64_t most_heaps;
    Table checked;
    NameTable names; /* of the axioms that were checked */
    Tally tally;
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

/* So that numbers have each sign. */
static Value least_of(Type type)
{
    return (type->kind == TYPE_FUNCTION ? type->second : type)->kind == TYPE_INT ? -1 : 0;
}

static size_t points_of(const Symbol *symbol, size_t objects)
{
    return symbol->type->kind == TYPE_FUNCTION ? objects : 1;
}

static uint64_t tables_of(const Symbol *symbol, size_t objects)
{
    uint64_t count = 1;
    for (size_t i = 0; i < points_of(symbol, objects); i++) {
        count *= values_of(symbol->type, objects);
    }
    return count;
}

/* The values of a symbol, or the new names of the objects. */
typedef struct {
    Value at[MOST_OBJECTS];
} Row;

typedef VECTOR(Row) RowList;

static Row row_number(uint64_t number, uint64_t values)
{
    Row row;
    for (size_t i = 0; i < MOST_OBJECTS; i++, number /= values) {
        row.at[i] = (Value)(number % values);
    }
    return row;
}

/* The permutations of the objects that leave null alone. */
static RowList all_renamings(Arena *arena, const World *world, size_t objects)
{
    RowList renamings = {0};
    for (uint64_t number = 0; number < tables_of(world->f->symbol, objects); number++) {
        Row row = row_number(number, objects);
        ObjectSet names = 0;
        for (size_t i = 0; i < objects; i++) {
            names |= object_bit(row.at[i]);
        }
        if (row.at[0] == 0 && names == object_bit((Value)objects) - 1) {
            PUSH(arena, &renamings, row);
        }
    }
    return renamings;
}

/* Below 0 if the renaming makes the symbol's values smaller, and 0 if it keeps them. */
static int compare_renamed(const Symbol *symbol, size_t objects, const Row *row,
                           const Row *renaming)
{
    bool is_function = symbol->type->kind == TYPE_FUNCTION;
    bool holds_objects = (is_function ? symbol->type->second : symbol->type)->kind == TYPE_OBJECT;
    Row renamed = *row;
    for (size_t i = 0; i < points_of(symbol, objects); i++) {
        renamed.at[renaming->at[i]] = holds_objects ? renaming->at[row->at[i]] : row->at[i];
    }
    return memcmp(&renamed, row, sizeof renamed);
}

/* Going through the heaps of one size, symbol by symbol. */
typedef struct {
    Logic *logic;
    Structure *heap;
    SymbolList symbols;
    TermList forest; /* only heaps count in which these fields, the first symbols, are one */
    Term formula;    /* or NULL, just to count */
    uint64_t heaps;
} Census;

static bool is_true(Structure *heap, Term formula)
{
    Value truth = 0;
    assert_true(structure_value(heap, formula, (Bindings){0}, &truth));
    return truth;
}

/* Of the values that the renamings turn into each other only the least are taken, and the
 * renamings that keep those are left for the next symbol. */
static bool holds_from(Census *census, size_t index, RowList renamings)
{
    if (index > 0 && index <= census->forest.count &&
        !is_true(census->heap, term_make(census->logic, TERM_TREE, census->forest.items, index))) {
        return true;
    }
    if (index == census->symbols.count) {
        census->heaps++;
        return !census->formula || is_true(census->heap, census->formula);
    }
    Symbol *symbol = census->symbols.items[index];
    size_t objects = structure_objects(census->heap);
    Row kept[MOST_RENAMINGS];
    for (uint64_t number = 0; number < tables_of(symbol, objects); number++) {
        Row row = row_number(number, values_of(symbol->type, objects));
        RowList keeping = {kept, 0, COUNT_OF(kept)};
        int order = 0;
        for (size_t i = 0; i < renamings.count && order >= 0; i++) {
            order = compare_renamed(symbol, objects, &row, &renamings.items[i]);
            if (order == 0) {
                kept[keeping.count++] = renamings.items[i];
            }
        }
        for (Value point = 0; order >= 0 && point < (Value)points_of(symbol, objects); point++) {
            structure_set(census->heap, symbol, &point, symbol->type->kind == TYPE_FUNCTION,
                          least_of(symbol->type) + row.at[point]);
        }
        if (order >= 0 && !holds_from(census, index + 1, keeping)) {
            return false;
        }
    }
    return true;
}

static bool take_census(World *world, Census *census, size_t objects)
{
    Arena *arena = arena_new();
    census->logic = world->logic;
    census->heap = structure_new(world->logic, arena, objects);
    bool holds = holds_from(census, 0, all_renamings(arena, world, objects));
    arena_free(arena);
    return holds;
}

/* About how many isomorphism classes there are. */
static double count_heaps(World *world, const Census *census, size_t objects)
{
    double count = 1;
    size_t fields = census->forest.count;
    if (fields > 0) {
        Census forests = {.symbols = {census->symbols.items, fields, fields},
                          .forest = census->forest};
        take_census(world, &forests, objects);
        count = (double)forests.heaps;
    }
    for (size_t i = 1; fields == 0 && i < objects; i++) {
        count /= (double)i;
    }
    for (size_t i = fields; i < census->symbols.count; i++) {
        count *= (double)tables_of(census->symbols.items[i], objects);
    }
    return count;
}

/* Half of the sampled heaps have mostly null links, or forests would be rare among them. */
static Structure *random_heap(World *world, Arena *arena, SymbolList symbols, size_t objects,
                              bool is_sparse)
{
    Structure *heap = structure_new(world->logic, arena, objects);
    for (size_t i = 0; i < symbols.count; i++) {
        Symbol *symbol = symbols.items[i];
        for (Value object = 0; object < (Value)points_of(symbol, objects); object++) {
            uint64_t value = next_random(world) % values_of(symbol->type, objects);
            bool is_null = is_sparse && symbol->type == world->f->type &&
                           (object == 0 || next_random(world) % 2 == 0);
            structure_set(heap, symbol, &object, symbol->type->kind == TYPE_FUNCTION,
                          is_null ? 0 : least_of(symbol->type) + (Value)value);
        }
    }
    return heap;
}

static bool holds_on_sample(World *world, const Census *census, size_t objects)
{
    Logic *logic = world->logic;
    Term premise = term_make(logic, TERM_TREE, census->forest.items, census->forest.count);
    bool holds = true;
    for (size_t i = 0; i < SAMPLES && holds; i++) {
        Arena *arena = arena_new();
        holds = is_true(random_heap(world, arena, census->symbols, objects, i % 2 == 0),
                        term_implies(logic, premise, census->formula));
        arena_free(arena);
    }
    return holds;
}

/* On the heaps in which the fields, if there are any, form a forest. */
static bool holds_on_forests(World *world, TermList fields, Term formula)
{
    Census census = {.forest = fields,
                     .formula = term_unfold(world->logic, with_meanings(world, formula))};
    for (size_t i = 0; i < fields.count; i++) {
        PUSH(world->arena, &census.symbols, fields.items[i]->symbol);
    }
    term_symbols(world->arena, census.formula, &census.symbols);
    size_t exhausted = 0;
    for (size_t objects = 1; objects <= MOST_OBJECTS; objects++) {
        bool takes_all = count_heaps(world, &census, objects) <= (double)world->most_heaps;
        exhausted += takes_all;
        if (takes_all ? !take_census(world, &census, objects)
                      : !holds_on_sample(world, &census, objects)) {
            return false;
        }
    }
    world->tally.formulas[exhausted] += census.symbols.count > 0;
    world->tally.heaps += census.heaps;
    return true;
}

static bool holds_on_small_heaps(World *world, Term formula)
{
    return holds_on_forests(world, (TermList){0}, formula);
}

/* Checks the encodings of the terms, and returns how many axioms they brought. */
static size_t check_on_forests(World *world, TermList fields, const Term *terms, size_t count)
{
    TermList encoded = {0};
    for (size_t i = 0; i < count; i++) {
        PUSH(world->arena, &encoded, encode(world->encoding, terms[i]));
        if (!holds_on_forests(world, fields,
                              term_equal(world->logic, terms[i], encoded.items[i]))) {
            fail_msg("term %zu changes its meaning", i);
        }
    }
    AxiomList axioms = encoding_axioms(world->encoding, world->arena, encoded);
    for (size_t i = 0; i < axioms.count; i++) {
        Axiom axiom = axioms.items[i];
        if (!table_get(&world->checked, axiom.formula) &&
            !holds_on_forests(world, fields, axiom.formula)) {
            fail_msg("the axiom \"%s\" is false", axiom.name);
        }
        if (fields.count == 0) {
            table_put(world->arena, &world->checked, axiom.formula, world);
        }
        name_table_put(world->arena, &world->names, axiom.name, strlen(axiom.name), world);
    }
    return axioms.count;
}

static int report_tally(void **state)
{
    Tally *tally = &((World *)*state)->tally;
    for (size_t objects = 1; objects <= MOST_OBJECTS; objects++) {
        if (tally->formulas[objects] > 0) {
            print_message("%zu formulas on all heaps of null and up to %zu objects\n",
                          tally->formulas[objects], objects - 1);
        }
    }
    print_message("%llu evaluations besides the samples\n", (unsigned long long)tally->heaps);
    *tally = (Tally){0};
    return 0;
}

#define TERMS(...) (Term[]){__VA_ARGS__}, COUNT_OF(((Term[]){__VA_ARGS__}))
#define CHECK(...) check_on_forests(w, (TermList){0}, TERMS(__VA_ARGS__))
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

static uint64_t classes_of(World *w, TermList forest, SymbolList symbols, size_t objects)
{
    Census census = {.symbols = symbols, .forest = forest};
    take_census(w, &census, objects);
    return census.heaps;
}

/* The partitions of 5, those of a set of five, and the functions on five points with one marked. */
static void each_heap_is_taken_once(void **state)
{
    World *w = *state;
    Symbol *symbols[] = {w->f->symbol, w->a->symbol, w->b->symbol, w->c->symbol, w->d->symbol};
    assert_int_equal(classes_of(w, (TermList){&w->f, 1, 1}, (SymbolList){symbols, 1, 1}, 6), 7);
    assert_int_equal(classes_of(w, (TermList){0}, (SymbolList){symbols + 1, 4, 4}, 6), 52);
    assert_int_equal(classes_of(w, (TermList){0}, (SymbolList){symbols, 1, 1}, 5), 175);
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

/* Off forests, written fields just get a relation of their own. */
static void trees_in_any_heap(void **state)
{
    World *w = *state;
    Term f = named(w, "left", w->f->type);
    Term g = named(w, "right", w->f->type);
    note_tree_fold(w->logic, w->x->symbol, (TermList){(Term[]){f, g}, 2, 2});
    Term turned = WRITE(g, READ(f, w->a), w->a);
    Term lifted = WRITE(f, w->a, READ(g, READ(f, w->a)));
    Term *paths = (Term[]){
        REACH(w->b, w->c, lifted, turned), REACH(w->a, w->c, WRITE(f, w->b, w->d), g),
        ALL(w->y, REACH(w->a, w->y, f, g)), TREE(f, g),
        REACH(w->a, symbol_new(w->logic, SYMBOL_CONSTANT, "input", w->a->type)->term, f, g)};
    assert_true(check_on_forests(w, (TermList){0}, paths, 5) > 20);
    assert_true(check_on_forests(w, (TermList){(Term[]){f, g}, 2, 2}, paths, 2) > 20);
}

static void updates_of_all_forests(void **state)
{
    World *w = *state;
    TermList fields = {(Term[]){w->f, w->g}, 2, 2};
    Term left = WRITE(WRITE(w->f, w->a, w->b), w->c, READ(w->f, w->a));
    Term right = WRITE(w->g, w->b, w->c);
    Term turned = WRITE(w->g, READ(w->f, w->a), w->a);
    Term lifted = WRITE(w->f, w->a, READ(w->g, READ(w->f, w->a)));
    assert_true(check_on_forests(w, fields,
                                 TERMS(TREE(left, right), REACH(w->a, w->d, left, right),
                                       REACH(w->d, w->c, w->f, right), TREE(w->f, right),
                                       REACH(w->b, w->c, lifted, turned), TREE(lifted, turned))) >
                50);
}

static Term allocation(World *w)
{
    Symbol *object = symbol_new(w->logic, SYMBOL_CONSTANT, "new", w->a->type);
    object->is_allocation = true;
    return object->term;
}

static bool is_guarded_as_fresh(World *w, Term term)
{
    Term encoded = encode(w->encoding, term);
    AxiomList axioms = encoding_axioms(w->encoding, w->arena, (TermList){&encoded, 1, 1});
    for (size_t i = 0; i < axioms.count; i++) {
        if (strcmp(axioms.items[i].name, "fresh objects") == 0) {
            return true;
        }
    }
    return false;
}

#define EVERY_PATH(...) REACH(w->x, w->y, __VA_ARGS__)

static void check_fresh_paths(World *w, TermList forest, Term path)
{
    assert_true(is_guarded_as_fresh(w, path));
    Term same = term_equal(w->logic, path, encode(w->encoding, path));
    assert_true(holds_on_forests(w, forest, ALL(w->x, ALL(w->y, same))));
}

/* The heaps are all heaps, in most of which the objects are not fresh at all. */
static void writes_to_fresh_objects(void **state)
{
    World *w = *state;
    size_t fewest = w->encoding->fewest_fresh;
    uint64_t most_heaps = w->most_heaps;
    w->encoding->fewest_fresh = 2;
    w->most_heaps /= 10;
    Term one = allocation(w);
    Term two = allocation(w);
    TermList any = {0};
    TermList forest = {(Term[]){w->f, w->g}, 2, 2};
    Term pushed = WRITE(WRITE(w->f, one, w->a), two, one);
    Term appended = WRITE(WRITE(WRITE(w->f, w->a, one), one, two), two, READ(w->f, w->a));
    Term aliased = WRITE(pushed, READ(pushed, two), two);
    Term branched = term_if(w->logic, READ(w->set, w->a), WRITE(pushed, one, two), pushed);
    Term left = WRITE(WRITE(w->f, one, two), w->a, one);
    Term right = WRITE(w->g, two, READ(w->f, w->a));
    check_fresh_paths(w, any, EVERY_PATH(pushed));
    check_fresh_paths(w, any, EVERY_PATH(appended));
    check_fresh_paths(w, any, EVERY_PATH(aliased));
    check_fresh_paths(w, any, EVERY_PATH(branched));
    check_fresh_paths(w, any, EVERY_PATH(left, right));
    check_fresh_paths(w, forest, EVERY_PATH(left, right));
    CHECK(TREE(appended), REACH(two, w->a, pushed), REACH(w->a, two, appended));
    check_on_forests(w, forest, TERMS(TREE(left, right), REACH(one, two, left, right)));
    assert_false(is_guarded_as_fresh(w, TREE(term_if(w->logic, w->flag, pushed, w->f))));
    w->encoding->fewest_fresh = fewest;
    w->most_heaps = most_heaps;
}

static Term closure_of(World *w, Term step)
{
    step = term_bind(w->logic, TERM_LAMBDA, w->x->symbol,
                     term_bind(w->logic, TERM_LAMBDA, w->y->symbol, step));
    return term_make(w->logic, TERM_CLOSURE, TERMS(w->a, w->b, step));
}

static void check_backbone(World *w, Backbone backbone, Term term)
{
    TermList derived = {&w->h, 1, 1};
    Term lowered = term_first_order(w->logic, term);
    Term expanded =
        backbone_expand(w->logic, w->arena, backbone, derived, (TermList){&lowered, 1, 1}).items[0];
    assert_ptr_not_equal(expanded, lowered);
    assert_true(holds_on_forests(w, backbone, term_equal(w->logic, term, expanded)));
}

static void quantifiers_over_sets_for_mona(void **state)
{
    World *w = *state;
    Backbone list = {&w->f, 1, 1};
    Backbone tree = {(Term[]){w->f, w->g}, 2, 2};
    Term twice = WRITE(WRITE(w->f, w->a, w->b), w->c, READ(w->f, w->a));
    Term right = WRITE(w->g, w->b, w->c);
    check_backbone(w, list, TREE(twice));
    check_backbone(w, list, REACH(w->c, w->d, twice));
    check_backbone(w, list, TREE(w->f, w->f));
    check_backbone(w, (Backbone){0}, TREE(w->h));
    check_backbone(w, (Backbone){0}, REACH(w->a, w->b, w->h));
    check_backbone(w, tree, TREE(w->g));
    check_backbone(w, tree, TREE(twice, right));
    check_backbone(w, tree, REACH(w->a, w->d, twice, right));
    check_backbone(w, tree,
                   closure_of(w, term_or(w->logic, term_equal(w->logic, READ(w->f, w->x), w->y),
                                         term_equal(w->logic, READ(w->g, w->y), w->x))));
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

static void shortcuts_along_a_list(void **state)
{
    World *w = *state;
    Term walks = REACH(w->a, w->b, w->f);
    Term jumps = REACH(w->a, w->b, w->g);
    size_t plain = CHECK(walks, jumps);
    Term lands_ahead = ALL(w->x, REACH(READ(w->f, w->x), READ(w->g, w->x), w->f));
    assert_int_equal(CHECK(walks, jumps, lands_ahead), plain + 2);
}

static void order_across_a_fork(void **state)
{
    World *w = *state;
    Term rising = term_binary(w->logic, TERM_LESS, READ(w->key, w->x), READ(w->key, w->y));
    Term ordered = ALL(w->x, ALL(w->y, rising));
    Term reach = REACH(w->a, w->b, w->f, w->g);
    size_t plain = CHECK(reach);
    assert_int_equal(CHECK(reach, ordered), plain + 1);
    assert_true(check_on_forests(w, (TermList){(Term[]){w->f, w->g}, 2, 2},
                                 TERMS(REACH(w->a, w->b, w->g, w->f), ordered)) > 1);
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
    assert_int_equal(CHECK(closure_of(w, step)), 5);
}

static void a_chain_of_choices(void **state)
{
    World *w = *state;
    Term count = term_number(w->logic, 0);
    for (int i = 0; i < 24; i++) {
        Term changed =
            term_binary(w->logic, TERM_ADD, count, term_number(w->logic, i % 2 ? 2 : -1));
        count = term_if(w->logic, READ(w->set, i % 3 ? w->a : w->b), changed, count);
    }
    assert_true(CHECK(term_binary(w->logic, TERM_LESS, count, term_number(w->logic, 3))) > 2);
}

static void subtrees_across_a_call(void **state)
{
    World *w = *state;
    Term f = named(w, "left", w->f->type);
    Term g = named(w, "right", w->f->type);
    note_tree_fold(w->logic, w->x->symbol, (TermList){(Term[]){f, g}, 2, 2});
    Term later = symbol_version(w->logic, f->symbol)->term;
    assert_true(CHECK(ALL(w->y, REACH(w->a, w->y, f, g)), REACH(w->b, w->c, later, g)) > 20);
}

static void induction_over_a_tree(void **state)
{
    World *w = *state;
    Term f = named(w, "left", w->f->type);
    Term g = named(w, "right", w->f->type);
    note_tree_fold(w->logic, w->x->symbol, (TermList){(Term[]){f, g}, 2, 2});
    Term falls = term_binary(w->logic, TERM_LESS, READ(w->key, READ(f, w->y)), READ(w->key, w->y));
    assert_true(CHECK(ALL(w->y, term_implies(w->logic, REACH(w->a, w->y, f, g), falls))) > 10);
}

static void sizes_of_subtrees(void **state)
{
    World *w = *state;
    const Term roots[] = {w->a, READ(w->f, w->a), READ(w->g, w->a)};
    Term sizes[COUNT_OF(roots)];
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        Term is_below = term_and(w->logic, REACH(roots[i], w->x, w->f, w->g),
                                 term_differ(w->logic, w->x, term_null(w->logic)));
        sizes[i] = term_unary(w->logic, TERM_CARDINALITY, set_of(w, is_below));
    }
    assert_true(CHECK(sizes[0], term_binary(w->logic, TERM_ADD, sizes[1], sizes[2])) > 20);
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
    assert_true(CHECK(term_binary(w->logic, TERM_ADD, first, second),
                      ALL(w->y, term_equal(w->logic, family, later))) > 40);
}

/* The names are read from the sources, so that a new axiom cannot be overlooked. */
static void no_axiom_was_left_out(void **state)
{
    static const char start[] = "writer, \"";
    World *w = *state;
    glob_t files;
    size_t count = 0;
    assert_int_equal(glob("src/prove/theories/*.c", 0, NULL, &files), 0);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        const char *problem = NULL;
        const char *name = source_read(w->arena, files.gl_pathv[i], NULL, &problem)->text;
        for (; (name = strstr(name, start)); count++) {
            name += strlen(start);
            size_t length = strcspn(name, "\"");
            if (!name_table_get(&w->names, name, length)) {
                fail_msg("the axiom \"%.*s\" was not evaluated", (int)length, name);
            }
        }
    }
    globfree(&files);
    assert_int_equal(count, w->names.count);
    print_message("%zu axioms and lemmas\n", count);
}

#define TALLIED(test) cmocka_unit_test_teardown(test, report_tally)

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_false_axiom_is_caught),
        cmocka_unit_test(each_heap_is_taken_once),
        TALLIED(lists_and_their_updates),
        TALLIED(forests_and_their_updates),
        TALLIED(trees_in_any_heap),
        TALLIED(updates_of_all_forests),
        TALLIED(writes_to_fresh_objects),
        TALLIED(quantifiers_over_sets_for_mona),
        TALLIED(versions_of_a_field),
        TALLIED(order_along_a_path),
        TALLIED(shortcuts_along_a_list),
        TALLIED(order_across_a_fork),
        TALLIED(other_closures),
        TALLIED(subtrees_across_a_call),
        TALLIED(induction_over_a_tree),
        TALLIED(sizes_of_subtrees),
        TALLIED(sizes_of_sets),
        TALLIED(a_chain_of_choices),
        cmocka_unit_test(no_axiom_was_left_out),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
