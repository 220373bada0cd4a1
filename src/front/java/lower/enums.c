/* An enum's constants are static fields. What the JVM guarantees of them, once the enum has been
 * initialised, is assumed at the start of each method that has a value of the enum. */
#include "front/java/lower/lowering.h"
#include "program/visit.h"

#include <ctype.h>

void java_note_enum(Lowering *lowering, const JavaType *type)
{
    if (type->kind == JAVA_CLASS && type->class->is_enum)
        class_list_add(lowering->arena, &lowering->enums, type->class);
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

Field *java_enum_ordinal(Lowering *lowering)
{
    ClassEntry *class = java_library_class(lowering->checker, "java.lang.Enum");
    java_complete_class(lowering->checker, class);
    return class->class.fields.items[0];
}

static Expression *next_ordinal(Lowering *lowering, Span span)
{
    ClassEntry *class = lowering->class;
    if (!class->next_ordinal) {
        Declaration *declaration = NEW(lowering->arena, Declaration);
        *declaration = (Declaration){.name = "next$ordinal",
                                     .name_span = class->class.span,
                                     .modifiers = MODIFIER_PRIVATE | MODIFIER_STATIC};
        class->next_ordinal =
            &java_add_field(lowering->checker, class, declaration, primitive(lowering, JAVA_INT))
                 ->field;
    }
    return java_field(lowering, span, class->next_ordinal, NULL);
}

Statement *java_pass_ordinal(Lowering *lowering, const Field *constant)
{
    FieldList constants = lowering->class->enum_constants;
    int64_t position = 0;
    while ((size_t)position < constants.count && constants.items[position] != constant)
        position++;
    Expression *next = next_ordinal(lowering, constant->span);
    return java_effect(lowering,
                       java_assign(lowering, constant->span, next,
                                   java_constant(lowering, constant->span, next->type, position)));
}

void java_store_ordinal(Lowering *lowering, Statement *body)
{
    Span span = lowering->method->span;
    Logic *logic = lowering->logic;
    Expression *next = next_ordinal(lowering, span);
    Term position = next->field->symbol->term;
    Term count = term_number(logic, (int64_t)lowering->class->enum_constants.count);
    Term is_position =
        term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), position),
                 term_binary(logic, TERM_LESS, position, count));
    if (lowering->class->enum_constants.count > 0)
        java_append(lowering, body, java_assume(lowering, span, is_position, NULL));
    Expression *ordinal = java_field(lowering, span, java_enum_ordinal(lowering),
                                     java_local(lowering, span, lowering->method->self));
    java_append(lowering, body, java_effect(lowering, java_assign(lowering, span, ordinal, next)));
}

/* The run of a constructor on an enum constant. */
typedef struct Construction Construction;
struct Construction {
    Method *constructor;
    Expression *const *arguments;
    const Construction *caller; /* whose parameters the arguments may be; or NULL */
};

static const Expression *value_passed(const Construction *run, const Expression *value)
{
    VariableList parameters = run ? run->constructor->parameters : (VariableList){0};
    for (size_t i = 0; value->kind == EXPRESSION_LOCAL && i < parameters.count; i++)
        if (value->variable == parameters.items[i])
            return value_passed(run->caller, run->arguments[i]);
    return value;
}

static void note_return(void *is_straight, Statement *statement)
{
    *(bool *)is_straight &= statement->kind != STATEMENT_RETURN;
}

static void note_local_store(void *is_straight, Expression *expression)
{
    const Expression *target = expression_target(expression);
    *(bool *)is_straight &= !target || target->kind != EXPRESSION_LOCAL;
}

static void add_stored_value(Lowering *lowering, Term held, const Expression *value,
                             TermList *facts)
{
    Logic *logic = lowering->logic;
    bool is_object = value->kind == EXPRESSION_NEW || value->kind == EXPRESSION_NEW_ARRAY ||
                     value->kind == EXPRESSION_ARRAY_OF ||
                     (value->kind == EXPRESSION_OPAQUE && is_reference(value->type));
    if (value->kind == EXPRESSION_CONSTANT)
        PUSH(lowering->arena, facts, term_equal(logic, held, value->constant));
    else if (is_object)
        PUSH(lowering->arena, facts, term_differ(logic, held, term_null(logic)));
}

static bool is_under_way(const Construction *run, const Method *constructor)
{
    return run && (run->constructor == constructor || is_under_way(run->caller, constructor));
}

/* What the constructor stores in the constant's final fields, up to the first statement that may
 * return or change a parameter. */
static void add_stored_values(Lowering *lowering, Term constant, const Construction *run,
                              TermList *facts)
{
    java_lower_method(lowering->checker, (MethodEntry *)run->constructor);
    const Statement *body = run->constructor->body;
    bool is_straight = true;
    for (size_t i = 0; body && is_straight && i < body->statements.count; i++) {
        Statement *statement = body->statements.items[i];
        body_visit(&(BodyVisitor){&is_straight, note_return, note_local_store}, statement);
        if (!is_straight || statement->kind != STATEMENT_EXPRESSION)
            continue;
        const Expression *step = statement->expression;
        Expression *const *operands = step->operands.items;
        if (step->kind == EXPRESSION_CALL && step->method->kind == METHOD_CONSTRUCTOR &&
            !is_under_way(run, step->method))
            add_stored_values(lowering, constant, &(Construction){step->method, operands + 1, run},
                              facts);
        const Field *field = step->kind == EXPRESSION_ASSIGN ? operands[0]->field : NULL;
        if (field && field->is_final && operands[0]->kind == EXPRESSION_FIELD &&
            operands[0]->operands.items[0]->variable == run->constructor->self &&
            field != java_enum_ordinal(lowering))
            add_stored_value(lowering, term_apply(lowering->logic, field->symbol->term, constant),
                             value_passed(run, operands[1]), facts);
    }
}

static void add_field_values(Lowering *lowering, const Field *constant, TermList *facts)
{
    const Expression *creation = ((const FieldEntry *)constant)->creation;
    if (creation && creation->kind == EXPRESSION_NEW)
        add_stored_values(lowering, constant->symbol->term,
                          &(Construction){creation->method, creation->operands.items, NULL}, facts);
}

/* The class of the constant's body, the enum itself, or NULL if its creation is not modelled. */
static Class *class_of(const Field *constant)
{
    const Expression *creation = ((const FieldEntry *)constant)->creation;
    return creation && creation->kind == EXPRESSION_NEW ? creation->method->owner : NULL;
}

/* A body's class has one instance. */
static void add_own_class(Lowering *lowering, const ClassEntry *class, const Field *constant,
                          TermList *facts)
{
    Logic *logic = lowering->logic;
    Class *own = class_of(constant);
    if (!own || own == &class->class)
        return;
    java_use_class(lowering->checker, class_entry(own));
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        const Field *other = class->enum_constants.items[i];
        Term is_own = term_member(logic, other->symbol->term, own->symbol->term);
        if (other == constant)
            PUSH(lowering->arena, facts, is_own);
        else if (class_of(other) == &class->class)
            PUSH(lowering->arena, facts, term_not(logic, is_own));
    }
}

static Term enum_facts(Lowering *lowering, ClassEntry *class)
{
    Logic *logic = lowering->logic;
    java_use_class(lowering->checker, class);
    for (size_t i = 0; i < class->all_methods.count; i++)
        if (class->all_methods.items[i]->method.kind != METHOD_PLAIN)
            java_lower_method(lowering->checker, class->all_methods.items[i]);
    Term ordinal = java_enum_ordinal(lowering)->symbol->term;
    TermList facts = {0};
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        Term constant = class->enum_constants.items[i]->symbol->term;
        PUSH(lowering->arena, &facts, term_differ(logic, constant, term_null(logic)));
        PUSH(lowering->arena, &facts,
             term_equal(logic, term_apply(logic, ordinal, constant),
                        term_number(logic, (int64_t)i)));
        add_field_values(lowering, class->enum_constants.items[i], &facts);
        add_own_class(lowering, class, class->enum_constants.items[i], &facts);
    }
    Symbol *any = symbol_new(logic, SYMBOL_BOUND, "x", type_object(logic));
    Term exists = term_and(logic, term_member(logic, any->term, class->class.symbol->term),
                           term_member(logic, any->term, lowering->checker->program->alloc->term));
    Term is_listed = term_or(logic, term_equal(logic, any->term, term_null(logic)),
                             java_enum_cases(lowering, class, any->term));
    PUSH(lowering->arena, &facts, term_forall(logic, any, term_implies(logic, exists, is_listed)));
    return term_all(logic, facts);
}

void java_assume_enums(Checker *checker)
{
    for (size_t i = 0; i < checker->enum_uses.count; i++) {
        EnumUse use = checker->enum_uses.items[i];
        Lowering lowering = java_lowering_new(checker, use.entry);
        Statement *facts = java_statement(&lowering, STATEMENT_BLOCK, use.body->span);
        for (size_t j = 0; j < use.enums.count; j++) {
            ClassEntry *class = class_entry(use.enums.items[j]);
            if (!class->enum_facts)
                class->enum_facts = enum_facts(&lowering, class);
            java_append(&lowering, facts,
                        java_assume(&lowering, use.entry->method.span, class->enum_facts, NULL));
        }
        java_prepend(&lowering, use.body, facts);
    }
    checker->enum_uses.count = 0;
}

Expression *java_enum_values(Lowering *lowering, Span span, ClassEntry *class)
{
    java_complete_class(lowering->checker, class);
    if (class->enum_constants.count == 0)
        return java_unsupported(lowering, span, "the values of an enum that has none");
    const FieldEntry *last =
        (FieldEntry *)class->enum_constants.items[class->enum_constants.count - 1];
    if (java_is_making_enum(lowering) && class_is_subtype(&lowering->class->class, &class->class) &&
        (lowering->method->kind == METHOD_CONSTRUCTOR || span.start < last->declaration->span.end))
        return java_unsupported(lowering, span, "a call while enum constants are being made");
    Expression *array = java_expression(lowering, EXPRESSION_ARRAY_OF, span,
                                        java_array_of(lowering->checker, class->raw), NULL, NULL);
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        Expression *constant = java_field(lowering, span, class->enum_constants.items[i], NULL);
        PUSH(lowering->arena, &array->operands, constant);
    }
    return array;
}

static Expression *has_name(Lowering *lowering, Expression *name, const Field *constant)
{
    Expression *own = java_string(lowering, name->span);
    JavaText *text = NEW(lowering->arena, JavaText);
    own->text = text;
    for (const char *at = constant->name; *at; at++) {
        PUSH(lowering->arena, text, (uint16_t)*at);
        if (!isascii(*at))
            own->text = NULL;
    }
    return java_call_member(lowering, name->span, name, "equals", own);
}

Expression *java_enum_value_of(Lowering *lowering, Span span, ClassEntry *class, Expression *name)
{
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *constants = java_enum_values(lowering, span, class);
    if (name->type->kind == JAVA_NULL)
        name = java_cast(lowering, span, name,
                         java_library_class(lowering->checker, "java.lang.String")->raw);
    name = java_save(lowering, block, name);
    if (is_broken(constants))
        return constants;
    Expression *found = java_local(lowering, span, java_temporary(lowering, span, class->raw));
    Statement *search = java_statement(lowering, STATEMENT_BLOCK, span);
    java_append(lowering, block,
                java_declare(lowering, span, found->variable, constants->operands.items[0]));
    java_append(lowering, block, search);
    for (size_t i = 0; i < constants->operands.count; i++) {
        Expression *constant = constants->operands.items[i];
        java_append(lowering, search,
                    java_effect(lowering, java_assign(lowering, span, found, constant)));
        java_append(lowering, search,
                    java_jump(lowering, span, has_name(lowering, name, constant->field), search));
    }
    MethodEntry *refusal =
        java_library_method(lowering->checker, "java.lang.Implicit", "noConstant");
    java_append(lowering, search,
                java_effect(lowering, java_invoke(lowering, span, refusal, NULL)));
    return java_sequence(lowering, block, found);
}
