#include "front/spec/phrase.h"

#include <string.h>

Phrase *phrase_new(Arena *arena, PhraseKind kind, Span span)
{
    Phrase *phrase = NEW(arena, Phrase);
    phrase->kind = kind;
    phrase->span = span;
    return phrase;
}

bool phrase_is(const Phrase *phrase, OperationKind operation)
{
    return phrase->kind == PHRASE_OPERATION && phrase->operation == operation;
}

bool phrase_is_name(const Phrase *phrase, const char *name)
{
    return phrase->kind == PHRASE_NAME && !phrase->is_escaped && strcmp(phrase->name, name) == 0;
}
