/* The names of variables, fields, methods and types, as they can be written at one place. */
#include "base/text.h"
#include "front/jml/printer.h"
#include "front/spec/resolver.h"
#include "program/visit.h"

#include <string.h>

const Field *field_with(const Printer *printer, const Symbol *symbol)
{
    return table_get(&printer->speaker->program->resolver->declarations, symbol->origin);
}

const Class *class_with(const Printer *printer, Term set)
{
    ClassList classes = printer->speaker->program->classes;
    for (size_t i = 0; set->kind == TERM_SYMBOL && i < classes.count; i++)
        if (classes.items[i]->symbol == set->symbol)
            return classes.items[i];
    return NULL;
}

static bool sees_members_of(const Printer *printer, const Class *owner)
{
    for (const Class *class = printer->speaker->method->owner; class; class = class->outer)
        if (class_is_subtype(class, owner))
            return true;
    return false;
}

const char *class_name(const Printer *printer, const Class *class)
{
    if (class->outer && !sees_members_of(printer, class->outer))
        return arena_format(printer->arena, "%s.%s", class_name(printer, class->outer),
                            class->name);
    bool is_near = class->outer || strcmp(class->package, "java.lang") == 0 ||
                   strcmp(class->package, printer->speaker->method->owner->package) == 0;
    return is_near ? class->name : class->full_name;
}

static const Variable *variable_among(VariableList variables, const Symbol *symbol)
{
    for (size_t i = 0; i < variables.count; i++)
        if (variables.items[i]->symbol == symbol)
            return variables.items[i];
    return NULL;
}

static const JavaType *java_type_of(const Printer *printer, Term term)
{
    const Method *method = printer->speaker->method;
    Term head = term->kind == TERM_APPLY ? term->operands[0] : term;
    if (head->kind != TERM_SYMBOL)
        return NULL;
    if (head->symbol->kind == SYMBOL_ELEMENTS) {
        const JavaType *array = term->count == 3 ? java_type_of(printer, term->operands[1]) : NULL;
        return array ? array->element : NULL;
    }
    const Field *field = field_with(printer, head->symbol);
    const Variable *variable = variable_among(method->parameters, head->symbol->origin);
    variable = variable ? variable : variable_among(method->locals, head->symbol->origin);
    if (method->result && method->result->symbol == head->symbol)
        variable = method->result;
    if (method->self && method->self->symbol == head->symbol->origin)
        variable = method->self;
    return field ? field->type : variable ? variable->type : NULL;
}

static const char *reference_name(const Printer *printer, const JavaType *type)
{
    static const char *const primitives[] = {
        [JAVA_BOOLEAN] = "boolean", [JAVA_BYTE] = "byte", [JAVA_SHORT] = "short",
        [JAVA_CHAR] = "char",       [JAVA_INT] = "int",   [JAVA_LONG] = "long",
        [JAVA_FLOATING] = "double"};
    if (type && type->kind == JAVA_ARRAY)
        return arena_format(printer->arena, "%s[]", reference_name(printer, type->element));
    if (type && type->kind == JAVA_CLASS)
        return class_name(printer, type->class);
    return type && type->kind <= JAVA_FLOATING ? primitives[type->kind] : "Object";
}

const char *type_name_of(const Printer *printer, Term term)
{
    if (term->type->kind != TYPE_OBJECT)
        return term->type->kind == TYPE_BOOL ? "boolean" : "int";
    const Class *class = term->symbol ? table_get(&printer->classes, term->symbol) : NULL;
    return class ? class_name(printer, class)
                 : reference_name(printer, java_type_of(printer, term));
}

static bool has_suffix(const Variable *variable, const char *suffix)
{
    const char *last = strrchr(variable->name, '_');
    return last && strcmp(last, suffix) == 0;
}

/* The index of the innermost loop over an array, which is declared with that array. */
static const Variable *loop_index(const Printer *printer)
{
    for (const Variable *variable = printer->speaker->innermost; variable;
         variable = variable->outer)
        if (has_suffix(variable, "_index") && variable->outer &&
            span_equal(variable->span, variable->outer->span))
            return variable;
    return NULL;
}

typedef struct {
    const Symbol *copy;
    const Variable *original;
} Copy;

static void find_original(void *context, Statement *statement)
{
    Copy *copy = context;
    if (statement->kind == STATEMENT_DECLARE && statement->variable->symbol == copy->copy &&
        statement->expression && has_suffix(statement->variable, "_array"))
        copy->original = statement->expression->variable;
}

const char *variable_name(const Printer *printer, const Symbol *symbol)
{
    const Speaker *speaker = printer->speaker;
    const Method *method = speaker->method;
    const Variable *index = loop_index(printer);
    const Table *assigned = &speaker->program->resolver->assigned;
    if (symbol->kind == SYMBOL_BOUND)
        return naming_spell(&printer->naming, symbol, MENTION_WHOLE, NULL);
    symbol = symbol->origin;
    if (method->result && symbol == method->result->symbol)
        return "\\result";
    if (symbol == speaker->program->thrown)
        return "\\exception";
    if (index && symbol == index->symbol)
        return "\\count";
    Copy copy = {symbol, NULL};
    if (index && !table_get(assigned, symbol))
        body_visit(&(BodyVisitor){&copy, find_original, NULL}, method->body);
    return copy.original && !table_get(assigned, copy.original->symbol) ? copy.original->name
                                                                        : symbol->name;
}

static bool is_hidden(const Printer *printer, const char *name)
{
    VariableList parameters = printer->speaker->method->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        if (strcmp(parameters.items[i]->name, name) == 0)
            return true;
    for (const Variable *variable = printer->speaker->innermost; variable;
         variable = variable->outer)
        if (strcmp(variable->name, name) == 0)
            return true;
    return false;
}

/* What must stand before a member's name, with its dot. */
static const char *qualifier(Printer *printer, const Class *owner, Term object, bool needs_one)
{
    if (!needs_one &&
        (object ? naming_is_self(&printer->naming, object) : sees_members_of(printer, owner)))
        return "";
    const JavaType *type = object ? java_type_of(printer, object) : NULL;
    if (type && type->kind == JAVA_CLASS && !class_is_subtype(type->class, owner))
        return arena_format(printer->arena, "((%s) %s).", class_name(printer, owner),
                            print_at(printer, object, LEVEL_PREFIX));
    return arena_format(printer->arena, "%s.",
                        object ? print_at(printer, object, LEVEL_ATOM)
                               : class_name(printer, owner));
}

Printed print_field(Printer *printer, const Field *field, Term object)
{
    if (strncmp(field->name, "this$", strlen("this$")) == 0 &&
        naming_is_self(&printer->naming, object))
        return PRINTED(printer, LEVEL_ATOM, "%s.this", field->type->class->name);
    bool is_length = field->symbol == printer->speaker->program->length;
    if (is_length)
        return PRINTED(printer, LEVEL_ATOM, "%s.length", print_at(printer, object, LEVEL_ATOM));
    return PRINTED(printer, LEVEL_ATOM, "%s%s",
                   qualifier(printer, field->owner, object, is_hidden(printer, field->name)),
                   field->name);
}

Printed print_call(Printer *printer, const Method *method, const Term *arguments)
{
    Text text = {.arena = printer->arena};
    text_format(&text, "%s%s(",
                qualifier(printer, method->owner, method->self ? *arguments++ : NULL, false),
                strrchr(method->name, '.') + 1);
    for (size_t i = 0; i < method->parameters.count; i++)
        text_format(&text, "%s%s", i ? ", " : "", print_at(printer, arguments[i], LEVEL_CHOICE));
    return PRINTED(printer, LEVEL_ATOM, "%s)", text_string(&text));
}
