#include "ir/commands/builder.h"

#include "ir/commands/join.h"
#include "ir/commands/wide_call.h"
#include "ir/effects/dispatch.h"

#include <stdarg.h>
#include <string.h>

/* Inlining nests and multiplies the text, so the front end's limits do not bound it. */
enum { MOST_DEPTH = 4000, MOST_STEPS = 300000 };

Term seen_invariant(const Builder *builder, const Invariant *invariant)
{
    return as_viewed(&builder->slice, invariant_formula(builder->specifications, invariant));
}

const Effects *seen_effects(const Builder *builder, const Effects *effects)
{
    return effects_in_slice(&builder->slice, effects);
}

void give_up(Builder *builder, Span span, const char *format, ...)
{
    builder->paths.count = 0;
    if (builder->graph->unsupported)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *reason = arena_format_list(builder->arena, format, arguments);
    va_end(arguments);
    if (span.source)
        reason = arena_format(builder->arena, "%s (line %d)", reason, span_position(span).line);
    builder->graph->unsupported = reason;
}

bool descend(Builder *builder, Span span)
{
    if (builder->depth >= MOST_DEPTH || ++builder->steps > MOST_STEPS)
        give_up(builder, span, "%s",
                method_extent(builder->specifications, builder->method)->methods.count > 1
                    ? "too much code is inlined; give the helpers contracts"
                    : "the method is too large");
    if (builder->graph->unsupported)
        builder->paths.count = 0;
    if (!builder->paths.count)
        return false;
    builder->depth++;
    return true;
}

void note_assumption(Builder *builder, AssumptionKind kind, const char *text)
{
    assumption_add(builder->arena, &builder->graph->assumptions, (Assumption){kind, .text = text});
}

const Obligation *note_obligation(Builder *builder, Obligation obligation)
{
    Span span = obligation.span;
    const char *key =
        arena_format(builder->arena, "%d %p %u %u %s", obligation.kind, (const void *)span.source,
                     span.start, span.end, obligation.text);
    const Obligation *known = name_table_get(&builder->obligations, key, strlen(key));
    if (!known) {
        known = arena_copy(builder->arena, &obligation, sizeof obligation);
        name_table_put(builder->arena, &builder->obligations, key, strlen(key), known);
        PUSH(builder->arena, &builder->graph->obligations, known);
    }
    return known;
}

static Term as_input(Builder *builder, Symbol *symbol)
{
    table_put(builder->arena, &builder->inputs, symbol, symbol);
    return symbol->term;
}

Term new_input(Builder *builder, const char *name, Type type)
{
    return as_input(builder, symbol_new(builder->logic, SYMBOL_CONSTANT, name, type));
}

Term new_version(Builder *builder, Symbol *symbol)
{
    return as_input(builder, symbol_version(builder->logic, symbol));
}

Symbol *new_auxiliary(Builder *builder, Type type)
{
    Symbol *auxiliary = symbol_new(builder->logic, SYMBOL_LOCAL, "$value", type);
    table_put(builder->arena, &builder->auxiliaries, auxiliary, auxiliary);
    return auxiliary;
}

Symbol *new_temporary(Builder *builder, Type type)
{
    Symbol *temporary = new_auxiliary(builder, type);
    PUSH(builder->arena, &builder->temporaries, temporary);
    return temporary;
}

void release_temporaries(Builder *builder, size_t kept)
{
    if (builder->temporaries.count <= kept)
        return;
    while (builder->temporaries.count > kept) {
        Symbol *temporary = builder->temporaries.items[--builder->temporaries.count];
        table_put(builder->arena, &builder->released, temporary, temporary);
    }
    for (size_t i = 0; i < builder->paths.count; i++)
        path_forget(builder->paths.items[i], &builder->released);
}

Term hold(Builder *builder, Term term)
{
    if (term->count == 0 && term->kind != TERM_SYMBOL)
        return term;
    Symbol *temporary = new_temporary(builder, term->type);
    assign(builder, temporary, term);
    return temporary->term;
}

void assign(Builder *builder, Symbol *symbol, Term value)
{
    for (size_t i = 0; i < builder->paths.count; i++) {
        Path *path = builder->paths.items[i];
        substitution_set(builder->arena, &path->state, symbol,
                         path_value(builder->logic, path, value));
    }
}

void assume(Builder *builder, Term formula)
{
    size_t kept = 0;
    for (size_t i = 0; i < builder->paths.count; i++) {
        Path *path = builder->paths.items[i];
        if (path_assume(builder->work, path, path_value(builder->logic, path, formula)))
            builder->paths.items[kept++] = path;
    }
    builder->paths.count = kept;
}

void assume_all(Builder *builder, TermList formulas)
{
    for (size_t i = 0; i < formulas.count; i++)
        assume(builder, formulas.items[i]);
}

Span span_in_program(const Builder *builder, Span span)
{
    for (const Activation *activation = builder->activation;
         activation->call && activation->method->owner->is_library; activation = activation->caller)
        span = activation->call->span;
    return span;
}

/* What fails inside a model is a fault of the call. */
static Obligation as_seen_by_program(const Builder *builder, Obligation obligation)
{
    if (!builder->activation->method->owner->is_library ||
        (obligation.span.source && obligation.span.source->is_inferred))
        return obligation;
    obligation.span = span_in_program(builder, obligation.span);
    if (obligation.kind < OBLIGATION_ASSERTION)
        obligation.text =
            arena_format(builder->arena, "%s %s", span_text(builder->arena, obligation.span),
                         obligation.kind == OBLIGATION_OVERFLOW           ? "does not overflow"
                         : obligation.kind == OBLIGATION_NULL_DEREFERENCE ? "meets no null"
                                                                          : "does not fail");
    return obligation;
}

void check(Builder *builder, Obligation obligation, Term formula)
{
    if (!builder->paths.count)
        return;
    obligation = as_seen_by_program(builder, obligation);
    const Obligation *noted = note_obligation(builder, obligation);
    for (size_t i = 0; i < builder->paths.count; i++) {
        const Path *path = builder->paths.items[i];
        Term claim = path_value(builder->logic, path, formula);
        if (!path_knows(path, claim))
            PUSH(builder->arena, &path->source->location.checks,
                 (Check){{noted, claim}, path_facts(builder->arena, path)});
    }
    assume(builder, formula);
}

PathList copy_paths(Builder *builder)
{
    PathList copies = {0};
    for (size_t i = 0; i < builder->paths.count; i++)
        PUSH(builder->arena, &copies, path_copy(builder->arena, builder->paths.items[i]));
    return copies;
}

PathList take_paths(Builder *builder)
{
    PathList paths = builder->paths;
    builder->paths = (PathList){0};
    return paths;
}

PathList fork_paths(Builder *builder, Term condition)
{
    PathList copies = copy_paths(builder);
    assume(builder, term_not(builder->logic, condition));
    PathList others = take_paths(builder);
    builder->paths = copies;
    assume(builder, condition);
    return others;
}

void meet_paths(Builder *builder, PathList others)
{
    for (size_t i = 0; i < others.count; i++) {
        path_forget(others.items[i], &builder->released);
        PUSH(builder->arena, &builder->paths, others.items[i]);
    }
    if (others.count)
        join_paths(builder->work, &builder->paths, &builder->inputs);
}

void narrow(Builder *builder, Span span, const Method *callee, TermList formulas)
{
    Term formula = term_all(builder->logic, formulas);
    bool is_unseen = callee && callee->unseen >= UNSEEN_COMPUTES;
    for (const Activation *activation = builder->activation;
         callee && !is_unseen && activation->call && activation->method->owner->is_library;
         activation = activation->caller)
        callee = activation->call->method;
    for (size_t i = 0; i < builder->paths.count && (formula->kind != TERM_TRUE || is_unseen); i++) {
        const Path *path = builder->paths.items[i];
        Narrowing narrowing = {.span = span_in_program(builder, span),
                               .source = &path->source->location,
                               .before = path_facts(builder->arena, path),
                               .after = path_facts(builder->arena, path),
                               .callee = callee};
        term_conjuncts(builder->arena, path_value(builder->logic, path, formula), &narrowing.after);
        PUSH(builder->arena, &builder->graph->narrowings, narrowing);
    }
    assume(builder, formula);
}

void jump(Builder *builder, Jump pending)
{
    pending.paths = take_paths(builder);
    if (pending.paths.count)
        PUSH(builder->arena, &builder->jumps, pending);
}

void land_jumps(Builder *builder, size_t first, JumpKind kind, const void *target)
{
    PathList landed = {0};
    size_t kept = first;
    for (size_t i = first; i < builder->jumps.count; i++) {
        Jump pending = builder->jumps.items[i];
        if (pending.kind != kind || pending.target != target) {
            builder->jumps.items[kept++] = pending;
            continue;
        }
        for (size_t j = 0; j < pending.paths.count; j++)
            PUSH(builder->arena, &landed, pending.paths.items[j]);
    }
    builder->jumps.count = kept;
    meet_paths(builder, landed);
}
