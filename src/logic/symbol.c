#include "logic/logic.h"

#include "base/fatal.h"
#include "logic/substitute.h"

#include <string.h>

Symbol *symbol_new(Logic *logic, SymbolKind kind, const char *name, Type type)
{
    REQUIRE(name && type && logic->symbol_count < UINT32_MAX);
    Symbol *symbol = NEW(logic->arena, Symbol);
    symbol->kind = kind;
    symbol->id = logic->symbol_count++;
    symbol->name = arena_string(logic->arena, name, strlen(name));
    symbol->type = type;
    symbol->origin = symbol;
    symbol->is_rigid = kind == SYMBOL_CLASS || kind == SYMBOL_CONSTANT;
    symbol->term =
        logic_intern(logic, (TermKey){.kind = TERM_SYMBOL, .type = type, .symbol = symbol});
    return symbol;
}

Symbol *symbol_version(Logic *logic, Symbol *symbol)
{
    Symbol *version = symbol_new(logic, symbol->kind, symbol->name, symbol->type);
    version->origin = symbol->origin;
    version->is_rigid = symbol->is_rigid;
    return version;
}

void symbol_define(Logic *logic, Symbol *symbol, Term definition)
{
    REQUIRE(definition->type == symbol->type && definition->loose_count == 0);
    symbol->definition = definition;
    if (symbol->old && symbol->old != symbol)
        symbol->old->definition = term_old(logic, definition);
}

Symbol *symbol_old(Logic *logic, Symbol *symbol)
{
    if (symbol->kind == SYMBOL_BOUND || symbol->is_rigid || symbol->is_old)
        return symbol;
    if (!symbol->old && symbol->definition && symbol->origin != symbol) {
        symbol->old =
            symbol_with_definition(logic, symbol->origin, term_old(logic, symbol->definition));
    } else if (!symbol->old) {
        symbol->old = symbol_version(logic, symbol);
        symbol->old->is_old = true;
    }
    if (symbol->definition && !symbol->old->definition)
        symbol->old->definition = term_old(logic, symbol->definition);
    return symbol->old;
}

Symbol *symbol_with_definition(Logic *logic, Symbol *origin, Term definition)
{
    if (origin->definition == definition)
        return origin;
    if (origin->definition && symbol_old(logic, origin)->definition == definition)
        return symbol_old(logic, origin);
    uint32_t key[] = {origin->id, definition->id};
    Symbol *version = name_table_get(&logic->versions, key, sizeof key);
    if (!version) {
        version = symbol_version(logic, origin);
        version->definition = definition;
        name_table_put(logic->arena, &logic->versions, key, sizeof key, version);
    }
    return version;
}
