#include "prove/smtlib/smtlib.h"

#include "logic/unfold.h"
#include "prove/refutation.h"
#include "prove/smtlib/smtlib_text.h"
#include "prove/smtlib/uninterpreted.h"
#include "prove/theories/encoding.h"
#include "prove/walk.h"

#include <limits.h>
#include <string.h>

#define MARKER "end of answer"

/* Rounds of quantifier instantiation. Without a bound cvc5 seldom stops on what is not valid. */
static const int rounds[] = {[EFFORT_QUICK] = 3, [EFFORT_NORMAL] = 4, [EFFORT_FULL] = 10};
enum { FALLBACK_ROUNDS = 30 };

static bool line_is(const char *line, size_t length, const char *text)
{
    return length == strlen(text) && memcmp(line, text, length) == 0;
}

static bool is_chatter(const char *line, size_t length)
{
    return length == 0 || line_is(line, length, "success") || line_is(line, length, MARKER) ||
           line_is(line, length, "\"" MARKER "\"");
}

static Finding read_line(const char *line, size_t length)
{
    if (line_is(line, length, "unsat"))
        return FINDING_CONTRADICTORY;
    if (line_is(line, length, "sat"))
        return FINDING_SATISFIABLE;
    return line_is(line, length, "unknown") ? FINDING_UNKNOWN : FINDING_NONSENSE;
}

/* There must be one verdict and nothing else: after an error, a verdict is about other facts. */
Finding smtlib_read(const char *output, size_t length)
{
    Finding finding = FINDING_NONSENSE;
    size_t verdicts = 0;
    for (size_t start = 0; start < length;) {
        const char *line = output + start;
        const char *end = memchr(line, '\n', length - start);
        size_t line_length = end ? (size_t)(end - line) : length - start;
        if (!is_chatter(line, line_length)) {
            finding = read_line(line, line_length);
            verdicts++;
        }
        start += line_length + 1;
    }
    return verdicts == 1 ? finding : FINDING_NONSENSE;
}

static Finding ask_solver(External *solver, Arena *arena, const char *script, int most_rounds,
                          Effort effort, const char **reason)
{
    Text input = {.arena = arena};
    text_add(&input, "(reset)\n");
    if (strcmp(solver->name, "cvc5") == 0)
        text_format(&input, "(set-option :enum-inst true)\n(set-option :inst-max-rounds %d)\n",
                    most_rounds);
    text_format(&input, "%s(echo \"" MARKER "\")\n", script);
    return external_ask(solver, text_string(&input), external_seconds(solver, effort), reason);
}

/* A solver's model may be infinite, which the universe of objects is not. */
static bool quantifies_objects(Arena *arena, TermList facts)
{
    TermList subterms = subterms_of(arena, facts);
    for (size_t i = 0; i < subterms.count; i++)
        if (term_is_binder(subterms.items[i]) &&
            subterms.items[i]->symbol->type->kind == TYPE_OBJECT)
            return true;
    return false;
}

/* A goal about a tree that has no integers seldom follows without knowing what reachability is. */
static bool smtlib_suits(Logic *logic, const Query *query)
{
    Arena *arena = arena_new();
    TermList subterms = subterms_of_one(arena, term_unfold(logic, query->goal));
    bool has_integers = false;
    for (size_t i = 0; i < subterms.count; i++)
        has_integers |= subterms.items[i]->type->kind == TYPE_INT;
    arena_free(arena);
    return has_integers || !query_assumes_tree(logic, query);
}

static Answer smtlib_ask(void *self, const Query *query)
{
    External *solver = self;
    Logic *logic = solver->work->logic;
    Arena *arena = arena_new();
    bool is_exact = true;
    TermList facts = refutation_facts(arena, refutation_of(logic, arena, query));
    facts = make_uninterpreted(logic, arena, facts, &is_exact);
    Answer answer = {.reply.prover = solver->name};
    Finding finding = ask_solver(solver, arena, smtlib_text(arena, facts), rounds[query->effort],
                                 query->effort, &answer.reply.reason);
    answer.reply.is_valid = finding == FINDING_CONTRADICTORY;
    answer.is_refuted =
        finding == FINDING_SATISFIABLE && is_exact && !quantifies_objects(arena, facts);
    arena_free(arena);
    return answer;
}

static const char *encoded_script(Logic *logic, Arena *arena, const Query *query, int most_level)
{
    Encoding *encoding = encoding_new(logic, arena);
    TermList facts = refutation_facts(arena, refutation_of(logic, arena, query));
    for (size_t i = 0; i < facts.count; i++)
        facts.items[i] = encode(encoding, facts.items[i]);
    AxiomList axioms = encoding_axioms(encoding, arena, facts);
    for (size_t i = 0; i < axioms.count; i++)
        if (axioms.items[i].level <= most_level)
            PUSH(arena, &facts, axioms.items[i].formula);
    return smtlib_text(arena, facts);
}

const char *smtlib_script(Logic *logic, Arena *arena, const Query *query)
{
    return encoded_script(logic, arena, query, INT_MAX);
}

static Answer smtlib_fall_back(void *self, const Query *query)
{
    External *solver = self;
    Arena *arena = arena_new();
    Answer answer = {.reply.prover = "fallback"};
    const int levels[] = {0, INT_MAX};
    bool is_full = query->effort == EFFORT_FULL;
    solver->work->statistics.fallback_calls++;
    for (size_t i = 0; i < (is_full ? COUNT_OF(levels) : 1) && !answer.reply.is_valid; i++) {
        const char *script = encoded_script(solver->work->logic, arena, query, levels[i]);
        answer.reply.reason = NULL;
        answer.reply.is_valid =
            ask_solver(solver, arena, script, is_full ? FALLBACK_ROUNDS : rounds[query->effort],
                       query->effort, &answer.reply.reason) == FINDING_CONTRADICTORY;
    }
    arena_free(arena);
    return answer;
}

static const char *smtlib_command(const Options *options)
{
    return options->smt_command ? options->smt_command : "cvc5 --lang smt2";
}

static const char *smtlib_version(Arena *arena, const Options *options)
{
    return first_line_of(arena, arena_format(arena, "%s --version", smtlib_command(options)));
}

/* Reports name the solver that the user chose: the first word of the command, less its folder. */
static const char *solver_name(Arena *arena, const char *command)
{
    command += strspn(command, " '\"");
    const char *word = arena_string(arena, command, strcspn(command, " '\""));
    const char *slash = strrchr(word, '/');
    const char *name = slash ? slash + 1 : word;
    return *name ? name : "solver";
}

static void *smtlib_open(Work *work)
{
    External *solver = NEW(work->arena, External);
    const char *command = smtlib_command(work->options);
    *solver =
        (External){work, solver_name(work->arena, command), command, MARKER, .read = smtlib_read};
    return solver;
}

static void smtlib_close(void *self)
{
    external_close(self);
}

const Prover smtlib_prover = {
    .name = "cvc5",
    .purpose = "arithmetic, arrays and the last resort, in SMT-LIB",
    .package = "cvc5",
    .command = smtlib_command,
    .version = smtlib_version,
    .open = smtlib_open,
    .close = smtlib_close,
    .suits = smtlib_suits,
    .ask = smtlib_ask,
    .fall_back = smtlib_fall_back,
};
