#include "scan/memory.h"

#include "verify/result.h"

static Digester name_of(const Class *class, const char *purpose)
{
    Digester digester = digest_start();
    digest_string(&digester, purpose);
    digest_string(&digester, class->full_name);
    digest_string(&digester, class->span.source->path);
    return digester;
}

ScanMemory scan_memory(ProofCache *cache, const Options *options, const Program *program,
                       const Class *class, SourceList sources)
{
    Digester digester = name_of(class, "outcome");
    digest_bytes(&digester, &program->compiled_classes, sizeof program->compiled_classes);
    digest_number(&digester, program->options.jml);
    for (size_t i = 0; cache && i < sources.count; i++) {
        const Source *source = sources.items[i];
        digest_string(&digester, source->path);
        digest_string(&digester, source->module);
        digest_number(&digester, source->is_left_out);
        digest_bytes(&digester, source->text, source->length);
    }
    return (ScanMemory){cache, options->timeout, digest_end(digester),
                        digest_end(name_of(class, "clauses"))};
}

json_t *recall_outcome(const ScanMemory *memory)
{
    json_t *note = cache_find_note(memory->cache, memory->outcome);
    json_t *outcome = json_object_get(note, "outcome");
    bool is_valid = outcome && (result_verdict(outcome) != VERDICT_UNKNOWN ||
                                json_number_at(note, "timeout") == memory->timeout);
    outcome = is_valid ? json_incref(outcome) : NULL;
    json_decref(note);
    return outcome;
}

void keep_outcome(const ScanMemory *memory, json_t *outcome)
{
    json_t *note = json_pack("{sO sf}", "outcome", outcome, "timeout", memory->timeout);
    cache_keep_note(memory->cache, memory->outcome, note);
    json_decref(note);
}

json_t *recall_clauses(const ScanMemory *memory)
{
    return cache_find_note(memory->cache, memory->clauses);
}

void keep_clauses(const ScanMemory *memory, const json_t *clauses)
{
    cache_keep_note(memory->cache, memory->clauses, clauses);
}
