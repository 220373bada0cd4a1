#include "front/jahob/typing.h"

#include "front/jahob/resolve_name.h"

#include <stdarg.h>
#include <string.h>

static FormulaType *infer(Typing *typing, FormulaNode *phrase, Reading reading);

void typing_fail(Typing *typing, Span span, const char *format, ...)
{
    if (typing->failed)
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_format_list(typing->arena, format, arguments);
    va_end(arguments);
    resolver_error(typing->scope->resolver, span, "%s", message);
    typing->failed = true;
}

static FormulaType *simple(const Typing *typing, FormulaTypeKind kind)
{
    return sort_new(typing->arena, kind, NULL, NULL);
}

static const char *quote(const Typing *typing, const FormulaNode *phrase)
{
    enum { LONGEST = 60 };
    if (phrase->span.end - phrase->span.start > LONGEST)
        return "this";
    return arena_format(typing->arena, "'%s'", span_text(typing->arena, phrase->span));
}

static const char *advice(const FormulaNode *phrase, FormulaType *expected)
{
    if (formula_node_is(phrase, OPERATION_DEFINES) || phrase->is_after_defines)
        return "; '==' takes all that follows it, so write '=' for equality";
    if (phrase->kind == NODE_LIST && phrase->operands.count == 1)
        return "; an array's element is written 'a.[i]'";
    if (phrase->kind == NODE_NAME && phrase->symbol && phrase->symbol->kind == SYMBOL_FIELD &&
        sort_solved(expected)->kind != SORT_FUNCTION)
        return "; it is an instance field, so name its object, as in 'x..field'";
    return "";
}

static void require(Typing *typing, const FormulaNode *phrase, FormulaType *expected)
{
    if (typing->failed || sort_unify(phrase->sort, expected))
        return;
    typing_fail(typing, phrase->span, "%s has type %s, but %s is needed here%s",
                quote(typing, phrase), sort_print(typing->arena, phrase->sort),
                sort_print(typing->arena, expected), advice(phrase, expected));
}

static void check(Typing *typing, FormulaNode *phrase, FormulaType *expected, Reading reading)
{
    infer(typing, phrase, reading);
    require(typing, phrase, expected);
}

static void restrict_sort(Typing *typing, RestrictionKind kind, FormulaType *sort, Span span)
{
    PUSH(typing->arena, &typing->restrictions, (Restriction){kind, sort, NULL, span});
}

static const JavaType *element_type(const JavaType *array)
{
    return array && array->kind == JAVA_ARRAY ? array->element : NULL;
}

static FormulaType *sort_of_java(const Typing *typing, const JavaType *type)
{
    return sort_of_type(typing->arena, java_logic_type(typing->scope->resolver->logic, type));
}

/* The result of applying something of sort `function`, which `whole` starts with, to `argument`. */
static FormulaType *apply(Typing *typing, const FormulaNode *whole, FormulaType *function,
                          FormulaNode *argument, Reading reading)
{
    FormulaType *shape = sort_new(typing->arena, SORT_FUNCTION, sort_unknown(typing->arena),
                                  sort_unknown(typing->arena));
    if (!typing->failed && !sort_unify(shape, function)) {
        FormulaNode applied = {.span = {whole->span.source,
                                        whole->span.start + whole->is_parenthesised,
                                        argument->span.start}};
        typing_fail(typing, argument->span, "%s has type %s and takes no argument%s",
                    quote(typing, &applied), sort_print(typing->arena, function),
                    argument->kind == NODE_LIST ? "; an array's element is written 'a.[i]'"
                                                : "; is an operator missing?");
    }
    check(typing, argument, shape->first, reading);
    return shape->second;
}

static FormulaType *signature(Typing *typing, const FormulaNode *phrase)
{
    Resolver *resolver = typing->scope->resolver;
    const FormulaType **written = &resolver->signatures[phrase->operation];
    if (!*written) {
        const char *text = operation_get(phrase->operation)->signature;
        Excerpt excerpt = {text, {NULL, 0, (uint32_t)strlen(text)}};
        *written = parse_sort(resolver->arena, resolver->diagnostics, excerpt);
    }
    FormulaTypeList variables = {0};
    FormulaType *sort = sort_instance(typing->arena, *written, &variables);
    for (size_t index = 0; index < variables.count; index++) {
        FormulaType *variable = variables.items[index];
        if (strcmp(variable->name, "'n") == 0)
            restrict_sort(typing, RESTRICTION_INT_OR_SET, variable, phrase->span);
        else if (strcmp(variable->name, "'e") == 0)
            restrict_sort(typing, RESTRICTION_ELEMENT, variable, phrase->span);
    }
    return sort;
}

static Reading operand_reading(const FormulaNode *phrase, size_t index,
                               const FormulaType *remaining)
{
    bool is_access = formula_node_is(phrase, OPERATION_FIELD_READ) ||
                     formula_node_is(phrase, OPERATION_FIELD_WRITE);
    if (is_access && index == 0)
        return READING_FUNCTION;
    const FormulaType *parameter = remaining->kind == SORT_FUNCTION ? remaining->first : NULL;
    if (parameter && parameter->kind == SORT_LIST)
        return READING_FUNCTION;
    return parameter && parameter->kind == SORT_FUNCTION ? READING_APPLIED : READING_VALUE;
}

/* The Java type of an array decides which contents are meant, if nothing else does. */
static void suggest_elements(Typing *typing, FormulaType *state, const FormulaNode *array)
{
    const JavaType *element = element_type(array->java_type);
    if (typing->failed || !element)
        return;
    FormulaType *held = sort_solved(sort_solved(state)->second)->second;
    PUSH(typing->arena, &typing->restrictions,
         (Restriction){RESTRICTION_LIKELY, held, sort_of_java(typing, element), array->span});
}

static bool may_be(FormulaType *sort, FormulaTypeKind kind)
{
    return sort_solved(sort)->kind == kind || sort_solved(sort)->kind == SORT_VARIABLE;
}

/* In `f[x := v]`, an instance field that holds a function is the whole field only if `x` can be an
 * object and `v` such a function. Otherwise it is the function that `this` holds. */
static FormulaType *infer_update(Typing *typing, FormulaNode *update)
{
    FormulaNode **operands = update->operands.items;
    FormulaType *after_function = update->signature->second;
    FormulaType *after_point = apply(typing, update, after_function, operands[1], READING_VALUE);
    FormulaType *result = apply(typing, update, after_point, operands[2], READING_VALUE);
    bool is_whole = may_be(after_function->first, SORT_OBJECT) &&
                    may_be(after_function->second->first, SORT_FUNCTION);
    check(typing, operands[0], update->signature->first,
          is_whole ? READING_FUNCTION : READING_APPLIED);
    return result;
}

static bool updates_a_name(const FormulaNode *phrase)
{
    return phrase->operation == OPERATION_FIELD_WRITE && phrase->operands.count == 3 &&
           phrase->operands.items[0]->kind == NODE_NAME;
}

static FormulaType *infer_operation(Typing *typing, FormulaNode *phrase)
{
    FormulaNode **operands = phrase->operands.items;
    FormulaType *sort = phrase->signature = signature(typing, phrase);
    if (updates_a_name(phrase))
        return infer_update(typing, phrase);
    if (phrase->operation == OPERATION_DEFINES)
        operands[1]->is_after_defines = true;
    for (size_t index = 0; index < phrase->operands.count; index++)
        sort = apply(typing, phrase, sort, operands[index], operand_reading(phrase, index, sort));
    bool is_array_access =
        phrase->operation == OPERATION_ARRAY_READ || phrase->operation == OPERATION_ARRAY_WRITE;
    if (is_array_access && phrase->operands.count >= 2)
        suggest_elements(typing, operands[0]->sort, operands[1]);
    if (phrase->operation == OPERATION_ARRAY_STATE && phrase->operands.count >= 1)
        suggest_elements(typing, phrase->signature, operands[0]);
    if (phrase->operation == OPERATION_FIELD_READ && phrase->operands.count == 2)
        phrase->java_type = operands[0]->java_type;
    return sort;
}

static FormulaType *infer_application(Typing *typing, FormulaNode *phrase)
{
    FormulaNode **operands = phrase->operands.items;
    FormulaType *sort = infer(typing, operands[0], READING_APPLIED);
    for (size_t index = 1; index < phrase->operands.count; index++)
        sort = apply(typing, phrase, sort, operands[index], READING_VALUE);
    phrase->java_type = operands[0]->java_type;
    return sort;
}

static bool can_change(const Typing *typing, const FormulaNode *field)
{
    const Table *declarations = &typing->scope->resolver->declarations;
    const Field *declared = field->symbol ? table_get(declarations, field->symbol) : NULL;
    return field->kind != NODE_OLD && !(declared && declared->is_final);
}

/* The `old e` that a chain of selections starts with, if no parentheses make it plain. */
static FormulaNode *leading_old(FormulaNode *phrase)
{
    while (!phrase->is_parenthesised &&
           (phrase->kind == NODE_FIELD || phrase->kind == NODE_ELEMENT))
        phrase = phrase->operands.items[0];
    return phrase->kind == NODE_OLD && !phrase->is_parenthesised ? phrase : NULL;
}

static void warn_of_old(Typing *typing, const FormulaNode *selection)
{
    FormulaNode *old = leading_old(selection->operands.items[0]);
    if (!old || old->was_warned_of || typing->failed)
        return;
    old->was_warned_of = true;
    Span rest = {old->span.source, old->span.end, selection->operands.items[1]->span.end};
    const char *base = span_text(typing->arena, old->operands.items[0]->span);
    const char *path = arena_format(typing->arena, "%s%s", span_text(typing->arena, rest),
                                    selection->kind == NODE_ELEMENT ? "]" : "");
    diagnose(typing->scope->resolver->diagnostics, SEVERITY_WARNING, old->span,
             "this means '(old %s)%s', which reads the present state; for the value on entry, "
             "write 'old (%s%s)'",
             base, path, base, path);
}

static FormulaType *infer_selection(Typing *typing, FormulaNode *phrase)
{
    FormulaNode *object = phrase->operands.items[0];
    FormulaNode *field = phrase->operands.items[1];
    infer(typing, object, READING_VALUE);
    if (field->kind == NODE_NAME && !field->sort && !typing->failed)
        resolve_selected(typing, field, object->java_type);
    FormulaType *shape = sort_new(typing->arena, SORT_FUNCTION, sort_unknown(typing->arena),
                                  sort_unknown(typing->arena));
    if (!sort_unify(shape, infer(typing, field, READING_APPLIED)))
        typing_fail(typing, field->span, "%s is no instance field; it has type %s",
                    quote(typing, field), sort_print(typing->arena, field->sort));
    require(typing, object, shape->first);
    if (formula_node_is(field, OPERATION_ARRAY_STATE))
        suggest_elements(typing, field->sort, object);
    if (can_change(typing, field))
        warn_of_old(typing, phrase);
    phrase->java_type = field->java_type;
    return shape->second;
}

static FormulaType *infer_element(Typing *typing, FormulaNode *phrase)
{
    FormulaNode *array = phrase->operands.items[0];
    check(typing, array, simple(typing, SORT_OBJECT), READING_VALUE);
    check(typing, phrase->operands.items[1], simple(typing, SORT_INT), READING_VALUE);
    warn_of_old(typing, phrase);
    phrase->java_type = element_type(array->java_type);
    if (phrase->java_type)
        return sort_of_java(typing, phrase->java_type);
    FormulaType *element = sort_unknown(typing->arena);
    restrict_sort(typing, RESTRICTION_ELEMENT, element, phrase->span);
    return element;
}

static FormulaType *infer_old(Typing *typing, FormulaNode *phrase, Reading reading)
{
    static const char *const places[] = {
        [PLACE_INVARIANT] = "a class invariant",
        [PLACE_DEFINITION] = "a class's definitions",
        [PLACE_REQUIRES] = "'requires', which speaks of the entry state already",
        [PLACE_MODIFIES] = "'modifies', which speaks of the entry state already",
    };
    const Scope *scope = typing->scope;
    if (scope->place < PLACE_ENSURES)
        typing_fail(typing, phrase->span, "'old' cannot stand in %s", places[scope->place]);
    FormulaNode *operand = phrase->operands.items[0];
    FormulaType *sort = infer(typing, operand, reading);
    phrase->java_type = operand->java_type;
    for (size_t index = 0; !typing->failed && index < scope->method->locals.count; index++) {
        const Symbol *local = scope->method->locals.items[index]->symbol;
        if (local == operand->symbol && !table_get(&scope->resolver->definitions, local))
            diagnose(scope->resolver->diagnostics, SEVERITY_WARNING, phrase->span,
                     "the local '%s' has no value on entry, so this is its present value",
                     local->name);
    }
    return sort;
}

static FormulaType *declare(Typing *typing, FormulaNode *pattern)
{
    FormulaNode **parts = pattern->operands.items;
    if (pattern->kind == NODE_NAME) {
        pattern->sort = sort_unknown(typing->arena);
        PUSH(typing->arena, &typing->bound, pattern);
    } else if (pattern->kind == NODE_TYPED) {
        pattern->sort = declare(typing, parts[0]);
        require(typing, parts[0],
                sort_instance(typing->arena, pattern->written, &typing->variables));
    } else {
        FormulaType *first = declare(typing, parts[0]);
        pattern->sort = sort_new(typing->arena, SORT_PAIR, first, declare(typing, parts[1]));
    }
    return pattern->sort;
}

static FormulaType *infer_binder(Typing *typing, FormulaNode *phrase)
{
    size_t outer = typing->bound.count;
    FormulaType *variable = declare(typing, phrase->operands.items[0]);
    FormulaType *body =
        phrase->binder == TERM_LAMBDA ? sort_unknown(typing->arena) : simple(typing, SORT_BOOL);
    check(typing, phrase->operands.items[1], body, READING_VALUE);
    typing->bound.count = outer;
    if (phrase->binder == TERM_COMPREHENSION)
        return sort_new(typing->arena, SORT_SET, variable, NULL);
    return phrase->binder == TERM_LAMBDA ? sort_new(typing->arena, SORT_FUNCTION, variable, body)
                                         : body;
}

static FormulaType *infer_let(Typing *typing, FormulaNode *phrase)
{
    FormulaNode **operands = phrase->operands.items;
    size_t outer = typing->bound.count;
    infer(typing, operands[1], READING_VALUE);
    require(typing, operands[1], declare(typing, operands[0]));
    if (operands[0]->kind == NODE_NAME || operands[0]->kind == NODE_TYPED)
        typing->bound.items[outer]->java_type = operands[1]->java_type;
    FormulaType *sort = infer(typing, operands[2], READING_VALUE);
    typing->bound.count = outer;
    phrase->java_type = operands[2]->java_type;
    return sort;
}

static FormulaType *check_all(Typing *typing, FormulaNode *phrase, FormulaType *each,
                              Reading reading)
{
    for (size_t index = 0; index < phrase->operands.count; index++)
        check(typing, phrase->operands.items[index], each, reading);
    return each;
}

/* A label or a written type leaves its operand what it is. */
static FormulaType *infer_wrapped(Typing *typing, FormulaNode *phrase, FormulaType *sort,
                                  Reading reading)
{
    check_all(typing, phrase, sort, reading);
    phrase->java_type = phrase->operands.items[0]->java_type;
    return sort;
}

static FormulaType *infer_resolved(Typing *typing, FormulaNode *phrase, Reading reading)
{
    Arena *arena = typing->arena;
    switch (phrase->kind) {
    case NODE_NUMBER:
        return simple(typing, SORT_INT);
    case NODE_OPERATION:
        return infer_operation(typing, phrase);
    case NODE_APPLY:
        return infer_application(typing, phrase);
    case NODE_FIELD:
        return infer_selection(typing, phrase);
    case NODE_ELEMENT:
        return infer_element(typing, phrase);
    case NODE_OLD:
        return infer_old(typing, phrase, reading);
    case NODE_LABEL:
        return infer_wrapped(typing, phrase, sort_unknown(arena), reading);
    case NODE_TYPED:
        return infer_wrapped(typing, phrase,
                             sort_instance(arena, phrase->written, &typing->variables), reading);
    case NODE_LET:
        return infer_let(typing, phrase);
    case NODE_BINDER:
        return infer_binder(typing, phrase);
    case NODE_SET:
        return sort_new(arena, SORT_SET,
                        check_all(typing, phrase, sort_unknown(arena), READING_VALUE), NULL);
    case NODE_LIST:
        return sort_new(arena, SORT_LIST, check_all(typing, phrase, sort_unknown(arena), reading),
                        NULL);
    default:
        return check_all(typing, phrase, simple(typing, SORT_BOOL), READING_VALUE);
    }
}

static FormulaType *infer(Typing *typing, FormulaNode *phrase, Reading reading)
{
    if (!phrase->sort && !typing->failed && phrase->kind == NODE_NAME)
        resolve_name(typing, phrase, reading);
    if (!phrase->sort && !typing->failed && phrase->kind == NODE_APPLY)
        resolve_application(typing, phrase);
    if (!phrase->sort)
        phrase->sort =
            typing->failed ? sort_unknown(typing->arena) : infer_resolved(typing, phrase, reading);
    return phrase->sort;
}

/* To take such elements for objects would say nothing of the other arrays, against all appearance.
 * The `modifies` clause means all of them. */
static bool needs_element_type(const Typing *typing, const FormulaType *element)
{
    const Scope *scope = typing->scope;
    return element->kind == SORT_VARIABLE && scope->resolver->has_primitive_arrays &&
           scope->place != PLACE_MODIFIES;
}

static void settle(Typing *typing, const Restriction *restriction)
{
    FormulaType *sort = sort_solved(restriction->sort);
    if (sort->kind == SORT_VARIABLE && restriction->kind != RESTRICTION_ELEMENT)
        sort_unify(sort, restriction->likely ? restriction->likely : simple(typing, SORT_INT));
    else if (restriction->kind == RESTRICTION_INT_OR_SET && sort->kind != SORT_INT &&
             sort->kind != SORT_SET)
        typing_fail(typing, restriction->span, "this needs integers or sets, but has %s",
                    sort_print(typing->arena, sort));
    else if (needs_element_type(typing, sort))
        typing_fail(typing, restriction->span,
                    "nothing says whether these arrays hold obj, int or bool; give an element its "
                    "type, as in '(a.[i] :: int)'");
    else if (restriction->kind == RESTRICTION_ELEMENT && sort->kind > SORT_OBJECT)
        typing_fail(typing, restriction->span, "an array holds obj, int or bool, not %s",
                    sort_print(typing->arena, sort));
}

bool typing_check(Typing *typing, FormulaNode *phrase, Type expected, Reading reading)
{
    static const RestrictionKind order[] = {RESTRICTION_LIKELY, RESTRICTION_INT_OR_SET,
                                            RESTRICTION_ELEMENT};
    check(typing, phrase,
          expected ? sort_of_type(typing->arena, expected) : sort_unknown(typing->arena), reading);
    for (size_t pass = 0; pass < COUNT_OF(order); pass++)
        for (size_t index = 0; index < typing->restrictions.count; index++)
            if (typing->restrictions.items[index].kind == order[pass])
                settle(typing, &typing->restrictions.items[index]);
    return !typing->failed;
}
