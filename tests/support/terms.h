/* A logic with some symbols, for tests that build terms by hand. */
#ifndef BOHNE_TESTS_SUPPORT_TERMS_H
#define BOHNE_TESTS_SUPPORT_TERMS_H

#include "prove/prove.h"

typedef struct {
    Logic *logic;
    Options options;
    Work work;
    Term null;
    Term a, b, c;          /* objects */
    Term i, j;             /* integers */
    Term x, y;             /* bound objects */
    Term next, prev, data; /* two reference fields and an integer one */
} Terms;

/* cmocka's set-up and tear-down: the state is a `Terms`. */
int terms_set_up(void **state);
int terms_tear_down(void **state);

#define TERMS_TEST(test) cmocka_unit_test_setup_teardown(test, terms_set_up, terms_tear_down)

Term terms_read(const Terms *terms, Term field, Term object);
Term terms_reach(const Terms *terms, Term field, Term from, Term to);
Term terms_tree(const Terms *terms, Term field);

/* `content == {x. x ~= null & reach from x}`, along `next`. */
Term terms_content(const Terms *terms, Term from);

/* A query at full effort; the hypotheses end with NULL. */
Query terms_query(const Terms *terms, Term goal, ...);

/* Sets `--prover`; `second` may be NULL. */
void terms_use(Terms *terms, const char *first, const char *second);

/* Asks provers that are opened for this one query. */
Reply terms_prove(Terms *terms, Query query);

#endif
