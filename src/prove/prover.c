#include "prove/prover.h"

#include "logic/unfold.h"
#include "prove/mona/mona.h"
#include "prove/smtlib/smtlib.h"
#include "prove/z3/z3_prover.h"

#include <string.h>

static const char *z3_version(Arena *arena, const Options *options)
{
    (void)arena;
    (void)options;
    return z3_prover_version();
}

static void *z3_open(Work *work)
{
    return z3_prover_open(work);
}

static void z3_close(void *self)
{
    z3_prover_close(self);
}

static Answer z3_ask(void *self, const Query *query)
{
    return (Answer){.reply = z3_prover_ask(self, query)};
}

static const Prover z3_row = {
    .name = "z3",
    .purpose = "the default prover",
    .package = "libz3-4",
    .gives_models = true,
    .version = z3_version,
    .open = z3_open,
    .close = z3_close,
    .ask = z3_ask,
};

static const Prover *const provers[] = {&z3_row, &mona_prover, &smtlib_prover};

const Prover *prover_at(size_t index)
{
    return index < COUNT_OF(provers) ? provers[index] : NULL;
}

const Prover *prover_named(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(provers); i++)
        if (strcmp(provers[i]->name, name) == 0)
            return provers[i];
    return NULL;
}

bool prover_is_known(const char *name)
{
    return prover_named(name) != NULL;
}

bool query_is_trivial(Arena *arena, const Query *query, Reply *reply)
{
    Term reason = query->goal->kind == TERM_TRUE ? query->goal : NULL;
    for (size_t i = 0; !reason && i < query->hypotheses.count; i++) {
        Term hypothesis = query->hypotheses.items[i];
        if (hypothesis == query->goal || hypothesis->kind == TERM_FALSE)
            reason = hypothesis;
    }
    if (!reason)
        return false;
    *reply = (Reply){.is_valid = true, .prover = "simplifier"};
    if (query->wants_core && reason->kind != TERM_TRUE)
        PUSH(arena, &reply->core, reason);
    return true;
}

bool query_assumes_tree(Logic *logic, const Query *query)
{
    for (size_t i = 0; i < query->hypotheses.count; i++) {
        Term hypothesis = term_unfold(logic, query->hypotheses.items[i]);
        for (size_t j = 0; hypothesis->kind == TERM_AND && j < hypothesis->count; j++)
            if (hypothesis->operands[j]->kind == TERM_TREE)
                return true;
        if (hypothesis->kind == TERM_TREE)
            return true;
    }
    return false;
}
