/* The counters of one method's verification. The names are the keys of "stats" in the report. */
#ifndef BOHNE_BASE_STATISTICS_H
#define BOHNE_BASE_STATISTICS_H

#define STATISTICS(COUNTER)                                                                        \
    COUNTER(predicates, "abstraction predicates")                                                  \
    COUNTER(user_predicates, "predicates that came from track")                                    \
    COUNTER(prover_calls, "questions put to the provers, cache hits included")                     \
    COUNTER(cache_hits, "questions that the cache answered")                                       \
    COUNTER(solver_rounds, "ground satisfiability checks by Z3")                                   \
    COUNTER(axiom_instances, "instances of quantified formulas given to Z3")                       \
    COUNTER(abstract_posts, "abstract successor computations")                                     \
    COUNTER(instantiations, "Boolean heaps instantiated at program variables")                     \
    COUNTER(contexts, "context formulas used")                                                     \
    COUNTER(propagated_conjuncts, "conjuncts that propagation kept")                               \
    COUNTER(refinements, "clauses added to exclude a spurious state")                              \
    COUNTER(witnesses, "concrete states that seeded the inference")                                \
    COUNTER(fallback_calls, "questions put to the last-resort prover")

typedef struct {
#define COUNTER(name, meaning) long name;
    STATISTICS(COUNTER)
#undef COUNTER
    double prover_seconds;
} Statistics;

#endif
