/* Quantifiers, \let and \reach. */
#include "front/jml/forms.h"

static Variable *bound_variable(Lowering *lowering, const Declaration *declaration, bool is_bound)
{
    Jml *jml = typing_of(lowering)->jml;
    const JavaType *type = typing_resolve(typing_of(lowering), declaration->type);
    Variable *variable =
        java_variable_new(lowering->checker, declaration->name, declaration->name_span, type);
    Type logical = variable->symbol->type;
    if (is_bound && (type->kind >= JAVA_ARRAY || type->kind == JAVA_FLOATING || is_uncertain(type)))
        java_unsupported(lowering, declaration->type->span, "a quantifier over %s",
                         java_type_name(lowering->checker, type));
    const void *key[] = {variable->name, logical};
    Symbol *symbol = name_table_get(&jml->bound, (const void *)key, sizeof key);
    if (!symbol) {
        symbol = symbol_new(jml->logic, SYMBOL_BOUND, variable->name, logical);
        name_table_put(jml->arena, &jml->bound, (const void *)key, sizeof key, symbol);
    }
    variable->symbol = symbol;
    return variable;
}

static Expression *lower_quantifier(Lowering *lowering, const Syntax *syntax)
{
    const JavaType *big = typing_of(lowering)->jml->bigint;
    bool is_let = is_named(syntax, "\\let");
    bool tabulates = is_named(syntax, "\\seq_def");
    bool has_limits = tabulates || is_named(syntax, "\\bsum") || is_named(syntax, "\\bprod");
    bool is_logical = is_named(syntax, "\\forall") || is_named(syntax, "\\exists");
    if (has_limits ? syntax->items.count != 2 : syntax->items.count > !is_let)
        return java_error(lowering, syntax->span, "'%s' has the wrong number of parts",
                          syntax->name);
    Expression *whole = specified(lowering, FORM_QUANTIFIER, syntax->span, big, NULL, NULL);
    whole->specified->name = syntax->name;
    whole->specified->is_nullable = syntax->number;
    for (size_t i = 0; i < syntax->variables.count; i++) {
        const Declaration *declaration = syntax->variables.items[i];
        Variable *variable = bound_variable(lowering, declaration, !is_let);
        if (is_let != (declaration->value != NULL))
            return java_error(lowering, variable->span, "only a variable of \\let has a value");
        Expression *value =
            is_let ? lower_exactly(lowering, declaration->value, variable->type) : NULL;
        if (value)
            PUSH(lowering->arena, &whole->operands, value);
        PUSH(lowering->arena, &whole->specified->variables, variable);
        PUSH(lowering->arena, &lowering->scope, variable);
    }
    for (size_t i = 0; i < syntax->items.count; i++) {
        Expression *part =
            lower_exactly(lowering, syntax->items.items[i], has_limits ? big : boolean(lowering));
        PUSH(lowering->arena, &whole->operands, part);
    }
    const JavaType *type = is_logical || is_named(syntax, "\\num_of") ? boolean(lowering) : big;
    Expression *body = lower_exactly(lowering, syntax->body, is_let || tabulates ? NULL : type);
    if (tabulates && !may_be_element(body->type))
        return java_unsupported(lowering, body->span, "a sequence of %s",
                                java_type_name(lowering->checker, body->type));
    if (tabulates)
        whole->type = typing_of(lowering)->jml->sequence;
    PUSH(lowering->arena, &whole->operands, body);
    if (is_logical || is_let)
        whole->type = body->type;
    return whole;
}

/* KeY's \reach(field, from, to), and \reaches(field, ..., from, to). */
Expression *lower_reach(Lowering *lowering, const Syntax *syntax)
{
    Syntax *const *parts = syntax->items.items;
    size_t count = syntax->items.count;
    if (count < 3 || (count > 3 && is_named(syntax, "\\reach")))
        return java_unsupported(lowering, syntax->span, "this form of %s", syntax->name);
    Expression *from = lower_object(lowering, parts[count - 2]);
    Expression *reach = specified(lowering, FORM_REACH, syntax->span, boolean(lowering), from,
                                  lower_object(lowering, parts[count - 1]));
    reach->specified->is_nullable = is_named(syntax, "\\reaches");
    for (size_t i = 0; i < count - 2; i++) {
        if (parts[i]->kind != SYNTAX_NAME && parts[i]->kind != SYNTAX_SELECT)
            return java_unsupported(lowering, syntax->span, "this form of %s", syntax->name);
        Syntax step = {SYNTAX_SELECT, .span = parts[i]->span, .name = parts[i]->name,
                       .name_span = parts[i]->name_span,
                       .left = parts[from->type->kind == JAVA_NULL ? count - 1 : count - 2]};
        Field *field = java_meaning(lowering, &step).value->field;
        if (!field || field->is_static || !is_reference(field->type) ||
            field->type->kind == JAVA_GHOST)
            return java_error(lowering, step.span, "expected a field that holds an object");
        PUSH(lowering->arena, &reach->specified->fields, field);
    }
    return reach;
}

static bool mentions(const Syntax *syntax, const char *name)
{
    if (!syntax)
        return false;
    bool found = syntax->name == name || mentions(syntax->left, name) ||
                 mentions(syntax->right, name) || mentions(syntax->body, name) ||
                 mentions(syntax->otherwise, name) || syntax->variables.count;
    for (size_t i = 0; !found && i < syntax->items.count; i++)
        found = mentions(syntax->items.items[i], name);
    return found;
}

/* KeY's (\exists int d; 0 <= d; \reach(f, a, b, d)) is \reach(f, a, b); NULL for anything else. */
static Expression *lower_some_distance(Lowering *lowering, const Syntax *syntax)
{
    if (!is_named(syntax, "\\exists") || syntax->variables.count != 1 || syntax->items.count > 1 ||
        !is_call_of(syntax->body, "\\reach", 4))
        return NULL;
    const Declaration *distance = syntax->variables.items[0];
    const Syntax *range = syntax->items.count ? syntax->items.items[0] : NULL;
    bool rises = range && range->token == JT_LESS_EQUAL;
    const Syntax *least = !range ? NULL : rises ? range->left : range->right;
    if (range && !(range->kind == SYNTAX_BINARY && (rises || range->token == JT_GREATER_EQUAL) &&
                   least->token == JT_INT_LITERAL && least->number == 0 &&
                   (rises ? range->right : range->left)->kind == SYNTAX_NAME &&
                   is_named(rises ? range->right : range->left, distance->name)))
        return NULL;
    Syntax reach = *syntax->body;
    const Syntax *last = reach.items.items[--reach.items.count];
    bool is_plain = (distance->type->token == JT_INT || is_named(distance->type, "\\bigint")) &&
                    last->kind == SYNTAX_NAME && last->name == distance->name &&
                    !mentions(&reach, distance->name);
    return is_plain ? lower_reach(lowering, &reach) : NULL;
}

Expression *lower_quantified(Lowering *lowering, const Syntax *syntax)
{
    size_t scope = lowering->scope.count;
    Expression *whole = lower_some_distance(lowering, syntax);
    whole = whole ? whole : lower_quantifier(lowering, syntax);
    lowering->scope.count = scope;
    return whole;
}
