#include "support/sample.h"

#include "base/fatal.h"
#include "base/text.h"
#include "front/load.h"
#include "front/spec/spec.h"

#include <string.h>

Sample *sample_load_files(const char *const *files, size_t count)
{
    Arena *arena = arena_new();
    Sample *sample = NEW(arena, Sample);
    *sample = (Sample){.arena = arena, .logic = logic_new(), .diagnostics = {.arena = arena}};
    SourceList sources = {0};
    for (size_t i = 0; i < count; i++)
        PUSH(arena, &sources, source_new(arena, "Sample.java", files[i], strlen(files[i])));
    sample->program = program_load(arena, sample->logic, sources, NULL, &sample->diagnostics);
    return sample;
}

Sample *sample_load_with_errors(const char *java)
{
    return sample_load_files(&java, 1);
}

Sample *sample_load(const char *java)
{
    Sample *sample = sample_load_with_errors(java);
    if (sample->diagnostics.errors > 0)
        fatal("the sample has errors:\n%s", sample_messages(sample));
    return sample;
}

void sample_free(Sample *sample)
{
    logic_free(sample->logic);
    arena_free(sample->arena);
}

const char *sample_messages(const Sample *sample)
{
    Text text = {.arena = sample->arena};
    for (size_t index = 0; index < sample->diagnostics.list.count; index++) {
        const Diagnostic *diagnostic = &sample->diagnostics.list.items[index];
        Position position =
            diagnostic->span.source ? span_position(diagnostic->span) : (Position){0, 0};
        text_format(&text, "%d:%d: %s: %s\n", position.line, position.column,
                    diagnostic->severity == SEVERITY_ERROR ? "error" : "warning",
                    diagnostic->message);
    }
    return text_string(&text);
}

Method *sample_method(const Sample *sample, const char *name)
{
    ClassList classes = sample->program->classes;
    for (size_t index = 0; index < classes.count; index++)
        for (size_t each = 0; each < classes.items[index]->methods.count; each++)
            if (strcmp(classes.items[index]->methods.items[each]->name, name) == 0)
                return classes.items[index]->methods.items[each];
    fatal("the sample has no method %s", name);
}

/* Copies of the method's locals, each in the scope of the next. */
static Variable *all_locals(const Sample *sample, const Method *method)
{
    Variable *innermost = NULL;
    for (size_t index = 0; index <= method->locals.count; index++) {
        const Variable *local = index == 0 ? method->result : method->locals.items[index - 1];
        if (!local)
            continue;
        Variable *copy = arena_copy(sample->arena, local, sizeof *local);
        copy->outer = innermost;
        copy->is_synthetic = index > 0 && local->is_synthetic;
        innermost = copy;
    }
    return innermost;
}

Term sample_try_term(Sample *sample, const char *method, const char *text)
{
    const Source *source = source_new(sample->arena, "formula", text, strlen(text));
    Method *found = sample_method(sample, method);
    return spec_read_formula(sample->program, found, all_locals(sample, found),
                             (Span){source, 0, source->length});
}

Term sample_term(Sample *sample, const char *method, const char *text)
{
    Term term = sample_try_term(sample, method, text);
    if (!term)
        fatal("cannot read \"%s\":\n%s", text, sample_messages(sample));
    return term;
}

const char *sample_print(const Sample *sample, const char *method, Term term)
{
    const Method *found = sample_method(sample, method);
    PrintScope scope =
        spec_print_scope(sample->arena, sample->program, found, all_locals(sample, found));
    return term_print(sample->logic, sample->arena, term, &scope);
}
