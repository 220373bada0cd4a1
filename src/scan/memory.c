/* An outcome is filed under the text that the scan can have read: the files of the hosts, the code
 * that they can run, and all that is not the body of a method. The other bodies count only through
 * analyses of the whole program, whose results are kept beside the outcome and compared. */
#include "scan/memory.h"

#include "concrete/run/run_slice.h"
#include "ir/effects/dispatch.h"
#include "ir/effects/footprint.h"
#include "scan/proof/unseen.h"
#include "verify/cache/graph_key.h"
#include "verify/result.h"

#include <string.h>

static void digest_span(Digester *digester, Span span)
{
    if (!span.source)
        return;
    digest_string(digester, span.source->path);
    digest_number(digester, span_position(span).line);
    digest_number(digester, span_position(span).column);
    digest_bytes(digester, span.source->text + span.start, span.end - span.start);
}

static void digest_source(Digester *digester, const Source *source)
{
    digest_span(digester, (Span){source, 0, source->length});
}

/* Also what a key answers with, since a call of it has the effects of all such methods. */
static MethodList all_code(const ScanMemory *memory)
{
    Arena *arena = memory->work->arena;
    MethodList code = {0};
    Table seen = {0};
    for (size_t i = 0; i < memory->subject->code.count; i++) {
        PUSH(arena, &code, memory->subject->code.items[i]);
        table_put(arena, &seen, code.items[i], code.items[i]);
    }
    for (size_t i = 0; i < code.count; i++) {
        ExpressionList calls = method_footprint(memory->specifications, code.items[i])->calls;
        for (size_t j = 0; j < calls.count; j++) {
            MethodList targets = call_targets(memory->specifications, calls.items[j]);
            for (size_t k = 0; k < targets.count; k++)
                if (!table_get(&seen, targets.items[k])) {
                    table_put(arena, &seen, targets.items[k], targets.items[k]);
                    PUSH(arena, &code, targets.items[k]);
                }
        }
    }
    return code;
}

static void blank_body(const Method *method, Table *copies)
{
    Span body = method->body ? method->body->span : (Span){0};
    char *text = body.source ? table_get(copies, body.source) : NULL;
    if (text && body.source == method->extent.source && body.start > method->span.start &&
        body.end <= method->extent.end && text[body.start] == '{' &&
        method->kind != METHOD_INITIALISER)
        memset(text + body.start, 0, body.end - body.start);
}

static void digest_declarations(Digester *digester, const Program *program)
{
    Arena *arena = arena_new();
    Table copies = {0};
    SourceList sources = program->sources;
    for (size_t i = 0; i < sources.count; i++)
        table_put(arena, &copies, sources.items[i],
                  arena_copy(arena, sources.items[i]->text, sources.items[i]->length + 1));
    for (size_t i = 0; i < program->classes.count; i++) {
        const Class *class = program->classes.items[i];
        if (!class->is_library)
            digest_string(digester, class->full_name);
        for (size_t j = 0; j < class->methods.count; j++)
            blank_body(class->methods.items[j], &copies);
    }
    for (size_t i = 0; i < sources.count; i++) {
        char *text = table_get(&copies, sources.items[i]);
        size_t kept = 0;
        for (size_t j = 0; j < sources.items[i]->length; j++)
            if (text[j])
                text[kept++] = text[j];
        digest_string(digester, sources.items[i]->path);
        digest_bytes(digester, text, kept);
    }
    arena_free(arena);
}

/* The order in which classes are initialised depends on the whole program. */
static bool has_static_state(const Subject *subject)
{
    for (size_t i = 0; i < subject->hosts.count; i++) {
        FieldList fields = subject->hosts.items[i]->fields;
        for (size_t j = 0; j < fields.count; j++)
            if (fields.items[j]->is_static && !fields.items[j]->constant)
                return true;
    }
    return false;
}

static Digester name_of(const ScanMemory *memory, const char *purpose)
{
    Digester digester = digest_start();
    digest_string(&digester, purpose);
    digest_string(&digester, memory->subject->class->full_name);
    digest_string(&digester, memory->subject->class->span.source->path);
    return digester;
}

static Digest text_read(const ScanMemory *memory)
{
    const Program *program = memory->specifications->program;
    const Subject *subject = memory->subject;
    Digester digester = name_of(memory, "outcome");
    digest_bytes(&digester, &program->compiled_classes, sizeof program->compiled_classes);
    digest_number(&digester, program->options.jml);
    digest_declarations(&digester, program);
    for (size_t i = 0; i < subject->hosts.count; i++)
        digest_source(&digester, subject->hosts.items[i]->span.source);
    MethodList code = all_code(memory);
    for (size_t i = 0; i < code.count; i++) {
        digest_string(&digester, code.items[i]->signature);
        digest_span(&digester, code.items[i]->extent);
    }
    for (size_t i = 0; i < program->sources.count && has_static_state(subject); i++)
        digest_source(&digester, program->sources.items[i]);
    return digest_end(digester);
}

static void digest_graph(const ScanMemory *memory, Digester *digester, Method *method)
{
    Work work = *memory->work;
    work.arena = arena_new();
    const Graph *graph = graph_build(&work, memory->specifications, method);
    digest_string(digester, graph->unsupported);
    if (!graph->unsupported) {
        Digest key = graph_key(&work, graph, &(Digest){0}).digest;
        digest_bytes(digester, &key, sizeof key);
    }
    arena_free(work.arena);
}

/* Which of the fields that a candidate may speak of are written by others, and all that goes into
 * the conditions of the methods. */
static const char *analyses_of(const ScanMemory *memory)
{
    Arena *arena = memory->work->arena;
    Specifications *specifications = memory->specifications;
    Digester digester = digest_start();
    Table open_fields = fields_written_elsewhere(arena, specifications, memory->subject);
    FieldList fields =
        run_slice_of_client(arena, specifications, memory->subject->entries, (JavaTypeList){0})
            ->fields;
    for (size_t i = 0; i < fields.count; i++)
        if (fields.items[i]->symbol && table_get(&open_fields, fields.items[i]))
            digest_string(&digester, fields.items[i]->symbol->name);
    MethodList code = memory->subject->code;
    for (size_t i = 0; i < code.count; i++)
        if (code.items[i]->body && !code.items[i]->owner->is_library)
            digest_graph(memory, &digester, code.items[i]);
    return digest_in_hex(arena, digest_end(digester));
}

json_t *recall_outcome(const ScanMemory *memory)
{
    json_t *note = memory->cache ? cache_find_note(memory->cache, text_read(memory)) : NULL;
    json_t *outcome = json_object_get(note, "outcome");
    bool is_valid = outcome &&
                    (result_verdict(outcome) != VERDICT_UNKNOWN ||
                     json_number_at(note, "timeout") == memory->work->options->timeout) &&
                    strcmp(json_text_at(note, "analyses"), analyses_of(memory)) == 0;
    outcome = is_valid ? json_incref(outcome) : NULL;
    json_decref(note);
    return outcome;
}

void keep_outcome(const ScanMemory *memory, json_t *outcome)
{
    if (!memory->cache)
        return;
    json_t *note = json_pack("{sO sf ss}", "outcome", outcome, "timeout",
                             memory->work->options->timeout, "analyses", analyses_of(memory));
    cache_keep_note(memory->cache, text_read(memory), note);
    json_decref(note);
}

json_t *recall_clauses(const ScanMemory *memory)
{
    return cache_find_note(memory->cache, digest_end(name_of(memory, "clauses")));
}

void keep_clauses(const ScanMemory *memory, const json_t *clauses)
{
    cache_keep_note(memory->cache, digest_end(name_of(memory, "clauses")), clauses);
}
