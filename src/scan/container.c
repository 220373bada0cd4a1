#include "scan/container.h"

#include "ir/formula.h"
#include "program/library.h"

static bool has_field(const JavaType *type, const Field *field)
{
    return field && type->kind == JAVA_CLASS && type->class->is_library &&
           class_is_subtype(type->class, field->owner);
}

bool java_is_collection(const Program *program, const JavaType *type)
{
    return has_field(type, program->library->elements.length);
}

bool java_is_map(const Program *program, const JavaType *type)
{
    return java_is_collection(program, type) && class_extends_named(type->class, "java.util.Map");
}

Term container_length(const Program *program, Term container, const JavaType *type)
{
    const Library *library = program->library;
    const Symbol *length = type->kind == JAVA_ARRAY            ? program->length
                           : java_is_collection(program, type) ? library->elements.length->symbol
                           : has_field(type, library->string.length)
                               ? library->string.length->symbol
                               : NULL;
    return length ? term_apply(program->logic, length->term, container) : NULL;
}

const char *container_length_text(const Program *program, const JavaType *type)
{
    return type->kind == JAVA_ARRAY            ? ".length"
           : java_is_collection(program, type) ? ".size()"
                                               : ".length()";
}

Term collection_has_index(const Program *program, Term collection, Term index)
{
    Logic *logic = program->logic;
    Term size = term_apply(logic, program->library->elements.length->symbol->term, collection);
    return term_and(logic, term_binary(logic, TERM_LESS_EQUAL, term_number(logic, 0), index),
                    term_binary(logic, TERM_LESS, index, size));
}

Term collection_item(const Program *program, Term collection, bool of_values, Term index)
{
    SequenceFields fields = of_values ? program->library->values : program->library->elements;
    return formula_element(program->logic, fields.items->symbol->term, collection, index);
}

Term collection_lacks_null(const Program *program, Term collection, bool of_values, Symbol *index)
{
    Term item = collection_item(program, collection, of_values, index->term);
    return formula_for_all(program->logic, index,
                           collection_has_index(program, collection, index->term),
                           formula_not_null(program->logic, item));
}
