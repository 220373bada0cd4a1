#include "scan/helpers.h"

#include "scan/proof/helper_contracts.h"
#include "verify/method.h"

static const double share_of_inference = 0.3;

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
        conclude_with_helpers(contracts, result);
        ProofCache *cache = cache_open(commons->cache);
        cache_keep_result(cache, method, result);
        cache_close(cache);
    }
    arena_free(work.arena);
    return result;
}
