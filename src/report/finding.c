#include "report/finding.h"

#include "base/text.h"

#include <string.h>

static const struct {
    const char *name;
    const char *meaning;
    const char *advice;
} rules[] = {
    {"null-dereference", "null is dereferenced",
     "Test for null first, or rule it out with a precondition or a class invariant."},
    {"array-bounds", "an index is out of bounds",
     "Check the index against the length, or state its range in a precondition."},
    {"array-size", "an array's size is negative",
     "Refuse a negative size, or rule it out with a precondition."},
    {"division-by-zero", "the divisor is zero",
     "Handle a zero divisor, or rule it out with a precondition."},
    {"cast", "a cast fails",
     "Test the class with instanceof first, or state it in a precondition."},
    {"overflow", "an integer operation overflows",
     "Bound the operands, compute in long, or pass --integers wrap if wrapping is meant."},
    {"exception", "an undeclared exception escapes",
     "Catch the exception, declare it, or rule out its cause with a precondition."},
    {"assertion", "an assertion fails",
     "Follow the run to see whether the code or the assertion is wrong."},
    {"precondition", "a callee's precondition fails",
     "Establish what the callee requires before the call, or require it of this method too."},
    {"postcondition", "the postcondition fails",
     "Follow the run to see whether the code is wrong or the precondition too weak."},
    {"invariant", "a class invariant is broken",
     "Restore the invariant before the method ends, and before each call that relies on it."},
    {"frame", "state that the modifies clause does not name is changed",
     "Leave that state as it was, or name it in the assignable or modifies clause."},
    {"loop-invariant", "a written loop invariant fails",
     "Correct the invariant, or delete it and let Bohne infer one."},
    {"array-store", "an array is given an element of the wrong class",
     "Make the array with the element type of the variable that holds it."},
    {"termination", "a loop or a recursion does not end, or its written measure fails",
     "See that each round comes nearer to the end, or correct the decreases clause."},
    {"violated", "a run from a legal state fails",
     "Follow the run; --reproduce writes it as a Java program."},
    {"vacuous", "no state meets the precondition and the class invariants",
     "Weaken one of the conjuncts that the message names."},
    {"unknown", "the method was neither proved nor refuted",
     "The message says what is open. Try a larger --timeout, or say more in a contract."},
    {"unsupported", "the method uses something that Bohne cannot model",
     "Move the construct into a method of its own, and give that a contract."},
    {"input", "something is amiss in the Java or in an annotation",
     "Correct the text at this place."},
};

const char *rule_meaning(const char *rule)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (strcmp(rules[i].name, rule) == 0)
            return rules[i].meaning;
    return NULL;
}

const char *rule_advice(const char *rule)
{
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        if (strcmp(rules[i].name, rule) == 0)
            return rules[i].advice;
    return NULL;
}

SourcePlace place_of(const json_t *object)
{
    return (SourcePlace){json_text_at(object, "file"), json_int_at(object, "line"),
                         json_int_at(object, "column"), json_int_at(object, "end_line"),
                         json_int_at(object, "end_column")};
}

SourcePlace place_of_method(const json_t *method)
{
    SourcePlace place = place_of(method);
    place.end_line = place.end_column = 0;
    return place;
}

const Source *source_named(SourceList sources, const char *file)
{
    const Source *found = NULL;
    for (size_t i = 0; i < sources.count && !found; i++) {
        json_t *name = string_to_json(sources.items[i]->path);
        if (strcmp(json_string_value(name), file) == 0)
            found = sources.items[i];
        json_decref(name);
    }
    return found;
}

const char *join_strings(Arena *arena, const json_t *array, const char *separator)
{
    Text text = {.arena = arena};
    for (size_t i = 0; i < json_array_size(array); i++) {
        const char *string = json_string_value(json_array_get(array, i));
        text_format(&text, "%s%s", i ? separator : "", string ? string : "");
    }
    return text_string(&text);
}

const char *invariant_lines(Arena *arena, const json_t *invariant)
{
    const char *written = join_strings(arena, json_object_get(invariant, "written"), "\n");
    const char *inferred = join_strings(arena, json_object_get(invariant, "clauses"), "\n");
    if (!*written && !*inferred)
        return json_text_at(invariant, "formula");
    return arena_format(arena, "%s%s%s", written, *written && *inferred ? "\n" : "", inferred);
}

static SourcePlace place_or(const json_t *object, SourcePlace fallback)
{
    SourcePlace place = place_of(object);
    return *place.file && place.line > 0 ? place : fallback;
}

static bool has_status(const json_t *obligation, const char *status)
{
    return strcmp(json_text_at(obligation, "status"), status) == 0;
}

/* The obligation, rather than the counterexample's failure, knows where the clause ends. */
static const json_t *what_fails(const json_t *method)
{
    const json_t *failure = json_object_get(json_object_get(method, "counterexample"), "failure");
    const json_t *obligations = json_object_get(method, "obligations");
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const json_t *obligation = json_array_get(obligations, i);
        if (has_status(obligation, "violated") &&
            (!failure || json_int_at(obligation, "line") == json_int_at(failure, "line")))
            return obligation;
    }
    return failure;
}

static void add_steps(Arena *arena, Finding *finding, const json_t *method, const char *failure)
{
    const json_t *example = json_object_get(method, "counterexample");
    const json_t *trace = json_object_get(example, "trace");
    SourcePlace entry = place_of_method(method);
    const char *heap = join_strings(arena, json_object_get(example, "entry_drawing"), "\n");
    PUSH(arena, &finding->steps,
         (Note){entry, *heap ? arena_format(arena, "on entry:\n%s", heap) : "on entry"});
    for (size_t i = 0; i < json_array_size(trace); i++) {
        const json_t *step = json_array_get(trace, i);
        const char *changes = join_strings(arena, json_object_get(step, "changes"), ", ");
        const char *text = json_text_at(step, "text");
        PUSH(arena, &finding->steps,
             (Note){place_or(step, entry),
                    *changes ? arena_format(arena, "%s  ⇒  %s", text, changes) : text});
    }
    heap = join_strings(arena, json_object_get(example, "failure_drawing"), "\n");
    PUSH(arena, &finding->steps,
         (Note){finding->place, arena_format(arena, "%s%s%s", failure, *heap ? "\n" : "", heap)});
}

static void describe_violation(Arena *arena, Finding *finding, const json_t *method)
{
    const json_t *example = json_object_get(method, "counterexample");
    const json_t *failing = what_fails(method);
    if (rule_meaning(json_text_at(failing, "kind")))
        finding->rule = json_text_at(failing, "kind");
    finding->subject = json_text_at(failing, "text");
    finding->place = place_or(failing, finding->place);

    Text text = {.arena = arena};
    text_add(&text, rule_meaning(finding->rule));
    if (*finding->subject)
        text_format(&text, ": %s", finding->subject);
    const json_t *difference = json_object_get(json_object_get(example, "failure"), "difference");
    if (json_array_size(difference))
        text_format(&text, "\n%s", join_strings(arena, difference, "\n"));
    add_steps(arena, finding, method, text_string(&text));

    const json_t *calls = json_object_get(example, "calls");
    if (json_array_size(calls))
        text_format(&text, "\nafter these calls: %s", join_strings(arena, calls, " "));
    const char *suggestion = json_text_at(example, "suggestion");
    finding->message = arena_format(arena, "%s is violated: %s%s%s", json_text_at(method, "name"),
                                    text_string(&text), *suggestion ? "\n" : "", suggestion);
}

static void add_open_obligations(Arena *arena, Finding *finding, const json_t *method)
{
    const json_t *obligations = json_object_get(method, "obligations");
    for (size_t i = 0; i < json_array_size(obligations); i++) {
        const json_t *obligation = json_array_get(obligations, i);
        if (has_status(obligation, "unknown"))
            PUSH(arena, &finding->open,
                 (Note){place_or(obligation, finding->place),
                        arena_format(arena, "%s not proved: %s", json_text_at(obligation, "kind"),
                                     json_text_at(obligation, "text"))});
    }
}

Finding *finding_of(Arena *arena, const json_t *method)
{
    Verdict verdict = result_verdict(method);
    if (verdict == VERDICT_VERIFIED || verdict == VERDICT_CONDITIONAL)
        return NULL;
    Finding *finding = NEW(arena, Finding);
    *finding = (Finding){.verdict = verdict,
                         .is_error = verdict == VERDICT_VIOLATED || verdict == VERDICT_VACUOUS,
                         .rule = verdict_name(verdict),
                         .subject = "",
                         .place = place_of_method(method)};
    if (verdict == VERDICT_VIOLATED) {
        describe_violation(arena, finding, method);
        return finding;
    }
    const char *reason = json_text_at(method, "reason");
    finding->message = arena_format(arena, "%s is %s: %s", json_text_at(method, "name"),
                                    finding->rule, *reason ? reason : rule_meaning(finding->rule));
    if (verdict == VERDICT_UNKNOWN)
        add_open_obligations(arena, finding, method);
    return finding;
}
