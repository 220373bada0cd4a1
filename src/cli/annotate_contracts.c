#include "cli/annotate_contracts.h"

#include "cli/commands.h"
#include "ir/index.h"
#include "program/annotated.h"
#include "report/annotate.h"
#include "report/finding.h"
#include "scan/java_defaults.h"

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
    const json_t *before; /* the report of `verify` that has the contracts; NULL after a scan */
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
    if (contractor->before) {
        /* The invariants must not rest on contracts that are not written too. */
        arguments.settings.verify = NULL;
        return verify_paths(&arguments, session, NULL);
    }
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

static bool was_verified(const Contractor *contractor, const json_t *result)
{
    const json_t *results = json_object_get(contractor->before, "methods");
    for (size_t i = 0; i < json_array_size(results); i++)
        if (strcmp(json_text_at(json_array_get(results, i), "signature"),
                   json_text_at(result, "signature")) == 0)
            return result_verdict(json_array_get(results, i)) == VERDICT_VERIFIED;
    return !contractor->before;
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
        if (result_verdict(result) != VERDICT_VERIFIED && is_of(result, plan->class) &&
            was_verified(contractor, result))
            leave_out(contractor, plan,
                      arena_format(arena, "with them %s is %s: %s", json_text_at(result, "name"),
                                   json_text_at(result, "verdict"),
                                   json_text_at(result, "reason")));
    }
    return plan->is_left_out;
}

/* Whether every class could keep its contracts. */
static bool settle(Contractor *contractor)
{
    Contracted *outcome = &contractor->outcome;
    size_t rounds = 0;
    for (bool has_changed = true; has_changed; rounds++) {
        session_free(outcome->session);
        json_decref(outcome->report);
        outcome->session = load_with_contracts(contractor);
        outcome->report = verify_contracted(contractor, outcome->session);
        has_changed = false;
        for (size_t i = 0; i < contractor->plans.count; i++)
            has_changed |= !contractor->plans.items[i].is_left_out &&
                           blame(contractor, &contractor->plans.items[i], outcome->report);
    }
    return rounds == 1;
}

Contracted add_contracts(const Arguments *arguments, Session *original, Diagnostics *warnings)
{
    Contractor contractor = {arguments, original, .warnings = warnings};
    Contracted *outcome = &contractor.outcome;
    json_t *scan = scan_paths(arguments, original);
    outcome->status = report_status(scan);
    const json_t *classes = json_object_get(scan, "classes");
    for (size_t i = 0; i < json_array_size(classes); i++)
        add_plan(&contractor, json_array_get(classes, i));
    if (!report_errors(scan) && !settle(&contractor) && outcome->status == STATUS_VERIFIED)
        outcome->status = STATUS_UNKNOWN;
    json_decref(scan);
    return *outcome;
}

static ClassPlan *plan_for(Contractor *contractor, const Class *nest)
{
    Session *session = contractor->original;
    for (size_t i = 0; i < contractor->plans.count; i++)
        if (contractor->plans.items[i].class == nest)
            return &contractor->plans.items[i];
    json_t *notes = json_array();
    if (!nest_has_annotation(session->program, nest))
        json_array_append_new(
            notes, java_defaults_note(nest, contractor->arguments->settings.options.integers));
    PUSH(session->arena, &contractor->plans,
         (ClassPlan){nest, .edits = contract_edits(session->arena, nest->span.source, notes)});
    json_decref(notes);
    return &contractor->plans.items[contractor->plans.count - 1];
}

static void add_helper(Contractor *contractor, const json_t *contract)
{
    Session *session = contractor->original;
    ClassList classes = session->program->classes;
    for (size_t i = 0; i < classes.count; i++)
        for (size_t j = 0; j < classes.items[i]->methods.count; j++) {
            const Method *method = classes.items[i]->methods.items[j];
            if (strcmp(method->signature, json_text_at(contract, "signature")) != 0)
                continue;
            const Class *nest = class_nest(method->owner);
            bool is_jml = nest->speaks_jml || !nest_has_annotation(session->program, nest);
            ClassPlan *plan = plan_for(contractor, nest);
            PUSH(session->arena, &plan->edits,
                 helper_annotation(session->arena, method, contract, is_jml));
        }
}

Contracted add_helper_contracts(const Arguments *arguments, Session *original,
                                Diagnostics *warnings)
{
    json_t *report = verify_paths(arguments, original, NULL);
    Contractor contractor = {arguments, original, warnings, .before = report};
    const json_t *results = json_object_get(report, "methods");
    for (size_t i = 0; i < json_array_size(results); i++) {
        const json_t *contract = json_object_get(json_array_get(results, i), "contract");
        if (result_verdict(json_array_get(results, i)) == VERDICT_VERIFIED &&
            json_array_size(json_object_get(contract, "requires")) +
                json_array_size(json_object_get(contract, "ensures")))
            add_helper(&contractor, contract);
    }
    if (!contractor.plans.count)
        return (Contracted){NULL, report, report_status(report)};
    settle(&contractor);
    contractor.outcome.status = report_status(contractor.outcome.report);
    json_decref(report);
    return contractor.outcome;
}
