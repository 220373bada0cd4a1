#include "lsp/jml_words.h"

#include "base/text.h"
#include "lsp/position.h"
#include "report/loose_lexer.h"

#include <string.h>

enum { COMPLETION_KEYWORD = 14 };

static const struct {
    const char *word;
    const char *meaning;
} words[] = {
    {"requires", "`requires E;` Callers must make `E` true, and the method may assume it."},
    {"ensures", "`ensures E;` `E` holds when the method returns."},
    {"assignable",
     "`assignable a, o.f, b[*];` The method changes nothing else that existed before."},
    {"signals", "`signals (T e) E;` `E` holds when the method throws a `T`."},
    {"signals_only", "`signals_only T, U;` The method throws no other exception."},
    {"also", "Begins another case of the contract. Each case whose `requires` holds must be kept."},
    {"normal_behavior", "A case of the contract in which the method throws nothing."},
    {"exceptional_behavior", "A case of the contract in which the method always throws."},
    {"behavior", "A case of the contract in which the method may return or throw."},
    {"old", "`old T x = E;` Names the value of `E` on entry, for the rest of the case."},
    {"invariant", "`invariant E;` `E` holds after each constructor, and around each method."},
    {"initially", "`initially E;` `E` holds after each constructor."},
    {"constraint", "`constraint E;` Each method keeps `E`, which may use `\\old`."},
    {"ghost", "A field or variable that only specifications see. `set` assigns it."},
    {"set", "`set x = E;` Assigns a ghost field or variable."},
    {"model", "A field whose value `represents` gives, or a method that only specifications call."},
    {"represents", "`represents m = E;` The model field `m` always equals `E`."},
    {"pure", "The method changes nothing, so specifications may call it."},
    {"helper", "The method neither assumes nor restores the class invariants."},
    {"spec_public", "Public specifications may name this member."},
    {"nullable", "This reference may be null. In a class with JML, the others may not."},
    {"non_null", "This reference is never null."},
    {"nullable_by_default", "In this class, a reference may be null unless it is `non_null`."},
    {"assert", "`assert E;` `E` must be proved here, and is known afterwards."},
    {"assume", "`assume E;` `E` is taken on trust here. The report lists it."},
    {"loop_invariant",
     "`loop_invariant E;` `E` holds at each test of the loop. Bohne infers the rest."},
    {"maintaining", "The same as `loop_invariant`."},
    {"decreases",
     "`decreases E;` Each round makes `E` smaller, and `E` is not negative before it."},
    {"measured_by", "`measured_by E;` Each recursive call makes `E` smaller, and not negative."},
    {"\\result", "The value that the method returns."},
    {"\\old", "`\\old(E)` The value of `E` on entry to the method."},
    {"\\forall", "`(\\forall T x; R; E)` `E` holds for every `x` of which `R` does."},
    {"\\exists", "`(\\exists T x; R; E)` `E` holds for some `x` of which `R` does."},
    {"\\sum", "`(\\sum int i; R; E)` The sum of `E` over the range `R`."},
    {"\\product", "`(\\product int i; R; E)` The product of `E` over the range `R`."},
    {"\\num_of", "`(\\num_of int i; R; E)` For how many `i` in the range `R` does `E` hold."},
    {"\\max", "`(\\max int i; R; E)` The largest `E` over the range `R`."},
    {"\\min", "`(\\min int i; R; E)` The smallest `E` over the range `R`."},
    {"\\fresh", "`\\fresh(o)` `o` is not null, and was made during the call."},
    {"\\typeof", "`\\typeof(o)` The class that `o` has at run time."},
    {"\\reach", "`\\reach(f, a, b)` `b` is reached from `a` in zero or more steps along `f`."},
    {"\\nothing", "In `assignable`: no field and no element."},
    {"\\everything", "In `assignable`: any field and any element."},
    {"\\bigint", "The type of integers without bounds."},
    {"\\seq", "The type of finite sequences."},
};

Span jml_word_at(const Source *source, uint32_t offset)
{
    const char *cursor = source->text + offset;
    const char *start = source->text;
    LooseToken token = {.end = start};
    while (*token.end && token.end < cursor) {
        start = token.end;
        token = loose_token_at(start);
    }
    if (cursor < start + 3 || (strncmp(start, "//@", 3) != 0 && strncmp(start, "/*@", 3) != 0))
        return (Span){0};
    const char *word = cursor;
    while (is_name_byte(word[-1]) || word[-1] == '\\')
        word--;
    const char *end = word_end(word + (*word == '\\'));
    return (Span){source, (uint32_t)(word - source->text), (uint32_t)(end - source->text)};
}

const char *jml_word_meaning(Span word)
{
    size_t length = word.end - word.start;
    for (size_t i = 0; word.source && i < COUNT_OF(words); i++)
        if (strlen(words[i].word) == length &&
            memcmp(words[i].word, word.source->text + word.start, length) == 0)
            return words[i].meaning;
    return NULL;
}

json_t *jml_completions(Span word)
{
    json_t *items = json_array();
    for (size_t i = 0; word.source && i < COUNT_OF(words); i++)
        json_array_append_new(items,
                              json_pack("{ss si s{ss ss} s{so ss}}", "label", words[i].word, "kind",
                                        COMPLETION_KEYWORD, "documentation", "kind", "markdown",
                                        "value", words[i].meaning, "textEdit", "range",
                                        span_to_range(word), "newText", words[i].word));
    return items;
}
