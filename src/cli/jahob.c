#include "cli/jahob.h"

#include "cli/commands.h"
#include "cli/option_table.h"

#include <string.h>

/* With none of `option`, `command` and `advice`, Bohne does what the flag asks anyway. */
typedef struct {
    const char *name;
    bool has_operand;
    const char *option;
    const char *operand; /* for `option`, in the place of the flag's own */
    const char *command;
    const char *advice;
} Flag;

static const char no_unrolling[] = "loops get inferred invariants, and are unrolled only in the "
                                   "search for a counterexample";
static const char every_assertion[] = "every assertion is checked; --method selects methods";
static const char no_forms[] = "--emit-vcs DIR writes the obligations, and --stats the counters";

static const Flag flags[] = {
    {"-method", true, .option = "--method"},
    {"-class", true, .option = "--class"},
    {"-timeout", true, .option = "--timeout"},
    {"-failfast", .option = "--fail-fast"},
    {"-hidden", .option = "--check-hidden"},
    {"-help", .option = "--help"},
    {"-v", .option = "--stats"},
    {"-printcounts", .option = "--stats"},
    {"-nocontext", .option = "--disable", .operand = "context"},
    {"-norefine", .option = "--disable", .operand = "refinement"},
    {"-noverify", .command = "check"},
    {.name = "-bohne"},
    {.name = "-sastvc"},
    {.name = "-simpcall"},
    {.name = "-resilient"},
    {"-nobackground", .advice = "the facts about types and allocation are always used"},
    {"-nosplitting", .advice = "--post and --disable tune the inference"},
    {"-abstractfinal", .advice = "the return point gets an invariant where the proof needs one"},
    {"-extraprecise", .advice = "refinement adds precision where the proof needs it"},
    {"-unroll", .advice = no_unrolling},
    {"-unrollfactor", true, .advice = no_unrolling},
    {"-assert", true, .advice = every_assertion},
    {"-ignoreassert", true, .advice = every_assertion},
    {"-debug", .advice = no_forms},
    {"-debugmodules", true, .advice = no_forms},
    {"-ast", .advice = no_forms},
    {"-sast", .advice = no_forms},
};

static const struct {
    const char *name;
    const char *ours;
} provers[] = {
    {"mona", "mona"}, {"z3", "z3"},     {"cvc5", "cvc5"}, {"cvc4", "cvc5"},
    {"cvc3", "cvc5"}, {"cvcl", "cvc5"}, {"e", "z3"},      {"vampire", "z3"},
    {"spass", "z3"},  {"bapa", "z3"},   {"isa", "z3"},    {"coq", "z3"},
};

/* A word such as "cvcl:TimeOut=3". False if it names no prover. */
static bool read_prover(Arguments *arguments, const char *word)
{
    const char *name = arena_string(arguments->arena, word, strcspn(word, ":"));
    for (size_t i = 0; i < COUNT_OF(provers); i++) {
        if (strcmp(provers[i].name, name) != 0)
            continue;
        if (strcmp(provers[i].ours, word) != 0)
            diagnose(&arguments->diagnostics, SEVERITY_WARNING, (Span){0},
                     "-usedp %s is read as --prover %s", word, provers[i].ours);
        option_apply(arguments, option_named("--prover"), provers[i].ours);
        return true;
    }
    return false;
}

static int read_provers(Arguments *arguments, int count, const char *const *words)
{
    int taken = 1;
    while (taken < count && read_prover(arguments, words[taken]))
        taken++;
    if (taken == 1)
        diagnose(&arguments->diagnostics, SEVERITY_ERROR, (Span){0},
                 "-usedp takes the names of provers, such as mona, cvcl or z3");
    return taken;
}

static void apply_flag(Arguments *arguments, const Flag *flag, const char *operand)
{
    if (flag->option)
        option_apply(arguments, option_named(flag->option),
                     flag->operand ? flag->operand : operand);
    if (flag->command)
        arguments->command = subcommand_named(flag->command);
    if (flag->advice)
        diagnose(&arguments->diagnostics, SEVERITY_WARNING, (Span){0}, "%s has no effect: %s",
                 flag->name, flag->advice);
}

int read_jahob_flag(Arguments *arguments, int count, const char *const *words)
{
    if (strcmp(words[0], "-usedp") == 0)
        return read_provers(arguments, count, words);
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        const Flag *flag = &flags[i];
        if (strcmp(flag->name, words[0]) != 0)
            continue;
        if (flag->has_operand && count < 2) {
            diagnose(&arguments->diagnostics, SEVERITY_ERROR, (Span){0}, "%s needs an operand",
                     flag->name);
            return 1;
        }
        apply_flag(arguments, flag, flag->has_operand ? words[1] : NULL);
        return 1 + flag->has_operand;
    }
    return 0;
}
