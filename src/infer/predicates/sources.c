#include "infer/predicates/sources.h"

/* Of two predicates that are equally good, the earlier is preferred. */
const PredicateSource predicate_sources[] = {
    /* clang-format off */
    {.fill = add_guards},
    {.fill = add_equations},
    {.read = read_slot_writes},
    {.read = read_partial_sizes},
    {.read = read_partial_ranges},
    {.read = read_collections},
    {.fill = add_from_text},
    {.fill = add_objects},
    {.fill = add_integers},
    {.conjecture = conjecture_of_folds},
    {.fill = add_elements},
    {.fill = add_frontiers},
    /* clang-format on */
};

const size_t predicate_source_count = COUNT_OF(predicate_sources);
