/* The four loops, as one. */
#include "front/java/lower/heirs.h"
#include "front/java/lower/lowering.h"
#include "program/library.h"
#include "program/visit.h"

static Statement *start_loop(Lowering *lowering, const Syntax *syntax)
{
    Statement *loop = java_statement(lowering, STATEMENT_LOOP, syntax->span);
    for (size_t i = 0; i < syntax->annotations.count; i++)
        PUSH(lowering->arena, &loop->annotations, syntax->annotations.items[i]);
    return loop;
}

static Statement *lower_body(Lowering *lowering, const Syntax *syntax, Statement *loop)
{
    Target target = {TARGET_LOOP, lowering->target, NULL, syntax, loop, {0}};
    lowering->target = &target;
    Statement *body = java_lower_statement(lowering, syntax->body);
    lowering->target = target.outer;
    return body;
}

/* JLS 6.3.2.3: what the condition declares when false outlives a loop that has no break. */
static void keep_bindings(Lowering *lowering, const Syntax *syntax, const Statement *loop,
                          bool has_switch)
{
    size_t scope = lowering->scope.count;
    if (syntax->left)
        java_introduce_bindings(lowering, syntax->left, false);
    if (lowering->scope.count > scope && java_breaks_to(lowering, loop->body, loop))
        lowering->scope.count = scope;
    /* Versions of javac disagree about a break that leaves only a switch, or more than the loop. */
    bool is_disputed = has_switch;
    for (Target *outer = lowering->target; lowering->scope.count > scope && outer;
         outer = outer->outer)
        is_disputed |= outer->statement && java_breaks_to(lowering, loop->body, outer->statement);
    for (size_t i = scope; is_disputed && i < lowering->scope.count; i++)
        lowering->scope.items[i]->type =
            java_unsupported(lowering, syntax->left->span,
                             "a pattern in the test of a loop that %s",
                             has_switch ? "has a switch" : "a labelled break leaves")
                ->type;
}

/* Whether the loop can end, and so what is in scope after it, depends on its test being constant.
 */
static Expression *lower_test(Lowering *lowering, const Syntax *syntax)
{
    Expression *test = java_lower_condition(lowering, syntax);
    if (java_is_doubtful_constant(lowering, test))
        java_unsupported(lowering, test->span,
                         "a loop whose test may be a constant of a missing class");
    return test;
}

static Statement *lower_while(Lowering *lowering, const Syntax *syntax)
{
    Statement *loop = start_loop(lowering, syntax);
    size_t scope = lowering->scope.count;
    if (syntax->left) {
        loop->expression = lower_test(lowering, syntax->left);
        java_introduce_bindings(lowering, syntax->left, true);
    }
    loop->body = lower_body(lowering, syntax, loop);
    if (syntax->others.count > 0)
        loop->update = java_statement(lowering, STATEMENT_BLOCK, syntax->others.items[0]->span);
    for (size_t i = 0; i < syntax->others.count; i++)
        java_lower_into(lowering, loop->update, syntax->others.items[i]);
    lowering->scope.count = scope;
    return loop;
}

static Statement *lower_do(Lowering *lowering, const Syntax *syntax)
{
    Statement *loop = start_loop(lowering, syntax);
    loop->body = lower_body(lowering, syntax, loop);
    Expression *condition = lower_test(lowering, syntax->left);
    Span span = condition->span;
    loop->update = java_jump(lowering, span,
                             java_expression(lowering, EXPRESSION_NOT, span,
                                             primitive(lowering, JAVA_BOOLEAN), condition, NULL),
                             loop);
    return loop;
}

/* A variable of a for-each loop that formulas can name, as x_index for the element x. Its name is
 * not interned, so no name in Java code is equal to it. */
static Expression *declare_helper(Lowering *lowering, Statement *block, const Syntax *syntax,
                                  const char *role, Expression *value)
{
    const char *name = arena_format(lowering->arena, "%s_%s", syntax->declaration->name, role);
    Variable *variable =
        java_new_local(lowering, name, syntax->declaration->name_span, value->type);
    java_append(lowering, block, java_declare(lowering, value->span, variable, value));
    java_bring_into_scope(lowering, variable);
    return java_local(lowering, value->span, variable);
}

/* Starts the loop, with an index that each round adds one to. */
static Expression *count_rounds(Lowering *lowering, Statement *block, const Syntax *syntax,
                                Span span, Statement **loop)
{
    const JavaType *number = primitive(lowering, JAVA_INT);
    Expression *index =
        declare_helper(lowering, block, syntax, "index", java_constant(lowering, span, number, 0));
    *loop = start_loop(lowering, syntax);
    Expression *step = java_binary(lowering, span, OPERATOR_ADD, JAVA_INT, index,
                                   java_constant(lowering, span, number, 1));
    step->kind = EXPRESSION_COMPOUND;
    (*loop)->update = java_effect(lowering, step);
    return index;
}

static Expression *walk_array(Lowering *lowering, Statement *block, const Syntax *syntax,
                              Expression *source, Statement **loop)
{
    Span span = source->span;
    Expression *array = declare_helper(lowering, block, syntax, "array", source);
    Expression *index = count_rounds(lowering, block, syntax, span, loop);
    (*loop)->expression = java_binary(lowering, span, OPERATOR_LESS, JAVA_INT, index,
                                      java_expression(lowering, EXPRESSION_LENGTH, span,
                                                      primitive(lowering, JAVA_INT), array, NULL));
    return java_expression(lowering, EXPRESSION_ELEMENT, span, source->type->element, array, index);
}

static Expression *walk_iterable(Lowering *lowering, Statement *block, const Syntax *syntax,
                                 Expression *source, Statement **loop)
{
    Span span = source->span;
    Expression *iterator =
        declare_helper(lowering, block, syntax, "iterator",
                       java_call_member(lowering, span, source, "iterator", NULL));
    if (source->type->kind == JAVA_CLASS && source->type->class->is_library &&
        is_reference(iterator->type))
        java_append(lowering, block,
                    java_assume(lowering, span,
                                term_differ(lowering->logic, iterator->variable->symbol->term,
                                            term_null(lowering->logic)),
                                "iterator() does not return null"));
    *loop = start_loop(lowering, syntax);
    (*loop)->expression =
        java_convert(lowering, java_call_member(lowering, span, iterator, "hasNext", NULL),
                     primitive(lowering, JAVA_BOOLEAN));
    return java_call_member(lowering, span, iterator, "next", NULL);
}

/* The program's own collections are best known by their iterators. */
static bool is_library_collection(Lowering *lowering, const Expression *source)
{
    const Class *class = source->type->class;
    return class_extends_named(class, "java.util.Collection") && class->is_library &&
           !class->is_compiled && !java_has_heir(lowering, source->span, HEIR_COLLECTION, class);
}

static Expression *step_of_walk(Lowering *lowering, const char *name, Expression *collection,
                                Expression *index, Expression *changes)
{
    Checker *checker = lowering->checker;
    MethodEntry *step = java_library_method(checker, "java.util.Collection", name);
    Expression *call = java_invoke(lowering, collection->span, step, collection);
    call->is_virtual = true;
    if (index) {
        PUSH(lowering->arena, &call->operands, index);
        PUSH(lowering->arena, &call->operands, changes);
    }
    return java_hidden_cast(
        lowering, call,
        java_member_type(checker, collection->type, step->method.owner, step->result_type));
}

/* By an index, as an array is. `collection` is a LOCAL. */
static Expression *walk_collection(Lowering *lowering, Statement *block, const Syntax *syntax,
                                   Expression *collection, Statement **loop)
{
    Expression *changes =
        declare_helper(lowering, block, syntax, "changes",
                       step_of_walk(lowering, "beginWalk$", collection, NULL, NULL));
    Expression *index = count_rounds(lowering, block, syntax, collection->span, loop);
    (*loop)->expression = step_of_walk(lowering, "hasNext$", collection, index, changes);
    return step_of_walk(lowering, "next$", collection, index, changes);
}

typedef struct {
    const Variable *variable;
    bool is_assigned;
} Assignments;

static void note_assignment(void *context, Expression *expression)
{
    Assignments *search = context;
    const Expression *target = expression_target(expression);
    search->is_assigned |= target && target->variable == search->variable;
}

/* The loop reads the program's own variable, which its invariants are about, unless it assigns to
 * that. `collection` is shared by all the reads. */
static void keep_collection(Lowering *lowering, Statement *block, Statement *loop,
                            Expression *collection)
{
    Assignments search = {collection->variable, false};
    body_visit(&(BodyVisitor){&search, NULL, note_assignment}, loop->body);
    if (!search.is_assigned)
        return;
    Span span = collection->span;
    Variable *copy = java_temporary(lowering, span, collection->type);
    copy->outer = loop->scope;
    loop->scope = copy;
    StatementList later = block->statements;
    block->statements = (StatementList){0};
    java_append(
        lowering, block,
        java_declare(lowering, span, copy, java_local(lowering, span, collection->variable)));
    for (size_t i = 0; i < later.count; i++)
        java_append(lowering, block, later.items[i]);
    collection->variable = copy;
}

/* What `var` stands for. The iterator's own `next` may have a narrower type. */
static const JavaType *declared_element(Checker *checker, const JavaType *source,
                                        const Expression *element)
{
    ClassEntry *iterable = java_library_class(checker, "java.lang.Iterable");
    if (is_broken(element) || !java_as_super(checker, source, &iterable->class))
        return element->type;
    return java_member_type(checker, source, &iterable->class,
                            full(iterable->type)->arguments.items[0]);
}

static Statement *lower_for_each(Lowering *lowering, Statement *block, const Syntax *syntax)
{
    Expression *source = java_lower_expression(lowering, syntax->left);
    Statement *loop = NULL;
    bool is_collection = is_library_collection(lowering, source);
    if (is_collection && source->kind != EXPRESSION_LOCAL)
        source = declare_helper(lowering, block, syntax, "collection", source);
    Expression *element = source->type->kind == JAVA_ARRAY
                              ? walk_array(lowering, block, syntax, source, &loop)
                          : is_collection ? walk_collection(lowering, block, syntax, source, &loop)
                                          : walk_iterable(lowering, block, syntax, source, &loop);
    loop->body = java_statement(lowering, STATEMENT_BLOCK, syntax->body->span);
    Variable *variable = java_declare_variable(
        lowering, syntax->declaration, declared_element(lowering->checker, source->type, element));
    java_append(lowering, loop->body,
                java_declare(lowering, syntax->declaration->span, variable,
                             java_convert(lowering, element, variable->type)));
    java_append(lowering, loop->body, lower_body(lowering, syntax, loop));
    if (is_collection)
        keep_collection(lowering, block, loop, source);
    return loop;
}

Statement *java_lower_loop(Lowering *lowering, const Syntax *syntax)
{
    size_t scope = lowering->scope.count;
    size_t switches = lowering->switch_count;
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, syntax->span);
    for (size_t i = 0; i < syntax->items.count; i++)
        java_lower_into(lowering, block, syntax->items.items[i]);
    Statement *loop = syntax->kind == SYNTAX_FOR_EACH ? lower_for_each(lowering, block, syntax)
                      : syntax->kind == SYNTAX_DO     ? lower_do(lowering, syntax)
                                                      : lower_while(lowering, syntax);
    lowering->scope.count = scope;
    keep_bindings(lowering, syntax, loop, lowering->switch_count > switches);
    if (block->statements.count == 0)
        return loop;
    java_append(lowering, block, loop);
    return block;
}
