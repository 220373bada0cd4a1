/* The counters of one method's verification. The names are the keys of "stats" in the report. */
#ifndef BOHNE_BASE_STATISTICS_H
#define BOHNE_BASE_STATISTICS_H

#define STATISTICS(COUNTER)                                                                        \
    COUNTER(predicates, "abstraction predicates")                                                  \
    COUNTER(user_predicates, "predicates that came from track")                                    \
    COUNTER(prover_calls, "questions put to the provers, cache hits included")                     \
    COUNTER(cache_hits, "questions that the cache answered")                                       \
    COUNTER(solver_rounds, "ground satisfiability checks")                                         \
    COUNTER(axiom_instances, "instances of quantified formulas")                                   \
    COUNTER(handovers, "solvers that the model finder left to Z3")                                 \
    COUNTER(abstract_posts, "abstract successor computations")                                     \
    COUNTER(cartesian_posts, "Cartesian posts")                                                    \
    COUNTER(guided_posts, "guided posts without refinement")                                       \
    COUNTER(abstractions, "formulas abstracted to Boolean heaps")                                  \
    COUNTER(splits, "applications of Split")                                                       \
    COUNTER(cleanings, "applications of Clean")                                                    \
    COUNTER(abstract_wlps, "abstract weakest preconditions, wlp#")                                 \
    COUNTER(transitions, "abstract transition relations computed")                                 \
    COUNTER(transition_hits, "abstract transition relations used again")                           \
    COUNTER(relational_products, "relational products")                                            \
    COUNTER(tree_nodes, "nodes of abstract reachability trees")                                    \
    COUNTER(boolean_heaps, "Boolean heaps in those nodes")                                         \
    COUNTER(instantiations, "Boolean heaps instantiated at program variables")                     \
    COUNTER(contexts, "context formulas used")                                                     \
    COUNTER(propagated_conjuncts, "conjuncts that propagation kept")                               \
    COUNTER(refinements, "clauses added to exclude a spurious state")                              \
    COUNTER(near_misses, "spurious states found without a prover")                                 \
    COUNTER(witnesses, "concrete states that seeded the inference")                                \
    COUNTER(fallback_calls, "questions put to the last-resort prover")

typedef struct {
#define COUNTER(name, meaning) long name;
    STATISTICS(COUNTER)
#undef COUNTER
    double prover_seconds;
} Statistics;

#endif
