#include "scan/helpers.h"

#include "scan/proof/helper_contracts.h"
#include "verify/method.h"

static const double share_of_inference = 0.5;

/* A helper has no contract to answer to, so its callers answer for it. */
static void answer_for_helpers(const Commons *commons, MethodList helpers, const Work *work,
                               json_t *result)
{
    Options options = *commons->options;
    options.emit_vcs = options.reproduce = options.draw_tree = NULL;
    Commons rest = *commons;
    rest.options = &options;
    for (size_t i = 0; i < helpers.count && result_verdict(result) == VERDICT_VERIFIED; i++) {
        options.timeout = work->deadline - clock_now();
        json_t *own = options.timeout > 0 ? verify_method(&rest, helpers.items[i], NULL) : NULL;
        if (!own || result_verdict(own) != VERDICT_VERIFIED)
            result_set_verdict(
                result, VERDICT_UNKNOWN,
                arena_format(
                    work->arena,
                    "it calls %s, which is not verified under the contract inferred for it",
                    helpers.items[i]->name));
        json_decref(own);
    }
}

json_t *verify_with_helpers(const Commons *commons, Method *method, Channel *channel)
{
    Specifications *specifications = commons->session->specifications;
    Work work = {commons->session->logic, arena_new(), .options = commons->options};
    double start = clock_now();
    work.deadline = start + share_of_inference * commons->options->timeout;
    HelperContracts *contracts =
        commons->options->no_infer ? NULL
                                   : infer_helper_contracts(&work, specifications, method, channel);
    Options options = *commons->options;
    Commons rest = *commons;
    if (contracts) {
        options.timeout *= 1 - share_of_inference;
        rest.options = &options;
        rest.cache = NULL;
    }
    json_t *result = verify_method(&rest, method, channel);
    if (contracts) {
        work.deadline = start + commons->options->timeout;
        answer_for_helpers(&rest, helpers_to_prove(contracts), &work, result);
        conclude_with_helpers(contracts, result);
        ProofCache *cache = cache_open(commons->cache);
        cache_keep_result(cache, method, result);
        cache_close(cache);
    }
    arena_free(work.arena);
    return result;
}
