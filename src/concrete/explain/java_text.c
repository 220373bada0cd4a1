#include "concrete/explain/java_text.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

/* javac refuses a method of more than 64 KB of code. */
enum { LENGTH_LIMIT = 100000 };

typedef struct Binder Binder;
struct Binder {
    const Symbol *symbol;
    size_t number;
    const Binder *outer;
};

typedef struct {
    const RunSlice *slice;
    Text text;
    size_t binders;
    bool is_possible;
} Writer;

const char *java_literal(Arena *arena, const char *bytes)
{
    Text text = {.arena = arena};
    text_add(&text, "\"");
    for (size_t left = strlen(bytes); left > 0;) {
        uint32_t point = 0;
        size_t size = code_point_at(bytes, left, &point);
        bytes += size;
        left -= size;
        /* Java reads Unicode escapes before it reads strings, so these are written in octal. */
        if (point < ' ' || point == '\\')
            text_format(&text, "\\%03o", point);
        else if (point < 0x7F)
            text_format(&text, point == '"' ? "\\%c" : "%c", (char)point);
        else if (point <= 0xFFFF)
            text_format(&text, "\\u%04x", point);
        else
            text_format(&text, "\\u%04x\\u%04x", 0xD7C0 + (point >> 10), 0xDC00 + (point & 0x3FF));
    }
    text_add(&text, "\"");
    return text_string(&text);
}

const char *java_binary_name(Arena *arena, const Class *class)
{
    const char *number = strrchr(class->name, '$');
    if (class->outer && number && isdigit((unsigned char)number[1]))
        return arena_format(arena, "%s%s", java_binary_name(arena, class->outer), number);
    if (class->outer)
        return arena_format(arena, "%s$%s", java_binary_name(arena, class->outer), class->name);
    return arena_format(arena, "%s%s%s", class->package, *class->package ? "." : "", class->name);
}

static void write_term(Writer *writer, Term term, const Binder *scope);

/* A type in prefix form, a letter for each constructor. */
static void write_type_letters(Writer *writer, Type type)
{
    static const char *const letters[] = {
        [TYPE_BOOL] = "b", [TYPE_INT] = "i",  [TYPE_OBJECT] = "o",
        [TYPE_SET] = "f",  [TYPE_PAIR] = "p", [TYPE_FUNCTION] = "f"};
    text_add(&writer->text, letters[type->kind]);
    if (type->first)
        write_type_letters(writer, type->first);
    if (type->kind == TYPE_SET)
        text_add(&writer->text, "b");
    else if (type->second)
        write_type_letters(writer, type->second);
}

static void write_type(Writer *writer, Type type)
{
    text_add(&writer->text, "\"");
    write_type_letters(writer, type);
    text_add(&writer->text, "\", ");
}

static bool is_argument(const Method *method, const Symbol *symbol)
{
    for (size_t i = 0; i < method->parameters.count; i++)
        if (method->parameters.items[i]->symbol == symbol)
            return true;
    return (method->self && method->self->symbol == symbol) ||
           (method->result && method->result->symbol == symbol);
}

static void write_stored(Writer *writer, const Symbol *symbol)
{
    const RunSlice *slice = writer->slice;
    const Program *program = slice->program;
    Arena *arena = writer->text.arena;
    const char *state = symbol->is_old ? "old" : "now";
    symbol = symbol->origin;
    const Field *field = field_of(slice->specifications, symbol);
    const Class *class = class_of(slice->specifications, symbol);
    if (symbol == program->alloc)
        text_format(&writer->text, "%s.allocated()", state);
    else if (symbol == program->thrown)
        text_add(&writer->text, "thrown");
    else if (symbol == program->length)
        text_add(&writer->text, "length()");
    else if (symbol->kind == SYMBOL_ELEMENTS)
        text_format(&writer->text, "%s.slots(%s)", state,
                    symbol == program->int_elements    ? "0L"
                    : symbol == program->bool_elements ? "false"
                                                       : "null");
    else if (class)
        text_format(&writer->text, "instances(%s)",
                    class == program->array ? "null"
                                            : java_literal(arena, java_binary_name(arena, class)));
    else if (field && field->type->kind != JAVA_GHOST && !field->owner->is_library)
        text_format(&writer->text, "%s.read(%s, %s)", state,
                    java_literal(arena, java_binary_name(arena, field->owner)),
                    java_literal(arena, field->name));
    else if (is_argument(slice->method, symbol))
        text_format(&writer->text, "variable(%s)", java_literal(arena, symbol->name));
    else
        writer->is_possible = false;
}

static void write_symbol(Writer *writer, const Symbol *symbol, const Binder *scope)
{
    while (scope && scope->symbol != symbol)
        scope = scope->outer;
    if (scope)
        text_format(&writer->text, "v%zu", scope->number);
    else if (symbol->definition)
        write_term(writer, symbol->definition, NULL);
    else
        write_stored(writer, symbol);
}

static void write_binder(Writer *writer, Term term, const Binder *scope)
{
    Binder binder = {term->symbol, ++writer->binders, scope};
    if (term->kind == TERM_FORALL || term->kind == TERM_EXISTS) {
        text_add(&writer->text, term->kind == TERM_FORALL ? "all(" : "exists(");
        write_type(writer, term->symbol->type);
    } else {
        text_add(&writer->text, "function(");
    }
    text_format(&writer->text, "v%zu -> ", binder.number);
    write_term(writer, term->operands[0], &binder);
    text_add(&writer->text, ")");
}

static void write_connective(Writer *writer, Term term, const Binder *scope)
{
    text_add(&writer->text, term->kind == TERM_NOT || term->kind == TERM_IMPLIES ? "(!" : "(");
    for (size_t i = 0; i < term->count; i++) {
        text_add(&writer->text, i == 0 ? "is(" : term->kind == TERM_AND ? " && is(" : " || is(");
        write_term(writer, term->operands[i], scope);
        text_add(&writer->text, ")");
    }
    text_add(&writer->text, ")");
}

/* Only the branch that is taken is evaluated, or a recursion would not end. */
static void write_choice(Writer *writer, Term term, const Binder *scope)
{
    static const char *const before[] = {"(is(", ") ? (Object) ", " : (Object) "};
    for (size_t i = 0; i < COUNT_OF(before); i++) {
        text_add(&writer->text, before[i]);
        text_add(&writer->text, "(");
        write_term(writer, term->operands[i], scope);
        text_add(&writer->text, ")");
    }
    text_add(&writer->text, ")");
}

/* The type at which the operation compares or enumerates, or NULL. */
static Type operation_type(Term term)
{
    switch (term->kind) {
    case TERM_EQUAL:
    case TERM_UPDATE:
    case TERM_CLOSURE:
        return term->operands[0]->type;
    case TERM_SUBSET:
    case TERM_CARDINALITY:
    case TERM_SUM:
    case TERM_PRODUCT:
    case TERM_MAXIMUM:
        return term->operands[0]->type->first;
    case TERM_RECURSION:
        return term->type;
    case TERM_SET:
        return term->type->first;
    default:
        return NULL;
    }
}

static void write_operation(Writer *writer, Term term, const Binder *scope)
{
    static const char *const names[] = {[TERM_EQUAL] = "equal",
                                        [TERM_LESS] = "less",
                                        [TERM_LESS_EQUAL] = "atMost",
                                        [TERM_ADD] = "add",
                                        [TERM_SUBTRACT] = "subtract",
                                        [TERM_MULTIPLY] = "multiply",
                                        [TERM_DIV] = "div",
                                        [TERM_MOD] = "mod",
                                        [TERM_APPLY] = "apply",
                                        [TERM_UPDATE] = "update",
                                        [TERM_SET] = "set",
                                        [TERM_MEMBER] = "member",
                                        [TERM_UNION] = "union",
                                        [TERM_INTERSECTION] = "intersection",
                                        [TERM_DIFFERENCE] = "without",
                                        [TERM_SUBSET] = "subset",
                                        [TERM_CARDINALITY] = "cardinality",
                                        [TERM_PAIR] = "pair",
                                        [TERM_FIRST] = "first",
                                        [TERM_SECOND] = "second",
                                        [TERM_REACH] = "reach",
                                        [TERM_CLOSURE] = "closure",
                                        [TERM_TREE] = "tree",
                                        [TERM_SUM] = "sum",
                                        [TERM_PRODUCT] = "product",
                                        [TERM_MAXIMUM] = "maximum",
                                        [TERM_ITERATE] = "iterate",
                                        [TERM_RECURSION] = "recursion"};
    text_format(&writer->text, "%s(", names[term->kind]);
    if (operation_type(term))
        write_type(writer, operation_type(term));
    if (term->count == 0)
        text_add(&writer->text, "new Object[0]");
    for (size_t i = 0; i < term->count; i++) {
        text_add(&writer->text, i ? ", " : "");
        write_term(writer, term->operands[i], scope);
    }
    text_add(&writer->text, ")");
}

static void write_term(Writer *writer, Term term, const Binder *scope)
{
    TermKind kind = term->kind;
    writer->is_possible &= writer->text.length < LENGTH_LIMIT;
    if (!writer->is_possible)
        return;
    if (kind == TERM_TRUE || kind == TERM_FALSE || kind == TERM_NULL)
        text_add(&writer->text, kind == TERM_NULL ? "NULL" : kind == TERM_TRUE ? "true" : "false");
    else if (kind == TERM_NUMBER)
        text_format(&writer->text, "%" PRId64 "L", term->number);
    else if (kind == TERM_SYMBOL)
        write_symbol(writer, term->symbol, scope);
    else if (term_is_binder(term))
        write_binder(writer, term, scope);
    else if (kind == TERM_NOT || kind == TERM_AND || kind == TERM_OR || kind == TERM_IMPLIES)
        write_connective(writer, term, scope);
    else if (kind == TERM_IF)
        write_choice(writer, term, scope);
    else
        write_operation(writer, term, scope);
}

const char *java_formula(Arena *arena, const RunSlice *slice, Term formula)
{
    Writer writer = {slice, {.arena = arena}, 0, true};
    write_term(&writer, formula, NULL);
    return writer.is_possible ? text_string(&writer.text) : NULL;
}
