#include "front/spec/typing.h"

#include "front/spec/resolve_name.h"

#include <stdarg.h>
#include <string.h>

static Sort *infer(Typing *typing, Phrase *phrase, Reading reading);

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

static Sort *simple(const Typing *typing, SortKind kind)
{
    return sort_new(typing->arena, kind, NULL, NULL);
}

static const char *quote(const Typing *typing, const Phrase *phrase)
{
    enum { LONGEST = 60 };
    if (phrase->span.end - phrase->span.start > LONGEST)
        return "this";
    return arena_format(typing->arena, "'%s'", span_text(typing->arena, phrase->span));
}

static const char *advice(const Phrase *phrase, Sort *expected)
{
    if (phrase_is(phrase, OPERATION_DEFINES) || phrase->is_after_defines)
        return "; '==' takes all that follows it, so write '=' for equality";
    if (phrase->kind == PHRASE_LIST && phrase->operands.count == 1)
        return "; an array's element is written 'a.[i]'";
    if (phrase->kind == PHRASE_NAME && phrase->symbol && phrase->symbol->kind == SYMBOL_FIELD &&
        sort_solved(expected)->kind != SORT_FUNCTION)
        return "; it is an instance field, so name its object, as in 'x..field'";
    return "";
}

static void require(Typing *typing, const Phrase *phrase, Sort *expected)
{
    if (typing->failed || sort_unify(phrase->sort, expected))
        return;
    typing_fail(typing, phrase->span, "%s has type %s, but %s is needed here%s",
                quote(typing, phrase), sort_print(typing->arena, phrase->sort),
                sort_print(typing->arena, expected), advice(phrase, expected));
}

static void check(Typing *typing, Phrase *phrase, Sort *expected, Reading reading)
{
    infer(typing, phrase, reading);
    require(typing, phrase, expected);
}

static void restrict_sort(Typing *typing, RestrictionKind kind, Sort *sort, Span span)
{
    PUSH(typing->arena, &typing->restrictions, (Restriction){kind, sort, NULL, span});
}

static const JavaType *element_type(const JavaType *array)
{
    return array && array->kind == JAVA_ARRAY ? array->element : NULL;
}

static Sort *sort_of_java(const Typing *typing, const JavaType *type)
{
    return sort_of_type(typing->arena, java_logic_type(typing->scope->resolver->logic, type));
}

/* The result of applying something of sort `function`, which `whole` starts with, to `argument`. */
static Sort *apply(Typing *typing, const Phrase *whole, Sort *function, Phrase *argument,
                   Reading reading)
{
    Sort *shape = sort_new(typing->arena, SORT_FUNCTION, sort_unknown(typing->arena),
                           sort_unknown(typing->arena));
    if (!typing->failed && !sort_unify(shape, function)) {
        Phrase applied = {.span = {whole->span.source, whole->span.start + whole->is_parenthesised,
                                   argument->span.start}};
        typing_fail(typing, argument->span, "%s has type %s and takes no argument%s",
                    quote(typing, &applied), sort_print(typing->arena, function),
                    argument->kind == PHRASE_LIST ? "; an array's element is written 'a.[i]'"
                                                  : "; is an operator missing?");
    }
    check(typing, argument, shape->first, reading);
    return shape->second;
}

static Sort *signature(Typing *typing, const Phrase *phrase)
{
    Resolver *resolver = typing->scope->resolver;
    const Sort **written = &resolver->signatures[phrase->operation];
    if (!*written) {
        const char *text = operation_get(phrase->operation)->signature;
        Excerpt excerpt = {text, {NULL, 0, (uint32_t)strlen(text)}};
        *written = parse_sort(resolver->arena, resolver->diagnostics, excerpt);
    }
    SortList variables = {0};
    Sort *sort = sort_instance(typing->arena, *written, &variables);
    for (size_t index = 0; index < variables.count; index++) {
        Sort *variable = variables.items[index];
        if (strcmp(variable->name, "'n") == 0)
            restrict_sort(typing, RESTRICTION_INT_OR_SET, variable, phrase->span);
        else if (strcmp(variable->name, "'e") == 0)
            restrict_sort(typing, RESTRICTION_ELEMENT, variable, phrase->span);
    }
    return sort;
}

static Reading operand_reading(const Phrase *phrase, size_t index, const Sort *remaining)
{
    bool is_access =
        phrase_is(phrase, OPERATION_FIELD_READ) || phrase_is(phrase, OPERATION_FIELD_WRITE);
    if (is_access && index == 0)
        return READING_FUNCTION;
    const Sort *parameter = remaining->kind == SORT_FUNCTION ? remaining->first : NULL;
    if (parameter && parameter->kind == SORT_LIST)
        return READING_FUNCTION;
    return parameter && parameter->kind == SORT_FUNCTION ? READING_APPLIED : READING_VALUE;
}

/* The Java type of an array decides which contents are meant, if nothing else does. */
static void suggest_elements(Typing *typing, Sort *state, const Phrase *array)
{
    const JavaType *element = element_type(array->java_type);
    if (typing->failed || !element)
        return;
    Sort *held = sort_solved(sort_solved(state)->second)->second;
    PUSH(typing->arena, &typing->restrictions,
         (Restriction){RESTRICTION_LIKELY, held, sort_of_java(typing, element), array->span});
}

static Sort *infer_operation(Typing *typing, Phrase *phrase)
{
    Phrase **operands = phrase->operands.items;
    Sort *sort = phrase->signature = signature(typing, phrase);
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

static Sort *infer_application(Typing *typing, Phrase *phrase)
{
    Phrase **operands = phrase->operands.items;
    Sort *sort = infer(typing, operands[0], READING_APPLIED);
    for (size_t index = 1; index < phrase->operands.count; index++)
        sort = apply(typing, phrase, sort, operands[index], READING_VALUE);
    phrase->java_type = operands[0]->java_type;
    return sort;
}

static bool can_change(const Typing *typing, const Phrase *field)
{
    const Table *declarations = &typing->scope->resolver->declarations;
    const Field *declared = field->symbol ? table_get(declarations, field->symbol) : NULL;
    return field->kind != PHRASE_OLD && !(declared && declared->is_final);
}

/* The `old e` that a chain of selections starts with, if no parentheses make it plain. */
static Phrase *leading_old(Phrase *phrase)
{
    while (!phrase->is_parenthesised &&
           (phrase->kind == PHRASE_FIELD || phrase->kind == PHRASE_ELEMENT))
        phrase = phrase->operands.items[0];
    return phrase->kind == PHRASE_OLD && !phrase->is_parenthesised ? phrase : NULL;
}

static void warn_of_old(Typing *typing, const Phrase *selection)
{
    Phrase *old = leading_old(selection->operands.items[0]);
    if (!old || old->was_warned_of || typing->failed)
        return;
    old->was_warned_of = true;
    Span rest = {old->span.source, old->span.end, selection->operands.items[1]->span.end};
    const char *base = span_text(typing->arena, old->operands.items[0]->span);
    const char *path = arena_format(typing->arena, "%s%s", span_text(typing->arena, rest),
                                    selection->kind == PHRASE_ELEMENT ? "]" : "");
    diagnose(typing->scope->resolver->diagnostics, SEVERITY_WARNING, old->span,
             "this means '(old %s)%s', which reads the present state; for the value on entry, "
             "write 'old (%s%s)'",
             base, path, base, path);
}

static Sort *infer_selection(Typing *typing, Phrase *phrase)
{
    Phrase *object = phrase->operands.items[0];
    Phrase *field = phrase->operands.items[1];
    infer(typing, object, READING_VALUE);
    if (field->kind == PHRASE_NAME && !field->sort && !typing->failed)
        resolve_selected(typing, field, object->java_type);
    Sort *shape = sort_new(typing->arena, SORT_FUNCTION, sort_unknown(typing->arena),
                           sort_unknown(typing->arena));
    if (!sort_unify(shape, infer(typing, field, READING_APPLIED)))
        typing_fail(typing, field->span, "%s is no instance field; it has type %s",
                    quote(typing, field), sort_print(typing->arena, field->sort));
    require(typing, object, shape->first);
    if (phrase_is(field, OPERATION_ARRAY_STATE))
        suggest_elements(typing, field->sort, object);
    if (can_change(typing, field))
        warn_of_old(typing, phrase);
    phrase->java_type = field->java_type;
    return shape->second;
}

static Sort *infer_element(Typing *typing, Phrase *phrase)
{
    Phrase *array = phrase->operands.items[0];
    check(typing, array, simple(typing, SORT_OBJECT), READING_VALUE);
    check(typing, phrase->operands.items[1], simple(typing, SORT_INT), READING_VALUE);
    warn_of_old(typing, phrase);
    phrase->java_type = element_type(array->java_type);
    if (phrase->java_type)
        return sort_of_java(typing, phrase->java_type);
    Sort *element = sort_unknown(typing->arena);
    restrict_sort(typing, RESTRICTION_ELEMENT, element, phrase->span);
    return element;
}

static Sort *infer_old(Typing *typing, Phrase *phrase, Reading reading)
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
    Phrase *operand = phrase->operands.items[0];
    Sort *sort = infer(typing, operand, reading);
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

static Sort *declare(Typing *typing, Phrase *pattern)
{
    Phrase **parts = pattern->operands.items;
    if (pattern->kind == PHRASE_NAME) {
        pattern->sort = sort_unknown(typing->arena);
        PUSH(typing->arena, &typing->bound, pattern);
    } else if (pattern->kind == PHRASE_TYPED) {
        pattern->sort = declare(typing, parts[0]);
        require(typing, parts[0],
                sort_instance(typing->arena, pattern->written, &typing->variables));
    } else {
        Sort *first = declare(typing, parts[0]);
        pattern->sort = sort_new(typing->arena, SORT_PAIR, first, declare(typing, parts[1]));
    }
    return pattern->sort;
}

static Sort *infer_binder(Typing *typing, Phrase *phrase)
{
    size_t outer = typing->bound.count;
    Sort *variable = declare(typing, phrase->operands.items[0]);
    Sort *body =
        phrase->binder == TERM_LAMBDA ? sort_unknown(typing->arena) : simple(typing, SORT_BOOL);
    check(typing, phrase->operands.items[1], body, READING_VALUE);
    typing->bound.count = outer;
    if (phrase->binder == TERM_COMPREHENSION)
        return sort_new(typing->arena, SORT_SET, variable, NULL);
    return phrase->binder == TERM_LAMBDA ? sort_new(typing->arena, SORT_FUNCTION, variable, body)
                                         : body;
}

static Sort *infer_let(Typing *typing, Phrase *phrase)
{
    Phrase **operands = phrase->operands.items;
    size_t outer = typing->bound.count;
    infer(typing, operands[1], READING_VALUE);
    require(typing, operands[1], declare(typing, operands[0]));
    if (operands[0]->kind == PHRASE_NAME || operands[0]->kind == PHRASE_TYPED)
        typing->bound.items[outer]->java_type = operands[1]->java_type;
    Sort *sort = infer(typing, operands[2], READING_VALUE);
    typing->bound.count = outer;
    phrase->java_type = operands[2]->java_type;
    return sort;
}

static Sort *check_all(Typing *typing, Phrase *phrase, Sort *each, Reading reading)
{
    for (size_t index = 0; index < phrase->operands.count; index++)
        check(typing, phrase->operands.items[index], each, reading);
    return each;
}

/* A label or a written type leaves its operand what it is. */
static Sort *infer_wrapped(Typing *typing, Phrase *phrase, Sort *sort, Reading reading)
{
    check_all(typing, phrase, sort, reading);
    phrase->java_type = phrase->operands.items[0]->java_type;
    return sort;
}

static Sort *infer_resolved(Typing *typing, Phrase *phrase, Reading reading)
{
    Arena *arena = typing->arena;
    switch (phrase->kind) {
    case PHRASE_NUMBER:
        return simple(typing, SORT_INT);
    case PHRASE_OPERATION:
        return infer_operation(typing, phrase);
    case PHRASE_APPLY:
        return infer_application(typing, phrase);
    case PHRASE_FIELD:
        return infer_selection(typing, phrase);
    case PHRASE_ELEMENT:
        return infer_element(typing, phrase);
    case PHRASE_OLD:
        return infer_old(typing, phrase, reading);
    case PHRASE_LABEL:
        return infer_wrapped(typing, phrase, sort_unknown(arena), reading);
    case PHRASE_TYPED:
        return infer_wrapped(typing, phrase,
                             sort_instance(arena, phrase->written, &typing->variables), reading);
    case PHRASE_LET:
        return infer_let(typing, phrase);
    case PHRASE_BINDER:
        return infer_binder(typing, phrase);
    case PHRASE_SET:
        return sort_new(arena, SORT_SET,
                        check_all(typing, phrase, sort_unknown(arena), READING_VALUE), NULL);
    case PHRASE_LIST:
        return sort_new(arena, SORT_LIST, check_all(typing, phrase, sort_unknown(arena), reading),
                        NULL);
    default:
        return check_all(typing, phrase, simple(typing, SORT_BOOL), READING_VALUE);
    }
}

static Sort *infer(Typing *typing, Phrase *phrase, Reading reading)
{
    if (!phrase->sort && !typing->failed && phrase->kind == PHRASE_NAME)
        resolve_name(typing, phrase, reading);
    if (!phrase->sort && !typing->failed && phrase->kind == PHRASE_APPLY)
        resolve_application(typing, phrase);
    if (!phrase->sort)
        phrase->sort =
            typing->failed ? sort_unknown(typing->arena) : infer_resolved(typing, phrase, reading);
    return phrase->sort;
}

/* To take such elements for objects would say nothing of the other arrays, against all appearance.
 * The `modifies` clause means all of them. */
static bool needs_element_type(const Typing *typing, const Sort *element)
{
    const Scope *scope = typing->scope;
    return element->kind == SORT_VARIABLE && scope->resolver->has_primitive_arrays &&
           scope->place != PLACE_MODIFIES;
}

static void settle(Typing *typing, const Restriction *restriction)
{
    Sort *sort = sort_solved(restriction->sort);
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

bool typing_check(Typing *typing, Phrase *phrase, Type expected, Reading reading)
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
