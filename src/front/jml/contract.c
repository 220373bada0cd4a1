#include "front/jml/contract.h"

#include "front/jml/nullness.h"

bool method_is_pure(Jml *jml, const Method *method)
{
    bool is_pure = jml_method_notes(jml, method)->flags & (JML_PURE | JML_MODEL) ||
                   (!method->is_implicit && jml_class_notes(jml, method->owner)->flags & JML_PURE);
    for (size_t i = 0; !is_pure && i < method->overrides.count; i++)
        is_pure = jml_method_notes(jml, method->overrides.items[i])->flags & JML_PURE;
    return is_pure;
}

static const JmlClause *find_clause(JmlClauseList clauses, JmlKind kind)
{
    for (size_t i = 0; i < clauses.count; i++)
        if (clauses.items[i]->item->kind == kind)
            return clauses.items[i];
    return NULL;
}

ClauseList read_entry(Reading *reading, JmlClauseList clauses)
{
    ClauseList requires = {0};
    know_field_nullness(reading);
    add_parameter_nullness(reading, &requires);
    for (size_t i = 0; i < clauses.count; i++) {
        const JmlClause *clause = clauses.items[i];
        if (clause->item->kind == JML_REQUIRES || clause->item->kind == JML_FOREIGN)
            add_clauses(reading, clause->formulas.items[0], &requires);
        for (size_t j = 0; clause->item->kind == JML_OLD && j < clause->variables.count; j++) {
            Symbol *symbol = clause->variables.items[j]->symbol;
            OldVariable old = {symbol,
                               formula_meaning(reading, clause->formulas.items[j], symbol->type)};
            PUSH(reading->jml->arena, &reading->olds, old);
        }
    }
    return requires;
}

Term clauses_conjunction(Logic *logic, ClauseList clauses)
{
    Term all = term_true(logic);
    for (size_t i = 0; i < clauses.count; i++)
        all = term_and(logic, all, clauses.items[i].formula);
    return all;
}

/* A precondition that calls its own method takes that call as defined. */
Term own_precondition(Jml *jml, const Method *method)
{
    const JmlNotes *notes = jml_method_notes(jml, method);
    Term known = table_get(&jml->preconditions, method);
    if (known || !notes->cases.count)
        return known;
    table_put(jml->arena, &jml->preconditions, method, term_true(jml->logic));
    Term any = term_false(jml->logic);
    for (size_t i = 0; i < notes->cases.count; i++) {
        Reading reading = reading_in_method(jml, method, READING_ENTRY);
        if (!find_clause(notes->cases.items[i], JML_EXCEPTIONAL_BEHAVIOR))
            any = term_or(
                jml->logic, any,
                clauses_conjunction(jml->logic, read_entry(&reading, notes->cases.items[i])));
        if (reading.has_promise)
            note_promise(jml, method);
    }
    table_put(jml->arena, &jml->preconditions, method, any);
    return any;
}

/* The other side of a conjunct `\result == e`, or NULL. */
static Expression *equated(const Method *method, Expression *formula)
{
    Expression *const *sides = formula->operands.items;
    if (formula->kind == EXPRESSION_AND_THEN) {
        Expression *found = equated(method, sides[0]);
        return found ? found : equated(method, sides[1]);
    }
    for (size_t i = 0; formula->kind == EXPRESSION_BINARY && i < 2; i++)
        if (formula->operation == OPERATOR_EQUAL && sides[i]->variable &&
            sides[i]->variable->symbol == method->result->symbol)
            return sides[1 - i];
    return NULL;
}

static Meaning result_of_case(Jml *jml, const Method *method, JmlClauseList clauses)
{
    Reading reading = reading_in_method(jml, method, READING_ENTRY);
    Term applies = clauses_conjunction(jml->logic, read_entry(&reading, clauses));
    for (size_t i = 0; i < clauses.count; i++) {
        if (clauses.items[i]->item->kind != JML_ENSURES)
            continue;
        JmlFormula formula = clauses.items[i]->formulas.items[0];
        formula.expression = formula.unsupported ? NULL : equated(method, formula.expression);
        if (!formula.expression || expression_meaning(&reading, formula.expression).unsupported)
            continue;
        Meaning meaning = formula_meaning(&reading, formula, method->result->symbol->type);
        meaning.safe = term_and(jml->logic, applies, meaning.safe);
        meaning.is_promised |= reading.has_promise;
        if (!term_mentions(meaning.value, method->result->symbol) &&
            !term_mentions(meaning_defined(jml->logic, meaning), method->result->symbol))
            return meaning;
    }
    return meaningless("nothing states its result");
}

Meaning stated_result(Jml *jml, const Method *method)
{
    Meaning *stated = table_get(&jml->results, method);
    if (stated)
        return *stated;
    stated = NEW(jml->arena, Meaning);
    *stated = meaningless("nothing states its result");
    table_put(jml->arena, &jml->results, method, stated);
    const JmlNotes *notes = jml_method_notes(jml, method);
    JmlClauseList normal = {0};
    size_t count = 0;
    for (size_t i = 0; i < notes->cases.count; i++)
        if (!find_clause(notes->cases.items[i], JML_EXCEPTIONAL_BEHAVIOR) && ++count)
            normal = notes->cases.items[i];
    if (count == 1 && method->result && method_is_pure(jml, method))
        *stated = result_of_case(jml, method, normal);
    return *stated;
}

static Term is_thrown(Jml *jml, ClassList classes)
{
    Term any = term_false(jml->logic);
    for (size_t i = 0; i < classes.count; i++)
        any = term_or(
            jml->logic, any,
            term_member(jml->logic, jml->program->thrown->term, classes.items[i]->symbol->term));
    return any;
}

static void add_signals(Reading reading, const JmlClause *clause, Contract *contract)
{
    Jml *jml = reading.jml;
    ClauseList clauses = {0};
    reading.known =
        term_and(jml->logic, reading.known,
                 term_differ(jml->logic, jml->program->thrown->term, term_null(jml->logic)));
    for (size_t i = 0; i < clause->formulas.count; i++)
        add_clauses(&reading, clause->formulas.items[i], &clauses);
    for (size_t i = 0; i < clauses.count; i++) {
        if (clause->classes.count && clause->item->kind == JML_SIGNALS)
            clauses.items[i].formula =
                term_implies(jml->logic, is_thrown(jml, clause->classes), clauses.items[i].formula);
        PUSH(jml->arena, &contract->signals, clauses.items[i]);
    }
}

static void add_classes(Arena *arena, ClassList *list, ClassList added)
{
    for (size_t i = 0; i < added.count; i++)
        class_list_add(arena, list, added.items[i]);
}

static bool forbids(const JmlClause *signals)
{
    const Expression *predicate =
        signals->formulas.count ? signals->formulas.items[0].expression : NULL;
    return predicate && predicate->constant && predicate->constant->kind == TERM_FALSE;
}

/* With no signals_only, a case allows what the method declares and what the case speaks of. */
static void limit_exceptions(Jml *jml, Method *method, JmlClauseList clauses, Contract *contract)
{
    const JmlClause *normal = find_clause(clauses, JML_NORMAL_BEHAVIOR);
    const JmlClause *exceptional = find_clause(clauses, JML_EXCEPTIONAL_BEHAVIOR);
    bool is_limited = normal;
    ClassList allowed = {0};
    for (size_t i = 0; i < clauses.count; i++) {
        const JmlClause *clause = clauses.items[i];
        if (clause->item->kind == JML_SIGNALS && !forbids(clause))
            add_classes(jml->arena, &allowed, clause->classes);
        if (clause->item->kind != JML_SIGNALS_ONLY)
            continue;
        is_limited = true;
        add_classes(jml->arena, &method->signalled, clause->classes);
        PUSH(jml->arena, &contract->signals,
             (Clause){is_thrown(jml, clause->classes), clause->item->span,
                      .text = jml_span_text(jml, clause->item->span)});
    }
    if (normal)
        PUSH(jml->arena, &contract->signals,
             (Clause){term_false(jml->logic), normal->item->span,
                      .text = "a normal behavior throws nothing"});
    if (is_limited)
        return;
    if (exceptional && !allowed.count && !method->throws.count)
        add_classes(jml->arena, &allowed, exceptional->classes);
    add_classes(jml->arena, &method->allowed, allowed);
    add_classes(jml->arena, &allowed, method->throws);
    PUSH(jml->arena, &contract->signals,
         (Clause){is_thrown(jml, allowed),
                  clauses.count ? clauses.items[0]->item->span : method->span,
                  .text = "only an exception that this case allows is thrown"});
}

/* What the precondition says of the parameters alone holds at the exits too. */
static Reading reading_at_exit(const Reading *entry, ClauseList requires)
{
    Jml *jml = entry->jml;
    Reading exit = reading_in_method(jml, entry->method, READING_EXIT);
    exit.olds = entry->olds;
    exit.known = term_and(jml->logic, exit.known,
                          reading_old(&exit, clauses_conjunction(jml->logic, requires)));
    if (entry->method->kind != METHOD_CONSTRUCTOR)
        exit.known = term_and(jml->logic, exit.known, reading_old(&exit, entry->known));
    return exit;
}

static Contract *make_case(Jml *jml, Method *method, JmlClauseList clauses)
{
    Contract *contract = NEW(jml->arena, Contract);
    bool is_pure = method_is_pure(jml, method);
    Reading entry = reading_in_method(jml, method, READING_ENTRY);
    contract->requires = read_entry(&entry, clauses);
    contract->frames_all_state = true;
    contract->modifies_everything = !is_pure && !find_clause(clauses, JML_ASSIGNABLE);
    contract->is_implicit = !is_pure && clauses.count == 0;
    contract->is_transparent =
        jml_method_notes(jml, method)->flags & JML_INLINE ||
        ((is_pure || clauses.count == 0) && !find_clause(clauses, JML_ENSURES));
    Reading exit = reading_at_exit(&entry, contract->requires);
    Reading normal = exit;
    know_field_nullness(&normal);
    add_result_nullness(&normal, &(ClauseList){0});
    for (size_t i = 0; i < clauses.count; i++) {
        const JmlClause *clause = clauses.items[i];
        JmlKind kind = clause->item->kind;
        if (kind == JML_ENSURES)
            add_clauses(&normal, clause->formulas.items[0], &contract->ensures);
        else if (kind == JML_SIGNALS || kind == JML_SIGNALS_ONLY)
            add_signals(exit, clause, contract);
        else if (kind == JML_EXCEPTIONAL_BEHAVIOR)
            PUSH(jml->arena, &contract->ensures,
                 (Clause){term_false(jml->logic), clause->item->span,
                          .text = "an exceptional behavior does not return"});
        for (size_t j = 0; kind == JML_ASSIGNABLE && !is_pure && j < clause->formulas.count; j++)
            add_locations(&entry, clause->formulas.items[j], contract);
    }
    if (!contract->is_implicit)
        limit_exceptions(jml, method, clauses, contract);
    return contract;
}

static bool inherits_case(Jml *jml, const Method *method)
{
    for (size_t i = 0; i < method->overrides.count; i++) {
        const Method *source = method->overrides.items[i];
        if (source->contract || jml_method_notes(jml, source)->cases.count)
            return true;
    }
    return false;
}

static ClauseList parameter_nullness(Jml *jml, const Method *method)
{
    Reading reading = reading_in_method(jml, method, READING_ENTRY);
    ClauseList clauses = {0};
    add_parameter_nullness(&reading, &clauses);
    return clauses;
}

static void prepend_parameter_nullness(Jml *jml, Method *method)
{
    ClauseList requires = parameter_nullness(jml, method);
    for (size_t i = 0; i < method->contract->requires.count; i++)
        PUSH(jml->arena, &requires, method->contract->requires.items[i]);
    method->contract->requires = requires;
}

/* The promises that hold whichever case applies; NULL if there are none. */
static Contract *make_supplement(Jml *jml, const Method *method)
{
    Contract *supplement = NEW(jml->arena, Contract);
    *supplement = (Contract){.is_supplement = true, .is_transparent = true};
    add_class_promises(jml, method, supplement);
    supplement->is_implicit = supplement->ensures.count == 0;
    Reading reading = reading_in_method(jml, method, READING_EXIT);
    add_result_nullness(&reading, &supplement->ensures);
    return supplement->ensures.count ? supplement : NULL;
}

void make_contract(Jml *jml, Method *method)
{
    if (method->kind == METHOD_INITIALISER)
        return;
    const JmlNotes *notes = jml_method_notes(jml, method);
    if (method->contract)
        prepend_parameter_nullness(jml, method);
    Contract **link = method->contract ? &method->contract->also : &method->contract;
    for (size_t i = 0; i < notes->cases.count; i++, link = &(*link)->also)
        *link = make_case(jml, method, notes->cases.items[i]);
    Contract *supplement = make_supplement(jml, method);
    if (!method->contract && !inherits_case(jml, method)) {
        if (supplement || method_is_pure(jml, method) || parameter_nullness(jml, method).count) {
            *link = make_case(jml, method, (JmlClauseList){0});
            link = &(*link)->also;
        }
    } else if (notes->flags & JML_PURE) {
        supplement = supplement ? supplement : NEW(jml->arena, Contract);
        supplement->is_supplement = supplement->is_transparent = supplement->frames_all_state =
            true;
        supplement->is_implicit = false;
    }
    *link = supplement;
    add_classes(jml->arena, &method->allowed, method->signalled);
}
