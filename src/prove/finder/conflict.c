#include "prove/finder/conflict.h"

#include <string.h>

static SatVariable *variable_of(const Sat *sat, Literal literal)
{
    return &sat->variables.items[literal >> 1];
}

SatClause *clause_new(Sat *sat, const Literal *literals, size_t count, int origin)
{
    SatClause *clause = arena_allocate(sat->arena, sizeof *clause + count * sizeof *literals);
    clause->origin = origin;
    clause->count = count;
    if (count)
        memcpy(clause->literals, literals, count * sizeof *literals);
    return clause;
}

SatClause *theory_lemma(Sat *sat, Literal literal)
{
    IntList *causes = &sat->causes;
    causes->count = 0;
    if (literal != NO_LITERAL)
        PUSH(sat->arena, causes, literal ^ 1);
    sat->theory.explain(sat->theory.context, literal, causes);
    for (size_t i = 0; i < causes->count; i++)
        causes->items[i] ^= 1;
    return clause_new(sat, causes->items, causes->count, NO_ORIGIN);
}

/* Of a true literal that is no decision. */
static SatClause *reason_for(Sat *sat, Literal literal)
{
    SatVariable *variable = variable_of(sat, literal);
    if (!variable->reason)
        variable->reason = theory_lemma(sat, literal);
    return variable->reason;
}

static void use(Sat *sat, SatClause *clause)
{
    PUSH(sat->arena, &sat->used, clause);
}

/* False if it was marked already, or is settled at level 0. */
static bool mark(Sat *sat, Literal literal)
{
    SatVariable *variable = variable_of(sat, literal);
    if (variable->is_marked || variable->level == 0)
        return false;
    variable->is_marked = true;
    PUSH(sat->arena, &sat->marked, literal >> 1);
    return true;
}

static SatClause *conclude(Sat *sat)
{
    SatClause *clause = clause_new(sat, sat->learnt.items, sat->learnt.count, NO_ORIGIN);
    clause->resolvents = arena_copy(sat->arena, (const void *)sat->used.items,
                                    sat->used.count * sizeof(SatClause *));
    clause->resolvent_count = sat->used.count;
    sat->used.count = 0;
    for (size_t i = 0; i < sat->marked.count; i++)
        sat->variables.items[sat->marked.items[i]].is_marked = false;
    sat->marked.count = 0;
    return clause;
}

static bool is_redundant(Sat *sat, Literal literal)
{
    SatClause *reason = variable_of(sat, literal)->reason;
    for (size_t i = 0; reason && i < reason->count; i++) {
        const SatVariable *cause = variable_of(sat, reason->literals[i]);
        if (!cause->is_marked && cause->level > 0)
            return false;
    }
    if (reason)
        use(sat, reason);
    return reason != NULL;
}

static void minimise(Sat *sat)
{
    Literal *literals = sat->learnt.items;
    size_t kept = 1;
    for (size_t i = 1; i < sat->learnt.count; i++) {
        Literal literal = literals[i];
        if (is_redundant(sat, literal))
            continue;
        literals[kept] = literal;
        if (variable_of(sat, literal)->level > variable_of(sat, literals[1])->level) {
            literals[kept] = literals[1];
            literals[1] = literal;
        }
        kept++;
    }
    sat->learnt.count = kept;
}

static void bump_marked(Sat *sat)
{
    sat->bumped.count = 0;
    for (size_t i = 0; i < sat->marked.count; i++)
        if (!sat->variables.items[sat->marked.items[i]].is_gate)
            PUSH(sat->arena, &sat->bumped, sat->marked.items[i]);
    queue_bump(&sat->queue, sat->bumped);
}

SatClause *learn_clause(Sat *sat, SatClause *conflict)
{
    sat->learnt.count = 0;
    PUSH(sat->arena, &sat->learnt, NO_LITERAL);
    size_t position = sat->trail.count;
    size_t open = 0;
    for (SatClause *clause = conflict;; clause = reason_for(sat, sat->trail.items[position])) {
        use(sat, clause);
        for (size_t i = 0; i < clause->count; i++) {
            Literal literal = clause->literals[i];
            if (!mark(sat, literal))
                continue;
            if ((size_t)variable_of(sat, literal)->level == sat->levels.count)
                open++;
            else
                PUSH(sat->arena, &sat->learnt, literal);
        }
        do
            position--;
        while (!variable_of(sat, sat->trail.items[position])->is_marked);
        if (--open == 0)
            break;
    }
    sat->learnt.items[0] = sat->trail.items[position] ^ 1;
    minimise(sat);
    bump_marked(sat);
    return conclude(sat);
}

static void mark_all(Sat *sat, SatClause *clause)
{
    use(sat, clause);
    for (size_t i = 0; i < clause->count; i++)
        mark(sat, clause->literals[i]);
}

/* Adds the negations of the decisions behind the marked variables. */
static SatClause *blame_marked(Sat *sat)
{
    for (size_t position = sat->trail.count; position-- > 0;) {
        Literal literal = sat->trail.items[position];
        const SatVariable *variable = variable_of(sat, literal);
        if (!variable->is_marked)
            continue;
        if (variable->is_decision)
            PUSH(sat->arena, &sat->learnt, literal ^ 1);
        else
            mark_all(sat, reason_for(sat, literal));
    }
    return conclude(sat);
}

SatClause *blame_assumptions(Sat *sat, Literal assumption)
{
    sat->learnt.count = 0;
    PUSH(sat->arena, &sat->learnt, assumption ^ 1);
    if (!mark(sat, assumption))
        use(sat, reason_for(sat, assumption ^ 1));
    return blame_marked(sat);
}

SatClause *blame_conflict(Sat *sat, SatClause *conflict)
{
    sat->learnt.count = 0;
    mark_all(sat, conflict);
    return blame_marked(sat);
}

static void meet(Sat *sat, SatClause *clause)
{
    if (clause->visit != sat->visit)
        PUSH(sat->arena, &sat->used, clause);
    clause->visit = sat->visit;
}

/* Resolution leaves out the literals that are false at level 0, so their reasons count too. */
void trace_origins(Sat *sat, IntList *origins)
{
    sat->visit++;
    meet(sat, sat->failure);
    while (sat->used.count) {
        SatClause *clause = sat->used.items[--sat->used.count];
        if (clause->origin != NO_ORIGIN)
            PUSH(sat->arena, origins, clause->origin);
        for (size_t i = 0; i < clause->resolvent_count; i++)
            meet(sat, clause->resolvents[i]);
        for (size_t i = 0; i < clause->count; i++) {
            Literal literal = clause->literals[i];
            if (sat->values.items[literal] < 0 && variable_of(sat, literal)->level == 0)
                meet(sat, reason_for(sat, literal ^ 1));
        }
    }
}
