#include "ir/commands/text.h"

#include "ir/formula.h"
#include "program/library.h"

enum { MOST_KNOWN_CHARACTERS = 64, MOST_PARTS = 16 };

static bool is_read(const Builder *builder, const Field *field)
{
    return field && symbol_listed(builder->slice.symbols, field->symbol);
}

static Term read_field(const Builder *builder, const Field *field, Term object)
{
    return term_apply(builder->logic, field->symbol->term, object);
}

static Term character_at(const Builder *builder, Term string, Term index)
{
    return term_apply(builder->logic,
                      read_field(builder, builder->program->library->string.items, string), index);
}

static void describe_constant(Builder *builder, JavaText text, Term string)
{
    Logic *logic = builder->logic;
    const Library *library = builder->program->library;
    if (is_read(builder, library->equals_key))
        assume(builder, term_equal(logic, read_field(builder, library->equals_key, string),
                                   term_number(logic, text_key(text))));
    if (is_read(builder, library->string.length))
        assume(builder, term_equal(logic, read_field(builder, library->string.length, string),
                                   term_number(logic, (int64_t)text.count)));
    if (!is_read(builder, library->string.items) || text.count > MOST_KNOWN_CHARACTERS)
        return;
    for (size_t i = 0; i < text.count; i++)
        assume(builder,
               term_equal(logic, character_at(builder, string, term_number(logic, (int64_t)i)),
                          term_number(logic, text.items[i])));
}

/* Says what stands in `string` from `offset` on, and returns how long that is. */
static Term describe_part(Builder *builder, const JavaType *type, Term part, Term string,
                          Term offset)
{
    Logic *logic = builder->logic;
    const SequenceFields *fields = &builder->program->library->string;
    bool reads_characters = is_read(builder, fields->items);
    if (type->kind == JAVA_CHAR) {
        if (reads_characters)
            assume(builder, term_equal(logic, character_at(builder, string, offset), part));
        return term_number(logic, 1);
    }
    if (!class_is_named(type->class, "java.lang.String")) {
        Term length = hold(builder, new_input(builder, "length", type_int(logic)));
        assume(builder, term_binary(logic, TERM_LESS, term_number(logic, 0), length));
        return length;
    }
    Term is_text = formula_not_null(logic, part);
    Term length = read_field(builder, fields->length, part);
    Symbol *index = builder->specifications->some_index;
    Term place = term_binary(logic, TERM_SUBTRACT, index->term, offset);
    Term is_inside = term_and(logic, term_binary(logic, TERM_LESS_EQUAL, offset, index->term),
                              term_binary(logic, TERM_LESS, place, length));
    if (reads_characters)
        assume(builder,
               formula_for_all(logic, index, term_and(logic, is_text, is_inside),
                               term_equal(logic, character_at(builder, string, index->term),
                                          character_at(builder, part, place))));
    return term_if(logic, is_text, length, term_number(logic, sizeof "null" - 1));
}

void describe_text(Builder *builder, const Expression *expression, Term string, TermList parts)
{
    Logic *logic = builder->logic;
    const Field *length = builder->program->library->string.length;
    if (expression->text)
        describe_constant(builder, *expression->text, string);
    if (!expression->is_joined || !is_read(builder, length) || parts.count > MOST_PARTS)
        return;
    Term offset = term_number(logic, 0);
    for (size_t i = 0; i < parts.count; i++)
        offset = term_binary(logic, TERM_ADD, offset,
                             describe_part(builder, expression->operands.items[i]->type,
                                           parts.items[i], string, offset));
    assume(builder, term_equal(logic, read_field(builder, length, string), offset));
}
