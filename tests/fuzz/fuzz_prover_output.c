/* Whatever a prover prints, the readers neither crash nor see a proof that is not there. */
#include "prove/mona/mona.h"
#include "prove/smtlib/smtlib.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static bool has(const char *output, size_t size, const char *words)
{
    return memmem(output, size, words, strlen(words)) != NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *output = calloc(size + 1, 1);
    if (!output)
        return 0;
    memcpy(output, data, size);
    if (mona_read(output, size) == FINDING_CONTRADICTORY &&
        (!has(output, size, "Formula is valid") || has(output, size, "counter-example")))
        abort();
    if (smtlib_read(output, size) == FINDING_CONTRADICTORY &&
        (!has(output, size, "unsat") || has(output, size, "error") || has(output, size, "unknown")))
        abort();
    free(output);
    return 0;
}
