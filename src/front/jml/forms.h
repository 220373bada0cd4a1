/* What the files that type JML's own expressions share. */
#ifndef BOHNE_FRONT_JML_FORMS_H
#define BOHNE_FRONT_JML_FORMS_H

#include "front/jml/typing.h"

#include <string.h>

static inline Typing *typing_of(const Lowering *lowering)
{
    return (Typing *)lowering->entry->dialect;
}

static inline bool is_named(const Syntax *syntax, const char *name)
{
    return syntax->name && strcmp(syntax->name, name) == 0;
}

static inline Expression *specified(Lowering *lowering, JmlForm form, Span span,
                                    const JavaType *type, Expression *first, Expression *second)
{
    Expression *expression =
        java_expression(lowering, EXPRESSION_SPECIFIED, span, type, first, second);
    expression->specified = NEW(lowering->arena, Specified);
    expression->specified->form = form;
    return expression;
}

static inline const JavaType *boolean(const Lowering *lowering)
{
    return primitive(lowering, JAVA_BOOLEAN);
}

static inline bool is_call_of(const Syntax *syntax, const char *name, size_t arity)
{
    return syntax->kind == SYNTAX_CALL && is_named(syntax, name) && syntax->items.count == arity;
}

/* expression_typing.c */
Expression *lower_object(Lowering *lowering, const Syntax *syntax);

/* quantifier_typing.c */
Expression *lower_quantified(Lowering *lowering, const Syntax *syntax);
Expression *lower_reach(Lowering *lowering, const Syntax *syntax);

#endif
