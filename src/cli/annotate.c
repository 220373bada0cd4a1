#include "cli/annotate.h"

#include "base/folder.h"
#include "base/path.h"
#include "base/replace_file.h"
#include "cli/annotate_contracts.h"
#include "cli/annotate_plan.h"
#include "cli/commands.h"
#include "cli/output.h"
#include "report/text.h"

#include <errno.h>
#include <string.h>

typedef struct {
    const Arguments *arguments;
    Session *session;
    SourceList originals; /* as they are on disk, for each of the session's sources */
    Diagnostics diagnostics;
    EditList edits;
    StringList copies; /* for each source, with -o */
} Annotator;

/* Below the folder that was named, or else the file's own name. */
static const char *relative_path(const Arguments *arguments, const char *path)
{
    for (size_t index = 0; index < arguments->paths.count; index++) {
        const char *folder = arguments->paths.items[index];
        if (!*folder)
            return path;
        const char *below = path_below(path, folder);
        if (below && *below)
            return below;
    }
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static void name_copies(Annotator *annotator)
{
    Arena *arena = annotator->session->arena;
    NameTable originals = {0};
    for (size_t index = 0; index < annotator->session->sources.count; index++) {
        const char *path = annotator->session->sources.items[index]->path;
        const char *copy = arena_format(arena, "%s/%s", annotator->arguments->output,
                                        relative_path(annotator->arguments, path));
        const char *other = name_table_get(&originals, copy, strlen(copy));
        if (other) {
            diagnose(&annotator->diagnostics, SEVERITY_ERROR, (Span){0},
                     "%s and %s would both be copied to %s; name a folder above them instead",
                     other, path, copy);
        }
        name_table_put(arena, &originals, copy, strlen(copy), path);
        PUSH(arena, &annotator->copies, copy);
    }
}

/* Verifying takes time, in which the user may have saved the file again. */
static const char *write_in_place(Arena *arena, const Source *source, const char *bytes,
                                  size_t length)
{
    const char *problem = NULL;
    const Source *now = source_read(arena, source->path, source->encoding, &problem);
    if (!now) {
        return problem;
    }
    if (now->length != source->length || memcmp(now->text, source->text, now->length) != 0) {
        return "it has changed since it was read";
    }
    return replace_file(arena, source->path, bytes, length);
}

static const char *write_copy(Arena *arena, const char *path, const char *bytes, size_t length)
{
    const char *folder = arena_string(arena, path, (size_t)(strrchr(path, '/') - path));
    return make_folders(folder) ? replace_file(arena, path, bytes, length) : strerror(errno);
}

static const char *print_source(const Annotator *annotator, size_t index, const char *bytes,
                                size_t length)
{
    SourceList sources = annotator->session->sources;
    if (sources.count > 1) {
        printf("%s==> %s <==\n", index > 0 ? "\n" : "", sources.items[index]->path);
    }
    bool is_written = fwrite(bytes, 1, length, stdout) == length && fflush(stdout) == 0;
    return is_written ? NULL : strerror(errno);
}

static void deliver(Annotator *annotator, size_t index)
{
    const Arguments *arguments = annotator->arguments;
    const Source *source = annotator->session->sources.items[index];
    Arena *arena = arena_new();
    size_t length = 0;
    const char *bytes = apply_edits(arena, source, annotator->edits, &length, NULL);
    source = annotator->originals.items[index];
    bool is_changed = length != source->length;
    bytes = source_encode(arena, source, bytes, &length);
    const char *target = "the output";
    const char *problem = NULL;
    if (!bytes) {
        target = source->path;
        problem = arena_format(arena, "%s lacks a character of the annotations", source->encoding);
    } else if (arguments->write) {
        target = source->path;
        problem = is_changed ? write_in_place(arena, source, bytes, length) : NULL;
    } else if (arguments->output) {
        target = annotator->copies.items[index];
        problem = write_copy(arena, target, bytes, length);
    } else {
        problem = print_source(annotator, index, bytes, length);
    }
    if (problem) {
        diagnose(&annotator->diagnostics, SEVERITY_ERROR, (Span){0}, "cannot write %s: %s", target,
                 problem);
    }
    arena_free(arena);
}

/* Standard output is for the source. */
static void explain_unverified(const Annotator *annotator, const json_t *report)
{
    Presentation presentation = presentation_for(annotator->arguments, annotator->session, stderr);
    const json_t *results = json_object_get(report, "methods");
    for (size_t index = 0; index < json_array_size(results); index++) {
        const json_t *result = json_array_get(results, index);
        if (result_verdict(result) != VERDICT_VERIFIED) {
            write_text_method(stderr, result, &presentation);
        }
    }
}

static void annotate(Annotator *annotator, const json_t *report)
{
    const Arguments *arguments = annotator->arguments;
    explain_unverified(annotator, report);
    if (arguments->output) {
        name_copies(annotator);
    }
    if (annotator->diagnostics.errors) {
        return;
    }
    annotator->edits =
        plan_annotations(arguments, annotator->session, report, &annotator->diagnostics);
    for (size_t index = 0; index < annotator->session->sources.count; index++) {
        deliver(annotator, index);
    }
}

ExitStatus run_annotate(const Arguments *arguments)
{
    Session *session = session_new();
    Annotator annotator = {arguments, session, .diagnostics = {.arena = session->arena}};
    Contracted contracted =
        (arguments->settings.options.writes_contracts ? add_contracts : add_helper_contracts)(
            arguments, session, &annotator.diagnostics);
    annotator.session = contracted.session ? contracted.session : session;
    annotator.originals = session->sources;
    output_diagnostics(arguments, &session->diagnostics);
    if (contracted.report && !report_errors(contracted.report)) {
        annotate(&annotator, contracted.report);
    }
    output_diagnostics(arguments, &annotator.diagnostics);
    ExitStatus status = contracted.status;
    if (annotator.diagnostics.errors && status != STATUS_INTERNAL_ERROR) {
        status = STATUS_BAD_INPUT;
    }
    json_decref(contracted.report);
    session_free(contracted.session);
    session_free(session);
    return status;
}
