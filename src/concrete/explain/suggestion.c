#include "concrete/explain/suggestion.h"

#include "ir/rules/contract.h"

#include <string.h>

enum { SAMPLES = 250, LARGEST_SAMPLE = 5, CLAUSE_LIMIT = 4, PATH_LIMIT = 40 };

typedef struct {
    Term term;
    const JavaType *type;
} Path;

typedef struct {
    Structure *state;
    bool has_failed;
    bool is_excluded; /* by a clause that was chosen */
} Sample;

typedef struct {
    Arena *arena;
    Logic *logic;
    const RunSlice *slice;
    VECTOR(Path) paths;
    TermList candidates;
    VECTOR(Sample) samples;
} Adviser;

static void add_fields_of(Adviser *adviser, Path path)
{
    for (size_t i = 0; path.type->kind == JAVA_CLASS && i < adviser->slice->fields.count; i++) {
        const Field *field = adviser->slice->fields.items[i];
        if (!field->is_static && !field->owner->is_library && adviser->paths.count < PATH_LIMIT &&
            class_is_subtype(path.type->class, field->owner))
            PUSH(adviser->arena, &adviser->paths,
                 (Path){term_apply(adviser->logic, field->symbol->term, path.term), field->type});
    }
}

/* The parameters, the statics and the fields of `this`; then their fields. */
static void find_paths(Adviser *adviser)
{
    const RunSlice *slice = adviser->slice;
    const Method *method = slice->method;
    for (size_t i = 0; i < method->parameters.count; i++) {
        const Variable *parameter = method->parameters.items[i];
        if (!parameter->is_synthetic)
            PUSH(adviser->arena, &adviser->paths, (Path){parameter->symbol->term, parameter->type});
    }
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (field->is_static && !field->owner->is_library)
            PUSH(adviser->arena, &adviser->paths, (Path){field->symbol->term, field->type});
    }
    if (method->self && method->kind == METHOD_PLAIN)
        add_fields_of(adviser, (Path){method->self->symbol->term, method->self->type});
    for (size_t i = 0, roots = adviser->paths.count; i < roots; i++)
        add_fields_of(adviser, adviser->paths.items[i]);
}

static bool mentions_parameter(const Method *method, Term clause)
{
    for (size_t i = 0; i < method->parameters.count; i++)
        if (term_mentions(clause, method->parameters.items[i]->symbol))
            return true;
    return false;
}

/* A private field has a name in its own class only, and not in Jahob's contract of a public method.
 */
static bool can_be_written(const Adviser *adviser, Term clause)
{
    const Method *method = adviser->slice->method;
    bool is_exported = method->access == ACCESS_PUBLIC && !class_is_private(method->owner) &&
                       !class_speaks_jml(method->owner) && mentions_parameter(method, clause);
    for (size_t i = 0; i < adviser->slice->fields.count; i++) {
        const Field *field = adviser->slice->fields.items[i];
        bool is_secret = field->access == ACCESS_PRIVATE &&
                         (is_exported || class_nest(field->owner) != class_nest(method->owner));
        if ((is_secret || strchr(field->name, '$')) && term_mentions(clause, field->symbol))
            return false;
    }
    return true;
}

static void propose(Adviser *adviser, TermKind kind, Term left, Term right, bool truth)
{
    Term atom = term_binary(adviser->logic, kind, left, right);
    if (can_be_written(adviser, atom))
        term_list_add(adviser->arena, &adviser->candidates,
                      truth ? atom : term_not(adviser->logic, atom));
}

/* The simpler ones first, since the first of equally good ones is taken. */
static void find_candidates(Adviser *adviser)
{
    Logic *logic = adviser->logic;
    Term zero = term_number(logic, 0);
    TermList numbers = {0};
    for (size_t i = 0; i < adviser->paths.count; i++) {
        Path path = adviser->paths.items[i];
        if (java_is_reference(path.type))
            propose(adviser, TERM_EQUAL, path.term, term_null(logic), false);
        if (path.type->kind == JAVA_ARRAY)
            PUSH(adviser->arena, &numbers,
                 term_apply(logic, adviser->slice->program->length->term, path.term));
        if (path.term->type->kind == TYPE_INT)
            PUSH(adviser->arena, &numbers, path.term);
    }
    for (size_t i = 0; i < numbers.count; i++) {
        propose(adviser, TERM_LESS_EQUAL, zero, numbers.items[i], true);
        propose(adviser, TERM_LESS, zero, numbers.items[i], true);
        propose(adviser, TERM_EQUAL, numbers.items[i], zero, false);
    }
    for (size_t i = 0; i < numbers.count * numbers.count; i++) {
        Term left = numbers.items[i / numbers.count];
        Term right = numbers.items[i % numbers.count];
        propose(adviser, TERM_LESS_EQUAL, left, right, true);
        propose(adviser, TERM_LESS, left, right, true);
    }
}

static void take_samples(Adviser *adviser, Explorer *explorer, const Run *failed)
{
    PUSH(adviser->arena, &adviser->samples, (Sample){failed->entry->structure, true, false});
    for (size_t i = 0; i < SAMPLES && !work_is_late(explorer->work); i++) {
        Arena *scratch = arena_new();
        size_t effort = 0;
        const Heap *start = generator_attempt(explorer->generator, scratch,
                                              (Wish){.size = i % (LARGEST_SAMPLE + 1)}, &effort);
        Outcome outcome =
            start ? run_method(scratch, start, explorer_settings(explorer, SEARCH_QUICK)).outcome
                  : OUTCOME_DISCARDED;
        if (outcome != OUTCOME_DISCARDED)
            PUSH(adviser->arena, &adviser->samples,
                 (Sample){structure_copy(adviser->arena, start->structure),
                          outcome == OUTCOME_FAILED, false});
        arena_free(scratch);
    }
}

static bool holds_in(const Sample *sample, Term clause)
{
    return structure_judge(sample->state, clause, (Bindings){0}).truth == TRUTH_TRUE;
}

/* Of the samples that are left, how many there are for which the clause is false. */
typedef struct {
    size_t failing;
    size_t passing;
} Tally;

static Tally tally_against(const Adviser *adviser, Term clause)
{
    Tally tally = {0, 0};
    for (size_t i = 0; i < adviser->samples.count; i++) {
        const Sample *sample = &adviser->samples.items[i];
        if (!sample->is_excluded && !holds_in(sample, clause))
            *(sample->has_failed ? &tally.failing : &tally.passing) += 1;
    }
    return tally;
}

/* The one that rules out failures at the least cost in runs that pass; NULL if none does. */
static Term best_candidate(const Adviser *adviser)
{
    Term best = NULL;
    Tally best_tally = {0, 1};
    for (size_t i = 0; i < adviser->candidates.count; i++) {
        Tally tally = tally_against(adviser, adviser->candidates.items[i]);
        size_t gain = tally.failing * (4 * best_tally.passing + 1);
        if (gain > best_tally.failing * (4 * tally.passing + 1)) {
            best = adviser->candidates.items[i];
            best_tally = tally;
        }
    }
    return best;
}

/* Clauses that rule out every failing sample and leave a fair share of the passing ones; or none.
 */
static TermList choose_clauses(Adviser *adviser)
{
    TermList clauses = {0};
    Tally left = tally_against(adviser, term_false(adviser->logic));
    size_t passing = left.passing;
    while (left.failing > 0 && clauses.count < CLAUSE_LIMIT) {
        Term clause = best_candidate(adviser);
        if (!clause)
            break;
        PUSH(adviser->arena, &clauses, clause);
        for (size_t i = 0; i < adviser->samples.count; i++)
            adviser->samples.items[i].is_excluded |= !holds_in(&adviser->samples.items[i], clause);
        left = tally_against(adviser, term_false(adviser->logic));
    }
    TermList ordered = {0};
    for (size_t i = 0;
         left.failing == 0 && 3 * left.passing > passing && i < adviser->candidates.count; i++)
        if (term_listed(clauses, adviser->candidates.items[i]))
            PUSH(adviser->arena, &ordered, adviser->candidates.items[i]);
    return ordered;
}

static const char *advice(const Adviser *adviser, const ObjectNaming *naming, TermList clauses)
{
    TermList parts[2] = {{0}, {0}};
    for (size_t i = 0; i < clauses.count; i++) {
        bool is_about_state = !mentions_parameter(adviser->slice->method, clauses.items[i]);
        PUSH(adviser->arena, &parts[is_about_state], clauses.items[i]);
    }
    const char *texts[2];
    for (size_t i = 0; i < 2; i++)
        texts[i] = term_print(adviser->logic, adviser->arena, term_all(adviser->logic, parts[i]),
                              &naming->print_scope);
    for (size_t i = 0; i < 2; i++)
        texts[i] =
            arena_format(adviser->arena, naming->print_scope.dialect ? "`//@ %s %s;`" : "%s \"%s\"",
                         i ? "invariant" : "requires", texts[i]);
    if (parts[1].count == 0)
        return arena_format(adviser->arena, "if no caller does this, add %s", texts[0]);
    const char *state = arena_format(
        adviser->arena, "add %s to the class, or require that of the callers", texts[1]);
    if (parts[0].count == 0)
        return arena_format(adviser->arena, "if this state cannot arise, %s", state);
    return arena_format(adviser->arena, "if this state cannot arise, add %s, and %s", texts[0],
                        state);
}

static const char *as_contract(const Adviser *adviser, const ObjectNaming *naming, TermList clauses)
{
    for (size_t i = 0; i < clauses.count; i++)
        if (!mentions_parameter(adviser->slice->method, clauses.items[i]))
            return NULL;
    const char *text = term_print(adviser->logic, adviser->arena, term_all(adviser->logic, clauses),
                                  &naming->print_scope);
    return arena_format(
        adviser->arena,
        naming->print_scope.dialect ? "/*@ requires %s; @*/" : "/*: requires \"%s\" */", text);
}

Suggestion suggest_clause(Explorer *explorer, const ObjectNaming *naming, const Run *failed)
{
    const RunSlice *slice = explorer->slice;
    const Method *method = slice->method;
    ObligationKind kind = failed->failure.obligation->kind;
    bool is_check =
        (!failed->failure.formula && kind != OBLIGATION_ASSERTION && kind != OBLIGATION_OVERFLOW) ||
        kind == OBLIGATION_PRECONDITION;
    if ((method->contract && has_written_contract(slice->specifications, method)) ||
        method->kind == METHOD_INITIALISER || !is_check)
        return (Suggestion){0};
    Adviser adviser = {explorer->arena, slice->logic, .slice = slice};
    take_samples(&adviser, explorer, failed);
    if (tally_against(&adviser, term_false(adviser.logic)).passing == 0)
        return (Suggestion){0};
    find_paths(&adviser);
    find_candidates(&adviser);
    TermList clauses = choose_clauses(&adviser);
    if (clauses.count > 0)
        return (Suggestion){advice(&adviser, naming, clauses),
                            as_contract(&adviser, naming, clauses)};
    return (Suggestion){
        .sentence =
            "the method passes from other start states; if this one cannot arise, rule it out with "
            "a requires clause or a class invariant"};
}
