#include "ir/rules/axioms.h"

#include "ir/index.h"

TermList library_axioms(const Specifications *specifications, SymbolList fields)
{
    const Library *library = specifications->program->library;
    TermList axioms = {0};
    for (size_t i = 0; i < library->axioms.count; i++) {
        const Axiom *axiom = &library->axioms.items[i];
        bool applies = !axiom->is_for_runs;
        for (size_t j = 0; applies && j < axiom->fields.count; j++)
            applies = symbol_listed(fields, axiom->fields.items[j]);
        if (applies)
            PUSH(specifications->arena, &axioms, axiom->formula);
    }
    return axioms;
}

void add_library_assumptions(const Specifications *specifications, SymbolList fields,
                             AssumptionList *list)
{
    const Library *library = specifications->program->library;
    const struct {
        const Field *field;
        const char *text;
    } laws[] = {
        {library->equals_key, "outside the files given, equals is an equivalence, and no write of "
                              "the program changes its answers"},
        {library->hash, "outside the files given, equal objects have one hash code, and no write "
                        "of the program changes it"},
        {library->rank, "outside the files given, compareTo takes any two keys, is a total "
                        "preorder, and no write of the program changes its answers"},
        {library->comparator_rank, "outside the files given, a Comparator is a total preorder, and "
                                   "no write of the program changes its answers"},
        {library->elements.length,
         "a collection that the method does not make obeys its interface and is no view of "
         "another, and no key changes while it is in one"},
    };
    for (size_t i = 0; i < COUNT_OF(laws); i++)
        if (laws[i].field && symbol_listed(fields, laws[i].field->symbol))
            assumption_add(specifications->arena, list,
                           (Assumption){ASSUMPTION_LIBRARY, .text = laws[i].text});
}
