/* An enum's constants are static fields. What the JVM guarantees of them, once the enum has been
 * initialised, is assumed at the start of each method that has a value of the enum. */
#include "front/java/lowering.h"

void java_note_enum(Lowering *lowering, const JavaType *type)
{
    if (type->kind != JAVA_CLASS || !type->class->is_enum)
        return;
    for (size_t i = 0; i < lowering->enums.count; i++)
        if (lowering->enums.items[i] == type->class)
            return;
    PUSH(lowering->arena, &lowering->enums, type->class);
}

bool java_is_making_enum(const Lowering *lowering)
{
    const Class *class = &lowering->class->class;
    return lowering->method->kind != METHOD_PLAIN &&
           (class->is_enum || (class->super && class->super->is_enum));
}

Term java_enum_cases(Lowering *lowering, const ClassEntry *class, Term value)
{
    TermList cases = {0};
    for (size_t i = 0; i < class->enum_constants.count; i++)
        PUSH(lowering->arena, &cases,
             term_equal(lowering->logic, value, class->enum_constants.items[i]->symbol->term));
    return term_any(lowering->logic, cases);
}

static Term enum_facts(Lowering *lowering, ClassEntry *class)
{
    Logic *logic = lowering->logic;
    java_use_class(lowering->checker, class);
    Term ordinal = class->class.super->fields.items[0]->symbol->term;
    TermList facts = {0};
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        Term constant = class->enum_constants.items[i]->symbol->term;
        PUSH(lowering->arena, &facts, term_differ(logic, constant, term_null(logic)));
        PUSH(lowering->arena, &facts,
             term_equal(logic, term_apply(logic, ordinal, constant), term_number(logic, (int64_t)i)));
    }
    Symbol *any = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    Term exists = term_and(logic, term_member(logic, any->term, class->class.symbol->term),
                           term_member(logic, any->term, lowering->checker->program->alloc->term));
    Term is_listed = term_or(logic, term_equal(logic, any->term, term_null(logic)),
                             java_enum_cases(lowering, class, any->term));
    PUSH(lowering->arena, &facts, term_forall(logic, any, term_implies(logic, exists, is_listed)));
    return term_all(logic, facts);
}

void java_assume_enums(Lowering *lowering, Statement *block)
{
    if (java_is_making_enum(lowering) || lowering->class->class.is_library)
        return;
    for (size_t i = 0; i < lowering->enums.count; i++) {
        lowering->entry->assumes_enums = true;
        java_append(lowering, block,
                    java_assume(lowering, lowering->method->span,
                                enum_facts(lowering, class_entry(lowering->enums.items[i])), NULL));
    }
}

Expression *java_enum_values(Lowering *lowering, Span span, ClassEntry *class)
{
    java_complete_class(lowering->checker, class);
    Expression *array = java_expression(lowering, EXPRESSION_ARRAY_OF, span,
                                        java_array_of(lowering->checker, class->raw), NULL, NULL);
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        Expression *constant = java_field(lowering, span, class->enum_constants.items[i], NULL);
        PUSH(lowering->arena, &array->operands, constant);
    }
    return array;
}
