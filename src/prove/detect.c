#include "prove/detect.h"

#include "prove/prover.h"
#include "prove/z3/z3_prover.h"

enum { DETECTION_SECONDS = 10 };

/* Equality is transitive, and does not always hold. */
static const char *try_out(Arena *arena, const Prover *prover, const Options *options)
{
    Logic *logic = logic_new();
    Work work = {logic, logic_arena(logic), options, .deadline = clock_now() + DETECTION_SECONDS};
    Term x = symbol_new(logic, SYMBOL_LOCAL, "x", type_object(logic))->term;
    Term y = symbol_new(logic, SYMBOL_LOCAL, "y", type_object(logic))->term;
    Term hypotheses[] = {term_equal(logic, x, y), term_differ(logic, y, term_null(logic))};
    Query query = {.hypotheses = {hypotheses, 2, 2}, .effort = EFFORT_NORMAL};
    query.goal = term_differ(logic, x, term_null(logic));

    void *self = prover->open(&work);
    Reply valid = prover->ask(self, &query).reply;
    query.hypotheses.count = 1;
    Reply invalid = prover->ask(self, &query).reply;
    const char *reason = valid.reason ? valid.reason : invalid.reason;
    const char *trouble = NULL;
    if (reason)
        trouble = arena_format(arena, "%s", reason);
    else if (!valid.is_valid || invalid.is_valid)
        trouble = arena_format(arena, "%s gives wrong answers", prover->name);
    prover->close(self);
    z3_prover_release(&work);
    logic_free(logic);
    return trouble;
}

ProverStatusList detect_provers(Arena *arena, const Options *options)
{
    ProverStatusList statuses = {0};
    for (size_t i = 0; prover_at(i); i++) {
        const Prover *prover = prover_at(i);
        PUSH(arena, &statuses,
             (ProverStatus){prover->name, prover->purpose, prover->package,
                            prover->version(arena, options), try_out(arena, prover, options)});
    }
    return statuses;
}
