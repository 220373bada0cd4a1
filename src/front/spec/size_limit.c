/* A term is walked as if it were expanded, but nothing is built: an argument waits, with the
 * variables around it, until the function's body gets to it. */
#include "front/spec/size_limit.h"

#include "logic/reduce.h"

enum { UNFOLDED_SIZE_LIMIT = 1000000, UNFOLDED_DEPTH_LIMIT = 2000 };

/* A list of arguments, or of variables with the arguments that they have taken. */
typedef const struct Waiting *WaitingList;
struct Waiting {
    WaitingList next;
    const Symbol *variable;
    Term term; /* NULL for a variable that stands for itself, and for the side of a pair */
    WaitingList variables;
    bool is_second;
};

typedef struct {
    size_t size;
    size_t depth;
} Measure;

typedef struct {
    Resolver *resolver;
    Arena *arena;
    Measure whole; /* of what has been walked */
} Meter;

static void walk(Meter *meter, Term term, WaitingList variables, WaitingList arguments,
                 size_t level);

static bool is_within(const Meter *meter)
{
    return meter->whole.size <= UNFOLDED_SIZE_LIMIT && meter->whole.depth <= UNFOLDED_DEPTH_LIMIT;
}

static void reach_level(Meter *meter, size_t level)
{
    meter->whole.depth = level > meter->whole.depth ? level : meter->whole.depth;
}

static WaitingList prepend(const Meter *meter, struct Waiting first)
{
    return arena_copy(meter->arena, &first, sizeof first);
}

static WaitingList look_up(WaitingList variables, const Symbol *variable)
{
    while (variables && variables->variable != variable)
        variables = variables->next;
    return variables && variables->term ? variables : NULL;
}

/* An element is the argument of its set, and a side that of its pair. */
static WaitingList add_arguments(const Meter *meter, Term use, WaitingList variables,
                                 WaitingList arguments)
{
    if (use->kind == TERM_FIRST || use->kind == TERM_SECOND)
        return prepend(meter, (struct Waiting){arguments, .is_second = use->kind == TERM_SECOND});
    size_t subject = use->kind == TERM_MEMBER;
    for (size_t index = use->count; index-- > 0;)
        if (index != subject)
            arguments = prepend(meter, (struct Waiting){arguments, .term = use->operands[index],
                                                        .variables = variables});
    return arguments;
}

/* A function, set or pair that is made of others hands its arguments on to those. */
static void walk_parts(Meter *meter, Term term, WaitingList variables, WaitingList arguments,
                       size_t level)
{
    bool is_handed_on = false;
    if (term_is_binder(term))
        variables = prepend(meter, (struct Waiting){variables, .variable = term->symbol});
    for (size_t index = 0; index < term->count; index++) {
        bool takes_them = !type_is_basic(term->operands[index]->type);
        walk(meter, term->operands[index], variables, takes_them ? arguments : NULL, level + 1);
        is_handed_on |= takes_them;
    }
    for (; arguments && !is_handed_on; arguments = arguments->next)
        if (arguments->term)
            walk(meter, arguments->term, arguments->variables, NULL, level + 1);
}

static void expand(Meter *meter, Term term, WaitingList variables, WaitingList arguments,
                   size_t level)
{
    for (reach_level(meter, level); is_within(meter); meter->whole.size++) {
        WaitingList value = term->kind == TERM_SYMBOL ? look_up(variables, term->symbol) : NULL;
        if (value) {
            term = value->term;
            variables = value->variables;
        } else if (term->kind == TERM_SYMBOL && term->symbol->definition) {
            term = term->symbol->definition;
            variables = NULL;
        } else if (term_subject(term)) {
            arguments = add_arguments(meter, term, variables, arguments);
            term = term_subject(term);
        } else if (arguments && !arguments->term && term->kind == TERM_PAIR) {
            term = term->operands[arguments->is_second];
            arguments = arguments->next;
        } else if (arguments && term_is_binder(term)) {
            variables = prepend(meter, (struct Waiting){variables, term->symbol, arguments->term,
                                                        .variables = arguments->variables});
            arguments = arguments->next;
            term = term->operands[0];
        } else {
            meter->whole.size++;
            walk_parts(meter, term, variables, arguments, level);
            return;
        }
    }
}

/* A closed term that has no arguments is walked once. */
static void walk(Meter *meter, Term term, WaitingList variables, WaitingList arguments,
                 size_t level)
{
    Resolver *resolver = meter->resolver;
    if (arguments || term->loose_count > 0 || !is_within(meter)) {
        expand(meter, term, variables, arguments, level);
        return;
    }
    const Measure *known = table_get(&resolver->measures, term);
    Measure before = meter->whole;
    if (known) {
        meter->whole.size += known->size;
        reach_level(meter, level + known->depth);
        return;
    }
    meter->whole.depth = 0;
    expand(meter, term, NULL, NULL, level);
    Measure own = {meter->whole.size - before.size, meter->whole.depth - level};
    if (is_within(meter))
        table_put(resolver->scratch, &resolver->measures, term,
                  arena_copy(resolver->scratch, &own, sizeof own));
    reach_level(meter, before.depth);
}

bool term_within_limits(Resolver *resolver, Term term, Span span)
{
    Meter meter = {resolver, arena_new(), {0}};
    walk(&meter, term, NULL, NULL, 1);
    arena_free(meter.arena);
    if (meter.whole.size > UNFOLDED_SIZE_LIMIT)
        resolver_error(resolver, span,
                       "with its definitions expanded, this formula has more than %d parts",
                       UNFOLDED_SIZE_LIMIT);
    else if (meter.whole.depth > UNFOLDED_DEPTH_LIMIT)
        resolver_error(resolver, span,
                       "with its definitions expanded, this formula is nested more than %d levels "
                       "deep",
                       UNFOLDED_DEPTH_LIMIT);
    return is_within(&meter);
}
