#include "ir/rules/integers.h"

#include "ir/effects/dispatch.h"

const char *integers_name(Integers mode)
{
    static const char *const names[] = {
        [INTEGERS_MATH] = "math", [INTEGERS_CHECKED] = "checked", [INTEGERS_WRAP] = "wrap"};
    return names[mode];
}

Integers method_integers(const Method *method, Integers asked)
{
    Integers own = method->integers ? method->integers : class_nest(method->owner)->integers;
    Integers mode = asked == INTEGERS_UNSAID ? own : asked;
    return mode == INTEGERS_UNSAID ? INTEGERS_MATH : mode;
}

bool uses_integers(Specifications *specifications, Method *method, Integers asked, Integers mode)
{
    MethodList methods = method_extent(specifications, method)->methods;
    for (size_t i = 0; i < methods.count; i++) {
        const Class *owner = methods.items[i]->owner;
        if ((i == 0 || !owner->is_library) && method_integers(methods.items[i], asked) == mode)
            return true;
    }
    return false;
}

/* Where modes mix, the bounds rule out only runs on which mathematical code has overflowed. */
bool has_bounded_integers(Specifications *specifications, Method *method, Integers asked)
{
    return uses_integers(specifications, method, asked, INTEGERS_CHECKED) ||
           uses_integers(specifications, method, asked, INTEGERS_WRAP);
}
