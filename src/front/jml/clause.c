/* From the meanings of expressions to the program's clauses. */
#include "front/jml/meaning.h"
#include "front/spec/size_limit.h"
#include "logic/context.h"

#include <string.h>

Term gap_term(Jml *jml, const char *what, Span span, Type type)
{
    Symbol *symbol = symbol_new(jml->logic, SYMBOL_CONSTANT, "unsupported", type);
    resolver_add_unsupported(jml->program->resolver, symbol, what, span);
    return symbol->term;
}

static Meaning with_old_variables(const Reading *reading, Meaning meaning)
{
    Logic *logic = reading->jml->logic;
    for (size_t i = reading->olds.count; i-- > 0;) {
        OldVariable old = reading->olds.items[i];
        if (!term_mentions(meaning.value, old.symbol) &&
            !term_mentions(meaning_defined(logic, meaning), old.symbol))
            continue;
        Term *parts[] = {&old.meaning.value, &old.meaning.safe, &old.meaning.ends};
        for (size_t j = 0; reading->place == READING_EXIT && j < COUNT_OF(parts); j++)
            *parts[j] = reading_old(reading, *parts[j]);
        Substitution naming = {0};
        substitution_set(reading->jml->arena, &naming, old.symbol, old.meaning.value);
        Meaning named = meaning_substitute(logic, meaning, &naming);
        meaning = old.meaning;
        meaning_require(logic, &meaning, term_true(logic), named);
        meaning.value = named.value;
    }
    return meaning;
}

/* A constructor starts with its object allocated, but to JML that did not exist on entry. */
static Meaning before_birth(const Reading *reading, Meaning meaning)
{
    const Method *method = reading->method;
    if (!method || method->kind != METHOD_CONSTRUCTOR)
        return meaning;
    Jml *jml = reading->jml;
    Symbol *alloc = jml->program->alloc;
    alloc = reading->place == READING_ENTRY ? alloc : symbol_old(jml->logic, alloc);
    Term own = term_set(jml->logic, type_object(jml->logic), &method->self->symbol->term, 1);
    Substitution others = {0};
    substitution_set(jml->arena, &others, alloc,
                     term_binary(jml->logic, TERM_DIFFERENCE, alloc->term, own));
    return meaning_substitute(jml->logic, meaning, &others);
}

/* What the terms name that means nothing where they are to stand, or NULL. */
static const char *stray_part(const Reading *reading, JmlFormula formula, Meaning meaning)
{
    SymbolList symbols = {0};
    term_symbols(reading->jml->arena, meaning.value, &symbols);
    term_symbols(reading->jml->arena, meaning_defined(reading->jml->logic, meaning), &symbols);
    for (size_t i = 0; i < formula.temporaries.count; i++)
        if (symbol_listed(symbols, formula.temporaries.items[i]->symbol))
            return "this use of a pattern's variable";
    for (size_t i = 0; reading->place <= READING_ENTRY && i < symbols.count; i++)
        if (symbols.items[i]->is_old)
            return "a call that speaks of two states";
    return NULL;
}

Meaning formula_meaning(const Reading *reading, JmlFormula formula, Type type)
{
    Jml *jml = reading->jml;
    Meaning meaning = formula.unsupported ? meaningless(formula.unsupported)
                                          : expression_meaning(reading, formula.expression);
    if (!meaning.unsupported) {
        meaning = with_old_variables(reading, before_birth(reading, meaning));
        meaning = given_representations(reading, meaning);
        meaning.unsupported = meaning.value->type == type ? stray_part(reading, formula, meaning)
                                                          : "a value of another type";
    }
    if (!meaning.unsupported &&
        !(term_within_limits(jml->program->resolver, meaning.value, formula.span) &&
          term_within_limits(jml->program->resolver, meaning.safe, formula.span)))
        meaning.unsupported = "a formula that is too large";
    if (!meaning.unsupported)
        return meaning;
    if (strncmp(meaning.unsupported, "it ", strlen("it ")) == 0)
        meaning.unsupported = arena_format(jml->arena, "an expression (%s)", meaning.unsupported);
    Span span = formula.unsupported ? formula.unsupported_span : formula.span;
    return meaning_of_term(jml->logic, gap_term(jml, meaning.unsupported, span, type));
}

/* So that a long list of clauses costs no more than its length. */
enum { MOST_KNOWN = 64 };

void add_clause(Reading *reading, Clause clause, ClauseList *clauses)
{
    Jml *jml = reading->jml;
    if (!clause.text)
        clause.text = jml_span_text(jml, clause.span);
    PUSH(jml->arena, clauses, clause);
    if (reading->known->count < MOST_KNOWN)
        reading->known = term_and(jml->logic, reading->known, clause.formula);
}

static void add_condition(Reading *reading, Term condition, Span span, ClauseList *clauses)
{
    Jml *jml = reading->jml;
    Clause clause = {term_given(jml->logic, reading->known, condition), span, .label = NULL};
    if (clause.formula->kind == TERM_TRUE)
        return;
    clause.text = arena_format(jml->arena, "%s is well defined", jml_span_text(jml, span));
    clause.span.end = span.start; /* a run tells the clauses of a body apart by their spans */
    add_clause(reading, clause, clauses);
}

void add_definedness(Reading *reading, Meaning meaning, Span span, ClauseList *clauses)
{
    add_condition(reading, meaning_defined(reading->jml->logic, meaning), span, clauses);
}

void add_clauses(Reading *reading, JmlFormula formula, ClauseList *clauses)
{
    if (!formula.unsupported && formula.expression->kind == EXPRESSION_AND_THEN &&
        formula.temporaries.count == 0) {
        ExpressionList conjuncts = formula.expression->operands;
        for (size_t i = 0; i < conjuncts.count; i++)
            add_clauses(reading, (JmlFormula){conjuncts.items[i], .span = conjuncts.items[i]->span},
                        clauses);
        return;
    }
    Meaning meaning = formula_meaning(reading, formula, type_bool(reading->jml->logic));
    reading->has_promise |= meaning.is_promised;
    add_condition(reading, meaning.safe, formula.span, clauses);
    add_clause(reading, (Clause){meaning.value, .span = formula.span}, clauses);
    add_condition(reading, meaning.ends, formula.span, clauses);
}
