/* `new`, the calls between constructors, and local and anonymous classes. */
#include "base/fatal.h"
#include "front/java/lower/key_order.h"
#include "front/java/lower/lowering.h"

static ClassEntry *declare_here(Lowering *lowering, Declaration *declaration)
{
    Checker *checker = lowering->checker;
    ClassEntry *class = java_declare_class(checker, declaration, lowering->types, lowering->class);
    class->class.access = ACCESS_PRIVATE;
    class->is_inner =
        declaration->kind == DECLARATION_CLASS && lowering->method->self && !lowering->is_prologue;
    for (size_t i = 0; i < lowering->scope.count; i++)
        PUSH(lowering->arena, &class->locals, lowering->scope.items[i]);
    return class;
}

/* An initialiser is lowered once for each constructor, but its classes are declared once. */
void java_declare_local_class(Lowering *lowering, Declaration *declaration)
{
    bool is_new = !declaration->class;
    ClassEntry *class =
        is_new ? declare_here(lowering, declaration) : class_entry(declaration->class);
    lowering->types =
        java_scope_add(lowering->checker, lowering->types, declaration->name, class->raw);
    java_use_class(lowering->checker, class);
    if (is_new)
        java_capture_locals(lowering, class);
}

/* Whether it is local or inside a local class. Then javac takes no heir for its enclosing class. */
static bool is_in_block(const ClassEntry *class)
{
    const ClassEntry *outer = class_entry(class->class.outer);
    return outer && (table_get(&outer->classes, class->class.name) != class || is_in_block(outer));
}

static bool is_inside_closure(const ClassEntry *class)
{
    const ClassEntry *outer = class_entry(class->class.outer);
    return outer && (outer->captures.count > 0 || is_inside_closure(outer));
}

/* The enclosing instance that a new instance of `class` gets, if it is inner. */
static Expression *outer_instance(Lowering *lowering, Span span, const ClassEntry *class,
                                  Expression *written)
{
    /* javac may give it the locals of this run, which need not be those of `written`. */
    if (written && is_inside_closure(class))
        return java_unsupported(lowering, span, "an enclosing instance that holds captured locals");
    if (written) {
        Statement *block = java_statement(lowering, STATEMENT_BLOCK, written->span);
        written = java_save(lowering, block, written);
        java_append(lowering, block, java_null_check(lowering, written));
        return class->is_inner
                   ? java_sequence(lowering, block, written)
                   : java_error(lowering, span, "%s is not an inner class", class->class.name);
    }
    if (!class->is_inner)
        return NULL;
    Class *enclosing = &lowering->class->class;
    if (lowering->is_prologue && enclosing->outer && lowering->class->is_inner)
        enclosing = enclosing->outer;
    Class *outer = class->class.outer;
    if (is_in_block(class) && java_is_inside(enclosing, outer))
        enclosing = outer;
    while (enclosing && !class_is_subtype(enclosing, outer))
        enclosing = enclosing->outer;
    if (!enclosing)
        return java_error(lowering, span, "%s needs an enclosing instance of %s", class->class.name,
                          class->class.outer->name);
    return java_enclosing_instance(lowering, span, class_entry(enclosing));
}

/* On success the arguments start with the enclosing instance, if there is one. */
static bool choose_constructor(Lowering *lowering, Invocation *invocation, Expression *outer)
{
    ClassEntry *class = class_entry(invocation->object->class);
    invocation->name = class->class.name;
    invocation->candidates = java_constructors(lowering->checker, class);
    if (!java_choose_method(lowering, invocation))
        return false;
    ExpressionList arguments = {0};
    outer = outer_instance(lowering, invocation->span, class, outer);
    if (outer)
        PUSH(lowering->arena, &arguments, outer);
    for (size_t i = 0; i < invocation->arguments.count; i++)
        PUSH(lowering->arena, &arguments, invocation->arguments.items[i]);
    invocation->arguments = arguments;
    return true;
}

Expression *java_lower_delegation(Lowering *lowering, const Syntax *syntax)
{
    ClassEntry *class = lowering->class;
    Span span = syntax ? syntax->span : lowering->method->span;
    bool is_own = syntax && syntax->token == JT_THIS;
    Class *target = is_own ? &class->class : class->class.super;
    bool has_arguments = syntax && syntax->items.count > 0;
    /* A model says all that its constructor does. */
    bool is_above_model = target && target->is_compiled && class->class.is_library;
    if (!target ||
        (!has_arguments && (!target->super || class->class.is_enum || is_above_model) && !is_own))
        return NULL;
    Invocation invocation = {.span = span,
                             .object = java_as_super(lowering->checker, class->type, target)};
    invocation.is_by_heir = true;
    lowering->is_prologue = true;
    Expression *outer =
        syntax && syntax->left ? java_lower_expression(lowering, syntax->left) : NULL;
    if (syntax) {
        java_take_context(lowering, syntax, &invocation);
        invocation.arguments = java_lower_arguments(lowering, syntax->items);
    }
    if (java_is_class(invocation.object, "java.lang.MissingClass"))
        java_unsupported(lowering, span,
                         "the constructor of a superclass that is not in the files given");
    bool is_chosen = choose_constructor(lowering, &invocation, outer);
    lowering->is_prologue = false;
    if (!is_chosen)
        return java_broken(lowering, span);
    if (invocation.method == lowering->entry)
        return java_error(lowering, span, "this constructor calls itself");
    Expression *call = java_invoke(lowering, span, invocation.method,
                                   java_local(lowering, span, lowering->method->self));
    for (size_t i = 0; i < invocation.arguments.count; i++)
        PUSH(lowering->arena, &call->operands, invocation.arguments.items[i]);
    java_pass_captures(lowering, call, target);
    return java_guard_key_order(lowering, call, invocation.object);
}

/* Its constructor passes whatever it is given to `super`, which is NULL if that is not known. */
static ClassEntry *declare_anonymous(Lowering *lowering, Declaration *declaration,
                                     const JavaType *type, MethodEntry *super)
{
    Checker *checker = lowering->checker;
    if (declaration->class)
        return class_entry(declaration->class);
    ClassEntry *class = declare_here(lowering, declaration);
    class->class.is_final = true;
    class->has_missing_superclass = full(type)->is_missing;
    if (!full(type)->is_missing && type->class->is_interface)
        java_extend_class(checker, class);
    java_add_supertype(checker, class, type);
    java_complete_class(checker, class);
    MethodEntry *constructor = class->constructors.items[0];
    constructor->method.access = ACCESS_PRIVATE;
    constructor->forwards_to = super;
    for (size_t i = 0; super && i < super->method.parameters.count; i++) {
        const JavaType *parameter = super->method.parameters.items[i]->type;
        Variable *variable = java_variable_new(checker, arena_format(lowering->arena, "$%zu", i),
                                               class->class.span, parameter);
        variable->is_synthetic = true;
        java_add_parameter(checker, constructor, variable);
        PUSH(lowering->arena, &constructor->parameter_types, parameter);
    }
    if (!super)
        java_refuse_method(&constructor->method, class->class.span,
                           "the constructor of a class that is not in the files given");
    java_sign_method(checker, constructor);
    java_capture_locals(lowering, class);
    java_use_class(checker, class);
    return class;
}

static const JavaType *created_type(Lowering *lowering, const Syntax *syntax,
                                    const Expression *outer)
{
    Checker *checker = lowering->checker;
    if (!outer)
        return java_resolve_type(checker, lowering->types, syntax);
    ClassEntry *member =
        outer->type->kind == JAVA_CLASS
            ? java_find_member_class(checker, class_entry(outer->type->class), syntax->name)
            : NULL;
    const JavaType *instance =
        member ? java_as_super(checker, outer->type, member->class.outer) : NULL;
    if (instance)
        return java_enclose(checker, instance,
                            java_apply_arguments(checker, lowering->types, member->raw, syntax));
    return java_missing_type(checker, NULL, syntax->name, syntax->span);
}

static bool can_create(Lowering *lowering, const Syntax *syntax, const JavaType *type)
{
    const char *name = java_type_name(lowering->checker, type);
    if (full(type)->is_missing)
        java_unsupported(lowering, syntax->span, "a new %s", name);
    else if (type->kind != JAVA_CLASS || full(type)->declarer)
        java_error(lowering, syntax->type->span, "%s is not a class", name);
    else if (type->class->is_abstract && !syntax->declaration)
        java_error(lowering, syntax->type->span, "%s is abstract", name);
    else if (type->class->is_enum && lowering->method->kind != METHOD_INITIALISER)
        java_error(lowering, syntax->type->span, "%s is an enum", name);
    else
        return true;
    return false;
}

/* Each method of a class with `<>` overrides one, but the type arguments may decide which. */
static void refuse_unclear_overriding(Lowering *lowering, const Syntax *syntax,
                                      const JavaType *super)
{
    JavaTypeList arguments = full(super)->arguments;
    bool is_known = !full(super)->is_approximate;
    for (size_t i = 0; i < arguments.count; i++)
        is_known &= arguments.items[i] != NULL;
    MethodEntryList methods = class_entry(syntax->declaration->class)->all_methods;
    for (size_t i = 0; !is_known && i < methods.count; i++) {
        const MethodEntry *method = methods.items[i];
        MethodEntryList rivals = java_methods_named(lowering, super, method->name);
        size_t count = 0;
        for (size_t j = 0; method->parameter_types.count > 0 && j < rivals.count; j++)
            count += rivals.items[j]->parameter_types.count == method->parameter_types.count;
        if (count > 1)
            java_unsupported(lowering, syntax->span,
                             "a class whose %s may override several methods", method->name);
    }
}

Expression *java_lower_new(Lowering *lowering, const Syntax *syntax)
{
    Checker *checker = lowering->checker;
    Invocation invocation = {.span = syntax->type->span};
    java_take_context(lowering, syntax, &invocation);
    Expression *outer = syntax->left ? java_lower_expression(lowering, syntax->left) : NULL;
    const JavaType *type = created_type(lowering, syntax->type, outer);
    invocation.arguments = java_lower_arguments(lowering, syntax->items);
    invocation.object = type;
    if (syntax->type->is_diamond && type->kind == JAVA_CLASS && !full(type)->name) {
        invocation.diamond = class_entry(type->class);
        type = java_approximation(checker, type);
    }
    invocation.is_by_heir = syntax->declaration != NULL;
    bool is_chosen = can_create(lowering, syntax, type);
    if (is_chosen && type->class->is_interface)
        invocation.object = class_entry(checker->program->object)->raw;
    is_chosen = is_chosen && choose_constructor(lowering, &invocation, outer);
    if (is_chosen && invocation.diamond &&
        (!syntax->declaration || invocation.target || invocation.is_standalone))
        type = invocation.result;
    MethodEntry *super_constructor = is_chosen ? invocation.method : NULL;
    Expression *creation =
        java_expression(lowering, EXPRESSION_NEW, syntax->span, type, NULL, NULL);
    if (syntax->declaration && type->kind == JAVA_CLASS) {
        ClassEntry *class =
            declare_anonymous(lowering, syntax->declaration, type, super_constructor);
        class->has_diamond = invocation.diamond != NULL;
        if (invocation.diamond)
            refuse_unclear_overriding(lowering, syntax, type);
        creation->type = class->type;
        invocation.method = class->constructors.items[0];
        if (class->is_inner)
            PUSH(lowering->arena, &creation->operands,
                 java_local(lowering, syntax->span, lowering->method->self));
    }
    if (!is_chosen)
        return java_broken(lowering, syntax->span);
    for (size_t i = 0; i < invocation.arguments.count; i++)
        PUSH(lowering->arena, &creation->operands, invocation.arguments.items[i]);
    REQUIRE(invocation.method);
    java_use_method(checker, invocation.method);
    creation->method = &invocation.method->method;
    if (super_constructor && syntax->declaration)
        java_pass_captures(lowering, creation, super_constructor->method.owner);
    java_pass_captures(lowering, creation, creation->method->owner);
    creation->is_hidden = syntax->is_hidden;
    return java_note_poly(lowering, &invocation, java_guard_key_order(lowering, creation, type));
}
