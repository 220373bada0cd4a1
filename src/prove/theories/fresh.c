#include "prove/theories/fresh.h"

#include "prove/theories/writer.h"

/* Nothing is known of an object on a branch that does not allocate it. */
static bool is_always_written(Encoding *encoding, Table *known, Term field, Term object)
{
    if (field->kind != TERM_UPDATE && field->kind != TERM_IF)
        return false;
    Term answer = table_get(known, field);
    if (!answer) {
        const Term *operands = field->operands;
        bool is_written =
            field->kind == TERM_UPDATE
                ? operands[1] == object || is_always_written(encoding, known, operands[0], object)
                : is_always_written(encoding, known, operands[1], object) &&
                      is_always_written(encoding, known, operands[2], object);
        answer = term_bool(encoding->logic, is_written);
        table_put(encoding->arena, known, field, answer);
    }
    return answer->kind == TERM_TRUE;
}

/* Symbols are made in the order of the code. */
static bool seems_fresh(Encoding *encoding, TermList fields, TermList bases, Term object)
{
    if (object->kind != TERM_SYMBOL || !object->symbol->is_allocation)
        return false;
    Table known = {0};
    bool is_written = false;
    for (size_t i = 0; i < fields.count; i++) {
        if (bases.items[i]->symbol->id > object->symbol->id && !bases.items[i]->symbol->is_old)
            return false;
        is_written = is_written || is_always_written(encoding, &known, fields.items[i], object);
    }
    return is_written;
}

/* A variable of the state before the command. */
static bool seems_older(Term object)
{
    return object->kind == TERM_SYMBOL && object->symbol->origin == object->symbol &&
           (object->symbol->kind == SYMBOL_LOCAL || object->symbol->kind == SYMBOL_STATIC);
}

static Term are_fresh(Writer *writer, const Fresh *fresh, TermList bases)
{
    Arena *arena = writer->encoding->arena;
    Term x = writer->encoding->x;
    TermList facts = {0};
    TermList edges = {0};
    for (size_t i = 0; i < fresh->objects.count; i++) {
        Term object = fresh->objects.items[i];
        for (size_t j = 0; j < i; j++)
            PUSH(arena, &facts, DIFFER(object, fresh->objects.items[j]));
        for (size_t j = 0; j < fresh->older.count; j++)
            PUSH(arena, &facts, DIFFER(object, fresh->older.items[j]));
        for (size_t j = 0; j < bases.count; j++) {
            PUSH(arena, &facts, EQUAL(READ(bases.items[j], object), NIL));
            PUSH(arena, &edges, EQUAL(READ(bases.items[j], x), object));
        }
    }
    return AND(term_all(writer->logic, facts), NOT(EX(x, term_any(writer->logic, edges))));
}

void state_fresh(Writer *writer, const Helper *guard)
{
    state_axiom(writer, "fresh objects", 0, IMPLIES(guard->meaning, guard->symbol->term));
}

Fresh fresh_among(Encoding *encoding, TermList fields, TermList bases, TermList written,
                  TermList values)
{
    Fresh fresh = {0};
    for (size_t i = 0; i < written.count; i++)
        if (seems_fresh(encoding, fields, bases, written.items[i]))
            term_list_add(encoding->arena, &fresh.objects, written.items[i]);
    if (fresh.objects.count < encoding->fewest_fresh)
        return (Fresh){.guard = term_true(encoding->logic)};
    PUSH(encoding->arena, &fresh.older, term_null(encoding->logic));
    for (size_t i = 0; i < written.count + values.count; i++) {
        Term object = i < written.count ? written.items[i] : values.items[i - written.count];
        if (seems_older(object))
            term_list_add(encoding->arena, &fresh.older, object);
    }
    Term meaning = are_fresh(&(Writer){encoding, .logic = encoding->logic}, &fresh, bases);
    Helper *guard = table_get(&encoding->helpers, meaning);
    if (!guard) {
        guard = helper_new(encoding, HELPER_FRESH, "fresh", meaning);
        table_put(encoding->arena, &encoding->helpers, meaning, guard);
    }
    fresh.guard = guard->symbol->term;
    return fresh;
}

static bool is_apart_from(const Fresh *fresh, Term object, Term other)
{
    return term_listed(fresh->objects, object) &&
           (term_listed(fresh->objects, other) || term_listed(fresh->older, other));
}

Term fresh_equal(Encoding *encoding, const Fresh *fresh, Term one, Term other)
{
    if (one != other && (is_apart_from(fresh, one, other) || is_apart_from(fresh, other, one)))
        return term_false(encoding->logic);
    return term_equal(encoding->logic, one, other);
}

Term fresh_includes(Encoding *encoding, const Fresh *fresh, Term object)
{
    TermList cases = {0};
    for (size_t i = 0; i < fresh->objects.count; i++)
        PUSH(encoding->arena, &cases,
             fresh_equal(encoding, fresh, object, fresh->objects.items[i]));
    return term_any(encoding->logic, cases);
}

static Term read_once(Encoding *encoding, const Fresh *fresh, Table *known, Term field, Term object)
{
    if (field->kind != TERM_UPDATE && field->kind != TERM_IF)
        return term_null(encoding->logic);
    Term value = table_get(known, field);
    if (value)
        return value;
    const Term *operands = field->operands;
    bool is_write = field->kind == TERM_UPDATE;
    Term condition = is_write ? fresh_equal(encoding, fresh, object, operands[1]) : operands[0];
    Term then = is_write ? operands[2] : read_once(encoding, fresh, known, operands[1], object);
    value = term_if(encoding->logic, condition, then,
                    read_once(encoding, fresh, known, operands[is_write ? 0 : 2], object));
    table_put(encoding->arena, known, field, value);
    return value;
}

Term fresh_read(Encoding *encoding, const Fresh *fresh, Term field, Term object)
{
    Table known = {0};
    return read_once(encoding, fresh, &known, field, object);
}
