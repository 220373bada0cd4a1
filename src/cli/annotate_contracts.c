#include "cli/annotate_contracts.h"

#include "cli/commands.h"
#include "ir/index.h"
#include "program/annotated.h"
#include "report/annotate.h"
#include "report/finding.h"

#include <string.h>

typedef struct {
    const Class *class;
    EditList edits;
    bool is_left_out;
} ClassPlan;

typedef struct {
    const Arguments *arguments;
    Session *original;
    Diagnostics *warnings;
    VECTOR(ClassPlan) plans;
    Contracted outcome;
} Contractor;

static void leave_out(Contractor *contractor, ClassPlan *plan, const char *why)
{
    if (!plan->is_left_out)
        diagnose(contractor->warnings, SEVERITY_WARNING, plan->class->span,
                 "%s is left without contracts: %s", plan->class->name, why);
    plan->is_left_out = true;
}

static void add_plan(Contractor *contractor, const json_t *result)
{
    Session *session = contractor->original;
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++) {
        const Class *class = classes.items[i];
        if (class->is_library || strcmp(class->full_name, json_text_at(result, "name")) != 0)
            continue;
        ClassPlan plan = {class, .edits = contract_edits(session->arena, class->span.source,
                                                         json_object_get(result, "notes"))};
        Verdict verdict = result_verdict(result);
        if (verdict != VERDICT_VERIFIED && verdict != VERDICT_CONDITIONAL)
            leave_out(contractor, &plan,
                      arena_format(session->arena, "a scan finds it %s", verdict_name(verdict)));
        if (nest_has_annotation(session->program, class))
            plan.edits.count = 0;
        PUSH(session->arena, &contractor->plans, plan);
    }
}

static Session *load_with_contracts(const Contractor *contractor)
{
    Session *session = session_new();
    session->files.options = contractor->arguments->settings.project;
    EditList edits = {0};
    for (size_t i = 0; i < contractor->plans.count; i++)
        for (size_t j = 0;
             !contractor->plans.items[i].is_left_out && j < contractor->plans.items[i].edits.count;
             j++)
            PUSH(session->arena, &edits, contractor->plans.items[i].edits.items[j]);
    SourceList sources = contractor->original->sources;
    for (size_t i = 0; i < sources.count; i++) {
        size_t length = 0;
        const char *text = apply_edits(session->arena, sources.items[i], edits, &length, NULL);
        session_add_text(session, sources.items[i]->path, text, length);
    }
    return session;
}

static json_t *verify_contracted(const Contractor *contractor, Session *session)
{
    Arguments arguments = *contractor->arguments;
    arguments.paths = (StringList){0};
    arguments.selection = (Selection){0};
    ClassList classes = contractor->original->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < contractor->plans.count; j++)
            if (class_nest(classes.items[i]) == contractor->plans.items[j].class &&
                !contractor->plans.items[j].is_left_out)
                PUSH(session->arena, &arguments.selection.classes, classes.items[i]->full_name);
    if (arguments.selection.classes.count)
        return verify_paths(&arguments, session, NULL);
    load_paths(&arguments, session);
    return report_new(&session->diagnostics);
}

static bool is_of(const json_t *result, const Class *class)
{
    const char *signature = json_text_at(result, "signature");
    size_t length = strlen(class->full_name);
    return strncmp(signature, class->full_name, length) == 0 && strchr(".$", signature[length]);
}

/* Whether a class has had to be left out. */
static bool blame(Contractor *contractor, ClassPlan *plan, const json_t *report)
{
    Arena *arena = contractor->original->arena;
    const json_t *errors = json_object_get(report, "diagnostics");
    for (size_t i = 0; i < json_array_size(errors); i++) {
        const json_t *error = json_array_get(errors, i);
        if (strcmp(json_text_at(error, "severity"), "error") == 0 &&
            strcmp(json_text_at(error, "file"), plan->class->span.source->path) == 0)
            leave_out(
                contractor, plan,
                arena_format(arena, "they do not read back: %s", json_text_at(error, "message")));
    }
    const json_t *results = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *result = json_array_get(results, i);
        if (result_verdict(result) != VERDICT_VERIFIED && is_of(result, plan->class))
            leave_out(contractor, plan,
                      arena_format(arena, "with them %s is %s: %s", json_text_at(result, "name"),
                                   json_text_at(result, "verdict"),
                                   json_text_at(result, "reason")));
    }
    return plan->is_left_out;
}

Contracted add_contracts(const Arguments *arguments, Session *original, Diagnostics *warnings)
{
    Contractor contractor = {arguments, original, warnings, {0}, {0}};
    Contracted *outcome = &contractor.outcome;
    json_t *scan = scan_paths(arguments, original);
    outcome->status = report_status(scan);
    const json_t *classes = json_object_get(scan, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        add_plan(&contractor, json_array_get(classes, i));
    for (bool has_changed = !report_errors(scan); has_changed;) {
        session_free(outcome->session);
        json_decref(outcome->report);
        outcome->session = load_with_contracts(&contractor);
        outcome->report = verify_contracted(&contractor, outcome->session);
        has_changed = false;
        for (size_t i = 0; i < contractor.plans.count; i++)
            has_changed |= !contractor.plans.items[i].is_left_out &&
                           blame(&contractor, &contractor.plans.items[i], outcome->report);
        if (has_changed && outcome->status == STATUS_VERIFIED)
            outcome->status = STATUS_UNKNOWN;
    }
    json_decref(scan);
    return *outcome;
}
