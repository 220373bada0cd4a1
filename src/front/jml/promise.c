/* What a call is taken to mean from a postcondition holds only where that was proved. */
#include "front/jml/meaning.h"

void note_promise(Jml *jml, const void *subject)
{
    table_put(jml->arena, &jml->promised, subject, subject);
}

bool rests_on_promise(const Jml *jml, const void *subject)
{
    return table_get(&jml->promised, subject) != NULL;
}

bool is_in_change(const Reading *reading)
{
    return reading->place == READING_BODY ||
           (reading->place != READING_CALLEE && reading->method && reading->method->helper);
}

static Term of_all_instances(Jml *jml, const Class *class, Term formula)
{
    Logic *logic = jml->logic;
    Term self = class->self->term;
    Term exists = term_and(logic, term_member(logic, self, jml->program->alloc->term),
                           term_member(logic, self, class->symbol->term));
    exists = term_and(logic, exists, term_differ(logic, self, term_null(logic)));
    return term_forall(logic, class->self, term_implies(logic, exists, formula));
}

static Term all_invariants(Jml *jml)
{
    ClassList classes = jml->program->classes;
    Term all = term_true(jml->logic);
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        for (size_t j = 0; !class->is_library && j < class->invariants.count; j++) {
            const Invariant *invariant = &class->invariants.items[j];
            Term formula = invariant->clause.formula;
            if (invariant->binds_helpers)
                continue;
            formula = invariant->is_instance ? of_all_instances(jml, class, formula) : formula;
            all = term_and(jml->logic, formula, all);
        }
    }
    return all;
}

Meaning given_invariants(const Reading *reading, Meaning meaning)
{
    if (!meaning.unsupported && meaning.is_promised && is_in_change(reading))
        meaning.safe = term_and(reading->jml->logic, all_invariants(reading->jml), meaning.safe);
    return meaning;
}

Meaning given_representations(const Reading *reading, Meaning meaning)
{
    Jml *jml = reading->jml;
    if (!jml->promised.count || !is_in_change(reading))
        return meaning;
    SymbolList symbols = {0};
    term_symbols(jml->arena, meaning.value, &symbols);
    term_symbols(jml->arena, meaning_defined(jml->logic, meaning), &symbols);
    for (size_t i = 0; i < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        if (!rests_on_promise(jml, symbol->origin) || (symbol->is_old && !reading->method->helper))
            continue;
        Term all = all_invariants(jml);
        meaning.safe =
            term_and(jml->logic, symbol->is_old ? reading_old(reading, all) : all, meaning.safe);
    }
    return meaning;
}
