/* The order in which typed JML becomes part of the program. */
#include "front/jml/jml.h"

#include "front/jml/contract.h"
#include "front/jml/observer.h"
#include "front/spec/resolver.h"
#include "program/visit.h"

static Integers integers_of(unsigned flags)
{
    return flags & JML_CODE_WRAPS  ? INTEGERS_WRAP
           : flags & JML_CODE_MATH ? INTEGERS_MATH
                                   : INTEGERS_CHECKED;
}

/* To all that comes after the Java checker, a ghost or model field is a specvar. */
void jml_declare_specvars(Program *program)
{
    for (size_t i = 0; program->jml && i < program->classes.count; i++) {
        FieldList fields = program->classes.items[i]->fields;
        for (size_t j = 0; j < fields.count; j++) {
            Field *field = fields.items[j];
            if (field->constant || !jml_variable_notes(program->jml, field->span)->type)
                continue;
            field->type = &ghost_type;
            field->is_jml = true;
        }
    }
}

static void apply_modifiers(Jml *jml, Class *class, MethodList *methods)
{
    enum { ARITHMETIC = JML_CODE_WRAPS | JML_CODE_CHECKED | JML_CODE_MATH };
    if (!class->outer && jml_has_defaults(jml, class)) {
        class->integers = integers_of(jml_class_notes(jml, class)->flags);
        class->speaks_jml = true;
    }
    for (size_t i = 0; i < class->methods.count; i++) {
        Method *method = class->methods.items[i];
        if (source_is_stub(class->span.source) && method->kind == METHOD_CONSTRUCTOR)
            method->body = NULL;
        unsigned arithmetic = jml_inherited_flag(jml, class, method, ARITHMETIC);
        if (arithmetic)
            method->integers = integers_of(arithmetic);
        if (jml_method_notes(jml, method)->flags & JML_HELPER)
            method->helper = HELPER_PLAIN;
        PUSH(jml->arena, methods, method);
    }
    /* The initialiser of a class that only a .jml file declares is taken on trust with the rest. */
    for (size_t i = 0; source_is_stub(class->span.source) && i < class->methods.count; i++)
        if (class->methods.items[i]->kind == METHOD_INITIALISER)
            class->methods.items[i] = class->methods.items[--class->methods.count];
}

typedef struct {
    Jml *jml;
    Table seen;
    MethodList pending;
} Construction;

static void note_callee(Construction *construction, Method *callee)
{
    if (table_get(&construction->seen, callee) ||
        (!callee->helper && jml_method_notes(construction->jml, callee)->cases.count))
        return;
    table_put(construction->jml->arena, &construction->seen, callee, callee);
    PUSH(construction->jml->arena, &construction->pending, callee);
    if (callee->helper)
        callee->helper = HELPER_OF_CONSTRUCTOR;
}

static void note_call(void *construction, Expression *expression)
{
    if (expression->kind != EXPRESSION_CALL)
        return;
    note_callee(construction, expression->method);
    MethodList overriders = expression->method->overriders;
    for (size_t i = 0; expression->is_virtual && expression->method->helper && i < overriders.count;
         i++)
        note_callee(construction, overriders.items[i]);
}

static void find_constructors_helpers(Jml *jml, MethodList methods)
{
    Construction construction = {jml, .seen = {0}};
    for (size_t i = 0; i < methods.count; i++)
        if (methods.items[i]->kind != METHOD_PLAIN)
            PUSH(jml->arena, &construction.pending, methods.items[i]);
    for (size_t i = 0; i < construction.pending.count; i++)
        body_visit(&(BodyVisitor){&construction, NULL, note_call},
                   construction.pending.items[i]->body);
}

/* The clauses have been read by now, and code needs no mark to overflow as code does. */
static void note_specified(void *context, Expression *expression)
{
    if (expression->kind == EXPRESSION_SPECIFIED && expression->specified->form == FORM_AS_IN_CODE)
        *expression = *expression->operands.items[0];
    *(bool *)context |= expression->kind == EXPRESSION_SPECIFIED;
}

static bool is_jml_type(const Jml *jml, const JavaType *type)
{
    return type == jml->bigint || type->kind == JAVA_GHOST;
}

/* A model method is code only if it has a contract to be checked against, and is plain Java. */
static void withdraw_model_method(Jml *jml, Method *method)
{
    bool is_specified = method->result && is_jml_type(jml, method->result->type);
    for (size_t i = 0; i < method->parameters.count; i++)
        is_specified |= is_jml_type(jml, method->parameters.items[i]->type);
    body_visit(&(BodyVisitor){&is_specified, NULL, note_specified}, method->body);
    if (is_specified)
        method_refuse(method, "checking a model method that is not plain Java", method->span);
    bool has_cases = jml_method_notes(jml, method)->cases.count;
    for (size_t i = 0; i < method->overrides.count; i++)
        has_cases |= jml_method_notes(jml, method->overrides.items[i])->cases.count > 0;
    if (has_cases)
        return;
    MethodList *methods = &method->owner->methods;
    size_t kept = 0;
    for (size_t i = 0; i < methods->count; i++)
        if (methods->items[i] != method)
            methods->items[kept++] = methods->items[i];
    methods->count = kept;
}

void jml_resolve(Program *program)
{
    Jml *jml = program->jml;
    if (!jml || program->diagnostics->errors)
        return;
    ClassList classes = program->classes;
    MethodList methods = {0};
    for (size_t i = 0; i < classes.count; i++)
        if (!classes.items[i]->is_library)
            apply_modifiers(jml, classes.items[i], &methods);
    find_constructors_helpers(jml, methods);
    make_definitions(jml);
    for (size_t i = 0; i < classes.count; i++)
        if (jml_has_defaults(jml, classes.items[i]))
            make_invariants(jml, classes.items[i]);
    jml->has_invariants = true;
    for (size_t i = 0; i < methods.count; i++) {
        make_contract(jml, methods.items[i]);
        make_measure(jml, methods.items[i]);
    }
    make_statements(jml, methods);
    specify_observers(jml, methods);
    for (size_t i = 0; i < jml->model_methods.count; i++)
        withdraw_model_method(jml, &jml->model_methods.items[i]->method);
}
