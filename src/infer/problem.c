#include "infer/problem.h"

#include "base/tuning.h"
#include "concrete/generate/search.h"
#include "infer/lemmas.h"
#include "infer/predicates/sources.h"
#include "logic/eval/store.h"
#include "logic/unfold.h"

Problem *problem_new(Work *work, Provers *provers)
{
    Problem *problem = NEW(work->arena, Problem);
    *problem = (Problem){work, provers, .variables = bound_variables_new(work->logic),
                         .random = random_stream(work->options->seed, STREAM_PADDING)};
    return problem;
}

void problem_free(Problem *problem)
{
    for (size_t i = 0; i < problem->unknowns.count; i++)
        pool_free(problem->unknowns.items[i]->pool);
}

Unknown *problem_add_unknown(Problem *problem, const Graph *graph, const Location *location)
{
    Arena *arena = problem->work->arena;
    Unknown *unknown = NEW(arena, Unknown);
    *unknown = (Unknown){problem->unknowns.count, graph, .location = location};
    location_facts(arena, location, &unknown->facts);
    PUSH(arena, &problem->unknowns, unknown);
    return unknown;
}

static ValueClasses *value_classes_for(Problem *problem, const Graph *graph)
{
    for (size_t i = problem->unknowns.count; i-- > 0;) {
        const Unknown *other = problem->unknowns.items[i];
        if (other->graph == graph && other->vocabulary)
            return other->vocabulary->classes;
    }
    ValueClasses *classes = value_classes_of(problem->work, graph);
    for (size_t i = 0; i < 2; i++)
        value_classes_add_index(classes, problem->variables.of_sort[SORT_INDEX][i]);
    return classes;
}

void unknown_open(Problem *problem, Unknown *unknown)
{
    Work *work = problem->work;
    unknown->vocabulary = vocabulary_of(work, unknown->graph, unknown->location,
                                        value_classes_for(problem, unknown->graph));
    unknown->examples.padding =
        (Padding){work->logic, unknown->graph->program,
                  .claims = terms_joined(work->arena, unknown->location->known,
                                         unknown->vocabulary->conjuncts)};
}

void unknown_fill_pool(Problem *problem, Unknown *unknown, int dearest)
{
    pool_free(unknown->pool);
    for (size_t i = 0; i < predicate_source_count; i++)
        if (predicate_sources[i].conjecture)
            predicate_sources[i].conjecture(unknown->vocabulary, unknown->examples.reachable);
    unknown->pool =
        pool_of(unknown->vocabulary, &problem->variables, unknown->examples.reachable, dearest);
}

void rule_add_premise(Problem *problem, Rule *rule, Premise premise)
{
    PUSH(problem->work->arena, &rule->premises, premise);
    PUSH(problem->work->arena, &premise.unknown->outgoing, rule);
}

Task *rule_add_task(Problem *problem, Task task)
{
    Task *copy = arena_copy(problem->work->arena, &task, sizeof task);
    PUSH(problem->work->arena, &task.rule->tasks, copy);
    return copy;
}

Rule *problem_add_rule(Problem *problem, Unknown *source, const Command *command, Unknown *target)
{
    Work *work = problem->work;
    Rule *rule = NEW(work->arena, Rule);
    *rule = (Rule){.source = source, .command = command, .target = target};
    PUSH(work->arena, &problem->rules, rule);
    rule_add_premise(problem, rule, (Premise){source, NULL});
    if (!target)
        return rule;
    PUSH(work->arena, &target->incoming, rule);
    for (size_t i = 0; i < target->location->goals.count; i++) {
        Claim claim = target->location->goals.items[i];
        rule_add_task(problem, (Task){rule, .obligation = claim.obligation,
                                      .goal = command_pull(work->logic, command, claim.formula)});
    }
    return rule;
}

static void add_rules_from(Problem *problem, Unknown *source, size_t first)
{
    const Location *location = source->location;
    Rule *checks = problem_add_rule(problem, source, NULL, NULL);
    for (size_t i = 0; i < location->checks.count; i++) {
        const Check *check = &location->checks.items[i];
        rule_add_task(problem, (Task){checks, .obligation = check->claim.obligation,
                                      .path = check->path, .goal = check->claim.formula});
    }
    for (size_t i = 0; i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        problem_add_rule(problem, source, command,
                         problem->unknowns.items[first + command->target->index]);
    }
}

size_t problem_add_graph(Problem *problem, const Graph *graph, Explorer *explorer)
{
    size_t first = problem->unknowns.count;
    for (size_t i = 0; i < graph->locations.count; i++) {
        Unknown *unknown = problem_add_unknown(problem, graph, graph->locations.items[i]);
        if (unknown->location->kind == LOCATION_LOOP)
            unknown_open(problem, unknown);
    }
    /* Later locations come first: what they need of the earlier ones is found on the way back. */
    for (size_t i = graph->locations.count; i-- > 0;)
        add_rules_from(problem, problem->unknowns.items[first + i], first);
    if (explorer)
        PUSH(problem->work->arena, &problem->samplers, (Sampler){explorer, first});
    return first;
}

Term premise_formula(Logic *logic, Premise premise, Term formula)
{
    return premise.view ? command_wlp(logic, premise.view, formula) : formula;
}

SymbolList task_symbols(Work *work, const Task *task)
{
    TermList path = task->rule->command ? task->rule->command->guard : task->path;
    SymbolList symbols = {0};
    for (size_t i = 0; i <= path.count; i++)
        term_symbols(work->arena,
                     term_unfold(work->logic, i < path.count ? path.items[i] : task->goal),
                     &symbols);
    const Vocabulary *vocabulary = task->rule->source->vocabulary;
    for (size_t i = 0; vocabulary && i < vocabulary->aliases.symbols.count; i++)
        if (symbol_listed(symbols, vocabulary->aliases.symbols.items[i]))
            term_symbols(work->arena, vocabulary->aliases.values.items[i], &symbols);
    return symbols;
}

/* The states of one run share their past, unless they are padded. */
typedef struct {
    const Structure *original;
    Structure *copy;
} KeptPast;

/* Gives the number of lemmas that the state refutes. Once there are plenty of examples, only a
 * state that refutes one is kept. */
static size_t add_example(Problem *problem, Unknown *unknown, Structure *reached, KeptPast *past)
{
    Arena *arena = problem->work->arena;
    Arena *scratch = arena_new();
    Structure *state = with_padding(scratch, &unknown->examples.padding, reached, &problem->random);
    size_t refuted = lemmas_drop_refuted(problem, unknown, (State){.structure = state});
    if (refuted > 0 || unknown->examples.reachable.count < MOST_STATES) {
        if (state->past != past->original)
            *past = (KeptPast){state == reached ? state->past : NULL,
                               structure_copy(arena, state->past)};
        state = structure_copy(arena, state);
        state->past = past->copy;
        PUSH(arena, &unknown->examples.reachable, state);
    }
    arena_free(scratch);
    return refuted;
}

size_t problem_draw_examples(Problem *problem, size_t runs)
{
    Work *work = problem->work;
    if (work->options->disabled[TECHNIQUE_WITNESSES] || problem->runs >= MOST_RUNS)
        return 0;
    problem->runs += runs;
    size_t dropped = 0;
    for (size_t i = 0; i < problem->samplers.count; i++) {
        Sampler sampler = problem->samplers.items[i];
        ReachableStateList states = explorer_reachable_states(sampler.explorer, runs);
        work->statistics.witnesses += (long)states.count;
        KeptPast past = {0};
        for (size_t j = 0; j < states.count; j++)
            dropped += add_example(
                problem, problem->unknowns.items[sampler.first + states.items[j].location->index],
                states.items[j].state, &past);
        explorer_release_states(sampler.explorer);
    }
    return dropped;
}

void problem_search_deeply(Problem *problem)
{
    for (size_t i = 0; i < problem->samplers.count; i++)
        if (!problem->work->options->disabled[TECHNIQUE_SEARCH])
            explorer_search(problem->samplers.items[i].explorer, SEARCH_DEEP);
}

bool problem_has_failure(const Problem *problem)
{
    for (size_t i = 0; i < problem->samplers.count; i++)
        if (explorer_has_failure(problem->samplers.items[i].explorer))
            return true;
    return false;
}
