#include "cli/option_table.h"

#include "base/encoding.h"
#include "base/text.h"
#include "ir/rules/integers.h"
#include "prove/prover.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_JOBS = 1024,
    MOST_SHARDS = 1000000,
    MOST_MEGABYTES = 1 << 30,
    LARGEST_SEED = 1000000000
};

static const char *const post_names[] = {[POST_GUIDED] = "guided", [POST_CARTESIAN] = "cartesian"};
static const char *const technique_names[TECHNIQUE_COUNT] = {
    [TECHNIQUE_CACHING] = "caching",
    [TECHNIQUE_INSTANTIATION] = "instantiation",
    [TECHNIQUE_PROPAGATION] = "propagation",
    [TECHNIQUE_CONTEXT] = "context",
    [TECHNIQUE_REFINEMENT] = "refinement",
    [TECHNIQUE_WITNESSES] = "witnesses",
    [TECHNIQUE_FALLBACK] = "fallback",
    [TECHNIQUE_SEARCH] = "search",
    [TECHNIQUE_PROOF] = "proof",
};

static StringList split_at_commas(Arena *arena, const char *list)
{
    StringList words = {0};
    for (;; list++) {
        size_t length = strcspn(list, ",");
        PUSH(arena, &words, arena_string(arena, list, length));
        list += length;
        if (!*list)
            return words;
    }
}

/* `count` if the word is none of the names. */
static size_t find_name(const char *word, const char *const *names, size_t count)
{
    size_t i = 0;
    while (i < count && strcmp(word, names[i]) != 0)
        i++;
    return i;
}

static const char *one_of(Arena *arena, const char *const *names, size_t count)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        const char *separator = i + 1 < count ? ", " : " or ";
        text_format(&text, "%s%s", i ? separator : "", names[i]);
    }
    return text_string(&text);
}

/* A number from 1 to `most` that ends at the character `stop`; else 0. */
static long read_count(const char *text, char stop, long most)
{
    char *end = NULL;
    long count = strtol(text, &end, 10);
    return isdigit((unsigned char)*text) && *end == stop && count <= most ? count : 0;
}

static const char *read_method(Arguments *arguments, const char *operand)
{
    PUSH(arguments->arena, &arguments->selection.methods, operand);
    return NULL;
}

static const char *read_class(Arguments *arguments, const char *operand)
{
    PUSH(arguments->arena, &arguments->selection.classes, operand);
    return NULL;
}

static const char *read_exclude(Arguments *arguments, const char *operand)
{
    PUSH(arguments->arena, &arguments->settings.project.excluded, operand);
    return *operand ? NULL : "a pattern";
}

static const char *read_encoding(Arguments *arguments, const char *operand)
{
    arguments->settings.project.encoding = operand;
    return encoding_is_known(operand) ? NULL : "an encoding that `iconv --list` names";
}

static const char *read_format(Arguments *arguments, const char *operand)
{
    StringList names = {0};
    for (size_t i = 0; i < format_count; i++)
        PUSH(arguments->arena, &names, formats[i].name);
    if (!format_named(operand))
        return one_of(arguments->arena, names.items, names.count);
    arguments->format = format_named(operand);
    return NULL;
}

static const char *read_timeout(Arguments *arguments, const char *operand)
{
    char *end = NULL;
    double seconds = strtod(operand, &end);
    arguments->settings.options.timeout = seconds;
    return !*end && seconds > 0 && seconds <= 1e8 ? NULL : "a number of seconds above 0";
}

static const char *read_jobs(Arguments *arguments, const char *operand)
{
    arguments->settings.jobs = (int)read_count(operand, '\0', MOST_JOBS);
    return arguments->settings.jobs ? NULL : "a number from 1 to 1024";
}

static const char *read_memory(Arguments *arguments, const char *operand)
{
    arguments->settings.memory = read_count(operand, '\0', MOST_MEGABYTES);
    return arguments->settings.memory ? NULL : "a number of MiB above 0";
}

static const char *read_cache_size(Arguments *arguments, const char *operand)
{
    arguments->settings.cache_size = read_count(operand, '\0', MOST_MEGABYTES);
    return arguments->settings.cache_size ? NULL : "a number of MiB above 0";
}

static const char *read_shard(Arguments *arguments, const char *operand)
{
    Selection *selection = &arguments->selection;
    selection->shard = (int)read_count(operand, '/', MOST_SHARDS);
    selection->shards =
        selection->shard ? (int)read_count(strchr(operand, '/') + 1, '\0', MOST_SHARDS) : 0;
    return selection->shard && selection->shard <= selection->shards ? NULL
                                                                     : "I/N with I from 1 to N";
}

static const char *read_provers(Arguments *arguments, const char *operand)
{
    StringList *chosen = &arguments->settings.options.provers;
    StringList words = split_at_commas(arguments->arena, operand);
    StringList names = {0};
    for (size_t i = 0; prover_at(i); i++)
        PUSH(arguments->arena, &names, prover_at(i)->name);
    for (size_t i = 0; i < words.count; i++) {
        if (!prover_is_known(words.items[i]))
            return one_of(arguments->arena, names.items, names.count);
        if (find_name(words.items[i], chosen->items, chosen->count) == chosen->count)
            PUSH(arguments->arena, chosen, words.items[i]);
    }
    return NULL;
}

static const char *read_engine(Arguments *arguments, const char *operand)
{
    static const char *const names[] = {"learn", "reach"};
    size_t engine = find_name(operand, names, COUNT_OF(names));
    if (engine == COUNT_OF(names))
        return one_of(arguments->arena, names, COUNT_OF(names));
    arguments->settings.options.engine = (Engine)(ENGINE_LEARN + engine);
    return NULL;
}

static const char *read_seed(Arguments *arguments, const char *operand)
{
    long seed = read_count(operand, '\0', LARGEST_SEED);
    arguments->settings.options.seed = (unsigned)seed;
    return seed || strcmp(operand, "0") == 0 ? NULL : "a number from 0 to 1000000000";
}

static const char *read_post(Arguments *arguments, const char *operand)
{
    size_t post = find_name(operand, post_names, COUNT_OF(post_names));
    if (post == COUNT_OF(post_names))
        return one_of(arguments->arena, post_names, COUNT_OF(post_names));
    arguments->settings.options.post = (Post)post;
    return NULL;
}

static const char *read_integers(Arguments *arguments, const char *operand)
{
    for (Integers mode = INTEGERS_MATH; mode <= INTEGERS_WRAP; mode++)
        if (strcmp(operand, integers_name(mode)) == 0) {
            arguments->settings.options.integers = arguments->settings.project.load.integers = mode;
            return NULL;
        }
    return "math, checked or wrap";
}

static const char *read_check_overflow(Arguments *arguments, const char *operand)
{
    (void)operand;
    return read_integers(arguments, integers_name(INTEGERS_CHECKED));
}

static const char *read_jml(Arguments *arguments, const char *operand)
{
    (void)operand;
    arguments->settings.project.load.jml = JML_EVERYWHERE;
    return NULL;
}

static const char *read_no_jml(Arguments *arguments, const char *operand)
{
    (void)operand;
    arguments->settings.project.load.jml = JML_NOWHERE;
    return NULL;
}

static const char *read_disable(Arguments *arguments, const char *operand)
{
    StringList words = split_at_commas(arguments->arena, operand);
    for (size_t i = 0; i < words.count; i++) {
        size_t technique = find_name(words.items[i], technique_names, TECHNIQUE_COUNT);
        if (technique == TECHNIQUE_COUNT)
            return one_of(arguments->arena, technique_names, TECHNIQUE_COUNT);
        arguments->settings.options.disabled[technique] = true;
    }
    return NULL;
}

#define STORE(member) .offset = offsetof(Arguments, member)

const Option option_table[] = {
    {"--method", "C.m", "only this method (repeatable)", read_method, .is_common = true},
    {"--class", "C", "only this class (repeatable)", .read = read_class},
    {"--exclude", "GLOB", "leave out these files and folders (repeatable)", .read = read_exclude},
    {"--class-path", "PATH", "the folders and jars of compiled classes, as for javac",
     STORE(settings.project.load.class_path)},
    {"--jml", NULL, "give every class JML's defaults", .read = read_jml},
    {"--no-jml", NULL, "take JML for plain comments", .read = read_no_jml},
    {"--specs-path", "PATH", "the folders of .jml files, with colons between",
     STORE(settings.project.load.specs_path)},
    {"--encoding", "NAME", "of the sources (default: the build file's, or UTF-8)",
     .read = read_encoding},
    {"--config", "FILE", "the project's options (default: the nearest bohne.json)", STORE(config)},
    {"--no-config", NULL, "read no bohne.json", STORE(no_config)},
    {"--baseline", "FILE", "fail only on findings that this JSON report lacks", STORE(baseline)},
    {"--format", "FORMAT", "text, json or sarif", read_format, .is_common = true},
    {"--html", "FILE", "also write a one-file report", STORE(html), .is_common = true},
    {"--reproduce", "DIR", "write a Java program that shows each violation",
     STORE(settings.options.reproduce), .is_common = true},
    {"--timeout", "SECONDS", "the limit for each method (default 60)", read_timeout,
     .is_common = true},
    {"--memory", "MIB", "the limit for each method (default 2048)", .read = read_memory},
    {"--jobs", "N", "worker processes (default: the cores)", .read = read_jobs},
    {"--shard", "I/N", "the I-th of N stable parts of the methods", .read = read_shard},
    {"--fail-fast", NULL, "stop after the first method that is not verified", STORE(fail_fast)},
    {"--cache", "FILE", "where proofs are kept (default: under $XDG_CACHE_HOME)",
     STORE(settings.cache)},
    {"--cache-size", "MIB", "the bound on that file (default 256)", .read = read_cache_size},
    {"--no-cache", NULL, "keep no proofs between runs", STORE(no_cache)},
    {"--integers", "MODE", "int and long arithmetic: math, checked or wrap", read_integers,
     .is_common = true},
    {"--check-overflow", NULL, "prove that no int or long operation overflows",
     .read = read_check_overflow},
    {"--no-asserts", NULL, "leave out Java's assert, as a JVM without -ea does",
     STORE(settings.options.no_asserts)},
    {"--check-termination", NULL, "prove that loops and recursions end",
     STORE(settings.options.check_termination)},
    {"--check-hidden", NULL, "check the discipline of hidden objects",
     STORE(settings.options.check_hidden)},
    {"--no-infer", NULL, "use the written loop invariants only", STORE(settings.options.no_infer)},
    {"--ignore-hints", NULL, "disregard written loop invariants and track",
     STORE(settings.options.ignore_hints)},
    {"--prover", "LIST", "use only these, in this order: z3, mona, cvc5", .read = read_provers},
    {"--smt-command", "CMD", "an SMT-LIB solver to run in the place of cvc5",
     STORE(settings.options.smt_command)},
    {"--mona-command", "CMD", "what to run in the place of mona",
     STORE(settings.options.mona_command)},
    {"--engine", "ENGINE", "what infers invariants: learn (default) or reach", .read = read_engine},
    {"--seed", "N", "of the random choices (default 0)", .read = read_seed},
    {"--post", "POST", "the abstract transitions: guided or cartesian", .read = read_post},
    {"--disable", "LIST",
     "switch off: caching, instantiation, propagation,\ncontext, refinement, witnesses, fallback, "
     "search, proof",
     .read = read_disable},
    {"--cross-check", NULL, "prove each final obligation with a second prover too",
     STORE(settings.options.cross_check)},
    {"--emit-vcs", "DIR", "write the final obligations in the provers' languages",
     STORE(settings.options.emit_vcs)},
    {"--draw-tree", "DIR", "draw the abstract reachability trees for Graphviz",
     STORE(settings.options.draw_tree)},
    {"--trace", NULL, "tell each step of inference, on standard error",
     STORE(settings.options.trace)},
    {"--print-commands", NULL, "print each method's guarded commands, on standard error",
     STORE(settings.options.print_commands)},
    {"--stats", NULL, "add the paper's figures and a counter for each operator", STORE(statistics)},
    {"--in-process", NULL, "no workers and no hard limits, for a debugger",
     STORE(settings.in_process)},
    {"--junit", "DIR", "scan: write each violation as a JUnit 5 test",
     STORE(settings.options.junit), .command = "scan"},
    {"--show-invariants", NULL, "scan: print what was inferred of each class",
     STORE(shows_invariants), .command = "scan"},
    {"--contracts", NULL, "annotate: also write what scan infers",
     STORE(settings.options.writes_contracts), .command = "annotate"},
    {"--write", NULL, "annotate: edit the files in place", STORE(write), .command = "annotate"},
    {"-o", "DIR", "annotate: write copies there", STORE(output), .command = "annotate"},
    {"--version", NULL, "print the version", STORE(version)},
    {"--help", NULL, "the common options", STORE(help)},
    {"--help-all", NULL, "every option, and the exit codes", STORE(help_all), .is_common = true},
    {"-h", NULL, NULL, STORE(help)},
    {"-j", "N", NULL, .read = read_jobs},
    {"--stdio", NULL, NULL, STORE(stdio), .command = "lsp"},
};

const size_t option_count = COUNT_OF(option_table);

const Option *option_named(const char *name)
{
    for (size_t i = 0; i < option_count; i++)
        if (strcmp(option_table[i].name, name) == 0)
            return &option_table[i];
    return NULL;
}

/* An option that is only stored names something to write or to run. A source file there is a slip,
 * such as a forgotten operand. */
static const char *store_operand(void *place, const char *operand)
{
    const char *extension = strrchr(operand, '.');
    if (!*operand || (extension && strcmp(extension, ".java") == 0))
        return "a name of its own";
    *(const char **)place = operand;
    return NULL;
}

void option_apply(Arguments *arguments, const Option *option, const char *operand)
{
    void *place = (char *)arguments + option->offset;
    const char *expected = NULL;
    if (option->read)
        expected = option->read(arguments, operand);
    else if (option->operand)
        expected = store_operand(place, operand);
    else
        *(bool *)place = true;
    if (expected)
        diagnose(&arguments->diagnostics, SEVERITY_ERROR, (Span){0}, "%s takes %s, not '%s'",
                 option->name, expected, operand);
}
