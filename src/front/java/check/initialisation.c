/* The JVM initialises a class on its first use (JLS 12.4), in the middle of whichever method that
 * is. Later passes judge that by the initialiser's body. An unsupported initialiser has none, so it
 * is judged here, by as much of it as is modelled: if that changes what lies outside its class, the
 * methods that could set it off are unsupported too. */
#include "front/java/check/checker.h"
#include "program/visit.h"

/* What an initialiser and all that it calls may do. */
typedef struct {
    Checker *checker;
    const Class *class;
    MethodList methods;
    Table seen;
    bool writes_foreign_static;
    bool reads_foreign_object;
    bool writes_heap;
} Effects;

static Method *initialiser_of(const Class *class)
{
    MethodEntryList methods = ((const ClassEntry *)class)->all_methods;
    return &methods.items[methods.count - 1]->method;
}

static void reach(Effects *effects, Method *method)
{
    if (!method || table_get(&effects->seen, method))
        return;
    table_put(effects->checker->arena, &effects->seen, method, method);
    PUSH(effects->checker->arena, &effects->methods, method);
}

/* The class that evaluating this node may initialise, or NULL. */
static const Class *class_used_by(const Expression *expression)
{
    if (expression->kind == EXPRESSION_STATIC)
        return expression->field->owner;
    const Method *method = expression->method;
    return method && (method->is_static || expression->kind == EXPRESSION_NEW) ? method->owner
                                                                               : NULL;
}

static void note_effects(void *context, Expression *expression)
{
    Effects *effects = context;
    reach(effects, expression->method);
    for (size_t i = 0; expression->is_virtual && i < expression->method->overriders.count; i++)
        reach(effects, expression->method->overriders.items[i]);
    const Field *field = expression->field;
    if (expression->kind == EXPRESSION_STATIC && field->owner != effects->class &&
        !field->owner->is_library && field->type->kind >= JAVA_NULL)
        effects->reads_foreign_object = true;
    if (expression->kind != EXPRESSION_ASSIGN && expression->kind != EXPRESSION_COMPOUND)
        return;
    const Expression *place = expression->operands.items[0];
    if (place->kind == EXPRESSION_STATIC)
        effects->writes_foreign_static |= place->field->owner != effects->class;
    else if (place->kind == EXPRESSION_ELEMENT || place->kind == EXPRESSION_FIELD)
        effects->writes_heap |= place->kind == EXPRESSION_ELEMENT || !place->field->is_final;
}

static void reach_callees(Effects *effects)
{
    for (size_t i = 0; i < effects->methods.count; i++) {
        const MethodEntry *method = (const MethodEntry *)effects->methods.items[i];
        if (method->lowered)
            body_visit(&(BodyVisitor){effects, NULL, note_effects}, method->lowered);
    }
}

static void refuse(Method *method, Span span, const char *reason)
{
    if (!method->body)
        return;
    method->unsupported = reason;
    method->unsupported_span = span;
    method->body = NULL;
}

static bool changes_others(Checker *checker, const Class *class)
{
    Effects effects = {.checker = checker, .class = class};
    Method *initialiser = initialiser_of(class);
    if (initialiser->unsupported)
        reach(&effects, initialiser);
    reach_callees(&effects);
    return effects.writes_foreign_static || (effects.reads_foreign_object && effects.writes_heap);
}

static void note_use(void *context, Expression *expression)
{
    Effects *effects = context;
    const Class *used = class_used_by(expression);
    if (used && class_is_subtype(used, effects->class))
        refuse(effects->methods.items[0], expression->span,
               arena_format(effects->checker->arena,
                            "a use of %s, whose static initialiser changes other classes' state",
                            effects->class->name));
}

/* Whether the class has been initialised whenever the method runs. */
static bool runs_after(const Method *method, const Class *class)
{
    return method->owner == class ||
           (!class->is_interface && class_is_subtype(method->owner, class));
}

static void refuse_users(Checker *checker, const Class *class, ClassList *noisy)
{
    for (size_t i = 0; i < checker->used_methods.count; i++) {
        Method *method = &checker->used_methods.items[i]->method;
        if (!method->body || runs_after(method, class))
            continue;
        Effects effects = {.checker = checker, .class = class, .methods = {&method, 1, 1}};
        body_visit(&(BodyVisitor){&effects, NULL, note_use}, method->body);
        if (!method->body && method->kind == METHOD_INITIALISER)
            PUSH(checker->arena, noisy, method->owner);
    }
}

static void refuse_if_too_early(Effects *effects, Method *method, const JavaType *type, Span span)
{
    if (type->class == effects->class)
        refuse(method, span,
               arena_format(effects->checker->arena,
                            "a value of %s, in code that runs while its constants are being made",
                            effects->class->name));
}

static void note_enum_value(void *context, Expression *expression)
{
    Effects *effects = context;
    refuse_if_too_early(effects, effects->methods.items[0], expression->type, expression->span);
}

/* A method that has a value of an enum takes it for granted that all the constants exist. */
static void refuse_early_users(Checker *checker, const ClassEntry *class)
{
    Effects effects = {.checker = checker, .class = &class->class};
    for (size_t i = 0; i < class->enum_constants.count; i++) {
        Expression *creation =
            (Expression *)((const FieldEntry *)class->enum_constants.items[i])->creation;
        Statement statement = {.kind = STATEMENT_EXPRESSION, .expression = creation};
        body_visit(&(BodyVisitor){&effects, NULL, note_effects}, &statement);
    }
    reach_callees(&effects);
    for (size_t i = 0; i < effects.methods.count; i++) {
        Method *method = effects.methods.items[i];
        if (!method->body || method->owner->is_library ||
            (method->kind == METHOD_CONSTRUCTOR && class_is_subtype(method->owner, &class->class)))
            continue;
        Effects user = {.checker = checker, .class = &class->class, .methods = {&method, 1, 1}};
        body_visit(&(BodyVisitor){&user, NULL, note_enum_value}, method->body);
        for (size_t j = 0; j < method->parameters.count; j++)
            refuse_if_too_early(&user, method, method->parameters.items[j]->type, method->span);
    }
}

void java_check_initialisation(Checker *checker)
{
    for (size_t i = 0; i < checker->user_classes.count; i++)
        refuse_early_users(checker, checker->user_classes.items[i]);
    ClassList noisy = {0};
    for (size_t i = 0; i < checker->user_classes.count; i++)
        if (changes_others(checker, &checker->user_classes.items[i]->class))
            PUSH(checker->arena, &noisy, &checker->user_classes.items[i]->class);
    for (size_t i = 0; i < noisy.count; i++)
        refuse_users(checker, noisy.items[i], &noisy);
}
