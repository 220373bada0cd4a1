#include "verify/vacuity.h"

#include "base/text.h"
#include "front/spec/spec.h"

static Query refutation(Work *work, const Location *location, TermList hypotheses, Effort effort)
{
    return (Query){.hypotheses = hypotheses,
                   .goal = term_false(work->logic),
                   .effort = effort,
                   .scope = location};
}

static bool is_contradictory(Work *work, Provers *provers, const Location *location,
                             TermList hypotheses, Effort effort)
{
    Query query = refutation(work, location, hypotheses, effort);
    return prove(provers, &query).is_valid;
}

static TermList without(Arena *arena, TermList terms, Term unwanted)
{
    TermList rest = {0};
    for (size_t i = 0; i < terms.count; i++)
        if (terms.items[i] != unwanted)
            PUSH(arena, &rest, terms.items[i]);
    return rest;
}

static const char *name_conjunct(Work *work, const Graph *graph, Claim claim, Term conjunct)
{
    const Obligation *obligation = claim.obligation;
    PrintScope scope = spec_print_scope(work->arena, graph->program, graph->method, NULL);
    const char *text = conjunct == claim.formula
                           ? obligation->text
                           : term_print(work->logic, work->arena, conjunct, &scope);
    return arena_format(work->arena, "\"%s\" (%s, line %d)", text,
                        obligation_kind_name(obligation->kind),
                        span_position(obligation->span).line);
}

/* The user's conjuncts in the core, but for those that it stays contradictory without. */
static StringList name_clash(Work *work, Provers *provers, const Graph *graph, ClaimList entry,
                             TermList core)
{
    StringList names = {0};
    TermList named = {0};
    for (size_t i = 0; i < entry.count; i++) {
        TermList conjuncts = {0};
        term_conjuncts(work->arena, entry.items[i].formula, &conjuncts);
        for (size_t j = 0; j < conjuncts.count; j++) {
            Term conjunct = conjuncts.items[j];
            if (!term_listed(core, conjunct) || term_listed(named, conjunct))
                continue;
            TermList rest = without(work->arena, core, conjunct);
            if (is_contradictory(work, provers, graph->locations.items[0], rest, EFFORT_NORMAL)) {
                core = rest;
                continue;
            }
            const char *name = name_conjunct(work, graph, entry.items[i], conjunct);
            PUSH(work->arena, &named, conjunct);
            PUSH(work->arena, &names, name);
        }
    }
    return names;
}

const char *find_vacuity(Work *work, Provers *provers, const Graph *graph, ClaimList entry)
{
    const Location *start = graph->locations.items[0];
    Query query = refutation(work, start, hypotheses_at(work->arena, start, NULL), EFFORT_FULL);
    query.wants_core = true;
    Reply reply = prove(provers, &query);
    if (!reply.is_valid)
        return NULL;
    TermList core = reply.core.count ? reply.core : query.hypotheses;
    core = hypotheses_with(work->arena, core, (TermList){0});
    StringList names = name_clash(work, provers, graph, entry, core);
    if (!names.count)
        return "no state meets the precondition and the invariants";
    Text reason = {.arena = work->arena};
    text_add(&reason, "no state meets ");
    for (size_t i = 0; i < names.count; i++) {
        const char *separator = i + 1 < names.count ? ", " : " together with ";
        text_format(&reason, "%s%s", i ? separator : "", names.items[i]);
    }
    return text_string(&reason);
}

typedef struct {
    Work *work;
    Provers *provers;
    const Graph *graph;
    const Findings *findings;
    Table consistent; /* the last hypotheses in which no contradiction was found */
} DeadCodeSearch;

/* A way that can be gone to its end can be gone in part. */
static bool is_consistent(DeadCodeSearch *search, const Location *source, TermList known)
{
    size_t shared = 0;
    while (shared < known.count && table_get(&search->consistent, known.items[shared]))
        shared++;
    if (shared == known.count)
        return true;
    if (is_contradictory(search->work, search->provers, source, known, EFFORT_QUICK))
        return false;
    search->consistent = (Table){0};
    for (size_t i = 0; i < known.count; i++)
        table_put(search->work->arena, &search->consistent, known.items[i], known.items[i]);
    return true;
}

/* Whether, for all the prover can tell, some run gets to the place of the narrowing `first`, or
 * past it. */
static bool is_passable(DeadCodeSearch *search, size_t first, bool past)
{
    Work *work = search->work;
    const Graph *graph = search->graph;
    for (size_t i = first; i < graph->narrowings.count; i++) {
        const Narrowing *narrowing = &graph->narrowings.items[i];
        if (!span_equal(narrowing->span, graph->narrowings.items[first].span))
            continue;
        TermList known =
            hypotheses_at(work->arena, narrowing->source, search->findings->invariants);
        known = hypotheses_with(work->arena, known, narrowing->before);
        if (past)
            known = hypotheses_with(work->arena, known, narrowing->after);
        if (is_consistent(search, narrowing->source, known))
            return true;
    }
    return false;
}

void find_dead_code(Work *work, Provers *provers, const Graph *graph, Findings *findings)
{
    const Narrowing *narrowings = graph->narrowings.items;
    DeadCodeSearch search = {work, provers, graph, findings, {0}};
    for (size_t i = graph->narrowings.count; i-- > 0 && !work_is_late(work);) {
        size_t first = 0;
        while (!span_equal(narrowings[first].span, narrowings[i].span))
            first++;
        findings->is_dead[i] =
            first == i && !is_passable(&search, i, true) && is_passable(&search, i, false);
    }
}

bool never_returns(Work *work, Provers *provers, const Graph *graph, const Findings *findings)
{
    for (size_t i = 0; i < graph->narrowings.count; i++)
        if (findings->is_dead[i])
            return false;
    CommandList returns = graph->locations.items[graph->locations.count - 1]->incoming;
    for (size_t i = 0; i < returns.count; i++) {
        const Command *command = returns.items[i];
        TermList known = hypotheses_at(work->arena, command->source, findings->invariants);
        known = hypotheses_with(work->arena, known, command->guard);
        if (!is_contradictory(work, provers, command->source, known, EFFORT_QUICK))
            return false;
    }
    return true;
}

const char *find_lack_of_objects(Arena *arena, const Graph *graph, const Findings *findings)
{
    for (size_t i = 0; i < graph->narrowings.count; i++)
        if (findings->is_dead[i] && graph->narrowings.items[i].is_allocation)
            return arena_format(
                arena,
                "what is assumed leaves no object for line %d to allocate; a quantifier "
                "ranges over unallocated objects too, unless it says \"x : Object.alloc\"",
                span_position(graph->narrowings.items[i].span).line);
    return NULL;
}
