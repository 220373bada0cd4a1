#include "scan/getter.h"

#include "ir/effects/summary.h"
#include "program/functions/function.h"
#include "scan/subject.h"

#include <string.h>

Method *find_getter(const Class *class, const char *name, JavaKind result)
{
    for (; class && !class->is_library; class = class->super)
        for (size_t i = 0; i < class->methods.count; i++) {
            Method *method = class->methods.items[i];
            if (method->self && method->body && !method->parameters.count && method->result &&
                method->result->type->kind == result && strcmp(member_name(method), name) == 0)
                return method;
        }
    return NULL;
}

Term getter_term(const Program *program, Method *getter, Term receiver)
{
    if (getter->overriders.count)
        return NULL;
    Meaning meaning =
        function_code_call(program, getter, (TermList){&receiver, 1, 1}, INTEGERS_MATH);
    return meaning.unsupported ? NULL : meaning.value;
}

bool method_changes_state(Specifications *specifications, Method *method)
{
    const Effects *effects = method_effects(specifications, method);
    for (size_t i = 0; i < effects->writes.count; i++)
        if (effects->writes.items[i]->symbol != specifications->program->alloc &&
            (effects->writes.items[i]->anywhere || effects->writes.items[i]->places.count))
            return true;
    return false;
}
