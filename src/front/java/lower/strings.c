/* A literal is any string with its characters, and so is a constant that holds one.
 * But a formula that names such a constant means the field. Then the code reads the field too, and
 * what the JVM guarantees of it is assumed at the start of each method that can tell. */
#include "front/java/lower/lowering.h"
#include "front/java/lower/text.h"
#include "front/java/syntax/characters.h"
#include "front/java/syntax/literal.h"

#include <string.h>

Expression *java_string(Lowering *lowering, Span span)
{
    return java_expression(lowering, EXPRESSION_OPAQUE, span,
                           java_library_class(lowering->checker, "java.lang.String")->raw, NULL,
                           NULL);
}

static bool is_literal(const Syntax *syntax)
{
    return syntax->kind == SYNTAX_LITERAL && syntax->token == JT_STRING_LITERAL;
}

/* False for a text block, and for any other expression than literals joined by `+`. */
static bool add_characters(Lowering *lowering, const Syntax *syntax, JavaText *text)
{
    if (syntax->kind == SYNTAX_BINARY && syntax->token == JT_PLUS)
        return add_characters(lowering, syntax->left, text) &&
               add_characters(lowering, syntax->right, text);
    if (!is_literal(syntax))
        return false;
    Span span = syntax->name_span;
    const Source *source = source_new(
        lowering->arena, span.source->path,
        arena_string(lowering->arena, span.source->text + span.start, span.end - span.start),
        span.end - span.start);
    Characters characters;
    if (!characters_translate(lowering->arena, source, lowering->checker->program->diagnostics,
                              &characters) ||
        strncmp(characters.text, "\"\"\"", 3) == 0)
        return false;
    uint16_t *units = NEW_ARRAY(lowering->arena, uint16_t, strlen(characters.text));
    size_t count = literal_units(characters.text, units);
    for (size_t i = 0; i < count; i++)
        PUSH(lowering->arena, text, units[i]);
    return true;
}

static Expression *string_of(Lowering *lowering, Span span, const Syntax *value)
{
    Expression *string = java_string(lowering, span);
    JavaText *text = NEW(lowering->arena, JavaText);
    if (value && add_characters(lowering, value, text))
        string->text = text;
    return string;
}

static const Syntax *value_of(const Field *field)
{
    return ((const FieldEntry *)field)->declaration->value;
}

bool java_is_string_constant(Checker *checker, const Field *field)
{
    return field && java_is_class(field->type, "java.lang.String") &&
           java_is_constant_variable(checker, (FieldEntry *)field);
}

bool java_is_named_string(const Lowering *lowering, const Field *field)
{
    return field->is_static && !((const FieldEntry *)field)->declaration->is_binary &&
           table_get(&lowering->checker->annotated_names, field->name) &&
           !java_is_making_enum(lowering) && java_is_string_constant(lowering->checker, field);
}

static bool is_spelt_alike(const Syntax *first, const Syntax *second)
{
    const char *text = first->span.source->text;
    size_t length = first->span.end - first->span.start;
    return length == second->span.end - second->span.start &&
           memcmp(text + first->span.start, text + second->span.start, length) == 0;
}

/* Whether no other literal of this form has its characters. */
static bool is_plain(const Syntax *value)
{
    const char *text = value->span.source->text;
    bool plain = is_literal(value) && text[value->span.start] == '"';
    for (uint32_t at = value->span.start + 1; plain && at + 1 < value->span.end; at++)
        plain = text[at] >= ' ' && text[at] <= '~' && text[at] != '\\' && text[at] != '"';
    return plain;
}

Expression *java_read_string_constant(Lowering *lowering, Expression *access)
{
    if (!java_is_named_string(lowering, access->field))
        return string_of(lowering, access->span, value_of(access->field));
    class_list_add(lowering->arena, &lowering->string_owners, access->field->owner);
    return access;
}

/* Equal literals are one object. */
Expression *java_string_literal(Lowering *lowering, const Syntax *literal)
{
    FieldList fields = lowering->class->class.fields;
    for (size_t i = 0; lowering->checker->annotated_names.count && i < fields.count; i++)
        if (java_is_named_string(lowering, fields.items[i]) &&
            is_spelt_alike(literal, value_of(fields.items[i])))
            return java_field(lowering, literal->span, fields.items[i], NULL);
    return string_of(lowering, literal->span, literal);
}

Expression *java_as_any_string(Lowering *lowering, Expression *value)
{
    return value->kind == EXPRESSION_STATIC &&
                   java_is_string_constant(lowering->checker, value->field)
               ? string_of(lowering, value->span, value_of(value->field))
               : value;
}

void java_note_string_local(Lowering *lowering, const Variable *variable, const Syntax *value)
{
    if (java_is_class(variable->type, "java.lang.String") &&
        java_is_constant_expression(lowering, value))
        table_put(lowering->arena, &lowering->checker->local_values, variable,
                  string_of(lowering, value->span, value));
}

Expression *java_local_string(const Lowering *lowering, const Expression *read)
{
    while (read->kind == EXPRESSION_SEQUENCE) /* it is captured */
        read = read->operands.items[0];
    Expression *first = read->kind == EXPRESSION_LOCAL
                            ? table_get(&lowering->checker->local_values, read->variable)
                            : NULL;
    return first && first->kind == EXPRESSION_OPAQUE ? first : NULL;
}

Expression *java_constant_string(Lowering *lowering, const Syntax *syntax, Expression *value)
{
    Expression *local = java_local_string(lowering, value);
    value = local ? local : java_as_any_string(lowering, value);
    return value->text ? value : string_of(lowering, syntax->span, syntax);
}

static void add_facts(Lowering *lowering, const Class *class, TermList *facts)
{
    Logic *logic = lowering->logic;
    for (size_t i = 0; i < class->fields.count; i++) {
        const Field *field = class->fields.items[i];
        if (!java_is_named_string(lowering, field))
            continue;
        Term constant = field->symbol->term;
        PUSH(lowering->arena, facts, term_differ(logic, constant, term_null(logic)));
        for (size_t j = 0; is_plain(value_of(field)) && j < i; j++) {
            const Field *other = class->fields.items[j];
            if (!java_is_named_string(lowering, other) || !is_plain(value_of(other)))
                continue;
            Term same = term_equal(logic, constant, other->symbol->term);
            PUSH(lowering->arena, facts,
                 is_spelt_alike(value_of(field), value_of(other)) ? same : term_not(logic, same));
        }
    }
}

/* The JVM sets them before any initialiser runs (JLS 12.4.2). */
static void store_constants(Lowering *lowering, Statement *block)
{
    FieldList fields = lowering->class->class.fields;
    for (size_t i = 0; i < fields.count; i++) {
        Field *field = fields.items[i];
        if (!java_is_named_string(lowering, field))
            continue;
        Expression *store =
            java_assign(lowering, field->span, java_field(lowering, field->span, field, NULL),
                        string_of(lowering, value_of(field)->span, value_of(field)));
        java_append(lowering, block, java_effect(lowering, store));
    }
}

void java_assume_strings(Lowering *lowering, Statement *block)
{
    if (lowering->method->kind == METHOD_INITIALISER)
        store_constants(lowering, block);
    class_list_add(lowering->arena, &lowering->string_owners, &lowering->class->class);
    TermList facts = {0};
    for (size_t i = 0; i < lowering->string_owners.count; i++)
        add_facts(lowering, lowering->string_owners.items[i], &facts);
    if (facts.count > 0)
        java_append(
            lowering, block,
            java_assume(lowering, lowering->method->span, term_all(lowering->logic, facts), NULL));
}
