/* Class literals, and comparisons of the classes of objects. Two objects have the same class if
 * they are instances of the same classes, so such a comparison waits until all are declared. */
#include "front/java/lower/lowering.h"

#include <string.h>

enum { MOST_SUBCLASSES = 64 };

Expression *java_lower_class_literal(Lowering *lowering, const Syntax *syntax)
{
    Checker *checker = lowering->checker;
    const JavaType *named = java_named_type(lowering, syntax->left);
    const ClassEntry *class = java_find_class(checker, "java.lang.Class");
    if (!class || full(class->type)->arguments.count != 1)
        return java_unsupported(lowering, syntax->span, "a class literal");
    if (named->class && named->class->is_enum)
        PUSH(lowering->arena, &checker->enum_mentions,
             (EnumMention){lowering->method, syntax->span, named->class, false});
    /* The library can get at the constants through it, so the call graph counts it as a read. */
    if (named->class && named->class->is_enum)
        java_complete_class(checker, class_entry(named->class));
    if (named->class && class_entry(named->class)->enum_constants.count > 0)
        java_field(lowering, syntax->span, class_entry(named->class)->enum_constants.items[0],
                   NULL);
    FullType *type = java_type_new(checker, JAVA_CLASS, class->raw->class);
    PUSH(lowering->arena, &type->arguments,
         is_reference(named) ? java_erasure(checker, named) : java_boxed_type(checker, named));
    MethodEntry *maker = java_library_method(checker, "java.lang.Implicit", "classObject");
    return java_hidden_cast(lowering, java_invoke(lowering, syntax->span, maker, NULL),
                            &type->erased);
}

static bool asks_for_class(const Syntax *syntax)
{
    return syntax->kind == SYNTAX_CALL && syntax->items.count == 0 &&
           strcmp(syntax->name, "getClass") == 0;
}

/* What the comparison is about: `this`, or a class that is named. NULL if it is neither. */
static Class *known_side(Lowering *lowering, const Syntax *side)
{
    const Syntax *left = side->left;
    if (asks_for_class(side) && (!left || (left->kind == SYNTAX_THIS && !left->left)))
        return lowering->method->self ? &lowering->class->class : NULL;
    return side->kind == SYNTAX_CLASS_LITERAL ? java_named_type(lowering, side->left)->class : NULL;
}

static Expression *is_instance(Lowering *lowering, Span span, Expression *object, Class *class)
{
    Expression *test = java_expression(lowering, EXPRESSION_INSTANCE_OF, span,
                                       primitive(lowering, JAVA_BOOLEAN), object, NULL);
    test->tested = class_entry(class)->raw;
    java_use_type(lowering->checker, test->tested);
    return test;
}

Expression *java_compare_classes(Lowering *lowering, const Syntax *syntax)
{
    if (syntax->token != JT_EQUAL && syntax->token != JT_NOT_EQUAL)
        return NULL;
    Span span = syntax->span;
    bool is_left = known_side(lowering, syntax->left);
    const Syntax *known = is_left ? syntax->left : syntax->right;
    const Syntax *other = is_left ? syntax->right : syntax->left;
    Class *class = known_side(lowering, known);
    if (!class || class->is_interface || (class->is_library && !class->is_final) ||
        !asks_for_class(other) || !other->left || other->left->kind == SYNTAX_SUPER)
        return NULL;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *object = java_save(lowering, block, java_lower_expression(lowering, other->left));
    if (!is_reference(object->type))
        return java_error(lowering, object->span, "expected an object");
    java_append(lowering, block, java_null_check(lowering, object));
    ClassTest test = {lowering->entry, is_instance(lowering, span, object, class), NULL};
    if (asks_for_class(known))
        test.self = java_local(lowering, span, lowering->method->self);
    PUSH(lowering->arena, &lowering->checker->class_tests, test);
    Expression *result = test.test;
    if (syntax->token == JT_NOT_EQUAL)
        result = java_expression(lowering, EXPRESSION_NOT, span, result->type, result, NULL);
    return java_sequence(lowering, block, result);
}

static void finish_test(Checker *checker, ClassTest test)
{
    Lowering lowering = java_lowering_new(checker, test.entry);
    Span span = test.test->span;
    Expression *object = test.test->operands.items[0];
    const Class *class = test.test->tested->class;
    Expression *same = arena_copy(checker->arena, test.test, sizeof *same);
    size_t subclasses = 0;
    /* It is too late to refuse a clause of a specification, whose entry has no name. */
    size_t most = test.entry->method.name ? MOST_SUBCLASSES : SIZE_MAX;
    ClassEntryList own = checker->user_classes;
    ClassEntryList compiled = checker->library_classes;
    for (size_t i = 0; i < own.count + compiled.count && subclasses <= most; i++) {
        Class *subclass = &(i < own.count ? own.items[i] : compiled.items[i - own.count])->class;
        if (subclass == class || !class_is_subtype(subclass, class))
            continue;
        subclasses++;
        Expression *expected = test.self ? is_instance(&lowering, span, test.self, subclass)
                                         : java_constant(&lowering, span, same->type, 0);
        same = java_and_then(&lowering, span, same,
                             java_binary(&lowering, span, OPERATOR_EQUAL, JAVA_BOOLEAN,
                                         is_instance(&lowering, span, object, subclass), expected));
    }
    if (subclasses > most)
        java_unsupported(&lowering, span, "a comparison with the class of a %s", class->name);
    *test.test = *same;
}

void java_finish_class_tests(Checker *checker)
{
    for (size_t i = 0; i < checker->class_tests.count; i++)
        finish_test(checker, checker->class_tests.items[i]);
}
