#include "prove/cache.h"
#include "prove/store.h"
#include "support/terms.h"

#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

static bool same_shape(const Terms *t, Term left, Term right)
{
    return memcmp(&fingerprint_of(t->logic, left)->shape, &fingerprint_of(t->logic, right)->shape,
                  sizeof(Digest)) == 0;
}

static void remember(Cache *cache, Query query, Reply reply)
{
    Reply found = {0};
    assert_false(cache_find(cache, &query, &found));
    cache_add(cache, &query, &reply);
}

static bool finds(Cache *cache, Query query, bool is_valid)
{
    Reply reply = {0};
    bool is_found = cache_find(cache, &query, &reply);
    assert_true(!is_found || reply.is_valid == is_valid);
    return is_found;
}

static const Reply proved = {.is_valid = true, .prover = "z3"};

static void shapes_ignore_names_but_not_structure(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Term from_a = term_forall(logic, t->x->symbol, terms_reach(t, t->next, t->a, t->x));
    Term from_b = term_forall(logic, t->y->symbol, terms_reach(t, t->prev, t->b, t->y));
    Term to_a = term_forall(logic, t->x->symbol, terms_reach(t, t->next, t->x, t->a));
    assert_true(same_shape(t, from_a, from_b));
    assert_false(same_shape(t, from_a, to_a));
    Term step = terms_read(t, t->next, t->a);
    assert_false(same_shape(t, term_equal(logic, step, t->a), term_equal(logic, step, t->b)));
    assert_true(same_shape(t, terms_content(t, t->a), terms_content(t, t->b)));
    assert_false(same_shape(t, terms_content(t, t->a), terms_content(t, step)));
}

static void a_renaming_must_fit_the_whole_query(void **state)
{
    Terms *t = *state;
    Cache *cache = cache_new(&t->work, "", true);
    Term a_in_a = term_member(t->logic, t->a, terms_content(t, t->a));
    Term b_in_b = term_member(t->logic, t->b, terms_content(t, t->b));
    Term b_in_a = term_member(t->logic, t->b, terms_content(t, t->a));
    Term b_is_set = term_differ(t->logic, t->b, t->null);
    remember(cache, terms_query(t, a_in_a, term_differ(t->logic, t->a, t->null), NULL), proved);
    assert_true(finds(cache, terms_query(t, b_in_b, b_is_set, NULL), true));
    assert_false(finds(cache, terms_query(t, a_in_a, b_is_set, NULL), true));
    assert_false(finds(cache, terms_query(t, b_in_a, b_is_set, NULL), true));
}

static void answers_carry_along_the_order_of_contexts(void **state)
{
    Terms *t = *state;
    Term p = terms_tree(t, t->next);
    Term q = term_equal(t->logic, t->a, t->b);
    Term r = term_equal(t->logic, t->i, t->j);
    Term goal = terms_reach(t, t->next, t->a, t->c);
    for (int is_final = 0; is_final < 2; is_final++) {
        Cache *cache = cache_new(&t->work, "", is_final);
        remember(cache, terms_query(t, goal, p, q, NULL), proved);
        remember(cache, terms_query(t, goal, p, r, NULL), (Reply){0});
        assert_int_equal(finds(cache, terms_query(t, goal, r, q, p, NULL), true), !is_final);
        assert_int_equal(finds(cache, terms_query(t, goal, r, NULL), false), !is_final);
        assert_int_equal(finds(cache, terms_query(t, goal, p, r, NULL), false), !is_final);
        assert_false(finds(cache, terms_query(t, goal, q, NULL), true));
    }
}

static void a_failure_answers_only_what_asks_no_more(void **state)
{
    Terms *t = *state;
    Cache *cache = cache_new(&t->work, "", false);
    Query query = terms_query(t, term_equal(t->logic, t->a, t->b), NULL);
    query.effort = EFFORT_NORMAL;
    remember(cache, query, (Reply){.reason = "time ran out"});
    remember(cache, query, (Reply){0});
    assert_true(finds(cache, query, false));
    query.wants_model = true;
    assert_false(finds(cache, query, false));
    query.wants_model = false;
    query.effort = EFFORT_FULL;
    assert_false(finds(cache, query, false));
}

typedef struct {
    Arena *arena;
    NameTable answers;
} Shelf;

static const char *shelf_get(void *context, Arena *arena, const Digest *key)
{
    (void)arena;
    return name_table_get(&((Shelf *)context)->answers, key, sizeof *key);
}

static void shelf_put(void *context, const Digest *key, const char *answer)
{
    Shelf *shelf = context;
    name_table_put(shelf->arena, &shelf->answers, key, sizeof *key, answer);
}

static void a_store_carries_cores_to_the_same_provers(void **state)
{
    Terms *t = *state;
    Logic *logic = t->logic;
    Shelf shelf = {.arena = t->work.arena};
    ProofStore store = {&shelf, shelf_get, shelf_put};
    t->work.store = &store;
    Term needed = term_equal(logic, t->a, t->b);
    Query query =
        terms_query(t, term_equal(logic, t->b, t->a), terms_tree(t, t->next), needed, NULL);
    query.wants_core = true;
    remember(cache_new(&t->work, "z3", false), query, (Reply){true, "z3", .core = {&needed, 1, 1}});

    query.goal = term_equal(logic, t->c, t->a);
    query.hypotheses.items[1] = term_equal(logic, t->a, t->c);
    Reply reply = {0};
    assert_true(cache_find(cache_new(&t->work, "z3", false), &query, &reply));
    assert_string_equal(reply.prover, "z3");
    assert_int_equal(reply.core.count, 1);
    assert_ptr_equal(reply.core.items[0], query.hypotheses.items[1]);
    assert_false(finds(cache_new(&t->work, "mona", false), query, true));
}

static void the_door_counts_hits_unless_caching_is_off(void **state)
{
    Terms *t = *state;
    Query query =
        terms_query(t, term_equal(t->logic, t->b, t->a), term_equal(t->logic, t->a, t->b), NULL);
    for (int is_off = 0; is_off < 2; is_off++) {
        t->options.disabled[TECHNIQUE_CACHING] = is_off;
        t->work.statistics = (Statistics){0};
        Provers *provers = provers_open(&t->work, false);
        assert_true(prove(provers, &query).is_valid);
        assert_string_equal(prove(provers, &query).prover, "z3");
        provers_close(provers);
        assert_int_equal(t->work.statistics.prover_calls, 2);
        assert_int_equal(t->work.statistics.cache_hits, !is_off);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TERMS_TEST(shapes_ignore_names_but_not_structure),
        TERMS_TEST(a_renaming_must_fit_the_whole_query),
        TERMS_TEST(answers_carry_along_the_order_of_contexts),
        TERMS_TEST(a_failure_answers_only_what_asks_no_more),
        TERMS_TEST(a_store_carries_cores_to_the_same_provers),
        TERMS_TEST(the_door_counts_hits_unless_caching_is_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
