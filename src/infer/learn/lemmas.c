#include "infer/learn/lemmas.h"

#include "logic/unfold.h"

static Batch *add_batch(Ledger *ledger, const Location *source, const Command *command)
{
    Batch *batch = NEW(ledger->work->arena, Batch);
    *batch = (Batch){.source = source, .command = command};
    PUSH(ledger->work->arena, &ledger->batches, batch);
    return batch;
}

static Task *add_task(Ledger *ledger, Task task)
{
    Task *copy = arena_copy(ledger->work->arena, &task, sizeof task);
    PUSH(ledger->work->arena, &task.batch->tasks, copy);
    return copy;
}

static void add_location(Ledger *ledger, const Location *location)
{
    Batch *checks = add_batch(ledger, location, NULL);
    for (size_t i = 0; i < location->checks.count; i++) {
        const Check *check = &location->checks.items[i];
        add_task(ledger, (Task){checks, .obligation = check->claim.obligation, .path = check->path,
                                .goal = check->claim.formula});
    }
    for (size_t i = 0; i < location->outgoing.count; i++) {
        const Command *command = location->outgoing.items[i];
        Batch *batch = add_batch(ledger, location, command);
        table_put(ledger->work->arena, &ledger->batch_of, command, batch);
        for (size_t j = 0; j < command->target->goals.count; j++) {
            Claim claim = command->target->goals.items[j];
            add_task(ledger,
                     (Task){batch, .obligation = claim.obligation,
                            .goal = command_pull(ledger->work->logic, command, claim.formula)});
        }
    }
}

/* Later locations come first: what they need of the earlier ones is found on the way back. */
Ledger ledger_new(Work *work, const Graph *graph)
{
    Ledger ledger = {.work = work, .graph = graph};
    ledger.beliefs = NEW_ARRAY(work->arena, BeliefList, graph->locations.count);
    for (size_t i = graph->locations.count; i > 0; i--) {
        add_location(&ledger, graph->locations.items[i - 1]);
    }
    return ledger;
}

Belief *ledger_believe(Ledger *ledger, const Location *location, Term formula, int cost)
{
    Arena *arena = ledger->work->arena;
    BeliefList *beliefs = &ledger->beliefs[location->index];
    bool is_firm = false;
    for (size_t i = 0; i < beliefs->count; i++) {
        if (beliefs->items[i]->formula == formula && !beliefs->items[i]->is_dropped) {
            return NULL;
        }
        is_firm |= beliefs->items[i]->formula == formula;
    }
    Belief *belief = NEW(arena, Belief);
    *belief = (Belief){.formula = formula, .cost = cost, .is_firm = is_firm};
    for (size_t i = 0; i < location->incoming.count; i++) {
        const Command *command = location->incoming.items[i];
        Task task = {table_get(&ledger->batch_of, command), belief,
                     .goal = command_pull(ledger->work->logic, command, formula)};
        PUSH(arena, &belief->arrivals, add_task(ledger, task));
    }
    PUSH(arena, beliefs, belief);
    return belief;
}

bool task_uses(const Task *task, const Belief *belief)
{
    for (size_t i = 0; task->is_proved && i < task->uses.count; i++) {
        if (task->uses.items[i] == belief) {
            return true;
        }
    }
    return false;
}

bool task_counts(const Task *task)
{
    return task->owner ? task->owner->is_needed : !task->is_abandoned;
}

void ledger_drop(Ledger *ledger, Belief *belief)
{
    belief->is_dropped = true;
    for (size_t i = 0; i < ledger->batches.count; i++) {
        TaskList tasks = ledger->batches.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++) {
            tasks.items[j]->is_proved &= !task_uses(tasks.items[j], belief);
        }
    }
}

static void mark_uses(const Task *task)
{
    for (size_t i = 0; task->is_proved && i < task->uses.count; i++) {
        Belief *belief = task->uses.items[i];
        if (!belief->is_needed) {
            belief->is_needed = true;
            for (size_t j = 0; j < belief->arrivals.count; j++) {
                mark_uses(belief->arrivals.items[j]);
            }
        }
    }
}

void ledger_trace(Ledger *ledger)
{
    for (size_t i = 0; i < ledger->graph->locations.count; i++) {
        for (size_t j = 0; j < ledger->beliefs[i].count; j++) {
            ledger->beliefs[i].items[j]->is_needed = false;
        }
    }
    for (size_t i = 0; i < ledger->batches.count; i++) {
        TaskList tasks = ledger->batches.items[i]->tasks;
        for (size_t j = 0; j < tasks.count; j++) {
            if (!tasks.items[j]->owner) {
                mark_uses(tasks.items[j]);
            }
        }
    }
}

SymbolList task_symbols(Work *work, const Task *task)
{
    TermList path = task->batch->command ? task->batch->command->guard : task->path;
    SymbolList symbols = {0};
    for (size_t i = 0; i <= path.count; i++) {
        term_symbols(work->arena,
                     term_unfold(work->logic, i < path.count ? path.items[i] : task->goal),
                     &symbols);
    }
    return symbols;
}
