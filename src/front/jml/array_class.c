#include "front/jml/array_class.h"

#include "program/library.h"
#include "program/visit.h"

/* For an array that could take the place of one of `element`, or whose class is hidden. */
typedef struct {
    const Class *element;
    bool is_found;
} Search;

static const JavaType *innermost(const JavaType *type)
{
    return type->kind == JAVA_ARRAY ? innermost(type->element) : type;
}

static bool is_array(const JavaType *type)
{
    return type && type->kind == JAVA_ARRAY;
}

static void note_type(Search *search, const JavaType *type)
{
    if (!is_array(type))
        return;
    const Class *element = innermost(type)->class;
    search->is_found |= (class_has_arrays(search->element) && is_array(type->element)) ||
                        (element && element != search->element &&
                         (element->is_library || search->element->is_library ||
                          class_is_subtype(element, search->element)));
}

static void note_expression(void *context, Expression *expression)
{
    Search *search = context;
    note_type(search, expression->type);
    const Class *element = innermost(expression->type)->class;
    bool is_made_unseen = expression->kind == EXPRESSION_CALL && !expression->method->body &&
                          element && !element->is_final;
    search->is_found |=
        (is_array(expression->type) && (expression->kind == EXPRESSION_CAST || is_made_unseen)) ||
        (expression->kind == EXPRESSION_INSTANCE_OF && is_array(expression->tested));
}

static void note_method(Search *search, const Method *method)
{
    search->is_found |= method->unsupported != NULL;
    for (size_t i = 0; i < method->parameters.count; i++)
        note_type(search, method->parameters.items[i]->type);
    body_visit(&(BodyVisitor){search, NULL, note_expression}, method->body);
}

bool is_only_array_type(const Program *program, const JavaType *type)
{
    Search search = {innermost(type)->class, false};
    for (size_t i = 0; search.element && !search.element->is_final && i < program->classes.count;
         i++) {
        const Class *class = program->classes.items[i];
        for (size_t j = 0; !class->is_library && j < class->fields.count; j++)
            note_type(&search, class->fields.items[j]->type);
        for (size_t j = 0; !class->is_library && j < class->methods.count; j++)
            note_method(&search, class->methods.items[j]);
    }
    return !search.is_found;
}
