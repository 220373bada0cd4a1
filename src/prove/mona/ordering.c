#include "prove/mona/ordering.h"

#include "logic/substitute.h"

#include <stdlib.h>

enum { MOST_RANKS = 64 };

typedef struct {
    Symbol *symbol;
    size_t uses;
    size_t place;
} Variable;

typedef VECTOR(Variable) VariableList;

typedef struct {
    Term formula;
    SymbolList symbols;
    uint64_t support; /* a bit for each variable; the rarest ones share the highest */
    size_t place;
} Fact;

static int compare_variables(const void *left, const void *right)
{
    const Variable *first = left;
    const Variable *second = right;
    if (first->uses != second->uses)
        return first->uses > second->uses ? -1 : 1;
    return first->place < second->place ? -1 : 1;
}

static int compare_facts(const void *left, const void *right)
{
    const Fact *first = left;
    const Fact *second = right;
    if (first->support != second->support)
        return first->support < second->support ? -1 : 1;
    return first->place < second->place ? -1 : 1;
}

static void count_use(Arena *arena, VariableList *variables, Symbol *symbol)
{
    size_t place = 0;
    while (place < variables->count && variables->items[place].symbol != symbol)
        place++;
    if (place == variables->count)
        PUSH(arena, variables, (Variable){symbol, 0, place});
    variables->items[place].uses++;
}

static VariableList commonest_first(Arena *arena, const Fact *facts, size_t count)
{
    VariableList variables = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < facts[i].symbols.count; j++)
            if (facts[i].symbols.items[j]->type->kind == TYPE_OBJECT)
                count_use(arena, &variables, facts[i].symbols.items[j]);
    if (variables.count)
        qsort(variables.items, variables.count, sizeof(Variable), compare_variables);
    return variables;
}

TermList order_facts(Logic *logic, Arena *arena, TermList facts)
{
    Fact *sorted = NEW_ARRAY(arena, Fact, facts.count + 1);
    for (size_t i = 0; i < facts.count; i++) {
        sorted[i] = (Fact){facts.items[i], .place = i};
        term_symbols(arena, facts.items[i], &sorted[i].symbols);
    }
    VariableList variables = commonest_first(arena, sorted, facts.count);
    for (size_t i = 0; i < facts.count; i++)
        for (size_t rank = 0; rank < variables.count; rank++)
            if (symbol_listed(sorted[i].symbols, variables.items[rank].symbol))
                sorted[i].support |= (uint64_t)1 << (rank < MOST_RANKS ? rank : MOST_RANKS - 1);
    qsort(sorted, facts.count, sizeof(Fact), compare_facts);

    TermList groups = {0};
    TermList group = {0};
    for (size_t i = 0; i < facts.count; i++) {
        PUSH(arena, &group, sorted[i].formula);
        if (i + 1 == facts.count || sorted[i + 1].support != sorted[i].support) {
            PUSH(arena, &groups, term_all(logic, group));
            group.count = 0;
        }
    }
    return groups;
}
