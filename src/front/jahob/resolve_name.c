#include "front/jahob/resolve_name.h"

#include "front/jahob/method_name.h"

#include <string.h>

static FormulaNode *bound_declaration(const Typing *typing, const char *name)
{
    for (size_t index = typing->bound.count; index-- > 0;)
        if (strcmp(typing->bound.items[index]->name, name) == 0)
            return typing->bound.items[index];
    return NULL;
}

static void depend(Typing *typing, Deferred *deferred, Span use)
{
    PUSH(typing->arena, &typing->dependencies, (Dependency){deferred, use});
}

static void set_symbol(Typing *typing, FormulaNode *name, Symbol *symbol, const JavaType *java_type)
{
    Resolver *resolver = typing->scope->resolver;
    name->symbol = symbol;
    name->sort = sort_of_type(typing->arena, symbol->type);
    name->java_type = java_type;
    Deferred *definition = table_get(&resolver->definitions, symbol);
    if (definition)
        depend(typing, definition, name->span);
}

/* `name` becomes `object..field`. */
static void become_selection(Typing *typing, FormulaNode *name, FormulaNode *object,
                             FormulaNode *field)
{
    *name = (FormulaNode){
        .kind = NODE_FIELD, .span = name->span, .is_parenthesised = name->is_parenthesised};
    PUSH(typing->arena, &name->operands, object);
    PUSH(typing->arena, &name->operands, field);
}

static FormulaNode *name_phrase(Typing *typing, const char *name, Span span)
{
    FormulaNode *phrase = formula_node_new(typing->arena, NODE_NAME, span);
    phrase->name = name;
    return phrase;
}

static bool may_name(Typing *typing, const FormulaNode *name, Meaning meaning)
{
    const Scope *scope = typing->scope;
    const Field *field = meaning.field;
    const char *secrecy = field_secrecy(scope, field);
    if (secrecy)
        typing_fail(typing, name->span, "%s", secrecy);
    else if (meaning.rival)
        typing_fail(typing, name->span, "'%s' could be '%s' or '%s'; write one of these",
                    name->name, field->symbol->name, meaning.rival->symbol->name);
    else if (scope->public_subject && field->access == ACCESS_PRIVATE && !field->constant &&
             field != field->owner->hidden)
        typing_fail(typing, name->span,
                    "'%s' is private, so %s cannot name it; define a public specvar for it",
                    field->name, scope->public_subject);
    return !typing->failed;
}

static void take_field(Typing *typing, FormulaNode *name, Meaning meaning, Reading reading)
{
    const Field *field = meaning.field;
    if (!may_name(typing, name, meaning))
        return;
    resolver_refer(typing->scope->resolver, name->span, field->span);
    Resolver *resolver = typing->scope->resolver;
    if (field->is_jml)
        table_put(resolver->arena, &resolver->named_by_jahob, field, field);
    bool is_of_this =
        meaning.is_own && !field->is_static && typing->scope->self &&
        (reading == READING_VALUE ||
         (reading == READING_APPLIED && field->symbol->type->second->kind == TYPE_FUNCTION));
    if (!is_of_this) {
        set_symbol(typing, name, field->symbol, field->type);
        return;
    }
    FormulaNode *selected = name_phrase(typing, name->name, name->span);
    set_symbol(typing, selected, field->symbol, field->type);
    become_selection(typing, name, name_phrase(typing, "this", name->span), selected);
}

static void take_meaning(Typing *typing, FormulaNode *name, Meaning meaning, Reading reading)
{
    Resolver *resolver = typing->scope->resolver;
    if (meaning.field) {
        take_field(typing, name, meaning, reading);
    } else if (meaning.class) {
        resolver_refer(resolver, name->span, meaning.class->span);
        set_symbol(typing, name, meaning.class->symbol, NULL);
    } else {
        if (meaning.is_out_of_scope)
            diagnose(resolver->diagnostics, SEVERITY_WARNING, name->span,
                     "'%s' is not in scope here, so it may have any value", name->name);
        resolver_refer(resolver, name->span, meaning.variable->span);
        set_symbol(typing, name, meaning.variable->symbol, meaning.variable->type);
    }
}

static void take_declaration(Typing *typing, FormulaNode *name, FormulaNode *declaration)
{
    resolver_refer(typing->scope->resolver, name->span, declaration->span);
    name->declaration = declaration;
    name->sort = declaration->sort;
    name->java_type = declaration->java_type;
}

static void take_this(Typing *typing, FormulaNode *name)
{
    JavaType *type = NEW(typing->arena, JavaType);
    *type = (JavaType){.kind = JAVA_CLASS, .class = typing->scope->class};
    if (typing->scope->self)
        set_symbol(typing, name, typing->scope->self, type);
    else
        typing_fail(typing, name->span, "there is no 'this' in a static context");
}

static void add_invariant(Typing *typing, FormulaNode *phrase, Deferred *invariant)
{
    PUSH(typing->arena, &phrase->invariants, invariant);
    depend(typing, invariant, phrase->span);
}

static bool is_own_invariant(const Scope *scope, const Class *owner)
{
    return owner == scope->class || owner->claimed_by == scope->class;
}

/* Those that the scope can name: its class's, those of the classes it claims, and public ones. */
static DeferredList visible_invariants(const Scope *scope)
{
    const Resolver *resolver = scope->resolver;
    DeferredList found = {0};
    for (int is_own = 1; is_own >= 0; is_own--)
        for (size_t index = 0; index < resolver->program->classes.count; index++) {
            const Class *class = resolver->program->classes.items[index];
            const DeferredList *list = table_get(&resolver->invariants, class);
            if (!list || is_own_invariant(scope, class) != is_own)
                continue;
            for (size_t member = 0; member < list->count; member++)
                if (is_own || list->items[member]->invariant.is_public)
                    PUSH(resolver->scratch, &found, list->items[member]);
        }
    return found;
}

static void become_invariants(Typing *typing, FormulaNode *phrase)
{
    phrase->kind = NODE_INVARIANTS;
    phrase->operands.count = 0;
    phrase->sort = sort_new(typing->arena, SORT_BOOL, NULL, NULL);
}

static void take_all_invariants(Typing *typing, FormulaNode *name)
{
    DeferredList visible = visible_invariants(typing->scope);
    become_invariants(typing, name);
    for (size_t index = 0; index < visible.count; index++) {
        const Invariant *invariant = &visible.items[index]->invariant;
        if (is_own_invariant(typing->scope, invariant->owner) || !invariant->is_ensured)
            add_invariant(typing, name, visible.items[index]);
    }
}

static void take_invariant(Typing *typing, FormulaNode *application, const FormulaNode *name)
{
    Resolver *resolver = typing->scope->resolver;
    DeferredList visible = visible_invariants(typing->scope);
    StringList known = {0};
    Deferred *found = NULL;
    for (size_t index = 0; index < visible.count; index++) {
        Deferred *invariant = visible.items[index];
        if (!invariant->name)
            continue;
        const Class *owner = invariant->invariant.owner;
        const char *qualified = arena_format(typing->arena, "%s.%s", owner->name, invariant->name);
        if ((strcmp(invariant->name, name->name) == 0 || strcmp(qualified, name->name) == 0) &&
            (!found || (owner == typing->scope->class && found->invariant.owner != owner)))
            found = invariant;
        PUSH(typing->arena, &known, invariant->name);
    }
    become_invariants(typing, application);
    if (found) {
        resolver_refer(resolver, name->span, found->span);
        add_invariant(typing, application, found);
    } else {
        resolver_unknown(resolver, name->span, "invariant", name->name, known);
        typing->failed = true;
    }
}

static void fail_unknown(Typing *typing, const FormulaNode *name, const char *kind)
{
    static const char *const words[] = {"True",    "False", "null", "this", "theinv",
                                        "theinvs", "old",   "card", "ALL",  "EX"};
    const Scope *scope = typing->scope;
    if (formula_node_is_name(name, "result") && scope->method) {
        typing_fail(typing, name->span, "%s",
                    scope->method->result ? "'result' can stand only in 'ensures'"
                                          : "this method returns nothing, so it has no 'result'");
        return;
    }
    StringList known = {0};
    for (size_t index = 0; index < typing->bound.count; index++)
        PUSH(typing->arena, &known, typing->bound.items[index]->name);
    names_in_scope(scope, name->name, &known);
    for (size_t index = 0; index < COUNT_OF(words); index++)
        PUSH(typing->arena, &known, words[index]);
    for (OperationKind operation = 0; operation < OPERATION_COUNT; operation++)
        if (operation_get(operation)->name)
            PUSH(typing->arena, &known, operation_get(operation)->name);
    resolver_unknown(scope->resolver, name->span, kind, name->name, known);
    typing->failed = true;
}

static bool become_operation(FormulaNode *name)
{
    name->operation = name->is_escaped ? OPERATION_NONE : operation_named(name->name);
    if (name->operation != OPERATION_NONE)
        name->kind = NODE_OPERATION;
    return name->operation != OPERATION_NONE;
}

/* Whether the name starts with a value, so that its dots select fields as they do in Java. */
static bool starts_with_value(const Typing *typing, const char *name)
{
    size_t dots = 0;
    for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.'))
        dots++;
    if (dots > NESTING_LIMIT)
        return false;
    for (const char *dot = strchr(name, '.'); dot; dot = strchr(dot + 1, '.')) {
        const char *prefix = arena_string(typing->arena, name, (size_t)(dot - name));
        Meaning meaning = find_name(typing->scope, prefix, false);
        if (strcmp(prefix, "this") == 0 || bound_declaration(typing, prefix) || meaning.variable ||
            meaning.field)
            return true;
    }
    return false;
}

static void split_selection(Typing *typing, FormulaNode *name)
{
    const char *dot = strrchr(name->name, '.');
    Span object = name->span;
    Span field = name->span;
    if (!name->is_parenthesised && strlen(dot) < object.end - object.start) {
        object.end -= (uint32_t)strlen(dot);
        field.start = object.end + 1;
    }
    const char *prefix = arena_string(typing->arena, name->name, (size_t)(dot - name->name));
    become_selection(typing, name, name_phrase(typing, prefix, object),
                     name_phrase(typing, dot + 1, field));
}

static bool becomes_method(Typing *typing, FormulaNode *name)
{
    Method *method = method_named(typing, name);
    if (!method)
        return false;
    if (!method->self || strchr(name->name, '.') || !typing->scope->self) {
        take_method(typing, name, method);
        return true;
    }
    FormulaNode *selected = name_phrase(typing, name->name, name->span);
    take_method(typing, selected, method);
    become_selection(typing, name, name_phrase(typing, "this", name->span), selected);
    return true;
}

void resolve_name(Typing *typing, FormulaNode *name, Reading reading)
{
    FormulaNode *declaration = bound_declaration(typing, name->name);
    if (declaration) {
        take_declaration(typing, name, declaration);
        return;
    }
    if (formula_node_is_name(name, "this")) {
        take_this(typing, name);
        return;
    }
    Meaning meaning = find_name(typing->scope, name->name, name->is_escaped);
    if (meaning_exists(meaning))
        take_meaning(typing, name, meaning, reading);
    else if (formula_node_is_name(name, "theinvs"))
        take_all_invariants(typing, name);
    else if (starts_with_value(typing, name->name))
        split_selection(typing, name);
    else if (!become_operation(name) && !becomes_method(typing, name))
        fail_unknown(typing, name, "name");
}

static bool may_be_function(FormulaType *sort)
{
    FormulaTypeKind kind = sort_solved(sort)->kind;
    return kind == SORT_FUNCTION || kind == SORT_VARIABLE;
}

void resolve_selected(Typing *typing, FormulaNode *name, const JavaType *object)
{
    FormulaNode *declaration = bound_declaration(typing, name->name);
    Meaning meaning = find_selected(typing->scope, name->name, object);
    /* A bound variable hides a field only if it is known to be a function. */
    if (declaration && may_be_function(declaration->sort) &&
        (!meaning_exists(meaning) || sort_solved(declaration->sort)->kind == SORT_FUNCTION))
        take_declaration(typing, name, declaration);
    else if (meaning_exists(meaning))
        take_meaning(typing, name, meaning, READING_FUNCTION);
    else if (become_operation(name))
        return;
    else if (method_selected(typing, name, object))
        take_method(typing, name, method_selected(typing, name, object));
    else
        fail_unknown(typing, name, "field");
}

/* A name that is applied means a method with parameters, unless a function of the user's has it. */
static void take_call(Typing *typing, FormulaNode *application)
{
    FormulaNode *head = application->operands.items[0];
    Meaning meaning = find_name(typing->scope, head->name, false);
    const Symbol *rival = meaning.variable ? meaning.variable->symbol : NULL;
    rival = meaning.field && !meaning.field->owner->is_library ? meaning.field->symbol : rival;
    if (head->sort || (rival && rival->type->kind == TYPE_FUNCTION))
        return;
    const Method *method = method_named(typing, head);
    if (method && method->parameters.count > 0) {
        spread_arguments(typing, application, method);
        becomes_method(typing, head);
    }
}

void resolve_application(Typing *typing, FormulaNode *application)
{
    FormulaNodeList *operands = &application->operands;
    const FormulaNode *head = operands->items[0];
    if (head->kind != NODE_NAME || head->is_escaped || bound_declaration(typing, head->name))
        return;
    if (formula_node_is_name(head, "theinv")) {
        if (operands->count == 2 && operands->items[1]->kind == NODE_NAME)
            take_invariant(typing, application, operands->items[1]);
        else
            typing_fail(typing, application->span, "'theinv' takes the name of one invariant");
        return;
    }
    application->operation = operation_named(head->name);
    if (application->operation == OPERATION_NONE) {
        take_call(typing, application);
        return;
    }
    application->kind = NODE_OPERATION;
    *operands = (FormulaNodeList){operands->items + 1, operands->count - 1, operands->count - 1};
}
