#include "prove/fingerprint.h"

#include "base/text.h"

/* What hashing needs besides its results; one for each logic. */
typedef struct {
    Text bytes;
    SymbolList symbols;
    VECTOR(uint32_t) places; /* by symbol id: where in `symbols` it is, if it is there at all */
} Scratch;

static Scratch *empty_scratch(Logic *logic)
{
    Table *memo = logic_memo(logic, MEMO_FINGERPRINT);
    Scratch *scratch = table_get(memo, logic);
    if (!scratch) {
        scratch = NEW(logic_arena(logic), Scratch);
        scratch->bytes.arena = logic_arena(logic);
        table_put(logic_arena(logic), memo, logic, scratch);
    }
    scratch->bytes.length = 0;
    scratch->symbols.count = 0;
    return scratch;
}

/* Seven bits to a byte, so that most nodes fit one block of the hash. */
static void add_number(Scratch *scratch, uint64_t number)
{
    unsigned char bytes[10];
    size_t length = 0;
    for (; number >= 0x80; number >>= 7)
        bytes[length++] = (unsigned char)(number | 0x80);
    bytes[length++] = (unsigned char)number;
    text_add_bytes(&scratch->bytes, (const char *)bytes, length);
}

static void add_type(Scratch *scratch, Type type)
{
    add_number(scratch, type->kind);
    if (type->first)
        add_type(scratch, type->first);
    if (type->second)
        add_type(scratch, type->second);
}

static uint32_t place_of(Scratch *scratch, Symbol *symbol)
{
    Arena *arena = scratch->bytes.arena;
    while (scratch->places.count <= symbol->id)
        PUSH(arena, &scratch->places, 0);
    uint32_t *place = &scratch->places.items[symbol->id];
    if (*place >= scratch->symbols.count || scratch->symbols.items[*place] != symbol) {
        *place = (uint32_t)scratch->symbols.count;
        PUSH(arena, &scratch->symbols, symbol);
    }
    return *place;
}

/* A part's shape, and which symbols of the whole are its own. `bound` may be NULL. */
static void add_part(Scratch *scratch, const Fingerprint *part, const Symbol *bound)
{
    text_add_bytes(&scratch->bytes, (const char *)part->shape.bytes, sizeof part->shape.bytes);
    for (size_t i = 0; i < part->symbols.count; i++) {
        Symbol *symbol = part->symbols.items[i];
        add_number(scratch, symbol == bound ? 0 : (uint64_t)place_of(scratch, symbol) + 1);
    }
}

static void add_node(Logic *logic, Scratch *scratch, Term term)
{
    add_number(scratch, term->kind);
    add_number(scratch, (uint64_t)term->number);
    add_number(scratch, term->count);
    add_type(scratch, term->type);
    if (term_is_binder(term))
        add_type(scratch, term->symbol->type);
    for (size_t i = 0; i < term->count; i++)
        add_part(scratch, fingerprint_of(logic, term->operands[i]), term->symbol);
    if (term->kind != TERM_SYMBOL)
        return;
    add_number(scratch, term->symbol->definition ? 0 : (uint64_t)term->symbol->kind + 1);
    add_number(scratch, term->symbol->is_lowered);
    if (term->symbol->definition)
        add_part(scratch, fingerprint_of(logic, term->symbol->definition), NULL);
    else
        place_of(scratch, term->symbol);
}

const Fingerprint *fingerprint_of(Logic *logic, Term term)
{
    Table *memo = logic_memo(logic, MEMO_FINGERPRINT);
    Fingerprint *print = table_get(memo, term);
    if (print)
        return print;
    /* The parts come first, because there is one scratch for all. */
    for (size_t i = 0; i < term->count; i++)
        fingerprint_of(logic, term->operands[i]);
    if (term->kind == TERM_SYMBOL && term->symbol->definition)
        fingerprint_of(logic, term->symbol->definition);
    Scratch *scratch = empty_scratch(logic);
    add_node(logic, scratch, term);

    Arena *arena = logic_arena(logic);
    size_t count = scratch->symbols.count;
    print = NEW(arena, Fingerprint);
    print->shape = digest_of(scratch->bytes.bytes, scratch->bytes.length);
    if (count)
        print->symbols = (SymbolList){
            arena_copy(arena, scratch->symbols.items, count * sizeof(Symbol *)), count, count};
    table_put(arena, memo, term, print);
    return print;
}

Digest fingerprint_sequence(Logic *logic, const Digest *salt, TermList terms)
{
    for (size_t i = 0; i < terms.count; i++)
        fingerprint_of(logic, terms.items[i]);
    Scratch *scratch = empty_scratch(logic);
    text_add_bytes(&scratch->bytes, (const char *)salt->bytes, sizeof salt->bytes);
    for (size_t i = 0; i < terms.count; i++)
        add_part(scratch, fingerprint_of(logic, terms.items[i]), NULL);
    return digest_of(scratch->bytes.bytes, scratch->bytes.length);
}
