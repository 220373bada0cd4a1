#include "prove/naming.h"

#include "base/text.h"
#include "prove/walk.h"

enum { LONGEST_STEM = 40, SMALLEST_SHARED = 12 };

/* The nodes of a term as it is written, counted no further than it matters. */
static size_t written_size(Term term, size_t limit)
{
    size_t size = 1;
    for (size_t i = 0; i < term->count && size < limit; i++)
        size += written_size(term->operands[i], limit - size);
    return size;
}

Naming naming_new(Arena *arena, TermList terms)
{
    Naming naming = {.arena = arena, .subterms = subterms_of(arena, terms)};
    Table used = {0};
    for (size_t i = 0; i < naming.subterms.count; i++) {
        Term term = naming.subterms.items[i];
        for (size_t j = 0; j < term->count; j++) {
            Term operand = term->operands[j];
            if (!table_get(&used, operand))
                table_put(arena, &used, operand, operand);
            else if (written_size(operand, SMALLEST_SHARED) >= SMALLEST_SHARED)
                table_put(arena, &naming.shared, operand, operand);
        }
    }
    return naming;
}

bool naming_is_shared(const Naming *naming, Term term)
{
    return table_get(&naming->shared, term) != NULL;
}

static bool is_letter(char character)
{
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

const char *plain_word(Arena *arena, const char *text)
{
    Text word = {.arena = arena};
    for (; *text; text++) {
        if (is_letter(*text) || (*text >= '0' && *text <= '9'))
            text_add_bytes(&word, text, 1);
        else if (word.length == 0 || word.bytes[word.length - 1] != '_')
            text_add(&word, "_");
    }
    return text_string(&word);
}

const char *name_of(Naming *naming, Term term)
{
    const char *name = table_get(&naming->names, term);
    if (name)
        return name;
    bool is_symbol = term->kind == TERM_SYMBOL;
    const char *stem = is_symbol ? plain_word(naming->arena, term->symbol->name) : "part";
    const char *prefix = is_letter(stem[0]) ? "" : "x";
    if (is_symbol && term->symbol->is_old)
        prefix = "old_";
    name = arena_format(naming->arena, "%s%.*s_%zu", prefix, (int)LONGEST_STEM, stem,
                        naming->names.count);
    table_put(naming->arena, &naming->names, term, name);
    return name;
}
