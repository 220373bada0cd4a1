#include "concrete/explain/counterexample.h"

#include "base/fatal.h"
#include "base/text.h"
#include "concrete/explain/difference.h"
#include "concrete/explain/heap_text.h"
#include "concrete/explain/library_text.h"
#include "concrete/explain/reproducer.h"
#include "concrete/explain/shrink.h"
#include "concrete/explain/suggestion.h"

#include <inttypes.h>
#include <string.h>

/* Of a longer run, the steps in the middle are left out. */
enum { STEP_LIMIT = 400, SLOTS_LISTED = 1000, INDUCTION_ATTEMPTS = 400, RUNS_FROM_A_START = 12 };

static json_t *json_text(Arena *arena, const char *bytes)
{
    Text text = {.arena = arena};
    text_add_unicode(&text, bytes, strlen(bytes));
    return json_string(text_string(&text));
}

static json_t *json_lines(Arena *arena, StringList lines)
{
    json_t *array = json_array();
    for (size_t i = 0; i < lines.count; i++)
        json_array_append_new(array, json_text(arena, lines.items[i]));
    return array;
}

static json_t *json_scalar(const ObjectNaming *naming, const JavaType *declared, Type type,
                           Value value)
{
    if (declared->kind == JAVA_FLOATING)
        return json_string(naming_value(naming, declared, value));
    if (type->kind == TYPE_OBJECT)
        return value ? json_text(naming->arena, naming->names[value]) : json_null();
    return type->kind == TYPE_BOOL ? json_boolean(value) : json_integer(value);
}

static json_t *json_contents(const ObjectNaming *naming, const Structure *state, Value object)
{
    if (naming->heap->sorts[object]->element) {
        json_t *elements = json_array();
        for (Value i = 0; i < naming_length(naming, state, object) && i < SLOTS_LISTED; i++)
            json_array_append_new(elements,
                                  json_scalar(naming, naming->heap->sorts[object]->element,
                                              naming_element_type(naming, object),
                                              heap_slot(naming->heap, state, object, i)));
        return elements;
    }
    json_t *values = json_object();
    FieldList fields = naming_fields(naming, object);
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        bool is_shadowed = json_object_get(values, field->name) != NULL;
        if (type_is_basic(field->symbol->type->second))
            json_object_set_new(values, is_shadowed ? field->symbol->name : field->name,
                                json_scalar(naming, field->type, field->symbol->type->second,
                                            state_field(state, field->symbol, object)));
    }
    return values;
}

static void set_state(json_t *json, const ObjectNaming *naming, const Step *step)
{
    json_t *objects = json_array();
    ObjectSet allocated = heap_allocated(naming->heap, step->state);
    for (size_t i = 0; i < naming->order.count; i++) {
        Value object = naming->order.items[i];
        const RunType *sort = naming->heap->sorts[object];
        if (allocated & object_bit(object))
            json_array_append_new(
                objects, json_pack("{s:s, s:o, s:o}", "id", naming->names[object], "class",
                                   json_text(naming->arena, sort_text(naming->arena, sort)),
                                   sort->element ? "elements" : "fields",
                                   json_contents(naming, step->state, object)));
    }
    json_t *values = json_object();
    VisibleList variables = naming_variables(naming, step);
    for (size_t i = 0; i < variables.count; i++) {
        const Symbol *symbol = variables.items[i].symbol;
        if (type_is_basic(symbol->type))
            json_object_set_new(values, variables.items[i].name,
                                json_scalar(naming, variables.items[i].type, symbol->type,
                                            state_variable(step->state, symbol)));
    }
    json_object_set_new(json, "objects", objects);
    json_object_set_new(json, "variables", values);
}

static void add_object_changes(const ObjectNaming *naming, StringList *changes, const Step *before,
                               const Step *after, Value object)
{
    Arena *arena = naming->arena;
    const char *name = naming->names[object];
    bool is_new = !(heap_allocated(naming->heap, before->state) & object_bit(object));
    const char *contents = library_contents(naming, after->state, object);
    if (is_new)
        PUSH(arena, changes,
             arena_format(arena, "%s is a new %s%s%s", name,
                          sort_text(arena, naming->heap->sorts[object]), contents ? " " : "",
                          contents ? contents : ""));
    const char *earlier = is_new ? NULL : library_contents(naming, before->state, object);
    if (contents && earlier && strcmp(contents, earlier) != 0)
        PUSH(arena, changes, arena_format(arena, "%s is now %s", name, contents));
    FieldList fields = naming_fields(naming, object);
    for (size_t i = 0; i < fields.count; i++) {
        const Field *field = fields.items[i];
        const char *value = naming_field(naming, after->state, field, object);
        bool is_default = type_is_basic(field->symbol->type->second)
                              ? state_field(after->state, field->symbol, object) == 0
                              : strcmp(value, "{}") == 0;
        if (is_new ? !is_default
                   : strcmp(value, naming_field(naming, before->state, field, object)) != 0)
            PUSH(arena, changes, arena_format(arena, "%s.%s = %s", name, field->name, value));
    }
    for (Value i = 0; i < naming_length(naming, after->state, object) && i < SLOTS_LISTED; i++) {
        Value value = heap_slot(naming->heap, after->state, object, i);
        if (value != heap_slot(naming->heap, before->state, object, i))
            PUSH(arena, changes,
                 arena_format(arena, "%s[%" PRId64 "] = %s", name, i,
                              naming_value(naming, naming->heap->sorts[object]->element, value)));
    }
}

static bool is_visible(VisibleList variables, const Symbol *symbol)
{
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i].symbol == symbol)
            return true;
    return false;
}

/* `earlier` is the latest step before this one in the same method, or else `before`. */
static StringList changes_of(const ObjectNaming *naming, const Step *earlier, const Step *before,
                             const Step *after)
{
    Arena *arena = naming->arena;
    StringList changes = {0};
    if (after->remark)
        PUSH(arena, &changes, after->remark);
    if (after->returned_type)
        PUSH(arena, &changes,
             arena_format(arena, "returns %s",
                          naming_value(naming, after->returned_type, after->returned)));
    VisibleList known = after->is_call ? (VisibleList){0} : naming_variables(naming, earlier);
    VisibleList variables = naming_variables(naming, after);
    for (size_t i = 0; i < variables.count; i++) {
        Visible variable = variables.items[i];
        const char *value = naming_variable(naming, after->state, variable);
        if ((!is_visible(known, variable.symbol) && variable.symbol->kind == SYMBOL_LOCAL) ||
            strcmp(value, naming_variable(naming, before->state, variable)) != 0)
            PUSH(arena, &changes, arena_format(arena, "%s = %s", variable.name, value));
    }
    for (size_t i = 0; i < naming->order.count; i++)
        if (heap_allocated(naming->heap, after->state) & object_bit(naming->order.items[i]))
            add_object_changes(naming, &changes, before, after, naming->order.items[i]);
    return changes;
}

static json_t *json_place(Arena *arena, Span span, const char *text)
{
    Position position = span.source ? span_position(span) : (Position){0, 0};
    return json_pack("{s:o, s:i, s:i, s:o}", "file",
                     json_text(arena, span.source ? span.source->path : ""), "line", position.line,
                     "column", position.column, "text", json_text(arena, text));
}

static json_t *json_trace(const ObjectNaming *naming, const Step *first, const Run *run)
{
    json_t *trace = json_array();
    const Step *steps = run->steps.items;
    size_t count = run->steps.count;
    const Step *before = first;
    for (size_t i = 0; i < count; i++) {
        if (count > STEP_LIMIT && i == STEP_LIMIT / 2)
            i = count - STEP_LIMIT / 2;
        const Step *earlier = first;
        for (size_t j = i; j > 0 && earlier == first; j--)
            earlier = steps[j - 1].method == steps[i].method ? &steps[j - 1] : first;
        json_t *step =
            json_place(naming->arena, steps[i].span, span_text(naming->arena, steps[i].span));
        json_object_set_new(
            step, "changes",
            json_lines(naming->arena, changes_of(naming, earlier, before, &steps[i])));
        set_state(step, naming, &steps[i]);
        json_array_append_new(trace, step);
        before = &steps[i];
    }
    return trace;
}

json_t *failing_run_to_json(const ObjectNaming *naming, const Step *first, const Run *run)
{
    Arena *arena = naming->arena;
    const Obligation *obligation = run->failure.obligation;
    json_t *json = json_object();
    set_state(json, naming, first);
    json_object_set_new(json, "trace", json_trace(naming, first, run));
    json_t *failure = json_place(arena, obligation->span, obligation->text);
    json_object_set_new(failure, "kind", json_string(obligation_kind_name(obligation->kind)));
    json_object_set_new(failure, "difference",
                        json_lines(arena, explain_failure(naming, &run->failure)));
    json_object_set_new(json, "failure", failure);
    json_object_set_new(json, "entry_drawing", json_lines(arena, draw_state(naming, first)));
    json_object_set_new(json, "failure_drawing",
                        json_lines(arena, draw_state(naming, &run->failure.step)));
    return json;
}

Counterexample explorer_counterexample(Explorer *explorer)
{
    Arena *arena = explorer->arena;
    Run run;
    REQUIRE(explorer->failing);
    REQUIRE(explorer_confirm(explorer, arena, shrink(explorer, explorer->failing), true, &run));
    Step first = {.method = explorer->slice->method, .state = run.entry->structure};
    ObjectNaming *naming = object_naming_new(
        arena, run.entry, generator_backbone(explorer->generator), &first, &run.failure.step);
    json_t *json = failing_run_to_json(naming, &first, &run);
    Suggestion suggestion = suggest_clause(explorer, naming, &run);
    if (suggestion.sentence)
        json_object_set_new(json, "suggestion", json_text(arena, suggestion.sentence));
    if (suggestion.requires)
        json_object_set_new(json, "suggested_requires", json_text(arena, suggestion.requires));
    if (explorer->work->options->reproduce) {
        Reproducer reproducer = write_reproducer(explorer, naming);
        json_object_set_new(
            json, reproducer.path ? "reproducer" : "no_reproducer",
            json_text(arena, reproducer.path ? reproducer.path : reproducer.problem));
    }
    return (Counterexample){run.failure.obligation, json, run.failure.others};
}

/* The obligation, or with none any written invariant of the loop. */
static bool breaks_goal(const Run *run, const Location *loop, const Obligation *obligation)
{
    if (run->outcome != OUTCOME_FAILED || !run->disturbance.state)
        return false;
    for (size_t i = 0; !obligation && i < loop->goals.count; i++)
        if (loop->goals.items[i].obligation == run->failure.obligation)
            return true;
    return obligation && obligation == run->failure.obligation;
}

Counterexample explorer_induction_failure(Explorer *explorer, const Location *loop,
                                          TermList inferred, const Obligation *obligation)
{
    RunSettings settings = explorer_settings(explorer, SEARCH_QUICK);
    settings.disturbed = loop;
    settings.inferred = inferred;
    const Heap *found = NULL;
    for (size_t i = 0; i < INDUCTION_ATTEMPTS && !found && !work_is_late(explorer->work); i++) {
        Arena *scratch = arena_new();
        size_t effort = 0;
        size_t size = 1 + i * 5 / INDUCTION_ATTEMPTS + i % 2;
        Heap *start =
            generator_attempt(explorer->generator, scratch, (Wish){.size = size}, &effort);
        for (size_t j = 0; start && !found && j < RUNS_FROM_A_START; j++) {
            start->seed++;
            Run run = run_method(scratch, start, settings);
            found = breaks_goal(&run, loop, obligation) ? heap_copy(explorer->arena, start) : NULL;
        }
        arena_free(scratch);
    }
    if (!found)
        return (Counterexample){0};
    settings.records_steps = true;
    Run run = run_method(explorer->arena, found, settings);
    ObjectNaming *naming =
        object_naming_new(explorer->arena, run.entry, generator_backbone(explorer->generator),
                          &run.disturbance, &run.failure.step);
    return (Counterexample){run.failure.obligation,
                            .json = failing_run_to_json(naming, &run.disturbance, &run)};
}
