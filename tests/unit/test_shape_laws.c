/* The laws of the paper's operators, on the loops of its benchmarks. The analysis is given no
 * reachable states; states of concrete runs are what its results are judged by. */
#include "base/text.h"
#include "infer/heaps/abstract_post.h"
#include "infer/heaps/cartesian_post.h"
#include "infer/heaps/clean.h"
#include "infer/heaps/conjectures.h"
#include "infer/heaps/kappa.h"
#include "infer/heaps/meaning.h"
#include "infer/heaps/predicates.h"
#include "infer/heaps/reach.h"
#include "infer/heaps/split.h"
#include "verify/schedule/selection.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

enum { RUNS = 30, TRIALS = 12, POST_TRIALS = 4 };

typedef struct {
    const char *path;
    const char *method;
    Session *session;
    Options options;
    Work work;
    Provers *provers;
    Explorer *explorer;
    Analysis *analysis;
    Site *site; /* the first loop */
    VECTOR(Structure *) states;
    uint64_t seed;
} Fixture;

static int set_up(void **state)
{
    Fixture *fixture = *state;
    *fixture = (Fixture){fixture->path, fixture->method, session_new(), .seed = 7};
    Session *session = fixture->session;
    session_add_path(session, fixture->path);
    assert_true(session_load(session));
    Method *method =
        select_methods(session, &(Selection){.methods = {&fixture->method, 1, 1}}).items[0];
    Work *work = &fixture->work;
    *work = (Work){.logic = session->logic,
                   .arena = session->arena,
                   .options = &fixture->options,
                   .deadline = clock_now() + 1e6};
    const Graph *graph = graph_build(work, session->specifications, method);
    fixture->provers = provers_open(work, false);
    fixture->explorer = explorer_new(work, session->specifications, graph);
    Problem *problem = problem_new(work, fixture->provers);
    problem_add_graph(problem, graph, NULL);
    Analysis *analysis = fixture->analysis = analysis_open(problem);
    analysis->cube_bound = 3;
    analysis->instantiates = true;
    make_conjectures(analysis);
    choose_predicates(analysis, BREADTH_REACHABILITY);
    analysis_restart(analysis);
    fixture->site = &analysis->sites[1];
    ReachableStateList states = explorer_reachable_states(fixture->explorer, RUNS);
    for (size_t i = 0; i < states.count; i++)
        if (states.items[i].location == fixture->site->location)
            PUSH(work->arena, &fixture->states, states.items[i].state);
    assert_true(fixture->states.count >= 10);
    return 0;
}

static int tear_down(void **state)
{
    Fixture *fixture = *state;
    analysis_close(fixture->analysis);
    problem_free(fixture->analysis->problem);
    explorer_free(fixture->explorer);
    provers_close(fixture->provers);
    session_free(fixture->session);
    return 0;
}

static uint64_t draw_below(Fixture *fixture, uint64_t limit)
{
    fixture->seed = (fixture->seed * 6364136223846793005U) + 1442695040888963407U;
    return (fixture->seed >> 24) % limit;
}

static bool holds(const Fixture *fixture, Structure *state, Term formula, Value object)
{
    Value value = 0;
    Bindings bindings = {&fixture->analysis->v, &object, 1};
    assert_true(structure_value(state, formula, bindings, &value));
    return value != 0;
}

static bool all_hold(const Fixture *fixture, Structure *state, TermList formulas)
{
    return holds(fixture, state, term_all(fixture->work.logic, formulas), 0);
}

/* The best abstraction of a state. With pulled predicates, it is that of the state's successor. */
static BooleanHeap best_heap(const Fixture *fixture, Structure *state, TermList predicates)
{
    BooleanHeap heap = HEAP_EMPTY;
    for (Value object = 0; object < (Value)structure_objects(state); object++) {
        Cube cube = {0};
        for (size_t i = 0; i < predicates.count; i++)
            cube = cube_with(cube, i, holds(fixture, state, predicates.items[i], object));
        heap = heap_join(heap, heap_of_cube(cube));
    }
    return heap;
}

static bool covers(HeapSet heaps, BooleanHeap best)
{
    for (size_t i = 0; i < heaps.count; i++)
        if (heap_within(best, heaps.items[i]))
            return true;
    return false;
}

static bool describes(const Fixture *fixture, HeapSet heaps, Structure *state)
{
    return covers(heaps, best_heap(fixture, state, fixture->site->predicates));
}

/* Two heaps, each with the cubes of three states and some cubes that are one literal off. */
static HeapSet random_heaps(Fixture *fixture)
{
    TermList predicates = fixture->site->predicates;
    HeapSet heaps = {0};
    for (int number = 0; number < 2; number++) {
        BooleanHeap heap = HEAP_EMPTY;
        for (int part = 0; part < 3; part++) {
            Structure *state = fixture->states.items[draw_below(fixture, fixture->states.count)];
            BooleanHeap best = best_heap(fixture, state, predicates);
            Cube stray = heap_pick(best, first_predicates(predicates.count));
            stray.positive ^= predicate_bit(draw_below(fixture, predicates.count));
            heap = heap_join(heap, heap_join(best, heap_of_cube(stray)));
        }
        heap_set_add(fixture->work.arena, &heaps, heap);
    }
    return heaps;
}

static bool implies(const Fixture *fixture, Term premise, Term conclusion)
{
    return entails(fixture->analysis, (Premises){fixture->site, {&premise, 1, 1}}, conclusion);
}

static Term meaning(const Fixture *fixture, HeapSet heaps)
{
    return heap_set_meaning(fixture->analysis, fixture->site->predicates, heaps);
}

static void split_keeps_the_meaning(void **state)
{
    Fixture *fixture = *state;
    Site sites[] = {*fixture->site, *fixture->site};
    sites[1].key = first_predicates(sites[1].predicates.count);
    size_t outcomes[2] = {0};
    size_t added = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        HeapSet heaps = random_heaps(fixture);
        HeapSet pieces = split(fixture->analysis, &sites[trial % 2], heaps);
        added += pieces.count > heaps.count;
        for (size_t i = 0; i < pieces.count; i++)
            assert_true(covers(heaps, pieces.items[i]));
        Term before = meaning(fixture, heaps);
        for (size_t i = 0; i < fixture->states.count; i++) {
            Structure *reached = fixture->states.items[i];
            bool was_described = holds(fixture, reached, before, 0);
            assert_int_equal(describes(fixture, heaps, reached), was_described);
            assert_int_equal(describes(fixture, pieces, reached), was_described);
            outcomes[was_described]++;
        }
    }
    assert_true(added > 0 && outcomes[false] > 0 && outcomes[true] > 0);
}

static void full_split_leaves_one_cube_for_each_singleton(void **state)
{
    Fixture *fixture = *state;
    Site site = *fixture->site;
    site.key = first_predicates(site.predicates.count);
    HeapSet pieces = split(fixture->analysis, &site, random_heaps(fixture));
    assert_true(pieces.count > 0 && site.singletons != 0);
    for (size_t i = 0; i < pieces.count; i++) {
        for (size_t predicate = 0; predicate < site.predicates.count; predicate++) {
            if (site.singletons & predicate_bit(predicate)) {
                BooleanHeap own = heap_meet(pieces.items[i], heap_of_literal(predicate, true));
                assert_int_equal(own, heap_of_cube(heap_pick(own, site.key)));
            }
        }
    }
}

static void clean_lies_between_its_bounds(void **state)
{
    Fixture *fixture = *state;
    TermList guard = fixture->site->edges.items[0]->command->guard;
    size_t shrunk = 0;
    size_t kept = 0;
    for (int trial = 0; trial < POST_TRIALS; trial++) {
        HeapSet heaps = random_heaps(fixture);
        HeapSet cleaned = clean(fixture->analysis, fixture->site, guard, heaps, &(Region){0});
        shrunk += heap_set_join(cleaned) != heap_set_join(heaps);
        for (size_t i = 0; i < cleaned.count; i++)
            assert_true(covers(heaps, cleaned.items[i]));
        for (size_t i = 0; i < fixture->states.count; i++) {
            Structure *reached = fixture->states.items[i];
            if (describes(fixture, heaps, reached) && all_hold(fixture, reached, guard)) {
                assert_true(describes(fixture, cleaned, reached));
                kept++;
            }
        }
    }
    assert_true(shrunk > 0 && kept > 0);
}

static void kappa_is_a_monotone_context(void **state)
{
    Fixture *fixture = *state;
    Logic *logic = fixture->work.logic;
    size_t weakened = 0;
    for (int trial = 0; trial < POST_TRIALS; trial++) {
        HeapSet fewer = random_heaps(fixture);
        HeapSet more = heap_set_union(fixture->work.arena, fewer, random_heaps(fixture));
        Term stronger = term_all(logic, kappa(fixture->analysis, fixture->site, fewer));
        Term weaker = term_all(logic, kappa(fixture->analysis, fixture->site, more));
        assert_true(implies(fixture, meaning(fixture, fewer), stronger));
        assert_true(implies(fixture, stronger, weaker));
        weakened += !implies(fixture, weaker, stronger);
    }
    assert_true(weakened > 0);
}

static size_t check_successors(Fixture *fixture, const Edge *edge, HeapSet heaps,
                               HeapSet successors)
{
    size_t checked = 0;
    for (size_t i = 0; i < fixture->states.count; i++) {
        Structure *reached = fixture->states.items[i];
        if (describes(fixture, heaps, reached) &&
            all_hold(fixture, reached, edge->command->guard)) {
            assert_true(covers(successors, best_heap(fixture, reached, edge->pulled)));
            checked++;
        }
    }
    return checked;
}

static void check_post(Fixture *fixture, Post post)
{
    fixture->analysis->post = post;
    size_t checked = 0;
    HeapSet context = {0};
    for (int trial = 0; trial < POST_TRIALS; trial++) {
        HeapSet heaps = random_heaps(fixture);
        context = heap_set_union(fixture->work.arena, context, heaps);
        for (size_t i = 0; i < fixture->site->edges.count; i++) {
            Edge *edge = fixture->site->edges.items[i];
            if (edge->target->location->kind != LOCATION_LOOP)
                continue;
            HeapSet successors = abstract_post(fixture->analysis, edge, context, heaps);
            assert_int_not_equal(heap_set_join(successors), HEAP_FULL);
            checked += check_successors(fixture, edge, heaps, successors);
        }
    }
    assert_true(checked > 0);
    print_message("%zu concrete successors\n", checked);
}

static void cartesian_post_covers_the_successors(void **state)
{
    check_post(*state, POST_CARTESIAN);
}

static void guided_post_covers_the_successors(void **state)
{
    check_post(*state, POST_GUIDED);
}

static void a_transition_is_kept_while_its_context_stays(void **state)
{
    Fixture *fixture = *state;
    Analysis *analysis = fixture->analysis;
    const Statistics *counters = &fixture->work.statistics;
    Edge *edge = fixture->site->edges.items[0];
    HeapSet heaps = random_heaps(fixture);
    TermList context = kappa(analysis, fixture->site, heaps);
    BooleanHeap first = heap_set_join(cartesian_post(analysis, edge, context, heaps));
    long calls = counters->prover_calls;
    assert_int_equal(heap_set_join(cartesian_post(analysis, edge, context, heaps)), first);
    assert_int_equal(counters->prover_calls, calls);
    assert_int_equal(counters->transitions, 1);
    assert_int_equal(counters->transition_hits, 1);

    cartesian_post(analysis, edge, (TermList){0}, heaps);
    assert_int_equal(counters->transitions, 2);
    fixture->options.disabled[TECHNIQUE_CACHING] = true;
    cartesian_post(analysis, edge, (TermList){0}, heaps);
    assert_int_equal(counters->transitions, 3);
}

/* List.reverse overwrites `first` without reading it again. */
static void only_variables_that_matter_have_singletons(void **state)
{
    const Fixture *fixture = *state;
    const Site *site = fixture->site;
    Text names = {.arena = fixture->work.arena};
    for (size_t i = 0; i < site->predicates.count; i++) {
        if (site->singletons & predicate_bit(i)) {
            Term object = site->predicates.items[i]->operands[1];
            text_format(&names, "%s;", object->symbol ? object->symbol->name : "null");
        }
    }
    assert_string_equal(text_string(&names), "null;done;rest;");
}

static void reach_covers_every_run(void **state)
{
    Fixture *fixture = *state;
    fixture->analysis->post = POST_CARTESIAN;
    ReachTree tree = reach_start(fixture->analysis);
    assert_int_equal(tree.nodes.count, 1);
    reach(fixture->analysis, &tree);
    assert_true(tree.is_complete);
    HeapSet reached = heap_set_of(fixture->work.arena, fixture->site->reached);
    for (size_t i = 0; i < fixture->states.count; i++)
        assert_true(describes(fixture, reached, fixture->states.items[i]));
    assert_string_equal(reach_trace(fixture->work.arena, tree.nodes.items[2]),
                        "the entry, then the loop on line 33 and 1 round of it");
}

#define LAW(test, fixture)                                                                         \
    cmocka_unit_test_prestate_setup_teardown(test, set_up, tear_down, fixture)

int main(void)
{
    Fixture reverse = {.path = "tests/cases/paper/List.java", .method = "List.reverse"};
    Fixture insert = {.path = "tests/cases/paper/SortedList.java", .method = "SortedList.insert"};
    Fixture add = {.path = "tests/cases/paper/Tree.java", .method = "Tree.add"};
    const struct CMUnitTest tests[] = {
        LAW(split_keeps_the_meaning, &reverse),
        LAW(split_keeps_the_meaning, &insert),
        LAW(split_keeps_the_meaning, &add),
        LAW(full_split_leaves_one_cube_for_each_singleton, &insert),
        LAW(clean_lies_between_its_bounds, &reverse),
        LAW(clean_lies_between_its_bounds, &insert),
        LAW(clean_lies_between_its_bounds, &add),
        LAW(kappa_is_a_monotone_context, &reverse),
        LAW(kappa_is_a_monotone_context, &insert),
        LAW(kappa_is_a_monotone_context, &add),
        LAW(cartesian_post_covers_the_successors, &reverse),
        LAW(cartesian_post_covers_the_successors, &insert),
        LAW(cartesian_post_covers_the_successors, &add),
        LAW(guided_post_covers_the_successors, &reverse),
        LAW(guided_post_covers_the_successors, &insert),
        LAW(guided_post_covers_the_successors, &add),
        LAW(a_transition_is_kept_while_its_context_stays, &insert),
        LAW(only_variables_that_matter_have_singletons, &reverse),
        LAW(reach_covers_every_run, &insert),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
