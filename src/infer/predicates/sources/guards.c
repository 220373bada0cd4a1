/* The literals that every quantified clause may have for free. */
#include "infer/predicates/sources.h"

void add_guards(PoolBuilder *builder)
{
    Logic *logic = builder->logic;
    const BoundVariables *variables = builder->pool->variables;
    for (size_t i = 0; i < 2; i++) {
        add_priced(builder,
                   term_differ(logic, variables->of_sort[SORT_OBJECT][i]->term, term_null(logic)),
                   0);
        if (builder->has_indices) {
            add_priced(builder,
                       term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0),
                                   variables->of_sort[SORT_INDEX][i]->term),
                       0);
        }
    }
    if (builder->has_indices) {
        Symbol *const *indices = variables->of_sort[SORT_INDEX];
        add_priced(builder, term_binary(logic, TERM_LESS, indices[0]->term, indices[1]->term), 0);
    }
}
