#include "ir/effects/loop_body.h"

/* An enclosing statement, and whether the head can be reached from where its jumps land. */
typedef struct Target Target;
struct Target {
    const Target *outer;
    const Statement *statement;
    bool from_break;
    bool from_continue;
};

typedef struct {
    Arena *arena;
    Table ways_out;
    bool is_trial; /* nothing is recorded */
} BodyWalk;

static bool leads_back(BodyWalk *search, const Statement *statement, const Target *targets,
                       bool from_end);

static bool jump_leads_back(const Statement *jump, const Target *targets)
{
    for (const Target *target = targets; target; target = target->outer)
        if (target->statement == jump->target)
            return jump->kind == STATEMENT_BREAK ? target->from_break : target->from_continue;
    return false;
}

static bool round_leads_back(BodyWalk *search, Target *loop, bool from_head)
{
    loop->from_continue = leads_back(search, loop->statement->update, loop, from_head);
    return leads_back(search, loop->statement->body, loop, loop->from_continue);
}

/* A trial finds out whether the inner head leads back, which its own body needs to know. */
static bool inner_loop_leads_back(BodyWalk *search, Target *loop)
{
    bool from_head =
        loop->from_break || round_leads_back(&(BodyWalk){.is_trial = true}, loop, false);
    if (!search->is_trial)
        round_leads_back(search, loop, from_head);
    return from_head;
}

static bool leads_back_by_kind(BodyWalk *search, Target *own, bool from_end)
{
    const Statement *statement = own->statement;
    switch (statement->kind) {
    case STATEMENT_BLOCK:
        for (size_t i = statement->statements.count; i > 0; i--)
            from_end = leads_back(search, statement->statements.items[i - 1], own, from_end);
        return from_end;
    case STATEMENT_IF: {
        bool from_body = leads_back(search, statement->body, own, from_end);
        return leads_back(search, statement->otherwise, own, from_end) || from_body;
    }
    case STATEMENT_LOOP:
        return inner_loop_leads_back(search, own);
    case STATEMENT_BREAK:
    case STATEMENT_CONTINUE:
        return jump_leads_back(statement, own);
    case STATEMENT_RETURN:
    case STATEMENT_THROW:
        return false;
    case STATEMENT_TRY:
        /* Any part of it can throw, and a handler can go anywhere. */
        return true;
    default:
        return from_end;
    }
}

/* From the start of the statement, given whether it does from its end. */
static bool leads_back(BodyWalk *search, const Statement *statement, const Target *targets,
                       bool from_end)
{
    if (!statement)
        return from_end;
    Target own = {targets, statement, from_end, false};
    bool from_start = leads_back_by_kind(search, &own, from_end);
    if (!from_start && !search->is_trial)
        table_put(search->arena, &search->ways_out, statement, statement);
    return from_start;
}

Table ways_out_of(Arena *arena, const Statement *loop)
{
    BodyWalk search = {.arena = arena};
    round_leads_back(&search, &(Target){.statement = loop}, true);
    return search.ways_out;
}
