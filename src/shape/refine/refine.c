/* Tries to prove the obligations from the clauses believed so far. A model that refutes one has a
 * state at a loop head. If a cheap clause tells that state from all that are known to be
 * reachable, the clause is believed, and must in its turn be proved inductive. If none does, the
 * pool of predicates is widened; in the end the state counts as reachable, and so does its
 * successor, which is the guided post. */
#include "shape/refine/refiner.h"

#include "shape/clauses.h"
#include "shape/refine/margins.h"
#include "shape/refine/separate.h"
#include "shape/refine/trace.h"

typedef struct {
    int dearest_atom;
    int quick_budget; /* for a clause, before the prover has tried hard */
    int budget;
    size_t runs; /* of the interpreter, at least */
} Phase;

static const Phase phases[] = {
    {6, 17, 18, 100},
    {9, 20, 23, 500},
    {11, 23, 30, 1500},
};

enum { FEWEST_TRIES = 200, INSTANCES_FOR_A_TRY = 4, MOST_TRIES = 3000 };
enum {
    RUNS_FOR_A_LESSON = 12,
    MOST_RUNS = 5000,
    FEW_WITNESSES = 5,
    ENOUGH_WITNESSES = 60,
    EXTRA_DRAWS = 6,
    LONGEST_CHAIN = 2
};

static bool is_last_phase(const Refiner *refiner)
{
    return refiner->phase + 1 == COUNT_OF(phases);
}

/* Drops the beliefs that are false in a state that counts as reachable; says whether any was. */
static bool drop_refuted(Refiner *refiner, const Location *location, State state)
{
    BeliefList beliefs = refiner->ledger.beliefs[location->index];
    bool has_dropped = false;
    for (size_t i = 0; i < beliefs.count; i++) {
        Value truth = 1;
        Belief *belief = beliefs.items[i];
        if (!belief->is_dropped &&
            state_value(refiner->work->logic, state, belief->formula, (Bindings){0}, &truth) &&
            !truth) {
            trace_clause(refiner, location, state.model ? "conceded" : "refuted", belief->formula);
            ledger_drop(&refiner->ledger, belief);
            if (state.structure && !state.command) {
                learner_refuse(refiner->places[location->index].learner, belief->formula);
            }
            has_dropped = true;
        }
    }
    return has_dropped;
}

static void draw_witnesses(Refiner *refiner, size_t runs)
{
    if (!refiner->explorer || refiner->runs >= MOST_RUNS) {
        return;
    }
    refiner->runs += runs;
    WitnessList witnesses = explorer_witnesses(refiner->explorer, runs);
    refiner->work->statistics.witnesses += (long)witnesses.count;
    for (size_t i = 0; i < witnesses.count; i++) {
        Witness witness = witnesses.items[i];
        witness.state = with_filled_margins(refiner->work->arena, witness.state,
                                            refiner->graph->program->length, &refiner->random);
        learner_add_witness(refiner->places[witness.location->index].learner, witness.state);
        drop_refuted(refiner, witness.location, (State){.structure = witness.state});
    }
}

/* Lessons that no proof has come to rest on go too. */
static void forget_suspects(Refiner *refiner, TaskList tasks)
{
    ledger_trace(&refiner->ledger);
    for (size_t i = 0; i < tasks.count; i++) {
        Task *task = tasks.items[i];
        for (size_t j = 0; j < task->lessons.count; j++) {
            if (!task->lessons.items[j]->is_needed && task->is_proved &&
                !task->lessons.items[j]->is_firm) {
                ledger_drop(&refiner->ledger, task->lessons.items[j]);
            }
        }
        task->suspects.count = 0;
        task->lessons.count = 0;
    }
}

static bool lacks_witnesses(const Refiner *refiner)
{
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        const Learner *learner = refiner->places[i].learner;
        if (learner && learner_witnesses(learner).count < ENOUGH_WITNESSES) {
            return true;
        }
    }
    return false;
}

static void start_phase(Refiner *refiner, size_t phase)
{
    refiner->phase = phase;
    for (size_t i = 0; i < refiner->ledger.batches.count; i++) {
        forget_suspects(refiner, refiner->ledger.batches.items[i]->tasks);
    }
    if (refiner->runs < phases[phase].runs) {
        draw_witnesses(refiner, phases[phase].runs - refiner->runs);
    }
    for (size_t i = 0; i < EXTRA_DRAWS && lacks_witnesses(refiner); i++) {
        draw_witnesses(refiner, phases[0].runs);
    }
    for (size_t i = 0; i < refiner->graph->locations.count; i++) {
        Learner *learner = refiner->places[i].learner;
        if (learner) {
            learner_widen(learner, phases[phase].dearest_atom);
            trace_pool(refiner, refiner->graph->locations.items[i]);
            long *predicates = &refiner->work->statistics.predicates;
            long count = (long)learner_predicates(learner);
            *predicates = count > *predicates ? count : *predicates;
        }
    }
}

static Task *refuted_task(Refiner *refiner, TaskList tasks, Model *model)
{
    Logic *logic = refiner->work->logic;
    for (size_t i = 0; i + 1 < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (!model_value(model, term_implies(logic, term_all(logic, task->path), task->goal),
                         (Bindings){0})) {
            return task;
        }
    }
    return tasks.items[tasks.count - 1];
}

/* A lesson that excludes earlier suspects too takes the place of those that were drawn from them.
 */
static void supersede(Refiner *refiner, Task *task, Belief *belief, unsigned missed)
{
    BeliefList lessons = task->lessons;
    for (size_t i = 0; i < lessons.count && i < MOST_SUSPECTS; i++) {
        Belief **slot = &lessons.items[lessons.count - 1 - i];
        Belief *earlier = *slot;
        if (missed >> i & 1) {
            continue;
        }
        *slot = belief;
        bool is_left = false;
        for (size_t j = 0; j < lessons.count; j++) {
            is_left |= lessons.items[j] == earlier;
        }
        if (!is_left && !earlier->is_needed && !earlier->is_firm) {
            ledger_drop(&refiner->ledger, earlier);
        }
    }
}

/* The more the provers have had to do, the longer it pays to look. */
static NearMiss seek_near_miss(Refiner *refiner, Arena *arena, TaskList tasks)
{
    const Location *source = tasks.items[0]->batch->source;
    const Place *place = &refiner->places[source->index];
    size_t tries =
        FEWEST_TRIES + (size_t)refiner->work->statistics.axiom_instances / INSTANCES_FOR_A_TRY;
    NearMissSearch search = {learner_witnesses(place->learner), .tasks = tasks,
                             .tries = tries < MOST_TRIES ? tries : MOST_TRIES,
                             .random = &refiner->random};
    BeliefList beliefs = refiner->ledger.beliefs[source->index];
    for (size_t i = beliefs.count; i > 0; i--) {
        if (!beliefs.items[i - 1]->is_dropped) {
            PUSH(arena, &search.hypotheses, beliefs.items[i - 1]->formula);
        }
    }
    for (size_t i = 0; i < place->facts.count; i++) {
        PUSH(arena, &search.hypotheses, place->facts.items[i]);
    }
    return find_near_miss(arena, search);
}

static bool learns_from(Refiner *refiner, Task *task, State suspect, int budget)
{
    const Location *source = task->batch->source;
    Learner *learner = refiner->places[source->index].learner;
    SymbolList relevant = task_symbols(refiner->work, task);
    PUSH(refiner->work->arena, &task->suspects, learner_suspect(learner, suspect));
    Lesson lesson = learner_separate(learner, task->suspects, relevant, budget);
    Belief *belief = NULL;
    /* A model can seem to break a belief whose existential witness lies outside its domain. */
    while (lesson.formula &&
           !(belief = ledger_believe(&refiner->ledger, source, lesson.formula, lesson.cost))) {
        learner_refuse(learner, lesson.formula);
        lesson = learner_separate(learner, task->suspects, relevant, budget);
    }
    if (!belief) {
        task->suspects.count--;
        return false;
    }
    trace_clause(refiner, source, "learnt", lesson.formula);
    supersede(refiner, task, belief, lesson.missed);
    PUSH(refiner->work->arena, &task->lessons, belief);
    refiner->work->statistics.refinements++;
    draw_witnesses(refiner, RUNS_FOR_A_LESSON * (refiner->phase + 1));
    return true;
}

static void give_up(Refiner *refiner, Task *task)
{
    trace_task(refiner, "gave up", task);
    if (task->owner) {
        learner_refuse(refiner->places[task->batch->command->target->index].learner,
                       task->owner->formula);
        ledger_drop(&refiner->ledger, task->owner);
    } else {
        task->is_abandoned = true;
        refiner->unproved = refiner->unproved ? refiner->unproved : task->obligation;
    }
}

/* Takes the model's successor state as reachable, if that is what refutes one of the tasks. */
static bool concedes(Refiner *refiner, const Batch *batch, State state)
{
    if ((!state.model && !state.structure) || !batch->command ||
        batch->command->target->kind != LOCATION_LOOP) {
        return false;
    }
    const Location *target = batch->command->target;
    State successor = {state.structure, state.model, batch->command};
    refiner->work->statistics.abstract_posts++;
    if (!drop_refuted(refiner, target, successor)) {
        return false;
    }
    learner_concede(refiner->places[target->index].learner, successor);
    return true;
}

static bool learns_from_near_miss(Refiner *refiner, TaskList tasks)
{
    if (!refiner->places[tasks.items[0]->batch->source->index].learner) {
        return false;
    }
    Arena *arena = arena_new();
    NearMiss miss = seek_near_miss(refiner, arena, tasks);
    refiner->work->statistics.near_misses += miss.state != NULL;
    bool has_learnt =
        miss.state && learns_from(refiner, miss.task, (State){.structure = miss.state},
                                  phases[refiner->phase].budget);
    arena_free(arena);
    return has_learnt;
}

/* What a later loop needs and the way there leaves alone is believed here too, if it can be. */
static void inherit(Refiner *refiner, TaskList tasks)
{
    const Location *source = tasks.items[0]->batch->source;
    Learner *learner = refiner->places[source->index].learner;
    for (size_t i = 0;
         learner && !refiner->work->options->disabled[TECHNIQUE_CONTEXT] && i < tasks.count; i++) {
        Task *task = tasks.items[i];
        if (task->owner && !task->was_inherited && task->goal == task->owner->formula &&
            task->batch->command->target != source &&
            !term_listed(refiner->places[source->index].facts, task->goal) &&
            learner_bears_out(learner, task->goal)) {
            ledger_believe(&refiner->ledger, source, task->goal, task->owner->cost);
        }
        task->was_inherited = true;
    }
}

/* A belief that the others imply need not be inductive, nor need those that it alone called for.
 * Drops the first such among the task's owner and the beliefs that rest on that. */
static bool drops_implied(Refiner *refiner, Task *task, int depth)
{
    const Location *location = task->batch->command->target;
    if (refiner_is_implied(refiner, location, task->owner)) {
        give_up(refiner, task);
        return true;
    }
    for (size_t i = 0; depth > 0 && i < location->outgoing.count; i++) {
        const Batch *batch = table_get(&refiner->ledger.batch_of, location->outgoing.items[i]);
        for (size_t j = 0; j < batch->tasks.count; j++) {
            Task *user = batch->tasks.items[j];
            if (user->owner && user->owner != task->owner && task_counts(user) &&
                task_uses(user, task->owner)) {
                bool has_dropped = drops_implied(refiner, user, depth - 1);
                if (has_dropped) {
                    ledger_drop(&refiner->ledger, task->owner);
                }
                return has_dropped;
            }
        }
    }
    return false;
}

static void work_on(Refiner *refiner, TaskList tasks)
{
    inherit(refiner, tasks);
    if (learns_from_near_miss(refiner, tasks)) {
        return;
    }
    Batch *batch = tasks.items[0]->batch;
    bool has_learner = refiner->places[batch->source->index].learner != NULL;
    Effort last = is_last_phase(refiner) || !has_learner ? EFFORT_FULL : EFFORT_NORMAL;
    Reply reply = {0};
    for (Effort effort = has_learner ? EFFORT_QUICK : last; effort <= last; effort++) {
        reply = refiner_ask(refiner, (Question){tasks, effort, .wants_model = true});
        if (reply.is_valid || work_is_late(refiner->work)) {
            forget_suspects(refiner, tasks);
            return;
        }
        const Phase *phase = &phases[refiner->phase];
        int budget = effort == EFFORT_QUICK ? phase->quick_budget : phase->budget;
        if (has_learner && reply.model &&
            learns_from(refiner, refuted_task(refiner, tasks, reply.model),
                        (State){.model = reply.model}, budget)) {
            return;
        }
    }
    Task *stuck = reply.model ? refuted_task(refiner, tasks, reply.model) : tasks.items[0];
    trace_task(refiner, "stuck", stuck);
    if (stuck->owner && drops_implied(refiner, stuck, LONGEST_CHAIN)) {
        return;
    }
    if (has_learner && !is_last_phase(refiner)) {
        start_phase(refiner, refiner->phase + 1);
    } else if (concedes(refiner, batch, (State){.model = reply.model})) {
        return;
    } else if (!batch->is_split) {
        batch->is_split = true;
    } else {
        give_up(refiner, tasks.items[0]);
    }
}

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

static void prepare(Refiner *refiner, const TermList *proved)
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
    size_t count = refiner->graph->locations.count;
    const Lexicon **lexicons = NEW_ARRAY(work->arena, const Lexicon *, count);
    for (size_t i = 0; i < count; i++) {
        const Location *location = refiner->graph->locations.items[i];
        location_facts(work->arena, location, &refiner->places[i].facts);
        if (location->kind == LOCATION_LOOP) {
            lexicons[i] = lexicon_of(work, refiner->graph, location);
            refiner->places[i].learner = learner_new(lexicons[i], &refiner->variables);
            work->statistics.user_predicates += (long)location->tracked.count;
        }
    }
    start_phase(refiner, 0);
    for (size_t i = 0; i < count; i++) {
        if (lexicons[i]) {
            propagate(refiner, lexicons[i], proved ? proved[i] : (TermList){0});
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
                       .ledger = ledger_new(work, graph)};
    prepare(&refiner, proved);
    Inference inference = {0};
    for (TaskList tasks = next_tasks(&refiner); tasks.count > 0 && !inference.reason;
         tasks = next_tasks(&refiner)) {
        if (work_is_late(work)) {
            inference.reason = "time ran out before an invariant was found";
        } else if (explorer && explorer_has_failure(explorer)) {
            inference.reason = "a run fails";
        } else {
            work_on(&refiner, tasks);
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
