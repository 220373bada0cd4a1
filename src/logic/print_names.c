#include "logic/print_names.h"

#include "logic/substitute.h"

#include <string.h>

static void reserve(Naming *naming, const char *name)
{
    for (const char *dot = strchr(name, '.'); dot; name = dot + 1, dot = strchr(name, '.'))
        PUSH(naming->arena, &naming->reserved,
             arena_string(naming->arena, name, (size_t)(dot - name)));
    PUSH(naming->arena, &naming->reserved, name);
}

void naming_start(Naming *naming, Term term)
{
    term_symbols(naming->arena, term, &naming->free);
    for (size_t index = 0; index < term->loose_count; index++)
        PUSH(naming->arena, &naming->free, term->loose[index]);
    for (size_t index = 0; index < naming->free.count; index++)
        reserve(naming, naming->free.items[index]->name);
}

static bool is_available(const Naming *naming, const char *name)
{
    for (size_t index = 0; index < naming->reserved.count; index++)
        if (strcmp(naming->reserved.items[index], name) == 0)
            return false;
    for (size_t index = 0; index < naming->bound.count; index++)
        if (strcmp(naming->bound.items[index].name, name) == 0)
            return false;
    const PrintNames *names = naming->scope.names;
    return !names || !names->is_taken(names, name);
}

/* One letter, with or without digits, is never a keyword. */
static bool is_plain(const char *name)
{
    char lower = (char)(name[0] | ' ');
    return lower >= 'a' && lower <= 'z' && name[1 + strspn(name + 1, "0123456789")] == '\0';
}

const char *naming_bind(Naming *naming, const Symbol *variable)
{
    static const char *const letters[] = {
        [TYPE_BOOL] = "bc", [TYPE_INT] = "ijkmn", [TYPE_OBJECT] = "xyzuvw",
        [TYPE_SET] = "ST",  [TYPE_PAIR] = "pq",   [TYPE_FUNCTION] = "fgh",
    };
    const char *usual = letters[variable->type->kind];
    const char *name = variable->name;
    for (size_t attempt = 0; !is_plain(name) || !is_available(naming, name); attempt++) {
        char letter = usual[attempt % strlen(usual)];
        size_t round = attempt / strlen(usual);
        name = round == 0 ? arena_format(naming->arena, "%c", letter)
                          : arena_format(naming->arena, "%c%zu", letter, round);
    }
    PUSH(naming->arena, &naming->bound, (BoundName){variable, name});
    return name;
}

static const char *bound_name(const Naming *naming, const Symbol *symbol)
{
    for (size_t index = naming->bound.count; index-- > 0;)
        if (naming->bound.items[index].variable == symbol)
            return naming->bound.items[index].name;
    return NULL;
}

bool naming_is_self(const Naming *naming, Term term)
{
    return naming->scope.self && term == naming->scope.self->term &&
           !bound_name(naming, term->symbol);
}

/* The name of a member of the scope's class that nothing in the term hides, or NULL. */
static const char *own_name(const Naming *naming, const Symbol *symbol)
{
    const char *class_name = naming->scope.class_name;
    size_t length = class_name ? strlen(class_name) : 0;
    if (!class_name || strncmp(symbol->name, class_name, length) != 0 ||
        symbol->name[length] != '.' || symbol->kind == SYMBOL_CLASS)
        return NULL;
    const char *name = symbol->name + length + 1;
    for (size_t index = 0; index < naming->free.count; index++)
        if (strcmp(naming->free.items[index]->name, name) == 0)
            return NULL;
    return name;
}

const char *naming_spell(const Naming *naming, const Symbol *symbol, Mention mention, Term object)
{
    const char *name = bound_name(naming, symbol);
    if (name || symbol == naming->scope.self)
        return name ? name : "this";
    const PrintNames *names = naming->scope.names;
    if (names)
        name = names->spell(names, symbol->origin, mention, object);
    else if (mention != MENTION_WHOLE || symbol->kind != SYMBOL_FIELD)
        name = own_name(naming, symbol);
    return name || mention == MENTION_OF_THIS ? name : symbol->name;
}

static bool is_declared(Term term)
{
    return term->kind == TERM_SYMBOL && term->symbol->kind != SYMBOL_BOUND &&
           term->symbol->kind != SYMBOL_ELEMENTS;
}

static bool has_evident_type(Term term)
{
    switch (term->kind) {
    case TERM_NULL:
        return true;
    case TERM_SYMBOL:
        return is_declared(term);
    case TERM_APPLY:
        return is_declared(term->operands[0]);
    case TERM_IF:
    case TERM_FIRST:
    case TERM_SECOND:
        return false;
    default:
        return term->type->kind == TYPE_INT || term->type->kind == TYPE_BOOL;
    }
}

bool operand_type_is_forced(Term term, size_t index)
{
    switch (term->kind) {
    case TERM_NOT:
    case TERM_AND:
    case TERM_OR:
    case TERM_IMPLIES:
    case TERM_FORALL:
    case TERM_EXISTS:
    case TERM_COMPREHENSION:
    case TERM_LESS:
    case TERM_LESS_EQUAL:
    case TERM_ADD:
    case TERM_SUBTRACT:
    case TERM_MULTIPLY:
    case TERM_DIV:
    case TERM_MOD:
        return true;
    case TERM_IF:
        return index == 0;
    case TERM_EQUAL:
    case TERM_MEMBER:
    case TERM_SUBSET:
        return term->operands[0]->type->kind == TYPE_BOOL && term->kind == TERM_EQUAL
                   ? true
                   : has_evident_type(term->operands[1 - index]);
    case TERM_APPLY:
        return index > 0 && term->operands[0]->kind == TERM_SYMBOL &&
               term->operands[0]->symbol->kind != SYMBOL_BOUND;
    default:
        return false;
    }
}

static bool is_forced_in(const Symbol *variable, Term term, int *budget)
{
    if (--*budget < 0 || !term_has_loose(term, variable))
        return false;
    for (size_t index = 0; index < term->count; index++)
        if (term->operands[index] == variable->term
                ? operand_type_is_forced(term, index)
                : is_forced_in(variable, term->operands[index], budget))
            return true;
    return false;
}

bool variable_type_is_inferred(const Symbol *variable, Term body)
{
    int budget = 10000;
    return variable->type->kind == TYPE_OBJECT || is_forced_in(variable, body, &budget);
}
