#include "front/java/lower/text.h"

#include "front/java/lower/heirs.h"
#include "program/library.h"

#include <ctype.h>
#include <string.h>

static bool is_string(const JavaType *type)
{
    return java_is_class(type, "java.lang.String");
}

typedef enum { TEXT_NOT_ASKED, TEXT_ASKED, TEXT_MEASURED } TextUse;

/* Any other object is asked for its text, and the program may answer. */
static Expression *as_text(Lowering *lowering, Expression *value, TextUse use)
{
    if (value->type->kind == JAVA_VOID)
        return java_box(lowering, value);
    if (value->type->kind != JAVA_CLASS || is_string(value->type) ||
        java_unboxed_type(lowering->checker, value->type))
        return value;
    MethodEntry *ask =
        use == TEXT_MEASURED
            ? java_library_method(lowering->checker, "java.lang.Implicit", "measuredText")
            : java_library_method(lowering->checker, "java.lang.String", "valueOf");
    return java_invoke(lowering, value->span, ask, java_without_hidden_cast(lowering, value));
}

static void add_part(Lowering *lowering, Expression *string, Expression *part)
{
    for (size_t i = 0; part->is_joined && i < part->operands.count; i++)
        PUSH(lowering->arena, &string->operands, part->operands.items[i]);
    if (!part->is_joined) {
        Expression *text = as_text(lowering, part, TEXT_ASKED);
        PUSH(lowering->arena, &string->operands, text);
    }
}

Expression *java_concatenate(Lowering *lowering, Span span, Expression *left, Expression *right)
{
    Expression *string = java_string(lowering, span);
    string->is_joined = true;
    add_part(lowering, string, left);
    add_part(lowering, string, right);
    return string;
}

/* %[flags][width][.precision]conversion */
typedef struct {
    char flags[sizeof "-+ 0,("];
    bool has_width;
    bool has_precision;
    char conversion;
} Specifier;

static int unit_at(JavaText text, size_t at)
{
    return at < text.count && text.items[at] < 128 ? text.items[at] : 0;
}

static bool skip_number(JavaText text, size_t *at)
{
    size_t start = *at;
    while (isdigit(unit_at(text, *at)) && *at - start < 4)
        ++*at;
    return *at > start;
}

/* Its conversion is none that Java has if it is not well formed. */
static Specifier read_specifier(JavaText text, size_t *at)
{
    Specifier specifier = {0};
    for (size_t count = 0; unit_at(text, *at) && strchr("-+ 0,(", unit_at(text, *at)) &&
                           !strchr(specifier.flags, unit_at(text, *at));)
        specifier.flags[count++] = (char)text.items[(*at)++];
    bool is_padded_twice = unit_at(text, *at) == '0';
    specifier.has_width = skip_number(text, at);
    specifier.has_precision = unit_at(text, *at) == '.';
    *at += specifier.has_precision;
    if (is_padded_twice || (specifier.has_precision && !skip_number(text, at)))
        return specifier;
    const char *flags = specifier.flags;
    bool clashes = (strchr(flags, '-') && strchr(flags, '0')) ||
                   (strchr(flags, '+') && strchr(flags, ' ')) ||
                   (strpbrk(flags, "-0") && !specifier.has_width);
    specifier.conversion = (char)(clashes ? 0 : unit_at(text, (*at)++));
    return specifier;
}

static bool allows(Specifier specifier, const char *flags, bool takes_precision)
{
    return strspn(specifier.flags, flags) == strlen(specifier.flags) &&
           (takes_precision || !specifier.has_precision);
}

/* Such an object formats itself. */
static bool may_be_formattable(Lowering *lowering, const Expression *value)
{
    const Class *class = value->type->class;
    return class_extends_named(class, "java.util.Formattable") ||
           java_has_heir(lowering, value->span, HEIR_FORMATTABLE, class);
}

static bool fits(Lowering *lowering, Specifier specifier, const Expression *value)
{
    const JavaType *type = value->type;
    const JavaType *unboxed =
        is_reference(type) ? java_unboxed_type(lowering->checker, type) : type;
    JavaKind kind = unboxed ? unboxed->kind : JAVA_CLASS;
    bool is_integer = kind >= JAVA_BYTE && kind <= JAVA_LONG && kind != JAVA_CHAR;
    switch (specifier.conversion) {
    case 's':
    case 'b':
        return allows(specifier, "-", true) && kind != JAVA_VOID &&
               !may_be_formattable(lowering, value);
    case 'c':
        return allows(specifier, "-", false) && kind == JAVA_CHAR;
    case 'd':
        return allows(specifier, "-+ 0,(", false) && is_integer;
    case 'x':
    case 'X':
    case 'o':
        return allows(specifier, "-0", false) && is_integer;
    case 'f':
    case 'g':
    case 'e':
        return allows(specifier, specifier.conversion == 'e' ? "-+ 0(" : "-+ 0,(", true) &&
               kind > JAVA_LONG && kind < JAVA_NULL;
    default:
        return false;
    }
}

/* Adds to `uses` what the format does with the text of each argument that it takes. */
static bool read_format(Lowering *lowering, JavaText format, ExpressionList arguments,
                        TextUse *uses)
{
    size_t next = 0;
    for (size_t at = 0; at < format.count;) {
        if (format.items[at++] != '%')
            continue;
        if (unit_at(format, at) == '%' || unit_at(format, at) == 'n') {
            at++;
            continue;
        }
        Specifier specifier = read_specifier(format, &at);
        if (next == arguments.count || !fits(lowering, specifier, arguments.items[next]))
            return false;
        uses[next++] = specifier.conversion != 's'                      ? TEXT_NOT_ASKED
                       : specifier.has_width || specifier.has_precision ? TEXT_MEASURED
                                                                        : TEXT_ASKED;
    }
    return true;
}

/* The arguments are all evaluated before the first is asked for its text. */
static Expression *formatted(Lowering *lowering, Span span, Statement *block, JavaText format,
                             ExpressionList arguments)
{
    TextUse *uses = NEW_ARRAY(lowering->arena, TextUse, arguments.count + 1);
    if (!read_format(lowering, format, arguments, uses))
        return java_unsupported(lowering, span, "a format that may not fit its arguments");
    Expression *string = java_string(lowering, span);
    for (size_t i = 0; i < arguments.count; i++) {
        Expression *value = java_save(lowering, block, arguments.items[i]);
        value = uses[i] == TEXT_NOT_ASKED ? value : as_text(lowering, value, uses[i]);
        PUSH(lowering->arena, &string->operands, value);
    }
    return string;
}

/* Each branch of a choice is boxed by itself. */
static ExpressionList as_objects(Lowering *lowering, ExpressionList arguments)
{
    const JavaType *object = class_entry(lowering->checker->program->object)->raw;
    ExpressionList values = {0};
    for (size_t i = 0; i < arguments.count; i++) {
        Expression *choice = java_choose_for(lowering, arguments.items[i], object);
        PUSH(lowering->arena, &values, choice ? choice : arguments.items[i]);
    }
    return values;
}

static bool is_printer(const JavaType *type)
{
    return java_is_class(type, "java.io.PrintStream") || java_is_class(type, "java.io.PrintWriter");
}

Expression *java_lower_format(Lowering *lowering, Span span, const Invocation *invocation,
                              Expression *object)
{
    bool is_format = strcmp(invocation->name, "format") == 0;
    bool prints = object && is_printer(invocation->object) &&
                  (is_format || strcmp(invocation->name, "printf") == 0) &&
                  !java_has_heir(lowering, span, HEIR_PRINTER, invocation->object->class);
    ExpressionList arguments = invocation->arguments;
    if (!(prints || (is_format && !object && is_string(invocation->object))) ||
        arguments.count == 0 || !arguments.items[0]->text)
        return NULL;
    ExpressionList rest = {arguments.items + 1, arguments.count - 1, arguments.count - 1};
    for (size_t i = 0; i < rest.count; i++)
        if (is_broken(rest.items[i]) || rest.items[i]->type->kind == JAVA_ARRAY ||
            rest.items[i]->type->kind == JAVA_NULL)
            return NULL;
    rest = as_objects(lowering, rest);
    Statement *block = java_statement(lowering, STATEMENT_BLOCK, span);
    Expression *printer = prints ? java_save(lowering, block, object) : NULL;
    Expression *string = formatted(lowering, span, block, *arguments.items[0]->text, rest);
    if (!prints || is_broken(string))
        return java_sequence(lowering, block, string);
    java_append(lowering, block, java_null_check(lowering, printer));
    /* What a subclass of the program's does with the call is what it may do with any. */
    java_append(lowering, block, java_effect(lowering, string));
    Expression *call = java_invoke(
        lowering, span,
        java_library_method(lowering->checker, printer->type->class->full_name, "write$"), printer);
    java_append(lowering, block, java_effect(lowering, call));
    return java_sequence(lowering, block, printer);
}
