#include "scan/search/finding.h"

#include "base/fatal.h"
#include "concrete/explain/counterexample.h"
#include "scan/search/java_calls.h"
#include "verify/findings.h"

/* A list is drawn along the first field that leads to its own class, a tree along all. */
static SymbolList backbone_of(Arena *arena, const RunSlice *slice)
{
    SymbolList backbone = {0};
    for (size_t i = 0; i < slice->fields.count; i++) {
        const Field *field = slice->fields.items[i];
        if (!field->is_static && field->type->kind == JAVA_CLASS &&
            field->type->class == field->owner && !field->owner->is_library)
            PUSH(arena, &backbone, field->symbol);
    }
    return backbone;
}

static json_t *last_call_to_json(Arena *arena, Stage *stage, const Fault *fault)
{
    Player *player = player_new(arena, stage);
    size_t count = 0;
    REQUIRE(play_sequence(player, fault->sequence, true, &count) == PLAY_FAULT);
    const Run *run = &player->last.run;
    Step first = {.method = fault->method, .state = player->last.entry};
    ObjectNaming *naming = object_naming_new(arena, run->entry, backbone_of(arena, stage->slice),
                                             &first, &run->failure.step);
    return failing_run_to_json(naming, &first, run);
}

static void add_java_file(Work *work, const Stage *stage, const Fault *fault, JavaForm form,
                          json_t *json)
{
    const char *folder =
        form == JAVA_FORM_PROGRAM ? work->options->reproduce : work->options->junit;
    if (!folder)
        return;
    const char *problem = NULL;
    const char *path = write_java_calls(work->arena, stage, fault, form, folder, &problem);
    const char *key = form == JAVA_FORM_PROGRAM ? "reproducer" : "junit";
    json_object_set_new(json, path ? key : "no_reproducer", string_to_json(path ? path : problem));
}

void describe_fault(Work *work, Stage *stage, const Fault *fault, json_t *result)
{
    const Obligation *obligation = &fault->obligation;
    json_t *json = last_call_to_json(work->arena, stage, fault);
    StringList statements = java_statements(work->arena, stage, fault->sequence);
    json_t *calls = json_array();
    for (size_t i = 0; i < statements.count; i++)
        json_array_append_new(calls, string_to_json(statements.items[i]));
    json_object_set_new(json, "calls", calls);
    add_java_file(work, stage, fault, JAVA_FORM_PROGRAM, json);
    add_java_file(work, stage, fault, JAVA_FORM_JUNIT, json);
    result_set_verdict(result, VERDICT_VIOLATED,
                       arena_format(work->arena,
                                    "a sequence of calls fails the %s check \"%s\" on line %d",
                                    obligation_kind_name(obligation->kind), obligation->text,
                                    span_position(obligation->span).line));
    json_object_set_new(result, "counterexample", json);
    describe_violation(stage->slice->graph, obligation, (ClaimList){0}, result);
}
