/* Sets up the beliefs of one method, and takes its open tasks in turn until none is left. */
#include "infer/heaps/clauses.h"
#include "infer/learn/phase.h"
#include "infer/learn/trace.h"

enum { FEW_WITNESSES = 5 };
enum { FIRST_PATIENCE = 110, LESSONS_IN_A_SETBACK = 5, RUNS_FOR_A_RESTART = 300 };

static TaskList open_tasks(Refiner *refiner, const Batch *batch)
{
    TaskList tasks = {0};
    for (size_t i = 0; i < batch->tasks.count && !(batch->is_split && tasks.count > 0); i++) {
        Task *task = batch->tasks.items[i];
        /* An obligation that starts at the entry is the final check's alone. */
        bool is_ours = task->owner || batch->source->kind != LOCATION_ENTRY;
        if (is_ours && !task->is_proved && task_counts(task)) {
            PUSH(refiner->work->arena, &tasks, task);
        }
    }
    return tasks;
}

/* Where witnesses are scarce, most beliefs are false, and the way in shows it soonest. */
static bool is_urgent(const Refiner *refiner, const Batch *batch)
{
    const Command *command = batch->command;
    const Learner *learner = command ? refiner->places[command->target->index].learner : NULL;
    return learner && command->source->index < command->target->index &&
           learner_witnesses(learner).count < FEW_WITNESSES;
}

static TaskList next_tasks(Refiner *refiner)
{
    ledger_trace(&refiner->ledger);
    for (int pass = 0; pass < 3; pass++) {
        for (size_t i = 0; i < refiner->ledger.batches.count; i++) {
            const Batch *batch = refiner->ledger.batches.items[i];
            bool is_obligation = !batch->command || batch->command->target->kind == LOCATION_RETURN;
            TaskList tasks = pass == (is_urgent(refiner, batch) ? 0 : 2 - is_obligation)
                                 ? open_tasks(refiner, batch)
                                 : (TaskList){0};
            if (tasks.count > 0) {
                return tasks;
            }
        }
    }
    return (TaskList){0};
}

/* The conjuncts of the contract that hold in all witnesses are believed from the start. */
static void propagate(Refiner *refiner, const Lexicon *lexicon, TermList proved)
{
    const Location *location = lexicon->location;
    const Place *place = &refiner->places[location->index];
    for (size_t i = 0; i < proved.count; i++) {
        ledger_believe(&refiner->ledger, location, proved.items[i], 0);
    }
    for (size_t i = 0;
         !refiner->work->options->disabled[TECHNIQUE_PROPAGATION] && i < lexicon->conjuncts.count;
         i++) {
        Term conjunct = lexicon->conjuncts.items[i];
        if (!term_listed(place->facts, conjunct) && learner_bears_out(place->learner, conjunct)) {
            trace_clause(refiner, location, "propagated", conjunct);
            ledger_believe(&refiner->ledger, location, conjunct, 0);
            refiner->work->statistics.propagated_conjuncts++;
        }
    }
}

static Margins margins_at(const Lexicon *lexicon, TermList facts)
{
    Margins margins = {lexicon->work->logic, lexicon->graph->program, .claims = {0}};
    for (size_t i = 0; i < facts.count; i++) {
        PUSH(lexicon->work->arena, &margins.claims, facts.items[i]);
    }
    for (size_t i = 0; i < lexicon->conjuncts.count; i++) {
        PUSH(lexicon->work->arena, &margins.claims, lexicon->conjuncts.items[i]);
    }
    return margins;
}

static void start(Refiner *refiner, const TermList *proved)
{
    start_phase(refiner, 0);
    refiner->lessons = 0;
    refiner->setbacks = 0;
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        if (refiner->places[i].lexicon) {
            propagate(refiner, refiner->places[i].lexicon, proved ? proved[i] : (TermList){0});
        }
    }
}

static bool has_lost_patience(const Refiner *refiner)
{
    return refiner->lessons + LESSONS_IN_A_SETBACK * refiner->setbacks >= refiner->patience;
}

/* A false belief calls for more of its kind, and sound ones are given up for its sake. The
 * witnesses that were drawn on the way make it less likely the next time. */
static void restart(Refiner *refiner, const TermList *proved)
{
    refiner->ledger = ledger_new(refiner->work, refiner->graph);
    refiner->unproved = NULL;
    refiner->patience += refiner->patience / 2;
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        if (refiner->places[i].learner) {
            trace_restart(refiner, refiner->graph->locations.items[i]);
            learner_pardon(refiner->places[i].learner);
        }
    }
    draw_witnesses(refiner, RUNS_FOR_A_RESTART);
    start(refiner, proved);
}

static void prepare(Refiner *refiner)
{
    Work *work = refiner->work;
    static const char *const names[SORT_COUNT][2] = {{"v", "w"}, {"j", "k"}};
    for (size_t i = 0; i < 2; i++) {
        refiner->variables.of_sort[SORT_OBJECT][i] =
            symbol_new(work->logic, SYMBOL_BOUND, names[SORT_OBJECT][i], type_object(work->logic));
        refiner->variables.of_sort[SORT_INDEX][i] =
            symbol_new(work->logic, SYMBOL_BOUND, names[SORT_INDEX][i], type_int(work->logic));
    }
    refiner->variables.roles = roles_of(work, refiner->graph);
    roles_add_index(refiner->variables.roles, refiner->variables.of_sort[SORT_INDEX][0]);
    roles_add_index(refiner->variables.roles, refiner->variables.of_sort[SORT_INDEX][1]);
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        const Location *location = refiner->graph->locations.items[i];
        Place *place = &refiner->places[i];
        location_facts(work->arena, location, &place->facts);
        if (location->kind == LOCATION_LOOP) {
            place->lexicon = lexicon_of(work, refiner->graph, location);
            place->learner = learner_new(place->lexicon, &refiner->variables);
            place->margins = margins_at(place->lexicon, place->facts);
            work->statistics.user_predicates += (long)location->tracked.count;
        }
    }
}

static TermList *needed_clauses(const Refiner *refiner)
{
    Work *work = refiner->work;
    TermList *invariants = NEW_ARRAY(work->arena, TermList, refiner->graph->locations.count);
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        BeliefList beliefs = refiner->ledger.beliefs[i];
        for (size_t j = 0; j < beliefs.count; j++) {
            if (beliefs.items[j]->is_needed) {
                PUSH(work->arena, &invariants[i], beliefs.items[j]->formula);
            }
        }
        invariants[i] = merge_premises(work, invariants[i]);
    }
    return invariants;
}

Inference refine_invariants(Work *work, Provers *provers, const Graph *graph, Explorer *explorer,
                            const TermList *proved)
{
    Refiner refiner = {.work = work,
                       .provers = provers,
                       .graph = graph,
                       .explorer = work->options->disabled[TECHNIQUE_WITNESSES] ? NULL : explorer,
                       .places = NEW_ARRAY(work->arena, Place, graph->locations.count),
                       .ledger = ledger_new(work, graph),
                       .patience = FIRST_PATIENCE};
    prepare(&refiner);
    start(&refiner, proved);
    Inference inference = {0};
    for (TaskList tasks = next_tasks(&refiner); tasks.count > 0 && !inference.reason;
         tasks = next_tasks(&refiner)) {
        if (work_is_late(work)) {
            inference.reason = "time ran out before an invariant was found";
        } else if (explorer && explorer_has_failure(explorer)) {
            inference.reason = "a run fails";
        } else if (has_lost_patience(&refiner)) {
            restart(&refiner, proved);
        } else {
            refiner_work_on(&refiner, tasks);
        }
    }
    if (!inference.reason && refiner.unproved) {
        inference.reason = arena_format(
            work->arena, "the predicates give no invariant that proves \"%s\" (line %d)",
            refiner.unproved->text, span_position(refiner.unproved->span).line);
    }
    inference.is_sufficient = !inference.reason;
    if (inference.is_sufficient) {
        refiner_trim(&refiner);
    }
    inference.invariants = needed_clauses(&refiner);
    for (size_t i = 0; i < graph->locations.count; i++) {
        if (refiner.places[i].learner) {
            learner_free(refiner.places[i].learner);
        }
    }
    return inference;
}
