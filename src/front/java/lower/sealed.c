/* A value of an abstract sealed type is an instance of a type that it permits (JLS 8.1.6). The JVM
 * guarantees that, and it is assumed where the code asks for the value's class. */
#include "front/java/lower/lowering.h"

static bool is_closed(const Class *class)
{
    return class->is_abstract && !class->is_library &&
           ((const ClassEntry *)class)->declaration->modifiers & MODIFIER_SEALED;
}

/* With no `permits`, they are the subtypes in the same file. Empty if one of them is missing. */
static ClassList permitted_by(Checker *checker, const ClassEntry *class)
{
    ClassList permitted = {0};
    SyntaxList written = class->declaration->permitted;
    for (size_t i = 0; i < written.count; i++) {
        const JavaType *type = java_resolve_type(checker, class->header_scope, written.items[i]);
        if (type->kind != JAVA_CLASS || type->class == &class->class ||
            !java_as_super(checker, type, &class->class))
            return (ClassList){0};
        PUSH(checker->arena, &permitted, type->class);
    }
    for (size_t i = 0; written.count == 0 && i < checker->user_classes.count; i++) {
        ClassEntry *other = checker->user_classes.items[i];
        if (other->class.span.source != class->class.span.source)
            continue;
        java_extend_class(checker, other);
        if (other->class.super == &class->class ||
            class_listed(other->class.interfaces, &class->class))
            PUSH(checker->arena, &permitted, &other->class);
    }
    return permitted;
}

/* `seen` holds the classes whose cases have been added. */
static void add_cases(Lowering *lowering, Class *class, Term value, ClassList *seen,
                      TermList *cases)
{
    if (class_listed(*seen, class))
        return;
    PUSH(lowering->arena, seen, class);
    ClassList permitted = {0};
    if (is_closed(class))
        permitted = permitted_by(lowering->checker, class_entry(class));
    for (size_t i = 0; i < permitted.count; i++)
        add_cases(lowering, permitted.items[i], value, seen, cases);
    if (permitted.count > 0)
        return;
    java_use_class(lowering->checker, class_entry(class));
    PUSH(lowering->arena, cases, term_member(lowering->logic, value, class->symbol->term));
}

Expression *java_with_sealed_cases(Lowering *lowering, Expression *value)
{
    if (value->type->kind != JAVA_CLASS || !is_closed(value->type->class) ||
        value->kind == EXPRESSION_CONSTANT)
        return value;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, value->span);
    if (value->kind != EXPRESSION_LOCAL)
        value = java_save(lowering, block, value);
    ClassList seen = {0};
    TermList cases = {0};
    add_cases(lowering, value->type->class, value->variable->symbol->term, &seen, &cases);
    java_append(lowering, block,
                java_assume(lowering, value->span, term_any(lowering->logic, cases), NULL));
    return java_sequence(lowering, block, value);
}
