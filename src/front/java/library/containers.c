#include "front/java/library/containers.h"

#include "front/java/check/generated.h"
#include "program/library.h"
#include "program/visit.h"

bool java_is_container(const Class *class)
{
    return class_extends_named(class, "java.util.Collection") ||
           class_extends_named(class, "java.util.Map");
}

typedef struct {
    Checker *checker;
    Table types; /* by field: that of every value so far but null, or its own once they differ */
} Narrowing;

static bool may_be_narrowed(const Field *field)
{
    return field && field->access == ACCESS_PRIVATE && !field->owner->is_library &&
           !java_may_have_generated_members(field->owner) && field->type->kind == JAVA_CLASS &&
           field->type->class->is_library && field->type->class->is_interface &&
           (java_is_container(field->type->class) ||
            class_is_named(field->type->class, "java.util.concurrent.locks.Lock"));
}

static void note_store(void *context, Expression *expression)
{
    Narrowing *narrowing = context;
    const Expression *target = expression_target(expression);
    if (!target || !may_be_narrowed(target->field))
        return;
    const Expression *value = expression->operands.items[1];
    if (value->kind == EXPRESSION_CONSTANT)
        return;
    const JavaType *earlier = table_get(&narrowing->types, target->field);
    bool is_same = value->kind == EXPRESSION_NEW && value->method->owner->is_library &&
                   (!earlier || earlier->class == value->method->owner);
    table_put(narrowing->checker->arena, &narrowing->types, target->field,
              is_same ? class_entry(value->method->owner)->raw : target->field->type);
}

static void retype_read(void *context, Expression *expression)
{
    const Narrowing *narrowing = context;
    const JavaType *type =
        expression->field ? table_get(&narrowing->types, expression->field) : NULL;
    if (type)
        expression->type = expression->field->type = type;
}

static const Class *nest_of(const Class *class)
{
    return class->outer ? nest_of(class->outer) : class;
}

void java_narrow_container_fields(Checker *checker)
{
    Narrowing narrowing = {.checker = checker};
    MethodEntryList methods = checker->used_methods;
    Table unread = {0}; /* the nests that have code which is not all lowered */
    for (size_t i = 0; i < methods.count; i++) {
        const Method *method = &methods.items[i]->method;
        if (method->unsupported ||
            (method->self && !method->body && !methods.items[i]->is_abstract))
            table_put(checker->arena, &unread, nest_of(method->owner), method);
    }
    for (int pass = 0; pass < 2; pass++)
        for (size_t i = 0; i < methods.count; i++) {
            const Method *method = &methods.items[i]->method;
            if (!method->owner->is_library && !table_get(&unread, nest_of(method->owner)))
                body_visit(&(BodyVisitor){&narrowing, NULL, pass ? retype_read : note_store},
                           method->body);
        }
}
