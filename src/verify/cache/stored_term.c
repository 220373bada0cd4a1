/* A term is a list of nodes, each after its operands and the root last. A node is an object with
 * its "kind", its "operands" as places in the list, and what else its kind has. The first operand
 * of a binder is its variable. */
#include "verify/cache/stored_term.h"

#include "verify/result.h"

#include <string.h>

static json_t *type_store(Type type)
{
    return type ? json_pack("[i o o]", (int)type->kind, type_store(type->first),
                            type_store(type->second))
                : json_null();
}

static Type type_restore(Logic *logic, const json_t *stored)
{
    if (!json_is_array(stored))
        return NULL;
    Type first = type_restore(logic, json_array_get(stored, 1));
    Type second = type_restore(logic, json_array_get(stored, 2));
    switch ((TypeKind)json_integer_value(json_array_get(stored, 0))) {
    case TYPE_BOOL:
        return type_bool(logic);
    case TYPE_INT:
        return type_int(logic);
    case TYPE_OBJECT:
        return type_object(logic);
    case TYPE_SET:
        return type_set(logic, first);
    case TYPE_PAIR:
        return type_pair(logic, first, second);
    case TYPE_FUNCTION:
        return type_function(logic, first, second);
    }
    return NULL;
}

typedef struct {
    Arena *arena;
    SymbolList vocabulary;
    json_t *nodes;
    Table places; /* of terms, as JSON integers */
    bool has_stranger;
} Writer;

static void store_symbol(Writer *writer, Symbol *symbol, json_t *node)
{
    json_object_set_new(node, "name", string_to_json(symbol->name));
    if (symbol->kind == SYMBOL_BOUND)
        return;
    bool is_old = symbol != symbol->origin && symbol == symbol->origin->old;
    const Symbol *listed = is_old ? symbol->origin : symbol;
    size_t place = 0;
    while (place < writer->vocabulary.count && writer->vocabulary.items[place] != listed)
        place++;
    writer->has_stranger = writer->has_stranger || place == writer->vocabulary.count;
    json_object_update_new(node, json_pack("{sI sb}", "place", (json_int_t)place, "old", is_old));
}

static json_int_t store_node(Writer *writer, Term term)
{
    const json_int_t *known = table_get(&writer->places, term);
    if (known)
        return *known;
    json_t *operands = json_array();
    if (term_is_binder(term))
        json_array_append_new(operands, json_integer(store_node(writer, term->symbol->term)));
    for (size_t i = 0; i < term->count; i++)
        json_array_append_new(operands, json_integer(store_node(writer, term->operands[i])));
    json_t *node = json_pack("{si so}", "kind", (int)term->kind, "operands", operands);
    if (term->kind == TERM_NUMBER)
        json_object_set_new(node, "number", json_integer(term->number));
    if (term->kind == TERM_SYMBOL || term->kind == TERM_SET)
        json_object_set_new(node, "type", type_store(term->type));
    if (term->kind == TERM_SYMBOL)
        store_symbol(writer, term->symbol, node);
    json_int_t place = (json_int_t)json_array_size(writer->nodes);
    json_array_append_new(writer->nodes, node);
    table_put(writer->arena, &writer->places, term,
              arena_copy(writer->arena, &place, sizeof place));
    return place;
}

json_t *term_store(Arena *arena, Term term, SymbolList vocabulary)
{
    Writer writer = {arena, vocabulary, .nodes = json_array()};
    store_node(&writer, term);
    if (!writer.has_stranger)
        return writer.nodes;
    json_decref(writer.nodes);
    return NULL;
}

static Term restore_symbol(Logic *logic, const json_t *node, SymbolList vocabulary,
                           Matching matching)
{
    Type type = type_restore(logic, json_object_get(node, "type"));
    const char *name = json_text_at(node, "name");
    if (!json_object_get(node, "place"))
        return symbol_new(logic, SYMBOL_BOUND, arena_string(logic_arena(logic), name, strlen(name)),
                          type)
            ->term;
    for (size_t i = 0; i < vocabulary.count; i++) {
        Symbol *symbol = vocabulary.items[i];
        bool matches = matching == MATCH_BY_PLACE
                           ? i == (size_t)json_int_at(node, "place")
                           : symbol == symbol->origin && symbol->kind != SYMBOL_CONSTANT &&
                                 strcmp(symbol->name, name) == 0;
        if (matches && symbol->type == type)
            return (json_is_true(json_object_get(node, "old")) ? symbol_old(logic, symbol) : symbol)
                ->term;
    }
    return NULL;
}

static Term restore_compound(Logic *logic, const json_t *node, TermList operands)
{
    TermKind kind = (TermKind)json_int_at(node, "kind");
    switch (kind) {
    case TERM_TRUE:
    case TERM_FALSE:
        return term_bool(logic, kind == TERM_TRUE);
    case TERM_NUMBER:
        return term_number(logic, json_integer_value(json_object_get(node, "number")));
    case TERM_NULL:
        return term_null(logic);
    case TERM_SET:
        return term_set(logic, type_restore(logic, json_object_get(node, "type"))->first,
                        operands.items, operands.count);
    case TERM_LAMBDA:
    case TERM_FORALL:
    case TERM_EXISTS:
    case TERM_COMPREHENSION:
        return operands.count == 2
                   ? term_bind(logic, kind, operands.items[0]->symbol, operands.items[1])
                   : NULL;
    default:
        return term_make(logic, kind, operands.items, operands.count);
    }
}

Term term_restore(Logic *logic, Arena *arena, const json_t *stored, SymbolList vocabulary,
                  Matching matching)
{
    Term *terms = NEW_ARRAY(arena, Term, json_array_size(stored));
    Term term = NULL;
    for (size_t i = 0; i < json_array_size(stored); i++) {
        const json_t *node = json_array_get(stored, i);
        const json_t *places = json_object_get(node, "operands");
        TermList operands = {0};
        for (size_t j = 0; j < json_array_size(places); j++)
            PUSH(arena, &operands, terms[json_integer_value(json_array_get(places, j))]);
        term = json_int_at(node, "kind") == TERM_SYMBOL
                   ? restore_symbol(logic, node, vocabulary, matching)
                   : restore_compound(logic, node, operands);
        if (!term)
            return NULL;
        terms[i] = term;
    }
    return term;
}
