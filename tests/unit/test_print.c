/* Printed terms are short, and read back as terms with the same value. */
#include "front/spec/spec.h"
#include "logic/eval/structure.h"
#include "logic/substitute.h"
#include "logic/unfold.h"
#include "support/sample.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static const char java[] =
    "class Node { Node next; Node prev; int key; boolean mod; }\n"
    "class Other { Node prev; static int count; }\n"
    "class Box {\n"
    "  static Node first; Node head; int size; int[] numbers; Node[] nodes;\n"
    "  /*: static ghost specvar S :: objset; ghost specvar keys :: \"int set\";\n"
    "      static ghost specvar r :: \"(obj * int) set\";\n"
    "      static specvar reach :: \"obj => obj => bool\";\n"
    "      vardefs \"reach == (% a b. rtrancl_pt (% u v. u..next = v) a b)\";\n"
    "      specvar content :: objset; vardefs \"content == {n. n ~= null & reach head n}\"; */\n"
    "  void run(Node a, Node b, int i, boolean p, boolean[] flags) {\n"
    "    Node next = a; Node old = b; Node x = a; int size = 0; b = null;\n"
    "  }\n"
    "}\n";

static int set_up(void **state)
{
    *state = sample_load(java);
    return 0;
}

static int tear_down(void **state)
{
    sample_free(*state);
    return 0;
}

static Term read_term(Sample *sample, const char *text)
{
    return sample_term(sample, "Box.run", text);
}

static void usual_forms_are_kept(void **state)
{
    static const char *const texts[] = {
        "a..next ~= null --> next..next..key <= i",
        "(p | a = b) & ~(p & i < 0) & a ~: S",
        "(p --> a = b) --> p --> i = 0",
        "ALL y z. y..next = z --> (EX k. 0 <= k & nodes.[k] = y)",
        "ALL (j::int) (k::int). j = k",
        "ALL j. j : keys <-> numbers.[j] < i - (size + 1) * 2",
        "ALL y z. (y.[0] :: obj) = z",
        "ALL y. (y.[0] :: obj) = old (y.[0] :: obj)",
        "ALL y. y.[0] ~= null",
        "content = old content Un {a}",
        "(S Un content) - {a, b} \\<subseteq> {y. y..@mod}",
        "old (a..next) = next..(old Node.next)",
        "(old first)..next = old (first..next)",
        "arrayRead (old Array.arrayState) numbers size = old (numbers.[i])",
        "this..size = size & numbers..length = Other.count",
        "tree [Node.next, Node.prev[a := @old]]",
        "r = {(y, j). y..key = j}",
        "ALL y. old (reach a y) --> ~(old reach) next y | y..Node.prev : Object.alloc",
        "(a, b) ~: {(y, z). y..Node.prev = z}^*",
        "(if p then i else -1) = card S div 2",
    };
    for (size_t index = 0; index < COUNT_OF(texts); index++) {
        const char *text = texts[index];
        assert_string_equal(sample_print(*state, "Box.run", read_term(*state, text)), text);
    }
}

static const char *refolded(Sample *sample, const char *text)
{
    return sample_print(sample, "Box.run", term_unfold(sample->logic, read_term(sample, text)));
}

static void definitions_are_found_again(void **state)
{
    assert_string_equal(refolded(*state, "reach a b"), "reach a b");
    assert_string_equal(refolded(*state, "old (reach first a)"), "old (reach first a)");
    assert_string_equal(refolded(*state, "p & a : content & i < 0"), "p & a : content & i < 0");
    assert_string_equal(refolded(*state, "a = null | p | ~reach head a"), "a ~: content | p");
    assert_string_equal(refolded(*state, "content = old content"), "content = old content");
    assert_string_equal(refolded(*state, "b ~= null & reach head a"), "b ~= null & reach head a");
}

static void a_changed_definition_loses_its_name(void **state)
{
    Sample *sample = *state;
    Symbol *next = read_term(sample, "Node.next")->symbol;
    Term changed = term_substitute_one(sample->logic, read_term(sample, "reach a b"), next,
                                       read_term(sample, "Node.prev"));
    assert_string_equal(sample_print(sample, "Box.run", changed),
                        "(a, b) : {(y, z). y..Node.prev = z}^*");
}

static void any_scope_will_do(void **state)
{
    Sample *sample = *state;
    Term term = read_term(sample, "head..next = first");
    PrintScope scope = {.class_name = "Box", .self = read_term(sample, "this")->symbol};
    assert_string_equal(term_print(sample->logic, sample->arena, term, &scope),
                        "head..Node.next = first");
    assert_string_equal(term_print(sample->logic, sample->arena, term, NULL),
                        "this..Box.head..Node.next = Box.first");
}

enum { OBJECTS = 3 };

typedef struct {
    Logic *logic;
    Arena *arena;
    uint64_t seed;
    TermList leaves; /* the program's symbols, and then the bound variables in scope */
    Type types[7];   /* the three simple ones first */
} Generator;

static size_t below(Generator *generator, size_t limit)
{
    generator->seed = generator->seed * 6364136223846793005U + 1442695040888963407U;
    return (size_t)(generator->seed >> 33) % limit;
}

static Term random_term(Generator *generator, Type type, int depth);

static Type random_type(Generator *generator)
{
    return generator->types[below(generator, COUNT_OF(generator->types))];
}

/* Few names, so that binders clash with each other and with the program. */
static Term random_binder(Generator *generator, TermKind kind, Type variable, Type body, int depth)
{
    static const char *const names[] = {"x", "a", "i", "this", "next", "y"};
    Symbol *symbol = symbol_new(generator->logic, SYMBOL_BOUND,
                                names[below(generator, COUNT_OF(names))], variable);
    for (int copy = 0; copy < 8; copy++)
        PUSH(generator->arena, &generator->leaves, symbol->term);
    Term term = term_bind(generator->logic, kind, symbol, random_term(generator, body, depth));
    generator->leaves.count -= 8;
    return term;
}

/* A symbol, applied to as many arguments as it takes to get the type. */
static Term random_use(Generator *generator, Type type, int depth)
{
    for (;;) {
        Term term = generator->leaves.items[below(generator, generator->leaves.count)];
        Type result = term->type;
        while (depth > 0 && result != type && result->kind == TYPE_FUNCTION)
            result = result->second;
        if (result != type)
            continue;
        while (term->type != type)
            term = term_apply(generator->logic, term,
                              random_term(generator, term->type->first, depth - 1));
        return term;
    }
}

static Term random_operation(Generator *generator, TermKind kind, Type left, Type right, int depth)
{
    Term first = random_term(generator, left, depth);
    return term_binary(generator->logic, kind, first, random_term(generator, right, depth));
}

static Term random_shape(Generator *generator, int depth)
{
    Logic *logic = generator->logic;
    Type object = type_object(logic);
    Type field = type_function(logic, object, object);
    Term parts[4];
    for (size_t index = 0; index < COUNT_OF(parts); index++)
        parts[index] = random_term(generator, index < 2 ? object : field, depth);
    if (below(generator, 4) == 0)
        return term_make(logic, TERM_TREE, parts + 2, 1 + below(generator, 2));
    if (below(generator, 3) > 0)
        return term_make(logic, TERM_REACH, parts, 3 + below(generator, 2));
    Type step = type_function(logic, object, type_function(logic, object, type_bool(logic)));
    parts[2] = random_term(generator, step, depth);
    return term_make(logic, TERM_CLOSURE, parts, 3);
}

static Term random_formula(Generator *generator, int depth)
{
    Logic *logic = generator->logic;
    Type truth = type_bool(logic);
    Type any = random_type(generator);
    Type element = generator->types[1 + below(generator, 2)];
    switch (below(generator, 10)) {
    case 0:
        return term_not(logic, random_formula(generator, depth));
    case 1:
        return random_operation(generator, TERM_AND + below(generator, 3), truth, truth, depth);
    case 2:
    case 3:
        return random_operation(generator, TERM_EQUAL, any, any, depth);
    case 4:
        return random_operation(generator, TERM_LESS + below(generator, 2), type_int(logic),
                                type_int(logic), depth);
    case 5:
        return random_operation(generator, TERM_MEMBER, element, type_set(logic, element), depth);
    case 6:
        return random_operation(generator, TERM_SUBSET, type_set(logic, element),
                                type_set(logic, element), depth);
    case 7:
        return random_shape(generator, depth);
    default:
        return random_binder(generator, TERM_FORALL + below(generator, 2),
                             generator->types[below(generator, 3)], truth, depth);
    }
}

static Term random_set(Generator *generator, Type type, int depth)
{
    Logic *logic = generator->logic;
    if (below(generator, 3) == 0)
        return random_operation(generator, TERM_UNION + below(generator, 3), type, type, depth);
    if (below(generator, 2) == 0)
        return random_binder(generator, TERM_COMPREHENSION, type->first, type_bool(logic), depth);
    Term elements[2] = {random_term(generator, type->first, depth)};
    elements[1] = random_term(generator, type->first, depth);
    return term_set(logic, type->first, elements, below(generator, 3));
}

static Term random_compound(Generator *generator, Type type, int depth)
{
    Logic *logic = generator->logic;
    switch (type->kind) {
    case TYPE_BOOL:
        return random_formula(generator, depth);
    case TYPE_INT:
        if (below(generator, 3) == 0)
            return term_number(logic, (int64_t)below(generator, 5) - 2);
        if (below(generator, 6) == 0)
            return term_unary(logic, TERM_CARDINALITY,
                              random_term(generator, type_set(logic, type_object(logic)), depth));
        return random_operation(generator, TERM_ADD + below(generator, 5), type, type, depth);
    case TYPE_SET:
        return random_set(generator, type, depth);
    case TYPE_PAIR:
        return random_operation(generator, TERM_PAIR, type->first, type->second, depth);
    case TYPE_FUNCTION: {
        if (below(generator, 2) == 0 || type->second->kind == TYPE_BOOL)
            return random_binder(generator, TERM_LAMBDA, type->first, type->second, depth);
        Term function = random_term(generator, type, depth);
        Term argument = random_term(generator, type->first, 0);
        bool stays = type->first == type->second && below(generator, 3) == 0;
        return term_update(logic, function, argument,
                           stays ? argument : random_term(generator, type->second, depth));
    }
    default:
        return below(generator, 4) == 0 ? term_null(logic) : random_use(generator, type, depth + 1);
    }
}

static bool has_leaf(const Generator *generator, Type type)
{
    for (size_t index = 0; index < generator->leaves.count; index++)
        if (generator->leaves.items[index]->type == type)
            return true;
    return false;
}

static Term random_term(Generator *generator, Type type, int depth)
{
    if (has_leaf(generator, type) && (depth <= 0 || below(generator, 3) == 0))
        return random_use(generator, type, depth);
    if (depth <= 0 || below(generator, 12) > 0)
        return random_compound(generator, type, depth - 1);
    Term parts[3];
    for (size_t index = 0; index < COUNT_OF(parts); index++)
        parts[index] =
            random_term(generator, index ? type : type_bool(generator->logic), depth - 1);
    return term_make(generator->logic, TERM_IF, parts, COUNT_OF(parts));
}

static Value random_value(Generator *generator, Type type)
{
    return (Value)below(generator,
                        type->kind == TYPE_OBJECT || type->kind == TYPE_INT ? OBJECTS : 2);
}

static void interpret(Generator *generator, Structure *structure, Symbol *symbol)
{
    for (int point = 0; point < 6; point++) {
        Value arguments[3];
        size_t count = 0;
        Type type = symbol->type;
        for (; type->kind == TYPE_FUNCTION; type = type->second)
            arguments[count++] = random_value(generator, type->first);
        if (type->kind == TYPE_SET && type->first->kind == TYPE_PAIR)
            arguments[count++] = random_value(generator, type->first->first);
        if (type->kind == TYPE_SET)
            arguments[count++] = (Value)below(generator, OBJECTS);
        structure_set(structure, symbol, arguments, count, random_value(generator, type));
    }
}

static Generator generator_for(Sample *sample)
{
    static const char *const names[] = {
        "this",
        "a",
        "b",
        "old b",
        "i",
        "p",
        "flags",
        "next",
        "@old",
        "x",
        "size",
        "first",
        "S",
        "r",
        "reach",
        "Node",
        "Node.next",
        "Node.next",
        "Node.prev",
        "Other.prev",
        "Node.key",
        "Node.mod",
        "Box.head",
        "Box.size",
        "Box.numbers",
        "Box.nodes",
        "Box.keys",
        "Box.content",
        "Object.alloc",
        "Array.length",
        "Array.arrayState :: obj => int => obj",
        "Array.arrayState :: obj => int => int",
        "Array.arrayState :: obj => int => bool",
    };
    Logic *logic = sample->logic;
    Type object = type_object(logic);
    Type pair = type_pair(logic, object, type_int(logic));
    Generator generator = {logic, sample->arena, 1,
                           .types = {type_bool(logic), type_int(logic), object, object,
                                     type_set(logic, object), type_set(logic, pair),
                                     type_function(logic, object, object)}};
    for (size_t index = 0; index < COUNT_OF(names); index++) {
        Term term = read_term(sample, names[index]);
        PUSH(sample->arena, &generator.leaves, term);
        if (term->symbol->kind != SYMBOL_LOCAL)
            PUSH(sample->arena, &generator.leaves, term_old(logic, term));
    }
    return generator;
}

static void random_terms_read_back(void **state)
{
    enum { TERMS = 3000, STRUCTURES = 6 };
    Sample *sample = *state;
    Generator generator = generator_for(sample);
    Structure *structures[STRUCTURES];
    for (size_t index = 0; index < STRUCTURES; index++) {
        structures[index] = structure_new(sample->logic, sample->arena, OBJECTS);
        for (size_t leaf = 0; leaf < generator.leaves.count; leaf++)
            if (!generator.leaves.items[leaf]->symbol->definition)
                interpret(&generator, structures[index], generator.leaves.items[leaf]->symbol);
    }
    size_t compared = 0;
    for (int round = 0; round < TERMS; round++) {
        Term term = random_formula(&generator, 1 + round % 3);
        Term shown = round % 4 == 0 ? term_unfold(sample->logic, term) : term;
        const char *text = sample_print(sample, "Box.run", shown);
        Term again = sample_try_term(sample, "Box.run", text);
        if (sample->diagnostics.list.count > 0)
            fail_msg("%s\n%s", text, sample_messages(sample));
        for (size_t index = 0; index < STRUCTURES; index++) {
            Value before = 0;
            Value after = 0;
            if (!structure_value(structures[index], term, (Bindings){0}, &before) ||
                !structure_value(structures[index], again, (Bindings){0}, &after))
                continue;
            compared++;
            if (before != after)
                fail_msg("the value changed: %s", text);
        }
    }
    assert_true(compared > TERMS * STRUCTURES * 3 / 4);
    print_message("%zu values compared\n", compared);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(usual_forms_are_kept),
        cmocka_unit_test(definitions_are_found_again),
        cmocka_unit_test(a_changed_definition_loses_its_name),
        cmocka_unit_test(any_scope_will_do),
        cmocka_unit_test(random_terms_read_back),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
