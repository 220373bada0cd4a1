#include "prove/theories/rewiring.h"

#include "prove/theories/writer.h"

static Term first_base(Term field)
{
    while (field->kind == TERM_UPDATE || field->kind == TERM_IF) {
        field = field->operands[field->kind == TERM_IF ? 1 : 0];
    }
    return field;
}

static void collect_writes(Arena *arena, Term field, Writes *writes)
{
    if (table_get(&writes->seen, field)) {
        return;
    }
    table_put(arena, &writes->seen, field, field);
    if (field->kind == TERM_UPDATE) {
        collect_writes(arena, field->operands[0], writes);
        term_list_add(arena, &writes->sources, field->operands[1]);
        PUSH(arena, &writes->values, field->operands[2]);
    } else if (field->kind == TERM_IF) {
        if (!writes->choice && first_base(field->operands[1]) != first_base(field->operands[2])) {
            writes->choice = field;
        }
        collect_writes(arena, field->operands[1], writes);
        collect_writes(arena, field->operands[2], writes);
    } else {
        term_list_add(arena, &writes->bases, field);
        writes->is_foreign |= field->kind != TERM_SYMBOL || field->symbol->kind == SYMBOL_BOUND;
    }
}

Writes writes_of(Arena *arena, Term field)
{
    Writes writes = {0};
    collect_writes(arena, field, &writes);
    return writes;
}

static Written written_at(Encoding *encoding, const Fresh *fresh, TermList fields,
                          const Writes *writes, Term object)
{
    Written written = {object, term_listed(fresh->objects, object), {0}};
    for (size_t i = 0; i < fields.count; i++) {
        if (term_listed(writes[i].sources, object)) {
            Term target = written.is_fresh ? fresh_read(encoding, fresh, fields.items[i], object)
                                           : field_read(encoding, fields.items[i], object);
            PUSH(encoding->arena, &written.edges, (Edge){i, object, target});
        }
    }
    return written;
}

Rewiring rewiring_of(Encoding *encoding, TermList fields)
{
    Arena *arena = encoding->arena;
    Rewiring rewiring = {0};
    Writes *writes = NEW_ARRAY(arena, Writes, fields.count);
    TermList sources = {0};
    TermList values = {0};
    for (size_t i = 0; i < fields.count; i++) {
        writes[i] = writes_of(arena, fields.items[i]);
        PUSH(arena, &rewiring.bases, writes[i].bases.items[0]);
        for (size_t j = 0; j < writes[i].sources.count; j++) {
            term_list_add(arena, &sources, writes[i].sources.items[j]);
        }
        for (size_t j = 0; j < writes[i].values.count; j++) {
            PUSH(arena, &values, writes[i].values.items[j]);
        }
    }
    rewiring.fresh = fresh_among(encoding, fields, rewiring.bases, sources, values);
    for (size_t i = 0; i < sources.count; i++) {
        Written written = written_at(encoding, &rewiring.fresh, fields, writes, sources.items[i]);
        PUSH(arena, &rewiring.written, written);
    }
    return rewiring;
}

static Term survives_cut(Writer *writer, const Relation *base, const Written *written, Term from,
                         Term to)
{
    if (base->fields.count == 1) {
        return relation_before(writer->encoding, base, from, to, written->object);
    }
    Term is_below = term_false(writer->logic);
    for (size_t i = 0; i < written->edges.count; i++) {
        Term child = READ(base->fields.items[written->edges.items[i].field], written->object);
        is_below = OR(is_below, REACH(base, child, to));
    }
    return NOT(AND(REACH(base, from, written->object), is_below));
}

static Term reach_after_cuts(Writer *writer, const Relation *base, const Rewiring *rewiring,
                             Term from, Term to)
{
    const Fresh *fresh = &rewiring->fresh;
    if (from == to || term_listed(fresh->objects, from) || term_listed(fresh->objects, to)) {
        return fresh_equal(writer->encoding, fresh, from, to);
    }
    bool is_implied = base->fields.count == 1 && rewiring->written.count > fresh->objects.count;
    Term result = is_implied ? term_true(writer->logic) : REACH(base, from, to);
    if (fresh->objects.count > 0) {
        result =
            AND(result, IMPLIES(fresh_includes(writer->encoding, fresh, from), EQUAL(from, to)));
    }
    for (size_t i = 0; i < rewiring->written.count; i++) {
        const Written *written = &rewiring->written.items[i];
        if (!written->is_fresh) {
            result = AND(result, survives_cut(writer, base, written, from, to));
        }
    }
    return result;
}

/* By one of the final edges of `written`, and then by none that is written. */
static Term goes_on_to(Writer *writer, const Relation *base, const Rewiring *rewiring,
                       const Written *written, Term to)
{
    Term result = term_false(writer->logic);
    for (size_t i = 0; i < written->edges.count; i++) {
        Term target = written->edges.items[i].target;
        if (target != written->object) {
            result = OR(result, reach_after_cuts(writer, base, rewiring, target, to));
        }
    }
    return result;
}

/* As Warshall's algorithm would, with row and column `added` for `from` and `to`. */
Term rewired_reach(Encoding *encoding, const Relation *base, const Rewiring *rewiring, size_t added,
                   Term from, Term to)
{
    Writer *writer = &(Writer){encoding, .logic = encoding->logic};
    const Written *written = rewiring->written.items;
    size_t size = added + 1;
    Term *paths = NEW_ARRAY(encoding->arena, Term, size * size);
    for (size_t row = 0; row < size; row++) {
        for (size_t column = 0; column < size; column++) {
            Term end = column < added ? written[column].object : to;
            if (row == added) {
                paths[row * size + column] = reach_after_cuts(writer, base, rewiring, from, end);
            } else if (row != column) {
                paths[row * size + column] = goes_on_to(writer, base, rewiring, &written[row], end);
            }
        }
    }
    for (size_t via = 0; via < added; via++) {
        for (size_t row = via + 1; row < size; row++) {
            Term arrives = paths[row * size + via];
            for (size_t column = via + 1; column < size && arrives->kind != TERM_FALSE; column++) {
                Term *path = &paths[row * size + column];
                if (*path) {
                    *path = OR(*path, AND(arrives, paths[via * size + column]));
                }
            }
        }
    }
    return paths[size * size - 1];
}
