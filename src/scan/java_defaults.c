#include "scan/java_defaults.h"

#include "base/text.h"

/* Where the keyword before the name starts. */
static uint32_t keyword_of(const Class *class)
{
    const char *text = class->span.source->text;
    uint32_t at = class->span.start;
    while (at > 0 && !is_ascii_name_part(text[at - 1]))
        at--;
    while (at > 0 && is_ascii_name_part(text[at - 1]))
        at--;
    return at;
}

json_t *java_defaults_note(const Class *class, Integers integers)
{
    static const char *const arithmetic[] = {[INTEGERS_UNSAID] = "code_bigint_math",
                                             [INTEGERS_MATH] = "code_bigint_math",
                                             [INTEGERS_CHECKED] = "code_safe_math",
                                             [INTEGERS_WRAP] = "code_java_math"};
    return json_pack("{ss sI s[s+]}", "at", "modifiers", "offset", (json_int_t)keyword_of(class),
                     "lines", "nullable_by_default ", arithmetic[integers]);
}
