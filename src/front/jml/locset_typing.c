/* The expressions that make a \locset or ask about one. */
#include "front/jml/forms.h"

static const LocsetWord words[] = {
    {"\\empty", 0, LOCSET_UNION},         {"\\set_union", -1, LOCSET_UNION},
    {"\\intersect", 2, LOCSET_INTERSECT}, {"\\set_minus", 2, LOCSET_MINUS},
    {"\\locset", -1, LOCSET_LISTED},      {"\\singleton", 1, LOCSET_LISTED},
    {"\\all_fields", 1, LOCSET_FIELDS},   {"\\subset", 2, LOCSET_SUBSET},
    {"\\disjoint", 2, LOCSET_DISJOINT},   {"\\new_elems_fresh", 1, LOCSET_GAINS_FRESH},
    {"\\fresh", 1, LOCSET_FRESH},
};

const LocsetWord *locset_word(const char *name)
{
    for (size_t i = 0; name && i < COUNT_OF(words); i++)
        if (strcmp(words[i].name, name) == 0)
            return &words[i];
    return NULL;
}

static Expression *word_applied(Lowering *lowering, Span span, const char *name, Expression *first)
{
    const LocsetWord *word = locset_word(name);
    const JavaType *type =
        word->kind >= LOCSET_SUBSET ? boolean(lowering) : typing_of(lowering)->jml->locset;
    Expression *call = specified(lowering, FORM_LOCSET, span, type, first, NULL);
    call->specified->name = word->name;
    return call;
}

static Expression *lower_listed(Lowering *lowering, const Syntax *syntax)
{
    Expression *place = lower_place(lowering, syntax);
    if (is_broken(place) || place->field)
        return place;
    if (place->kind == EXPRESSION_LOCAL || !place->operands.count)
        return java_unsupported(lowering, syntax->span, "this location in a \\locset");
    return place;
}

static bool has_star(const Syntax *syntax)
{
    return syntax->kind == SYNTAX_INDEX ? is_named(syntax->right, "*")
                                        : syntax->kind == SYNTAX_SELECT && is_named(syntax, "*");
}

Expression *lower_as_locset(Lowering *lowering, const Syntax *syntax)
{
    if (is_named(syntax, "\\nothing"))
        return word_applied(lowering, syntax->span, "\\empty", NULL);
    if (is_named(syntax, "\\everything"))
        return java_unsupported(lowering, syntax->span, "\\everything as a \\locset");
    const JavaType *locset = typing_of(lowering)->jml->locset;
    Expression *value = syntax->kind == SYNTAX_INDEX || has_star(syntax)
                            ? lower_listed(lowering, syntax)
                            : java_lower_expression(lowering, syntax);
    bool is_place = value->field || syntax->kind == SYNTAX_INDEX || has_star(syntax);
    if (value->type == locset || !is_place || is_broken(value))
        return java_convert(lowering, value, locset);
    return word_applied(lowering, syntax->span, "\\locset", value);
}

static Expression *lower_argument(Lowering *lowering, const LocsetWord *word, const Syntax *syntax)
{
    if (word->kind == LOCSET_LISTED)
        return lower_listed(lowering, syntax);
    if (word->kind != LOCSET_FIELDS)
        return lower_as_locset(lowering, syntax);
    Expression *object = lower_object(lowering, syntax);
    Expression *all = specified(lowering, FORM_ALL_FIELDS, syntax->span,
                                primitive(lowering, JAVA_VOID), object, NULL);
    all->tested = object->type;
    return is_broken(object) ? object : all;
}

static bool is_about_objects(Lowering *lowering, const Syntax *fresh)
{
    const Jml *jml = typing_of(lowering)->jml;
    if (fresh->items.count != 1)
        return true;
    const Syntax *operand = fresh->items.items[0];
    bool may_be_set = jml->declares_own_types || has_star(operand) || locset_word(operand->name);
    return !may_be_set || java_lower_expression(lowering, operand)->type != jml->locset;
}

Expression *lower_locset(Lowering *lowering, const Syntax *syntax)
{
    if (has_star(syntax))
        return lower_as_locset(lowering, syntax);
    bool is_word = syntax->kind == SYNTAX_NAME || (syntax->kind == SYNTAX_CALL && !syntax->left);
    const LocsetWord *word = is_word ? locset_word(syntax->name) : NULL;
    if (!word || (word->kind == LOCSET_FRESH && is_about_objects(lowering, syntax)))
        return NULL;
    if (word->arity >= 0 && syntax->items.count != (size_t)word->arity)
        return java_error(lowering, syntax->span, "'%s' takes %d argument%s", word->name,
                          word->arity, word->arity == 1 ? "" : "s");
    if (word->kind >= LOCSET_FRESH && !typing_of(lowering)->has_past)
        return java_error(lowering, syntax->span, "'%s' has no meaning here", word->name);
    Expression *call = word_applied(lowering, syntax->span, word->name, NULL);
    for (size_t i = 0; i < syntax->items.count; i++) {
        Expression *argument = lower_argument(lowering, word, syntax->items.items[i]);
        if (is_broken(argument))
            return argument;
        PUSH(lowering->arena, &call->operands, argument);
    }
    return call;
}
