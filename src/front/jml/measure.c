/* A method has one measure: that of the first of its cases that applies and has one, or with none
 * that of a method that it overrides. */
#include "front/jml/contract.h"
#include "program/renaming.h"

void add_measure(const Reading *reading, const JmlClause *clause, ClauseList *measure)
{
    Jml *jml = reading->jml;
    for (size_t i = 0; i < clause->formulas.count; i++) {
        JmlFormula formula = clause->formulas.items[i];
        Term value = formula_meaning(reading, formula, type_int(jml->logic)).value;
        PUSH(jml->arena, measure,
             (Clause){value, formula.span, .text = jml_span_text(jml, formula.span)});
    }
}

static Term part_or_zero(Logic *logic, ClauseList measure, size_t place)
{
    return place < measure.count ? measure.items[place].formula : term_number(logic, 0);
}

static ClauseList either_measure(Jml *jml, Term applies, ClauseList first, ClauseList second)
{
    Logic *logic = jml->logic;
    ClauseList parts = {0};
    for (size_t i = 0; i < first.count || i < second.count; i++) {
        Clause part = i < first.count ? first.items[i] : second.items[i];
        if (i < first.count && i < second.count && part.formula != second.items[i].formula)
            part.text = arena_format(jml->arena, "%s or %s", part.text, second.items[i].text);
        part.formula =
            term_if(logic, applies, part_or_zero(logic, first, i), part_or_zero(logic, second, i));
        PUSH(jml->arena, &parts, part);
    }
    return parts;
}

static bool has_measure(JmlClauseList clauses)
{
    for (size_t i = 0; i < clauses.count; i++)
        if (clauses.items[i]->item->kind == JML_DECREASES)
            return true;
    return false;
}

static ClauseList written_measure(Jml *jml, const Method *method)
{
    const JmlNotes *notes = jml_method_notes(jml, method);
    ClauseList measure = {0};
    for (size_t i = notes->cases.count; i-- > 0;) {
        JmlClauseList clauses = notes->cases.items[i];
        if (!has_measure(clauses))
            continue;
        Reading entry = reading_in_method(jml, method, READING_ENTRY);
        Term applies = clauses_conjunction(jml->logic, read_entry(&entry, clauses));
        ClauseList own = {0};
        for (size_t j = 0; j < clauses.count; j++)
            if (clauses.items[j]->item->kind == JML_DECREASES)
                add_measure(&entry, clauses.items[j], &own);
        measure = measure.count ? either_measure(jml, applies, own, measure) : own;
    }
    return measure;
}

void make_measure(Jml *jml, Method *method)
{
    method->measure = written_measure(jml, method);
    for (size_t i = 0; !method->measure.count && i < method->overrides.count; i++) {
        const Method *source = method->overrides.items[i];
        if (!method_answers_for(method, source))
            continue;
        method->measure = written_measure(jml, source);
        Substitution renaming = method_renaming(jml->arena, source, method);
        for (size_t j = 0; j < method->measure.count; j++)
            method->measure.items[j].formula =
                term_substitute(jml->logic, method->measure.items[j].formula, &renaming);
    }
}
