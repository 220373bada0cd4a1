/* A virtual call of a method of the library means the body that the class of its receiver selects.
 */
#include "program/functions/execution.h"
#include "program/library.h"

#include <string.h>

enum { MOST_CASES = 8 };

typedef struct {
    Execution *execution;
    Method *named;
    Method *general; /* for a receiver of none of the classes */
    TermList values;
    ClassList classes; /* each before those above it */
} Choice;

/* The model of keys speaks for all the library's classes, and for the program's that inherit
 * equals. A model's own steps differ between classes only in what they permit. */
static bool is_covered(const Choice *choice, const Method *target)
{
    const Class *owner = choice->named->owner;
    bool is_about_keys = !owner->super || class_is_named(owner, "java.lang.Comparable");
    return target == choice->general ||
           (is_about_keys && choice->general->is_model && target->owner->is_library) ||
           (choice->named->is_model && !choice->named->result);
}

static void add_class(Choice *choice, Class *class)
{
    ClassList *classes = &choice->classes;
    PUSH(choice->execution->arena, classes, class);
    for (size_t i = 0; i + 1 < classes->count; i++)
        if (class_is_subtype(class, classes->items[i])) {
            for (size_t j = classes->count - 1; j > i; j--)
                classes->items[j] = classes->items[j - 1];
            classes->items[i] = class;
            return;
        }
}

static void find_classes(Choice *choice, const Class *bound)
{
    ClassList all = choice->execution->program->classes;
    for (int wants_covered = 0; wants_covered < 2; wants_covered++)
        for (size_t i = 0; i < all.count; i++) {
            Class *class = all.items[i];
            if (!class_is_subtype(class, bound) ||
                (!class->is_library && (class->is_abstract || choice->named->is_model)) ||
                is_covered(choice, method_dispatch(class, choice->named)) != wants_covered)
                continue;
            bool is_needed = !wants_covered;
            for (size_t j = 0; !is_needed && j < choice->classes.count; j++)
                is_needed = class_is_subtype(class, choice->classes.items[j]);
            if (is_needed)
                add_class(choice, class);
        }
}

static Term call_from(const Choice *choice, LocalState *state, size_t index)
{
    Execution *execution = choice->execution;
    if (index == choice->classes.count)
        return execute_method(execution, state, choice->general, choice->values);
    const Class *class = choice->classes.items[index];
    LocalState then = state_branch(execution, state);
    LocalState otherwise = state_branch(execution, state);
    Term first =
        execute_method(execution, &then, method_dispatch(class, choice->named), choice->values);
    Term second = call_from(choice, &otherwise, index + 1);
    Term condition = term_member(execution->logic, choice->values.items[0], class->symbol->term);
    if (execution->unsupported)
        return NULL;
    state_join(execution, state, condition, &then, &otherwise);
    return first && second ? term_if(execution->logic, condition, first, second) : NULL;
}

Term execute_library_call(Execution *execution, LocalState *state, const Expression *call,
                          TermList values)
{
    Method *named = call->method;
    if (strstr(named->name, ".failOutOfBounds")) {
        state_require(execution, state, term_false(execution->logic), term_true(execution->logic));
        return NULL;
    }
    const Class *bound = call->operands.items[0]->type->class;
    if (!bound || !class_is_subtype(bound, named->owner))
        bound = named->owner;
    Choice choice = {execution, named, method_dispatch(bound, named), .values = values};
    find_classes(&choice, bound);
    if (choice.classes.count <= MOST_CASES)
        return call_from(&choice, state, 0);
    refuse(execution, "it calls %s, which many classes override", named->name);
    return NULL;
}
