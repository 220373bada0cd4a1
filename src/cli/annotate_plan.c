#include "cli/annotate_plan.h"

#include "ir/effects/dispatch.h"

#include <string.h>

/* What is to be written for one verified method. */
typedef struct {
    Method *method;
    const json_t *result;
    EditList loops;
    EditList lemmas;
    EditList measures;
    bool has_inlined_loop;
    bool may_turn_to_jahob; /* it has an invariant in JML */
    bool has_turned;
    bool needs_lemmas;
    Edit yielded; /* the first of its inlined loops that it had to leave bare, and */
    const char *why_yielded;
    bool is_dropped;
    bool is_confirmed;
} Plan;

typedef struct {
    Arena *arena;
    Session *session;
    Settings settings;
    Diagnostics *warnings;
    VECTOR(Plan *) plans;
    NameTable sources; /* by the path that reports give */

    /* Of the present trial. */
    EditList edits;
    VECTOR(Plan *) owners; /* of each edit */
    VECTOR(Plan *) tried;  /* of each method that is verified */
    bool has_changed;
} Planner;

static void *find_text(const NameTable *table, const char *key)
{
    return name_table_get(table, key, strlen(key));
}

/* Under the spelling that the key has in a report. */
static void put_text(Arena *arena, NameTable *table, const char *key, const void *value)
{
    json_t *text = string_to_json(key);
    name_table_put(arena, table, json_string_value(text), json_string_length(text), value);
    json_decref(text);
}

static NameTable methods_by_signature(Arena *arena, const Program *program)
{
    NameTable methods = {0};
    for (size_t index = 0; index < program->classes.count; index++) {
        MethodList own = program->classes.items[index]->methods;
        for (size_t number = 0; number < own.count; number++) {
            put_text(arena, &methods, own.items[number]->signature, own.items[number]);
        }
    }
    return methods;
}

static size_t edit_count(const Plan *plan)
{
    return plan->loops.count + plan->lemmas.count + plan->measures.count;
}

/* The measures go first, since they are found again with no inference. */
static void drop_measures(Planner *planner, Plan *plan)
{
    diagnose(planner->warnings, SEVERITY_WARNING, plan->measures.items[0].span,
             "%s is left without measures: it does not verify with them written",
             json_text_at(plan->result, "name"));
    plan->measures.count = 0;
    planner->has_changed = true;
}

static void drop(Planner *planner, Plan *plan, Span span, const char *why)
{
    if (!plan->is_dropped) {
        diagnose(planner->warnings, SEVERITY_WARNING, span, "%s is left without invariants: %s",
                 json_text_at(plan->result, "name"), why);
    }
    plan->is_dropped = true;
    planner->has_changed = true;
}

static bool is_there_already(Edit edit)
{
    const char *at = edit.span.source->text + edit.span.start;
    size_t length = strlen(edit.text);
    return strncmp(at, edit.text, length) == 0 ||
           (length <= edit.span.start && strncmp(at - length, edit.text, length) == 0);
}

static void add_loop(Planner *planner, Plan *plan, const json_t *invariant)
{
    const Source *source = find_text(&planner->sources, json_text_at(invariant, "file"));
    Edit edit;
    if (!source) {
        drop(planner, plan, plan->method->span, "it has a loop in the library");
    } else if (loop_annotation(planner->arena, source, invariant, plan->has_turned, &edit)) {
        /* With --ignore-hints, what an earlier run wrote is inferred again. */
        if (!is_there_already(edit)) {
            PUSH(planner->arena, &plan->loops, edit);
        }
        plan->may_turn_to_jahob |= json_object_get(invariant, "jahob_clauses") != NULL;
        plan->has_inlined_loop |= json_is_true(json_object_get(invariant, "is_inlined"));
    } else {
        uint32_t offset = (uint32_t)json_int_at(invariant, "offset");
        drop(planner, plan, (Span){source, offset, offset},
             "this loop has no plain while, for or do to put one after");
    }
}

static void add_loops(Planner *planner, Plan *plan)
{
    const json_t *invariants = json_object_get(plan->result, "invariants");
    for (size_t index = 0; index < json_array_size(invariants); index++) {
        const json_t *invariant = json_array_get(invariants, index);
        if (strcmp(json_text_at(invariant, "at"), "loop") == 0 &&
            json_array_size(json_object_get(invariant, "clauses")) > 0) {
            add_loop(planner, plan, invariant);
        }
    }
}

static void add_plan(Planner *planner, Method *method, const json_t *result)
{
    Plan *plan = NEW(planner->arena, Plan);
    *plan = (Plan){method, result, .lemmas = lemma_edits(planner->arena, method, result)};
    add_loops(planner, plan);
    const json_t *measures = json_object_get(result, "measures");
    for (size_t index = 0; index < json_array_size(measures); index++) {
        const json_t *measure = json_array_get(measures, index);
        const Source *source = find_text(&planner->sources, json_text_at(measure, "file"));
        Edit edit;
        if (source && measure_annotation(planner->arena, source, measure, &edit) &&
            !is_there_already(edit)) {
            PUSH(planner->arena, &plan->measures, edit);
        }
    }
    PUSH(planner->arena, &planner->plans, plan);
}

static void make_plans(Planner *planner, const json_t *report)
{
    SourceList sources = planner->session->sources;
    for (size_t index = 0; index < sources.count; index++) {
        put_text(planner->arena, &planner->sources, sources.items[index]->path,
                 sources.items[index]);
    }
    NameTable methods = methods_by_signature(planner->arena, planner->session->program);
    const json_t *results = json_object_get(report, "methods");
    for (size_t index = 0; index < json_array_size(results); index++) {
        const json_t *result = json_array_get(results, index);
        Method *method = find_text(&methods, json_text_at(result, "signature"));
        if (method && result_verdict(result) == VERDICT_VERIFIED) {
            add_plan(planner, method, result);
        }
    }
}

/* A loop that several methods inline has one place for its invariant, and the first has it. */
static void add_edits(Planner *planner, Plan *plan, EditList edits, NameTable *taken)
{
    for (size_t index = 0; index < edits.count; index++) {
        Edit edit = edits.items[index];
        const char *position = edit.span.source->text + edit.span.start;
        if (!name_table_get(taken, (const void *)&position, sizeof position)) {
            name_table_put(planner->arena, taken, (const void *)&position, sizeof position, plan);
            PUSH(planner->arena, &planner->edits, edit);
            PUSH(planner->arena, &planner->owners, plan);
        }
    }
}

static void gather_edits(Planner *planner)
{
    planner->edits.count = 0;
    planner->owners.count = 0;
    NameTable taken = {0};
    NameTable measured = {0};
    for (int is_inlining = 0; is_inlining < 2; is_inlining++) {
        for (size_t index = 0; index < planner->plans.count; index++) {
            Plan *plan = planner->plans.items[index];
            if (!plan->is_dropped && plan->has_inlined_loop == is_inlining) {
                add_edits(planner, plan, plan->loops, &taken);
                add_edits(planner, plan, plan->needs_lemmas ? plan->lemmas : (EditList){0}, &taken);
                add_edits(planner, plan, plan->measures, &measured);
            }
        }
    }
}

static bool has_edit(EditList edits, Edit edit)
{
    for (size_t index = 0; index < edits.count; index++) {
        if (edits.items[index].text == edit.text) {
            return true;
        }
    }
    return false;
}

static void blame_edit(Planner *planner, size_t index, const char *why)
{
    Plan *plan = planner->owners.items[index];
    Edit edit = planner->edits.items[index];
    if (has_edit(plan->measures, edit)) {
        drop_measures(planner, plan);
    } else if (has_edit(plan->loops, edit) || has_edit(plan->lemmas, edit)) {
        drop(planner, plan, edit.span, why);
    }
}

/* Drops the plans whose annotations have errors, or all if no annotation is to blame. */
static void blame_errors(Planner *planner, const Session *trial, const Span *places)
{
    for (size_t number = 0; number < trial->diagnostics.list.count; number++) {
        Diagnostic error = trial->diagnostics.list.items[number];
        for (size_t index = 0; index < planner->edits.count; index++) {
            if (error.severity == SEVERITY_ERROR && error.span.source &&
                strcmp(error.span.source->path, places[index].source->path) == 0 &&
                places[index].start <= error.span.start && error.span.start < places[index].end) {
                blame_edit(planner, index,
                           arena_format(planner->arena, "what it needs cannot be said here (%s)",
                                        error.message));
            }
        }
    }
    bool is_blamed = planner->has_changed;
    for (size_t index = 0; index < planner->edits.count && !is_blamed; index++) {
        drop(planner, planner->owners.items[index], planner->edits.items[index].span,
             "the annotated program would have an error");
    }
}

static bool lies_in(const Method *method, const Edit *edit)
{
    Span code = method->extent;
    return code.source == edit->span.source && code.start <= edit->span.start &&
           edit->span.start < code.end;
}

/* Whether an edit is in code that the method runs through. That need not be at a loop for which it
 * has an invariant: a checker is known by what it computes only while it has no annotation. */
static bool passes_through(const Planner *planner, const Plan *plan, const Edit *edit)
{
    MethodList extent = method_extent(planner->session->specifications, plan->method)->methods;
    for (size_t index = 0; index < extent.count; index++) {
        if (lies_in(extent.items[index], edit)) {
            return true;
        }
    }
    return false;
}

/* The owner may do without: the annotations that it needed there can make a checker of that method.
 */
static bool yields_loop(Planner *planner, Plan *owner, Edit edit, const char *why)
{
    if (lies_in(owner->method, &edit) || !has_edit(owner->loops, edit)) {
        return false;
    }
    if (!owner->why_yielded) {
        owner->yielded = edit;
        owner->why_yielded = why;
    }
    size_t kept = 0;
    for (size_t index = 0; index < owner->loops.count; index++) {
        if (owner->loops.items[index].text != edit.text) {
            owner->loops.items[kept++] = owner->loops.items[index];
        }
    }
    owner->loops.count = kept;
    owner->has_turned = true; /* which would bring the loop back */
    planner->has_changed = true;
    return true;
}

/* A written invariant is an obligation of every method that runs through its loop. Returns whether
 * there is any. */
static bool drop_others_on_the_way(Planner *planner, const Plan *failed)
{
    bool has_any = false;
    for (size_t index = 0; index < planner->edits.count; index++) {
        Plan *owner = planner->owners.items[index];
        if (owner != failed && passes_through(planner, failed, &planner->edits.items[index])) {
            has_any = true;
            const char *why = arena_format(
                planner->arena, "this loop is inlined in %s too, which needs another invariant",
                json_text_at(failed->result, "name"));
            if (!yields_loop(planner, owner, planner->edits.items[index], why)) {
                blame_edit(planner, index, why);
            }
        }
    }
    return has_any;
}

/* Inference may speak of the slots outside an array, or of the fields of null. In JML that is not
 * well defined, and in Jahob's annotations it is. */
static void turn_to_jahob(Planner *planner, Plan *plan)
{
    plan->has_turned = true;
    plan->needs_lemmas = false;
    plan->loops = (EditList){0};
    add_loops(planner, plan);
    planner->has_changed = true;
}

static void judge(void *context, size_t index, json_t *result)
{
    Planner *planner = context;
    Plan *plan = planner->tried.items[index];
    if (result_verdict(result) == VERDICT_VERIFIED) {
        plan->is_confirmed = true;
    } else if (plan->lemmas.count > 0 && !plan->needs_lemmas && !plan->is_dropped) {
        plan->needs_lemmas = true;
        planner->has_changed = true;
    } else if (plan->may_turn_to_jahob && !plan->has_turned && !plan->is_dropped) {
        turn_to_jahob(planner, plan);
    } else if (plan->measures.count > 0 && !plan->is_dropped) {
        drop_measures(planner, plan);
    } else {
        bool may_pass_now = drop_others_on_the_way(planner, plan) && !plan->has_inlined_loop;
        if (plan->why_yielded) {
            drop(planner, plan, plan->yielded.span, plan->why_yielded);
        } else if (!may_pass_now && !plan->is_dropped &&
                   plan->loops.count + plan->lemmas.count > 0) {
            drop(planner, plan, (plan->loops.count ? plan->loops : plan->lemmas).items[0].span,
                 plan->has_inlined_loop ? "no one invariant fits each place where this is inlined"
                                        : "it does not verify from them alone");
        }
    }
}

static bool is_affected(const Planner *planner, const Plan *plan)
{
    if (!plan->is_dropped && (edit_count(plan) > 0 || plan->why_yielded)) {
        return true;
    }
    for (size_t index = 0; index < planner->edits.count; index++) {
        if (passes_through(planner, plan, &planner->edits.items[index])) {
            return true;
        }
    }
    return false;
}

static void verify_trial(Planner *planner, Session *trial)
{
    NameTable by_signature = methods_by_signature(trial->arena, trial->program);
    MethodList methods = {0};
    planner->tried.count = 0;
    for (size_t index = 0; index < planner->plans.count; index++) {
        Plan *plan = planner->plans.items[index];
        Method *method = find_text(&by_signature, json_text_at(plan->result, "signature"));
        if (method && (!plan->is_confirmed || plan->has_inlined_loop || plan->measures.count) &&
            is_affected(planner, plan)) {
            PUSH(trial->arena, &methods, method);
            PUSH(planner->arena, &planner->tried, plan);
        }
    }
    Run *run = run_new(trial, methods, &planner->settings,
                       (Observer){.finished = judge, .context = planner});
    RunState state = RUN_GOING;
    while (state != RUN_FINISHED) {
        state = run_wait(run, -1, planner->settings.options.timeout);
    }
    run_free(run);
}

static void try_out(Planner *planner)
{
    Session *trial = session_new();
    trial->files.options = planner->settings.project;
    Span *places = NEW_ARRAY(trial->arena, Span, planner->edits.count);
    SourceList sources = planner->session->sources;
    for (size_t index = 0; index < sources.count; index++) {
        size_t length = 0;
        const char *text =
            apply_edits(trial->arena, sources.items[index], planner->edits, &length, places);
        session_add_text(trial, sources.items[index]->path, text, length);
    }
    if (session_load(trial)) {
        verify_trial(planner, trial);
    } else {
        blame_errors(planner, trial, places);
    }
    session_free(trial);
}

EditList plan_annotations(const Arguments *arguments, Session *session, const json_t *report,
                          Diagnostics *warnings)
{
    Planner planner = {.arena = session->arena,
                       .session = session,
                       .settings = arguments->settings,
                       .warnings = warnings};
    Options *options = &planner.settings.options;
    options->no_infer = true;
    options->ignore_hints = false;
    options->emit_vcs = options->reproduce = options->draw_tree = NULL;
    options->trace = false;
    make_plans(&planner, report);
    bool has_work = false;
    for (size_t index = 0; index < planner.plans.count; index++) {
        has_work |= is_affected(&planner, planner.plans.items[index]);
    }
    /* Each further round has a plan fewer, or one more with its lemmas or in the other dialect. */
    for (; has_work; has_work = planner.has_changed) {
        planner.has_changed = false;
        gather_edits(&planner);
        try_out(&planner);
    }
    return planner.edits;
}
