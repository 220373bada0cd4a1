#include "prove/mona/mona.h"

#include "logic/substitute.h"
#include "prove/mona/field_constraints.h"
#include "prove/mona/mona_text.h"
#include "prove/mona/monadic.h"
#include "prove/mona/ordering.h"
#include "prove/mona/pruning.h"
#include "prove/walk.h"

#include <string.h>

static bool is_derived_read(Backbone backbone, Term term)
{
    return term->kind == TERM_APPLY && term->count == 2 && term->type->kind == TYPE_OBJECT &&
           term->operands[1]->type->kind == TYPE_OBJECT && term->operands[0]->kind == TERM_SYMBOL &&
           term->operands[0]->symbol->kind != SYMBOL_BOUND &&
           !term_listed(backbone, term->operands[0]);
}

static TermList derived_fields(Arena *arena, Backbone backbone, TermList facts)
{
    TermList fields = {0};
    TermList subterms = subterms_of(arena, facts);
    for (size_t i = 0; i < subterms.count; i++)
        if (is_derived_read(backbone, subterms.items[i]))
            term_list_add(arena, &fields, subterms.items[i]->operands[0]);
    return fields;
}

/* One way to put a query to MONA. */
typedef struct {
    Backbone backbone;
    TermList followed; /* derived fields along which reachability is unfolded */
} Reading;

typedef VECTOR(Reading) ReadingList;

/* The derived fields that the goal's `tree` or reachability is about. */
static TermList fields_to_follow(Arena *arena, Refutation refutation, Backbone backbone)
{
    TermList derived = derived_fields(arena, backbone, refutation_facts(arena, refutation));
    TermList subterms = subterms_of(arena, refutation.denial);
    TermList followed = {0};
    for (size_t i = 0; i < subterms.count; i++) {
        Term shape = subterms.items[i];
        if (shape->kind != TERM_TREE && shape->kind != TERM_REACH)
            continue;
        for (size_t j = shape->kind == TERM_REACH ? 2 : 0; j < shape->count; j++)
            for (size_t k = 0; k < derived.count; k++)
                if (!derived.items[k]->symbol->is_old &&
                    term_mentions(shape->operands[j], derived.items[k]->symbol))
                    term_list_add(arena, &followed, derived.items[k]);
    }
    return followed;
}

/* There is at least one, and the most promising is first. */
static ReadingList readings_of(Arena *arena, Refutation refutation)
{
    BackboneList backbones = backbones_of(arena, refutation);
    if (backbones.count == 0)
        PUSH(arena, &backbones, (Backbone){0});
    ReadingList readings = {0};
    for (size_t i = 0; i < backbones.count; i++)
        PUSH(arena, &readings, (Reading){.backbone = backbones.items[i]});
    TermList followed = fields_to_follow(arena, refutation, backbones.items[0]);
    if (followed.count)
        PUSH(arena, &readings, (Reading){backbones.items[0], followed});
    return readings;
}

static const char *translate(Logic *logic, Arena *arena, Refutation refutation, Reading reading,
                             bool *is_exact)
{
    Backbone backbone = reading.backbone;
    TermList facts = refutation_facts(arena, refutation);
    facts = backbone_expand(logic, arena, backbone, reading.followed, facts);
    TermList fields = derived_fields(arena, backbone, facts);
    *is_exact = true;
    for (size_t i = 0; i < fields.count; i++)
        facts = eliminate_field(logic, arena, fields.items[i], facts, is_exact);
    facts = make_monadic(logic, arena, backbone, facts, is_exact);
    facts = order_facts(logic, arena, prune_facts(logic, arena, facts));
    return mona_text(arena, backbone, facts);
}

const char *mona_program(Logic *logic, Arena *arena, const Query *query)
{
    Refutation refutation = refutation_of(logic, arena, query);
    BackboneList backbones = backbones_of(arena, refutation);
    if (backbones.count == 0)
        return NULL;
    bool is_exact = false;
    return translate(logic, arena, refutation, (Reading){.backbone = backbones.items[0]},
                     &is_exact);
}

static bool starts_with(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0;
}

/* The verdict is the first line that is not empty. */
Finding mona_read(const char *output, size_t length)
{
    if (strlen(output) != length)
        return FINDING_NONSENSE;
    output += strspn(output, "\n");
    if (starts_with(output, "Formula is valid\n"))
        return strstr(output, "counter-example") ? FINDING_NONSENSE : FINDING_CONTRADICTORY;
    if (starts_with(output, "Formula is unsatisfiable\n") ||
        starts_with(output, "A counter-example") || starts_with(output, "Free variables are:"))
        return FINDING_SATISFIABLE;
    return FINDING_NONSENSE;
}

static Answer mona_ask(void *self, const Query *query)
{
    External *mona = self;
    Logic *logic = mona->work->logic;
    Arena *arena = arena_new();
    Refutation refutation = refutation_of(logic, arena, query);
    ReadingList readings = readings_of(arena, refutation);
    size_t attempts = query->effort != EFFORT_FULL && readings.count > 1 ? 1 : readings.count;
    Answer answer = {0};
    for (size_t i = 0; i < attempts && !answer.reply.is_valid && !answer.is_refuted; i++) {
        bool is_exact = false;
        const char *program = translate(logic, arena, refutation, readings.items[i], &is_exact);
        Finding finding = external_ask(mona, program, external_seconds(mona, query->effort),
                                       &answer.reply.reason);
        answer.reply.is_valid = finding == FINDING_CONTRADICTORY;
        answer.is_refuted = finding == FINDING_SATISFIABLE && is_exact;
    }
    if (answer.reply.is_valid || answer.is_refuted)
        answer.reply.reason = NULL;
    arena_free(arena);
    return answer;
}

static const char *mona_command(const Options *options)
{
    return options->mona_command ? options->mona_command : "mona";
}

static const char *mona_version(Arena *arena, const Options *options)
{
    return first_line_of(arena, mona_command(options));
}

static void *mona_open(Work *work)
{
    External *mona = NEW(work->arena, External);
    const char *command =
        arena_format(work->arena, "%s -q /dev/stdin", mona_command(work->options));
    *mona = (External){work, "mona", command, NULL, .read = mona_read};
    return mona;
}

static void mona_close(void *self)
{
    external_close(self);
}

const Prover mona_prover = {
    .name = "mona",
    .purpose = "decides formulas about lists and trees",
    .package = "mona",
    .command = mona_command,
    .version = mona_version,
    .open = mona_open,
    .close = mona_close,
    .suits = query_assumes_tree,
    .ask = mona_ask,
};
