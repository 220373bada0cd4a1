#include "prove/finder/sat.h"

#include "prove/finder/conflict.h"

enum { FIRST_RESTART = 100 };

/* A longer backjump would undo much of a model only to make it again. The learnt literal is then
 * asserted late, which can cost a later propagation but misses no conflict. In a long
 * search the same conflicts would come again and again, so only the first ones are treated so. */
enum { LONGEST_JUMP = 20, CONFLICTS_OF_A_REPAIR = 20 };

static inline void assign(Sat *sat, Literal literal, SatClause *reason, bool is_decision)
{
    sat->values.items[literal] = 1;
    sat->values.items[literal ^ 1] = -1;
    SatVariable *variable = &sat->variables.items[literal >> 1];
    *variable = (SatVariable){reason, (int)sat->levels.count, is_decision, !(literal & 1),
                              .is_gate = variable->is_gate};
    PUSH(sat->arena, &sat->trail, literal);
}

void sat_imply(Sat *sat, Literal literal)
{
    assign(sat, literal, NULL, false);
}

Literal sat_new_literal(Sat *sat)
{
    for (int sign = 0; sign < 2; sign++) {
        PUSH(sat->arena, &sat->values, 0);
        PUSH(sat->arena, &sat->watches, (WatchList){0});
    }
    PUSH(sat->arena, &sat->variables, (SatVariable){0});
    queue_add(sat->arena, &sat->queue);
    return 2 * ((int)sat->variables.count - 1);
}

void sat_start(Sat *sat, Arena *arena, Theory theory)
{
    *sat = (Sat){arena, theory, .queue = queue_new()};
    Literal truth = sat_new_literal(sat);
    sat_add_clause(sat, &truth, 1, NO_ORIGIN);
}

static void watch(Sat *sat, SatClause *clause)
{
    for (size_t i = 0; i < 2 && clause->count > 1; i++)
        PUSH(sat->arena, &sat->watches.items[clause->literals[i]],
             (Watch){clause, clause->literals[1 - i], clause->count == 2});
}

/* The false literals stay in the clause, behind the others, to be traced. */
void sat_add_clause(Sat *sat, const Literal *literals, size_t count, int origin)
{
    for (size_t i = 0; i < count; i++)
        if (sat->values.items[literals[i]] > 0)
            return;
    SatClause *clause = clause_new(sat, literals, count, origin);
    size_t open = 0;
    for (size_t i = 0; i < count && open < 2; i++) {
        Literal literal = clause->literals[i];
        if (sat->values.items[literal] < 0 || (open && literal == clause->literals[0]))
            continue;
        clause->literals[i] = clause->literals[open];
        clause->literals[open++] = literal;
    }
    if (open == 2)
        watch(sat, clause);
    else if (open == 1)
        assign(sat, clause->literals[0], clause, false);
    else if (!sat->refutation)
        sat->refutation = clause;
}

void sat_backtrack(Sat *sat, size_t level)
{
    if (sat->levels.count <= level)
        return;
    size_t kept = sat->levels.items[level];
    for (size_t i = kept; i < sat->trail.count; i++) {
        Literal literal = sat->trail.items[i];
        sat->values.items[literal] = sat->values.items[literal ^ 1] = 0;
        queue_unassign(&sat->queue, literal >> 1);
    }
    sat->trail.count = sat->propagated = sat->taken = kept;
    sat->levels.count = level;
    sat->theory.pop_to(sat->theory.context, level);
}

/* Moves the watch on the clause's second literal to one that is not false, if there is any. */
static bool rewatch(Sat *sat, SatClause *clause)
{
    Literal *literals = clause->literals;
    for (size_t i = 2; i < clause->count; i++) {
        Literal other = literals[i];
        if (sat->values.items[other] < 0 || other == literals[0])
            continue;
        literals[i] = literals[1];
        literals[1] = other;
        PUSH(sat->arena, &sat->watches.items[other], (Watch){clause, literals[0], false});
        return true;
    }
    return false;
}

/* Returns a clause that is false, or NULL. */
static SatClause *visit_watches(Sat *sat, Literal falsified)
{
    WatchList *list = &sat->watches.items[falsified];
    const signed char *values = sat->values.items;
    SatClause *conflict = NULL;
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        Watch watched = list->items[kept++] = list->items[i];
        if (values[watched.blocker] > 0 || conflict)
            continue;
        if (watched.is_binary) {
            if (values[watched.blocker] < 0)
                conflict = watched.clause;
            else
                assign(sat, watched.blocker, watched.clause, false);
            continue;
        }
        Literal *literals = watched.clause->literals;
        Literal first = literals[0] ^ literals[1] ^ falsified;
        literals[0] = list->items[kept - 1].blocker = first;
        literals[1] = falsified;
        if (values[first] > 0)
            continue;
        if (rewatch(sat, watched.clause))
            kept--;
        else if (values[first] < 0)
            conflict = watched.clause;
        else
            assign(sat, first, watched.clause, false);
    }
    list->count = kept;
    return conflict;
}

static SatClause *propagate(Sat *sat)
{
    const Theory *theory = &sat->theory;
    while (sat->taken < sat->trail.count) {
        while (sat->propagated < sat->trail.count) {
            SatClause *conflict = visit_watches(sat, sat->trail.items[sat->propagated++] ^ 1);
            if (conflict)
                return conflict;
        }
        if (!theory->take(theory->context, sat->trail.items[sat->taken++]))
            return theory_lemma(sat, NO_LITERAL);
    }
    return theory->check(theory->context) ? NULL : theory_lemma(sat, NO_LITERAL);
}

static size_t level_of(const Sat *sat, Literal literal)
{
    return (size_t)sat->variables.items[literal >> 1].level;
}

/* False if the conflict follows from the assumptions. */
static bool resolve(Sat *sat, SatClause *conflict, bool is_repair)
{
    size_t level = 0;
    for (size_t i = 0; i < conflict->count; i++)
        if (level_of(sat, conflict->literals[i]) > level)
            level = level_of(sat, conflict->literals[i]);
    sat->conflicts++;
    sat_backtrack(sat, level);
    if (level == 0)
        sat->refutation = conflict;
    if (level <= 1) {
        sat->failure = level ? blame_conflict(sat, conflict) : conflict;
        return false;
    }
    SatClause *learnt = learn_clause(sat, conflict);
    size_t jump = learnt->count > 1 ? level_of(sat, learnt->literals[1]) : 0;
    bool is_far = jump && sat->levels.items[level - 1] - sat->levels.items[jump] > LONGEST_JUMP;
    sat_backtrack(sat, is_far && is_repair ? level - 1 : jump);
    watch(sat, learnt);
    assign(sat, learnt->literals[0], learnt, false);
    return true;
}

static Literal next_decision(Sat *sat)
{
    DecisionQueue *queue = &sat->queue;
    while (queue->cursor != NO_VARIABLE && sat->values.items[2 * queue->cursor])
        queue->cursor = queue->links.items[queue->cursor].after;
    if (queue->cursor == NO_VARIABLE)
        return NO_LITERAL;
    return 2 * queue->cursor + !sat->variables.items[queue->cursor].phase;
}

static void open_level(Sat *sat)
{
    PUSH(sat->arena, &sat->levels, sat->trail.count);
    sat->theory.push(sat->theory.context);
}

/* They share the first level, so that a backjump keeps them all. False if they clash. */
static bool assume_all(Sat *sat, IntList assumptions)
{
    open_level(sat);
    for (size_t i = 0; i < assumptions.count; i++) {
        Literal literal = assumptions.items[i];
        if (sat->values.items[literal] < 0) {
            sat->failure = blame_assumptions(sat, literal);
            return false;
        }
        if (sat->values.items[literal] > 0)
            continue;
        assign(sat, literal, NULL, true);
        SatClause *conflict = propagate(sat);
        if (conflict)
            return resolve(sat, conflict, false);
    }
    return true;
}

Outcome sat_solve(Sat *sat, IntList assumptions, long conflict_limit)
{
    long end_of_repair = sat->conflicts + CONFLICTS_OF_A_REPAIR;
    long interval = FIRST_RESTART;
    long restart = sat->conflicts + interval;
    while (!sat->refutation) {
        SatClause *conflict = propagate(sat);
        if (conflict) {
            if (!resolve(sat, conflict, sat->conflicts < end_of_repair))
                return OUTCOME_UNSATISFIABLE;
            continue;
        }
        if (sat->conflicts >= conflict_limit)
            return OUTCOME_UNKNOWN;
        if (sat->levels.count == 0) {
            if (!assume_all(sat, assumptions))
                return OUTCOME_UNSATISFIABLE;
            continue;
        }
        if (sat->conflicts >= restart) {
            interval += interval / 8;
            restart = sat->conflicts + interval;
            sat_backtrack(sat, 1);
        }
        Literal literal = next_decision(sat);
        if (literal == NO_LITERAL)
            return OUTCOME_SATISFIABLE;
        open_level(sat);
        assign(sat, literal, NULL, true);
    }
    sat->failure = sat->refutation;
    return OUTCOME_UNSATISFIABLE;
}
