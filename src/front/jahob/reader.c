#include "front/jahob/reader.h"

#include "front/jahob/formula_ast.h"

#include <string.h>

bool reader_start(Reader *reader, Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    *reader = (Reader){.arena = arena, .diagnostics = diagnostics};
    reader->signs = formula_tokens(arena, diagnostics, text);
    return reader->signs.count > 0;
}

const FormulaToken *reader_peek(const Reader *reader, size_t ahead)
{
    size_t last = reader->signs.count - 1;
    size_t position = reader->position + ahead;
    return &reader->signs.items[reader->failed || position > last ? last : position];
}

bool reader_sees(const Reader *reader, FormulaTokenKind kind)
{
    return reader_peek(reader, 0)->kind == kind;
}

const FormulaToken *reader_take(Reader *reader)
{
    const FormulaToken *sign = reader_peek(reader, 0);
    reader->position += sign->kind != FT_END;
    return sign;
}

bool reader_accept(Reader *reader, FormulaTokenKind kind)
{
    if (!reader_sees(reader, kind))
        return false;
    reader_take(reader);
    return true;
}

void reader_expect(Reader *reader, FormulaTokenKind kind, const char *expected)
{
    if (!reader_accept(reader, kind))
        reader_fail_expecting(reader, expected);
}

Span reader_span_from(const Reader *reader, Span start)
{
    if (reader->position > 0 && !reader->failed)
        start.end = reader->signs.items[reader->position - 1].text.span.end;
    return start;
}

void reader_fail(Reader *reader, Span span, const char *message)
{
    if (!reader->failed)
        diagnose(reader->diagnostics, SEVERITY_ERROR, span, "%s", message);
    reader->failed = true;
}

void reader_fail_expecting(Reader *reader, const char *expected)
{
    const FormulaToken *sign = reader_peek(reader, 0);
    if (reader->failed)
        return;
    reader_fail(reader, sign->text.span,
                sign->kind == FT_END
                    ? arena_format(reader->arena, "expected %s, but the formula ends", expected)
                    : arena_format(reader->arena, "expected %s, found '%s'", expected,
                                   span_text(reader->arena, sign->text.span)));
}

void reader_check_depth(Reader *reader, int depth)
{
    if (depth > NESTING_LIMIT && !reader->failed)
        reader_fail(reader, reader_peek(reader, 0)->text.span,
                    arena_format(reader->arena, "this formula is nested more than %d levels deep",
                                 NESTING_LIMIT));
}

static bool sees_word(const Reader *reader, const char *word)
{
    const FormulaToken *sign = reader_peek(reader, 0);
    return sign->kind == FT_NAME && excerpt_length(sign->text) == strlen(word) &&
           excerpt_has_at(sign->text, 0, word);
}

static bool accept_word(Reader *reader, const char *word)
{
    return sees_word(reader, word) && reader_take(reader);
}

/* simple: obj | int | bool | unit | objset | 'a | ( sort ) */
static FormulaType *simple_sort(Reader *reader)
{
    static const struct {
        const char *name;
        FormulaTypeKind kind;
    } names[] = {{"obj", SORT_OBJECT}, {"int", SORT_INT}, {"bool", SORT_BOOL}, {"unit", SORT_UNIT}};
    Arena *arena = reader->arena;
    for (size_t index = 0; index < COUNT_OF(names); index++)
        if (accept_word(reader, names[index].name))
            return sort_new(arena, names[index].kind, NULL, NULL);
    if (accept_word(reader, "objset"))
        return sort_new(arena, SORT_SET, sort_new(arena, SORT_OBJECT, NULL, NULL), NULL);
    if (reader_accept(reader, FT_OPEN)) {
        FormulaType *sort = reader_sort(reader);
        reader_expect(reader, FT_CLOSE, "')'");
        return sort;
    }
    FormulaType *variable = sort_unknown(arena);
    if (reader_sees(reader, FT_TYPE_VARIABLE))
        variable->name = excerpt_string(arena, reader_take(reader)->text);
    else
        reader_fail_expecting(reader, "a type (obj, int, bool, objset, or one built from these)");
    return variable;
}

/* postfix: simple { set | list | simple array } */
static FormulaType *postfix_sort(Reader *reader)
{
    FormulaType *sort = simple_sort(reader);
    for (int depth = reader->depth;; reader_check_depth(reader, ++depth)) {
        if (accept_word(reader, "set")) {
            sort = sort_new(reader->arena, SORT_SET, sort, NULL);
        } else if (accept_word(reader, "list")) {
            sort = sort_new(reader->arena, SORT_LIST, sort, NULL);
        } else if (reader_sees(reader, FT_NAME) || reader_sees(reader, FT_OPEN) ||
                   reader_sees(reader, FT_TYPE_VARIABLE)) {
            sort = sort_new(reader->arena, SORT_FUNCTION, sort, simple_sort(reader));
            if (!accept_word(reader, "array"))
                reader_fail_expecting(reader, "'array' after two types");
        } else {
            return sort;
        }
    }
}

/* product: postfix [ * product ] */
static FormulaType *product_sort(Reader *reader)
{
    reader_check_depth(reader, ++reader->depth);
    FormulaType *sort = postfix_sort(reader);
    if (reader_accept(reader, FT_TIMES))
        sort = sort_new(reader->arena, SORT_PAIR, sort, product_sort(reader));
    reader->depth--;
    return sort;
}

/* sort: product [ => sort ] */
FormulaType *reader_sort(Reader *reader)
{
    reader_check_depth(reader, ++reader->depth);
    FormulaType *sort = product_sort(reader);
    if (reader_accept(reader, FT_ARROW))
        sort = sort_new(reader->arena, SORT_FUNCTION, sort, reader_sort(reader));
    reader->depth--;
    return sort;
}

FormulaType *parse_sort(Arena *arena, Diagnostics *diagnostics, Excerpt text)
{
    Reader reader;
    if (!reader_start(&reader, arena, diagnostics, text))
        return NULL;
    FormulaType *sort = reader_sort(&reader);
    reader_expect(&reader, FT_END, "the end of the type");
    return reader.failed ? NULL : sort;
}
