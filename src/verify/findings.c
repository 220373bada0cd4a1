#include "verify/findings.h"

#include "base/text.h"
#include "front/spec/spec.h"
#include "ir/rules/integers.h"
#include "verify/clause_text.h"

#include <string.h>

Findings findings_new(Arena *arena, const Graph *graph)
{
    return (Findings){NEW_ARRAY(arena, TermList, graph->locations.count),
                      NEW_ARRAY(arena, const char *, graph->obligations.count),
                      NEW_ARRAY(arena, bool, graph->narrowings.count), false,
                      NEW_ARRAY(arena, TermList, graph->locations.count)};
}

/* Both are names joined by "+". */
static const char *join_provers(Arena *arena, const char *known, const char *more)
{
    if (strcmp(known, TRIVIAL_PROVER) == 0)
        return more;
    while (*more && strcmp(more, TRIVIAL_PROVER) != 0) {
        const char *name = arena_string(arena, more, strcspn(more, "+"));
        if (!strstr(known, name))
            known = arena_format(arena, "%s+%s", known, name);
        more += strlen(name);
        more += *more == '+';
    }
    return known;
}

Findings findings_of(Arena *arena, const Graph *graph, const Proof *proof)
{
    Findings findings = findings_new(arena, graph);
    findings.invariants = proof->invariants;
    for (size_t i = 0; proof->rankings && i < graph->cycles.count; i++)
        findings.measures[graph->cycles.items[i].head->index] = proof->rankings[i].measure;
    Table slots = {0};
    for (size_t i = 0; i < graph->obligations.count; i++) {
        findings.provers[i] = TRIVIAL_PROVER;
        table_put(arena, &slots, graph->obligations.items[i], (const void *)&findings.provers[i]);
    }
    for (size_t i = 0; i < proof->conditions.count; i++) {
        const Condition *condition = &proof->conditions.items[i];
        const char **slot = (const char **)table_get(&slots, condition->obligation);
        if (slot && *slot)
            *slot = condition->prover ? join_provers(arena, *slot, condition->prover) : NULL;
    }
    return findings;
}

void describe_assumptions(const Graph *graph, const Options *options, json_t *result)
{
    json_t *texts = json_object_get(result, "assumptions");
    json_t *records = json_array();
    for (size_t i = 0; i < graph->assumptions.count; i++) {
        const Assumption *assumption = &graph->assumptions.items[i];
        json_t *text = string_to_json(assumption->text);
        json_t *record =
            json_pack("{ss so}", "kind", assumption_kind_name(assumption->kind), "text", text);
        if (assumption->method)
            json_object_set_new(record, "method", string_to_json(assumption->method->signature));
        if (assumption->span.source)
            json_set_place(record, assumption->span);
        json_array_append_new(records, record);
        if (assumption->kind != ASSUMPTION_CONTRACT &&
            json_array_find(texts, text) == json_array_size(texts))
            json_array_append(texts, text);
    }
    json_object_set_new(result, "rests_on", records);
    Integers integers = method_integers(graph->method, options->integers);
    json_object_set_new(result, "integers", json_string(integers_name(integers)));
}

static void add_obligation(json_t *result, const Obligation *obligation, const char *status,
                           const char *prover)
{
    json_t *object = json_pack("{ss}", "kind", obligation_kind_name(obligation->kind));
    json_set_place(object, obligation->span);
    json_object_set_new(object, "text", string_to_json(obligation->text ? obligation->text : ""));
    json_object_set_new(object, "status", json_string(status));
    json_object_set_new(object, "prover", string_to_json(prover));
    json_array_append_new(json_object_get(result, "obligations"), object);
}

void describe_violation(const Graph *graph, const Obligation *violated, ClaimList others,
                        json_t *result)
{
    bool is_listed = false;
    for (size_t i = 0; i < graph->obligations.count; i++) {
        const Obligation *obligation = graph->obligations.items[i];
        bool is_violated = obligation == violated;
        for (size_t j = 0; j < others.count; j++)
            is_violated |= obligation == others.items[j].obligation;
        add_obligation(result, obligation, is_violated ? "violated" : "unknown", NULL);
        is_listed = is_listed || obligation == violated;
    }
    if (!is_listed)
        add_obligation(result, violated, "violated", NULL);
}

/* Whether a clause needs brackets in a conjunction. In JML, a quantifier has its own. */
static bool is_loose(Term clause, bool is_jml)
{
    switch (clause->kind) {
    case TERM_AND:
        return false;
    case TERM_NOT:
        return is_jml &&
               (clause->operands[0]->kind == TERM_AND || is_loose(clause->operands[0], is_jml));
    case TERM_FORALL:
    case TERM_EXISTS:
        return !is_jml;
    case TERM_EQUAL:
        return clause->operands[0]->type->kind == TYPE_BOOL;
    default:
        return clause->kind == TERM_OR || clause->kind == TERM_IMPLIES || clause->kind == TERM_IF;
    }
}

/* The clauses of one invariant as they are printed, and their conjunction. */
typedef struct {
    const PrintScope *scope;
    size_t count;
    Text whole;
} Conjunction;

static json_t *print_clauses(Work *work, const Location *location, TermList clauses,
                             Conjunction *conjunction)
{
    json_t *list = json_array();
    bool is_jml = conjunction->scope->dialect != NULL;
    for (size_t i = 0; i < clauses.count; i++) {
        const char *text = clause_text(work, location, clauses.items[i], conjunction->scope);
        bool needs_brackets = conjunction->count > 1 && is_loose(clauses.items[i], is_jml);
        if (conjunction->whole.length > 0)
            text_add(&conjunction->whole, is_jml ? " && " : " & ");
        text_format(&conjunction->whole, needs_brackets ? "(%s)" : "%s", text);
        json_array_append_new(list, string_to_json(text));
    }
    return list;
}

static Span place_of(const Method *method, const Location *location)
{
    if (location->loop)
        return location->loop->span;
    Span extent = method->extent;
    return extent.end > extent.start ? (Span){extent.source, extent.end - 1, extent.end}
                                     : method->span;
}

static json_t *invariant_to_json(Work *work, const Graph *graph, const Location *location,
                                 TermList inferred)
{
    const Method *method = location->loop && location->method ? location->method : graph->method;
    PrintScope scope = spec_print_scope(work->arena, graph->program, method,
                                        location->loop ? location->loop->scope : NULL);
    Span place = place_of(method, location);
    TermList written = {0};
    for (size_t i = 0; location->loop && i < location->goals.count; i++)
        PUSH(work->arena, &written, location->goals.items[i].formula);
    Conjunction all = {&scope, written.count + inferred.count, {.arena = work->arena}};
    if (all.count == 0)
        text_add(&all.whole, scope.dialect ? "true" : "True");
    json_t *object = json_pack("{ss}", "at", location->loop ? "loop" : "return");
    json_set_place(object, place);
    json_object_set_new(object, "offset", json_integer(place.start));
    json_object_set_new(object, "method", string_to_json(method->signature));
    json_object_set_new(object, "is_inlined", json_boolean(location->calls.count));
    json_object_set_new(object, "written", print_clauses(work, location, written, &all));
    json_object_set_new(object, "clauses", print_clauses(work, location, inferred, &all));
    json_object_set_new(object, "formula", string_to_json(text_string(&all.whole)));
    json_object_set_new(object, "dialect", json_string(scope.dialect ? "jml" : "jahob"));
    if (scope.dialect && location->loop) {
        scope.dialect = NULL;
        json_object_set_new(object, "jahob_clauses", print_clauses(work, location, inferred, &all));
    }
    return object;
}

/* A set is shown by its size, which falls with it. */
static json_t *measure_to_json(Work *work, const Graph *graph, const Location *head,
                               TermList measure)
{
    const Method *method = head->loop ? head->method : graph->method;
    PrintScope scope = spec_print_scope(work->arena, graph->program, method,
                                        head->loop ? head->loop->scope : NULL);
    TermList numbers = {0};
    for (size_t i = 0; i < measure.count; i++) {
        Term part = measure.items[i];
        PUSH(work->arena, &numbers,
             part->type->kind == TYPE_SET ? term_unary(work->logic, TERM_CARDINALITY, part) : part);
    }
    json_t *object = json_pack("{ss}", "at", head->loop ? "loop" : "recursion");
    json_set_place(object, head->loop ? head->loop->span : method->span);
    json_object_set_new(object, "offset",
                        json_integer((head->loop ? head->loop->span : method->extent).start));
    json_object_set_new(object, "dialect", json_string(scope.dialect ? "jml" : "jahob"));
    json_object_set_new(object, "method", string_to_json(method->signature));
    json_object_set_new(object, "terms",
                        print_clauses(work, head, numbers,
                                      &(Conjunction){&scope, .whole = {.arena = work->arena}}));
    return object;
}

static void describe_measures(Work *work, const Graph *graph, const Findings *findings,
                              json_t *result)
{
    json_t *measures = json_array();
    for (size_t i = 0; i < graph->locations.count; i++)
        if (findings->measures[i].count)
            json_array_append_new(measures, measure_to_json(work, graph, graph->locations.items[i],
                                                            findings->measures[i]));
    if (json_array_size(measures))
        json_object_set(result, "measures", measures);
    json_decref(measures);
}

static void warn(json_t *result, Span span, const char *message)
{
    Diagnostic warning = {SEVERITY_WARNING, span, message};
    json_array_append_new(json_object_get(result, "warnings"), diagnostic_to_json(&warning));
}

void describe_findings(Work *work, const Graph *graph, const Findings *findings, json_t *result)
{
    for (size_t i = 0; i < graph->obligations.count; i++)
        add_obligation(result, graph->obligations.items[i],
                       findings->provers[i] ? "proved" : "unknown", findings->provers[i]);
    for (size_t i = 0; i < graph->locations.count; i++) {
        const Location *location = graph->locations.items[i];
        if (location->kind == LOCATION_LOOP || findings->invariants[i].count)
            json_array_append_new(
                json_object_get(result, "invariants"),
                invariant_to_json(work, graph, location, findings->invariants[i]));
    }
    for (size_t i = 0; i < graph->narrowings.count; i++)
        if (findings->is_dead[i])
            warn(result, graph->narrowings.items[i].span,
                 "what is assumed here contradicts what is known, so the code after "
                 "it is unreachable and nothing is proved of it");
    describe_measures(work, graph, findings, result);
    if (findings->never_returns)
        warn(result, graph->method->span,
             arena_format(work->arena,
                          "no run of %s can return normally, so any postcondition would be proved",
                          graph->method->name));
}
