#include "scan/contract_notes.h"

#include "base/text.h"
#include "ir/effects/dispatch.h"
#include "scan/java_defaults.h"
#include "verify/result.h"

#include <string.h>

static void add_note(json_t *notes, const char *at, uint32_t offset, json_t *lines)
{
    if (json_array_size(lines))
        json_array_append_new(
            notes, json_pack("{ss sI sO}", "at", at, "offset", (json_int_t)offset, "lines", lines));
    json_decref(lines);
}

/* What JML cannot say is left out. */
static void add_clause(Arena *arena, json_t *lines, const char *keyword, Clause clause)
{
    const char *text = clause.span.source->text;
    json_t *line = string_to_json(arena_format(arena, "%s %s;", keyword, text));
    if (!strstr(text, "(*") && json_array_find(lines, line) == json_array_size(lines))
        json_array_append(lines, line);
    json_decref(line);
}

static void note_class(const Houdini *houdini, const Class *class, json_t *notes)
{
    if (!class->outer)
        json_array_append_new(notes,
                              java_defaults_note(class, houdini->context.work->options->integers));
    json_t *lines = json_array();
    for (size_t i = 0; i < houdini->candidates.list.count; i++) {
        const Candidate *candidate = houdini->candidates.list.items[i];
        if (candidate->class == class && candidate->standing == STANDING_PROVED)
            add_clause(houdini->lexis.arena, lines,
                       candidate->is_instance ? "private invariant" : "private static invariant",
                       candidate->clause);
    }
    const char *text = class->span.source->text;
    const char *brace = class->is_enum ? NULL : strchr(text + class->span.start, '{');
    add_note(notes, "members", brace ? (uint32_t)(brace + 1 - text) : 0,
             brace ? lines : json_array());
    if (!brace)
        json_decref(lines);
}

static void note_method(const Houdini *houdini, const ProofTask *task, json_t *notes)
{
    Arena *arena = houdini->lexis.arena;
    const Method *method = task->method;
    const InferredContract *contract = method->inferred;
    json_t *lines = json_array();
    for (size_t i = 0; i < contract->requires.count; i++)
        add_clause(arena, lines, "requires", contract->requires.items[i]);
    for (size_t i = 0; i < contract->ensures.count; i++)
        add_clause(arena, lines, "ensures", contract->ensures.items[i]);
    for (size_t i = 0; i < contract->always.count; i++)
        add_clause(arena, lines, "signals (Throwable)", contract->always.items[i]);
    Text thrown = {.arena = arena};
    for (size_t i = 0; i < method->throws.count; i++)
        text_format(&thrown, "%s%s", i ? ", " : "signals_only ",
                    method->throws.items[i]->full_name);
    if (thrown.length)
        json_array_append_new(lines,
                              string_to_json(arena_format(arena, "%s;", text_string(&thrown))));
    if (json_array_size(lines) && method->overrides.count)
        json_array_insert_new(lines, 0, json_string("also"));
    if (json_array_size(lines) && task->is_entry)
        json_array_append_new(lines, json_string("inline"));
    if (!task->is_entry && method_is_internal(method))
        json_array_append_new(lines, json_string("helper"));
    add_note(notes, "method", method->extent.start, lines);
}

static bool is_also_helper(const Houdini *houdini, const Method *method)
{
    for (size_t i = 0; i < houdini->tasks.count; i++)
        if (houdini->tasks.items[i]->original == method && !houdini->tasks.items[i]->is_entry)
            return true;
    return false;
}

json_t *contract_notes(const ClassProof *proof)
{
    const Houdini *houdini = proof->houdini;
    const Subject *subject = houdini->subject;
    json_t *notes = json_array();
    for (size_t i = 0; i < subject->hosts.count; i++)
        if (class_nest(subject->hosts.items[i]) == subject->class)
            note_class(houdini, subject->hosts.items[i], notes);
    for (size_t i = 0; i < houdini->tasks.count; i++) {
        const ProofTask *task = houdini->tasks.items[i];
        const Method *method = task->original;
        if (class_nest(method->owner) == subject->class && !method->is_implicit &&
            method->kind != METHOD_INITIALISER &&
            !(task->is_entry && is_also_helper(houdini, method)))
            note_method(houdini, task, notes);
    }
    return notes;
}
