/* The expressions that make a \seq or take one apart; `==` and `?:` are those of a \locset too. */
#include "front/jml/forms.h"

#include <string.h>

static const SequenceWord words[] = {
    {"\\seq_empty", "", 's', WORD_EMPTY},          {"\\seq_singleton", "e", 's', WORD_SINGLETON},
    {"\\seq_concat", "ss", 's', WORD_CONCAT},      {"\\seq_reverse", "s", 's', WORD_REVERSE},
    {"\\seq_sub", "sii", 's', WORD_SUB},           {"\\seq_length", "s", 'i', WORD_LENGTH},
    {"\\seq_get", "si", 'i', WORD_ELEMENT},        {"[]", "si", 's', WORD_ONE},
    {"\\dl_seqLen", "s", 'i', WORD_LENGTH},        {"\\dl_array2seq", "a", 's', WORD_OF_ARRAY},
    {"\\dl_seqPerm", "ss", 'b', WORD_PERMUTATION},
};

const SequenceWord *sequence_word(const char *name)
{
    for (size_t i = 0; name && i < COUNT_OF(words); i++)
        if (strcmp(words[i].name, name) == 0)
            return &words[i];
    return NULL;
}

static Jml *jml_of(const Lowering *lowering)
{
    return ((const Typing *)lowering->entry->dialect)->jml;
}

static const JavaType *type_for(const Lowering *lowering, char letter)
{
    return letter == 's'   ? jml_of(lowering)->sequence
           : letter == 'i' ? jml_of(lowering)->bigint
           : letter == 'b' ? primitive(lowering, JAVA_BOOLEAN)
                           : NULL;
}

static Expression *word_applied(Lowering *lowering, Span span, const char *name, Expression *first,
                                Expression *second)
{
    const JavaType *type = type_for(lowering, sequence_word(name)->result);
    Expression *call = java_expression(lowering, EXPRESSION_SPECIFIED, span, type, first, second);
    call->specified = NEW(lowering->arena, Specified);
    *call->specified = (Specified){FORM_SEQUENCE, .name = name};
    return call;
}

bool may_be_element(const JavaType *type)
{
    return type->kind != JAVA_VOID && type->kind != JAVA_FLOATING && type->kind != JAVA_GHOST;
}

static Expression *lower_word(Lowering *lowering, const Syntax *syntax, const SequenceWord *word)
{
    size_t count = strlen(word->parameters);
    if (syntax->items.count != count)
        return java_error(lowering, syntax->span, "'%s' takes %zu argument%s", word->name, count,
                          count == 1 ? "" : "s");
    Expression *call = word_applied(lowering, syntax->span, word->name, NULL, NULL);
    for (size_t i = 0; i < count; i++) {
        char letter = word->parameters[i];
        Expression *argument =
            lower_exactly(lowering, syntax->items.items[i], type_for(lowering, letter));
        const JavaType *type = argument->type;
        if (is_broken(argument))
            return argument;
        if (letter == 'a' && type->kind != JAVA_ARRAY)
            return java_error(lowering, argument->span, "expected an array but found %s",
                              java_type_name(lowering->checker, type));
        const JavaType *element = letter == 'a' ? type->element : letter == 'e' ? type : NULL;
        if (element && !may_be_element(element))
            return java_unsupported(lowering, argument->span, "a sequence of %s",
                                    java_type_name(lowering->checker, element));
        PUSH(lowering->arena, &call->operands, argument);
    }
    return call;
}

/* So that other programs have no part typed twice. */
static bool may_be_sequence(const Lowering *lowering, const Syntax *syntax)
{
    if (!syntax)
        return false;
    if (jml_of(lowering)->declares_own_types || sequence_word(syntax->name) ||
        locset_word(syntax->name) || is_named(syntax, "*") ||
        (syntax->kind == SYNTAX_SPECIFIED && strcmp(syntax->name, "\\seq_def") == 0))
        return true;
    if (syntax->kind == SYNTAX_CALL && syntax->name[0] == '\\' && syntax->items.count)
        return may_be_sequence(lowering, syntax->items.items[0]);
    return (syntax->kind == SYNTAX_INDEX && may_be_sequence(lowering, syntax->left)) ||
           may_be_sequence(lowering, syntax->otherwise);
}

/* s[i], and s[a..b], which stops before b. */
static Expression *lower_index(Lowering *lowering, const Syntax *syntax, Expression *sequence)
{
    const JavaType *big = jml_of(lowering)->bigint;
    const Syntax *index = syntax->right;
    if (index->kind != SYNTAX_BINARY || index->token != JT_RANGE)
        return word_applied(lowering, syntax->span, "\\seq_get", sequence,
                            lower_exactly(lowering, index, big));
    if (!index->left || !index->right)
        return java_unsupported(lowering, index->span, "a range with an open end");
    Expression *part = word_applied(lowering, syntax->span, "\\seq_sub", sequence,
                                    lower_exactly(lowering, index->left, big));
    Expression *high = lower_exactly(lowering, index->right, big);
    PUSH(lowering->arena, &part->operands, high);
    return part;
}

static bool is_element(const Expression *expression)
{
    if (expression->specified && expression->specified->form == FORM_OLD)
        return is_element(expression->operands.items[0]);
    return expression->specified && expression->specified->form == FORM_SEQUENCE &&
           sequence_word(expression->specified->name)->kind == WORD_ELEMENT;
}

/* With the type of a sequence, it becomes the part that has just that element. */
static void retype_element(Expression *element, const JavaType *type)
{
    element->type = type;
    if (element->specified->form == FORM_OLD)
        retype_element(element->operands.items[0], type);
    else if (type->kind == JAVA_GHOST)
        element->specified->name = "[]";
}

/* An element is an integer unless it is cast to, or compared with, something else. */
static Expression *lower_equality(Lowering *lowering, const Syntax *syntax)
{
    Expression *sides[] = {java_lower_expression(lowering, syntax->left),
                           java_lower_expression(lowering, syntax->right)};
    if (is_broken(sides[0]) || is_broken(sides[1]))
        return java_broken(lowering, syntax->span);
    const JavaType *sequence = jml_of(lowering)->sequence;
    JavaKind kind = JAVA_VOID;
    bool are_elements = is_element(sides[0]) && is_element(sides[1]) &&
                        sides[0]->type == sides[1]->type && is_integral(sides[0]->type);
    for (size_t i = 0; are_elements && i < COUNT_OF(sides); i++)
        retype_element(sides[i], sequence);
    for (size_t i = 0; i < COUNT_OF(sides) && kind == JAVA_VOID; i++) {
        const JavaType *other = sides[1 - i]->type;
        if (sides[i]->type->kind == JAVA_GHOST) {
            sides[1 - i] = java_convert(lowering, sides[1 - i], sides[i]->type);
            kind = JAVA_GHOST;
        } else if (is_element(sides[i]) && may_be_element(other) && !is_integral(other)) {
            retype_element(sides[i], other);
            kind = is_reference(other) ? JAVA_CLASS : JAVA_BOOLEAN;
        }
    }
    Operator operation = syntax->token == JT_EQUAL ? OPERATOR_EQUAL : OPERATOR_NOT_EQUAL;
    return kind == JAVA_VOID
               ? NULL
               : java_binary(lowering, syntax->span, operation,
                             kind == JAVA_BOOLEAN ? kind : JAVA_CLASS, sides[0], sides[1]);
}

static Expression *lower_cast(Lowering *lowering, const Syntax *syntax)
{
    Expression *value = java_lower_expression(lowering, syntax->left);
    const JavaType *type = typing_resolve((const Typing *)lowering->entry->dialect, syntax->type);
    if (is_broken(value) || (type == value->type && type == jml_of(lowering)->sequence))
        return value;
    if (type->kind == JAVA_GHOST || value->type->kind == JAVA_GHOST)
        return java_unsupported(lowering, syntax->span, "this cast of a sequence");
    if (!is_element(value) || is_numeric(type))
        return NULL;
    const JavaType *object = class_entry(jml_of(lowering)->program->object)->type;
    retype_element(value, is_reference(type) ? object : type);
    return java_cast(lowering, syntax->span, value, type);
}

static Expression *lower_choice(Lowering *lowering, const Syntax *syntax)
{
    Expression *then = java_lower_expression(lowering, syntax->body);
    Expression *otherwise = java_lower_expression(lowering, syntax->otherwise);
    const JavaType *type = then->type->kind == JAVA_GHOST ? then->type : otherwise->type;
    if (type->kind != JAVA_GHOST)
        return NULL;
    return java_choice(lowering, syntax->span, type, java_lower_condition(lowering, syntax->left),
                       java_convert(lowering, then, type), java_convert(lowering, otherwise, type));
}

Expression *lower_sequence(Lowering *lowering, const Syntax *syntax)
{
    bool is_word = syntax->kind == SYNTAX_NAME || (syntax->kind == SYNTAX_CALL && !syntax->left);
    if (is_word && sequence_word(syntax->name))
        return lower_word(lowering, syntax, sequence_word(syntax->name));
    bool compares = syntax->kind == SYNTAX_BINARY &&
                    (syntax->token == JT_EQUAL || syntax->token == JT_NOT_EQUAL) &&
                    !is_named(syntax->left, "\\typeof") && !is_named(syntax->right, "\\typeof");
    if (compares &&
        (may_be_sequence(lowering, syntax->left) || may_be_sequence(lowering, syntax->right)))
        return lower_equality(lowering, syntax);
    if (syntax->kind == SYNTAX_CONDITIONAL &&
        (may_be_sequence(lowering, syntax->body) || may_be_sequence(lowering, syntax->otherwise)))
        return lower_choice(lowering, syntax);
    if (!may_be_sequence(lowering, syntax->left))
        return NULL;
    if (syntax->kind == SYNTAX_CAST)
        return lower_cast(lowering, syntax);
    if (syntax->kind != SYNTAX_INDEX &&
        (syntax->kind != SYNTAX_SELECT || strcmp(syntax->name, "length") != 0))
        return NULL;
    Expression *whole = java_qualifier(lowering, syntax->left).value;
    if (!whole || whole->type != jml_of(lowering)->sequence)
        return whole && is_broken(whole) ? whole : NULL;
    return syntax->kind == SYNTAX_INDEX
               ? lower_index(lowering, syntax, whole)
               : word_applied(lowering, syntax->span, "\\seq_length", whole, NULL);
}
