#include "verify/audit.h"

#include "base/digest.h"
#include "prove/cross_check.h"
#include "prove/emit.h"

#include <string.h>

static bool is_trivial(const Condition *condition)
{
    return condition->prover && strcmp(condition->prover, TRIVIAL_PROVER) == 0;
}

static const char *kind_of(const Condition *condition)
{
    return condition->obligation ? obligation_kind_name(condition->obligation->kind) : "inferred";
}

static const char *describe(Arena *arena, const Condition *condition)
{
    const Obligation *obligation = condition->obligation;
    if (obligation)
        return arena_format(arena, "the %s obligation \"%s\" on line %d", kind_of(condition),
                            obligation->text, span_position(obligation->span).line);
    if (!condition->target->loop)
        return "a conjunct that was inferred at the return";
    return arena_format(arena, "a conjunct that was inferred for the loop on line %d",
                        span_position(condition->target->loop->span).line);
}

/* The name, and six digits that tell overloads and classes of one name apart. */
static const char *file_stem(Arena *arena, const Method *method)
{
    Digester digester = digest_start();
    digest_string(&digester, method->signature);
    return arena_format(arena, "%.100s_%.6s", method->name,
                        digest_in_hex(arena, digest_end(digester)));
}

void emit_conditions(Work *work, const Graph *graph, const Proof *proof, json_t *result)
{
    Arena *arena = work->arena;
    const char *stem = file_stem(arena, graph->method);
    size_t written = 0;
    for (size_t i = 0; i < proof->conditions.count; i++) {
        const Condition *condition = &proof->conditions.items[i];
        if (is_trivial(condition))
            continue;
        const char *name = arena_format(arena, "%s_%03zu_%s", stem, ++written, kind_of(condition));
        const char *description =
            arena_format(arena, "%s: %s (%s)", graph->method->signature, describe(arena, condition),
                         condition->prover ? "proved" : "open");
        Diagnostic error = {SEVERITY_ERROR,
                            .message = emit_query(work, work->options->emit_vcs, name, description,
                                                  &condition->query)};
        if (error.message) {
            json_array_append_new(json_object_get(result, "warnings"), diagnostic_to_json(&error));
            return;
        }
    }
}

void cross_check_conditions(Work *work, const Proof *proof, json_t *result)
{
    CrossCheck *check = cross_check_open(work);
    int counts[OPINION_DISPUTED + 1] = {0};
    for (size_t i = 0; i < proof->conditions.count && !counts[OPINION_DISPUTED]; i++) {
        const Condition *condition = &proof->conditions.items[i];
        if (!condition->prover || is_trivial(condition))
            continue;
        Opinion opinion = cross_check(check, &condition->query, condition->prover);
        counts[opinion.kind]++;
        if (opinion.kind == OPINION_DISPUTED)
            result_set_internal_error(
                result,
                arena_format(work->arena, "the provers disagree: %s proved %s, and %s refuted it",
                             condition->prover, describe(work->arena, condition), opinion.prover));
    }
    cross_check_close(check);
    json_object_set_new(result, "cross_check",
                        json_pack("{si si si}", "confirmed", counts[OPINION_CONFIRMED],
                                  "one_prover_only", counts[OPINION_NONE], "disputed",
                                  counts[OPINION_DISPUTED]));
}
