#include "prove/finder/signatures.h"

enum { FIRST_SLOTS = 256 };

void signatures_grow(Arena *arena, Signatures *table)
{
    Signatures old = *table;
    size_t count = old.slots ? 2 * (old.mask + 1) : FIRST_SLOTS;
    table->slots = NEW_ARRAY(arena, Signature, count);
    table->mask = count - 1;
    for (size_t i = 0; old.slots && i < old.filled.count; i++) {
        Signature entry = old.slots[old.filled.items[i]];
        size_t slot = signatures_start(arena, table, entry);
        while (table->slots[slot].owner)
            slot = (slot + 1) & table->mask;
        table->slots[slot] = entry;
        table->filled.items[i] = (int)slot;
    }
}
